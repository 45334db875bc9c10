//! A unified diff of one file, for `patch -p0` and `git apply`.

use std::io::Write;
use std::path::{self, Path};

use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, ChangeTag, capture_diff_slices, group_diff_ops};

use super::without_dot;

const CONTEXT_LINES: usize = 3;

/// It compares bytes, so that it applies to a file in any encoding and with any line ends.
pub fn unified_diff(path: &Path, old: &[u8], new: &[u8]) -> Vec<u8> {
    let [old, new] = [old, new].map(|it| Vec::from_iter(it.split_inclusive(|&byte| byte == b'\n')));
    let name = header_name(path);
    let mut diff = format!("--- {name}\n+++ {name}\n").into_bytes();
    let operations = capture_diff_slices(Algorithm::Myers, &old, &new);
    for hunk in group_diff_ops(operations, CONTEXT_LINES) {
        writeln!(diff, "{}", UnifiedHunkHeader::new(&hunk)).expect("a vector takes any bytes");
        for change in hunk.iter().flat_map(|it| it.iter_changes(&old, &new)) {
            diff.push(match change.tag() {
                ChangeTag::Equal => b' ',
                ChangeTag::Delete => b'-',
                ChangeTag::Insert => b'+',
            });
            diff.extend(change.value());
            if !diff.ends_with(b"\n") {
                diff.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
    diff
}

/// A relative path starts with `./`, which git drops and `patch -p0` does not mind. An unusual one
/// is quoted as in C.
fn header_name(path: &Path) -> String {
    let mut name = String::from(if path.is_absolute() { "" } else { "./" });
    for &byte in without_dot(path).as_os_str().as_encoded_bytes() {
        match char::from(byte) {
            c if path::is_separator(c) => name.push('/'),
            c @ ' '..='~' if c != '"' && c != '\\' => name.push(c),
            _ => name += &format!("\\{byte:03o}"),
        }
    }
    if name.contains([' ', '\\']) {
        return format!("\"{name}\"");
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_last_line_without_its_end_is_marked() {
        let diff = unified_diff(Path::new("a b/é"), b"one\r\nTwo", b"one\r\ntwo");
        let expected = "--- \"./a b/\\303\\251\"\n+++ \"./a b/\\303\\251\"\n@@ -1,2 +1,2 @@\n one\r\n\
            -Two\n\\ No newline at end of file\n+two\n\\ No newline at end of file\n";
        assert_eq!(str::from_utf8(&diff).unwrap(), expected);
    }
}
