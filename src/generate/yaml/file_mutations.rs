//! Breaks the rules on the file as a whole.

use super::notation;
use super::valid::{companion, document};
use crate::check::Tree;
use crate::diagnostic::{Rule, Span};
use crate::generate::content::Content;
use crate::rng::Rng;
use crate::schema::yaml::{Companion, DATA, HEADER, Kind, Schema};
use crate::syntax::yaml::{Document, Node, Value, Version};

/// `None` for a rule that is not on the file as a whole.
pub fn break_rule<'a>(
    schema: &Schema,
    kind: &Kind,
    base: &Content<'a>,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<Content<'a>> {
    let mut mutant = base.clone();
    let (Tree::Yaml(documents), rules) = (&mut mutant.tree, &schema.rules) else {
        return None;
    };
    if rule == rules.missing_document {
        lose_document(documents, rng);
    } else if rule == rules.extra_document {
        let root = rng.pick([Node::literal as fn(_) -> _, Node::string])("");
        documents.push(document(root));
    } else if rule == rules.later_version {
        documents[rng.pick([HEADER, DATA])].directive = Some((Version::V1_2, Span::default()));
    } else if rule == rules.tag {
        notation::tag_scalar(&mut documents[DATA].root, rng)?;
    } else if rule == rules.file_name {
        let mut names = schema.file_names.iter().flat_map(|it| it.samples);
        mutant.file_name = (*names.find(|it| !(kind.file_names.includes)(it))?).to_owned();
        mutant.companion = None;
    } else {
        let link = kind.companion.filter(|it| it.rule == rule)?;
        let beside = mutant.companion.take();
        let beside = beside.or_else(|| companion(base.edition, schema, link, documents, rng))?;
        break_link(schema, link, documents, &link.text_in(&beside.bytes)?, rng)?;
        mutant.companion = Some(beside);
    }
    Some(mutant)
}

fn lose_document(documents: &mut Vec<Document>, rng: &mut Rng) {
    documents.truncate(DATA + 1);
    match rng.below(4) {
        0 => join(documents),
        1 => documents[DATA].root = Node::literal(""),
        _ => drop(documents.remove(rng.pick([HEADER, DATA]))),
    }
}

/// Removes the `---` between the header and the data.
fn join(documents: &mut Vec<Document>) {
    let data = documents.remove(DATA).root;
    if let Value::Map(entries) = &mut documents[HEADER].root.value {
        entries.retain(|it| {
            !data
                .entries()
                .iter()
                .any(|of_data| of_data.key.is_equivalent(&it.key))
        });
        entries.extend_from_slice(data.entries());
    }
    // The two may have an anchor of the same name, which in one document breaks a second rule.
    notation::remove_anchors_and_aliases(&mut documents[HEADER].root);
}

/// Makes the manifest refer to something other than `its_text`, which its companion has.
fn break_link(
    schema: &Schema,
    link: Companion,
    documents: &mut [Document],
    its_text: &str,
    rng: &mut Rng,
) -> Option<()> {
    let mut data = schema.editor(documents, DATA)?;
    let own = data.view().get(link.key)?;
    let (value, (_, rest)) = (own.shape.value()?, own.text()?.split_once(link.separator)?);
    let others = [format!("{its_text}2"), its_text.to_uppercase(), "a".into()];
    let others = others.iter().filter(|other| *other != its_text);
    let texts = others.map(|other| format!("{other}{}{rest}", link.separator));
    let texts: Vec<_> = texts.filter(|text| value.accepts(text)).collect();
    data.set(link.key, Node::string(rng.choose(&texts)?.clone()));
    Some(())
}
