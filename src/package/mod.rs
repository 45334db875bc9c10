//! Reads and writes the archives that manifests are shipped in. Nothing is unpacked to disk.

mod archive;
pub mod limits;
pub mod rules;
mod source;
mod stream;
mod tar;
pub mod write;
mod zip;

use std::io;

pub use archive::{Archive, Entry, Kind};
pub use source::Source;

use crate::diagnostic::{Message, Rule};

/// The kinds of archive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Zip,
    /// With or without gzip around it.
    Tar,
}

/// Why an archive, or an entry of it, cannot be read.
#[derive(Debug)]
pub enum Error {
    /// The package breaks a rule.
    Broken(&'static Rule, Box<Message>),
    /// The system cannot read the file.
    Io(io::Error),
}

pub type Result<T> = std::result::Result<T, Error>;

const GZIP: &[u8] = b"\x1f\x8b";

impl Container {
    /// How many bytes at the start of a file identify its kind.
    pub const SIGNATURE_BYTES: usize = 262;

    /// The kind of archive that starts with these bytes.
    pub fn starting_with(start: &[u8]) -> Option<Self> {
        if start.starts_with(zip::LOCAL_HEADER) || start.starts_with(zip::END_RECORD) {
            return Some(Self::Zip);
        }
        (start.starts_with(GZIP) || tar::is_header(start)).then_some(Self::Tar)
    }

    /// The kind of archive in `source`. A zip may have other bytes before its first entry.
    pub fn of(source: &Source) -> io::Result<Option<Self>> {
        match Self::starting_with(&source.bytes_at(0, Self::SIGNATURE_BYTES)?) {
            None if zip::has_end_record(source)? => Ok(Some(Self::Zip)),
            known => Ok(known),
        }
    }
}

impl Error {
    pub fn broken(rule: &'static Rule, message: impl Into<Message>) -> Self {
        Self::Broken(rule, Box::new(message.into()))
    }

    /// `what` is the part that was being read, as in "the archive".
    fn of_reading(what: &str, error: io::Error) -> Self {
        match error.kind() {
            _ if error.raw_os_error().is_some() => Self::Io(error),
            io::ErrorKind::FileTooLarge => Self::broken(&rules::TOO_LARGE, error.to_string()),
            io::ErrorKind::UnexpectedEof => Self::truncated(format!("{what} ends too early")),
            _ => Self::broken(&rules::CORRUPT, format!("{what} is corrupt: {error}")),
        }
    }

    fn truncated(message: impl Into<String>) -> Self {
        let message = Message::new(message).help("it was cut short; download or build it again");
        Self::broken(&rules::TRUNCATED, message)
    }

    /// Sets the offset in the archive at which the error lies.
    pub fn at(mut self, offset: u64) -> Self {
        if let Self::Broken(_, message) = &mut self {
            message.offset = Some(offset);
        }
        self
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::of_reading("the archive", error)
    }
}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Broken(_, message) => Self::new(io::ErrorKind::InvalidData, message.text),
            Error::Io(error) => error,
        }
    }
}
