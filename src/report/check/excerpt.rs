use std::ops::Range;

use crate::report::terminal_safe;

/// The text before the mark, within it and after it is each shown whole up to this many characters.
const WHOLE: usize = 120;
/// So many are shown of a longer one.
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
        let before = clip(source[..span.start].chars().rev());
        let before: String = before.chars().rev().collect();
        let marked = clip(source[span.clone()].chars());
        let after = if marked == source[span.clone()] {
            clip(source[span.end..].chars())
        } else {
            String::new()
        };
        let [before, marked, after] = [&before, &marked, &after].map(|it| terminal_safe(it));
        Self {
            // Without its line end, an empty line would count as no line.
            text: format!("{before}{marked}{after}\n"),
            mark: before.len()..before.len() + marked.len(),
        }
    }
}

/// The characters up to the line's end, or the first of them and an ellipsis.
fn clip(chars: impl Iterator<Item = char> + Clone) -> String {
    let line = chars.take_while(|c| !matches!(c, '\n' | '\r'));
    match line.clone().nth(WHOLE) {
        Some(_) => line.take(CUT).chain(['…']).collect(),
        None => line.collect(),
    }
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
        assert_eq!(shown("a\rb cd e\r\nf", 4..6), "b [cd] e\n");
        assert_eq!(shown("a\nb cd\ne f", 4..8), "b [cd]\n");
        assert_eq!(shown("a\n", 2..2), "[]\n");
    }

    #[test]
    fn the_mark_moves_with_what_is_escaped() {
        assert_eq!(shown("\u{1b}é\u{7}b", 3..4), "\\u{1b}é[\\u{7}]b\n");
    }

    #[test]
    fn a_long_line_is_cut_on_both_sides() {
        let expected = format!("…{}[é]{}…\n", "é".repeat(CUT), "é".repeat(CUT));
        assert_eq!(shown(&"é".repeat(1000), 1000..1002), expected);
    }
}
