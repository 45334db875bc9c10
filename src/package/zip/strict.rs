//! Checks that only strict zip readers make. A tar archive passes them all.

use super::{LOCAL_HEADER, Zip, corrupt, crc32};
use crate::diagnostic::{Message, quoted};
use crate::package::archive::{Content, Place};
use crate::package::rules::CHECKSUM;
use crate::package::{Archive, Entry, Error, Result};

/// Where the end record has the offset of the directory.
const DIRECTORY_OFFSET_FIELD: u64 = 16;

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
        let message = Message::new(message).help("it is damaged; download or build it again");
        Err(Error::broken(&CHECKSUM, message).at(entry.offset))
    }

    /// Whether there are bytes before the first entry, or the listed offsets leave out a prefix.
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

    /// Whether `bytes` come directly before the central directory.
    pub fn precedes_directory(&self, bytes: &[u8]) -> Result<bool> {
        let Content::Zip(Zip(zip)) = &self.content else {
            return Ok(false);
        };
        let start = zip.directory_offset().saturating_sub(bytes.len() as u64);
        Ok(*zip.get_ref().bytes_at(start, bytes.len())? == *bytes)
    }

    /// Where the bytes after the end record and its comment start, if there are any.
    pub fn trailing_bytes(&self) -> Option<u64> {
        let Content::Zip(Zip(zip)) = &self.content else {
            return None;
        };
        Some(zip.end_offset()).filter(|&end| end < zip.get_ref().len())
    }

    /// Where an entry's content starts, and how its local header differs from the directory.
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
