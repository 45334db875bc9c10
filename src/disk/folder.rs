//! A folder on disk as the surroundings of a manifest.

use std::borrow::Cow;
use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use crate::surroundings::Files;

pub struct Folder<'p>(pub(super) &'p Path);

impl<'p> Folder<'p> {
    /// The folder that contains `file`.
    pub fn of(file: &'p Path) -> Self {
        let parent = file.parent().filter(|it| !it.as_os_str().is_empty());
        Self(parent.unwrap_or(Path::new(".")))
    }
}

impl Files for Folder<'_> {
    fn list(&self, folder: &str) -> Vec<String> {
        let entries = self
            .0
            .join(folder)
            .read_dir()
            .into_iter()
            .flatten()
            .flatten();
        entries
            .filter_map(|it| it.file_name().into_string().ok())
            .collect()
    }

    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>> {
        let path = self.0.join(path);
        Ok(read_regular(&path, path.metadata().ok(), max_bytes)?.into())
    }
}

/// Reads a regular file of at most `max_bytes`. `found` is its metadata, if it exists.
pub fn read_regular(path: &Path, found: Option<Metadata>, max_bytes: usize) -> io::Result<Vec<u8>> {
    // Reading a pipe or a device might never end.
    let size = found
        .filter(Metadata::is_file)
        .ok_or(ErrorKind::NotFound)?
        .len();
    if size > max_bytes as u64 {
        return Err(ErrorKind::FileTooLarge.into());
    }
    let mut bytes = Vec::with_capacity(size as usize);
    File::open(path)?.take(size).read_to_end(&mut bytes)?;
    Ok(bytes)
}
