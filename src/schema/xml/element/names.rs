//! Finds a declaration by its name. Checking does this for every element and attribute.

use crate::syntax::xml::same;

const EMPTY: u16 = u16::MAX;

/// A hash table of indexes into a list of declarations, with a hash that reads only two bytes.
#[derive(Clone, Default)]
pub struct NameIndex(Box<[u16]>);

impl NameIndex {
    pub fn new(names: impl ExactSizeIterator<Item = &'static str>) -> Self {
        if names.len() == 0 {
            return Self::default();
        }
        // Most slots stay empty, so that a search seldom needs a second try.
        let size = (4 * names.len()).next_power_of_two();
        let mut slots = vec![EMPTY; size].into_boxed_slice();
        for (index, name) in (0..).zip(names) {
            let mut slot = hash(name);
            while slots[slot % size] != EMPTY {
                slot += 1;
            }
            slots[slot % size] = index;
        }
        Self(slots)
    }

    /// The index of the first declaration called `name`, in the list that this was made from.
    #[inline(always)]
    pub fn get<T>(&self, name: &str, list: &[T], name_of: fn(&T) -> &str) -> Option<usize> {
        let mask = self.0.len().wrapping_sub(1);
        let mut slot = hash(name);
        loop {
            // `EMPTY` lies beyond every list.
            let index = usize::from(*self.0.get(slot & mask)?);
            if same(name_of(list.get(index)?), name) {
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
        let list = &names[..count];
        let index = NameIndex::new(list.iter().copied());
        for name in names.into_iter().chain(["ten-end", "c"]) {
            let expected = list.iter().position(|it| *it == name);
            assert_eq!(
                index.get(name, list, |it| it),
                expected,
                "{name} among {count}"
            );
        }
    }
}
