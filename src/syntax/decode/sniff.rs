//! What the start of a file says about its encoding and syntax.

use super::{Encoding, Syntax};
use crate::diagnostic::Span;

/// The code units of a file: single bytes, or those of UTF-16.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Units {
    Bytes,
    LittleEndian,
    BigEndian,
}

impl Units {
    /// The units, and the bytes that follow the byte-order mark if there is one.
    pub fn detect(bytes: &[u8]) -> (Self, &[u8]) {
        match bytes {
            [0xef, 0xbb, 0xbf, rest @ ..] => (Self::Bytes, rest),
            [0xff, 0xfe, rest @ ..] => (Self::LittleEndian, rest),
            [0xfe, 0xff, rest @ ..] => (Self::BigEndian, rest),
            [a, 0, b, 0, ..] if is_text(*a) && is_text(*b) => (Self::LittleEndian, bytes),
            [0, a, 0, b, ..] if is_text(*a) && is_text(*b) => (Self::BigEndian, bytes),
            _ => (Self::Bytes, bytes),
        }
    }

    /// The encoding, unless a declaration names another.
    pub fn encoding(self) -> Encoding {
        match self {
            Self::Bytes => Encoding::Utf8,
            Self::LittleEndian => Encoding::Utf16Le,
            Self::BigEndian => Encoding::Utf16Be,
        }
    }
}

fn is_text(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

/// Names an encoding that can be told from the first bytes, but is not read.
pub fn unsupported_encoding(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Some("UTF-32"),
        [a, 0, 0, 0, b, 0, 0, 0, ..] | [0, 0, 0, a, 0, 0, 0, b, ..] => {
            (is_text(*a) && is_text(*b)).then_some("UTF-32")
        }
        [0x4c, 0x6f, 0xa7, 0x94, ..] => Some("EBCDIC"),
        _ => None,
    }
}

/// XML starts with `<`, and a YAML manifest never does.
pub fn syntax(text: &str) -> Syntax {
    let mut start = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    if start.starts_with("<<") {
        // A merge-conflict marker says nothing, but the line after it does.
        let next_line = start.trim_start_matches(|c| c != '\n' && c != '\r');
        start = next_line.trim_start();
    }
    if start.is_empty() || start.starts_with('<') {
        Syntax::Xml
    } else {
        Syntax::Yaml
    }
}

/// The encoding that the XML declaration names.
///
/// This is lenient. A declaration that is malformed or out of place is for the reader to report.
pub fn encoding_label(text: &str) -> Option<(&str, Span)> {
    let rest = text.trim_ascii_start().strip_prefix("<?xml")?;
    let rest = rest.strip_prefix([' ', '\t', '\n', '\r'])?;
    let declaration = &rest[..memchr::memchr(b'>', rest.as_bytes())?];
    let mut words = memchr::memchr_iter(b'e', declaration.as_bytes());
    let rest = words.find_map(|at| rest[at..].strip_prefix("encoding"))?;
    let rest = rest.trim_ascii_start().strip_prefix('=')?;
    let rest = rest.trim_ascii_start().strip_prefix(['"', '\''])?;
    let label = &rest[..rest.bytes().position(|it| it == b'"' || it == b'\'')?];
    let start = text.len() - rest.len();
    Encoding::is_label(label).then_some((label, Span::new(start, start + label.len())))
}
