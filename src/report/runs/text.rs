//! One run, for a terminal.

use std::collections::BTreeSet;
use std::fmt::{self, Write};
use std::path::PathBuf;

use super::score::{Score, columns, editions, headings, sections};
use crate::report::counted;
use crate::report::terminal_safe;
use crate::suite::run::difftest::Cause;
use crate::suite::run::{About, Outcome, Run, Scores, Stale};

/// A longer manifest is cut to the lines around its first finding.
const MAX_MANIFEST_LINES: usize = 20;
const MAX_OUTPUT_LINES: usize = 10;
const MAX_LINE_CHARS: usize = 200;

/// Each failure in full, and then the scores and a table of rules and cases.
pub fn text(run: &Run) -> String {
    let mut text = String::new();
    let failures: Vec<&Outcome> = run.cases.iter().filter(|it| it.fails_the_run()).collect();
    for alike in failures.chunk_by(|a, b| a.id == b.id && details(a) == details(b)) {
        let editions: Vec<&str> = alike.iter().map(|it| &*it.edition).collect();
        let place = format!("{} {}", alike[0].about.format, editions.join(", "));
        text += &format!(
            "FAIL {} ({})\n{}\n",
            alike[0].id,
            place.trim(),
            details(alike[0])
        );
    }
    for stale in &run.stale_known_failures {
        text += &format!(
            "STALE {}\n  {}\n\n",
            stale_name(stale),
            stale_summary(stale)
        );
    }
    let caveats = caveats(run);
    if !caveats.is_empty() {
        text += &format!("{caveats}\n");
    }
    text += &edition_scores(std::slice::from_ref(run));
    terminal_safe(&(text + "\n" + &totals(run))).into()
}

/// The caveats of a run, one on each line.
pub fn caveats(run: &Run) -> String {
    let mixed = run.mixed_editions.iter().map(|it| format!("{it}\n"));
    run.caveats().to_string() + &String::from_iter(mixed)
}

/// The three scores, with a row for each run in each edition.
pub fn edition_scores(runs: &[Run]) -> String {
    let mut rows = Vec::new();
    for (edition, columns) in editions(&columns(runs)) {
        for (number, column) in (1..).zip(columns).filter(|it| !it.1.is_empty()) {
            let name = match runs {
                [_] => edition.clone(),
                _ => format!("{edition}, run {number}"),
            };
            let scores = Scores::of(column).all().map(|it| it.to_string());
            rows.push([name].into_iter().chain(scores).collect());
        }
    }
    let headings = ["edition"].into_iter().chain(headings(runs));
    table(&Vec::from_iter(headings.map(str::to_owned)), rows)
}

/// What `difftest` found, with the file that each cause was written to.
pub fn causes(causes: &[Cause], paths: &[PathBuf]) -> String {
    let show = |(cause, path): (&Cause, &PathBuf)| {
        let count = counted(cause.seeds.len(), "disagreement");
        let encoding = cause
            .encoding
            .map(|it| format!(", in {it}"))
            .unwrap_or_default();
        format!(
            "FAIL {} ({count}{encoding})\n{}\n",
            path.display(),
            details(&cause.outcome)
        )
    };
    terminal_safe(&causes.iter().zip(paths).map(show).collect::<String>()).into()
}

pub fn stale_name(stale: &Stale) -> String {
    match &stale.edition {
        Some(edition) => format!("{} ({edition})", stale.id),
        None => stale.id.clone(),
    }
}

pub fn stale_summary(stale: &Stale) -> String {
    let change = if stale.passes {
        "now passes; `--update-known-failures` takes it off the list"
    } else {
        "no longer exists; if it is of no other suite, take it off the list"
    };
    format!("is a known failure, but {change}")
}

/// Everything that is known of an outcome, indented.
pub fn details(outcome: &Outcome) -> String {
    let mut text = String::new();
    write_details(&mut text, outcome).expect("a string takes any text");
    text
}

fn write_details(text: &mut String, outcome: &Outcome) -> fmt::Result {
    let Outcome {
        about,
        status,
        output,
        ..
    } = outcome;
    if status.is_empty() {
        writeln!(text, "  {}", outcome.summary())?
    } else {
        writeln!(text, "  {} ({status})", outcome.summary())?
    }
    if let Some(listed) = outcome.listed_as {
        writeln!(
            text,
            "  it is a known failure, but as `{listed}`, not as `{}`",
            outcome.got
        )?;
    }
    if !about.why.is_empty() {
        writeln!(text, "  why: {}", about.why)?;
    }
    write_manifest(text, about)?;
    if !output.is_empty() {
        writeln!(text, "  output:")?;
        for (index, line) in output.lines().enumerate().take(MAX_OUTPUT_LINES + 1) {
            let line = if index < MAX_OUTPUT_LINES {
                line
            } else {
                "…"
            };
            writeln!(text, "    {}", clipped(line))?;
        }
    }
    let mut diff = outcome.diff.iter().flat_map(|diff| diff.lines());
    diff.try_for_each(|line| writeln!(text, "  {line}"))
}

/// Lines with a finding are marked with `>`.
fn write_manifest(text: &mut String, about: &About) -> fmt::Result {
    let lines = about.manifest_lines();
    let first = about.lines.first().copied().unwrap_or_default();
    let last_start = lines.len().saturating_sub(MAX_MANIFEST_LINES);
    let start = first.saturating_sub(MAX_MANIFEST_LINES / 2).min(last_start);
    for (number, line) in (1..).zip(&lines).skip(start).take(MAX_MANIFEST_LINES) {
        let mark = if about.lines.contains(&number) {
            '>'
        } else {
            ' '
        };
        writeln!(text, "  {mark}{number:>3} | {}", clipped(line))?;
    }
    if start < last_start {
        writeln!(text, "     … |")
    } else {
        Ok(())
    }
}

fn clipped(line: &str) -> String {
    match line.char_indices().nth(MAX_LINE_CHARS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.to_owned(),
    }
}

fn totals(run: &Run) -> String {
    let all = columns(std::slice::from_ref(run));
    let row = |(name, columns): (&str, Vec<Vec<&Outcome>>)| {
        let outcomes = columns.concat();
        let rules: BTreeSet<_> = outcomes
            .iter()
            .filter_map(|it| it.about.rule.as_ref())
            .collect();
        let Score {
            passed,
            failed,
            known,
            skipped,
        } = Score::of(outcomes.iter().copied());
        let counts = [rules.len(), outcomes.len(), passed, failed, known, skipped];
        [name.to_owned()]
            .into_iter()
            .chain(counts.map(|it| it.to_string()))
            .collect()
    };
    let headings = [
        "format", "rules", "cases", "passed", "failed", "known", "skipped",
    ];
    let rows = sections(&all).into_iter().chain([("total", all)]).map(row);
    table(&headings.map(str::to_owned), rows.collect())
}

/// The first column is aligned to the left, and the others to the right.
pub fn table(headings: &[String], mut rows: Vec<Vec<String>>) -> String {
    rows.insert(0, headings.to_vec());
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let cell = |(column, text): (usize, &String)| match (column, width(column).unwrap_or_default())
    {
        (0, width) => format!("{text:<width$}"),
        (_, width) => format!("  {text:>width$}"),
    };
    let line = |row: &Vec<String>| row.iter().enumerate().map(cell).collect::<String>() + "\n";
    rows.iter().map(line).collect()
}
