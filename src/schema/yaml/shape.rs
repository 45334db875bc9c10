//! The builder functions with which tables describe nodes.

use std::ops::RangeInclusive;

use super::constraint::Constraint;
use super::literal::{Literal, Type};
use super::{KeyDecl, Keys, UnknownKeys};
use crate::diagnostic::Rule;
use crate::schema::Value;
use crate::schema::value::{Words, text};

/// What a node may be.
pub struct Shape {
    pub form: Form,
    /// Whether it may be null.
    pub is_nullable: bool,
    /// The platform passes the node on as it is, so its scalars keep their YAML types.
    pub is_unread: bool,
    /// Broken by an empty list or map. Such a map is not also reported for missing keys.
    pub empty_rule: Option<&'static Rule>,
    pub constraints: Vec<Box<dyn Constraint>>,
    pub(super) usual: Words,
}

pub enum Form {
    Anything,
    String {
        value: Value,
        /// The platform takes the text as it is written, so quotes are never needed.
        is_verbatim: bool,
    },
    Literal(Literal),
    List {
        item: Box<Shape>,
        /// If set, a single scalar is read as a list of one, and breaks this rule.
        lone_rule: Option<&'static Rule>,
    },
    Map(Keys),
}

/// Any node. Its keys are strings all the way down.
pub fn anything() -> Shape {
    Shape::new(Form::Anything)
}

/// A string whose text is a `value`.
pub fn string(value: Value) -> Shape {
    let is_verbatim = false;
    Shape::new(Form::String { value, is_verbatim })
}

/// Like `string`, but it may look like a null, a boolean or a number without being in quotes.
pub fn verbatim(value: Value) -> Shape {
    let is_verbatim = true;
    Shape::new(Form::String { value, is_verbatim })
}

/// A boolean. Any other scalar breaks `rule`.
pub fn boolean(rule: &'static Rule) -> Shape {
    Shape::literal(Type::Boolean, rule)
}

/// An integer. Any other scalar breaks `rule`.
pub fn integer(rule: &'static Rule) -> Shape {
    Shape::literal(Type::Integer, rule)
}

/// An integer or a fraction. Any other scalar breaks `rule`.
pub fn number(rule: &'static Rule) -> Shape {
    Shape::literal(Type::Number, rule)
}

pub fn list(item: Shape) -> Shape {
    Shape::new(Form::List {
        item: item.into(),
        lone_rule: None,
    })
}

pub fn map(decls: impl IntoIterator<Item = KeyDecl>, others: UnknownKeys) -> Shape {
    Shape::new(Form::Map(Keys {
        decls: decls.into_iter().collect(),
        others,
        in_other_editions: Vec::new(),
    }))
}

/// A map from any string to anything. Most generated keys are among `usual`.
pub fn free_map(usual: Words) -> Shape {
    map([], UnknownKeys::allowed(text().usually(usual), anything()))
}

impl Shape {
    fn new(form: Form) -> Self {
        Self {
            form,
            is_nullable: false,
            is_unread: false,
            empty_rule: None,
            constraints: Vec::new(),
            usual: &[],
        }
    }

    fn literal(of_type: Type, rule: &'static Rule) -> Self {
        Self::new(Form::Literal(Literal {
            of_type,
            rule,
            range: None,
        }))
    }

    /// Limits an integer to `range`.
    pub fn within(mut self, range: RangeInclusive<i64>, rule: &'static Rule) -> Self {
        if let Form::Literal(literal) = &mut self.form {
            literal.range = Some((range, rule));
        }
        self
    }

    /// A single scalar is read as a list of one, and breaks `rule` in the editions that have it.
    pub fn or_lone(mut self, rule: &'static Rule) -> Self {
        if let Form::List { lone_rule, .. } = &mut self.form {
            *lone_rule = Some(rule);
        }
        self
    }

    /// The node may be null. For a map, that means an empty one.
    pub fn or_null(mut self) -> Self {
        self.is_nullable = true;
        self
    }

    /// The platform passes the node on as it is, so a string without quotes may arrive as a number.
    pub fn unread(mut self) -> Self {
        self.is_unread = true;
        self
    }

    /// A list or a map with nothing in it breaks `rule`, and no other.
    pub fn not_empty(mut self, rule: &'static Rule) -> Self {
        self.empty_rule = Some(rule);
        self
    }

    /// Seven of eight samples are among these unquoted scalars, which are what real files have.
    pub fn usually(mut self, scalars: Words) -> Self {
        self.usual = scalars;
        self
    }

    /// Adds a cross-field rule.
    pub fn constraint(mut self, constraint: impl Constraint + 'static) -> Self {
        self.constraints.push(Box::new(constraint));
        self
    }

    pub fn keys(&self) -> Option<&Keys> {
        match &self.form {
            Form::Map(keys) => Some(keys),
            _ => None,
        }
    }

    pub fn item(&self) -> Option<&Shape> {
        match &self.form {
            Form::List { item, .. } => Some(item),
            _ => None,
        }
    }

    pub fn value(&self) -> Option<&Value> {
        match &self.form {
            Form::String { value, .. } => Some(value),
            _ => None,
        }
    }

    /// Calls `visit` on every declaration below, with the name of the key that holds its map.
    pub fn visit_decls<'s>(
        &'s self,
        parent: &'s str,
        visit: &mut impl FnMut(&'s str, &'s KeyDecl),
    ) {
        for decl in self.keys().iter().flat_map(|keys| &keys.decls) {
            visit(parent, decl);
            decl.shape.visit_decls(decl.name, visit);
        }
        if let Some(item) = self.item() {
            item.visit_decls(parent, visit);
        }
    }

    pub(super) fn keep_edition(&mut self, edition: &str) {
        self.constraints
            .retain(|it| it.rule().level(edition).is_some());
        match &mut self.form {
            Form::Anything | Form::Literal(_) => {}
            Form::String { value, .. } => *value = std::mem::take(value).for_edition(edition),
            Form::List { item, .. } => item.keep_edition(edition),
            Form::Map(keys) => keys.keep_edition(edition),
        }
    }
}
