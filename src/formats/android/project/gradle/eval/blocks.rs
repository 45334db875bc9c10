//! Calls that take a block: whether the block is certain to run, and when.

use std::sync::Arc;

use super::super::script::{Id, Node, Script};
use super::Evaluator;
use super::calls::Call;
use super::value::{Closure, Value};

/// Blocks that always run, and whose name tells what is being configured.
const SECTIONS: [&str; 19] = [
    "android",
    "androidLibrary",
    "buildTypes",
    "buildscript",
    "defaultConfig",
    "dependencies",
    "dependencyResolutionManagement",
    "ext",
    "extra",
    "gradlePlugin",
    "kotlin",
    "lint",
    "lintOptions",
    "pluginManagement",
    "plugins",
    "productFlavors",
    "sourceSets",
    "testOptions",
    "versionCatalogs",
];
/// Blocks that run once, on their receiver.
const SCOPE_FUNCTIONS: [&str; 6] = ["also", "apply", "configure", "let", "run", "with"];
/// Sections whose blocks are named by the user.
const CONTAINERS: [&str; 4] = ["plugins", "productFlavors", "sourceSets", "versionCatalogs"];
const BY_NAME: [&str; 5] = ["create", "getByName", "maybeCreate", "named", "register"];
const FOR_ALL: [&str; 6] = [
    "all",
    "configureEach",
    "each",
    "forEach",
    "matching",
    "whenObjectAdded",
];
/// The placeholder for a container element whose name is unknown.
pub const ANY: &str = "*";
/// The entry in `blocks` for the extra properties of the root project.
const ROOT_EXTRA: &str = "rootProject.ext";

impl Evaluator<'_> {
    pub(super) fn is_in(&self, section: &str) -> bool {
        self.blocks.iter().any(|it| it == section)
    }

    pub(super) fn is_in_extra(&self) -> bool {
        self.extra_of_block().is_some()
    }

    /// The name of the element of a container that is being configured.
    pub(super) fn element_of(&self, container: &str) -> Option<&str> {
        let index = self.blocks.iter().rposition(|it| it == container)?;
        Some(self.blocks.get(index + 1).map_or(ANY, String::as_str))
    }

    /// The map of extra properties that an unqualified name refers to in the current block.
    pub(super) fn extra_of_block(&self) -> Option<usize> {
        match self.blocks.last()?.as_str() {
            "ext" | "extra" => Some(self.state.levels.last()?.extra),
            ROOT_EXTRA => Some(self.state.levels[0].extra),
            _ => None,
        }
    }

    pub(super) fn in_block(
        &mut self,
        name: &str,
        block: &Closure,
        arguments: &[(Option<String>, Value)],
    ) -> Value {
        self.blocks.push(name.to_owned());
        let value = self.invoke(block, arguments);
        self.blocks.pop();
        value
    }

    /// Reads `a.b.c` as `a { b { c } }`.
    pub(super) fn within(&mut self, script: &Arc<Script>, member: Id, run: impl FnOnce(&mut Self)) {
        let outer = self.blocks.len();
        if let Node::Member { of, .. } = script.node(member) {
            self.enter(script, *of);
        }
        // A setting made on another project may or may not reach this one.
        let uncertainty = usize::from(self.blocks[outer..].iter().any(|it| it == "project()"));
        self.uncertainty += uncertainty;
        run(self);
        self.uncertainty -= uncertainty;
        self.blocks.truncate(outer);
    }

    fn enter(&mut self, script: &Arc<Script>, mut id: Id) {
        const MAX_NAMES: usize = 8;
        let outer = self.blocks.len();
        let literal = |id| match script.node(id) {
            Node::Literal(text) => text.to_string(),
            _ => ANY.to_owned(),
        };
        for _ in 0..MAX_NAMES {
            let (name, of) = match script.node(id) {
                Node::Name(name) => (name.clone(), None),
                Node::Member { of, name, .. } => (name.clone(), Some(*of)),
                Node::Index(of, key) => (literal(*key), Some(*of)),
                Node::Call {
                    callee, arguments, ..
                } => match (script.node(*callee), arguments.first()) {
                    (Node::Name(name), _) if name == "project" => ("project()".to_owned(), None),
                    (Node::Member { of, .. }, Some(first)) => (literal(first.value), Some(*of)),
                    (_, first) => (first.map_or(ANY.to_owned(), |it| literal(it.value)), None),
                },
                _ => break,
            };
            // A local variable called `ext` or `extra` is not the Gradle section.
            let is_variable =
                of.is_none() && matches!(&*name, "ext" | "extra") && self.variable(&name).is_some();
            let name = if is_variable { ANY.to_owned() } else { name };
            if !matches!(&*name, "project" | "this" | "it" | "target") {
                self.blocks.insert(outer, name);
            }
            let Some(of) = of else { break };
            id = of;
        }
        if matches!(&self.blocks[outer..], [root, extra] if root == "rootProject" && extra.starts_with("ext"))
        {
            self.blocks.push(ROOT_EXTRA.to_owned());
        }
    }

    pub(super) fn known_block(&mut self, call: &Call) -> Option<Value> {
        let Some((_, Value::Function(block))) = call.arguments.last() else {
            return None;
        };
        let mut value = Value::Unknown;
        match call.name {
            "subprojects" | "beforeProject" | "allprojects" if self.is_certain() => {
                self.state.inherited.push((None, block.clone()));
                if call.name == "allprojects" {
                    self.on_project(block);
                }
            }
            "afterEvaluate" | "finalizeDsl" => {
                self.deferred.push((self.uncertainty, block.clone()))
            }
            "ext" | "extra" if matches!(call.receiver, Some(Value::Project(0))) => {
                value = self.in_block(ROOT_EXTRA, block, &[])
            }
            name if SECTIONS.contains(&name) => self.within(call.script, call.callee, |it| {
                _ = it.in_block(name, block, &[])
            }),
            name if SCOPE_FUNCTIONS.contains(&name) => return self.scope_function(call, block),
            _ => return None,
        }
        Some(value)
    }

    fn scope_function(&mut self, call: &Call, block: &Closure) -> Option<Value> {
        let Node::Call { arguments, .. } = call.script.node(call.id) else {
            return None;
        };
        let outer = self.blocks.len();
        let mut subject = call.receiver.clone().unwrap_or(Value::Unknown);
        match (call.name, &arguments[..]) {
            ("with", [first, _]) => {
                subject = call.argument(0).clone();
                if !matches!(subject, Value::Project(_)) {
                    self.enter(call.script, first.value);
                }
            }
            // `configure(subprojects) { … }` is for other projects.
            ("configure", [_, _]) if call.receiver.is_none() => return None,
            ("configure", _) if call.type_name.is_some() || arguments.len() > 1 => {
                subject = Value::Unknown;
                self.blocks.push("android".to_owned());
            }
            _ => {}
        }
        let mut value = Value::Unknown;
        let arguments = [(None, subject.clone())];
        if matches!(subject, Value::Project(_)) {
            value = self.invoke(block, &arguments);
        } else {
            self.within(call.script, call.callee, |it| {
                value = it.invoke(block, &arguments)
            });
        }
        self.blocks.truncate(outer);
        Some(if matches!(call.name, "apply" | "also") {
            subject
        } else {
            value
        })
    }

    /// Runs the block of a container's element, or a block that may run at any time or never.
    pub(super) fn unknown_block(&mut self, call: &Call) {
        for (_, argument) in &call.arguments {
            let Value::Function(block) = argument else {
                continue;
            };
            self.within(call.script, call.callee, |it| {
                let container = it
                    .blocks
                    .last()
                    .filter(|it| CONTAINERS.contains(&it.as_str()))
                    .cloned();
                let Some(container) = container.filter(|_| !FOR_ALL.contains(&call.name)) else {
                    it.uncertainly(|it| it.in_block(ANY, block, &[]));
                    return;
                };
                let given = it.state.text(call.argument(0)).map(|it| it.text);
                let name = if BY_NAME.contains(&call.name) {
                    given.as_deref().unwrap_or(ANY)
                } else {
                    call.name
                };
                if container == "productFlavors" {
                    it.state
                        .android
                        .flavours
                        .entry(name.to_owned())
                        .or_default();
                }
                it.in_block(name, block, &[]);
            });
        }
        // A flavour may have no block.
        if self.blocks.last().is_some_and(|it| it == "productFlavors")
            && BY_NAME.contains(&call.name)
        {
            let name = self
                .state
                .text(call.argument(0))
                .map_or(ANY.to_owned(), |it| it.text.to_string());
            self.state.android.flavours.entry(name).or_default();
        }
    }

    /// Runs a block that takes the project, wherever it was written.
    pub(super) fn on_project(&mut self, block: &Closure) {
        let outer = std::mem::take(&mut self.blocks);
        self.invoke(block, &[(None, Value::Project(self.state.own_level()))]);
        self.blocks = outer;
    }

    /// `project(":path")`, which may have a block for that project.
    pub(super) fn other_project(&mut self, call: &Call, path: Option<&str>) -> Value {
        let Some(path) = path.filter(|_| call.named("configuration").is_none()) else {
            self.unknown_block(call);
            return Value::Unknown;
        };
        let own = &self.state.levels[self.state.own_level()].path;
        let path: Arc<str> = if path.starts_with(':') {
            path.into()
        } else {
            format!("{}:{path}", own.trim_end_matches(':')).into()
        };
        match call.arguments.last() {
            Some((_, Value::Function(block))) if self.is_certain() => self
                .state
                .inherited
                .push((Some(path.clone()), block.clone())),
            _ => self.unknown_block(call),
        }
        Value::Module(path)
    }
}
