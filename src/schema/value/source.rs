//! Where the valid samples of a value come from.

use super::integer::{Numbers, SIGNED};
use super::pattern::Pattern;
use super::words::{Flags, Words};
use crate::rng::Rng;

/// Most free text is one of these.
const PLAIN_TEXTS: [&str; 6] = [
    "sample",
    "Notes",
    "Radio",
    "main",
    "Photo Viewer",
    "example",
];

/// Other free text starts and ends with one of these. None is a number, a keyword or a marker.
const WORDS: [&str; 12] = [
    "sample",
    "Radio",
    "notes",
    "Größe",
    "Привет",
    "設定",
    "مرحبا",
    "שלום",
    "नमस्ते",
    "café",
    "a🙂z",
    "x",
];

/// Free text is joined by these. Most need escaping in XML or YAML.
const JOINTS: [&str; 16] = [
    " ", " ", " ", " & ", " < ", " > ", "\"", "'", "]]>", ": ", " #", "\t", "\n", "\r\n", "&amp;",
    "  ",
];

#[derive(Clone, Default)]
pub enum Source {
    #[default]
    FreeText,
    Pattern(&'static Pattern),
    Words {
        words: Words,
        except: Vec<Words>,
    },
    Flags(Words),
    Integer(Numbers),
    Custom(fn(&mut Rng) -> String),
}

impl Source {
    pub fn words(words: Words) -> Self {
        let except = Vec::new();
        Self::Words { words, except }
    }

    /// Keeps a list from offering `avoided`.
    pub fn avoid(&mut self, avoided: Words) {
        if let Self::Words { except, .. } = self
            && !avoided.is_empty()
        {
            except.push(avoided);
        }
    }

    pub fn numbers(&self) -> Numbers {
        match self {
            Self::Integer(numbers) => *numbers,
            _ => Numbers::all(&SIGNED),
        }
    }

    pub fn sample(&self, rng: &mut Rng) -> String {
        match self {
            Self::FreeText => free_text(rng),
            Self::Pattern(pattern) => pattern.sample(rng),
            Self::Words { words, except } => {
                let (before, after) = words.split_at(rng.below(words.len()));
                let word = offered(after, except).chain(offered(before, except)).next();
                word.unwrap_or_default().to_owned()
            }
            Self::Flags(words) => Flags::sample(words, rng),
            Self::Integer(numbers) => numbers.sample(rng),
            Self::Custom(sample) => sample(rng),
        }
    }

    /// A sample of exactly `length` characters, where the source has one.
    pub fn of_length(&self, length: usize, rng: &mut Rng) -> Option<String> {
        match self {
            Self::FreeText => Some(rng.pick(["x", "é", "漢"]).repeat(length)),
            Self::Pattern(pattern) => pattern.of_length(length, rng),
            _ => None,
        }
    }

    /// A different sample for every `n`, until they run out.
    pub fn nth(&self, n: usize) -> Option<String> {
        match self {
            Self::FreeText => Some(format!("item{n}")),
            Self::Pattern(pattern) => pattern.nth(n),
            Self::Words { words, except } => offered(words, except).nth(n).map(str::to_owned),
            Self::Flags(words) => words.get(n).map(|&word| word.to_owned()),
            Self::Integer(numbers) => numbers.nth(n),
            Self::Custom(_) => None,
        }
    }
}

fn offered(words: Words, except: &[Words]) -> impl Iterator<Item = &'static str> {
    let is_offered = |word: &&str| !except.iter().any(|list| list.contains(word));
    words.iter().copied().filter(is_offered)
}

fn free_text(rng: &mut Rng) -> String {
    if !rng.one_in(4) {
        return rng.pick(PLAIN_TEXTS).to_owned();
    }
    let mut text = rng.pick(WORDS).to_owned();
    for _ in 0..rng.below(3) {
        text += rng.pick(JOINTS);
        text += rng.pick(WORDS);
    }
    text
}
