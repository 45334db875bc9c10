//! What the generator returns: a manifest, its files and its expected outcome.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::compiled::Recipe;
use crate::check::Options;
use crate::diagnostic::{Level, Rule};
use crate::formats::Edition;

/// A generated manifest, with the outcome that it was made for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Manifest {
    /// The edition that it is to be read in.
    pub edition: Edition,
    /// The manifest itself.
    pub file: File,
    /// The file that belongs in the same folder, such as the `info.yaml` of a Qt alias.
    pub companion: Option<File>,
    /// The one rule that it breaks, if any.
    pub broken_rule: Option<&'static Rule>,
    /// What `file` was compiled from, if it was.
    pub(crate) recipe: Option<Recipe>,
}

/// A file's name and content.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// The name that the platform expects, without a folder.
    pub name: String,
    /// Not always UTF-8.
    pub bytes: Vec<u8>,
}

/// What an implementation should do with a manifest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Expected {
    /// It must accept it.
    Pass,
    /// It may accept or reject it.
    Warn,
    /// It must reject it, if the case or the manifest is `binding`.
    Fail,
}

impl Manifest {
    /// What an implementation should do with it.
    pub fn expected(&self) -> Expected {
        match self
            .broken_rule
            .and_then(|rule| rule.level(self.edition.name()))
        {
            None => Expected::Pass,
            Some(Level::Warning) => Expected::Warn,
            Some(Level::Error) => Expected::Fail,
        }
    }

    /// False if it is invalid, but another implementation may accept it: see [`Rule::binding`].
    pub fn binding(&self) -> bool {
        self.broken_rule
            .is_none_or(|rule| rule.binding(self.edition.name()))
    }

    /// The options with which [`check`](crate::check()) reads it as it was meant.
    pub fn options(&self) -> Options {
        let options = Options::new()
            .edition(self.edition)
            .file_name(&self.file.name);
        match &self.companion {
            Some(companion) => options.companion(&*companion.bytes),
            None => options,
        }
    }
}

/// Shows the content as text, since a fuzzer prints its failing input this way.
impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}: {:?}",
            self.name,
            String::from_utf8_lossy(&self.bytes)
        )
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Fail => "fail",
        })
    }
}
