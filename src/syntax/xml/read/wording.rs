//! Helpers for the wording of the reader's messages.

use super::{Reader, Stop};
use crate::diagnostic::{CURLY_QUOTES, Message, Rule, Span, quoted};
use crate::syntax::xml::chars::{is_char, is_name_char};

/// How much of the text at an error is shown.
const SHOWN_CHARS: usize = 24;

impl Reader<'_, '_> {
    /// Reports that `rest` does not start with `expected`.
    #[cold]
    pub(super) fn unexpected(&mut self, rule: &'static Rule, rest: &str, expected: &str) -> Stop {
        let first = &rest[..rest.ceil_char_boundary(1)];
        if !first.chars().all(is_char) {
            self.forbidden_characters(first);
            return Stop;
        }
        self.report(rule, first, || Message {
            help: first.chars().next().and_then(hint).map(str::to_owned),
            ..Message::new(format!("expected {expected}, found {}", show_start(rest)))
        })
    }
}

/// Whether `c` looks like white space, or like nothing, but means neither to XML.
#[inline]
pub fn is_false_space(c: char) -> bool {
    !c.is_ascii() && (c.is_whitespace() || c == '\u{200b}') && !is_name_char(c)
}

/// The help for an odd character that editors and web pages tend to insert.
pub fn hint(c: char) -> Option<&'static str> {
    match c {
        '\u{feff}' => Some("delete it; a byte-order mark stands only once, at the very start"),
        _ if is_false_space(c) => Some("replace it with an ordinary space"),
        _ if CURLY_QUOTES.contains(&c) => Some("replace each curly quote with a straight `\"`"),
        _ => None,
    }
}

pub fn show_char(c: char) -> String {
    let code = u32::from(c);
    match c {
        ' ' => "a space".to_owned(),
        '\t' => "a tab".to_owned(),
        '\n' | '\r' => "a line break".to_owned(),
        '\u{a0}' => "a non-breaking space (U+00A0)".to_owned(),
        '\u{feff}' => "a byte-order mark (U+FEFF)".to_owned(),
        _ if is_false_space(c) => format!("a special space (U+{code:04X})"),
        _ if CURLY_QUOTES.contains(&c) => format!("the curly quote `{c}`"),
        _ if c.is_ascii_graphic() || c.is_alphanumeric() => format!("`{c}`"),
        _ => format!("U+{code:04X}"),
    }
}

/// The first word of `text`, or the name of its first character where that says more.
pub fn show_start(text: &str) -> String {
    match text.chars().next() {
        None => "the end of the text".to_owned(),
        Some(c) if c.is_ascii_graphic() || c.is_alphanumeric() => {
            let word = text.chars().take_while(|c| !c.is_whitespace());
            quoted(&word.take(SHOWN_CHARS).collect::<String>())
        }
        Some(c) => show_char(c),
    }
}

/// A start tag or an end tag, by its `opening`.
pub fn tag(opening: &str, name: &str) -> String {
    quoted(&format!("{opening}{name}>"))
}

pub fn line_of(source: &str, span: Span) -> usize {
    let before = &source[..span.range().start];
    1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count()
}
