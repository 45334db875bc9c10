//! A constraint that is made of plain functions.

use std::collections::HashSet;
use std::ptr;

use super::Constraint;
use super::path::Field;
use crate::diagnostic::{Fault, Findings, Rule, Span};
use crate::dice::Dice;
use crate::schema::xml::{Draft, View};
use crate::syntax::xml::{Element, Node};

/// Looks for the descendants of an element that break a rule. Removing them mends it.
pub struct Search {
    rule: &'static Rule,
    first_target: Option<u32>,
    find: Find,
    plant: Plant,
    preparation: Option<Edit>,
    cure: Option<Edit>,
}

type Find = fn(View) -> Vec<Offence>;
/// Puts an offender in, and breaks no other rule by that.
type Plant = fn(&mut Draft, &mut Dice) -> Option<()>;
type Edit = fn(&mut Draft, &mut Dice);

/// A finding, with the element whose removal would end it.
pub struct Offence<'t> {
    element: &'t Element<'t>,
    span: Span,
    fault: Fault,
}

impl<'t> Offence<'t> {
    #[cold]
    pub fn new(view: View<'t>, span: Span, fault: Fault) -> Self {
        let element = view.element;
        Self {
            element,
            span,
            fault,
        }
    }

    /// Points at the value of `attribute`.
    #[cold]
    pub fn at(view: View<'t>, attribute: &'static str, fault: Fault) -> Self {
        Self::new(view, Field::Attribute(attribute).span(view), fault)
    }
}

impl Search {
    pub fn new(rule: &'static Rule, find: Find, plant: Plant) -> Self {
        Self {
            rule,
            first_target: None,
            find,
            plant,
            preparation: None,
            cure: None,
        }
    }

    pub fn since_target(mut self, version: u32) -> Self {
        self.first_target = Some(version);
        self
    }

    /// Adds the valid parts that `plant` needs to find.
    pub fn prepared_by(mut self, preparation: Edit) -> Self {
        self.preparation = Some(preparation);
        self
    }

    /// An edit to try before offenders are removed.
    pub fn cured_by(mut self, cure: Edit) -> Self {
        self.cure = Some(cure);
        self
    }

    fn offenders(&self, view: View) -> HashSet<usize> {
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
        for Offence { span, fault, .. } in (self.find)(view) {
            findings.report(self.rule, span, || fault);
        }
    }

    fn mend(&self, draft: &mut Draft, dice: &mut Dice) -> bool {
        if (self.find)(draft.view()).is_empty() {
            return false;
        }
        if let Some(cure) = self.cure {
            cure(draft, dice);
        }
        let offenders = self.offenders(draft.view());
        remove(draft.element, &offenders);
        true
    }

    fn prepare(&self, draft: &mut Draft, dice: &mut Dice) {
        if let Some(preparation) = self.preparation {
            preparation(draft, dice);
        }
    }

    fn violate(&self, draft: &mut Draft, dice: &mut Dice) -> bool {
        (self.plant)(draft, dice).is_some()
    }
}

/// Tells apart elements that are equal, while the tree is not changed.
fn address(element: &Element) -> usize {
    ptr::from_ref(element).addr()
}

fn remove(parent: &mut Element, offenders: &HashSet<usize>) {
    let is_kept = |node: &Node| {
        node.as_element()
            .is_none_or(|it| !offenders.contains(&address(it)))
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
        .for_each(|child| remove(child, offenders));
}
