//! Shrinks the raw bytes, where there is no tree or the exact spelling matters.

use std::ops::Range;

use super::{Shrinker, cuts};
use crate::diagnostic::Findings;
use crate::syntax::decode::decode;

/// An element with its required children seldom has more pieces than this.
const MAX_RUN: usize = 12;

/// Whether a piece starts between two characters. A character that is not ASCII is passed as 0xFF.
type Boundary = fn(u8, u8) -> bool;

/// Lines, tags, words and characters.
const BOUNDARIES: [Boundary; 4] = [
    |before, _| before == b'\n' || before == b'\r',
    |before, after| before == b'>' || after == b'<',
    |before, after| !is_in_word(before) || !is_in_word(after),
    |_, _| true,
];

pub fn shrink(shrinker: &mut Shrinker) {
    try_utf_8(shrinker);
    loop {
        let before = shrinker.best.file.bytes.len();
        BOUNDARIES
            .into_iter()
            .for_each(|boundary| remove_pieces(boundary, shrinker));
        if shrinker.best.file.bytes.len() == before {
            return;
        }
    }
}

/// Tries the text in UTF-8, since removing pieces would never get rid of another encoding.
fn try_utf_8(shrinker: &mut Shrinker) {
    let (bytes, syntax) = (&shrinker.best.file.bytes, shrinker.best.edition.syntax());
    let source = decode(bytes, Some(syntax), &mut Findings::default());
    if source.readable && source.text.as_bytes() != bytes {
        let declaration = source
            .text
            .strip_prefix("<?xml")
            .and_then(|it| it.split_once("?>"));
        let text = declaration.map_or(&*source.text, |(_, rest)| rest);
        shrinker.offer_bytes(text.into());
    }
}

/// Tries large blocks of pieces, and then every short run of them.
fn remove_pieces(boundary: Boundary, shrinker: &mut Shrinker) {
    let mut starts = piece_starts(&shrinker.best.file.bytes, boundary);
    let blocks = |count| cuts(count).take_while(|cut| cut.len() > MAX_RUN || cut.start > 0);
    while blocks(starts.len() - 1).any(|cut| remove(cut, &mut starts, shrinker)) {}
    let mut at = 0;
    while at + 1 < starts.len() && !shrinker.is_spent() {
        let mut ends = (at + 1..starts.len().min(at + 1 + MAX_RUN)).rev();
        if !ends.any(|end| remove(at..end, &mut starts, shrinker)) {
            at += 1;
        }
    }
}

fn remove(pieces: Range<usize>, starts: &mut Vec<usize>, shrinker: &mut Shrinker) -> bool {
    let (bytes, from, to) = (
        &shrinker.best.file.bytes,
        starts[pieces.start],
        starts[pieces.end],
    );
    let is_removed =
        !shrinker.is_spent() && shrinker.offer_bytes([&bytes[..from], &bytes[to..]].concat());
    if is_removed {
        starts.drain(pieces.clone());
        starts[pieces.start..]
            .iter_mut()
            .for_each(|start| *start -= to - from);
    }
    is_removed
}

/// The offset of each piece, and then that of the end.
fn piece_starts(bytes: &[u8], boundary: Boundary) -> Vec<usize> {
    // In UTF-16, one of the two bytes of an ASCII character is zero.
    let width = if bytes.iter().take(4).any(|&byte| byte == 0) {
        2
    } else {
        1
    };
    let ascii = |unit: &[u8]| match *unit {
        [byte] | [byte, 0] | [0, byte] if byte.is_ascii() => byte,
        _ => 0xFF,
    };
    let units: Vec<u8> = bytes.chunks(width).map(ascii).collect();
    let starts = (0..units.len()).filter(|&at| at == 0 || boundary(units[at - 1], units[at]));
    starts.map(|at| at * width).chain([bytes.len()]).collect()
}

fn is_in_word(character: u8) -> bool {
    character.is_ascii_alphanumeric() || character == 0xFF
}
