//! Tells apart the ways in which one rule is broken. Otherwise `com.1x.app` would shrink to an
//! empty name, and accepting that is a different bug.

use super::tree::write;
use crate::check::{Reading, check};
use crate::generate::Manifest;

/// A longer text is too costly to search.
const MAX_TEXT_BYTES: usize = 100;

/// The kind of character whose removal would make the manifest valid. If several would, as the dot
/// and the digit in `com.1x.app`, the first kind counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BadChar {
    Letter,
    Digit,
    Other,
}

impl BadChar {
    pub fn of(manifest: &Manifest) -> Option<Self> {
        if manifest.edition.is_compiled() {
            return None;
        }
        let options = &manifest.options();
        let bytes = Reading::of(&manifest.file.bytes, options, |it| {
            it.tree.as_ref().map(write)
        })?;
        let text = String::from_utf8(bytes).ok()?;
        let findings = |text: &str| check(text.as_bytes(), options).map(|it| it.diagnostics);
        let finding = findings(&text).ok()?.into_iter().next()?;
        let marked = text.get(finding.start.offset..finding.end.offset);
        let marked = marked.filter(|it| it.len() <= MAX_TEXT_BYTES)?;
        let policies = marked.char_indices().filter(|(at, _)| {
            let mut shorter = text.clone();
            shorter.remove(finding.start.offset + at);
            findings(&shorter).is_ok_and(|it| it.is_empty())
        });
        let kind = |(_, bad_char): (usize, char)| match bad_char {
            _ if bad_char.is_alphabetic() => Self::Letter,
            _ if bad_char.is_numeric() => Self::Digit,
            _ => Self::Other,
        };
        policies.map(kind).min()
    }
}
