//! Comments, processing instructions and the XML declaration.

use std::mem;

use super::cursor::{Cursor, Parse};
use super::text::with_line_feeds;
use super::wording::show_start;
use super::{Reader, Step, Stop, fixes};
use crate::diagnostic::Message;
use crate::syntax::decode::Encoding;
use crate::syntax::xml::Text;
use crate::syntax::xml::chars::is_blank;
use crate::syntax::xml::rules::{CDATA, COMMENT, DECLARATION, DOCTYPE, INSTRUCTION, TAG};

impl<'a> Reader<'a, '_> {
    /// The text of a comment, unless it is malformed.
    pub(super) fn comment(&mut self, markup: &str) -> Step<Option<Text<'a>>> {
        let text = self.verbatim(&markup["<!--".len()..markup.len() - "-->".len()]);
        // One hyphen of the end is included, since a comment may not end in `--->` either.
        let inside = &markup["<!--".len()..markup.len() - "->".len()];
        let mut hyphens = memchr::memchr_iter(b'-', inside.as_bytes());
        let Some(at) = hyphens.find(|&at| inside[at..].starts_with("--")) else {
            return Ok(text);
        };
        let stop = self.report(&COMMENT, &inside[at..at + 2], || {
            Message::new("a comment cannot hold `--`").help(if inside[..at].ends_with("<!") {
                "comments do not nest; end the earlier one with `-->` before this"
            } else {
                "put a space between the hyphens"
            })
        });
        // Where one comment opens inside another, it is unclear which tags were meant to count.
        if inside.contains("<!--") {
            Err(stop)
        } else {
            Ok(None)
        }
    }

    /// The text of a processing instruction, unless it is malformed or the XML declaration.
    pub(super) fn instruction(&mut self, markup: &str) -> Step<Option<Text<'a>>> {
        let errors = self.errors;
        let mut cursor = Cursor::new(&markup["<?".len()..]);
        match cursor.name("a target name without a colon", |it| !it.contains(':')) {
            Err(expected) => _ = self.unexpected(&INSTRUCTION, expected.at, expected.what),
            Ok("xml") => self.declaration(markup),
            Ok(target) if target.eq_ignore_ascii_case("xml") => {
                self.report(&INSTRUCTION, target, || {
                    Message::new(format!("the target `{target}` is reserved"))
                        .help("the XML declaration starts with `<?xml`, in lower case")
                });
                self.propose_text(target, "xml");
            }
            Ok(_) if cursor.rest == "?>" || cursor.space() => {
                return Ok(self.verbatim(&markup["<?".len()..markup.len() - "?>".len()]));
            }
            Ok(_) => _ = self.unexpected(&INSTRUCTION, cursor.rest, "a space after the target"),
        }
        // An instruction that lacks its own `?>` has run on into the markup after it.
        if self.errors > errors && markup[1..].contains('<') {
            Err(Stop)
        } else {
            Ok(None)
        }
    }

    fn verbatim(&mut self, raw: &str) -> Option<Text<'a>> {
        let errors = self.errors;
        let mut text = self.literal(raw);
        if self.entity_depth > 0 {
            // No reference could spell a carriage return here when the tree is written.
            text.text = with_line_feeds(text.text);
        }
        (self.errors == errors).then_some(text)
    }

    fn declaration(&mut self, markup: &str) {
        let is_first = !mem::replace(&mut self.has_declaration, true);
        let offset = self.offset(markup);
        if offset != Some(0) {
            let before = offset.filter(|_| is_first && self.builder.is_in_prolog());
            let before = before.map(|offset| &self.source[..offset]);
            let message = || misplaced_declaration(before);
            self.report(&DECLARATION, &markup[.."<?xml".len()], message);
            if before.is_some() {
                self.propose(self.span(markup), fixes::declaration_first);
            }
            return;
        }
        match parse_declaration(&mut Cursor::new(&markup["<?xml".len()..])) {
            Ok(is_standalone) => self.dtd.is_standalone = is_standalone,
            Err(expected) => {
                self.unexpected(&DECLARATION, expected.at, expected.what);
                self.propose(self.span(markup), fixes::declaration_spelling);
            }
        }
    }

    /// Reports markup that starts with `<!` and is none of the three kinds that do.
    #[cold]
    pub(super) fn unknown_bang(&mut self, rest: &str) -> Stop {
        let (rule, what) = match rest.as_bytes().get(2) {
            Some(b'-') => (&COMMENT, "`<!--` to start a comment"),
            Some(b'[') => (&CDATA, "`<![CDATA[` to start a CDATA section"),
            Some(b'd' | b'D') => (&DOCTYPE, "`<!DOCTYPE`, in upper case"),
            _ => (&TAG, "`<!--`, `<![CDATA[` or `<!DOCTYPE`"),
        };
        let stop = self.report(rule, &rest[..2], || {
            format!("expected {what}, found {}", show_start(rest))
        });
        if let Some(keyword) = rest
            .get(2..9)
            .filter(|it| it.eq_ignore_ascii_case("DOCTYPE"))
        {
            self.propose_text(keyword, "DOCTYPE");
        }
        stop
    }
}

/// `before` is what precedes the declaration, if that is all that is wrong with it.
fn misplaced_declaration(before: Option<&str>) -> Message {
    let Some(before) = before else {
        let message = "the XML declaration can only stand at the very start of the file";
        return Message::new(message).help("delete this one");
    };
    let (found, help) = if is_blank(before) {
        let found = if before.contains(['\n', '\r']) {
            "a blank line"
        } else {
            "white space"
        };
        (found.to_owned(), "delete all that comes before `<?xml`")
    } else if before.trim_ascii_start().starts_with("<!--") {
        (
            "a comment".to_owned(),
            "move the comment below `<?xml … ?>`",
        )
    } else {
        let found = show_start(before.trim_ascii_start());
        (found, "delete all that comes before `<?xml`")
    };
    let message = format!("the XML declaration must come first, but {found} stands before it");
    Message::new(message).help(help)
}

/// Parses what follows `<?xml`, and says whether the document is declared standalone.
fn parse_declaration<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, bool> {
    let is_version = |it: &str| {
        let minor = it.strip_prefix("1.").unwrap_or_default();
        !minor.is_empty() && minor.bytes().all(|it| it.is_ascii_digit())
    };
    if field(cursor, "version", "the version `1.0`", is_version)?.is_none() {
        cursor.expect_space()?;
        return cursor.expected("`version`");
    }
    let encoding = field(
        cursor,
        "encoding",
        "the name of an encoding",
        Encoding::is_label,
    )?;
    let is_answer = |it: &str| it == "yes" || it == "no";
    let standalone = field(cursor, "standalone", "`yes` or `no`", is_answer)?;

    let is_spaced = cursor.space();
    match (encoding, standalone) {
        _ if cursor.rest == "?>" => Ok(standalone == Some("yes")),
        _ if !is_spaced => cursor.expected("a space or `?>`"),
        (None, None) => cursor.expected("`encoding`, `standalone` or `?>`"),
        (_, None) => cursor.expected("`standalone` or `?>`"),
        _ => cursor.expected("`?>`"),
    }
}

/// Takes ` key="value"` if it comes next.
fn field<'t>(
    cursor: &mut Cursor<'t>,
    key: &str,
    what: &'static str,
    is_valid: fn(&str) -> bool,
) -> Parse<'t, Option<&'t str>> {
    let mut ahead = *cursor;
    if !(ahead.space() && ahead.eat(key)) {
        return Ok(None);
    }
    ahead.space();
    ahead.expect("`=`")?;
    ahead.space();
    let opening = ahead;
    let value = ahead.quoted()?;
    if !is_valid(value) {
        return opening.expected(what);
    }
    *cursor = ahead;
    Ok(Some(value))
}
