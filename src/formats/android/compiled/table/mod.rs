//! The resource table of a package: `resources.arsc` in an APK, and `resources.pb` in a bundle.

mod binary;
mod protobuf;
mod stubs;

use std::cell::{Cell, OnceCell};

pub use stubs::Stubs;

use crate::surroundings::Surroundings;
use crate::syntax::axml::{Resources, Text, Value};

/// The largest real tables have about half of this.
const MAX_TABLE_BYTES: usize = 128 * 1024 * 1024;

/// The steps and the bytes of text that all lookups in one table may take together. In a table
/// crafted to be slow, the remaining references stay unresolved.
const FUEL: usize = 16 * 1024 * 1024;

/// The tables around a manifest. A split or a module may refer to that of its base.
pub fn find<'s>(surroundings: Surroundings<'s>, is_protobuf: bool) -> Box<dyn Resources + 's> {
    Box::new(Tables {
        surroundings,
        is_protobuf,
        own: OnceCell::new(),
        base: OnceCell::new(),
    })
}

struct Tables<'s> {
    surroundings: Surroundings<'s>,
    is_protobuf: bool,
    own: OnceCell<Option<Box<dyn Resources + 's>>>,
    base: OnceCell<Option<Box<dyn Resources + 's>>>,
}

/// A table that exists but cannot be read, with the reason.
struct Unreadable(String);

impl<'s> Tables<'s> {
    fn own(&self) -> Option<&dyn Resources> {
        self.own
            .get_or_init(|| self.open(self.surroundings))
            .as_deref()
    }

    fn first<T>(&self, look_up: impl Fn(&dyn Resources) -> Option<T>) -> Option<T> {
        let base = || {
            self.base
                .get_or_init(|| self.open(*self.surroundings.base?))
                .as_deref()
        };
        self.own().and_then(&look_up).or_else(|| look_up(base()?))
    }

    fn open(&self, around: Surroundings<'s>) -> Option<Box<dyn Resources + 's>> {
        // In a bundle, the manifest lies in a folder of its module.
        let paths: &[&str] = if self.is_protobuf {
            &["resources.pb", "../resources.pb"]
        } else {
            &["resources.arsc"]
        };
        let mut found = paths
            .iter()
            .filter_map(|path| around.read(path, MAX_TABLE_BYTES).transpose());
        Some(match found.next()? {
            Ok(bytes) if self.is_protobuf => Box::new(protobuf::Table::new(bytes)),
            Ok(bytes) => Box::new(binary::Table::new(bytes)),
            Err(error) => Box::new(Unreadable(error.to_string())),
        })
    }
}

impl Resources for Tables<'_> {
    fn name(&self, id: u32) -> Option<String> {
        self.first(|table| table.name(id))
    }

    fn value(&self, id: u32) -> Option<Value> {
        self.first(|table| table.value(id))
    }

    fn texts(&self, id: u32) -> Vec<Text> {
        self.own().map_or(Vec::new(), |table| table.texts(id))
    }

    fn damage(&self) -> Option<&str> {
        self.own()?.damage()
    }
}

impl Resources for Unreadable {
    fn name(&self, _: u32) -> Option<String> {
        None
    }

    fn value(&self, _: u32) -> Option<Value> {
        None
    }

    fn damage(&self) -> Option<&str> {
        Some(&self.0)
    }
}

struct Fuel(Cell<usize>);

impl Fuel {
    fn full() -> Self {
        Self(Cell::new(FUEL))
    }

    /// `None` once the fuel has run out.
    fn spend(&self, amount: usize) -> Option<()> {
        let left = self.0.get().checked_sub(amount.max(1));
        self.0.set(left.unwrap_or(0));
        left.map(drop)
    }
}

/// An id is a package, a type and an entry.
fn split_id(id: u32) -> (u32, u32, u32) {
    (id >> 24, id >> 16 & 0xff, id & 0xffff)
}
