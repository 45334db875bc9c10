//! The comments of a file. The tree has none, so `reformat` looks for them between the tokens.

use std::ops::Range;

use super::scanner::Kind;
use super::text::{BLANKS, BYTE_ORDER_MARK, is_break, line_end};
use super::tokens::tokens;

#[derive(Clone, Copy, Debug)]
pub struct Comment<'a> {
    /// From the `#` to the end of the line.
    pub text: &'a str,
    pub offset: usize,
    /// Whether it follows a key or a value on its line.
    pub is_trailing: bool,
}

/// In the order of the file.
pub fn comments(text: &str) -> Vec<Comment<'_>> {
    let mut comments = Vec::new();
    let mut gap_start = 0;
    for token in tokens(text) {
        let Range { start, end } = token.span.range();
        add_comments(text, gap_start..start, &mut comments);
        if let Kind::Block(_) = token.kind {
            add_comments(text, start..line_end(text, start), &mut comments);
        }
        gap_start = end;
    }
    add_comments(text, gap_start..text.len(), &mut comments);
    comments
}

/// In `gap`, every `#` outside a comment starts one.
fn add_comments<'a>(text: &'a str, mut gap: Range<usize>, comments: &mut Vec<Comment<'a>>) {
    while let Some(distance) = text.get(gap.clone()).and_then(|it| it.find('#')) {
        let offset = gap.start + distance;
        gap.start = line_end(text, offset);
        comments.push(Comment {
            text: text[offset..gap.start].trim_end_matches(BLANKS),
            offset,
            is_trailing: ends_with_content(&text[..offset]),
        });
    }
}

/// Whether the last line of `text` has a key or a value, which a comment can trail.
pub fn ends_with_content(text: &str) -> bool {
    let is_filler = |c| BLANKS.contains(&c) || "-?[{".contains(c) || c == BYTE_ORDER_MARK;
    text.trim_end_matches(is_filler).ends_with(|c| !is_break(c))
}
