//! Rules, their levels, and the macro that declares them.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The wildcard for all editions, in the level lists of a rule that no format owns.
pub const EVERY_EDITION: &str = "*";

/// How serious it is to break a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// The file is valid but suspect.
    Warning,
    /// The file is invalid.
    Error,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// One statement about a format that a file can break.
#[derive(Debug)]
pub struct Rule {
    pub(crate) id: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) source: &'static str,
    pub(crate) fix: Option<&'static str>,
    pub(crate) doc_comment: &'static str,
    pub(crate) error_in: &'static [&'static str],
    pub(crate) warning_in: &'static [&'static str],
    pub(crate) not_binding_in: &'static [&'static str],
}

impl Rule {
    /// The permanent id, such as `tizen/package-syntax`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// The part of the id before the slash.
    pub(crate) fn family(&self) -> &'static str {
        self.id.split('/').next().unwrap_or_default()
    }

    /// Whether it is a rule on bytes, XML or YAML, and not one of a format.
    pub(crate) fn is_on_syntax(&self) -> bool {
        matches!(self.family(), "input" | "xml" | "yaml")
    }

    /// Whether it is an `advice/` rule, which applies only where advice is asked for.
    pub fn is_advice(&self) -> bool {
        self.family() == "advice"
    }

    /// The rule in one line.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Where the vendor or the platform states the rule.
    pub fn source(&self) -> &'static str {
        self.source
    }

    /// What [`fix`](crate::fix()) does for the rule, as in "corrects the letter case". `None` if it
    /// never fixes it.
    pub fn fix(&self) -> Option<&'static str> {
        self.fix
    }

    /// What the rule asks and why, as Markdown.
    pub fn explanation(&self) -> String {
        let lines = self.doc_comment.lines();
        let lines = lines.map(|line| line.strip_prefix(' ').unwrap_or(line));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// The level in the named edition of the rule's format, or `None` where it does not apply.
    pub fn level(&self, edition: &str) -> Option<Level> {
        if is_listed(edition, self.error_in) {
            Some(Level::Error)
        } else {
            is_listed(edition, self.warning_in).then_some(Level::Warning)
        }
    }

    /// False where the rule is an error, but the named edition's source does not demand that every
    /// file which breaks it be refused. Another implementation may then accept such a file.
    pub fn binding(&self, edition: &str) -> bool {
        !is_listed(edition, self.not_binding_in)
    }
}

fn is_listed(edition: &str, names: &[&str]) -> bool {
    names.contains(&edition) || names.contains(&EVERY_EDITION)
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Rule {}

/// Declares rules as statics, and lists them in `ALL`. The doc comment is the explanation.
/// `not_binding` names the editions in which one of the rule's `fail` cases is not binding.
/// `fix` says what `--fix` does, and lets the changes that its findings propose be made.
macro_rules! rules {
    ($(
        $(#[doc = $doc:literal])+
        $name:ident {
            id: $id:literal,
            summary: $summary:literal,
            $(fix: $fix:literal,)?
            source: $source:expr,
            $(error: $error:expr,)?
            $(warning: $warning:expr,)?
            $(not_binding: $not_binding:expr,)?
        }
    )+) => {
        $(pub static $name: $crate::diagnostic::Rule = $crate::diagnostic::Rule {
            id: $id,
            summary: $summary,
            source: $source,
            fix: $crate::diagnostic::rules!(@fix $($fix)?),
            doc_comment: concat!($($doc, "\n"),+),
            error_in: $crate::diagnostic::rules!(@editions $($error)?),
            warning_in: $crate::diagnostic::rules!(@editions $($warning)?),
            not_binding_in: $crate::diagnostic::rules!(@editions $($not_binding)?),
        };)+

        pub static ALL: &[&$crate::diagnostic::Rule] = &[$(&$name),+];
    };
    (@fix) => { None };
    (@fix $fix:literal) => { Some($fix) };
    (@editions) => { &[] };
    (@editions $editions:expr) => { $editions };
}

pub(crate) use rules;
