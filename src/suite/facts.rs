//! The facts that a reader should extract from a valid case.

use serde_json::Value as Json;

use super::{Case, diff};
use crate::check;
use crate::generate::Expected;

impl Case {
    /// All the facts of a valid case, as JSON: those that it [states](Self::facts), and for the
    /// other keys what appmanifest reads. A `fail` case has none.
    ///
    /// ```
    /// let mut cases = appmanifest::suite::cases();
    /// let case = cases.find(|case| case.id == "xml/reference/pass-in-android").unwrap();
    /// assert_eq!(case.expected_facts().unwrap()["label"], "Notes&Co");
    /// ```
    pub fn expected_facts(&self) -> Option<Json> {
        if self.expected == Expected::Fail {
            return None;
        }
        let mut facts = self.read_facts();
        if let (Json::Object(facts), Some(Json::Object(stated))) = (&mut facts, &self.facts) {
            facts.extend(stated.clone());
        }
        Some(facts)
    }

    /// A diff of the facts that the case states against those that appmanifest reads.
    pub(super) fn stated_facts_diff(&self) -> Option<String> {
        let stated = self.facts.as_ref()?;
        let read = diff::project(&self.read_facts(), stated);
        diff::lines("facts", &format!("{stated:#}\n"), &format!("{read:#}\n"))
    }

    fn read_facts(&self) -> Json {
        let read = check::facts(&self.bytes(), &self.options());
        let facts = read.map(|(facts, _)| facts).unwrap_or_default();
        serde_json::to_value(facts).unwrap_or_default()
    }
}
