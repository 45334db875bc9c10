//! What a manifest may leave out, because another file of its project or a dependency has it.
//!
//! Without a project, nothing is supplied.

use std::sync::Arc;

use foldhash::HashMap;

use super::gradle::Module;
use super::outline::{COMPONENTS, simple_name};
use super::{AndroidProject, Kind, classes};
use crate::diagnostic::Message;
use crate::schema::xml::View;
use crate::surroundings::{Place, Repository};

/// A wildcard: every attribute of a removed or replaced element, or every name.
const ANY: &str = "*";
/// The plugins of frameworks whose packages add to the manifest, with no line in the build.
const AUTOLINKING: [&str; 3] = ["flutter", "react", "expo"];

/// For each element, name and attribute, up to two of the manifests that have it.
#[derive(Default)]
struct Index(HashMap<[String; 3], Vec<String>>);

impl Index {
    fn of(repository: &Repository, modules: &[Arc<Module>], has_debug: bool) -> Self {
        let mut index = Self::default();
        let manifests = modules.iter().flat_map(|it| it.manifests(repository));
        for (_, manifest) in manifests.filter(|it| has_debug || it.0 != "debug") {
            for element in &manifest.elements {
                let attributes = element
                    .attributes
                    .iter()
                    .filter(|_| !element.is_removed)
                    .map(|it| &*it.0);
                let replaced =
                    (element.drops_children && COMPONENTS.contains(&element.kind)).then_some(ANY);
                for attribute in attributes.chain(replaced) {
                    for name in [&*element.name, ANY] {
                        let paths = index
                            .0
                            .entry(key(element.kind, name, attribute))
                            .or_default();
                        if paths.len() < 2 && !paths.contains(&manifest.file.path) {
                            paths.push(manifest.file.path.clone());
                        }
                    }
                }
            }
        }
        index
    }
}

/// A class is keyed by its simple name, since each module writes it relative to its own package.
fn key(kind: &str, name: &str, attribute: &str) -> [String; 3] {
    let name = if COMPONENTS.contains(&kind) {
        simple_name(name)
    } else {
        name
    };
    [kind, name, attribute].map(str::to_owned)
}

impl AndroidProject {
    /// Whether another manifest has the element with this attribute. An app sees its own source
    /// sets and its dependencies, and any other module the whole build.
    fn has_elsewhere(&self, kind: &str, name: &str, attribute: &str) -> bool {
        let (Some(own), repository) = (&self.source_set, &self.location.repository) else {
            return false;
        };
        let (is_app, has_debug) = (
            self.settings.kind == Some(Kind::Application),
            own.name == "debug",
        );
        let scope = if is_app { &own.module.folder } else { ANY };
        let index = repository.once(&format!("{}\0{scope}\0{has_debug}", own.build.root), || {
            let mut modules = if is_app {
                own.build.dependencies(repository, &own.module, false)
            } else {
                own.build.modules(repository)
            };
            modules.push(own.module.clone());
            Index::of(repository, &modules, has_debug)
        });
        let paths = index.0.get(&key(kind, name, attribute));
        paths.is_some_and(|paths| paths.iter().any(|it| *it != self.location.path))
    }

    /// Whether a dependency from outside the build may have coordinates with `word` in them.
    fn may_depend_on(&self, word: &str) -> bool {
        let (Some(own), repository) = (&self.source_set, &self.location.repository) else {
            return true;
        };
        let may_bring = |module: &Arc<Module>| {
            let android = &module.android;
            android.is_unread
                || android
                    .plugins
                    .keys()
                    .any(|id| AUTOLINKING.iter().any(|it| id.contains(it)))
                || android
                    .libraries
                    .iter()
                    .any(|it| it.is_empty() || it.contains(word))
                || android.modules.iter().any(|it| it.0.contains("capacitor"))
        };
        self.settings.is_rewritten
            || may_bring(&own.module)
            || own
                .build
                .dependencies(repository, &own.module, false)
                .iter()
                .any(may_bring)
    }

    /// Whether the class is in the package of another vendor, and not among the module's sources.
    fn is_foreign(&self, class: &str) -> bool {
        if class.starts_with(['.', '$']) || !class.contains('.') {
            return false;
        }
        let Some(own) = &self.source_set else {
            return true;
        };
        let package = own.module.package(&self.location.repository);
        !package.is_some_and(|it| class.starts_with(&format!("{it}.")))
            && !classes::has(&self.location.repository, &own.module, class)
    }

    /// Whether something else completes the manifest: a framework's tools, or an app in another
    /// build.
    fn is_completed_later(&self) -> bool {
        let has_no_user = self
            .source_set
            .as_ref()
            .is_some_and(|it| it.users(&self.location.repository).is_empty());
        self.settings.is_rewritten || (self.settings.kind == Some(Kind::Library) && has_no_user)
    }
}

fn project_and_name(element: View<'_>) -> Option<(&AndroidProject, &str)> {
    Some((
        AndroidProject::of(element)?,
        &element.attribute("android:name")?.value.text,
    ))
}

/// Whether the element gets one of `attributes`, named without their prefix, from elsewhere.
pub fn attribute(element: View, attributes: &[&str]) -> bool {
    project_and_name(element).is_some_and(|(project, name)| {
        let kind = element.decl.name;
        // A library declares its own components, and an app repeats them to add a filter.
        let is_of_library = || {
            COMPONENTS.contains(&kind)
                && !classes::is_launcher(element)
                && project.is_foreign(name)
                && project.may_depend_on("")
        };
        attributes
            .iter()
            .chain([&ANY])
            .any(|it| project.has_elsewhere(kind, name, it))
            || is_of_library()
    })
}

/// Whether another manifest of the build has an element of this kind and name, with `attribute`.
/// Unlike [`attribute`], it does not count on dependencies. `view` is any part of this manifest.
pub fn declared(view: View, kind: &str, name: &str, attribute: &str) -> bool {
    AndroidProject::of(view).is_some_and(|project| project.has_elsewhere(kind, name, attribute))
}

pub fn permission(manifest: View, name: &str) -> bool {
    AndroidProject::of(manifest).is_some_and(|project| {
        let requests = ["uses-permission", "uses-permission-sdk-23"];
        project.is_completed_later()
            || requests
                .iter()
                .any(|kind| project.has_elsewhere(kind, name, "name"))
    })
}

/// `FOREGROUND_SERVICE` comes with WorkManager, and with any library that has such a service.
pub fn foreground_permission(service: View) -> bool {
    project_and_name(service).is_some_and(|(project, name)| {
        project.is_foreign(name) || project.may_depend_on("androidx.work")
    })
}

/// Whether the service that runs in the foreground may be one of another file.
pub fn typed_service<'t>(manifest: View, mut services: impl Iterator<Item = View<'t>>) -> bool {
    AndroidProject::of(manifest).is_some_and(|project| {
        // The system binds a service that asks for one of its `BIND_` permissions.
        let is_bound = |it: View| {
            it.value("android:permission")
                .is_some_and(|it| it.contains(".BIND_"))
        };
        let is_for_messages = |it: View| {
            let mut actions = it
                .children("intent-filter")
                .flat_map(|it| it.children("action"));
            actions.any(|it| {
                it.value("android:name")
                    .is_some_and(|it| it.starts_with("com.google.firebase."))
            })
        };
        project.has_elsewhere("service", ANY, "foregroundServiceType")
            || (project.source_set.is_none() && project.settings.is_rewritten)
            || services.all(|it| is_bound(it) || is_for_messages(it))
    })
}

/// Where the `debug` manifest of an app requests a permission that no other variant gets.
pub fn only_in_debug(manifest: View, name: &str) -> Option<impl FnOnce(Message) -> Message> {
    let project =
        AndroidProject::of(manifest).filter(|it| it.settings.kind == Some(Kind::Application))?;
    let own = project.source_set.as_ref().filter(|it| it.is_main())?;
    let mut debug = None;
    for (source_set, outline) in own.module.manifests(&project.location.repository) {
        let mut requests = outline
            .elements
            .iter()
            .filter(|it| it.kind == "uses-permission" && !it.is_removed);
        let Some(&(_, _, span)) = requests
            .find(|it| it.name == name)
            .and_then(|it| it.attributes.first())
        else {
            continue;
        };
        match &*source_set {
            "debug" => {
                debug = Some(Place {
                    file: outline.file.clone(),
                    span,
                })
            }
            // Flutter's build type for profiling.
            "profile" => {}
            _ => return None,
        }
    }
    let libraries = own
        .build
        .dependencies(&project.location.repository, &own.module, false);
    let index = Index::of(&project.location.repository, &libraries, false);
    let place = debug.filter(|_| !index.0.contains_key(&key("uses-permission", name, "name")))?;
    Some(move |message| {
        project
            .location
            .show(message, &place, "requested only here")
    })
}

pub fn activity(manifest: View, class: &str) -> bool {
    AndroidProject::of(manifest).is_some_and(|project| {
        ["activity", "activity-alias"]
            .iter()
            .any(|kind| project.has_elsewhere(kind, class, "name"))
            || project.source_set.is_none()
            || (project.is_foreign(class) && project.may_depend_on(""))
    })
}
