//! Editions, and the tables that are built for each.

use std::fmt;
use std::sync::OnceLock;

use super::{Format, registry};
use crate::diagnostic::Rule;
use crate::schema::{CompiledForm, Grammar, xml, yaml};
use crate::syntax::axml::rules::COMPILED;
use crate::syntax::decode::Syntax;

/// One version of a format's rules: the vendor's page to the letter, or what the platform accepts
/// later.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Edition {
    format: Format,
    name: &'static str,
}

/// The schema of one edition.
pub enum Tables {
    Xml(Box<xml::Schema>),
    Yaml(Box<yaml::Schema>),
}

#[cfg(any(test, feature = "fuzzing"))]
impl Tables {
    /// Every name and listed value that a valid file can hold.
    pub fn terms(&self) -> std::collections::BTreeSet<String> {
        match self {
            Self::Xml(schema) => schema.terms(),
            Self::Yaml(schema) => schema.terms(),
        }
    }
}

impl Edition {
    pub(crate) fn new(format: Format, name: &'static str) -> Self {
        Self { format, name }
    }

    /// Every edition of every format.
    pub fn all() -> impl Iterator<Item = Self> {
        Format::ALL.iter().flat_map(|format| format.editions())
    }

    /// The only edition called `name`. The error lists all that are, if that is not exactly one.
    pub(crate) fn named(name: &str) -> Result<Self, Vec<Self>> {
        let found = Vec::from_iter(Self::all().filter(|it| it.name == name));
        match found[..] {
            [only] => Ok(only),
            _ => Err(found),
        }
    }

    /// The format that this is an edition of.
    pub fn format(self) -> Format {
        self.format
    }

    /// The name within the format, such as `current`.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The platform's own linter, if its markup counts in this edition.
    pub(crate) fn linter(self) -> Option<&'static xml::Linter> {
        match self.tables() {
            Tables::Xml(schema) => schema.linter,
            Tables::Yaml(_) => None,
        }
    }

    /// The rules that apply in this edition.
    pub fn rules(self) -> impl Iterator<Item = &'static Rule> {
        let rules = self.format.rules();
        rules.filter(move |rule| {
            rule.level(self.name).is_some()
                && !(self.is_compiled() && registry::concerns_only_text(rule))
        })
    }

    /// Whether a file in this edition can break `rule`.
    pub(crate) fn has(self, rule: &Rule) -> bool {
        rule.level(self.name).is_some() && self.rules().any(|it| it == rule)
    }

    /// Whether its manifests are binary, not text.
    pub fn is_compiled(self) -> bool {
        COMPILED.contains(&self.name)
    }

    pub(crate) fn compiled_form(self) -> Option<&'static CompiledForm> {
        self.format
            .definition()
            .compiled_form
            .filter(|_| self.is_compiled())
    }

    pub(crate) fn syntax(self) -> Syntax {
        self.format.definition().syntax()
    }

    pub(crate) fn tables(self) -> &'static Tables {
        static TABLES: PerEdition<Tables> = PerEdition::new();
        TABLES.get(self, || match self.format.definition().grammar {
            Grammar::Xml { schema, .. } => {
                Tables::Xml(schema(self.name).for_edition(self.name).into())
            }
            Grammar::Yaml { schema, .. } => {
                Tables::Yaml(schema(self.name).for_edition(self.name).into())
            }
        })
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{} {}", self.format, self.name))
    }
}

/// One value for each edition, made when it is first needed.
pub struct PerEdition<T>(OnceLock<Vec<(Edition, OnceLock<T>)>>);

impl<T> PerEdition<T> {
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    pub fn get(&self, edition: Edition, make: impl FnOnce() -> T) -> &T {
        let empty = || Edition::all().map(|it| (it, OnceLock::new())).collect();
        let slot = self
            .0
            .get_or_init(empty)
            .iter()
            .find(|slot| slot.0 == edition);
        slot.expect("a format chooses among its own editions")
            .1
            .get_or_init(make)
    }
}
