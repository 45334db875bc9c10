//! The fixes of syntax errors. Each function gives no edit where the fix is in doubt.

use super::text::{BLANKS, is_name_char, is_white, line_end, line_start, word_at};
use crate::diagnostic::{CURLY_QUOTES, TextEdit, in_other_case};
use crate::syntax::limits::MAX_FIXABLE_BYTES;

struct Line<'t> {
    start: usize,
    /// With any non-breaking spaces.
    indentation: &'t str,
    content: &'t str,
    /// After its line end.
    end: usize,
}

/// There are none in a text that is too large to fix.
fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let text = if text.len() > MAX_FIXABLE_BYTES {
        ""
    } else {
        text
    };
    let mut end = 0;
    text.split_inclusive('\n').map(move |line| {
        let content = line.trim_start_matches([' ', '\t', '\u{a0}']);
        end += line.len();
        Line {
            start: end - line.len(),
            indentation: &line[..line.len() - content.len()],
            content: content.trim_ascii_end(),
            end,
        }
    })
}

impl Line<'_> {
    fn indent_with(&self, indentation: String) -> TextEdit {
        TextEdit::new(self.start..self.start + self.indentation.len(), indentation)
    }
}

/// Whether there may be a `|` or `>` scalar, in which white space at the start of a line is text.
fn has_block_scalar(text: &str) -> bool {
    lines(text).any(|line| {
        let code = line.content.split(" #").next().unwrap_or_default();
        let header = code.trim_end_matches(|c: char| c.is_ascii_digit() || "+- ".contains(c));
        header.ends_with(['|', '>'])
    })
}

/// The width of a tab is certain in two cases: where only tabs indent, and where the file has one
/// depth of indentation.
pub fn spaces_for_tabs(text: &str) -> Vec<TextEdit> {
    let is_structure = |it: &Line| !it.content.is_empty() && !it.content.starts_with('#');
    let used = lines(text).filter(is_structure).map(|it| it.indentation);
    let mut used = Vec::from_iter(used.filter(|it| !it.is_empty()));
    used.sort_unstable();
    used.dedup();
    let is_all = |indentation: &str, c| indentation.trim_matches(c).is_empty();
    let tab = match used[..] {
        _ if has_block_scalar(text) => return Vec::new(),
        ["\t", spaces] if is_all(spaces, ' ') => spaces,
        // With two spaces, the keys of a list item line up with the one after its `- `.
        _ if used.iter().all(|it| is_all(it, '\t')) => "  ",
        // Tabs stand only before comments and on blank lines, where any width will do.
        _ if !used.iter().any(|it| it.contains('\t')) => "  ",
        _ => return Vec::new(),
    };
    let tabbed = lines(text).filter(|it| it.indentation.contains('\t'));
    Vec::from_iter(tabbed.map(|it| it.indent_with(it.indentation.replace('\t', tab))))
}

/// Takes every line at once, because each depends on the depth of the others.
pub fn plain_indentation(text: &str) -> Vec<TextEdit> {
    if has_block_scalar(text) {
        return Vec::new();
    }
    let wrong = lines(text).filter(|it| it.indentation.contains('\u{a0}'));
    Vec::from_iter(wrong.map(|it| it.indent_with(it.indentation.replace('\u{a0}', " "))))
}

/// For the character `c` at `offset`, which only looks like a space or like nothing.
pub fn plain_space(text: &str, offset: usize, c: char) -> Vec<TextEdit> {
    let before = &text[line_start(text, offset)..offset];
    if c == '\u{a0}' && before.trim().is_empty() {
        return plain_indentation(text);
    }
    let space = if c.is_whitespace() { " " } else { "" };
    vec![TextEdit::new(offset..offset + c.len_utf8(), space)]
}

/// For a value from `start` to the end of its line, with a curly quote at one end or both.
pub fn straight_quotes(text: &str, start: usize) -> Option<Vec<TextEdit>> {
    let value = text[start..line_end(text, start)].trim_end_matches(BLANKS);
    let is_quote = |c| CURLY_QUOTES.contains(&c) || c == '"' || c == '\'';
    let rest = value.strip_prefix(is_quote)?;
    let inner = rest.strip_suffix(is_quote)?;
    let is_single = value.starts_with(['\'', '‘', '’', '‚']);
    let quote = if is_single { "'" } else { "\"" };
    // Further quotes may belong to further values, and a backslash would start an escape.
    if inner.contains(is_quote) || (!is_single && inner.contains('\\')) {
        return None;
    }
    let (end, inner_start) = (start + value.len(), start + value.len() - rest.len());
    let ends = [start..inner_start, inner_start + inner.len()..end];
    let wrong = ends.into_iter().filter(|it| &text[it.clone()] != quote);
    Some(wrong.map(|it| TextEdit::new(it, quote)).collect())
}

/// For a line such as `id:radio`, which starts at `start`.
pub fn space_after_colon(line: &str, start: usize) -> Option<TextEdit> {
    let (key, value) = line.split_once(':')?;
    let is_key =
        key.starts_with(|c: char| c.is_ascii_alphabetic()) && key.chars().all(is_name_char);
    // An address such as `http://…` is no key.
    let is_value = value.starts_with(|c: char| !c.is_whitespace() && !"/\\:".contains(c));
    let at = start + key.len() + 1;
    (is_key && is_value).then(|| TextEdit::new(at..at, " "))
}

/// Deletes a Markdown fence that has the whole file inside it.
pub fn without_fence(text: &str) -> Vec<TextEdit> {
    let filled = Vec::from_iter(lines(text).filter(|it| !it.content.is_empty()));
    let is_fence = |line: &Line| {
        (line.content.starts_with("```") || line.content.starts_with("~~~"))
            && !line.content.contains(is_white)
    };
    match &filled[..] {
        [first, inside @ .., last]
            if is_fence(first) && is_fence(last) && !inside.iter().any(is_fence) =>
        {
            [first, last]
                .map(|it| TextEdit::new(it.start..it.end, ""))
                .into()
        }
        _ => Vec::new(),
    }
}

/// For `%yaml`, which starts at `start`.
pub fn directive_name(text: &str, start: usize) -> Option<TextEdit> {
    let name = word_at(text, start).range();
    let meant = in_other_case(&text[name.clone()], ["%YAML", "%TAG"])?;
    (meant != &text[name.clone()]).then(|| TextEdit::new(name, meant))
}
