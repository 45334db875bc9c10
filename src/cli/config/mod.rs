//! `appmanifest.toml`: where it is, and what it says about a path.

mod parse;
mod settings;

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::Read;
use std::path::{Component, Path, PathBuf};

pub use settings::Settings;

use super::Result;
use super::check::Form;
use super::gitignore::Gitignore;
use super::input::{is_stdin, unreadable};
use crate::check::Position;

const FILE_NAME: &str = "appmanifest.toml";
const MAX_BYTES: usize = 1024 * 1024;

/// The default is that of an empty file.
#[derive(Default)]
pub struct Config {
    pub settings: Settings,
    pub packages: Option<bool>,
    pub skip_foreign: Option<bool>,
    pub force_exclude: Option<bool>,
    pub output: Option<Form>,
    exclude: Option<Gitignore>,
    overrides: Vec<(Gitignore, Settings)>,
    /// The folder of the file, where its patterns start.
    folder: PathBuf,
    current_folder: PathBuf,
}

impl Config {
    /// The nearest file in or above the current folder.
    pub fn find() -> Result<Self> {
        let current = std::env::current_dir().unwrap_or_default();
        let mut paths = current.ancestors().map(|it| it.join(FILE_NAME));
        // A dangling link counts, so that it is reported and not passed over.
        let Some(path) = paths.find(|it| it.symlink_metadata().is_ok()) else {
            return Ok(Self::default());
        };
        let path = path.strip_prefix(&current).unwrap_or(&path);
        // Reading a pipe that nobody asked for might never end.
        if path.metadata().is_ok_and(|it| !it.is_file()) {
            return Err(unreadable(path, "not a regular file").into());
        }
        Self::read(path)
    }

    pub fn read(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| unreadable(path, error))?;
        if bytes.len() > MAX_BYTES {
            return Err(unreadable(path, "it takes more than 1 MiB").into());
        }
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        let text = String::from_utf8_lossy(bytes);
        let parsed = match str::from_utf8(bytes) {
            Ok(text) => parse::config(text),
            Err(error) => Err((error.valid_up_to(), "the file is not in UTF-8".into())),
        };
        let config = parsed.map_err(|(offset, message)| {
            let Position { line, column, .. } =
                Position::of(text.floor_char_boundary(offset), &text);
            format!("{}:{line}:{column}: {message}", path.display())
        })?;
        let current_folder = std::env::current_dir().unwrap_or_default();
        let mut folder = current_folder.join(path);
        folder.pop();
        Ok(Self {
            folder,
            current_folder,
            ..config
        })
    }

    /// The settings for one file: those at the top, and then each override that matches.
    pub fn settings_for(&self, path: &Path) -> Settings {
        let mut settings = self.settings.clone();
        if !self.overrides.is_empty() && !is_stdin(path) {
            let names = self.names(path);
            for (patterns, upper) in &self.overrides {
                if match_at_any_depth(patterns, &names, false) {
                    settings = settings.with(upper);
                }
            }
        }
        settings
    }

    pub fn has_exclude(&self) -> bool {
        self.exclude.is_some()
    }

    /// Whether `exclude` matches the path itself. A walk has tested the folders above it already.
    pub fn excludes_entry(&self, path: &Path, is_folder: bool) -> bool {
        let exclude = self.exclude.as_ref();
        exclude.is_some_and(|it| matches(it, &self.names(path), is_folder))
    }

    /// Whether `exclude` matches the path, or a folder above it.
    pub fn excludes(&self, path: &Path) -> bool {
        let exclude = self.exclude.as_ref().filter(|_| !is_stdin(path));
        exclude.is_some_and(|it| match_at_any_depth(it, &self.names(path), path.is_dir()))
    }

    /// The components of `path` relative to the file's folder, with `..` for each step up.
    fn names(&self, path: &Path) -> Vec<OsString> {
        let path = self.current_folder.join(path);
        let goes_up = |it: &Path| it.components().any(|it| it == Component::ParentDir);
        if let Ok(inner) = path.strip_prefix(&self.folder)
            && !goes_up(inner)
        {
            return inner.iter().map(OsStr::to_owned).collect();
        }
        // A link or a `..` may hide what the two have in common. A linked file keeps its own name.
        let resolved = |it: &Path| it.canonicalize().unwrap_or_else(|_| it.into());
        let path = match (path.parent(), path.file_name()) {
            (Some(parent), Some(name)) => resolved(parent).join(name),
            _ => resolved(&path),
        };
        let folder = resolved(&self.folder);
        let common = folder.iter().zip(&path).take_while(|(a, b)| a == b).count();
        let up = folder.iter().skip(common).map(|_| OsStr::new(".."));
        let names = up.chain(path.iter().skip(common));
        names.map(OsStr::to_owned).collect()
    }
}

fn matches(patterns: &Gitignore, names: &[OsString], is_folder: bool) -> bool {
    let names = Vec::from_iter(names.iter().map(|it| it.as_encoded_bytes()));
    // `..` is not a folder's name, so `.*` must not match it.
    names.last().is_some_and(|it| it != b"..") && patterns.hides(&names, is_folder) == Some(true)
}

fn match_at_any_depth(patterns: &Gitignore, names: &[OsString], is_folder: bool) -> bool {
    (1..=names.len()).any(|end| matches(patterns, &names[..end], is_folder || end < names.len()))
}
