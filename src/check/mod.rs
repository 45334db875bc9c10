//! Walks a manifest along its schema, for findings and for the normal form.

mod comments;
mod compiled;
mod decoded;
mod detect;
mod fix;
mod member;
mod options;
mod outcome;
#[cfg(feature = "packages")]
mod package;
mod reading;
mod xml;
mod yaml;

use serde_json::Value as Json;

pub use decoded::Decoded;
pub use fix::{Fixed, fix, fix_within};
pub use member::Member;
pub use options::Options;
pub use outcome::{Diagnostic, Edit, Error, Position, Related, Report};
#[cfg(feature = "packages")]
pub use package::{Opened, Package, PackageMember};
pub use reading::{Reading, Tree};

use crate::facts::Facts;

/// Separates the path of an archive from a path inside it.
#[cfg(any(test, feature = "packages"))]
pub const NESTED: &str = "!/";

/// Checks a manifest against the rules of its format.
///
/// A manifest that is invalid, however badly, gives a [`Report`]. The only error is
/// [`Error::UnknownFormat`], and with [`Options::comments`] also [`Error::Comment`].
///
/// For a package, it is the report of the first invalid manifest, or else of the main one. The
/// other functions take the main one. An archive that is named like a manifest is not opened.
///
/// ```
/// let manifest = br#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
///     android:installLocation="sdcard"/>"#;
/// let report = appmanifest::check(manifest, &appmanifest::Options::new())?;
/// assert!(!report.is_valid());
/// assert_eq!(report.diagnostics[0].start.line, 2);
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn check(bytes: &[u8], options: &Options) -> Result<Report, Error> {
    #[cfg(feature = "packages")]
    if let Some(package) = Opened::of_bytes(bytes, options) {
        let mut reports = package.all(|member| member.into_report())?;
        let invalid = reports.iter().position(|it| !it.is_valid());
        return Ok(reports.swap_remove(invalid.unwrap_or(0)));
    }
    Member::loose(Decoded::alone(bytes, options).read()).into_report()
}

/// What people extract from a manifest, with the verdict on it. An invalid manifest gives the
/// facts that can be read.
///
/// ```
/// let manifest = br#"<manifest xmlns:a="http://schemas.android.com/apk/res/android" package="org.example">
///     <application a:allowBackup="yes"><activity a:name=".Main"/></application>
/// </manifest>"#;
/// let (facts, report) = appmanifest::facts(manifest, &appmanifest::Options::new())?;
/// assert_eq!(facts.components[0].name.as_text(), Some("org.example.Main"));
/// assert!(!report.is_valid());
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn facts(bytes: &[u8], options: &Options) -> Result<(Facts, Report), Error> {
    Member::main(bytes, options, |member| member.into_facts())
}

/// The facts of a compiled manifest with its references by name, and then by id.
#[cfg(feature = "cli")]
pub(crate) fn unresolved_facts(bytes: &[u8], options: &Options) -> Vec<Facts> {
    use crate::schema::References::{Named, Numbered};
    let both = |member: Member| Ok([Named, Numbered].map(|it| member.reading.facts_with(it)));
    Member::main(bytes, options, both).map_or(Vec::new(), Vec::from)
}

/// The normal form of a valid manifest: what it means, regardless of how it is spelt.
///
/// ```
/// let manifest = br#"<manifest xmlns:a="http://schemas.android.com/apk/res/android"
///     a:versionCode="0x10"/>"#;
/// let normal = appmanifest::parse(manifest, &appmanifest::Options::new())?;
/// assert_eq!(normal["manifest"]["attributes"]["android:versionCode"], 16);
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn parse(bytes: &[u8], options: &Options) -> Result<Json, Error> {
    Member::main(bytes, options, |member| member.into_normal_form())
}

/// A manifest written back in canonical layout, as UTF-8.
///
/// Everything that has meaning is kept, known to the format or not, and so are comments. The
/// manifest need not be valid, but its syntax must be.
///
/// ```
/// let written = appmanifest::write(b"<manifest name='a'><b/></manifest>", &Default::default())?;
/// assert!(written.ends_with(b"<manifest name=\"a\">\n    <b />\n</manifest>\n"));
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn write(bytes: &[u8], options: &Options) -> Result<Vec<u8>, Error> {
    Member::main(bytes, options, |member| member.into_text())
}
