//! Finds a declaration by its name. Checking does this for every element and attribute.

use crate::syntax::xml::same;

/// A hash table from names to their indexes, with a hash that reads only two bytes.
#[derive(Clone, Default)]
pub struct NameIndex(Box<[Option<(&'static str, usize)>]>);

impl NameIndex {
    /// Of two equal names, the first is found.
    pub fn new(names: impl ExactSizeIterator<Item = &'static str>) -> Self {
        if names.len() == 0 {
            return Self::default();
        }
        // At least a third stays empty, so that every search ends soon.
        let size = (names.len() * 3 / 2 + 1).next_power_of_two();
        let mut slots = vec![None; size].into_boxed_slice();
        for (index, name) in names.enumerate() {
            let mut slot = hash(name);
            while slots[slot % size].is_some() {
                slot += 1;
            }
            slots[slot % size] = Some((name, index));
        }
        Self(slots)
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<usize> {
        let mask = self.0.len().checked_sub(1)?;
        let mut slot = hash(name);
        loop {
            let (known, index) = self.0[slot & mask]?;
            if same(known, name) {
                return Some(index);
            }
            slot += 1;
        }
    }
}

#[inline]
fn hash(name: &str) -> usize {
    match *name.as_bytes() {
        [.., before, _, last] => name.len() * 11 + usize::from(before) * 5 + usize::from(last),
        _ => name.len(),
    }
}

#[test]
fn finds_each_name_and_no_other() {
    let names = ["a", "b", "one-end", "two-end", "six-end", "b", "é", ""];
    for count in 0..=names.len() {
        let index = NameIndex::new(names[..count].iter().copied());
        for name in names.into_iter().chain(["ten-end", "c"]) {
            let expected = names[..count].iter().position(|it| *it == name);
            assert_eq!(index.get(name), expected, "{name} among {count}");
        }
    }
}
