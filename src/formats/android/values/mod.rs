//! The types that Android's attributes have.

pub mod installable;
pub mod keywords;
mod known;
pub mod literal;
mod misplaced;
mod names;
mod permission;
pub mod reference;
mod text;
mod uri;
pub mod usual;

pub use known::*;
pub use misplaced::of_misplaced;
pub use names::*;
pub use permission::{Protection, guarding_permission, permission_name, protection_level};
pub use text::{label, look_typed, name, short_text, text, version_name};
pub use uri::*;

use std::sync::Arc;

use serde_json::json;

use super::frameworks::has_qt_placeholder;
use super::platform::NEWEST_API;
use super::rules::*;
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::shared;
use crate::schema::value::{
    self, Alternative, Notation, Pattern, Value, Words, instead, lower_case, truth,
};
use crate::syntax::xml::has_byte;
use reference::{ANY_BOOLEAN, ANY_INTEGER, ANY_NUMBER, NoLiteral, Resource};

static INTEGERS: Notation = Notation {
    description: "an integer of 32 bits, decimal or after `0x`",
    parse: literal::integer,
    spell: spell_integer,
    range: i32::MIN as i64..=i32::MAX as i64,
    wrong: &["one", "1.0", "+1", "0X10", "2147483648", "0x100000000", ""],
};

/// aapt2 reads these before it compiles the file, and trims only their start.
static VERSION_CODES: Notation = Notation {
    description: "a literal integer of 32 bits, decimal or after `0x`",
    parse: |text| literal::integer(text.trim_ascii_start()),
    spell: spell_integer,
    range: i32::MIN as i64..=i32::MAX as i64,
    wrong: &["1.0", "+1", "1 ", "2147483648", "@integer/code", ""],
};

static API_LEVELS: Notation = Notation {
    description: "an API level such as `34`, or the code name of a preview",
    parse: literal::integer,
    spell: |level, _| level.to_string(),
    range: 1..=NEWEST_API as i64,
    wrong: &["4.4", "android-34", ""],
};

fn spell_integer(number: i64, rng: &mut Rng) -> String {
    if rng.one_in(8) {
        return format!("{:#x}", number as i32);
    }
    number.to_string()
}

/// Android's additions to the builder methods of `Value`.
pub trait Substitutes {
    /// In a source manifest, any text with a `${placeholder}` in it will do. In a compiled one, a
    /// reference will, since only aapt2 insists on a literal.
    fn or_placeholder(self) -> Self;

    /// A reference will do as well, and so will a placeholder.
    fn or_reference(self, resource: &'static Resource) -> Self;
}

impl Substitutes for Value {
    fn or_placeholder(self) -> Self {
        self.or(placeholder()).or(compiled_reference())
    }

    fn or_reference(self, resource: &'static Resource) -> Self {
        let mut reference = resource.usual_reference().opaque();
        // A device would validate the stub resource's text as a name, a port or the like.
        if std::ptr::eq(resource, &reference::ANY_TEXT) {
            reference = reference.only(TEXT);
        }
        self.or(placeholder())
            .or(reference)
            .or(compiled_reference())
    }
}

fn placeholder() -> Alternative {
    static NAMES: Pattern = Pattern::samples(r"\$\{[a-z]+\}");
    let filled_in = shared!(Arc<Value> = value::text().like(&NAMES).into());
    let is_filled_in = |text: &str| has_placeholder(text) || has_qt_placeholder(text);
    instead(is_filled_in, filled_in).opaque().only(SOURCE)
}

/// Any reference, even a bare id. A decompiled string that starts with `@` or `?` is escaped.
fn compiled_reference() -> Alternative {
    let value = shared!(Arc<Value> = value::text().meaning(reference::meaning).into());
    instead(|text| text.starts_with(['@', '?']), value)
        .opaque()
        .never_generated()
        .only(COMPILED)
}

/// A device takes a number that has no keyword yet, and a later version may know it.
fn compiled_number() -> Alternative {
    let value = shared!(Arc<Value> = value::text().meaning(|text| Some(literal::integer(text)?.into())).into());
    instead(|text| literal::integer(text).is_some(), value)
        .opaque()
        .never_generated()
        .only(COMPILED)
}

fn has_placeholder(text: &str) -> bool {
    has_byte(text, b'$')
        && text
            .split_once("${")
            .is_some_and(|(_, rest)| rest.contains('}'))
}

/// An alternative for special text outside the usual syntax of a value.
pub fn exception(claims: fn(&str) -> bool, spelling: Words) -> Alternative {
    instead(claims, value::text().such_as(spelling))
}

pub fn or_empty(value: Value) -> Value {
    value.or(exception(str::is_empty, &[""]))
}

pub fn literal_boolean() -> Value {
    let is_boolean = |text: &str| literal::BOOLEANS.contains(&text);
    let wrong = &["yes", "1", "tRue", "flase", ""];
    value::text()
        .trimmed()
        .satisfying(is_boolean, "expected `true` or `false`", wrong, &BOOLEAN)
        .fixed_by(lower_case)
        .such_as(literal::BOOLEANS)
        .usually(&["true", "false"])
        .meaning(truth)
}

pub fn boolean() -> Value {
    literal_boolean().or_reference(&ANY_BOOLEAN)
}

pub fn integer() -> Value {
    value::integer(&INTEGERS, &INTEGER)
        .trimmed()
        .or_reference(&ANY_INTEGER)
}

pub fn version_code() -> Value {
    value::integer(&VERSION_CODES, &VERSION_CODE).or_placeholder()
}

pub fn is_code_name(text: &str) -> bool {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '.');
    text.starts_with(|c: char| c.is_ascii_uppercase()) && text.chars().all(is_allowed)
}

/// For `<uses-sdk>`. A released device refuses a code name, and treats a reference as one.
pub fn sdk_version() -> Value {
    or_code_name(value::integer(&API_LEVELS, &SDK_VERSION)).sampled_plainly()
}

/// For other elements, where a device ignores a value that is not an integer.
pub fn sdk_limit() -> Value {
    or_code_name(value::integer(&API_LEVELS, &SDK_VERSION).only_in(TEXT))
}

fn or_code_name(level: Value) -> Value {
    level
        .trimmed()
        .or(exception(is_code_name, &["Baklava"]).opaque())
        .or_reference(&ANY_INTEGER)
}

pub fn float() -> Value {
    let complaint = "expected a number such as `2.4`";
    value::text()
        .trimmed()
        .satisfying(
            literal::is_float,
            complaint,
            &["2,4", "16:9", "2.4f", ""],
            &FLOAT,
        )
        .such_as(&["2.4", "1", "1.86", ".5", "21e-1"])
        .or_reference(&ANY_NUMBER)
}

pub fn dimension() -> Value {
    static SIZES: Pattern = Pattern::samples(r"[1-9][0-9]{0,2}(\.5)?(dp|dip|sp|px|pt|in|mm)");
    let complaint = "expected a number and a unit, such as `300dp`";
    value::text()
        .trimmed()
        .satisfying(
            literal::is_dimension,
            complaint,
            &["300", "300 dp", "300DP", "2em"],
            &DIMENSION,
        )
        .fixed_by(lower_case)
        .like(&SIZES)
        .or_reference(&ANY_NUMBER)
}

pub fn dimension_or_fraction() -> Value {
    dimension().or(exception(literal::is_fraction, &["50%", "12.5%p"]))
}

pub fn keyword(words: Words) -> Value {
    keyword_under(words, &KEYWORD)
}

pub fn keyword_under(words: Words, rule: &'static Rule) -> Value {
    value::one_of(words, rule)
        .trimmed()
        .or(compiled_number())
        .or_reference(&ANY_INTEGER)
}

pub fn screen_density() -> Value {
    let is_number = |text: &str| literal::integer(text).is_some();
    let number = value::text()
        .such_as(&["420", "560"])
        .meaning(|text| Some(literal::integer(text)?.into()));
    keyword(keywords::SCREEN_DENSITIES).or(instead(is_number, number))
}

pub fn flags(words: Words) -> Value {
    let none = value::text().such_as(&[""]).meaning(|_| Some(json!([])));
    value::flags(words, &FLAGS)
        .or(instead(|text| text.trim_ascii().is_empty(), none))
        .or(compiled_number())
        .or_reference(&ANY_INTEGER)
}

pub fn config_changes() -> Value {
    let all = value::text()
        .such_as(&["allKnown"])
        .meaning(|text| Some(json!([text])));
    flags(keywords::CONFIG_CHANGES).or(instead(|text| text == "allKnown", all).only(TEXT))
}

/// A reference and nothing else.
pub fn resource(resource: &'static Resource) -> Value {
    no_literal(resource, &REFERENCE).or_reference(resource)
}

pub fn shared_user_label() -> Value {
    let of_page = typed_resource(&reference::NON_NULL_STRING, &SHARED_USER_LABEL);
    typed_resource(&reference::STRING, &SHARED_USER_LABEL).but_in(ORIGINAL, of_page)
}

/// aapt2 opens this resource, so it has to be a file.
pub fn locale_config() -> Value {
    typed_resource(&reference::XML_FILE, &REFERENCE)
}

/// A literal and a reference to another type of resource both break `rule`.
fn typed_resource(resource: &'static Resource, rule: &'static Rule) -> Value {
    no_literal(resource, rule)
        .or(placeholder())
        .or(resource.reference(rule).opaque())
        .or(compiled_reference())
}

fn no_literal(resource: &'static Resource, rule: &'static Rule) -> Value {
    value::text()
        .test(NoLiteral { resource, rule })
        .like(&resource.samples)
}
