//! Reads a repository on disk, without following links out of it.

use std::borrow::Cow;
use std::fs::Metadata;
use std::io;
use std::path::PathBuf;

use foldhash::HashSet;

use super::folder::read_regular;
use super::{Folder, Shared};
use crate::surroundings::{Files, ancestors, parent_of};

pub struct Tree {
    /// A path without links.
    root: PathBuf,
    /// False where nothing marks the repository's root, since any link might then lead out of it.
    follows_links: bool,
    /// The folders that are known to be inside.
    inside: Shared<HashSet<String>>,
}

impl Tree {
    pub fn new(root: PathBuf, follows_links: bool) -> Self {
        Self {
            root,
            follows_links,
            inside: Shared::default(),
        }
    }

    fn has_folder(&self, folder: &str) -> bool {
        let is_new = |it: &&str| !it.is_empty() && !self.inside.lock().contains(*it);
        for folder in Vec::from_iter(ancestors(folder).take_while(is_new))
            .into_iter()
            .rev()
        {
            if self.metadata(folder).is_none() {
                return false;
            }
            self.inside.lock().insert(folder.to_owned());
        }
        true
    }

    /// The metadata of a path whose folder is inside. `None` if the path itself leads outside.
    fn metadata(&self, path: &str) -> Option<Metadata> {
        // On Windows, these could lead to a parent folder or another drive.
        if cfg!(windows) && path.contains(['\\', ':']) {
            return None;
        }
        let path = self.root.join(path);
        let found = path.symlink_metadata().ok()?;
        if !found.is_symlink() {
            return Some(found);
        }
        let target = path
            .canonicalize()
            .ok()
            .filter(|it| self.follows_links && it.starts_with(&self.root));
        target?.metadata().ok()
    }
}

impl Files for Tree {
    fn list(&self, folder: &str) -> Vec<String> {
        if !self.has_folder(folder) {
            return Vec::new();
        }
        Folder(&self.root).list(folder)
    }

    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>> {
        let found = self
            .has_folder(parent_of(path))
            .then(|| self.metadata(path));
        Ok(read_regular(&self.root.join(path), found.flatten(), max_bytes)?.into())
    }
}
