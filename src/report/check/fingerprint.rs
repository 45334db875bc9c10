//! The `primaryLocationLineHash` by which GitHub follows an alert from one commit to the next.
//!
//! It has the value that GitHub's `upload-sarif` action gives a result without one, so that an
//! alert is the same whichever way it is uploaded.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::iter;

/// A line's hash covers this many UTF-16 units from its start, without spaces and tabs.
const WINDOW: usize = 100;
const BASE: u64 = 37;
const END_OF_FILE: u64 = 0xffff;
const LINE_FEED: u64 = b'\n' as u64;

/// For each of `lines`, its hash and how many lines up to it have that hash.
pub fn of_lines(text: &str, lines: &BTreeSet<usize>) -> BTreeMap<usize, String> {
    let last = lines.last().copied().unwrap_or(0);
    let numbered = || (1..=last).zip(hashes(text));
    // Only the hashes that are asked for are counted, which bounds the memory.
    let wanted = numbered().filter(|(line, _)| lines.contains(line));
    let mut counts: HashMap<u64, usize> = wanted.map(|(_, hash)| (hash, 0)).collect();
    let mut fingerprints = BTreeMap::new();
    for (line, hash) in numbered() {
        if let Some(count) = counts.get_mut(&hash) {
            *count += 1;
            if lines.contains(&line) {
                fingerprints.insert(line, format!("{hash:x}:{count}"));
            }
        }
    }
    fingerprints
}

/// The hash of each line: its window, read as a number in `BASE`.
fn hashes(text: &str) -> impl Iterator<Item = u64> {
    let append = |hash: u64, unit| hash.wrapping_mul(BASE).wrapping_add(unit);
    let mut ahead = units(text).chain(iter::repeat(0));
    let mut hash = ahead.by_ref().take(WINDOW).fold(0, append);
    let first = hash;
    let roll = move |(leaving, entering): (u64, u64)| {
        let weight = const { BASE.wrapping_pow(WINDOW as u32) };
        hash = append(hash, entering).wrapping_sub(leaving.wrapping_mul(weight));
        (leaving == LINE_FEED).then_some(hash)
    };
    iter::once(first).chain(units(text).zip(ahead).filter_map(roll))
}

fn units(text: &str) -> impl Iterator<Item = u64> {
    let mut previous = 0;
    let kept = text.encode_utf16().filter_map(move |unit| {
        let follows_return = std::mem::replace(&mut previous, unit) == u16::from(b'\r');
        match u8::try_from(unit) {
            Ok(b' ' | b'\t') => None,
            Ok(b'\n') if follows_return => None,
            Ok(b'\r') => Some(LINE_FEED),
            _ => Some(unit.into()),
        }
    });
    kept.chain([END_OF_FILE])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values are those in the tests of github/codeql-action.
    #[test]
    fn lines_get_the_hashes_that_github_gives_them() {
        let of = |text: &str, line| of_lines(text, &[line].into())[&line].clone();
        assert_eq!(of("", 1), "c129715d7a2bc9a3:1");
        for end in ["\n", "\r", "\r\n"] {
            let text = [" a", "b", "  \t\tc", " d"].join(end);
            assert_eq!(of(&text, 2), "54703d4cd895b18:1");
        }
        let repeated = "Lorem ipsum dolor sit amet.\n".repeat(10);
        assert_eq!(of(&repeated, 6), "a7f2ff13bc495cf2:6");
        assert_eq!(of(&repeated, 7), "a7f2ff1481e87703:1");
    }
}
