//! Each case in `conformance/` is a test of its own: `cargo test --test conformance tizen/`.

use std::collections::BTreeMap;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use appmanifest::suite::{self, Case};

#[derive(thiserror::Error)]
#[error("{0}")]
struct Failure(String);

/// The harness shows an error with `Debug`, which by default would put a diff on one line.
impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The case at `path`, in each of its editions. Loading one reads its whole folder, so that is kept.
fn load(path: &Path) -> Result<Vec<Case>, suite::Error> {
    static FOLDERS: Mutex<BTreeMap<PathBuf, Vec<Case>>> = Mutex::new(BTreeMap::new());
    let (folder, name) = (path.with_file_name(""), path.file_stem());
    let mut folders = FOLDERS.lock().expect("loading does not panic");
    let siblings = folders
        .entry(folder)
        .or_insert_with_key(|folder| suite::load(folder).unwrap_or_default());
    let cases: Vec<Case> = siblings
        .extract_if(.., |case| Path::new(&case.id).file_name() == name)
        .collect();
    if cases.is_empty() {
        suite::load(path)
    } else {
        Ok(cases)
    }
}

/// Runs a case in each of its editions.
fn case(path: &Path) -> datatest_stable::Result<()> {
    let cases = load(path).map_err(|error| Failure(error.to_string()))?;
    let failures: Vec<String> = cases.iter().filter_map(Case::failure).collect();
    if failures.is_empty() {
        Ok(())
    } else {
        Err(Failure(failures.join("\n")).into())
    }
}

fn folder(manifest: &Path) -> datatest_stable::Result<()> {
    case(manifest.parent().ok_or("the manifest is in no folder")?)
}

datatest_stable::harness! {
    { test = case, root = "conformance", pattern = r"^[^/]+/[^/]+/(?!cases\.yaml$)[^/]+$" },
    // Of the two files in a case's folder, `info.yaml` is only the companion.
    { test = folder, root = "conformance", pattern = r"^[^/]+/[^/]+/[^/]+/(?!info\.yaml$)[^/]+$" },
}
