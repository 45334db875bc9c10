//! Describes what was found in a value, and points out causes that are hard to see.

use std::sync::LazyLock;

use regex::Regex;

use super::Test;
use crate::diagnostic::{CURLY_QUOTES, Message, quoted};

/// The marks that project templates leave for a tool to fill in.
static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    let forms = [
        r"\$[A-Za-z_][A-Za-z0-9_.]*\$",
        r"\$\{[^{}]+\}",
        r"\$\([A-Za-z_][A-Za-z0-9_.]*\)",
        r"\{\{[^{}]+\}\}",
        r"%%[A-Za-z_][A-Za-z0-9_]*%%",
        r"%\{[^{}]+\}",
        r"%[A-Z][A-Z_]{2,}%",
        r"@[A-Z][A-Z0-9_]+@",
        r"__[A-Z][A-Z0-9_]*__",
        r"<%[^<>]+%>",
        r"^\{[A-Z_]+\}$",
        r"^[a-z-]+-placeholder$",
    ];
    Regex::new(&forms.join("|")).expect("the forms are valid")
});

pub fn placeholder_in(text: &str) -> Option<&str> {
    // Compiling the expression takes longer than checking a file, and few texts need it.
    let is_marked = text.contains(['$', '{', '%', '@'])
        || text.contains("__")
        || text.ends_with("-placeholder");
    Some(is_marked.then(|| PLACEHOLDER.find(text))??.as_str())
}

/// Why `text`, the value of `subject`, fails `test`.
pub fn explain(test: &dyn Test, subject: &str, text: &str) -> Message {
    let (found, help) = if text.is_empty() {
        (format!("{subject} is empty"), None)
    } else if let Some(placeholder) = placeholder_in(text) {
        let placeholder = quoted(placeholder);
        let found = format!("{subject} holds the unfilled template placeholder {placeholder}");
        (
            found,
            Some("fill it in, or check the file that is made from this template"),
        )
    } else if text.contains('\u{a0}') {
        let found = format!("{subject} is {}, with a non-breaking space", quoted(text));
        (
            found,
            Some("remove the non-breaking space, or type a plain space in its place"),
        )
    } else if text.contains(CURLY_QUOTES) {
        let found = format!("{subject} is {}, with curly quotes", quoted(text));
        (
            found,
            Some("curly quotes count as part of the value: use straight ones"),
        )
    } else if text != text.trim_ascii() && test.passes(text.trim_ascii()) {
        let place = if text == text.trim_ascii_end() {
            "start"
        } else {
            "end"
        };
        let found = format!(
            "{subject} is {}, with white space at its {place}",
            quoted(text)
        );
        (found, Some("remove the white space"))
    } else {
        (format!("{subject} is {}", quoted(text)), None)
    };
    let message = test.message(&found, text);
    match help {
        Some(help) => message.help(help),
        None => message,
    }
}
