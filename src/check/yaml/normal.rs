//! The normal form of a YAML manifest.

use serde_json::{Map, Number, Value as Json};

use crate::schema::yaml::{DATA, Dialect, Form, HEADER, Schema, View, anything, unquoted};
use crate::syntax::yaml::{Document, Resolved, Scalar, Value};

/// The keys that the normal form has besides its version, format and edition.
pub fn normal_form(schema: &Schema, documents: &[Document]) -> Map<String, Json> {
    let of_document = |index| {
        let root = schema.view(documents, index);
        root.map_or(Json::Null, |root| node(root, false))
    };
    let (mut header, mut data) = (of_document(HEADER), of_document(DATA));
    if let Json::Object(data) = &mut data {
        (schema.complete_normal_form)(data);
    }
    // The order of keys means nothing.
    header.sort_all_objects();
    data.sort_all_objects();
    Map::from_iter([("header".into(), header), ("manifest".into(), data)])
}

/// `is_unread` is true inside a node that the platform passes on as it is.
fn node(view: View, is_unread: bool) -> Json {
    let View { shape, dialect, .. } = view;
    let is_unread = is_unread || shape.is_unread;
    match (&shape.form, &view.node.value) {
        (Form::Map(_), _) | (_, Value::Map(_)) => map(view, is_unread).into(),
        _ if shape.is_nullable && dialect.is_null(view.node) => Json::Null,
        (_, Value::List(items)) => {
            let item = |item| node(view.child(item, shape.item().unwrap_or(shape)), is_unread);
            items.iter().map(item).collect()
        }
        (Form::List { item, .. }, Value::Scalar(it)) => {
            let lone = is_item(it, dialect, is_unread).then(|| view.child(view.node, item));
            lone.into_iter().map(|it| node(it, is_unread)).collect()
        }
        (Form::String { value, .. }, Value::Scalar(it)) if !is_unread => {
            value.normal(&dialect.converted(it))
        }
        (_, Value::Scalar(it)) => typed(it, dialect),
    }
}

/// Whether a scalar in the place of a list makes a list of one, rather than an empty one.
fn is_item(scalar: &Scalar, dialect: Dialect, is_unread: bool) -> bool {
    match dialect.resolve(scalar) {
        Resolved::String => true,
        resolved if is_unread => resolved != Resolved::Null,
        _ => !dialect.converts_strings,
    }
}

fn map(view: View, is_unread: bool) -> Map<String, Json> {
    let (keys, free) = (view.shape.keys(), anything());
    let mut normal = Map::new();
    for decl in keys.iter().flat_map(|keys| &keys.decls) {
        if let Some(text) = decl.default {
            let default = unquoted(text);
            let default = node(view.child(&default, &decl.shape), is_unread);
            normal.insert(decl.name.into(), default);
        }
    }
    for entry in view.node.entries() {
        // A key that is a list or a map has no text.
        let key = entry.key.as_scalar();
        let name = key.map(|it| view.dialect.converted(it)).unwrap_or_default();
        let shape = keys.map_or(&free, |keys| {
            keys.shape_of(entry.name().unwrap_or_default())
        });
        let value = node(view.child(&entry.value, shape), is_unread);
        normal.insert(name.into(), value);
    }
    normal
}

/// A number that JSON cannot hold, such as `.inf`, stays text.
fn typed(scalar: &Scalar, dialect: Dialect) -> Json {
    let number = match dialect.resolve(scalar) {
        Resolved::Null => return Json::Null,
        Resolved::Bool(truth) => return truth.into(),
        Resolved::Int(number) => Number::from_i128(number),
        Resolved::Float(number) => Number::from_f64(number),
        Resolved::String => None,
    };
    number.map_or_else(|| dialect.text(scalar).into(), Json::Number)
}
