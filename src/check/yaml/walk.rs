//! Checks each node against its shape.

use super::place::{Place, describe, meaning};
use super::{fixes, unknown};
use crate::diagnostic::{Findings, Message, Rule, Span, quoted};
use crate::schema::Discouraged;
use crate::schema::yaml::{Dialect, Form, KeyDecl, Keys, Schema, View};
use crate::syntax::yaml::{Entry, Node, Resolved, Scalar, Value, Version};

pub fn check(schema: &Schema, root: View, place: Place, findings: &mut Findings) {
    let mut walk = Walk {
        schema,
        root,
        root_place: place,
        dialect: root.dialect,
        findings,
    };
    walk.node(root, place);
}

struct Walk<'w> {
    schema: &'w Schema,
    root: View<'w>,
    root_place: Place<'w>,
    dialect: Dialect,
    findings: &'w mut Findings,
}

impl Walk<'_> {
    /// Checks a node, and says whether the node itself is valid, whatever its children are.
    fn node(&mut self, view: View, place: Place) -> bool {
        let View { node, shape, .. } = view;
        if shape.is_nullable && self.dialect.is_null(node) {
            return true;
        }
        let (span, subject) = (span_of(node, place), || place.to_string());
        match (&shape.form, &node.value) {
            (Form::Anything, _) => self.anything(node, place),
            (Form::String { value, is_verbatim }, Value::Scalar(scalar)) => {
                value.check(self.dialect.text(scalar), span, &subject, self.findings)
                    && (*is_verbatim || self.is_string(scalar, span, place))
            }
            (Form::Literal(literal), Value::Scalar(scalar)) => {
                literal.check(scalar, self.dialect, span, &subject, self.findings)
                    && self.is_unambiguous(scalar, span, true)
            }
            (
                Form::List {
                    lone_rule: Some(rule),
                    ..
                },
                Value::Scalar(_),
            ) => self.lone_item(view, rule, place),
            (Form::List { .. }, Value::List(_)) | (Form::Map(_), Value::Map(_)) => {
                self.collection(view, place)
            }
            _ => {
                self.findings
                    .report(self.schema.rules.value_type, span, || {
                        wrong_type(view, place)
                    });
                false
            }
        }
    }

    fn lone_item(&mut self, view: View, rule: &'static Rule, place: Place) -> bool {
        if !view.items().all(|item| self.node(item, place)) {
            return false;
        }
        self.findings.report(rule, span_of(view.node, place), || {
            let found = describe(view.node, view.dialect);
            Message::new(format!("{place} is {found}; expected a list"))
                .help("put it in `[ ]`")
                .fix(fixes::list(view.node))
        });
        self.dialect.level(rule).is_none()
    }

    fn collection(&mut self, view: View, place: Place) -> bool {
        if let Some(rule) = view.shape.empty_rule
            && view.node.children().next().is_none()
        {
            self.findings.report(rule, view.node.span, || {
                format!("{place} is empty; expected at least one entry")
            });
            return self.dialect.level(rule).is_none();
        }
        for item in view.items() {
            self.node(item, Place::Item(&place));
        }
        if let Some(keys) = view.shape.keys() {
            for entry in view.node.entries() {
                match entry.name().and_then(|name| keys.decl(name)) {
                    Some(decl) => self.listed_entry(view, decl, entry),
                    None => self.other_entry(view, keys, entry, place),
                }
            }
            self.required_keys(view, keys, place);
        }
        for constraint in &view.shape.constraints {
            constraint.check(view, self.findings);
        }
        true
    }

    /// A problem in the value matters more than a warning that the key is discouraged.
    fn listed_entry(&mut self, map: View, decl: &KeyDecl, Entry { key, value }: &Entry) {
        let blames_key = decl.is_forbidden(self.dialect.edition)
            || self.node(map.child(value, &decl.shape), Place::Key(key));
        if let Some(Discouraged { rule, reason }) = decl.discouraged.filter(|_| blames_key) {
            self.findings
                .report(rule, key.span, || format!("`{}` {reason}", decl.name));
        }
    }

    fn other_entry(&mut self, map: View, keys: &Keys, Entry { key, value }: &Entry, place: Place) {
        let others = &keys.others;
        let is_refused = keys.refusal(self.dialect.edition).is_some();
        if is_refused || self.is_string_key(key, others.non_string_rule) {
            if let Some(rule) = others.rule {
                let root = (self.root.shape, self.root_place);
                self.findings.report(rule, key.span, || {
                    unknown::explain(self.schema, root, keys, key, place)
                        .fix(unknown::fix(map.node, keys, key))
                });
            } else if let Some(name) = key.as_scalar() {
                let subject = || format!("a key of {place}");
                (others.name).check(name.unmarked(), key.span, &subject, self.findings);
            }
        }
        if !is_refused {
            self.node(map.child(value, &others.shape), Place::Key(key));
        }
    }

    /// A typo is reported as an unknown key, unless that rule is ignored.
    fn required_keys(&mut self, map: View, keys: &Keys, place: Place) {
        let hides_typos = (keys.others.rule).is_some_and(|it| self.findings.ignored.contains(&it));
        for decl in &keys.decls {
            if let Some(rule) = decl.required
                && (map.lacks(decl.name) || (hides_typos && map.get(decl.name).is_none()))
            {
                self.findings.report(rule, map.span(), || {
                    format!("{place} lacks the key `{}`", decl.name)
                });
            }
        }
    }

    fn anything(&mut self, node: &Node, place: Place) -> bool {
        for item in node.items() {
            self.anything(item, Place::Item(&place));
        }
        for Entry { key, value } in node.entries() {
            self.is_string_key(key, None);
            self.anything(value, Place::Key(key));
        }
        node.as_scalar()
            .is_none_or(|scalar| self.is_unambiguous(scalar, node.span, false))
    }

    fn is_string_key(&mut self, key: &Node, own_rule: Option<&'static Rule>) -> bool {
        let dialect = self.dialect;
        if let Some(scalar) = key.as_scalar()
            && dialect.resolve(scalar) == Resolved::String
        {
            return self.is_unambiguous(scalar, key.span, false);
        }
        let rule = own_rule.unwrap_or(self.schema.rules.non_string_key);
        self.findings.report(rule, key.span, || {
            let found = describe(key, dialect);
            Message::new(format!("a key is {found}; expected a string"))
                .help("put it in quotes")
                .fix(key.as_scalar().and_then(|it| fixes::quotes(it, key.span)))
        });
        false
    }

    /// Checks that a scalar is a string. A value that is left out is the empty string to every
    /// reader.
    fn is_string(&mut self, scalar: &Scalar, span: Span, place: Place) -> bool {
        let resolved = match self.dialect.resolve(scalar) {
            Resolved::String if self.dialect.is_version_unknown => scalar.resolve(Version::V1_2),
            resolved => resolved,
        };
        let is_string = resolved == Resolved::String || scalar.text.is_empty();
        if !is_string {
            let rule = self.schema.rules.unquoted_string;
            self.findings.report(rule, span, || {
                let (found, meaning) = (quoted(&scalar.text), meaning(resolved));
                Message::new(format!(
                    "{place} is {found}, which YAML reads as {meaning}; expected a string"
                ))
                .help("put it in quotes")
                .fix(fixes::quotes(scalar, span))
            });
        }
        is_string
    }

    /// `is_literal` says that a boolean or a number is expected, not a string.
    fn is_unambiguous(&mut self, scalar: &Scalar, span: Span, is_literal: bool) -> bool {
        let is_ambiguous = self.dialect.is_ambiguous(scalar);
        if is_ambiguous {
            let rule = self.schema.rules.ambiguous_scalar;
            self.findings.report(rule, span, || {
                ambiguity(scalar).fix(fixes::plain_literal(scalar, span).filter(|_| is_literal))
            });
        }
        !is_ambiguous
    }
}

/// A value that is left out has nothing to point at but its key.
fn span_of(node: &Node, place: Place) -> Span {
    match place {
        Place::Key(key) if node.span.range().is_empty() => key.span,
        _ => node.span,
    }
}

fn wrong_type(view: View, place: Place) -> Message {
    let expected = match &view.shape.form {
        Form::Anything | Form::String { .. } => "a string",
        Form::Literal(literal) => literal.description(),
        Form::List { .. } => "a list",
        Form::Map(_) => "a map",
    };
    let found = describe(view.node, view.dialect);
    let message = Message::new(format!("{place} is {found}; expected {expected}"));
    let first_key = view.shape.keys().and_then(|keys| keys.names().next());
    match (&view.shape.form, &view.node.value, first_key) {
        (Form::Map(_), ..) if view.dialect.is_null(view.node) => {
            message.help("indent its keys below it, or leave it out")
        }
        (_, Value::Scalar(_), Some(key)) => {
            message.help(format!("a map holds lines such as `{key}: …`"))
        }
        (Form::List { .. }, Value::Map(_), _) => message.help("start each item with `- `"),
        _ => message,
    }
}

fn ambiguity(scalar: &Scalar) -> Message {
    let (old, new) = (scalar.resolve(Version::V1_1), scalar.resolve(Version::V1_2));
    let help = match old {
        Resolved::Bool(truth) => format!("write `{truth}`"),
        Resolved::Int(number) => format!("write `{number}`"),
        Resolved::Float(_) => "write it without `_`".to_owned(),
        Resolved::Null | Resolved::String => "put it in quotes".to_owned(),
    };
    let (found, old, new) = (quoted(&scalar.text), meaning(old), meaning(new));
    Message::new(format!(
        "{found} is {old} in YAML 1.1, but {new} in YAML 1.2"
    ))
    .help(format!(
        "{help}, or start the file with `%YAML 1.1` and `---`"
    ))
}
