use std::ops::Range;

use memchr::{memchr2, memrchr2};

use crate::report::terminal_safe;

/// The text before the mark, within it and after it is each shown whole up to this many characters.
const WHOLE: usize = 120;
/// How many characters of a longer part are shown.
const CUT: usize = 40;

/// The line on which a finding starts, cut down to its surroundings and safe to show.
#[derive(Debug)]
pub struct Excerpt {
    pub text: String,
    pub mark: Range<usize>,
}

impl Excerpt {
    /// Takes the same time however long the line is.
    pub fn new(source: &str, span: Range<usize>) -> Self {
        let (before, is_cut_before) = line_end(&source[..span.start]);
        let (marked, is_cut) = line_start(&source[span.clone()]);
        let mut text = String::with_capacity(2 * WHOLE);
        text.extend(is_cut_before.then_some('…'));
        text += &terminal_safe(before);
        let start = text.len();
        text += &terminal_safe(marked);
        text.extend(is_cut.then_some('…'));
        let mark = start..text.len();
        if marked.len() == span.len() {
            let (after, is_cut_after) = line_start(&source[span.end..]);
            text += &terminal_safe(after);
            text.extend(is_cut_after.then_some('…'));
        }
        Self { text, mark }
    }
}

/// This many bytes hold more than `WHOLE` characters, so a search for a line break can stop there.
const WINDOW: usize = 4 * (WHOLE + 2);

/// The start of `text` up to its first line break, and whether that had to be cut.
fn line_start(text: &str) -> (&str, bool) {
    let window = &text[..text.floor_char_boundary(WINDOW)];
    let end = memchr2(b'\n', b'\r', window.as_bytes()).unwrap_or(window.len());
    let line = &window[..end];
    match is_long(line).then(|| line.char_indices().nth(CUT)) {
        Some(Some((end, _))) => (&line[..end], true),
        _ => (line, false),
    }
}

/// The end of `text` after its last line break, and whether that had to be cut.
fn line_end(text: &str) -> (&str, bool) {
    let window = &text[text.ceil_char_boundary(text.len().saturating_sub(WINDOW))..];
    let start = memrchr2(b'\n', b'\r', window.as_bytes()).map_or(0, |it| it + 1);
    let line = &window[start..];
    match is_long(line).then(|| line.char_indices().nth_back(CUT - 1)) {
        Some(Some((start, _))) => (&line[start..], true),
        _ => (line, false),
    }
}

fn is_long(line: &str) -> bool {
    line.len() > WHOLE && line.chars().count() > WHOLE
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(source: &str, span: Range<usize>) -> String {
        let Excerpt { mut text, mark } = Excerpt::new(source, span);
        text.insert(mark.end, ']');
        text.insert(mark.start, '[');
        text
    }

    #[test]
    fn only_the_first_line_of_a_span_is_shown() {
        assert_eq!(shown("a\rb cd e\r\nf", 4..6), "b [cd] e");
        assert_eq!(shown("a\nb cd\ne f", 4..8), "b [cd]");
        assert_eq!(shown("a\n", 2..2), "[]");
    }

    #[test]
    fn the_mark_moves_with_what_is_escaped() {
        assert_eq!(shown("\u{1b}é\u{7}b", 3..4), "\\u{1b}é[\\u{7}]b");
    }

    #[test]
    fn a_long_line_is_cut_on_both_sides() {
        let expected = format!("…{}[é]{}…", "é".repeat(CUT), "é".repeat(CUT));
        assert_eq!(shown(&"é".repeat(1000), 1000..1002), expected);
    }
}
