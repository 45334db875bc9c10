//! An XML document with entities expanded and prefixes resolved.
//!
//! A file can have a node for every few bytes, so the types are chosen to be small.

use std::borrow::Cow;

use thin_vec::ThinVec;

use super::has_local;
use crate::diagnostic::Span;
use crate::syntax::Str;

#[derive(Clone, Debug, Default)]
pub struct Document<'a> {
    /// Comments and processing instructions before the root.
    pub prolog: ThinVec<Node<'a>>,
    pub root: Element<'a>,
    /// Comments and processing instructions after the root.
    pub epilog: ThinVec<Node<'a>>,
}

#[derive(Clone, Debug, Default)]
pub struct Element<'a> {
    pub name: Name<'a>,
    /// The `xmlns` declarations, which are not among the attributes.
    pub bindings: ThinVec<Binding<'a>>,
    pub attributes: ThinVec<Attribute<'a>>,
    /// Adjacent text, references and CDATA make one non-empty text node. Where an element has child
    /// elements and all its text is white space, that text is indentation and is left out.
    pub children: ThinVec<Node<'a>>,
}

#[derive(Clone, Debug)]
pub enum Node<'a> {
    Element(Element<'a>),
    Leaf(Leaf, Text<'a>),
}

/// The kinds of node that hold only text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaf {
    Text,
    Comment,
    /// The text between `<?` and `?>`.
    Instruction,
}

#[derive(Clone, Debug, Default)]
pub struct Attribute<'a> {
    pub name: Name<'a>,
    /// The normalised value. Its span leaves out the quotes.
    pub value: Text<'a>,
}

/// `xmlns:prefix="namespace"`, or `xmlns="namespace"` when the prefix is empty.
#[derive(Clone, Debug, Default)]
pub struct Binding<'a> {
    pub prefix: Str<'a>,
    pub namespace: Text<'a>,
}

#[derive(Clone, Debug, Default)]
pub struct Name<'a> {
    /// The name as written, with its prefix.
    pub qualified: Str<'a>,
    /// Empty for no namespace.
    pub namespace: Str<'a>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Text<'a> {
    pub text: Str<'a>,
    pub span: Span,
}

impl<'a> Name<'a> {
    pub fn new(qualified: impl Into<Str<'a>>, namespace: impl Into<Str<'a>>) -> Self {
        Self {
            qualified: qualified.into(),
            namespace: namespace.into(),
            span: Span::default(),
        }
    }

    pub fn split(&self) -> (&str, &str) {
        split_name(&self.qualified)
    }

    pub fn prefix(&self) -> &str {
        self.split().0
    }

    pub fn local(&self) -> &str {
        self.split().1
    }

    /// An empty `prefix` takes the prefix away.
    pub fn set_prefix(&mut self, prefix: &str) {
        if self.prefix() != prefix {
            let colon = if prefix.is_empty() { "" } else { ":" };
            self.qualified = format!("{prefix}{colon}{}", self.local()).into();
        }
    }
}

/// The prefix, empty when there is none, and the local name.
#[inline]
pub fn split_name(qualified: &str) -> (&str, &str) {
    match qualified.bytes().position(|byte| byte == b':') {
        Some(colon) => (&qualified[..colon], &qualified[colon + 1..]),
        None => ("", qualified),
    }
}

impl Binding<'_> {
    /// `xmlns` or `xmlns:prefix`.
    pub fn attribute_name(&self) -> String {
        let colon = if self.prefix.is_empty() { "" } else { ":" };
        ["xmlns", colon, &self.prefix].concat()
    }
}

impl<'a> Text<'a> {
    pub fn new(text: impl Into<Str<'a>>) -> Self {
        Self {
            text: text.into(),
            span: Span::default(),
        }
    }
}

impl<'a> Node<'a> {
    pub fn text(text: impl Into<Str<'a>>) -> Self {
        Self::Leaf(Leaf::Text, Text::new(text))
    }

    pub fn as_element(&self) -> Option<&Element<'a>> {
        match self {
            Self::Element(element) => Some(element),
            _ => None,
        }
    }

    pub fn as_text(&self) -> Option<&Text<'a>> {
        match self {
            Self::Leaf(Leaf::Text, text) => Some(text),
            _ => None,
        }
    }

    pub fn as_element_mut(&mut self) -> Option<&mut Element<'a>> {
        match self {
            Self::Element(element) => Some(element),
            _ => None,
        }
    }
}

impl<'a> Element<'a> {
    pub fn new(name: Name<'a>) -> Self {
        Self {
            name,
            ..Self::default()
        }
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element<'a>> {
        self.children.iter().filter_map(Node::as_element)
    }

    pub fn elements_mut(&mut self) -> impl Iterator<Item = &mut Element<'a>> {
        self.children.iter_mut().filter_map(Node::as_element_mut)
    }

    pub fn attribute(&self, namespace: &str, local: &str) -> Option<&Attribute<'a>> {
        let mut attributes = self.attributes.iter();
        attributes.find(|it| has_local(&it.name, local) && it.name.namespace == namespace)
    }

    /// The child elements that have this local name, in any namespace.
    pub fn elements_named<'e>(&'e self, local: &'e str) -> impl Iterator<Item = &'e Element<'a>> {
        self.elements().filter(move |it| has_local(&it.name, local))
    }

    /// The value of an attribute in no namespace.
    pub fn value(&self, name: &str) -> Option<&str> {
        Some(&self.attribute("", name)?.value.text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text<'a>> {
        self.children.iter().filter_map(Node::as_text)
    }

    /// The element's own text, joined where comments or children interrupt it.
    pub fn text(&self) -> Cow<'_, str> {
        let mut texts = self.texts().map(|it| &*it.text);
        let first = Cow::Borrowed(texts.next().unwrap_or_default());
        texts.fold(first, |joined, text| joined + text)
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn nodes_stay_small() {
    assert_eq!([size_of::<Node>(), size_of::<Attribute>()], [64, 64]);
}
