//! The namespace prefixes that are in force at a point of a document.

use std::collections::BTreeMap;

use super::same;
use crate::syntax::Str;

/// The namespace of `xml:lang`, which needs no declaration.
pub const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";
pub const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

/// Real documents have fewer bindings than this, and searching so few beats any index.
const UNINDEXED: usize = 16;

/// A stack of bindings. The empty prefix is the default namespace.
#[derive(Default)]
pub struct Scope<'a> {
    entries: Vec<Entry<'a>>,
    /// The innermost entry of each prefix, among those past the first `UNINDEXED`.
    index: BTreeMap<Str<'a>, usize>,
}

struct Entry<'a> {
    prefix: Str<'a>,
    namespace: Str<'a>,
    /// What the index held for this prefix before.
    shadowed: Option<usize>,
}

impl<'a> Scope<'a> {
    /// A marker for the bindings made so far, to pass to `restore`.
    pub fn mark(&self) -> usize {
        self.entries.len()
    }

    pub fn bind(&mut self, prefix: Str<'a>, namespace: Str<'a>) {
        let position = self.entries.len();
        let shadowed = match position {
            ..UNINDEXED => None,
            _ => self.index.insert(prefix.clone(), position),
        };
        self.entries.push(Entry {
            prefix,
            namespace,
            shadowed,
        });
    }

    /// Undoes the bindings made since `mark`.
    #[inline]
    pub fn restore(&mut self, mark: usize) {
        while self.entries.len() > mark
            && let Some(entry) = self.entries.pop()
        {
            match entry.shadowed {
                Some(position) => self.index.insert(entry.prefix, position),
                None => self.index.remove(&entry.prefix),
            };
        }
    }

    pub fn is_bound_since(&self, prefix: &str, mark: usize) -> bool {
        self.position(prefix).is_some_and(|it| it >= mark)
    }

    #[inline]
    pub fn namespace(&self, prefix: &str) -> Option<&Str<'a>> {
        static NONE: Str = Str::const_str("");
        static XML: Str = Str::const_str(XML_NAMESPACE);
        match (self.position(prefix), prefix) {
            (Some(position), _) => Some(&self.entries[position].namespace),
            (None, "") => Some(&NONE),
            (None, "xml") => Some(&XML),
            (None, _) => None,
        }
    }

    /// Enough of the prefixes to suggest one for a typo, however many and long they are.
    pub fn short_prefixes(&self) -> impl Iterator<Item = &str> {
        let prefixes = self.entries.iter().take(UNINDEXED).map(|it| &*it.prefix);
        prefixes.filter(|prefix| (1..32).contains(&prefix.len()))
    }

    #[inline]
    fn position(&self, prefix: &str) -> Option<usize> {
        if self.entries.len() > UNINDEXED
            && let Some(&position) = self.index.get(prefix)
        {
            return Some(position);
        }
        let unindexed = &self.entries[..self.entries.len().min(UNINDEXED)];
        unindexed
            .iter()
            .rposition(|entry| same(&entry.prefix, prefix))
    }
}
