//! Tar archives, with or without gzip around them.

use std::cell::Cell;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom};

use tar::EntryType;

use super::archive::{Index, Place};
use super::limits::Usage;
use super::rules::{CORRUPT, NO_MANIFEST};
use super::source::Reader;
use super::stream::Compression;
use super::{Container, Error, GZIP, Kind, Result, Source};

const BLOCK_BYTES: u64 = 512;
/// The headers of one entry, with its long name and its extended attributes.
const MAX_HEADER_BYTES: u64 = 64 * 1024;
/// Writers pad an archive to a whole record, which is 10 KiB unless they are told otherwise.
const MAX_PADDING_BYTES: usize = 16 * 1024;

/// A reader that limits the size of headers: the tar crate would load a long name of any size.
struct Headers<'h, 'a> {
    reader: Reader<'a>,
    /// How much may still be read for the current entry.
    allowance: &'h Cell<u64>,
}

/// Text has no zero byte, so a manifest that mentions `ustar` is not taken for an archive.
pub fn is_header(start: &[u8]) -> bool {
    start.get(257..Container::SIGNATURE_BYTES) == Some(b"ustar") && start[..257].contains(&0)
}

/// Adds the entries to `index`. Returns the uncompressed data, to which their offsets refer.
pub(super) fn open<'a>(file: Source<'a>, index: &mut Index, usage: &Usage) -> Result<Source<'a>> {
    let source = if *file.bytes_at(0, GZIP.len())? == *GZIP {
        file.inflated(Compression::Gzip, u64::MAX)
    } else {
        file
    };
    if !is_header(&source.bytes_at(0, Container::SIGNATURE_BYTES)?) {
        let message = "the gzip stream holds no tar archive";
        return Err(Error::broken(&NO_MANIFEST, message));
    }
    let allowance = Cell::new(MAX_HEADER_BYTES);
    let mut archive = tar::Archive::new(Headers {
        reader: source.clone().reader(),
        allowance: &allowance,
    });
    let mut end = 0;
    for entry in archive.entries_with_seek()? {
        let entry = entry.map_err(|error| bad_header(&source, end, error).at(end))?;
        let kind = match entry.header().entry_type() {
            EntryType::Regular | EntryType::Continuous => Kind::File,
            EntryType::Directory => Kind::Folder,
            EntryType::XGlobalHeader => continue,
            _ => Kind::Special,
        };
        let (name, start) = (entry.path_bytes(), entry.raw_file_position());
        let (size, offset) = (entry.size(), entry.raw_header_position());
        let next = start.saturating_add(size);
        usage.add_entry(&name)?;
        usage.add_inflated(next.saturating_sub(end))?;
        if source.bytes_at(next - 1, 1)?.is_empty() {
            return Err(Error::truncated("the archive ends inside an entry").at(offset));
        }
        index.add(&name, kind, size, offset, Place::Tar(start));
        end = next.next_multiple_of(BLOCK_BYTES);
        allowance.set(MAX_HEADER_BYTES);
    }
    // Only the end of a gzip stream shows that it is whole. Other bytes after it do no harm.
    match source.bytes_at(end, MAX_PADDING_BYTES) {
        Err(error) if error.kind() == ErrorKind::UnexpectedEof => Err(error.into()),
        _ => Ok(source),
    }
}

fn bad_header(source: &Source, offset: u64, error: io::Error) -> Error {
    match source.bytes_at(offset, BLOCK_BYTES as usize) {
        Err(error) => error.into(),
        Ok(block) if block.len() < BLOCK_BYTES as usize => {
            Error::truncated("the archive ends inside a header")
        }
        Ok(_) if error.kind() == ErrorKind::Other => {
            Error::broken(&CORRUPT, "a header of the tar archive is corrupt")
        }
        Ok(_) => error.into(),
    }
}

impl Read for Headers<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        let Some(rest) = self.allowance.get().checked_sub(count as u64) else {
            let message = "the headers of an entry take more than 64 KiB";
            return Err(io::Error::new(ErrorKind::FileTooLarge, message));
        };
        self.allowance.set(rest);
        Ok(count)
    }
}

impl Seek for Headers<'_, '_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.reader.seek(to)
    }
}
