//! Records the settings of Gradle's Android plugin, and a project's dependencies.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::super::data::Text;
use super::Evaluator;
use super::blocks::ANY;
use super::calls::Call;
use super::value::Value;
use crate::formats::android::project::{Kind, Setting};
use crate::surroundings::Place;

/// The configurations that bring a dependency's manifest into every variant.
const ALWAYS_MERGED: [&str; 4] = ["api", "compile", "implementation", "runtimeOnly"];
/// Blocks with SDK levels of their own, for tests and lint, which are not the app's.
const OTHER_SECTIONS: [&str; 5] = [
    "lint",
    "lintOptions",
    "testOptions",
    "managedDevices",
    "baselineProfile",
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Target,
    Minimum,
    Compile,
    Namespace,
    ApplicationId,
    Dimension,
}

/// A key that maps to `None` is set to an unknown value.
type Settings = BTreeMap<Key, Option<Setting>>;

#[derive(Clone, Default)]
pub struct Android {
    pub kind: Option<Kind>,
    /// Where the script applies the plugin that decides `kind`.
    pub kind_place: Option<Place>,
    /// Each plugin, and whether it is applied for certain.
    pub plugins: BTreeMap<String, bool>,
    pub defaults: Settings,
    pub flavours: BTreeMap<String, Settings>,
    /// The source sets whose manifest is moved, each with its path if that is known.
    pub manifests: BTreeMap<String, Option<String>>,
    /// The paths of the projects that it depends on, and whether every variant does for certain.
    pub modules: Vec<(Arc<str>, bool)>,
    /// The coordinates of its other dependencies. An unknown one is an empty string.
    pub libraries: BTreeSet<Arc<str>>,
    /// Whether the script asks if the plugin is new enough to have a `namespace`.
    pub serves_old_plugins: bool,
    /// Whether a script of the project could not be read.
    pub is_unread: bool,
}

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "targetSdk"
            | "targetSdkVersion"
            | "targetSdkPreview"
            | "setTargetSdk"
            | "setTargetSdkVersion" => Self::Target,
            "minSdk" | "minSdkVersion" | "minSdkPreview" | "setMinSdk" | "setMinSdkVersion" => {
                Self::Minimum
            }
            "compileSdk"
            | "compileSdkVersion"
            | "compileSdkPreview"
            | "setCompileSdk"
            | "setCompileSdkVersion" => Self::Compile,
            "namespace" | "setNamespace" => Self::Namespace,
            "applicationId" | "setApplicationId" => Self::ApplicationId,
            "dimension" | "setDimension" => Self::Dimension,
            _ => return None,
        })
    }
}

pub fn kind_of_plugin(id: &str) -> Option<Kind> {
    match id {
        "com.android.application" | "android" => Some(Kind::Application),
        "com.android.library" | "android-library" | "com.android.kotlin.multiplatform.library" => {
            Some(Kind::Library)
        }
        "com.android.dynamic-feature" | "com.android.test" => Some(Kind::Other),
        _ => None,
    }
}

fn is_same(one: Option<&Setting>, other: Option<&Setting>) -> bool {
    one.map(|it| &it.text) == other.map(|it| &it.text)
}

impl Android {
    /// Returns whether the plugin is new to the project, or newly certain.
    pub(super) fn add_plugin(&mut self, id: &str, place: Option<&Place>, is_certain: bool) -> bool {
        if is_certain && self.kind.is_none() {
            (self.kind, self.kind_place) = (kind_of_plugin(id), place.cloned());
        }
        let is_new = self
            .plugins
            .get(id)
            .is_none_or(|&was_certain| is_certain && !was_certain);
        if is_new {
            self.plugins.insert(id.to_owned(), is_certain);
        }
        is_new
    }

    pub(super) fn has_plugin(&self, id: &str) -> Option<bool> {
        match (self.plugins.get(id), kind_of_plugin(id), self.kind) {
            (Some(true), ..) => Some(true),
            (None, Some(_), Some(_)) => Some(false),
            _ => None,
        }
    }

    /// Whether the plugin's objects are of a type such as `ApplicationExtension`.
    pub(super) fn has_type(&self, name: &str) -> Option<bool> {
        let kind = match name {
            "ApplicationExtension"
            | "ApplicationDefaultConfig"
            | "AppExtension"
            | "BaseAppModuleExtension" => Kind::Application,
            "LibraryExtension" | "LibraryDefaultConfig" => Kind::Library,
            _ => return None,
        };
        Some(self.kind? == kind)
    }

    pub(super) fn read(&self, key: Key) -> Option<Value> {
        let setting = self.defaults.get(&key)?.as_ref();
        Some(setting.map_or(Value::Unknown, |it| {
            Value::Text(Text {
                text: it.text.clone(),
                place: it.places.last().cloned(),
            })
        }))
    }

    pub(super) fn forget(&mut self) {
        self.is_unread = true;
        let all = self.flavours.values_mut().chain([&mut self.defaults]);
        all.flat_map(BTreeMap::values_mut).for_each(|it| *it = None);
    }

    /// Marks as unknown each setting for which `other` has a different value.
    pub fn forget_differences(&mut self, other: &Self) {
        for (key, theirs) in other.flavours.values().chain([&other.defaults]).flatten() {
            let own = self.defaults.entry(*key).or_default();
            if !is_same(own.as_ref(), theirs.as_ref()) {
                *own = None;
            }
        }
    }

    /// The value that all variants with this source set agree on.
    pub fn setting(&self, key: Key, source_set: &str) -> Option<&Setting> {
        let default = self.defaults.get(&key).and_then(Option::as_ref);
        if self.flavours.values().all(|it| !it.contains_key(&key)) {
            return default;
        }
        let dimension = |flavour: &Settings| {
            flavour
                .get(&Key::Dimension)
                .map(|it| it.as_ref().map(|it| it.text.clone()))
        };
        let own = self
            .flavours
            .get(source_set)
            .filter(|it| dimension(it) != Some(None));
        // A variant has one flavour of each dimension.
        let is_possible = |(name, flavour): &(&String, &Settings)| {
            *name == source_set
                || *name == ANY
                || own.is_none_or(|own| dimension(own) != dimension(flavour))
        };
        let possible = self.flavours.iter().filter(is_possible);
        let mut values = possible.map(|(_, it)| it.get(&key).map_or(default, Option::as_ref));
        let first = values.next()??;
        values.all(|it| is_same(it, Some(first))).then_some(first)
    }
}

impl Evaluator<'_> {
    /// Records `name = value`, if it is a setting of the enclosing blocks.
    pub(super) fn set(&mut self, name: &str, value: &Value, place: Place) {
        let is_certain = self.is_certain();
        let key = match name {
            "id" | "implementationClass" if self.is_in("gradlePlugin") => {
                return self.register(name, value);
            }
            "manifest" => {
                let path = self
                    .path_from(self.state.own_level(), value)
                    .filter(|_| is_certain);
                let source_set = self.element_of("sourceSets").unwrap_or(ANY).to_owned();
                self.state.android.manifests.insert(source_set, path);
                return;
            }
            "version" => self.blocks.last().and_then(|it| Key::named(it)),
            _ => Key::named(name),
        };
        let Some(key) = key.filter(|_| !OTHER_SECTIONS.iter().any(|it| self.is_in(it))) else {
            return;
        };
        let flavour = self.element_of("productFlavors").map(str::to_owned);
        let is_in_place = match key {
            Key::Compile | Key::Namespace => true,
            _ => {
                flavour.is_some()
                    || self.is_in("defaultConfig")
                    || self.blocks.iter().any(|it| it.starts_with("android"))
            }
        };
        let setting = self.state.text(value).filter(|_| is_in_place).map(|text| {
            // Add the value's source as a second place, unless the statement contains it.
            let source = text.place.filter(|it| !place.contains(it));
            Setting {
                text: text.text,
                places: [place].into_iter().chain(source).collect(),
            }
        });
        let android = &mut self.state.android;
        let settings = match flavour {
            Some(name) => android.flavours.entry(name).or_default(),
            None => &mut android.defaults,
        };
        let known = settings.entry(key).or_default();
        if is_certain {
            *known = setting;
        } else if !is_same(known.as_ref(), setting.as_ref()) {
            *known = None;
        }
    }

    /// `configuration(what)`, or `add("configuration", what)`.
    pub(super) fn dependency(&mut self, call: &Call) {
        let given = self
            .state
            .text(call.argument(0))
            .filter(|_| call.name == "add");
        let configuration = given.as_ref().map_or(call.name, |it| &it.text);
        let lower = configuration.to_lowercase();
        let is_merged = ALWAYS_MERGED
            .iter()
            .any(|it| lower.ends_with(&it.to_lowercase()))
            && !lower.contains("test");
        let source_set = self.element_of("sourceSets");
        let is_always = self.is_certain()
            && ALWAYS_MERGED.contains(&configuration)
            && source_set.is_none_or(|it| matches!(it, "commonMain" | "androidMain"));
        for (_, what) in call.arguments.iter().skip(usize::from(given.is_some())) {
            let text = self.state.text(what);
            if let Some(text) = text
                .as_ref()
                .filter(|_| is_merged || configuration == "classpath")
                && let Some(version) = text.text.strip_prefix("com.android.tools.build:gradle:")
            {
                self.note_plugin_version(version, text);
            }
            match what {
                _ if !is_merged => {}
                Value::Module(path) => self.state.android.modules.push((path.clone(), is_always)),
                _ => {
                    _ = self
                        .state
                        .android
                        .libraries
                        .insert(text.map_or("".into(), |it| it.text))
                }
            }
        }
    }
}
