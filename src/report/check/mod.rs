//! The findings of `check`. Each file is rendered on its own, so that any number can be streamed.

mod excerpt;
mod github;
mod json;
mod sarif;
mod summary;
mod text;

use std::io::{self, Write};
use std::path::Path;

pub use summary::Summary;

use super::counted;
use crate::check::{Diagnostic, Report};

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
    pub text: String,
    summary: Summary,
}

/// Writes sections as one document.
pub struct Document<W> {
    output: Output,
    writer: W,
    is_empty: bool,
    summary: Summary,
}

impl Output {
    pub fn section(self, path: &Path, report: &Report) -> Section {
        let text = match self {
            Self::Text { colour } => text::file(path, report, colour),
            Self::Json => json::file(path, report),
            Self::Sarif => sarif::results(path, report),
            Self::Github => github::annotations(path, report),
        };
        let summary = Summary::of(report);
        Section { text, summary }
    }

    /// The whole document for a single file.
    pub fn render(self, path: &Path, report: &Report) -> String {
        let mut bytes = Vec::new();
        let mut document = Document::new(self, &mut bytes);
        let written = document.add(self.section(path, report));
        (written.and_then(|()| document.finish())).expect("a vector takes any bytes");
        String::from_utf8(bytes).expect("only text was written")
    }

    fn opening(self) -> &'static str {
        match self {
            Self::Json => json::OPENING,
            Self::Sarif => sarif::OPENING,
            Self::Text { .. } | Self::Github => "",
        }
    }

    fn separator(self) -> &'static str {
        match self {
            Self::Json | Self::Sarif => ",\n",
            Self::Text { .. } | Self::Github => "",
        }
    }

    fn closing(self, summary: &Summary) -> String {
        match self {
            Self::Json => json::CLOSING.to_owned(),
            Self::Sarif => sarif::closing(summary),
            Self::Text { .. } | Self::Github if summary.files() == 0 => String::new(),
            Self::Text { .. } | Self::Github => format!("{summary}\n"),
        }
    }
}

impl<W: Write> Document<W> {
    pub fn new(output: Output, writer: W) -> Self {
        Self {
            output,
            writer,
            is_empty: true,
            summary: Summary::default(),
        }
    }

    pub fn add(&mut self, section: Section) -> io::Result<()> {
        self.summary.add(section.summary);
        if section.text.is_empty() {
            return Ok(());
        }
        let lead = match std::mem::take(&mut self.is_empty) {
            true => self.output.opening(),
            false => self.output.separator(),
        };
        write!(self.writer, "{lead}{}", section.text)
    }

    /// What has been added so far. It also takes note of what could not be checked.
    #[cfg(feature = "cli")]
    pub fn summary(&mut self) -> &mut Summary {
        &mut self.summary
    }

    pub fn finish(mut self) -> io::Result<Summary> {
        let lead = if self.is_empty {
            self.output.opening()
        } else {
            ""
        };
        write!(self.writer, "{lead}{}", self.output.closing(&self.summary))?;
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

fn omission(omitted: usize) -> Option<String> {
    let findings = (omitted > 0).then(|| counted(omitted, "more finding"));
    findings.map(|findings| format!("{findings} not shown"))
}

/// Code hosts match paths as text, so `./a` would not find the file `a`.
pub fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}
