//! Reads `resources.arsc`. Only the headers of its chunks are looked at until an id is asked for.

use std::borrow::Cow;

use super::{Fuel, split_id};
use crate::syntax::axml::chunk::{Chunk, POOL, size_at, size16_at, u16_at, u32_at};
use crate::syntax::axml::pool::Pool;
use crate::syntax::axml::{Resources, Text, Value, kind};

pub const TABLE: u16 = 0x0002;
pub const PACKAGE: u16 = 0x0200;
pub const TYPE: u16 = 0x0201;
pub const TYPE_SPEC: u16 = 0x0202;

/// An entry flag: it is a style or an array, with no single value.
pub const COMPLEX: u16 = 1;
/// An entry flag: it is in the compact form of 8 bytes.
const COMPACT: u16 = 8;

/// Flags of a type: how the offsets of its entries are stored.
const SPARSE: u8 = 1;
const SHORT_OFFSETS: u8 = 2;

/// The offset of a type's configuration, which starts with its size.
const CONFIGURATION: usize = 20;

/// Real tables have a few thousand.
const MAX_TYPE_CHUNKS: usize = 1_000_000;

pub struct Table<'b> {
    bytes: Cow<'b, [u8]>,
    /// Where the pool of values starts.
    values: Option<usize>,
    /// Sorted by package and type, the default configuration first.
    types: Vec<Type>,
    damage: Option<String>,
    fuel: Fuel,
}

/// The entries of one type in one configuration.
#[derive(Clone, Copy)]
struct Type {
    id: (u32, u32),
    is_default: bool,
    offset: usize,
    /// Where its package's pools of type names and key names start, and its index in the first.
    type_names: usize,
    key_names: usize,
    name_index: u32,
}

impl<'b> Table<'b> {
    pub fn new(bytes: Cow<'b, [u8]>) -> Self {
        let (mut values, mut types) = (None, Vec::new());
        let damage = index(&bytes, &mut values, &mut types).err();
        types.sort_by_key(|it| (it.id, !it.is_default));
        Self {
            bytes,
            values,
            types,
            damage,
            fuel: Fuel::full(),
        }
    }

    /// The entry in each configuration that has it.
    fn entries(&self, id: u32) -> impl Iterator<Item = (Type, &[u8])> {
        let (package, kind, entry) = split_id(id);
        let first = self.types.partition_point(|it| it.id < (package, kind));
        let types = self.types[first..]
            .iter()
            .take_while(move |it| it.id == (package, kind) && self.fuel.spend(1).is_some());
        types.filter_map(move |&it| {
            Some((
                it,
                find_entry(Chunk::at(&self.bytes, it.offset).ok()?, entry as usize)?,
            ))
        })
    }

    fn value_of(&self, entry: &[u8]) -> Option<Value> {
        let (size, flags) = (size16_at(entry, 0)?, u16_at(entry, 2)?);
        let (kind, data) = match flags {
            _ if flags & COMPACT != 0 => ((flags >> 8) as u8, u32_at(entry, 4)?),
            _ if flags & COMPLEX != 0 => return None,
            _ => (*entry.get(size + 3)?, u32_at(entry, size + 4)?),
        };
        Some(match kind {
            kind::STRING => Value::String(self.string(self.values?, data)?.into()),
            _ => Value::Data(kind, data),
        })
    }

    fn string(&self, pool: usize, index: u32) -> Option<String> {
        let pool = Chunk::at(&self.bytes, pool).and_then(Pool::new).ok()?;
        let encoded = pool.find(index, 0).ok()?;
        self.fuel.spend(encoded.bytes.len())?;
        Some(encoded.text())
    }
}

impl Resources for Table<'_> {
    fn name(&self, id: u32) -> Option<String> {
        let (kind, entry) = self.entries(id).next()?;
        let is_compact = u16_at(entry, 2)? & COMPACT != 0;
        let key = if is_compact {
            u16_at(entry, 0)?.into()
        } else {
            u32_at(entry, 4)?
        };
        Some(
            [
                self.string(kind.type_names, kind.name_index)?,
                self.string(kind.key_names, key)?,
            ]
            .join("/"),
        )
    }

    fn value(&self, id: u32) -> Option<Value> {
        let (_, entry) = self.entries(id).next().filter(|it| it.0.is_default)?;
        self.value_of(entry)
    }

    fn texts(&self, id: u32) -> Vec<Text> {
        let text = |(_, entry)| match self.value_of(entry)? {
            Value::String(text) => Some(text),
            _ => None,
        };
        self.entries(id).filter_map(text).collect()
    }

    fn damage(&self) -> Option<&str> {
        self.damage.as_deref()
    }
}

/// Indexes the table, up to the first damage.
fn index(bytes: &[u8], values: &mut Option<usize>, types: &mut Vec<Type>) -> Result<(), String> {
    let table = Chunk::at(bytes, 0).map_err(|it| it.message)?;
    if table.kind != TABLE {
        return Err(format!(
            "it has the type {:#06x}; expected {TABLE:#06x}",
            table.kind
        ));
    }
    for chunk in children(bytes, table) {
        let chunk = chunk?;
        match chunk.kind {
            POOL if values.is_none() => *values = Some(chunk.offset),
            PACKAGE => index_package(bytes, chunk, types)?,
            _ => {}
        }
    }
    Ok(())
}

fn index_package(bytes: &[u8], package: Chunk, types: &mut Vec<Type>) -> Result<(), String> {
    let header = &package.bytes[..package.header_size];
    let (Some(id), Some(type_names), Some(key_names)) = (
        u32_at(header, 8),
        size_at(header, 268),
        size_at(header, 276),
    ) else {
        return Err(format!(
            "the header of a package has only {} bytes",
            header.len()
        ));
    };
    // The names of the types start at this id. As in aapt2, the id in a chunk already includes it.
    let shift = u32_at(header, 284).unwrap_or(0);
    for chunk in children(bytes, package) {
        let chunk = chunk?;
        let header = &chunk.bytes[..chunk.header_size];
        if let (TYPE, Some(&kind @ 1..), Some(configuration)) =
            (chunk.kind, header.get(8), header.get(CONFIGURATION + 4..))
        {
            if types.len() == MAX_TYPE_CHUNKS {
                return Err(format!(
                    "it has more than {MAX_TYPE_CHUNKS} configurations of types"
                ));
            }
            types.push(Type {
                id: (id, u32::from(kind)),
                is_default: configuration.iter().all(|&byte| byte == 0),
                offset: chunk.offset,
                type_names: package.offset.saturating_add(type_names),
                key_names: package.offset.saturating_add(key_names),
                name_index: (u32::from(kind) - 1).checked_sub(shift).unwrap_or(u32::MAX),
            });
        }
    }
    Ok(())
}

/// The chunks in the body of `parent`. The last may be an error.
fn children<'b>(bytes: &'b [u8], parent: Chunk) -> impl Iterator<Item = Result<Chunk<'b>, String>> {
    let (bytes, mut offset) = (&bytes[..parent.end()], parent.body_offset());
    std::iter::from_fn(move || {
        let chunk = (offset < bytes.len()).then(|| Chunk::at(bytes, offset))?;
        offset = chunk.as_ref().map_or(bytes.len(), |it| it.end());
        Some(chunk.map_err(|it| it.message))
    })
}

/// The bytes of a type chunk from the start of entry number `wanted`.
fn find_entry(chunk: Chunk<'_>, wanted: usize) -> Option<&[u8]> {
    let (flags, count, start) = (
        *chunk.bytes.get(9)?,
        size_at(chunk.bytes, 12)?,
        size_at(chunk.bytes, 16)?,
    );
    let offsets = chunk.body();
    let offset = if flags & SPARSE != 0 {
        let pairs = offsets.as_chunks::<4>().0.get(..count)?;
        let index = pairs
            .binary_search_by_key(&Some(wanted), |pair| size16_at(pair, 0))
            .ok()?;
        size16_at(&pairs[index], 2)? * 4
    } else if wanted >= count {
        return None;
    } else if flags & SHORT_OFFSETS != 0 {
        size16_at(offsets, wanted * 2).filter(|&it| it != 0xffff)? * 4
    } else {
        u32_at(offsets, wanted * 4).filter(|&it| it != u32::MAX)? as usize
    };
    chunk.bytes.get(start.checked_add(offset)?..)
}

#[cfg(test)]
mod tests {
    use super::super::Stubs;
    use super::*;

    #[test]
    fn a_shift_of_type_ids_moves_only_their_names() {
        let references =
            [("bool", "open"), ("string", "title")].map(|it| (it.0.into(), it.1.into()));
        let mut bytes = Stubs::new("a.b", references.into())
            .files()
            .swap_remove(0)
            .1;
        let package = Chunk::at(&bytes, 12).ok().unwrap().end();
        bytes[package + 284] = 1;
        let table = Table::new(bytes.into());
        assert!(matches!(table.value(0x7f02_0000), Some(Value::String(_))));
        assert_eq!(table.name(0x7f02_0000).as_deref(), Some("bool/title"));
    }
}
