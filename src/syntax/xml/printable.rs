//! Makes any text legal in XML, for a tree that was not read from XML.

use std::fmt::Write;

use super::chars::{is_ascii_name, is_char, is_name_char, is_name_start, run_length};
use super::scope::XMLNS_NAMESPACE;
use crate::syntax::Str;

/// A name without a colon. A character that is not allowed in it becomes `_x0020_` or the like.
pub fn as_name(text: &str) -> Str<'_> {
    // `xmlns` would declare a namespace.
    let starts_well = text.starts_with(is_name_start) && text != "xmlns";
    let fits = |&(at, c): &(usize, char)| c != ':' && is_name_char(c) && (at > 0 || starts_well);
    let is_ascii = run_length(text.as_bytes(), is_ascii_name) == text.len();
    if starts_well && (is_ascii || text.char_indices().all(|it| fits(&it))) {
        return text.into();
    }
    let mut name = String::from(if text.is_empty() { "_" } else { "" });
    for part in text.char_indices() {
        if fits(&part) {
            name.push(part.1);
        } else {
            // Writing to a string cannot fail.
            let _ = write!(name, "_x{:04X}_", u32::from(part.1));
        }
    }
    name.into()
}

/// A character that XML does not have becomes U+FFFD.
pub fn as_text(text: &str) -> Str<'_> {
    if text.chars().all(is_char) {
        return text.into();
    }
    text.replace(|c| !is_char(c), "\u{fffd}").into()
}

/// A namespace that a prefix may be bound to.
pub fn as_namespace(text: &str) -> Str<'_> {
    match text {
        XMLNS_NAMESPACE => format!("{text}#").into(),
        _ => as_text(text),
    }
}

#[test]
fn any_text_becomes_a_name() {
    let names = ["a-b", "", "1 a:b", "xmlns"].map(|it| as_name(it).into_owned());
    assert_eq!(
        names,
        ["a-b", "_", "_x0031__x0020_a_x003A_b", "_x0078_mlns"]
    );
}
