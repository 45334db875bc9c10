//! Samples nodes from their shapes. Cross-field rules are left to `Constraint::repair`.

use super::literal::{Type, unquoted};
use super::{Dialect, Form, Keys, Shape};
use crate::rng::Rng;
use crate::schema::value::text;
use crate::syntax::yaml::{Entry, Node};

/// How deep the samples of `anything` nest.
const MAX_FREE_DEPTH: usize = 3;

/// Strings that stop being strings when they lose their quotes, or that are hard to write.
const AWKWARD_STRINGS: [&str; 14] = [
    "no", "1.10", "~", "", "0x10", "true", "1e3", "010", "null", " a ", "- a", "*a", "---", "a\n",
];

pub struct Sampler<'s, 'd> {
    pub dialect: Dialect,
    /// The chance that an optional part is included, in eighths.
    pub density: usize,
    pub rng: &'s mut Rng<'d>,
}

impl<'s, 'd> Sampler<'s, 'd> {
    /// Samples only what is required.
    pub fn minimal(dialect: Dialect, rng: &'s mut Rng<'d>) -> Self {
        let density = 0;
        Self {
            dialect,
            density,
            rng,
        }
    }

    pub fn node(&mut self, shape: &Shape) -> Node<'static> {
        if shape.is_nullable && self.wants_more() && self.rng.one_in(4) {
            return self.null();
        }
        if let Some(&usual) = self.rng.choose(shape.usual)
            && !self.rng.one_in(8)
        {
            return unquoted(usual);
        }
        match &shape.form {
            Form::Anything => self.anything(MAX_FREE_DEPTH),
            Form::String { value, is_verbatim } => {
                let text = self.text(value);
                if *is_verbatim {
                    unquoted(text)
                } else {
                    Node::string(text)
                }
            }
            Form::Literal(literal) => literal.sample(self.dialect, self.rng),
            Form::List { item, lone_rule } => {
                let may_be_lone = lone_rule.is_some_and(|it| self.dialect.level(it).is_none());
                if may_be_lone && self.rng.one_in(12) {
                    return self.node(item);
                }
                let count = self.count().max(shape.empty_rule.iter().count());
                let mut items = Vec::new();
                for _ in 0..count {
                    let item = self.node(item);
                    if !items.iter().any(|it| item.is_equivalent(it)) {
                        items.push(item);
                    }
                }
                Node::list(items)
            }
            Form::Map(keys) => self.map(keys),
        }
    }

    /// An entry with a key that neither a declaration nor `entries` has.
    pub fn other_entry(&mut self, keys: &Keys, entries: &[Entry]) -> Option<Entry<'static>> {
        let name = self.unused_name(&keys.others.name, |name| {
            keys.decl(name).is_some() || has_key(entries, name)
        })?;
        let value = self.node(&keys.others.shape);
        Some(Entry { key: name, value })
    }

    fn map(&mut self, keys: &Keys) -> Node<'static> {
        let mut entries = Vec::new();
        for decl in keys.decls.iter().filter(|decl| decl.discouraged.is_none()) {
            let is_usual = decl.is_usual && self.density > 0 && self.rng.below(32) > 0;
            if decl.required.is_some() || is_usual || self.wants_more() {
                let (key, value) = (Node::string(decl.name), self.node(&decl.shape));
                entries.push(Entry { key, value });
            }
        }
        if keys.others.rule.is_none() {
            for _ in 0..self.count() {
                entries.extend(self.other_entry(keys, &entries));
            }
        }
        if self.rng.one_in(6) {
            self.rng.shuffle(&mut entries);
        }
        Node::map(entries)
    }

    fn anything(&mut self, depth: usize) -> Node<'static> {
        match self.rng.below(if depth == 0 { 5 } else { 7 }) {
            0 | 1 => Node::string(self.text(&text())),
            2 => Type::Boolean.sample(self.dialect, self.rng),
            3 => Type::Number.sample(self.dialect, self.rng),
            4 => self.null(),
            5 => {
                let items = (0..self.count()).map(|_| self.anything(depth - 1));
                Node::list(items)
            }
            _ => {
                let mut entries = Vec::new();
                for _ in 0..self.count() {
                    let key = self.unused_name(&text(), |name| has_key(&entries, name));
                    let value = self.anything(depth - 1);
                    entries.extend(key.map(|key| Entry { key, value }));
                }
                Node::map(entries)
            }
        }
    }

    fn text(&mut self, value: &crate::schema::Value) -> String {
        let awkward = self.rng.one_in(32).then(|| self.rng.pick(AWKWARD_STRINGS));
        match awkward.filter(|text| value.accepts(text)) {
            Some(text) => text.to_owned(),
            None => value.sample(self.rng),
        }
    }

    fn unused_name(
        &mut self,
        name: &crate::schema::Value,
        is_taken: impl Fn(&str) -> bool,
    ) -> Option<Node<'static>> {
        let sample = Some(self.text(name)).filter(|text| !is_taken(text));
        let text = sample.or_else(|| name.sample_except(is_taken))?;
        Some(Node::string(text))
    }

    fn null(&mut self) -> Node<'static> {
        Node::literal(self.rng.pick(["~", "null", "", "NULL"]))
    }

    fn wants_more(&mut self) -> bool {
        self.density > 0 && self.rng.below(8) + self.density >= 8
    }

    fn count(&mut self) -> usize {
        match self.density {
            0 => 0,
            _ => self.rng.pick([0, 1, 1, 1, 1, 2, 2, 3]),
        }
    }
}

fn has_key(entries: &[Entry], name: &str) -> bool {
    entries.iter().any(|entry| entry.name() == Some(name))
}
