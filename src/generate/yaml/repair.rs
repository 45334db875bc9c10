//! Edits a generated tree until its cross-field rules hold.

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::yaml::{DATA, Editor, Schema};
use crate::syntax::yaml::Document;

/// One repair can require another: an added item may need a unique id. Such chains are short.
const MAX_ROUNDS: usize = 12;

/// Repairs the tree for every cross-field rule but `except`, and says whether all of them now hold.
pub fn repair_all(
    schema: &Schema,
    documents: &mut [Document],
    except: Option<&Rule>,
    rng: &mut Rng,
) -> bool {
    schema
        .editor(documents, DATA)
        .is_none_or(|mut data| (0..MAX_ROUNDS).any(|_| !repair(&mut data, except, rng)))
}

/// Says whether anything was changed.
fn repair(editor: &mut Editor, except: Option<&Rule>, rng: &mut Rng) -> bool {
    let mut changed = false;
    for mut child in editor.reborrow().into_children() {
        changed |= repair(&mut child, except, rng);
    }
    for constraint in &editor.shape.constraints {
        if Some(constraint.rule()) != except {
            changed |= constraint.repair(editor, rng);
        }
    }
    changed
}
