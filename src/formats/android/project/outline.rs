//! The parts of a manifest that the merger matches with those of another.

use std::sync::Arc;

use crate::diagnostic::{Findings, Span};
use crate::formats::android::merger::{TOOLS, merges_attributes, merges_children, removes};
use crate::formats::android::platform::NAMESPACE_NAME;
use crate::surroundings::{Repository, TextFile};
use crate::syntax::xml::{self, Element};

pub const COMPONENTS: &[&str] = &[
    "activity",
    "activity-alias",
    "service",
    "receiver",
    "provider",
];
const OTHERS: &[&str] = &[
    "application",
    "meta-data",
    "property",
    "uses-feature",
    "uses-permission",
    "uses-permission-sdk-23",
];

/// No real element has more, and comparing two takes quadratic time.
const MAX_ATTRIBUTES: usize = 200;

pub struct Outline {
    pub file: Arc<TextFile>,
    pub package: Option<String>,
    pub elements: Vec<OutlineElement>,
}

pub struct OutlineElement {
    /// The index of its parent, unless that is the root.
    pub parent: Option<usize>,
    pub kind: &'static str,
    /// Its `android:name`. For `<application>`, that is an ordinary attribute and not its key.
    pub name: String,
    /// The `android:` attributes: name without the prefix, value, and the place of the value.
    pub attributes: Vec<(String, String, Span)>,
    /// The attributes that `tools:replace` or `tools:remove` lists.
    pub amended: Vec<String>,
    /// Whether it or a parent takes the place of the element in other manifests.
    pub replaces: bool,
    /// Whether the children that the element has in other manifests are left out.
    pub drops_children: bool,
    pub is_removed: bool,
}

impl Outline {
    pub fn at(repository: &Repository, path: &str) -> Option<Arc<Self>> {
        let read = || {
            let file = repository.text(path)?;
            let document = xml::read(&file.text, &mut Findings::default())?;
            let package = document.root.value("package").map(str::to_owned);
            let elements = declared_in(&document.root);
            drop(document);
            Some(Arc::new(Self {
                file,
                package,
                elements,
            }))
        };
        Option::clone(&repository.once(path, read))
    }
}

/// The elements below `root`, each after its parent.
pub fn declared_in(root: &Element) -> Vec<OutlineElement> {
    let mut found = Vec::new();
    add_children(root, None, &mut found);
    found
}

fn add_children(element: &Element, parent: Option<usize>, found: &mut Vec<OutlineElement>) {
    for child in element.elements() {
        let Some(&kind) = COMPONENTS
            .iter()
            .chain(OTHERS)
            .find(|&&it| it == child.name.local())
        else {
            continue;
        };
        let value = |namespace, name| {
            child
                .attribute(namespace, name)
                .map_or("", |it| &*it.value.text)
        };
        let (node, outer) = (value(TOOLS, "node"), parent.map(|it| &found[it]));
        let lists = [value(TOOLS, "replace"), value(TOOLS, "remove")];
        let amended = lists
            .iter()
            .flat_map(|it| it.split(','))
            .map(|it| xml::split_name(it.trim()).1.to_owned());
        let attributes = child
            .attributes
            .iter()
            .filter(|it| it.name.namespace == NAMESPACE_NAME);
        let parent_drops_children = outer.is_some_and(|it| it.drops_children);
        let declared = OutlineElement {
            parent,
            kind,
            name: if kind == "application" {
                ""
            } else {
                value(NAMESPACE_NAME, "name")
            }
            .to_owned(),
            attributes: attributes
                .take(MAX_ATTRIBUTES)
                .map(|it| {
                    (
                        it.name.local().to_owned(),
                        it.value.text.to_string(),
                        it.value.span,
                    )
                })
                .collect(),
            amended: amended.collect(),
            replaces: parent_drops_children || !merges_attributes(node),
            drops_children: parent_drops_children || !merges_children(node),
            is_removed: removes(node) || outer.is_some_and(|it| it.is_removed),
        };
        found.push(declared);
        add_children(child, Some(found.len() - 1), found);
    }
}

/// The full name of a class, if that can be told.
pub fn full_name(package: Option<&str>, class: &str) -> Option<String> {
    match class.find('.') {
        _ if class.is_empty() || class.contains(['{', '@', '%']) => None,
        Some(0) => Some([package?, class].concat()),
        Some(_) => Some(class.to_owned()),
        None => Some([package?, ".", class].concat()),
    }
}

pub fn simple_name(class: &str) -> &str {
    class.rsplit('.').next().unwrap_or(class)
}
