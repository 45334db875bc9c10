//! One conformance case, and how its bytes are produced.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::Value as Json;

use super::detection::Detected;
use crate::check::{Diagnostic, Options};
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::generate::{Expected, File, Recipe};
use crate::syntax::axml::Layout;

/// One manifest in one edition, with what an implementation should do with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The permanent id, such as `tizen/package-syntax/fail-slash`. It is the same in each edition.
    pub id: String,
    /// The edition, and with it the format, that the manifest is to be read in.
    pub edition: Edition,
    /// Whether an implementation must accept it, must reject it, or may do either.
    pub expected: Expected,
    /// False for a `fail` case that another implementation may accept, because the edition's source
    /// does not demand the refusal. True for every other case.
    pub binding: bool,
    /// The rule that the case is about. A generated valid manifest has none.
    pub rule: Option<&'static Rule>,
    /// One sentence on why the case exists.
    pub why: String,
    /// The name that the platform expects of the file, without a folder.
    pub file_name: String,
    /// The file that belongs in the same folder, such as the `info.yaml` of a Qt alias.
    pub companion: Option<File>,
    /// All that appmanifest reports, in order. `None` where only `rule` is known.
    pub diagnostics: Option<Vec<ExpectedDiagnostic>>,
    /// A part of the normal form. A map names only the keys that matter, and `null` says that a
    /// key is absent. A list is compared item by item, and `{}` holds a place in it.
    pub normal: Option<Json>,
    /// The facts that the case states: all of them if it is from an `index.json`, or else those
    /// that it is about. [`expected_facts`](Self::expected_facts) adds the others.
    pub facts: Option<Json>,
    pub(super) detected: Detected,
    /// A part of appmanifest's own report.
    pub(super) details: Option<Json>,
    pub(super) stored: Cow<'static, [u8]>,
    pub(super) fill: Option<Fill>,
    /// If set, `stored` is the source text, and is compiled with this layout.
    pub(super) layout: Option<Layout>,
    /// How many findings of `rule` there are, where their lines are not known.
    pub(super) findings: Option<usize>,
    pub(super) project: Option<super::project::ProjectFiles>,
    /// If set, `stored` is only the manifest, and this is the package around it.
    #[cfg(feature = "packages")]
    pub(super) wrapping: Option<super::package::Wrapping>,
}

/// One place where a case breaks a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExpectedDiagnostic {
    /// The rule that is broken.
    pub rule: &'static Rule,
    /// Counts from 1.
    pub line: usize,
}

/// The repeated text that replaces `@FILL@`, so that a case on a large limit stays small.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Fill {
    text: String,
    times: usize,
}

impl Case {
    /// A case for a generated manifest, which expects the verdict that it was generated for.
    #[cfg(any(test, feature = "cli", feature = "fuzzing"))]
    pub(crate) fn generated(id: String, manifest: crate::generate::Manifest) -> Self {
        let why = match manifest.broken_rule {
            Some(rule) => format!("It was made to break this rule: {}.", rule.summary()),
            None => "It was made to break no rule.".to_owned(),
        };
        let (expected, binding) = (manifest.expected(), manifest.binding());
        let (stored, layout) = match manifest.recipe {
            Some(Recipe { source, layout }) => (source, Some(layout)),
            None => (manifest.file.bytes, None),
        };
        Self {
            id,
            edition: manifest.edition,
            expected,
            binding,
            rule: manifest.broken_rule,
            why,
            file_name: manifest.file.name,
            companion: manifest.companion,
            diagnostics: None,
            normal: None,
            facts: None,
            detected: Detected::default(),
            details: None,
            stored: stored.into(),
            fill: None,
            layout,
            findings: None,
            project: None,
            #[cfg(feature = "packages")]
            wrapping: None,
        }
    }

    /// The manifest. It is not always UTF-8, and for a case on a limit it may run to megabytes.
    /// For a case that [is a package](Self::is_package), it is the whole package.
    pub fn bytes(&self) -> Cow<'_, [u8]> {
        #[cfg(feature = "packages")]
        if let Some(package) = self.package_bytes() {
            return package;
        }
        self.manifest_bytes()
    }

    /// Whether the file is a package, such as an APK, and not a loose manifest.
    pub fn is_package(&self) -> bool {
        #[cfg(feature = "packages")]
        if crate::formats::Format::of_package_name(&self.file_name).is_some() {
            return true;
        }
        false
    }

    /// Whether `fill` makes it far larger than any real manifest.
    #[cfg(feature = "cli")]
    pub(crate) fn is_bulky(&self) -> bool {
        const BULKY_BYTES: usize = 200_000;
        let growth = self.fill.as_ref().and_then(|it| it.growth(&self.stored));
        growth.is_some_and(|it| it > BULKY_BYTES)
    }

    pub(super) fn manifest_bytes(&self) -> Cow<'_, [u8]> {
        let compiled = self.recipe().and_then(|it| it.bytes(self.edition));
        compiled.map_or_else(|| self.written(), Cow::Owned)
    }

    /// The source text and layout of a compiled manifest, if they are known.
    pub(crate) fn recipe(&self) -> Option<Recipe> {
        let layout = self.layout.clone()?;
        Some(Recipe {
            source: self.written().into_owned(),
            layout,
        })
    }

    /// The manifest before any compiling or packaging, with `@FILL@` expanded.
    fn written(&self) -> Cow<'_, [u8]> {
        match &self.fill {
            Some(fill) => fill.expand(&self.stored).into(),
            None => Cow::Borrowed(&self.stored),
        }
    }

    /// The start of the manifest, decoded as far as possible. A compiled one is shown as text.
    #[cfg(feature = "cli")]
    pub(crate) fn start_of_text(&self, max_bytes: usize) -> String {
        let (mut bytes, syntax) = (self.written(), self.edition.syntax());
        let is_stored_package = self.is_package() && self.wrapping.is_none();
        if is_stored_package || (self.edition.is_compiled() && self.layout.is_none()) {
            bytes = crate::check::write(&self.bytes(), &self.options())
                .unwrap_or_default()
                .into();
        }
        let start = &bytes[..bytes.len().min(max_bytes)];
        let source = crate::syntax::decode::decode(start, Some(syntax), &mut Default::default());
        let choices = self.layout.iter().flat_map(|it| &it.0);
        let notes =
            choices.map(|it| format!("<!-- Layout `{it}`: {} -->\n", it.variation.description()));
        source.text.into_owned() + &String::from_iter(notes) + &self.package_notes()
    }

    /// Whether it is a case of an `advice/` rule, which other implementations need not follow.
    pub fn is_advice(&self) -> bool {
        self.rule.is_some_and(Rule::is_advice)
    }

    /// The options with which [`check`](crate::check()) reads it as it was meant.
    pub fn options(&self) -> Options {
        let mut options = Options::new()
            .edition(self.edition)
            .advice(self.is_advice());
        options.companion = self.companion.as_ref().map(|file| file.bytes.clone());
        options.file_name(&self.file_name)
    }
}

impl ExpectedDiagnostic {
    pub(super) fn of(found: &Diagnostic) -> Self {
        Self {
            rule: found.rule,
            line: found.start.line,
        }
    }
}

impl Fill {
    pub const MARK: &str = "@FILL@";

    /// The bytes that expanding adds to `stored`; `None` when it has no mark.
    pub fn growth(&self, stored: &[u8]) -> Option<usize> {
        let marks = memchr::memmem::find_iter(stored, Self::MARK).count();
        (marks > 0).then(|| (self.text.len().saturating_mul(self.times)).saturating_mul(marks))
    }

    fn expand(&self, stored: &[u8]) -> Vec<u8> {
        let filling = self.text.repeat(self.times);
        let (mut bytes, mut from) = (Vec::new(), 0);
        for mark in memchr::memmem::find_iter(stored, Self::MARK) {
            bytes.extend_from_slice(&stored[from..mark]);
            bytes.extend_from_slice(filling.as_bytes());
            from = mark + Self::MARK.len();
        }
        bytes.extend_from_slice(&stored[from..]);
        bytes
    }
}
