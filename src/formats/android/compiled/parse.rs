//! Parses a literal into the typed value that aapt2 gives it.

use super::complex;
use crate::formats::android::platform::Declared;
use crate::formats::android::values::literal::{self, BOOLEANS, TRUE};
use crate::syntax::axml::{Value, kind};

/// What aapt2 2.20 makes of `android:configChanges="allKnown"`.
const ALL_KNOWN_CHANGES: u32 = 0xd000_ffff;

/// `None` where the text stays a string. An attribute that is not declared takes any type.
pub fn literal(text: &str, declared: Option<Declared>) -> Option<Value> {
    let text = text.trim_ascii();
    let takes = |wanted| declared.is_none_or(|it| it.takes(wanted));
    let if_taken =
        |wanted, parse: fn(&str) -> Option<(u8, u32)>| takes(wanted).then(|| parse(text)).flatten();
    let (kind, data) = if_taken("color", colour)
        .or_else(|| if_taken("boolean", boolean))
        .or_else(|| if_taken("integer", integer))
        .or_else(|| {
            let is_only_float = declared.is_some_and(|it| it.types == "float");
            if_taken("float", if is_only_float { float } else { faithful_float })
        })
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

fn float(text: &str) -> Option<(u8, u32)> {
    let number = literal::decimal(text).or_else(|| Some(hexadecimal_float(text)? as f32))?;
    number
        .is_finite()
        .then_some((kind::FLOAT, number.to_bits()))
}

/// If text is allowed, aapt2 keeps a number as text when a float would be off by 1 or more, as for
/// a long id.
fn faithful_float(text: &str) -> Option<(u8, u32)> {
    let exact = text.parse().ok().or_else(|| hexadecimal_float(text))?;
    float(text).filter(|it| (exact - f64::from(f32::from_bits(it.1))).abs() < 1.0)
}

/// Parses `0x1.8p3` as C does. So `0X10` and `-0x10`, which are not integers to aapt2, are floats.
fn hexadecimal_float(text: &str) -> Option<f64> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let rest = unsigned.strip_prefix('0')?.strip_prefix(['x', 'X'])?;
    let (digits, exponent) = rest.split_once(['p', 'P']).unwrap_or((rest, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut digits = whole.chars().chain(fraction.chars());
    let mantissa = digits.try_fold(0.0, |sum, digit| {
        Some(sum * 16.0 + f64::from(digit.to_digit(16)?))
    })?;
    let exponent = f64::from(exponent.parse::<i32>().ok()?) - 4.0 * fraction.len() as f64;
    Some(sign * mantissa * exponent.exp2())
}

fn words(text: &str, declared: Declared) -> Option<(u8, u32)> {
    if (declared.name, text) == ("configChanges", "allKnown") {
        return Some((kind::HEXADECIMAL, ALL_KNOWN_CHANGES));
    }
    if !declared.types.contains("flags") {
        return Some((kind::DECIMAL, declared.number_of(text)?));
    }
    let mut flags = text.split('|').filter(|_| !text.is_empty());
    let bits = flags.try_fold(0, |bits, flag| {
        Some(bits | declared.number_of(flag.trim_ascii())?)
    });
    Some((kind::HEXADECIMAL, bits?))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The types and the data are those that aapt2 2.20 writes.
    #[test]
    fn literals_compile_as_in_aapt2() {
        let float = |bits| Some(Value::Data(kind::FLOAT, bits));
        let known = [
            ("value", "0x10", Some(Value::Data(kind::HEXADECIMAL, 16))),
            ("value", "0X10", float(0x4180_0000)),
            ("value", "-0x10", float(0xc180_0000)),
            ("value", "0x1p3", float(0x4100_0000)),
            ("value", "0x100000000", float(0x4f80_0000)),
            ("value", "0x", None),
            ("value", "2147483648", float(0x4f00_0000)),
            ("value", "123456789012345", None),
            ("maxAspectRatio", "0x10", float(0x4180_0000)),
            ("maxAspectRatio", "123456789012", float(0x51e5_f4c9)),
            (
                "configChanges",
                "allKnown",
                Some(Value::Data(kind::HEXADECIMAL, 0xd000_ffff)),
            ),
        ];
        for (name, text, value) in known {
            assert_eq!(literal(text, Declared::named(name)), value, "{name}={text}");
        }
    }
}
