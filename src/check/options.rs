use std::borrow::Cow;
use std::io;

use crate::diagnostic::Rule;
use crate::formats::{Edition, Format};
use crate::schema::Grammar;
use crate::surroundings::Files;

/// What is known about a manifest besides its bytes. With nothing set, its content decides.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) format: Option<Format>,
    pub(crate) edition: Option<Edition>,
    /// Without a format: the edition for the formats that have one of this name.
    pub(crate) edition_name: Option<&'static str>,
    pub(crate) file_name: Option<String>,
    pub(crate) companion: Option<Vec<u8>>,
    pub(crate) target_sdk: Option<u32>,
    pub(crate) advice: bool,
    pub(crate) comments: bool,
    pub(crate) ignored: Vec<&'static Rule>,
}

impl Options {
    /// Options with nothing set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the manifest as this format, in the edition that its content chooses.
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self.edition = self.edition.filter(|edition| edition.format() == format);
        self
    }

    /// Reads the manifest in this edition of its format.
    pub fn edition(mut self, edition: Edition) -> Self {
        self.edition = Some(edition);
        self.format(edition.format())
    }

    /// The name of the file, without its folder. It helps to tell the format, and some rules
    /// depend on it.
    pub fn file_name(mut self, name: impl Into<String>) -> Self {
        self.file_name = Some(name.into());
        self
    }

    /// The content of the file that [`Options::companion_name`] names.
    pub fn companion(mut self, bytes: impl Into<Vec<u8>>) -> Self {
        self.companion = Some(bytes.into());
        self
    }

    /// The target SDK of an Android app. It overrides the one in `<uses-sdk>`.
    pub fn target_sdk(mut self, level: u32) -> Self {
        self.target_sdk = Some(level);
        self
    }

    /// Whether to apply the `advice/` rules too, on what is wrong only for some apps.
    ///
    /// ```
    /// use appmanifest::{Options, check};
    ///
    /// let manifest = br#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    ///     <uses-permission android:name="android.permission.READ_CALL_LOG" /></manifest>"#;
    /// assert!(check(manifest, &Options::new())?.diagnostics.is_empty());
    /// let report = check(manifest, &Options::new().advice(true))?;
    /// assert_eq!(report.diagnostics[0].rule.id(), "advice/store-permission");
    /// # Ok::<(), appmanifest::Error>(())
    /// ```
    pub fn advice(mut self, is_wanted: bool) -> Self {
        self.advice = is_wanted;
        self
    }

    /// Leaves out the findings of `rule`, except those that keep the file from being read at all.
    pub fn ignore(mut self, rule: &'static Rule) -> Self {
        self.ignored.push(rule);
        self
    }

    /// Whether a comment `appmanifest: ignore RULE` silences that rule, as it does for the `check`
    /// command. A manifest can then hide its own errors, so leave this off for other people's
    /// files.
    ///
    /// ```
    /// use appmanifest::{Options, check};
    ///
    /// let manifest = br#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    ///     <!-- appmanifest: ignore android/debuggable -->
    ///     <application android:debuggable="true" /></manifest>"#;
    /// assert_eq!(check(manifest, &Options::new())?.diagnostics.len(), 1);
    /// assert!(check(manifest, &Options::new().comments(true))?.diagnostics.is_empty());
    /// # Ok::<(), appmanifest::Error>(())
    /// ```
    pub fn comments(mut self, are_read: bool) -> Self {
        self.comments = are_read;
        self
    }

    /// The file in the same folder that this one is checked against, if any: for a Qt alias
    /// manifest, `info.yaml`.
    pub fn companion_name(&self) -> Option<&'static str> {
        match self.expected_format()?.definition().grammar {
            Grammar::Yaml { companion, .. } => companion(self.file_name.as_deref()?),
            Grammar::Xml { .. } => None,
        }
    }

    #[cfg(feature = "packages")]
    pub(crate) fn has_manifest_name(&self) -> bool {
        (self.file_name.as_deref()).is_some_and(|name| Format::of_file_name(name).is_some())
    }

    /// The format that was set, or else the one that the file name suggests.
    pub(crate) fn expected_format(&self) -> Option<Format> {
        self.format
            .or_else(|| Format::of_file_name(self.file_name.as_deref()?))
    }
}

/// The one file that a caller of the library can put beside a manifest.
impl Files for Options {
    fn list(&self, folder: &str) -> Vec<String> {
        let name = self.companion.as_ref().and(self.companion_name());
        Vec::from_iter(name.filter(|_| folder.is_empty()).map(str::to_owned))
    }

    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>> {
        let bytes = self.companion.as_deref();
        match bytes.filter(|_| self.companion_name() == Some(path)) {
            Some(bytes) if bytes.len() > max_bytes => Err(io::ErrorKind::FileTooLarge.into()),
            Some(bytes) => Ok(bytes.into()),
            None => Err(io::ErrorKind::NotFound.into()),
        }
    }
}
