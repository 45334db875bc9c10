//! Adds what a manifest may have beyond its declarations: comments, legal unknown names, and other
//! prefixes.

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::xml::{Editor, Part, Schema};
use crate::syntax::xml::{Attribute, Binding, Document, Element, Leaf, Node, Text};

const COMMENTS: [&str; 4] = [
    " a comment ",
    " <unclosed attribute='x' & ",
    "]]> - ",
    " two\nlines ",
];

/// Adds comments, and the unknown elements and attributes that the schema allows.
pub fn add(schema: &Schema, document: &mut Document, rng: &mut Rng) {
    if rng.one_in(3) {
        add_inside(schema, &mut schema.editor(&mut document.root), rng);
    }
    if schema.leading_comment_rule.is_none() && rng.one_in(8) {
        document.prolog.push(comment(rng));
    }
    if rng.one_in(16) {
        document.epilog.push(comment(rng));
    }
}

fn add_inside(schema: &Schema, editor: &mut Editor, rng: &mut Rng) {
    for mut child in editor.reborrow().into_children() {
        add_inside(schema, &mut child, rng);
    }
    if !rng.one_in(6) {
        return;
    }
    let takes_text = editor.decl.text.is_some() && !editor.decl.has_free_text;
    let part = rng.pick([Part::Attribute, Part::Element]);
    let policies = editor.decl.policies(part);
    let index = rng.below(policies.len());
    if policies.get(index).is_some_and(|it| it.rule.is_none()) && !takes_text {
        add_unknown(schema, editor, part, index, rng);
    } else if !takes_text && !editor.decl.children.is_empty() {
        let position = rng.below(editor.element.children.len() + 1);
        editor.element.children.insert(position, comment(rng));
    }
}

/// Adds an element or attribute to which the declaration's policy at `index` applies.
pub fn add_unknown(
    schema: &Schema,
    editor: &mut Editor,
    part: Part,
    index: usize,
    rng: &mut Rng,
) -> Option<()> {
    let name = schema.unknown_name(editor.decl, part, index, rng)?;
    let element = &mut *editor.element;
    match part {
        Part::Element => element.children.push(Node::Element(Element::new(name))),
        Part::Attribute if element.attribute(&name.namespace, name.local()).is_some() => {
            return None;
        }
        Part::Attribute => {
            let policy = editor.decl.unknown_attributes[index];
            let value = policy.value_of(&name.qualified, schema.edition);
            let value = Text::new(value.map_or_else(|| "true".to_owned(), |it| it.sample(rng)));
            element.attributes.push(Attribute { name, value });
        }
    }
    Some(())
}

/// Adds an attribute under the declaration's policy at `index`, with a value that breaks `rule`.
pub fn break_unknown_value(
    schema: &Schema,
    editor: &mut Editor,
    index: usize,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<()> {
    let name = schema.unknown_name(editor.decl, Part::Attribute, index, rng)?;
    let value = editor.decl.unknown_attributes[index].value_of(&name.qualified, schema.edition)?;
    let value = Text::new(value.breaking(rule, rng)?);
    let attributes = &mut editor.element.attributes;
    attributes.retain(|it| schema.table_name(&it.name) != *name.qualified);
    attributes.push(Attribute { name, value });
    Some(())
}

pub fn comment(rng: &mut Rng) -> Node<'static> {
    Node::Leaf(Leaf::Comment, Text::new(rng.pick(COMMENTS)))
}

/// Declares the schema's namespaces on the root, now and then under other prefixes.
pub fn choose_prefixes(schema: &Schema, root: &mut Element, rng: &mut Rng) {
    for (index, known) in schema
        .prefixes
        .iter()
        .enumerate()
        .filter(|(_, it)| it.prefix != "xml")
    {
        let prefix = if rng.one_in(16) {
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
        .filter(|it| !it.is_empty() && rng.one_in(16))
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
