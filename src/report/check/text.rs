//! Findings in the manner of rustc.

use std::path::Path;

use annotate_snippets::{
    AnnotationKind, Level as Heading, Message, Origin, Renderer, Snippet, Title,
};

use super::excerpt::Excerpt;
use super::{is_on_archive, omission, path_of, place_of};
use crate::check::{NESTED, Position, Report};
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
    let mut note = report.edition.map(|it| format!("checked as {it}"));
    let mut text = String::new();
    let member = report.member.as_deref();
    let nested = member.and_then(|it| it.rsplit_once(NESTED));
    let archive = place_of(path, nested.map(|(archive, _)| archive));
    let manifest = place_of(path, member);
    let path = Path::new(&manifest);
    for diagnostic in &report.diagnostics {
        let heading = match diagnostic.level {
            Level::Error => Heading::ERROR,
            Level::Warning => Heading::WARNING,
        };
        let title = heading
            .primary_title(one_line(&diagnostic.message))
            .id(diagnostic.rule.id());
        let help = diagnostic
            .help
            .as_deref()
            .map(|it| Heading::HELP.message(one_line(it)));
        let footers = help
            .into_iter()
            .chain(note.take().map(|it| Heading::NOTE.message(it)));
        text += &match diagnostic.offset {
            offset if is_on_archive(diagnostic) => {
                let byte = offset
                    .map(|it| format!(", at byte {it}"))
                    .unwrap_or_default();
                let place = Origin::path(format!("{}{byte}", one_line(&archive)));
                renderer.render(&[title.element(place).elements(footers)])
            }
            Some(offset) => {
                let place = Origin::path(format!("{}, at byte {offset}", shown(path)));
                renderer.render(&[title.element(place).elements(footers)])
            }
            None => {
                let place = Place {
                    path,
                    text: &report.text,
                    start: diagnostic.start,
                    end: diagnostic.end,
                };
                place.render(&renderer, title, footers)
            }
        };
        for related in &diagnostic.related {
            let place = Place {
                path: &path_of(related, path),
                text: related
                    .file
                    .as_ref()
                    .map_or(&*report.text, |file| &file.text),
                start: related.start,
                end: related.end,
            };
            let title = Heading::NOTE.secondary_title(one_line(&related.message));
            text += "\n";
            text += &place.render(&renderer, title, []);
        }
        text += "\n\n";
    }
    if let Some(omission) = omission(report.omitted) {
        let title = Heading::NOTE.primary_title(omission);
        text += &renderer.render(&[title.element(Origin::path(shown(path)))]);
        text += "\n\n";
    }
    text
}

fn shown(path: &Path) -> String {
    one_line(&path.to_string_lossy()).into()
}

/// A range of the text of a file.
struct Place<'a> {
    path: &'a Path,
    text: &'a str,
    start: Position,
    end: Position,
}

impl Place<'_> {
    fn render<'t>(
        &self,
        renderer: &Renderer,
        title: Title<'t>,
        footers: impl IntoIterator<Item = Message<'t>>,
    ) -> String {
        let excerpt = Excerpt::new(self.text, self.start.offset..self.end.offset);
        let shown_column = excerpt.text[..excerpt.mark.start].chars().count() + 1;
        let snippet = Snippet::source(excerpt.text)
            .path(shown(self.path))
            .line_start(self.start.line)
            .annotation(AnnotationKind::Primary.span(excerpt.mark));
        let rendered = renderer.render(&[title.element(snippet).elements(footers)]);
        with_true_column(rendered, self.start.column, shown_column)
    }
}

/// The renderer counts the column in the excerpt, which may have been cut or escaped. It writes it
/// at the end of the second line.
fn with_true_column(mut finding: String, column: usize, shown: usize) -> String {
    let shown = format!(":{shown}");
    let heading: usize = finding.split_inclusive('\n').take(2).map(str::len).sum();
    if let Some(at) = finding[..heading].rfind(&shown) {
        finding.replace_range(at + 1..at + shown.len(), &column.to_string());
    }
    finding
}
