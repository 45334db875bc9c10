//! Edits a generated tree until its cross-field rules hold.

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::xml::{Editor, Schema};
use crate::syntax::xml::Element;

/// One repair can require another: an added component may need a unique name. Such chains are
/// short.
const MAX_ROUNDS: usize = 12;

/// Repairs the tree for every cross-field rule but `except`, and says whether all of them now hold.
pub fn repair_all(
    schema: &Schema,
    root: &mut Element,
    except: Option<&Rule>,
    rng: &mut Rng,
) -> bool {
    (0..MAX_ROUNDS).any(|_| !repair(&mut schema.editor(root), except, rng))
}

/// Says whether anything was changed.
fn repair(editor: &mut Editor, except: Option<&Rule>, rng: &mut Rng) -> bool {
    let mut changed = false;
    for mut child in editor.reborrow().into_children() {
        changed |= repair(&mut child, except, rng);
    }
    for constraint in &editor.decl.constraints {
        if editor.view().is_subject_to(&**constraint) && Some(constraint.rule()) != except {
            changed |= constraint.repair(editor, rng);
        }
    }
    changed
}
