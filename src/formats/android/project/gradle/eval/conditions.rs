//! Tells a property with a fallback value from a property that switches between two builds.
//!
//! Anyone can pass Gradle a property that the repository does not set. `has("a") ? get("a") : 34`
//! has a fallback, which is used. `has("legacy") ? 28 : 34` chooses between two builds, so its
//! value is unknown.

use std::sync::Arc;

use super::super::script::{Id, MAX_TEXT, Script};
use super::Evaluator;
use super::value::Value;

impl Evaluator<'_> {
    /// Evaluates the condition of the `if` node `whole`. `None` if it is unknown.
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

    /// Records that the property or variable at `name` is absent, if `value` shows that.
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
            // Stored for a later condition, which could not tell a fallback from a switch.
            (Value::Bool(false), None) => return Value::Unknown,
            _ => {}
        }
        value
    }
}
