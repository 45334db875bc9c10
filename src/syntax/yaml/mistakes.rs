//! Explains the most common mistakes, and how to fix them.

use super::text::{
    BLANKS, BYTE_ORDER_MARK, char_at, is_break, is_first_on_line, is_white, line_end, line_start,
    skip_while, starts_line, word_at,
};
use super::{Refusal, fixes, rules};
use crate::diagnostic::{CURLY_QUOTES, Change, Message, Span, quoted};

pub const USE_QUOTES: &str = "if it is text, put it in quotes";

pub fn indenting_tab(offset: usize) -> Refusal {
    let message = Message::new("found a tab where YAML allows only spaces, as in all indentation")
        .help("replace the tab with spaces");
    Refusal::new(&rules::TAB, Span::new(offset, offset + 1), message)
}

pub fn unclosed_quote(text: &str, start: usize) -> Refusal {
    let end = line_end(text, start);
    let line = text[start..end].trim_end();
    if let Some(curly) = line.rfind(CURLY_QUOTES) {
        return curly_quote(text, start + curly, start);
    }
    let message = format!("the quote that starts {} is not closed", quoted(line));
    Refusal::syntax(Span::new(start, end), message, "add the closing quote")
}

/// The text at `start` is indented like a key, but has no colon.
pub fn missing_colon(text: &str, start: usize) -> Refusal {
    let span = Span::new(start, line_end(text, start));
    let line = text[span.range()].trim_end_matches(BLANKS);
    let is_dash = |c| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    if starts_line(text, start) && (line.starts_with('{') || line.chars().all(is_dash)) {
        return Refusal::new(&rules::DOCUMENT_START, span, lost_marker(line));
    }
    let help = if line.starts_with('-') {
        "a list item has a space after its `-`"
    } else {
        "write `key: value`, with a space after the colon and at most 1024 characters before it"
    };
    let message = format!("expected a key and `: `, found {}", quoted(line));
    Refusal::syntax(span, message, help).fix(fixes::space_after_colon(line, start))
}

/// The `:` at `colon` follows no key. The last plain scalar has the span `scalar`.
pub fn stray_colon(text: &str, scalar: Span, colon: usize) -> Refusal {
    let (start, end) = (scalar.range().start, scalar.range().end);
    let (line, span) = (line_start(text, colon), char_at(text, colon));
    let follows_scalar = skip_while(text, end, |c| BLANKS.contains(&c)) == colon;
    if text[line..].starts_with("--- ") {
        let help = "start the keys on the next line";
        return Refusal::syntax(span, "a key stands on the line of `---`", help);
    }
    if !follows_scalar || start >= line {
        let help = "put a value that holds `: ` in quotes, or start the inner key on its own line";
        return Refusal::syntax(span, "found a `:` after a value", help);
    }
    if is_first_on_line(text, start) {
        return missing_colon(text, start);
    }
    let key = quoted(text[line..end].trim_start_matches(BLANKS));
    let message = format!("the key {key} is indented as if it were part of the value above");
    let help = "indent the keys of one map alike, and put a value that holds `: ` in quotes";
    Refusal::syntax(span, message, help)
}

pub fn lost_marker(found: &str) -> Message {
    let found = match found {
        "" => "the end of the file".to_owned(),
        _ => quoted(found),
    };
    Message::new(format!("expected `---` to start a document, found {found}"))
        .help("put a line of three hyphens, `---`, after a directive and between documents")
}

pub fn key_over_lines() -> Message {
    Message::new("a key and its `:` do not stand on one line")
        .help("a `,`, `]` or `}` may be missing on the line before")
}

pub fn directive(text: &str, span: Span) -> Message {
    let found = quoted(text[span.range()].trim_end());
    Message::new(format!("{found} is not a known directive")).help(
        "the directives are `%YAML 1.1`, `%YAML 1.2` and `%TAG !handle! prefix`; a comment starts with `#`",
    ).fix(fixes::directive_name(text, span.range().start).map(Change::Edit))
}

/// Blames a syntax error on a code fence, or on a character nearby that only looks like YAML's own.
pub fn explain(text: &str, refusal: Refusal) -> Refusal {
    if refusal.rule == &rules::TAB {
        return refusal.fix(fixes::spaces_for_tabs(text));
    }
    if refusal.rule != &rules::SYNTAX && refusal.rule != &rules::DIRECTIVE {
        return refusal;
    }
    let at = refusal.span.range().start;
    let line = line_start(text, at);
    let first_line = skip_while(text, 0, is_white);
    if let Some(fence) = code_fence(text, first_line).or_else(|| code_fence(text, line)) {
        return fence;
    }
    // A key whose colon lacks its space runs on, and the error shows on the next line.
    let from = if text[at..].starts_with(':') {
        line_start(text, text[..line].trim_end_matches(is_break).len())
    } else {
        line
    };
    let near = text[from..line_end(text, at)].char_indices();
    let mut culprits = near.filter_map(|(index, c)| {
        let offset = from + index;
        if is_false_space(c) && is_separating(&text[..offset]) {
            Some(false_space(text, offset, c))
        } else if CURLY_QUOTES.contains(&c) && offset >= line && starts_value(&text[..offset]) {
            Some(curly_quote(text, offset, offset))
        } else {
            None
        }
    });
    match culprits.next() {
        Some(culprit) => Refusal {
            rule: refusal.rule,
            ..culprit
        },
        None => refusal,
    }
}

/// Finds a Markdown code fence that was copied along with the manifest.
fn code_fence(text: &str, line: usize) -> Option<Refusal> {
    let start = skip_while(text, line, |c| c == ' ');
    let is_fence = text[start..].starts_with("```") || text[start..].starts_with("~~~");
    is_fence.then(|| {
        let span = word_at(text, start);
        let help = "remove the lines of the fence, above and below the manifest";
        Refusal::syntax(span, "found a Markdown code fence, which is not YAML", help)
            .fix(fixes::without_fence(text))
    })
}

fn is_false_space(c: char) -> bool {
    matches!(c, '\u{200b}' | BYTE_ORDER_MARK) || (c.is_whitespace() && c > '\u{85}' && !is_break(c))
}

/// Whether a space after `before` would be syntax and not text.
fn is_separating(before: &str) -> bool {
    let ends_token = |c| is_break(c) || ":-'\"]}".contains(c);
    let before = before.trim_end_matches(BLANKS);
    before.ends_with("%YAML") || before.chars().next_back().is_none_or(ends_token)
}

fn starts_value(before: &str) -> bool {
    let last = before.trim_end_matches(BLANKS).chars().next_back();
    last.is_none_or(|c| is_break(c) || ":-,[{".contains(c))
}

pub fn false_space(text: &str, offset: usize, c: char) -> Refusal {
    let what = match c {
        '\u{a0}' | '\u{2007}' | '\u{202f}' => "a non-breaking space",
        BYTE_ORDER_MARK => "a byte-order mark",
        _ => "a special space",
    };
    let code = u32::from(c);
    let message = format!("found {what} (U+{code:04X}), which YAML reads as text");
    let help = "remove it, or replace it with an ordinary space";
    Refusal::syntax(char_at(text, offset), message, help).fix(fixes::plain_space(text, offset, c))
}

/// The value that has the quote at `offset` starts at `start`.
fn curly_quote(text: &str, offset: usize, start: usize) -> Refusal {
    let span = char_at(text, offset);
    let found = quoted(&text[span.range()]);
    let message = format!("found the curly quote {found}, which YAML reads as text");
    Refusal::syntax(span, message, "use straight quotes: `'` or `\"`")
        .fix(fixes::straight_quotes(text, start).unwrap_or_default())
}

/// The text at `offset` is not what the grammar allows there.
pub fn unexpected(text: &str, offset: usize, expected: &str, help: &str) -> Refusal {
    let span = word_at(text, offset);
    if &text[span.range()] == "---" && !starts_line(text, offset) && is_first_on_line(text, offset)
    {
        let message =
            Message::new("an indented `---` starts no document").help("remove the indentation");
        return Refusal::new(&rules::DOCUMENT_START, span, message);
    }
    let found = match &text[span.range()] {
        "" => "the end of the file".to_owned(),
        word => quoted(word),
    };
    Refusal::syntax(span, format!("expected {expected}, found {found}"), help)
}
