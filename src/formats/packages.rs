//! What each format says about its packages.

use super::{Edition, Format};
use crate::diagnostic::Rule;
use crate::package::{self, Container};
use crate::schema::packaging::Packaging;

impl Format {
    pub(crate) fn packaging(self) -> Option<&'static Packaging> {
        self.definition().packaging
    }

    /// The formats that have packages.
    pub(crate) fn packaged() -> impl Iterator<Item = (Self, &'static Packaging)> {
        Self::ALL
            .iter()
            .filter_map(|&it| Some((it, it.packaging()?)))
    }

    /// The format whose packages have the extension of `file_name`, in any letter case.
    pub(crate) fn of_package_name(file_name: &str) -> Option<Self> {
        let (_, extension) = file_name.rsplit_once('.')?;
        let is_it = |known: &&str| known.eq_ignore_ascii_case(extension);
        let found = Self::packaged().find(|(_, it)| it.extensions.iter().any(is_it));
        found.map(|(format, _)| format)
    }

    /// The edition that an installable package holds, if it cannot hold every one.
    pub(crate) fn package_edition(self) -> Option<Edition> {
        self.editions().find(|it| it.is_compiled())
    }

    /// The `package/` rules that a package of this format can break.
    pub(crate) fn package_rules(self) -> impl Iterator<Item = &'static Rule> {
        let of = |packaging: &'static Packaging| {
            let zip_only = match packaging.container {
                Container::Zip => package::rules::OF_ZIP,
                Container::Tar => &[],
            };
            [
                package::rules::OF_ARCHIVES,
                zip_only,
                packaging.shared_rules,
                packaging.rules,
            ]
        };
        self.packaging().into_iter().flat_map(of).flatten().copied()
    }
}

impl Edition {
    /// Whether a package that is written for this edition can break `rule`.
    #[cfg(feature = "cli")]
    pub(crate) fn has_package_rule(self, rule: &Rule) -> bool {
        let format = self.format();
        format.package_edition().is_none_or(|only| only == self)
            && format.package_rules().any(|it| it == rule)
    }

    /// The text edition that the platform's tools compile to this one: the one before it.
    #[cfg(feature = "cli")]
    pub(crate) fn compiled_from(self) -> Option<Self> {
        let earlier = self.format().editions().take_while(|&it| it != self);
        earlier.last().filter(|_| self.is_compiled())
    }
}

/// Each `package/` rule once.
pub fn rules() -> impl Iterator<Item = &'static Rule> {
    let own = Format::packaged().flat_map(|(_, packaging)| packaging.rules);
    package::rules::ALL.iter().chain(own).copied()
}
