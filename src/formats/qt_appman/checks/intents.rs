//! Intents and the applications that handle them.

use std::collections::HashSet;

use crate::diagnostic::{Findings, Message, Rule, quoted};
use crate::formats::qt_appman::rules::{DUPLICATE_INTENT, MISSING_HANDLER};
use crate::rng::Rng;
use crate::schema::yaml::constraint::Constraint;
use crate::schema::yaml::{Editor, View};
use crate::syntax::yaml::Node;

const HANDLER: &str = "handlingApplicationId";
const FILTER: &str = "parameterMatch";

/// With several applications, each intent names its handler.
pub struct HandlerNamed;

impl HandlerNamed {
    fn is_needed(package: View) -> bool {
        package.items_of("applications").nth(1).is_some()
    }
}

impl Constraint for HandlerNamed {
    fn rule(&self) -> &'static Rule {
        &MISSING_HANDLER
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if !Self::is_needed(view) {
            return;
        }
        for intent in view.items_of("intents").filter(|it| it.lacks(HANDLER)) {
            findings.report(self.rule(), intent.span(), || {
                format!("the intent lacks `{HANDLER}`, but the package has several applications")
            });
        }
    }

    /// Any sample will do: `unknown-handler` then repairs it to the id of an application.
    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let mut had_to = false;
        if Self::is_needed(editor.view()) {
            for mut intent in editor.items_of("intents") {
                had_to |= intent.view().lacks(HANDLER) && intent.ensure(HANDLER, rng).is_some();
            }
        }
        had_to
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure_items_of("applications", 2, rng);
        editor.ensure_items_of("intents", 1, rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let index = rng.below(editor.view().items_of("intents").count());
        let Some(mut intent) = editor.items_of("intents").nth(index) else {
            return false;
        };
        intent.remove(HANDLER).is_some()
    }
}

/// No intent repeats the id and the handler of an earlier one that has no `parameterMatch`.
pub struct DistinctIntents;

impl DistinctIntents {
    /// The index and the id of each intent that Qt would drop.
    fn repeats(manifest: View<'_>) -> Vec<(usize, View<'_>)> {
        let has_several_handlers = HandlerNamed::is_needed(manifest);
        let (mut taken, mut repeats) = (HashSet::new(), Vec::new());
        for (index, intent) in manifest.items_of("intents").enumerate() {
            let handler = intent.text_of(HANDLER).filter(|_| has_several_handlers);
            let Some(id) = intent.get("id").filter(|it| it.text().is_some()) else {
                continue;
            };
            let is_filtered = (intent.node.get(FILTER)).is_some_and(|it| !it.entries().is_empty());
            if taken.contains(&(id.text(), handler)) {
                repeats.push((index, id));
            } else if !is_filtered && (handler.is_some() || !has_several_handlers) {
                taken.insert((id.text(), handler));
            }
        }
        repeats
    }

    /// The first intent that Qt would drop, and an unused id for it.
    fn renaming(manifest: View) -> Option<(usize, String)> {
        let &(index, id) = Self::repeats(manifest).first()?;
        let ids = manifest
            .items_of("intents")
            .filter_map(|it| it.text_of("id"));
        let taken: HashSet<_> = ids.collect();
        let unused = id.shape.value()?.sample_except(|it| taken.contains(it));
        Some((index, unused?))
    }
}

impl Constraint for DistinctIntents {
    fn rule(&self) -> &'static Rule {
        &DUPLICATE_INTENT
    }

    fn check(&self, view: View, findings: &mut Findings) {
        for (_, id) in Self::repeats(view) {
            findings.report(self.rule(), id.node.span, || {
                let id = quoted(id.text().unwrap_or_default());
                Message::new(format!(
                    "`id` is {id}, as in an earlier intent of the same application"
                ))
                .help("Qt drops this intent; remove it, or give it another id")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let Some((index, id)) = Self::renaming(editor.view()) else {
            return false;
        };
        let intent = editor.items_of("intents").nth(index);
        intent
            .map(|mut it| it.set("id", Node::string(id)))
            .is_some()
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure_items_of("intents", 2, rng);
    }

    fn violate(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let mut intents = editor.items_of("intents");
        let (Some(mut first), Some(mut last)) = (intents.next(), intents.last()) else {
            return false;
        };
        first.remove(FILTER);
        for key in ["id", HANDLER] {
            if let Some(text) = first.view().text_of(key) {
                last.set(key, Node::string(text.to_owned()));
            }
        }
        true
    }
}
