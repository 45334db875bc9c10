//! The first steps of checking: decoding, parsing and detecting the edition.

use std::io::ErrorKind;

use super::compiled::Compiled;
use super::{Error, Options, Reading, Tree, detect};
use crate::diagnostic::{Change, Findings, Span, Suppressions};
use crate::formats::{Edition, Tables};
use crate::schema::References;
use crate::surroundings::{Sibling, Surroundings};
use crate::syntax::decode::{Source, decode};
use crate::syntax::limits::MAX_BYTES;
use crate::syntax::rules::BINARY;
use crate::syntax::xml::{rules::UNDECLARED_PREFIX, split_name};

/// A manifest's bytes, decoded. The tree borrows from this, so it must outlive its readings.
pub struct Decoded<'a> {
    /// The text is empty for a compiled manifest.
    pub source: Source<'a>,
    pub compiled: Option<Compiled<'a>>,
    pub bytes: &'a [u8],
    pub options: &'a Options,
    pub surroundings: Surroundings<'a>,
    findings: Findings,
}

impl<'a> Decoded<'a> {
    /// A manifest with no surrounding files, other than the companion in its options.
    pub fn alone(bytes: &'a [u8], options: &'a Options) -> Self {
        Self::new(bytes, options, Surroundings::new(options, ""))
    }

    pub fn new(bytes: &'a [u8], options: &'a Options, surroundings: Surroundings<'a>) -> Self {
        let mut findings = Findings::default();
        let syntax = options.expected_format().map(|it| it.definition().syntax());
        let (source, compiled) = match detect::compiled(bytes, options) {
            Ok(None) => (decode(bytes, syntax, &mut findings), None),
            Ok(Some(edition)) => (
                Source::unreadable(None),
                Compiled::read(bytes, edition, surroundings, &mut findings),
            ),
            Err(message) => {
                findings.report(&BINARY, Span::default(), || message);
                (Source::unreadable(syntax), None)
            }
        };
        Self {
            source,
            compiled,
            bytes,
            options,
            surroundings,
            findings,
        }
    }

    /// Parses the manifest, and detects its format and edition.
    pub fn read(&self) -> Reading<'_> {
        match &self.compiled {
            Some(compiled) => self.decompile(compiled),
            None => self.parse(Suppressions::default()),
        }
    }

    fn decompile<'d>(&'d self, compiled: &'d Compiled) -> Reading<'d> {
        let mut findings = self.findings.clone();
        let mut tree = None;
        // What is left of a damaged file still has facts, but any further finding would be a guess.
        if findings.errors == 0 {
            findings.ignore(&self.options.ignored);
            tree = compiled.decompile(References::Named, &mut findings);
        }
        Reading {
            project: None,
            decoded: self,
            tree: tree.map(Tree::Xml),
            edition: Some(compiled.edition),
            findings,
        }
    }

    pub(super) fn parse(&self, suppressions: Suppressions) -> Reading<'_> {
        let mut findings = self.findings.clone();
        findings.suppressions = suppressions;
        let tree = Tree::read(&self.source, &mut findings);
        // A file that nobody could check must not pass because its one finding is ignored.
        if tree.is_some() {
            findings.ignore(&self.options.ignored);
        }
        let edition = detect::edition(self.options, &self.source, tree.as_ref());
        findings.edition = edition.map_or("", Edition::name);
        if let (Some(edition), None) = (edition, &tree) {
            name_namespaces(edition, &self.source.text, &mut findings);
        }
        Reading {
            project: None,
            decoded: self,
            tree,
            edition,
            findings,
        }
    }

    /// The file in the same folder that this one is checked against, if it has one.
    pub fn companion(&self) -> Result<Option<Sibling<'a>>, Error> {
        let Some(name) = self.options.companion_name() else {
            return Ok(None);
        };
        match self.surroundings.sibling(name, MAX_BYTES) {
            // That is an error in the other file, which is checked on its own.
            Err(error) if error.kind() == ErrorKind::FileTooLarge => Ok(None),
            read => read.map_err(|error| Error::Unreadable {
                path: name.to_owned(),
                cause: error.to_string(),
            }),
        }
    }
}

/// Adds the namespace to findings on undeclared prefixes. The XML reader knows no format, so it
/// cannot.
fn name_namespaces(edition: Edition, text: &str, findings: &mut Findings) {
    let Tables::Xml(schema) = edition.tables() else {
        return;
    };
    let kept = findings.kept.iter_mut();
    for finding in kept.filter(|it| it.rule == &UNDECLARED_PREFIX) {
        let (prefix, _) = split_name(text.get(finding.span.range()).unwrap_or_default());
        if let Some(known) = schema.prefixes.iter().find(|it| it.prefix == prefix) {
            let declaration = format!("xmlns:{prefix}=\"{}\"", known.namespace);
            finding.message.help = Some(format!("add `{declaration}` to the root element"));
            finding.message.fix = vec![Change::Declaration(known.as_ref().into())];
        }
    }
}
