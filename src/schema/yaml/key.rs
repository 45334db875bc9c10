//! The keys of a map.

use super::{Shape, anything};
use crate::diagnostic::{Level, Rule};
use crate::schema::value::text;
use crate::schema::{Discouraged, Editions, Value, exists_in};

/// The declaration of one key of one map.
pub struct KeyDecl {
    pub name: &'static str,
    pub shape: Shape,
    pub required: Option<&'static Rule>,
    pub discouraged: Option<Discouraged>,
    /// Written as an unquoted scalar.
    pub default: Option<&'static str>,
    pub(super) is_usual: bool,
    editions: Option<Editions>,
    required_only_in: Option<Editions>,
    discouraged_only_in: Option<Editions>,
}

/// All that a map may hold.
pub struct Keys {
    pub decls: Vec<KeyDecl>,
    pub others: UnknownKeys,
    /// The keys that only other editions have.
    pub in_other_editions: Vec<(&'static str, Editions)>,
}

/// How undeclared keys are treated.
pub struct UnknownKeys {
    /// Broken by any such key.
    pub rule: Option<&'static Rule>,
    pub name: Value,
    /// Takes the place of the schema's rule on keys that are not strings.
    pub non_string_rule: Option<&'static Rule>,
    pub shape: Box<Shape>,
}

/// An optional key.
pub fn key(name: &'static str, shape: Shape) -> KeyDecl {
    KeyDecl {
        name,
        shape,
        required: None,
        discouraged: None,
        default: None,
        is_usual: false,
        editions: None,
        required_only_in: None,
        discouraged_only_in: None,
    }
}

impl KeyDecl {
    /// Leaving the key out breaks `rule`.
    pub fn required(mut self, rule: &'static Rule) -> Self {
        self.required = Some(rule);
        self
    }

    /// Like `required`, but only in `editions`, although `rule` also applies in others.
    pub fn required_in(mut self, editions: Editions, rule: &'static Rule) -> Self {
        self.required_only_in = Some(editions);
        self.required(rule)
    }

    /// Having the key breaks `rule`. `reason` follows its name, as in "is deprecated".
    pub fn discouraged(mut self, reason: &'static str, rule: &'static Rule) -> Self {
        self.discouraged = Some(Discouraged { rule, reason });
        self
    }

    /// Like `discouraged`, but only in `editions`, although `rule` also applies in others.
    pub fn discouraged_in(
        mut self,
        editions: Editions,
        reason: &'static str,
        rule: &'static Rule,
    ) -> Self {
        self.discouraged_only_in = Some(editions);
        self.discouraged(reason, rule)
    }

    /// Most real files have the key, and so do most generated ones.
    pub fn usual(mut self) -> Self {
        self.is_usual = true;
        self
    }

    /// The value to assume when the key is absent.
    pub fn default(mut self, text: &'static str) -> Self {
        self.default = Some(text);
        self
    }

    /// Limits the key to `editions`. In others it is unknown.
    pub fn only(mut self, editions: Editions) -> Self {
        self.editions = Some(editions);
        self
    }

    /// Whether no valid file has the key.
    pub fn is_forbidden(&self, edition: &str) -> bool {
        self.discouraged
            .is_some_and(|it| it.rule.level(edition) == Some(Level::Error))
    }

    fn keep_edition(&mut self, edition: &str) {
        let holds = |rule: &Rule, only| rule.level(edition).is_some() && exists_in(only, edition);
        self.required
            .take_if(|rule| !holds(rule, self.required_only_in));
        self.discouraged
            .take_if(|it| !holds(it.rule, self.discouraged_only_in));
        self.shape.keep_edition(edition);
    }
}

impl Keys {
    pub fn decl(&self, name: &str) -> Option<&KeyDecl> {
        self.decls.iter().find(|decl| decl.name == name)
    }

    /// The shape of the value under `name`.
    pub fn shape_of(&self, name: &str) -> &Shape {
        self.decl(name)
            .map_or(&self.others.shape, |decl| &decl.shape)
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + Clone {
        self.decls.iter().map(|decl| decl.name)
    }

    /// The rule that makes a key without a declaration an error.
    pub fn refusal(&self, edition: &str) -> Option<&'static Rule> {
        let rule = self.others.rule;
        rule.filter(|rule| rule.level(edition) == Some(Level::Error))
    }

    pub(super) fn keep_edition(&mut self, edition: &str) {
        let is_absent = |decl: &mut KeyDecl| !exists_in(decl.editions, edition);
        let absent = self.decls.extract_if(.., is_absent);
        self.in_other_editions = absent
            .filter_map(|decl| Some((decl.name, decl.editions?)))
            .collect();
        self.decls
            .iter_mut()
            .for_each(|it| it.keep_edition(edition));
        self.others.name = std::mem::take(&mut self.others.name).for_edition(edition);
        self.others.shape.keep_edition(edition);
    }
}

impl UnknownKeys {
    /// Each undeclared key breaks `rule`. Where that is only a warning, its value may be anything.
    pub fn breaking(rule: &'static Rule) -> Self {
        Self {
            rule: Some(rule),
            ..Self::allowed(text(), anything())
        }
    }

    /// Any `name` may map to a `shape`.
    pub fn allowed(name: Value, shape: Shape) -> Self {
        Self {
            rule: None,
            name,
            non_string_rule: None,
            shape: shape.into(),
        }
    }

    /// A key that is not a string breaks `rule`.
    pub fn strings(mut self, rule: &'static Rule) -> Self {
        self.non_string_rule = Some(rule);
        self
    }
}
