//! Finds the cases in the binary or on disk.

use std::fs;
use std::path::{Path, PathBuf};

use super::index::{self, INDEX};
use super::listing::{Files, LISTING, RuleFolder, case_name};
use super::{Case, Error, embedded};
pub use crate::surroundings::is_within;

/// The cases that load, and what is wrong with the others.
#[derive(Debug, Default)]
pub struct Suite {
    pub cases: Vec<Case>,
    pub load_failures: Vec<LoadFailure>,
    /// What every id starts with, when only a part of a suite was read.
    pub scope: String,
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub is_embedded: bool,
}

/// Something that keeps a case, or a whole folder of them, from loading.
#[derive(Debug)]
pub struct LoadFailure {
    /// The id of the case or the rule.
    pub id: String,
    pub error: Error,
}

impl Suite {
    pub fn embedded() -> Self {
        let mut suite = Self {
            is_embedded: true,
            ..Self::default()
        };
        for (id, files) in embedded::by_rule() {
            let files = files.into_iter().filter(|(path, _)| !is_hidden(path));
            let folder = RuleFolder {
                id: id.to_owned(),
                path: Path::new("conformance").join(id),
                files: files
                    .map(|(path, content)| (path.to_owned(), content.into()))
                    .collect(),
            };
            folder.add_to(&mut suite);
        }
        suite
    }

    pub fn read(path: &Path) -> Result<Self, Error> {
        let full = fs::canonicalize(path).map_err(|error| Error::new(path, error))?;
        if path.join(INDEX).exists() {
            return index::read(path);
        }
        let mut suite = Self::default();
        if let Some(levels) = (0..=2).find(|&levels| has_listing(path, levels)) {
            suite.scope = last_parts(&full, 2 - levels);
            suite.add_folder(path, suite.scope.clone(), levels)?;
        } else if let Some(rule) = full.parent().filter(|rule| has_listing(rule, 0)) {
            suite.add_folder(rule, last_parts(rule, 2), 0)?;
            let name = last_parts(&full, 1);
            let name = if full.is_dir() {
                &name
            } else {
                case_name(&name)
            };
            suite.keep_only(format!("{}/{name}", last_parts(rule, 2)));
        }
        if suite.cases.is_empty() && suite.load_failures.is_empty() {
            let message = format!("no cases here; expected an `{INDEX}` or a `{LISTING}`");
            return Err(Error::new(path, message));
        }
        Ok(suite)
    }

    pub(super) fn add_failure(&mut self, id: String, error: Error) {
        self.load_failures.push(LoadFailure { id, error });
    }

    /// Adds the rule folders that lie `levels` below `path`, whose id is `id`.
    fn add_folder(&mut self, path: &Path, id: String, levels: usize) -> Result<(), Error> {
        if levels == 0 {
            let (path, files) = (path.to_owned(), read_files(path)?);
            RuleFolder { id, path, files }.add_to(self);
            return Ok(());
        }
        for child in children(path)? {
            let child_id = format!("{id}/{}", last_parts(&child, 1));
            let child_id = child_id.trim_start_matches('/').to_owned();
            if child.is_dir() {
                self.add_folder(&child, child_id, levels - 1)?;
            } else if levels == 1 {
                self.add_failure(child_id, Error::new(child, "not in the folder of a rule"));
            }
        }
        Ok(())
    }

    fn keep_only(&mut self, id: String) {
        self.cases.retain(|case| case.id == id);
        self.load_failures
            .retain(|failure| is_within(&id, &failure.id));
        self.scope = id;
    }
}

fn has_listing(path: &Path, levels: usize) -> bool {
    match levels {
        0 => path.join(LISTING).is_file(),
        _ => (children(path).iter().flatten()).any(|child| has_listing(child, levels - 1)),
    }
}

/// The files of a rule's folder, and of the cases in it that are folders.
fn read_files(folder: &Path) -> Result<Files, Error> {
    let mut files = Files::new();
    let mut open = vec![(folder.to_owned(), 1)];
    while let Some((folder, depth)) = open.pop() {
        for path in children(&folder)? {
            // Below the folder of a case, a link could make the tree endless.
            if path.is_dir() && (depth == 1 || !path.is_symlink()) {
                open.push((path, depth + 1));
            } else {
                files.insert(last_parts(&path, depth), read_file(&path)?.into());
            }
        }
    }
    Ok(files)
}

/// Refuses a pipe or a device, which might never end.
pub fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    if path.exists() && !path.is_file() {
        return Err(Error::new(path, "not a regular file"));
    }
    fs::read(path).map_err(|error| Error::new(path, error))
}

/// The entries of `folder` by name, without hidden ones, which editors and file managers leave.
fn children(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let entries = fs::read_dir(folder).and_then(|it| it.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| Error::new(folder, error))?;
    paths.retain(|path| !is_hidden(&last_parts(path, 1)));
    paths.sort();
    Ok(paths)
}

fn is_hidden(path: &str) -> bool {
    path.split('/').any(|part| part.starts_with('.'))
}

/// The end of `path`, with `/` between its parts on every system.
fn last_parts(path: &Path, count: usize) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    parts[parts.len().saturating_sub(count)..].join("/")
}
