//! A written XML document, with an index of the places where a mutation can go.

use std::ops::Range;

use quick_xml::events::Event;

use crate::rng::Rng;
use crate::syntax::xml::{Binding, Document, Style, Text, write_markup};

/// Well-formed markup without its declaration. It has at least one attribute.
pub struct Markup {
    pub text: String,
    /// In document order, so the root comes first.
    pub elements: Vec<ElementAt>,
    pub attributes: Vec<AttributeAt>,
}

pub struct ElementAt {
    pub name: Range<usize>,
    pub start_tag: Range<usize>,
    /// `None` after `/>`.
    pub end_tag: Option<Range<usize>>,
}

/// An attribute or a namespace declaration.
pub struct AttributeAt {
    pub name: Range<usize>,
    /// Without the quotes.
    pub value: Range<usize>,
}

impl Markup {
    pub fn new(document: &Document, style: &Style) -> Self {
        let markup = Self::index(write_markup(document, style));
        if !markup.attributes.is_empty() {
            return markup;
        }
        let mut document = document.clone();
        document.root.bindings.push(Binding {
            prefix: "unused".into(),
            namespace: Text::new("urn:example:unused"),
        });
        Self::index(write_markup(&document, style))
    }

    fn index(text: String) -> Self {
        let (mut elements, mut attributes) = (Vec::new(), Vec::new());
        let mut open = Vec::new();
        let mut tokens = quick_xml::Reader::from_str(&text);
        loop {
            let start = tokens.buffer_position() as usize;
            let event = tokens.read_event().unwrap_or(Event::Eof);
            let tag = start..tokens.buffer_position() as usize;
            match &event {
                Event::Start(inside) | Event::Empty(inside) => {
                    if matches!(event, Event::Start(_)) {
                        open.push(elements.len());
                    }
                    let name = start + 1..start + 1 + inside.name().as_ref().len();
                    let mut at = name.end;
                    while let Some(attribute) = AttributeAt::first_in(&text[..tag.end], at) {
                        at = attribute.whole().end;
                        attributes.push(attribute);
                    }
                    elements.push(ElementAt {
                        name,
                        start_tag: tag,
                        end_tag: None,
                    });
                }
                Event::End(_) => {
                    if let Some(index) = open.pop() {
                        elements[index].end_tag = Some(tag);
                    }
                }
                Event::Eof => break,
                _ => {}
            }
        }
        Self {
            text,
            elements,
            attributes,
        }
    }

    pub fn root(&self) -> &ElementAt {
        &self.elements[0]
    }

    pub fn element(&self, rng: &mut Rng) -> &ElementAt {
        &self.elements[rng.below(self.elements.len())]
    }

    pub fn attribute(&self, rng: &mut Rng) -> &AttributeAt {
        &self.attributes[rng.below(self.attributes.len())]
    }

    pub fn at(&self, range: &Range<usize>) -> &str {
        &self.text[range.clone()]
    }

    /// A name that occurs nowhere in the document.
    pub fn fresh(&self, stem: &str) -> String {
        let mut name = stem.to_owned();
        while self.text.contains(&name) {
            name = name.repeat(2);
        }
        name
    }

    pub fn replace(&self, range: &Range<usize>, new: &str) -> String {
        [&self.text[..range.start], new, &self.text[range.end..]].concat()
    }

    pub fn insert(&self, at: usize, new: &str) -> String {
        self.replace(&(at..at), new)
    }

    /// Puts `new` right after the name in some start tag.
    pub fn in_tag(&self, new: &str, rng: &mut Rng) -> String {
        self.insert(self.element(rng).name.end, new)
    }

    /// Puts `new` at the end of some attribute's value.
    pub fn in_value(&self, new: &str, rng: &mut Rng) -> String {
        self.insert(self.attribute(rng).value.end, new)
    }

    /// Puts `new` at the end of some element's content.
    pub fn in_content(&self, new: &str, rng: &mut Rng) -> String {
        let element = self.element(rng);
        let Some(end_tag) = &element.end_tag else {
            let (end, name) = (element.start_tag.end, self.at(&element.name));
            return self.replace(&(end - "/>".len()..end), &format!(">{new}</{name}>"));
        };
        self.insert(end_tag.start, new)
    }

    pub fn in_value_or_content(&self, new: &str, rng: &mut Rng) -> String {
        if rng.one_in(2) {
            self.in_content(new, rng)
        } else {
            self.in_value(new, rng)
        }
    }

    /// Puts `new` right before or right after the root.
    pub fn outside_root(&self, new: &str, rng: &mut Rng) -> String {
        let root = self.root().whole();
        self.insert(rng.pick([root.end, root.start]), new)
    }

    /// Puts `new` in some place where a comment may stand.
    pub fn between_tags(&self, new: &str, rng: &mut Rng) -> String {
        if rng.one_in(4) {
            self.outside_root(new, rng)
        } else {
            self.in_content(new, rng)
        }
    }

    /// A DOCTYPE for this document, with `rest` after the name of the root.
    pub fn doctype(&self, rest: &str) -> String {
        format!("<!DOCTYPE {} {rest}>\n", self.at(&self.root().name))
    }
}

impl ElementAt {
    pub fn whole(&self) -> Range<usize> {
        self.start_tag.start..self.end_tag.as_ref().unwrap_or(&self.start_tag).end
    }
}

impl AttributeAt {
    /// The first attribute after `from`, in text that ends with a start tag.
    fn first_in(text: &str, from: usize) -> Option<Self> {
        let find = |from: usize, test: &dyn Fn(char) -> bool| Some(from + text[from..].find(test)?);
        let start = find(from, &|c| !c.is_ascii_whitespace())?;
        let name = start..find(start, &|c| c == '=' || c == ' ')?;
        let open = find(name.end, &|c| c == '"' || c == '\'')?;
        let close = find(open + 1, &|c| text[open..].starts_with(c))?;
        Some(Self {
            name,
            value: open + 1..close,
        })
    }

    pub fn quoted_value(&self) -> Range<usize> {
        self.value.start - 1..self.value.end + 1
    }

    pub fn whole(&self) -> Range<usize> {
        self.name.start..self.quoted_value().end
    }
}
