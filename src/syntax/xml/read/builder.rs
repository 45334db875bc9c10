//! Builds the tree.

use std::mem;

use thin_vec::ThinVec;

use super::wording::tag;
use super::{Reader, Step};
use crate::diagnostic::{Message, Span};
use crate::syntax::limits::MAX_DEPTH;
use crate::syntax::rules::TOO_DEEP;
use crate::syntax::xml::chars::is_blank;
use crate::syntax::xml::rules::ROOT;
use crate::syntax::xml::{Attribute, Document, Element, Leaf, Name, Node, Text};

/// Up to this many items are copied off a stack. More would raise the peak memory.
const FEW_ITEMS: usize = 1024;

/// Collects on stacks, so that each list in the tree is allocated once and at its exact size.
pub struct Builder<'a> {
    /// The nodes that are in no closed element. An open element is followed by its children.
    nodes: ThinVec<Node<'a>>,
    /// The attributes of the start tag that is being read.
    pub attributes: ThinVec<Attribute<'a>>,
    open: Vec<Open>,
    /// White space in the open elements that may yet turn out to be mere indentation.
    gaps: Vec<Gap>,
    has_root: bool,
}

/// An element whose end tag is still to come.
struct Open {
    /// Its index in `nodes`.
    index: usize,
    scope_mark: usize,
    first_gap: usize,
    /// Whether the element's text has been moved from `gaps` to `nodes`.
    has_text: bool,
    has_elements: bool,
    is_damaged: bool,
}

/// White space in the source. Most of it is indentation, so it only becomes a node when needed.
struct Gap {
    span: Span,
    nodes_before: u32,
}

impl<'a> Builder<'a> {
    /// Each stack starts below 1 KiB, which allocators serve fastest.
    pub fn new() -> Self {
        Self {
            nodes: ThinVec::with_capacity(15),
            attributes: ThinVec::with_capacity(15),
            open: Vec::with_capacity(8),
            gaps: Vec::with_capacity(64),
            has_root: false,
        }
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn is_in_prolog(&self) -> bool {
        !self.has_root
    }

    /// The name of the innermost open element, if it is deeper than `floor`.
    #[inline]
    pub fn innermost(&self, floor: usize) -> Option<&Name<'a>> {
        let open = self.open[floor..].last()?;
        self.nodes[open.index].as_element().map(|it| &it.name)
    }

    /// Records that error recovery has lost some of the open element's text.
    pub fn damage(&mut self) {
        if let Some(open) = self.open.last_mut() {
            open.is_damaged = true;
        }
    }

    #[inline]
    pub fn take_attributes(&mut self) -> ThinVec<Attribute<'a>> {
        take_from(&mut self.attributes, 0)
    }
}

impl<'a> Reader<'a, '_> {
    /// Adds the element of a start tag. Unless it is empty, what follows goes inside it.
    #[inline]
    pub(super) fn add_element(&mut self, mut element: Element<'a>, is_empty: bool) -> Step {
        if self.builder.depth() == MAX_DEPTH {
            let message = || format!("elements are nested more than {MAX_DEPTH} deep");
            return Err(self.report_at(&TOO_DEEP, element.name.span, message));
        }
        match self.builder.open.last_mut() {
            Some(parent) => parent.has_elements = true,
            None if self.builder.has_root => self.second_root(&element.name),
            None => self.builder.has_root = true,
        }
        let scope_mark = self.scope.mark();
        self.resolve_names(&mut element)?;
        if is_empty {
            self.scope.restore(scope_mark);
        } else {
            self.builder.open.push(Open {
                index: self.builder.nodes.len(),
                scope_mark,
                first_gap: self.builder.gaps.len(),
                has_text: false,
                has_elements: false,
                is_damaged: false,
            });
        }
        self.builder.nodes.push(Node::Element(element));
        Ok(())
    }

    #[cold]
    fn second_root(&mut self, name: &Name) {
        // The first root may have been closed too early, and then lacks its children.
        self.is_sound = false;
        self.report_at(&ROOT, name.span, || {
            let second = tag("<", &name.qualified);
            Message::new(format!("{second} comes after the end of the root element"))
                .help("move it inside the root, or delete it")
        });
    }

    #[inline]
    pub(super) fn close_element(&mut self) -> Step {
        if self.builder.open.last().is_some_and(|it| !it.has_elements) {
            self.fill_gaps()?;
        }
        let Some(open) = self.builder.open.pop() else {
            return Ok(());
        };
        self.builder.gaps.truncate(open.first_gap);
        self.scope.restore(open.scope_mark);
        let children = take_from(&mut self.builder.nodes, open.index + 1);
        let Some(Node::Element(element)) = self.builder.nodes.last_mut() else {
            return Ok(());
        };
        element.children = children;

        // Text that came from references or CDATA may be mere indentation after all.
        if open.has_text && open.has_elements && element.texts().all(|it| is_blank(&it.text)) {
            self.nodes -= element.texts().count();
            element.children.retain(|it| it.as_text().is_none());
            element.children.shrink_to_fit();
        }
        if open.is_damaged {
            self.damaged.push(element.name.span);
            self.damaged.extend(element.texts().map(|it| it.span));
        }
        Ok(())
    }

    pub(super) fn add_leaf(&mut self, kind: Leaf, text: Text<'a>) -> Step {
        self.count_nodes(1, text.span)?;
        self.builder.nodes.push(Node::Leaf(kind, text));
        Ok(())
    }

    /// Adds white space between two pieces of markup.
    #[inline]
    pub(super) fn add_space(&mut self, space: &str) -> Step {
        match self.builder.open.last() {
            None => Ok(()),
            Some(open) if open.has_text || self.entity_depth > 0 => self.add_literal(space),
            Some(_) => {
                self.builder.gaps.push(Gap {
                    span: self.span(space),
                    nodes_before: self.builder.nodes.len() as u32,
                });
                Ok(())
            }
        }
    }

    /// Adds text to the open element, joined to any that it directly follows.
    pub(super) fn add_text(&mut self, text: Text<'a>) -> Step {
        if text.text.is_empty() {
            return Ok(());
        }
        self.fill_gaps()?;
        if let Some(Node::Leaf(Leaf::Text, earlier)) = self.builder.nodes.last_mut() {
            join(earlier, &text);
            return Ok(());
        }
        self.add_leaf(Leaf::Text, text)
    }

    /// Turns the gaps of the open element into text nodes, each in its place.
    #[inline]
    fn fill_gaps(&mut self) -> Step {
        let Some(open) = self.builder.open.last_mut() else {
            return Ok(());
        };
        open.has_text = true;
        if self.builder.gaps.len() == open.first_gap {
            return Ok(());
        }
        let gaps = self.builder.gaps.split_off(open.first_gap);
        self.insert_texts(&gaps)
    }

    #[cold]
    fn insert_texts(&mut self, gaps: &[Gap]) -> Step {
        // Gaps are next to each other where an empty or malformed piece of markup left no node.
        let runs = gaps.chunk_by(|one, next| one.nodes_before == next.nodes_before);
        let count = runs.clone().count();
        self.count_nodes(count, gaps[0].span)?;

        // In place and from the back, since the nodes may fill half of the memory allowed.
        let mut nodes = mem::take(&mut self.builder.nodes);
        let mut unmoved = nodes.len();
        nodes.resize(unmoved + count, Node::text(""));
        for (shift, run) in (0..count).rev().zip(runs.rev()) {
            let position = run[0].nodes_before as usize;
            for index in (position..unmoved).rev() {
                nodes.swap(index, index + shift + 1);
            }
            unmoved = position;
            let mut text = self.source_text(run[0].span);
            for gap in &run[1..] {
                join(&mut text, &self.source_text(gap.span));
            }
            nodes[position + shift] = Node::Leaf(Leaf::Text, text);
        }
        self.builder.nodes = nodes;
        Ok(())
    }

    pub(super) fn finish(&mut self) -> Option<Document<'a>> {
        let mut prolog = mem::take(&mut self.builder.nodes);
        let Some(root) = prolog.iter().position(|it| it.as_element().is_some()) else {
            if self.errors == 0 {
                let end = self.source.trim_ascii_end();
                let message = || "the document has no root element";
                self.report(&ROOT, &end[end.len()..], message);
            }
            return None;
        };
        let epilog = take_from(&mut prolog, root + 1);
        let root = mem::take(prolog.pop()?.as_element_mut()?);
        Some(Document {
            prolog,
            root,
            epilog,
        })
    }
}

/// Takes the items from `start` on. Of a large stack, only the smaller part is copied.
#[inline]
fn take_from<T>(stack: &mut ThinVec<T>, start: usize) -> ThinVec<T> {
    if stack.len() - start <= start.max(FEW_ITEMS) {
        return stack.split_off(start);
    }
    let kept = stack.drain(..start).collect();
    let mut taken = mem::replace(stack, kept);
    taken.shrink_to_fit();
    taken
}

fn join(earlier: &mut Text, later: &Text) {
    earlier.text = (mem::take(&mut earlier.text).into_owned() + &later.text).into();
    earlier.span.end = later.span.end;
}
