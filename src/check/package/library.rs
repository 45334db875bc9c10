//! The public interface to packages.

use std::fs::File;
use std::path::Path;

use super::Opened;
use crate::check::{Error, Options, Report};
use crate::facts::Facts;
use crate::package::Source;

/// The manifests of a package, each checked with the archive around it.
///
/// The content tells the kind of package. A package that cannot be read has one member, whose
/// report says why.
///
/// ```
/// use appmanifest::{Options, Package, suite};
///
/// # let case = suite::all_cases().find(|it| it.id == "package/no-manifest/pass-tpk").unwrap();
/// # let tpk = case.bytes();
/// let package = Package::from_bytes(&tpk, &Options::new())?;
/// assert!(package.is_valid());
/// let main = package.main();
/// assert_eq!(main.report.member.as_deref(), Some("tizen-manifest.xml"));
/// assert_eq!(main.facts.id, Some("org.example.notes".into()));
/// # Ok::<(), appmanifest::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Package {
    members: Vec<PackageMember>,
}

/// One manifest of a [`Package`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PackageMember {
    /// The verdict, with the manifest's path in [`Report::member`].
    pub report: Report,
    /// The values that can be read, whether the manifest is valid or not.
    pub facts: Facts,
}

impl Package {
    /// Reads only the parts of the file that it needs.
    pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let path = path.as_ref();
        let file = File::open(path).map_err(Error::io)?;
        let len = file.metadata().map_err(Error::io)?.len();
        let source = Source::of_file(file, len).map_err(Error::io)?;
        let mut options = options.clone();
        if options.file_name.is_none() {
            options.file_name = path.file_name().map(|name| name.to_string_lossy().into());
        }
        Self::read(Opened::open(source, &options))
    }

    /// Reads a package that is in memory.
    pub fn from_bytes(bytes: &[u8], options: &Options) -> Result<Self, Error> {
        Self::read(Opened::of_bytes(bytes, options))
    }

    fn read(package: Option<Opened>) -> Result<Self, Error> {
        let members = package.ok_or(Error::NoPackage)?.all(|member| {
            let (facts, report) = member.into_facts()?;
            Ok(PackageMember { report, facts })
        })?;
        Ok(Self { members })
    }

    /// The app's own manifest, as opposed to those of its splits and modules.
    pub fn main(&self) -> &PackageMember {
        &self.members[0]
    }

    /// Every manifest, the main one first.
    pub fn members(&self) -> &[PackageMember] {
        &self.members
    }

    /// Whether every manifest, and the archive around it, is free of errors.
    pub fn is_valid(&self) -> bool {
        self.members.iter().all(|it| it.report.is_valid())
    }
}
