//! Names a node, and what it holds, in a message.

use std::fmt;

use crate::diagnostic::quoted;
use crate::schema::yaml::Dialect;
use crate::syntax::yaml::{Node, Resolved, Value};

#[derive(Clone, Copy)]
pub enum Place<'p> {
    Header,
    /// The data of the named kind.
    Data(&'p str),
    Key(&'p Node<'p>),
    Item(&'p Place<'p>),
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Header => f.write_str("the header"),
            Self::Data(kind) => write!(f, "the `{kind}` manifest"),
            Self::Key(key) => match key.as_scalar() {
                Some(scalar) if !scalar.text.is_empty() => f.write_str(&quoted(&scalar.text)),
                _ => f.write_str("a value"),
            },
            Self::Item(list @ Self::Item(_)) => list.fmt(f),
            Self::Item(list) => write!(f, "an item of {list}"),
        }
    }
}

/// Completes the message "… is ".
pub fn describe(node: &Node, dialect: Dialect) -> String {
    match (&node.value, placeholder(node)) {
        (_, Some(name)) => {
            let placeholder = quoted(&format!("{{{{{name}}}}}"));
            format!("the unfilled template placeholder {placeholder}")
        }
        (Value::List(_), _) => "a list".to_owned(),
        (Value::Map(_), _) => "a map".to_owned(),
        (Value::Scalar(scalar), _) if scalar.text.is_empty() => "empty".to_owned(),
        (Value::Scalar(scalar), _) => match dialect.resolve(scalar) {
            Resolved::Null => "null".to_owned(),
            Resolved::Bool(_) => format!("the boolean {}", quoted(&scalar.text)),
            Resolved::Int(_) | Resolved::Float(_) => format!("the number {}", quoted(&scalar.text)),
            Resolved::String => format!("the string {}", quoted(&scalar.text)),
        },
    }
}

/// Completes the message "… reads it as ".
pub fn meaning(resolved: Resolved) -> String {
    match resolved {
        Resolved::Null => "null".to_owned(),
        Resolved::Bool(truth) => format!("the boolean {truth}"),
        Resolved::Int(number) => format!("the number {number}"),
        Resolved::Float(number) => format!("the number {number:?}"),
        Resolved::String => "a string".to_owned(),
    }
}

/// The name in an unquoted `{{name}}`, which YAML takes for a map whose only key is a map.
fn placeholder<'t>(node: &'t Node) -> Option<&'t str> {
    let lone_key = |node: &'t Node| match node.entries() {
        [entry] if entry.value.as_scalar()?.text.is_empty() => Some(&entry.key),
        _ => None,
    };
    Some(&lone_key(lone_key(node)?)?.as_scalar()?.text)
}
