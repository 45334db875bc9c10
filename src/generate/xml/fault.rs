//! The edits that break a rule.

use super::extras::{add_stray, break_stray_value, comment, for_each_element};
use crate::diagnostic::Rule;
use crate::dice::Dice;
use crate::schema::Value;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{AttributeRow, Density, Draft, ElementRow, Part, Prefix, Schema, View};
use crate::syntax::xml::{Binding, Document, Element, Text};

#[derive(Clone, Copy)]
pub enum Fault {
    RootName,
    LeadingComment,
    Rebound(Prefix),
    Undeclared(Prefix),
    Namespace,
    MissingAttribute(&'static AttributeRow),
    AttributeValue(&'static AttributeRow),
    Text(&'static Value),
    UnexpectedText,
    MissingChild(&'static ElementRow),
    DiscouragedChild(&'static ElementRow),
    /// With the most that are allowed.
    TooMany(&'static ElementRow, usize),
    Order,
    /// With the index of the stray in the row.
    Stray(Part, usize),
    /// With the index of the stray among the row's for attributes.
    StrayValue(usize),
    Constraint(&'static dyn Constraint),
}

/// The part of an element that shows a fault. While it stays the same, the fault stands.
#[derive(PartialEq)]
pub enum Trace<'a> {
    Text(Option<String>),
    Count(usize),
    Names(Vec<String>),
    Whole(Element<'a>),
}

impl Fault {
    /// Adds the valid parts that `apply` needs to find.
    pub fn prepare(self, draft: &mut Draft, dice: &mut Dice) {
        match self {
            Self::Constraint(constraint) => constraint.prepare(draft, dice),
            Self::Order => {
                let mut rows: Vec<_> = draft
                    .row
                    .children
                    .iter()
                    .filter(|it| it.rank.is_some())
                    .collect();
                dice.shuffle(&mut rows);
                for row in rows {
                    if neighbours_in_order(draft.view()).is_empty() {
                        draft.ensure(row.name, dice);
                    }
                }
            }
            _ => {}
        }
    }

    /// Makes the edit to one element. `None` when this element gives no occasion for it.
    pub fn apply(
        self,
        schema: &Schema,
        rule: &Rule,
        draft: &mut Draft,
        dice: &mut Dice,
    ) -> Option<()> {
        match self {
            Self::RootName | Self::LeadingComment | Self::Rebound(_) | Self::Undeclared(_) => {}
            Self::Namespace => move_to_wrong_namespace(draft, dice)?,
            Self::MissingAttribute(row) => draft.remove(row.name),
            Self::AttributeValue(row) => draft.set(row.name, row.value.breaking(rule, dice)?),
            Self::Text(value) => draft.set_text(value.breaking(rule, dice)?),
            Self::UnexpectedText => draft.set_text(dice.pick(["stray text", ">", "/>"])),
            Self::MissingChild(row) => draft.remove_children(row.name),
            Self::DiscouragedChild(row) => {
                draft.remove_children(row.name);
                draft.insert(
                    row,
                    row.sample(dice.pick([Density::Minimal, Density::Rich]), dice),
                );
            }
            Self::TooMany(row, max) => {
                for _ in draft.view().children(row.name).count()..=max {
                    draft.insert(row, row.sample(Density::Minimal, dice));
                }
            }
            Self::Order if draft.view().has_free_order() => return None,
            Self::Order => {
                let &(first, second) = dice.choose(&neighbours_in_order(draft.view()))?;
                draft.element.children.swap(first, second);
            }
            Self::Stray(part, index) => add_stray(schema, draft, part, index, dice)?,
            Self::StrayValue(index) => break_stray_value(schema, draft, index, rule, dice)?,
            Self::Constraint(constraint) => {
                let applies = draft.view().is_subject_to(constraint);
                (applies && constraint.violate(draft, dice)).then_some(())?;
            }
        }
        Some(())
    }

    /// Makes the edits after which the tables can no longer be used to change the document.
    pub fn finish(self, document: &mut Document, dice: &mut Dice) {
        match self {
            Self::RootName => {
                let name = &mut document.root.name.qualified;
                *name = format!("{name}{}", dice.pick(["s", "-file", "2"])).into();
            }
            Self::LeadingComment => document.prolog.push(comment(dice)),
            Self::Rebound(prefix) => rebind(prefix, &mut document.root, dice),
            Self::Undeclared(prefix) => undeclare(prefix, &mut document.root),
            _ => {}
        }
    }

    pub fn trace<'a>(self, draft: &Draft<'_, 'a>) -> Trace<'a> {
        let element = &*draft.element;
        match self {
            Self::MissingAttribute(row) | Self::AttributeValue(row) => {
                Trace::Text(row.find_in(element).map(|it| it.value.text.to_string()))
            }
            Self::Text(_) | Self::UnexpectedText => Trace::Text(Some(element.text().into_owned())),
            Self::MissingChild(row) | Self::DiscouragedChild(row) | Self::TooMany(row, _) => {
                Trace::Count(draft.view().children(row.name).count())
            }
            Self::Order => Trace::Names(
                element
                    .elements()
                    .map(|it| it.name.local().to_owned())
                    .collect(),
            ),
            Self::Constraint(_) => Trace::Whole(element.clone()),
            // Mending touches nothing that these change.
            _ => Trace::Text(None),
        }
    }
}

/// The positions of each two ranked children that follow one another with a rise in rank.
fn neighbours_in_order(view: View) -> Vec<(usize, usize)> {
    let children = view.placed_children();
    let ranked = Vec::from_iter(children.filter_map(|(at, child)| Some((at, child.row.rank?))));
    let rises = ranked.windows(2).filter(|pair| pair[0].1 < pair[1].1);
    rises.map(|pair| (pair[0].0, pair[1].0)).collect()
}

/// What a slip of the hand makes of a namespace name.
fn misspelt(namespace: &str, dice: &mut Dice) -> String {
    match dice.below(2) {
        _ if namespace.is_empty() => "urn:example:wrong".to_owned(),
        0 => format!("{namespace}/"),
        _ => format!("{namespace}x"),
    }
}

/// Moves the element, and all inside it that shares its namespace, as a wrong `xmlns` does.
fn move_to_wrong_namespace(draft: &mut Draft, dice: &mut Dice) -> Option<()> {
    let right = draft.row.namespace?;
    let wrong = match !right.is_empty() && dice.one_in(2) {
        true => String::new(),
        false => misspelt(right, dice),
    };
    for_each_element(draft.element, &mut |element| {
        element.bindings.retain(|it| !it.prefix.is_empty());
        if element.name.namespace == right {
            element.name.set_prefix("");
            element.name.namespace = wrong.clone().into();
        }
    });
    Some(())
}

fn rebind(prefix: Prefix, root: &mut Element, dice: &mut Dice) {
    let wrong = misspelt(prefix.namespace, dice);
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
