//! Helpers and rules for an intent filter as a whole.

use super::links::{BROWSABLE, VIEW};
use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::rules::APP_LINK_SCHEME;
use crate::formats::android::values::literal::TRUE;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

pub const MAIN: &str = "android.intent.action.MAIN";
pub const LAUNCHER: &str = "android.intent.category.LAUNCHER";
pub const DEFAULT: &str = "android.intent.category.DEFAULT";
pub const VERIFY: &str = "android:autoVerify";
pub const SCHEME: &str = "android:scheme";
pub const WEB_SCHEMES: Words = &["https", "http"];

pub fn filters(component: View) -> impl Iterator<Item = View> {
    kept(component, &["intent-filter"])
}

pub fn data(filter: View) -> impl Iterator<Item = View> {
    kept(filter, &["data"])
}

/// The child of this kind and name. The name is compared as written, which skips validating it.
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

/// Adds a filter with one action, and with a `<data>` unless `data` is empty.
pub fn add_filter(
    component: &mut Editor,
    action: &str,
    categories: Words,
    data: &[(&str, &str)],
    rng: &mut Rng,
) -> Option<()> {
    let mut filter = component.add("intent-filter", rng)?;
    add(&mut filter, "action", &[(NAME, action)], rng)?;
    for category in categories {
        add(&mut filter, "category", &[(NAME, category)], rng)?;
    }
    if !data.is_empty() {
        add(&mut filter, "data", data, rng)?;
    }
    Some(())
}

/// Applies to a filter. One with no web scheme at all breaks `APP_LINK` instead.
pub fn mixed_schemes() -> Search {
    fn find<'t>(filter: View<'t>) -> Vec<Hit<'t>> {
        if !filter.value(VERIFY).is_some_and(|it| TRUE.contains(&it)) || !has_web_scheme(filter) {
            return Vec::new();
        }
        let hit = |data: View<'t>| {
            let scheme = data.value(SCHEME)?;
            if scheme.is_empty() || WEB_SCHEMES.iter().any(|it| it.eq_ignore_ascii_case(scheme)) {
                return None;
            }
            let message = Message::new(format!(
                "the scheme {} keeps the device from verifying the filter's web links",
                quoted(scheme)
            ));
            Some(Hit::at(
                data,
                SCHEME,
                message.help("move it to a filter of its own"),
            ))
        };
        data(filter).filter_map(hit).collect()
    }
    Search::new(&APP_LINK_SCHEME, find, |filter, rng| {
        filter.set(VERIFY, "true");
        filter.retain_children(|_| false);
        add(filter, "action", &[(NAME, VIEW)], rng)?;
        for category in [DEFAULT, BROWSABLE] {
            add(filter, "category", &[(NAME, category)], rng)?;
        }
        add(
            filter,
            "data",
            &[(SCHEME, "https"), ("android:host", "example.com")],
            rng,
        )?;
        add(filter, "data", &[(SCHEME, "notes")], rng).map(drop)
    })
}
