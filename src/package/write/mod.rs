//! Writes archives, valid or with chosen defects. The same plan always gives the same bytes.

mod edit;
mod tar;
mod zip;

pub use edit::{ArchiveQuirk, Edit, EntryQuirk};

use super::Container;

/// An archive that is yet to be written.
#[derive(Clone)]
pub struct Plan {
    pub container: Container,
    pub entries: Vec<NewEntry>,
    /// Fills in what depends on the final entries, such as a digest.
    pub seal: fn(&mut [NewEntry]),
    quirks: Vec<ArchiveQuirk>,
}

#[derive(Clone)]
pub struct NewEntry {
    /// A folder's name ends in `/`.
    pub name: String,
    pub bytes: Vec<u8>,
    /// The zip method.
    method: u16,
    quirks: Vec<EntryQuirk>,
}

const STORED: u16 = 0;
const DEFLATED: u16 = 8;

impl NewEntry {
    /// In a zip archive, it is deflated.
    pub fn deflated(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            method: DEFLATED,
            ..Self::stored(name, bytes)
        }
    }

    /// In a zip archive, it is stored and aligned to 4 bytes.
    pub fn stored(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: bytes.into(),
            method: STORED,
            quirks: Vec::new(),
        }
    }

    /// A folder, or a file that only has to be there: an image of one pixel, or a line of text.
    pub fn stub(name: &str) -> Self {
        const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\0\0\0\0\x3a\x7e\x9b\x55\
            \0\0\0\nIDAT\x78\x9c\x63\x68\0\0\0\x82\0\x81\x77\xcd\x72\xb6\0\0\0\0IEND\xae\x42\x60\x82";
        let bytes: &[u8] = match name {
            _ if name.ends_with('/') => b"",
            _ if name.ends_with(".png") => PNG,
            _ => b"stub\n",
        };
        Self::stored(name, bytes)
    }

    pub fn is_folder(&self) -> bool {
        self.name.ends_with('/')
    }

    fn has(&self, quirk: EntryQuirk) -> bool {
        self.quirks.contains(&quirk)
    }

    fn raw_name(&self) -> Vec<u8> {
        if self.has(EntryQuirk::Latin1Name) {
            return self.name.chars().map(|c| c as u8).collect();
        }
        self.name.clone().into()
    }

    /// The inflated size that the archive lists.
    fn listed_size(&self) -> u64 {
        let listed = self.quirks.iter().find_map(|quirk| match quirk {
            EntryQuirk::ListedSize(size) => Some(*size),
            _ => None,
        });
        listed.unwrap_or(self.bytes.len() as u64)
    }
}

impl Plan {
    pub fn new(container: Container, entries: Vec<NewEntry>) -> Self {
        Self {
            container,
            entries,
            seal: |_| {},
            quirks: Vec::new(),
        }
    }

    /// Adds a stub for each of `paths` that is not there yet, after the folders that lead to it.
    /// It is `None` if an installer could not create them all.
    pub fn with_stubs(mut self, paths: &[&str]) -> Option<Self> {
        let mut names: foldhash::HashSet<String> =
            self.entries.iter().map(|it| it.name.clone()).collect();
        for &path in paths {
            if !can_be_created(path) || names.contains(&format!("{path}/")) {
                return None;
            }
            for (slash, _) in path.match_indices('/') {
                if names.contains(&path[..slash]) {
                    return None;
                }
                if names.insert(path[..=slash].to_owned()) {
                    self.entries.push(NewEntry::stub(&path[..=slash]));
                }
            }
            if names.insert(path.to_owned()) {
                self.entries.push(NewEntry::stub(path));
            }
        }
        Some(self)
    }

    pub fn write(mut self) -> Vec<u8> {
        (self.seal)(&mut self.entries);
        let mut bytes = match self.container {
            Container::Zip => zip::write(&self),
            Container::Tar => tar::write(&self),
        };
        for quirk in &self.quirks {
            match quirk {
                ArchiveQuirk::Prefix(text) => _ = bytes.splice(..0, text.bytes()),
                ArchiveQuirk::Suffix(text) => bytes.extend(text.bytes()),
                ArchiveQuirk::Cut(count) => bytes.truncate(bytes.len().saturating_sub(*count)),
                _ => {}
            }
        }
        bytes
    }
}

/// Whether `path` is within the limits of Linux file systems.
fn can_be_created(path: &str) -> bool {
    let fits = |part: &str| (1..=255).contains(&part.len());
    path.len() <= 1024 && !path.contains('\0') && path.split('/').all(fits)
}

/// This encoder writes the same bytes on every processor, which the faster ones do not promise.
fn deflate(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec(bytes, 1)
}
