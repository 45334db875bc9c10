use super::{Error, Options, Report, detect, xml, yaml};
use crate::diagnostic::{Fault, Findings, Span, alternatives};
use crate::formats::{Edition, Tables};
use crate::syntax::decode::{Source, Syntax, decode};
use crate::syntax::xml::{rules::UNDECLARED_PREFIX, split_name};
use crate::syntax::{self, rules::BINARY};

/// A parsed manifest.
#[derive(Clone, Debug, PartialEq)]
pub enum Tree<'a> {
    Xml(syntax::xml::Document<'a>),
    Yaml(Vec<syntax::yaml::Document<'a>>),
}

/// A manifest that has been decoded, parsed and identified, as far as that is possible.
pub struct Reading<'a> {
    pub source: &'a Source<'a>,
    /// The size of the file in bytes.
    pub size: usize,
    pub tree: Option<Tree<'a>>,
    pub edition: Option<Edition>,
    pub findings: Findings,
}

impl<'a> Tree<'a> {
    pub fn read(source: &'a Source, findings: &mut Findings) -> Option<Self> {
        match source.syntax {
            _ if !source.readable => None,
            Syntax::Xml => syntax::xml::read(&source.text, findings).map(Self::Xml),
            Syntax::Yaml => syntax::yaml::read(&source.text, findings).map(Self::Yaml),
        }
    }
}

impl Reading<'_> {
    /// Hands the reading to `then`, because it borrows the decoded text.
    pub fn of<T>(bytes: &[u8], options: &Options, then: impl FnOnce(Reading) -> T) -> T {
        let mut findings = Findings {
            ignored: options.ignored.clone(),
            ..Findings::default()
        };
        let syntax = options.expected_format().map(|it| it.definition().syntax());
        let source = match detect::compiled_form(bytes) {
            None => decode(bytes, syntax, &mut findings),
            Some(fault) => {
                findings.report(&BINARY, Span::default(), || fault);
                Source::unreadable(syntax)
            }
        };
        let tree = Tree::read(&source, &mut findings);
        if tree.is_none() && !options.ignored.is_empty() {
            // A file that nobody could check must not pass because its one finding is ignored.
            let mut options = options.clone();
            options.ignored.clear();
            return Self::of(bytes, &options, then);
        }
        let edition = detect::edition(options, &source, tree.as_ref());
        findings.edition = edition.map_or("", Edition::name);
        if let (Some(edition), None) = (edition, &tree) {
            name_namespaces(edition, &source.text, &mut findings);
        }
        then(Reading {
            source: &source,
            size: bytes.len(),
            tree,
            edition,
            findings,
        })
    }

    /// Adds the findings of the format's rules to those on syntax.
    pub fn check(&mut self, options: &Options) -> Result<(), Error> {
        let (Some(edition), Some(tree)) = (self.edition, &self.tree) else {
            let is_malformed = self.findings.errors > 0;
            return is_malformed.then_some(()).ok_or(Error::UnknownFormat);
        };
        check_encoding(edition, self.source, &mut self.findings);
        match (edition.tables(), tree) {
            (Tables::Xml(schema), Tree::Xml(document)) => {
                xml::check(schema, document, options.target_sdk, &mut self.findings);
            }
            (Tables::Yaml(schema), Tree::Yaml(documents)) => {
                yaml::check(schema, documents, self.size, options, &mut self.findings);
            }
            _ => return Err(Error::UnknownFormat),
        }
        Ok(())
    }

    /// Those of `Tables::terms` that occur in the manifest.
    #[cfg(test)]
    pub fn terms(&self) -> std::collections::BTreeSet<String> {
        match (self.edition.map(Edition::tables), &self.tree) {
            (Some(Tables::Xml(schema)), Some(Tree::Xml(document))) => schema.terms_in(document),
            (Some(Tables::Yaml(schema)), Some(Tree::Yaml(documents))) => schema.terms_in(documents),
            _ => Default::default(),
        }
    }

    pub fn into_report(self) -> Report {
        let is_foreign =
            |edition| detect::belongs_elsewhere(edition, self.source, self.tree.as_ref());
        let has_findings = !self.findings.kept.is_empty();
        let belongs_elsewhere = has_findings && self.edition.is_some_and(is_foreign);
        // Before the report copies the text, for the sake of the peak of memory.
        drop(self.tree);
        Report::new(
            self.edition,
            self.findings,
            &self.source.text,
            belongs_elsewhere,
        )
    }
}

/// The XML reader knows no format, so it cannot say what an undeclared prefix should stand for.
fn name_namespaces(edition: Edition, text: &str, findings: &mut Findings) {
    let Tables::Xml(schema) = edition.tables() else {
        return;
    };
    let kept = findings.kept.iter_mut();
    for finding in kept.filter(|it| it.rule == &UNDECLARED_PREFIX) {
        let (prefix, _) = split_name(text.get(finding.span.range()).unwrap_or_default());
        if let Some(known) = schema.prefixes.iter().find(|it| it.prefix == prefix) {
            let declaration = format!("xmlns:{prefix}=\"{}\"", known.namespace);
            finding.fault.help = Some(format!("add `{declaration}` to the root element"));
        }
    }
}

fn check_encoding(edition: Edition, source: &Source, findings: &mut Findings) {
    let Some(encodings) = edition.format().definition().encodings_in(edition.name()) else {
        return;
    };
    let (encoding, span) = (source.encoding, source.label.unwrap_or_default());
    if !encodings.allowed.contains(&encoding) {
        findings.report(encodings.rule, span, || {
            let allowed = alternatives(encodings.allowed.iter().copied());
            Fault::new(format!("the file is in `{encoding}`; expected {allowed}"))
                .help("save it as UTF-8")
        });
    } else if let Some(alias) = source.alias().filter(|_| !encodings.takes_aliases) {
        findings.report(encodings.rule, span, || {
            Fault::new(format!("the platform knows no encoding named `{alias}`"))
                .help(format!("declare `{encoding}`"))
        });
    }
}
