//! How a format's manifests are compiled to binary XML, and read back.

use super::xml::Editor;
use crate::diagnostic::Findings;
use crate::rng::Rng;
use crate::surroundings::Surroundings;
use crate::syntax::axml::{self, Choice, Layout, Resources, Variation};
use crate::syntax::xml;

/// A format that has this has the edition `compiled`.
pub struct CompiledForm {
    /// The root element, by which a protocol buffer is recognised.
    pub root: &'static str,
    /// Finds the resource table. The flag says whether the manifest is a protocol buffer.
    pub resources: for<'s> fn(Surroundings<'s>, bool) -> Box<dyn Resources + 's>,
    /// The spans of the result are only serial numbers, until `xml::write_located` makes them
    /// offsets.
    pub decompile: for<'a> fn(
        &'a axml::Element,
        &dyn Resources,
        References,
        &mut Findings,
    ) -> xml::Document<'a>,
    pub compile: fn(&xml::Document, &Layout) -> Compilation,
    /// Edits a manifest so that an invalid variation breaks only its own rule. Returns the
    /// variation with the attribute that it applies to.
    pub prepare: fn(Variation, &mut Editor, &mut Rng) -> Option<Choice>,
    /// The references that another tool may mean by a text, spelt as `decompile` spells them. A
    /// reference to nothing is an empty string.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub respell: fn(&str) -> Vec<String>,
}

/// How a reference is written in a decompiled manifest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum References {
    Named,
    /// Its id, even where its name is known.
    Numbered,
    /// Its value in the default configuration, where the table has one.
    Resolved,
}

/// The content of files, by their paths in a package.
pub type PackageFiles = Vec<(String, Vec<u8>)>;

pub struct Compilation {
    pub root: axml::Element,
    /// Makes what the references need in a package: a resource table, and the files that it names.
    pub files: Box<dyn Fn() -> PackageFiles>,
}
