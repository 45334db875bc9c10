//! Manifests on disk, with the files around them.

mod folder;
mod tree;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use foldhash::HashMap;

use crate::check::{Decoded, Error, Fixed, Options, Report, fix_within};
use crate::surroundings::{Files, Location, Repository, Surroundings, join};
use crate::syntax::limits::MAX_BYTES;
pub use folder::Folder;
use tree::Tree;

/// Checks manifests on disk within their projects.
///
/// It reads each build file once, and then remembers it. Share one among threads for a run, and
/// make a new one when files may have changed.
///
/// ```
/// use appmanifest::{Options, Projects};
///
/// let manifest = "conformance/project/merge-conflict/fail-library/app/src/main/AndroidManifest.xml";
/// let report = Projects::new().check(manifest, &Options::new())?;
/// assert_eq!(report.diagnostics[0].rule.id(), "project/merge-conflict");
/// assert_eq!(report.project.unwrap().target_sdk, Some(35));
/// # Ok::<(), appmanifest::Error>(())
/// ```
#[derive(Default)]
pub struct Projects {
    /// The repositories, by their root folders.
    repositories: Shared<HashMap<PathBuf, Arc<Repository>>>,
    /// The position of each folder above a manifest, by its path as it was given.
    folders: Shared<HashMap<PathBuf, Option<Position>>>,
    /// The names that a directory walk has already listed, for folders that are not links.
    listings: Shared<HashMap<PathBuf, Vec<String>>>,
}

/// A repository, and the path of a folder in it.
type Position = (Arc<Repository>, String);

#[derive(Default)]
struct Shared<T>(Mutex<T>);

impl<T> Shared<T> {
    fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Projects {
    /// Starts with nothing cached.
    pub fn new() -> Self {
        Self::default()
    }

    /// Like [`check`](crate::check()), for the manifest at `path`. A build file that cannot be read
    /// is no error: its values are unknown.
    pub fn check(&self, path: impl AsRef<Path>, options: &Options) -> Result<Report, Error> {
        self.open(path.as_ref(), options, |bytes, options, surroundings| {
            let decoded = Decoded::new(bytes, options, surroundings);
            Ok(decoded.read().check()?.into_report_with_fixes())
        })
    }

    /// Like [`fix`](crate::fix()), for the manifest at `path`. It writes nothing.
    pub fn fix(&self, path: impl AsRef<Path>, options: &Options) -> Result<Fixed, Error> {
        self.open(path.as_ref(), options, fix_within)
    }

    fn open<T>(
        &self,
        path: &Path,
        options: &Options,
        then: impl FnOnce(&[u8], &Options, Surroundings) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut bytes = Vec::new();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let read =
            File::open(path).and_then(|it| it.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map_err(|error| Error::Unreadable {
            path: name.to_string(),
            cause: error.to_string(),
        })?;
        let (options, folder, location) = (
            options.clone().file_name(name),
            Folder::of(path),
            self.locate(path),
        );
        let surroundings = Surroundings::new(&folder, "").at(location.as_ref());
        then(&bytes, &options, surroundings)
    }

    /// Keeps a folder's listing, so that it need not be read again.
    #[cfg(feature = "cli")]
    pub(crate) fn remember(&self, folder: &Path, names: Vec<String>) {
        self.listings.lock().insert(folder.to_owned(), names);
    }

    pub(crate) fn locate(&self, manifest: &Path) -> Option<Location> {
        let (name, folder) = (manifest.file_name()?.to_str()?, Folder::of(manifest));
        let known = self.folders.lock().get(folder.0).cloned();
        let (repository, path) = known.unwrap_or_else(|| self.first_position(folder))?;
        Some(Location::new(repository, join(&path, name)))
    }

    /// The position of a manifest's folder, which is listed on the way.
    fn first_position(&self, folder: Folder) -> Option<Position> {
        let seen = self.listings.lock().remove(folder.0);
        match seen {
            Some(names) => self.listed(folder.0, names),
            None if is_plain(folder.0) => {
                let position = self.listed(folder.0, folder.list(""));
                self.folders
                    .lock()
                    .insert(folder.0.to_owned(), position.clone());
                position
            }
            None => self.position(folder.0),
        }
    }

    fn listed(&self, folder: &Path, names: Vec<String>) -> Option<Position> {
        let (repository, path) =
            self.position_of_plain(folder, names.iter().any(|it| it == ".git"))?;
        repository.list_with(&path, || names);
        Some((repository, path))
    }

    fn position(&self, folder: &Path) -> Option<Position> {
        if let Some(known) = self.folders.lock().get(folder) {
            return known.clone();
        }
        let is_root = folder.join(".git").exists();
        let position = if is_plain(folder) {
            self.position_of_plain(folder, is_root)
        } else {
            match folder.canonicalize().ok()? {
                full if full.parent().is_none() => Some(self.root(full, is_root)),
                full => self.position_of_plain(&full, is_root),
            }
        };
        self.folders
            .lock()
            .insert(folder.to_owned(), position.clone());
        position
    }

    fn position_of_plain(&self, folder: &Path, is_root: bool) -> Option<Position> {
        if is_root {
            return Some(self.root(folder.canonicalize().ok()?, true));
        }
        let (repository, parent) = self.position(Folder::of(folder).0)?;
        Some((repository, join(&parent, folder.file_name()?.to_str()?)))
    }

    fn root(&self, root: PathBuf, is_bounded: bool) -> Position {
        let new = || {
            Arc::new(Repository::new(
                Tree::new(root.clone(), is_bounded),
                is_bounded,
            ))
        };
        let repository = self
            .repositories
            .lock()
            .entry(root.clone())
            .or_insert_with(new)
            .clone();
        (repository, String::new())
    }
}

/// Whether the path ends in a name that is not a link.
fn is_plain(folder: &Path) -> bool {
    folder.file_name().is_some() && !folder.is_symlink()
}
