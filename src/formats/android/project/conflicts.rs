//! Finds attributes to which two merged manifests give different values.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::gradle::Module;
use super::module::SourceSet;
use super::outline::{COMPONENTS, Outline, OutlineElement, declared_in, full_name};
use super::rules::MERGE_CONFLICT;
use super::{AndroidProject, Kind};
use crate::diagnostic::{Findings, Message, quoted};
use crate::schema::xml::View;
use crate::surroundings::Place;

/// The merger combines the values of these, or leaves out those of a library.
const COMBINED: &[&str] = &["extractNativeLibs", "hasCode", "required", "useEmbeddedDex"];
/// These name a class, which each manifest writes relative to its own package.
const CLASSES: &[&str] = &[
    "backupAgent",
    "manageSpaceActivity",
    "name",
    "parentActivityName",
    "targetActivity",
    "zygotePreloadName",
];

/// The key that identifies each element across manifests, where it can be determined.
fn keys(elements: &[OutlineElement], package: Option<&str>) -> Vec<Option<String>> {
    let mut keys = Vec::<Option<String>>::with_capacity(elements.len());
    for element in elements {
        let parent = element.parent.map_or(Some(""), |it| keys[it].as_deref());
        let is_class = COMPONENTS.contains(&element.kind);
        let name = if is_class {
            full_name(package, &element.name)
        } else {
            Some(element.name.clone())
        };
        let key = parent
            .zip(name)
            .map(|(parent, name)| format!("{parent}/{}#{name}", element.kind));
        keys.push(key.filter(|it| it.len() < 1000));
    }
    keys
}

/// The value as the merger compares it, unless it has a placeholder.
fn compared(
    element: &OutlineElement,
    attribute: &str,
    value: &str,
    package: Option<&str>,
) -> Option<String> {
    match attribute {
        "name" if element.kind != "application" => None,
        // The merger combines what features ask for, and OpenGL ES versions have no name to match.
        _ if element.kind == "uses-feature" => None,
        _ if COMBINED.contains(&attribute) || value.contains("${") => None,
        _ if CLASSES.contains(&attribute) => full_name(package, value),
        _ => Some(value.to_owned()),
    }
}

pub fn check(project: &AndroidProject, own: &SourceSet, manifest: View, findings: &mut Findings) {
    let repository = &project.location.repository;
    let is_overlay = matches!(&*own.name, "debug" | "release")
        || own.module.android.flavours.contains_key(&own.name);
    // Libraries are only merged with each other in the app.
    let lower = match project.settings.kind {
        Some(Kind::Application) if own.is_main() => {
            own.build.dependencies(repository, &own.module, true)
        }
        Some(_) if is_overlay => vec![own.module.clone()],
        _ => return,
    };
    let with_manifest =
        |it: &Arc<Module>| Some((it.main_manifest(repository)?, it.package(repository)));
    let libraries = lower
        .iter()
        .filter(|it| !own.is_main() || it.android.kind == Some(Kind::Library));
    let lower: Vec<(Arc<Outline>, _)> = libraries.filter_map(with_manifest).collect();
    if lower.is_empty() {
        return;
    }
    let (package, elements) = (
        own.module.package(repository),
        declared_in(manifest.element),
    );
    let own_keys = keys(&elements, package.as_deref());
    let by_key: HashMap<_, _> = own_keys
        .iter()
        .zip(&elements)
        .filter_map(|(key, it)| Some((key.as_deref()?, it)))
        .collect();

    // A marker in any manifest that is merged earlier resolves the conflict too.
    let overlays = own
        .module
        .manifests(repository)
        .into_iter()
        .filter(|it| it.0 != "main" && it.0 != own.name);
    let overlays = Vec::from_iter(overlays.map(|it| (it.1, package.clone())));
    let mut settled = HashSet::default();
    for (other, package) in overlays
        .iter()
        .chain(lower.iter().filter(|_| lower.len() > 1))
    {
        for (key, element) in keys(&other.elements, package.as_deref())
            .into_iter()
            .zip(&other.elements)
        {
            let names = element
                .amended
                .iter()
                .map(String::as_str)
                .chain(element.replaces.then_some("*"));
            settled.extend(
                names
                    .filter(|it| !it.is_empty())
                    .filter_map(|name| Some((key.clone()?, name))),
            );
        }
    }

    for (other, other_package) in &lower {
        for (key, theirs) in keys(&other.elements, other_package.as_deref())
            .into_iter()
            .zip(&other.elements)
        {
            let Some((key, ours)) = key.and_then(|it| by_key.get_key_value(&*it)) else {
                continue;
            };
            if ours.replaces || theirs.is_removed || settled.contains(&(key.to_string(), "*")) {
                continue;
            }
            for (name, value, span) in ours
                .attributes
                .iter()
                .filter(|it| !ours.amended.contains(&it.0))
            {
                let Some((_, their_value, their_span)) =
                    theirs.attributes.iter().find(|it| it.0 == *name)
                else {
                    continue;
                };
                let values = compared(ours, name, value, package.as_deref()).zip(compared(
                    theirs,
                    name,
                    their_value,
                    other_package.as_deref(),
                ));
                let Some((value, their_value)) = values.filter(|(one, other)| one != other) else {
                    continue;
                };
                if !settled.insert((key.to_string(), name)) {
                    continue;
                }
                findings.report(&MERGE_CONFLICT, *span, || {
                    let whose = if own.is_main() {
                        "a module that the app depends on"
                    } else {
                        "the main manifest"
                    };
                    let (attribute, value, their_value) = (
                        quoted(&format!("android:{name}")),
                        quoted(&value),
                        quoted(&their_value),
                    );
                    let message = Message::new(format!(
                        "{attribute} is {value}, but {whose} has {their_value}"
                    ));
                    let message = message.help(format!(
                        "list {attribute} in `tools:replace` on this `<{}>` to keep this value",
                        ours.kind
                    ));
                    let place = Place {
                        file: other.file.clone(),
                        span: *their_span,
                    };
                    project.location.show(message, &place, "the other value")
                });
            }
        }
    }
}
