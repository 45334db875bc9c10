//! Counts outcomes, and groups them into the rows and columns of a report.

use std::collections::BTreeMap;
use std::fmt;

use crate::formats::Format;
use crate::suite::run::{Got, Outcome, Run, Share};

#[derive(Clone, Copy, Default)]
pub struct Score {
    pub passed: usize,
    pub failed: usize,
    /// Failed, but on the list of known failures.
    pub known: usize,
    pub skipped: usize,
}

impl Score {
    pub fn of<'o>(outcomes: impl IntoIterator<Item = &'o Outcome>) -> Self {
        let mut score = Self::default();
        for outcome in outcomes {
            *match (outcome.ok, &outcome.known_failure) {
                (true, _) if outcome.got == Got::Skipped => &mut score.skipped,
                (true, _) => &mut score.passed,
                (false, Some(_)) => &mut score.known,
                (false, None) => &mut score.failed,
            } += 1;
        }
        score
    }

    /// The cases that count: all but the skipped ones.
    pub fn judged(self) -> usize {
        self.passed + self.failed + self.known
    }

    pub fn share(self) -> Share {
        Share {
            passed: self.passed,
            of: self.judged(),
        }
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.judged() {
            0 if self.skipped > 0 => f.write_str("skipped"),
            0 => f.write_str("not run"),
            _ => self.share().fmt(f),
        }
    }
}

/// The column headings of the three scores.
pub fn headings(runs: &[Run]) -> [&'static str; 3] {
    let invalid = match runs.iter().filter(|it| it.is_of_reader()).count() {
        0 => "invalid rejected",
        readers if readers == runs.len() => "invalid survived",
        _ => "invalid rejected (a reader: survived)",
    };
    ["valid accepted", invalid, "values right"]
}

/// A row for each edition, and one for all if there are several.
pub fn editions<'r>(columns: &Columns<'r>) -> Vec<(String, Columns<'r>)> {
    let name = |(format, edition)| format!("{format} {edition}").trim().to_owned();
    let editions = rows(columns, Outcome::place).into_iter();
    let mut editions = Vec::from_iter(editions.map(|(place, columns)| (name(place), columns)));
    if editions.len() > 1 {
        editions.push(("all".to_owned(), columns.clone()));
    }
    editions
}

/// One list of outcomes for each run, in the order of the runs.
pub type Columns<'r> = Vec<Vec<&'r Outcome>>;

pub fn columns(runs: &[Run]) -> Columns<'_> {
    runs.iter().map(|run| run.cases.iter().collect()).collect()
}

/// Splits `columns` into rows, in the order of their keys.
pub fn rows<'r, K: Ord>(
    columns: &Columns<'r>,
    key: impl Fn(&'r Outcome) -> K,
) -> BTreeMap<K, Columns<'r>> {
    let mut rows = BTreeMap::new();
    for (index, column) in columns.iter().enumerate() {
        for &outcome in column {
            let row = rows.entry(key(outcome));
            row.or_insert_with(|| vec![Vec::new(); columns.len()])[index].push(outcome);
        }
    }
    rows
}

/// A row for each format, and then for each folder of rules that no format owns.
pub fn sections<'r>(columns: &Columns<'r>) -> Vec<(&'r str, Columns<'r>)> {
    let mut sections = Vec::from_iter(rows(columns, Outcome::section));
    sections.sort_by_key(|(name, _)| name.parse::<Format>().map_err(drop));
    sections
}
