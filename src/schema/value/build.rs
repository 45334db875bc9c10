//! The builder functions with which tables describe values.

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde_json::Value as Json;

use super::integer::{IsInteger, MultipleOf, Numbers, Within};
use super::pattern::Matches;
use super::test::Satisfies;
use super::words::{Avoids, Flags, OneOf, Words};
use super::{Alternative, MaxLength, Meaning, Notation, Pattern, Source, Test, Value};
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::Editions;

/// Any text.
pub fn text() -> Value {
    Value::default()
}

/// Text that `pattern` matches as a whole.
pub fn matching(pattern: &'static Pattern, rule: &'static Rule) -> Value {
    text().matching(pattern, rule)
}

/// One of a closed list.
pub fn one_of(words: Words, rule: &'static Rule) -> Value {
    text().one_of(words, rule)
}

/// One of a closed list, in any letter case. The normal form has the listed spelling in lower case.
pub fn one_of_any_case(words: Words, rule: &'static Rule) -> Value {
    let test = OneOf {
        words,
        rule,
        any_case: true,
    };
    let lower_case = |text: &str| Some(text.to_ascii_lowercase().into());
    text().test(test).such_as(words).meaning(lower_case)
}

/// `true` or `false`.
pub fn boolean(rule: &'static Rule) -> Value {
    one_of(&["true", "false"], rule).meaning(truth)
}

/// The meaning of a boolean in any of its usual spellings.
pub fn truth(text: &str) -> Option<Json> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "1" => Some(true.into()),
        "false" | "0" => Some(false.into()),
        _ => None,
    }
}

/// One or more of `words`, joined by `|`.
pub fn flags(words: Words, rule: &'static Rule) -> Value {
    let mut value = text().test(Flags { words, rule }).meaning(Flags::meaning);
    value.source = Source::Flags(words);
    value
}

/// An integer written in `notation`.
pub fn integer(notation: &'static Notation, rule: &'static Rule) -> Value {
    let mut value = text().test(IsInteger { notation, rule });
    value.source = Source::Integer(Numbers::all(notation));
    value.meaning = Meaning::Integer(notation);
    value
}

/// An alternative: text for which `claims` holds is checked as `value` instead. `claims` must hold
/// for all samples of `value`, valid or not, and for no valid sample of the main value.
pub fn instead(claims: fn(&str) -> bool, value: impl Into<Arc<Value>>) -> Alternative {
    Alternative {
        claims,
        value: value.into(),
        opaque: false,
        is_generated: true,
        editions: None,
    }
}

impl Alternative {
    /// The text refers to something outside the file, so cross-field rules ignore it.
    pub fn opaque(mut self) -> Self {
        self.opaque = true;
        self
    }

    /// The text is accepted, but is too new or too odd for generated manifests.
    pub fn never_generated(mut self) -> Self {
        self.is_generated = false;
        self
    }

    pub fn only(mut self, editions: Editions) -> Self {
        self.editions = Some(editions);
        self
    }
}

impl Value {
    /// Adds a test. Its failing samples must pass the tests before it.
    pub fn test(mut self, test: impl Test + 'static) -> Self {
        self.tests.push(Arc::new(test));
        self
    }

    /// Adds a test that is a plain function. `complaint` follows "`x` is `y`; ", and `wrong` holds
    /// texts that fail it and pass the tests before it.
    pub fn satisfying(
        self,
        passes: fn(&str) -> bool,
        complaint: &'static str,
        wrong: Words,
        rule: &'static Rule,
    ) -> Self {
        self.test(Satisfies {
            passes,
            complaint,
            wrong,
            rule,
        })
    }

    /// Limits the test that was added last to `editions`, of those in which its rule applies.
    pub fn only_in(mut self, editions: Editions) -> Self {
        self.limited_tests
            .extend(self.tests.len().checked_sub(1).map(|last| (last, editions)));
        self
    }

    pub fn not_empty(self, rule: &'static Rule) -> Self {
        self.satisfying(|text| !text.is_empty(), "expected a value", &[""], rule)
    }

    /// Adds a test against `pattern`, which also supplies the valid samples.
    pub fn matching(self, pattern: &'static Pattern, rule: &'static Rule) -> Self {
        self.test(Matches { pattern, rule }).like(pattern)
    }

    /// Adds a test against `words`, which also supply the valid samples.
    pub fn one_of(self, words: Words, rule: &'static Rule) -> Self {
        let test = OneOf {
            words,
            rule,
            any_case: false,
        };
        self.test(test).such_as(words)
    }

    /// Each of `words` breaks `rule`. `reason` follows "`x` is `y`, which ".
    pub fn avoiding(self, words: Words, reason: &'static str, rule: &'static Rule) -> Self {
        self.test(Avoids {
            words,
            reason,
            rule,
        })
    }

    /// Limits an integer to `range`.
    pub fn within(mut self, range: RangeInclusive<i64>, rule: &'static Rule) -> Self {
        let outer = self.source.numbers();
        self.source = Source::Integer(outer.within(&range));
        self.test(Within { outer, range, rule })
    }

    /// Limits an integer to the multiples of `step`.
    pub fn multiple_of(mut self, step: i64, rule: &'static Rule) -> Self {
        let numbers = self.source.numbers().stepping(step);
        self.source = Source::Integer(numbers);
        self.test(MultipleOf { numbers, rule })
    }

    /// Limits the length, in characters.
    pub fn max_length(mut self, chars: usize, rule: &'static Rule) -> Self {
        self.max_length = Some(MaxLength { chars, rule });
        self
    }

    /// White space around the text is ignored.
    pub fn trimmed(mut self) -> Self {
        self.trimmed = true;
        self
    }

    /// Sets the function that converts the text for the normal form.
    pub fn meaning(mut self, meaning: fn(&str) -> Option<Json>) -> Self {
        self.meaning = Meaning::Custom(meaning);
        self
    }

    /// Adds an alternative. A text is checked by the first alternative that claims it.
    pub fn or(mut self, alternative: Alternative) -> Self {
        // There are seldom more than two, and spare capacity would slow start-up.
        self.alternatives.reserve_exact(1);
        self.alternatives.push(alternative);
        self
    }

    /// The alternatives so far are accepted, but not generated.
    pub fn sampled_plainly(mut self) -> Self {
        for alternative in &mut self.alternatives {
            alternative.is_generated = false;
        }
        self
    }

    /// In `editions`, `value` replaces this one, with everything that is added to it.
    pub fn but_in(mut self, editions: Editions, value: Value) -> Self {
        self.variants.push((editions, value));
        self
    }

    /// Valid samples come from `pattern`, which tests nothing.
    pub fn like(mut self, pattern: &'static Pattern) -> Self {
        self.source = Source::Pattern(pattern);
        self
    }

    /// Valid samples come from `words`, which test nothing.
    pub fn such_as(mut self, words: Words) -> Self {
        self.source = Source::words(words);
        self
    }

    /// Seven of eight valid samples come from `words`, which are what real files have.
    pub fn usually(mut self, words: Words) -> Self {
        self.usual = Some(Box::new(Source::words(words)));
        self
    }

    /// Like `usually`, from a pattern.
    pub fn usually_like(mut self, pattern: &'static Pattern) -> Self {
        self.usual = Some(Box::new(Source::Pattern(pattern)));
        self
    }

    /// Valid samples come from a function.
    pub fn sampled_by(mut self, sample: fn(&mut Rng) -> String) -> Self {
        self.source = Source::Custom(sample);
        self
    }
}
