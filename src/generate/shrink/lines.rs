//! Joins lines of XML, so that a shrunk manifest can be taken in at a glance.

use std::sync::LazyLock;

use regex::Regex;

use super::Shrinker;

const MAX_LINES: usize = 9;

/// Patterns and their replacements. Those that hurt legibility least come first.
static JOINS: LazyLock<[(Regex, &str); 4]> = LazyLock::new(|| {
    let joins = [
        (r"\r?\n\s*([\w:.-]+\s*=)", " $1"), // an attribute
        (r"^<\?xml(?u:[^>])*>\s*", ""),     // the declaration
        (r">\s+</", "></"),                 // an end tag
        (r">\s+<", "><"),                   // any tag
    ];
    joins.map(|(pattern, new)| {
        (
            Regex::new(&format!("(?-u){pattern}")).expect("the pattern is fixed"),
            new,
        )
    })
});

pub fn join(shrinker: &mut Shrinker) {
    for (pattern, replacement) in &*JOINS {
        let best = &shrinker.best;
        let source = best
            .recipe
            .as_ref()
            .map_or(&best.file.bytes, |it| &it.source);
        match str::from_utf8(source) {
            Ok(text) if text.lines().count() > MAX_LINES => {
                shrinker.offer_bytes(pattern.replace_all(text, *replacement).into_owned().into());
            }
            _ => return,
        }
    }
}
