//! How scalars are read, which depends on the YAML version and on the platform.

use std::borrow::Cow;

use crate::diagnostic::{Level, Rule};
use crate::syntax::yaml::{Node, Resolved, Scalar, Version};

/// How the scalars of one document are read.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub edition: &'static str,
    pub version: Version,
    /// Some releases of the platform read the document as YAML 1.1, and others as 1.2.
    pub is_version_unknown: bool,
    /// See `Schema::converts_strings`.
    pub converts_strings: bool,
}

impl Dialect {
    pub fn level(self, rule: &Rule) -> Option<Level> {
        rule.level(self.edition)
    }

    pub fn resolve(self, scalar: &Scalar) -> Resolved {
        scalar.resolve(self.version)
    }

    pub fn is_null(self, node: &Node) -> bool {
        node.as_scalar()
            .is_some_and(|it| self.resolve(it) == Resolved::Null)
    }

    /// Whether the meaning of `scalar` depends on the release that reads it.
    pub fn is_ambiguous(self, scalar: &Scalar) -> bool {
        self.is_version_unknown && depends_on_version(scalar)
    }

    /// The text of a scalar where a string is expected.
    pub fn text<'t>(self, scalar: &'t Scalar) -> &'t str {
        let text = scalar.unmarked();
        if !self.converts_strings {
            text
        } else if self.resolve(scalar) == Resolved::Null {
            ""
        } else {
            text.split_once('\0').map_or(text, |(start, _)| start)
        }
    }

    /// Like `text`, with a boolean or a number spelt as the platform turns it back into text.
    pub fn converted<'t>(self, scalar: &'t Scalar) -> Cow<'t, str> {
        match self.resolve(scalar) {
            Resolved::Bool(truth) if self.converts_strings => truth.to_string().into(),
            Resolved::Int(number) if self.converts_strings => number.to_string().into(),
            Resolved::Float(number) if self.converts_strings => float_text(number).into(),
            _ => self.text(scalar).into(),
        }
    }
}

/// The shortest text that reads back as `number`. Like Qt, it uses an exponent rather than more
/// than five trailing zeros, or more than three zeros after the point.
fn float_text(number: f64) -> String {
    let scientific = format!("{number:e}");
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return scientific.to_lowercase();
    };
    let exponent: isize = exponent.parse().unwrap_or_default();
    let digits = mantissa.bytes().filter(u8::is_ascii_digit).count();
    if (-4..digits.cast_signed() + 5).contains(&exponent) {
        // Adding zero takes the sign off -0.
        (number + 0.0).to_string()
    } else {
        format!("{mantissa}e{exponent:+03}")
    }
}

fn depends_on_version(scalar: &Scalar) -> bool {
    match (scalar.resolve(Version::V1_1), scalar.resolve(Version::V1_2)) {
        (Resolved::Float(old), Resolved::Float(new)) => old.total_cmp(&new).is_ne(),
        (old, new) => old != new,
    }
}
