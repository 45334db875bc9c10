//! Generates and mutates the manifests of an XML schema.

mod extras;
mod mutate;
mod mutation;
mod sites;

pub use mutate::mutate;
pub use sites::is_bulky;

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::xml::{Density, Editor, Schema};
use crate::syntax::xml::{Document, Element, bind_namespaces};

/// One repair can call for another, as an added component does for a unique name. Chains are short.
const MAX_ROUNDS: usize = 12;

/// A manifest with no diagnostic.
pub fn generate(schema: &Schema, rng: &mut Rng) -> Document<'static> {
    let density = Density::random(rng);
    let mut document = Document {
        root: schema.root.sample(density, rng),
        ..Document::default()
    };
    extras::add(schema, &mut document, rng);
    repair_all(schema, &mut document.root, None, rng);
    extras::choose_prefixes(schema, &mut document.root, rng);
    bind_namespaces(&mut document.root);
    document
}

/// Lets every cross-field rule but `except` repair the tree, and says whether they came to rest.
fn repair_all(schema: &Schema, root: &mut Element, except: Option<&Rule>, rng: &mut Rng) -> bool {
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
