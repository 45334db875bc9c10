//! A generated or mutated manifest as a tree, before it is written.

use super::compiled::{self, Recipe};
use super::manifest::{File, Manifest};
use crate::check::{Options, Tree};
use crate::diagnostic::Rule;
use crate::formats::{Edition, Tables};
use crate::rng::Rng;
use crate::syntax::axml::Layout;
use crate::syntax::{xml, yaml};

#[derive(Clone)]
pub struct Content<'a> {
    pub edition: Edition,
    pub file_name: String,
    pub tree: Tree<'a>,
    pub companion: Option<File>,
    /// Whether this is a user's own manifest. That is written in the canonical style, so that its
    /// mutant is easy to read, and is never swapped for another kind.
    pub is_from_user: bool,
}

impl<'a> Content<'a> {
    pub fn new(edition: Edition, tree: Tree<'a>) -> Self {
        Self {
            edition,
            file_name: edition.format().file_name().to_owned(),
            tree,
            companion: None,
            is_from_user: false,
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
        content.is_from_user = true;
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
    pub fn to_compile(&self) -> Option<&xml::Document<'a>> {
        match &self.tree {
            Tree::Xml(document) if self.edition.is_compiled() => Some(document),
            _ => None,
        }
    }

    pub fn compiled(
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

    /// The encodings that the edition reads. Empty if it reads any.
    pub fn encodings(&self) -> &'static [&'static str] {
        let definition = self.edition.format().definition();
        definition
            .encodings_in(self.edition.name())
            .map_or(&[], |it| it.allowed)
    }

    pub fn style<S>(&self, random: fn(&mut Rng, &[&str]) -> S, rng: &mut Rng) -> S {
        if self.is_from_user {
            random(&mut Rng::new(&[]), self.encodings())
        } else {
            random(rng, self.encodings())
        }
    }

    pub fn xml_style(&self, rng: &mut Rng) -> xml::Style {
        let style = self.style(xml::Style::random, rng);
        match self.edition.tables() {
            Tables::Xml(schema) if schema.avoids_cdata => style.without_cdata(),
            _ => style,
        }
    }

    pub fn bytes(&self, encoding: Option<&'static str>, rng: &mut Rng) -> Vec<u8> {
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

    pub fn with_bytes(&self, bytes: Vec<u8>, broken_rule: Option<&'static Rule>) -> Manifest {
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
