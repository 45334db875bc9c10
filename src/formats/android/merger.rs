//! The `tools:` markup that Gradle's manifest merger reads.

use foldhash::HashSet;

use super::platform::NAMESPACE_NAME;
use super::rules::*;
use super::values::literal::constant_name;
use super::values::{Substitutes, exception};
use crate::diagnostic::{Findings, Message, Rule, alternatives, quoted};
use crate::rng::Rng;
use crate::schema::value::{self, Value, Words};
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Editor, Unknown, UnknownPolicy, View};
use crate::syntax::xml::{Attribute, Element, Name, Text};

pub const TOOLS: &str = "http://schemas.android.com/tools";

const MARKERS: Words = &[
    "tools:node",
    "tools:replace",
    "tools:remove",
    "tools:strict",
    "tools:selector",
    "tools:overrideLibrary",
    "tools:ignore",
    "tools:targetApi",
];

const NODE_RULES: Words = &[
    "merge",
    "merge-only-attributes",
    "mergeOnlyAttributes",
    "remove",
    "removeAll",
    "removeChildren",
    "replace",
    "strict",
];

/// A marker may be on any element, so none is declared. Only the merger validates them.
pub fn attributes(edition: &str) -> Vec<UnknownPolicy> {
    if !SOURCE.contains(&edition) {
        return vec![Unknown::Prefixed("tools").allowed()];
    }
    let examples = &["tools:node", "tools:ignore", "tools:targetApi"];
    let help = "a manifest takes `tools:node`, `replace`, `remove`, `strict`, `selector`, \
                `overrideLibrary`, `ignore` and `targetApi`";
    vec![
        Unknown::Where(|name| MARKERS.contains(&name), examples)
            .allowed()
            .valued(value_of_marker),
        Unknown::Prefixed("tools")
            .breaks(&TOOLS_ATTRIBUTE)
            .spellings(MARKERS)
            .help(help),
    ]
}

fn value_of_marker(name: &str) -> Value {
    match name {
        "tools:node" => value::one_of(NODE_RULES, &TOOLS_NODE)
            .such_as(&["merge", "replace", "strict"])
            .or(exception(is_respelt, &["Merge", "merge_only_attributes"]))
            .or_placeholder(),
        "tools:targetApi" => value::text().such_as(&["31", "tiramisu"]),
        _ => value::text().such_as(&["UnusedAttribute", "AllowBackup, MissingClass"]),
    }
}

/// The merger looks a rule up by its constant, so `RemoveAll` and `remove_all` are `removeAll`.
fn node_rule(text: &str) -> Option<&'static str> {
    let rules = || NODE_RULES.iter().copied();
    let is_respelling = |rule: &&str| constant_name(rule).eq(constant_name(text));
    (rules().find(|&rule| rule == text)).or_else(|| rules().find(is_respelling))
}

fn is_respelt(text: &str) -> bool {
    node_rule(text).is_some_and(|rule| rule != text)
}

fn markers<'t>(element: &'t Element<'t>) -> impl Iterator<Item = &'t Attribute<'t>> {
    element
        .attributes
        .iter()
        .filter(|it| it.name.namespace == TOOLS)
}

fn marker<'t>(view: View<'t>, local: &str) -> Option<&'t str> {
    Some(
        &markers(view.element)
            .find(|it| it.name.local() == local)?
            .value
            .text,
    )
}

fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim_ascii)
}

/// Whether this value of `tools:node` keeps its element out of the merged manifest.
pub fn removes(marker: &str) -> bool {
    matches!(node_rule(marker), Some("remove" | "removeAll"))
}

/// Whether an element with this value of `tools:node` takes the attributes of its match in another
/// manifest.
pub fn merges_attributes(marker: &str) -> bool {
    merges_children(marker)
        || matches!(
            node_rule(marker),
            Some("merge-only-attributes" | "mergeOnlyAttributes")
        )
}

/// Whether it takes the children of that match too.
pub fn merges_children(marker: &str) -> bool {
    marker.is_empty() || matches!(node_rule(marker), Some("merge" | "strict"))
}

/// Whether the element is there only to remove others, and has the name to find them by.
pub fn is_removal(view: View) -> bool {
    match marker(view, "node").and_then(node_rule) {
        Some("removeAll") => true,
        Some("remove") => view
            .decl
            .required_attributes()
            .all(|decl| decl.find_in(view.element).is_some()),
        _ => false,
    }
}

/// Whether a marker shows that another file declares the element too, and may complete it.
pub fn is_amendment(view: View) -> bool {
    let amends = |it: &Attribute| match it.name.local() {
        "node" => node_rule(&it.value.text) != Some("replace"),
        other => matches!(other, "replace" | "remove"),
    };
    markers(view.element).any(amends)
}

/// Checks that markers agree with their elements. It applies to the root, since the constraints of
/// a removed element are not run.
pub struct Markers;

impl Constraint for Markers {
    fn rule(&self) -> &'static Rule {
        &TOOLS_CONFLICT
    }

    fn check(&self, view: View, findings: &mut Findings) {
        report_conflicts(view.element, false, findings);
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        remove_conflicts(editor.element)
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure("application", rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let Some(mut application) = editor.child("application") else {
            return false;
        };
        // A list must use the file's own prefix, which may not be `android`.
        let (name, list) = rng.pick([
            ("tools:replace", "android:label"),
            ("tools:remove", "label"),
        ]);
        match name {
            "tools:replace" => application.remove("android:label"),
            _ => application.set("android:label", "Sample"),
        }
        let attributes = &mut application.element.attributes;
        let (name, value) = (Name::new(name, TOOLS), Text::new(list));
        attributes.retain(|it| it.name.namespace != TOOLS || it.name.local() != name.local());
        attributes.push(Attribute { name, value });
        true
    }
}

/// `is_declared` says whether an outer element declares the namespace of the markers.
fn report_conflicts(element: &Element, is_declared: bool, findings: &mut Findings) {
    let is_declared = is_declared || element.bindings.iter().any(|it| it.namespace.text == TOOLS);
    if is_declared {
        for marker in markers(element) {
            if let Some(message) = conflict(element, marker) {
                findings.report(&TOOLS_CONFLICT, marker.value.span, || message);
            }
        }
    }
    for child in element.elements() {
        report_conflicts(child, is_declared, findings);
    }
}

fn remove_conflicts(element: &mut Element) -> bool {
    let breaks_rule =
        |it: &Attribute| it.name.namespace == TOOLS && conflict(element, it).is_some();
    let offending = element.attributes.iter().position(breaks_rule);
    let removed = offending
        .map(|index| element.attributes.remove(index))
        .is_some();
    element
        .elements_mut()
        .map(remove_conflicts)
        .fold(removed, |any, removed| any | removed)
}

fn conflict(element: &Element, marker: &Attribute) -> Option<Message> {
    let is_android =
        |it: &&Attribute| it.name.namespace == NAMESPACE_NAME || it.name.prefix() == "android";
    let listed = |is_set: bool| {
        let mut names: HashSet<&str> = element
            .attributes
            .iter()
            .map(|it| &*it.name.qualified)
            .collect();
        names.extend(
            element
                .attributes
                .iter()
                .filter(is_android)
                .map(|it| it.name.local()),
        );
        let items = items(&marker.value.text).filter(|item| !item.contains("${"));
        Some(
            items
                .filter(|item| names.contains(item) == is_set)
                .collect::<Vec<_>>(),
        )
        .filter(|it| !it.is_empty())
    };
    Some(match marker.name.local() {
        "replace" => {
            let names = alternatives(listed(false)?);
            Message::new(format!("`tools:replace` has no new value for {names}"))
                .help("list only attributes that this element sets, with commas between them")
        }
        "remove" => {
            let name = quoted(listed(true)?[0]);
            Message::new(format!(
                "`tools:remove` lists {name}, which the element sets"
            ))
            .help("use `tools:replace` to give it a new value")
        }
        "node" if node_rule(&marker.value.text) == Some("removeAll") => {
            let name = quoted(&element.attributes.iter().find(is_android)?.name.qualified);
            Message::new(format!(
                "`removeAll` stands beside {name}; expected no such attribute"
            ))
            .help("use `remove` to remove one element")
        }
        _ => return None,
    })
}
