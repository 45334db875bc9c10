//! Walks a manifest along its schema, for findings and for the normal form.

mod compiled;
mod decoded;
mod detect;
mod options;
mod outcome;
mod reading;
mod xml;
mod yaml;

use serde_json::Value as Json;

pub use decoded::Decoded;
pub use options::Options;
pub use outcome::{Diagnostic, Error, Position, Related, Report};
pub use reading::{Reading, Tree};

use crate::facts::Facts;

/// Checks a manifest against the rules of its format.
///
/// A manifest that is invalid, however badly, gives a [`Report`]. The only error is
/// [`Error::UnknownFormat`].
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
    Ok(Decoded::alone(bytes, options).read().check()?.into_report())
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
    let decoded = Decoded::alone(bytes, options);
    let reading = decoded.read().check()?;
    Ok((reading.facts(), reading.into_report()))
}

/// The normal form of a valid manifest: what it means, free of how it is spelt.
///
/// ```
/// let manifest = br#"<manifest xmlns:a="http://schemas.android.com/apk/res/android"
///     a:versionCode="0x10"/>"#;
/// let normal = appmanifest::parse(manifest, &appmanifest::Options::new())?;
/// assert_eq!(normal["manifest"]["attributes"]["android:versionCode"], 16);
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn parse(bytes: &[u8], options: &Options) -> Result<Json, Error> {
    Decoded::alone(bytes, options)
        .read()
        .check()?
        .into_normal_form()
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
    Decoded::alone(bytes, options).read().into_text()
}
