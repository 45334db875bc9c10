use thin_vec::ThinVec;

use super::{Dialect, Sampler, Shape, View};
use crate::rng::Rng;
use crate::syntax::yaml::{Entry, Node, Value};

/// A node that is being generated or mutated, together with its shape.
pub struct Editor<'d, 'a> {
    pub node: &'d mut Node<'a>,
    pub shape: &'d Shape,
    pub dialect: Dialect,
}

impl<'d, 'a> Editor<'d, 'a> {
    pub fn view(&self) -> View<'_> {
        View {
            node: self.node,
            shape: self.shape,
            dialect: self.dialect,
        }
    }

    pub fn reborrow(&mut self) -> Editor<'_, 'a> {
        Editor {
            node: self.node,
            ..*self
        }
    }

    /// The items of a list, or the values of a map.
    pub fn into_children(self) -> impl Iterator<Item = Self> {
        let Self { shape, dialect, .. } = self;
        let (items, entries) = self.node.parts_mut();
        let items = items.iter_mut().map(|node| Some((node, shape.item()?)));
        let values = entries.iter_mut().map(|entry| {
            let shape = shape.keys()?.shape_of(entry.name().unwrap_or_default());
            Some((&mut entry.value, shape))
        });
        items
            .chain(values)
            .flatten()
            .map(move |(node, shape)| Self {
                node,
                shape,
                dialect,
            })
    }

    pub fn into_value(self, key: &str) -> Option<Self> {
        let position = self.view().position(key)?;
        self.into_children().nth(position)
    }

    pub fn get(&mut self, key: &str) -> Option<Editor<'_, 'a>> {
        self.reborrow().into_value(key)
    }

    /// The items of the list under `key`.
    pub fn items_of(&mut self, key: &str) -> impl Iterator<Item = Editor<'_, 'a>> {
        let list = self.get(key).filter(|it| it.shape.item().is_some());
        list.into_iter().flat_map(Editor::into_children)
    }

    /// The entries of a map. Where null is allowed for an empty map, it is turned into one.
    pub fn entries(&mut self) -> Option<&mut ThinVec<Entry<'a>>> {
        if self.shape.is_nullable && self.dialect.is_null(self.node) {
            self.node.value = Value::Map(ThinVec::new());
        }
        match &mut self.node.value {
            Value::Map(entries) => Some(entries),
            _ => None,
        }
    }

    /// Gives `key` this value, adding the key if need be.
    pub fn set(&mut self, key: &str, value: Node<'a>) {
        match (self.view().position(key), self.entries()) {
            (Some(position), Some(entries)) => entries[position].value = value,
            (None, Some(entries)) => entries.push(Entry {
                key: Node::string(key.to_owned()),
                value,
            }),
            (_, None) => {}
        }
    }

    pub fn remove(&mut self, key: &str) -> Option<Entry<'a>> {
        let position = self.view().position(key)?;
        Some(self.entries()?.remove(position))
    }

    /// The value of `key`, which is added with a minimal sample if it is absent.
    pub fn ensure(&mut self, key: &str, rng: &mut Rng) -> Option<Editor<'_, 'a>> {
        if self.node.get(key).is_none() {
            let sample = Sampler::minimal(self.dialect, rng).node(self.shape.keys()?.shape_of(key));
            self.set(key, sample);
        }
        self.get(key)
    }

    /// Makes the node a list of at least `count` items.
    pub fn ensure_items(&mut self, count: usize, rng: &mut Rng) {
        let Some(item) = self.shape.item() else {
            return;
        };
        if !matches!(self.node.value, Value::List(_)) {
            let lone = self.view().items().next().is_some();
            let scalar = std::mem::replace(self.node, Node::list([]));
            self.node.value = Value::List(lone.then_some(scalar).into_iter().collect());
        }
        if let Value::List(items) = &mut self.node.value {
            let mut sampler = Sampler::minimal(self.dialect, rng);
            items.extend((items.len()..count).map(|_| sampler.node(item)));
        }
    }

    /// Makes the value of `key` a list of at least `count` items.
    pub fn ensure_items_of(&mut self, key: &str, count: usize, rng: &mut Rng) {
        if let Some(mut list) = self.ensure(key, rng) {
            list.ensure_items(count, rng);
        }
    }

    /// Adds an entry that has no declaration, and gives its key.
    pub fn add_other(&mut self, rng: &mut Rng) -> Option<String> {
        let (keys, dialect) = (self.shape.keys()?, self.dialect);
        let entries = self.entries()?;
        let entry = Sampler::minimal(dialect, rng).other_entry(keys, entries)?;
        let name = entry.name()?.to_owned();
        entries.push(entry);
        Some(name)
    }
}
