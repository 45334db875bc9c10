//! Evaluates the scripts of a project statically, without running Gradle.
//!
//! Whatever is not understood has the value `Unknown`. Code that may or may not run is evaluated
//! too, but whatever it assigns becomes unknown.

mod android;
mod blocks;
mod calls;
mod conditions;
mod expressions;
mod frameworks;
mod names;
mod plugins;
mod settings;
mod state;
mod value;

use std::sync::Arc;

use foldhash::HashMap;

use super::script::{Id, Node, Script};
use crate::surroundings::{Place, Repository};
pub use android::{Android, Key};
pub use settings::Layout;
pub use state::State;
use state::Variable;
use value::{Closure, Value};

/// The steps that one project may take, and how deeply they may nest.
const FUEL: usize = 200_000;
const MAX_DEPTH: usize = 120;

pub struct Evaluator<'r> {
    repository: &'r Repository,
    pub state: State,
    pub layout: Layout,
    fuel: usize,
    depth: usize,
    /// How many of the conditions around the current statement are not known.
    uncertainty: usize,
    frame: Frame,
    /// The names of the open blocks, such as `android` and `defaultConfig`.
    blocks: Vec<String>,
    /// The functions and blocks that are running.
    running: Vec<Closure>,
    /// The names that the current condition has found absent. `None` outside a condition.
    absences: Option<Vec<String>>,
    /// The classes whose members are being read.
    classes: Vec<String>,
    /// The scripts that are being applied.
    applying: Vec<String>,
    /// The blocks that wait for a plugin, by its id.
    waiting: Vec<(Arc<str>, Closure)>,
    /// The blocks of `afterEvaluate`, each with the uncertainty at the point of its call.
    deferred: Vec<(usize, Closure)>,
    /// A cache of the classes and constants in the build logic.
    constants: HashMap<String, Value>,
}

/// The running function or script.
#[derive(Default)]
struct Frame {
    scope: Option<usize>,
    /// The uncertainty when it started.
    uncertainty: usize,
    result: Option<Value>,
    has_returned: bool,
}

type Arguments = Vec<(Option<String>, Value)>;

impl<'r> Evaluator<'r> {
    pub fn new(repository: &'r Repository, state: State) -> Self {
        Self {
            repository,
            state,
            layout: Layout::default(),
            fuel: FUEL,
            depth: 0,
            uncertainty: 0,
            frame: Frame::default(),
            blocks: Vec::new(),
            running: Vec::new(),
            absences: None,
            classes: Vec::new(),
            applying: Vec::new(),
            waiting: Vec::new(),
            deferred: Vec::new(),
            constants: HashMap::default(),
        }
    }

    /// Uses up fuel, and returns whether any is left. Once it runs out, every value is unknown.
    fn spend(&mut self, steps: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(steps);
        self.fuel > 0
    }

    pub fn is_exhausted(&self) -> bool {
        self.fuel == 0
    }

    fn uncertainly<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> T {
        self.uncertainty += 1;
        let result = run(self);
        self.uncertainty -= 1;
        result
    }

    fn in_frame(&mut self, scope: Option<usize>, run: impl FnOnce(&mut Self) -> Value) -> Value {
        let frame = Frame {
            scope,
            uncertainty: self.uncertainty,
            ..Frame::default()
        };
        let outer = std::mem::replace(&mut self.frame, frame);
        let last = run(self);
        let frame = std::mem::replace(&mut self.frame, outer);
        match frame.result {
            Some(result) if frame.has_returned => result,
            Some(result) => result.either(&last),
            None => last,
        }
    }

    /// Whether this code is sure to run. It is not after a `return` that may have been taken.
    fn is_certain(&self) -> bool {
        self.uncertainty == 0 && self.frame.result.is_none()
    }

    fn declare(&mut self, name: &str, value: Value) {
        let outer = self.frame.scope.replace(self.state.variables.len());
        self.state.variables.push(Variable {
            name: name.into(),
            value,
            outer,
        });
    }

    /// Returns the value of the last statement. The variables stay in scope.
    fn statements(&mut self, script: &Arc<Script>, body: &[Id]) -> Value {
        if !self.spend(body.len()) {
            return Value::Unknown;
        }
        // A function can be called before its declaration, and can call those after it.
        let functions = Vec::from_iter(body.iter().filter_map(|&id| match script.node(id) {
            Node::Function(name, lambda) => Some((name, *lambda)),
            _ => None,
        }));
        let scope = (self.state.variables.len() + functions.len()).checked_sub(1);
        let mut slots = self.state.variables.len()..;
        for &(name, lambda) in &functions {
            self.declare(
                name,
                Value::Function(Closure {
                    script: script.clone(),
                    lambda,
                    scope,
                }),
            );
        }
        let mut last = Value::Null;
        for &id in body {
            if self.frame.has_returned {
                break;
            }
            if let (Node::Function(..), scope) = (script.node(id), self.frame.scope)
                && let Some(Value::Function(closure)) =
                    slots.next().map(|it| &mut self.state.variables[it].value)
            {
                closure.scope = scope;
            }
            let may_have_returned = usize::from(self.frame.result.is_some());
            self.uncertainty += may_have_returned;
            last = self.eval(script, id);
            if let Value::Plugin(request, is_applied) = &last
                && self.is_in("plugins")
            {
                self.request_plugin(request, *is_applied);
            }
            self.uncertainty -= may_have_returned;
        }
        last
    }

    fn block(&mut self, script: &Arc<Script>, body: &[Id]) -> Value {
        let scope = self.frame.scope;
        let last = self.statements(script, body);
        self.frame.scope = scope;
        last
    }

    /// Runs a function or a block.
    fn invoke(&mut self, closure: &Closure, arguments: &[(Option<String>, Value)]) -> Value {
        let script = &closure.script;
        let Node::Lambda { parameters, body } = script.node(closure.lambda) else {
            return Value::Unknown;
        };
        // A function that calls itself is followed once more, and no further.
        let is_same =
            |it: &&Closure| it.lambda == closure.lambda && Arc::ptr_eq(&it.script, script);
        let is_recursive = self.running.iter().filter(is_same).count() > 1;
        if is_recursive || !self.spend(1 + parameters.len() * arguments.len().max(1)) {
            return Value::Unknown;
        }
        self.running.push(closure.clone());
        let value = self.in_frame(closure.scope, |it| {
            if let ([], [(_, only)]) = (&parameters[..], arguments) {
                it.declare("it", only.clone());
            }
            for (index, parameter) in parameters.iter().enumerate() {
                let named = arguments
                    .iter()
                    .find(|it| it.0.as_ref() == Some(&parameter.name));
                // A trailing block goes to the last parameter, past those with a default.
                let trailing = arguments
                    .last()
                    .filter(|it| matches!(it, (None, Value::Function(_))));
                let positional = match trailing {
                    Some(_) if index + 1 == parameters.len() => trailing,
                    Some(_) if index + 1 == arguments.len() => None,
                    _ => arguments.get(index).filter(|it| it.0.is_none()),
                };
                let value = match (named.or(positional), parameter.default) {
                    (Some((_, value)), _) => value.clone(),
                    (None, Some(default)) => it.eval(script, default),
                    (None, None) => Value::Unknown,
                };
                it.declare(&parameter.name, value);
            }
            it.statements(script, body)
        });
        self.running.pop();
        value
    }
}

fn place(script: &Script, id: Id) -> Place {
    Place {
        file: script.file.clone(),
        span: script.nodes[id].1,
    }
}
