//! Tells a misspelt name from one that is merely unknown.

use super::slips;

const MAX_SLIPS: usize = 2;

/// The known name that `written` is almost certainly meant to be. It is stricter than
/// [`nearest`](super::nearest), which suggests a name for what is already known to be wrong.
///
/// The case of letters and the mark between words count for nothing. The words that differ may
/// have one slip for every four letters, and two at most.
pub fn near_miss<'k>(written: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let mut folded = None;
    let mut best = None;
    for name in known {
        if name == written {
            return None;
        }
        if name.len().abs_diff(written.len()) <= MAX_SLIPS
            && let Some(distance) =
                distance(folded.get_or_insert_with(|| fold(written)), &fold(name))
            && best.is_none_or(|(least, _)| distance < least)
        {
            best = Some((distance, name));
        }
    }
    best.map(|(_, name)| name)
}

fn fold(name: &str) -> String {
    let fold = |c: char| {
        if matches!(c, '_' | '-') {
            '.'
        } else {
            c.to_ascii_lowercase()
        }
    };
    name.chars().map(fold).collect()
}

fn distance(written: &str, known: &str) -> Option<usize> {
    let distance = slips(written, known, MAX_SLIPS)?;
    if distance == 0 {
        return Some(0);
    }
    let (written, known) = (only_in(written, known), only_in(known, written));
    let has_digit = |words: &str| words.contains(|c: char| c.is_ascii_digit());
    let is_other_number = has_digit(&written) && has_digit(&known);
    let is_opposite = |one: &str, other| one.strip_prefix("un") == Some(other);
    let is_slip = distance <= written.len().max(known.len()) / 4
        && !is_other_number
        && !is_opposite(&written, &known)
        && !is_opposite(&known, &written);
    is_slip.then_some(distance)
}

/// The words of `name` that `other` lacks, run together.
fn only_in(name: &str, other: &str) -> String {
    let is_own = |word: &&str| !other.split('.').any(|it| it == *word);
    name.split('.').filter(is_own).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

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
