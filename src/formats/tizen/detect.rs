//! Tells a manifest of this format from other files.

use super::tables::{APPLICATIONS, NAMESPACE_NAME};
use crate::syntax::xml::Element;

/// If the namespace is missing or misspelt, looks for names that only Tizen has.
pub fn recognises(root: &Element) -> bool {
    let is_application = |child: &Element| APPLICATIONS.contains(&child.name.local());
    root.name.namespace == NAMESPACE_NAME
        || (root.name.local() == "manifest"
            && (root.attribute("", "api-version").is_some() || root.elements().any(is_application)))
}
