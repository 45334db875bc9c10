//! Values for which a device is far stricter than aapt2. Their samples are ones that a device
//! accepts.

use super::{integer, text};
use crate::formats::android::rules::*;
use crate::schema::value::{Pattern, Value, Words};

/// A P-256 key in X.509 form. Its private half was not kept.
const PUBLIC_KEYS: Words = &[
    "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE93Mc7aC9JvCYfTdKVL6X1egq4uGvJYC/41ExtkY3Zr5k2vEwyMwa13CtV1uUYtQXYJAiwpzrq1x26duxUNMcSQ==",
];

/// Any text passes, and one of `words` is generated.
pub fn text_such_as(words: Words) -> Value {
    text().such_as(words).sampled_plainly()
}

pub fn integer_such_as(words: Words) -> Value {
    integer().such_as(words).sampled_plainly()
}

/// The version of a library, which a device wants to be 0 or more.
pub fn library_version() -> Value {
    integer_such_as(&["1", "0", "42", "2147483647"])
}

pub fn digest() -> Value {
    static DIGESTS: Pattern = Pattern::samples("[0-9a-f]{64}");
    text().like(&DIGESTS).sampled_plainly()
}

pub fn public_key() -> Value {
    text_such_as(PUBLIC_KEYS)
}

pub fn class_loader() -> Value {
    text_such_as(&[
        "dalvik.system.PathClassLoader",
        "dalvik.system.DelegateLastClassLoader",
    ])
}

/// A device compiles such a pattern as it reads the package.
pub fn advanced_pattern() -> Value {
    text_such_as(&["[a-z]+", "id=[0-9]{1,6}", ".*"])
}

pub fn attribution_tag() -> Value {
    static TAGS: Pattern = Pattern::samples("[a-z]+");
    text()
        .max_length(50, &VALUE_LENGTH)
        .like(&TAGS)
        .sampled_plainly()
}

/// An inherited tag must differ from the tags of all current attributions.
pub fn former_attribution_tag() -> Value {
    static TAGS: Pattern = Pattern::samples("old_[a-z]+");
    text().like(&TAGS).sampled_plainly()
}

/// aapt2 may let the empty value through, but a device does not.
pub fn filled(value: Value) -> Value {
    value.not_empty(&EMPTY_VALUE).only_in(COMPILED)
}
