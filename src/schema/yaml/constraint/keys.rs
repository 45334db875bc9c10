//! Rules on two keys of one map.

use super::Constraint;
use crate::diagnostic::{Findings, Message, Rule};
use crate::rng::Rng;
use crate::schema::yaml::{Editor, View};

/// A map has both `keys` or neither.
pub fn together(keys: [&'static str; 2], rule: &'static Rule) -> impl Constraint {
    Together { keys, rule }
}

/// The key `first` comes before the key `list`, unless that list is empty.
pub fn precedes(first: &'static str, list: &'static str, rule: &'static Rule) -> impl Constraint {
    Precedes { first, list, rule }
}

struct Together {
    keys: [&'static str; 2],
    rule: &'static Rule,
}

impl Together {
    /// The key that is present without its partner, and that partner.
    fn unpaired(&self, view: View) -> Option<[&'static str; 2]> {
        let [one, other] = self.keys;
        let mut orders = [[one, other], [other, one]].into_iter();
        orders.find(|[present, absent]| view.get(present).is_some() && view.lacks(absent))
    }
}

impl Constraint for Together {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if let Some([present, absent]) = self.unpaired(view)
            && let Some(span) = view.key_span(present)
        {
            findings.report(self.rule, span, || {
                format!("`{present}` stands without `{absent}`; expected both or neither")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        self.unpaired(editor.view())
            .is_some_and(|[_, absent]| editor.ensure(absent, rng).is_some())
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure(self.keys[0], rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        editor.remove(rng.pick(self.keys)).is_some()
    }
}

struct Precedes {
    first: &'static str,
    list: &'static str,
    rule: &'static Rule,
}

impl Precedes {
    fn is_broken(&self, view: View) -> bool {
        view.items_of(self.list).next().is_some()
            && view.position(self.first) > view.position(self.list)
    }

    fn swap(&self, editor: &mut Editor) -> Option<()> {
        let view = editor.view();
        let (first, list) = (view.position(self.first)?, view.position(self.list)?);
        editor.entries()?.swap(first, list);
        Some(())
    }
}

impl Constraint for Precedes {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        let Self { first, list, rule } = *self;
        if let Some(span) = view.key_span(first).filter(|_| self.is_broken(view)) {
            findings.report(rule, span, || {
                Message::new(format!("`{first}` comes after `{list}`"))
                    .help(format!("move `{list}` below `{first}`"))
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        self.is_broken(editor.view()) && self.swap(editor).is_some()
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure(self.first, rng);
        editor.ensure_items_of(self.list, 1, rng);
    }

    fn violate(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        self.swap(editor).is_some()
    }
}
