//! The settings that can differ from one file to the next.

use crate::check::Options;
use crate::diagnostic::Rule;
use crate::formats::Format;

/// One layer: the top of `appmanifest.toml`, one of its overrides, or the command line.
#[derive(Clone, Default)]
pub struct Settings {
    pub format: Option<Format>,
    /// One that `format` has, if both are given.
    pub edition: Option<&'static str>,
    pub target_sdk: Option<u32>,
    pub project: Option<bool>,
    pub advice: Option<bool>,
    pub strict: Option<bool>,
    pub comments: Option<bool>,
    pub ignore: Vec<&'static Rule>,
}

impl Settings {
    /// These settings overridden by `upper`. Lists are concatenated.
    pub fn with(&self, upper: &Self) -> Self {
        let mut format = upper.format.or(self.format);
        let mut edition = upper.edition.or(self.edition);
        if let (Some(chosen), Some(name)) = (format, edition)
            && chosen.edition(name).is_err()
        {
            (format, edition) = (upper.format, upper.edition);
        }
        Self {
            format,
            edition,
            target_sdk: upper.target_sdk.or(self.target_sdk),
            project: upper.project.or(self.project),
            advice: upper.advice.or(self.advice),
            strict: upper.strict.or(self.strict),
            comments: upper.comments.or(self.comments),
            ignore: [&self.ignore[..], &upper.ignore].concat(),
        }
    }

    /// A switch that no layer has set is off.
    pub fn into_options(self) -> Options {
        let both = self.format.zip(self.edition);
        Options {
            format: self.format,
            edition: both.and_then(|(format, name)| format.edition(name).ok()),
            edition_name: self.edition.filter(|_| self.format.is_none()),
            target_sdk: self.target_sdk,
            advice: self.advice == Some(true),
            comments: self.comments == Some(true),
            ignored: self.ignore,
            ..Options::new()
        }
    }
}
