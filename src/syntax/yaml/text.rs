//! Characters and lines, as libyaml knows them.

use super::{Reading, Refusal, rules};
use crate::diagnostic::{Message, Span};

pub const BYTE_ORDER_MARK: char = '\u{feff}';
pub const BLANKS: [char; 2] = [' ', '\t'];
pub const FLOW_INDICATORS: [char; 5] = [',', '[', ']', '{', '}'];

/// YAML 1.1 has three line breaks beyond ASCII.
pub fn is_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub fn is_white(c: char) -> bool {
    BLANKS.contains(&c) || is_break(c)
}

pub fn is_printable(c: char) -> bool {
    matches!(c, ' '..='~' | '\t' | '\n' | '\r' | '\u{85}' | '\u{a0}'..='\u{fffd}' | '\u{10000}'..)
}

/// A character of an anchor's name or a tag's handle.
pub fn is_name_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '-' || c == '_'
}

pub fn check_characters(text: &str) -> Reading<()> {
    let Some((offset, c)) = text.char_indices().find(|&(_, c)| !is_printable(c)) else {
        return Ok(());
    };
    let code = u32::from(c);
    let message = Message::new(format!("the character U+{code:04X} is not allowed in YAML")).help(
        format!("remove it, or write `\\u{code:04X}` between double quotes"),
    );
    Err(Refusal::new(
        &rules::CHARACTER,
        char_at(text, offset),
        message,
    ))
}

/// The offset of the first character from `offset` on that fails `test`.
pub fn skip_while(text: &str, offset: usize, test: impl Fn(char) -> bool) -> usize {
    text.len() - text[offset..].trim_start_matches(test).len()
}

pub fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].trim_end_matches(|c| !is_break(c)).len()
}

pub fn line_end(text: &str, offset: usize) -> usize {
    skip_while(text, offset, |c| !is_break(c))
}

pub fn starts_line(text: &str, offset: usize) -> bool {
    text[..offset].chars().next_back().is_none_or(is_break)
}

/// Whether only indentation stands before `offset` on its line.
pub fn is_first_on_line(text: &str, offset: usize) -> bool {
    starts_line(text, text[..offset].trim_end_matches(BLANKS).len())
}

pub fn char_at(text: &str, offset: usize) -> Span {
    let width = text[offset..].chars().next().map_or(0, char::len_utf8);
    Span::new(offset, offset + width)
}

/// From `offset` to the next white space.
pub fn word_at(text: &str, offset: usize) -> Span {
    Span::new(offset, skip_while(text, offset, |c| !is_white(c)))
}
