//! Cases that are a whole project: a manifest with its build files.

use std::borrow::Cow;
use std::sync::Arc;

use super::Case;
use super::listing::{Files, Result};
use crate::surroundings::{Location, Repository};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ProjectFiles {
    /// The path of the manifest to check.
    manifest: String,
    files: Arc<Files>,
}

impl ProjectFiles {
    /// Returns the manifest's bytes too. The paths of `files` start with the name of the case.
    pub fn of_case(name: &str, manifest: &str, files: Files) -> Result<(Cow<'static, [u8]>, Self)> {
        let inner = |(path, bytes): (String, _)| {
            Some((
                path.strip_prefix(name)?.strip_prefix('/')?.to_owned(),
                bytes,
            ))
        };
        let files: Option<Files> = files.into_iter().map(inner).collect();
        let files = files.ok_or("a case with `project` must be a folder")?;
        let stored = files
            .get(manifest)
            .ok_or_else(|| format!("`{name}/{manifest}` is missing"))?;
        Ok((
            stored.clone(),
            Self {
                manifest: manifest.to_owned(),
                files: Arc::new(files),
            },
        ))
    }
}

impl Case {
    /// Whether its outcome depends on the build files around the manifest.
    pub fn is_project(&self) -> bool {
        self.project.is_some()
    }

    /// For a project case, the paths and contents of its files, the manifest first.
    pub fn project_files(&self) -> Vec<(&str, &[u8])> {
        let Some(ProjectFiles { manifest, files }) = &self.project else {
            return Vec::new();
        };
        let mut all = Vec::from_iter(files.iter().map(|(path, bytes)| (path.as_str(), &**bytes)));
        all.sort_by_key(|it| it.0 != manifest);
        all
    }

    /// Whether it applies to other implementations too.
    pub(crate) fn is_portable(&self) -> bool {
        !self.is_advice() && !self.is_project()
    }

    pub(super) fn location(&self) -> Option<Location> {
        let ProjectFiles { manifest, files } = self.project.as_ref()?;
        let repository = Repository::new(Files::clone(files), true);
        Some(Location::new(Arc::new(repository), manifest.clone()))
    }
}
