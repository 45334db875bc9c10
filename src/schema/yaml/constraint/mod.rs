//! Cross-field rules.

mod keys;
mod reference;
mod unique;

pub use keys::{precedes, together};
pub use reference::reference;
pub use unique::unique;

use super::{Editor, View};
use crate::diagnostic::{Findings, Rule};
use crate::rng::Rng;

/// A rule on several parts of one map or list.
///
/// It ignores a part that has an error of its own, so that one mistake gives one finding.
/// `View::text` hides such parts.
pub trait Constraint: Send + Sync {
    fn rule(&self) -> &'static Rule;

    fn check(&self, view: View, findings: &mut Findings);

    /// Edits the node so that the rule holds, and says whether it had to.
    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool;

    /// Adds the parts that `violate` needs. Between the two calls, all constraints repair the
    /// manifest.
    fn prepare(&self, _editor: &mut Editor, _rng: &mut Rng) {}

    /// Makes a small edit that breaks the rule, and says whether that was possible.
    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool;
}
