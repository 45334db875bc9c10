use std::collections::HashSet;

use super::Constraint;
use crate::diagnostic::{Findings, Message, Rule, alternatives, quoted};
use crate::rng::Rng;
use crate::schema::yaml::{Editor, View};
use crate::syntax::yaml::Node;

/// Suggestions look at this many definitions, which keeps checking linear.
const MAX_SUGGESTIONS: usize = 50;

/// The key of a list, and a key of its items.
type Column = [&'static str; 2];

/// Each string in the column `from` is one of those in the column `to`.
pub fn reference(from: Column, to: Column, rule: &'static Rule) -> impl Constraint {
    Reference { from, to, rule }
}

struct Reference {
    from: Column,
    to: Column,
    rule: &'static Rule,
}

impl Reference {
    /// `None` when there is no definition or one is in error, which has a finding of its own.
    fn definitions<'t>(&self, view: View<'t>) -> Option<Vec<&'t str>> {
        let [list, key] = self.to;
        let definitions: Option<Vec<_>> = view.items_of(list).map(|it| it.text_of(key)).collect();
        definitions.filter(|definitions| !definitions.is_empty())
    }

    /// The index and the value of each dangling reference.
    fn dangling<'t>(&self, view: View<'t>) -> Vec<(usize, View<'t>)> {
        let [list, key] = self.from;
        let items = view.items_of(list).enumerate();
        let mut references: Vec<_> = items
            .filter_map(|(index, item)| Some((index, item.get(key)?)))
            .collect();
        if !references.is_empty() {
            let definitions = self.definitions(view).map(HashSet::<&str>::from_iter);
            references.retain(|(_, value)| {
                let both = definitions.as_ref().zip(value.text());
                both.is_some_and(|(definitions, text)| !definitions.contains(text))
            });
        }
        references
    }

    fn set(&self, editor: &mut Editor, index: usize, text: String) -> Option<()> {
        let [list, key] = self.from;
        let mut item = editor.items_of(list).nth(index)?;
        item.set(key, Node::string(text));
        Some(())
    }
}

impl Constraint for Reference {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        let dangling = self.dangling(view);
        let definitions = dangling.first().and_then(|_| self.definitions(view));
        let advised = definitions.filter(|it| it.len() <= MAX_SUGGESTIONS);
        for (_, value) in dangling {
            findings.report(self.rule, value.node.span, || {
                let ([_, key], [list, its_key]) = (self.from, self.to);
                let text = value.text().unwrap_or_default();
                let message = Message::new(format!(
                    "`{key}` is {}, which is the `{its_key}` of no item of `{list}`",
                    quoted(text)
                ));
                let Some(definitions) = &advised else {
                    return message;
                };
                message
                    .help(format!("expected {}", alternatives(definitions.clone())))
                    .suggest(text, definitions.clone())
            });
        }
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let definitions = self.definitions(editor.view()).unwrap_or_default();
        let dangling = self.dangling(editor.view()).into_iter();
        let repairs: Vec<_> = dangling
            .filter_map(|(index, _)| Some((index, rng.choose(&definitions)?.to_string())))
            .collect();
        let had_to = !repairs.is_empty();
        for (index, text) in repairs {
            self.set(editor, index, text);
        }
        had_to
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure_items_of(self.to[0], 1, rng);
        editor.ensure_items_of(self.from[0], 1, rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let definitions = self.definitions(editor.view()).unwrap_or_default();
        let Some(mut text) = rng.choose(&definitions).map(|it| format!("{it}x")) else {
            return false;
        };
        while definitions.contains(&text.as_str()) {
            text.push('x');
        }
        let index = rng.below(editor.view().items_of(self.from[0]).count());
        self.set(editor, index, text).is_some()
    }
}
