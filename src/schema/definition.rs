//! What a format provides: its names, rules, tables and hooks.

use super::{CompiledForm, Editions};
use crate::diagnostic::{Findings, Rule};
use crate::facts::Facts;
use crate::syntax::decode::Syntax;
use crate::syntax::{xml, yaml};

/// The complete description of one format.
pub struct Definition {
    /// The name on the command line and in rule ids.
    pub name: &'static str,
    pub title: &'static str,
    /// What the platform calls the file.
    pub file_name: &'static str,
    /// Recognises the format's other file names, in any letter case.
    pub is_other_file_name: Option<fn(&str) -> bool>,
    /// Whether other tools use the same file name.
    pub shares_file_name: bool,
    /// Substrings that identify the format in a file that cannot be parsed.
    pub traces: &'static [&'static str],
    pub compiled_form: Option<&'static CompiledForm>,
    #[cfg(feature = "packages")]
    pub packaging: Option<&'static super::packaging::Packaging>,
    /// The oldest supported edition, which follows the vendor's page, comes first.
    pub editions: Editions,
    /// The edition to use when neither the caller nor the file chooses one.
    pub default_edition: &'static str,
    pub rules: &'static [&'static [&'static Rule]],
    pub advice: Option<Advice>,
    pub project: Option<super::project::ProjectRules>,
    pub encodings: Option<Encodings>,
    pub grammar: Grammar,
}

/// The `advice/` rules of an XML format. They stand outside the tables, because a manifest that
/// breaks one is right for some apps: the generator does not avoid them, and they have no mutants.
pub struct Advice {
    pub rules: &'static [&'static Rule],
    /// Takes the root.
    pub check: fn(super::xml::View, &mut Findings),
}

/// The only encodings that a platform reads, in the editions where `rule` applies.
pub struct Encodings {
    pub allowed: &'static [&'static str],
    /// Whether a declaration may name one by an alias, such as `utf8` or `latin1`.
    pub takes_aliases: bool,
    pub rule: &'static Rule,
}

/// The tables of a format, and how its content is recognised.
pub enum Grammar {
    Xml {
        /// The tables for the named edition. They may still hold declarations of other editions.
        schema: fn(&'static str) -> super::xml::Schema,
        /// Whether a root element belongs to this format rather than to another.
        recognises: fn(&xml::Element) -> bool,
        choose_edition: Option<fn(&xml::Element) -> &'static str>,
        /// Takes the root, which may break any rule but that on its name.
        facts: fn(super::xml::View) -> Facts,
        /// The host for the named edition. `None` for the format that the syntax cases are written
        /// in.
        host: Option<fn(&str) -> super::Host>,
    },
    Yaml {
        schema: fn(&'static str) -> super::yaml::Schema,
        /// Takes the documents and the file name, if there is one.
        choose_edition: fn(&[yaml::Document], Option<&str>) -> &'static str,
        /// The file in the same folder that a file of the given name is checked against.
        companion: fn(&str) -> Option<&'static str>,
        /// Takes documents that may break any rule.
        facts: fn(&super::yaml::Schema, &[yaml::Document]) -> Facts,
    },
}

impl Definition {
    pub fn syntax(&self) -> Syntax {
        match self.grammar {
            Grammar::Xml { .. } => Syntax::Xml,
            Grammar::Yaml { .. } => Syntax::Yaml,
        }
    }

    pub fn is_file_name(&self, name: &str) -> bool {
        let is_other = |is_other: fn(&str) -> bool| is_other(name);
        name.eq_ignore_ascii_case(self.file_name) || self.is_other_file_name.is_some_and(is_other)
    }

    pub fn has_trace_in(&self, text: &str) -> bool {
        self.traces.iter().any(|trace| text.contains(trace))
    }

    /// The restriction on encodings in `edition`, if it has one.
    pub fn encodings_in(&self, edition: &str) -> Option<&Encodings> {
        let encodings = self.encodings.as_ref()?;
        encodings.rule.level(edition).map(|_| encodings)
    }
}
