//! The vocabulary for formats written in YAML.
//!
//! A file is two documents. The header names a kind of manifest, and the kind has the tables for
//! the data.

pub mod constraint;
mod dialect;
mod editor;
mod key;
mod kind;
mod literal;
mod sample;
mod shape;
#[cfg(any(test, feature = "fuzzing"))]
mod terms;
mod view;

use serde_json::{Map, Value as Json};

pub use dialect::Dialect;
pub use editor::Editor;
pub use key::{KeyDecl, Keys, UnknownKeys, key};
pub use kind::{Companion, FileNames, Kind, kind};
pub use literal::{Literal, unquoted};
pub use sample::Sampler;
pub use shape::{
    Form, Shape, anything, boolean, free_map, integer, list, map, number, string, verbatim,
};
pub use view::View;

use super::exists_in;
use crate::diagnostic::Rule;
use crate::syntax::yaml::{Document, Version};

/// The index of the header among the documents.
pub const HEADER: usize = 0;
/// The index of the data among the documents.
pub const DATA: usize = 1;

/// The tables of a YAML format.
pub struct Schema {
    pub header: Shape,
    /// The key of the header that names the kind.
    pub kind_key: &'static str,
    pub kinds: Vec<Kind>,
    /// The file names that are reserved for some kind, in this edition or another.
    pub file_names: &'static [&'static FileNames],
    /// The largest file, in bytes.
    pub max_size: usize,
    /// Whether the platform resolves a scalar where a string is expected, and turns the result back
    /// into text: `1.10` becomes `1.1`, and `~` nothing. Such a platform also cuts text at a NUL.
    pub converts_strings: bool,
    pub rules: Rules,
    /// Fills in the defaults that depend on other keys, given the normal form of the data.
    pub complete_normal_form: fn(&mut Map<String, Json>),
    pub edition: &'static str,
}

/// The rules that belong to no single declaration. Each field's comment says what breaks it.
pub struct Rules {
    /// A file without a header, or without data.
    pub missing_document: &'static Rule,
    /// A document after the data.
    pub extra_document: &'static Rule,
    /// A kind in a file whose name is reserved for another.
    pub file_name: &'static Rule,
    /// A file of more than `max_size` bytes.
    pub file_size: &'static Rule,
    /// `%YAML 1.2`. Where the rule applies, every file is read as YAML 1.1.
    pub later_version: &'static Rule,
    /// A spelling that libyaml 0.1.7 refuses, although 0.2.5 reads it.
    pub old_libyaml: &'static Rule,
    /// A `*name`.
    pub alias: &'static Rule,
    /// A `!tag`.
    pub tag: &'static Rule,
    /// A scalar, a list or a map in the place of one of the others.
    pub value_type: &'static Rule,
    /// A null, a boolean or a number where a string is expected.
    pub unquoted_string: &'static Rule,
    /// A key that is not a string, unless its map names another rule.
    pub non_string_key: &'static Rule,
    /// A scalar that YAML 1.1 and 1.2 read differently, where no directive chooses between them.
    pub ambiguous_scalar: &'static Rule,
}

impl Schema {
    /// The tables as `edition` has them.
    pub fn for_edition(mut self, edition: &'static str) -> Self {
        self.kinds.retain(|kind| exists_in(kind.editions, edition));
        self.header.keep_edition(edition);
        for kind in &mut self.kinds {
            kind.data.keep_edition(edition);
        }
        self
    }

    pub fn applies(&self, rule: &Rule) -> bool {
        rule.level(self.edition).is_some()
    }

    /// The kind that the header names.
    pub fn kind_of(&self, documents: &[Document]) -> Option<&Kind> {
        let name = documents.get(HEADER)?.root.get(self.kind_key)?;
        self.kind(self.dialect(None).text(name.as_scalar()?))
    }

    pub fn kind(&self, name: &str) -> Option<&Kind> {
        self.kinds.iter().find(|kind| kind.name == name)
    }

    /// How scalars are read after `directive`.
    pub fn dialect(&self, directive: Option<Version>) -> Dialect {
        let version = directive.filter(|_| !self.applies(self.rules.later_version));
        Dialect {
            edition: self.edition,
            version: version.unwrap_or(Version::V1_1),
            is_version_unknown: directive.is_none() && self.applies(self.rules.ambiguous_scalar),
            converts_strings: self.converts_strings,
        }
    }

    /// The header or the data, if the file has it and there are tables for it.
    pub fn view<'t>(&'t self, documents: &'t [Document], index: usize) -> Option<View<'t>> {
        let (shape, dialect) = self.tables_of(documents, index)?;
        let node = &documents[index].root;
        Some(View {
            node,
            shape,
            dialect,
        })
    }

    /// Like `view`, for editing.
    pub fn editor<'d, 'a>(
        &'d self,
        documents: &'d mut [Document<'a>],
        index: usize,
    ) -> Option<Editor<'d, 'a>> {
        let (shape, dialect) = self.tables_of(documents, index)?;
        let node = &mut documents[index].root;
        Some(Editor {
            node,
            shape,
            dialect,
        })
    }

    /// The shape and the dialect of a document. A directive also holds for later documents.
    fn tables_of(&self, documents: &[Document], index: usize) -> Option<(&Shape, Dialect)> {
        let so_far = documents.get(..=index)?.iter();
        let directive = so_far.rev().find_map(|it| it.directive);
        let shape = match index {
            HEADER => &self.header,
            _ => &self.kind_of(documents)?.data,
        };
        Some((shape, self.dialect(directive.map(|(version, _)| version))))
    }
}
