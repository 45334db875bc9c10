//! Compares the facts that an implementation gives with the expected ones.
//!
//! Readers may fairly write one value in several forms. `docs/testing-parsers.md` lists them.

use std::cell::LazyCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::fmt::Write;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value as Json};

use crate::check;
use crate::formats::Edition;
use crate::suite::Case;

/// How many items of one list a diff shows on each side.
const MAX_SHOWN_ITEMS: usize = 5;
/// How many characters it shows at each end of a long value.
const SHOWN_ENDS: usize = 80;

/// A fact that was given wrongly. For a list, it holds only the items that differ.
#[derive(Clone, Debug)]
pub struct Mismatch {
    pub fact: String,
    pub expected: Vec<Json>,
    pub actual: Vec<Json>,
}

impl Serialize for Mismatch {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.fact)
    }
}

/// What a value means, however it is written.
#[derive(PartialEq, Eq, Hash)]
enum Meaning {
    Absent,
    /// A number is its decimal digits.
    Text(String),
    Boolean(bool),
    Reference(String),
}

/// Only the facts that both sides have are compared.
pub fn compare(
    case: &Case,
    expected: &Map<String, Json>,
    given: &Map<String, Json>,
) -> Vec<Mismatch> {
    // Lazy, because most replies match without the unresolved forms.
    let unresolved = LazyCell::new(|| {
        let all = check::unresolved_facts(&case.bytes(), &case.options());
        Vec::from_iter(all.iter().flat_map(serde_json::to_value))
    });
    let mismatch = |(fact, right): (&String, &Json)| {
        let given = given.get(fact)?;
        mismatch(case.edition, fact, &[right], given)?;
        let others = unresolved.iter().map(|it| &it[fact]);
        let forms = [right]
            .into_iter()
            .chain(others.filter(|it| has_reference(it)));
        mismatch(case.edition, fact, &Vec::from_iter(forms), given)
    };
    expected.iter().filter_map(mismatch).collect()
}

fn has_reference(value: &Json) -> bool {
    match value {
        Json::Array(items) => items.iter().any(has_reference),
        Json::Object(map) => map.contains_key("reference") || map.values().any(has_reference),
        _ => false,
    }
}

/// `forms` are the right value, and then the same with its references unresolved.
fn mismatch(edition: Edition, fact: &str, forms: &[&Json], given: &Json) -> Option<Mismatch> {
    let (expected, actual) = match (forms[0], given) {
        (Json::Array(_), Json::Array(given)) => list_differences(edition, forms, given),
        (Json::Array(_), Json::Null) => list_differences(edition, forms, &[]),
        (Json::Array(right), _) => (right.clone(), vec![given.clone()]),
        _ if forms.iter().any(|right| agrees(edition, right, given)) => return None,
        (right, _) => (vec![right.clone()], vec![given.clone()]),
    };
    if expected.is_empty() && actual.is_empty() {
        return None;
    }
    Some(Mismatch {
        fact: fact.to_owned(),
        expected,
        actual,
    })
}

/// The right items that are not given, and the given ones that are not right.
fn list_differences(edition: Edition, forms: &[&Json], given: &[Json]) -> (Vec<Json>, Vec<Json>) {
    let lists = Vec::from_iter(forms.iter().filter_map(|it| it.as_array()));
    let mut by_name = HashMap::<_, Vec<&Json>>::new();
    for &list in &lists {
        for right in list {
            by_name.entry(meaning(name(right))).or_default().push(right);
        }
    }
    let identity = |right: &Json| (meaning(&right["kind"]), meaning(name(right)));
    let (mut found, mut wrong, mut shown) = (HashSet::new(), Vec::new(), BTreeSet::new());
    for item in given {
        let names = meanings(edition, name(item));
        let namesakes = names.iter().filter_map(|it| by_name.get(it)).flatten();
        let equals = Vec::from_iter(namesakes.filter(|right| details_agree(edition, right, item)));
        if equals.is_empty() && shown.insert(item.to_string()) {
            wrong.push(item.clone());
        }
        found.extend(equals.into_iter().map(|right| identity(right)));
    }
    let missing = lists.iter().map(|list| {
        let missing = list
            .iter()
            .filter(|right| !found.contains(&identity(right)));
        Vec::from_iter(missing.cloned())
    });
    (missing.min_by_key(Vec::len).unwrap_or_default(), wrong)
}

/// The name of a component. Any other item is its own name.
pub fn name(item: &Json) -> &Json {
    item.get("name").unwrap_or(item)
}

/// A component may leave out all but its name.
fn details_agree(edition: Edition, right: &Json, given: &Json) -> bool {
    let agrees_in = |key| {
        given
            .get(key)
            .is_none_or(|it| agrees(edition, &right[key], it))
    };
    agrees_in("kind") && agrees_in("exported")
}

fn agrees(edition: Edition, right: &Json, given: &Json) -> bool {
    meanings(edition, given).contains(&meaning(right))
}

/// The meaning of a value as appmanifest writes it.
fn meaning(value: &Json) -> Meaning {
    match value {
        Json::Null => Meaning::Absent,
        Json::String(text) if text.is_empty() => Meaning::Absent,
        Json::String(text) => Meaning::Text(text.clone()),
        Json::Bool(truth) => Meaning::Boolean(*truth),
        _ => match value["reference"].as_str() {
            Some(reference) => Meaning::Reference(reference.to_owned()),
            None => Meaning::Text(value.to_string()),
        },
    }
}

/// Every meaning that a value in a reply could have.
fn meanings(edition: Edition, value: &Json) -> Vec<Meaning> {
    let mut meanings = vec![meaning(value)];
    match value {
        Json::String(text) => {
            meanings.extend(references(edition, text));
            meanings.extend(text.to_ascii_lowercase().parse().map(Meaning::Boolean));
        }
        Json::Bool(truth) => meanings.push(Meaning::Text(truth.to_string())),
        // Some languages write every number as `16.0`.
        Json::Number(number) if number.is_f64() => {
            meanings.extend(number.as_f64().map(|it| Meaning::Text(it.to_string())));
        }
        Json::Object(object) => {
            // The key says that it is a reference, so the `@` is optional.
            if let Some(Meaning::Text(text)) = object.get("reference").map(meaning) {
                meanings.extend(references(edition, &text));
                meanings.extend(references(edition, &format!("@{text}")));
            }
        }
        _ => {}
    }
    meanings
}

fn references(edition: Edition, text: &str) -> impl Iterator<Item = Meaning> + use<> {
    let text = text.trim_ascii();
    let respelt = edition.compiled_form().map(|form| (form.respell)(text));
    let respelt = respelt.into_iter().flatten().map(|it| match it.as_str() {
        "" => Meaning::Absent,
        _ => Meaning::Reference(it),
    });
    respelt.chain([Meaning::Reference(text.to_owned())])
}

/// A line for each value that differs, in the manner of a unified diff.
pub fn diff(mismatches: &[Mismatch]) -> Option<String> {
    if mismatches.is_empty() {
        return None;
    }
    let mut diff = "--- expected facts\n+++ actual facts\n".to_owned();
    for mismatch in mismatches {
        let fact = &mismatch.fact;
        for (sign, values) in [('-', &mismatch.expected), ('+', &mismatch.actual)] {
            // Writing to a string cannot fail.
            for value in values.iter().take(MAX_SHOWN_ITEMS) {
                let _ = writeln!(diff, "{sign}{fact}: {}", shown(value));
            }
            if let Some(more @ 1..) = values.len().checked_sub(MAX_SHOWN_ITEMS) {
                let _ = writeln!(diff, "{sign}{fact}: … and {more} more");
            }
        }
    }
    Some(diff)
}

fn shown(value: &Json) -> String {
    let chars = Vec::from_iter(value.to_string().chars());
    match chars.len().checked_sub(2 * SHOWN_ENDS) {
        Some(hidden @ SHOWN_ENDS..) => {
            let (start, end) = (&chars[..SHOWN_ENDS], &chars[SHOWN_ENDS + hidden..]);
            let [start, end] = [start, end].map(String::from_iter);
            format!("{start}… {hidden} more characters …{end}")
        }
        _ => String::from_iter(chars),
    }
}
