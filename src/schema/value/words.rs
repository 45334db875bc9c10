//! Tests against lists of words.

use serde_json::Value as Json;

use super::Test;
use crate::diagnostic::{Message, Rule, alternatives, in_other_case, quoted};
use crate::rng::Rng;

pub type Words = &'static [&'static str];

pub const FLAG_SEPARATOR: char = '|';

pub fn pick_word(words: &[&str], rng: &mut Rng) -> Option<String> {
    rng.choose(words).map(|&word| word.to_owned())
}

/// One of `words` with a typo in it, unless that gives another of them.
fn near_miss(words: Words, any_case: bool, rng: &mut Rng) -> Option<String> {
    let word = rng.choose(words)?;
    let mut misses = vec![
        format!("{word}x"),
        format!("x{word}"),
        "unlisted".to_owned(),
    ];
    if !any_case && word.len() > 1 {
        let mut chars = word.chars();
        let last = chars.next_back()?;
        let flipped = if last.is_ascii_lowercase() {
            last.to_ascii_uppercase()
        } else {
            last.to_ascii_lowercase()
        };
        misses.push(format!("{}{flipped}", chars.as_str()));
    }
    misses.retain(|miss| !words.contains(&miss.as_str()));
    rng.choose(&misses).cloned()
}

pub struct OneOf {
    pub words: Words,
    pub any_case: bool,
    pub rule: &'static Rule,
}

impl Test for OneOf {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        let is_text = |word: &&str| word.eq_ignore_ascii_case(text);
        self.words.contains(&text) || (self.any_case && self.words.iter().any(is_text))
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let words = self.words.iter().copied();
        let expected = alternatives(words.clone());
        Message::new(format!("{found}; expected {expected}")).suggest(text, words)
    }

    fn correct(&self, text: &str) -> Option<String> {
        in_other_case(text, self.words.iter().copied()).map(str::to_owned)
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        near_miss(self.words, self.any_case, rng)
    }

    #[cfg(any(test, feature = "fuzzing"))]
    fn words(&self) -> Words {
        self.words
    }
}

pub struct Avoids {
    pub words: Words,
    pub reason: &'static str,
    pub rule: &'static Rule,
}

impl Test for Avoids {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        !self.words.contains(&text)
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(format!("{found}, which {}", self.reason))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        pick_word(self.words, rng)
    }

    fn avoided(&self) -> Words {
        self.words
    }
}

pub struct Flags {
    pub words: Words,
    pub rule: &'static Rule,
}

impl Flags {
    fn split(text: &str) -> impl Iterator<Item = &str> {
        text.split(FLAG_SEPARATOR).map(str::trim_ascii)
    }

    fn first_unlisted<'t>(&self, text: &'t str) -> Option<&'t str> {
        Self::split(text).find(|flag| !self.words.contains(flag))
    }

    pub fn meaning(text: &str) -> Option<Json> {
        Some(Self::split(text).collect())
    }

    pub fn sample(words: Words, rng: &mut Rng) -> String {
        let mut chosen = words.to_vec();
        rng.shuffle(&mut chosen);
        chosen.truncate(1 + rng.below(3));
        chosen.join(if rng.one_in(8) { " | " } else { "|" })
    }
}

impl Test for Flags {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        self.first_unlisted(text).is_none()
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let flag = self.first_unlisted(text).unwrap_or(text);
        let words = self.words.iter().copied();
        let expected = alternatives(words.clone());
        let culprit = if flag == text {
            String::new()
        } else {
            format!(", in which {} is no flag", quoted(flag))
        };
        Message::new(format!(
            "{found}{culprit}; expected {expected}, joined by `|`"
        ))
        .suggest(flag, words)
    }

    fn correct(&self, text: &str) -> Option<String> {
        let correct = |part: &str| {
            let flag = part.trim_ascii();
            Some(part.replacen(flag, in_other_case(flag, self.words.iter().copied())?, 1))
        };
        let parts: Option<Vec<_>> = text.split(FLAG_SEPARATOR).map(correct).collect();
        Some(parts?.join("|"))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let miss = near_miss(self.words, false, rng)?;
        let valid = rng.choose(self.words)?;
        Some(match rng.below(3) {
            0 => miss,
            1 => format!("{valid}|{miss}"),
            _ => format!("{valid},{valid}"),
        })
    }

    #[cfg(any(test, feature = "fuzzing"))]
    fn words(&self) -> Words {
        self.words
    }
}
