//! Compares trees by their content. Spans are left out, so a tree is equivalent to what is read
//! back from its written form.

use super::{Attribute, Binding, Element, Name, Node};
use crate::syntax::pairwise;

#[cfg(any(test, feature = "cli", feature = "fuzzing"))]
impl super::Document<'_> {
    pub fn is_equivalent(&self, other: &super::Document) -> bool {
        pairwise(&self.prolog, &other.prolog, same_node)
            && self.root.is_equivalent(&other.root)
            && pairwise(&self.epilog, &other.epilog, same_node)
    }
}

impl Element<'_> {
    pub fn is_equivalent(&self, other: &Element) -> bool {
        same_name(&self.name, &other.name)
            && pairwise(&self.bindings, &other.bindings, same_binding)
            && pairwise(&self.attributes, &other.attributes, same_attribute)
            && pairwise(&self.children, &other.children, same_node)
    }
}

fn same_node(one: &Node, other: &Node) -> bool {
    match (one, other) {
        (Node::Element(one), Node::Element(other)) => one.is_equivalent(other),
        (Node::Leaf(kind, one), Node::Leaf(other_kind, other)) => {
            kind == other_kind && one.text == other.text
        }
        _ => false,
    }
}

fn same_name(one: &Name, other: &Name) -> bool {
    one.qualified == other.qualified && one.namespace == other.namespace
}

fn same_binding(one: &Binding, other: &Binding) -> bool {
    one.prefix == other.prefix && one.namespace.text == other.namespace.text
}

fn same_attribute(one: &Attribute, other: &Attribute) -> bool {
    same_name(&one.name, &other.name) && one.value.text == other.value.text
}

#[test]
fn layout_makes_no_difference_and_content_does() {
    let read = |text| super::read(text, &mut Default::default()).unwrap();
    let base = read("<!--c--><a xmlns:p='u' p:b='1'><c>t</c></a><?i?>");
    let moved = "<!--c-->\n<a xmlns:p=\"u\"  p:b='&#49;'>\n <c><![CDATA[t]]></c>\n</a>\n<?i?>";
    assert!(base.is_equivalent(&read(moved)));
    for changed in [
        "<!--d--><a xmlns:p='u' p:b='1'><c>t</c></a><?i?>",
        "<!--c--><a xmlns:p='v' p:b='1'><c>t</c></a><?i?>",
        "<!--c--><a xmlns:p='u' p:b='2'><c>t</c></a><?i?>",
        "<!--c--><a xmlns:p='u' b='1'><c>t</c></a><?i?>",
        "<!--c--><a xmlns:p='u' p:b='1'><d>t</d></a><?i?>",
        "<!--c--><a xmlns:p='u' p:b='1'><c><!--t--></c></a><?i?>",
        "<!--c--><a xmlns:p='u' p:b='1'><c>t</c></a>",
    ] {
        assert!(!base.is_equivalent(&read(changed)), "{changed}");
    }
}
