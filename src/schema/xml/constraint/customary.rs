use super::Constraint;
use crate::diagnostic::{Findings, Rule};
use crate::rng::Rng;
use crate::schema::xml::{Editor, View};

/// A constraint that generated manifests satisfy, but that is never reported.
pub struct Customary<C>(C);

/// For what an edition allows, but some version of the platform refuses. The constraint's rule only
/// selects the editions.
pub fn customary<C: Constraint>(constraint: C) -> Customary<C> {
    Customary(constraint)
}

impl<C: Constraint> Constraint for Customary<C> {
    fn rule(&self) -> &'static Rule {
        self.0.rule()
    }

    fn check(&self, _: View, _: &mut Findings) {}

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        self.0.repair(editor, rng)
    }

    fn violate(&self, _: &mut Editor, _: &mut Rng) -> bool {
        false
    }
}
