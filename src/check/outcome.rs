//! The results of checking: reports, diagnostics and errors.

use std::sync::Arc;

use thin_vec::ThinVec;

use crate::diagnostic::{Finding, Findings, Level, OtherFile, RelatedSpan, Rule, Span};
use crate::formats::Edition;
use crate::schema::project::ProjectInfo;

/// Why there is no result for a manifest.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file is well-formed, but neither its name nor its content tells the format.
    #[error("neither the file's name nor its content tells which manifest format it has")]
    UnknownFormat,
    /// The manifest has errors.
    #[error("the manifest is invalid")]
    Invalid(Report),
    /// A file that the verdict depends on is there, but cannot be read.
    #[error("cannot read {path}: {cause}")]
    Unreadable {
        /// Relative to the manifest's folder.
        path: String,
        /// The operating system's message.
        cause: String,
    },
    /// The system cannot read the package.
    #[error("cannot read the package: {0}")]
    Io(String),
    /// The file is not an archive, or it is named like a manifest, or its format is not the one
    /// asked for.
    #[error("the file is no package, or none of the expected format")]
    NoPackage,
    /// An `appmanifest: ignore` comment names no rule, or an unknown one. It comes only with
    /// [`Options::comments`](crate::Options::comments).
    #[error("{line}:{column}: {message}")]
    #[non_exhaustive]
    Comment {
        /// The manifest's path in its package.
        member: Option<String>,
        /// Counts from 1.
        line: usize,
        /// Counts from 1, in characters.
        column: usize,
        /// What is wrong, with the nearest name.
        message: String,
    },
    /// The file is of a kind that is never fixed. The text says why.
    #[error("{0}")]
    Unfixable(&'static str),
}

#[cfg(feature = "packages")]
impl Error {
    /// Keeps only the message, so that `Error` stays `UnwindSafe`.
    pub(crate) fn io(error: std::io::Error) -> Self {
        Self::Io(error.to_string())
    }
}

/// The verdict on one manifest.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The edition that was applied. `None` for a malformed file of no evident format.
    pub edition: Option<Edition>,
    /// The manifest's path in its package, such as `splits/base-master.apk!/AndroidManifest.xml`.
    /// `None` for a loose manifest, and for a package in which none was found.
    pub member: Option<String>,
    /// In the order of the file. After 1,000 errors or 1,000 warnings, only the first of each
    /// further rule is kept.
    pub diagnostics: Vec<Diagnostic>,
    /// How many more findings there were than `diagnostics` holds.
    pub omitted: usize,
    /// The decoded text, kept only where there are diagnostics to show in it.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub(crate) text: Box<str>,
    /// The file has a manifest's name, but plainly belongs to another tool.
    pub belongs_elsewhere: bool,
    /// What the build says, where [`Projects`](crate::Projects) found a build file.
    pub project: Option<Box<ProjectInfo>>,
    /// A `ThinVec`, so that `Error` stays small.
    pub(super) skipped_rules: ThinVec<&'static Rule>,
}

/// One place where a manifest breaks a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The rule that is broken.
    pub rule: &'static Rule,
    /// The rule's level in the edition that was applied.
    pub level: Level,
    /// What was found, and what is allowed.
    pub message: String,
    /// How to fix it, or the nearest known name.
    pub help: Option<String>,
    /// The first offending character.
    pub start: Position,
    /// Just after the last offending character.
    pub end: Position,
    /// The offending byte, for an error in the binary structure of a file. Such an error is at line
    /// 1, column 1. For a `package/` rule, it is a byte of the archive that holds the manifest.
    pub offset: Option<u64>,
    /// Other places that are involved.
    pub related: Vec<Related>,
    /// The edits that fix it, in the order of the file. It is empty unless the finding has one
    /// certain remedy. Those of a report do not overlap, but two findings may have the same edit.
    pub edits: Vec<Edit>,
}

/// Replaces a range of a manifest's text, which is empty for an insertion.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The first character that is replaced.
    pub start: Position,
    /// Just after the last one.
    pub end: Position,
    /// What takes their place.
    pub text: String,
}

/// A further place of a [`Diagnostic`], such as the first of two duplicates.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Related {
    /// What is there, as in "first given here".
    pub message: String,
    /// The first character.
    pub start: Position,
    /// Just after the last character.
    pub end: Position,
    pub(crate) file: Option<Arc<OtherFile>>,
}

impl Related {
    /// The file, relative to the manifest's folder. `None` for the manifest itself.
    pub fn path(&self) -> Option<&str> {
        self.file.as_ref().map(|file| &*file.path)
    }
}

/// A place in a manifest. LF, CRLF and CR each end a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Position {
    /// Counts from 1.
    pub line: usize,
    /// Counts from 1, in characters.
    pub column: usize,
    /// Bytes into the decoded text.
    pub(crate) offset: usize,
}

impl Report {
    pub(super) fn new(
        edition: Option<Edition>,
        findings: Findings,
        text: &str,
        belongs_elsewhere: bool,
    ) -> Self {
        let omitted = findings.errors + findings.warnings - findings.kept.len();
        let (diagnostics, text) = if findings.kept.is_empty() {
            Default::default()
        } else {
            (diagnostics(findings.kept, text), text.into())
        };
        Self {
            edition,
            member: None,
            diagnostics,
            omitted,
            text,
            belongs_elsewhere,
            project: None,
            skipped_rules: findings.skipped.unwrap_or_default().into(),
        }
    }

    /// The rules that were skipped because the target is unknown, and that could have had a
    /// finding.
    pub fn skipped_rules(&self) -> &[&'static Rule] {
        &self.skipped_rules
    }

    /// Whether the manifest is free of errors. It may have warnings.
    pub fn is_valid(&self) -> bool {
        self.diagnostics.iter().all(|it| it.level != Level::Error)
    }
}

/// In the order of the file.
fn diagnostics(findings: Vec<Finding>, text: &str) -> Vec<Diagnostic> {
    let related = findings.iter().flat_map(|it| &it.message.related);
    let related = related.filter(|it| it.file.is_none()).map(|it| it.span);
    let spans = findings.iter().map(|it| it.span).chain(related);
    let edits = findings.iter().flat_map(|it| &it.edits);
    let offsets = spans
        .flat_map(|it| range(it, text))
        .chain(edits.flat_map(|it| [it.start, it.end]));
    let positions = Position::of_offsets(offsets.collect(), text);
    let position = |offset| positions[positions.partition_point(|it| it.offset < offset)];
    let locate = |RelatedSpan { file, span, label }| {
        let [start, end] = match &file {
            None => range(span, text).map(position),
            Some(file) => range(span, &file.text).map(|offset| Position::of(offset, &file.text)),
        };
        Related {
            message: label,
            start,
            end,
            file,
        }
    };
    let diagnostic = |Finding {
                          rule,
                          level,
                          span,
                          message,
                          edits,
                      }| {
        let [start, end] = range(span, text).map(position);
        Diagnostic {
            rule,
            level,
            message: message.text,
            help: message.help,
            start,
            end,
            offset: message.offset,
            related: message.related.into_iter().map(locate).collect(),
            edits: Vec::from_iter(edits.into_iter().map(|it| Edit {
                start: position(it.start),
                end: position(it.end),
                text: it.text,
            })),
        }
    };
    let mut diagnostics: Vec<_> = findings.into_iter().map(diagnostic).collect();
    diagnostics.sort_by_key(|it| (it.start, it.offset));
    diagnostics
}

/// A span without the line breaks and indentation around an element's text.
fn range(span: Span, text: &str) -> [usize; 2] {
    // Fuzz targets are built without debug assertions.
    #[cfg(any(debug_assertions, fuzzing))]
    assert!(
        text.get(span.range()).is_some(),
        "{span:?} lies outside the text"
    );
    let start = text.floor_char_boundary(span.start as usize);
    let end = text.floor_char_boundary(span.end as usize).max(start);
    let (spanned, core) = (&text[start..end], text[start..end].trim_ascii());
    let leading = spanned.len() - spanned.trim_ascii_start().len();
    if core.is_empty() || !spanned[..leading].contains(['\n', '\r']) {
        return [start, end];
    }
    [start + leading, start + leading + core.len()]
}

impl Position {
    const START: Self = Self {
        line: 1,
        column: 1,
        offset: 0,
    };

    pub(crate) fn of(offset: usize, text: &str) -> Self {
        let mut position = Self::START;
        position.advance(offset, text);
        position
    }

    /// The positions of `offsets`, in order, found in one pass over `text`.
    fn of_offsets(mut offsets: Vec<usize>, text: &str) -> Vec<Self> {
        offsets.sort_unstable();
        let mut position = Self::START;
        let advance = |offset| {
            position.advance(offset, text);
            position
        };
        offsets.into_iter().map(advance).collect()
    }

    fn advance(&mut self, offset: usize, text: &str) {
        let bytes = text.as_bytes();
        let from = self.offset;
        for found in memchr::memchr2_iter(b'\n', b'\r', &bytes[from..offset]) {
            if !bytes[from + found..].starts_with(b"\r\n") {
                (self.line, self.column, self.offset) = (self.line + 1, 1, from + found + 1);
            }
        }
        self.column += text[self.offset..offset].chars().count();
        self.offset = offset;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_counts_once_and_columns_count_characters() {
        let text = "a\r\nb\rc\n漢é!";
        let positions = Position::of_offsets(vec![text.len() - 1, 3, 5], text);
        let positions: Vec<_> = positions.iter().map(|it| (it.line, it.column)).collect();
        assert_eq!(positions, [(2, 1), (3, 1), (4, 3)]);
    }
}
