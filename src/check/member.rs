//! A manifest that has been read, whether it is a file of its own or is in a package.

use serde_json::Value as Json;

use super::{Decoded, Error, Options, Reading, Report};
use crate::facts::Facts;

pub struct Member<'m> {
    pub(super) reading: Reading<'m>,
    /// Its path in the package.
    pub(super) name: Option<&'m str>,
    pub(super) check_package: Option<CheckPackage<'m>>,
}

/// Adds the findings on the package to those on its manifest.
type CheckPackage<'m> = &'m dyn Fn(&mut Reading) -> Result<(), Error>;

impl<'m> Member<'m> {
    pub fn loose(reading: Reading<'m>) -> Self {
        Self {
            reading,
            name: None,
            check_package: None,
        }
    }

    /// Calls `visit` on the manifest in `bytes`, or on the main one if they are a package.
    pub(super) fn main<T>(
        bytes: &[u8],
        options: &Options,
        visit: impl Fn(Member) -> Result<T, Error>,
    ) -> Result<T, Error> {
        #[cfg(feature = "packages")]
        if let Some(package) = super::Opened::of_bytes(bytes, options) {
            return package.main(visit);
        }
        visit(Member::loose(Decoded::alone(bytes, options).read()))
    }

    fn check(self) -> Result<Reading<'m>, Error> {
        let mut reading = (self.reading.check()).map_err(|error| named_error(error, self.name))?;
        if let Some(check_package) = self.check_package {
            check_package(&mut reading)?;
        }
        Ok(reading)
    }

    pub fn into_report(self) -> Result<Report, Error> {
        if self.name.is_none() && self.check_package.is_none() {
            return Ok(self.check()?.into_report_with_fixes());
        }
        let name = self.name;
        Ok(named(self.check()?.into_report(), name))
    }

    pub fn into_facts(self) -> Result<(Facts, Report), Error> {
        let name = self.name;
        let reading = self.check()?;
        Ok((reading.facts(), named(reading.into_report(), name)))
    }

    pub fn into_normal_form(self) -> Result<Json, Error> {
        let name = self.name;
        let normal = self.check()?.into_normal_form();
        normal.map_err(|error| named_error(error, name))
    }

    pub fn into_text(self) -> Result<Vec<u8>, Error> {
        let text = self.reading.into_text();
        text.map_err(|error| named_error(error, self.name))
    }
}

fn named(mut report: Report, name: Option<&str>) -> Report {
    if let Some(name) = name {
        report.member = Some(name.to_owned());
        report.belongs_elsewhere = false;
    }
    report
}

fn named_error(mut error: Error, name: Option<&str>) -> Error {
    if let Error::Comment { member, .. } = &mut error {
        *member = name.map(str::to_owned);
    }
    match error {
        Error::Invalid(report) => Error::Invalid(named(report, name)),
        other => other,
    }
}
