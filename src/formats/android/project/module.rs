//! Finds the Gradle module and the source set of a manifest.

use std::sync::Arc;

use super::gradle::{Build, Key, Module, properties, script_in};
use super::outline::Outline;
use super::{Kind, Setting, Settings};
use crate::surroundings::{Location, Repository, ancestors, join, name_of, parent_of};

const FILE_NAME: &str = "AndroidManifest.xml";
/// The name of the source set `main` in a multiplatform module.
const MULTIPLATFORM_MAIN: &str = "androidMain";

pub struct SourceSet {
    pub build: Arc<Build>,
    pub module: Arc<Module>,
    pub name: String,
    /// False where the build may take another file for this source set.
    pub is_in_use: bool,
}

pub fn is_for_tests(source_set: &str) -> bool {
    source_set.starts_with("test") || source_set.contains("Test")
}

/// How many levels above a folder the nearest build script is, if it is near enough.
struct ScriptHeight(Option<usize>);

pub fn module_folder(location: &Location) -> Option<&str> {
    let (repository, folder) = (&location.repository, location.folder());
    let has_script = |it: &str| script_in(repository, it, "build").is_some();
    if has_script(folder) {
        return Some(folder);
    }
    // Cache the search by parent, so that sibling folders share it.
    let parent = ancestors(folder).nth(1)?;
    let search = || ScriptHeight(ancestors(parent).take(3).position(has_script));
    let height = repository.once(parent, search).0?;
    ancestors(parent).nth(height)
}

impl SourceSet {
    pub fn of(location: &Location) -> Option<Self> {
        let repository = &location.repository;
        let folder = module_folder(location)?;
        let build = Build::around(repository, folder);
        let module = build.module(repository, folder);
        let moved = &module.android.manifests;
        let (name, is_in_use) = match moved
            .iter()
            .find(|it| it.1.as_ref() == Some(&location.path))
        {
            Some((name, _)) => (name.clone(), true),
            None if parent_of(location.folder()) == join(folder, "src") => {
                let name = name_of(location.folder());
                let is_moved = moved.contains_key(name) || moved.contains_key("*");
                (
                    name.to_owned(),
                    !is_moved && name_of(&location.path) == FILE_NAME,
                )
            }
            None if location.folder() == folder && module.android.kind.is_some() => {
                ("main".to_owned(), false)
            }
            None => return None,
        };
        Some(Self {
            build,
            module,
            name,
            is_in_use,
        })
    }

    pub fn is_main(&self) -> bool {
        self.name == "main" || self.name == MULTIPLATFORM_MAIN
    }

    pub fn is_for_tests(&self) -> bool {
        is_for_tests(&self.name)
    }

    pub fn settings(&self, location: &Location) -> Settings {
        let setting = |key| self.module.android.setting(key, &self.name).cloned();
        let script = self.module.script.clone().unwrap_or_default();
        let text = location.repository.text(&script);
        // Recognise Qt, Godot and Cordova by the names in their stock scripts.
        let signs = [
            "qtAndroidDir",
            "qt5AndroidDir",
            "getExportPackageName",
            "cordova.gradle",
        ];
        Settings {
            build_file: script,
            kind: self.module.android.kind,
            target: setting(Key::Target),
            minimum: setting(Key::Minimum),
            compile: setting(Key::Compile),
            target_framework: None,
            is_rewritten: text.is_some_and(|it| signs.iter().any(|sign| it.text.contains(sign))),
        }
    }

    /// The applications of the build that have this library.
    pub fn users(&self, repository: &Repository) -> &[Arc<Module>] {
        match self.module.android.kind {
            Some(Kind::Library) => self.build.users(repository, &self.module),
            _ => &[],
        }
    }

    /// The target to check for. A library runs with its app's, and uses its own if the build has
    /// none.
    pub fn judged_target(&self, repository: &Repository) -> Option<Setting> {
        // A unit test's manifest is never installed.
        if !self.is_in_use || (self.is_for_tests() && !self.name.starts_with("androidTest")) {
            return None;
        }
        match self.users(repository) {
            users if users.is_empty() || self.is_for_tests() => self
                .module
                .android
                .setting(Key::Target, &self.name)
                .cloned(),
            users => {
                let targets = users
                    .iter()
                    .filter_map(|it| it.android.setting(Key::Target, "main"));
                targets.max_by_key(|it| it.level()).cloned()
            }
        }
    }
}

impl Module {
    pub fn namespace(&self) -> Option<&Setting> {
        self.android.defaults.get(&Key::Namespace)?.as_ref()
    }

    /// The package that relative class names start from. Before there was a namespace, the main
    /// manifest gave it.
    pub fn package(&self, repository: &Repository) -> Option<String> {
        if self.android.defaults.contains_key(&Key::Namespace) {
            return Some(self.namespace()?.text.to_string());
        }
        self.main_manifest(repository)?.package.clone()
    }

    fn manifest_path(&self, source_set: &str) -> String {
        let moved = self.android.manifests.get(source_set).cloned().flatten();
        moved.unwrap_or_else(|| join(&self.folder, &format!("src/{source_set}/{FILE_NAME}")))
    }

    /// Also `None` if it is not certain which file is the main manifest.
    pub fn main_manifest(&self, repository: &Repository) -> Option<Arc<Outline>> {
        if self.android.manifests.get("main") == Some(&None) {
            return None;
        }
        ["main", MULTIPLATFORM_MAIN]
            .iter()
            .find_map(|it| Outline::at(repository, &self.manifest_path(it)))
    }

    /// The manifests of all its source sets but those for tests, each with the name of its set.
    pub fn manifests(&self, repository: &Repository) -> Vec<(String, Arc<Outline>)> {
        let mut names = Vec::clone(&repository.list(&join(&self.folder, "src")));
        names.extend(self.android.manifests.keys().cloned());
        names.sort_unstable();
        names.dedup();
        names.retain(|it| !is_for_tests(it));
        let read = |name: String| {
            Some((
                name.clone(),
                Outline::at(repository, &self.manifest_path(&name))?,
            ))
        };
        names.into_iter().filter_map(read).collect()
    }
}

/// Qt supplies the script where the folder of the manifest has none.
pub fn settings_of_qt(location: &Location) -> Option<Settings> {
    let (folder, name) = (location.folder(), "gradle.properties");
    if !location.repository.has_in(folder, name) {
        return None;
    }
    let build_file = join(folder, name);
    let table = properties(&location.repository, &build_file)?;
    let setting = |name: &str| {
        table
            .get(name)
            .and_then(|it| Some(Setting::at(&it.text, it.place.as_ref()?)))
    };
    Some(Settings {
        kind: Some(Kind::Application),
        target: Some(setting("qtTargetSdkVersion")?),
        minimum: setting("qtMinSdkVersion"),
        compile: setting("androidCompileSdkVersion"),
        target_framework: None,
        is_rewritten: true,
        build_file,
    })
}
