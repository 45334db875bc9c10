//! Checks the details of appmanifest's report that a case states, beyond its rules and lines.

use serde_json::{Value as Json, json};

use super::{Case, diff};
use crate::check::{Diagnostic, Report};

impl Case {
    pub(super) fn details_diff(&self, report: &Report) -> Option<String> {
        let part = self.details.as_ref()?;
        let found = diff::project(&details(report), part);
        diff::lines("report", &format!("{part:#}\n"), &format!("{found:#}\n"))
    }
}

/// The keys are those of `check --output json`.
fn details(report: &Report) -> Json {
    let place = |found: &Diagnostic| {
        let related = found.related.iter();
        let related = related.map(|it| json!({ "path": it.path(), "line": it.start.line }));
        json!({
            "column": found.start.column,
            "end_line": found.end.line,
            "end_column": found.end.column,
            "offset": found.offset,
            "related": Vec::from_iter(related),
        })
    };
    json!({
        "member": report.member,
        "project": report.project,
        "skipped_rules": Vec::from_iter(report.skipped_rules().iter().map(|it| it.id())),
        "diagnostics": Vec::from_iter(report.diagnostics.iter().map(place)),
    })
}
