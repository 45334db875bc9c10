//! Values that are text.

use serde_json::Value as Json;

use super::literal::{self, unescape};
use super::reference::{ANY_TEXT, NoTypo, Resource, STRING};
use super::{Substitutes, has_placeholder, usual};
use crate::diagnostic::{Message, Rule, quoted};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::{self, Pattern, Test, Value, truth};
use crate::syntax::xml::has_byte;

/// The device's limit on most names.
pub const MAX_NAME: usize = 1024;

pub fn text() -> Value {
    text_or(&ANY_TEXT)
}

/// Text that a person reads.
pub fn label() -> Value {
    text_or(&STRING).usually(usual::LABELS)
}

pub fn version_name() -> Value {
    label()
        .max_length(MAX_NAME, &VALUE_LENGTH)
        .usually_like(&usual::VERSION_NAMES)
}

/// Text that the device limits as it does a name.
pub fn short_text() -> Value {
    text().max_length(MAX_NAME, &VALUE_LENGTH)
}

/// The name of an action, a feature or the like.
pub fn name() -> Value {
    static NAMES: Pattern = Pattern::samples(r"com\.example\.[a-z]+\.[A-Z][A-Z_]*");
    short_text()
        .not_empty(&EMPTY_VALUE)
        .only_in(TEXT)
        .like(&NAMES)
}

/// The invalid samples have dots and a slash, so that they still pass as a name or a MIME type.
fn text_or(resource: &'static Resource) -> Value {
    let complaint = "only Gradle's manifest merger fills it in";
    value::text()
        .satisfying(
            |text| !has_placeholder(text),
            complaint,
            &["a.b.c/${name}"],
            &PLACEHOLDER,
        )
        .test(NoTypo)
        .test(KeepsBackslashes)
        .meaning(|text| Some(unescape(text).text.into()))
        .or_reference(resource)
}

/// The value of `<meta-data>`, which has the type that it looks like.
pub fn look_typed() -> Value {
    static SAMPLES: Pattern = Pattern::samples(
        r"value-[a-z]+|true|false|-?[1-9][0-9]{0,5}|0x[0-9a-f]{2}|[1-9]\.5|#[0-9a-f]{6}|\\u0030[0-9]+|v[ -#&-/<>é漢]+",
    );
    text()
        .test(KeepsDigits)
        .like(&SAMPLES)
        .meaning(meaning_by_look)
}

fn meaning_by_look(text: &str) -> Option<Json> {
    let trimmed = text.trim_ascii();
    match literal::integer(trimmed) {
        Some(number) => Some(number.into()),
        None if literal::BOOLEANS.contains(&trimmed) => truth(trimmed),
        None => Some(unescape(text).text.into()),
    }
}

struct KeepsBackslashes;

impl Test for KeepsBackslashes {
    fn rule(&self) -> &'static Rule {
        &BACKSLASH
    }

    fn passes(&self, text: &str) -> bool {
        !has_byte(text, b'\\') || !unescape(text).is_lossy
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let compiled = quoted(&unescape(text).text);
        Message::new(format!("{found}, which compiles to {compiled}"))
            .help(r"write `\\` for a backslash")
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(
            rng.pick([r"a.b/.*\.pdf", r"a.b.c/d\", r"a.b.c/d\users"])
                .to_owned(),
        )
    }
}

struct KeepsDigits;

impl KeepsDigits {
    /// The number that `text` compiles to, if that reads differently.
    fn changed(text: &str) -> Option<String> {
        let text = text.trim_ascii();
        if let Some(integer) = literal::integer(text) {
            let is_kept = text.starts_with("0x") || integer.to_string() == text;
            return (!is_kept).then(|| format!("the integer {integer}"));
        }
        let float = literal::decimal(text)?;
        let shown = if float.fract() == 0.0 {
            format!("{float}.0")
        } else {
            float.to_string()
        };
        (shown != text).then(|| format!("the float {shown}"))
    }
}

impl Test for KeepsDigits {
    fn rule(&self) -> &'static Rule {
        &NUMERIC_TEXT
    }

    fn passes(&self, text: &str) -> bool {
        Self::changed(text).is_none()
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let number = Self::changed(text).unwrap_or_default();
        Message::new(format!("{found}, which reads as {number}"))
            .help("to keep it as text, move it to a string resource")
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(rng.pick(["0042", "1.10", "2600000000", "5e3"]).to_owned())
    }
}
