//! What the text of an attribute, an element or a YAML scalar may be.

mod build;
mod correction;
mod found;
mod integer;
mod misspelling;
mod pattern;
mod shared;
mod source;
mod test;
mod words;

use std::sync::Arc;

use serde_json::Value as Json;

pub use build::{boolean, flags, instead, integer, matching, one_of, one_of_any_case, text, truth};
pub use correction::lower_case;
pub use found::explain;
pub use integer::{DIGITS, Notation, SIGNED};
pub use pattern::Pattern;
pub use shared::SharedValues;
pub use test::Test;
pub use words::Words;

use super::{Editions, exists_in};
use crate::diagnostic::{Change, Findings, Level, Message, Respelling, Rule, Span};
use crate::rng::Rng;
use correction::Correction;
use source::Source;

/// Ends the search for an unused sample if every sample is taken.
const MAX_NUMBERED_SAMPLES: usize = 10_000;

/// A kind of value: the tests that its text must pass, and what the text means.
///
/// Only the first test that fails is reported, so a chain runs from loose to strict. The length
/// is judged on its own.
#[derive(Clone, Default)]
pub struct Value {
    tests: Vec<Arc<dyn Test>>,
    /// The indexes in `tests` of those that only some editions have.
    limited_tests: Vec<(usize, Editions)>,
    /// How many of the leading tests are errors. Set by `for_edition`.
    errors: usize,
    /// How to fix a text that breaks a rule, where the test itself does not know.
    corrections: Vec<(&'static Rule, Correction)>,
    max_length: Option<MaxLength>,
    trimmed: bool,
    /// Where valid samples come from.
    source: Source,
    /// A source of realistic samples, which is used most of the time.
    usual: Option<Box<Source>>,
    meaning: Meaning,
    alternatives: Vec<Alternative>,
    variants: Vec<(Editions, Value)>,
}

#[derive(Clone, Copy)]
struct MaxLength {
    chars: usize,
    rule: &'static Rule,
}

#[derive(Clone, Copy, Default)]
enum Meaning {
    #[default]
    Text,
    Integer(&'static Notation),
    Custom(fn(&str) -> Option<Json>),
}

/// Another kind of value that is allowed in a value's place, such as a reference to a resource.
#[derive(Clone)]
pub struct Alternative {
    claims: fn(&str) -> bool,
    value: Arc<Value>,
    opaque: bool,
    is_generated: bool,
    editions: Option<Editions>,
}

impl Value {
    /// The value as `edition` has it, without the tests whose rules do not apply there.
    pub fn for_edition(self, edition: &str) -> Self {
        self.for_edition_sharing(edition, &mut SharedValues::default())
    }

    fn for_edition_sharing(mut self, edition: &str, shared: &mut SharedValues) -> Self {
        let mut variants = std::mem::take(&mut self.variants).into_iter();
        if let Some((_, variant)) = variants.find(|(editions, _)| editions.contains(&edition)) {
            return variant.for_edition_sharing(edition, shared);
        }
        for (index, editions) in std::mem::take(&mut self.limited_tests).into_iter().rev() {
            if !editions.contains(&edition) {
                self.tests.remove(index);
            }
        }
        let level = |test: &Arc<dyn Test>| test.rule().level(edition);
        self.tests.retain(|test| level(test).is_some());
        // A warning must never hide an error.
        self.tests
            .sort_by_key(|test| std::cmp::Reverse(level(test)));
        self.errors = self
            .tests
            .partition_point(|test| level(test) == Some(Level::Error));
        for test in &self.tests {
            self.source.avoid(test.avoided());
            if let Some(usual) = &mut self.usual {
                usual.avoid(test.avoided());
            }
        }
        self.max_length = self
            .max_length
            .filter(|max| max.rule.level(edition).is_some());
        self.alternatives
            .retain(|it| exists_in(it.editions, edition));
        for alternative in &mut self.alternatives {
            shared.for_edition(&mut alternative.value, edition);
        }
        self
    }

    /// Reports what is wrong with `text`, and says whether it has no finding. `subject` names the
    /// value's place, as in "`package`".
    #[inline]
    pub fn check(
        &self,
        text: &str,
        span: Span,
        subject: &dyn Fn() -> String,
        findings: &mut Findings,
    ) -> bool {
        self.check_written(text, text, span, subject, findings)
    }

    /// `written` is `text` with any white space that was trimmed off it.
    fn check_written(
        &self,
        written: &str,
        text: &str,
        span: Span,
        subject: &dyn Fn() -> String,
        findings: &mut Findings,
    ) -> bool {
        let text = self.trim(text);
        if let Some(alternative) = self.alternative(text) {
            return alternative
                .value
                .check_written(written, text, span, subject, findings);
        }
        let failed = self.tests.iter().find(|test| !test.passes(text));
        if let Some(test) = failed {
            findings.report(test.rule(), span, || {
                // White space that the value ignores is layout, and stays.
                let new = self
                    .correct(&**test, text)
                    .map(|it| written.replacen(text, &it, 1));
                explain(&**test, &subject(), text)
                    .fix(new.map(|it| Change::Text(Respelling::new(span, written, it))))
            });
        }
        let exceeded = self.max_length.filter(|max| max.is_exceeded_by(text));
        if let Some(max) = exceeded {
            findings.report(max.rule, span, || {
                let (subject, length, max) = (subject(), length_of(text), max.chars);
                Message::new(format!(
                    "{subject} has {length} characters; expected at most {max}"
                ))
            });
        }
        failed.is_none() && exceeded.is_none()
    }

    /// Whether `text` has no finding. Only then may a sample of one value be copied to another.
    pub fn accepts(&self, text: &str) -> bool {
        self.check(
            text,
            Span::default(),
            &String::new,
            &mut Findings::default(),
        )
    }

    /// The text that a cross-field rule may rely on: none if it is in error, or refers to something
    /// outside the file.
    pub fn known<'t>(&self, text: &'t str) -> Option<&'t str> {
        let text = self.trim(text);
        match self.alternative(text) {
            Some(alternative) if alternative.opaque => None,
            Some(alternative) => alternative.value.known(text),
            None => (self.tests[..self.errors]
                .iter()
                .all(|test| test.passes(text)))
            .then_some(text),
        }
    }

    /// What `text` means, for the normal form. Text that has no meaning of this kind stays text.
    pub fn normal(&self, text: &str) -> Json {
        let text = self.trim(text);
        if let Some(alternative) = self.alternative(text) {
            return alternative.value.normal(text);
        }
        let meaning = match self.meaning {
            Meaning::Text => None,
            Meaning::Integer(notation) => notation.exact(text).map(Json::from),
            Meaning::Custom(meaning) => meaning(text),
        };
        meaning.unwrap_or_else(|| text.into())
    }

    /// A text that passes every test.
    pub fn sample(&self, rng: &mut Rng) -> String {
        if !self.alternatives.is_empty()
            && rng.one_in(16)
            && let Some(alternative) = rng.choose(&self.alternatives)
            && alternative.is_generated
        {
            return alternative.value.sample(rng);
        }
        self.plain_sample(rng)
    }

    /// Like `sample`, but never one of the alternatives.
    pub fn plain_sample(&self, rng: &mut Rng) -> String {
        let usual = self.usual.as_deref().filter(|_| !rng.one_in(8));
        let source = usual.unwrap_or(&self.source);
        let Some(max) = self.max_length else {
            return source.sample(rng);
        };
        // Reach a long limit rarely, or such samples would be most of what is generated.
        let at_limit = usual.is_none() && rng.one_in(8.max(max.chars / 16));
        let longest = at_limit.then(|| source.of_length(max.chars, rng));
        let sample = longest.flatten().unwrap_or_else(|| source.sample(rng));
        if max.is_exceeded_by(&sample) {
            return self.source.sample(&mut Rng::new(&[]));
        }
        sample
    }

    /// A valid text that is not `taken`, unless the value has too few to offer.
    pub fn sample_except(&self, taken: impl Fn(&str) -> bool) -> Option<String> {
        let sources = self.usual.as_deref().into_iter().chain([&self.source]);
        sources
            .flat_map(|source| (0..MAX_NUMBERED_SAMPLES).map_while(|n| source.nth(n)))
            .find(|text| !taken(text))
    }

    /// The rules that the value can break.
    pub fn rules(&self) -> Vec<&'static Rule> {
        let mut rules: Vec<_> = self.tests.iter().map(|test| test.rule()).collect();
        rules.extend(self.max_length.map(|max| max.rule));
        rules.extend(self.generated_alternatives().flat_map(Value::rules));
        rules
    }

    /// A text that breaks `rule` and no other.
    pub fn breaking(&self, rule: &Rule, rng: &mut Rng) -> Option<String> {
        let mut ways = Vec::new();
        for test in self.tests.iter().filter(|test| test.rule() == rule) {
            let fits = |text: &String| !self.max_length.is_some_and(|max| max.is_exceeded_by(text));
            ways.extend(test.failing(rng).filter(fits));
        }
        if let Some(max) = self.max_length.filter(|max| max.rule == rule) {
            ways.extend(self.source.of_length(max.chars + 1, rng));
        }
        ways.retain(|text| {
            let text = self.trim(text);
            // A value reports only its first failing test, so that must not be of another rule.
            let failed = self.tests.iter().find(|test| !test.passes(text));
            self.alternative(text).is_none() && failed.is_none_or(|test| test.rule() == rule)
        });
        ways.extend(
            self.generated_alternatives()
                .filter_map(|it| it.breaking(rule, rng)),
        );
        rng.choose(&ways).cloned()
    }

    /// The listed values that a valid file can hold.
    #[cfg(any(test, feature = "fuzzing"))]
    pub fn words(&self) -> Vec<&'static str> {
        let listed = self.tests.iter().flat_map(|test| test.words());
        let mut words: Vec<_> = listed
            .copied()
            .filter(|word| self.known(word).is_some())
            .collect();
        words.extend(self.generated_alternatives().flat_map(Value::words));
        words
    }

    /// The listed values that occur in `text`.
    #[cfg(test)]
    pub fn words_in(&self, text: &str) -> Vec<&'static str> {
        let mut words = self.words();
        words.retain(|word| {
            text.split(words::FLAG_SEPARATOR)
                .any(|part| part.trim() == *word)
        });
        words
    }

    /// `text` without the white space that this kind of value ignores.
    pub fn trim<'t>(&self, text: &'t str) -> &'t str {
        if self.trimmed {
            text.trim_ascii()
        } else {
            text
        }
    }

    fn generated_alternatives(&self) -> impl Iterator<Item = &Value> {
        let generated = self.alternatives.iter().filter(|it| it.is_generated);
        generated.map(|it| &*it.value)
    }

    fn alternative(&self, text: &str) -> Option<&Alternative> {
        self.alternatives.iter().find(|it| (it.claims)(text))
    }
}

impl MaxLength {
    fn is_exceeded_by(self, text: &str) -> bool {
        text.len() > self.chars && length_of(text) > self.chars
    }
}

/// As in Java, Qt and .NET, a character beyond U+FFFF counts as two.
fn length_of(text: &str) -> usize {
    text.encode_utf16().count()
}
