//! Finds the manifests in a folder.

use std::ffi::OsStr;
use std::fs::{self, DirEntry};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::config::Config;
use super::gitignore::Gitignore;
use super::input::unreadable;
use crate::disk::Projects;
use crate::formats::Format;

/// Reading a pipe or a device might never end.
const SPECIAL: &str = "not a regular file";

/// Which files a walk finds.
#[derive(Clone, Copy)]
pub struct Wanted<'c> {
    /// Without one, those of any format.
    pub format: Option<Format>,
    pub packages: bool,
    /// For its `exclude`.
    pub config: &'c Config,
}

enum Found {
    Manifest(PathBuf),
    Folder(PathBuf, Ignores),
    Failure(String),
}

/// The `.gitignore` files that count in a folder. Git's other lists are not read, so that the
/// result is the same on every machine.
#[derive(Clone, Default)]
struct Ignores {
    /// The folder, relative to the root of its repository, or else to the start of the walk.
    place: PathBuf,
    /// Outermost first, each with the number of names in `place` that lead to it.
    files: Vec<(usize, Arc<Gitignore>)>,
}

/// The files below `folder` that have the name of a wanted manifest or package, and
/// messages on what cannot be read. Both are sorted. Links to folders are not followed.
pub fn manifests(
    folder: &Path,
    wanted: Wanted,
    projects: Option<&Projects>,
) -> (Vec<PathBuf>, Vec<String>) {
    let (mut paths, mut failures) = (Vec::new(), Vec::new());
    let mut level = match Ignores::above(folder) {
        Ok(ignores) => vec![(folder.to_owned(), ignores)],
        Err(failure) => return (paths, vec![failure]),
    };
    while !level.is_empty() {
        let found: Vec<Found> = (level.par_drain(..))
            .flat_map_iter(|(inner, ignores)| {
                // Only the first folder can be a link.
                let projects = projects.filter(|_| inner != folder);
                list(&inner, ignores, wanted, projects)
                    .unwrap_or_else(|it| vec![Found::Failure(it)])
            })
            .collect();
        for found in found {
            match found {
                Found::Manifest(path) => paths.push(path),
                Found::Folder(path, ignores) => level.push((path, ignores)),
                Found::Failure(failure) => failures.push(failure),
            }
        }
    }
    paths.par_sort_unstable();
    failures.sort_unstable();
    (paths, failures)
}

fn list(
    folder: &Path,
    mut ignores: Ignores,
    wanted: Wanted,
    projects: Option<&Projects>,
) -> Result<Vec<Found>, String> {
    let entries: io::Result<Vec<DirEntry>> = folder.read_dir().and_then(Iterator::collect);
    let entries = entries.map_err(|error| unreadable(folder, error))?;
    let has = |name| entries.iter().any(|entry| entry.file_name() == name);
    if has(".git") {
        ignores = Ignores::default();
    }
    if has(".gitignore") {
        ignores.read(folder)?;
    }
    let found = Vec::from_iter(entries.iter().filter_map(|it| visit(it, &ignores, wanted)));
    if let Some(projects) = projects
        && found.iter().any(|it| matches!(it, Found::Manifest(_)))
    {
        let names = entries
            .iter()
            .filter_map(|it| it.file_name().into_string().ok());
        projects.remember(folder, names.collect());
    }
    Ok(found)
}

fn visit(entry: &DirEntry, ignores: &Ignores, wanted: Wanted) -> Option<Found> {
    let name = entry.file_name();
    if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
        if name == ".git" || ignores.hide(&name, true) {
            return None;
        }
        let path = entry.path();
        if wanted.config.excludes_entry(&path, true) {
            return None;
        }
        let mut ignores = ignores.clone();
        ignores.place.push(name);
        return Some(Found::Folder(path, ignores));
    }
    let text = name.to_string_lossy();
    let mut format = Format::of_file_name(&text);
    if wanted.packages {
        format = format.or_else(|| Format::of_package_name(&text));
    }
    let format = format?;
    if wanted.format.is_some_and(|wanted| wanted != format) || ignores.hide(&name, false) {
        return None;
    }
    let path = entry.path();
    if wanted.config.excludes_entry(&path, false) {
        return None;
    }
    let kind = match entry.file_type() {
        Ok(kind) if !kind.is_symlink() => Ok(kind),
        _ => path.metadata().map(|target| target.file_type()),
    };
    match kind {
        Ok(kind) if kind.is_dir() => None,
        Ok(kind) if kind.is_file() => Some(Found::Manifest(path)),
        Ok(_) => Some(Found::Failure(unreadable(&path, SPECIAL))),
        Err(error) => Some(Found::Failure(unreadable(&path, error))),
    }
}

impl Ignores {
    /// Reads the `.gitignore` files above `folder`, up to the root of its repository.
    fn above(folder: &Path) -> Result<Self, String> {
        let mut ignores = Self::default();
        let full = folder.canonicalize().unwrap_or_default();
        if let Some(root) = full.ancestors().find(|it| it.join(".git").exists()) {
            for name in full.iter().skip(root.iter().count()) {
                ignores.read(&root.join(&ignores.place))?;
                ignores.place.push(name);
            }
        }
        Ok(ignores)
    }

    /// Adds the `.gitignore` of `folder`. Like git, this skips a link and an unreadable file.
    fn read(&mut self, folder: &Path) -> Result<(), String> {
        let path = folder.join(".gitignore");
        match path.symlink_metadata() {
            Ok(found) if found.is_file() => {
                let file = Gitignore::parse(&fs::read(path).unwrap_or_default());
                self.files.push((self.place.iter().count(), file.into()));
                Ok(())
            }
            Ok(found) if !found.is_dir() && !found.is_symlink() => Err(unreadable(&path, SPECIAL)),
            _ => Ok(()),
        }
    }

    fn hide(&self, name: &OsStr, is_folder: bool) -> bool {
        let names = self.place.iter().chain([name]);
        let path = Vec::from_iter(names.map(OsStr::as_encoded_bytes));
        let mut innermost_first = self.files.iter().rev();
        innermost_first.find_map(|(depth, file)| file.hides(&path[*depth..], is_folder))
            == Some(true)
    }
}
