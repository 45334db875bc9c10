//! Writes zip archives. No crate writes the defects that cases and mutants need.

use std::borrow::Cow;

use super::{ArchiveQuirk, DEFLATED, EntryQuirk, NewEntry, Plan, deflate};
use crate::package::zip::{END_RECORD, LOCAL_HEADER, crc32};

const LOCAL_HEADER_BYTES: usize = 30;
/// Midnight, 1 January 1981, as Android's tools write it.
const TIME_AND_DATE: u32 = 0x0221_0000;
const ENCRYPTED: u16 = 1;
const HAS_DESCRIPTOR: u16 = 1 << 3;
const UTF8_NAME: u16 = 1 << 11;
const ZIP64_FIELD: u16 = 1;
/// Android's extra field for padding: the alignment, and then zeros.
const ALIGNMENT_FIELD: u16 = 0xd935;

/// Appends numbers in little-endian order.
macro_rules! put {
    ($bytes:expr; $($number:expr),+) => {{
        $($bytes.extend($number.to_le_bytes());)+
    }};
}

/// What a local header and a record of the directory have in common.
#[derive(Clone)]
struct Header {
    flags: u16,
    method: u16,
    crc: u32,
    compressed_size: u64,
    size: u64,
    name: Vec<u8>,
    extra: Vec<u8>,
    is_zip64: bool,
}

pub fn write(plan: &Plan) -> Vec<u8> {
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    let (mut count, mut comment) = (plan.entries.len() as u64, "");
    let is_zip64 = plan.quirks.contains(&ArchiveQuirk::Zip64);
    for entry in &plan.entries {
        let offset = bytes.len() as u32;
        let header = write_entry(entry, is_zip64, &mut bytes);
        let mode: u32 = if entry.is_folder() { 0o40755 } else { 0o100644 };
        // Made on Unix, by version 4.5.
        directory.extend(b"PK\x01\x02\x2d\x03");
        header.write_fields(&mut directory);
        put!(directory; 0_u16, 0_u16, 0_u16, mode << 16, offset);
        directory.extend([header.name, header.extra].concat());
    }
    for quirk in &plan.quirks {
        match quirk {
            ArchiveQuirk::Block(text) => bytes.extend(text.bytes()),
            ArchiveQuirk::Comment(text) => comment = text,
            ArchiveQuirk::ListedEntries(listed) => count = *listed,
            _ => {}
        }
    }
    let (mut start, size) = (bytes.len() as u64, directory.len() as u64);
    bytes.extend(directory);
    if is_zip64 || count >= u16::MAX.into() {
        bytes.extend(b"PK\x06\x06");
        put!(bytes; 44_u64, 45_u16, 45_u16, 0_u32, 0_u32, count, count, size, start);
        bytes.extend(b"PK\x06\x07");
        put!(bytes; 0_u32, start + size, 1_u32);
        (count, start) = (u64::MAX, u64::MAX);
    }
    bytes.extend(END_RECORD);
    put!(bytes; 0_u32, count as u16, count as u16, size as u32, start as u32, comment.len() as u16);
    bytes.extend(comment.bytes());
    bytes
}

/// Appends the local header and the content. Returns the header for the central directory.
fn write_entry(entry: &NewEntry, is_zip64: bool, bytes: &mut Vec<u8>) -> Header {
    let mut content = Cow::from(&entry.bytes);
    if entry.method == DEFLATED {
        content = deflate(&content).into();
    }
    if entry.has(EntryQuirk::Garbage) {
        content.to_mut().fill(0xff);
    }
    let listed = Header::of(entry, content.len() as u64, is_zip64);
    let mut local = listed.clone();
    for quirk in &entry.quirks {
        match quirk {
            EntryQuirk::LocalName(name) => local.name = name.clone().into(),
            EntryQuirk::WrongLocalCrc => local.crc ^= 1,
            EntryQuirk::WrongLocalSize => local.size += 1,
            EntryQuirk::DataDescriptor => {
                (local.crc, local.compressed_size, local.size) = (0, 0, 0)
            }
            _ => {}
        }
    }
    if entry.method != DEFLATED && !content.is_empty() {
        local.align(bytes.len(), usize::from(entry.has(EntryQuirk::OddOffset)));
    }
    bytes.extend(LOCAL_HEADER);
    local.write_fields(bytes);
    bytes.extend([local.name, local.extra].concat());
    bytes.extend(&*content);
    if entry.has(EntryQuirk::DataDescriptor) {
        bytes.extend(b"PK\x07\x08");
        put!(bytes; listed.crc, listed.compressed_size as u32, listed.size as u32);
    }
    listed
}

impl Header {
    fn of(entry: &NewEntry, compressed_size: u64, is_zip64: bool) -> Self {
        let size = entry.listed_size();
        let mut header = Self {
            flags: UTF8_NAME,
            method: entry.method,
            crc: crc32(&entry.bytes),
            compressed_size,
            size,
            name: entry.raw_name(),
            extra: Vec::new(),
            is_zip64: is_zip64 || size >= u32::MAX.into(),
        };
        for quirk in &entry.quirks {
            match quirk {
                EntryQuirk::ListedMethod(method) => header.method = *method,
                EntryQuirk::DataDescriptor => header.flags |= HAS_DESCRIPTOR,
                EntryQuirk::EncryptionFlag => header.flags |= ENCRYPTED,
                EntryQuirk::Latin1Name => header.flags &= !UTF8_NAME,
                EntryQuirk::WrongCrc => header.crc ^= 1,
                _ => {}
            }
        }
        if header.is_zip64 {
            put!(header.extra; ZIP64_FIELD, 16_u16, size, compressed_size);
        }
        header
    }

    /// Pads a local header at `offset`, so that the content's offset modulo 4 is `remainder`.
    fn align(&mut self, offset: usize, remainder: usize) {
        let end = offset + LOCAL_HEADER_BYTES + self.name.len() + self.extra.len();
        if end % 4 != remainder {
            let zeros = (remainder + 4 - (end + 6) % 4) % 4;
            put!(self.extra; ALIGNMENT_FIELD, 2 + zeros as u16, 4_u16);
            self.extra.extend(&[0; 3][..zeros]);
        }
    }

    fn write_fields(&self, bytes: &mut Vec<u8>) {
        let (version, compressed_size, size) = if self.is_zip64 {
            (45_u16, u32::MAX, u32::MAX)
        } else {
            (20, self.compressed_size as u32, self.size as u32)
        };
        put!(bytes; version, self.flags, self.method, TIME_AND_DATE, self.crc, compressed_size, size);
        put!(bytes; self.name.len() as u16, self.extra.len() as u16);
    }
}
