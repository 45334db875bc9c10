//! Cases that are packages.

use std::borrow::Cow;

use super::Case;
use super::detection::Detected;
use crate::formats::Edition;
use crate::generate::File;
use crate::generate::package::Contents;
use crate::package::write::{Edit, Plan};
use crate::syntax::axml::protobuf;

/// The package around the manifest of a case.
#[derive(Clone, Debug)]
pub(super) enum Wrapping {
    /// What `cases.yaml` lists. The package is written when it is needed.
    Edits(Vec<Edit>),
    Written(Vec<u8>),
}

impl Case {
    /// The same case, with its manifest in the format's package and a stub for each file that it
    /// names. A case that is a package stays as it is.
    ///
    /// It is `None` where a package would change the verdict, or cannot hold the manifest. An APK
    /// holds only the edition `compiled`.
    ///
    /// ```
    /// let mut cases = appmanifest::suite::cases();
    /// let case = cases.find(|case| case.id == "tizen/package-syntax/fail-slash").unwrap();
    /// let tpk = case.packaged().unwrap();
    /// assert!(tpk.file_name.ends_with(".tpk"));
    /// assert!(!appmanifest::check(&tpk.bytes(), &tpk.options())?.is_valid());
    /// # Ok::<(), appmanifest::Error>(())
    /// ```
    pub fn packaged(&self) -> Option<Self> {
        if self.is_package() {
            return Some(self.clone());
        }
        if self.is_project() {
            return None;
        }
        self.wrapped(Contents::plan)
    }

    /// Like `packaged`, for a generated case. For a `package/` rule, `seed` picks how to break it.
    #[cfg(any(test, feature = "cli"))]
    pub(crate) fn packaged_mutant(&self, seed: u64) -> Option<Self> {
        match self.rule.filter(|rule| rule.family() == "package") {
            // Hash the seed, because its low bits may already have chosen the rule.
            Some(rule) => {
                self.wrapped(|it| it.mutant(rule, crate::generate::entropy(seed)[0].into()))
            }
            None => self.packaged(),
        }
    }

    fn wrapped(&self, plan: impl FnOnce(&Contents) -> Option<Plan>) -> Option<Self> {
        let only = self.edition.format().package_edition();
        if self.companion.is_some() || only.is_some_and(|it| it != self.edition) {
            return None;
        }
        let contents = self.contents(self.file_name.clone());
        // Only a bundle holds a protocol buffer. A device would not read one in an APK.
        if self.edition.is_compiled() && protobuf::may_start(&contents.manifest.bytes) {
            return None;
        }
        Some(Self {
            file_name: file_name(self.edition)?,
            detected: Detected::default(),
            details: None,
            // The stated facts may not hold, because the package's table can resolve references.
            facts: self.facts.clone().filter(|_| contents.resources.is_empty()),
            wrapping: Some(Wrapping::Written(plan(&contents)?.write())),
            ..self.clone()
        })
    }

    fn contents(&self, name: String) -> Contents {
        let compiled = self
            .recipe()
            .and_then(|it| it.bytes_and_files(self.edition));
        let (bytes, resources) =
            compiled.unwrap_or_else(|| (self.manifest_bytes().into_owned(), Vec::new()));
        Contents {
            edition: self.edition,
            manifest: File { name, bytes },
            resources,
        }
    }

    /// The package built around the manifest. `None` if the case needs none built.
    pub(super) fn package_bytes(&self) -> Option<Cow<'_, [u8]>> {
        Some(match self.wrapping.as_ref()? {
            Wrapping::Written(bytes) => bytes.into(),
            Wrapping::Edits(edits) => self
                .edited(edits)
                .map(Plan::write)
                .unwrap_or_default()
                .into(),
        })
    }

    /// Why the edits that the case lists cannot be made.
    #[cfg(test)]
    pub(super) fn packaging_error(&self) -> Option<String> {
        match self.wrapping.as_ref()? {
            Wrapping::Edits(edits) => self.edited(edits).err(),
            Wrapping::Written(_) => None,
        }
    }

    fn edited(&self, edits: &[Edit]) -> Result<Plan, String> {
        let contents = self.contents(self.edition.format().file_name().to_owned());
        let mut plan = contents.plan().ok_or("no package can hold the manifest")?;
        edits.iter().try_for_each(|edit| plan.apply(edit.clone()))?;
        Ok(plan)
    }

    /// The edits, as comments to follow the manifest's text.
    #[cfg(feature = "cli")]
    pub(super) fn package_notes(&self) -> String {
        let Some(Wrapping::Edits(edits)) = &self.wrapping else {
            return String::new();
        };
        let (open, close) = match self.edition.syntax() {
            crate::syntax::decode::Syntax::Xml => ("<!-- ", " -->"),
            crate::syntax::decode::Syntax::Yaml => ("# ", ""),
        };
        let note = |edit: &Edit| {
            let edit = serde_json::to_string(edit).unwrap_or_default();
            format!("{open}In its package: {edit}{close}\n")
        };
        edits.iter().map(note).collect()
    }

    /// Turns a case of `cases.yaml` into the package that `edits` describe.
    pub(super) fn with_edits(
        mut self,
        edits: serde_yaml::Value,
        name: Option<&str>,
    ) -> serde_yaml::Result<Self> {
        let edits = serde_yaml::with::singleton_map_recursive::deserialize(edits)?;
        let name = name.map(str::to_owned).or_else(|| file_name(self.edition));
        self.file_name = name.unwrap_or_default();
        self.wrapping = Some(Wrapping::Edits(edits));
        Ok(self)
    }
}

/// The package's name includes the edition, because the editions of a case share a folder.
fn file_name(edition: Edition) -> Option<String> {
    let extension = edition.format().packaging()?.extensions[0];
    Some(format!("app-{}.{extension}", edition.name()))
}
