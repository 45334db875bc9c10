//! The project around a source manifest: what its build says, and what its other manifests have.

mod classes;
mod conflicts;
mod dotnet;
mod gradle;
mod library;
mod module;
mod namespace;
mod outline;
pub mod rules;
pub mod supplied;
#[cfg(test)]
mod tests;
mod unity;

use std::any::Any;
use std::sync::Arc;

use super::rules::{RESTRICTED_PERMISSION, UNPROTECTED_COMPONENT};
use crate::diagnostic::{Findings, Message, Rule};
use crate::schema::project::{Project, ProjectInfo, ProjectKind, ProjectRules};
use crate::schema::xml::View;
use crate::surroundings::{Location, Place};
use module::SourceSet;

pub const RULES: ProjectRules = ProjectRules {
    rules: rules::ALL,
    find,
    is_output: |path| {
        path.split('/')
            .collect::<Vec<_>>()
            .windows(2)
            .any(|it| it == ["build", "intermediates"])
    },
};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Application,
    Library,
    /// A dynamic feature, or a module of tests.
    Other,
}

/// A value that the build sets.
#[derive(Clone)]
pub struct Setting {
    pub text: Arc<str>,
    /// The statement that sets it, and where the value is defined.
    pub places: Vec<Place>,
}

/// What any build system says about a manifest.
#[derive(Default)]
pub struct Settings {
    pub build_file: String,
    pub kind: Option<Kind>,
    pub target: Option<Setting>,
    pub minimum: Option<Setting>,
    pub compile: Option<Setting>,
    pub target_framework: Option<String>,
    /// Whether a framework's tools rewrite the manifest, and add to it, before it is merged.
    pub is_rewritten: bool,
}

pub struct AndroidProject {
    location: Location,
    pub settings: Settings,
    /// `None` unless Gradle builds it.
    pub source_set: Option<SourceSet>,
    /// The target to check the manifest for. For a library, that of an app which uses it.
    judged_target: Option<Setting>,
}

/// Whether a folder is near any build file. Many loose manifests may share one folder.
struct IsNearBuild(bool);

fn find(location: &Location, manifest: View) -> Option<Box<dyn Project>> {
    let search = || {
        IsNearBuild(
            unity::settings(location).is_some()
                || dotnet::project(location).is_some()
                || module::module_folder(location).is_some()
                || module::settings_of_qt(location).is_some(),
        )
    };
    if !location.repository.once(location.folder(), search).0 {
        return None;
    }
    let (settings, source_set) =
        match unity::settings(location).or_else(|| dotnet::settings(location, manifest)) {
            Some(settings) => (settings, None),
            None => match SourceSet::of(location) {
                Some(source_set) => (source_set.settings(location), Some(source_set)),
                None => (module::settings_of_qt(location)?, None),
            },
        };
    let judged_target = match &source_set {
        Some(source_set) => source_set.judged_target(&location.repository),
        None => settings.target.clone(),
    };
    Some(Box::new(AndroidProject {
        location: location.clone(),
        settings,
        source_set,
        judged_target,
    }))
}

impl Setting {
    fn at(text: &str, place: &Place) -> Self {
        Self {
            text: text.into(),
            places: vec![place.clone()],
        }
    }

    /// An API level, such as `34` or `android-34`.
    fn level(&self) -> Option<u32> {
        let number = self.text.strip_prefix("android-").unwrap_or(&self.text);
        number.parse().ok().filter(|&it| it > 0)
    }
}

impl AndroidProject {
    /// The project of the manifest that `view` is a part of.
    pub fn of(view: View<'_>) -> Option<&Self> {
        (view.project? as &dyn Any).downcast_ref()
    }

    /// Adds the places of a setting to `message`. `what` names it, as in "the target".
    fn show(&self, message: Message, setting: &Setting, what: &str) -> Message {
        let labels = [
            format!("{what} is set here"),
            "its value is given here".to_owned(),
        ];
        let places = setting.places.iter().zip(labels);
        places.fold(message, |message, (place, label)| {
            self.location.show(message, place, &label)
        })
    }
}

impl Project for AndroidProject {
    /// Gradle runs lint, which has these checks too. A finding that remains has usually been
    /// accepted, in a baseline or in settings that are not read here.
    fn advisory_rules(&self) -> Vec<&'static Rule> {
        match self.source_set {
            Some(_) => vec![&UNPROTECTED_COMPONENT, &RESTRICTED_PERMISSION],
            None => Vec::new(),
        }
    }

    fn info(&self) -> ProjectInfo {
        let (settings, source_set) = (&self.settings, self.source_set.as_ref());
        let level = |it: &Option<Setting>| it.as_ref()?.level();
        ProjectInfo {
            kind: match settings.kind {
                Some(Kind::Application) => Some(ProjectKind::Application),
                Some(Kind::Library) => Some(ProjectKind::Library),
                _ => None,
            },
            target_sdk: level(&settings.target),
            min_sdk: level(&settings.minimum),
            compile_sdk: level(&settings.compile),
            namespace: source_set.and_then(|it| Some(it.module.namespace()?.text.to_string())),
            plugin_version: source_set
                .and_then(|it| Some(it.module.plugin_version.as_ref()?.text.to_string())),
            source_set: source_set.map(|it| it.name.clone()),
            target_framework: settings.target_framework.clone(),
            build_file: self.location.way_to(&settings.build_file),
        }
    }

    fn target(&self) -> Option<u32> {
        self.judged_target.as_ref()?.level()
    }

    fn show_target(&self, message: Message) -> Message {
        self.judged_target
            .iter()
            .fold(message, |message, it| self.show(message, it, "the target"))
    }

    fn check(&self, manifest: View, findings: &mut Findings) {
        let Some(source_set) = self.source_set.as_ref().filter(|it| it.is_in_use) else {
            return;
        };
        namespace::check(self, source_set, manifest, findings);
        if !source_set.is_for_tests() {
            library::check(self, source_set, manifest, findings);
            conflicts::check(self, source_set, manifest, findings);
            classes::check(self, source_set, manifest, findings);
        }
    }
}
