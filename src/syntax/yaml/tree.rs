//! A YAML document with aliases expanded. A file is a list of them.

use std::ops::{Deref, DerefMut};

use thin_vec::ThinVec;

use super::text::BYTE_ORDER_MARK;
use crate::diagnostic::Span;
use crate::syntax::Str;

/// What `!!` expands to in a tag.
pub const CORE_TAG_PREFIX: &str = "tag:yaml.org,2002:";

#[derive(Clone, Debug)]
pub struct Document<'a> {
    /// The document's own `%YAML` directive.
    pub directive: Option<(Version, Span)>,
    /// The `---` that starts the document, or else its first token.
    pub start: Span,
    pub root: Node<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    V1_1,
    V1_2,
}

#[derive(Clone, Debug)]
pub struct Node<'a> {
    pub value: Value<'a>,
    pub marks: LazyMarks<'a>,
    pub span: Span,
}

/// What is written with `!`, `&` and `*`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks<'a> {
    /// The tag, in full: `tag:yaml.org,2002:str`, `!local`.
    pub tag: Option<Str<'a>>,
    pub anchor: Option<Str<'a>>,
    /// For a node written as `*name`: that name. Its value is then a copy of the anchored value,
    /// and every span in it is the alias's.
    pub alias: Option<Str<'a>>,
}

/// Hardly any node has marks, so they take no room until one is set.
#[derive(Clone, Debug, Default)]
pub struct LazyMarks<'a>(Option<Box<Marks<'a>>>);

#[derive(Clone, Debug)]
pub enum Value<'a> {
    Scalar(Scalar<'a>),
    List(ThinVec<Node<'a>>),
    Map(ThinVec<Entry<'a>>),
}

#[derive(Clone, Debug)]
pub struct Entry<'a> {
    pub key: Node<'a>,
    pub value: Node<'a>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scalar<'a> {
    pub text: Str<'a>,
    /// True when the scalar is unquoted and some YAML version reads its text as other than a
    /// string (`no`, `1.10`, `~`, nothing at all). Quotes around any other text mean nothing, so
    /// the tree does not record them.
    pub resolves: bool,
}

impl Scalar<'_> {
    /// The text that Qt sees: it drops a byte-order mark from the start of any scalar.
    pub fn unmarked(&self) -> &str {
        let text = self.text.as_ref();
        text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text)
    }
}

impl Entry<'_> {
    /// The text of the key, unless that is a list or a map.
    pub fn name(&self) -> Option<&str> {
        self.key.as_scalar().map(Scalar::unmarked)
    }
}

impl<'a> Node<'a> {
    pub fn new(value: Value<'a>) -> Self {
        Self {
            value,
            marks: LazyMarks::default(),
            span: Span::default(),
        }
    }

    /// A scalar that is a string whatever it looks like.
    pub fn string(text: impl Into<Str<'a>>) -> Self {
        let text = text.into();
        Self::new(Value::Scalar(Scalar {
            text,
            resolves: false,
        }))
    }

    /// An unquoted null, boolean or number.
    pub fn literal(text: impl Into<Str<'a>>) -> Self {
        let text = text.into();
        Self::new(Value::Scalar(Scalar {
            text,
            resolves: true,
        }))
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::new(Value::List(items.into_iter().collect()))
    }

    pub fn map(entries: impl IntoIterator<Item = Entry<'a>>) -> Self {
        Self::new(Value::Map(entries.into_iter().collect()))
    }

    pub fn as_scalar(&self) -> Option<&Scalar<'a>> {
        match &self.value {
            Value::Scalar(scalar) => Some(scalar),
            _ => None,
        }
    }

    /// The entries of a map; none for any other node.
    pub fn entries(&self) -> &[Entry<'a>] {
        match &self.value {
            Value::Map(entries) => entries,
            _ => &[],
        }
    }

    /// The items of a list; none for any other node.
    pub fn items(&self) -> &[Node<'a>] {
        match &self.value {
            Value::List(items) => items,
            _ => &[],
        }
    }

    /// The items of a list, or the keys and values of a map, in the order written.
    pub fn children(&self) -> impl Iterator<Item = &Node<'a>> {
        let parts = self.entries().iter().flat_map(|it| [&it.key, &it.value]);
        self.items().iter().chain(parts)
    }

    /// The items and the entries. A node has at most one of the two.
    pub fn parts_mut(&mut self) -> (&mut [Node<'a>], &mut [Entry<'a>]) {
        match &mut self.value {
            Value::Scalar(_) => (&mut [], &mut []),
            Value::List(items) => (items, &mut []),
            Value::Map(entries) => (&mut [], entries),
        }
    }

    pub fn children_mut(&mut self) -> impl Iterator<Item = &mut Node<'a>> {
        let (items, entries) = self.parts_mut();
        let parts = entries.iter_mut();
        let parts = parts.flat_map(|it| [&mut it.key, &mut it.value]);
        items.iter_mut().chain(parts)
    }

    /// The value of `key` in a map. Of duplicate keys, the last wins.
    pub fn get(&self, key: &str) -> Option<&Node<'a>> {
        let entry = self.entries().iter().rfind(|it| it.name() == Some(key));
        entry.map(|entry| &entry.value)
    }
}

impl<'a> Deref for LazyMarks<'a> {
    type Target = Marks<'a>;

    fn deref(&self) -> &Marks<'a> {
        self.0.as_deref().unwrap_or(&Marks {
            tag: None,
            anchor: None,
            alias: None,
        })
    }
}

impl DerefMut for LazyMarks<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.0.get_or_insert_default()
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_node_stays_small() {
    assert_eq!(size_of::<Node>(), 40);
}
