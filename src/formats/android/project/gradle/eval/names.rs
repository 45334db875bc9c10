//! Reads, declares and assigns variables and properties.

use std::sync::Arc;

use super::super::data::{Text, accessor};
use super::super::logic::Declaration;
use super::super::script::{Id, Node, Script};
use super::Evaluator;
use super::android::Key;
use super::state::Map;
use super::value::{Closure, Value};
use crate::surroundings::{Place, name_of};

/// Marks a path as starting at the repository's root. No script can contain this character.
pub const ROOTED: char = '\0';

pub fn rooted(path: &str) -> Value {
    Value::text(format!("{ROOTED}{path}"))
}

impl Evaluator<'_> {
    pub(super) fn variable(&mut self, name: &str) -> Option<usize> {
        let (mut next, mut steps) = (self.frame.scope, 0);
        while let Some(index) = next.filter(|&it| *self.state.variables[it].name != *name) {
            (next, steps) = (self.state.variables[index].outer, steps + 1);
        }
        self.spend(steps / 32);
        next
    }

    pub(super) fn name(&mut self, name: &str) -> Value {
        let own = self.state.own_level();
        let variable = self
            .variable(name)
            .map(|it| self.state.variables[it].value.clone());
        match (name, variable) {
            (_, Some(Value::Unknown)) => self.catalog(name).unwrap_or(Value::Unknown),
            (_, Some(value)) => value,
            ("true" | "false", _) => Value::Bool(name == "true"),
            ("null", _) => Value::Null,
            _ if name.starts_with('`') && self.is_in("plugins") => {
                Value::Plugin(Text::new(name.trim_matches('`')), true)
            }
            ("projects", _) => Value::Module("".into()),
            // Inside a block, these belong to the object of the block.
            ("name" | "path", _) if !self.blocks.is_empty() => Value::Unknown,
            _ => match Key::named(name)
                .filter(|_| !self.is_in_extra())
                .and_then(|it| self.state.android.read(it))
            {
                Some(setting) => setting,
                None => self.member(&Value::Project(own), name),
            },
        }
    }

    pub(super) fn catalog(&self, name: &str) -> Option<Value> {
        let (name, _) = self.state.catalogs.get_key_value(name)?;
        Some(Value::Catalog(name.clone(), String::new()))
    }

    pub(super) fn member(&mut self, of: &Value, name: &str) -> Value {
        match of {
            Value::Null => Value::Null,
            Value::Map(map) => match self.state.entry(*map, name) {
                None if matches!(name, "properties" | "ext" | "extra" | "Companion") => of.clone(),
                entry => entry.unwrap_or(Value::Unknown),
            },
            Value::Project(level) => self.member_of_project(*level, name),
            Value::Module(path) if self.spend(path.len() / 16) => {
                Value::Module(format!("{path}:{name}").into())
            }
            Value::Catalog(catalog, key) if self.spend(key.len() / 16) => {
                let dot = if key.is_empty() { "" } else { "." };
                Value::Catalog(catalog.clone(), format!("{key}{dot}{}", accessor(name)))
            }
            Value::Text(text) => match name {
                "pluginId" => Value::text(text.text.split(':').next().unwrap_or_default()),
                "requiredVersion" | "displayName" | "absolutePath" | "path" | "asFile"
                | "orNull" => of.clone(),
                _ => Value::Unknown,
            },
            // The package before the name of a class is unknown.
            Value::Unknown if name.starts_with(char::is_uppercase) => self.class(name),
            _ => Value::Unknown,
        }
    }

    fn member_of_project(&mut self, level: usize, name: &str) -> Value {
        let project = &self.state.levels[level];
        match name {
            "project" | "properties" | "providers" | "extensions" | "this" | "layout" => {
                Value::Project(level)
            }
            "rootProject" => Value::Project(0),
            "ext" | "extra" | "extraProperties" => Value::Map(project.extra),
            "gradle" => Value::Map(0),
            "rootDir" | "settingsDir" => rooted(&self.state.root),
            "projectDir" | "projectDirectory" => rooted(&project.folder),
            "path" => Value::text(&*project.path),
            "name" if level > 0 => Value::text(name_of(&project.path.replace(':', "/"))),
            _ => (self.of_framework(name))
                .or_else(|| self.catalog(name))
                .or_else(|| self.constant(name))
                .or_else(|| self.state.property(level, name))
                .unwrap_or(Value::Unknown),
        }
    }

    pub(super) fn find_property(&self, level: usize, name: &str) -> Value {
        self.state
            .property(level, name)
            .unwrap_or_else(|| self.state.absent())
    }

    pub(super) fn class(&mut self, name: &str) -> Value {
        self.constant(name)
            .filter(|it| matches!(it, Value::Map(_)))
            .unwrap_or(Value::Unknown)
    }

    /// A variable or a class of the build logic. A name that is declared twice is unknown.
    fn constant(&mut self, name: &str) -> Option<Value> {
        if let Some(known) = self.constants.get(name) {
            return Some(known.clone());
        }
        let logic = self.state.logic.clone();
        let all = logic.declarations.get(name)?.iter();
        let mut found = all.filter(|it| !matches!(it.script.node(it.id), Node::Function(..)));
        let Declaration { script, id } = found.next()?;
        // Caching `Unknown` first also stops a definition that refers to itself.
        self.constants.insert(name.to_owned(), Value::Unknown);
        if found.next().is_some() {
            return Some(Value::Unknown);
        }
        let value = self.in_frame(None, |it| it.eval(script, *id));
        self.constants.insert(name.to_owned(), value.clone());
        Some(value)
    }

    pub(super) fn declaration(&mut self, script: &Arc<Script>, id: Id) -> Value {
        let (name, value) = match script.node(id) {
            Node::Variable(name, value) => (
                name,
                value.map_or(Value::Unknown, |it| self.eval(script, it)),
            ),
            Node::Delegated(name, delegate) => (name, self.delegated(script, name, *delegate)),
            // The members of a companion are those of its class.
            Node::Class(name, body) if name.is_empty() => return self.statements(script, body),
            Node::Class(name, body) => {
                self.classes.push(name.clone());
                let members = self.members(script, body);
                self.classes.pop();
                (name, members)
            }
            _ => return Value::Unknown,
        };
        self.declare(name, value.clone());
        value
    }

    fn members(&mut self, script: &Arc<Script>, body: &[Id]) -> Value {
        let outer = self.frame.scope;
        self.statements(script, body);
        let mut members = Map::default();
        while let Some(index) = self.frame.scope.filter(|&it| Some(it) > outer) {
            let variable = &self.state.variables[index];
            members
                .entry(variable.name.to_string())
                .or_insert(variable.value.clone());
            self.frame.scope = variable.outer;
        }
        Value::Map(self.state.new_map(members))
    }

    /// `by project`, `by extra`, `by extra(value)` and `by lazy { value }`.
    fn delegated(&mut self, script: &Arc<Script>, name: &str, delegate: Id) -> Value {
        let Node::Call {
            callee, arguments, ..
        } = script.node(delegate)
        else {
            return match self.eval(script, delegate) {
                Value::Project(level) => self.find_property(level, name),
                other => self.member(&other, name),
            };
        };
        let owner = self.eval(script, *callee);
        let is_lazy = matches!(script.node(*callee), Node::Name(it) if it == "lazy");
        if !is_lazy && !matches!(owner, Value::Map(_)) {
            self.eval(script, delegate);
            return Value::Unknown;
        }
        let value = match self.arguments(script, arguments).pop() {
            Some((_, Value::Function(block))) => self.invoke(&block, &[]),
            other => other.map_or(Value::Unknown, |it| it.1),
        };
        if let Value::Map(map) = owner {
            self.put(map, name, value.clone());
        }
        value
    }

    pub(super) fn put(&mut self, map: usize, key: &str, mut value: Value) {
        if !self.is_certain() {
            value = value.either(&self.state.entry(map, key).unwrap_or(Value::Unknown));
        }
        Arc::make_mut(&mut self.state.maps[map]).insert(key.to_owned(), value);
    }

    /// Sets a property in the project that has it, or else makes it a new variable of the script.
    pub(super) fn set_property(&mut self, level: usize, name: &str, value: Value) {
        let found = (0..=level)
            .rev()
            .find(|&it| self.state.extra(it, name).is_some());
        self.put(self.state.levels[found.unwrap_or(level)].extra, name, value);
    }

    /// Handles a change to unknown entries of a map. Extra properties get such entries from a
    /// developer's local files, which are ignored just as the command line is.
    pub(super) fn forget_map(&mut self, map: usize) -> Value {
        if self.state.levels.iter().any(|it| it.extra == map) {
            self.state.is_open = true;
        } else {
            self.state.maps[map] = Arc::default();
        }
        Value::Unknown
    }

    pub(super) fn assign(&mut self, script: &Arc<Script>, target: Id, value: Value, place: Place) {
        let (owner, name) = match script.node(target) {
            Node::Name(name) => (None, name.clone()),
            Node::Member { of, name, .. } => (Some(self.eval(script, *of)), name.clone()),
            Node::Index(of, key) => match (self.eval(script, *of), self.text_of(script, *key)) {
                (of, Some(key)) => (Some(of), key.text.to_string()),
                (Value::Map(map), None) => {
                    self.forget_map(map);
                    return;
                }
                _ => return,
            },
            _ => return,
        };
        // In Kotlin, the property of a block hides a variable of the script.
        let is_setting =
            script.is_kotlin && Key::named(&name).is_some() && self.is_in("defaultConfig");
        match owner {
            None if !is_setting && let Some(index) = self.variable(&name) => {
                let is_certain = self.is_certain();
                let known = &mut self.state.variables[index].value;
                *known = if is_certain {
                    value
                } else {
                    value.either(known)
                };
            }
            None if let Some(map) = self.extra_of_block() => self.put(map, &name, value),
            Some(Value::Map(map)) => self.put(map, &name, value),
            Some(Value::Module(path)) => self.move_project(&path, &name, &value),
            None | Some(Value::Project(_)) if self.blocks.iter().all(|it| it == "buildscript") => {
                let level = match owner {
                    Some(Value::Project(level)) => level,
                    _ => self.state.own_level(),
                };
                self.set_property(level, &name, value);
            }
            _ => self.within(script, target, |it| it.set(&name, &value, place)),
        }
    }

    /// The functions that a call by this name may mean.
    pub(super) fn functions(&mut self, name: &str, arguments: usize) -> Vec<Closure> {
        let own = self.state.own_level();
        let local = self
            .variable(name)
            .map(|it| self.state.variables[it].value.clone());
        if let Some(Value::Function(closure)) = local.or_else(|| self.state.property(own, name)) {
            return vec![closure];
        }
        let closure = |Declaration { script, id }: &Declaration| {
            let &Node::Function(_, lambda) = script.node(*id) else {
                return None;
            };
            let Node::Lambda { parameters, .. } = script.node(lambda) else {
                return None;
            };
            let needed = parameters.iter().filter(|it| it.default.is_none()).count();
            (needed..=parameters.len())
                .contains(&arguments)
                .then(|| Closure {
                    script: script.clone(),
                    lambda,
                    scope: None,
                })
        };
        let logic = self.state.logic.clone();
        let all = logic.declarations.get(name).map_or(&[][..], |it| it);
        self.spend(all.len());
        all.iter().filter_map(closure).collect()
    }
}
