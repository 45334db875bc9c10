//! Finds rules by their ids.

use super::Format;
use crate::diagnostic::{Rule, alternatives, nearest, quoted};
use crate::schema::Definition;
use crate::syntax::rules::{EMPTY, TOO_DEEP, TOO_LARGE, TOO_MANY_NODES};
use crate::syntax::{self, decode::Syntax};

/// No format, edition or rule has the name that was asked for. The message suggests the nearest.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct UnknownName(String);

impl UnknownName {
    pub(crate) fn new<'n>(
        kind: impl AsRef<str>,
        name: &str,
        known: impl Iterator<Item = &'n str>,
    ) -> Self {
        let known: Vec<&str> = known.collect();
        let ends_in_name = |known: &&str| known.rsplit('/').next() == Some(name);
        let starts_with_name = |known: &&str| name.len() >= 2 && known.starts_with(name);
        let suggestion = nearest(name, known.iter().copied())
            .or_else(|| known.iter().copied().find(ends_in_name))
            .or_else(|| known.iter().copied().find(starts_with_name));
        let advice = match suggestion {
            Some(suggestion) => format!("did you mean `{suggestion}`?"),
            None => format!("expected {}", alternatives(known)),
        };
        Self(format!(
            "{} is no {}; {advice}",
            quoted(name),
            kind.as_ref()
        ))
    }
}

/// Every rule: those of each format, then those on syntax, encodings, limits, packages and
/// projects, then the advice.
///
/// ```
/// assert!(appmanifest::rules().any(|rule| rule.id() == "input/too-deep"));
/// ```
pub fn rules() -> impl Iterator<Item = &'static Rule> {
    let own = Format::ALL
        .iter()
        .flat_map(|format| format.definition().rules);
    let shared = [
        syntax::xml::rules::ALL,
        syntax::yaml::rules::ALL,
        syntax::axml::rules::ALL,
        syntax::rules::ALL,
    ];
    let rules = own.copied().chain(shared).flatten().copied();
    #[cfg(feature = "packages")]
    let rules = rules.chain(super::packages::rules());
    let rules = rules.chain(Format::ALL.iter().flat_map(|it| it.project_rules()));
    rules.chain(Format::ALL.iter().flat_map(|it| it.advice_rules()))
}

/// The rule with this id.
///
/// ```
/// let error = appmanifest::rule("input/to-deep").unwrap_err();
/// assert!(error.to_string().ends_with("did you mean `input/too-deep`?"));
/// ```
pub fn rule(id: &str) -> Result<&'static Rule, UnknownName> {
    let found = rules().find(|rule| rule.id() == id);
    found.ok_or_else(|| UnknownName::new("rule", id, rules().map(Rule::id)))
}

pub(super) fn syntax_rules(format: &Definition) -> impl Iterator<Item = &'static Rule> {
    let own = match format.syntax() {
        Syntax::Xml => syntax::xml::rules::ALL,
        Syntax::Yaml => syntax::yaml::rules::ALL,
    };
    let compiled = format
        .compiled_form
        .map_or(&[][..], |_| syntax::axml::rules::ALL);
    [own, compiled, syntax::rules::ALL]
        .into_iter()
        .flatten()
        .copied()
}

/// Whether it is a rule on syntax or encodings that a compiled file cannot break.
pub(super) fn concerns_only_text(rule: &Rule) -> bool {
    match rule.family() {
        "xml" => true,
        "input" => ![&EMPTY, &TOO_LARGE, &TOO_DEEP, &TOO_MANY_NODES].contains(&rule),
        _ => false,
    }
}
