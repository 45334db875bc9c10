//! What API 37 adds. It is accepted but never generated, since aapt2 refuses it with an older
//! framework, and generated manifests are for the tools that people have.

use crate::formats::android::rules::*;
use crate::formats::android::values::{boolean, flags, text};
use crate::schema::value::{Value, Words, instead};
use crate::schema::xml::{Unknown, UnknownPolicy};

const BOOLEANS: Words = &["android:nativeService", "android:privateComputeCore"];
const OTHERS: Words = &[
    "android:backupAgentProcess",
    "android:zygotePreloadNativeFunc",
    "android:zygotePreloadNativeLib",
];

#[rustfmt::skip]
const RECREATING_CHANGES: Words = &[
    "mcc", "mnc", "touchscreen", "keyboard", "keyboardHidden", "navigation", "colorMode",
];

/// The new attributes. Which elements take them is not known for certain, so any may.
pub fn attributes(edition: &str) -> Option<UnknownPolicy> {
    let is_new = |name: &str| BOOLEANS.contains(&name) || OTHERS.contains(&name);
    let value = |name: &str| {
        if BOOLEANS.contains(&name) {
            boolean()
        } else {
            text()
        }
    };
    let policy = Unknown::Where(is_new, &[]).allowed().valued(value);
    (!ORIGINAL.contains(&edition)).then_some(policy)
}

/// The new children of `<manifest>`.
pub fn elements() -> UnknownPolicy {
    Unknown::Where(|name| name == "allow-component-access", &[]).allowed()
}

pub fn with_recreating_changes(older: Value) -> Value {
    let is_new = |text: &str| RECREATING_CHANGES[2..].iter().any(|it| text.contains(it));
    older.or(instead(is_new, flags(RECREATING_CHANGES)).never_generated())
}

pub fn with_request_flags(older: Value) -> Value {
    let is_new = |text: &str| text.contains("onlyForLocationButton");
    let all = flags(&["neverForLocation", "onlyForLocationButton"]);
    older.or(instead(is_new, all).never_generated())
}
