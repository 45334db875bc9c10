//! Applies scripts and plugins, and configures a project as a whole.

use std::sync::Arc;

use super::super::data::{self, Text};
use super::super::script::{Node, Script};
use super::android::Android;
use super::calls::Call;
use super::state::Level;
use super::value::{Value, concatenate};
use super::{Evaluator, place};
use crate::surroundings::join;

/// Scripts in such folders come with a framework's packages, and leave the app's settings alone.
const INSTALLED: [&str; 4] = ["node_modules", "cordova", "capacitor", "flutter"];

impl Evaluator<'_> {
    /// Makes the project in `folder` the one that is being configured.
    pub fn descend(&mut self, folder: &str, path: &str) {
        let level = Level {
            folder: folder.to_owned(),
            path: path.to_owned(),
            extra: self.state.new_map(Default::default()),
            properties: data::properties(self.repository, &join(folder, "gradle.properties")),
        };
        self.state.levels.push(level);
    }

    /// Runs the blocks that parent projects have for this one, and then its own script.
    pub fn configure(&mut self, script: Option<&str>) {
        let path = self.state.levels[self.state.own_level()].path.clone();
        self.prepare_frameworks();
        for (only, block) in self.state.inherited.clone() {
            if only.is_none_or(|it| *it == *path) {
                self.on_project(&block);
            }
        }
        if let Some(script) = script {
            self.apply_script(script);
        }
        for (uncertainty, block) in std::mem::take(&mut self.deferred) {
            self.uncertainty = uncertainty;
            self.on_project(&block);
        }
        // A plugin that was not seen may have applied the one that a block waits for.
        if self.state.android.kind.is_none() && self.state.own_level() > 0 {
            for (_, block) in std::mem::take(&mut self.waiting) {
                self.uncertainly(|it| it.on_project(&block));
            }
        }
        self.state
            .android
            .forget_differences(&self.state.overridden);
        if self.fuel == 0 {
            self.forget();
            self.state.android = Android {
                is_unread: true,
                ..Android::default()
            };
        }
    }

    /// Makes every value unknown, because a script that cannot be read may have changed any.
    fn forget(&mut self) {
        self.state.is_open = true;
        self.state.android.forget();
        let steps = self.state.maps.iter().map(|it| 1 + it.len()).sum();
        self.spend(steps);
        for map in &mut self.state.maps {
            Arc::make_mut(map)
                .values_mut()
                .for_each(|it| *it = Value::Unknown);
        }
    }

    pub fn apply_script(&mut self, path: &str) {
        let script = Script::at(self.repository, path);
        let Some(script) = script.filter(|_| !self.applying.iter().any(|it| it == path)) else {
            return self.forget();
        };
        self.applying.push(path.to_owned());
        let outer = std::mem::take(&mut self.blocks);
        self.in_frame(None, |it| {
            // Gradle runs these blocks before the rest of the script.
            let is_early = |&id: &usize| {
                matches!(script.node(id), Node::Call { callee, .. }
                    if matches!(script.node(*callee), Node::Name(name) if name == "buildscript" || name == "plugins"))
            };
            let (mut body, rest): (Vec<_>, Vec<_>) = script.body.iter().copied().partition(is_early);
            body.extend(rest);
            it.statements(&script, &body)
        });
        self.blocks = outer;
        self.applying.pop();
    }

    fn apply_from(&mut self, from: &Value) {
        let path = self.path_from(self.state.own_level(), from);
        if let Some(path) = path.filter(|it| self.repository.has(it)) {
            return self.apply_script(&path);
        }
        self.state.is_open = true;
        let is_of_build = |it: Text| {
            !INSTALLED
                .iter()
                .any(|name| it.text.to_lowercase().contains(name))
        };
        if self.is_certain() && self.state.text(from).is_some_and(is_of_build) {
            self.forget();
        }
    }

    /// `request` is an id, which may be followed by `:` and a version.
    pub(super) fn request_plugin(&mut self, request: &Text, is_applied: bool) {
        let (id, version) = request.text.split_once(':').unwrap_or((&request.text, ""));
        if id.starts_with("com.android.") && super::android::kind_of_plugin(id).is_some() {
            self.note_plugin_version(version, request);
        }
        let is_certain = self.is_certain();
        if !is_applied
            || self.is_in("pluginManagement")
            || !self
                .state
                .android
                .add_plugin(id, request.place.as_ref(), is_certain)
        {
            return;
        }
        self.apply_framework(id);
        let logic = self.state.logic.clone();
        if let Some(path) = logic.scripts.get(id) {
            self.apply_script(path);
        } else if let Some(class) = logic.classes.get(id) {
            self.apply_class(class);
        }
        self.spend(self.waiting.len());
        for (_, block) in Vec::from_iter(self.waiting.extract_if(.., |it| *it.0 == *id)) {
            self.on_project(&block);
        }
    }

    /// The first version on the class path is the one that all projects get.
    pub(super) fn note_plugin_version(&mut self, version: &str, source: &Text) {
        if self.is_certain()
            && self.state.plugin_version.is_none()
            && version.starts_with(|it: char| it.is_ascii_digit())
        {
            self.state.plugin_version = Some(Text {
                text: version.into(),
                place: source.place.clone(),
            });
        }
    }

    fn apply_class(&mut self, name: &str) {
        let class = self.class(name);
        if let Value::Function(apply) = self.member(&class, "apply") {
            self.on_project(&apply);
        }
    }

    pub(super) fn call_on_plugins(&mut self, call: &Call) -> Option<Value> {
        let first = call.argument(0);
        let text = self.state.text(first);
        let block = match call.arguments.last() {
            Some((_, Value::Function(block))) => Some(block),
            _ => None,
        };
        let is_request = self.is_in("plugins") && !self.is_in("gradlePlugin");
        let request = call
            .receiver
            .as_ref()
            .and_then(|it| self.state.text(it))
            .filter(|_| is_request);
        let is_applied = !matches!(call.receiver, Some(Value::Plugin(_, false)));
        Some(match call.name {
            "id" | "alias" if is_request => {
                Value::Plugin(text?, !matches!(first, Value::Plugin(_, false)))
            }
            "version" if let Some(id) = request => {
                match concatenate([Some(id.clone()), Some(Text::new(":")), text]) {
                    Value::Text(request) => Value::Plugin(
                        Text {
                            place: Some(place(call.script, call.id)),
                            ..request
                        },
                        is_applied,
                    ),
                    _ => Value::Plugin(id, is_applied),
                }
            }
            "apply" if let Some(request) = request => {
                Value::Plugin(request, first.truth() == Some(true))
            }
            "apply" | "from" | "plugin" if block.is_none() && !self.is_in("versionCatalogs") => {
                if let Some(from) = call
                    .named("from")
                    .or((call.name == "from" && self.blocks.is_empty()).then_some(first))
                {
                    self.apply_from(from);
                } else if let Some(class) = call.type_name {
                    self.apply_class(class);
                } else if call.name != "from" {
                    self.request_plugin(&text?, true);
                }
                Value::Null
            }
            "hasPlugin" => Value::of_truth(self.state.android.has_plugin(&text?.text)),
            "withId" | "withPlugin" | "withType" | "configureEach" | "all" => {
                let id = match (&call.receiver, call.name) {
                    (_, "withId" | "withPlugin") => text?,
                    (_, "withType") => Text::new(self.plugin_of_type(call)?),
                    (Some(Value::Plugin(id, _)), _) => id.clone(),
                    _ => return None,
                };
                match (block, self.state.android.has_plugin(&id.text)) {
                    (Some(block), Some(true)) => self.on_project(block),
                    (Some(block), _) if self.is_certain() => {
                        self.waiting.push((id.text.clone(), block.clone()))
                    }
                    _ => self.unknown_block(call),
                }
                Value::Plugin(id, false)
            }
            _ => return None,
        })
    }

    fn plugin_of_type(&self, call: &Call) -> Option<&'static str> {
        let written = &call.script.file.text[call.script.nodes[call.id].1.range()];
        let head = &written[..written.floor_char_boundary(200)];
        let head = head.split('{').next().unwrap_or_default();
        let types = [
            ("AppPlugin", "com.android.application"),
            ("LibraryPlugin", "com.android.library"),
            ("TestPlugin", "com.android.test"),
        ];
        let is_named = |name| {
            head.split(|it: char| !it.is_alphanumeric())
                .any(|word| word == name)
        };
        types.into_iter().find(|it| is_named(it.0)).map(|it| it.1)
    }
}
