//! Three scores, so that a parser that accepts everything does not look like one that works.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Got, Outcome};
use crate::formats::Format;
use crate::generate::Expected;

/// A skipped case counts in none of them.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Scores {
    /// Of the manifests that must be accepted, those that were.
    pub valid: Share,
    /// Of those that must be rejected, those that were. A reader need only survive them.
    pub invalid: Share,
    /// Of the cases in which values were compared, those in which all were right.
    pub values: Share,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Share {
    pub passed: usize,
    pub of: usize,
}

#[derive(Serialize)]
pub struct EditionScores {
    pub format: String,
    pub edition: String,
    pub scores: Scores,
}

/// Editions of one format that were run together, although their rules differ.
#[derive(Serialize, Deserialize)]
pub struct MixedEditions {
    format: String,
    editions: Vec<String>,
}

impl Scores {
    pub fn of<'o>(outcomes: impl IntoIterator<Item = &'o Outcome>) -> Self {
        let mut scores = Self::default();
        for outcome in outcomes.into_iter().filter(|it| it.got != Got::Skipped) {
            let is_met = outcome.required().is_met_by(outcome.got);
            match outcome.expected {
                Expected::Pass => scores.valid.count(is_met),
                Expected::Warn if outcome.reader => scores.valid.count(is_met),
                Expected::Fail if outcome.reader || outcome.binding => scores.invalid.count(is_met),
                Expected::Warn | Expected::Fail => {}
            }
            if outcome.values_compared == Some(true) {
                scores.values.count(outcome.diff.is_none());
            }
        }
        scores
    }

    pub fn by_edition<'o>(outcomes: impl IntoIterator<Item = &'o Outcome>) -> Vec<EditionScores> {
        let mut editions = BTreeMap::<_, Vec<_>>::new();
        for outcome in outcomes {
            editions.entry(outcome.place()).or_default().push(outcome);
        }
        let scores = |((format, edition), outcomes): ((&str, &str), _)| EditionScores {
            format: format.to_owned(),
            edition: edition.to_owned(),
            scores: Self::of(outcomes),
        };
        editions.into_iter().map(scores).collect()
    }

    pub fn all(self) -> [Share; 3] {
        [self.valid, self.invalid, self.values]
    }
}

impl Share {
    fn count(&mut self, passed: bool) {
        self.passed += usize::from(passed);
        self.of += 1;
    }

    /// Rounded down, so that only a perfect score is 100.
    pub fn percent(self) -> Option<usize> {
        (self.passed * 100).checked_div(self.of)
    }
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.percent() {
            Some(percent) => write!(f, "{}/{} ({percent}%)", self.passed, self.of),
            None => f.write_str("none"),
        }
    }
}

impl MixedEditions {
    /// Syntax cases are not counted, since they are the same in all editions.
    pub fn among(outcomes: &[Outcome]) -> Vec<Self> {
        let of_format = |format: &Format| {
            let own = outcomes.iter().filter(|it| it.section() == format.name());
            let names = BTreeSet::from_iter(own.map(|it| &*it.edition));
            let editions = Vec::from_iter(format.editions().filter(|it| names.contains(it.name())));
            let mut rules = editions.iter().flat_map(|it| it.rules());
            let disagree = rules.any(|rule| {
                let level = |at: usize| rule.level(editions[at].name());
                (1..editions.len()).any(|at| level(at) != level(0))
            });
            disagree.then(|| Self {
                format: format.name().to_owned(),
                editions: editions.iter().map(|it| it.name().to_owned()).collect(),
            })
        };
        Format::ALL.iter().filter_map(of_format).collect()
    }
}

impl fmt::Display for MixedEditions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (format, editions) = (&self.format, self.editions.join(", "));
        write!(
            f,
            "this run mixes editions of {format} that disagree ({editions}); choose one with `--edition`"
        )
    }
}
