//! A constraint that is made of plain functions.

use std::collections::HashSet;
use std::ptr;

use super::Constraint;
use super::path::Field;
use crate::diagnostic::{Findings, Message, Rule, Span};
use crate::rng::Rng;
use crate::schema::xml::{Editor, View};
use crate::syntax::xml::{Element, Node};

/// Looks for the descendants of an element that break a rule. Removing them repairs it.
pub struct Search {
    rule: &'static Rule,
    first_target: Option<u32>,
    find: Find,
    violate: Violate,
    preparation: Option<Edit>,
    repair: Option<Edit>,
}

type Find = fn(View) -> Vec<Hit>;
/// Adds an element that breaks the rule, and no other rule.
type Violate = fn(&mut Editor, &mut Rng) -> Option<()>;
type Edit = fn(&mut Editor, &mut Rng);

/// A finding, with the element whose removal would resolve it.
pub struct Hit<'t> {
    element: &'t Element<'t>,
    span: Span,
    message: Message,
}

impl<'t> Hit<'t> {
    #[cold]
    pub fn new(view: View<'t>, span: Span, message: Message) -> Self {
        let element = view.element;
        Self {
            element,
            span,
            message,
        }
    }

    /// Points at the value of `attribute`.
    #[cold]
    pub fn at(view: View<'t>, attribute: &'static str, message: Message) -> Self {
        Self::new(view, Field::Attribute(attribute).span(view), message)
    }
}

impl Search {
    pub fn new(rule: &'static Rule, find: Find, violate: Violate) -> Self {
        Self {
            rule,
            first_target: None,
            find,
            violate,
            preparation: None,
            repair: None,
        }
    }

    pub fn since_target(mut self, version: u32) -> Self {
        self.first_target = Some(version);
        self
    }

    /// Adds the valid parts that `violate` needs.
    pub fn prepared_by(mut self, preparation: Edit) -> Self {
        self.preparation = Some(preparation);
        self
    }

    /// An edit to try before the offending elements are removed.
    pub fn repaired_by(mut self, repair: Edit) -> Self {
        self.repair = Some(repair);
        self
    }

    fn hit_elements(&self, view: View) -> HashSet<usize> {
        (self.find)(view)
            .iter()
            .map(|it| address(it.element))
            .collect()
    }
}

impl Constraint for Search {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn first_target(&self) -> Option<u32> {
        self.first_target
    }

    fn check(&self, view: View, findings: &mut Findings) {
        for Hit { span, message, .. } in (self.find)(view) {
            findings.report(self.rule, span, || message);
        }
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        if (self.find)(editor.view()).is_empty() {
            return false;
        }
        if let Some(repair) = self.repair {
            repair(editor, rng);
        }
        let hit_elements = self.hit_elements(editor.view());
        remove(editor.element, &hit_elements);
        true
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        if let Some(preparation) = self.preparation {
            preparation(editor, rng);
        }
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        (self.violate)(editor, rng).is_some()
    }
}

/// An element's identity, valid for as long as the tree is not changed.
fn address(element: &Element) -> usize {
    ptr::from_ref(element).addr()
}

fn remove(parent: &mut Element, hit_elements: &HashSet<usize>) {
    let is_kept = |node: &Node| {
        node.as_element()
            .is_none_or(|it| !hit_elements.contains(&address(it)))
    };
    let mut verdicts = parent
        .children
        .iter()
        .map(is_kept)
        .collect::<Vec<_>>()
        .into_iter();
    parent.children.retain(|_| verdicts.next() == Some(true));
    parent
        .elements_mut()
        .for_each(|child| remove(child, hit_elements));
}
