//! Start tags and their attributes.

use quick_xml::parser::{ElementParser, Parser};

use super::cursor::Cursor;
use super::names::Written;
use super::wording::{is_false_space, tag};
use super::{Reader, Step, Stop, fixes};
use crate::diagnostic::{CURLY_QUOTES, Message, Span, quoted};
use crate::syntax::xml::chars::{is_char, is_plain_value, is_space, run_length};
use crate::syntax::xml::rules::{ATTRIBUTE, TAG};
use crate::syntax::xml::{Attribute, Binding, Element, Name, Text};

impl<'a> Reader<'a, '_> {
    pub(super) fn start_tag(&mut self, outer: &mut Cursor) -> Step {
        let mut cursor = Cursor::new(&outer.rest[1..]);
        // The text after the tag. It is only looked for once an attribute misses the fast path.
        let mut after = None;
        let name = self.element_name(&mut cursor)?;
        let mut element = Element::new(self.unresolved_name(name));
        self.count_nodes(1, element.name.span)?;

        let is_empty = loop {
            let is_spaced = self.tag_space(&mut cursor);
            match cursor.rest.as_bytes() {
                // After curly quotes, quick-xml can be wrong about where the tag ends.
                [b'>', _, ..] | [b'/', b'>', _, ..] if after.is_some() => return Err(Stop),
                [b'>', ..] => break false,
                [b'/', b'>', ..] => break true,
                [] | [b'<', ..] => return Err(self.unclosed_tag(name.qualified)),
                [b'/', ..] => {
                    return Err(self.unexpected(&TAG, &cursor.rest[1..], "`>` after `/`"));
                }
                _ => {}
            }
            let attribute = match is_spaced.then(|| plain_attribute(&mut cursor)).flatten() {
                Some((name, value)) => Attribute {
                    name: self.unresolved_name(name),
                    value: self.keep_text(value),
                },
                None => {
                    after.get_or_insert_with(|| cut_at_end_of_tag(&mut cursor));
                    self.attribute(&mut cursor, is_spaced)?
                }
            };
            self.add_attribute(&mut element, attribute)?;
        };

        outer.rest = after.unwrap_or(&cursor.rest[1 + usize::from(is_empty)..]);
        self.apply_attribute_list(&mut element)?;
        element.attributes = self.builder.take_attributes();
        self.add_element(element, is_empty)
    }

    /// Consumes white space in a tag, and characters that only look like it.
    #[inline(always)]
    pub(super) fn tag_space(&mut self, cursor: &mut Cursor) -> bool {
        let is_spaced = cursor.space();
        match cursor.peek() {
            Some(0x80..) if cursor.rest.starts_with(is_false_space) => self.false_space(cursor),
            _ => return is_spaced,
        }
        true
    }

    #[cold]
    fn false_space(&mut self, cursor: &mut Cursor) {
        self.unexpected(&TAG, cursor.rest, "an ordinary space");
        let is_gap = |c| is_false_space(c) || matches!(c, ' ' | '\t' | '\n' | '\r');
        let start = *cursor;
        cursor.rest = cursor.rest.trim_start_matches(is_gap);
        self.propose(self.span(cursor.since(start)), fixes::plain_spaces);
    }

    #[inline(never)]
    fn attribute(&mut self, cursor: &mut Cursor, is_spaced: bool) -> Step<Attribute<'a>> {
        let written = self.name(cursor)?;
        let name = written.qualified;
        if !cursor.eat("=") {
            self.tag_space(cursor);
            if !cursor.eat("=") {
                return Err(self.valueless(name, cursor.rest));
            }
        }
        if !is_spaced {
            let message = || format!("expected a space before the attribute {}", quoted(name));
            self.report(&ATTRIBUTE, name, message);
            self.propose_text(&name[..0], " ");
        }
        self.tag_space(cursor);
        let raw = match cursor.quoted() {
            Ok(raw) if value_may_end(*cursor) && !runs_on(raw) => raw,
            Ok(raw) => return Err(self.misquoted(name, raw, cursor.rest)),
            Err(_) => self.unquoted(name, cursor)?,
        };

        let errors = self.errors;
        let value = self.attribute_value(raw)?;
        let name = self.unresolved_name(written);
        if self.errors > errors {
            self.damage_attribute(&name, &value);
        }
        Ok(Attribute { name, value })
    }

    #[inline(always)]
    pub(super) fn add_attribute(&mut self, to: &mut Element<'a>, new: Attribute<'a>) -> Step {
        self.count_nodes(1, new.name.span)?;
        match declared_prefix(&new.name) {
            Some(prefix) => to.bindings.push(Binding {
                prefix: self.keep(prefix),
                namespace: new.value,
            }),
            None => self.builder.attributes.push(new),
        }
        Ok(())
    }

    #[cold]
    pub(super) fn damage_attribute(&mut self, name: &Name, value: &Text) {
        self.is_sound &= declared_prefix(name).is_none();
        let (start, end) = (name.span.range().start, value.span.range().end);
        self.damaged.push(Span::new(start, end + 1));
    }

    /// Reports a value that is not between straight quotes, and recovers it if its end is clear.
    #[cold]
    fn unquoted<'t>(&mut self, name: &str, cursor: &mut Cursor<'t>) -> Step<&'t str> {
        let start = *cursor;
        if cursor.rest.starts_with(['"', '\'']) {
            return Err(self.misquoted(name, &cursor.rest[1..], ""));
        }
        let inside = start.rest.strip_prefix(CURLY_QUOTES);
        let raw = if let Some(rest) = inside {
            self.unexpected(&ATTRIBUTE, start.rest, "a value in straight quotes");
            let (raw, after) = split_at_closing_quote(rest).ok_or(Stop)?;
            cursor.rest = after;
            raw
        } else {
            let is_end = |c: char| !is_char(c) || c.is_whitespace() || "<>\"'=".contains(c);
            let raw = start.rest.split(is_end).next().unwrap_or_default();
            let is_last = start.rest[raw.len()..].starts_with('>');
            let raw = raw.strip_suffix('/').filter(|_| is_last).unwrap_or(raw);
            if raw.is_empty() {
                return Err(self.unexpected(&ATTRIBUTE, start.rest, "a value in quotes"));
            }
            self.report(&ATTRIBUTE, raw, || {
                let message = format!("the value of {} is not in quotes", quoted(name));
                Message::new(message).help("put `\"` before and after the value")
            });
            cursor.take(raw.len())
        };
        let mut next = *cursor;
        next.space();
        if next.rest.is_empty() || !value_may_end(next) {
            return Err(Stop);
        }
        let fix = if inside.is_some() {
            fixes::straight_quotes
        } else {
            fixes::added_quotes
        };
        self.propose(self.span(raw), fix);
        Ok(raw)
    }

    /// Reports a value that ends at the wrong quote, or at none.
    #[cold]
    fn misquoted(&mut self, name: &str, raw: &str, after: &str) -> Stop {
        let stop = self.report_misquoted(name, raw, after);
        self.propose(self.span(raw), fixes::closing_quote);
        stop
    }

    fn report_misquoted(&mut self, name: &str, raw: &str, after: &str) -> Stop {
        let lacks_quote = after.is_empty() || raw.trim_end().ends_with('=') || raw.contains('<');
        if !lacks_quote && after.starts_with(char::is_alphanumeric) {
            return self.report(&ATTRIBUTE, &after[..after.ceil_char_boundary(1)], || {
                Message::new(format!(
                    "the value of {} ends before this text",
                    quoted(name)
                ))
                .help("write `&quot;` or `&apos;` for a quote inside a value")
            });
        }
        if !lacks_quote {
            return self.unexpected(&ATTRIBUTE, after, "a space, `>` or `/>` after the value");
        }
        self.report(&ATTRIBUTE, name, || {
            let first_line = raw.lines().next().unwrap_or_default();
            let help = if first_line.contains(CURLY_QUOTES) {
                "a curly quote does not close a value; use a straight one"
            } else {
                "end the value with the same quote that starts it"
            };
            let message = format!("the value of {} has no closing quote", quoted(name));
            Message::new(message).help(help)
        })
    }

    #[cold]
    fn valueless(&mut self, name: &str, rest: &str) -> Stop {
        if !rest.starts_with(is_char) {
            return self.unexpected(&ATTRIBUTE, rest, "`=`");
        }
        self.report(&ATTRIBUTE, name, || {
            Message::new(format!("expected `=` after the attribute {}", quoted(name)))
                .help("give it a value in quotes; if it is text, close the tag before it with `>`")
        })
    }

    #[cold]
    fn unclosed_tag(&mut self, name: &str) -> Stop {
        self.report(&TAG, name, || {
            Message::new(format!("the tag {} does not end", tag("<", name)))
                .help("add `>` or `/>` after its attributes; a comment cannot stand inside a tag")
        })
    }
}

/// Cuts `cursor` at the end of the tag, and returns what follows. An unclosed tag is left for the
/// reader, which gives a better error.
fn cut_at_end_of_tag<'t>(cursor: &mut Cursor<'t>) -> &'t str {
    let end = ElementParser::default().feed(cursor.rest.as_bytes());
    let (inside, after) = cursor
        .rest
        .split_at(end.map_or(cursor.rest.len(), |it| it + 1));
    cursor.rest = inside;
    after
}

/// The fast path for `name="value"` with an ASCII name and a value that needs no decoding.
#[inline]
fn plain_attribute<'t>(cursor: &mut Cursor<'t>) -> Option<(Written<'t>, &'t str)> {
    let name = Written::ascii(cursor.rest)?;
    let rest = cursor.rest[name.qualified.len()..].strip_prefix("=\"")?;
    let length = run_length(rest.as_bytes(), is_plain_value);
    match rest.as_bytes()[length..] {
        [b'"', b' ' | b'\t' | b'\n' | b'\r' | b'>', ..] | [b'"', b'/', b'>', ..] => {
            cursor.rest = &rest[length + 1..];
            Some((name, &rest[..length]))
        }
        _ => None,
    }
}

/// Whether what comes next can follow a value. If not, the quotes are paired wrongly.
#[inline]
fn value_may_end(mut next: Cursor) -> bool {
    match next.rest.as_bytes() {
        [] | [b'>' | b'<', ..] | [b'/', b'>', ..] => true,
        [byte, ..] if is_space(*byte) => true,
        [b'/', rest @ ..] => matches!(rest.trim_ascii_start(), [] | [b'>' | b'<', ..]),
        _ if next.rest.starts_with(is_false_space) => true,
        _ => !next.word().is_empty() && next.eat("=") && next.rest.starts_with(is_quote),
    }
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'') || CURLY_QUOTES.contains(&c)
}

/// Splits around the first quote of any kind that can end a value, unlike the one in `it’s`.
fn split_at_closing_quote(text: &str) -> Option<(&str, &str)> {
    let quotes = text.match_indices(is_quote);
    let mut splits = quotes.map(|(at, quote)| (&text[..at], &text[at + quote.len()..]));
    let split = splits.find(|(_, after)| after.starts_with([' ', '\t', '\n', '\r', '/', '>']));
    split.filter(|(value, _)| !value.contains('<'))
}

/// Whether a value lacks its closing quote, and so runs on to the opening quote of a later tag.
#[inline]
fn runs_on(raw: &str) -> bool {
    raw.ends_with('=') && raw.contains('<')
}

/// The prefix that an attribute of this name declares. It is empty for the default namespace.
#[inline]
fn declared_prefix<'n>(name: &'n Name) -> Option<&'n str> {
    let rest = name.qualified.strip_prefix("xmlns")?;
    rest.strip_prefix(':').or(rest.is_empty().then_some(rest))
}
