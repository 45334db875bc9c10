//! A parsed manifest, and the steps from it to a report, facts or the normal form.

use serde_json::{Value as Json, json};

use super::{Decoded, Error, Options, Report, comments, compiled, detect, xml, yaml};
use crate::diagnostic::{Change, Findings, Message, Suppressions, alternatives};
use crate::facts::Facts;
use crate::formats::{Edition, Tables};
use crate::schema::project::ProjectInfo;
use crate::schema::{Grammar, References};
use crate::syntax;
use crate::syntax::decode::{Source, Syntax};

/// A parsed manifest.
#[derive(Clone, Debug)]
pub enum Tree<'a> {
    Xml(syntax::xml::Document<'a>),
    Yaml(Vec<syntax::yaml::Document<'a>>),
}

#[cfg(any(test, feature = "cli", feature = "fuzzing"))]
impl Tree<'_> {
    /// Whether the two have the same content, whatever their spans.
    pub fn is_equivalent(&self, other: &Tree) -> bool {
        match (self, other) {
            (Tree::Xml(one), Tree::Xml(other)) => one.is_equivalent(other),
            (Tree::Yaml(one), Tree::Yaml(other)) => syntax::yaml::are_equivalent(one, other),
            _ => false,
        }
    }
}

/// A manifest that has been decoded, parsed and identified, as far as that is possible.
pub struct Reading<'a> {
    pub decoded: &'a Decoded<'a>,
    pub tree: Option<Tree<'a>>,
    pub edition: Option<Edition>,
    pub findings: Findings,
    /// Set by `check`.
    pub project: Option<ProjectInfo>,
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
    /// Reads a manifest on its own, and passes it to `then`. Keep a [`Decoded`] to hold it longer.
    pub fn of<T>(bytes: &[u8], options: &Options, then: impl FnOnce(Reading) -> T) -> T {
        then(Decoded::alone(bytes, options).read())
    }

    /// Adds the findings of the format's rules to those on syntax.
    pub fn check(mut self) -> Result<Self, Error> {
        self.suppress()?;
        let Decoded {
            source,
            bytes,
            options,
            ..
        } = self.decoded;
        let (Some(edition), Some(tree)) = (self.edition, &self.tree) else {
            let is_malformed = self.findings.errors > 0;
            return if is_malformed {
                Ok(self)
            } else {
                Err(Error::UnknownFormat)
            };
        };
        check_encoding(edition, source, &mut self.findings);
        match (edition.tables(), tree) {
            (Tables::Xml(schema), Tree::Xml(document)) => {
                let (definition, findings) = (edition.format().definition(), &mut self.findings);
                self.project =
                    xml::check_whole(definition, schema, document, self.decoded, findings);
            }
            (Tables::Yaml(schema), Tree::Yaml(documents)) => {
                let companion = self.decoded.companion()?;
                yaml::check(
                    schema,
                    &self.decoded.source.text,
                    documents,
                    bytes.len(),
                    options,
                    companion,
                    &mut self.findings,
                );
            }
            _ => return Err(Error::UnknownFormat),
        }
        Ok(self)
    }

    /// Turns the rules off where the manifest asks for that. A compiled one has lost such markup.
    fn suppress(&mut self) -> Result<(), Error> {
        let decoded = self.decoded;
        let (Some(edition), Some(tree), None) = (self.edition, &self.tree, &decoded.compiled)
        else {
            return Ok(());
        };
        let mut found = Vec::new();
        if decoded.options.comments {
            found = comments::suppressions(&decoded.source.text, tree)?;
        }
        if let (Tables::Xml(schema), Tree::Xml(document)) = (edition.tables(), tree)
            && let Some(linter) = schema.linter
        {
            let root = schema.view(&document.root, None);
            found.extend((linter.suppressions)(document, root));
        }
        if found.is_empty() {
            return Ok(());
        }
        if self.findings.kept.is_empty() {
            self.findings.suppressions = Suppressions::new(found);
        } else {
            // Parse again with the suppressions: past the limit on findings, the first parse kept
            // only counts.
            self.tree = None;
            *self = decoded.parse(Suppressions::new(found));
        }
        Ok(())
    }

    /// The values that can be read, whether the manifest is valid or not.
    pub fn facts(&self) -> Facts {
        self.facts_with(References::Resolved)
    }

    pub fn facts_with(&self, references: References) -> Facts {
        let compiled = self.decoded.compiled.as_ref();
        let resolved = compiled.and_then(|it| it.decompile(references, &mut Findings::default()));
        let resolved = resolved.map(Tree::Xml);
        let (Some(edition), Some(tree)) = (self.edition, resolved.as_ref().or(self.tree.as_ref()))
        else {
            return Facts::default();
        };
        let facts = match (
            &edition.format().definition().grammar,
            edition.tables(),
            tree,
        ) {
            (Grammar::Xml { facts, .. }, Tables::Xml(schema), Tree::Xml(document)) => {
                facts(schema.view(&document.root, None))
            }
            (Grammar::Yaml { facts, .. }, Tables::Yaml(schema), Tree::Yaml(documents)) => {
                facts(schema, documents)
            }
            _ => Facts::default(),
        };
        facts.sorted()
    }

    /// The normal form. Call `check` first.
    pub fn into_normal_form(self) -> Result<Json, Error> {
        let (Some(edition), Some(tree), 0) = (self.edition, &self.tree, self.findings.errors)
        else {
            return Err(Error::Invalid(self.into_report()));
        };
        let keys = match (edition.tables(), tree) {
            (Tables::Xml(schema), Tree::Xml(document)) => xml::normal_form(schema, document),
            (Tables::Yaml(schema), Tree::Yaml(documents)) => yaml::normal_form(schema, documents),
            _ => return Err(Error::UnknownFormat),
        };
        let mut normal = json!({
            "version": 1,
            "format": edition.format().name(),
            "edition": edition.name(),
        });
        keys.into_iter()
            .for_each(|(key, value)| normal[key] = value);
        Ok(normal)
    }

    /// The text in canonical layout. Do not call `check` first: only a syntax error should prevent
    /// it.
    pub fn into_text(self) -> Result<Vec<u8>, Error> {
        let is_sound = self.findings.errors == 0 || self.decoded.compiled.is_some();
        match (&self.tree, is_sound) {
            (Some(Tree::Xml(document)), true) => Ok(syntax::xml::write(
                document,
                &syntax::xml::Style::canonical(),
            )),
            (Some(Tree::Yaml(documents)), true) => {
                Ok(syntax::yaml::reformat(&self.decoded.source.text, documents).into_bytes())
            }
            _ => Err(Error::Invalid(self.into_report())),
        }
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

    /// Whether the file has findings, and plainly belongs to another tool or to a build.
    pub fn belongs_elsewhere(&self) -> bool {
        let source = &self.decoded.source;
        let is_foreign = |edition| {
            detect::belongs_elsewhere(edition, source, self.tree.as_ref())
                || detect::is_build_output(edition, self.decoded.surroundings)
        };
        !self.findings.kept.is_empty() && self.edition.is_some_and(is_foreign)
    }

    pub fn into_report(mut self) -> Report {
        let (source, belongs_elsewhere) = (&self.decoded.source, self.belongs_elsewhere());
        let printed = match (&self.decoded.compiled, &self.tree) {
            (Some(_), Some(Tree::Xml(document))) => {
                Some(compiled::locate(document, &mut self.findings))
            }
            _ => None,
        };
        // Free the tree before the report copies the text, to lower the peak memory.
        drop(self.tree);
        let report = Report::new(
            self.edition,
            self.findings,
            printed.as_deref().unwrap_or(&source.text),
            belongs_elsewhere,
        );
        Report {
            project: self.project.map(Box::new),
            ..report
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
            Message::new(format!("the file is in `{encoding}`; expected {allowed}"))
                .help("save it as UTF-8")
        });
    } else if let Some(alias) = source.alias().filter(|_| !encodings.takes_aliases) {
        findings.report(encodings.rule, span, || {
            Message::new(format!("the platform knows no encoding named `{alias}`"))
                .help(format!("declare `{encoding}`"))
                .fix([Change::edit(span, encoding)])
        });
    }
}
