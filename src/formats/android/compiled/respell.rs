//! The ways in which other tools write a reference of a compiled manifest.

use super::spell;
use crate::formats::android::values::reference::Reference;

/// The references that `text` may mean, spelt as in a decompiled manifest. Eight digits may be an
/// id in hexadecimal or in decimal, so there can be two. The id 0 is `@null`, and gives the empty
/// text.
pub fn references(text: &str) -> Vec<String> {
    if let Some(id) = text.strip_prefix("resourceId:") {
        return ids('@', id).chain(ids('?', id)).collect();
    }
    let Some(mark @ ('@' | '?')) = text.chars().next() else {
        return Vec::new();
    };
    let rest = &text[1..];
    let id = rest.strip_prefix("android:").or(rest.strip_prefix("ref/"));
    let name = Reference::parse(text).map(|it| {
        // Any other package is the app's own.
        let package = if it.package == "android" {
            "android:"
        } else {
            ""
        };
        format!("{mark}{package}{}/{}", it.resource_type, it.name)
    });
    ids(mark, id.unwrap_or(rest)).chain(name).collect()
}

fn ids(mark: char, text: &str) -> impl Iterator<Item = String> {
    let digits = text.strip_prefix("0x").unwrap_or(text);
    let ids = [u32::from_str_radix(digits, 16), text.parse()];
    ids.into_iter().flatten().map(move |id| match (mark, id) {
        ('@', 0) => String::new(),
        _ => spell::id(mark, id),
    })
}
