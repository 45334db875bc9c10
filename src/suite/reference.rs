//! Runs appmanifest itself on a case, and compares the result with what the case expects.

use super::{Case, ExpectedDiagnostic, diff};
use crate::check::{self, Decoded, Diagnostic, Reading, Report};
use crate::diagnostic::Rule;
use crate::generate::Expected;
use crate::surroundings::Surroundings;

impl Case {
    /// Checks the case with appmanifest.
    pub(crate) fn report(&self) -> Report {
        let (bytes, options, location) = (self.bytes(), self.options(), self.location());
        let report = match &location {
            None => check::check(&bytes, &options),
            Some(location) => {
                let surroundings = Surroundings::new(&options, "").at(Some(location));
                Decoded::new(&bytes, &options, surroundings)
                    .read()
                    .check()
                    .map(Reading::into_report)
            }
        };
        report.expect("the edition is given")
    }

    /// The first difference between appmanifest's `report` and what the case expects.
    pub(super) fn diff(&self, report: &Report) -> Option<String> {
        let listed = self.diagnostics.as_ref();
        listed
            .and_then(|expected| diagnostics_diff(self, expected, &report.diagnostics))
            .or_else(|| count_diff(self, report))
            .or_else(|| verdict_diff(self, report))
            .or_else(|| self.details_diff(report))
            .or_else(|| normal_form_diff(self))
            .or_else(|| self.stated_facts_diff())
            .or_else(|| self.detection_diff())
    }

    /// How appmanifest fails this case, if it does. For the repository's own tests.
    #[doc(hidden)]
    pub fn failure(&self) -> Option<String> {
        let diff = self.diff(&self.report())?;
        Some(format!(
            "{} ({})\nwhy: {}\n{diff}",
            self.id, self.edition, self.why
        ))
    }
}

/// A diagnostic that was not expected is shown with its message.
fn diagnostics_diff(
    case: &Case,
    expected: &[ExpectedDiagnostic],
    actual: &[Diagnostic],
) -> Option<String> {
    let brief = |it: &ExpectedDiagnostic| format!("line {}: {}\n", it.line, heading(case, it.rule));
    let show = |found: &Diagnostic| match ExpectedDiagnostic::of(found) {
        place if expected.contains(&place) => brief(&place),
        _ => in_full(found),
    };
    let old: String = expected.iter().map(brief).collect();
    let new: String = actual.iter().map(show).collect();
    diff::lines("diagnostics", &old, &new)
}

/// For a case that knows how many findings its rule has, but not their lines.
fn count_diff(case: &Case, report: &Report) -> Option<String> {
    let (count, rule) = (case.findings?, case.rule?);
    let brief = heading(case, rule) + "\n";
    let show = |found: &Diagnostic| {
        if found.rule == rule {
            brief.clone()
        } else {
            in_full(found)
        }
    };
    diff::lines(
        "diagnostics",
        &brief.repeat(count),
        &String::from_iter(report.diagnostics.iter().map(show)),
    )
}

/// The verdict must be right, and its rule reported.
fn verdict_diff(case: &Case, report: &Report) -> Option<String> {
    let found = &report.diagnostics;
    let rule = case.rule.filter(|_| case.expected != Expected::Pass);
    let verdict = match (report.is_valid(), found.is_empty()) {
        (true, true) => Expected::Pass,
        (true, false) => Expected::Warn,
        (false, _) => Expected::Fail,
    };
    if verdict == case.expected && rule.is_none_or(|rule| found.iter().any(|it| it.rule == rule)) {
        return None;
    }
    let expected = match (rule, case.expected) {
        (_, Expected::Pass) => String::new(),
        (Some(rule), _) => format!(
            "{}, and the verdict `{}`\n",
            heading(case, rule),
            case.expected
        ),
        (None, expected) => format!("the verdict `{expected}`\n"),
    };
    let actual: String = found.iter().map(in_full).collect();
    diff::lines("diagnostics", &expected, &actual)
}

fn normal_form_diff(case: &Case) -> Option<String> {
    let part = case.normal.as_ref()?;
    let whole = check::parse(&case.bytes(), &case.options()).unwrap_or_default();
    diff::normal_forms(part, &diff::project(&whole, part))
}

fn heading(case: &Case, rule: &Rule) -> String {
    match rule.level(case.edition.name()) {
        Some(level) => format!("{level}[{}]", rule.id()),
        None => rule.id().to_owned(),
    }
}

pub fn in_full(found: &Diagnostic) -> String {
    let Diagnostic { level, message, .. } = found;
    format!(
        "line {}: {level}[{}]: {message}\n",
        found.start.line,
        found.rule.id()
    )
}
