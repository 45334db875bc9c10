//! Compares names. Reading and checking do little else, so these avoid calls to `memcmp`.

use super::Name;

/// Like `==`.
#[inline(always)]
pub fn same(one: &str, other: &str) -> bool {
    let (one, other) = (one.as_bytes(), other.as_bytes());
    one.len() == other.len()
        && match one.len() {
            0 => true,
            4..8 => same_ends::<4>(one, other),
            8..16 => same_ends::<8>(one, other),
            16..=32 => same_ends::<16>(one, other),
            _ => one == other,
        }
}

#[inline]
fn same_ends<const N: usize>(one: &[u8], other: &[u8]) -> bool {
    one.last_chunk::<N>() == other.last_chunk() && one.first_chunk::<N>() == other.first_chunk()
}

/// Like `name.local() == local`, without a search for the colon.
#[inline(always)]
pub fn has_local(name: &Name, local: &str) -> bool {
    let qualified = &*name.qualified;
    let Some(start) = qualified.len().checked_sub(local.len()) else {
        return false;
    };
    (start == 0 || qualified.as_bytes()[start - 1] == b':') && same(&qualified[start..], local)
}

/// Like `text.contains(byte)`. For a short value, this takes fewer steps than a call to `memchr`.
#[inline]
pub fn has_byte(text: &str, byte: u8) -> bool {
    fn in_chunks<const N: usize>(bytes: &[u8], byte: u8) -> bool {
        // Without branches, so that the compiler can vectorise it.
        let has = |chunk: &[u8; N]| chunk.iter().fold(false, |found, &it| found | (it == byte));
        bytes.last_chunk().is_some_and(has) || bytes.as_chunks().0.iter().any(has)
    }
    let bytes = text.as_bytes();
    match bytes.len() {
        0..4 => in_chunks::<1>(bytes, byte),
        4..16 => in_chunks::<4>(bytes, byte),
        _ => in_chunks::<16>(bytes, byte),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_shows_at_any_place_of_any_length() {
        for length in 0..40 {
            let plain = "a".repeat(length);
            assert!(same(&plain, &plain.clone()) && !same(&plain, &"a".repeat(length + 1)));
            for place in 0..length {
                let mut changed = plain.clone();
                changed.replace_range(place..=place, "b");
                assert!(!same(&plain, &changed), "{changed}");
                assert!(
                    has_byte(&changed, b'b') && !has_byte(&plain, b'b'),
                    "{changed}"
                );
            }
        }
    }

    #[test]
    fn a_local_name_is_all_that_follows_the_colon() {
        let has_name = |qualified| has_local(&Name::new(qualified, ""), "name");
        assert_eq!(
            ["name", "é:name", "a:rename", "ame", "éame"].map(has_name),
            [true, true, false, false, false]
        );
    }
}
