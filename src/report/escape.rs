//! Escapes text from a manifest, a path or a tool, so that it cannot control the terminal.

use std::borrow::Cow;
use std::fmt::Write;

/// `text` with its control and bidirectional characters escaped, except for line feeds and tabs.
pub fn terminal_safe(text: &str) -> Cow<'_, str> {
    replace(text, is_unsafe, rust_escape)
}

/// Like [`terminal_safe`], for a name or a message. Line feeds and tabs are escaped too.
pub fn one_line(text: &str) -> Cow<'_, str> {
    replace(
        text,
        |c| matches!(c, '\n' | '\t') || is_unsafe(c),
        rust_escape,
    )
}

/// The same JSON, with escapes for the characters that JSON allows but a terminal would act on.
pub fn json_safe(json: &str) -> Cow<'_, str> {
    replace(json, is_unsafe, |c, safe| {
        let _ = write!(safe, "\\u{:04x}", u32::from(c));
    })
}

fn is_unsafe(c: char) -> bool {
    match c {
        '\n' | '\t' => false,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            true
        }
        _ => c.is_control(),
    }
}

fn rust_escape(c: char, safe: &mut String) {
    safe.extend(c.escape_default());
}

fn replace(
    text: &str,
    is_bad: impl Fn(char) -> bool,
    escape: fn(char, &mut String),
) -> Cow<'_, str> {
    // Printable ASCII is never escaped, and a test without branches passes over it quickly.
    let is_plain = |all, byte| all & matches!(byte, b' '..=b'~');
    if text.bytes().fold(true, is_plain) || !text.contains(&is_bad) {
        return text.into();
    }
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if is_bad(c) {
            escape(c, &mut safe);
        } else {
            safe.push(c);
        }
    }
    safe.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOSTILE: &str = "a\u{1b}[2J\r\u{9b}\u{202e}\u{2066}\t\né";

    #[test]
    fn only_what_a_terminal_obeys_is_escaped() {
        let escaped = r"a\u{1b}[2J\r\u{9b}\u{202e}\u{2066}";
        assert_eq!(terminal_safe(HOSTILE), format!("{escaped}\t\né"));
        assert_eq!(one_line(HOSTILE), format!("{escaped}\\t\\né"));
    }

    #[test]
    fn safe_json_means_the_same() {
        let json = serde_json::to_string(HOSTILE).unwrap();
        let safe = json_safe(&json);
        assert_eq!(safe, r#""a\u001b[2J\r\u009b\u202e\u2066\t\né""#);
        assert_eq!(serde_json::from_str::<String>(&safe).unwrap(), HOSTILE);
    }
}
