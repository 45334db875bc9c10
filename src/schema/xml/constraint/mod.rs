//! Cross-field rules.

mod condition;
mod customary;
mod path;
mod reference;
mod requirement;
mod search;
mod unique;

pub use condition::{Condition, all, any, exactly_one, is, is_like, not, present, some};
pub use customary::customary;
pub use reference::reference;
pub use requirement::{Requirement, forbid, require};
pub use search::{Hit, Search};
pub use unique::unique;

use super::{Editor, View};
use crate::diagnostic::{Findings, Rule};
use crate::rng::Rng;

/// A rule on several parts of one element.
///
/// It ignores a part that has an error of its own, so that one mistake gives one finding.
/// `View::value` and `View::text` hide such parts.
pub trait Constraint: Send + Sync {
    fn rule(&self) -> &'static Rule;

    /// The first target version to which the rule applies, if it depends on one.
    fn first_target(&self) -> Option<u32> {
        None
    }

    fn check(&self, view: View, findings: &mut Findings);

    /// Whether `check` reports that the element lacks `attribute`.
    fn misses(&self, _attribute: &str, _view: View, _edition: &str) -> bool {
        false
    }

    /// Edits the element so that the rule holds, and says whether it had to.
    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool;

    /// Adds the parts that `violate` needs. Between the two calls, all constraints repair the
    /// manifest.
    fn prepare(&self, _editor: &mut Editor, _rng: &mut Rng) {}

    /// Makes a small edit that breaks the rule, and says whether that was possible.
    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool;
}

impl View<'_> {
    /// Whether a constraint of the element's declaration applies to it.
    pub fn is_subject_to(self, constraint: &dyn Constraint) -> bool {
        constraint.first_target() <= self.target && !self.is_partial()
    }
}
