//! The names that the framework defines.

mod attribute;

use std::mem;
use std::sync::OnceLock;

use foldhash::{HashMap, HashMapExt};
use memchr::{memchr, memchr_iter, memmem, memrchr};

pub use attribute::{Declared, is_final_attribute, is_of_platform, resource_id, resource_name};

pub const NAMESPACE_NAME: &str = "http://schemas.android.com/apk/res/android";

/// The lists are complete up to this level. For the next, they have the names but not all types.
pub const NEWEST_API: u32 = 36;

/// Each public attribute, with its id, its types, and its keywords or flags with their numbers.
pub static ATTRIBUTES: Names = Names::new(include_str!("attributes.txt"));
/// Each permission, with the note `system` if no ordinary app can get it, or `development` if
/// one can only through `adb`.
pub static PERMISSIONS: Names = Names::new(include_str!("permissions.txt"));
/// Each public resource other than an attribute, as `type/name`, with its id.
pub static RESOURCES: Names = Names::new(include_str!("resources.txt"));

/// The actions of intents that the framework defines.
pub static ACTIONS: Names = Names::new(include_str!("actions.txt"));
pub static CATEGORIES: Names = Names::new(include_str!("categories.txt"));
pub static FEATURES: Names = Names::new(include_str!("features.txt"));

/// The minimum of an integer attribute, where `attrs.xml` declares one. None has a maximum.
#[rustfmt::skip]
pub fn minimum(attribute: &str) -> Option<i64> {
    match attribute {
        "animationDuration" | "baselineAlignedChildIndex" | "ems" | "flipInterval" | "lines"
        | "maxEms" | "maxLength" | "maxLines" | "minEms" | "minLines" | "numColumns" => Some(0),
        "completionThreshold" | "indeterminateDuration" | "layout_columnSpan"
        | "layout_rowSpan" => Some(1),
        _ => None,
    }
}

/// A list with one name on each line, and an optional note after it.
pub struct Names {
    lines: &'static str,
    notes: OnceLock<HashMap<&'static str, &'static str>>,
}

impl Names {
    const fn new(lines: &'static str) -> Self {
        let notes = OnceLock::new();
        Self { lines, notes }
    }

    /// The note on `name`, which may be empty, if the name is listed.
    pub fn get(&self, name: &str) -> Option<&'static str> {
        self.entry(name).map(|(_, note)| note)
    }

    fn entry(&self, name: &str) -> Option<(&'static str, &'static str)> {
        let read = || {
            let mut notes = HashMap::with_capacity(self.count());
            notes.extend(self.entries());
            notes
        };
        let (name, note) = self.notes.get_or_init(read).get_key_value(name)?;
        Some((name, note))
    }

    /// The name and note of the first line that has `text` in it.
    fn entry_holding(&self, text: &str) -> Option<(&'static str, &'static str)> {
        let bytes = self.lines.as_bytes();
        let found = memmem::find(bytes, text.as_bytes())?;
        let start = memrchr(b'\n', &bytes[..found]).map_or(0, |end| end + 1);
        self.lines[start..].lines().next().map(split)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    pub fn count(&self) -> usize {
        memchr_iter(b'\n', self.lines.as_bytes()).count()
    }

    pub fn iter(&self) -> impl Iterator<Item = &'static str> {
        self.entries().map(|(name, _)| name)
    }

    fn entries(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.lines().map(split)
    }

    fn lines(&self) -> impl Iterator<Item = &'static str> {
        let mut start = 0;
        memchr_iter(b'\n', self.lines.as_bytes())
            .map(move |end| &self.lines[mem::replace(&mut start, end + 1)..end])
    }
}

fn split(line: &str) -> (&str, &str) {
    let line = line.trim_ascii_end();
    memchr(b' ', line.as_bytes()).map_or((line, ""), |space| (&line[..space], &line[space + 1..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_name_is_found_and_no_other() {
        for names in [
            &ATTRIBUTES,
            &PERMISSIONS,
            &RESOURCES,
            &ACTIONS,
            &CATEGORIES,
            &FEATURES,
        ] {
            assert!(names.lines.is_ascii() && names.lines.ends_with('\n'));
            for name in names.iter() {
                assert!(names.contains(name), "{name}");
                assert!(!names.contains(&format!("{name}é")));
            }
            assert!(!names.contains(""));
        }
        assert_eq!(
            ATTRIBUTES.get("orientation"),
            Some("010100c4 enum horizontal=0 vertical=1")
        );
    }
}
