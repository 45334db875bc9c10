//! Random access to the bytes of an archive: in memory, in a file or in compressed data.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::rc::Rc;

use rawzip::{FileReader, ReaderAt};

use super::stream::{Compression, Stream};

/// A file of up to this size is read at once, which is cheaper than reading its parts.
const SMALL_FILE_BYTES: u64 = 96 * 1024;

/// A range of bytes that can be read in any order. A clone shares them.
#[derive(Clone)]
pub struct Source<'a> {
    store: Rc<Store<'a>>,
    start: u64,
    len: u64,
}

enum Store<'a> {
    Memory(Cow<'a, [u8]>),
    File(FileReader),
    Compressed(Box<RefCell<Stream<'a>>>),
}

/// Reads a source from its start.
pub struct Reader<'a> {
    source: Source<'a>,
    pub position: u64,
}

impl<'a> Source<'a> {
    fn new(store: Store<'a>, len: u64) -> Self {
        Self {
            store: Rc::new(store),
            start: 0,
            len,
        }
    }

    pub fn of_bytes(bytes: impl Into<Cow<'a, [u8]>>) -> Self {
        let bytes = bytes.into();
        let len = bytes.len() as u64;
        Self::new(Store::Memory(bytes), len)
    }

    /// `file` is a regular file of `len` bytes.
    pub fn of_file(file: File, len: u64) -> io::Result<Self> {
        let source = Self::new(Store::File(file.into()), len);
        if len > SMALL_FILE_BYTES {
            return Ok(source);
        }
        let bytes = source.bytes_at(0, len as usize)?.into_owned();
        Ok(Self::of_bytes(bytes))
    }

    /// What these bytes inflate to, up to `len` bytes.
    pub(super) fn inflated(self, compression: Compression, len: u64) -> Self {
        let stream = RefCell::new(Stream::new(self, compression));
        Self::new(Store::Compressed(Box::new(stream)), len)
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    /// A subrange, cut off at the end of this source.
    pub(super) fn part(&self, offset: u64, len: u64) -> Self {
        let offset = offset.min(self.len);
        Self {
            store: self.store.clone(),
            start: self.start + offset,
            len: len.min(self.len - offset),
        }
    }

    /// Up to `len` bytes. There are fewer only at the end.
    pub fn bytes_at(&self, offset: u64, len: usize) -> io::Result<Cow<'_, [u8]>> {
        let part = self.part(offset, len as u64);
        if let Store::Memory(bytes) = &*self.store {
            return Ok(bytes[part.start as usize..][..part.len as usize].into());
        }
        let (mut bytes, mut filled) = (vec![0; part.len as usize], 0);
        while filled < bytes.len() {
            match part.read_at(&mut bytes[filled..], filled as u64)? {
                0 => bytes.truncate(filled),
                count => filled += count,
            }
        }
        Ok(bytes.into())
    }

    pub fn reader(self) -> Reader<'a> {
        Reader {
            source: self,
            position: 0,
        }
    }
}

impl ReaderAt for Source<'_> {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let len = self.len.saturating_sub(offset).min(buffer.len() as u64) as usize;
        if len == 0 {
            return Ok(0);
        }
        let (buffer, offset) = (&mut buffer[..len], self.start + offset);
        match &*self.store {
            Store::Memory(bytes) => (&bytes[offset as usize..]).read(buffer),
            Store::File(file) => file.read_at(buffer, offset),
            Store::Compressed(stream) => stream.borrow_mut().read_at(buffer, offset),
        }
    }
}

impl Read for Reader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read_at(buffer, self.position)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Reader<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.position = match to {
            SeekFrom::Start(offset) => offset,
            SeekFrom::Current(step) => self.position.saturating_add_signed(step),
            SeekFrom::End(step) => self.source.len.saturating_add_signed(step),
        };
        Ok(self.position)
    }
}
