//! Breaks one rule in a valid document.
//!
//! The mutator picks a site from the tables, adds the elements that lead to it, and makes its edit.
//! The other cross-field rules then mend whatever the edit has upset. If that undoes the edit, it
//! moves on to another site. It never runs the checker.

use super::fault::Fault;
use super::settle;
use super::sites::{Site, sites};
use crate::diagnostic::{Rule, Span};
use crate::dice::Dice;
use crate::formats::Edition;
use crate::schema::xml::{Draft, ElementRow, Schema, View};
use crate::syntax::xml::{Document, Element, bind_namespaces};

const MAX_ATTEMPTS: usize = 24;

/// Marks the elements on the way to the site, so that they are found again after mending. No real
/// span starts here, and spans take no part in comparing trees.
const MARK: Span = Span {
    start: u32::MAX,
    end: u32::MAX,
};

pub fn mutate<'a>(
    edition: Edition,
    schema: &'static Schema,
    document: &Document<'a>,
    rule: &Rule,
    dice: &mut Dice,
) -> Option<Document<'a>> {
    let sites = sites(edition, schema, rule);
    let (before, after) = sites.split_at(dice.below(sites.len()));
    let sites = after.iter().chain(before);
    let root = schema.view(&document.root, None);
    // The smallest change is to an element that is already there.
    let existing = sites
        .clone()
        .filter(|site| exists(root, &site.path))
        .take(MAX_ATTEMPTS);
    let mut sites = existing.chain(sites.cycle().take(MAX_ATTEMPTS));
    sites.find_map(|site| attempt(schema, document.clone(), site, rule, dice))
}

fn attempt<'a>(
    schema: &Schema,
    mut document: Document<'a>,
    site: &Site,
    rule: &Rule,
    dice: &mut Dice,
) -> Option<Document<'a>> {
    let (root, fault) = (&mut document.root, site.fault);
    raise_target(schema, root, site, rule, dice)?;
    fault.prepare(&mut mark(schema.draft(root), &site.path, dice)?, dice);
    settle(schema, root, None, dice).then_some(())?;

    let mut draft = marked(schema.draft(root), &site.path)?;
    fault.apply(schema, rule, &mut draft, dice)?;
    let (trace, target) = (fault.trace(&draft), schema.view(root, None).target);
    settle(schema, root, Some(rule), dice).then_some(())?;
    let draft = marked(schema.draft(root), &site.path)?;
    (fault.trace(&draft) == trace && draft.target == target).then_some(())?;

    fault.finish(&mut document, dice);
    bind_namespaces(&mut document.root);
    Some(document)
}

/// Raises the target to one at which the fault breaks `rule`. `None` when it is too high already.
fn raise_target(
    schema: &Schema,
    root: &mut Element,
    site: &Site,
    rule: &Rule,
    dice: &mut Dice,
) -> Option<()> {
    let Some(target) = &schema.target else {
        return Some(());
    };
    let first = match site.fault {
        Fault::Constraint(constraint) => constraint.first_target(),
        Fault::Stray(part, index) => {
            let row = site.path.last().copied().unwrap_or(&schema.root);
            match row.strays(part)[index].newer_rule {
                Some(newer_rule) if newer_rule == rule => Some(target.newest + 1),
                Some(_) if schema.is_newer(schema.view(root, None)) => return None,
                _ => None,
            }
        }
        _ => None,
    };
    let mut draft = schema.draft(root);
    if let Some(first) = first.filter(|&first| Some(first) > draft.target) {
        (target.write)(&mut draft, first, dice);
    }
    Some(())
}

fn exists(view: View, path: &[&ElementRow]) -> bool {
    path.split_first()
        .is_none_or(|(row, rest)| view.children(row.name).any(|child| exists(child, rest)))
}

/// Marks a way down `path`, adding the elements that it lacks.
fn mark<'d, 'a>(
    mut draft: Draft<'d, 'a>,
    path: &[&ElementRow],
    dice: &mut Dice,
) -> Option<Draft<'d, 'a>> {
    draft.element.name.span = MARK;
    let Some((row, rest)) = path.split_first() else {
        return Some(draft);
    };
    let is_usable = |child: View| child.row.name == row.name && !child.is_partial();
    if !draft.view().all_children().any(is_usable) {
        draft.add(row.name, dice)?;
    }
    let mut children: Vec<_> = draft
        .into_children()
        .filter(|child| is_usable(child.view()))
        .collect();
    dice.shuffle(&mut children);
    let best = children.iter().position(|child| exists(child.view(), rest));
    mark(children.into_iter().nth(best.unwrap_or(0))?, rest, dice)
}

/// The element at the end of the marked way, unless mending has removed it or made it partial.
fn marked<'d, 'a>(draft: Draft<'d, 'a>, path: &[&ElementRow]) -> Option<Draft<'d, 'a>> {
    let Some((_, rest)) = path.split_first() else {
        return Some(draft).filter(|draft| !draft.view().is_partial());
    };
    let mut children = draft.into_children();
    marked(
        children.find(|child| child.element.name.span.start == MARK.start)?,
        rest,
    )
}
