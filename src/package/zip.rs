//! Zip archives. The directory decides: local headers are only compared with it on request.

use std::io::{self, Read};

use flate2::bufread::DeflateDecoder;
use rawzip::{
    CompressionMethod, ErrorKind, MAX_CENTRAL_DIRECTORY_RECORD_SIZE, ZipArchive,
    ZipArchiveEntryWayfinder, ZipEntry, ZipLocator,
};

use super::archive::{Content, Index, Place};
use super::limits::Usage;
use super::rules::{CHECKSUM, COMPRESSION, CORRUPT, ENCRYPTED};
use super::stream::{Compression, buffered};
use super::{Archive, Entry, Error, Kind, Result, Source};
use crate::diagnostic::{Fault, quoted};

pub const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
pub const END_RECORD: &[u8] = b"PK\x05\x06";

/// Without the comment, whose length is in the last two of them.
const END_RECORD_BYTES: usize = 22;
const MAX_END_BYTES: usize = END_RECORD_BYTES + u16::MAX as usize;
/// Where the end record has the offset of the directory.
const DIRECTORY_OFFSET_FIELD: u64 = 16;
/// One byte of deflated data gives at most so many.
const MAX_DEFLATE_RATIO: u64 = 1032;

pub struct Zip<'a>(ZipArchive<Source<'a>>);

/// What the directory says about an entry.
pub struct Record {
    wayfinder: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    crc: u32,
    is_encrypted: bool,
}

/// The quoted name of an entry. It is only needed for a message.
type Name<'n> = &'n dyn Fn() -> String;

/// Whether `source` ends exactly with an end record and its comment.
pub fn has_end_record(source: &Source) -> io::Result<bool> {
    let start = source.len().saturating_sub(MAX_END_BYTES as u64);
    let tail = source.bytes_at(start, MAX_END_BYTES)?;
    // No text has the third byte of the signature, which makes this search quick.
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
        let fault = |error| corrupt("the directory of the zip archive", error).at(start);
        loop {
            let record = match records.next_entry() {
                Ok(Some(record)) => record,
                Ok(None) => break,
                // Installers read as many records as are announced, whatever follows them.
                Err(_) if count > 0 && count == archive.entries_hint() => break,
                Err(error) => return Err(fault(error)),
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
        let fault = |error| corrupt(&format!("the local header of {}", name()), error);
        let located = self.0.get_entry(record.wayfinder);
        located.map_err(|error| fault(error).at(entry.offset))
    }

    /// The bytes of an entry as they lie in the archive.
    fn raw(&self, entry: &Entry, record: &Record, name: Name) -> Result<Source<'a>> {
        let broken = |rule, fault: Fault| Err(Error::broken(rule, fault).at(entry.offset));
        let (start, end) = self.locate(entry, record, name)?.compressed_data_range();
        let mut len = end - start;
        if !record.is_deflated() && len != entry.size {
            if record.is_encrypted {
                return Err(encrypted(entry, name));
            }
            if let Some(method) = record.method.name().filter(|_| !record.is_stored()) {
                let fault = Fault::new(format!("{} is compressed with {method}", name()));
                return broken(&COMPRESSION, fault.help("store it, or deflate it"));
            }
            // Android takes any unknown method for storing, and goes by the inflated size.
            len = entry.size;
        }
        if start.saturating_add(len) > self.0.directory_offset() {
            let message = format!("{} reaches past the start of the zip directory", name());
            return broken(&CORRUPT, message.into());
        }
        Ok(self.0.get_ref().part(start, len))
    }

    pub(super) fn source(&self, entry: &Entry, record: &Record, name: Name) -> Result<Source<'a>> {
        let raw = self.raw(entry, record, name)?;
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
    ) -> Result<Vec<u8>> {
        let raw = self.raw(entry, record, name)?;
        if !record.is_deflated() {
            return Ok(raw.bytes_at(0, max_bytes)?.into_owned());
        }
        let is_whole = entry.size <= max_bytes as u64;
        let expected = entry.size.min(max_bytes as u64);
        // One more byte shows an entry that is longer than listed.
        let wanted = expected + u64::from(is_whole);
        let room = wanted.min(raw.len().saturating_mul(MAX_DEFLATE_RATIO));
        let mut bytes = Vec::with_capacity(room as usize);
        let mut decoder = DeflateDecoder::new(buffered(raw)).take(wanted);
        let message = match decoder.read_to_end(&mut bytes) {
            Ok(count) if count as u64 == expected => return Ok(bytes),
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

/// What strict readers of zip archives look at. A tar archive has none of these faults.
impl Archive<'_> {
    /// Compares `content` with the CRC-32 in the directory.
    pub fn verify_checksum(&self, entry: &Entry, content: &[u8]) -> Result<()> {
        let Place::Zip(record) = &entry.place else {
            return Ok(());
        };
        if content.len() as u64 != entry.size || crc32(content) == record.crc {
            return Ok(());
        }
        let message = format!("{} does not have its listed CRC-32", self.quoted(entry));
        let fault = Fault::new(message).help("it is damaged; download or build it again");
        Err(Error::broken(&CHECKSUM, fault).at(entry.offset))
    }

    /// Whether the file starts with other bytes than an entry's, or its offsets count from later.
    pub fn has_leading_bytes(&self) -> Result<bool> {
        let Content::Zip(Zip(zip)) = &self.content else {
            return Ok(false);
        };
        let field = zip.eocd_offset() + DIRECTORY_OFFSET_FIELD;
        let is_shifted = self.entries().iter().all(|entry| entry.offset > 0) && {
            let listed = zip.get_ref().bytes_at(field, 4)?;
            // With Zip64, the field is all ones.
            *listed != [0xff; 4] && *listed != (zip.directory_offset() as u32).to_le_bytes()
        };
        Ok(is_shifted || *zip.get_ref().bytes_at(0, 4)? != *LOCAL_HEADER)
    }

    /// Where the bytes after the end record and its comment start, if there are any.
    pub fn trailing_bytes(&self) -> Option<u64> {
        let Content::Zip(Zip(zip)) = &self.content else {
            return None;
        };
        Some(zip.end_offset()).filter(|&end| end < zip.get_ref().len())
    }

    /// Where the content of an entry starts, and what its local header says otherwise than the
    /// directory.
    pub fn local_header(&self, entry: &Entry) -> Result<(u64, Option<String>)> {
        let (Content::Zip(zip), Place::Zip(record)) = (&self.content, &entry.place) else {
            return Ok((entry.offset, None));
        };
        let located = zip.locate(entry, record, &|| self.quoted(entry))?;
        let (start, end) = located.compressed_data_range();
        let mut buffer = vec![0; (start - entry.offset) as usize];
        let local = located.local_header(&mut buffer);
        let local = local.map_err(|error| corrupt("a local header", error).at(entry.offset))?;
        let (path, sizes) = (local.file_path(), (end - start, entry.size));
        let difference = if path.as_bytes() != self.raw_name(entry) {
            let name = quoted(&String::from_utf8_lossy(path.as_bytes()));
            Some(format!("the name {name}"))
        } else if local.flags().has_data_descriptor() {
            None
        } else if (local.compressed_size_hint(), local.uncompressed_size_hint()) != sizes {
            Some("another size".to_owned())
        } else if local.crc32() != record.crc {
            Some("another CRC-32".to_owned())
        } else {
            None
        };
        Ok((start, difference))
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
