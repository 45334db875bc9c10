//! The values that a framework's own tools hand to Gradle.

use super::super::data::{self, Text};
use super::Evaluator;
use super::state::Map;
use super::value::{Value, concatenate};
use crate::surroundings::{join, resolve};

impl Evaluator<'_> {
    /// Cordova reads its configuration from JSON, and lets properties override it.
    pub(super) fn of_framework(&mut self, name: &str) -> Option<Value> {
        if name != "cordovaConfig" {
            return None;
        }
        let table = data::json(
            self.repository,
            &join(&self.state.root, "cdv-gradle-config.json"),
        );
        self.spend(table.len());
        let mut config = Map::from_iter(
            table
                .iter()
                .map(|(key, text)| (key.clone(), concatenate([Some(text.clone())]))),
        );
        for (key, property) in [
            ("SDK_VERSION", "cdvSdkVersion"),
            ("MIN_SDK_VERSION", "cdvMinSdkVersion"),
            ("COMPILE_SDK_VERSION", "cdvCompileSdkVersion"),
        ] {
            let given = self.state.property(self.state.own_level(), property);
            config.extend(given.map(|it| (key.to_owned(), it)));
        }
        Some(Value::Map(self.state.new_map(config)))
    }

    /// Expo's root plugin takes each level from a property, or else from its installed packages.
    pub(super) fn apply_framework(&mut self, plugin: &str) {
        if plugin != "expo-root-project" {
            return;
        }
        for name in ["targetSdkVersion", "minSdkVersion", "compileSdkVersion"] {
            if self.state.extra(0, name).is_none() {
                let given = self.state.gradle_property(0, &format!("android.{name}"));
                self.put(
                    self.state.levels[0].extra,
                    name,
                    given.unwrap_or(Value::Unknown),
                );
            }
        }
    }

    /// Godot passes the levels of its export preset, which override those of `config.gradle`.
    pub(super) fn prepare_frameworks(&mut self) {
        if self.state.own_level() > 0 {
            return;
        }
        let Some(game) = resolve(&self.state.root, "../..").filter(|it| {
            self.state.root.ends_with("android/build")
                && self.repository.has(&join(it, "project.godot"))
        }) else {
            return;
        };
        let presets = self.repository.text(&join(&game, "export_presets.cfg"));
        for level in ["target_sdk", "min_sdk"] {
            let value = presets.as_ref().map_or(Some(Value::Unknown), |file| {
                let lines = file.text.lines().filter_map(|line| line.split_once('='));
                let stated = lines.filter(|(key, _)| key.rsplit('/').next() == Some(level));
                let values = stated.map(|(_, value)| {
                    Value::Text(Text::within(file, value.trim().trim_matches('"')))
                });
                values.reduce(|one, other| one.either(&other))
            });
            if let Some(value) = value {
                self.put(
                    self.state.levels[0].extra,
                    &format!("export_version_{level}"),
                    value,
                );
            }
        }
    }
}
