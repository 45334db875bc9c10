//! Evaluates each kind of node.

use std::sync::Arc;

use super::super::data::Text;
use super::super::script::{Argument, Id, Node, Script};
use super::state::Map;
use super::value::{Closure, Value, concatenate};
use super::{Arguments, Evaluator, MAX_DEPTH, place};

impl Evaluator<'_> {
    pub(super) fn eval(&mut self, script: &Arc<Script>, id: Id) -> Value {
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
            Node::Name(name) => match self.name(name) {
                Value::Null => self.probed(script, id, Value::Null),
                value => value,
            },
            // A class may name its own members in full.
            Node::Member { of, name, .. } if matches!(script.node(*of), Node::Name(it) if self.classes.last() == Some(it)) => {
                self.name(name)
            }
            Node::Member { of, name, .. } => {
                let of = self.eval(script, *of);
                self.member(&of, name)
            }
            Node::Index(of, key) => match (self.eval(script, *of), self.text_of(script, *key)) {
                (Value::Project(level), Some(name)) => {
                    let value = self.find_property(level, &name.text);
                    self.probed(script, *key, value)
                }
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
            } => match self.test(script, id, *condition) {
                Some(true) => self.block(script, then),
                Some(false) => self.block(script, otherwise),
                None => self
                    .uncertainly(|it| it.block(script, then).either(&it.block(script, otherwise))),
            },
            Node::Try { body, handlers } => {
                let value = self.block(script, body);
                self.uncertainly(|it| it.block(script, handlers));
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
            self.uncertainly(|it| {
                if let Value::Function(block) = it.eval(script, part) {
                    it.invoke(&block, &[]);
                }
            });
            // A loop may run again, so a variable that it declares is unknown.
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
        self.frame.has_returned = self.uncertainty == self.frame.uncertainty;
        Value::Unknown
    }

    pub(super) fn text_of(&mut self, script: &Arc<Script>, id: Id) -> Option<Text> {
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
        let right = self.uncertainly(|it| it.eval(script, right));
        let texts = [self.state.text(&left), self.state.text(&right)];
        let is_number = |it: &Option<Text>| {
            it.as_ref()
                .is_some_and(|it| it.text.starts_with(|it: char| it.is_ascii_digit()))
        };
        match operator {
            "||" | "&&" => Value::of_truth(right.truth().filter(|&it| it == decisive)),
            "==" | "!=" if self.absences.is_none() && matches!(left, Value::Null) => Value::Unknown,
            "<" if let Value::Map(map) = left => self.forget_map(map),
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
    pub(super) fn arguments(&mut self, script: &Arc<Script>, arguments: &[Argument]) -> Arguments {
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

    pub(super) fn map_of(&mut self, entries: Arguments) -> Value {
        let map = Map::from_iter(
            entries
                .into_iter()
                .filter_map(|(key, value)| Some((key?, value))),
        );
        Value::Map(self.state.new_map(map))
    }
}
