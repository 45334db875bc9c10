//! Reads zip archives by their central directory. Local headers are only checked on request.

mod strict;

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::DeflateDecoder;
use rawzip::{
    CompressionMethod, ErrorKind, MAX_CENTRAL_DIRECTORY_RECORD_SIZE, ZipArchive,
    ZipArchiveEntryWayfinder, ZipEntry, ZipLocator,
};

use super::archive::{Index, Place};
use super::limits::Usage;
use super::rules::{COMPRESSION, CORRUPT, ENCRYPTED};
use super::stream::{Compression, buffered};
use super::{Entry, Error, Kind, Result, Source};
use crate::diagnostic::Message;

pub const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
pub const END_RECORD: &[u8] = b"PK\x05\x06";

/// The size without the comment. The last two bytes give the comment's length.
const END_RECORD_BYTES: usize = 22;
const MAX_END_BYTES: usize = END_RECORD_BYTES + u16::MAX as usize;
/// The best compression that deflate can reach.
const MAX_DEFLATE_RATIO: u64 = 1032;

pub struct Zip<'a>(ZipArchive<Source<'a>>);

/// What the directory says about an entry.
pub struct Record {
    wayfinder: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    crc: u32,
    is_encrypted: bool,
}

/// Gives the quoted name of an entry. It is lazy, because only a message needs it.
type Name<'n> = &'n dyn Fn() -> String;

/// Whether `source` ends exactly with an end record and its comment.
pub fn has_end_record(source: &Source) -> io::Result<bool> {
    let start = source.len().saturating_sub(MAX_END_BYTES as u64);
    let tail = source.bytes_at(start, MAX_END_BYTES)?;
    // The signature's third byte does not occur in text, which makes this search quick.
    let mut candidates = memchr::memchr_iter(END_RECORD[2], &tail).filter(|&at| at >= 2);
    Ok(candidates.any(|at| {
        let split = tail[at - 2..].split_first_chunk::<END_RECORD_BYTES>();
        split.is_some_and(|(record @ [.., low, high], comment)| {
            record.starts_with(END_RECORD)
                && usize::from(u16::from_le_bytes([*low, *high])) == comment.len()
        })
    }))
}

impl<'a> Zip<'a> {
    pub(super) fn open(source: Source<'a>, index: &mut Index, usage: &Usage) -> Result<Self> {
        let len = source.len();
        let truncated =
            || Error::truncated("the zip archive lacks the record that ends it").at(len);
        let locator = ZipLocator::new().max_search_space(MAX_END_BYTES as u64);
        let located = locator.locate_in_reader(source, &mut [0; 4096], len);
        let archive = located.map_err(|(_, error)| match error.kind() {
            ErrorKind::MissingEndOfCentralDirectory | ErrorKind::Eof => truncated(),
            ErrorKind::IO(cause) if cause.kind() == io::ErrorKind::UnexpectedEof => truncated(),
            _ => corrupt("the end record of the zip archive", error),
        })?;
        usage.expect_entries(archive.entries_hint())?;
        let start = archive.directory_offset();
        let size = archive.eocd_offset().saturating_sub(start);
        let mut buffer = vec![0; size.clamp(64, MAX_CENTRAL_DIRECTORY_RECORD_SIZE as u64) as usize];
        let (mut records, mut count) = (archive.entries(&mut buffer), 0);
        let message = |error| corrupt("the directory of the zip archive", error).at(start);
        loop {
            let record = match records.next_entry() {
                Ok(Some(record)) => record,
                Ok(None) => break,
                // Installers read as many records as are announced, whatever follows them.
                Err(_) if count > 0 && count == archive.entries_hint() => break,
                Err(error) => return Err(message(error)),
            };
            let path = record.file_path();
            let name = path.as_bytes();
            usage.add_entry(name)?;
            let kind = if record.is_dir() {
                Kind::Folder
            } else {
                Kind::File
            };
            let place = Place::Zip(Record {
                wayfinder: record.wayfinder(),
                method: record.compression_method(),
                crc: record.crc32(),
                is_encrypted: record.flags().is_encrypted(),
            });
            let (size, offset) = (
                record.uncompressed_size_hint(),
                record.local_header_offset(),
            );
            index.add(name, kind, size, offset, place);
            count += 1;
        }
        if count < archive.entries_hint() {
            let listed = archive.entries_hint();
            let message = format!("the zip directory announces {listed} entries, but has {count}");
            return Err(Error::broken(&CORRUPT, message).at(start));
        }
        Ok(Self(archive))
    }

    fn locate(&self, entry: &Entry, record: &Record, name: Name) -> Result<Located<'_, 'a>> {
        let message = |error| corrupt(&format!("the local header of {}", name()), error);
        let located = self.0.get_entry(record.wayfinder);
        located.map_err(|error| message(error).at(entry.offset))
    }

    /// The start and the length of an entry's bytes as they lie in the archive.
    fn range(&self, entry: &Entry, record: &Record, name: Name) -> Result<(u64, u64)> {
        let broken = |rule, message: Message| Err(Error::broken(rule, message).at(entry.offset));
        let (start, end) = self.locate(entry, record, name)?.compressed_data_range();
        let mut len = end - start;
        if !record.is_deflated() && len != entry.size {
            if record.is_encrypted {
                return Err(encrypted(entry, name));
            }
            if let Some(method) = record.method.name().filter(|_| !record.is_stored()) {
                let message = Message::new(format!("{} is compressed with {method}", name()));
                return broken(&COMPRESSION, message.help("store it, or deflate it"));
            }
            // Android treats an unknown method as "stored", and uses the inflated size.
            len = entry.size;
        }
        if start.saturating_add(len) > self.0.directory_offset() {
            let message = format!("{} reaches past the start of the zip directory", name());
            return broken(&CORRUPT, message.into());
        }
        Ok((start, len))
    }

    pub(super) fn source(&self, entry: &Entry, record: &Record, name: Name) -> Result<Source<'a>> {
        let (start, len) = self.range(entry, record, name)?;
        let raw = self.0.get_ref().part(start, len);
        if record.is_encrypted {
            return Err(encrypted(entry, name));
        }
        if record.is_deflated() {
            return Ok(raw.inflated(Compression::Deflate, entry.size));
        }
        Ok(raw)
    }

    pub(super) fn read(
        &self,
        entry: &Entry,
        record: &Record,
        max_bytes: usize,
        name: Name,
    ) -> Result<Cow<'_, [u8]>> {
        let (source, (start, len)) = (self.0.get_ref(), self.range(entry, record, name)?);
        if !record.is_deflated() {
            return Ok(source.bytes_at(start, len.min(max_bytes as u64) as usize)?);
        }
        let is_whole = entry.size <= max_bytes as u64;
        let expected = entry.size.min(max_bytes as u64);
        // One more byte shows an entry that is longer than listed.
        let wanted = expected + u64::from(is_whole);
        let room = wanted.min(len.saturating_mul(MAX_DEFLATE_RATIO));
        let mut bytes = Vec::with_capacity(room as usize);
        let mut decoder = DeflateDecoder::new(buffered(source.part(start, len))).take(wanted);
        let message = match decoder.read_to_end(&mut bytes) {
            Ok(count) if count as u64 == expected => return Ok(bytes.into()),
            Err(error) if error.raw_os_error().is_some() => return Err(Error::Io(error)),
            // Android ignores this flag, so it only counts when the data cannot be read.
            _ if record.is_encrypted => return Err(encrypted(entry, name)),
            Ok(_) => format!(
                "{} does not inflate to the {} bytes that are listed for it",
                name(),
                entry.size
            ),
            Err(_) => format!("the deflated data of {} is corrupt", name()),
        };
        Err(Error::broken(&CORRUPT, message).at(entry.offset))
    }
}

type Located<'z, 'a> = ZipEntry<'z, Source<'a>>;

impl Record {
    fn is_stored(&self) -> bool {
        self.method == CompressionMethod::STORE
    }

    fn is_deflated(&self) -> bool {
        self.method == CompressionMethod::DEFLATE
    }
}

impl Entry {
    pub fn is_deflated(&self) -> bool {
        matches!(&self.place, Place::Zip(record) if record.is_deflated())
    }
}

pub fn crc32(bytes: &[u8]) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum()
}

fn encrypted(entry: &Entry, name: Name) -> Error {
    Error::broken(&ENCRYPTED, format!("{} is encrypted", name())).at(entry.offset)
}

fn corrupt(what: &str, error: rawzip::Error) -> Error {
    let cause = match error.into_kind() {
        ErrorKind::IO(error) if error.kind() != io::ErrorKind::UnexpectedEof => {
            return Error::of_reading(what, error);
        }
        ErrorKind::InvalidSignature { .. } => "is not where the archive says",
        _ => "has a size or an offset that does not fit the archive",
    };
    Error::broken(&CORRUPT, format!("{what} {cause}"))
}
