//! Findings in the manner of rustc.

use std::path::Path;

use super::snippet::{ERROR, NOTE, Snippets, WARNING};
use super::{is_on_archive, omission, path_of, place_of};
use crate::check::{NESTED, Report};
use crate::diagnostic::Level;

pub fn file(path: &Path, report: &Report, colour: bool) -> String {
    if report.diagnostics.is_empty() {
        return String::new();
    }
    let mut out = Snippets::new(colour);
    let edition = report.edition.map(|it| format!("checked as {it}"));
    let mut note = edition.as_deref();
    let member = report.member.as_deref();
    let nested = member.and_then(|it| it.rsplit_once(NESTED));
    let archive = place_of(path, nested.map(|(archive, _)| archive));
    let manifest = place_of(path, member);
    for diagnostic in &report.diagnostics {
        let heading = match diagnostic.level {
            Level::Error => ERROR,
            Level::Warning => WARNING,
        };
        out.title(heading, Some(diagnostic.rule.id()), &diagnostic.message);
        match (is_on_archive(diagnostic), diagnostic.offset) {
            (true, None) => out.place(&archive),
            (true, Some(offset)) => out.place(&format!("{archive}, at byte {offset}")),
            (false, Some(offset)) => out.place(&format!("{manifest}, at byte {offset}")),
            (false, None) => {
                let range = [diagnostic.start, diagnostic.end];
                out.source(heading, &manifest, &report.text, range);
            }
        }
        let help = diagnostic.help.as_deref().map(|it| ("help", it));
        let fix = diagnostic.edits.first().map(|_| "`--fix` fixes this");
        let notes = fix.into_iter().chain(note.take()).map(|it| ("note", it));
        out.footers(help.into_iter().chain(notes));
        for related in &diagnostic.related {
            let path = path_of(related, Path::new(&manifest));
            let text = related.file.as_ref().map_or(&*report.text, |it| &it.text);
            out.subtitle(&related.message);
            out.source(
                NOTE,
                &path.to_string_lossy(),
                text,
                [related.start, related.end],
            );
        }
        out.text.push('\n');
    }
    if let Some(omission) = omission(report.omitted) {
        out.title(NOTE, None, &omission);
        out.place(&manifest);
        out.text.push('\n');
    }
    out.text
}
