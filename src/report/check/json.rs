//! The JSON contract of `check` and `facts`, with one file on each line.

use std::borrow::Cow;
use std::path::Path;

use serde::Serialize;

use super::{message_with_help, path_of};
use crate::check::Report;
use crate::diagnostic::Level;
use crate::facts::Facts;
use crate::report::json_safe;
use crate::schema::project::ProjectInfo;

pub const OPENING: &str = "{\"version\":1,\"files\":[\n";
pub const CLOSING: &str = "\n]}\n";

#[derive(Serialize)]
struct File<'a> {
    path: Cow<'a, str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    member: Option<&'a str>,
    format: Option<&'a str>,
    edition: Option<&'a str>,
    valid: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    facts: Option<&'a Facts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    project: Option<&'a ProjectInfo>,
    diagnostics: Vec<Diagnostic>,
    omitted: usize,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    skipped_rules: Vec<&'static str>,
}

#[derive(Serialize)]
struct Diagnostic {
    rule: &'static str,
    level: Level,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<u64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    related: Vec<Related>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    edits: Vec<Edit>,
}

#[derive(Serialize)]
struct Edit {
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    text: String,
}

#[derive(Serialize)]
struct Related {
    path: String,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    message: String,
}

pub fn file(path: &Path, report: &Report, facts: Option<&Facts>) -> String {
    let diagnostics = report.diagnostics.iter().map(|it| Diagnostic {
        rule: it.rule.id(),
        level: it.level,
        line: it.start.line,
        column: it.start.column,
        end_line: it.end.line,
        end_column: it.end.column,
        message: message_with_help(it),
        offset: it.offset,
        related: Vec::from_iter(it.related.iter().map(|it| Related {
            path: path_of(it, path).to_string_lossy().into(),
            line: it.start.line,
            column: it.start.column,
            end_line: it.end.line,
            end_column: it.end.column,
            message: it.message.clone(),
        })),
        edits: Vec::from_iter(it.edits.iter().map(|it| Edit {
            line: it.start.line,
            column: it.start.column,
            end_line: it.end.line,
            end_column: it.end.column,
            text: it.text.clone(),
        })),
    });
    let file = File {
        path: path.to_string_lossy(),
        member: report.member.as_deref(),
        facts,
        format: report.edition.map(|it| it.format().name()),
        edition: report.edition.map(|it| it.name()),
        valid: report.is_valid(),
        diagnostics: diagnostics.collect(),
        omitted: report.omitted,
        project: report.project.as_deref(),
        skipped_rules: report.skipped_rules().iter().map(|it| it.id()).collect(),
    };
    json_safe(&serde_json::to_string(&file).expect("every key is a string")).into()
}
