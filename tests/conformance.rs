//! Each case in `conformance/` is a test of its own: `cargo test --test conformance tizen/`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Mutex;

use appmanifest::suite::{self, Case};
use libtest_mimic::{Arguments, Failed, Trial};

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
fn case(path: &Path) -> Result<(), Failed> {
    let failures = Vec::from_iter(load(path)?.iter().filter_map(Case::failure));
    if failures.is_empty() {
        Ok(())
    } else {
        Err(failures.join("\n").into())
    }
}

/// The paths in a folder, in order, without hidden ones. A file has none.
fn entries(folder: PathBuf) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().map(Result::unwrap);
    let shown = entries.filter(|it| !it.file_name().to_string_lossy().starts_with('.'));
    let mut paths = Vec::from_iter(shown.map(|it| it.path()));
    paths.sort();
    paths
}

fn main() -> ExitCode {
    let rules = entries("conformance".into()).into_iter().flat_map(entries);
    let cases = rules
        .flat_map(entries)
        .filter(|it| !it.ends_with("cases.yaml"));
    let trials = Vec::from_iter(cases.map(|path| {
        let parts = path.iter().skip(1).map(|it| it.to_string_lossy());
        Trial::test(Vec::from_iter(parts).join("/"), move || case(&path))
    }));
    assert!(!trials.is_empty(), "found no case");
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
