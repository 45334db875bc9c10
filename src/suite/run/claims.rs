//! Checks what an implementation reports besides its verdict: rule, line, normal form and facts.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::bytes::Regex;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value as Json;

use super::facts::{self, Mismatch};
use crate::check;
use crate::diagnostic::quoted;
use crate::generate::Expected;
use crate::suite::{Case, diff};

/// The fields are untyped JSON, so that a value of the wrong type is shown as a mismatch.
#[derive(Default, Deserialize)]
pub struct Claims {
    rule: Option<Json>,
    line: Option<Json>,
    normal: Option<Json>,
    facts: Option<Json>,
    #[serde(flatten)]
    unknown: BTreeMap<String, IgnoredAny>,
    /// Why output that looks like JSON is not one JSON object.
    #[serde(skip)]
    malformed: Option<String>,
}

/// The result of comparing the claims with a case.
#[derive(Default)]
pub struct Comparison {
    pub diff: Option<String>,
    pub mismatches: Vec<Mismatch>,
    pub values_compared: bool,
    /// Why output that looks like values was not compared.
    pub unread_values: Option<String>,
}

impl Claims {
    /// Parses stdout. Anything but one JSON object claims nothing. It may be a bare normal form.
    pub fn printed(stdout: &[u8]) -> Self {
        let problem = match serde_json::from_slice(stdout) {
            Ok(Json::Object(object)) if object.contains_key("manifest") => {
                return Self {
                    normal: Some(object.into()),
                    ..Self::default()
                };
            }
            Ok(object @ Json::Object(_)) => {
                return serde_json::from_value(object).unwrap_or_default();
            }
            Ok(_) => "stdout is JSON, but no object".to_owned(),
            Err(error) => format!("stdout is not one JSON object: {error}"),
        };
        Self {
            malformed: looks_like_json(stdout).then_some(problem),
            ..Self::default()
        }
    }

    pub fn compare_values(&self, case: &Case) -> Comparison {
        let mut comparison = Comparison::default();
        if self.normal.is_none() && self.facts.is_none() {
            let unknown = self.unknown.keys().next().map(|key| quoted(key));
            let unknown =
                unknown.map(|key| format!("the JSON has {key}, but no `normal` or `facts`"));
            comparison.unread_values = unknown.or(self.malformed.clone());
        }
        // An invalid manifest has no right values.
        if case.expected == Expected::Fail {
            return comparison;
        }
        if let Some(given) = &self.facts {
            comparison.add_facts(case, given);
        }
        if let Some(part) = &self.normal {
            comparison.add_normal_form(case, part);
        }
        comparison
    }

    /// Checks the claimed rule and line. An implementation may stop at any one of the errors.
    pub fn rejection_diff(&self, case: &Case) -> Option<String> {
        if self.rule.is_none() && self.line.is_none() {
            return None;
        }
        let show = |rule: Json, line: Json| {
            let rule = self.rule.as_ref().map(|_| format!("rule {rule}"));
            let line = self.line.as_ref().map(|_| format!("line {line}"));
            Vec::from_iter(rule.into_iter().chain(line)).join(", ") + "\n"
        };
        let claimed = show(self.rule.clone().into(), self.line.clone().into());
        let expected = case.diagnostics_or_found().into_iter();
        let mut right: Vec<_> = expected
            .map(|it| show(it.rule.id().into(), it.line.into()))
            .collect();
        right.dedup();
        if right.is_empty() || right.contains(&claimed) {
            return None;
        }
        diff::lines("rejection", &right.concat(), &claimed)
    }
}

impl Comparison {
    fn add_facts(&mut self, case: &Case, given: &Json) {
        let Some(Json::Object(expected)) = case.expected_facts() else {
            return;
        };
        self.values_compared = true;
        let Some(given) = given.as_object() else {
            self.diff = diff::lines("facts", "an object\n", &format!("{given}\n"));
            return;
        };
        self.values_compared = given.keys().any(|key| expected.contains_key(key));
        let unknown = given.keys().find(|&key| !expected.contains_key(key));
        self.unread_values = unknown.map(|key| format!("{} is no key of `facts`", quoted(key)));
        self.mismatches = facts::compare(case, &expected, given);
        self.diff = facts::diff(&self.mismatches);
    }

    fn add_normal_form(&mut self, case: &Case, part: &Json) {
        let Ok(whole) = check::parse(&case.bytes(), &case.options()) else {
            return;
        };
        self.values_compared |= names_a_value(part);
        if let Some(diff) = diff::normal_forms(&diff::project(&whole, part), part) {
            self.diff.get_or_insert_default().push_str(&diff);
        }
    }
}

/// Whether an object with a key starts anywhere in it, as JSON, Python or Node would print one.
fn looks_like_json(output: &[u8]) -> bool {
    static FIRST_KEY: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r#"(?-u)\{\s*(\\?["']|\w+: )"#).expect("the pattern is fixed"));
    FIRST_KEY.is_match(output)
}

/// Whether `part` has any value. Nested empty maps would agree with every normal form.
fn names_a_value(part: &Json) -> bool {
    part.as_object()
        .is_none_or(|map| map.values().any(names_a_value))
}
