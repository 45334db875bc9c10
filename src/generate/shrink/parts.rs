//! The parts of an XML or YAML tree that shrinking works on, in the order of the file.

use std::ops::Range;

use thin_vec::ThinVec;

use crate::check::{Reading, Tree};
use crate::diagnostic::Span;
use crate::generate::Manifest;
use crate::syntax::{Str, xml, yaml};

/// Children, attributes, keys or items, whatever their type.
pub trait List {
    fn length(&self) -> usize;
    fn cut(&mut self, range: Range<usize>);
}

impl<T> List for Vec<T> {
    fn length(&self) -> usize {
        self.len()
    }

    fn cut(&mut self, range: Range<usize>) {
        self.drain(range);
    }
}

impl<T> List for ThinVec<T> {
    fn length(&self) -> usize {
        self.len()
    }

    fn cut(&mut self, range: Range<usize>) {
        self.drain(range);
    }
}

pub enum Part<'p, 'a> {
    List(&'p mut dyn List),
    /// A value, or the name of an element, an attribute or a key.
    Text(&'p mut Str<'a>),
    /// A name, with its span and its path, such as `parent/name` or `element/@name`.
    Name(Span, &'p dyn Fn() -> String),
}

type Visitor<'v, 'a> = &'v mut dyn FnMut(Part<'_, 'a>);

/// The elements, attributes and keys of a manifest, each with its offset in the decoded text.
pub fn names(manifest: &Manifest) -> Vec<(usize, String)> {
    let mut names = Vec::new();
    Reading::of(&manifest.file.bytes, &manifest.options(), |reading| {
        for mut tree in reading.tree.into_iter() {
            visit(&mut tree, &mut |part| {
                if let Part::Name(span, name) = part {
                    names.push((span.range().start, name()));
                }
            });
        }
    });
    names
}

pub fn visit<'a>(tree: &mut Tree<'a>, visitor: Visitor<'_, 'a>) {
    match tree {
        Tree::Xml(document) => {
            visitor(Part::List(&mut document.prolog));
            visitor(Part::List(&mut document.epilog));
            visit_element(&mut document.root, "", visitor);
        }
        Tree::Yaml(documents) => {
            visitor(Part::List(documents));
            documents
                .iter_mut()
                .for_each(|it| visit_node(&mut it.root, "", visitor));
        }
    }
}

fn visit_element<'a>(element: &mut xml::Element<'a>, parent: &str, visitor: Visitor<'_, 'a>) {
    let own = element.name.local().to_owned();
    visitor(Part::Name(element.name.span, &|| format!("{parent}/{own}")));
    visitor(Part::List(&mut element.children));
    visitor(Part::List(&mut element.attributes));
    visitor(Part::List(&mut element.bindings));
    visitor(Part::Text(&mut element.name.qualified));
    for binding in &mut element.bindings {
        visitor(Part::Text(&mut binding.namespace.text));
    }
    for xml::Attribute { name, value } in &mut element.attributes {
        visitor(Part::Name(name.span, &|| {
            format!("{own}/@{}", name.local())
        }));
        visitor(Part::Text(&mut name.qualified));
        visitor(Part::Text(&mut value.text));
    }
    for child in &mut element.children {
        match child {
            xml::Node::Element(child) => visit_element(child, &own, visitor),
            xml::Node::Leaf(xml::Leaf::Text, text) => {
                visitor(Part::Name(text.span, &|| format!("{parent}/{own}")));
                visitor(Part::Text(&mut text.text));
            }
            xml::Node::Leaf(_, text) => visitor(Part::Text(&mut text.text)),
        }
    }
}

fn visit_node<'a>(node: &mut yaml::Node<'a>, parent: &str, visitor: Visitor<'_, 'a>) {
    match &mut node.value {
        yaml::Value::Scalar(scalar) => visitor(Part::Text(&mut scalar.text)),
        yaml::Value::List(items) => {
            visitor(Part::List(items));
            items
                .iter_mut()
                .for_each(|item| visit_node(item, parent, visitor));
        }
        yaml::Value::Map(entries) => {
            visitor(Part::List(entries));
            for yaml::Entry { key, value } in entries {
                let own = key
                    .as_scalar()
                    .map(|it| it.text.to_string())
                    .unwrap_or_default();
                visitor(Part::Name(key.span, &|| format!("{parent}/{own}")));
                visit_node(key, parent, visitor);
                visit_node(value, &own, visitor);
            }
        }
    }
}
