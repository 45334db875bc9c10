//! Statements about an element, which can be evaluated and can be made true or false.

use std::borrow::Cow;

use super::path::{Field, Path};
use crate::rng::Rng;
use crate::schema::value::{Pattern, Value, Words};
use crate::schema::xml::{Editor, View};

#[derive(Clone)]
pub enum Condition {
    Always,
    HasAttribute(&'static str),
    Is(Field, Expected),
    /// Some child with one of these names meets the condition.
    Child(Vec<&'static str>, Box<Condition>),
    Not(Box<Condition>),
    All(Vec<Condition>),
}

#[derive(Clone, Copy)]
pub enum Expected {
    OneOf(Words),
    Like(&'static Pattern),
}

/// An element or attribute exists at `path`, which is written like `intent-filter/data/@host`.
pub fn present(path: &'static str) -> Condition {
    at(path, |field| match field {
        Field::Attribute(name) => Condition::HasAttribute(name),
        Field::Text => Condition::Always,
    })
}

/// Some value at `path`, or its default, is one of `words`.
pub fn is(path: &'static str, words: Words) -> Condition {
    at(path, |field| Condition::Is(field, Expected::OneOf(words)))
}

/// Some value at `path` matches `pattern`, whose samples must be valid there.
pub fn is_like(path: &'static str, pattern: &'static Pattern) -> Condition {
    at(path, |field| Condition::Is(field, Expected::Like(pattern)))
}

/// Some element at `path` meets `condition`.
pub fn some(path: &'static str, condition: Condition) -> Condition {
    at(path, |_| condition)
}

pub fn not(condition: Condition) -> Condition {
    Condition::Not(Box::new(condition))
}

pub fn all(conditions: impl IntoIterator<Item = Condition>) -> Condition {
    Condition::All(conditions.into_iter().collect())
}

pub fn any(conditions: impl IntoIterator<Item = Condition>) -> Condition {
    not(all(conditions.into_iter().map(not)))
}

pub fn exactly_one<const N: usize>(conditions: [Condition; N]) -> Condition {
    let pairs = (0..N).flat_map(|second| (0..second).map(move |first| [first, second]));
    let never_both = pairs.map(|pair| not(all(pair.map(|index| conditions[index].clone()))));
    all(never_both.chain([any(conditions.clone())]))
}

fn at(path: &'static str, innermost: impl FnOnce(Field) -> Condition) -> Condition {
    let Path { steps, field } = Path::new(path);
    let nest = |inner, names| Condition::Child(names, Box::new(inner));
    steps.into_iter().rev().fold(innermost(field), nest)
}

impl Condition {
    /// `None` when the answer depends on a part that is in error or on something outside the file.
    pub fn holds(&self, view: View) -> Option<bool> {
        match self {
            Self::Always => Some(true),
            Self::HasAttribute(name) => match view.decl.attribute(name) {
                Some(decl) if decl.find_in(view.element).is_some() => Some(true),
                Some(decl) if decl.is_indispensable() => None,
                _ => Some(false),
            },
            Self::Is(field, expected) => {
                let text = match field {
                    Field::Attribute(name) => view.value(name).map(Cow::Borrowed),
                    Field::Text => view.text(),
                };
                let is_expected = text.map(|text| expected.fits(&text));
                is_expected.or_else(|| field.is_left_out(view).then_some(false))
            }
            Self::Child(names, inner) => {
                let answer =
                    |child: View| inner.holds(child).filter(|&it| !it || !child.is_partial());
                let found = decide(view.children_among(names).map(answer), true);
                found.filter(|&found| found || !view.lacks_required(names))
            }
            Self::Not(inner) => inner.holds(view).map(|holds| !holds),
            Self::All(parts) => decide(parts.iter().map(|part| part.holds(view)), false),
        }
    }

    /// Whether the presence of the element's own `attribute` helps to make the condition `wanted`.
    pub(super) fn asks_for(&self, attribute: &str, wanted: bool) -> bool {
        match self {
            Self::HasAttribute(name) => wanted && *name == attribute,
            Self::Not(inner) => inner.asks_for(attribute, !wanted),
            Self::All(parts) => parts.iter().any(|part| part.asks_for(attribute, wanted)),
            Self::Always | Self::Is(..) | Self::Child(..) => false,
        }
    }

    /// Edits the element so that the condition is `wanted`, and says whether it now is.
    pub fn make(&self, wanted: bool, editor: &mut Editor, rng: &mut Rng) -> bool {
        if self.holds(editor.view()) != Some(wanted) {
            self.edit(wanted, editor, rng);
        }
        self.holds(editor.view()) == Some(wanted)
    }

    fn edit(&self, wanted: bool, editor: &mut Editor, rng: &mut Rng) -> bool {
        match (self, wanted) {
            (Self::Always, _) => wanted,
            (Self::HasAttribute(name), true) => Field::Attribute(name).set_sample(editor, rng),
            (Self::HasAttribute(name), false) => Field::Attribute(name).remove(editor),
            (Self::Is(field, expected), true) => expected
                .sample(rng)
                .is_some_and(|text| field.set(editor, text)),
            (Self::Is(field, expected), false) => {
                let sample = field
                    .value(editor.decl)
                    .and_then(|it| expected.counter_sample(it, rng));
                sample.is_some_and(|text| field.set(editor, text)) || field.remove(editor)
            }
            (Self::Child(names, inner), true) => shuffled(names, rng).into_iter().any(|name| {
                let child = if editor.has_room_for(name) {
                    editor.add(name, rng)
                } else {
                    editor.child(name)
                };
                child.is_some_and(|mut child| inner.make(true, &mut child, rng))
            }),
            (Self::Child(names, inner), false) => {
                editor.retain_children(|child| {
                    let is_named = names.contains(&child.decl.name);
                    !is_named || inner.make(false, child, rng) || child.decl.min.is_some()
                });
                true
            }
            (Self::Not(inner), _) => inner.make(!wanted, editor, rng),
            (Self::All(parts), true) => parts.iter().all(|part| part.make(true, editor, rng)),
            (Self::All(parts), false) => shuffled(parts, rng)
                .into_iter()
                .any(|part| part.make(false, editor, rng)),
        }
    }
}

/// Three-valued "any" or "all": `decisive` if any answer is, else unknown if any is, else the
/// opposite.
fn decide(answers: impl Iterator<Item = Option<bool>>, decisive: bool) -> Option<bool> {
    let mut result = Some(!decisive);
    for answer in answers {
        match answer {
            Some(answer) if answer == decisive => return Some(decisive),
            Some(_) => {}
            None => result = None,
        }
    }
    result
}

fn shuffled<'i, T>(items: &'i [T], rng: &mut Rng) -> Vec<&'i T> {
    let mut items: Vec<&T> = items.iter().collect();
    rng.shuffle(&mut items);
    items
}

impl Expected {
    fn fits(self, text: &str) -> bool {
        match self {
            Self::OneOf(words) => words.contains(&text),
            Self::Like(pattern) => pattern.matches(text),
        }
    }

    fn sample(self, rng: &mut Rng) -> Option<String> {
        match self {
            Self::OneOf(words) => rng.choose(words).map(|&word| word.to_owned()),
            Self::Like(pattern) => Some(pattern.sample(rng)),
        }
    }

    /// A text that is valid for `value` and does not fit.
    fn counter_sample(self, value: &Value, rng: &mut Rng) -> Option<String> {
        let sample = Some(value.plain_sample(rng)).filter(|text| !self.fits(text));
        sample.or_else(|| value.sample_except(|text| self.fits(text)))
    }
}
