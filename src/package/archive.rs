//! The entries of an archive, and their content.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::hash::BuildHasher;
use std::io::{self, ErrorKind};
use std::ops::Range;

use foldhash::fast::RandomState;
use hashbrown::{HashTable, hash_table};

use super::limits::{MAX_HELD_BYTES, Usage};
use super::zip::{self, Zip};
use super::{Container, Error, Result, Source, tar};
use crate::diagnostic::quoted;
use crate::surroundings::Files;

/// An archive whose list of entries has been read.
pub struct Archive<'a> {
    pub(super) index: Index,
    pub(super) content: Content<'a>,
    /// How many bytes the entries hold in memory.
    held: Cell<u64>,
    /// How many of the held bytes had to be inflated.
    inflated: Cell<u64>,
}

pub(super) enum Content<'a> {
    Zip(Zip<'a>),
    /// The tar data, after any gzip around it is undone.
    Tar(Source<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    File,
    Folder,
    /// A link, a pipe or a device.
    Special,
}

pub struct Entry {
    pub kind: Kind,
    /// The inflated size that the archive lists.
    pub size: u64,
    /// Where its header starts. In a gzip stream, this counts inflated bytes.
    pub offset: u64,
    pub(super) place: Place,
    name: Range<u32>,
    /// A cache, because every split APK asks for the same resource table of the base APK.
    #[allow(clippy::box_collection, reason = "it keeps an entry small")]
    content: OnceCell<Box<Vec<u8>>>,
}

pub(super) enum Place {
    Zip(zip::Record),
    /// The offset of the content.
    Tar(u64),
}

/// The entries in order, and by name. Of two with the same name, the first counts.
#[derive(Default)]
pub(super) struct Index {
    entries: Vec<Entry>,
    names: Vec<u8>,
    by_name: HashTable<u32>,
    hasher: RandomState,
    first_repeat: Option<usize>,
}

impl Index {
    pub fn add(&mut self, name: &[u8], kind: Kind, size: u64, offset: u64, place: Place) {
        // `MAX_NAME_BYTES` keeps these offsets within 32 bits.
        let start = self.names.len() as u32;
        self.names.extend_from_slice(name);
        self.entries.push(Entry {
            kind,
            size,
            offset,
            place,
            name: start..self.names.len() as u32,
            content: OnceCell::new(),
        });
    }

    fn name(&self, entry: &Entry) -> &[u8] {
        &self.names[entry.name.start as usize..entry.name.end as usize]
    }

    fn fill_table(&mut self) {
        let mut by_name = HashTable::with_capacity(self.entries.len());
        let mut first_repeat = None;
        let name_at = |at: &u32| self.name(&self.entries[*at as usize]);
        let hash = |at: &u32| self.hasher.hash_one(name_at(at));
        for at in 0..self.entries.len() as u32 {
            match by_name.entry(hash(&at), |other| name_at(other) == name_at(&at), hash) {
                hash_table::Entry::Vacant(slot) => _ = slot.insert(at),
                hash_table::Entry::Occupied(_) => _ = first_repeat.get_or_insert(at as usize),
            }
        }
        (self.by_name, self.first_repeat) = (by_name, first_repeat);
    }
}

impl<'a> Archive<'a> {
    pub fn open(source: Source<'a>, container: Container, usage: &Usage) -> Result<Self> {
        let mut index = Index::default();
        let content = match container {
            Container::Zip => Content::Zip(Zip::open(source, &mut index, usage)?),
            Container::Tar => Content::Tar(tar::open(source, &mut index, usage)?),
        };
        index.fill_table();
        Ok(Self {
            index,
            content,
            held: Cell::new(0),
            inflated: Cell::new(0),
        })
    }

    /// How many bytes have been inflated to read the files that its manifests refer to.
    pub fn inflated_bytes(&self) -> u64 {
        self.inflated.get()
    }

    /// In the order of the archive.
    pub fn entries(&self) -> &[Entry] {
        &self.index.entries
    }

    pub fn raw_name(&self, entry: &Entry) -> &[u8] {
        self.index.name(entry)
    }

    pub fn name(&self, entry: &Entry) -> Cow<'_, str> {
        String::from_utf8_lossy(self.raw_name(entry))
    }

    /// The entry's name, quoted for a message.
    pub fn quoted(&self, entry: &Entry) -> String {
        quoted(&self.name(entry))
    }

    /// The position of the file with exactly this name.
    pub fn position(&self, name: &str) -> Option<usize> {
        let (index, name) = (&self.index, name.as_bytes());
        let is_named = |at: &u32| index.name(&index.entries[*at as usize]) == name;
        let at = *index.by_name.find(index.hasher.hash_one(name), is_named)? as usize;
        (index.entries[at].kind == Kind::File).then_some(at)
    }

    /// The file with exactly this name.
    pub fn file(&self, name: &str) -> Option<&Entry> {
        Some(&self.entries()[self.position(name)?])
    }

    pub fn has(&self, name: &str) -> bool {
        self.position(name).is_some()
    }

    /// The position and name of each file.
    pub fn files(&self) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
        let entries = self.entries().iter().enumerate();
        let files = entries.filter(|(_, entry)| entry.kind == Kind::File);
        files.map(|(at, entry)| (at, self.name(entry)))
    }

    /// The first entry that has the same name as an earlier one.
    pub fn first_repeat(&self) -> Option<&Entry> {
        Some(&self.entries()[self.index.first_repeat?])
    }

    /// The content of an entry, or its first `max_bytes` if it is longer.
    pub fn read(&self, entry: &Entry, max_bytes: usize) -> Result<Cow<'_, [u8]>> {
        match (&self.content, &entry.place) {
            (Content::Zip(zip), Place::Zip(record)) => {
                zip.read(entry, record, max_bytes, &|| self.quoted(entry))
            }
            _ => Ok(self
                .source(entry)?
                .bytes_at(0, max_bytes)?
                .into_owned()
                .into()),
        }
    }

    /// The content of an entry, to be read in parts.
    pub fn source(&self, entry: &Entry) -> Result<Source<'a>> {
        match (&self.content, &entry.place) {
            (Content::Zip(zip), Place::Zip(record)) => {
                zip.source(entry, record, &|| self.quoted(entry))
            }
            (Content::Tar(source), Place::Tar(start)) => Ok(source.part(*start, entry.size)),
            _ => Err(Error::Io(ErrorKind::NotFound.into())),
        }
    }
}

impl Files for Archive<'_> {
    fn list(&self, folder: &str) -> Vec<String> {
        let child = |entry| {
            let name = self.name(entry);
            let below = match folder {
                "" => &name,
                _ => name.strip_prefix(folder)?.strip_prefix('/')?,
            };
            let child = below.split('/').next().filter(|it| !it.is_empty());
            child.map(str::to_owned)
        };
        let mut names = Vec::from_iter(self.entries().iter().filter_map(child));
        names.sort_unstable();
        names.dedup();
        names
    }

    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>> {
        let entry = self.file(path).ok_or(ErrorKind::NotFound)?;
        if entry.size > max_bytes as u64 {
            return Err(ErrorKind::FileTooLarge.into());
        }
        if let Some(content) = entry.content.get() {
            return Ok(content[..].into());
        }
        // A failed read counts against the limit too, so that it cannot be retried for ever.
        self.held.update(|held| held.saturating_add(entry.size));
        if self.held.get() > MAX_HELD_BYTES {
            return Err(ErrorKind::FileTooLarge.into());
        }
        if entry.is_deflated() {
            self.inflated.update(|inflated| inflated + entry.size);
        }
        let content = Archive::read(self, entry, max_bytes)?;
        if let Cow::Owned(content) = content {
            return Ok(entry.content.get_or_init(|| content.into())[..].into());
        }
        // The bytes are borrowed from the archive, so they take no more memory.
        self.held.update(|held| held - entry.size);
        Ok(content)
    }
}
