//! Generates and mutates the manifests of a YAML schema.

mod fault;
mod file_faults;
mod mutate;
mod notation;
mod sites;

pub use mutate::mutate;

use std::iter;

use super::content::Content;
use crate::check::Tree;
use crate::diagnostic::{Rule, Span};
use crate::dice::Dice;
use crate::formats::Edition;
use crate::schema::yaml::{Companion, DATA, Draft, HEADER, Kind, Sampler, Schema};
use crate::syntax::yaml::{Document, Node, Version};

/// One mend can call for another, as an added item does for a unique id. Chains are short.
const MAX_ROUNDS: usize = 12;

/// A manifest with no diagnostic.
pub fn generate(edition: Edition, schema: &Schema, dice: &mut Dice) -> Content<'static> {
    let weighted = |kind| iter::repeat_n(kind, weight(kind));
    let kinds = Vec::from_iter(schema.kinds.iter().flat_map(weighted));
    let kind = kinds[dice.below(kinds.len())];
    generate_kind(edition, schema, kind, dice)
}

fn weight(kind: &Kind) -> usize {
    if kind.is_rare { 1 } else { 7 }
}

/// Whether the mutants of `rule` are too large to make unasked.
pub fn is_bulky(schema: &Schema, rule: &Rule) -> bool {
    rule == schema.rules.file_size
}

fn generate_kind(
    edition: Edition,
    schema: &Schema,
    kind: &Kind,
    dice: &mut Dice,
) -> Content<'static> {
    let mut documents = sample(schema, kind, dice);
    if dice.one_in(8) {
        let may_refer = !schema.applies(schema.rules.alias);
        notation::anchor_repeated_string(&mut documents[DATA].root, may_refer);
    }
    let companion =
        (kind.companion).and_then(|it| companion(edition, schema, it, &documents, dice));
    Content {
        companion,
        ..named(edition, kind, documents, dice)
    }
}

/// The manifest that belongs beside `documents`.
fn companion(
    edition: Edition,
    schema: &Schema,
    companion: Companion,
    documents: &[Document],
    dice: &mut Dice,
) -> Option<super::File> {
    let text = schema.view(documents, DATA)?.text_of(companion.key)?;
    let (shared, _) = text.split_once(companion.separator)?;
    let kind = schema.kind(companion.kind)?;
    let mut documents = sample(schema, kind, dice);
    let mut data = schema.draft(&mut documents, DATA)?;
    data.set(companion.its_key, Node::string(shared.to_owned()));
    Some(named(edition, kind, documents, dice).write(dice).file)
}

fn named<'a>(
    edition: Edition,
    kind: &Kind,
    documents: Vec<Document<'a>>,
    dice: &mut Dice,
) -> Content<'a> {
    let mut content = Content::new(edition, Tree::Yaml(documents));
    if let Some(&name) = dice.choose(kind.file_names.samples) {
        content.file_name = name.to_owned();
    }
    content
}

fn sample(schema: &Schema, kind: &Kind, dice: &mut Dice) -> Vec<Document<'static>> {
    let eighths = dice.pick([0, 1, 1, 2, 2, 2, 3, 4, 4, 7]);
    let directive = match dice.below(8) {
        0..5 => None,
        7 if !schema.applies(schema.rules.later_version) => Some(Version::V1_2),
        _ => Some(Version::V1_1),
    };
    let mut sampler = Sampler {
        dialect: schema.dialect(directive),
        eighths,
        dice,
    };
    let mut documents =
        Vec::from([&schema.header, &kind.data].map(|it| document(sampler.node(it))));
    documents[HEADER].directive = directive.map(|version| (version, Span::default()));
    if let Some(mut header) = schema.draft(&mut documents, HEADER) {
        header.set(schema.kind_key, Node::string(kind.name));
    }
    settle(schema, &mut documents, None, dice);
    documents
}

fn document(root: Node) -> Document {
    Document {
        directive: None,
        start: Span::default(),
        root,
    }
}

/// Lets every cross-field rule but `spared` mend the data, and says whether they came to rest.
fn settle(
    schema: &Schema,
    documents: &mut [Document],
    spared: Option<&Rule>,
    dice: &mut Dice,
) -> bool {
    schema
        .draft(documents, DATA)
        .is_none_or(|mut data| (0..MAX_ROUNDS).any(|_| !mend(&mut data, spared, dice)))
}

/// Says whether anything was changed.
fn mend(draft: &mut Draft, spared: Option<&Rule>, dice: &mut Dice) -> bool {
    let mut changed = false;
    for mut child in draft.reborrow().into_children() {
        changed |= mend(&mut child, spared, dice);
    }
    for constraint in &draft.shape.constraints {
        if Some(constraint.rule()) != spared {
            changed |= constraint.mend(draft, dice);
        }
    }
    changed
}
