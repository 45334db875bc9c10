//! The keys and listed values of a format, for measuring what a set of manifests covers.

use std::collections::BTreeSet;

use super::{Schema, Shape};
#[cfg(test)]
use {
    super::{DATA, HEADER, View},
    crate::syntax::yaml::Document,
};

/// The name used as the parent of the header's keys.
const HEADER_NAME: &str = "header";

impl Schema {
    /// Every key and listed value that a valid file can hold, as `parent/key` and `key=value`.
    pub fn terms(&self) -> BTreeSet<String> {
        let mut terms = BTreeSet::new();
        let kinds = self.kinds.iter().map(|kind| (kind.name, &kind.data));
        for (name, root) in kinds.chain([(HEADER_NAME, &self.header)]) {
            root.visit_decls(name, &mut |parent, decl| {
                if !decl.is_forbidden(self.edition) {
                    terms.insert(format!("{parent}/{}", decl.name));
                    let words = words(&decl.shape).into_iter();
                    terms.extend(words.map(|word| format!("{}={word}", decl.name)));
                }
            });
        }
        terms
    }

    /// Those of `terms` that occur in `documents`.
    #[cfg(test)]
    pub fn terms_in(&self, documents: &[Document]) -> BTreeSet<String> {
        let mut terms = BTreeSet::new();
        let kind = self.kind_of(documents).map_or("", |kind| kind.name);
        for (index, name) in [(HEADER, HEADER_NAME), (DATA, kind)] {
            if let Some(root) = self.view(documents, index) {
                add_node(name, root, &mut terms);
            }
        }
        terms
    }
}

fn words(shape: &Shape) -> Vec<&'static str> {
    let value = shape.item().unwrap_or(shape).value();
    value.map(|value| value.words()).unwrap_or_default()
}

#[cfg(test)]
fn add_node(name: &str, view: View, terms: &mut BTreeSet<String>) {
    if let Some(text) = view.text().filter(|it| words(view.shape).contains(it)) {
        terms.insert(format!("{name}={text}"));
    }
    view.items().for_each(|item| add_node(name, item, terms));
    for key in view.shape.keys().iter().flat_map(|keys| keys.names()) {
        if let Some(value) = view.get(key) {
            terms.insert(format!("{name}/{key}"));
            add_node(key, value, terms);
        }
    }
}
