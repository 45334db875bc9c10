//! Finds the edits of the text that make a change to the tree.

use super::fixes;
use super::spelling::{can_be_plain, can_be_single_quoted, push_single_quoted};
use crate::diagnostic::{CURLY_QUOTES, Change, Respelling, TextEdit};

/// `None` where the scalar is spelt with an escape, an alias, a tag or over several lines.
pub fn edits(text: &str, change: &Change) -> Option<Vec<TextEdit>> {
    let (Change::Text(scalar)
    | Change::Literal(scalar)
    | Change::Quoted(scalar)
    | Change::Listed(scalar)) = change
    else {
        return (*change == Change::PlainIndentation).then(|| fixes::plain_indentation(text));
    };
    let Respelling { span, old, new } = scalar;
    let written = text.get(span.range())?;
    let mut quotes = ["", "'", "\""].into_iter();
    let quote = quotes.find(|quote| written == [quote, old.as_str(), quote].concat())?;
    let spelt = match change {
        Change::Literal(_) => new.clone(),
        Change::Quoted(_) => single_quoted(new)?,
        Change::Listed(_) if quote.is_empty() && !can_be_plain(new, true) => {
            format!("[{}]", single_quoted(new)?)
        }
        Change::Listed(_) => format!("[{written}]"),
        _ if !quote.is_empty() => [quote, new, quote].concat(),
        _ if old.starts_with(['“', '„', '«']) && !new.contains(['"', '\\']) => {
            format!("\"{new}\"")
        }
        _ if old.starts_with(CURLY_QUOTES) || !can_be_plain(new, true) => single_quoted(new)?,
        _ => new.clone(),
    };
    Some(TextEdit::between(span.range().start, written, &spelt))
}

fn single_quoted(text: &str) -> Option<String> {
    let mut quoted = String::new();
    push_single_quoted(&mut quoted, text);
    can_be_single_quoted(text).then_some(quoted)
}
