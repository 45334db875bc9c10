//! Dimensions and fractions: 24 bits of mantissa, the place of its point, and a unit.

use crate::formats::android::values::literal::decimal;
use crate::syntax::axml::kind;

/// Each unit with its value type and its number. The first name of a unit is the usual one.
const UNITS: [(&str, u8, u32); 9] = [
    ("px", kind::DIMENSION, 0),
    ("dp", kind::DIMENSION, 1),
    ("dip", kind::DIMENSION, 1),
    ("sp", kind::DIMENSION, 2),
    ("pt", kind::DIMENSION, 3),
    ("in", kind::DIMENSION, 4),
    ("mm", kind::DIMENSION, 5),
    ("%", kind::FRACTION, 0),
    ("%p", kind::FRACTION, 1),
];

/// How many bits of the mantissa follow the point, for each radix.
const FRACTION_BITS: [u32; 4] = [0, 7, 15, 23];

/// The type and the data of a text such as `12.5dp`.
pub fn parse(text: &str) -> Option<(u8, u32)> {
    UNITS.into_iter().find_map(|(name, kind, unit)| {
        let number = decimal(text.strip_suffix(name)?)?;
        Some((kind, encode(number * scale(kind)) | unit))
    })
}

/// The shortest text that gives these bits. `None` for an unknown unit.
pub fn spell(kind: u8, data: u32) -> Option<String> {
    let (name, ..) = UNITS
        .into_iter()
        .find(|it| (it.1, it.2) == (kind, data & 0xf))?;
    let mantissa = f64::from(data.cast_signed() >> 8);
    let number = mantissa / f64::from(1 << FRACTION_BITS[data as usize >> 4 & 3]);
    let number = number * if kind == kind::FRACTION { 100.0 } else { 1.0 };
    let mut texts = (0..10).map(|digits| format!("{number:.digits$}{name}"));
    let exact = texts.find(|text| parse(text) == Some((kind, data)));
    Some(exact.unwrap_or_else(|| format!("{number}{name}")))
}

fn scale(kind: u8) -> f32 {
    if kind == kind::FRACTION { 0.01 } else { 1.0 }
}

/// Uses the radix that keeps the most digits, or radix 0 for a whole number.
fn encode(number: f32) -> u32 {
    let bits = (number.abs() * (1 << 23) as f32 + 0.5) as u64;
    let radix = match bits {
        _ if bits.trailing_zeros() >= 23 => 0,
        ..0x80_0000 => 3,
        0x80_0000..0x8000_0000 => 2,
        0x8000_0000..0x80_0000_0000 => 1,
        _ => 0,
    };
    let mantissa = (bits >> (23 - FRACTION_BITS[radix])) as u32;
    let mantissa = if number < 0.0 {
        mantissa.wrapping_neg()
    } else {
        mantissa
    };
    mantissa << 8 | (radix as u32) << 4
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The bits are those that aapt2 2.20 writes.
    #[test]
    fn texts_and_bits_agree_in_both_directions() {
        let known = [
            ("300dp", kind::DIMENSION, 0x0001_2c01),
            ("12.5sp", kind::DIMENSION, 0x0640_0022),
            ("-300.5px", kind::DIMENSION, 0xff69_c010),
            ("50%", kind::FRACTION, 0x4000_0030),
            ("33.3%p", kind::FRACTION, 0x2a9f_be31),
        ];
        for (text, kind, data) in known {
            assert_eq!(parse(text), Some((kind, data)), "{text}");
            assert_eq!(spell(kind, data).as_deref(), Some(text));
        }
    }
}
