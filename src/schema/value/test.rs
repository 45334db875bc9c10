//! The trait for a test on the text of a value.

use super::words::{Words, pick_word};
use crate::diagnostic::{Message, Rule};
use crate::rng::Rng;

/// One thing that the text of a value must satisfy.
pub trait Test: Send + Sync {
    fn rule(&self) -> &'static Rule;

    fn passes(&self, text: &str) -> bool;

    /// Why `text` fails. The message starts with `found`, which reads like "`type` is `exe`".
    fn message(&self, found: &str, text: &str) -> Message;

    /// The text that was certainly meant by one that fails.
    fn correct(&self, _text: &str) -> Option<String> {
        None
    }

    /// A text that is built to fail this test.
    fn failing(&self, rng: &mut Rng) -> Option<String>;

    /// The values that the test lists.
    #[cfg(any(test, feature = "fuzzing"))]
    fn words(&self) -> Words {
        &[]
    }

    /// The values that the test refuses by name. A list of samples leaves them out.
    fn avoided(&self) -> Words {
        &[]
    }
}

pub struct Satisfies {
    pub passes: fn(&str) -> bool,
    pub complaint: &'static str,
    pub wrong: Words,
    pub rule: &'static Rule,
}

impl Test for Satisfies {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        (self.passes)(text)
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(format!("{found}; {}", self.complaint))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        pick_word(self.wrong, rng)
    }
}
