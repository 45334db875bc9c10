//! A test for misspelt names from an open list.

use super::words::pick_word;
use super::{Test, Value, Words};
use crate::diagnostic::{Message, Rule};
use crate::rng::Rng;

struct NoMisspelling {
    meant: fn(&str) -> Option<String>,
    complaint: &'static str,
    wrong: Words,
    rule: &'static Rule,
}

impl Value {
    /// For an open list: any name passes, except one for which `meant` knows the right spelling.
    /// `complaint` follows "`x` is `y`, which ", and `wrong` holds such names.
    pub fn spelt_right(
        self,
        meant: fn(&str) -> Option<String>,
        complaint: &'static str,
        wrong: Words,
        rule: &'static Rule,
    ) -> Self {
        self.test(NoMisspelling {
            meant,
            complaint,
            wrong,
            rule,
        })
    }
}

impl Test for NoMisspelling {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        (self.meant)(text).is_none()
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let meant = (self.meant)(text).unwrap_or_default();
        Message::new(format!("{found}, which {}", self.complaint))
            .help(format!("did you mean `{meant}`?"))
    }

    fn correct(&self, text: &str) -> Option<String> {
        (self.meant)(text).filter(|it| it.eq_ignore_ascii_case(text))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        pick_word(self.wrong, rng)
    }
}
