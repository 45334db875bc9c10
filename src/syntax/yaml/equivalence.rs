//! Compares trees by their content. Spans are left out, so a tree is equivalent to what is read
//! back from its written form.

use super::{Node, Value};
use crate::syntax::pairwise;

/// Whether two files hold the same documents.
#[cfg(any(test, feature = "cli", feature = "fuzzing"))]
pub fn are_equivalent(one: &[super::Document], other: &[super::Document]) -> bool {
    pairwise(one, other, |one, other| {
        one.directive.map(|it| it.0) == other.directive.map(|it| it.0)
            && one.root.is_equivalent(&other.root)
    })
}

impl Node<'_> {
    pub fn is_equivalent(&self, other: &Node) -> bool {
        *self.marks == *other.marks && self.value.is_equivalent(&other.value)
    }
}

impl Value<'_> {
    pub fn is_equivalent(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Scalar(one), Value::Scalar(other)) => one == other,
            (Value::List(one), Value::List(other)) => pairwise(one, other, Node::is_equivalent),
            (Value::Map(one), Value::Map(other)) => pairwise(one, other, |one, other| {
                one.key.is_equivalent(&other.key) && one.value.is_equivalent(&other.value)
            }),
            _ => false,
        }
    }
}

#[test]
fn layout_makes_no_difference_and_content_does() {
    let read = |text| super::read(text, &mut Default::default()).unwrap();
    let base = read("a: [b, 1]\n");
    assert!(are_equivalent(
        &base,
        &read("# c\n---\n'a':\n  - b\n  - 1\n")
    ));
    for changed in [
        "c: [b, 1]\n",
        "a: [b, '1']\n",
        "a: [b]\n",
        "a: &c [b, 1]\n",
        "a: {b: 1}\n",
        "%YAML 1.1\n---\na: [b, 1]\n",
        "a: [b, 1]\n---\na: [b, 1]\n",
    ] {
        assert!(!are_equivalent(&base, &read(changed)), "{changed}");
    }
}
