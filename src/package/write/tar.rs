//! Writes ustar in gzip.

use tar::{Builder, EntryType, Header};

use super::{ArchiveQuirk, EntryQuirk, NewEntry, Plan, deflate};
use crate::package::zip::crc32;

/// Deflate, with no name and no time, written on Unix.
const GZIP_HEADER: &[u8] = b"\x1f\x8b\x08\0\0\0\0\0\0\x03";
const NAME_BYTES: usize = 100;

pub fn write(plan: &Plan) -> Vec<u8> {
    let mut builder = Builder::new(Vec::new());
    for entry in &plan.entries {
        append(&mut builder, entry).expect("a vector takes any bytes");
    }
    let tar = builder.into_inner().expect("a vector takes any bytes");
    if plan.quirks.contains(&ArchiveQuirk::NoGzip) {
        return tar;
    }
    let trailer = [crc32(&tar), tar.len() as u32].map(u32::to_le_bytes);
    [GZIP_HEADER, &deflate(&tar), trailer.as_flattened()].concat()
}

fn append(builder: &mut Builder<Vec<u8>>, entry: &NewEntry) -> std::io::Result<()> {
    let name = entry.raw_name();
    if name.len() > NAME_BYTES || !name.is_ascii() {
        builder.append_pax_extensions([("path", &name[..])])?;
    }
    let (kind, mode, content) = match entry {
        _ if entry.has(EntryQuirk::Link) => (EntryType::Symlink, 0o777, &[][..]),
        _ if entry.is_folder() => (EntryType::Directory, 0o755, &[][..]),
        _ => (EntryType::Regular, 0o644, &entry.bytes[..]),
    };
    let mut header = Header::new_ustar();
    // The crate's own setter refuses the names that invalid archives need.
    let short = &name[..name.len().min(NAME_BYTES)];
    header.as_old_mut().name[..short.len()].copy_from_slice(short);
    header.set_entry_type(kind);
    header.set_mode(mode);
    header.set_uid(0);
    header.set_gid(0);
    header.set_size(entry.listed_size());
    if kind == EntryType::Symlink {
        header.set_size(0);
        header.set_link_name_literal("target")?;
    }
    header.set_cksum();
    if entry.has(EntryQuirk::Garbage) {
        header.as_mut_bytes().fill(0xff);
    }
    builder.append(&header, content)
}
