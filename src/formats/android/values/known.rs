//! Names from open lists, of which only a near miss of a known one is reported.

use std::sync::LazyLock;

use super::{name, usual};
use crate::diagnostic::{MAX_EDITS, edit_distance, near_miss};
use crate::formats::android::checks::filters::{LAUNCHER, MAIN};
use crate::formats::android::checks::metadata::OF_APPLICATION;
use crate::formats::android::platform::{ACTIONS, CATEGORIES, FEATURES, PERMISSIONS};
use crate::formats::android::rules::*;
use crate::schema::value::Value;

const ACTION: &str = "android.intent.action.";
const CATEGORY: &str = "android.intent.category.";

pub fn action_name() -> Value {
    let wrong = &[
        "android.intent.action.VEIW",
        "android.intent.action.ACTION_SEND",
        "android.intent.action.Edit",
    ];
    name()
        .spelt_right(
            action_meant,
            "is no action of the platform",
            wrong,
            &INTENT_TYPO,
        )
        .usually(usual::ACTIONS)
}

pub fn category_name() -> Value {
    let wrong = &[
        "android.intent.category.DEFUALT",
        "android.intent.action.BROWSABLE",
    ];
    name()
        .spelt_right(
            category_meant,
            "is no category of the platform",
            wrong,
            &INTENT_TYPO,
        )
        .usually(usual::CATEGORIES)
}

pub fn feature_name() -> Value {
    let wrong = &[
        "android.hardware.camera2",
        "android.hardware.bluetooth.le",
        "android.hardware.gps",
    ];
    name()
        .spelt_right(
            feature_meant,
            "is no feature of the platform",
            wrong,
            &FEATURE_TYPO,
        )
        .usually(usual::FEATURES)
}

pub fn metadata_name() -> Value {
    let meant = |written: &str| {
        let known = written
            .starts_with("com.google.")
            .then_some(OF_APPLICATION)?;
        near_miss(written, known.iter().copied()).map(str::to_owned)
    };
    let wrong = &[
        "com.google.android.geo.APIKEY",
        "com.google.android.gms.ads.APPLICATION_Id",
    ];
    name()
        .spelt_right(meant, "its library does not read", wrong, &METADATA_TYPO)
        .usually(usual::METADATA)
}

/// Most unknown names are an app's own, and need no search.
fn is_meant_for_platform(written: &str) -> bool {
    let first = written.trim_ascii().split('.').next().unwrap_or_default();
    matches!(first, "android" | "Android" | "Intent")
        || (first != "androidx" && edit_distance(first, "android", 1).is_some())
}

/// The last part of a name in `android.intent`, or of the constant of `Intent` that holds one.
fn last_part<'w>(written: &'w str, constant: &str) -> Option<&'w str> {
    let (prefix, last) = written.rsplit_once('.')?;
    let is_of_intent = matches!(
        prefix,
        "android.intent.action"
            | "android.intent.category"
            | "android.intent"
            | "android.action"
            | "android.category"
            | "android.content.Intent"
            | "Intent"
    );
    is_of_intent.then(|| last.strip_prefix(constant).unwrap_or(last))
}

fn action_meant(written: &str) -> Option<String> {
    // A fast path, so that most files never need the full list to be built.
    if written == MAIN || usual::ACTIONS.contains(&written) {
        return None;
    }
    // Apps number actions of their own, as in `MAIN2`.
    let is_numbered = written.ends_with(|c: char| c.is_ascii_digit());
    if !is_meant_for_platform(written) || is_numbered || ACTIONS.contains(written) {
        return None;
    }
    // The platform itself has `ACTION_` in a few names.
    let respellings = last_part(written, "ACTION_")
        .map(|it| [format!("{ACTION}{it}"), format!("{ACTION}ACTION_{it}")]);
    let respelt = respellings
        .into_iter()
        .flatten()
        .find(|it| ACTIONS.contains(it));
    respelt.or_else(|| near_miss(written, similar_actions(written)).map(str::to_owned))
}

/// The actions that `written` could be a typo of. The list is too long to compare with each: one
/// edit changes the length by one at most, and the counts of two letters at most.
fn similar_actions(written: &str) -> impl Iterator<Item = &'static str> {
    static BY_LENGTH: LazyLock<Vec<(&str, u32)>> = LazyLock::new(|| {
        let mut names = Vec::from_iter(ACTIONS.iter().map(|it| (it, odd_letters(it))));
        names.sort_by_key(|it| it.0.len());
        names
    });
    let start = BY_LENGTH.partition_point(|it| it.0.len() + MAX_EDITS < written.len());
    let end = BY_LENGTH.partition_point(|it| it.0.len() <= written.len() + MAX_EDITS);
    let own = odd_letters(written);
    let is_similar = move |it: &&(_, u32)| (it.1 ^ own).count_ones() as usize <= 2 * MAX_EDITS;
    BY_LENGTH[start..end]
        .iter()
        .filter(is_similar)
        .map(|it| it.0)
}

/// A bit for each letter that occurs an odd number of times, in either case.
fn odd_letters(text: &str) -> u32 {
    let letters = text.bytes().filter(u8::is_ascii_alphabetic);
    letters.fold(0, |bits, letter| bits ^ (1 << (letter % 32)))
}

fn category_meant(written: &str) -> Option<String> {
    if written == LAUNCHER || usual::CATEGORIES.contains(&written) {
        return None;
    }
    if !is_meant_for_platform(written) || CATEGORIES.contains(written) {
        return None;
    }
    let respelt = last_part(written, "CATEGORY_").map(|it| format!("{CATEGORY}{it}"));
    let respelt = respelt.filter(|it| CATEGORIES.contains(it));
    respelt.or_else(|| near_miss(written, CATEGORIES.iter()).map(str::to_owned))
}

fn feature_meant(written: &str) -> Option<String> {
    if !is_meant_for_platform(written) || FEATURES.contains(written) {
        return None;
    }
    if PERMISSIONS.contains(written) {
        return Some("<uses-permission>".to_owned());
    }
    let meant = near_miss(written, FEATURES.iter())
        .or_else(|| with_other_group(written))
        .or_else(|| in_misspelt_group(written));
    meant.map(str::to_owned)
}

/// Finds a feature with `hardware` and `software` mixed up, or without a group such as `sensor`.
fn with_other_group(written: &str) -> Option<&'static str> {
    let groups = ["android.hardware.", "android.software."];
    let rest = groups.iter().find_map(|it| written.strip_prefix(it))?;
    let others = [
        "hardware",
        "software",
        "hardware.sensor",
        "hardware.location",
        "hardware.type",
    ];
    let names = others.map(|group| format!("android.{group}.{rest}"));
    FEATURES
        .iter()
        .find(|known| names.iter().any(|it| it == known))
}

/// Finds a feature whose group is misspelt, as with `camera2`, whatever follows the group.
fn in_misspelt_group(written: &str) -> Option<&'static str> {
    let (end, _) = written.match_indices('.').nth(2)?;
    let group = near_miss(&written[..end], FEATURES.iter())?;
    let last = written.rsplit('.').next();
    let mut members = FEATURES.iter().filter(|it| it.starts_with(group));
    members
        .find(|it| it.rsplit('.').next() == last)
        .or(Some(group))
}
