//! Explains keys that have no declaration.

use super::place::{Place, describe};
use crate::diagnostic::{
    CURLY_QUOTES, Change, Message, Respelling, alternatives, bare, in_other_case, nearest, quoted,
};
use crate::schema::yaml::{Keys, Schema, Shape};
use crate::syntax::limits::MAX_FIXABLE_SIBLINGS;
use crate::syntax::yaml::{Entry, Node};

/// The shape of a document, and its name.
type Root<'r> = (&'r Shape, Place<'r>);

/// `keys` are those of the map at `place`, which holds `key`.
pub fn explain(schema: &Schema, root: Root, keys: &Keys, key: &Node, place: Place) -> Message {
    let expected = || format!("expected {}", alternatives(keys.names()));
    let Some(name) = key.as_scalar().filter(|it| !it.text.is_empty()) else {
        let found = describe(key, schema.dialect(None));
        return Message::new(format!("a key of {place} is {found}")).help(expected());
    };
    let name = &*name.text;
    let advice = hidden_cause(name)
        .map(str::to_owned)
        .or_else(|| other_edition(keys, name))
        .or_else(|| other_place(schema, root, name))
        .or_else(|| nearest(name, keys.names()).map(|it| format!("did you mean `{it}`?")))
        .or_else(|| other_kind(schema, name));
    Message::new(format!("{} is no key of {place}", quoted(name)))
        .help(advice.unwrap_or_else(expected))
}

/// The fix for a key of `map` that is a known one but for its letter case, padding or quotes.
pub fn fix(map: &Node, keys: &Keys, key: &Node) -> Option<Change> {
    let name = &*key.as_scalar()?.text;
    if name.starts_with('\u{a0}') {
        return Some(Change::PlainIndentation);
    }
    if map.entries().len() > MAX_FIXABLE_SIBLINGS {
        return None;
    }
    let meant = in_other_case(bare(name), keys.names())?;
    let names = map.entries().iter().filter_map(Entry::name);
    let mut alike = names.filter(|it| bare(it).eq_ignore_ascii_case(meant));
    // If the fix would duplicate a key, the author must choose which to keep.
    alike
        .nth(1)
        .is_none()
        .then(|| Change::Text(Respelling::new(key.span, name, meant)))
}

fn hidden_cause(name: &str) -> Option<&'static str> {
    if name.contains('\u{a0}') {
        Some("a non-breaking space counts as part of the key: type plain spaces")
    } else if name.contains(CURLY_QUOTES) {
        Some("curly quotes count as part of the key: use straight ones")
    } else {
        (name == "<<").then_some("merge keys are not read: write the entries out")
    }
}

fn other_edition(keys: &Keys, name: &str) -> Option<String> {
    let (_, editions) = keys.in_other_editions.iter().find(|it| it.0 == name)?;
    let editions = alternatives(editions.iter().copied());
    Some(format!("it belongs to edition {editions}"))
}

fn other_place(schema: &Schema, (root, root_place): Root, name: &str) -> Option<String> {
    if schema.header.keys()?.decl(name).is_some() {
        return Some("it belongs in the header, above the `---`".to_owned());
    }
    if root.keys()?.decl(name).is_some() {
        return Some(format!("it belongs at the top level of {root_place}"));
    }
    let mut parents = Vec::new();
    root.visit_decls("", &mut |parent, decl| {
        if decl.name == name && !decl.is_forbidden(schema.edition) && !parents.contains(&parent) {
            parents.push(parent);
        }
    });
    (!parents.is_empty()).then(|| format!("it belongs under {}", alternatives(parents)))
}

fn other_kind(schema: &Schema, name: &str) -> Option<String> {
    let kind = schema.kinds.iter().find(|kind| {
        let mut has_it = false;
        kind.data
            .visit_decls("", &mut |_, decl| has_it |= decl.name == name);
        has_it
    })?;
    Some(format!("it belongs in the data of `{}`", kind.name))
}
