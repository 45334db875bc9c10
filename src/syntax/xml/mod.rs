//! XML 1.0 with namespaces.

mod bind;
mod chars;
mod compare;
mod equivalence;
pub mod extent;
mod printable;
mod read;
pub mod rules;
mod scope;
mod style;
#[cfg(test)]
mod tests;
mod tree;
mod write;

pub use bind::bind_namespaces;
pub use compare::{has_byte, has_local, same};
pub use printable::{as_name, as_namespace, as_text};
pub use read::{EditFinder, read};
pub use scope::{XML_NAMESPACE, XMLNS_NAMESPACE};
pub use style::Style;
pub use tree::{Attribute, Binding, Document, Element, Leaf, Name, Node, Text, split_name};
pub use write::{write, write_located, write_markup};
