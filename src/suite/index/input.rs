//! Reads a folder with an `index.json`, as `generate`, `difftest` and `export` write it.

use std::collections::HashSet;
use std::path::{Component, Path};

use serde::Deserialize;

use super::{Diagnostic, Entry, INDEX};
use crate::diagnostic::quoted;
use crate::formats::{self, Format};
use crate::generate::File;
use crate::suite::folder::read_file;
use crate::suite::listing::Result;
use crate::suite::{Case, Error, ExpectedDiagnostic, Suite, versioned};

#[derive(Deserialize)]
struct Index {
    cases: Vec<Entry>,
}

pub fn read(folder: &Path) -> std::result::Result<Suite, Error> {
    let path = folder.join(INDEX);
    let index: Index = versioned::parse(&path, &read_file(&path)?)?;
    let (mut suite, mut seen) = (Suite::default(), HashSet::new());
    for entry in index.cases {
        let id = entry.id.clone();
        let case = if seen.insert((id.clone(), entry.edition.clone())) {
            entry.into_case(folder)
        } else {
            Err("it is listed twice".into())
        };
        match case {
            Ok(case) => suite.cases.push(case),
            Err(error) => {
                suite.add_failure(id.clone(), Error::new(&path, format!("{id}: {error}")))
            }
        }
    }
    Ok(suite)
}

impl Entry {
    fn into_case(self, folder: &Path) -> Result<Case> {
        let edition = self.format.parse::<Format>()?.edition(&self.edition)?;
        let file = read_inside(folder, &self.path)?;
        let companion = self.companion.map(|path| read_inside(folder, &path));
        let resolve = |Diagnostic { rule, line }| {
            formats::rule(&rule).map(|rule| ExpectedDiagnostic { rule, line })
        };
        Ok(Case {
            id: self.id,
            edition,
            expected: self.expected,
            binding: self.binding,
            rule: self.rule.as_deref().map(formats::rule).transpose()?,
            why: self.why,
            file_name: file.name,
            companion: companion.transpose()?,
            diagnostics: self
                .diagnostics
                .map(|all| all.into_iter().map(resolve).collect())
                .transpose()?,
            normal: self.normal,
            facts: self.facts.map(Into::into),
            detected: Default::default(),
            details: None,
            stored: file.bytes.into(),
            fill: None,
            layout: None,
            findings: None,
            project: None,
            #[cfg(feature = "packages")]
            wrapping: None,
        })
    }
}

fn read_inside(folder: &Path, path: &str) -> Result<File> {
    let stays_inside = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    if !Path::new(path).components().all(stays_inside) {
        return Err(format!("{} leads outside the folder", quoted(path)).into());
    }
    let path = folder.join(path);
    Ok(File {
        name: path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into(),
        bytes: read_file(&path)?,
    })
}
