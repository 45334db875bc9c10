//! The names of elements and attributes, as they are written.

use super::cursor::Cursor;
use super::wording::{is_false_space, show_char};
use super::{Reader, Step, Stop};
use crate::diagnostic::{Message, Span, quoted};
use crate::syntax::xml::chars::{
    is_ascii_name, is_char, is_name_char, is_name_start, is_qualified_name, run_length,
};
use crate::syntax::xml::rules::{ATTRIBUTE, NAME, TAG};
use crate::syntax::xml::{Name, split_name};

#[derive(Clone, Copy)]
pub struct Written<'t> {
    pub qualified: &'t str,
    /// Empty when there is none.
    pub prefix: &'t str,
}

impl<'t> Written<'t> {
    /// The name at the start of `text`, as far as it is a valid one in ASCII.
    #[inline(always)]
    pub fn ascii(text: &'t str) -> Option<Self> {
        let bytes = text.as_bytes();
        let first = ascii_name_length(bytes)?;
        let (colon, end) = match &bytes[first..] {
            [b':', local @ ..] => (first, first + 1 + ascii_name_length(local)?),
            _ => (0, first),
        };
        Some(Self {
            qualified: &text[..end],
            prefix: &text[..colon],
        })
    }
}

impl<'a> Reader<'a, '_> {
    #[inline]
    pub(super) fn element_name<'t>(&mut self, cursor: &mut Cursor<'t>) -> Step<Written<'t>> {
        if let Some(name) = Written::ascii(cursor.rest)
            && let Some(b' ' | b'>' | b'\n') = cursor.rest.as_bytes().get(name.qualified.len())
        {
            cursor.take(name.qualified.len());
            return Ok(name);
        }
        if cursor.rest.starts_with(is_name_char) {
            self.name(cursor)
        } else {
            Err(self.nameless_tag(cursor.rest))
        }
    }

    /// Takes a name that is followed by something that can follow one in a tag.
    pub(super) fn name<'t>(&mut self, cursor: &mut Cursor<'t>) -> Step<Written<'t>> {
        let start = *cursor;
        let qualified = cursor.word();
        if !qualified.starts_with(is_name_start) || cursor.rest.starts_with(|c| !ends_name(c)) {
            return Err(self.bad_name(start.rest));
        }
        if !is_qualified_name(qualified) {
            return Err(self.report(&NAME, qualified, || {
                Message::new(format!("{} is not a valid name", quoted(qualified)))
                    .help("a name has at most one colon, with a name on each side of it")
            }));
        }
        let (prefix, _) = split_name(qualified);
        Ok(Written { qualified, prefix })
    }

    /// Until the whole tag is read and the name resolved, the `namespace` field holds the prefix.
    #[inline(always)]
    pub(super) fn unresolved_name(&self, name: Written) -> Name<'a> {
        Name {
            qualified: self.keep(name.qualified),
            namespace: match name.prefix {
                "" => "".into(),
                prefix => self.keep(prefix),
            },
            span: self.span(name.qualified),
        }
    }

    #[cold]
    fn nameless_tag(&mut self, rest: &str) -> Stop {
        if rest.starts_with(|c| !is_char(c) || is_false_space(c)) {
            return self.unexpected(&TAG, rest, "the name of an element");
        }
        let before = self.offset(rest).map(|end| Span::new(end - 1, end));
        self.report_at(&TAG, before.unwrap_or(self.outermost_reference), || {
            Message::new("this `<` is not followed by the name of an element")
                .help("put the name right after it, or write `&lt;` for a less-than sign")
        })
    }

    #[cold]
    fn bad_name(&mut self, rest: &str) -> Stop {
        let word = rest.split(ends_name).next().unwrap_or_default();
        let Some(first) = word.chars().next().filter(|_| word.contains(is_name_char)) else {
            return self.unexpected(&ATTRIBUTE, rest, "an attribute, `>` or `/>`");
        };
        if let Some(at) = word.find(|c| !is_char(c)) {
            return self.unexpected(&NAME, &word[at..], "a name");
        }
        self.report(&NAME, word, || {
            let (verb, c) = match word.chars().find(|&c| !is_name_char(c)) {
                Some(c) => ("hold", c),
                None => ("start with", first),
            };
            let (word, c) = (quoted(word), show_char(c));
            format!("{word} is not a name, since a name cannot {verb} {c}")
        })
    }
}

#[inline(always)]
fn ascii_name_length(bytes: &[u8]) -> Option<usize> {
    bytes.first().filter(|it| it.is_ascii_alphabetic())?;
    Some(run_length(bytes, is_ascii_name))
}

fn ends_name(c: char) -> bool {
    matches!(
        c,
        '=' | ' ' | '>' | '/' | '\t' | '\n' | '\r' | '<' | '"' | '\''
    ) || is_false_space(c)
}
