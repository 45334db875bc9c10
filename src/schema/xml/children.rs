//! The children of an element that have certain names.
//!
//! Dozens of cross-field rules go through the same children, so this is the hottest loop of a
//! check.

use std::slice;

use super::{ElementDecl, View};
use crate::syntax::xml::{Element, Node, has_local, same};

#[derive(Clone)]
pub struct Children<'t, Names> {
    parent: View<'t>,
    nodes: slice::Iter<'t, Node<'t>>,
    names: Names,
    /// A bit for the ending of each name. It rules out most children at a glance.
    endings: u64,
    /// The declaration of the previous child, since siblings of one name are mostly adjacent.
    previous: Option<&'t ElementDecl>,
}

impl<'t, 'n, Names: AsRef<[&'n str]>> Children<'t, Names> {
    #[inline]
    pub fn new(parent: View<'t>, names: Names) -> Self {
        let bits = names.as_ref().iter().map(|name| ending(name));
        Self {
            parent,
            nodes: parent.element.children.iter(),
            endings: bits.fold(0, |all, bit| all | bit),
            names,
            previous: None,
        }
    }

    #[inline(never)]
    fn decl_if_named(&self, child: &'t Element<'t>) -> Option<&'t ElementDecl> {
        let name = &child.name;
        // Only an element in a namespace can have a declared name and yet be foreign.
        let is_repeat =
            |it: &&ElementDecl| name.namespace.is_empty() && same(it.name, &name.qualified);
        if let Some(decl) = self.previous.filter(is_repeat) {
            return Some(decl);
        }
        if !self.names.as_ref().iter().any(|it| has_local(name, it)) {
            return None;
        }
        self.parent
            .decl
            .decl_of_child(&self.parent.element.name, child)
    }
}

impl<'t, 'n, Names: AsRef<[&'n str]>> Iterator for Children<'t, Names> {
    type Item = View<'t>;

    #[inline(always)]
    fn next(&mut self) -> Option<View<'t>> {
        loop {
            if let Node::Element(element) = self.nodes.next()?
                && self.endings & ending(&element.name.qualified) != 0
                && let Some(decl) = self.decl_if_named(element)
            {
                self.previous = Some(decl);
                return Some(View {
                    element,
                    decl,
                    ..self.parent
                });
            }
        }
    }
}

/// A hash of the last four bytes, as one bit. A shorter name has all bits, since it ends otherwise
/// with a prefix.
#[inline]
fn ending(name: &str) -> u64 {
    let hash = |&last| u32::from_le_bytes(last).wrapping_mul(0x9e37_79b1) >> 26;
    name.as_bytes()
        .last_chunk()
        .map_or(u64::MAX, |last| 1 << hash(last))
}
