//! Bytes to a tree with spans, and back. Nothing here knows a manifest format.

pub mod axml;
pub mod decode;
pub mod limits;
pub mod rules;
pub mod xml;
pub mod yaml;

/// Text of a tree, borrowed from the source where it can be. It is a third smaller than `Cow`.
pub type Str<'a> = beef::lean::Cow<'a, str>;

/// Whether two slices have the same length, and `same` holds for each pair of items.
fn pairwise<A, B>(one: &[A], other: &[B], same: impl Fn(&A, &B) -> bool) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(a, b)| same(a, b))
}
