//! The findings of `check`. Each file is rendered on its own, so that any number can be streamed.

#[cfg(feature = "cli")]
mod diff;
mod excerpt;
#[cfg(feature = "cli")]
mod facts;
mod fingerprint;
mod github;
mod json;
mod sarif;
mod snippet;
mod summary;
mod text;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[cfg(feature = "cli")]
pub use diff::unified_diff;
#[cfg(feature = "cli")]
pub use summary::FixCount;
pub use summary::Summary;
#[cfg(feature = "cli")]
pub use text::file as findings_as_text;

use super::{counted, one_line};
use crate::check::{Diagnostic, NESTED, Position, Related, Report};
use crate::diagnostic::Level;

/// The form that findings take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Text { colour: bool },
    Json,
    Sarif,
    Github,
}

/// One file's part of the output.
pub struct Section {
    body: Body,
    summary: Summary,
    /// The file has a manifest's name, but plainly belongs to another tool.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub belongs_elsewhere: bool,
}

/// GitHub limits the findings of a whole run, so its two forms keep each finding separate.
enum Body {
    Text(String),
    Results(Vec<(Level, String)>),
    Annotations(Vec<github::Annotation>),
}

/// Writes sections as one document.
pub struct Document<W> {
    output: Output,
    writer: W,
    is_empty: bool,
    results: sarif::Results,
    annotations: github::Counts,
    summary: Summary,
}

impl Output {
    pub fn section(self, path: &Path, report: &Report) -> Section {
        let body = match self {
            Self::Text { colour } => Body::Text(text::file(path, report, colour)),
            Self::Json => Body::Text(json::file(path, report, None)),
            Self::Sarif => Body::Results(sarif::results(path, report)),
            Self::Github => Body::Annotations(github::annotations(path, report)),
        };
        Section::new(body, report)
    }

    /// For `facts`, which has text and JSON.
    #[cfg(feature = "cli")]
    pub fn section_of_facts(
        self,
        path: &Path,
        report: &Report,
        facts: &crate::facts::Facts,
    ) -> Section {
        let text = match self {
            Self::Json => json::file(path, report, Some(facts)),
            _ => facts::text(path, report, facts),
        };
        Section::new(Body::Text(text), report)
    }

    /// The whole document for a single file.
    pub fn render(self, path: &Path, report: &Report) -> String {
        let mut bytes = Vec::new();
        let mut document = Document::new(self, &mut bytes);
        let written = document.add(self.section(path, report));
        (written.and_then(|()| document.finish())).expect("a vector takes any bytes");
        String::from_utf8(bytes).expect("only text was written")
    }
}

impl Section {
    fn new(body: Body, report: &Report) -> Self {
        Self {
            body,
            summary: Summary::of(report),
            belongs_elsewhere: report.belongs_elsewhere,
        }
    }
}

impl<W: Write> Document<W> {
    pub fn new(output: Output, writer: W) -> Self {
        Self {
            output,
            writer,
            is_empty: true,
            results: sarif::Results::default(),
            annotations: github::Counts::default(),
            summary: Summary::default(),
        }
    }

    pub fn add(&mut self, section: Section) -> io::Result<()> {
        self.summary.add(section.summary);
        let is_first = std::mem::take(&mut self.is_empty);
        match section.body {
            Body::Text(text) if self.output == Output::Json => {
                let lead = if is_first { json::OPENING } else { ",\n" };
                write!(self.writer, "{lead}{text}")
            }
            Body::Text(text) => write!(self.writer, "{text}"),
            Body::Results(results) => {
                self.results.add(results);
                Ok(())
            }
            Body::Annotations(annotations) => (annotations.into_iter())
                .try_for_each(|it| writeln!(self.writer, "{}", self.annotations.command(it))),
        }
    }

    /// What has been added so far. The caller also records in it what could not be checked.
    #[cfg(feature = "cli")]
    pub fn summary(&mut self) -> &mut Summary {
        &mut self.summary
    }

    pub fn finish(mut self) -> io::Result<Summary> {
        let summary = &self.summary;
        let rest = match self.output {
            Output::Json if self.is_empty => [json::OPENING, json::CLOSING].concat(),
            Output::Json => json::CLOSING.to_owned(),
            Output::Sarif => self.results.log(summary),
            Output::Text { .. } | Output::Github if self.is_empty => String::new(),
            Output::Text { .. } => format!("{summary}\n"),
            Output::Github => format!("{}{summary}\n", self.annotations.notice()),
        };
        write!(self.writer, "{rest}")?;
        self.writer.flush()?;
        Ok(self.summary)
    }
}

/// For the forms that have no place of their own for the help.
fn message_with_help(diagnostic: &Diagnostic) -> String {
    match &diagnostic.help {
        Some(help) => format!("{}; {help}", diagnostic.message),
        None => diagnostic.message.clone(),
    }
}

/// The path of a file, or of a member of the package at `path`.
fn place_of(path: &Path, member: Option<&str>) -> String {
    match member {
        Some(member) => format!("{}{NESTED}{member}", path.display()),
        None => path.to_string_lossy().into(),
    }
}

/// Whether a finding is about an archive, and so has no place in the text of a manifest.
fn is_on_archive(diagnostic: &Diagnostic) -> bool {
    diagnostic.rule.family() == "package" && diagnostic.end.offset == 0
}

/// For the forms that can only point at whole files: the message, after its place in the package.
fn message_in_package(report: &Report, diagnostic: &Diagnostic) -> String {
    let message = message_with_help(diagnostic);
    let Position { line, column, .. } = diagnostic.start;
    match (&report.member, diagnostic.offset) {
        (None, _) => message,
        (Some(member), _) if is_on_archive(diagnostic) => match member.rsplit_once(NESTED) {
            Some((archive, _)) => format!("{}: {message}", one_line(archive)),
            None => message,
        },
        (Some(member), Some(offset)) => {
            format!("{}, at byte {offset}: {message}", one_line(member))
        }
        (Some(member), None) => format!("{}:{line}:{column}: {message}", one_line(member)),
    }
}

/// The file of a further place, for a finding in the file at `manifest`.
fn path_of(related: &Related, manifest: &Path) -> PathBuf {
    let Some(mut rest) = related.path() else {
        return manifest.into();
    };
    // Code hosts match paths as text, so `a/b/../c` would not find the file `a/c`.
    let mut folder = manifest.with_file_name("");
    while let (Some(inner), Some(_)) = (rest.strip_prefix("../"), folder.file_name()) {
        folder.pop();
        rest = inner;
    }
    folder.join(rest)
}

fn omission(omitted: usize) -> Option<String> {
    let findings = (omitted > 0).then(|| counted(omitted, "more finding"));
    findings.map(|findings| format!("{findings} not shown"))
}

/// Code hosts match paths as text, so `./a` would not find the file `a`.
pub fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}
