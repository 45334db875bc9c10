//! Mutations that break the encoding or exceed a limit.

use super::markup::Markup;
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::syntax::decode::{Encoding, Syntax};
use crate::syntax::limits::{MAX_BYTES, MAX_DEPTH, MAX_EXPANSION, MAX_NODES};
use crate::syntax::rules::{
    BINARY, EMPTY, ENCODING_MISMATCH, INVALID_BYTES, MERGE_CONFLICT, TOO_DEEP, TOO_LARGE,
    TOO_MANY_NODES, TOO_MUCH_EXPANSION, UNSUPPORTED_ENCODING,
};
use crate::syntax::xml::{Document, Style};

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn break_xml(
    rule: &Rule,
    document: &Document,
    style: &Style,
    rng: &mut Rng,
) -> Option<Vec<u8>> {
    let markup = Markup::new(document, style);
    let text = if *rule == TOO_DEEP {
        markup.in_content(&("<a>".repeat(MAX_DEPTH) + &"</a>".repeat(MAX_DEPTH)), rng)
    } else if *rule == TOO_MANY_NODES {
        // Nodes of seven bytes would also exceed the size limit, in UTF-16.
        markup.in_content(&rng.pick(["<a/>", "<?a?>"]).repeat(MAX_NODES), rng)
    } else if *rule == TOO_MUCH_EXPANSION {
        markup.doctype(&large_entity(rng)) + &markup.in_value_or_content("&e0;", rng)
    } else if *rule == MERGE_CONFLICT {
        let element = markup.element(rng).whole();
        let side = format!("{}\n", markup.at(&element));
        markup.replace(&element, &format!("\n{}", conflict(&side, rng)))
    } else {
        return break_bytes(rule, markup.text.into_bytes(), Syntax::Xml, rng);
    };
    Some(style.encode(text))
}

/// `written` is a manifest in UTF-8, without a byte-order mark or an XML declaration.
pub fn break_bytes(
    rule: &Rule,
    written: Vec<u8>,
    syntax: Syntax,
    rng: &mut Rng,
) -> Option<Vec<u8>> {
    type Mutation = fn(String, Syntax, &mut Rng) -> Vec<u8>;
    static MUTATIONS: [(&Rule, Mutation); 7] = [
        (&EMPTY, empty),
        (&BINARY, binary),
        (&UNSUPPORTED_ENCODING, unsupported_encoding),
        (&ENCODING_MISMATCH, encoding_mismatch),
        (&INVALID_BYTES, invalid_bytes),
        (&MERGE_CONFLICT, conflict_at_a_line),
        (&TOO_LARGE, too_large),
    ];
    let (_, mutation) = MUTATIONS.iter().find(|(it, _)| *it == rule)?;
    Some(mutation(String::from_utf8(written).ok()?, syntax, rng))
}

/// Whether the mutants of `rule` run to megabytes.
pub fn is_bulky(rule: &Rule) -> bool {
    *rule == TOO_LARGE || *rule == TOO_MANY_NODES
}

fn empty(_: String, _: Syntax, rng: &mut Rng) -> Vec<u8> {
    let blank = rng.pick(["", "\n", " \t\r\n"]);
    match rng.below(4) {
        0 | 1 => blank.into(),
        2 => [BYTE_ORDER_MARK, blank].concat().into(),
        _ => utf16([BYTE_ORDER_MARK, blank].concat(), rng),
    }
}

/// The signature of an archive, or the zeros that a crash leaves in a file.
fn binary(text: String, _: Syntax, rng: &mut Rng) -> Vec<u8> {
    let start = rng.pick([
        &b"PK\x03\x04\x14\0\0\0\0\0"[..],
        b"\xfd7zXZ\0\0\x04",
        b"\x1f\x8b\x08\0\0\0\0\0\0\x03",
        &[0; 64],
    ]);
    [start, text.as_bytes()].concat()
}

fn unsupported_encoding(text: String, syntax: Syntax, rng: &mut Rng) -> Vec<u8> {
    if syntax == Syntax::Xml && !rng.one_in(4) {
        let label = rng.pick(["utf-9", "uft-8", "unknown", "ISO-8859-99"]);
        return declared(label, &text).into();
    }
    let to_bytes = rng.pick([u32::to_le_bytes, u32::to_be_bytes]);
    let chars = BYTE_ORDER_MARK.chars().chain(text.chars());
    chars.flat_map(|c| to_bytes(c.into())).collect()
}

fn encoding_mismatch(text: String, syntax: Syntax, rng: &mut Rng) -> Vec<u8> {
    let marked = |label| [BYTE_ORDER_MARK, &declared(label, &text)].concat();
    match (syntax, rng.below(4)) {
        (Syntax::Xml, 0) => utf16(marked("utf-8"), rng),
        (Syntax::Xml, 1) => declared("utf-16", &text).into(),
        (Syntax::Xml, 2) => marked(rng.pick(["iso-8859-1", "utf-16"])).into(),
        // Without a byte-order mark, UTF-16 is detected only if the first two characters are ASCII.
        _ => utf16(["\n\n", &text].concat(), rng),
    }
}

fn invalid_bytes(text: String, _: Syntax, rng: &mut Rng) -> Vec<u8> {
    // Not at the very start, where the bytes could pass for a signature.
    let at = text.ceil_char_boundary(1 + rng.below(text.len()));
    let (before, after) = text.split_at(at);
    if rng.one_in(5) {
        let units = BYTE_ORDER_MARK.encode_utf16().chain(before.encode_utf16());
        let lone_surrogate = rng.pick([0xd800, 0xdc00]);
        let units = units.chain([lone_surrogate]).chain(after.encode_utf16());
        return units.flat_map(u16::to_le_bytes).collect();
    }
    // Windows-1252, then a truncated, an overlong, a surrogate and a too large sequence.
    let invalid = rng.pick([
        &b"\xe9"[..],
        b"\x92",
        b"\xa0",
        b"\xe2\x82",
        b"\xc0\xaf",
        b"\xed\xa0\x80",
        b"\xf4\x90\x80\x80",
    ]);
    [before.as_bytes(), invalid, after.as_bytes()].concat()
}

/// Picks a line before the first quote, since a marker in a quoted scalar is only text.
fn conflict_at_a_line(text: String, _: Syntax, rng: &mut Rng) -> Vec<u8> {
    let unquoted = text.split(['"', '\'']).next().unwrap_or_default();
    let mut lines: Vec<String> = text.split_inclusive('\n').map(str::to_owned).collect();
    let index = rng.below(unquoted.lines().count());
    if let Some(line) = lines.get_mut(index) {
        *line = conflict(line, rng);
    }
    lines.concat().into()
}

/// A merge conflict in which one branch or both have the lines of `side`.
fn conflict(side: &str, rng: &mut Rng) -> String {
    let label = rng.pick(["HEAD", "Updated upstream", ".mine"]);
    let theirs = rng.pick([side, ""]);
    format!("<<<<<<< {label}\n{side}=======\n{theirs}>>>>>>> feature\n")
}

/// Pads the text with white space to one byte over the limit.
fn too_large(text: String, _: Syntax, rng: &mut Rng) -> Vec<u8> {
    let mut bytes = text.into_bytes();
    bytes.resize(MAX_BYTES + 1, rng.pick([b'\n', b' ']));
    bytes
}

/// Declares `e0`. It expands to only twice the limit, which is harmless to a reader with no limit.
fn large_entity(rng: &mut Rng) -> String {
    let (levels, copies): (u32, usize) = rng.pick([(3, 16), (2, 64), (6, 4), (12, 2)]);
    let mut subset = String::from("[\n");
    for level in 0..levels {
        let text = format!("&e{};", level + 1).repeat(copies);
        subset += &format!("<!ENTITY e{level} \"{text}\">\n");
    }
    let text = "x".repeat(2 * MAX_EXPANSION / copies.pow(levels));
    subset + &format!("<!ENTITY e{levels} \"{text}\">\n]")
}

fn declared(label: &str, markup: &str) -> String {
    format!("<?xml version=\"1.0\" encoding=\"{label}\"?>\n{markup}")
}

fn utf16(text: String, rng: &mut Rng) -> Vec<u8> {
    let encoding = rng.pick([Encoding::Utf16Le, Encoding::Utf16Be]);
    encoding.encode(text)
}
