//! Edits that change how a document is spelt, and leave what it means alone.

use std::collections::HashMap;

use crate::rng::Rng;
use crate::syntax::yaml::{CORE_TAG_PREFIX, Node, Resolved, Value, Version};

const ANCHOR: &str = "repeated";

/// Anchors the first string that occurs twice. With `refer`, the second becomes an alias of it.
pub fn anchor_repeated_string(root: &mut Node, refer: bool) -> Option<()> {
    // Another anchor of the same name could come between this one and its alias.
    let mut anchor = ANCHOR.to_owned();
    while has_anchor(root, &anchor) {
        anchor.push('_');
    }
    let mut strings = Vec::new();
    add_scalar_values(root, &mut strings);
    strings.retain(|it| {
        it.marks.tag.is_none() && it.marks.anchor.is_none() && it.marks.alias.is_none()
    });
    let mut seen = HashMap::new();
    let (first, second) = strings.iter().enumerate().find_map(|(index, node)| {
        let string = node.as_scalar().filter(|it| !it.resolves)?;
        Some((seen.insert(&string.text, index)?, index))
    })?;
    strings[first].marks.anchor = Some(anchor.clone().into());
    strings[second].marks.alias = refer.then(|| anchor.into());
    Some(())
}

fn has_anchor(node: &Node, name: &str) -> bool {
    node.marks.anchor.as_deref() == Some(name) || node.children().any(|it| has_anchor(it, name))
}

/// Gives one scalar a tag.
pub fn tag_scalar(root: &mut Node, rng: &mut Rng) -> Option<()> {
    let mut scalars = Vec::new();
    add_scalar_values(root, &mut scalars);
    scalars.retain(|it| it.marks.alias.is_none());
    let index = rng.below(scalars.len());
    let node = scalars.get_mut(index)?;
    let tag = if node.as_scalar()?.resolves || rng.one_in(3) {
        "!custom".to_owned()
    } else {
        format!("{CORE_TAG_PREFIX}str")
    };
    node.marks.tag = Some(tag.into());
    Some(())
}

/// Respells the strings and integers of `version`, so that YAML 1.1 reads them the same way.
pub fn respell_for_no_directive(node: &mut Node, version: Version) {
    if let Value::Scalar(scalar) = &mut node.value {
        match scalar.resolve(version) {
            Resolved::String => scalar.resolves = false,
            Resolved::Int(number) if version == Version::V1_2 => {
                scalar.text = number.to_string().into();
            }
            _ => {}
        }
    }
    node.children_mut()
        .for_each(|child| respell_for_no_directive(child, version));
}

/// Collects the scalar values in file order, leaving out keys and the content of aliases.
fn add_scalar_values<'n, 'a>(node: &'n mut Node<'a>, scalars: &mut Vec<&'n mut Node<'a>>) {
    if node.as_scalar().is_some() {
        return scalars.push(node);
    }
    match &mut node.value {
        _ if node.marks.alias.is_some() => {}
        Value::List(items) => (items.iter_mut()).for_each(|it| add_scalar_values(it, scalars)),
        Value::Map(entries) => {
            (entries.iter_mut()).for_each(|it| add_scalar_values(&mut it.value, scalars));
        }
        Value::Scalar(_) => {}
    }
}

/// Each alias is then written out in full.
pub fn remove_anchors_and_aliases(node: &mut Node) {
    (node.marks.anchor, node.marks.alias) = (None, None);
    node.children_mut().for_each(remove_anchors_and_aliases);
}
