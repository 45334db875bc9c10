//! Rules on siblings with the same name, as Gradle's merger sees them. Both apply to `<manifest>`.

use std::borrow::Cow;

use super::components::{may_repeat, relative};
use super::{NAME, add};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::merger::TOOLS;
use crate::formats::android::platform::NAMESPACE_NAME;
use crate::formats::android::rules::*;
use crate::formats::android::values::Protection;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};
use crate::syntax::xml::{Attribute, Element};

const COMPONENTS: Words = &[
    "activity",
    "activity-alias",
    "service",
    "receiver",
    "provider",
];
/// The elements that the merger tells apart by name, other than components.
const NAMED: Words = &[
    "uses-permission",
    "meta-data",
    "uses-feature",
    "uses-library",
    "permission",
    "permission-group",
    "permission-tree",
    "supports-gl-texture",
];
/// The elements whose duplicates are reported even if identical. Activities have their own rule.
const ONCE: Words = &[
    "uses-permission",
    "uses-feature",
    "meta-data",
    "activity-alias",
    "service",
    "receiver",
    "provider",
];

/// Two siblings of one kind and name.
struct Duplicates<'t> {
    /// The first of that kind and name, which is `earlier` unless there are more than two.
    first: &'t Element<'t>,
    earlier: View<'t>,
    later: View<'t>,
    are_alike: bool,
}

/// An element as the merger compares it: without `tools:` markers, comments or order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Content<'t> {
    name: &'t str,
    attributes: Vec<(&'t str, &'t str, Cow<'t, str>)>,
    children: Vec<Content<'t>>,
}

impl<'t> Content<'t> {
    fn of(element: &'t Element<'t>, package: Option<&str>) -> Self {
        let name = element.name.local();
        let part = |it: &'t Attribute<'t>| {
            let (local, text) = (it.name.local(), &*it.value.text);
            let is_class = COMPONENTS.contains(&name)
                && matches!(local, "name" | "targetActivity" | "parentActivityName");
            let text = if is_class {
                relative(package, text)
            } else {
                text.into()
            };
            (&*it.name.namespace, local, text)
        };
        let attributes = element
            .attributes
            .iter()
            .filter(|it| it.name.namespace != TOOLS);
        let mut attributes = Vec::from_iter(attributes.map(part));
        let mut children = Vec::from_iter(element.elements().map(|it| Self::of(it, package)));
        attributes.sort_unstable();
        children.sort_unstable();
        Self {
            name,
            attributes,
            children,
        }
    }
}

fn duplicates(manifest: View) -> Vec<Duplicates> {
    let package = manifest.attribute("package").map(|it| &*it.value.text);
    let mut found = Vec::new();
    add_duplicates(manifest, package, &mut found);
    for application in manifest.children("application") {
        add_duplicates(application, package, &mut found);
        let may_have_duplicates = |it: &&Element| it.elements_named("meta-data").nth(1).is_some();
        let parents = application.element.elements().filter(may_have_duplicates);
        for component in parents.filter_map(|it| application.enter(it)) {
            add_duplicates(component, package, &mut found);
        }
    }
    found
}

fn add_duplicates<'t>(parent: View<'t>, package: Option<&str>, found: &mut Vec<Duplicates<'t>>) {
    if !may_repeat(parent.element.elements()) {
        return;
    }
    let keyed = |element: &'t Element<'t>| {
        let name = &*element.attribute(NAMESPACE_NAME, "name")?.value.text;
        let kind = element.name.local();
        let key = if COMPONENTS.contains(&kind) {
            relative(package, name)
        } else if NAMED.contains(&kind) {
            name.into()
        } else {
            return None;
        };
        (!name.is_empty()).then_some(((key.len(), key, kind), element))
    };
    let mut children = Vec::from_iter(parent.element.elements().filter_map(keyed));
    children.sort_by(|one, other| one.0.cmp(&other.0));
    let runs = children.chunk_by(|one, other| one.0 == other.0);
    for (first, pair) in runs.flat_map(|run| run.windows(2).map(|pair| (run[0].1, pair))) {
        if let (Some(earlier), Some(later)) = (parent.enter(pair[0].1), parent.enter(pair[1].1))
            && later.decl.discouraged.is_none()
        {
            let are_alike =
                Content::of(earlier.element, package) == Content::of(later.element, package);
            found.push(Duplicates {
                first,
                earlier,
                later,
                are_alike,
            });
        }
    }
}

impl<'t> Duplicates<'t> {
    fn are_kept(&self) -> bool {
        !self.earlier.is_partial() && !self.later.is_partial()
    }

    /// Whether `DUPLICATE_ACTIVITY` or `CONFLICTING_PERMISSION` reports them.
    fn have_own_rule(&self) -> bool {
        let terms = |it: View<'t>| {
            let or_empty = |name| it.attribute(name).map_or(Some(""), |_| it.value(name));
            Some((
                Protection::of(or_empty("android:protectionLevel")?),
                or_empty("android:permissionGroup")?,
            ))
        };
        let is_reported = match self.later.decl.name {
            "activity" => true,
            "permission" => terms(self.earlier)
                .zip(terms(self.later))
                .is_some_and(|(one, other)| one != other),
            _ => false,
        };
        is_reported && self.are_kept() && self.later.value(NAME).is_some()
    }

    fn hit(&self, complaint: &str, help: &str) -> Option<Hit<'t>> {
        let (kind, name) = (
            self.later.decl.name,
            &self.later.attribute(NAME)?.value.text,
        );
        let first = self.first.attribute(NAMESPACE_NAME, "name")?;
        let message = Message::new(format!(
            "`<{kind}>` names {} again{complaint}",
            quoted(name)
        ))
        .help(help)
        .also_at(first.value.span, "first given here");
        Some(Hit::at(self.later, NAME, message))
    }
}

pub fn has_differing_activities(manifest: View) -> bool {
    let differ = |it: &Duplicates| it.later.decl.name == "activity" && !it.are_alike;
    duplicates(manifest).iter().any(differ)
}

pub fn alike() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let mut duplicates = duplicates(manifest);
        duplicates.retain(|it| {
            it.are_alike
                && it.are_kept()
                && it.later.value(NAME).is_some()
                && ONCE.contains(&it.later.decl.name)
        });
        duplicates
            .iter()
            .filter_map(|it| it.hit("; expected it once", "remove one of the two"))
            .collect()
    }
    Search::new(&DUPLICATE_ELEMENT, find, |manifest, rng| {
        inject(manifest, ["true", "true"], rng)
    })
}

pub fn differing() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let mut duplicates = duplicates(manifest);
        duplicates.retain(|it| !it.are_alike && !it.have_own_rule());
        let complaint = ", and differs from the one before; the manifest merger stops at that";
        duplicates
            .iter()
            .filter_map(|it| it.hit(complaint, "combine the two into one"))
            .collect()
    }
    Search::new(&CONFLICTING_DUPLICATE, find, |manifest, rng| {
        inject(manifest, ["true", "false"], rng)
    })
}

/// Adds two elements with the same name, each with one of the `values`.
fn inject(manifest: &mut Editor, values: [&str; 2], rng: &mut Rng) -> Option<()> {
    let (kind, attribute) = rng.pick([
        ("uses-feature", "android:required"),
        ("meta-data", "android:value"),
        ("service", "android:enabled"),
    ]);
    let mut parent = if kind == "uses-feature" {
        manifest.reborrow()
    } else {
        manifest.ensure("application", rng)?
    };
    for value in values {
        add(
            &mut parent,
            kind,
            &[(NAME, "org.example.Twice"), (attribute, value)],
            rng,
        )?;
    }
    Some(())
}
