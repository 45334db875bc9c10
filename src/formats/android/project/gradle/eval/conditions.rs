//! Tells a fallback from a switch.
//!
//! Anyone can give Gradle a property that the tree lacks. `has("a") ? get("a") : 34` then has a
//! default, which counts. `has("legacy") ? 28 : 34` has two builds, and neither counts.

use std::sync::Arc;

use super::super::script::{Id, MAX_TEXT, Script};
use super::Evaluator;
use super::value::Value;

impl Evaluator<'_> {
    /// The truth of the condition of the `if` at `whole`.
    pub(super) fn test(&mut self, script: &Arc<Script>, whole: Id, condition: Id) -> Option<bool> {
        let outer = self.absences.replace(Vec::new());
        let truth = self.eval(script, condition).truth();
        let absences = std::mem::replace(&mut self.absences, outer).unwrap_or_default();
        let range = script.nodes[condition].1.end as usize..script.nodes[whole].1.end as usize;
        let branches = script.file.text.get(range).unwrap_or_default();
        let branches = &branches[..branches.floor_char_boundary(MAX_TEXT)];
        let is_read = |name: &String| {
            branches.match_indices(name).any(|(at, _)| {
                !branches[..at].ends_with(char::is_alphanumeric)
                    && !branches[at + name.len()..].starts_with(char::is_alphanumeric)
            })
        };
        truth.filter(|_| absences.iter().all(is_read))
    }

    /// Takes note if `value` says that the property or variable written at `name` is absent.
    pub(super) fn probed(&mut self, script: &Script, name: Id, value: Value) -> Value {
        let written = script
            .file
            .text
            .get(script.nodes[name].1.range())
            .unwrap_or_default();
        match (&value, &mut self.absences) {
            (Value::Null | Value::Bool(false), Some(absences)) if written != "null" => {
                absences.push(written[..written.floor_char_boundary(MAX_TEXT)].to_owned());
            }
            // The answer is kept for a condition that will not show where it came from.
            (Value::Bool(false), None) => return Value::Unknown,
            _ => {}
        }
        value
    }
}
