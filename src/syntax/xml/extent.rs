//! How far each element reaches in the text. The tree keeps only the spans of names and values.

use super::{Document, Element, Leaf, Node, Text};
use crate::diagnostic::Span;

/// An element with the span that holds it and its descendants.
#[derive(Clone, Copy)]
pub struct Extent<'t> {
    pub element: &'t Element<'t>,
    /// From the element's name to the next node outside it. The root has the whole file.
    pub span: Span,
    /// The nodes between the element and its previous sibling element.
    before: &'t [Node<'t>],
}

impl<'t> Extent<'t> {
    pub fn of_root(document: &'t Document<'t>) -> Self {
        Self {
            element: &document.root,
            span: Span::new(0, u32::MAX as usize),
            before: &document.prolog,
        }
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let nodes = &self.element.children;
        let mut first = 0;
        nodes.iter().enumerate().filter_map(move |(index, node)| {
            let element = node.as_element()?;
            let before = &nodes[first..index];
            first = index + 1;
            let mut span = element.name.span;
            // All the nodes from one entity have the span of its reference.
            span.end = span.end.max(nodes.get(first).map_or(self.span.end, start));
            Some(Self {
                element,
                span,
                before,
            })
        })
    }

    /// The comments between this element and its previous sibling element.
    pub fn comments(self) -> impl Iterator<Item = &'t Text<'t>> {
        comments(self.before)
    }

    /// The comments inside this element after its last child element.
    pub fn final_comments(self) -> impl Iterator<Item = &'t Text<'t>> {
        let mut runs = self.element.children.rsplit(|it| it.as_element().is_some());
        comments(runs.next().unwrap_or_default())
    }
}

fn start(node: &Node) -> u32 {
    match node {
        Node::Element(element) => element.name.span.start,
        Node::Leaf(_, text) => text.span.start,
    }
}

pub fn comments<'t>(nodes: &'t [Node<'t>]) -> impl Iterator<Item = &'t Text<'t>> {
    nodes.iter().filter_map(|node| match node {
        Node::Leaf(Leaf::Comment, text) => Some(text),
        _ => None,
    })
}
