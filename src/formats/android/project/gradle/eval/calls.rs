//! Calls of Gradle's methods, and of the build's own functions.

use std::sync::Arc;

use super::super::data::{Text, accessor};
use super::super::script::{Id, Node, Script};
use super::android::Key;
use super::names::{ROOTED, rooted};
use super::value::{Value, concatenate};
use super::{Arguments, Evaluator, place};
use crate::surroundings::{is_within, resolve};

/// Methods that only change the type of a value.
const CONVERSIONS: [&str; 11] = [
    "asProvider",
    "get",
    "getOrNull",
    "getRequiredVersion",
    "intValue",
    "orElseThrow",
    "toInt",
    "toIntOrNull",
    "toInteger",
    "toString",
    "trim",
];
/// Functions that can be treated as returning their argument.
const WRAPPERS: [&str; 8] = [
    "checkNotNull",
    "files",
    "parseInt",
    "platform",
    "provider",
    "release",
    "requireNotNull",
    "valueOf",
];
/// Methods that look up a property which may be absent.
const PROBES: [&str; 5] = [
    "containsKey",
    "findProperty",
    "gradleProperty",
    "has",
    "hasProperty",
];
/// Calls whose blocks do not affect the manifest.
const IRRELEVANT: [&str; 6] = [
    "doFirst",
    "doLast",
    "repositories",
    "signingConfigs",
    "task",
    "tasks",
];

pub struct Call<'c> {
    pub script: &'c Arc<Script>,
    pub id: Id,
    pub callee: Id,
    /// `None` for an unqualified call.
    pub receiver: Option<Value>,
    pub name: &'c str,
    pub type_name: Option<&'c str>,
    pub arguments: Arguments,
}

impl Call<'_> {
    pub fn argument(&self, index: usize) -> &Value {
        self.arguments
            .get(index)
            .map_or(&Value::Unknown, |it| &it.1)
    }

    pub fn named(&self, name: &str) -> Option<&Value> {
        Some(
            &self
                .arguments
                .iter()
                .find(|it| it.0.as_deref() == Some(name))?
                .1,
        )
    }
}

impl Evaluator<'_> {
    pub(super) fn call(&mut self, script: &Arc<Script>, id: Id) -> Value {
        let Node::Call {
            callee,
            type_name,
            arguments,
        } = script.node(id)
        else {
            return Value::Unknown;
        };
        let (receiver, name, is_safe) = match script.node(*callee) {
            Node::Name(name) if IRRELEVANT.contains(&name.as_str()) => return Value::Unknown,
            Node::Name(name) => (None, name.as_str(), false),
            // Kotlin's `"implementation"(…)`.
            Node::Literal(name) => (None, &**name, false),
            Node::Member { of, name, is_safe } => {
                (Some(self.eval(script, *of)), name.as_str(), *is_safe)
            }
            _ => (Some(self.eval(script, *callee)), "invoke", false),
        };
        let uncertainty = match receiver {
            Some(Value::Null) if is_safe => return Value::Null,
            Some(Value::Unknown) => usize::from(is_safe),
            _ => 0,
        };
        let arguments = self.arguments(script, arguments);
        let call = Call {
            script,
            id,
            callee: *callee,
            receiver,
            name,
            type_name: type_name.as_deref(),
            arguments,
        };
        self.uncertainty += uncertainty;
        let value = (self.method_of_value(&call))
            .or_else(|| self.call_on_plugins(&call))
            .or_else(|| self.call_in_settings(&call))
            .or_else(|| self.method_of_project(&call))
            .or_else(|| self.known_block(&call))
            .or_else(|| self.setter(&call))
            .or_else(|| self.own_function(&call))
            .unwrap_or_else(|| self.other_call(&call));
        self.uncertainty -= uncertainty;
        match script.node(id) {
            Node::Call { arguments, .. } if PROBES.contains(&name) && !arguments.is_empty() => {
                self.probed(script, arguments[0].value, value)
            }
            _ => value,
        }
    }

    fn method_of_value(&mut self, call: &Call) -> Option<Value> {
        let key = self.state.text(call.argument(0));
        let key = key.as_ref().map(|it| &*it.text);
        let extra = self.extra_of_block().map(Value::Map);
        Some(
            match (call.receiver.as_ref().or(extra.as_ref())?, call.name) {
                (Value::Function(closure), "invoke" | "call" | "execute") => {
                    self.invoke(closure, &call.arguments)
                }
                (Value::Map(map), "set" | "put" | "setProperty") => {
                    match key {
                        Some(key) => self.put(*map, key, call.argument(1).clone()),
                        None => _ = self.forget_map(*map),
                    }
                    Value::Null
                }
                (Value::Map(map), "putAll" | "remove" | "clear") => self.forget_map(*map),
                (Value::Map(map), "get" | "getValue" | "getProperty") => {
                    self.state.entry(*map, key?)?
                }
                (Value::Map(map), "has" | "hasProperty" | "containsKey") => {
                    self.is_present(self.state.entry(*map, key?))
                }
                (Value::Map(map), name) => match self.state.entry(*map, name)? {
                    Value::Function(closure) => self.invoke(&closure, &call.arguments),
                    _ => return None,
                },
                (Value::Catalog(catalog, _), "findVersion") => {
                    Value::Catalog(catalog.clone(), format!("versions.{}", accessor(key?)))
                }
                (Value::Catalog(catalog, _), "findPlugin") => {
                    Value::Catalog(catalog.clone(), format!("plugins.{}", accessor(key?)))
                }
                (Value::Catalog(catalog, _), "findLibrary") => {
                    Value::Catalog(catalog.clone(), accessor(key?))
                }
                (_, "named" | "find")
                    if let Some(catalog) = key.and_then(|it| self.catalog(it)) =>
                {
                    catalog
                }
                (Value::Project(_), _) => return None,
                (catalog @ Value::Catalog(_, key), "get") if key.is_empty() => catalog.clone(),
                (value, name) if CONVERSIONS.contains(&name) && call.arguments.is_empty() => {
                    match value {
                        Value::Null if name == "toString" => Value::Unknown,
                        Value::Null | Value::Module(_) => value.clone(),
                        _ => self.state.text(value).map_or(Value::Unknown, Value::Text),
                    }
                }
                (value, "getOrElse" | "orElse") => value.clone().or(call.argument(0).clone()),
                (value @ (Value::Text(_) | Value::Catalog(..)), "map") => match call.argument(0) {
                    Value::Function(block) => self.invoke(block, &[(None, value.clone())]),
                    _ => return None,
                },
                (Value::Text(it), "isEmpty") => Value::Bool(it.text.is_empty()),
                (Value::Text(it), "resolve" | "file" | "dir") => {
                    concatenate([Some(it.clone()), Some(Text::new(format!("/{}", key?)))])
                }
                _ => return None,
            },
        )
    }

    /// A property with an unknown value may have been set by code that did not run.
    fn is_present(&self, found: Option<Value>) -> Value {
        match found {
            Some(Value::Unknown) => Value::Unknown,
            Some(_) => Value::Bool(true),
            None => Value::of_truth(self.state.absent().truth()),
        }
    }

    fn method_of_project(&mut self, call: &Call) -> Option<Value> {
        let first = call.argument(0);
        let key = self.state.text(call.named("path").unwrap_or(first));
        let key = key.as_ref().map(|it| &*it.text);
        match (call.name, key) {
            (name, _) if WRAPPERS.contains(&name) && !matches!(first, Value::Function(_)) => {
                return Some(first.clone());
            }
            ("hasProperty", Some("namespace")) => {
                self.state.android.serves_old_plugins = true;
                return Some(Value::Bool(true));
            }
            ("hasProperty", Some("android")) => {
                return Some(Value::of_truth(self.state.android.kind.map(|_| true)));
            }
            _ => {}
        }
        let level = match call.receiver {
            None => self.state.own_level(),
            Some(Value::Project(level)) => level,
            _ => return None,
        };
        Some(match call.name {
            "findProperty" | "property" | "getProperty" | "get" => self.find_property(level, key?),
            "getOrDefault" => self.find_property(level, key?).or(call.argument(1).clone()),
            "gradleProperty" => self.state.gradle_property(0, key?).unwrap_or(Value::Null),
            "hasProperty" | "containsKey" => self.is_present(self.state.property(level, key?)),
            "setProperty" if self.blocks.is_empty() => {
                self.set_property(level, key?, call.argument(1).clone());
                Value::Null
            }
            "getRootProject" => Value::Project(0),
            "getRootDir" => rooted(&self.state.root),
            "mapOf" | "mutableMapOf" | "hashMapOf" => self.map_of(call.arguments.clone()),
            "File" if call.arguments.len() == 2 => concatenate([
                self.state.text(first),
                Some(Text::new("/")),
                self.state.text(call.argument(1)),
            ]),
            "file" | "File" => rooted(&self.path_from(level, first)?),
            "project" | "findProject" => self.other_project(call, key),
            _ => return None,
        })
    }

    /// The path in the repository of a file that the project at `level` names.
    pub(super) fn path_from(&self, level: usize, value: &Value) -> Option<String> {
        let text = self.state.text(value)?.text;
        let path = match text.strip_prefix(ROOTED) {
            Some(path) => resolve("", path),
            None if text.starts_with('/') || text.contains(':') => None,
            None => resolve(&self.state.levels[level].folder, &text),
        };
        path.filter(|it| is_within(it, &self.state.boundary))
    }

    /// `name value`, `name(value)`, `setName(value)` and `name.set(value)`.
    fn setter(&mut self, call: &Call) -> Option<Value> {
        let (mut name, mut target) = (call.name, call.callee);
        if name == "setProperty" {
            let (name, place) = (
                self.state.text(call.argument(0))?.text,
                place(call.script, call.id),
            );
            self.within(call.script, target, |it| {
                it.set(&name, call.argument(1), place)
            });
            return Some(Value::Null);
        }
        if let (Node::Member { of, .. }, "set" | "srcFile") = (call.script.node(target), name)
            && let Node::Name(property) | Node::Member { name: property, .. } =
                call.script.node(*of)
        {
            (name, target) = (property, *of);
        }
        let name = if name == "srcFile" { "manifest" } else { name };
        if call.arguments.is_empty()
            || (Key::named(name).is_none()
                && !matches!(name, "manifest" | "id" | "implementationClass"))
        {
            return None;
        }
        match call.argument(0) {
            // `targetSdk { version = release(36) }`
            Value::Function(block) => {
                self.within(call.script, target, |it| _ = it.in_block(name, block, &[]))
            }
            value => match self.extra_of_block() {
                Some(map) => self.put(map, name, value.clone()),
                None => self.within(call.script, target, |it| {
                    it.set(name, value, place(call.script, call.id))
                }),
            },
        }
        Some(Value::Null)
    }

    fn own_function(&mut self, call: &Call) -> Option<Value> {
        if call.name.is_empty() || matches!(call.receiver, Some(Value::Text(_))) {
            return None;
        }
        let functions = self.functions(call.name, call.arguments.len());
        let is_project = matches!(
            call.receiver,
            None | Some(Value::Project(_) | Value::Catalog(..))
        );
        match &functions[..] {
            [] => None,
            [only] => {
                let mut value = Value::Unknown;
                self.within(call.script, call.callee, |it| {
                    value = it.invoke(only, &call.arguments)
                });
                // On another object, the name could also be one of that object's methods.
                Some(if is_project { value } else { Value::Unknown })
            }
            several => {
                for function in several {
                    self.uncertainly(|it| it.invoke(function, &call.arguments));
                }
                Some(Value::Unknown)
            }
        }
    }

    /// A dependency, or a call that is not known.
    fn other_call(&mut self, call: &Call) -> Value {
        let is_on_dependencies = matches!(call.script.node(call.callee), Node::Member { of, .. } if matches!(call.script.node(*of), Node::Name(it) if it == "dependencies"));
        if is_on_dependencies || (call.receiver.is_none() && self.is_in("dependencies")) {
            self.dependency(call);
        }
        self.unknown_block(call);
        Value::Unknown
    }
}
