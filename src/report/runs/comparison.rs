//! Several runs side by side, for a terminal.

use std::collections::HashMap;
use std::fmt;

use super::score::{Columns, Score, columns, sections};
use super::text::{details, edition_scores, table};
use crate::report::terminal_safe;
use crate::suite::run::{Outcome, Run};

/// The scores by edition, and then the cases passed, with a column for each run.
pub fn scores(runs: &[Run]) -> String {
    let legend = (1..).zip(runs).map(|(number, run)| {
        let mixed = run.mixed_editions.iter().map(|it| format!("  {it}\n"));
        format!(
            "run {number}: {}\n{}",
            run.implementation,
            String::from_iter(mixed)
        )
    });
    let mut headings = vec!["format".to_owned()];
    headings.extend((1..=runs.len()).map(|number| format!("run {number}")));
    let row = |(name, columns): (&str, Columns)| {
        let scores = columns
            .into_iter()
            .map(|column| Score::of(column).to_string());
        [name.to_owned()].into_iter().chain(scores).collect()
    };
    let all = columns(runs);
    let rows = sections(&all).into_iter().chain([("total", all)]).map(row);
    let parts = [
        legend.collect(),
        edition_scores(runs),
        table(&headings, rows.collect()),
    ];
    terminal_safe(&parts.join("\n")).into()
}

/// The cases whose outcome differs between two runs, already formatted.
#[derive(Default)]
pub struct Changes {
    fixed: Vec<String>,
    broke: Vec<String>,
    others: Vec<String>,
    no_longer_run: usize,
}

impl Changes {
    pub fn between(before: &Run, after: &Run) -> Self {
        let mut earlier: HashMap<_, _> = before.cases.iter().map(|it| (it.key(), it)).collect();
        let mut changes = Self::default();
        for new in &after.cases {
            let old = earlier.remove(&new.key());
            let line = |change| line(change, old, new);
            match old {
                Some(old) if !old.ok && new.passed() => changes.fixed.push(line("FIXED")),
                Some(old) if old.passed() && !new.ok => {
                    changes.broke.push(line("BROKE") + &details(new))
                }
                Some(old) if old.got != new.got => changes.others.push(line("CHANGED")),
                None if !new.ok => changes.others.push(line("NEW FAILURE")),
                _ => {}
            }
        }
        changes.no_longer_run = earlier.len();
        changes
    }

    pub fn any_broke(&self) -> bool {
        !self.broke.is_empty()
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for block in [
            self.fixed.concat(),
            self.others.concat(),
            self.broke.join("\n"),
        ] {
            if !block.is_empty() {
                writeln!(f, "{}", terminal_safe(&block))?;
            }
        }
        writeln!(
            f,
            "from run 1 to run 2: {} fixed, {} broke, {} otherwise changed, {} no longer run",
            self.fixed.len(),
            self.broke.len(),
            self.others.len(),
            self.no_longer_run,
        )
    }
}

fn line(change: &str, old: Option<&Outcome>, new: &Outcome) -> String {
    let old = old.map_or("not run".to_owned(), |old| old.got.to_string());
    format!(
        "{change} {} ({}): {old}, then {}\n",
        new.id, new.edition, new.got
    )
}
