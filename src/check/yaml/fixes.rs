//! The fixes for a scalar that has the wrong type.

use crate::diagnostic::{Change, Respelling, Span};
use crate::syntax::yaml::{Node, Resolved, Scalar, Version};

/// Null may mean that there is no value, and so gets no quotes.
pub fn quotes(scalar: &Scalar, span: Span) -> Option<Change> {
    let is_null = scalar.resolve(Version::V1_1) == Resolved::Null;
    (!is_null).then(|| Change::Quoted(Respelling::new(span, &scalar.text, &*scalar.text)))
}

/// Text with a comma or a space may be meant as several items.
pub fn list(node: &Node) -> Option<Change> {
    let scalar = node.as_scalar()?;
    let is_one_item = !scalar.resolves && !scalar.text.contains([',', ' ']);
    is_one_item.then(|| Change::Listed(Respelling::new(node.span, &scalar.text, &*scalar.text)))
}

/// For a boolean or a number that only YAML 1.1 reads. One that 1.2 reads differently has two
/// meanings.
pub fn plain_literal(scalar: &Scalar, span: Span) -> Option<Change> {
    let plain = match (scalar.resolve(Version::V1_1), scalar.resolve(Version::V1_2)) {
        (Resolved::Bool(truth), _) => truth.to_string(),
        (Resolved::Int(number), Resolved::String) => number.to_string(),
        _ => return None,
    };
    Some(Change::Literal(Respelling::new(span, &scalar.text, plain)))
}
