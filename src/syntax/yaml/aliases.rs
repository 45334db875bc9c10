//! Gives each alias a copy of its anchor's value.
//!
//! A first walk finds the anchors and measures the copies. Only if they fit the limits does a
//! second walk make them.

use foldhash::{HashMap, HashSet};

use super::budget::{Budget, check_depth};
use super::{Node, Reading, Refusal, rules};
use crate::diagnostic::{Message, Span, quoted};
use crate::syntax::Str;
use crate::syntax::rules::TOO_MUCH_EXPANSION;

/// A longer name gets no suggestion, since comparing names takes quadratic time.
const MAX_SUGGESTED_BYTES: usize = 64;

pub fn expand(root: &mut Node, budget: &mut Budget) -> Reading<()> {
    let mut measurer = Measurer {
        budget,
        names: HashMap::default(),
        sizes: Vec::new(),
        targets: Vec::new(),
    };
    measurer.measure(root, 0)?;
    let targets = measurer.targets;
    if !targets.is_empty() {
        let mut copier = Copier {
            wanted: targets.iter().copied().collect(),
            targets: targets.into_iter(),
            originals: HashMap::default(),
            anchors: 0,
        };
        copier.fill(root);
    }
    Ok(())
}

/// What a copy of a node adds to a document.
#[derive(Clone, Copy)]
struct Size {
    nodes: usize,
    bytes: usize,
    depth: usize,
}

/// The first walk. Both walks number the anchors in the order in which they are written.
struct Measurer<'s> {
    budget: &'s mut Budget,
    /// The number of the latest anchor of each name.
    names: HashMap<&'s str, usize>,
    /// The size of each anchor's node, once that is complete.
    sizes: Vec<Option<Size>>,
    /// The anchor of each alias.
    targets: Vec<usize>,
}

impl<'s> Measurer<'s> {
    fn measure(&mut self, node: &'s Node, depth: usize) -> Reading<Size> {
        if let Some(name) = &node.marks.alias {
            return self.measure_alias(name, node.span, depth);
        }
        let number = self.sizes.len();
        if let Some(name) = &node.marks.anchor {
            self.names.insert(name, number);
            self.sizes.push(None);
        }
        let length = |name: &Option<Str>| name.as_deref().map_or(0, str::len);
        let scalar = node.as_scalar();
        let mut size = Size {
            nodes: 1,
            bytes: scalar.map_or(0, |it| it.text.len()).max(1) + length(&node.marks.tag),
            depth: usize::from(scalar.is_none()),
        };
        for child in node.children() {
            let inner = self.measure(child, depth + 1)?;
            size.nodes += inner.nodes;
            size.bytes += inner.bytes + length(&child.marks.anchor) + length(&child.marks.alias);
            size.depth = size.depth.max(inner.depth + 1);
        }
        if node.marks.anchor.is_some() {
            self.sizes[number] = Some(size);
        }
        Ok(size)
    }

    fn measure_alias(&mut self, name: &str, span: Span, depth: usize) -> Reading<Size> {
        let alias = || quoted(&format!("*{name}"));
        let Some(&number) = self.names.get(name) else {
            let message = format!(
                "the alias {} names no earlier anchor of its document",
                alias()
            );
            let names = self.names.keys().copied();
            let mut names = Vec::from_iter(names.filter(|it| it.len() <= MAX_SUGGESTED_BYTES));
            names.sort_unstable();
            let message = Message::new(message).help(super::mistakes::USE_QUOTES);
            return Err(Refusal::new(
                &rules::UNKNOWN_ALIAS,
                span,
                message.suggest(name, names),
            ));
        };
        let Some(size) = self.sizes[number] else {
            let message = format!(
                "the alias {} is inside its own anchor, and never ends",
                alias()
            );
            return Err(Refusal::new(&TOO_MUCH_EXPANSION, span, message));
        };
        self.budget.add_expansion(size.bytes, span)?;
        // The alias itself is counted already.
        self.budget.add_nodes(size.nodes - 1, span)?;
        check_depth(depth + size.depth, span)?;
        self.targets.push(number);
        Ok(size)
    }
}

struct Copier<'a> {
    wanted: HashSet<usize>,
    targets: std::vec::IntoIter<usize>,
    originals: HashMap<usize, Node<'a>>,
    /// How many anchors the walk has passed.
    anchors: usize,
}

impl<'a> Copier<'a> {
    fn fill(&mut self, node: &mut Node<'a>) {
        if node.marks.alias.is_some() {
            if let Some(original) = self.targets.next().and_then(|it| self.originals.get(&it)) {
                node.value = original.value.clone();
                node.marks.tag = original.marks.tag.clone();
                set_spans(node, node.span);
            }
            return;
        }
        let number = self.anchors;
        self.anchors += usize::from(node.marks.anchor.is_some());
        node.children_mut().for_each(|child| self.fill(child));
        if node.marks.anchor.is_some() && self.wanted.contains(&number) {
            self.originals.insert(number, node.clone());
        }
    }
}

fn set_spans(node: &mut Node, span: Span) {
    node.span = span;
    node.children_mut().for_each(|child| set_spans(child, span));
}
