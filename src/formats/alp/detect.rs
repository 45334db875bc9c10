//! Tells a manifest of this format from other files.

use crate::schema::xml::{ElementDecl, View};
use crate::syntax::xml::{Attribute, Element};

/// A prefix of the root's name, so that a typo in the rest is still recognised.
const ROOT_START: &str = "manif";

pub fn recognises(root: &Element) -> bool {
    root.name.qualified == "manifest"
        && root.name.namespace.is_empty()
        && root.attribute("", "name").is_some()
}

/// Whether a `Manifest.xml` shows no sign of ALP. Far more tools than bundles have a `<manifest>`.
pub fn is_foreign(root: Option<View>, text: &str) -> bool {
    match root {
        Some(root) => !is_bundle(root),
        None => !may_be_broken_bundle(&text.to_ascii_lowercase()),
    }
}

fn is_bundle(root: View) -> bool {
    let View { element, decl, .. } = root;
    let attributes = || element.attributes.iter();
    let name = attributes().find(|it| it.name.qualified.eq_ignore_ascii_case("name"));
    let has_documented_key = element.elements().any(|property| {
        let has_key = |decl| property.elements().any(|key| decl_of(decl, key).is_some());
        decl_of(decl, property).is_some_and(has_key)
    });
    if !element.name.local().eq_ignore_ascii_case(decl.name) || !element.name.namespace.is_empty() {
        let is_misspelt =
            element.name.qualified.starts_with(ROOT_START) && element.name.namespace.is_empty();
        return name.is_some() && (has_documented_key || is_misspelt);
    }
    let is_documented = |attribute: &Attribute| {
        let mut decls = decl.attributes.iter();
        decls.any(|decl| decl.name.eq_ignore_ascii_case(&attribute.name.qualified))
    };
    let is_bare = element.elements().next().is_none();
    // Other tools keep their data in attributes, and a bundle in third-level elements.
    let has_other_attributes =
        !attributes().all(is_documented) || element.elements().any(|it| !it.attributes.is_empty());
    has_documented_key
        || match name {
            Some(name) => is_bare || !has_other_attributes || name.value.text.contains('.'),
            None => is_bare && !has_other_attributes && attributes().next().is_some(),
        }
}

fn decl_of<'r>(parent: &'r ElementDecl, element: &Element) -> Option<&'r ElementDecl> {
    let mut decls = parent.children.iter();
    decls.find(|decl| decl.name.eq_ignore_ascii_case(element.name.local()))
}

/// Takes the lower-cased text of a file that cannot be parsed. Without a complete start tag, it
/// could be anything.
fn may_be_broken_bundle(text: &str) -> bool {
    let mut tags = text.split('<').skip(1);
    let first = tags.find(|tag| tag.starts_with(char::is_alphabetic));
    let Some((first, _)) = first.and_then(|tag| tag.split_once('>')) else {
        return true;
    };
    let mut words = first.split(|c: char| !c.is_alphanumeric());
    let is_named = first.starts_with(ROOT_START) && words.any(|word| word == "name");
    let has_application = ["<manifest", "<application>", "<name>"].map(|it| text.contains(it));
    is_named || has_application == [true; 3]
}
