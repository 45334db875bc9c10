use std::borrow::Cow;
use std::collections::BTreeSet;

use super::Constraint;
use super::path::{Ends, Path};
use crate::diagnostic::{Findings, Message, Rule, quoted};
use crate::rng::Rng;
use crate::schema::xml::{Editor, View};

/// Suggestions look at this many definitions, which keeps checking linear.
const MAX_SUGGESTIONS: usize = 100;

/// Each value at one path is among the values at another.
pub struct Reference {
    from: Path,
    to: Path,
    noun: &'static str,
    rule: &'static Rule,
}

/// `noun` is what the values at `to` name, as in "task".
pub fn reference(
    from: &'static str,
    to: &'static str,
    noun: &'static str,
    rule: &'static Rule,
) -> Reference {
    Reference {
        from: Path::new(from),
        to: Path::new(to),
        noun,
        rule,
    }
}

type Definitions<'t> = BTreeSet<Cow<'t, str>>;

impl Reference {
    /// `None` when a definition cannot be read, since any reference might mean that one.
    fn definitions<'t>(&self, view: View<'t>) -> Option<Definitions<'t>> {
        let (ends, field) = (self.to.follow(view), self.to.field);
        if ends.has_gap {
            return None;
        }
        let defining = ends
            .elements
            .into_iter()
            .filter(|&it| !field.is_left_out(it));
        defining.map(|end| field.known(end)).collect()
    }

    /// The indexes of the elements whose references dangle, and the definitions.
    fn dangling<'t>(&self, view: View<'t>, ends: &Ends) -> (Vec<usize>, Definitions<'t>) {
        let definitions = (!ends.elements.is_empty()).then(|| self.definitions(view));
        let Some(definitions) = definitions.flatten() else {
            return Default::default();
        };
        let dangles = |&n: &usize| {
            let text = self.from.field.known(ends.elements[n]);
            text.is_some_and(|text| !definitions.contains(&*text))
        };
        let dangling = (0..ends.elements.len()).filter(dangles).collect();
        (dangling, definitions)
    }
}

impl Constraint for Reference {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        let (ends, field) = (self.from.follow(view), self.from.field);
        let (dangling, definitions) = self.dangling(view, &ends);
        for end in dangling.into_iter().map(|n| ends.elements[n]) {
            findings.report(self.rule, field.span(end), || {
                let (subject, text) = (field.describe(end), field.known(end).unwrap_or_default());
                let (found, noun) = (quoted(&text), self.noun);
                let message =
                    format!("{subject} is {found}, but no {noun} in this file has that name");
                let names = definitions.iter().take(MAX_SUGGESTIONS);
                Message::new(message).suggest(&text, names.map(|name| &**name))
            });
        }
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let (view, field) = (editor.view(), self.from.field);
        let ends = self.from.follow(view);
        let (dangling, definitions) = self.dangling(view, &ends);
        let mut choices = Vec::new();
        for end in dangling.iter().map(|&n| ends.elements[n]) {
            let fits = |text: &str| field.value(end.decl).is_some_and(|it| it.accepts(text));
            let usable: Vec<_> = definitions.iter().filter(|text| fits(text)).collect();
            choices.push(rng.choose(&usable).map(|text| text.to_string()));
        }
        let mut lacks_definition = false;
        self.from.edit(editor, |n, end| {
            if let Ok(index) = dangling.binary_search(&n) {
                lacks_definition |= !match choices[index].take() {
                    Some(text) => field.set(end, text),
                    None => field.remove(end),
                };
            }
            true
        });
        if lacks_definition && !self.to.add(editor, rng) {
            self.from.edit(editor, |n, _| !dangling.contains(&n));
        }
        !dangling.is_empty()
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        let definitions = self.definitions(editor.view());
        if definitions.is_some_and(|it| it.is_empty()) {
            self.to.add(editor, rng);
        }
        if self.from.follow(editor.view()).elements.is_empty() {
            self.from.add(editor, rng);
        }
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let (view, field) = (editor.view(), self.from.field);
        let ends = self.from.follow(view);
        let chosen = rng.below(ends.elements.len());
        let undefined = self.definitions(view).and_then(|definitions| {
            let value = field.value(ends.elements.get(chosen)?.decl)?;
            value.sample_except(|text| definitions.contains(text))
        });
        let mut violated = false;
        self.from.edit(editor, |n, end| {
            violated |= n == chosen && undefined.clone().is_some_and(|text| field.set(end, text));
            true
        });
        violated
    }
}
