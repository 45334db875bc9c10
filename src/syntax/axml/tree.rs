//! The tree of a compiled document, with typed values and without interpretation.

use std::sync::Arc;

/// A string of the pool. Many nodes may share one.
pub type Text = Arc<str>;

#[derive(Clone, Debug, Default)]
pub struct Element {
    /// Empty for no namespace.
    pub namespace: Text,
    pub name: Text,
    /// The prefixes that are declared here, each with its namespace.
    pub bindings: Vec<(Text, Text)>,
    pub attributes: Vec<Attribute>,
    pub children: Vec<Node>,
}

#[derive(Clone, Debug)]
pub enum Node {
    Element(Element),
    Text(Text),
}

#[derive(Clone, Debug, Default)]
pub struct Attribute {
    /// Its offset in the file that was read.
    pub offset: usize,
    pub namespace: Text,
    pub name: Text,
    /// The resource id of the attribute, or 0.
    pub id: u32,
    /// The value as it was written, if the compiler kept that.
    pub raw: Option<Text>,
    pub value: Value,
    /// The `type/name` that a reference had in the source. Only a protocol buffer keeps it.
    pub reference_name: Option<Text>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    String(Text),
    /// Text in which backslashes are still escapes, as a protocol buffer holds it.
    Source(Text),
    /// One of the types in [`kind`], and its 32 bits.
    Data(u8, u32),
}

/// The types of a value.
pub mod kind {
    /// With the data 1, this is `@empty`.
    pub const NULL: u8 = 0;
    pub const REFERENCE: u8 = 1;
    pub const THEME_ATTRIBUTE: u8 = 2;
    pub const STRING: u8 = 3;
    pub const FLOAT: u8 = 4;
    pub const DIMENSION: u8 = 5;
    pub const FRACTION: u8 = 6;
    /// A reference into a shared library, whose package id is assigned when it is loaded.
    pub const LIBRARY_REFERENCE: u8 = 7;
    pub const LIBRARY_THEME_ATTRIBUTE: u8 = 8;
    pub const DECIMAL: u8 = 0x10;
    pub const HEXADECIMAL: u8 = 0x11;
    pub const BOOLEAN: u8 = 0x12;
    pub const COLOUR_ARGB8: u8 = 0x1c;
    pub const COLOUR_RGB8: u8 = 0x1d;
    pub const COLOUR_ARGB4: u8 = 0x1e;
    pub const COLOUR_RGB4: u8 = 0x1f;
}

/// What the references in a compiled document point to.
pub trait Resources {
    /// The `type/name` of a resource.
    fn name(&self, id: u32) -> Option<String>;

    /// Its value in the default configuration, which may be another reference.
    fn value(&self, id: u32) -> Option<Value>;

    /// Its text in each configuration of the package's own binary table, such as an image's paths.
    #[cfg_attr(not(feature = "packages"), allow(dead_code))]
    fn texts(&self, _id: u32) -> Vec<Text> {
        Vec::new()
    }

    /// Why the table, or a part of it, cannot be read.
    #[cfg_attr(not(feature = "packages"), allow(dead_code))]
    fn damage(&self) -> Option<&str>;
}

impl Default for Value {
    fn default() -> Self {
        Self::Data(kind::NULL, 0)
    }
}

impl Value {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::String(text) | Self::Source(text) => Some(text),
            Self::Data(..) => None,
        }
    }

    /// The 32 bits of an integer, a boolean or a colour.
    pub fn integer(&self) -> Option<u32> {
        match *self {
            Self::Data(kind::DECIMAL..=kind::COLOUR_RGB4, data) => Some(data),
            _ => None,
        }
    }

    /// The id of the resource that it refers to. `@null` refers to none.
    pub fn reference(&self) -> Option<u32> {
        match *self {
            Self::Data(kind::REFERENCE | kind::LIBRARY_REFERENCE, id @ 1..) => Some(id),
            _ => None,
        }
    }
}

impl Element {
    /// Calls `visit` on this element and on all inside it, in the order of the file.
    pub fn visit_mut(&mut self, visit: &mut impl FnMut(&mut Self)) {
        visit(self);
        for child in &mut self.children {
            if let Node::Element(element) = child {
                element.visit_mut(visit);
            }
        }
    }
}
