//! Breaks one rule in a valid manifest.
//!
//! The mutator picks a site from the tables, adds the nodes that lead to it, and makes its edit.
//! The other cross-field rules then repair whatever the edit has upset. If that undoes the edit, it
//! moves on to another site. It never runs the checker.

use super::mutation::Mutation;
use super::repair::repair_all;
use super::sites::{Site, Step, sites};
use super::valid::generate_kind;
use super::{file_mutations, notation};
use crate::check::Tree;
use crate::diagnostic::Rule;
use crate::generate::content::Content;
use crate::rng::Rng;
use crate::schema::yaml::{DATA, Editor, HEADER, Kind, Schema, View};
use crate::syntax::yaml::{Document, Version};

/// One step to an existing node. A repair may move a key, but it never moves an item.
enum Index {
    Key(String),
    Item(usize),
}

/// `base`, changed so that it breaks `rule` and no other.
///
/// A generated `base` is replaced by a manifest of another kind if only that kind can break the
/// rule.
pub fn mutate<'a>(
    schema: &Schema,
    base: &Content<'a>,
    rule: &'static Rule,
    rng: &mut Rng,
) -> Option<Content<'a>> {
    let mutant = mutate_in_place(schema, base, rule, rng);
    if mutant.is_some() || base.is_from_user {
        return mutant;
    }
    let mut kinds = schema.kinds.iter().filter(|it| names(schema, it, rule));
    kinds.find_map(|kind| {
        let base = generate_kind(base.edition, schema, kind, rng);
        mutate_in_place(schema, &base, rule, rng)
    })
}

fn names(schema: &Schema, kind: &Kind, rule: &Rule) -> bool {
    kind.companion.is_some_and(|it| it.rule == rule) || !sites(schema, kind, rule).is_empty()
}

fn mutate_in_place<'a>(
    schema: &Schema,
    base: &Content<'a>,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<Content<'a>> {
    let Tree::Yaml(documents) = &base.tree else {
        return None;
    };
    let kind = schema.kind_of(documents)?;
    let mut sites = sites(schema, kind, rule);
    if sites.is_empty() {
        return file_mutations::break_rule(schema, kind, base, rule, rng);
    }
    rng.shuffle(&mut sites);
    // The smallest change is to a node that is already there.
    let is_there = |site: &Site| {
        let root = schema.view(documents, site.document);
        root.is_some_and(|root| exists(root, &site.path))
    };
    if base.is_from_user || !rng.one_in(4) {
        sites.sort_by_cached_key(|site| !is_there(site));
    }
    let mut sites = sites.iter();
    let documents = sites.find_map(|site| attempt(schema, documents.clone(), site, rule, rng))?;
    Some(Content {
        tree: Tree::Yaml(documents),
        file_name: base.file_name.clone(),
        companion: base.companion.clone(),
        ..*base
    })
}

fn attempt<'a>(
    schema: &Schema,
    mut documents: Vec<Document<'a>>,
    site: &Site,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<Vec<Document<'a>>> {
    let (index, mutation) = (site.document, site.mutation);
    if let Mutation::Ambiguous = mutation {
        remove_directives(schema, &mut documents);
    }
    let location = ensure_path(schema.editor(&mut documents, index)?, &site.path, rng)?;
    let mut editor = follow(schema.editor(&mut documents, index)?, &location)?;
    fill_if_empty(&mut editor, rng);
    if let Mutation::Constraint(constraint) = mutation {
        constraint.prepare(&mut editor, rng);
    }
    if !repair_all(schema, &mut documents, None, rng) {
        return None;
    }

    let mut editor = follow(schema.editor(&mut documents, index)?, &location)?;
    mutation.apply(schema, rule, &mut editor, rng)?;
    let edited = editor.node.clone();
    if !repair_all(schema, &mut documents, Some(rule), rng) {
        return None;
    }
    let editor = follow(schema.editor(&mut documents, index)?, &location)?;
    // Give up if a repair changed the edited node, unless the mutation broke a cross-field rule.
    if !editor.node.is_equivalent(&edited) && !matches!(mutation, Mutation::Constraint(_)) {
        return None;
    }

    if let Mutation::RepeatedValue = mutation {
        notation::anchor_repeated_string(editor.node, true)?;
    }
    Some(documents)
}

fn remove_directives(schema: &Schema, documents: &mut [Document]) {
    for index in [DATA, HEADER] {
        let dialect = schema.view(documents, index).map(|it| it.dialect);
        let version = dialect.map_or(Version::V1_1, |it| it.version);
        notation::respell_for_no_directive(&mut documents[index].root, version);
        documents[index].directive = None;
    }
}

fn exists(view: View, path: &[Step]) -> bool {
    match path.split_first() {
        None => true,
        Some((Step::Key(name), rest)) => view.get(name).is_some_and(|it| exists(it, rest)),
        Some((Step::OtherKey, _)) => !view.node.entries().is_empty(),
        Some((Step::Item, rest)) => view.items().any(|item| exists(item, rest)),
    }
}

/// Chooses one node for each step of `path`, adding any that is missing. Returns where they are.
fn ensure_path(mut editor: Editor, path: &[Step], rng: &mut Rng) -> Option<Vec<Index>> {
    let mut location = Vec::new();
    for (depth, step) in path.iter().enumerate() {
        fill_if_empty(&mut editor, rng);
        let index = match step {
            Step::Key(name) => editor
                .ensure(name, rng)
                .map(|_| Index::Key((*name).into()))?,
            Step::OtherKey => Index::Key(editor.add_other(rng)?),
            Step::Item => {
                editor.ensure_items(1, rng);
                let items = editor.view().items().enumerate();
                let leads_on = items.filter(|(_, item)| exists(*item, &path[depth + 1..]));
                let indices: Vec<_> = leads_on.map(|(index, _)| index).collect();
                Index::Item(rng.choose(&indices).copied().unwrap_or(0))
            }
        };
        editor = follow(editor, std::slice::from_ref(&index))?;
        location.push(index);
    }
    Some(location)
}

/// An empty map may do without its required keys, but one that gains a key may not.
fn fill_if_empty(editor: &mut Editor, rng: &mut Rng) {
    if let Some(keys) = editor.shape.keys()
        && editor.node.entries().is_empty()
    {
        for decl in keys.decls.iter().filter(|decl| decl.required.is_some()) {
            editor.ensure(decl.name, rng);
        }
    }
}

fn follow<'d, 'a>(root: Editor<'d, 'a>, location: &[Index]) -> Option<Editor<'d, 'a>> {
    location.iter().try_fold(root, |editor, index| match index {
        Index::Key(name) => editor.into_value(name),
        Index::Item(index) => editor.into_children().nth(*index),
    })
}
