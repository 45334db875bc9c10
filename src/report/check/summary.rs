use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use crate::check::Report;
use crate::diagnostic::{Level, Rule};
use crate::formats::Edition;
use crate::report::counted;

/// The totals of a run of `check`.
#[derive(Debug, Default)]
pub struct Summary {
    pub errors: usize,
    pub warnings: usize,
    /// Files that have a manifest's name but belong to another tool.
    pub skipped: usize,
    /// Why paths could not be checked.
    pub failures: Vec<String>,
    pub fixed: FixCount,
    invalid: usize,
    /// The findings that have a fix.
    fixable: usize,
    /// The files that might have had a finding if their target were known, and the rules.
    without_target: usize,
    skipped_rules: BTreeSet<&'static str>,
    pub(super) omitted: usize,
    editions: BTreeMap<Option<Edition>, usize>,
    pub(super) rules: BTreeMap<&'static str, &'static Rule>,
}

/// What `--fix` has done, or would do.
#[derive(Clone, Copy, Debug, Default)]
pub struct FixCount {
    pub findings: usize,
    pub files: usize,
}

impl Summary {
    pub(super) fn of(report: &Report) -> Self {
        let found = report.diagnostics.iter();
        let count = |level| found.clone().filter(|it| it.level == level).count();
        Self {
            errors: count(Level::Error),
            warnings: count(Level::Warning),
            invalid: usize::from(!report.is_valid()),
            fixable: found.clone().filter(|it| !it.edits.is_empty()).count(),
            omitted: report.omitted,
            without_target: usize::from(!report.skipped_rules().is_empty()),
            skipped_rules: report.skipped_rules().iter().map(|it| it.id()).collect(),
            editions: [(report.edition, 1)].into(),
            rules: found.map(|it| (it.rule.id(), it.rule)).collect(),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, file: Self) {
        self.errors += file.errors;
        self.warnings += file.warnings;
        self.invalid += file.invalid;
        self.fixable += file.fixable;
        self.omitted += file.omitted;
        self.rules.extend(file.rules);
        self.without_target += file.without_target;
        self.skipped_rules.extend(file.skipped_rules);
        for (edition, files) in file.editions {
            *self.editions.entry(edition).or_default() += files;
        }
    }

    /// How many files got a verdict.
    pub fn files(&self) -> usize {
        self.editions.values().sum()
    }

    fn editions(&self) -> String {
        let describe = |(edition, files): (&Option<Edition>, &usize)| {
            let name = edition.map_or("unknown format".to_owned(), |it| it.to_string());
            match self.editions.len() {
                1 => name,
                _ => format!("{name}: {files}"),
            }
        };
        Vec::from_iter(self.editions.iter().map(describe)).join(", ")
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.without_target > 0 {
            let rules = Vec::from_iter(self.skipped_rules.iter().copied()).join(", ");
            let files = counted(self.without_target, "file");
            writeln!(
                f,
                "note: the target SDK of {files} is unknown, so these checks were skipped: {rules}; give it with `check --target-sdk N`"
            )?;
        }
        let files = self.files();
        write!(
            f,
            "checked {} ({}): ",
            counted(files, "file"),
            self.editions()
        )?;
        match (files, self.invalid) {
            (1, 0) => write!(f, "valid")?,
            (1, _) => write!(f, "invalid")?,
            (_, 0) => write!(f, "all valid")?,
            (_, invalid) => write!(f, "{invalid} invalid")?,
        }
        let details = [
            (self.errors, ", ", "error", ""),
            (self.warnings, ", ", "warning", ""),
            (self.omitted, ", ", "more finding", " not shown"),
            (self.fixable, "; `--fix` fixes ", "finding", ""),
            (self.skipped, "; skipped ", "file", " of other tools"),
            (self.failures.len(), "; could not check ", "path", ""),
        ];
        for (count, before, noun, after) in details.into_iter().filter(|it| it.0 > 0) {
            write!(f, "{before}{}{after}", counted(count, noun))?;
        }
        if self.fixed.findings > 0 {
            write!(f, "; fixed {}", self.fixed)?;
        }
        Ok(())
    }
}

impl fmt::Display for FixCount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{} in {}",
            counted(self.findings, "finding"),
            counted(self.files, "file")
        )
    }
}
