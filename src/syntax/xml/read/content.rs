//! The main loop: text, tags and other markup in document order.

use quick_xml::events::Event;

use super::cursor::Cursor;
use super::wording::{line_of, tag};
use super::{Reader, Step, Stop};
use crate::diagnostic::Message;
use crate::syntax::xml::Leaf;
use crate::syntax::xml::rules::{CDATA, COMMENT, DECLARATION, INSTRUCTION, NESTING, TAG};

impl Reader<'_, '_> {
    /// Reads the whole source, or the text of an entity. It must close the elements that it opens.
    pub(super) fn content(&mut self, text: &str) -> Step {
        let floor = self.builder.depth();
        let mut cursor = Cursor::new(text);
        loop {
            self.character_data(&mut cursor)?;
            match cursor.rest.as_bytes() {
                [] => break,
                [_, b'/', ..] => self.end_tag(&mut cursor, floor)?,
                [_, b'!' | b'?', ..] => self.other_markup(&mut cursor)?,
                _ => self.start_tag(&mut cursor)?,
            }
        }

        let Some(open) = self.builder.innermost(floor) else {
            return Ok(());
        };
        let name = open.clone();
        Err(self.report_at(&NESTING, name.span, || {
            let end = tag("</", &name.qualified);
            Message::new(format!("{} is never closed", tag("<", &name.qualified)))
                .help(format!("add {end}, or end the start tag with `/>`"))
        }))
    }

    /// Reads the markup that starts with `<!` or `<?`.
    fn other_markup(&mut self, cursor: &mut Cursor) -> Step {
        if cursor.rest.starts_with("<!DOCTYPE") {
            return self.doctype(cursor);
        }
        let mut tokens = quick_xml::Reader::from_str(cursor.rest);
        let event = tokens.read_event();
        let length = tokens.buffer_position() as usize;
        let (kind, text) = match event {
            Ok(Event::CData(_)) => return self.cdata(cursor.take(length)),
            Ok(Event::Comment(_)) => (Leaf::Comment, self.comment(cursor.take(length))?),
            Ok(Event::PI(_) | Event::Decl(_)) => {
                (Leaf::Instruction, self.instruction(cursor.take(length))?)
            }
            _ => return Err(self.broken_markup(cursor.rest)),
        };
        text.map_or(Ok(()), |text| self.add_leaf(kind, text))
    }

    #[inline]
    fn end_tag(&mut self, cursor: &mut Cursor, floor: usize) -> Step {
        cursor.take("</".len());
        let mut ahead = *cursor;
        let open = self.builder.innermost(floor);
        if open.is_some_and(|open| ahead.eat(&open.qualified) && ahead.eat(">")) {
            *cursor = ahead;
        } else {
            self.unusual_end_tag(cursor, floor)?;
        }
        self.close_element()
    }

    /// Reads an end tag that has white space in it, or reports what is wrong with it.
    #[cold]
    fn unusual_end_tag(&mut self, cursor: &mut Cursor, floor: usize) -> Step {
        let name = self.element_name(cursor)?.qualified;
        self.tag_space(cursor);
        if !cursor.eat(">") {
            return Err(self.unexpected(&TAG, cursor.rest, "`>` to end the end tag"));
        }
        let message = match self.builder.innermost(floor) {
            Some(open) if open.qualified == name => return Ok(()),
            Some(open) => Message::new(format!(
                "expected {}, found {}",
                tag("</", &open.qualified),
                tag("</", name)
            ))
            .help(format!(
                "{} on line {} is still open",
                tag("<", &open.qualified),
                line_of(self.source, open.span)
            )),
            None => Message::new(format!("{} has no start tag", tag("</", name))),
        };
        let stop = self.report(&NESTING, name, || message);
        if let Some(open) = self.builder.innermost(floor)
            && open.qualified.eq_ignore_ascii_case(name)
        {
            self.propose_text(name, &open.qualified.clone());
        }
        Err(stop)
    }

    /// Says why quick-xml found no piece of markup at the start of `rest`.
    #[cold]
    fn broken_markup(&mut self, rest: &str) -> Stop {
        let unclosed = [
            ("<!--", &COMMENT, "comment", "-->"),
            ("<![CDATA[", &CDATA, "CDATA section", "]]>"),
            ("<?xml ", &DECLARATION, "XML declaration", "?>"),
            ("<?", &INSTRUCTION, "processing instruction", "?>"),
        ];
        if let Some((open, rule, what, close)) = unclosed.iter().find(|it| rest.starts_with(it.0)) {
            return self.report(rule, &rest[..open.len()], || {
                Message::new(format!("this {what} is never closed"))
                    .help(format!("end it with `{close}`"))
            });
        }
        self.unknown_bang(rest)
    }
}
