//! Reads `resources.pb`, the `ResourceTable` of aapt2's `Resources.proto`.

use std::borrow::Cow;

use super::{Fuel, split_id};
use crate::syntax::axml::protobuf::item;
use crate::syntax::axml::wire::{Field, Message};
use crate::syntax::axml::{Resources, Value};

/// A package, a type and an entry each have their id in field 1, and their name in field 2.
const ID: u64 = 1;
const NAME: u64 = 2;

pub struct Table<'b> {
    bytes: Cow<'b, [u8]>,
    damage: Option<String>,
    fuel: Fuel,
}

impl<'b> Table<'b> {
    pub fn new(bytes: Cow<'b, [u8]>) -> Self {
        let damage = Message::new(&bytes, 0)
            .find_map(Result::err)
            .map(|it| it.message);
        Self {
            bytes,
            damage,
            fuel: Fuel::full(),
        }
    }

    /// The type and the entry.
    fn find(&self, id: u32) -> Option<(Message<'_>, Message<'_>)> {
        let (package, kind, entry) = split_id(id);
        let package = self.with_id(Message::new(&self.bytes, 0), 2, package)?;
        let kind = self.with_id(package, 3, kind)?;
        Some((kind, self.with_id(kind, 3, entry)?))
    }

    fn with_id<'m>(&self, parent: Message<'m>, field: u64, wanted: u32) -> Option<Message<'m>> {
        // An id is a message with one short field, which is left out for 0.
        let number = |id: Message| (id.bytes().len() < 16).then(|| id.number(1));
        let id_of = |it| self.all(it, ID).next().map_or(Some(0), number);
        self.all(parent, field)
            .find(|&it| id_of(it) == Some(wanted.into()))
    }

    /// Like `Message::all`, until the fuel runs out.
    fn all<'m>(&self, parent: Message<'m>, number: u64) -> impl Iterator<Item = Message<'m>> {
        let fields = parent.map_while(|field| self.fuel.spend(1).and(field.ok()));
        fields.filter_map(move |field| match field {
            (found, Field::Bytes(message)) if found == number => Some(message),
            _ => None,
        })
    }

    fn name_of<'m>(&self, message: Message<'m>) -> Option<&'m str> {
        let name = self.all(message, NAME).next()?;
        self.fuel.spend(name.bytes().len())?;
        name.text().ok()
    }
}

impl Resources for Table<'_> {
    fn name(&self, id: u32) -> Option<String> {
        let (kind, entry) = self.find(id)?;
        Some([self.name_of(kind)?, self.name_of(entry)?].join("/"))
    }

    /// An entry has pairs of a configuration and a value. A plain value is an item.
    fn value(&self, id: u32) -> Option<Value> {
        let is_default = |&pair: &Message| self.all(pair, 1).all(|it| it.bytes().is_empty());
        let pair = self.all(self.find(id)?.1, 6).find(is_default)?;
        let plain = self.all(self.all(pair, 2).next()?, 4).next()?;
        self.fuel.spend(plain.bytes().len())?;
        item(plain).ok()?
    }

    fn damage(&self) -> Option<&str> {
        self.damage.as_deref()
    }
}
