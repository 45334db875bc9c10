//! The facts of a package, an application or an alias.

use crate::facts::{Component, Fact, Facts};
use crate::schema::yaml::{DATA, Dialect, Schema};
use crate::syntax::yaml::{Document, Node, Resolved};

pub fn facts(schema: &Schema, documents: &[Document]) -> Facts {
    // Without a header, the data is the first document.
    let Some(data) = documents.get(DATA).or(documents.first()) else {
        return Facts::default();
    };
    let view = schema.view(documents, DATA);
    let dialect = view.map_or(schema.dialect(None), |it| it.dialect);
    let (data, text) = (&data.root, |node| text(dialect, node));
    // An old manifest has no list: it describes one application itself.
    let applications = match data.get("applications") {
        Some(list) => list.items(),
        None => std::slice::from_ref(data),
    };
    let id = |node| Node::get(node, "id").or(node.get("aliasId")).and_then(text);
    let ids = applications.iter().filter_map(id);
    let capabilities = applications.iter().filter_map(|it| it.get("capabilities"));
    Facts {
        id: id(data),
        version_name: data.get("version").and_then(text),
        label: data.get("name").and_then(|it| label(dialect, it)),
        permissions: capabilities.flat_map(|it| texts(dialect, it)).collect(),
        components: ids.map(|id| Component::new("application", id)).collect(),
        ..Facts::default()
    }
}

fn text(dialect: Dialect, node: &Node) -> Option<Fact> {
    let text = dialect.converted(node.as_scalar()?);
    (!text.is_empty()).then(|| Fact::Text(text.into_owned()))
}

/// The items of a list. A single scalar counts as a list of one, but only if it is a string in the
/// releases that convert strings.
fn texts(dialect: Dialect, node: &Node) -> impl Iterator<Item = Fact> {
    let is_string = (node.as_scalar()).is_some_and(|it| dialect.resolve(it) == Resolved::String);
    let lone = (is_string || !dialect.converts_strings).then_some(node);
    let items = node.items().iter().chain(lone);
    items.filter_map(move |it| text(dialect, it))
}

/// Qt falls back to `en`, then to `en_US`, then to the first language in alphabetical order.
fn label(dialect: Dialect, names: &Node) -> Option<Fact> {
    let first = || {
        let entries = names.entries().iter();
        Some(&entries.min_by_key(|it| text(dialect, &it.key))?.value)
    };
    text(
        dialect,
        names.get("en").or(names.get("en_US")).or_else(first)?,
    )
}
