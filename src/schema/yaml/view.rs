use super::{Dialect, Form, Shape};
use crate::diagnostic::{Span, nearest};
use crate::syntax::yaml::{Entry, Node, Value};

/// A node together with its shape.
#[derive(Clone, Copy)]
pub struct View<'t> {
    pub node: &'t Node<'t>,
    pub shape: &'t Shape,
    pub dialect: Dialect,
}

impl<'t> View<'t> {
    pub fn child(self, node: &'t Node, shape: &'t Shape) -> Self {
        Self {
            node,
            shape,
            ..self
        }
    }

    pub fn get(self, key: &str) -> Option<Self> {
        Some(self.child(self.node.get(key)?, self.shape.keys()?.shape_of(key)))
    }

    /// The index of `key` among the entries of a map.
    pub fn position(self, key: &str) -> Option<usize> {
        let mut entries = self.node.entries().iter();
        entries.rposition(|entry| entry.name() == Some(key))
    }

    pub fn key_span(self, key: &str) -> Option<Span> {
        Some(self.node.entries()[self.position(key)?].key.span)
    }

    /// Where a finding on the node as a whole goes: for a map, on its first key.
    pub fn span(self) -> Span {
        let first = self.node.entries().first();
        first.map_or(self.node.span, |entry| entry.key.span)
    }

    /// Whether the node is a map without `key`. False if a typo of `key` is already an error.
    pub fn lacks(self, key: &str) -> bool {
        let (Value::Map(entries), Some(keys)) = (&self.node.value, self.shape.keys()) else {
            return false;
        };
        let is_typo = |name: &str| {
            keys.refusal(self.dialect.edition).is_some()
                && keys.decl(name).is_none()
                && nearest(name, keys.names()) == Some(key)
        };
        self.node.get(key).is_none() && !entries.iter().filter_map(Entry::name).any(is_typo)
    }

    /// The items of a list, or the single scalar that is read as a list of one.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let nodes = match (&self.shape.form, self.node.as_scalar()) {
            (Form::List { lone_rule, .. }, Some(scalar))
                if lone_rule.is_some() && !(scalar.resolves && scalar.text.is_empty()) =>
            {
                std::slice::from_ref(self.node)
            }
            _ => self.node.items(),
        };
        let item = self.shape.item();
        nodes
            .iter()
            .filter_map(move |node| Some(self.child(node, item?)))
    }

    /// The items of the list under `key`.
    pub fn items_of(self, key: &str) -> impl Iterator<Item = Self> {
        self.get(key).into_iter().flat_map(Self::items)
    }

    /// The text of a string, unless it is in error.
    pub fn text(self) -> Option<&'t str> {
        let text = self.dialect.text(self.node.as_scalar()?);
        self.shape.value()?.known(text)
    }

    /// The text of a string that has neither an error nor a warning.
    pub fn accepted_text(self) -> Option<&'t str> {
        let value = self.shape.value()?;
        self.text().filter(|text| value.accepts(text))
    }

    /// The text of the string under `key`, unless it is in error.
    pub fn text_of(self, key: &str) -> Option<&'t str> {
        self.get(key)?.text()
    }
}
