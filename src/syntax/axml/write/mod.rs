//! Writes a compiled tree. With an empty layout, the bytes are laid out as aapt2 does it.

mod nodes;
mod pool;
mod protobuf;

pub use pool::write_pool;

use super::chunk::{POOL, RESOURCE_MAP, XML_FILE};
use super::{Element, Layout, Variation as V};
use pool::Strings;

/// A type of chunk that no reader knows.
const UNKNOWN: u16 = 0x0777;

/// Applies the byte-level variations of `layout`. Those on attributes are already in the tree.
pub fn write(root: &Element, layout: &Layout) -> Vec<u8> {
    if layout.is_protobuf() {
        return protobuf::write(root, layout);
    }
    let strings = Strings::of(root, layout);
    let ids = Vec::from_iter(strings.ids().flat_map(u32::to_le_bytes));
    let mut chunks = vec![strings.write(layout)];
    // aapt2 writes the map even if it is empty, and some parsers need that.
    if !layout.has(V::NoMap) {
        chunks.push(write_chunk(RESOURCE_MAP, &[], &ids));
    }
    if layout.has(V::MapFirst) {
        chunks.reverse();
    }
    if layout.has(V::TwoPools) {
        chunks.insert(0, write_pool(&["decoy"], &Layout::default()));
    }
    if layout.has(V::UnknownChunkFirst) {
        chunks.push(write_chunk(UNKNOWN, &[], &[]));
    }
    if !layout.has(V::NoNodes) {
        chunks.extend(nodes::write(root, &strings, layout));
    }
    if layout.has(V::PoolLast) {
        chunks.sort_by_key(|chunk| chunk.starts_with(&POOL.to_le_bytes()));
    }
    file(&chunks.concat(), layout)
}

fn file(chunks: &[u8], layout: &Layout) -> Vec<u8> {
    let kind = if layout.has(V::TypeZero) { 0 } else { XML_FILE };
    let mut file = write_chunk(kind, spare(layout, V::LongFileHeader, 8), chunks);
    if layout.has(V::SizeBelowHeader) {
        set_u32(&mut file, 4, 4);
    }
    if layout.has(V::CutShort) {
        file.truncate(file.len() - 8);
    }
    if layout.has(V::SixBytes) {
        file.truncate(6);
    }
    file.extend(spare(layout, V::TrailingBytes, 7));
    file
}

/// `header` is what follows the type and the two sizes.
pub fn write_chunk(kind: u16, header: &[u8], body: &[u8]) -> Vec<u8> {
    let header_size = 8 + header.len();
    let sizes = (
        (header_size as u16).to_le_bytes(),
        ((header_size + body.len()) as u32).to_le_bytes(),
    );
    [&kind.to_le_bytes()[..], &sizes.0, &sizes.1, header, body].concat()
}

/// Filler for a reader to skip, if the layout has `variation`. It is not zero, so that a reader
/// that does not skip it goes wrong.
fn spare(layout: &Layout, variation: V, length: usize) -> &'static [u8] {
    &[0x5a; 8][..if layout.has(variation) { length } else { 0 }]
}

fn words(numbers: impl IntoIterator<Item = u32>) -> Vec<u8> {
    numbers.into_iter().flat_map(u32::to_le_bytes).collect()
}

fn set_u16(chunk: &mut [u8], offset: usize, number: usize) {
    chunk[offset..offset + 2].copy_from_slice(&(number as u16).to_le_bytes());
}

fn set_u32(chunk: &mut [u8], offset: usize, number: usize) {
    chunk[offset..offset + 4].copy_from_slice(&(number as u32).to_le_bytes());
}
