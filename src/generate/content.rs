//! A manifest as a tree, on its way to being written.

use super::{File, Manifest, Recipe, compiled, syntax_mutations};
use crate::check::{Options, Tree};
use crate::diagnostic::{Findings, Rule};
use crate::formats::{Edition, Format, Tables};
use crate::rng::Rng;
use crate::syntax::axml::Layout;
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::{xml, yaml};

/// Tried in this order for a platform that reads only some encodings.
const ENCODINGS: [&str; 3] = ["WINDOWS-1252", "UTF-16", "ISO-8859-1"];

#[derive(Clone)]
pub struct Content<'a> {
    pub edition: Edition,
    pub file_name: String,
    pub tree: Tree<'a>,
    pub companion: Option<File>,
    /// A user's own manifest is written in the canonical style, so that its mutant is easy to read.
    pub keeps_style: bool,
}

impl<'a> Content<'a> {
    pub fn new(edition: Edition, tree: Tree<'a>) -> Self {
        Self {
            edition,
            file_name: edition.format().file_name().to_owned(),
            tree,
            companion: None,
            keeps_style: false,
        }
    }

    pub fn generate(edition: Edition, rng: &mut Rng) -> Self {
        match edition.tables() {
            Tables::Xml(schema) => Self::new(edition, Tree::Xml(super::xml::generate(schema, rng))),
            Tables::Yaml(schema) => super::yaml::generate(edition, schema, rng),
        }
    }

    pub fn of_user(edition: Edition, tree: Tree<'a>, options: &Options) -> Self {
        let mut content = Self::new(edition, tree);
        let is_real = |name: &String| edition.format().definition().is_file_name(name);
        content.file_name = options
            .file_name
            .clone()
            .filter(is_real)
            .unwrap_or(content.file_name);
        let companion = options.companion_name().zip(options.companion.clone());
        content.companion = companion.map(|(name, bytes)| File {
            name: name.to_owned(),
            bytes,
        });
        content.keeps_style = true;
        content
    }

    pub fn write(&self, rng: &mut Rng) -> Manifest {
        match self.to_compile() {
            Some(document) => self.compiled(
                document,
                self.style(|rng, _| Layout::random(rng), rng),
                None,
            ),
            None => self.with_bytes(self.bytes(None, rng), None),
        }
    }

    /// The tree, if the edition is a compiled one.
    fn to_compile(&self) -> Option<&xml::Document<'a>> {
        match &self.tree {
            Tree::Xml(document) if self.edition.is_compiled() => Some(document),
            _ => None,
        }
    }

    fn compiled(
        &self,
        document: &xml::Document,
        layout: Layout,
        broken_rule: Option<&'static Rule>,
    ) -> Manifest {
        let bytes = compiled::write(self.edition, document, &layout);
        Manifest {
            recipe: Some(Recipe::new(document, layout)),
            ..self.with_bytes(bytes, broken_rule)
        }
    }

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
            // A writer falls back to UTF-8 when a name or a comment has no place in the encoding.
            let written_in = decode(&bytes, Some(syntax), &mut Findings::default()).encoding;
            (written_in == encoding).then_some(bytes)
        })
    }

    /// Empty where the edition reads any.
    fn encodings(&self) -> &'static [&'static str] {
        let definition = self.edition.format().definition();
        definition
            .encodings_in(self.edition.name())
            .map_or(&[], |it| it.allowed)
    }

    fn style<S>(&self, random: fn(&mut Rng, &[&str]) -> S, rng: &mut Rng) -> S {
        match self.keeps_style {
            true => random(&mut Rng::new(&[]), self.encodings()),
            false => random(rng, self.encodings()),
        }
    }

    fn xml_style(&self, rng: &mut Rng) -> xml::Style {
        let style = self.style(xml::Style::random, rng);
        match self.edition.tables() {
            Tables::Xml(schema) if schema.avoids_cdata => style.without_cdata(),
            _ => style,
        }
    }

    fn bytes(&self, encoding: Option<&'static str>, rng: &mut Rng) -> Vec<u8> {
        match &self.tree {
            Tree::Xml(document) => {
                let style = self.xml_style(rng);
                xml::write(
                    document,
                    &encoding.into_iter().fold(style, xml::Style::with_encoding),
                )
            }
            Tree::Yaml(documents) => {
                let style = self.style(yaml::Style::random, rng);
                yaml::write(
                    documents,
                    &encoding.into_iter().fold(style, yaml::Style::with_encoding),
                )
            }
        }
    }

    fn with_bytes(&self, bytes: Vec<u8>, broken_rule: Option<&'static Rule>) -> Manifest {
        let name = self.file_name.clone();
        Manifest {
            edition: self.edition,
            file: File { name, bytes },
            companion: self.companion.clone(),
            broken_rule,
            recipe: None,
        }
    }
}

/// Whether the mutants of `rule` are too large to make unasked.
pub fn is_bulky(edition: Edition, rule: &'static Rule) -> bool {
    syntax_mutations::input::is_bulky(rule)
        || match edition.tables() {
            Tables::Xml(schema) => super::xml::is_bulky(edition, schema, rule),
            Tables::Yaml(schema) => super::yaml::is_bulky(schema, rule),
        }
}
