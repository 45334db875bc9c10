//! The parts of a URI, and MIME types.

use super::literal::unescape;
use super::reference::ANY_TEXT;
use super::{Substitutes, text, usual};
use crate::diagnostic::in_other_case;
use crate::formats::android::rules::*;
use crate::schema::value::{self, DIGITS, Pattern, Value, instead};

const LOWER_CASE: &str = "expected only lower case";

/// The hexadecimal digits of an escape such as `\u00E9` do not count as letters.
fn is_lower_case(text: &str) -> bool {
    !text.contains(char::is_uppercase) || !unescape(text).text.contains(char::is_uppercase)
}

/// Text with other marks than `marks` may be waiting for a script to replace it, as `$HOST` is.
fn in_lower_case(text: &str, marks: &str) -> Option<String> {
    let is_plain = text
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || marks.contains(c));
    is_plain.then(|| text.to_ascii_lowercase())
}

pub fn scheme() -> Value {
    static SCHEMES: Pattern = Pattern::samples("https|content|app-[a-z]+");
    let is_scheme = |text: &str| !text.contains([':', '/']);
    text()
        .satisfying(
            is_scheme,
            "expected only what stands before the colon",
            &["https://", "geo:"],
            &URI_PART,
        )
        .fixed_by(|text| {
            Some(
                text.strip_suffix("://")
                    .or(text.strip_suffix(':'))?
                    .to_owned(),
            )
        })
        .satisfying(is_lower_case, LOWER_CASE, &["HTTPS", "myApp"], &DATA_CASE)
        // Whoever sends a scheme of the app's own may spell it as the filter does.
        .fixed_by(|text| {
            in_other_case(text, ["http", "https", "content", "file"]).map(str::to_owned)
        })
        .max_length(256, &VALUE_LENGTH)
        .like(&SCHEMES)
        .usually(usual::SCHEMES)
}

pub fn host() -> Value {
    static HOSTS: Pattern = Pattern::samples(r"(www\.|\*\.)?[a-z]+\.example");
    let complaint = "expected only a host name, with any `*` at its start";
    let wrong = &["example.com/app", "example.com:8443", "www.*.example"];
    text()
        .satisfying(is_host, complaint, wrong, &URI_PART)
        .fixed_by(|text| text.strip_suffix('/').map(str::to_owned))
        .satisfying(is_lower_case, LOWER_CASE, &["Example.com"], &DATA_CASE)
        .fixed_by(|text| in_lower_case(text, ".-*").filter(|it| it.contains('.')))
        .max_length(256, &VALUE_LENGTH)
        .like(&HOSTS)
        .usually(usual::HOSTS)
}

/// An address in brackets has colons of its own.
fn is_host(text: &str) -> bool {
    text.starts_with('[')
        || !text
            .strip_prefix('*')
            .unwrap_or(text)
            .contains([':', '/', '*'])
}

pub fn port() -> Value {
    let is_signed = |text: &str| text.starts_with(['+', '-']) && text.parse::<i32>().is_ok();
    value::integer(&DIGITS, &PORT)
        .within(0..=i32::MAX.into(), &PORT)
        .usually(&["443", "8080"])
        // A device reads it with Java's `parseInt`.
        .or(instead(is_signed, value::text())
            .never_generated()
            .only(COMPILED))
        .or_reference(&ANY_TEXT)
}

pub fn path() -> Value {
    static PATHS: Pattern = Pattern::samples(r"/[a-z]+(/[a-zé%&]+|/\.\*|\\\\\.pdf)?");
    text()
        .max_length(4000, &VALUE_LENGTH)
        .like(&PATHS)
        .usually(usual::PATHS)
}

pub fn mime_type() -> Value {
    static TYPES: Pattern = Pattern::samples(r"application/vnd\.[a-z]+|text/plain|image/\*|\*/\*");
    let is_type = |text: &str| {
        text.split_once('/')
            .is_some_and(|(main, sub)| !main.is_empty() && !sub.is_empty())
    };
    let complaint = "expected a type and a subtype, such as `image/png` or `image/*`";
    text()
        .satisfying(
            is_type,
            complaint,
            &["image", "image/", "/png", "*"],
            &MIME_TYPE,
        )
        .satisfying(is_lower_case, LOWER_CASE, &["image/PNG"], &DATA_CASE)
        // A provider may give a vendor's type as the filter spells it.
        .fixed_by(|text| in_lower_case(text, "/+*"))
        .max_length(255, &VALUE_LENGTH)
        .like(&TYPES)
        .usually(usual::MIME_TYPES)
}

/// The authorities of a provider, joined by `;`.
pub fn authorities() -> Value {
    static NAMES: Pattern = Pattern::samples(r"com\.example\.[a-z]+(;org\.example\.[a-z]+)?");
    text()
        .not_empty(&EMPTY_VALUE)
        .spelt_right(
            with_placeholder,
            "the merger does not fill in",
            &["{applicationId}.files", "$applicationId.files"],
            &PLACEHOLDER_SYNTAX,
        )
        // Anything but a dot may make it another name, as in `$applicationIdSuffix`.
        .fixed_by(|text| with_placeholder(text).filter(|it| it.starts_with("${applicationId}.")))
        .like(&NAMES)
        .usually(usual::AUTHORITIES)
}

/// The text with `${applicationId}` in the place of a misspelling of it.
fn with_placeholder(text: &str) -> Option<String> {
    let spellings = [
        "$(applicationId)",
        "$applicationId",
        "{{applicationId}}",
        "{applicationId}",
    ];
    let found = spellings.into_iter().find(|it| text.contains(it))?;
    Some(text.replace(found, "${applicationId}"))
}
