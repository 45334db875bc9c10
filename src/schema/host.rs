//! The smallest valid manifest of an XML format, with slots for the content of a syntax case.

/// Carries the cases under `conformance/xml` and `conformance/input` into a format.
///
/// Each of `text`, `value` and `markup` is the whole content of the root. It has three lines and
/// `{}` on the second, so that a case's diagnostics are on the same lines in every format.
pub struct Host {
    /// The root's name.
    pub root: &'static str,
    /// The root's attributes, on one line.
    pub root_attributes: &'static str,
    pub label: Label,
    /// Content in which `{}` is the text of an element.
    pub text: String,
    /// Content in which `{}` is `attribute`, with its name and quotes.
    pub value: String,
    /// The names of an element and of an optional or customary attribute that takes any text.
    pub attribute: (&'static str, &'static str),
    /// Content in which `{}` is any elements.
    pub markup: String,
    /// Whether `markup` is valid whatever it holds.
    pub takes_any_markup: bool,
}

/// Which slot of a [`Host`] gives the fact `label`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Text,
    Attribute,
}
