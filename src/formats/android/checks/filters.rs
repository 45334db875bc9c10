//! What an intent filter says.

use super::links::{BROWSABLE, VIEW};
use super::{NAME, kept};
use crate::schema::value::Words;
use crate::schema::xml::View;

pub const MAIN: &str = "android.intent.action.MAIN";
pub const LAUNCHER: &str = "android.intent.category.LAUNCHER";
pub const SCHEME: &str = "android:scheme";
pub const WEB_SCHEMES: Words = &["https", "http"];

pub fn filters(component: View) -> impl Iterator<Item = View> {
    kept(component, &["intent-filter"])
}

pub fn data(filter: View) -> impl Iterator<Item = View> {
    kept(filter, &["data"])
}

/// The child of this kind and name. It is compared as written, which is quicker than judging it.
pub fn named<'t>(parent: View<'t>, kind: &str, name: &str) -> Option<View<'t>> {
    let has_name = |it: &View| it.attribute(NAME).is_some_and(|it| it.value.text == name);
    parent
        .children(kind)
        .filter(has_name)
        .find(|it| !it.is_partial())
}

pub fn has(parent: View, kind: &str, name: &str) -> bool {
    named(parent, kind, name).is_some()
}

pub fn is_launcher(filter: View) -> bool {
    has(filter, "action", MAIN) && has(filter, "category", LAUNCHER)
}

pub fn is_plain_launcher(filter: View) -> bool {
    is_launcher(filter) && data(filter).next().is_none()
}

/// Whether it is meant for links that a browser hands on.
pub fn is_link(filter: View) -> bool {
    has(filter, "category", BROWSABLE) && has(filter, "action", VIEW)
}

pub fn has_web_scheme(filter: View) -> bool {
    data(filter).any(|it| it.value(SCHEME).is_some_and(|it| WEB_SCHEMES.contains(&it)))
}
