//! Breaks one rule in a valid document.
//!
//! The mutator picks a site from the tables, adds the elements that lead to it, and makes its edit.
//! The other cross-field rules then repair whatever the edit has upset. If that undoes the edit, it
//! moves on to another site. It never runs the checker.

use super::extras::for_each_element;
use super::mutation::Mutation;
use super::repair::repair_all;
use super::sites::{Site, sites};
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::rng::Rng;
use crate::schema::xml::{Editor, ElementDecl, Schema, View};
use crate::syntax::xml::{Document, Element, Leaf, Node, Text, bind_namespaces};

const MAX_ATTEMPTS: usize = 24;

/// A processing instruction that marks each element on the path to the site while the mutator
/// works. An index would not do, because repairs add, remove and move siblings.
const BOOKMARK: &str = "appmanifest-mutation-site";

pub fn mutate<'a>(
    edition: Edition,
    schema: &'static Schema,
    document: &Document<'a>,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<Document<'a>> {
    let sites = sites(edition, schema, rule);
    let (before, after) = sites.split_at(rng.below(sites.len()));
    let sites = after.iter().chain(before);
    let root = schema.view(&document.root, None);
    // The smallest change is to an element that is already there.
    let existing = sites
        .clone()
        .filter(|site| exists(root, &site.path))
        .take(MAX_ATTEMPTS);
    let mut sites = existing.chain(sites.cycle().take(MAX_ATTEMPTS));
    sites.find_map(|site| attempt(schema, document.clone(), site, rule, rng))
}

fn attempt<'a>(
    schema: &Schema,
    mut document: Document<'a>,
    site: &Site,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<Document<'a>> {
    let (root, mutation) = (&mut document.root, site.mutation);
    raise_target(schema, root, site, rule, rng)?;
    mutation.prepare(&mut ensure_path(schema.editor(root), &site.path, rng)?, rng);
    if !repair_all(schema, root, None, rng) {
        return None;
    }

    let mut editor = follow(schema.editor(root), &site.path)?;
    mutation.apply(schema, rule, &mut editor, rng)?;
    let (edited, target) = (mutation.snapshot(&editor), schema.view(root, None).target);
    if !repair_all(schema, root, Some(rule), rng) {
        return None;
    }
    let editor = follow(schema.editor(root), &site.path)?;
    if !mutation.snapshot(&editor).is_equivalent(&edited) || editor.target != target {
        return None;
    }

    for_each_element(root, &mut |it| {
        it.children.retain(|node| !is_bookmark(node))
    });
    mutation.finish(&mut document, rng);
    bind_namespaces(&mut document.root);
    Some(document)
}

/// Raises the target SDK to one at which the mutation breaks `rule`. `None` if it is too high
/// already.
fn raise_target(
    schema: &Schema,
    root: &mut Element,
    site: &Site,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<()> {
    let Some(target) = &schema.target else {
        return Some(());
    };
    let first = match site.mutation {
        Mutation::Constraint(constraint) => constraint.first_target(),
        Mutation::Unknown(part, index) => {
            let decl = site.path.last().copied().unwrap_or(&schema.root);
            match decl.policies(part)[index].newer_rule {
                Some(newer_rule) if newer_rule == rule => Some(target.newest + 1),
                Some(_) if schema.is_newer(schema.view(root, None)) => return None,
                _ => None,
            }
        }
        _ => None,
    };
    let mut editor = schema.editor(root);
    if let Some(first) = first.filter(|&first| Some(first) > editor.target) {
        (target.write)(&mut editor, first, rng);
    }
    Some(())
}

fn exists(view: View, path: &[&ElementDecl]) -> bool {
    path.split_first()
        .is_none_or(|(decl, rest)| view.children(decl.name).any(|child| exists(child, rest)))
}

/// Bookmarks one element for each step of `path`, adding any that is missing. Returns the last.
fn ensure_path<'d, 'a>(
    mut editor: Editor<'d, 'a>,
    path: &[&ElementDecl],
    rng: &mut Rng,
) -> Option<Editor<'d, 'a>> {
    editor
        .element
        .children
        .insert(0, Node::Leaf(Leaf::Instruction, Text::new(BOOKMARK)));
    let Some((decl, rest)) = path.split_first() else {
        return Some(editor);
    };
    let is_usable = |child: View| child.decl.name == decl.name && !child.is_partial();
    if !editor.view().all_children().any(is_usable) {
        editor.add(decl.name, rng)?;
    }
    let mut children: Vec<_> = editor
        .into_children()
        .filter(|child| is_usable(child.view()))
        .collect();
    rng.shuffle(&mut children);
    let best = children.iter().position(|child| exists(child.view(), rest));
    ensure_path(children.into_iter().nth(best.unwrap_or(0))?, rest, rng)
}

/// Follows the bookmarks to the site. `None` if a repair has removed that element, or has turned it
/// into one that only amends another, to which the rules do not apply.
fn follow<'d, 'a>(editor: Editor<'d, 'a>, path: &[&ElementDecl]) -> Option<Editor<'d, 'a>> {
    let Some((_, rest)) = path.split_first() else {
        return Some(editor).filter(|editor| !editor.view().is_partial());
    };
    let mut children = editor.into_children();
    let next = children.find(|child| child.element.children.iter().any(is_bookmark))?;
    follow(next, rest)
}

fn is_bookmark(node: &Node) -> bool {
    matches!(node, Node::Leaf(Leaf::Instruction, it) if it.text == BOOKMARK)
}
