//! The facts of an Android manifest.
//!
//! This reads the tree by name, because the tables of edition `2010` stop at the root's children.

use super::merger::TOOLS;
use super::platform::NAMESPACE_NAME;
use super::values::literal::{self, unescape};
use super::values::reference::is_reference;
use crate::facts::{Component, Fact, Facts};
use crate::schema::xml::View;
use crate::syntax::xml::Element;

const COMPONENTS: [&str; 5] = [
    "activity",
    "activity-alias",
    "service",
    "receiver",
    "provider",
];
const REQUESTS: [&str; 3] = [
    "uses-permission",
    "uses-permission-sdk-23",
    "uses-permission-sdk-m",
];

pub fn facts(manifest: View) -> Facts {
    let root = manifest.element;
    let package = root.value("package");
    // A device reads the first `<application>`, and each `<uses-sdk>` replaces the one before.
    let application = children(root, "application").next();
    let sdk = children(root, "uses-sdk").last();
    let requests = REQUESTS.into_iter().flat_map(|it| children(root, it));
    let mut facts = Facts {
        id: package.map(Fact::from),
        version_name: text(root, "versionName"),
        version_code: number(root, "versionCode").filter(|it| it.as_text().is_none()),
        label: application.and_then(|it| text(it, "label")),
        min_sdk: sdk.and_then(|it| number(it, "minSdkVersion")),
        target_sdk: sdk.and_then(|it| number(it, "targetSdkVersion")),
        permissions: requests.filter_map(name).collect(),
        features: children(root, "uses-feature").filter_map(name).collect(),
        ..Facts::default()
    };
    for kind in COMPONENTS {
        for component in application.into_iter().flat_map(|it| children(it, kind)) {
            let Some(name) = name(component).map(|it| full_class_name(package, it)) else {
                continue;
            };
            if kind.starts_with("activity") && children(component, "intent-filter").any(launches) {
                facts.launchers.push(name.clone());
            }
            let exported = boolean(component, "exported");
            facts
                .components
                .push(Component::new(kind, name).exported(exported));
        }
    }
    facts
}

/// The children called `name`, except those that only tell the merger to remove an element.
fn children<'e, 'a>(
    parent: &'e Element<'a>,
    name: &'e str,
) -> impl Iterator<Item = &'e Element<'a>> {
    parent.elements_named(name).filter(|child| {
        let marker = child.attribute(TOOLS, "node").map(|it| &*it.value.text);
        !marker.is_some_and(super::merger::removes)
    })
}

fn launches(filter: &Element) -> bool {
    let has = |kind, wanted| children(filter, kind).any(|it| written(it, "name") == Some(wanted));
    has("action", "android.intent.action.MAIN")
        && has("category", "android.intent.category.LAUNCHER")
}

/// Prefixes the package to a name that starts with a dot or has none. Without a package, the name
/// stays as written.
fn full_class_name(package: Option<&str>, name: Fact) -> Fact {
    match (package, name.as_text()) {
        (Some(package), Some(class)) if class.starts_with('.') => {
            Fact::Text([package, class].concat())
        }
        (Some(package), Some(class)) if !class.contains(['.', '{']) => {
            Fact::Text([package, class].join("."))
        }
        _ => name,
    }
}

fn written<'e>(element: &'e Element, name: &str) -> Option<&'e str> {
    Some(&element.attribute(NAMESPACE_NAME, name)?.value.text)
}

fn name(element: &Element) -> Option<Fact> {
    text(element, "name").filter(|it| it.as_text() != Some(""))
}

fn text(element: &Element, name: &str) -> Option<Fact> {
    match written(element, name)? {
        text if matches!(text.trim_ascii(), "@null" | "@empty") => None,
        text if is_reference(text) || is_id(text) => {
            Some(Fact::Reference(text.trim_ascii().to_owned()))
        }
        text if text.contains('\\') => Some(Fact::Text(unescape(text).text)),
        text => Some(text.into()),
    }
}

/// A value that is not a number stays text, as the code name of a preview does.
fn number(element: &Element, name: &str) -> Option<Fact> {
    let number = literal::integer(written(element, name)?.trim_ascii());
    number.map(Fact::Number).or_else(|| text(element, name))
}

fn boolean(element: &Element, name: &str) -> Option<Fact> {
    match written(element, name)?.trim_ascii() {
        word if literal::BOOLEANS.contains(&word) => {
            Some(Fact::Boolean(literal::TRUE.contains(&word)))
        }
        // Only a compiled manifest may have this. A device takes it for the default, which is false
        // once `android:exported` is stated.
        "" => Some(Fact::Boolean(false)),
        _ => text(element, name),
    }
}

/// Whether `text` is a reference by numeric id, as in a compiled manifest without its table.
fn is_id(text: &str) -> bool {
    let digits = text
        .strip_prefix(['@', '?'])
        .and_then(|it| it.strip_prefix("0x"));
    digits.is_some_and(|it| it.len() == 8 && it.bytes().all(|byte| byte.is_ascii_hexdigit()))
}
