//! How aapt2 reads numbers, colours and escapes.

use crate::schema::value::Words;

pub const BOOLEANS: Words = &["true", "false", "True", "False", "TRUE", "FALSE"];
pub const TRUE: Words = &["true", "True", "TRUE"];

const UNITS: Words = &["dp", "dip", "sp", "px", "pt", "in", "mm"];

/// Parses an integer. Hexadecimal digits give the bits of a signed one.
pub fn integer(text: &str) -> Option<i64> {
    let number = match text.strip_prefix("0x") {
        _ if text.contains('+') => None,
        Some(digits) => u32::from_str_radix(digits, 16).ok().map(u32::cast_signed),
        None => text.parse().ok(),
    };
    number.map(i64::from)
}

/// A finite number in decimal notation.
pub fn decimal(text: &str) -> Option<f32> {
    text.parse().ok().filter(|number: &f32| number.is_finite())
}

pub fn is_float(text: &str) -> bool {
    decimal(text).is_some() || integer(text).is_some()
}

pub fn is_dimension(text: &str) -> bool {
    has_unit(text, UNITS)
}

pub fn is_fraction(text: &str) -> bool {
    has_unit(text, &["%", "%p"])
}

fn has_unit(text: &str, units: Words) -> bool {
    units
        .iter()
        .any(|unit| text.strip_suffix(unit).and_then(decimal).is_some())
}

pub fn is_colour(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|digits| matches!(digits.len(), 3 | 4 | 6 | 8) && is_hexadecimal(digits))
}

fn is_hexadecimal(digits: &str) -> bool {
    digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// The Java constant for a word in camel case: `DATA_SYNC` for `dataSync`.
pub fn constant_name(word: &str) -> impl Iterator<Item = char> {
    word.char_indices().flat_map(|(place, letter)| {
        let separator = (letter.is_ascii_uppercase() && place > 0).then_some('_');
        separator.into_iter().chain([letter.to_ascii_uppercase()])
    })
}

/// Text as it reaches the device.
pub struct Unescaped {
    pub text: String,
    /// Whether a backslash was dropped because it started no valid escape.
    pub is_lossy: bool,
}

pub fn unescape(mut rest: &str) -> Unescaped {
    // UTF-16, because a pair of `\u` escapes may make one character.
    let mut units = Vec::new();
    let mut is_lossy = false;
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let (unit, after) = read_escape(escape);
        is_lossy |= unit.is_none();
        units.extend(unit);
        rest = after;
    }
    units.extend(rest.encode_utf16());
    let text = String::from_utf16_lossy(&units);
    Unescaped { text, is_lossy }
}

/// The code unit for the escape at the start of `text`, and the text that is read after it.
fn read_escape(text: &str) -> (Option<u16>, &str) {
    let character = match text.bytes().next() {
        Some(b'u') => {
            let digits = text.get(1..5).filter(|digits| is_hexadecimal(digits));
            let unit = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok());
            return (unit, unit.map_or("", |_| &text[5..]));
        }
        Some(b'n') => b'\n',
        Some(b't') => b'\t',
        Some(byte) if b"\\#@?\"' ".contains(&byte) => byte,
        _ => return (None, text),
    };
    (Some(character.into()), &text[1..])
}
