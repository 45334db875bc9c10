//! Generates and mutates the manifests of an XML schema.

mod extras;
mod fault;
mod mutate;
mod sites;

pub use mutate::mutate;
pub use sites::is_bulky;

use crate::diagnostic::Rule;
use crate::dice::Dice;
use crate::schema::xml::{Density, Draft, Schema};
use crate::syntax::xml::{Document, Element, bind_namespaces};

/// One mend can call for another, as an added component does for a unique name. Chains are short.
const MAX_ROUNDS: usize = 12;

/// A manifest with no diagnostic.
pub fn generate(schema: &Schema, dice: &mut Dice) -> Document<'static> {
    let density = Density::random(dice);
    let mut document = Document {
        root: schema.root.sample(density, dice),
        ..Document::default()
    };
    extras::add(schema, &mut document, dice);
    settle(schema, &mut document.root, None, dice);
    extras::choose_prefixes(schema, &mut document.root, dice);
    bind_namespaces(&mut document.root);
    document
}

/// Lets every cross-field rule but `spared` mend the tree, and says whether they came to rest.
fn settle(schema: &Schema, root: &mut Element, spared: Option<&Rule>, dice: &mut Dice) -> bool {
    (0..MAX_ROUNDS).any(|_| !mend(&mut schema.draft(root), spared, dice))
}

/// Says whether anything was changed.
fn mend(draft: &mut Draft, spared: Option<&Rule>, dice: &mut Dice) -> bool {
    let mut changed = false;
    for mut child in draft.reborrow().into_children() {
        changed |= mend(&mut child, spared, dice);
    }
    for constraint in &draft.row.constraints {
        if draft.view().is_subject_to(&**constraint) && Some(constraint.rule()) != spared {
            changed |= constraint.mend(draft, dice);
        }
    }
    changed
}
