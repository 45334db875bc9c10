//! The chunks that compiled XML and resource tables are made of. All numbers are little-endian.

use super::Damage;
use super::rules::{CHUNK_ALIGNMENT, CHUNK_HEADER, CHUNK_SIZE};

pub const POOL: u16 = 0x0001;
pub const XML_FILE: u16 = 0x0003;
pub const NAMESPACE_START: u16 = 0x0100;
pub const NAMESPACE_END: u16 = 0x0101;
pub const ELEMENT_START: u16 = 0x0102;
pub const ELEMENT_END: u16 = 0x0103;
pub const TEXT: u16 = 0x0104;
pub const LAST_NODE: u16 = 0x017f;
pub const RESOURCE_MAP: u16 = 0x0180;

/// The type, the size of the header and the size of the whole.
pub const HEADER_BYTES: usize = 8;
/// A node's header adds a line and a comment.
pub const NODE_HEADER_BYTES: usize = 16;
/// What an element's start has before its attributes.
pub const ELEMENT_BYTES: usize = 20;
pub const ATTRIBUTE_BYTES: usize = 20;
/// The index that means "no string".
pub const NO_STRING: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Chunk<'a> {
    pub kind: u16,
    /// Where it starts in the file.
    pub offset: usize,
    pub header_size: usize,
    /// All of it, with the header.
    pub bytes: &'a [u8],
}

impl<'a> Chunk<'a> {
    /// The chunk that starts at `offset` of `file`.
    pub fn at(file: &'a [u8], offset: usize) -> Result<Self, Damage> {
        let damage = |rule, message: String| Err(Damage::new(rule, offset, message));
        let rest = file.get(offset..).unwrap_or_default();
        let left = rest.len();
        let (Some(kind), Some(header_size), Some(size)) =
            (u16_at(rest, 0), size16_at(rest, 2), size_at(rest, 4))
        else {
            return damage(
                &CHUNK_SIZE,
                format!("the last {left} bytes are too few for a chunk"),
            );
        };
        let name = || describe(kind);
        if header_size < HEADER_BYTES {
            return damage(
                &CHUNK_HEADER,
                format!(
                    "the header of {} has {header_size} bytes; expected at least {HEADER_BYTES}",
                    name()
                ),
            );
        }
        if header_size > size {
            return damage(
                &CHUNK_HEADER,
                format!(
                    "the header of {} has {header_size} bytes, but the whole chunk only {size}",
                    name()
                ),
            );
        }
        if !(header_size | size).is_multiple_of(4) {
            return damage(
                &CHUNK_ALIGNMENT,
                format!(
                    "{} has {size} bytes, {header_size} of them its header; expected multiples of 4",
                    name()
                ),
            );
        }
        match rest.get(..size) {
            Some(bytes) => Ok(Self {
                kind,
                offset,
                header_size,
                bytes,
            }),
            None => damage(
                &CHUNK_SIZE,
                format!("{} has {size} bytes, but only {left} are left", name()),
            ),
        }
    }

    pub fn body(self) -> &'a [u8] {
        &self.bytes[self.header_size..]
    }

    pub fn body_offset(self) -> usize {
        self.offset + self.header_size
    }

    /// Where the next chunk starts.
    pub fn end(self) -> usize {
        self.offset + self.bytes.len()
    }
}

/// A chunk of this type, for a message.
pub fn describe(kind: u16) -> String {
    let name = match kind {
        POOL => "the string pool",
        RESOURCE_MAP => "the resource map",
        NAMESPACE_START => "the start of a namespace",
        NAMESPACE_END => "the end of a namespace",
        ELEMENT_START => "the start of an element",
        ELEMENT_END => "the end of an element",
        TEXT => "a text node",
        _ => return format!("a chunk of type {kind:#06x}"),
    };
    name.to_owned()
}

pub fn u16_at(bytes: &[u8], offset: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
}

pub fn u32_at(bytes: &[u8], offset: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
}

pub fn size16_at(bytes: &[u8], offset: usize) -> Option<usize> {
    u16_at(bytes, offset).map(usize::from)
}

pub fn size_at(bytes: &[u8], offset: usize) -> Option<usize> {
    u32_at(bytes, offset).map(|size| size as usize)
}
