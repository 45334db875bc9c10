//! Findings in the manner of rustc.

use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level as Heading, Origin, Renderer, Snippet};

use super::excerpt::Excerpt;
use super::omission;
use crate::check::{Diagnostic, Report};
use crate::diagnostic::Level;
use crate::report::one_line;

/// An excerpt is short already, and must not be cut again.
const UNLIMITED_WIDTH: usize = 10_000;

pub fn file(path: &Path, report: &Report, colour: bool) -> String {
    if report.diagnostics.is_empty() {
        return String::new();
    }
    let renderer = if colour {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let renderer = renderer.term_width(UNLIMITED_WIDTH);
    let path = path.to_string_lossy();
    let path = one_line(&path);
    let mut note = report.edition.map(|it| format!("checked as {it}"));
    let mut text = String::new();
    for diagnostic in &report.diagnostics {
        let excerpt = Excerpt::new(&report.text, diagnostic.start.offset..diagnostic.end.offset);
        let shown_column = excerpt.text[..excerpt.mark.start].chars().count() + 1;
        let notes = note.take().map(|it| Heading::NOTE.message(it));
        let finding = renderer.render(&[group(&path, diagnostic, excerpt).elements(notes)]);
        text += &with_true_column(finding, diagnostic, shown_column);
        text += "\n\n";
    }
    if let Some(omission) = omission(report.omitted) {
        let title = Heading::NOTE.primary_title(omission);
        text += &renderer.render(&[title.element(Origin::path(path))]);
        text += "\n\n";
    }
    text
}

fn group<'a>(path: &'a str, diagnostic: &'a Diagnostic, excerpt: Excerpt) -> Group<'a> {
    let heading = match diagnostic.level {
        Level::Error => Heading::ERROR,
        Level::Warning => Heading::WARNING,
    };
    let snippet = Snippet::source(excerpt.text)
        .path(path)
        .line_start(diagnostic.start.line)
        .annotation(AnnotationKind::Primary.span(excerpt.mark));
    let help = diagnostic.help.as_deref();
    heading
        .primary_title(one_line(&diagnostic.message))
        .id(diagnostic.rule.id())
        .element(snippet)
        .elements(help.map(|help| Heading::HELP.message(one_line(help))))
}

/// The renderer counts the column in the excerpt, which may have been cut or escaped. It writes it
/// at the end of the second line.
fn with_true_column(mut finding: String, diagnostic: &Diagnostic, shown: usize) -> String {
    let shown = format!(":{shown}");
    let heading: usize = finding.split_inclusive('\n').take(2).map(str::len).sum();
    if let Some(at) = finding[..heading].rfind(&shown) {
        finding.replace_range(
            at + 1..at + shown.len(),
            &diagnostic.start.column.to_string(),
        );
    }
    finding
}
