//! A tree to bytes.

use std::fmt::Write;

use super::chars::any_byte;
use super::style::{References, Style};
use super::{Document, Element, Leaf, Node};

/// Deeper levels are not indented further, so that the output stays in proportion to the tree.
const MAX_INDENTS: usize = 16;

/// Writes `document` so that it reads back equal.
pub fn write(document: &Document, style: &Style) -> Vec<u8> {
    style.encode(write_markup(document, style))
}

/// Writes all that follows the declaration. [`Style::encode`] makes a file of it.
pub fn write_markup(document: &Document, style: &Style) -> String {
    let mut writer = Writer {
        style,
        out: String::with_capacity(4096),
        characters: 0,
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
    writer.out
}

struct Writer<'s> {
    style: &'s Style,
    out: String,
    /// How many characters have been considered for a needless reference.
    characters: usize,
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
            Node::Leaf(Leaf::Text, text) => self.escaped(&text.text, Place::Text),
            Node::Leaf(Leaf::Comment, comment) => self.verbatim("<!--", &comment.text, "-->"),
            Node::Leaf(Leaf::Instruction, instruction) => {
                self.verbatim("<?", &instruction.text, "?>")
            }
        }
    }

    fn element(&mut self, element: &Element, depth: usize) {
        self.out.push('<');
        self.out += &element.name.qualified;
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
        let separate = |writer: &mut Self| match wraps {
            true => writer.new_line(depth + 1),
            false => writer.out.push(' '),
        };
        for binding in &element.bindings {
            separate(self);
            self.out += &binding.attribute_name();
            self.value(&binding.namespace.text, Place::Namespace);
        }
        for attribute in &element.attributes {
            separate(self);
            self.out += &attribute.name.qualified;
            self.value(&attribute.value.text, Place::Value);
        }
    }

    fn value(&mut self, value: &str, place: Place) {
        self.out += self.style.equals;
        self.out.push(self.style.quote);
        self.escaped(value, place);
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
