//! Integers: how they are written, and tests on their size.

use std::num::IntErrorKind;
use std::ops::RangeInclusive;

use super::Test;
use super::words::{Words, pick_word};
use crate::diagnostic::{Message, Rule};
use crate::rng::Rng;

/// A way to write integers.
pub struct Notation {
    /// Completes the message "expected …".
    pub description: &'static str,
    /// Gives the nearest `i64` for a number that is too large for one.
    pub parse: fn(&str) -> Option<i64>,
    pub spell: fn(i64, &mut Rng) -> String,
    /// The numbers to take samples from.
    pub range: RangeInclusive<i64>,
    /// Texts that `parse` refuses.
    pub wrong: Words,
}

/// Decimal digits with no sign.
pub static DIGITS: Notation = Notation {
    description: "a whole number, 0 or more",
    parse: |text| decimal(text).filter(|_| !text.starts_with(['+', '-'])),
    spell: |number, _| number.to_string(),
    range: 0..=i32::MAX as i64,
    wrong: &["one", "1.5", "-1", "1 2", "12x"],
};

/// Decimal digits, after a sign or none.
pub static SIGNED: Notation = Notation {
    description: "a whole number",
    parse: decimal,
    spell: |number, _| number.to_string(),
    range: i32::MIN as i64..=i32::MAX as i64,
    wrong: &["one", "1.5", "--1", "1 2", "12x"],
};

fn decimal(text: &str) -> Option<i64> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    match text.parse::<i64>().map_err(|error| *error.kind()) {
        Ok(number) => Some(number),
        Err(IntErrorKind::PosOverflow) => Some(i64::MAX),
        Err(IntErrorKind::NegOverflow) => Some(i64::MIN),
        Err(_) => None,
    }
}

impl Notation {
    /// The number that `text` spells, unless it is too large to hold.
    pub(super) fn exact(&self, text: &str) -> Option<i64> {
        (self.parse)(text).filter(|&number| number != i64::MAX && number != i64::MIN)
    }
}

/// The multiples of `step` from `min` to `max`.
#[derive(Clone, Copy)]
pub struct Numbers {
    notation: &'static Notation,
    min: i64,
    max: i64,
    step: i64,
}

impl Numbers {
    pub fn all(notation: &'static Notation) -> Self {
        Self {
            notation,
            min: *notation.range.start(),
            max: *notation.range.end(),
            step: 1,
        }
    }

    pub fn within(self, range: &RangeInclusive<i64>) -> Self {
        Self {
            min: self.min.max(*range.start()),
            max: self.max.min(*range.end()),
            ..self
        }
    }

    pub fn stepping(self, step: i64) -> Self {
        Self { step, ..self }
    }

    pub fn sample(self, rng: &mut Rng) -> String {
        let number = self.number(rng);
        (self.notation.spell)(number, rng)
    }

    pub fn nth(self, n: usize) -> Option<String> {
        let number = (self.first().max(0) + n as i64) * self.step;
        (number <= self.max).then(|| number.to_string())
    }

    /// The smallest number, in steps.
    fn first(self) -> i64 {
        -(-self.min).div_euclid(self.step)
    }

    fn number(self, rng: &mut Rng) -> i64 {
        let (first, last) = (self.first(), self.max.div_euclid(self.step));
        let steps = match rng.below(12) {
            0..=8 => rng.between(first.max(0), first.max(0) + 40).min(last),
            9 => first,
            10 => last,
            _ => rng.between(first, last),
        };
        steps * self.step
    }
}

pub struct IsInteger {
    pub notation: &'static Notation,
    pub rule: &'static Rule,
}

impl Test for IsInteger {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        (self.notation.parse)(text).is_some()
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(format!("{found}; expected {}", self.notation.description))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        pick_word(self.notation.wrong, rng)
    }
}

pub struct Within {
    /// What the earlier tests let through.
    pub outer: Numbers,
    pub range: RangeInclusive<i64>,
    pub rule: &'static Rule,
}

impl Test for Within {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        (self.outer.notation.parse)(text).is_none_or(|number| self.range.contains(&number))
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(match (*self.range.start(), *self.range.end()) {
            (min, i64::MAX) => format!("{found}; expected {min} or more"),
            (i64::MIN, max) => format!("{found}; expected at most {max}"),
            (min, max) => format!("{found}; expected {min} to {max}"),
        })
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let Numbers { min, max, step, .. } = self.outer;
        let below = self.range.start().checked_sub(step);
        let above = self.range.end().checked_add(step);
        let outside = below.into_iter().chain(above);
        let outside: Vec<i64> = outside.filter(|it| (min..=max).contains(it)).collect();
        let number = *rng.choose(&outside)?;
        Some((self.outer.notation.spell)(number, rng))
    }
}

pub struct MultipleOf {
    pub numbers: Numbers,
    pub rule: &'static Rule,
}

impl Test for MultipleOf {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        let Numbers { notation, step, .. } = self.numbers;
        if let Some(number) = notation.exact(text) {
            return number % step == 0;
        }
        // A decimal number that is too large to hold is divided digit by digit.
        let digits = text.chars().filter_map(|c| c.to_digit(10));
        let remainder = digits.fold(0, |rest, digit| (rest * 10 + i64::from(digit)) % step);
        decimal(text).is_none() || remainder == 0
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(format!(
            "{found}; expected a multiple of {}",
            self.numbers.step
        ))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let multiple = self.numbers.number(rng);
        let beside = multiple + if multiple < self.numbers.max { 1 } else { -1 };
        Some((self.numbers.notation.spell)(beside, rng))
    }
}
