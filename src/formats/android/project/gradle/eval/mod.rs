//! Follows the scripts of a project without running anything.
//!
//! Whatever is not understood has the value `Unknown`. Code that may or may not run is followed
//! "in doubt", and what it assigns becomes unknown too.

mod android;
mod blocks;
mod calls;
mod frameworks;
mod names;
mod plugins;
mod settings;
mod state;
mod value;

use std::sync::Arc;

use foldhash::HashMap;

use super::data::Text;
use super::script::{Argument, Id, Node, Script};
use crate::surroundings::{Place, Repository};
pub use android::{Android, Key};
pub use settings::Layout;
pub use state::State;
use state::{Map, Variable};
use value::{Closure, Value, concatenate};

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
    doubt: usize,
    frame: Frame,
    /// The names of the open blocks, such as `android` and `defaultConfig`.
    blocks: Vec<String>,
    /// The scripts that are being applied.
    applying: Vec<String>,
    /// The blocks that wait for a plugin, by its id.
    waiting: Vec<(Arc<str>, Closure)>,
    /// The blocks of `afterEvaluate`, each with its doubt.
    deferred: Vec<(usize, Closure)>,
    /// The classes and constants of the build's own code that have been looked at.
    constants: HashMap<String, Value>,
}

/// The running function or script.
#[derive(Default)]
struct Frame {
    scope: Option<usize>,
    /// The doubt at its start.
    doubt: usize,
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
            doubt: 0,
            frame: Frame::default(),
            blocks: Vec::new(),
            applying: Vec::new(),
            waiting: Vec::new(),
            deferred: Vec::new(),
            constants: HashMap::default(),
        }
    }

    /// Whether there was enough left. Once it runs out, nothing is known.
    fn spend(&mut self, steps: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(steps);
        self.fuel > 0
    }

    pub fn is_exhausted(&self) -> bool {
        self.fuel == 0
    }

    fn in_doubt<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> T {
        self.doubt += 1;
        let result = run(self);
        self.doubt -= 1;
        result
    }

    fn in_frame(&mut self, scope: Option<usize>, run: impl FnOnce(&mut Self) -> Value) -> Value {
        let frame = Frame {
            scope,
            doubt: self.doubt,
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

    /// After a `return` that may have been taken, the rest of the function is in doubt.
    fn is_certain(&self) -> bool {
        self.doubt == 0 && self.frame.result.is_none()
    }

    fn declare(&mut self, name: &str, value: Value) {
        let outer = self.frame.scope.replace(self.state.variables.len());
        self.state.variables.push(Variable {
            name: name.into(),
            value,
            outer,
        });
    }

    /// Gives the value of the last statement. The variables stay in scope.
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
            self.doubt += may_have_returned;
            last = self.eval(script, id);
            if let Value::Plugin(request, is_applied) = &last
                && self.is_in("plugins")
            {
                self.request_plugin(request, *is_applied);
            }
            self.doubt -= may_have_returned;
        }
        last
    }

    fn block(&mut self, script: &Arc<Script>, body: &[Id]) -> Value {
        let scope = self.frame.scope;
        let last = self.statements(script, body);
        self.frame.scope = scope;
        last
    }

    fn eval(&mut self, script: &Arc<Script>, id: Id) -> Value {
        if self.depth == MAX_DEPTH {
            self.fuel = 0;
        }
        if !self.spend(1) {
            return Value::Unknown;
        }
        self.depth += 1;
        let value = self.node(script, id);
        self.depth -= 1;
        value
    }

    fn node(&mut self, script: &Arc<Script>, id: Id) -> Value {
        match script.node(id) {
            Node::Opaque(parts) => self.opaque(script, parts),
            Node::Literal(text) => Value::Text(Text {
                text: text.clone(),
                place: Some(place(script, id)),
            }),
            Node::Template(parts) => {
                let parts = Vec::from_iter(parts.iter().map(|&it| self.text_of(script, it)));
                concatenate(parts)
            }
            Node::Name(name) => self.name(name),
            Node::Member { of, name, .. } => {
                let of = self.eval(script, *of);
                self.member(&of, name)
            }
            Node::Index(of, key) => match (self.eval(script, *of), self.text_of(script, *key)) {
                (Value::Project(level), Some(key)) => self.find_property(level, &key.text),
                (of, Some(key)) => self.member(&of, &key.text),
                _ => Value::Unknown,
            },
            Node::Call { .. } => self.call(script, id),
            Node::Collection(entries) => {
                let entries = self.arguments(script, entries);
                self.map_of(entries)
            }
            Node::Lambda { .. } => Value::Function(Closure {
                script: script.clone(),
                lambda: id,
                scope: self.frame.scope,
            }),
            Node::Not(operand) => {
                Value::of_truth(self.eval(script, *operand).truth().map(|it| !it))
            }
            Node::Binary(operator, left, right) => self.binary(script, operator, *left, *right),
            Node::Is(type_name) => Value::of_truth(self.state.android.has_type(type_name)),
            Node::If {
                condition,
                then,
                otherwise,
            } => match self.eval(script, *condition).truth() {
                Some(true) => self.block(script, then),
                Some(false) => self.block(script, otherwise),
                None => {
                    self.in_doubt(|it| it.block(script, then).either(&it.block(script, otherwise)))
                }
            },
            Node::Try { body, handlers } => {
                let value = self.block(script, body);
                self.in_doubt(|it| it.block(script, handlers));
                value
            }
            Node::Return(value) => self.leave(script, *value),
            Node::Assign(target, value) => {
                let value = self.eval(script, *value);
                self.assign(script, *target, value.clone(), place(script, id));
                value
            }
            Node::Variable(..) | Node::Delegated(..) | Node::Class(..) => {
                self.declaration(script, id)
            }
            Node::Function(..) => Value::Null,
        }
    }

    fn opaque(&mut self, script: &Arc<Script>, parts: &[Id]) -> Value {
        for &part in parts {
            self.in_doubt(|it| {
                if let Value::Function(block) = it.eval(script, part) {
                    it.invoke(&block, &[]);
                }
            });
            // A loop may come round again, so a variable that it declares says nothing.
            if let Node::Variable(name, _) = script.node(part) {
                self.declare(name, Value::Unknown);
            }
        }
        Value::Unknown
    }

    fn leave(&mut self, script: &Arc<Script>, value: Option<Id>) -> Value {
        let value = value.map_or(Value::Null, |it| self.eval(script, it));
        self.frame.result = Some(match self.frame.result.take() {
            Some(earlier) => earlier.either(&value),
            None => value,
        });
        self.frame.has_returned = self.doubt == self.frame.doubt;
        Value::Unknown
    }

    fn text_of(&mut self, script: &Arc<Script>, id: Id) -> Option<Text> {
        let value = self.eval(script, id);
        self.state.text(&value)
    }

    fn binary(&mut self, script: &Arc<Script>, operator: &str, left: Id, right: Id) -> Value {
        let left = self.eval(script, left);
        let decisive = operator == "||";
        match (operator, left.truth()) {
            ("||" | "&&", Some(truth)) if truth == decisive => return Value::Bool(truth),
            ("||" | "&&", Some(_)) => return Value::of_truth(self.eval(script, right).truth()),
            ("?:", _) if matches!(left, Value::Null) => return self.eval(script, right),
            ("?:", Some(true)) => return left,
            _ => {}
        }
        let right = self.in_doubt(|it| it.eval(script, right));
        let texts = [self.state.text(&left), self.state.text(&right)];
        let is_number = |it: &Option<Text>| {
            it.as_ref()
                .is_some_and(|it| it.text.starts_with(|it: char| it.is_ascii_digit()))
        };
        match operator {
            "||" | "&&" => Value::of_truth(right.truth().filter(|&it| it == decisive)),
            "==" | "!=" => Value::of_truth(left.equals(&right).map(|it| it == (operator == "=="))),
            "?:" => left.or(right),
            "+" if !is_number(&texts[0]) => concatenate(texts),
            "to" => match &texts[0] {
                Some(key) => self.map_of(vec![(Some(key.text.to_string()), right)]),
                None => Value::Unknown,
            },
            _ => Value::Unknown,
        }
    }

    /// The arguments of a call. A `key to value` counts as a named one.
    fn arguments(&mut self, script: &Arc<Script>, arguments: &[Argument]) -> Arguments {
        self.spend(arguments.len());
        let evaluate = |Argument { name, value }: &Argument| match script.node(*value) {
            Node::Binary("to", key, value) => (
                self.text_of(script, *key).map(|it| it.text.to_string()),
                self.eval(script, *value),
            ),
            _ => (name.clone(), self.eval(script, *value)),
        };
        arguments.iter().map(evaluate).collect()
    }

    fn map_of(&mut self, entries: Arguments) -> Value {
        let map = Map::from_iter(
            entries
                .into_iter()
                .filter_map(|(key, value)| Some((key?, value))),
        );
        Value::Map(self.state.new_map(map))
    }

    /// Runs a function or a block.
    fn invoke(&mut self, closure: &Closure, arguments: &[(Option<String>, Value)]) -> Value {
        let script = &closure.script;
        let Node::Lambda { parameters, body } = script.node(closure.lambda) else {
            return Value::Unknown;
        };
        if !self.spend(1 + parameters.len() * arguments.len().max(1)) {
            return Value::Unknown;
        }
        self.in_frame(closure.scope, |it| {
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
        })
    }
}

fn place(script: &Script, id: Id) -> Place {
    Place {
        file: script.file.clone(),
        span: script.nodes[id].1,
    }
}
