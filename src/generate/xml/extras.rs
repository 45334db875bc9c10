//! What a manifest may have beyond its rows: comments, legal unknown names, and prefixes of its own.

use crate::diagnostic::Rule;
use crate::dice::Dice;
use crate::schema::xml::{Draft, Part, Schema};
use crate::syntax::xml::{Attribute, Binding, Document, Element, Leaf, Node, Text};

const COMMENTS: [&str; 4] = [
    " a comment ",
    " <unclosed attribute='x' & ",
    "]]> - ",
    " two\nlines ",
];

/// Adds comments, and the unknown elements and attributes that the schema allows.
pub fn add(schema: &Schema, document: &mut Document, dice: &mut Dice) {
    if dice.one_in(3) {
        add_inside(schema, &mut schema.draft(&mut document.root), dice);
    }
    if schema.leading_comment_rule.is_none() && dice.one_in(8) {
        document.prolog.push(comment(dice));
    }
    if dice.one_in(16) {
        document.epilog.push(comment(dice));
    }
}

fn add_inside(schema: &Schema, draft: &mut Draft, dice: &mut Dice) {
    for mut child in draft.reborrow().into_children() {
        add_inside(schema, &mut child, dice);
    }
    if !dice.one_in(6) {
        return;
    }
    let takes_text = draft.row.text.is_some() && !draft.row.has_free_text;
    let part = dice.pick([Part::Attribute, Part::Element]);
    let strays = draft.row.strays(part);
    let index = dice.below(strays.len());
    if strays.get(index).is_some_and(|it| it.rule.is_none()) && !takes_text {
        add_stray(schema, draft, part, index, dice);
    } else if !takes_text && !draft.row.children.is_empty() {
        let position = dice.below(draft.element.children.len() + 1);
        draft.element.children.insert(position, comment(dice));
    }
}

/// Adds an element or attribute on which the row's stray at `index` decides.
pub fn add_stray(
    schema: &Schema,
    draft: &mut Draft,
    part: Part,
    index: usize,
    dice: &mut Dice,
) -> Option<()> {
    let name = schema.stray_name(draft.row, part, index, dice)?;
    let element = &mut *draft.element;
    match part {
        Part::Element => element.children.push(Node::Element(Element::new(name))),
        Part::Attribute if element.attribute(&name.namespace, name.local()).is_some() => {
            return None;
        }
        Part::Attribute => {
            let stray = draft.row.stray_attributes[index];
            let value = stray.value_of(&name.qualified, schema.edition);
            let value = Text::new(value.map_or_else(|| "true".to_owned(), |it| it.sample(dice)));
            element.attributes.push(Attribute { name, value });
        }
    }
    Some(())
}

/// Sets an attribute on which the row's stray at `index` decides to a value that breaks `rule`.
pub fn break_stray_value(
    schema: &Schema,
    draft: &mut Draft,
    index: usize,
    rule: &Rule,
    dice: &mut Dice,
) -> Option<()> {
    let name = schema.stray_name(draft.row, Part::Attribute, index, dice)?;
    let value = draft.row.stray_attributes[index].value_of(&name.qualified, schema.edition)?;
    let value = Text::new(value.breaking(rule, dice)?);
    let attributes = &mut draft.element.attributes;
    attributes.retain(|it| schema.table_name(&it.name) != *name.qualified);
    attributes.push(Attribute { name, value });
    Some(())
}

pub fn comment(dice: &mut Dice) -> Node<'static> {
    Node::Leaf(Leaf::Comment, Text::new(dice.pick(COMMENTS)))
}

/// Declares the schema's namespaces on the root, now and then under other prefixes.
pub fn choose_prefixes(schema: &Schema, root: &mut Element, dice: &mut Dice) {
    for (index, known) in schema
        .prefixes
        .iter()
        .enumerate()
        .filter(|(_, it)| it.prefix != "xml")
    {
        let prefix = if dice.one_in(16) {
            format!("ns{index}")
        } else {
            known.prefix.to_owned()
        };
        let mut is_used = known.undeclared_rule.is_some();
        for_each_element(root, &mut |element| {
            for attribute in &mut element.attributes {
                if attribute.name.namespace == known.namespace {
                    is_used = true;
                    attribute.name.set_prefix(&prefix);
                }
            }
        });
        if is_used {
            let (prefix, namespace) = (prefix.into(), Text::new(known.namespace));
            root.bindings.push(Binding { prefix, namespace });
        }
    }
    if let Some(namespace) = schema
        .root
        .namespace
        .filter(|it| !it.is_empty() && dice.one_in(16))
    {
        for_each_element(root, &mut |element| {
            if element.name.namespace == namespace {
                element.name.set_prefix("m");
            }
        });
    }
}

pub fn for_each_element<'a>(element: &mut Element<'a>, visit: &mut dyn FnMut(&mut Element<'a>)) {
    visit(element);
    element
        .elements_mut()
        .for_each(|child| for_each_element(child, visit));
}
