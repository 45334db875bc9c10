//! A folder to write cases to. It may hold other files, and none of them is ever overwritten.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::{Diagnostic, Entry, INDEX};
use crate::atomic;
use crate::suite::versioned::VERSION;
use crate::suite::{Case, Error, ExpectedDiagnostic};

const WRITER: &str = concat!(env!("CARGO_PKG_NAME"), " ", env!("CARGO_PKG_VERSION"));
const NOT_OURS: &str =
    "appmanifest did not write this file, or it has been changed; move it or choose another folder";

pub struct Output {
    folder: PathBuf,
    earlier: Vec<Entry>,
    added: Vec<Entry>,
    /// By path. A later run may replace a file only if it still has this checksum.
    checksums: BTreeMap<String, String>,
    /// The manifests that this run has added.
    taken: HashSet<String>,
}

/// The index that an earlier run left.
#[derive(Default, Deserialize)]
struct Earlier {
    version: u32,
    cases: Vec<Entry>,
    checksums: BTreeMap<String, String>,
}

impl Output {
    /// Creates `folder` if need be. The cases that earlier runs wrote there stay in the index.
    pub fn open(folder: &Path) -> Result<Self, Error> {
        fs::create_dir_all(folder).map_err(|error| Error::new(folder, error))?;
        let index = folder.join(INDEX);
        let earlier = read_earlier(&index).map_err(|error| Error::new(index, error))?;
        Ok(Self {
            folder: folder.to_owned(),
            earlier: earlier.cases,
            added: Vec::new(),
            checksums: earlier.checksums,
            taken: HashSet::new(),
        })
    }

    /// Writes the files of `case` to the folder that its id names.
    pub fn add(&mut self, case: &Case) -> Result<&mut Entry, Error> {
        let bytes = case.bytes();
        let folder = self.folder_for(case, &bytes);
        let mut write = |name: &str, bytes: &[u8]| {
            let path = format!("{folder}/{name}");
            self.write(&path, bytes).map(|()| path)
        };
        let diagnostic = |it: &ExpectedDiagnostic| Diagnostic {
            rule: it.rule.id().to_owned(),
            line: it.line,
        };
        let entry = Entry {
            id: case.id.clone(),
            path: write(&case.file_name, &bytes)?,
            format: case.edition.format().name().to_owned(),
            edition: case.edition.name().to_owned(),
            expected: case.expected,
            binding: case.binding,
            rule: case.rule.map(|rule| rule.id().to_owned()),
            why: case.why.clone(),
            companion: case
                .companion
                .as_ref()
                .map(|it| write(&it.name, &it.bytes))
                .transpose()?,
            diagnostics: case
                .diagnostics
                .as_ref()
                .map(|all| all.iter().map(diagnostic).collect()),
            normal: case.normal.clone(),
            normal_form: None,
            facts: case.expected_facts().and_then(|it| it.as_object().cloned()),
        };
        Ok(self.added.push_mut(entry))
    }

    /// The folder to write `case` to. Editions share one, unless their bytes differ.
    fn folder_for(&mut self, case: &Case, bytes: &[u8]) -> String {
        let path = format!("{}/{}", case.id, case.file_name);
        let is_first = self.taken.insert(path.clone());
        if is_first || self.checksums.get(&path) == Some(&checksum(bytes)) {
            return case.id.clone();
        }
        format!("{}/{}", case.id, case.edition.name())
    }

    /// Writes any file, at a path within the folder.
    pub fn write(&mut self, path: &str, bytes: &[u8]) -> Result<(), Error> {
        let (full, new) = (self.folder.join(path), checksum(bytes));
        let written = match read_regular(&full).map(|old| checksum(&old)) {
            Ok(old) if old == new => Ok(()),
            Ok(old) if self.checksums.get(path) == Some(&old) => atomic::write(&full, bytes),
            Ok(_) => Err(io::Error::other(NOT_OURS)),
            Err(error) if error.kind() == ErrorKind::NotFound => create(&full, bytes),
            Err(error) => Err(error),
        };
        written.map_err(|error| Error::new(full, error))?;
        self.checksums.insert(path.to_owned(), new);
        Ok(())
    }

    /// Writes the index, and returns its path. An added case replaces all its earlier entries.
    pub fn finish(mut self) -> Result<PathBuf, Error> {
        let added: HashSet<_> = self.added.iter().map(|it| &it.id).collect();
        self.earlier.retain(|it| !added.contains(&it.id));
        self.save_index()
    }

    /// Stops after `error`, but still lists what was written, so that a later run may replace it.
    pub fn abandon<E>(mut self, error: E) -> E {
        if !self.added.is_empty() {
            // The last case may have further editions, whose earlier entries must stay.
            let added: HashSet<_> = self.added.iter().map(|it| (&it.id, &it.edition)).collect();
            self.earlier
                .retain(|it| !added.contains(&(&it.id, &it.edition)));
            // The first error is the one to report.
            let _ = self.save_index();
        }
        error
    }

    fn save_index(&self) -> Result<PathBuf, Error> {
        let (path, mut json) = (self.folder.join(INDEX), Vec::new());
        self.write_index(&mut json)
            .and_then(|()| atomic::write(&path, &json))
            .map_err(|error| Error::new(&path, error))?;
        Ok(path)
    }

    /// One case on each line, for `grep` and `diff`.
    fn write_index(&self, mut out: impl Write) -> io::Result<()> {
        write!(
            out,
            r#"{{"version":{VERSION},"written_by":"{WRITER}","cases":["#
        )?;
        for (index, entry) in self.earlier.iter().chain(&self.added).enumerate() {
            out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
            serde_json::to_writer(&mut out, entry)?;
        }
        write!(out, "\n],\"checksums\":")?;
        serde_json::to_writer_pretty(&mut out, &self.checksums)?;
        writeln!(out, "}}")
    }
}

fn read_earlier(index: &Path) -> io::Result<Earlier> {
    let bytes = match read_regular(index) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Earlier::default()),
        bytes => bytes?,
    };
    let earlier = serde_json::from_slice(&bytes).ok();
    (earlier.filter(|it: &Earlier| it.version == VERSION)).ok_or_else(|| io::Error::other(NOT_OURS))
}

fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    atomic::write(path, bytes)
}

/// Refuses a link: appmanifest writes none, so it must be the user's.
fn read_regular(path: &Path) -> io::Result<Vec<u8>> {
    if path.symlink_metadata()?.is_file() {
        fs::read(path)
    } else {
        Err(io::Error::other(NOT_OURS))
    }
}

/// FNV-1a with 64 bits. The standard library's hash may change from one release to the next.
fn checksum(bytes: &[u8]) -> String {
    let mix = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, mix))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_is_fnv_1a() {
        assert_eq!(super::checksum(b"foobar"), "85944171f73967e8");
    }
}
