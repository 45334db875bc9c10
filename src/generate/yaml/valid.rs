//! Generates a valid manifest.

use std::iter;

use super::notation;
use super::repair::repair_all;
use crate::check::Tree;
use crate::diagnostic::Span;
use crate::formats::Edition;
use crate::generate::content::Content;
use crate::generate::manifest::File;
use crate::rng::Rng;
use crate::schema::yaml::{Companion, DATA, HEADER, Kind, Sampler, Schema};
use crate::syntax::yaml::{Document, Node, Version};

/// A manifest with no diagnostic.
pub fn generate(edition: Edition, schema: &Schema, rng: &mut Rng) -> Content<'static> {
    let weighted = |kind| iter::repeat_n(kind, weight(kind));
    let kinds = Vec::from_iter(schema.kinds.iter().flat_map(weighted));
    let kind = kinds[rng.below(kinds.len())];
    generate_kind(edition, schema, kind, rng)
}

fn weight(kind: &Kind) -> usize {
    if kind.is_rare { 1 } else { 7 }
}

pub fn generate_kind(
    edition: Edition,
    schema: &Schema,
    kind: &Kind,
    rng: &mut Rng,
) -> Content<'static> {
    let mut documents = repaired_sample(schema, kind, rng);
    if rng.one_in(8) {
        let may_refer = !schema.applies(schema.rules.alias);
        notation::anchor_repeated_string(&mut documents[DATA].root, may_refer);
    }
    let companion = (kind.companion).and_then(|it| companion(edition, schema, it, &documents, rng));
    Content {
        companion,
        ..named(edition, kind, documents, rng)
    }
}

/// The manifest that belongs beside `documents`.
pub fn companion(
    edition: Edition,
    schema: &Schema,
    companion: Companion,
    documents: &[Document],
    rng: &mut Rng,
) -> Option<File> {
    let text = schema.view(documents, DATA)?.text_of(companion.key)?;
    let (shared, _) = text.split_once(companion.separator)?;
    let kind = schema.kind(companion.kind)?;
    let mut documents = repaired_sample(schema, kind, rng);
    let mut data = schema.editor(&mut documents, DATA)?;
    data.set(companion.its_key, Node::string(shared.to_owned()));
    Some(named(edition, kind, documents, rng).write(rng).file)
}

fn named<'a>(
    edition: Edition,
    kind: &Kind,
    documents: Vec<Document<'a>>,
    rng: &mut Rng,
) -> Content<'a> {
    let mut content = Content::new(edition, Tree::Yaml(documents));
    if let Some(&name) = rng.choose(kind.file_names.samples) {
        content.file_name = name.to_owned();
    }
    content
}

fn repaired_sample(schema: &Schema, kind: &Kind, rng: &mut Rng) -> Vec<Document<'static>> {
    let mut documents = sample(schema, kind, rng);
    if !repair_all(schema, &mut documents, None, rng) {
        // Two repairs kept undoing each other. The smallest manifest has nothing that they dispute.
        let smallest = &mut Rng::new(&[]);
        documents = sample(schema, kind, smallest);
        repair_all(schema, &mut documents, None, smallest);
    }
    documents
}

/// A manifest that may still break cross-field rules.
fn sample(schema: &Schema, kind: &Kind, rng: &mut Rng) -> Vec<Document<'static>> {
    let density = rng.pick([0, 1, 1, 2, 2, 2, 3, 4, 4, 7]);
    let directive = match rng.below(8) {
        0..5 => None,
        7 if !schema.applies(schema.rules.later_version) => Some(Version::V1_2),
        _ => Some(Version::V1_1),
    };
    let mut sampler = Sampler {
        dialect: schema.dialect(directive),
        density,
        rng,
    };
    let mut documents =
        Vec::from([&schema.header, &kind.data].map(|it| document(sampler.node(it))));
    documents[HEADER].directive = directive.map(|version| (version, Span::default()));
    if let Some(mut header) = schema.editor(&mut documents, HEADER) {
        header.set(schema.kind_key, Node::string(kind.name));
    }
    documents
}

pub fn document(root: Node) -> Document {
    Document {
        directive: None,
        start: Span::default(),
        root,
    }
}
