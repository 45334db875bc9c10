//! What an unquoted scalar means to Qt Application Manager (`src/common-lib/qtyaml.cpp`).

use super::{Scalar, Version};
use crate::syntax::Str;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resolved {
    Null,
    Bool(bool),
    /// Fits in `i64` or in `u64`.
    Int(i128),
    Float(f64),
    String,
}

impl<'a> Scalar<'a> {
    /// The scalar that `text` is when it has no quotes.
    pub fn unquoted(text: impl Into<Str<'a>>) -> Self {
        let text = text.into();
        let resolves = is_typed(&text);
        Self { text, resolves }
    }

    /// The meaning by text and quoting alone: a tag is the node's and plays no part.
    pub fn resolve(&self, version: Version) -> Resolved {
        let typed = self.resolves.then(|| resolve(&self.text, version));
        typed.flatten().unwrap_or(Resolved::String)
    }
}

/// Whether some version reads `text` as other than a string.
pub(super) fn is_typed(text: &str) -> bool {
    resolve(text, Version::V1_1).is_some() || resolve(text, Version::V1_2).is_some()
}

fn resolve(text: &str, version: Version) -> Option<Resolved> {
    if let Some(keyword) = keyword(text, version) {
        return Some(keyword);
    }
    if !text.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '+' | '-' | '.')) {
        return None;
    }
    let integer = integer(text, version).map(Resolved::Int);
    integer.or_else(|| float(text, version).map(Resolved::Float))
}

fn keyword(text: &str, version: Version) -> Option<Resolved> {
    use Version::{V1_1, V1_2};
    Some(match (text, version) {
        ("" | "~" | "null" | "Null" | "NULL", _) => Resolved::Null,
        ("true" | "True" | "TRUE", _) => Resolved::Bool(true),
        ("false" | "False" | "FALSE", _) => Resolved::Bool(false),
        ("y" | "Y" | "yes" | "Yes" | "YES" | "on" | "On" | "ON", V1_1) => Resolved::Bool(true),
        ("n" | "N" | "no" | "No" | "NO" | "off" | "Off" | "OFF", V1_1) => Resolved::Bool(false),
        (".nan" | ".NaN" | ".NAN", _) => Resolved::Float(f64::NAN),
        (".inf" | ".Inf" | ".INF", _) => Resolved::Float(f64::INFINITY),
        ("+.inf" | "+.Inf" | "+.INF", V1_2) => Resolved::Float(f64::INFINITY),
        ("-.inf" | "-.Inf" | "-.INF", V1_2) => Resolved::Float(f64::NEG_INFINITY),
        _ => return None,
    })
}

fn without_sign(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn integer(text: &str, version: Version) -> Option<i128> {
    let unsigned = without_sign(text);
    let (radix, digits) = match (version, unsigned.as_bytes()) {
        (Version::V1_1, [b'0', b'x', ..]) => (16, &unsigned[2..]),
        (Version::V1_1, [b'0', b'b', ..]) => (2, &unsigned[2..]),
        (Version::V1_1, [b'0', ..]) => (8, unsigned),
        (Version::V1_2, _) if text.starts_with("0x") => (16, &text[2..]),
        (Version::V1_2, _) if text.starts_with("0o") => (8, &text[2..]),
        (_, [b'0'..=b'9', ..]) => (10, unsigned),
        _ => return None,
    };
    let is_grouping = |c: &char| *c == '_' && version == Version::V1_1;
    let mut digits = digits.chars().filter(|c| !is_grouping(c)).peekable();
    digits.peek()?;
    let magnitude = digits.try_fold(0_u64, |sum, c| {
        let digit = c.to_digit(radix)?;
        sum.checked_mul(radix.into())?.checked_add(digit.into())
    })?;
    let sign = if text.starts_with('-') { -1 } else { 1 };
    Some(sign * i128::from(magnitude)).filter(|&value| value >= i64::MIN.into())
}

fn float(text: &str, version: Version) -> Option<f64> {
    let unsigned = without_sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "+"));
    if !mantissa.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return None;
    }
    let value: f64 = match version {
        Version::V1_1 => {
            let (_, after_point) = unsigned.split_once('.')?;
            if after_point.contains('_') || !exponent.starts_with(['+', '-']) {
                return None;
            }
            text.replace('_', "").parse().ok()?
        }
        Version::V1_2 => text.parse().ok()?,
    };
    // Qt's conversion fails on overflow and on underflow, which leaves a string.
    let underflows = value == 0.0 && mantissa.contains(|c| matches!(c, '1'..='9'));
    (value.is_finite() && !underflows).then_some(value)
}

#[cfg(test)]
mod tests {
    use super::Resolved::{Bool, Float, Int, Null, String};
    use super::*;

    #[test]
    fn each_version_has_its_own_rules() {
        let table = [
            ("", Null, Null),
            ("~", Null, Null),
            ("NULL", Null, Null),
            ("nULL", String, String),
            ("True", Bool(true), Bool(true)),
            ("y", Bool(true), String),
            ("Off", Bool(false), String),
            ("oFF", String, String),
            ("-0", Int(0), Int(0)),
            ("+12", Int(12), Int(12)),
            ("1_000", Int(1000), String),
            ("_1", String, String),
            ("010", Int(8), Int(10)),
            ("08", String, Int(8)),
            ("0o10", String, Int(8)),
            ("0x1F", Int(31), Int(31)),
            ("-0x1_0", Int(-16), String),
            ("0X10", String, String),
            ("0x_", String, String),
            ("0b101", Int(5), String),
            (
                "18446744073709551615",
                Int(u64::MAX.into()),
                Int(u64::MAX.into()),
            ),
            ("18446744073709551616", String, Float(2_f64.powi(64))),
            (
                "-9223372036854775808",
                Int(i64::MIN.into()),
                Int(i64::MIN.into()),
            ),
            ("-9223372036854775809", String, Float(-(2_f64.powi(63)))),
            ("1.10", Float(1.1), Float(1.1)),
            ("-.5", Float(-0.5), Float(-0.5)),
            ("1.", Float(1.0), Float(1.0)),
            ("1_0.5", Float(10.5), String),
            ("1.0_5", String, String),
            ("1.5e+3", Float(1500.0), Float(1500.0)),
            ("1.5e3", String, Float(1500.0)),
            ("1e+3", String, Float(1000.0)),
            ("1.0e+999", String, String),
            ("1.0e-999", String, String),
            (".Inf", Float(f64::INFINITY), Float(f64::INFINITY)),
            ("-.inf", String, Float(f64::NEG_INFINITY)),
            ("+inf", String, String),
            (".", String, String),
            ("-", String, String),
            ("1.2.3", String, String),
            ("1:30", String, String),
            ("2001-01-01", String, String),
        ];
        for (text, old, new) in table {
            let scalar = Scalar::unquoted(text);
            assert_eq!(scalar.resolve(Version::V1_1), old, "{text} in 1.1");
            assert_eq!(scalar.resolve(Version::V1_2), new, "{text} in 1.2");
            assert_eq!(scalar.resolves, (old, new) != (String, String), "{text}");
        }
    }

    #[test]
    fn not_a_number_is_a_float() {
        let resolved = Scalar::unquoted(".NaN").resolve(Version::V1_1);
        assert!(matches!(resolved, Float(value) if value.is_nan()));
    }
}
