//! How a finding is fixed.

use super::{CURLY_QUOTES, Span};

/// A finding that would need more has no fix, which bounds the memory and the output.
pub const MAX_FIX_EDITS: usize = 10_000;

/// Replaces a range of the decoded text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextEdit {
    pub start: usize,
    pub end: usize,
    pub text: String,
}

/// One part of a fix. Rules see the tree and not the text, so most say what should change and
/// leave it to the syntax to work out the edits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// For code that knows the text.
    Edit(TextEdit),
    /// A value, an attribute's name or a key.
    Text(Respelling),
    /// The name of an XML element, in both of its tags.
    ElementName(Respelling),
    /// The name of an XML attribute that lacks its prefix. The new name is the local one.
    AttributeName(Respelling, Namespace),
    /// The XML root declares the namespace.
    Declaration(Namespace),
    /// The non-breaking spaces in the span become plain ones.
    PlainSpaces(Span),
    /// The same, in the indentation of every line of a YAML file.
    PlainIndentation,
    /// A YAML scalar becomes a boolean or a number, and so has no quotes.
    Literal(Respelling),
    /// A YAML scalar becomes a string.
    Quoted(Respelling),
    /// A YAML scalar becomes a list of one item.
    Listed(Respelling),
}

/// The text at `span` is `old`, and should be `new`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Respelling {
    pub span: Span,
    pub old: String,
    pub new: String,
}

/// An XML namespace, with its usual prefix. That is empty for the default namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Namespace {
    pub prefix: &'static str,
    pub name: &'static str,
}

impl TextEdit {
    pub fn new(range: std::ops::Range<usize>, text: impl Into<String>) -> Self {
        Self {
            start: range.start,
            end: range.end,
            text: text.into(),
        }
    }

    /// The edits that turn `old`, which is at `start`, into `new`. They keep what the two have in
    /// common, except that they replace whole words.
    pub fn between(start: usize, old: &str, new: &str) -> Vec<Self> {
        let end = start + old.len();
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let mut edits = if old.eq_ignore_ascii_case(new) {
            let words = new
                .split(|c| !is_word(c))
                .map(|word| (word.as_ptr().addr() - new.as_ptr().addr(), word));
            let changed = words.filter(|&(at, word)| !old[at..].starts_with(word));
            Vec::from_iter(
                changed.map(|(at, word)| Self::new(start + at..start + at + word.len(), word)),
            )
        } else if let Some(at) = old.find(new) {
            let kept = start + at..start + at + new.len();
            vec![
                Self::new(start..kept.start, ""),
                Self::new(kept.end..end, ""),
            ]
        } else if let Some((before, after)) = new.split_once(old) {
            vec![Self::new(start..start, before), Self::new(end..end, after)]
        } else {
            let head = &old[..common_length(old.chars(), new.chars())];
            let head = head.trim_end_matches(is_word).len();
            let (old, new) = (&old[head..], &new[head..]);
            let tail = &old[old.len() - common_length(old.chars().rev(), new.chars().rev())..];
            let tail = tail.trim_start_matches(is_word).len();
            vec![Self::new(
                start + head..end - tail,
                &new[..new.len() - tail],
            )]
        };
        edits.retain(|it| it.start < it.end || !it.text.is_empty());
        edits
    }

    /// `edits` are in order, and do not overlap.
    pub fn apply(edits: &[Self], text: &str) -> String {
        let (mut edited, mut done) = (String::with_capacity(text.len()), 0);
        for edit in edits {
            edited.extend([&text[done..edit.start], &edit.text]);
            done = edit.end;
        }
        edited + &text[done..]
    }
}

/// In bytes.
fn common_length(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    let common = one.zip(other).take_while(|(one, other)| one == other);
    common.map(|(c, _)| c.len_utf8()).sum()
}

impl Change {
    pub fn edit(span: Span, text: impl Into<String>) -> Self {
        Self::Edit(TextEdit::new(span.range(), text))
    }
}

impl Respelling {
    pub fn new(span: Span, old: &str, new: impl Into<String>) -> Self {
        Self {
            span,
            old: old.to_owned(),
            new: new.into(),
        }
    }
}

/// The one word that differs from `found` by the case of its letters at most.
pub fn in_other_case<'w>(found: &str, words: impl IntoIterator<Item = &'w str>) -> Option<&'w str> {
    let mut alike = words
        .into_iter()
        .filter(|it| it.eq_ignore_ascii_case(found));
    let first = alike.next()?;
    alike.all(|it| it == first).then_some(first)
}

/// Whether two web addresses differ only in letter case, `https`, `www.` or a final slash.
pub fn is_same_address(one: &str, other: &str) -> bool {
    let core = |address: &str| {
        let address = address.trim().trim_end_matches('/').to_ascii_lowercase();
        let address = address.replacen("https://", "http://", 1);
        address.replacen("://www.", "://", 1)
    };
    core(one) == core(other)
}

/// `text` without what came with it from a word processor or a web page: padding, and a pair of
/// curly quotes.
pub fn bare(text: &str) -> &str {
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}');
    let text = text.trim_matches(is_padding);
    let inner = text
        .strip_prefix(CURLY_QUOTES)
        .and_then(|it| it.strip_suffix(CURLY_QUOTES));
    inner
        .filter(|it| !it.contains(CURLY_QUOTES))
        .unwrap_or(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_edits_between_two_texts_turn_one_into_the_other() {
        let texts = [
            "", "a", " a ", "a.b", "a.B", "é.b", "è.b", "ab", "aab", "{a}", "b.é",
        ];
        for (old, new) in texts.iter().flat_map(|old| texts.map(|new| (old, new))) {
            let edits = TextEdit::between(1, old, new);
            assert_eq!(
                TextEdit::apply(&edits, &format!("<{old}>")),
                format!("<{new}>")
            );
        }
    }

    #[test]
    fn an_edit_takes_one_whole_word() {
        let edits = TextEdit::between(0, "漢|screensize|mcc", "漢|screenSize|mcc");
        assert_eq!(edits, [TextEdit::new(4..14, "screenSize")]);
    }

    #[test]
    fn two_words_that_differ_by_case_leave_no_certain_one() {
        assert_eq!(in_other_case("AUTO", ["auto", "none"]), Some("auto"));
        assert_eq!(in_other_case("AUTO", ["auto", "Auto"]), None);
    }
}
