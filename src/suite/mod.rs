//! The conformance cases: small manifests, each with the outcome that the vendor's text demands.
//!
//! A test of your own parser is a loop over [`cases`]:
//!
//! ```
//! use appmanifest::{Format, generate::Expected, suite};
//!
//! # let my_parser = |case: &suite::Case| appmanifest::parse(&case.bytes(), &case.options());
//! for case in suite::cases().filter(|case| case.edition.format() == Format::Alp) {
//!     let accepted = my_parser(&case).is_ok();
//!     match case.expected {
//!         Expected::Pass => assert!(accepted, "{}: {}", case.id, case.why),
//!         Expected::Fail if case.binding => assert!(!accepted, "{}: {}", case.id, case.why),
//!         Expected::Fail | Expected::Warn => {}
//!     }
//! }
//! ```

mod case;
mod details;
mod detection;
mod diff;
mod embedded;
mod facts;
mod folder;
pub(crate) mod index;
mod listing;
#[cfg(feature = "packages")]
mod package;
mod project;
mod reference;
#[cfg(feature = "cli")]
pub(crate) mod run;
mod shared;
#[cfg(test)]
mod tests;
mod versioned;

use std::path::{Path, PathBuf};

pub use case::{Case, ExpectedDiagnostic};
pub(crate) use folder::Suite;

/// Why cases cannot be loaded. The message names the file.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}: {message}", path.display())]
pub struct Error {
    path: PathBuf,
    message: String,
}

impl Error {
    fn new(path: impl Into<PathBuf>, message: impl ToString) -> Self {
        Self {
            path: path.into(),
            message: message.to_string(),
        }
    }
}

/// The cases in text form that are built into this crate, once for each edition that they run in,
/// by id. [`all_cases`] has the binary ones too.
///
/// ```
/// let mut cases = appmanifest::suite::cases();
/// let case = cases.find(|case| case.id == "qt-appman/alias-base/fail-other-id").unwrap();
/// assert_eq!(case.file_name, "info-am.yaml");
/// assert_eq!(case.companion.unwrap().name, "info.yaml");
/// ```
pub fn cases() -> impl Iterator<Item = Case> {
    all_cases()
        .filter(|case| !case.edition.is_compiled() && !case.is_package() && case.is_portable())
}

/// Like [`cases`], with those in a compiled edition, and those on packages, projects and advice.
///
/// ```
/// let mut cases = appmanifest::suite::all_cases().filter(|case| case.edition.is_compiled());
/// assert!(cases.any(|case| case.bytes().starts_with(&[3, 0, 8, 0])));
/// ```
pub fn all_cases() -> impl Iterator<Item = Case> {
    Suite::embedded().cases.into_iter()
}

/// The cases in a folder: one with an `index.json`, or the `conformance` folder of the repository
/// or any part of it, down to a single case.
///
/// ```
/// let cases = appmanifest::suite::load("conformance/tizen/package-syntax")?;
/// assert!(cases[0].id.starts_with("tizen/package-syntax/fail-"));
/// # Ok::<(), appmanifest::suite::Error>(())
/// ```
pub fn load(path: impl AsRef<Path>) -> Result<Vec<Case>, Error> {
    let suite = Suite::read(path.as_ref())?;
    match suite.load_failures.into_iter().next() {
        Some(failure) => Err(failure.error),
        None => Ok(suite.cases),
    }
}
