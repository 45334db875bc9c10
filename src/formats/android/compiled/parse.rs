//! The typed value that aapt2 makes of a literal.

use super::complex;
use crate::formats::android::platform::Declared;
use crate::formats::android::values::literal::{self, BOOLEANS, TRUE};
use crate::syntax::axml::{Value, kind};

/// `None` where the text stays a string. An attribute that is not declared takes any type.
pub fn literal(text: &str, declared: Option<Declared>) -> Option<Value> {
    let text = text.trim_ascii();
    let takes = |wanted| declared.is_none_or(|it| it.takes(wanted));
    let if_taken =
        |wanted, parse: fn(&str) -> Option<(u8, u32)>| takes(wanted).then(|| parse(text)).flatten();
    let (kind, data) = if_taken("color", colour)
        .or_else(|| if_taken("boolean", boolean))
        .or_else(|| if_taken("integer", integer))
        .or_else(|| if_taken("float", float))
        .or_else(|| {
            complex::parse(text).filter(|it| {
                takes(if it.0 == kind::FRACTION {
                    "fraction"
                } else {
                    "dimension"
                })
            })
        })
        .or_else(|| words(text, declared?))?;
    Some(Value::Data(kind, data))
}

fn colour(text: &str) -> Option<(u8, u32)> {
    let digits = text
        .strip_prefix('#')
        .filter(|_| literal::is_colour(text))?;
    let (kind, whole) = match digits.len() {
        3 => (kind::COLOUR_RGB4, doubled(&format!("f{digits}"))),
        4 => (kind::COLOUR_ARGB4, doubled(digits)),
        6 => (kind::COLOUR_RGB8, format!("ff{digits}")),
        _ => (kind::COLOUR_ARGB8, digits.to_owned()),
    };
    Some((kind, u32::from_str_radix(&whole, 16).ok()?))
}

fn doubled(digits: &str) -> String {
    digits.chars().flat_map(|digit| [digit; 2]).collect()
}

fn boolean(text: &str) -> Option<(u8, u32)> {
    let data = if TRUE.contains(&text) { u32::MAX } else { 0 };
    BOOLEANS.contains(&text).then_some((kind::BOOLEAN, data))
}

fn integer(text: &str) -> Option<(u8, u32)> {
    let kind = if text.starts_with("0x") {
        kind::HEXADECIMAL
    } else {
        kind::DECIMAL
    };
    Some((kind, literal::integer(text)? as u32))
}

/// aapt2 keeps as text a number of which a float would lose whole units, such as a long id.
fn float(text: &str) -> Option<(u8, u32)> {
    let number = literal::decimal(text)?;
    let exact: f64 = text.parse().ok()?;
    ((exact - f64::from(number)).abs() < 1.0).then_some((kind::FLOAT, number.to_bits()))
}

fn words(text: &str, declared: Declared) -> Option<(u8, u32)> {
    if !declared.types.contains("flags") {
        return Some((kind::DECIMAL, declared.number_of(text)?));
    }
    let mut flags = text.split('|').filter(|_| !text.is_empty());
    let bits = flags.try_fold(0, |bits, flag| {
        Some(bits | declared.number_of(flag.trim_ascii())?)
    });
    Some((kind::HEXADECIMAL, bits?))
}
