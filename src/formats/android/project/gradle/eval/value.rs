//! The values that an expression can have.

use std::sync::Arc;

use super::super::data::Text;
use super::super::script::{Id, MAX_TEXT, Script};

#[derive(Clone)]
pub enum Value {
    Unknown,
    Null,
    Bool(bool),
    Text(Text),
    /// An index of `State::maps`. Classes, objects and extra properties are maps too.
    Map(usize),
    Function(Closure),
    /// The project that is being configured, or one above it. The root is 0.
    Project(usize),
    /// Another project, by its path.
    Module(Arc<str>),
    /// A version catalog, and the accessor so far.
    Catalog(Arc<str>, String),
    /// `id:version`, and whether the request applies the plugin.
    Plugin(Text, bool),
}

#[derive(Clone)]
pub struct Closure {
    pub script: Arc<Script>,
    pub lambda: Id,
    /// The innermost variable that it can see.
    pub scope: Option<usize>,
}

impl Value {
    pub fn text(text: impl Into<Arc<str>>) -> Self {
        Self::Text(Text::new(text))
    }

    pub fn of_truth(truth: Option<bool>) -> Self {
        truth.map_or(Self::Unknown, Self::Bool)
    }

    /// Its truth by Groovy's rules. `None` if that is unknown.
    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Bool(truth) => Some(*truth),
            Self::Null => Some(false),
            // The number 0 is false but the string "0" is true, and both are `Text`.
            Self::Text(it) if &*it.text == "0" => None,
            Self::Text(it) => Some(!it.text.is_empty()),
            _ => None,
        }
    }

    pub fn equals(&self, other: &Self) -> Option<bool> {
        match (self, other) {
            (Self::Text(one), Self::Text(other)) => Some(one.text == other.text),
            (Self::Bool(one), Self::Bool(other)) => Some(one == other),
            (Self::Null, Self::Null) => Some(true),
            (Self::Null, Self::Text(_) | Self::Bool(_))
            | (Self::Text(_) | Self::Bool(_), Self::Null) => Some(false),
            _ => None,
        }
    }

    /// Merges two possible values: the result is known only if they are equal.
    pub fn either(self, other: &Self) -> Self {
        if self.equals(other) == Some(true) {
            self
        } else {
            Self::Unknown
        }
    }

    /// `self ?: fallback`
    pub fn or(self, fallback: Self) -> Self {
        match self {
            Self::Null => fallback,
            // Groovy takes the fallback for `false` and for empty text, and Kotlin does not.
            _ if self.truth() == Some(false) => Self::Unknown,
            _ => self,
        }
    }
}

/// Joins the parts. The result has the place of the last part that has one.
pub fn concatenate(parts: impl IntoIterator<Item = Option<Text>>) -> Value {
    let (mut text, mut place) = (String::new(), None);
    for part in parts {
        match part {
            Some(part) if text.len() + part.text.len() <= MAX_TEXT => {
                text += &part.text;
                place = part.place.or(place);
            }
            _ => return Value::Unknown,
        }
    }
    Value::Text(Text {
        text: text.into(),
        place,
    })
}
