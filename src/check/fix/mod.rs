//! Fixes the findings that have one certain fix, by edits to the text.
//!
//! A rule proposes changes, `snapshot` turns them into edits, and `plan` tries those out. Only the
//! fixes that pass the trial reach a report or a file.

mod plan;
mod snapshot;

use super::{Decoded, Error, Options, Reading, Report};
use crate::diagnostic::{Rule, TextEdit};
use crate::surroundings::Surroundings;
use crate::syntax::limits::MAX_FIXABLE_BYTES;
use plan::Step;

/// A reader may show one syntax error at a time, so a file may need many rounds.
const MAX_ROUNDS: usize = 1000;

/// A manifest after [`fix`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fixed {
    /// The manifest in its own encoding. Only the bytes of the edits differ.
    pub bytes: Vec<u8>,
    /// The rule of each finding that was fixed. It is empty if the bytes are the same.
    pub rules: Vec<&'static Rule>,
    /// The findings that remain, at their places in `bytes`.
    pub report: Report,
    /// Each list of edits applies to the text that the one before it left.
    #[cfg_attr(not(any(test, feature = "fuzzing")), allow(dead_code))]
    pub(crate) edits: Vec<Vec<TextEdit>>,
}

/// Fixes each finding that has one certain fix, and repeats that until none is left.
///
/// A fix that would add an error is left out, though the fix of a syntax error may reveal others.
/// A package, a compiled manifest and a file of more than 2 MiB give [`Error::Unfixable`].
///
/// ```
/// let manifest = br#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
///     installLocation="AUTO"/>"#;
/// let fixed = appmanifest::fix(manifest, &appmanifest::Options::new())?;
/// assert!(fixed.bytes.ends_with(br#"android:installLocation="auto"/>"#));
/// assert_eq!(fixed.rules[0].id(), "android/missing-prefix");
/// assert!(fixed.report.diagnostics.is_empty());
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn fix(bytes: &[u8], options: &Options) -> Result<Fixed, Error> {
    fix_within(bytes, options, Surroundings::new(options, ""))
}

/// Like [`fix`], for a manifest with files around it.
pub fn fix_within(
    bytes: &[u8],
    options: &Options,
    surroundings: Surroundings,
) -> Result<Fixed, Error> {
    #[cfg(feature = "packages")]
    if super::Opened::of_bytes(bytes, options).is_some() {
        return Err(Error::PACKAGE_IS_UNFIXABLE);
    }
    let (mut bytes, mut rules, mut edits) = (bytes.to_vec(), Vec::new(), Vec::new());
    let mut rounds = 0;
    let report = loop {
        let decoded = Decoded::new(&bytes, options, surroundings);
        decoded.ensure_fixable()?;
        let mut reading = decoded.read().check()?;
        let Some(step) = reading.plan_fixes().filter(|_| rounds < MAX_ROUNDS) else {
            break reading.into_report();
        };
        drop(reading);
        drop(decoded);
        bytes = step.snapshot.bytes;
        rules.extend(step.rules);
        edits.extend(step.edits);
        rounds += 1;
    };
    Ok(Fixed {
        bytes,
        rules,
        report,
        edits,
    })
}

impl Error {
    #[cfg(feature = "packages")]
    pub(crate) const PACKAGE_IS_UNFIXABLE: Self =
        Self::Unfixable("a package is not fixed; fix the manifest that it is built from");
}

impl Decoded<'_> {
    fn ensure_fixable(&self) -> Result<(), Error> {
        if self.compiled.is_some() {
            let reason = "a compiled manifest is not fixed; fix the text that it is built from";
            return Err(Error::Unfixable(reason));
        }
        if self.bytes.len() > MAX_FIXABLE_BYTES {
            return Err(Error::Unfixable("a file of more than 2 MiB is not fixed"));
        }
        Ok(())
    }
}

impl Reading<'_> {
    /// Like `into_report`, with the edits that fix findings. For a reading that has been checked,
    /// of a manifest that is a file of its own.
    pub fn into_report_with_fixes(mut self) -> Report {
        self.plan_fixes();
        self.into_report()
    }

    /// Gives each finding the edits that pass the trial, and returns the file with them applied.
    fn plan_fixes(&mut self) -> Option<Step> {
        let has_fix = self
            .findings
            .kept
            .iter()
            .any(|it| !it.message.fix.is_empty());
        if !has_fix || self.decoded.ensure_fixable().is_err() {
            return None;
        }
        let (fixes, step) = plan::plan(self)?;
        for fix in fixes {
            self.findings.kept[fix.finding].edits = fix.edits;
        }
        Some(step)
    }
}
