//! Finds the keys that a map repeats.

use foldhash::HashSet;

use super::{Node, rules};
use crate::diagnostic::{Findings, Message, quoted};

/// Up to this many keys, comparing each with the others is faster than hashing.
const FEW_KEYS: usize = 16;

pub fn report(node: &Node, findings: &mut Findings) {
    // A duplicate inside an alias is reported at its anchor.
    if node.marks.alias.is_some() {
        return;
    }
    let entries = node.entries();
    let mut seen = HashSet::default();
    for (index, entry) in entries.iter().enumerate() {
        let Some(key) = entry.name() else { continue };
        let is_repeated = if entries.len() <= FEW_KEYS {
            entries[..index].iter().any(|it| it.name() == Some(key))
        } else {
            !seen.insert(key)
        };
        if is_repeated {
            findings.report(&rules::DUPLICATE_KEY, entry.key.span, || {
                Message::new(format!("{} is already a key of this map", quoted(key)))
                    .help("remove one of the two, or merge their values")
            });
        }
    }
    node.children().for_each(|child| report(child, findings));
}
