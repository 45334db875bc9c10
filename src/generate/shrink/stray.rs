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
pub enum Stray {
    Letter,
    Digit,
    Other,
}

impl Stray {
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
        let fault = faults(&text).ok()?.into_iter().next()?;
        let marked = text.get(fault.start.offset..fault.end.offset);
        let marked = marked.filter(|it| it.len() <= MAX_FAULT_BYTES)?;
        let strays = marked.char_indices().filter(|(at, _)| {
            let mut mended = text.clone();
            mended.remove(fault.start.offset + at);
            faults(&mended).is_ok_and(|it| it.is_empty())
        });
        let kind = |(_, stray): (usize, char)| match stray {
            _ if stray.is_alphabetic() => Self::Letter,
            _ if stray.is_numeric() => Self::Digit,
            _ => Self::Other,
        };
        strays.map(kind).min()
    }
}
