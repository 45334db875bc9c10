//! Chooses the cases to run.

use crate::diagnostic::{nearest, quoted};
use crate::formats::{Edition, Format};
use crate::suite::folder::{LoadFailure, is_within};
use crate::suite::{Case, Error, Suite};

pub struct Filter<'a> {
    pub format: Option<Format>,
    pub edition: Option<Edition>,
    /// Each is the id of a folder, a rule or a case, or else any part of a case's id.
    pub patterns: &'a [String],
}

impl Filter<'_> {
    /// Why some of the cases that are wanted could not be loaded.
    pub fn load_failures<'s>(&self, suite: &'s Suite) -> Vec<&'s Error> {
        let failures = suite
            .load_failures
            .iter()
            .filter(|failure| self.may_want(failure));
        failures.map(|failure| &failure.error).collect()
    }

    /// Fails on a pattern that matches nothing.
    pub fn select<'s>(&self, suite: &'s Suite) -> Result<Vec<&'s Case>, String> {
        let mut is_chosen = vec![self.patterns.is_empty(); suite.cases.len()];
        for pattern in self.patterns {
            let is_id = suite.cases.iter().any(|case| names(pattern, case));
            let matches = |case: &Case| {
                if is_id {
                    names(pattern, case)
                } else {
                    case.id.contains(pattern)
                }
            };
            if !suite
                .cases
                .iter()
                .any(|case| self.admits(case) && matches(case))
            {
                return Err(self.no_match(pattern, suite));
            }
            for (is_chosen, case) in is_chosen.iter_mut().zip(&suite.cases) {
                *is_chosen |= matches(case);
            }
        }
        let chosen = suite
            .cases
            .iter()
            .zip(is_chosen)
            .filter(|it| it.1 && self.admits(it.0));
        let cases: Vec<&Case> = chosen.map(|(case, _)| case).collect();
        if cases.is_empty() {
            Err(format!("the suite has no case{}", self.place()))
        } else {
            Ok(cases)
        }
    }

    fn admits(&self, case: &Case) -> bool {
        self.format
            .is_none_or(|format| format == case.edition.format())
            && self.edition.is_none_or(|edition| edition == case.edition)
    }

    fn may_want(&self, failure: &LoadFailure) -> bool {
        let is_elsewhere = |format: &Format| {
            is_within(&failure.id, format.name()) && self.format.is_some_and(|it| it != *format)
        };
        let overlaps =
            |pattern: &String| failure.id.contains(pattern) || is_within(pattern, &failure.id);
        !Format::ALL.iter().any(is_elsewhere)
            && (self.patterns.is_empty() || self.patterns.iter().any(overlaps))
    }

    fn no_match(&self, pattern: &str, suite: &Suite) -> String {
        let cases = suite.cases.iter().filter(|case| self.admits(case));
        let ids = cases.flat_map(|case| {
            case.rule
                .map(|rule| rule.id())
                .into_iter()
                .chain([&*case.id])
        });
        let advice = nearest(pattern, ids).map(|id| format!("; did you mean `{id}`?"));
        format!(
            "no case{} matches {}{}",
            self.place(),
            quoted(pattern),
            advice.unwrap_or_default()
        )
    }

    fn place(&self) -> String {
        match (self.edition, self.format) {
            (Some(edition), _) => format!(" of {edition}"),
            (None, Some(format)) => format!(" of {format}"),
            (None, None) => String::new(),
        }
    }
}

/// Whether `id` is that of the case, of its rule or of a folder above it.
fn names(id: &str, case: &Case) -> bool {
    let id = id.trim_end_matches('/');
    is_within(&case.id, id) || case.rule.is_some_and(|rule| rule.id() == id)
}
