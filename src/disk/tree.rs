//! A repository on disk. No link leads out of it.

use std::borrow::Cow;
use std::io::{self, ErrorKind};
use std::path::PathBuf;

use foldhash::HashSet;

use super::{Folder, Shared};
use crate::surroundings::{Files, ancestors, parent_of};

pub struct Tree {
    /// It has no links in it.
    root: PathBuf,
    /// Where nothing marks the root of the repository, any link may lead out of it.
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
            if !self.stays_inside(folder) {
                return false;
            }
            self.inside.lock().insert(folder.to_owned());
        }
        true
    }

    /// For a path whose folder is inside.
    fn stays_inside(&self, path: &str) -> bool {
        // On Windows, these could climb or start anew.
        if cfg!(windows) && path.contains(['\\', ':']) {
            return false;
        }
        let path = self.root.join(path);
        path.symlink_metadata().is_ok_and(|found| {
            !found.is_symlink()
                || (self.follows_links
                    && path
                        .canonicalize()
                        .is_ok_and(|it| it.starts_with(&self.root)))
        })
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
        if !self.has_folder(parent_of(path)) || !self.stays_inside(path) {
            return Err(ErrorKind::NotFound.into());
        }
        Ok(Folder(&self.root)
            .read(path, max_bytes)?
            .into_owned()
            .into())
    }
}
