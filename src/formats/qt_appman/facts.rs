//! What readers extract from a package, an application or an alias.

use crate::facts::{Component, Fact, Facts};
use crate::schema::yaml::DATA;
use crate::syntax::yaml::{Document, Node};

pub fn facts(documents: &[Document]) -> Facts {
    // A manifest that has lost its header still has its values.
    let Some(data) = documents.get(DATA).or(documents.first()) else {
        return Facts::default();
    };
    let data = &data.root;
    // Before packages, the manifest was that of the one application.
    let applications = match data.get("applications") {
        Some(list) => list.items(),
        None => std::slice::from_ref(data),
    };
    let ids = applications.iter().filter_map(|it| text(it.get("id")?));
    let capabilities = applications.iter().filter_map(|it| it.get("capabilities"));
    Facts {
        id: data.get("id").or(data.get("aliasId")).and_then(text),
        version_name: data.get("version").and_then(text),
        label: data.get("name").and_then(label),
        permissions: capabilities.flat_map(texts).collect(),
        components: ids.map(|id| Component::new("application", id)).collect(),
        ..Facts::default()
    }
}

fn text(node: &Node) -> Option<Fact> {
    let text = &*node.as_scalar()?.text;
    (!text.is_empty()).then(|| text.into())
}

/// One string may stand for a list of one.
fn texts(node: &Node) -> impl Iterator<Item = Fact> {
    node.items().iter().chain([node]).filter_map(text)
}

/// Qt falls back to `en`, then to `en_US`, then to the first language in alphabetical order.
fn label(names: &Node) -> Option<Fact> {
    let first = || {
        let entries = names.entries().iter();
        Some(&entries.min_by_key(|it| text(&it.key))?.value)
    };
    text(names.get("en").or(names.get("en_US")).or_else(first)?)
}
