//! The names and listed values of a format, for measuring what a set of manifests covers.

use std::collections::BTreeSet;

use super::{ElementDecl, Schema};
use crate::diagnostic::Level;
use crate::schema::Discouraged;
#[cfg(test)]
use {super::View, crate::syntax::xml::Document};

impl Schema {
    /// Every element, attribute and listed value that a valid file can hold, as `element`,
    /// `element/@attribute`, `@attribute=value` and `element=value`.
    pub fn terms(&self) -> BTreeSet<String> {
        let mut terms = BTreeSet::new();
        add_decl(&self.root, self.edition, &mut terms);
        terms
    }

    /// Those of `terms` that occur in `document`.
    #[cfg(test)]
    pub fn terms_in(&self, document: &Document) -> BTreeSet<String> {
        let mut terms = BTreeSet::new();
        add_element(self.view(&document.root, None), &mut terms);
        terms
    }
}

fn add_decl(decl: &ElementDecl, edition: &str, terms: &mut BTreeSet<String>) {
    terms.insert(decl.name.to_owned());
    for attribute in &decl.attributes {
        terms.extend(attribute_terms(
            decl.name,
            attribute.name,
            attribute.value.words(),
        ));
    }
    terms.extend(
        decl.text
            .iter()
            .flat_map(|value| text_terms(decl.name, value.words())),
    );
    let is_error = |it: Discouraged| it.rule.level(edition) == Some(Level::Error);
    for child in decl
        .children
        .iter()
        .filter(|it| !it.discouraged.is_some_and(is_error))
    {
        add_decl(child, edition, terms);
    }
}

#[cfg(test)]
fn add_element(view: View, terms: &mut BTreeSet<String>) {
    let name = view.decl.name;
    terms.insert(name.to_owned());
    for attribute in &view.element.attributes {
        if let Some(decl) = view.decl.decl_of_attribute(&attribute.name) {
            terms.extend(attribute_terms(
                name,
                decl.name,
                decl.value.words_in(&attribute.value.text),
            ));
        }
    }
    if let Some(value) = &view.decl.text {
        terms.extend(text_terms(name, value.words_in(&view.element.text())));
    }
    view.all_children()
        .for_each(|child| add_element(child, terms));
}

fn attribute_terms(element: &str, name: &str, words: Vec<&str>) -> Vec<String> {
    let words = words.into_iter().map(|word| format!("@{name}={word}"));
    words.chain([format!("{element}/@{name}")]).collect()
}

fn text_terms(element: &str, words: Vec<&str>) -> Vec<String> {
    words
        .into_iter()
        .map(|word| format!("{element}={word}"))
        .collect()
}
