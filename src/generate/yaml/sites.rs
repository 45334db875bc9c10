//! Looks up where the tables name a rule.

use super::fault::Fault;
use crate::diagnostic::Rule;
use crate::schema::yaml::{DATA, Form, HEADER, Keys, Kind, Schema, Shape};

/// A node that the tables allow, and a way to make it break a rule.
pub struct Site<'s> {
    pub document: usize,
    pub path: Vec<Step>,
    pub fault: Fault<'s>,
}

#[derive(Clone, Copy)]
pub enum Step {
    Key(&'static str),
    /// Any key that has no row.
    OtherKey,
    Item,
}

pub fn sites<'s>(schema: &'s Schema, kind: &'s Kind, rule: &Rule) -> Vec<Site<'s>> {
    let mut sites = Vec::new();
    for (document, root) in [(HEADER, &schema.header), (DATA, &kind.data)] {
        let mut search = Search {
            schema,
            rule,
            document,
            path: Vec::new(),
            sites: &mut sites,
        };
        search.node(root);
    }
    sites
}

struct Search<'s, 'o> {
    schema: &'s Schema,
    rule: &'o Rule,
    document: usize,
    path: Vec<Step>,
    sites: &'o mut Vec<Site<'s>>,
}

impl<'s> Search<'s, '_> {
    fn node(&mut self, shape: &'s Shape) {
        let rules = &self.schema.rules;
        self.node_itself(shape);
        for constraint in &shape.constraints {
            self.offer(constraint.rule(), Fault::Constraint(&**constraint));
        }
        match &shape.form {
            Form::String { value, .. } => {
                self.offer(rules.file_size, Fault::Bulk);
                self.offer(rules.old_libyaml, Fault::SlashEscape(value));
            }
            Form::List { item, .. } => {
                if let Some(value) = item.value() {
                    self.offer(rules.old_libyaml, Fault::BareInBrackets(value));
                }
                self.below(Step::Item, |it| it.node(item));
            }
            Form::Map(keys) => self.map(keys),
            Form::Anything | Form::Literal(_) => {}
        }
    }

    /// The faults that are reported instead of a warning on the node's key.
    fn node_itself(&mut self, shape: &'s Shape) {
        let rules = &self.schema.rules;
        if !matches!(shape.form, Form::Anything) {
            self.offer(rules.value_type, Fault::WrongType);
        }
        self.offer(shape.empty_rule, Fault::Empty);
        match &shape.form {
            Form::Anything => self.offer(rules.ambiguous_scalar, Fault::Ambiguous),
            Form::String { value, is_verbatim } => {
                let named = value.rules().into_iter().find(|it| *it == self.rule);
                self.offer(named, Fault::Text(value));
                let unquoted = (!is_verbatim).then_some(rules.unquoted_string);
                self.offer(unquoted, Fault::Unquoted(value));
            }
            Form::Literal(literal) => {
                let named = literal.can_break(self.rule).then_some(self.rule);
                self.offer(named, Fault::Literal(literal));
                self.offer(rules.ambiguous_scalar, Fault::Ambiguous);
            }
            Form::List { item, lone_rule } => self.offer(*lone_rule, Fault::Lone(item)),
            Form::Map(_) => {}
        }
    }

    fn map(&mut self, keys: &'s Keys) {
        for row in &keys.rows {
            self.offer(row.required, Fault::MissingKey(row.name));
            self.offer(row.discouraged.map(|it| it.rule), Fault::AddedKey(row.name));
            self.below(Step::Key(row.name), |it| match row.discouraged {
                None => it.node(&row.shape),
                Some(_) if row.is_forbidden(it.schema.edition) => {}
                Some(_) => it.node_itself(&row.shape),
            });
        }
        let (others, rules) = (&keys.others, &self.schema.rules);
        self.offer(others.rule, Fault::UnknownKey(keys));
        if keys.refusal(self.schema.edition).is_none() {
            let non_string = others.non_string_rule.unwrap_or(rules.non_string_key);
            self.offer(non_string, Fault::NonStringKey);
        }
        if others.rule.is_none() {
            let named = others.name.rules().into_iter().find(|it| *it == self.rule);
            self.offer(named, Fault::KeyText(&others.name));
            self.offer(rules.alias, Fault::RepeatedValue);
            self.below(Step::OtherKey, |it| it.node(&others.shape));
        }
    }

    fn below(&mut self, step: Step, search: impl FnOnce(&mut Self)) {
        self.path.push(step);
        search(self);
        self.path.pop();
    }

    /// Notes that `fault` breaks `broken` here.
    fn offer<'r>(&mut self, broken: impl Into<Option<&'r Rule>>, fault: Fault<'s>) {
        if broken.into() == Some(self.rule) {
            self.sites.push(Site {
                document: self.document,
                path: self.path.clone(),
                fault,
            });
        }
    }
}
