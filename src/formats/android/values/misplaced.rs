//! The values of platform attributes on elements that do not declare them.

use super::reference::ANY;
use super::{Substitutes, literal};
use crate::diagnostic::{Message, Rule, alternatives};
use crate::formats::android::platform::{self, Declared};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::{self, Test, Value};

/// The value of the attribute that the tables would call `name`. Its samples suit a boolean.
pub fn of_misplaced(name: &str) -> Value {
    let name = name.strip_prefix("android:").unwrap_or_default();
    let value = match Declared::named(name) {
        Some(declared) => value::text().trimmed().test(HasType {
            declared,
            minimum: platform::minimum(name),
        }),
        None => value::text(),
    };
    value.such_as(&["true", "false"]).or_reference(&ANY)
}

/// Checks a value against the types that the platform declares for its attribute.
struct HasType {
    declared: Declared,
    minimum: Option<i64>,
}

impl HasType {
    fn words(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.declared.words().map(|(word, _)| word)
    }

    fn lists(&self, word: &str) -> bool {
        self.words().any(|listed| listed == word.trim_ascii())
    }
}

impl Test for HasType {
    fn rule(&self) -> &'static Rule {
        &MISPLACED_ATTRIBUTE_VALUE
    }

    fn passes(&self, text: &str) -> bool {
        self.declared
            .types
            .split('|')
            .any(|declared| match declared {
                "boolean" => literal::BOOLEANS.contains(&text),
                "integer" => literal::integer(text).is_some_and(|it| Some(it) >= self.minimum),
                "float" => literal::is_float(text),
                "dimension" => literal::is_dimension(text),
                "fraction" => literal::is_fraction(text),
                "color" => literal::is_colour(text),
                "enum" => self.lists(text),
                "flags" => text.is_empty() || text.split('|').all(|flag| self.lists(flag)),
                "reference" => false,
                _ => true,
            })
    }

    fn message(&self, found: &str, _: &str) -> Message {
        let expected = match (self.declared.types, self.minimum) {
            (_, Some(minimum)) => format!("an integer of {minimum} or more"),
            ("enum" | "flags", _) => alternatives(self.words()),
            (types, _) => format!("a value of the type {}", alternatives(types.split('|'))),
        };
        Message::new(format!("{found}; expected {expected}"))
            .help("the attribute has no effect on this element, so remove it or move it")
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(rng.pick(["yes", "1"]).to_owned())
    }
}
