//! The files of `conformance/`, as `build.rs` has packed them into the binary.

use std::iter;

/// A path and the content.
type File = (&'static str, &'static [u8]);

static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/conformance.bin"));

/// Each file with its path inside `conformance/`, folder by folder.
fn files() -> impl Iterator<Item = File> {
    let mut rest = PACKED;
    iter::from_fn(move || {
        let line = rest.split_off(..=memchr::memchr(b'\n', rest)?)?;
        let (size, path) = str::from_utf8(line).ok()?.trim_end().split_once(' ')?;
        Some((path, rest.split_off(..size.parse().ok()?)?))
    })
}

/// The same files, by the id of the rule whose folder holds them, each with its path in that
/// folder.
pub fn by_rule() -> Vec<(&'static str, Vec<File>)> {
    let mut rules: Vec<(_, Vec<_>)> = Vec::new();
    for (path, content) in files() {
        let Some((end, _)) = path.match_indices('/').nth(1) else {
            continue;
        };
        let (id, file) = (&path[..end], (&path[end + 1..], content));
        match rules.last_mut() {
            Some((last, files)) if *last == id => files.push(file),
            _ => rules.push((id, vec![file])),
        }
    }
    rules
}
