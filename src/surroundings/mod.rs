//! The files around a manifest. A folder, an archive and a conformance case each provide them.

mod memory;
mod repository;

use std::borrow::Cow;
use std::io;

pub use repository::{
    Location, Place, Repository, TextFile, ancestors, is_within, join, name_of, parent_of,
};

/// A tree of files. Paths start at its root, and have `/` between their parts.
pub trait Files {
    /// The names of the files and folders directly in `folder`, which is empty for the root.
    fn list(&self, folder: &str) -> Vec<String>;

    /// The content of a regular file. It is `NotFound` if there is none, and `FileTooLarge` past
    /// `max_bytes`.
    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>>;
}

/// The files as seen from one manifest. Paths start at its folder, and may go up with `..`.
#[derive(Clone, Copy)]
pub struct Surroundings<'s> {
    files: &'s dyn Files,
    /// The manifest's folder within `files`.
    folder: &'s str,
    /// The surroundings of the package's main manifest, if this one belongs to a split or a module.
    pub base: Option<&'s Surroundings<'s>>,
    /// Its place in a source tree, if its project is to be read.
    pub location: Option<&'s Location>,
}

/// A file that was found beside a manifest.
pub struct Sibling<'s> {
    pub name: String,
    pub bytes: Cow<'s, [u8]>,
}

impl<'s> Surroundings<'s> {
    /// `manifest` is the manifest's own path within `files`.
    pub fn new(files: &'s dyn Files, manifest: &'s str) -> Self {
        Self {
            files,
            folder: manifest.rsplit_once('/').map_or("", |(folder, _)| folder),
            base: None,
            location: None,
        }
    }

    pub fn at(self, location: Option<&'s Location>) -> Self {
        Self { location, ..self }
    }

    /// The content of a file, or `None` if there is no such file.
    pub fn read(&self, path: &str, max_bytes: usize) -> io::Result<Option<Cow<'s, [u8]>>> {
        let Some(path) = resolve(self.folder, path) else {
            return Ok(None);
        };
        match self.files.read(&path, max_bytes) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            read => read.map(Some),
        }
    }

    /// The file in the manifest's folder that is called `name`, in any letter case.
    pub fn sibling(&self, name: &str, max_bytes: usize) -> io::Result<Option<Sibling<'s>>> {
        let read = |name: String| {
            let bytes = self.read(&name, max_bytes);
            bytes.map(|it| it.map(|bytes| Sibling { name, bytes }))
        };
        if let Some(exact) = read(name.to_owned())? {
            return Ok(Some(exact));
        }
        let mut names = self.files.list(self.folder);
        names.retain(|it| it.eq_ignore_ascii_case(name));
        names.sort();
        let mut found = names.into_iter().filter_map(|name| read(name).transpose());
        found.next().transpose()
    }
}

/// The path from the root, or `None` if `path` climbs above it.
pub fn resolve(folder: &str, path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in folder.split('/').chain(path.split('/')) {
        match part {
            "" | "." => {}
            ".." => _ = parts.pop()?,
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_may_climb_to_the_root_and_no_further() {
        let from_module = |path| resolve("base/manifest", path);
        assert_eq!(from_module("../a.pb").as_deref(), Some("base/a.pb"));
        assert_eq!(from_module("./b//c/../../../../d").as_deref(), Some("d"));
        assert_eq!(from_module("../../../d"), None);
    }
}
