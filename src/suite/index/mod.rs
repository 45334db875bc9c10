//! `index.json`, which lists cases that are plain files in a folder.

mod input;
#[cfg(feature = "cli")]
mod output;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};

pub use input::read;
#[cfg(feature = "cli")]
pub use output::Output;

use super::versioned::{is_true, yes};
use crate::generate::Expected;

pub const INDEX: &str = "index.json";

/// One case in one edition. Paths are relative to the index, with `/` between their parts.
#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub id: String,
    pub path: String,
    pub format: String,
    pub edition: String,
    pub expected: Expected,
    #[serde(default = "yes", skip_serializing_if = "is_true")]
    pub binding: bool,
    pub rule: Option<String>,
    #[serde(default)]
    pub why: String,
    /// The path of the file that the manifest is checked against.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub companion: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diagnostics: Option<Vec<Diagnostic>>,
    /// The part of the normal form that the case is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub normal: Option<Json>,
    /// The path of the whole normal form, as appmanifest gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub normal_form: Option<String>,
    /// What a reader should extract from a valid manifest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub facts: Option<Map<String, Json>>,
}

#[derive(Serialize, Deserialize)]
pub struct Diagnostic {
    pub rule: String,
    pub line: usize,
}
