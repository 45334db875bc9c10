//! The edits that break a rule.

use super::extras::{add_unknown, break_unknown_value, comment, for_each_element};
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::Value;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{AttributeDecl, Density, Editor, ElementDecl, Part, Prefix, Schema, View};
use crate::syntax::xml::{Binding, Document, Element, Text};

#[derive(Clone, Copy)]
pub enum Mutation {
    RootName,
    LeadingComment,
    Rebound(Prefix),
    Undeclared(Prefix),
    Namespace,
    MissingAttribute(&'static AttributeDecl),
    AttributeValue(&'static AttributeDecl),
    Text(&'static Value),
    UnexpectedText,
    MissingChild(&'static ElementDecl),
    DiscouragedChild(&'static ElementDecl),
    /// With the maximum count.
    TooMany(&'static ElementDecl, usize),
    Order,
    /// With the index of the policy in the declaration.
    Unknown(Part, usize),
    /// With the index of the policy in the declaration's `unknown_attributes`.
    UnknownValue(usize),
    Constraint(&'static dyn Constraint),
}

/// The part of an element that a mutation changed. It shows whether a repair has undone that.
pub enum Snapshot<'a> {
    Text(Option<String>),
    Count(usize),
    Names(Vec<String>),
    Whole(Element<'a>),
}

impl Snapshot<'_> {
    pub fn is_equivalent(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(one), Self::Text(other)) => one == other,
            (Self::Count(one), Self::Count(other)) => one == other,
            (Self::Names(one), Self::Names(other)) => one == other,
            (Self::Whole(one), Self::Whole(other)) => one.is_equivalent(other),
            _ => false,
        }
    }
}

impl Mutation {
    /// Adds the valid parts that `apply` needs.
    pub fn prepare(self, editor: &mut Editor, rng: &mut Rng) {
        match self {
            Self::Constraint(constraint) => constraint.prepare(editor, rng),
            Self::Order => {
                let mut decls: Vec<_> = editor
                    .decl
                    .children
                    .iter()
                    .filter(|it| it.rank.is_some())
                    .collect();
                rng.shuffle(&mut decls);
                for decl in decls {
                    if neighbours_in_order(editor.view()).is_empty() {
                        editor.ensure(decl.name, rng);
                    }
                }
            }
            _ => {}
        }
    }

    /// Makes the edit to one element. `None` if it does not apply to this element.
    pub fn apply(
        self,
        schema: &Schema,
        rule: &Rule,
        editor: &mut Editor,
        rng: &mut Rng,
    ) -> Option<()> {
        match self {
            Self::RootName | Self::LeadingComment | Self::Rebound(_) | Self::Undeclared(_) => {}
            Self::Namespace => move_to_wrong_namespace(editor, rng)?,
            Self::MissingAttribute(decl) => editor.remove(decl.name),
            Self::AttributeValue(decl) => editor.set(decl.name, decl.value.breaking(rule, rng)?),
            Self::Text(value) => editor.set_text(value.breaking(rule, rng)?),
            Self::UnexpectedText => editor.set_text(rng.pick(["stray text", ">", "/>"])),
            Self::MissingChild(decl) => editor.remove_children(decl.name),
            Self::DiscouragedChild(decl) => {
                editor.remove_children(decl.name);
                editor.insert(
                    decl,
                    decl.sample(rng.pick([Density::Minimal, Density::Rich]), rng),
                );
            }
            Self::TooMany(decl, max) => {
                for _ in editor.view().children(decl.name).count()..=max {
                    editor.insert(decl, decl.sample(Density::Minimal, rng));
                }
            }
            Self::Order if editor.view().has_free_order() => return None,
            Self::Order => {
                let &(first, second) = rng.choose(&neighbours_in_order(editor.view()))?;
                editor.element.children.swap(first, second);
            }
            Self::Unknown(part, index) => add_unknown(schema, editor, part, index, rng)?,
            Self::UnknownValue(index) => break_unknown_value(schema, editor, index, rule, rng)?,
            Self::Constraint(constraint) => {
                if !editor.view().is_subject_to(constraint) || !constraint.violate(editor, rng) {
                    return None;
                }
            }
        }
        Some(())
    }

    /// Makes the edits that must come last, because the tables no longer match the document after
    /// them.
    pub fn finish(self, document: &mut Document, rng: &mut Rng) {
        match self {
            Self::RootName => {
                let name = &mut document.root.name.qualified;
                *name = format!("{name}{}", rng.pick(["s", "-file", "2"])).into();
            }
            Self::LeadingComment => document.prolog.push(comment(rng)),
            Self::Rebound(prefix) => rebind(prefix, &mut document.root, rng),
            Self::Undeclared(prefix) => undeclare(prefix, &mut document.root),
            _ => {}
        }
    }

    pub fn snapshot<'a>(self, editor: &Editor<'_, 'a>) -> Snapshot<'a> {
        let element = &*editor.element;
        match self {
            Self::MissingAttribute(decl) | Self::AttributeValue(decl) => {
                Snapshot::Text(decl.find_in(element).map(|it| it.value.text.to_string()))
            }
            Self::Text(_) | Self::UnexpectedText => {
                Snapshot::Text(Some(element.text().into_owned()))
            }
            Self::MissingChild(decl) | Self::DiscouragedChild(decl) | Self::TooMany(decl, _) => {
                Snapshot::Count(editor.view().children(decl.name).count())
            }
            Self::Order => Snapshot::Names(
                element
                    .elements()
                    .map(|it| it.name.local().to_owned())
                    .collect(),
            ),
            Self::Constraint(_) => Snapshot::Whole(element.clone()),
            // No repair touches what these mutations change.
            _ => Snapshot::Text(None),
        }
    }
}

/// The positions of each pair of consecutive ranked children whose rank rises.
fn neighbours_in_order(view: View) -> Vec<(usize, usize)> {
    let children = view.placed_children();
    let ranked = Vec::from_iter(children.filter_map(|(at, child)| Some((at, child.decl.rank?))));
    let rises = ranked.windows(2).filter(|pair| pair[0].1 < pair[1].1);
    rises.map(|pair| (pair[0].0, pair[1].0)).collect()
}

/// A namespace name with a typo in it.
fn misspelt(namespace: &str, rng: &mut Rng) -> String {
    match rng.below(2) {
        _ if namespace.is_empty() => "urn:example:wrong".to_owned(),
        0 => format!("{namespace}/"),
        _ => format!("{namespace}x"),
    }
}

/// Moves the element, and all inside it that shares its namespace, as a wrong `xmlns` does.
fn move_to_wrong_namespace(editor: &mut Editor, rng: &mut Rng) -> Option<()> {
    let right = editor.decl.namespace?;
    let wrong = if !right.is_empty() && rng.one_in(2) {
        String::new()
    } else {
        misspelt(right, rng)
    };
    for_each_element(editor.element, &mut |element| {
        element.bindings.retain(|it| !it.prefix.is_empty());
        if element.name.namespace == right {
            element.name.set_prefix("");
            element.name.namespace = wrong.clone().into();
        }
    });
    Some(())
}

fn rebind(prefix: Prefix, root: &mut Element, rng: &mut Rng) {
    let wrong = misspelt(prefix.namespace, rng);
    for_each_element(root, &mut |element| {
        element
            .bindings
            .retain(|it| it.prefix != prefix.prefix && it.namespace.text != prefix.namespace);
        for attribute in element
            .attributes
            .iter_mut()
            .filter(|it| prefix.covers(&it.name))
        {
            attribute.name.set_prefix(prefix.prefix);
            attribute.name.namespace = wrong.clone().into();
        }
    });
    root.bindings.push(Binding {
        prefix: prefix.prefix.into(),
        namespace: Text::new(wrong),
    });
}

fn undeclare(prefix: Prefix, root: &mut Element) {
    for_each_element(root, &mut |element| {
        element
            .bindings
            .retain(|it| it.namespace.text != prefix.namespace);
        element.attributes.retain(|it| !prefix.covers(&it.name));
    });
}
