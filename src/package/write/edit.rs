//! Edits to a [`Plan`]. Conformance cases list them by these names, and a mutant applies one.

use serde::{Deserialize, Serialize};

use super::{NewEntry, Plan};
use crate::package::Container;
use crate::syntax::limits::MAX_BYTES;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Edit {
    /// Adds a stub at the end, or a folder if the name ends in `/`.
    Add(String),
    Remove(String),
    /// Adds a copy after the entry.
    Repeat(String),
    /// Replaces the content of an entry, or adds one at the end.
    Write {
        name: String,
        text: String,
    },
    /// Adds zero bytes to an entry until it has this size.
    Pad {
        name: String,
        size: usize,
    },
    Rename {
        name: String,
        to: String,
    },
    /// Puts an entry before another.
    Move {
        name: String,
        before: String,
    },
    /// Makes the archive so far a stored entry of a new zip archive.
    Nest(String),
    Entry {
        name: String,
        has: EntryQuirk,
    },
    Archive(ArchiveQuirk),
}

/// An unusual way to write an entry.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum EntryQuirk {
    /// 0 stores it, and 8 deflates it. Under any other number it is stored.
    Method(u16),
    /// It is deflated, but listed with this method.
    ListedMethod(u16),
    /// The archive lists this inflated size.
    ListedSize(u64),
    /// Its content starts at an odd offset.
    OddOffset,
    /// Its sizes and CRC-32 follow its content, and are zero in its local header.
    DataDescriptor,
    /// It has the flag for encryption, but its content is plain.
    EncryptionFlag,
    /// Each byte of its deflated content, or of its tar header, is `ff`.
    Garbage,
    /// Its CRC-32 is wrong in both places.
    WrongCrc,
    WrongLocalCrc,
    WrongLocalSize,
    LocalName(String),
    Latin1Name,
    /// It is a symbolic link.
    Link,
}

/// An unusual way to write an archive.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ArchiveQuirk {
    Prefix(String),
    Suffix(String),
    /// This many bytes are cut off the end.
    Cut(usize),
    Comment(String),
    /// Bytes between the last entry and the directory, where an APK has its signature.
    Block(String),
    Zip64,
    /// The end record claims this many entries.
    ListedEntries(u64),
    NoGzip,
}

impl Plan {
    /// The error names an entry that the edit needs and the plan lacks.
    pub fn apply(&mut self, edit: Edit) -> Result<(), String> {
        match edit {
            Edit::Add(name) => self.entries.push(NewEntry::stub(&name)),
            Edit::Remove(name) => _ = self.entries.remove(self.position(&name)?),
            Edit::Repeat(name) => {
                let at = self.position(&name)?;
                self.entries.insert(at, self.entries[at].clone());
            }
            Edit::Write { name, text } => match self.entry(&name) {
                Ok(entry) => entry.bytes = text.into(),
                Err(_) => self.entries.push(NewEntry::stored(name, text)),
            },
            Edit::Pad { name, size } => self.entry(&name)?.bytes.resize(size.min(MAX_BYTES), 0),
            Edit::Rename { name, to } => self.entry(&name)?.name = to,
            Edit::Move { name, before } => {
                let entry = self.entries.remove(self.position(&name)?);
                self.entries.insert(self.position(&before)?, entry);
            }
            Edit::Nest(name) => {
                let inner = std::mem::replace(self, Self::new(Container::Zip, Vec::new()));
                self.entries.push(NewEntry::stored(name, inner.write()));
            }
            Edit::Entry { name, has } => match has {
                EntryQuirk::Method(method) => self.entry(&name)?.method = method,
                _ => self.entry(&name)?.quirks.push(has),
            },
            Edit::Archive(quirk) => self.quirks.push(quirk),
        }
        Ok(())
    }

    fn position(&self, name: &str) -> Result<usize, String> {
        let found = self.entries.iter().position(|entry| entry.name == name);
        found.ok_or_else(|| format!("the package has no entry `{name}`"))
    }

    fn entry(&mut self, name: &str) -> Result<&mut NewEntry, String> {
        let at = self.position(name)?;
        Ok(&mut self.entries[at])
    }
}
