//! Writes a typed value as the text that a source manifest would have for it.

use std::cmp::Reverse;
use std::fmt::Write;

use super::{complex, parse};
use crate::formats::android::platform::{self, Declared};
use crate::formats::android::values::reference::is_plain_reference;
use crate::syntax::Str;
use crate::syntax::axml::{Resources, kind};

/// Escapes a string so that it reads as neither a reference nor another type of `declared`.
pub fn string(text: &str, declared: Option<Declared>) -> Str<'_> {
    let first = text.len() - text.trim_ascii_start().len();
    let looks_typed = declared.is_some_and(|it| {
        !matches!(it.types, "string" | "reference|string")
            && parse::literal(text, declared).is_some()
    });
    let looks_like_reference = text[first..].starts_with(['@', '?']);
    // Without branches, so that the compiler can vectorise it.
    let is_plain = |byte| matches!(byte, b' '..=b'~') & (byte != b'\\');
    if !looks_typed
        && !looks_like_reference
        && text.bytes().fold(true, |all, byte| all & is_plain(byte))
    {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 8);
    for (at, c) in text.char_indices() {
        let is_unprintable =
            (c.is_control() && !matches!(c, '\t' | '\n')) || matches!(c, '\u{fffe}' | '\u{ffff}');
        if c == '\\' || (at == first && looks_like_reference) {
            escaped.extend(['\\', c]);
        } else if is_unprintable || (at == first && looks_typed) {
            // Writing to a string cannot fail.
            let _ = write!(escaped, "\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    escaped.into()
}

/// `@type/name` where a name is known, and otherwise the id, as in `@0x7f010000`.
pub fn reference(
    kind: u8,
    id: u32,
    source_name: Option<&str>,
    resources: &dyn Resources,
) -> String {
    let mark = mark(kind);
    let name = if platform::is_of_platform(id) {
        platform::resource_name(id).map(|name| format!("android:{name}"))
    } else {
        // The source may have named the app's own package.
        let without_package = source_name.and_then(|it| it.rsplit(':').next());
        resources.name(id).or(without_package.map(str::to_owned))
    };
    let named = name.map(|name| format!("{mark}{name}"));
    named
        .filter(|it| is_plain_reference(it))
        .unwrap_or_else(|| self::id(mark, id))
}

/// The character that starts a reference of this type.
pub fn mark(kind: u8) -> char {
    let is_of_theme = matches!(kind, kind::THEME_ATTRIBUTE | kind::LIBRARY_THEME_ATTRIBUTE);
    if is_of_theme { '?' } else { '@' }
}

pub fn id(mark: char, id: u32) -> String {
    format!("{mark}{id:#010x}")
}

/// A value that is neither a string nor a reference.
pub fn literal(kind: u8, data: u32, declared: Option<Declared>) -> Str<'static> {
    let is_integer = matches!(kind, kind::DECIMAL..=kind::COLOUR_RGB4);
    let types = declared.map_or("any", |it| it.types);
    let has_no_integers = matches!(types, "boolean" | "reference|boolean");
    if is_integer && let Some(words) = declared.and_then(|it| words(data, it)) {
        return words;
    }
    let text = match kind {
        kind::NULL if data == 1 => return "@empty".into(),
        kind::NULL | kind::REFERENCE | kind::LIBRARY_REFERENCE => return "@null".into(),
        kind::THEME_ATTRIBUTE | kind::LIBRARY_THEME_ATTRIBUTE => return id('?', data).into(),
        _ if (kind == kind::BOOLEAN && types != "integer") || (is_integer && has_no_integers) => {
            return if data == 0 { "false" } else { "true" }.into();
        }
        kind::DECIMAL | kind::BOOLEAN => Some(data.cast_signed().to_string()),
        kind::FLOAT => Some(format!("{:?}", f32::from_bits(data))),
        kind::DIMENSION | kind::FRACTION => complex::spell(kind, data),
        kind::COLOUR_ARGB8..=kind::COLOUR_RGB4 => Some(colour(kind, data)),
        _ => None,
    };
    text.unwrap_or_else(|| format!("{data:#x}")).into()
}

/// Uses the form that the source had, unless that would lose bits.
fn colour(kind: u8, data: u32) -> String {
    let whole = format!("{data:08x}");
    let halved = String::from_iter(whole.chars().step_by(2));
    let short = match kind {
        kind::COLOUR_RGB8 => &whole[2..],
        kind::COLOUR_ARGB4 => &halved,
        kind::COLOUR_RGB4 => &halved[1..],
        _ => &whole,
    };
    let short = format!("#{short}");
    let is_exact = parse::literal(&short, None).and_then(|it| it.integer()) == Some(data);
    if is_exact { short } else { format!("#{whole}") }
}

/// The keyword or the flags for a number. `None` if the platform's list cannot express it.
fn words(number: u32, declared: Declared) -> Option<Str<'static>> {
    if let Some((word, _)) = declared.words().find(|it| it.1 == number) {
        return Some(word.into());
    }
    if !declared.types.contains("flags") {
        return None;
    }
    // Some words set several bits, as `signatureOrSystem` does.
    let mut fitting = Vec::from_iter(declared.words().filter(|it| it.1 & !number == 0));
    fitting.sort_by_key(|it| Reverse(it.1.count_ones()));
    let mut covered = 0;
    fitting.retain(|&(_, bits)| {
        let adds_bits = bits & !covered != 0;
        covered |= bits;
        adds_bits
    });
    fitting.sort_by_key(|it| it.1);
    (covered == number).then(|| {
        Vec::from_iter(fitting.iter().map(|it| it.0))
            .join("|")
            .into()
    })
}
