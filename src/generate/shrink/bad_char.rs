//! Tells apart the ways in which one rule is broken, so that `com.1x.app` does not shrink to an
//! empty name, which is another bug to overlook.

use super::tree::write;
use crate::check::{Reading, check};
use crate::generate::Manifest;

/// In a longer text, looking costs too much.
const MAX_FAULT_BYTES: usize = 100;

/// The kind of the one character without which a manifest would have no fault. Where several
/// would do, as the dot and the digit in `com.1x.app`, the first kind counts.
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
        let faults = |text: &str| check(text.as_bytes(), options).map(|it| it.diagnostics);
        let finding = faults(&text).ok()?.into_iter().next()?;
        let marked = text.get(finding.start.offset..finding.end.offset);
        let marked = marked.filter(|it| it.len() <= MAX_FAULT_BYTES)?;
        let policies = marked.char_indices().filter(|(at, _)| {
            let mut shorter = text.clone();
            shorter.remove(finding.start.offset + at);
            faults(&shorter).is_ok_and(|it| it.is_empty())
        });
        let kind = |(_, bad_char): (usize, char)| match bad_char {
            _ if bad_char.is_alphabetic() => Self::Letter,
            _ if bad_char.is_numeric() => Self::Digit,
            _ => Self::Other,
        };
        policies.map(kind).min()
    }
}
