//! Any bytes serve as the files of a project, without a panic or a hang.
//!
//! A line `=== path` starts each file. The first is the manifest.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use memchr::memmem;

use super::raw::renders;
use super::turn::Turn;
use crate::check::{Decoded, Options, Report};
use crate::suite;
use crate::surroundings::{Location, Repository, Surroundings, name_of};

const MARK: &[u8] = b"\n=== ";

/// The report on the first file of `data`, if that is a manifest.
pub(crate) fn report(data: &[u8]) -> Option<Report> {
    let starts = Vec::from_iter(memmem::find_iter(data, MARK).chain([data.len()]));
    let files = starts.windows(2).filter_map(|range| {
        let part = &data[range[0] + MARK.len()..range[1]];
        let (path, content) = part.split_at(memchr::memchr(b'\n', part)?);
        Some((
            String::from_utf8_lossy(path).into_owned(),
            Cow::<[u8]>::Owned(content[1..].to_vec()),
        ))
    });
    let files = Vec::from_iter(files);
    let (path, manifest) = files.first()?.clone();
    let options = Options::new().file_name(name_of(&path)).advice(true);
    let repository = Repository::new(BTreeMap::from_iter(files), true);
    let location = Location::new(Arc::new(repository), path);
    let surroundings = Surroundings::new(&options, "").at(Some(&location));
    let decoded = Decoded::new(&manifest, &options, surroundings);
    Some(decoded.read().check().ok()?.into_report())
}

/// Every place of a finding lies in its file, and can be shown.
pub fn build_files(data: &[u8]) {
    if let Some(report) = report(data).filter(|it| !it.diagnostics.is_empty()) {
        renders(&report, &mut Turn::of(data));
    }
}

/// The cases that are projects.
pub(super) fn seeds() -> Vec<Vec<u8>> {
    let join = |case: suite::Case| {
        let files = case.project_files().into_iter();
        files
            .flat_map(|(path, bytes)| [MARK, path.as_bytes(), b"\n", bytes].concat())
            .collect()
    };
    suite::all_cases()
        .filter(suite::Case::is_project)
        .map(join)
        .collect()
}
