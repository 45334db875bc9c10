//! Which ways of writing a string or a tag read back the same, in libyaml and in PyYAML.

use std::fmt::Write;

use super::resolve::is_typed;
use super::text::{BYTE_ORDER_MARK, FLOW_INDICATORS, is_break, is_name_char, is_printable};
use super::tree::CORE_TAG_PREFIX;
use crate::rng::Rng;

fn needs_escape(c: char) -> bool {
    !is_printable(c) || is_break(c) || c == '\t' || c == BYTE_ORDER_MARK
}

/// Text that starts with a digit or a sign is never plain: some reader has a type for it, such as
/// a date or a number in base 60. In brackets, libyaml 0.1.7 takes neither `:` nor `?`.
pub fn can_be_plain(text: &str, in_brackets: bool) -> bool {
    let starts_well = |c: char| c.is_ascii_alphabetic() || "/_$(".contains(c) || !c.is_ascii();
    let ends_it = |c| in_brackets && (FLOW_INDICATORS.contains(&c) || c == ':' || c == '?');
    text.starts_with(starts_well)
        // At the start of a file, this would be the signature of a bzip2 archive.
        && !text.starts_with("BZh")
        && !text.ends_with([' ', ':'])
        && !text.contains(|c| needs_escape(c) || ends_it(c))
        && !text
            .as_bytes()
            .windows(2)
            .any(|it| it == b": " || it == b" #")
        && !is_typed(text)
}

pub fn can_be_single_quoted(text: &str) -> bool {
    !text.contains(needs_escape)
}

/// Qt resolves a block scalar like a plain one.
pub fn can_be_block(text: &str) -> bool {
    text.contains(|c| c != ' ' && c != '\n')
        && !text.contains(|c| c != '\n' && needs_escape(c))
        && !is_typed(text)
}

pub fn push_single_quoted(out: &mut String, text: &str) {
    out.push('\'');
    for c in text.chars() {
        if c == '\'' {
            out.push(c);
        }
        out.push(c);
    }
    out.push('\'');
}

/// `rng` picks some characters to escape although they need not be.
pub fn push_double_quoted(out: &mut String, text: &str, rng: &mut Rng) {
    let is_eager = rng.one_in(12);
    out.push('"');
    for c in text.chars() {
        match c {
            _ if is_eager && rng.one_in(6) => push_code(out, c, rng.pick([2, 4, 8])),
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\t' => out.push_str("\\t"),
            _ if needs_escape(c) => push_code(out, c, 2),
            _ => out.push(c),
        }
    }
    out.push('"');
}

fn push_code(out: &mut String, c: char, least_digits: usize) {
    // Writing to a `String` cannot fail.
    let _ = match (u32::from(c), least_digits) {
        (code @ ..=0xff, ..=2) => write!(out, "\\x{code:02X}"),
        (code @ ..=0xffff, ..=4) => write!(out, "\\u{code:04X}"),
        (code, _) => write!(out, "\\U{code:08x}"),
    };
}

pub fn push_tag(out: &mut String, tag: &str) {
    let core = tag
        .strip_prefix(CORE_TAG_PREFIX)
        .filter(|it| !it.is_empty());
    match (core, tag.strip_prefix('!')) {
        (Some(name), _) if name.chars().all(is_name_char) => out.extend(["!!", name]),
        (_, Some(name)) if name.chars().all(is_name_char) => out.push_str(tag),
        _ => {
            out.push_str("!<");
            for byte in tag.bytes() {
                if byte.is_ascii_alphanumeric() || b"-_.:/,!".contains(&byte) {
                    out.push(byte.into());
                } else {
                    let _ = write!(out, "%{byte:02X}");
                }
            }
            out.push('>');
        }
    }
}

/// The offset of the first space at which a line break would mean the same.
pub fn fold_point(written: &str) -> Option<usize> {
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    let is_gap = |it: &[u8]| is_word(it[0]) && it[1] == b' ' && is_word(it[2]);
    Some(written.as_bytes().windows(3).position(is_gap)? + 1)
}
