//! Regular expressions, read both ways: to match text and to produce it.

use std::sync::OnceLock;

use regex::Regex;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};

use super::Test;
use super::words::{Words, pick_word};
use crate::diagnostic::{Message, Rule};
use crate::rng::Rng;

/// The characters that samples use where a class has more than ASCII.
const OTHER_SCRIPTS: [char; 6] = ['é', 'ß', 'Ж', 'ש', '漢', '🙂'];

/// A regular expression for a whole text. It is compiled when first used, so declare it `static`.
///
/// Unicode tables are left out for the sake of start-up time: write `[0-9]`, not `\d`.
pub struct Pattern {
    expression: &'static str,
    description: &'static str,
    wrong: Words,
    never: &'static str,
    regex: OnceLock<Regex>,
    shape: OnceLock<Shape>,
}

impl Pattern {
    /// `description` completes the message "expected …".
    pub const fn new(expression: &'static str, description: &'static str) -> Self {
        Self {
            expression,
            description,
            wrong: &[],
            never: "",
            regex: OnceLock::new(),
            shape: OnceLock::new(),
        }
    }

    /// A pattern that only produces samples.
    pub const fn samples(expression: &'static str) -> Self {
        Self::new(expression, "")
    }

    /// Texts that do not match, for the mutator.
    pub const fn wrong(mut self, wrong: Words) -> Self {
        self.wrong = wrong;
        self
    }

    /// Characters that prevent a match wherever they are inserted, for the mutator.
    pub const fn never(mut self, characters: &'static str) -> Self {
        self.never = characters;
        self
    }

    pub fn matches(&self, text: &str) -> bool {
        let compile = || Regex::new(&format!("^(?s:{})$", self.expression));
        let regex = self
            .regex
            .get_or_init(|| compile().expect("a table's pattern is valid"));
        regex.is_match(text)
    }

    /// A text that matches. If `rng` has no bytes, it is the shortest along the first alternatives.
    pub fn sample(&self, rng: &mut Rng) -> String {
        self.draw(rng).text
    }

    /// A match of exactly `length` characters, if the pattern has an unbounded run to pad.
    pub(super) fn of_length(&self, length: usize, rng: &mut Rng) -> Option<String> {
        let mut drawn = self.draw(rng);
        if drawn.run.is_none() || drawn.text.chars().count() > length {
            drawn = self.draw(&mut Rng::new(&[]));
        }
        let missing = length.checked_sub(drawn.text.chars().count())?;
        let (offset, chars) = drawn.run?;
        let filler = rng.choose(&plain(chars))?.to_string().repeat(missing);
        drawn.text.insert_str(offset, &filler);
        Some(drawn.text)
    }

    /// A different match for every `n`, if the pattern has an unbounded run to encode `n` in.
    pub(super) fn nth(&self, mut n: usize) -> Option<String> {
        let Drawn { mut text, run, .. } = self.draw(&mut Rng::new(&[]));
        let (offset, chars) = run?;
        let digits = Some(plain(chars)).filter(|digits| !digits.is_empty())?;
        while n > 0 {
            n -= 1;
            text.insert(offset, digits[n % digits.len()]);
            n /= digits.len();
        }
        Some(text)
    }

    fn draw(&self, rng: &mut Rng) -> Drawn<'_> {
        let parse = || regex_syntax::parse(self.expression).expect("a table's pattern is valid");
        let mut drawn = Drawn {
            is_odd: rng.one_in(4),
            ..Drawn::default()
        };
        self.shape
            .get_or_init(|| Shape::of(&parse()))
            .draw(&mut drawn, rng);
        drawn
    }
}

/// The characters of a class that are safe to repeat: no platform trims or unescapes them.
fn plain(chars: &[char]) -> Vec<char> {
    chars
        .iter()
        .copied()
        .filter(char::is_ascii_alphanumeric)
        .collect()
}

/// The lower-case alphabet if a class has it, or else its letters and digits, or else all of it.
fn ordinary(chars: &[char]) -> &[char] {
    if chars.get(25) == Some(&'z') {
        return &chars[..26];
    }
    match chars.partition_point(char::is_ascii_alphanumeric) {
        0 => chars,
        count => &chars[..count],
    }
}

/// A pattern in the form that samples are drawn from.
enum Shape {
    Literal(String),
    Class(Vec<char>),
    Repeat {
        shape: Box<Shape>,
        min: usize,
        max: Option<usize>,
    },
    Sequence(Vec<Shape>),
    Choice(Vec<Shape>),
}

#[derive(Default)]
struct Drawn<'p> {
    text: String,
    /// The end of the last unbounded run of one class, and that class.
    run: Option<(usize, &'p [char])>,
    /// Whether to draw on the whole of each class, and not only on its `ordinary` part.
    is_odd: bool,
}

impl Shape {
    fn of(hir: &Hir) -> Self {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => Self::Sequence(Vec::new()),
            HirKind::Literal(literal) => Self::Literal(String::from_utf8_lossy(&literal.0).into()),
            HirKind::Class(Class::Unicode(class)) => Self::class(class),
            HirKind::Class(Class::Bytes(class)) => {
                Self::class(&class.to_unicode_class().unwrap_or_else(ClassUnicode::empty))
            }
            HirKind::Repetition(repetition) => Self::Repeat {
                shape: Box::new(Self::of(&repetition.sub)),
                min: repetition.min as usize,
                max: repetition.max.map(|max| max as usize),
            },
            HirKind::Capture(capture) => Self::of(&capture.sub),
            HirKind::Concat(parts) => Self::Sequence(parts.iter().map(Self::of).collect()),
            HirKind::Alternation(parts) => Self::Choice(parts.iter().map(Self::of).collect()),
        }
    }

    /// Letters come first, so that the smallest sample is a readable one.
    fn class(class: &ClassUnicode) -> Self {
        let punctuation = (' '..='~').filter(|c| !c.is_ascii_alphanumeric());
        let letters = ('a'..='z').chain('A'..='Z').chain('0'..='9');
        let usable = letters.chain(punctuation).chain(OTHER_SCRIPTS);
        let in_class = |c: &char| {
            class
                .iter()
                .any(|range| (range.start()..=range.end()).contains(c))
        };
        Self::Class(usable.filter(in_class).collect())
    }

    fn draw<'p>(&'p self, drawn: &mut Drawn<'p>, rng: &mut Rng) {
        match self {
            Self::Literal(text) => drawn.text.push_str(text),
            Self::Class(chars) if drawn.is_odd => drawn.text.extend(rng.choose(chars)),
            Self::Class(chars) => drawn.text.extend(rng.choose(ordinary(chars))),
            Self::Sequence(parts) => parts.iter().for_each(|part| part.draw(drawn, rng)),
            Self::Choice(parts) => rng
                .choose(parts)
                .into_iter()
                .for_each(|it| it.draw(drawn, rng)),
            Self::Repeat { shape, min, max } => {
                let usual_extra = if matches!(**shape, Self::Class(_)) {
                    7
                } else {
                    2
                };
                let times = match max {
                    Some(max) if rng.one_in(8) => *max,
                    Some(max) => min + rng.below(1 + (max - min).min(usual_extra)),
                    None => min + rng.below(1 + usual_extra),
                };
                (0..times).for_each(|_| shape.draw(drawn, rng));
                if let (Self::Class(chars), None) = (&**shape, max) {
                    drawn.run = Some((drawn.text.len(), chars));
                }
            }
        }
    }
}

pub struct Matches {
    pub pattern: &'static Pattern,
    pub rule: &'static Rule,
}

impl Test for Matches {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        self.pattern.matches(text)
    }

    fn message(&self, found: &str, _: &str) -> Message {
        Message::new(format!("{found}; expected {}", self.pattern.description))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let spoilers: Vec<char> = self.pattern.never.chars().collect();
        if let Some(&spoiler) = rng.choose(&spoilers)
            && (self.pattern.wrong.is_empty() || rng.one_in(2))
        {
            let mut chars: Vec<char> = self.pattern.sample(rng).chars().collect();
            if chars.len() >= 2 {
                chars.insert(1 + rng.below(chars.len() - 1), spoiler);
                return Some(chars.into_iter().collect());
            }
        }
        pick_word(self.pattern.wrong, rng)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::rng::seeded_bytes;

    static DOTTED: Pattern = Pattern::samples(r"[a-z][a-z0-9]*(\.[^./]{1,3}|-x)+");

    #[test]
    fn samples_match_and_have_the_length_asked_for() {
        for seed in 0..200 {
            let bytes = seeded_bytes(seed, 64);
            let rng = &mut Rng::new(&bytes);
            assert!(DOTTED.matches(&DOTTED.sample(rng)));
            let long = DOTTED.of_length(9, rng).unwrap();
            assert!(DOTTED.matches(&long) && long.chars().count() == 9, "{long}");
        }
    }

    #[test]
    fn numbered_samples_match_and_differ() {
        let samples: BTreeSet<_> = (0..2000).map(|n| DOTTED.nth(n).unwrap()).collect();
        assert_eq!(samples.len(), 2000);
        assert!(samples.iter().all(|sample| DOTTED.matches(sample)));
    }

    #[test]
    fn only_the_whole_text_matches() {
        assert!(!DOTTED.matches("a.b/") && !DOTTED.matches("/a.b") && !DOTTED.matches("a-x\n"));
    }
}
