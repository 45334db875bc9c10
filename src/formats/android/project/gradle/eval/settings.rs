//! What a settings script says about the projects of a build.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::super::data;
use super::Evaluator;
use super::calls::Call;
use super::value::Value;
use crate::surroundings::{is_within, join, resolve};

#[derive(Default)]
pub struct Layout {
    /// The folder of each project, by its path. `None` if the folder is unknown.
    pub projects: BTreeMap<String, Option<String>>,
    /// Whether the script may include further projects.
    pub is_partial: bool,
    pub included_builds: Vec<String>,
    /// The ids of the plugins that a script registers, with their classes.
    pub plugin_classes: Vec<(Arc<str>, Arc<str>)>,
    /// The id and the class of the plugin being registered, as far as they have been seen.
    pub(super) registration: [Option<Arc<str>>; 2],
}

impl Evaluator<'_> {
    pub fn add_catalog(&mut self, name: &str, path: Option<&str>) {
        let table = path
            .map(|it| data::catalog(self.repository, it))
            .unwrap_or_default();
        self.spend(self.state.catalogs.len());
        Arc::make_mut(&mut self.state.catalogs).insert(name.into(), table);
    }

    pub(super) fn call_in_settings(&mut self, call: &Call) -> Option<Value> {
        let catalog = self.element_of("versionCatalogs").map(str::to_owned);
        match (call.name, catalog) {
            ("include", _) if self.blocks.is_empty() => {
                call.arguments.iter().for_each(|it| self.include(&it.1))
            }
            ("includeBuild", _) => self
                .layout
                .included_builds
                .extend(self.path_from(0, call.argument(0))),
            ("from", Some(catalog)) => {
                let path = self
                    .path_from(0, call.argument(0))
                    .filter(|_| self.is_certain());
                self.add_catalog(&catalog, path.as_deref());
            }
            ("version", Some(catalog)) if call.receiver.is_none() => {
                let key = format!(
                    "versions.{}",
                    data::accessor(&self.state.text(call.argument(0))?.text)
                );
                let version = self
                    .state
                    .text(call.argument(1))
                    .filter(|_| self.is_certain());
                let table = Arc::make_mut(&mut self.state.catalogs)
                    .entry(catalog.into())
                    .or_default();
                match version {
                    Some(version) => Arc::make_mut(table).insert(key, version),
                    None => Arc::make_mut(table).remove(&key),
                };
            }
            ("include", _) => self.layout.is_partial = true,
            _ => return None,
        }
        Some(Value::Null)
    }

    fn include(&mut self, path: &Value) {
        let Some(path) = self.state.text(path) else {
            return self.layout.is_partial = true;
        };
        let path = path.text.trim_start_matches(':');
        let folder = resolve("", &join(&self.state.root, &path.replace(':', "/")));
        let folder = folder.filter(|it| is_within(it, &self.state.boundary));
        self.layout
            .projects
            .entry(format!(":{path}"))
            .or_insert(folder);
    }

    /// `project(":path").projectDir = …`
    pub(super) fn move_project(&mut self, path: &str, property: &str, value: &Value) {
        if property == "projectDir" {
            let folder = self.path_from(0, value);
            self.layout.is_partial |= self.state.text(value).is_none();
            self.layout.projects.insert(path.to_owned(), folder);
        }
    }

    /// The `id` or the `implementationClass` of a plugin that this build makes.
    pub(super) fn register(&mut self, property: &str, value: &Value) {
        let text = self.state.text(value).map_or("".into(), |it| it.text);
        self.layout.registration[usize::from(property != "id")] = Some(text);
        if let [Some(id), Some(class)] = &self.layout.registration {
            self.layout.plugin_classes.push((id.clone(), class.clone()));
            self.layout.registration = [None, None];
        }
    }
}
