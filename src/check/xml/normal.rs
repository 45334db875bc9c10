//! The normal form of an XML manifest.

use serde_json::{Map, Value as Json, json};

use crate::schema::xml::{ElementDecl, Schema};
use crate::syntax::xml::{Document, Element};

/// The keys that the normal form has besides its version, format and edition.
pub fn normal_form(schema: &Schema, document: &Document) -> Map<String, Json> {
    let mut keys = Map::new();
    keys.insert(
        "manifest".into(),
        element(schema, &document.root, Some(&schema.root)),
    );
    if let Some(extend) = schema.extend_normal_form {
        extend(schema.view(&document.root, None), &mut keys);
    }
    keys
}

fn element(schema: &Schema, found: &Element, decl: Option<&ElementDecl>) -> Json {
    let child_decl = |child| decl?.decl_of_child(&found.name, child);
    let children = found
        .elements()
        .map(|child| element(schema, child, child_decl(child)));
    let is_native = decl.is_some() || schema.root.namespace == Some(&found.name.namespace);
    let name = if is_native {
        found.name.local().into()
    } else {
        schema.table_name(&found.name)
    };
    let mut normal = json!({ "name": name });
    normal["attributes"] = attributes(schema, found, decl).into();
    normal["children"] = children.collect();
    let text = found.text();
    match decl.and_then(|decl| decl.text.as_ref().filter(|_| !decl.has_free_text)) {
        Some(value) => normal["text"] = value.normal(&text),
        None if text.trim_ascii().is_empty() => {}
        None => normal["text"] = text.into(),
    }
    normal
}

/// Sorted by name, since the order of attributes means nothing.
fn attributes(schema: &Schema, found: &Element, decl: Option<&ElementDecl>) -> Map<String, Json> {
    let mut attributes = Map::new();
    for decl in decl.iter().flat_map(|decl| &decl.attributes) {
        attributes.extend(
            decl.default
                .map(|text| (decl.name.into(), decl.value.normal(text))),
        );
    }
    for attribute in &found.attributes {
        let text = &*attribute.value.text;
        let decl = decl.and_then(|decl| decl.decl_of_attribute(&attribute.name));
        let value = decl.map_or_else(|| text.into(), |decl| decl.value.normal(text));
        attributes.insert(schema.table_name(&attribute.name).into(), value);
    }
    attributes.sort_keys();
    attributes
}
