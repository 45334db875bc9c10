//! Finds the one text that an invalid value was certainly meant to be.

use super::found::placeholder_in;
use super::{Test, Value};
use crate::diagnostic::bare;

/// Gives the right spelling of a text, where that is certain.
pub type Correction = fn(&str) -> Option<String>;

/// For a value in which letter case means nothing to the author.
pub fn lower_case(text: &str) -> Option<String> {
    Some(text.to_ascii_lowercase())
}

impl Value {
    /// Adds a correction for the rule of the last test. Its result is only used if it passes.
    pub fn fixed_by(mut self, correct: Correction) -> Self {
        self.corrections
            .extend(self.tests.last().map(|test| (test.rule(), correct)));
        self
    }

    /// The correction of `text`, which fails `test`.
    pub(super) fn correct(&self, test: &dyn Test, text: &str) -> Option<String> {
        let bare = bare(text);
        let corrections = self.corrections.iter().filter(|it| it.0 == test.rule());
        let mut candidates = [Some(bare.to_owned()), test.correct(bare)]
            .into_iter()
            .chain(corrections.map(|(_, correct)| correct(bare)))
            .flatten();
        let passes = |it: &String| test.passes(it) || self.alternative(it).is_some();
        let correct = candidates.find(|it| !it.is_empty() && it != text && passes(it))?;
        // Nobody can tell what a template's placeholder will bring.
        placeholder_in(text).is_none().then_some(correct)
    }
}
