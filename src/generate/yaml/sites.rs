//! The places in a schema where each rule can be broken.

use super::mutation::Mutation;
use crate::diagnostic::Rule;
use crate::schema::yaml::{DATA, Form, HEADER, Keys, Kind, Schema, Shape};

/// A node that the tables allow, and a way to make it break a rule.
pub struct Site<'s> {
    pub document: usize,
    pub path: Vec<Step>,
    pub mutation: Mutation<'s>,
}

#[derive(Clone, Copy)]
pub enum Step {
    Key(&'static str),
    /// Any key that has no declaration.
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
            self.offer(constraint.rule(), Mutation::Constraint(&**constraint));
        }
        match &shape.form {
            Form::String { value, .. } => {
                self.offer(rules.file_size, Mutation::Bulk);
                self.offer(rules.old_libyaml, Mutation::SlashEscape(value));
            }
            Form::List { item, .. } => {
                if let Some(value) = item.value() {
                    self.offer(rules.old_libyaml, Mutation::BareInBrackets(value));
                }
                self.below(Step::Item, |it| it.node(item));
            }
            Form::Map(keys) => self.map(keys),
            Form::Anything | Form::Literal(_) => {}
        }
    }

    /// The mutations of the node itself, whose findings replace a warning on its key.
    fn node_itself(&mut self, shape: &'s Shape) {
        let rules = &self.schema.rules;
        if !matches!(shape.form, Form::Anything) {
            self.offer(rules.value_type, Mutation::WrongType);
        }
        self.offer(shape.empty_rule, Mutation::Empty);
        match &shape.form {
            Form::Anything => self.offer(rules.ambiguous_scalar, Mutation::Ambiguous),
            Form::String { value, is_verbatim } => {
                let named = value.rules().into_iter().find(|it| *it == self.rule);
                self.offer(named, Mutation::Text(value));
                let unquoted = (!is_verbatim).then_some(rules.unquoted_string);
                self.offer(unquoted, Mutation::Unquoted(value));
            }
            Form::Literal(literal) => {
                let named = literal.can_break(self.rule).then_some(self.rule);
                self.offer(named, Mutation::Literal(literal));
                self.offer(rules.ambiguous_scalar, Mutation::Ambiguous);
            }
            Form::List { item, lone_rule } => self.offer(*lone_rule, Mutation::Lone(item)),
            Form::Map(_) => {}
        }
    }

    fn map(&mut self, keys: &'s Keys) {
        for decl in &keys.decls {
            self.offer(decl.required, Mutation::MissingKey(decl.name));
            self.offer(
                decl.discouraged.map(|it| it.rule),
                Mutation::AddedKey(decl.name),
            );
            self.below(Step::Key(decl.name), |it| match decl.discouraged {
                None => it.node(&decl.shape),
                Some(_) if decl.is_forbidden(it.schema.edition) => {}
                Some(_) => it.node_itself(&decl.shape),
            });
        }
        let (others, rules) = (&keys.others, &self.schema.rules);
        self.offer(others.rule, Mutation::UnknownKey(keys));
        if keys.refusal(self.schema.edition).is_none() {
            let non_string = others.non_string_rule.unwrap_or(rules.non_string_key);
            self.offer(non_string, Mutation::NonStringKey);
        }
        if others.rule.is_none() {
            let named = others.name.rules().into_iter().find(|it| *it == self.rule);
            self.offer(named, Mutation::KeyText(&others.name));
            self.offer(rules.alias, Mutation::RepeatedValue);
            self.below(Step::OtherKey, |it| it.node(&others.shape));
        }
    }

    fn below(&mut self, step: Step, search: impl FnOnce(&mut Self)) {
        self.path.push(step);
        search(self);
        self.path.pop();
    }

    /// Records a site here if `broken`, which `mutation` breaks, is the rule being searched for.
    fn offer<'r>(&mut self, broken: impl Into<Option<&'r Rule>>, mutation: Mutation<'s>) {
        if broken.into() == Some(self.rule) {
            self.sites.push(Site {
                document: self.document,
                path: self.path.clone(),
                mutation,
            });
        }
    }
}

/// Whether the mutants of `rule` are so large that they are only made on request.
pub fn is_bulky(schema: &Schema, rule: &Rule) -> bool {
    rule == schema.rules.file_size
}
