//! Unified diffs of what was expected against what was found.

use std::time::Duration;

use serde_json::{Map, Value as Json};
use similar::TextDiff;

/// After this time, a diff is still correct, but may not be the shortest.
const PATIENCE: Duration = Duration::from_secs(1);

/// `None` when the two texts are the same.
pub fn lines(subject: &str, expected: &str, actual: &str) -> Option<String> {
    (expected != actual).then(|| {
        let diff = TextDiff::configure()
            .timeout(PATIENCE)
            .diff_lines(expected, actual);
        let (old, new) = (format!("expected {subject}"), format!("actual {subject}"));
        diff.unified_diff().header(&old, &new).to_string()
    })
}

pub fn normal_forms(expected: &Json, actual: &Json) -> Option<String> {
    lines(
        "normal form",
        &format!("{expected:#}\n"),
        &format!("{actual:#}\n"),
    )
}

/// `whole`, reduced to the keys that `part` has. It equals `part` when the two agree.
pub fn project(whole: &Json, part: &Json) -> Json {
    match (whole, part) {
        (Json::Object(whole), Json::Object(part)) => {
            let of_key = |(key, part): (&String, &Json)| {
                let found = whole.get(key).unwrap_or(&Json::Null);
                (key.clone(), project(found, part))
            };
            part.iter().map(of_key).collect()
        }
        (Json::Array(whole), Json::Array(part)) => {
            let of_item = |(index, found): (usize, &Json)| match part.get(index) {
                Some(part) if part.as_object().is_some_and(Map::is_empty) => part.clone(),
                Some(part) => project(found, part),
                None => found.clone(),
            };
            whole.iter().enumerate().map(of_item).collect()
        }
        // Some languages write every number as `16.0`, and others never do.
        (Json::Number(a), Json::Number(b))
            if a.is_f64() != b.is_f64() && a.as_f64() == b.as_f64() =>
        {
            part.clone()
        }
        _ => whole.clone(),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_part_agrees_when_all_that_it_names_is_so() {
        let whole = json!({ "a": 16, "b": ["x", { "c": true, "d": "1" }] });
        let agrees = |part: Json| project(&whole, &part) == part;
        assert!(agrees(json!({})));
        assert!(agrees(json!({ "a": 16.0, "absent": null })));
        assert!(agrees(json!({ "b": [{}, { "d": "1" }] })));
        assert!(!agrees(json!({ "a": null })));
        assert!(!agrees(json!({ "a": "16" })));
        assert!(!agrees(json!({ "absent": {} })));
        assert!(!agrees(json!({ "b": ["x"] })));
        assert!(!agrees(json!({ "b": [{}, {}, {}] })));
        assert!(!agrees(json!({ "b": [{}, { "d": 1 }] })));
    }
}
