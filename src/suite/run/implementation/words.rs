//! Splits the command of `--impl` into words, and fills in its placeholders.

/// Replaced by the path of the manifest.
pub const PLACEHOLDER: &str = "{}";
/// Replaced by a literal `{}`.
const ESCAPED: &str = "{{}}";

/// Splits as a POSIX shell would, but keeps the backslashes of Windows paths. `None` if the command
/// ends inside quotes or after a backslash.
pub fn split(command: &str) -> Option<Vec<String>> {
    shlex::split(&protect_paths(command, cfg!(windows)))
}

/// Doubles each path separator `\` outside quotes, since shell splitting would drop it.
fn protect_paths(command: &str, on_windows: bool) -> String {
    let (mut protected, mut quote, mut word_start) = (String::new(), None, 0);
    let mut chars = command.char_indices();
    while let Some((at, c)) = chars.next() {
        protected.push(c);
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (None, '\'' | '"') => quote = Some(c),
            (None, ' ' | '\t' | '\n') => word_start = at + 1,
            (None, '\\') if parts_folders(&command[word_start..], at - word_start, on_windows) => {
                protected.push('\\');
            }
            (None | Some('"'), '\\') => protected.extend(chars.next().map(|(_, next)| next)),
            _ => {}
        }
    }
    protected
}

/// Whether the backslash at `at`, in the word that `text` starts with, separates folders.
fn parts_folders(text: &str, at: usize, on_windows: bool) -> bool {
    let has_drive =
        matches!(text.as_bytes(), [letter, b':', b'\\', ..] if letter.is_ascii_alphabetic());
    if has_drive && text[3..].starts_with('\\') {
        // In `C:\\tools` the backslashes are doubled already.
        return false;
    }
    match text[at + 1..].chars().next() {
        Some(' ' | '\t' | '\n' | '\'' | '"') => false,
        _ if on_windows || has_drive => true,
        // A letter needs no escape, except in `\grep`, which gets round a shell's alias.
        next => at > 0 && next.is_some_and(|c| c.is_alphanumeric() || c == '_'),
    }
}

pub fn has_placeholder(word: &str) -> bool {
    word.split(ESCAPED).any(|part| part.contains(PLACEHOLDER))
}

pub fn fill(word: &str, path: &str) -> String {
    let parts = word
        .split(ESCAPED)
        .map(|part| part.replace(PLACEHOLDER, path));
    Vec::from_iter(parts).join(PLACEHOLDER)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(command: &str, on_windows: bool) -> Vec<String> {
        shlex::split(&protect_paths(command, on_windows)).unwrap()
    }

    #[test]
    fn a_windows_path_keeps_its_backslashes() {
        for path in [
            r"C:\tools\my-parser.exe",
            r"C:\.bin\$x",
            r"..\tools\_1\é.exe",
        ] {
            assert_eq!(words(&format!("{path} {path}"), false), [path, path]);
        }
        for path in [r"\\server\share\p.exe", r"node_modules\.bin\p", r"out\"] {
            assert_eq!(words(path, true), [path]);
        }
        assert_eq!(
            words(r#""C:\My Tools\p" {}"#, true),
            [r"C:\My Tools\p", "{}"]
        );
    }

    #[test]
    fn every_other_backslash_is_read_as_by_a_shell() {
        for command in [
            r"my\ parser \{\} \; \$HOME a\\b \grep it\'s",
            r#"sh -c 'printf "a\n"' "b\n\"c\\" 'd\' e\"f"#,
            r"C:\\tools\\p.exe",
            "a \\\n b",
        ] {
            assert_eq!(Some(words(command, false)), shlex::split(command));
        }
    }
}
