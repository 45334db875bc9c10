//! Shorthand for the declarations that many elements have.

use std::sync::Arc;

use crate::formats::android::rules::*;
use crate::formats::android::values::reference::{IMAGE, STRING};
use crate::formats::android::values::{boolean, integer, label, resource, text, usual};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};
use crate::schema::{Value, shared};

/// The `android:name` by which the merger matches an element.
pub fn named(value: Value) -> AttributeDecl {
    attribute("android:name", value).required(&MISSING_ATTRIBUTE)
}

/// An attribute that the merged manifest must have, but that may come from another source file.
pub fn needed(name: &'static str, value: Value) -> AttributeDecl {
    attribute(name, value)
        .usual()
        .but_in(WHOLE, |decl| decl.required(&MISSING_ATTRIBUTE))
}

/// The build tools require this attribute, but a device only skips an element that lacks it.
pub fn unasked_by_device(decl: AttributeDecl) -> AttributeDecl {
    decl.but_in(COMPILED, |decl| decl.optional().customary())
}

/// Optional attributes of one type.
pub fn each<const N: usize>(
    value: impl Into<Arc<Value>>,
    names: [&'static str; N],
) -> impl Iterator<Item = AttributeDecl> {
    let value = value.into();
    names
        .into_iter()
        .map(move |name| attribute(name, value.clone()))
}

pub fn booleans<const N: usize>(names: [&'static str; N]) -> impl Iterator<Item = AttributeDecl> {
    each(shared!(Arc<Value> = boolean().into()), names)
}

pub fn integers<const N: usize>(names: [&'static str; N]) -> impl Iterator<Item = AttributeDecl> {
    each(shared!(Arc<Value> = integer().into()), names)
}

pub fn texts<const N: usize>(names: [&'static str; N]) -> impl Iterator<Item = AttributeDecl> {
    each(shared!(Arc<Value> = text().into()), names)
}

/// An element that has a label and icons to show to the user.
pub fn shown(name: &'static str) -> ElementDecl {
    element(name)
        .attributes(label_and_icon())
        .attributes(other_icons())
}

pub fn label_and_icon() -> [AttributeDecl; 2] {
    shared!(
        [AttributeDecl; 2] = [
            attribute("android:label", label()),
            attribute("android:icon", resource(&IMAGE).usually(usual::ICONS)),
        ]
    )
}

pub fn other_icons() -> impl Iterator<Item = AttributeDecl> {
    let names = ["android:roundIcon", "android:banner", "android:logo"];
    each(shared!(Arc<Value> = resource(&IMAGE).into()), names)
}

pub fn description() -> AttributeDecl {
    shared!(AttributeDecl = attribute("android:description", resource(&STRING)))
}

/// An element that aapt2 takes here and the device skips. `reason` follows its name.
pub fn ignored(name: &'static str, reason: &'static str) -> ElementDecl {
    element(name).free().discouraged(reason, &IGNORED_ELEMENT)
}
