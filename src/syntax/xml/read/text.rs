//! Character data, attribute values, and the references in both.

use super::cursor::Cursor;
use super::entities::html_character;
use super::wording::{hint, show_char, show_start};
use super::{Reader, Step, fixes};
use crate::diagnostic::{Message, Span, quoted};
use crate::syntax::Str;
use crate::syntax::xml::Text;
use crate::syntax::xml::chars::{NONCHARACTER_LEAD, any_byte, is_char, is_name_start};
use crate::syntax::xml::rules::{ATTRIBUTE, CDATA, CHARACTER, REFERENCE, ROOT};

pub enum Piece<'t> {
    Literal(&'t str),
    /// A character reference, and how it is written.
    Character(char, &'t str),
    /// An entity reference, with its `&` and `;`.
    Entity(&'t str),
}

impl<'a> Reader<'a, '_> {
    /// Reads up to the next `<`.
    #[inline]
    pub(super) fn character_data(&mut self, cursor: &mut Cursor) -> Step {
        let start = *cursor;
        let is_spaced = cursor.space();
        if matches!(cursor.peek(), Some(b'<') | None) {
            return if is_spaced {
                self.add_space(cursor.since(start))
            } else {
                Ok(())
            };
        }
        let visible = cursor.until(b'<');
        if self.builder.depth() == 0 {
            self.stray_text(visible, cursor.rest);
            return Ok(());
        }
        self.text(cursor.since(start))
    }

    fn text(&mut self, raw: &str) -> Step {
        if !any_byte(raw, |byte| {
            is_suspect(byte) | (byte == b'&') | (byte == b']')
        }) {
            return self.add_text(self.keep_text(raw));
        }
        let errors = self.errors;
        let mut cursor = Cursor::new(raw);
        while let Some(piece) = self.next_piece(&mut cursor) {
            match piece {
                Piece::Literal(literal) => self.add_unescaped(literal)?,
                Piece::Character(c, written) => self.add_text(Text {
                    text: c.to_string().into(),
                    span: self.span(written),
                })?,
                Piece::Entity(written) => match predefined(written) {
                    Some(text) => self.add_text(Text {
                        text: text.into(),
                        span: self.span(written),
                    })?,
                    None => self.expand(written, Self::content)?,
                },
            }
        }
        if self.errors > errors {
            self.builder.damage();
        }
        Ok(())
    }

    /// Adds literal text from outside CDATA sections.
    fn add_unescaped(&mut self, mut literal: &str) -> Step {
        while let Some(at) = literal.find("]]>") {
            self.add_literal(&literal[..at])?;
            self.report(&CDATA, &literal[at..at + 3], || {
                Message::new("`]]>` ends no CDATA section here").help("write `]]&gt;`")
            });
            literal = &literal[at + 3..];
        }
        self.add_literal(literal)
    }

    pub(super) fn add_literal(&mut self, literal: &str) -> Step {
        let text = self.literal(literal);
        self.add_text(text)
    }

    pub(super) fn cdata(&mut self, markup: &str) -> Step {
        let (open, rest) = markup.split_at("<![CDATA[".len());
        if self.builder.depth() == 0 {
            let message = || "a CDATA section cannot stand outside the root element";
            self.report(&ROOT, open, message);
            return Ok(());
        }
        let errors = self.errors;
        self.add_literal(&rest[..rest.len() - "]]>".len()])?;
        if self.errors > errors {
            self.builder.damage();
        }
        Ok(())
    }

    #[cold]
    fn stray_text(&mut self, text: &str, rest: &str) {
        // Text before an XML declaration is reported as a misplaced declaration, with the same fix.
        if self.check_characters(text) || rest.starts_with("<?xml ") {
            return;
        }
        self.report(&ROOT, text.trim_ascii_end(), || {
            let help = text.chars().next().and_then(hint);
            let found = show_start(text);
            Message::new(format!("found {found} outside the root element"))
                .help(help.unwrap_or("delete the text, or make it a comment"))
        });
        if fixes::is_invisible(text) {
            self.propose_text(text.trim_ascii_end(), "");
        }
    }

    /// Normalises a value as XML 1.0, section 3.3.3, does for an attribute of type CDATA.
    #[inline]
    pub(super) fn attribute_value(&mut self, raw: &str) -> Step<Text<'a>> {
        let needs_care =
            |byte| (byte < b' ') | (byte == NONCHARACTER_LEAD) | (byte == b'&') | (byte == b'<');
        if !any_byte(raw, needs_care) {
            return Ok(self.keep_text(raw));
        }
        let mut value = String::with_capacity(raw.len());
        self.append_value(raw, &mut value)?;
        Ok(Text {
            text: value.into(),
            span: self.span(raw),
        })
    }

    fn append_value(&mut self, raw: &str, value: &mut String) -> Step {
        let mut cursor = Cursor::new(raw);
        while let Some(piece) = self.next_piece(&mut cursor) {
            match piece {
                Piece::Literal(literal) => {
                    for (_, bracket) in literal.match_indices('<') {
                        self.report(&ATTRIBUTE, bracket, || {
                            Message::new("the value of an attribute cannot hold `<`")
                                .help("write `&lt;`, or close the value before it")
                        });
                    }
                    let literal = self.literal(literal);
                    value.extend(literal.text.chars().filter_map(|c| match c {
                        '\t' | '\n' | '\r' => Some(' '),
                        '<' => None,
                        _ => Some(c),
                    }));
                }
                Piece::Character(c, _) => value.push(c),
                Piece::Entity(written) => match predefined(written) {
                    Some(text) => value.push_str(text),
                    None => self.expand(written, |this, text| this.append_value(text, value))?,
                },
            }
        }
        Ok(())
    }

    /// Takes literal text or a reference. A malformed reference is reported and skipped.
    pub(super) fn next_piece<'t>(&mut self, cursor: &mut Cursor<'t>) -> Option<Piece<'t>> {
        loop {
            let start = *cursor;
            if !cursor.eat("&") {
                cursor.peek()?;
                return Some(Piece::Literal(cursor.until(b'&')));
            }
            let is_numeric = cursor.eat("#");
            let word = cursor.word();
            let is_closed = cursor.eat(";");
            let written = cursor.since(start);
            if is_closed && !is_numeric && word.starts_with(is_name_start) {
                return Some(Piece::Entity(written));
            }
            let code = code_point(word).filter(|_| is_closed && is_numeric);
            if let Some(c) = code.and_then(char::from_u32).filter(|&c| is_char(c)) {
                return Some(Piece::Character(c, written));
            }
            self.report(&REFERENCE, written, || bad_reference(written, code));
            // A flood of errors must stay cheap, and those that are not kept get no fix.
            if self.is_last_kept
                && let Some((length, text)) = reference_fix(written, cursor.rest)
            {
                self.propose_text(&written[..length], text);
            }
        }
    }

    /// Text without references: its characters checked and its line ends normalised.
    #[inline]
    pub(super) fn literal(&mut self, raw: &str) -> Text<'a> {
        if !any_byte(raw, is_suspect) {
            return self.keep_text(raw);
        }
        let mut text = match self.entity_depth {
            0 => with_line_feeds(self.keep(raw)),
            // A carriage return in an entity's text came from a reference, and stays.
            _ => self.keep(raw),
        };
        if self.check_characters(raw) {
            text = text.replace(|c| !is_char(c), "").into();
        }
        Text {
            text,
            span: self.span(raw),
        }
    }

    /// Reports each run of characters that XML forbids, and says whether there was any.
    pub(super) fn check_characters(&mut self, text: &str) -> bool {
        let runs = text.split(is_char).filter(|run| !run.is_empty());
        runs.map(|run| self.forbidden_characters(run)).count() > 0
    }

    #[cold]
    pub(super) fn forbidden_characters(&mut self, run: &str) {
        self.report(&CHARACTER, run, || {
            let c = show_char(run.chars().next().unwrap_or_default());
            Message::new(format!("XML does not allow the character {c}"))
                .help("delete it; not even a character reference can stand for it")
        });
    }

    /// White space in the source, as a text node.
    pub(super) fn source_text(&self, span: Span) -> Text<'a> {
        let text = with_line_feeds(Str::borrowed(&self.source[span.range()]));
        Text { text, span }
    }
}

/// Whether `byte` may be part of a forbidden character, or of a line end to normalise.
#[inline]
fn is_suspect(byte: u8) -> bool {
    ((byte < b' ') & (byte != b'\t') & (byte != b'\n')) | (byte == NONCHARACTER_LEAD)
}

pub fn with_line_feeds(text: Str) -> Str {
    let mut lines = text.split('\r');
    let first = lines.next().unwrap_or_default();
    if first.len() == text.len() {
        return text;
    }
    let mut joined = String::with_capacity(text.len());
    joined += first;
    for line in lines {
        joined.extend(["\n", line.strip_prefix('\n').unwrap_or(line)]);
    }
    Str::owned(joined)
}

pub fn predefined(reference: &str) -> Option<&'static str> {
    Some(match reference {
        "&amp;" => "&",
        "&lt;" => "<",
        "&gt;" => ">",
        "&quot;" => "\"",
        "&apos;" => "'",
        _ => return None,
    })
}

/// The number that follows `&#`. One that overflows is as forbidden as any other large one.
fn code_point(word: &str) -> Option<u32> {
    let (digits, radix) = word.strip_prefix('x').map_or((word, 10), |it| (it, 16));
    let is_number = !digits.is_empty() && digits.chars().all(|c| c.is_digit(radix));
    is_number.then(|| u32::from_str_radix(digits, radix).unwrap_or(u32::MAX))
}

/// How much of the start of a malformed reference to replace, and with what.
fn reference_fix(written: &str, after: &str) -> Option<(usize, &'static str)> {
    if written.starts_with("&#") {
        return written.starts_with("&#X").then_some(("&#X".len(), "&#x"));
    }
    // `&amp` and `&copy` may lack their `;`, except as the parameters of an address.
    let closed = format!("{written};");
    let is_name = predefined(&closed).is_some() || html_character(&closed).is_some();
    (!is_name || after.starts_with('=')).then_some(("&".len(), "&amp;"))
}

fn bad_reference(written: &str, code: Option<u32>) -> Message {
    let shown = quoted(written);
    if code.is_some() {
        Message::new(format!("{shown} stands for no character that XML allows"))
    } else if written.starts_with("&#") {
        Message::new(format!("{shown} is not a character reference"))
            .help("write a decimal one as `&#233;` and a hexadecimal one as `&#xE9;`")
    } else if predefined(&format!("{written};")).is_some() {
        Message::new(format!("{shown} lacks its `;`")).help(format!("write `{written};`"))
    } else {
        Message::new("this bare `&` starts no reference").help("write `&amp;` for an ampersand")
    }
}
