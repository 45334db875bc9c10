//! The manifest formats, each as tables in the schema vocabulary.

mod alp;
mod android;
mod edition;
mod msbuild;
#[cfg(feature = "packages")]
mod packages;
mod qt_appman;
mod registry;
mod tizen;
mod windows_phone;

use std::fmt;
use std::str::FromStr;

pub use edition::{Edition, PerEdition, Tables};
pub use registry::{UnknownName, rule, rules};

use crate::diagnostic::Rule;
use crate::schema::Definition;

/// A manifest format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Format {
    /// `AndroidManifest.xml`
    Android,
    /// `tizen-manifest.xml`
    Tizen,
    /// `WMAppManifest.xml`
    WindowsPhone,
    /// The `info.yaml` and `info-*.yaml` of Qt Application Manager
    QtAppman,
    /// The `Manifest.xml` of ACCESS Linux Platform
    Alp,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Android,
        Self::Tizen,
        Self::WindowsPhone,
        Self::QtAppman,
        Self::Alp,
    ];

    pub(crate) fn definition(self) -> &'static Definition {
        match self {
            Self::Android => &android::DEFINITION,
            Self::Tizen => &tizen::DEFINITION,
            Self::WindowsPhone => &windows_phone::DEFINITION,
            Self::QtAppman => &qt_appman::DEFINITION,
            Self::Alp => &alp::DEFINITION,
        }
    }

    /// The name on the command line and in rule ids, such as `windows-phone`.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// The platform's name, such as `Windows Phone`.
    pub fn title(self) -> &'static str {
        self.definition().title
    }

    /// What the platform calls the file.
    pub fn file_name(self) -> &'static str {
        self.definition().file_name
    }

    /// The format whose files go by `file_name`, in any letter case.
    pub fn of_file_name(file_name: &str) -> Option<Self> {
        let mut formats = Self::ALL.iter().copied();
        formats.find(|format| format.definition().is_file_name(file_name))
    }

    /// The format that a rule belongs to. Those on syntax and limits have none.
    pub(crate) fn of_rule(rule: &Rule) -> Option<Self> {
        let mut formats = Self::ALL.iter().copied();
        formats.find(|it| it.name() == rule.family() || it.further_rules().any(|it| it == rule))
    }

    /// The editions, the oldest first.
    pub fn editions(self) -> impl Iterator<Item = Edition> {
        let names = self.definition().editions.iter();
        names.map(move |name| Edition::new(self, name))
    }

    /// The edition called `name`.
    pub fn edition(self, name: &str) -> Result<Edition, UnknownName> {
        let found = self.editions().find(|edition| edition.name() == name);
        let names = self.definition().editions.iter().copied();
        found.ok_or_else(|| UnknownName::new(format!("edition of {self}"), name, names))
    }

    /// The edition for a file whose content does not choose one.
    pub fn default_edition(self) -> Edition {
        Edition::new(self, self.definition().default_edition)
    }

    /// The rules that a file of this format can break, those on syntax and limits included.
    pub fn rules(self) -> impl Iterator<Item = &'static Rule> {
        let own = self.definition().rules.iter().copied().flatten().copied();
        own.chain(registry::syntax_rules(self.definition()))
    }

    /// The format's `advice/` rules, which [`rules`](Self::rules) leaves out.
    pub fn advice_rules(self) -> impl Iterator<Item = &'static Rule> {
        let advice = self.definition().advice.iter();
        advice.flat_map(|it| it.rules).copied()
    }

    /// The format's `project/` rules, which [`rules`](Self::rules) leaves out.
    pub fn project_rules(self) -> impl Iterator<Item = &'static Rule> {
        let project = self.definition().project.iter();
        project.flat_map(|it| it.rules).copied()
    }

    /// The format's rules that are not in its tables: those on projects, and the advice.
    pub(crate) fn further_rules(self) -> impl Iterator<Item = &'static Rule> {
        self.project_rules().chain(self.advice_rules())
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let formats = Self::ALL.iter().copied();
        let found = formats.clone().find(|format| format.name() == name);
        found.ok_or_else(|| UnknownName::new("format", name, formats.map(Self::name)))
    }
}
