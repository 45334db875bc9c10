//! Rules that compare components. All apply to `<manifest>`, since class names need its package.

use std::borrow::Cow;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashMapExt};
use memchr::memrchr;

use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::merger::is_amendment;
use crate::formats::android::project::supplied;
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};
use crate::syntax::xml::{Element, has_local};

const TARGET: &str = "android:targetActivity";
const ACTIVITIES: Words = &["activity", "activity-alias"];

/// The components that have one of `names`.
pub fn components<'t>(manifest: View<'t>, names: &[&str]) -> impl Iterator<Item = View<'t>> {
    kept(manifest, &["application"]).flat_map(|application| kept(application, names))
}

/// One spelling for each class: `.Name` inside the package, and the full name outside it.
pub(super) fn relative<'t>(package: Option<&str>, class: &'t str) -> Cow<'t, str> {
    match package.and_then(|package| class.strip_prefix(package)) {
        Some(rest) if rest.starts_with('.') => rest.into(),
        _ if class.contains('.') => class.into(),
        _ => format!(".{class}").into(),
    }
}

pub fn duplicate_activity() -> Search {
    Search::new(
        &DUPLICATE_ACTIVITY,
        |manifest| repeats(manifest, &["activity"]),
        |manifest, rng| inject_twice(manifest, "activity", rng),
    )
}

pub fn duplicate_component() -> Search {
    const OTHERS: Words = &["activity-alias", "service", "receiver", "provider"];
    Search::new(
        &DUPLICATE_ELEMENT,
        |manifest| repeats(manifest, OTHERS),
        |manifest, rng| inject_twice(manifest, rng.pick(["service", "receiver"]), rng),
    )
}

fn repeats<'t>(manifest: View<'t>, names: Words) -> Vec<Hit<'t>> {
    let applications = manifest.element.elements_named("application");
    let is_named = |it: &&Element| names.iter().any(|name| has_local(&it.name, name));
    if !may_repeat(applications.flat_map(Element::elements).filter(is_named)) {
        return Vec::new();
    }
    let (package, mut seen) = (manifest.value("package"), HashMap::new());
    let repeat = |component: View<'t>| {
        let (kind, class) = (component.decl.name, component.value(NAME)?);
        let written = component.attribute(NAME)?;
        let first = *seen
            .entry((kind, relative(package, class)))
            .or_insert(written);
        (!std::ptr::eq(first, written)).then(|| {
            let class = quoted(class);
            let message = Message::new(format!(
                "the {kind} {class} is declared again; expected it once"
            ));
            Hit::at(
                component,
                NAME,
                message.also_at(first.value.span, "first declared here"),
            )
        })
    };
    components(manifest, names).filter_map(repeat).collect()
}

/// False if no two of the elements have names with the same last part. That is so in nearly every
/// file, and a small Bloom filter shows it far sooner than a search for the duplicates.
pub(super) fn may_repeat<'t>(elements: impl Iterator<Item = &'t Element<'t>>) -> bool {
    let mut seen = [0_u64; 32];
    for element in elements {
        let attributes = element.attributes.iter();
        for name in attributes.filter(|it| has_local(&it.name, "name")) {
            let name = name.value.text.as_bytes();
            let last_part = &name[memrchr(b'.', name).map_or(0, |dot| dot + 1)..];
            let hash = FixedState::default().hash_one(last_part) as usize;
            let word = &mut seen[(hash >> 18) % 32];
            let bits = 1 << (hash % 64) | 1 << ((hash >> 6) % 64) | 1 << ((hash >> 12) % 64);
            if *word & bits == bits {
                return true;
            }
            *word |= bits;
        }
    }
    false
}

fn inject_twice(manifest: &mut Editor, kind: &str, rng: &mut Rng) -> Option<()> {
    let mut application = manifest.ensure("application", rng)?;
    for class in [
        ".DeclaredTwice",
        rng.pick([".DeclaredTwice", "DeclaredTwice"]),
    ] {
        add(&mut application, kind, &[(NAME, class)], rng)?;
    }
    Some(())
}

/// An alias comes after its target.
pub fn alias_after_target() -> Search {
    Search::new(
        &ALIAS_TARGET,
        |manifest| dangling(manifest, true),
        inject_alias,
    )
    .repaired_by(retarget)
}

/// The target of an alias is somewhere in the file.
pub fn alias_with_target() -> Search {
    Search::new(
        &ALIAS_TARGET,
        |manifest| dangling(manifest, false),
        inject_alias,
    )
    .repaired_by(retarget)
}

fn dangling<'t>(manifest: View<'t>, must_be_earlier: bool) -> Vec<Hit<'t>> {
    if components(manifest, &["activity-alias"]).next().is_none() {
        return Vec::new();
    }
    let package = manifest.value("package");
    // Without the package, a full name may be the same class as any relative name with that ending.
    let key = |class: &'t str| match package {
        Some(_) => relative(package, class),
        None => class.rsplit('.').next().unwrap_or(class).into(),
    };
    // A name that cannot be read might be any target.
    let classes = components(manifest, ACTIVITIES).map(|it| Some((it, key(it.value(NAME)?))));
    let Some(classes) = classes.collect::<Option<Vec<_>>>() else {
        return Vec::new();
    };
    let mut first_places = HashMap::with_capacity(classes.len());
    for (place, (_, class)) in classes.iter().enumerate() {
        first_places.entry(&**class).or_insert(place);
    }
    let mut hits = Vec::new();
    for (place, &(activity, _)) in classes.iter().enumerate() {
        let Some(target) = activity.value(TARGET) else {
            continue;
        };
        let complaint = match first_places.get(&*key(target)) {
            None if supplied::activity(manifest, target) => continue,
            None => "but no activity in this file has that name",
            Some(&first) if must_be_earlier && first >= place => {
                "which is not declared before the alias"
            }
            Some(_) => continue,
        };
        let message = format!("`{TARGET}` is {}, {complaint}", quoted(target));
        hits.push(Hit::at(activity, TARGET, message.into()));
    }
    hits
}

/// Points each alias at the last activity before it.
fn retarget(manifest: &mut Editor, _: &mut Rng) {
    let mut latest: Option<String> = None;
    for mut child in manifest
        .children("application")
        .flat_map(Editor::into_children)
    {
        match (child.decl.name, &latest) {
            ("activity", _) => latest = child.view().value(NAME).map(str::to_owned),
            ("activity-alias", Some(class)) => child.set(TARGET, class),
            _ => {}
        }
    }
}

fn inject_alias(manifest: &mut Editor, rng: &mut Rng) -> Option<()> {
    let is_readable = components(manifest.view(), ACTIVITIES).all(|it| it.value(NAME).is_some());
    let mut application = manifest
        .ensure("application", rng)
        .filter(|_| is_readable)?;
    let attributes = [(NAME, ".DanglingAlias"), (TARGET, ".NeverDeclared")];
    add(&mut application, "activity-alias", &attributes, rng).map(drop)
}

pub fn unprotected() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let open = kept(manifest, &["application"])
            .filter(|it| it.attribute("android:permission").is_none());
        let components =
            open.flat_map(|it| it.children_among(&["service", "receiver", "provider"]));
        let hit = |component| {
            let View { decl, .. } = component;
            let message = Message::new(format!(
                "`<{}>` is exported and asks for no permission",
                decl.name
            ));
            let help = "add `android:permission`, or set `android:exported` to `false`";
            Hit::at(component, "android:exported", message.help(help))
        };
        components
            .filter(|&it| is_unprotected(it))
            .map(hit)
            .collect()
    }
    Search::new(&UNPROTECTED_COMPONENT, find, |manifest, rng| {
        let mut application = manifest.ensure("application", rng)?;
        application.remove("android:permission");
        let attributes = [(NAME, ".OpenToAll"), ("android:exported", "true")];
        add(
            &mut application,
            rng.pick(["service", "receiver"]),
            &attributes,
            rng,
        )
        .map(drop)
    })
}

fn is_unprotected(component: View) -> bool {
    const GUARDS: Words = &[
        "android:permission",
        "android:readPermission",
        "android:writePermission",
    ];
    const CALLERS: Words = &["android.", "androidx.", "com.android.", "com.google."];
    let mut actions = component
        .children("intent-filter")
        .flat_map(|filter| filter.children("action"));
    let is_of_platform = |name: &str| CALLERS.iter().any(|prefix| name.starts_with(prefix));
    component
        .value("android:exported")
        .is_some_and(|it| TRUE.contains(&it))
        && GUARDS
            .iter()
            .all(|guard| component.attribute(guard).is_none())
        && component.child("path-permission").is_none()
        && !actions.any(|action| action.value(NAME).is_none_or(is_of_platform))
        && !super::providers::is_file_provider(component)
        && !is_amendment(component)
        && !component.is_partial()
}
