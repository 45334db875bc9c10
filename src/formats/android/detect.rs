//! Tells a manifest of this format from other files.

use crate::syntax::xml::Element;

pub fn recognises(root: &Element) -> bool {
    let is_declared = root
        .bindings
        .iter()
        .any(|it| it.prefix == "android" || it.namespace.text.contains("schemas.android.com"));
    let has_package = root.name.namespace.is_empty() && root.attribute("", "package").is_some();
    is_declared || (root.name.local() == "manifest" && has_package)
}
