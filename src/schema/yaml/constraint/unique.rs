use std::collections::{HashMap, HashSet};

use super::Constraint;
use crate::diagnostic::{Findings, Message, Rule, Span, quoted};
use crate::rng::Rng;
use crate::schema::yaml::{Editor, View};
use crate::syntax::yaml::Node;

/// No two items of a list have the same string under `key`.
pub fn unique(key: &'static str, rule: &'static Rule) -> impl Constraint {
    Unique { key, rule }
}

struct Unique {
    key: &'static str,
    rule: &'static Rule,
}

impl Unique {
    /// The index and the value of each item that repeats an earlier one, and where the first is.
    fn repeats<'t>(&self, list: View<'t>) -> impl Iterator<Item = (usize, View<'t>, Span)> {
        let (key, mut seen) = (self.key, HashMap::new());
        list.items().enumerate().filter_map(move |(index, item)| {
            let value = item.get(key)?;
            let &mut (first, span) = seen
                .entry(value.text()?)
                .or_insert((index, value.node.span));
            (first != index).then_some((index, value, span))
        })
    }

    /// The first item that repeats an earlier one, and an unused text for it.
    fn renaming(&self, list: View) -> Option<(usize, String)> {
        let (index, value, _) = self.repeats(list).next()?;
        let taken: HashSet<_> = list.items().filter_map(|it| it.text_of(self.key)).collect();
        let unused = value.shape.value()?.sample_except(|it| taken.contains(it));
        Some((index, unused?))
    }

    fn set(&self, list: &mut Editor, index: usize, text: String) -> Option<()> {
        let mut item = list.reborrow().into_children().nth(index)?;
        item.set(self.key, Node::string(text));
        Some(())
    }
}

impl Constraint for Unique {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        for (_, value, first) in self.repeats(view) {
            findings.report(self.rule, value.node.span, || {
                let (key, text) = (self.key, quoted(value.text().unwrap_or_default()));
                Message::new(format!("`{key}` is {text} again; expected each value once"))
                    .also_at(first, "first given here")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        self.renaming(editor.view())
            .is_some_and(|(index, text)| self.set(editor, index, text).is_some())
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure_items(2, rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let later = 1 + rng.below(editor.node.items().len().saturating_sub(1));
        let earlier = editor.view().items().nth(rng.below(later));
        let Some(text) = earlier
            .and_then(|it| it.text_of(self.key))
            .map(str::to_owned)
        else {
            return false;
        };
        self.set(editor, later, text).is_some()
    }
}
