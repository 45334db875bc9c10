//! The bundle properties that a manifest registers, as the platform looks them up.

use std::borrow::Cow;
use std::collections::HashMap;

use serde_json::{Map, Value as Json, json};

use crate::schema::xml::View;
use crate::syntax::xml::Element;

/// Adds `properties`, which the file registers, and `defaults`, for absent keys.
pub fn add_properties(root: View, normal: &mut Map<String, Json>) {
    let (mut registered, mut defaults) = (Vec::new(), Vec::new());
    let mut counts = HashMap::new();
    let has_keys = |element: &&Element| element.elements().next().is_some();
    for element in root.element.elements().filter(has_keys) {
        let property = name_of(element, root.element);
        let count = counts.entry(property.clone()).or_insert(0_usize);
        let which = std::mem::replace(count, *count + 1);
        let entry = |key: &str, value: &str| -> Json {
            json!({ "property": property, "which": which, "key": key, "value": value })
        };
        let keys = element.elements();
        registered.extend(keys.map(|key| entry(&name_of(key, root.element), &key.text())));
        let implied = root.enter(element).map(defaults_of).unwrap_or_default();
        defaults.extend(implied.iter().map(|(key, value)| entry(key, value)));
    }
    normal.insert("properties".into(), registered.into());
    normal.insert("defaults".into(), defaults.into());
}

/// The file name of an export's library, which also names its link unless `<as>` does.
pub fn library_file_name(export: View<'_>) -> Option<Cow<'_, str>> {
    let last_segment = |path: &str| path.rfind('/').map_or(0, |slash| slash + 1);
    Some(match export.child("library")?.text()? {
        Cow::Borrowed(path) => path[last_segment(path)..].into(),
        Cow::Owned(path) => path[last_segment(&path)..].to_owned().into(),
    })
}

fn defaults_of(property: View<'_>) -> Vec<(&'static str, Cow<'_, str>)> {
    let decls = property.decl.children.iter();
    let mut defaults =
        Vec::from_iter(decls.filter_map(|key| Some((key.name, key.default?.into()))));
    if property.decl.name == "export" {
        defaults.extend(library_file_name(property).map(|name| ("as", name)));
    }
    defaults.retain(|(key, _)| property.child(key).is_none());
    defaults
}

/// A name outside the root's namespace is written `{namespace}local`.
fn name_of<'e>(element: &'e Element, root: &Element) -> Cow<'e, str> {
    let name = &element.name;
    if name.namespace == root.name.namespace {
        name.local().into()
    } else {
        format!("{{{}}}{}", name.namespace, name.local()).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, parse};

    /// The vendor's page leaves these open, so they are not conformance cases.
    #[test]
    fn empty_properties_take_no_number_and_foreign_names_are_resolved() {
        let text = r#"<manifest name="a" xmlns:x="urn:x">
            <own/><application/><own><x:k>1</x:k></own><x:application><k/></x:application>
        </manifest>"#;
        let normal = parse(text.as_bytes(), &Options::new()).unwrap();
        assert_eq!(
            normal["properties"],
            json!([
                { "property": "own", "which": 0, "key": "{urn:x}k", "value": "1" },
                { "property": "{urn:x}application", "which": 0, "key": "k", "value": "" },
            ])
        );
        assert_eq!(normal["defaults"], json!([]));
    }
}
