//! A folder on disk as the surroundings of a manifest.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use crate::surroundings::Files;

pub struct Folder<'p>(pub(super) &'p Path);

impl<'p> Folder<'p> {
    /// The folder in which `file` lies.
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
        // Reading a pipe or a device might never end.
        if !path.is_file() {
            return Err(ErrorKind::NotFound.into());
        }
        let mut bytes = Vec::new();
        File::open(path)?
            .take(max_bytes as u64 + 1)
            .read_to_end(&mut bytes)?;
        if bytes.len() > max_bytes {
            return Err(ErrorKind::FileTooLarge.into());
        }
        Ok(bytes.into())
    }
}
