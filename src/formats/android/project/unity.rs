//! Reads the project of a Unity game.

use std::sync::Arc;

use super::{Kind, Setting, Settings};
use crate::surroundings::{Location, Place, Repository, ancestors, join, name_of, parent_of};

const PLUGINS: &str = "Assets/Plugins/Android";

/// The target and the minimum.
struct Levels([Option<Setting>; 2]);

pub fn settings(location: &Location) -> Option<Settings> {
    let repository = &location.repository;
    if !location.folder().contains("Assets") {
        return None;
    }
    let settings_of = |assets| join(parent_of(assets), "ProjectSettings/ProjectSettings.asset");
    let mut candidates = ancestors(location.folder()).filter(|it| name_of(it) == "Assets");
    let assets = candidates.find(|it| repository.has(&settings_of(it)))?;
    let (build_file, plugins) = (settings_of(assets), join(parent_of(assets), PLUGINS));
    let levels: Arc<Levels> =
        repository.once(&build_file, || read(repository, &build_file, &plugins));
    let [target, minimum] = levels.0.clone();
    let kind = if location.folder() == plugins {
        Kind::Application
    } else {
        Kind::Library
    };
    Some(Settings {
        build_file,
        kind: Some(kind),
        target,
        minimum,
        is_rewritten: true,
        ..Settings::default()
    })
}

/// A target of 0 means the highest installed level, which is unknown.
fn read(repository: &Repository, settings: &str, plugins: &str) -> Levels {
    let file = repository.text(settings);
    let template = repository.text(&join(plugins, "launcherTemplate.gradle"));
    let level = |key: &str, in_gradle: &str| {
        // A custom template with its own level overrides the settings.
        let mut lines = template.iter().flat_map(|it| it.text.lines());
        if lines.any(|it| it.trim_start().starts_with(in_gradle) && !it.contains("**")) {
            return None;
        }
        let file = file.as_ref()?;
        let line = file
            .text
            .lines()
            .map(str::trim)
            .find(|it| it.starts_with(key))?;
        Some(Setting::at(
            line[key.len()..].trim(),
            &Place::of(file, line),
        ))
    };
    Levels([
        level("AndroidTargetSdkVersion:", "targetSdk"),
        level("AndroidMinSdkVersion:", "minSdk"),
    ])
}
