//! Helpers for the wording of messages.

/// What word processors and web pages put in the place of straight quotes.
pub const CURLY_QUOTES: [char; 8] = ['“', '”', '„', '‘', '’', '‚', '«', '»'];

const MAX_QUOTED_CHARS: usize = 80;
const MAX_ALTERNATIVES: usize = 12;

/// Text from a manifest, in backticks, cut short and with its control characters escaped.
#[cold]
pub fn quoted(text: &str) -> String {
    if text.is_empty() {
        return "an empty value".to_owned();
    }
    let mut shown = String::from("`");
    let mut chars = text.chars();
    for c in chars.by_ref().take(MAX_QUOTED_CHARS) {
        if c.is_control() || (c.is_whitespace() && c != ' ') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    if chars.next().is_some() {
        shown.push('…');
    }
    shown + "`"
}

/// "`a`, `b` or `c`". A long list is cut short.
pub fn alternatives<'w>(words: impl IntoIterator<Item = &'w str>) -> String {
    let mut words: Vec<String> = words.into_iter().map(quoted).collect();
    if words.len() > MAX_ALTERNATIVES {
        let others = words.len() - (MAX_ALTERNATIVES - 1);
        words.truncate(MAX_ALTERNATIVES - 1);
        words.push(format!("one of {others} more"));
    }
    match words.split_last() {
        None => "nothing".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} or {last}", rest.join(", ")),
    }
}

/// The candidate that `found` is most likely a typo of. The case of ASCII letters is ignored, and a
/// number is never taken for a typo.
pub fn nearest<'c>(found: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    if found.bytes().all(|it| it.is_ascii_digit() || it == b'.') {
        return None;
    }
    let allowed = (found.len() / 3).clamp(1, 4);
    let (lower, mut other) = (found.to_ascii_lowercase(), String::new());
    let mut distance = |candidate| {
        other.replace_range(.., candidate);
        other.make_ascii_lowercase();
        edit_distance(&lower, &other, allowed)
    };
    candidates
        .into_iter()
        .filter(|candidate| *candidate != found && candidate.len().abs_diff(found.len()) <= allowed)
        .filter_map(|it| Some((distance(it)?, it)))
        .filter(|&(distance, _)| distance < found.len())
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// The edit distance, if it is at most `allowed`. A swap of neighbours counts as one edit.
pub fn edit_distance(one: &str, other: &str, allowed: usize) -> Option<usize> {
    if one.len().abs_diff(other.len()) > allowed {
        return None;
    }
    let (one, other) = without_common_ends(one, other);
    // An edit adds at most one letter, so letter counts rule out most pairs cheaply.
    let mut surplus = [0_i32; 32];
    one.chars().for_each(|c| surplus[c as usize % 32] += 1);
    other.chars().for_each(|c| surplus[c as usize % 32] -= 1);
    if surplus.iter().map(|&count| count.max(0)).sum::<i32>() > allowed as i32 {
        return None;
    }
    Some(strsim::osa_distance(one, other)).filter(|&distance| distance <= allowed)
}

/// Strips the common prefix and suffix: they add no distance, and computing it takes quadratic
/// time.
fn without_common_ends<'t>(one: &'t str, other: &'t str) -> (&'t str, &'t str) {
    let is_equal = |(one, other): &(u8, u8)| one == other;
    let start = one.bytes().zip(other.bytes()).take_while(is_equal).count();
    let start = one.floor_char_boundary(start);
    let (one, other) = (&one[start..], &other[start..]);
    let backwards = one.bytes().rev().zip(other.bytes().rev());
    let end = one.ceil_char_boundary(one.len() - backwards.take_while(is_equal).count());
    (&one[..end], &other[..other.len() - (one.len() - end)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoting_escapes_what_a_terminal_would_obey() {
        assert_eq!(quoted("a\u{1b}[2J\n\u{a0}é"), r"`a\u{1b}[2J\n\u{a0}é`");
    }

    #[test]
    fn alternatives_read_as_a_sentence() {
        assert_eq!(alternatives(["a", "b", "c"]), "`a`, `b` or `c`");
    }

    #[test]
    fn slips_are_the_whole_distance() {
        let words = [
            "", "a", "ab", "ba", "aba", "aab", "é", "è", "aéb", "aèb", "ĩ", "éĩ", "ĩé",
        ];
        for (one, other) in words.iter().flat_map(|one| words.map(|other| (one, other))) {
            assert_eq!(
                edit_distance(one, other, 9),
                Some(strsim::osa_distance(one, other))
            );
        }
    }

    #[test]
    fn only_a_close_name_is_suggested() {
        assert_eq!(nearest("lable", ["icon", "label"]), Some("label"));
        assert_eq!(nearest("AUTO", ["auto"]), Some("auto"));
        assert_eq!(nearest("8.0", ["7.0"]), None);
        assert_eq!(nearest("banana", ["icon", "label"]), None);
    }
}
