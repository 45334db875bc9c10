//! Valid manifests, and manifests that break exactly one rule.
//!
//! Every choice is drawn from a slice of bytes, which may come from a fuzzer or from [`entropy`].
//! Any bytes will do, and so will none. The same bytes give the same manifest on every machine.

mod arbitrary;
mod compiled;
mod content;
mod draw;
mod manifest;
mod mutate;
#[cfg(feature = "packages")]
pub(crate) mod package;
#[cfg(feature = "cli")]
pub(crate) mod shrink;
mod syntax_mutations;
mod xml;
mod yaml;

pub use self::arbitrary::{MutatedManifest, ValidManifest};
pub(crate) use compiled::Recipe;
#[doc(hidden)]
pub use compiled::{compile_text, variations};
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) use draw::valid_with_tree;
pub use draw::{Error, entropy, mutant, mutate, valid};
pub use manifest::{Expected, File, Manifest};
#[cfg(test)]
pub(crate) use mutate::is_bulky;
