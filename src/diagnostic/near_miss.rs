//! Tells a misspelt name from one that is merely unknown.

pub const MAX_EDITS: usize = 2;

/// The known name that `written` is almost certainly meant to be. It is stricter than
/// [`nearest`](super::nearest), which suggests a name for what is already known to be wrong.
///
/// Letter case and the separator between words are ignored. The words that differ may have one edit
/// for every four letters, and two at most.
pub fn near_miss<'k>(written: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let mut best = None;
    for name in known {
        if name == written {
            return None;
        }
        if let Some(distance) = distance(written.as_bytes(), name.as_bytes(), MAX_EDITS)
            && best.is_none_or(|(least, _)| distance < least)
            && (distance == 0 || is_typo(written, name, distance))
        {
            best = Some((distance, name));
        }
    }
    best.map(|(_, name)| name)
}

fn fold(byte: u8) -> u8 {
    match byte {
        b'_' | b'-' => b'.',
        _ => byte.to_ascii_lowercase(),
    }
}

/// The edit distance, if it is at most `allowed`. It starts from the end, where names differ, so it
/// rules out most of a long list after a few bytes each.
fn distance(mut one: &[u8], mut other: &[u8], allowed: usize) -> Option<usize> {
    if one.len().abs_diff(other.len()) > allowed {
        return None;
    }
    while let ([before @ .., a], [earlier @ .., b]) = (one, other) {
        if fold(*a) == fold(*b) {
            (one, other) = (before, earlier);
            continue;
        }
        let left = allowed.checked_sub(1)?;
        let swapped = match (before, earlier) {
            ([before @ .., c], [earlier @ .., d])
                if (fold(*a), fold(*b)) == (fold(*d), fold(*c)) =>
            {
                distance(before, earlier, left)
            }
            _ => None,
        };
        let others = [
            distance(before, earlier, left),
            distance(before, other, left),
            distance(one, earlier, left),
        ];
        return others
            .into_iter()
            .chain([swapped])
            .flatten()
            .min()
            .map(|it| it + 1);
    }
    Some(one.len() + other.len())
}

fn is_typo(written: &str, known: &str, distance: usize) -> bool {
    let [written, known] =
        [written, known].map(|it| it.to_ascii_lowercase().replace(['_', '-'], "."));
    let (written, known) = (only_in(&written, &known), only_in(&known, &written));
    let has_digit = |words: &str| words.contains(|c: char| c.is_ascii_digit());
    let is_other_number = has_digit(&written) && has_digit(&known);
    let is_opposite = |one: &str, other| one.strip_prefix("un") == Some(other);
    distance <= written.len().max(known.len()) / 4
        && !is_other_number
        && !is_opposite(&written, &known)
        && !is_opposite(&known, &written)
}

/// The words of `name` that `other` lacks, concatenated.
fn only_in(name: &str, other: &str) -> String {
    let is_own = |word: &&str| !other.split('.').any(|it| it == *word);
    name.split('.').filter(is_own).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_distance_is_the_usual_one() {
        let words = [
            "", "a", "ab", "ba", "abc", "acb", "bac", "cab", "abcd", "badc", "xbcy",
        ];
        for (one, other) in words.iter().flat_map(|one| words.map(|other| (one, other))) {
            let expected = Some(strsim::osa_distance(one, other)).filter(|&it| it <= MAX_EDITS);
            assert_eq!(
                distance(one.as_bytes(), other.as_bytes(), MAX_EDITS),
                expected,
                "{one} {other}"
            );
        }
    }

    #[test]
    fn a_slip_is_a_near_miss_and_another_name_is_not() {
        let known = [
            "type.pc",
            "bluetooth_le",
            "screen.720",
            "MEDIA_LOCKED",
            "geo.API_KEY",
        ];
        for (written, meant) in [
            ("bluetooth.le", Some("bluetooth_le")),
            ("blutooth_le", Some("bluetooth_le")),
            ("media_locked", Some("MEDIA_LOCKED")),
            ("geo.APIKEY", Some("geo.API_KEY")),
            ("bluetooth_le", None),
            ("type.xr", None),
            ("screen.7200", None),
            ("MEDIA_UNLOCKED", None),
            ("é", None),
        ] {
            assert_eq!(near_miss(written, known), meant, "{written}");
        }
    }
}
