//! The source tree around manifests, with a cache of what was read for all threads of a run.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use super::Files;
use crate::diagnostic::{Message, OtherFile, Span};

/// A larger build file counts as unreadable.
const MAX_BYTES: usize = 1024 * 1024;

type Slot = Arc<OnceLock<Arc<dyn Any + Send + Sync>>>;

pub struct Repository {
    files: Box<dyn Files + Send + Sync>,
    /// False where nothing marks a root, so that `files` is a whole file system.
    pub is_bounded: bool,
    known: Mutex<HashMap<TypeId, HashMap<String, Slot>>>,
}

pub struct TextFile {
    /// From the root of the repository.
    pub path: String,
    pub text: String,
}

/// A part of a file of the repository.
#[derive(Clone)]
pub struct Place {
    pub file: Arc<TextFile>,
    pub span: Span,
}

/// The place of a manifest in its repository.
#[derive(Clone)]
pub struct Location {
    pub repository: Arc<Repository>,
    pub path: String,
    /// The files that findings point into, by their paths. All findings share one copy.
    shown: RefCell<HashMap<String, Arc<OtherFile>>>,
}

impl Repository {
    pub fn new(files: impl Files + Send + Sync + 'static, is_bounded: bool) -> Self {
        Self {
            files: Box::new(files),
            is_bounded,
            known: Mutex::default(),
        }
    }

    /// Caches the result of `make` by its type and `key`. `make` must not ask for its own result.
    pub fn once<T: Any + Send + Sync>(&self, key: &str, make: impl FnOnce() -> T) -> Arc<T> {
        let slot = {
            let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
            let slots = known.entry(TypeId::of::<T>()).or_default();
            match slots.get(key) {
                Some(slot) => slot.clone(),
                None => slots.entry(key.to_owned()).or_default().clone(),
            }
        };
        let made = slot.get_or_init(|| Arc::new(make())).clone();
        made.downcast().expect("the type is part of the key")
    }

    /// The sorted names in a folder.
    pub fn list(&self, folder: &str) -> Arc<Vec<String>> {
        self.list_with(folder, || self.files.list(folder))
    }

    /// Like `list`, for a caller that has listed the folder already.
    pub fn list_with(&self, folder: &str, names: impl FnOnce() -> Vec<String>) -> Arc<Vec<String>> {
        self.once(folder, || {
            let mut names = names();
            names.sort_unstable();
            names
        })
    }

    pub fn has(&self, path: &str) -> bool {
        self.has_in(parent_of(path), name_of(path))
    }

    pub fn has_in(&self, folder: &str, name: &str) -> bool {
        let names = self.list(folder);
        names.binary_search_by(|it| it.as_str().cmp(name)).is_ok()
    }

    /// `None` for a file that is missing, unreadable, too large or binary.
    pub fn text(&self, path: &str) -> Option<Arc<TextFile>> {
        let read = || {
            let bytes = self
                .files
                .read(path, MAX_BYTES)
                .ok()
                .filter(|it| !it.contains(&0))?;
            let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
            let text = String::from_utf8_lossy(bytes).into_owned();
            Some(Arc::new(TextFile {
                path: path.to_owned(),
                text,
            }))
        };
        Option::clone(&self.once(path, read))
    }

    /// The files at any depth that have one of `extensions`. The search is cut off in a tree
    /// that links make endless.
    pub fn files_below(&self, folder: &str, extensions: &[&str]) -> Vec<String> {
        const MAX_FOLDERS: usize = 10_000;
        let (mut folders, mut files) = (vec![folder.to_owned()], Vec::new());
        for index in 0..MAX_FOLDERS {
            let Some(folder) = folders.get(index).cloned() else {
                break;
            };
            for name in self.list(&folder).iter() {
                if extensions.iter().any(|it| name.ends_with(it)) {
                    files.push(join(&folder, name));
                } else if folders.len() < MAX_FOLDERS {
                    folders.push(join(&folder, name));
                }
            }
        }
        files
    }
}

impl Place {
    /// `part` is a slice of the file's text.
    pub fn of(file: &Arc<TextFile>, part: &str) -> Self {
        let start = part.as_ptr().addr() - file.text.as_ptr().addr();
        Self {
            file: file.clone(),
            span: Span::new(start, start + part.len()),
        }
    }

    pub fn contains(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.file, &other.file)
            && self.span.start <= other.span.start
            && other.span.end <= self.span.end
    }
}

impl Location {
    pub fn new(repository: Arc<Repository>, path: String) -> Self {
        Self {
            repository,
            path,
            shown: RefCell::default(),
        }
    }

    pub fn folder(&self) -> &str {
        parent_of(&self.path)
    }

    /// `path`, relative to the manifest's folder.
    pub fn way_to(&self, path: &str) -> String {
        let climbs = ancestors(self.folder())
            .take_while(|it| !is_within(path, it))
            .count();
        let common = ancestors(self.folder()).nth(climbs).unwrap_or_default();
        "../".repeat(climbs) + path[common.len()..].trim_start_matches('/')
    }

    /// Adds a further place to a finding in the manifest.
    pub fn show(&self, message: Message, place: &Place, label: &str) -> Message {
        let TextFile { path, text } = &*place.file;
        let copy = || {
            Arc::new(OtherFile {
                path: self.way_to(path),
                text: text.clone(),
            })
        };
        let file = self
            .shown
            .borrow_mut()
            .entry(path.clone())
            .or_insert_with(copy)
            .clone();
        message.also_in(Some(file), place.span, label)
    }
}

pub fn join(folder: &str, name: &str) -> String {
    let slash = if folder.is_empty() { "" } else { "/" };
    [folder, slash, name].concat()
}

pub fn parent_of(path: &str) -> &str {
    &path[..path.bytes().rposition(|it| it == b'/').unwrap_or(0)]
}

pub fn name_of(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

/// `folder` and those above it, up to the root.
pub fn ancestors(folder: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(folder), |it| (!it.is_empty()).then(|| parent_of(it)))
}

/// Whether `path` is `folder` or lies below it. Every path lies below the empty one.
pub fn is_within(path: &str, folder: &str) -> bool {
    let rest = path.strip_prefix(folder);
    folder.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
