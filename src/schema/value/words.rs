//! Tests against lists of words.

use serde_json::Value as Json;

use super::Test;
use crate::diagnostic::{Fault, Rule, alternatives, quoted};
use crate::dice::Dice;

pub type Words = &'static [&'static str];

pub const FLAG_SEPARATOR: char = '|';

pub fn pick_word(words: &[&str], dice: &mut Dice) -> Option<String> {
    dice.choose(words).map(|&word| word.to_owned())
}

/// What a slip of the hand makes of one of `words`, as long as that is none of them.
fn near_miss(words: Words, any_case: bool, dice: &mut Dice) -> Option<String> {
    let word = dice.choose(words)?;
    let mut misses = vec![
        format!("{word}x"),
        format!("x{word}"),
        "unlisted".to_owned(),
    ];
    if !any_case && word.len() > 1 {
        let mut chars = word.chars();
        let last = chars.next_back()?;
        let flipped = match last.is_ascii_lowercase() {
            true => last.to_ascii_uppercase(),
            false => last.to_ascii_lowercase(),
        };
        misses.push(format!("{}{flipped}", chars.as_str()));
    }
    misses.retain(|miss| !words.contains(&miss.as_str()));
    dice.choose(&misses).cloned()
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

    fn fault(&self, found: &str, text: &str) -> Fault {
        let words = self.words.iter().copied();
        let expected = alternatives(words.clone());
        Fault::new(format!("{found}; expected {expected}")).suggest(text, words)
    }

    fn failing(&self, dice: &mut Dice) -> Option<String> {
        near_miss(self.words, self.any_case, dice)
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

    fn fault(&self, found: &str, _: &str) -> Fault {
        Fault::new(format!("{found}, which {}", self.reason))
    }

    fn failing(&self, dice: &mut Dice) -> Option<String> {
        pick_word(self.words, dice)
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

    pub fn sample(words: Words, dice: &mut Dice) -> String {
        let mut chosen = words.to_vec();
        dice.shuffle(&mut chosen);
        chosen.truncate(1 + dice.below(3));
        chosen.join(if dice.one_in(8) { " | " } else { "|" })
    }
}

impl Test for Flags {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        self.first_unlisted(text).is_none()
    }

    fn fault(&self, found: &str, text: &str) -> Fault {
        let flag = self.first_unlisted(text).unwrap_or(text);
        let words = self.words.iter().copied();
        let expected = alternatives(words.clone());
        let culprit = match flag == text {
            true => String::new(),
            false => format!(", in which {} is no flag", quoted(flag)),
        };
        Fault::new(format!(
            "{found}{culprit}; expected {expected}, joined by `|`"
        ))
        .suggest(flag, words)
    }

    fn failing(&self, dice: &mut Dice) -> Option<String> {
        let miss = near_miss(self.words, false, dice)?;
        let valid = dice.choose(self.words)?;
        Some(match dice.below(3) {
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
