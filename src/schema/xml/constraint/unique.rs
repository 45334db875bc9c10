use std::borrow::Cow;
use std::collections::HashSet;

use super::Constraint;
use super::path::{Ends, Path};
use crate::diagnostic::{Findings, Message, Rule, quoted};
use crate::rng::Rng;
use crate::schema::xml::{Editor, View};

/// No two values at a path are the same.
pub struct Unique {
    path: Path,
    ignores_case: bool,
    help: Option<&'static str>,
    rule: &'static Rule,
}

pub fn unique(path: &'static str, rule: &'static Rule) -> Unique {
    Unique {
        path: Path::new(path),
        ignores_case: false,
        help: None,
        rule,
    }
}

impl Unique {
    /// Values that differ only in the case of ASCII letters count as the same.
    pub fn in_any_case(mut self) -> Self {
        self.ignores_case = true;
        self
    }

    pub fn help(mut self, help: &'static str) -> Self {
        self.help = Some(help);
        self
    }

    fn folded<'t>(&self, text: Cow<'t, str>) -> Cow<'t, str> {
        if self.ignores_case {
            text.to_ascii_lowercase().into()
        } else {
            text
        }
    }

    /// The values, sorted, each with the index of its element.
    fn values<'t>(&self, ends: &Ends<'t>) -> Vec<(Cow<'t, str>, usize)> {
        let ends = ends.elements.iter().enumerate();
        let known =
            ends.filter_map(|(n, &end)| Some((self.folded(self.path.field.known(end)?), n)));
        let mut values = Vec::with_capacity(known.size_hint().1.unwrap_or(0));
        values.extend(known);
        values.sort_unstable();
        values
    }

    /// The index of each element that repeats a value, with that of the first to have it.
    fn repeats(&self, ends: &Ends) -> Vec<(usize, usize)> {
        if ends.elements.len() < 2 {
            return Vec::new();
        }
        let mut repeats = Vec::new();
        for alike in self.values(ends).chunk_by(|one, other| one.0 == other.0) {
            repeats.extend(alike[1..].iter().map(|later| (later.1, alike[0].1)));
        }
        repeats.sort_unstable();
        repeats
    }
}

impl Constraint for Unique {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if self.path.steps.len() == 1 && view.element.children.len() < 2 {
            return;
        }
        let (ends, field) = (self.path.follow(view), self.path.field);
        for (repeat, first) in self.repeats(&ends) {
            let end = ends.elements[repeat];
            findings.report(self.rule, field.span(end), || {
                let (subject, text) = (field.describe(end), field.known(end).unwrap_or_default());
                let text = quoted(&text);
                let message = Message {
                    help: self.help.map(str::to_owned),
                    ..Message::new(format!(
                        "{subject} is {text} again; expected each value once"
                    ))
                };
                message.also_at(field.span(ends.elements[first]), "first given here")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let (view, field) = (editor.view(), self.path.field);
        let ends = self.path.follow(view);
        let repeats = self.repeats(&ends);
        if repeats.is_empty() {
            return false;
        }
        let values = self.values(&ends).into_iter();
        let mut taken: HashSet<String> = values.map(|(text, _)| text.into_owned()).collect();
        let mut fresh = Vec::new();
        for &(repeat, _) in &repeats {
            let value = field.value(ends.elements[repeat].decl);
            let text = value
                .and_then(|it| it.sample_except(|text| taken.contains(&*self.folded(text.into()))));
            taken.extend(
                text.as_deref()
                    .map(|it| self.folded(it.into()).into_owned()),
            );
            fresh.push(text);
        }
        self.path.edit(editor, |n, end| {
            match repeats.binary_search_by_key(&n, |it| it.0) {
                Ok(index) => fresh[index].take().is_some_and(|text| field.set(end, text)),
                Err(_) => true,
            }
        });
        true
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        let view = editor.view();
        for _ in self.values(&self.path.follow(view)).len()..2 {
            self.path.add(editor, rng);
        }
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let (view, field) = (editor.view(), self.path.field);
        let ends = self.path.follow(view);
        let mut values = self.values(&ends);
        rng.shuffle(&mut values);
        let [(_, original), (_, copy), ..] = values[..] else {
            return false;
        };
        let text = field
            .known(ends.elements[original])
            .unwrap_or_default()
            .into_owned();
        // Where the path has several names, their values may be of different kinds.
        let fits = field
            .value(ends.elements[copy].decl)
            .is_some_and(|it| it.accepts(&text));
        let mut copied = false;
        self.path.edit(editor, |n, end| {
            copied |= fits && n == copy && field.set(end, text.clone());
            true
        });
        copied
    }
}
