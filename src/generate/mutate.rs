//! Chooses how a rule is broken: in the compiled layout, the syntax, the encoding or the tree.

use super::content::Content;
use super::manifest::Manifest;
use super::{compiled, syntax_mutations};
use crate::check::Tree;
use crate::diagnostic::{Findings, Rule};
use crate::formats::{Edition, Format, Tables};
use crate::rng::Rng;
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::yaml;

/// Tried in this order for a platform that reads only some encodings.
const ENCODINGS: [&str; 3] = ["WINDOWS-1252", "UTF-16", "ISO-8859-1"];

impl Content<'_> {
    /// The manifest, changed so that it breaks `rule` and no other.
    pub fn break_rule(&self, rule: &'static Rule, rng: &mut Rng) -> Option<Manifest> {
        let definition = self.edition.format().definition();
        if let (None, Some(document)) = (Format::of_rule(rule), self.to_compile()) {
            return match compiled::break_layout(self.edition, document, rule, rng) {
                Some((document, layout)) => Some(self.compiled(&document, layout, Some(rule))),
                None => Some(self.with_bytes(
                    compiled::break_limit(self.edition, document, rule)?,
                    Some(rule),
                )),
            };
        }
        if Format::of_rule(rule).is_none() {
            return Some(self.with_bytes(self.break_syntax(rule, rng)?, Some(rule)));
        }
        if definition
            .encodings
            .as_ref()
            .is_some_and(|it| it.rule == rule)
        {
            return Some(self.with_bytes(self.in_refused_encoding(rng)?, Some(rule)));
        }
        let mutant = match (self.edition.tables(), &self.tree) {
            (Tables::Xml(schema), Tree::Xml(document)) => {
                let document = super::xml::mutate(self.edition, schema, document, rule, rng)?;
                Self {
                    tree: Tree::Xml(document),
                    file_name: self.file_name.clone(),
                    companion: None,
                    ..*self
                }
            }
            (Tables::Yaml(schema), _) => super::yaml::mutate(schema, self, rule, rng)?,
            (Tables::Xml(_), Tree::Yaml(_)) => return None,
        };
        Some(Manifest {
            broken_rule: Some(rule),
            ..mutant.write(rng)
        })
    }

    fn break_syntax(&self, rule: &'static Rule, rng: &mut Rng) -> Option<Vec<u8>> {
        match &self.tree {
            Tree::Xml(document) => {
                let style = self.xml_style(rng);
                syntax_mutations::xml::break_rule(rule, document, &style, rng)
                    .or_else(|| syntax_mutations::input::break_xml(rule, document, &style, rng))
            }
            Tree::Yaml(documents) => {
                let style = self.style(yaml::Style::random, rng);
                syntax_mutations::yaml::break_rule(rule, documents, &style, rng).or_else(|| {
                    let written = yaml::write(documents, &yaml::Style::canonical());
                    syntax_mutations::input::break_bytes(rule, written, Syntax::Yaml, rng)
                })
            }
        }
    }

    fn in_refused_encoding(&self, rng: &mut Rng) -> Option<Vec<u8>> {
        let syntax = self.edition.syntax();
        let mut refused = ENCODINGS
            .into_iter()
            .filter(|it| !self.encodings().contains(it));
        refused.find_map(|encoding| {
            let bytes = self.bytes(Some(encoding), rng);
            // A writer falls back to UTF-8 when a name or a comment cannot be written in the
            // encoding.
            let written_in = decode(&bytes, Some(syntax), &mut Findings::default()).encoding;
            (written_in == encoding).then_some(bytes)
        })
    }
}

/// Whether the mutants of `rule` are so large that they are only made on request.
pub fn is_bulky(edition: Edition, rule: &'static Rule) -> bool {
    syntax_mutations::input::is_bulky(rule)
        || match edition.tables() {
            Tables::Xml(schema) => super::xml::is_bulky(edition, schema, rule),
            Tables::Yaml(schema) => super::yaml::is_bulky(schema, rule),
        }
}
