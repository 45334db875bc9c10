//! The names and protection levels of permissions.

use std::sync::LazyLock;

use memchr::memrchr;

use super::keywords::{PROTECTION_BASES, PROTECTION_LEVELS};
use super::{flags, name, or_empty, usual};
use crate::diagnostic::{Message, Rule, edit_distance, in_other_case};
use crate::formats::android::platform::PERMISSIONS;
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::{Pattern, Test, Value};

const PREFIX: &str = "android.permission";
const MAX_EDITS: usize = 2;

/// Each platform permission, with the `letters` of its last part.
static LETTERS: LazyLock<Vec<(u32, &str)>> = LazyLock::new(|| {
    let mut all = Vec::with_capacity(PERMISSIONS.count());
    all.extend(
        PERMISSIONS
            .iter()
            .map(|name| (letters(split(name).1), name)),
    );
    all
});

/// The name of a permission that is declared elsewhere.
pub fn permission_name() -> Value {
    static NAMES: Pattern = Pattern::samples(
        r"com\.example\.permission\.[A-Z]+|android\.permission\.(INTERNET|CAMERA|NFC)",
    );
    name()
        .test(IsNoNearMiss)
        .like(&NAMES)
        .usually(usual::PERMISSIONS)
}

/// The permission that a component requires of its callers. An empty one overrides the
/// application's.
pub fn guarding_permission() -> Value {
    let words = &["true", "false", "null", "none", "TODO"];
    let reason = "names no permission, so no other app can hold it";
    or_empty(permission_name().avoiding(words, reason, &PERMISSION_WORD))
}

struct IsNoNearMiss;

impl Test for IsNoNearMiss {
    fn rule(&self) -> &'static Rule {
        &PERMISSION_TYPO
    }

    fn passes(&self, text: &str) -> bool {
        permission_meant(text).is_none()
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let meant = permission_meant(text).unwrap_or_default();
        Message::new(format!("{found}, which is no permission of the platform"))
            .help(format!("did you mean `{meant}`?"))
    }

    fn correct(&self, text: &str) -> Option<String> {
        in_other_case(text, permission_meant(text)).map(str::to_owned)
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let misses = [
            "android.permission.INTERNT",
            "android.permissions.CAMERA",
            "android.permission.vibrate",
            "WAKE_LOCK",
        ];
        Some(rng.pick(misses).to_owned())
    }
}

fn permission_meant(written: &str) -> Option<&'static str> {
    if PERMISSIONS.contains(written) {
        return None;
    }
    let (prefix, last) = split(written.trim_ascii());
    if !is_meant_for_platform(prefix) {
        return None;
    }
    let last = last.to_ascii_uppercase();
    let allowed = MAX_EDITS.min(last.len() / 4);
    // An edit adds one letter and drops one at most, which rules out nearly all names at once.
    let own = letters(&last);
    let alike = LETTERS
        .iter()
        .filter(|(letters, _)| (letters ^ own).count_ones() as usize <= 2 * allowed);
    let near =
        alike.filter_map(|&(_, name)| Some((edit_distance(&last, split(name).1, allowed)?, name)));
    near.min().map(|(_, name)| name)
}

/// A bit for each letter that occurs.
fn letters(text: &str) -> u32 {
    text.chars()
        .fold(0, |bits, c| bits | 1 << (u32::from(c) % 32))
}

fn split(permission: &str) -> (&str, &str) {
    let dot = memrchr(b'.', permission.as_bytes());
    dot.map_or(("", permission), |dot| {
        (&permission[..dot], &permission[dot + 1..])
    })
}

fn is_meant_for_platform(prefix: &str) -> bool {
    matches!(
        prefix,
        PREFIX | "" | "Manifest.permission" | "android.Manifest.permission"
    ) || edit_distance(&prefix.to_ascii_lowercase(), PREFIX, MAX_EDITS).is_some()
}

pub fn protection_level() -> Value {
    let complaint = "its flags need the base `signature` or `internal`";
    let wrong = &["privileged", "dangerous|development"];
    flags(PROTECTION_LEVELS)
        .satisfying(
            |text| Protection::of(text).is_consistent(),
            complaint,
            wrong,
            &PROTECTION_LEVEL,
        )
        .sampled_by(sample_protection_level)
}

fn sample_protection_level(rng: &mut Rng) -> String {
    let (bases, flags) = PROTECTION_LEVELS.split_at(PROTECTION_BASES);
    if rng.one_in(2) {
        format!("signature|{}", flags[rng.below(flags.len())])
    } else {
        bases[rng.below(bases.len())].to_owned()
    }
}

/// A protection level as the device has it, whatever its spelling.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Protection {
    /// The index of a base in `PROTECTION_LEVELS` is its number. Several are combined by bitwise
    /// or.
    base: usize,
    /// One bit for each index in `PROTECTION_LEVELS`.
    flags: u32,
}

impl Protection {
    const SIGNATURE: usize = 2;
    const SIGNATURE_OR_SYSTEM: usize = 3;
    const INTERNAL: usize = 4;

    pub fn of(text: &str) -> Self {
        let mut level = Self::default();
        for word in text.split('|').map(str::trim_ascii) {
            match position(if word == "system" { "privileged" } else { word }) {
                base @ ..PROTECTION_BASES => level.base |= base,
                flag => level.flags |= 1 << flag,
            }
        }
        if level
            == (Self {
                base: Self::SIGNATURE_OR_SYSTEM,
                flags: 0,
            })
        {
            return Self::of("signature|privileged");
        }
        level
    }

    fn is_consistent(self) -> bool {
        let for_any_base = Self::of("appop|instant|runtime").flags;
        matches!(self.base, Self::SIGNATURE | Self::INTERNAL) || self.flags & !for_any_base == 0
    }
}

fn position(word: &str) -> usize {
    PROTECTION_LEVELS
        .iter()
        .position(|&known| known == word)
        .unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use crate::{Options, check};

    #[test]
    fn white_space_after_a_permission_is_named() {
        let text = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
            <uses-permission android:name="android.permission.INTERNET "/></manifest>"#;
        let report = check(text.as_bytes(), &Options::new()).unwrap();
        let message = &report.diagnostics[0].message;
        assert!(message.contains("white space at its end"), "{message}");
    }
}
