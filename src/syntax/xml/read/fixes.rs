//! The fixes of syntax errors that take more than replacing the offending text.
//!
//! Each function takes the whole source, and gives no change where the fix is in doubt.

use super::cursor::Cursor;
use super::wording::is_false_space;
use crate::diagnostic::{CURLY_QUOTES, Change, Span, TextEdit, in_other_case};
use crate::syntax::xml::chars::{is_blank, is_name_char};

fn edit(range: std::ops::Range<usize>, text: &str) -> Change {
    Change::Edit(TextEdit::new(range, text))
}

/// Whether `text` shows as nothing but white space.
pub fn is_invisible(text: &str) -> bool {
    (text.chars()).all(|c| c.is_ascii_whitespace() || c == '\u{feff}' || is_false_space(c))
}

/// Each false space in `span` becomes a plain one. A zero-width one is deleted if a space is near.
pub fn plain_spaces(source: &str, span: Span) -> Vec<Change> {
    let (start, text) = (span.range().start, &source[span.range()]);
    let has_width =
        source[..start].ends_with(char::is_whitespace) || text.contains(char::is_whitespace);
    let spaces = text.char_indices().filter(|(_, c)| !c.is_ascii());
    let plain = |(at, c): (usize, char)| {
        let space = if c.is_whitespace() || !has_width {
            " "
        } else {
            ""
        };
        edit(start + at..start + at + c.len_utf8(), space)
    };
    spaces.map(plain).collect()
}

/// Puts `"` in the place of the quotes of any kind around `value`.
pub fn straight_quotes(source: &str, value: Span) -> Vec<Change> {
    let (start, end) = (value.range().start, value.range().end);
    if source[start..end].contains('"') {
        return Vec::new();
    }
    let quotes = [
        source.floor_char_boundary(start - 1)..start,
        end..source.ceil_char_boundary(end + 1),
    ];
    let wrong = quotes.into_iter().filter(|it| &source[it.clone()] != "\"");
    wrong.map(|it| edit(it, "\"")).collect()
}

pub fn added_quotes(_: &str, value: Span) -> Vec<Change> {
    let ends = [value.range().start, value.range().end];
    ends.map(|at| edit(at..at, "\"")).into()
}

/// For a value that opens with a straight quote and closes with a curly one.
pub fn closing_quote(source: &str, value: Span) -> Option<Change> {
    let start = value.range().start;
    let (opening, rest) = (&source[start - 1..start], &source[start..]);
    let is_end = |c| CURLY_QUOTES.contains(&c) || "\"'<\n\r".contains(c);
    let (at, quote) = rest.match_indices(is_end).next()?;
    let mut after = Cursor::new(&rest[at + quote.len()..]);
    let is_spaced = after.space();
    let ends_value = after.eat(">")
        || after.eat("/>")
        || (is_spaced && !after.word().is_empty() && after.eat("="));
    (quote.starts_with(CURLY_QUOTES) && ends_value)
        .then(|| edit(start + at..start + at + quote.len(), opening))
}

/// Takes the declaration at the start of the source. It holds only plain words, so each curly quote
/// and each special space in it is a delimiter.
pub fn declaration_spelling(source: &str, declaration: Span) -> Vec<Change> {
    const KEYWORDS: [&str; 5] = ["version", "encoding", "standalone", "yes", "no"];
    let (mut changes, mut start) = (Vec::new(), 0);
    for piece in source[declaration.range()].split_inclusive(|c: char| !c.is_ascii_alphabetic()) {
        let word = piece.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        let (mark, end) = (&piece[word.len()..], start + piece.len());
        if let Some(keyword) = in_other_case(word, KEYWORDS).filter(|&it| it != word) {
            changes.push(edit(start..start + word.len(), keyword));
        }
        if mark.starts_with(CURLY_QUOTES) {
            changes.push(edit(end - mark.len()..end, "\""));
        } else if mark.starts_with(is_false_space) {
            changes.push(edit(end - mark.len()..end, " "));
        }
        start = end;
    }
    changes
}

/// For an XML declaration that follows white space or comments.
pub fn declaration_first(source: &str, declaration: Span) -> Vec<Change> {
    let (start, end) = (declaration.range().start, declaration.range().end);
    let before = &source[..start];
    if is_invisible(before) {
        return vec![edit(0..start, "")];
    }
    let comments = before.trim_ascii();
    if !comments.starts_with("<!--") || !comments.ends_with("-->") {
        return Vec::new();
    }
    // Its line end moves with it.
    let line_end = ["\r\n", "\n", "\r"]
        .into_iter()
        .find(|it| source[end..].starts_with(it));
    let end = end + line_end.map_or(0, str::len);
    vec![edit(0..0, &source[start..end]), edit(start..end, "")]
}

/// Deletes the attribute whose value is at `value`, with the white space before it.
pub fn without_attribute(source: &str, value: Span) -> Option<Change> {
    let (start, end) = (value.range().start, value.range().end);
    let before = source[..start].strip_suffix(['"', '\''])?;
    let before = before.trim_ascii_end().strip_suffix('=')?.trim_ascii_end();
    let before = before.trim_end_matches(is_name_char).trim_ascii_end();
    // Removing it must not join what follows to what precedes.
    let after = source[end..].strip_prefix(['"', '\''])?;
    let next = &after[..after.ceil_char_boundary(1)];
    (is_blank(next) || next == ">" || next == "/").then(|| edit(before.len()..end + 1, ""))
}
