//! Generates a valid manifest.

use super::extras;
use super::repair::repair_all;
use crate::rng::Rng;
use crate::schema::xml::{Density, Schema};
use crate::syntax::xml::{Document, bind_namespaces};

/// A manifest with no diagnostic.
pub fn generate(schema: &Schema, rng: &mut Rng) -> Document<'static> {
    let mut document = sample(schema, rng);
    if !repair_all(schema, &mut document.root, None, rng) {
        // Two repairs kept undoing each other. The smallest manifest has nothing that they dispute.
        let smallest = &mut Rng::new(&[]);
        document = sample(schema, smallest);
        repair_all(schema, &mut document.root, None, smallest);
    }
    extras::choose_prefixes(schema, &mut document.root, rng);
    bind_namespaces(&mut document.root);
    document
}

/// A manifest that may still break cross-field rules.
fn sample(schema: &Schema, rng: &mut Rng) -> Document<'static> {
    let density = Density::random(rng);
    let mut document = Document {
        root: schema.root.sample(density, rng),
        ..Document::default()
    };
    extras::add(schema, &mut document, rng);
    document
}
