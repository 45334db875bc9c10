//! Writes a tree as XML.

use std::fmt::Write;

use foldhash::HashMap;

use super::chars::any_byte;
use super::style::{References, Style};
use super::{Document, Element, Leaf, Name, Node, Text};
use crate::diagnostic::Span;

/// Deeper levels are not indented further, so that the output stays in proportion to the tree.
const MAX_INDENTS: usize = 16;

/// Writes `document` so that it reads back as an equivalent tree.
pub fn write(document: &Document, style: &Style) -> Vec<u8> {
    style.encode(write_markup(document, style))
}

/// Writes all that follows the declaration. [`Style::encode`] makes a file of it.
pub fn write_markup(document: &Document, style: &Style) -> String {
    write_all(document, style, None).out
}

/// The text in canonical style, and the span in it of each name, value and text. The key is the
/// start of the span that the tree has for that part.
pub fn write_located(document: &Document) -> (String, HashMap<u32, Span>) {
    let style = Style::canonical();
    let Writer { out, places, .. } = write_all(document, &style, Some(HashMap::default()));
    let markup_length = out.len();
    let text = String::from_utf8(style.encode(out)).expect("the canonical style is UTF-8");
    let shift = (text.len() - markup_length) as u32;
    let mut places = places.unwrap_or_default();
    for place in places.values_mut() {
        (place.start, place.end) = (place.start + shift, place.end + shift);
    }
    (text, places)
}

fn write_all<'s>(
    document: &Document,
    style: &'s Style,
    places: Option<HashMap<u32, Span>>,
) -> Writer<'s> {
    let mut writer = Writer {
        style,
        out: String::with_capacity(4096),
        characters: 0,
        places,
    };
    for node in &document.prolog {
        writer.node(node, 0);
        writer.new_line(0);
    }
    writer.element(&document.root, 0);
    for node in &document.epilog {
        writer.new_line(0);
        writer.node(node, 0);
    }
    if style.final_line_end {
        writer.out += style.line_end;
    }
    writer
}

struct Writer<'s> {
    style: &'s Style,
    out: String,
    /// How many characters have been considered for a needless reference.
    characters: usize,
    places: Option<HashMap<u32, Span>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Text,
    Value,
    /// A value with no needless references, which the reader would count as expansion.
    Namespace,
}

impl Writer<'_> {
    fn node(&mut self, node: &Node, depth: usize) {
        match node {
            Node::Element(element) => self.element(element, depth),
            Node::Leaf(Leaf::Text, text) if self.suits_cdata(&text.text) => {
                self.verbatim("<![CDATA[", &text.text, "]]>");
            }
            Node::Leaf(Leaf::Text, text) => self.text(text, Place::Text),
            Node::Leaf(Leaf::Comment, comment) => self.verbatim("<!--", &comment.text, "-->"),
            Node::Leaf(Leaf::Instruction, instruction) => {
                self.verbatim("<?", &instruction.text, "?>")
            }
        }
    }

    fn element(&mut self, element: &Element, depth: usize) {
        self.out.push('<');
        self.name(&element.name);
        self.attributes(element, depth);
        if let ([], Some(end)) = (&*element.children, self.style.empty_tag_end) {
            self.out += end;
            return;
        }
        self.out.push('>');

        // Anywhere else, white space would be read back as text.
        let has_layout = element.elements().next().is_some() && element.texts().next().is_none();
        for child in &element.children {
            if has_layout {
                self.new_line(depth + 1);
            }
            self.node(child, depth + 1);
        }
        if has_layout {
            self.new_line(depth);
        }
        self.out.extend(["</", &element.name.qualified, ">"]);
    }

    fn attributes(&mut self, element: &Element, depth: usize) {
        let count = element.bindings.len() + element.attributes.len();
        let wraps = self.style.indent.is_some() && count > self.style.attributes_on_one_line;
        let separate = |writer: &mut Self| {
            if wraps {
                writer.new_line(depth + 1)
            } else {
                writer.out.push(' ')
            }
        };
        for binding in &element.bindings {
            separate(self);
            self.out += &binding.attribute_name();
            self.value(&binding.namespace, Place::Namespace);
        }
        for attribute in &element.attributes {
            separate(self);
            self.name(&attribute.name);
            self.value(&attribute.value, Place::Value);
        }
    }

    fn name(&mut self, name: &Name) {
        let start = self.out.len();
        self.out += &name.qualified;
        self.locate(name.span, start);
    }

    fn text(&mut self, text: &Text, place: Place) {
        let start = self.out.len();
        self.escaped(&text.text, place);
        self.locate(text.span, start);
    }

    fn locate(&mut self, span: Span, start: usize) {
        if let Some(places) = &mut self.places {
            places.insert(span.start, Span::new(start, self.out.len()));
        }
    }

    fn value(&mut self, value: &Text, place: Place) {
        self.out += self.style.equals;
        self.out.push(self.style.quote);
        self.text(value, place);
        self.out.push(self.style.quote);
    }

    fn new_line(&mut self, depth: usize) {
        if let Some(indent) = self.style.indent {
            self.out += self.style.line_end;
            for _ in 0..depth.min(MAX_INDENTS) {
                self.out += indent;
            }
        }
    }

    fn suits_cdata(&self, text: &str) -> bool {
        self.style.cdata && !text.contains("]]>") && text.chars().all(|c| self.can_stand_bare(c))
    }

    /// Control characters are escaped even where XML allows them, for the sake of terminals.
    fn can_stand_bare(&self, c: char) -> bool {
        matches!(c, '\t' | '\n') || (!c.is_control() && self.style.holds(c))
    }

    fn verbatim(&mut self, open: &str, text: &str, close: &str) {
        self.out += open;
        match self.style.line_end {
            "\n" => self.out += text,
            line_end => self.out += &text.replace('\n', line_end),
        }
        self.out += close;
    }

    fn escaped(&mut self, text: &str, place: Place) {
        let period = self.style.reference_period;
        let period = period.filter(|_| place != Place::Namespace);
        let needs_care =
            |byte| !matches!(byte, b' '..=b'~') | matches!(byte, b'<' | b'>' | b'&' | b'"' | b'\'');
        if period.is_none() && !any_byte(text, needs_care) {
            self.out += text;
            return;
        }
        for c in text.chars() {
            let needs_reference = match c {
                '<' | '>' | '&' => true,
                '\t' | '\n' => place != Place::Text,
                '"' | '\'' => place != Place::Text && c == self.style.quote,
                _ => !self.can_stand_bare(c),
            };
            if needs_reference || period.is_some_and(|period| self.is_due(period)) {
                self.reference(c);
            } else if c == '\n' {
                self.out += self.style.line_end;
            } else {
                self.out.push(c);
            }
        }
    }

    fn is_due(&mut self, period: usize) -> bool {
        self.characters += 1;
        self.characters.is_multiple_of(period)
    }

    fn reference(&mut self, c: char) {
        let code = u32::from(c);
        // Writing to a string cannot fail.
        let _ = match (self.style.references, c) {
            (References::Named, '<') => self.out.write_str("&lt;"),
            (References::Named, '>') => self.out.write_str("&gt;"),
            (References::Named, '&') => self.out.write_str("&amp;"),
            (References::Named, '"') => self.out.write_str("&quot;"),
            (References::Named, '\'') => self.out.write_str("&apos;"),
            (References::Hexadecimal, _) => write!(self.out, "&#x{code:X};"),
            _ => write!(self.out, "&#{code};"),
        };
    }
}
