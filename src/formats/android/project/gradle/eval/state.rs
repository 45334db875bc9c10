//! The state of evaluation. A project starts from a copy of its parent's state.

use std::sync::Arc;

use foldhash::HashMap;

use super::super::data::{Table, Text};
use super::super::logic::BuildLogic;
use super::super::script::MAX_TEXT;
use super::android::Android;
use super::value::{Closure, Value, concatenate};

pub type Map = HashMap<String, Value>;

#[derive(Clone, Default)]
pub struct State {
    /// The folder of the root project.
    pub root: String,
    /// Scripts may name files below this folder only.
    pub boundary: String,
    pub logic: Arc<BuildLogic>,
    pub catalogs: Arc<HashMap<Arc<str>, Arc<Table>>>,
    /// The root project, and those down to the one that is being configured.
    pub levels: Vec<Level>,
    pub variables: Vec<Variable>,
    pub maps: Vec<Arc<Map>>,
    /// The blocks to run in subprojects, each with the one path that it is limited to, if any.
    pub inherited: Vec<(Option<Arc<str>>, Closure)>,
    /// Whether something that was not read may have set properties.
    pub is_open: bool,
    pub plugin_version: Option<Text>,
    pub android: Android,
    /// The settings that a project above may have changed for this one.
    pub overridden: Android,
}

#[derive(Clone)]
pub struct Level {
    pub folder: String,
    /// Such as `:core:ui`.
    pub path: String,
    /// The index of its extra properties among the maps.
    pub extra: usize,
    /// Its `gradle.properties`, or `None` if that cannot be read.
    pub properties: Option<Arc<Table>>,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Arc<str>,
    pub value: Value,
    /// The variable that was declared before it in the same or an outer block.
    pub outer: Option<usize>,
}

impl State {
    pub fn new_map(&mut self, map: Map) -> usize {
        self.maps.push(Arc::new(map));
        self.maps.len() - 1
    }

    pub fn own_level(&self) -> usize {
        self.levels.len() - 1
    }

    /// An extra property of one project. Those of `gradle.properties` are among them.
    pub fn extra(&self, level: usize, name: &str) -> Option<Value> {
        if let Some(value) = self.maps[self.levels[level].extra].get(name) {
            return Some(value.clone());
        }
        self.gradle_property(level, name)
    }

    pub fn gradle_property(&self, level: usize, name: &str) -> Option<Value> {
        [level, 0]
            .into_iter()
            .find_map(|level| match &self.levels[level].properties {
                Some(table) => table.get(name).map(|it| concatenate([Some(it.clone())])),
                None => Some(Value::Unknown),
            })
    }

    /// A property of a project or of those above it.
    pub fn property(&self, level: usize, name: &str) -> Option<Value> {
        (0..=level).rev().find_map(|level| self.extra(level, name))
    }

    /// The value of a property that was not found.
    pub fn absent(&self) -> Value {
        if self.is_open {
            Value::Unknown
        } else {
            Value::Null
        }
    }

    pub fn entry(&self, map: usize, key: &str) -> Option<Value> {
        match self.levels.iter().position(|it| it.extra == map) {
            Some(level) => self.extra(level, key),
            None => self.maps[map].get(key).cloned(),
        }
    }

    pub fn text(&self, value: &Value) -> Option<Text> {
        match value {
            Value::Text(text) | Value::Plugin(text, _) => Some(text.clone()),
            Value::Catalog(name, key) => self
                .catalogs
                .get(name)?
                .get(key)
                .filter(|it| it.text.len() <= MAX_TEXT)
                .cloned(),
            _ => None,
        }
    }
}
