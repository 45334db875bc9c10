//! The text of a typed value as a device gets it, and the findings on values that it cannot use.

use super::Decompiler;
use super::seen::Loss;
use crate::diagnostic::{Rule, quoted};
use crate::formats::android::compiled::lookup::{self, Getter, Key};
use crate::formats::android::compiled::spell;
use crate::formats::android::platform::Declared;
use crate::formats::android::values::literal::unescape;
use crate::schema::References;
use crate::syntax::Str;
use crate::syntax::axml::rules::*;
use crate::syntax::axml::{self, Value, kind};

/// The longest chain of references that is followed, as on a device.
const MAX_HOPS: usize = 20;

const TAKEN_FOR_FALSE: &str = "which a device takes for `false`";

impl<'a> Decompiler<'a, '_> {
    /// The text of the value that a device gets.
    pub(super) fn value(
        &mut self,
        element: &str,
        attribute: &'a axml::Attribute,
        declared: Declared,
        key: Key,
    ) -> (Str<'a>, Option<Loss>) {
        self.check_raw_text(attribute);
        let getter = lookup::getter(element, declared);
        let (string, is_integer) = (attribute.value.text(), attribute.value.integer().is_some());
        let is_reference = matches!(
            attribute.value,
            Value::Data(
                kind::NULL
                    ..=kind::THEME_ATTRIBUTE
                        | kind::LIBRARY_REFERENCE
                        | kind::LIBRARY_THEME_ATTRIBUTE,
                _
            )
        );
        let is_resolved = !matches!(
            getter,
            Getter::LiteralText | Getter::Resource | Getter::Unresolved
        );
        let mut text = match (&attribute.raw, key, string) {
            (Some(raw), Key::Name, Some(_)) => spell::string(raw, Some(declared)),
            _ => self.spelt(attribute, Some(declared), is_resolved),
        };
        let mut complaint = None;
        match (getter, string) {
            (Getter::LiteralText, None) => {
                return (text, Some(Loss(&LOST_VALUE, "is not literal text")));
            }
            (Getter::Resource, _) if !is_reference => {
                return (text, Some(Loss(&LOST_VALUE, "is no reference")));
            }
            (Getter::Unresolved, None) if is_reference => {
                complaint = Some((&LOST_VALUE, "which a device does not resolve here"))
            }
            (Getter::Boolean, Some(string)) if !string.is_empty() => {
                let is_true = lookup::converted_boolean(string);
                if is_true || matches!(string, "0" | "false" | "False" | "FALSE") {
                    text = if is_true { "true" } else { "false" }.into();
                } else {
                    self.report_value(&LOST_VALUE, attribute, declared, &text, TAKEN_FOR_FALSE);
                    text = "false".into();
                }
            }
            (Getter::Boolean, None) if is_reference && self.references == References::Resolved => {
                let resolved = self.resolve(&attribute.value);
                if let Some(is_true) = resolved.as_ref().and_then(converted_boolean) {
                    text = if is_true { "true" } else { "false" }.into();
                }
            }
            // `getBoolean` converts the text of any other value, and an unknown type has no text.
            (Getter::Boolean, None) if !is_integer && !is_reference => {
                if !matches!(
                    attribute.value,
                    Value::Data(kind::FLOAT..=kind::FRACTION, _)
                ) {
                    return (text, Some(Loss(&LOST_VALUE, "has an unknown type")));
                }
                self.report_value(&LOST_VALUE, attribute, declared, &text, TAKEN_FOR_FALSE);
                text = "false".into();
            }
            (Getter::ConvertedInteger, Some(string)) if !string.is_empty() => {
                match lookup::converted_integer(string) {
                    Some(number) => text = spell::literal(kind::DECIMAL, number, Some(declared)),
                    None => {
                        complaint =
                            Some((&VALUE_TYPE, "which a device cannot convert to an integer"))
                    }
                }
            }
            (Getter::Integer, _) | (Getter::ConvertedInteger, None)
                if !is_integer && !is_reference =>
            {
                complaint = Some((&VALUE_TYPE, "but a device needs an integer"));
            }
            (Getter::SdkVersion, None) if !is_decimal_by_name(attribute) => {
                complaint = Some((
                    &VALUE_TYPE,
                    "which the installer takes for the code name of a preview",
                ));
            }
            (Getter::SdkVersion, Some(string)) if string.parse::<u32>().is_ok() => {
                self.report_value(
                    &VALUE_TYPE,
                    attribute,
                    declared,
                    &text,
                    "which a device takes for the code name of a preview",
                );
                text = string.into();
            }
            _ => {}
        }
        if let Some((rule, complaint)) = complaint {
            self.report_value(rule, attribute, declared, &text, complaint);
        }
        (text, None)
    }

    /// `is_resolved` says whether a device follows a reference here to a plain value.
    pub(super) fn spelt(
        &self,
        attribute: &'a axml::Attribute,
        declared: Option<Declared>,
        is_resolved: bool,
    ) -> Str<'a> {
        match &attribute.value {
            Value::String(text) => spell::string(text, declared),
            Value::Source(text) if !text.contains('\\') => spell::string(text, declared),
            Value::Source(text) => spell::string(&unescape(text).text, declared)
                .into_owned()
                .into(),
            &Value::Data(
                kind @ (kind::REFERENCE
                | kind::LIBRARY_REFERENCE
                | kind::THEME_ATTRIBUTE
                | kind::LIBRARY_THEME_ATTRIBUTE),
                id @ 1..,
            ) => {
                let wants_value = is_resolved && self.references == References::Resolved;
                match wants_value
                    .then(|| self.resolve(&attribute.value))
                    .flatten()
                {
                    Some(Value::Data(kind, data)) => spell::literal(kind, data, declared),
                    Some(text) => spell::string(text.text().unwrap_or_default(), declared)
                        .into_owned()
                        .into(),
                    None if self.references == References::Numbered => {
                        spell::id(spell::mark(kind), id).into()
                    }
                    None => spell::reference(
                        kind,
                        id,
                        attribute.reference_name.as_deref(),
                        self.resources,
                    )
                    .into(),
                }
            }
            &Value::Data(kind, data) => spell::literal(kind, data, declared),
        }
    }

    /// The plain value at the end of a chain of references.
    fn resolve(&self, reference: &Value) -> Option<Value> {
        let mut id = reference.reference()?;
        for _ in 0..MAX_HOPS {
            let value = self.resources.value(id)?;
            match value.reference() {
                Some(next) => id = next,
                None => {
                    return Some(value).filter(|it| {
                        !matches!(
                            it,
                            Value::Data(kind::THEME_ATTRIBUTE | kind::LIBRARY_THEME_ATTRIBUTE, _)
                        )
                    });
                }
            }
        }
        None
    }

    /// aapt keeps the source's escapes in the raw text, which does not count as a difference.
    pub(super) fn check_raw_text(&mut self, attribute: &axml::Attribute) {
        if let (Some(raw), Value::String(typed)) = (&attribute.raw, &attribute.value)
            && raw != typed
            && unescape(raw).text != **typed
        {
            self.report(&RAW_TEXT, attribute, || {
                let (name, typed, raw) = (quoted(&attribute.name), quoted(typed), quoted(raw));
                format!("{name} is {typed} to a lookup by id, but {raw} to one by name")
            });
        }
    }

    fn report_value(
        &mut self,
        rule: &'static Rule,
        attribute: &axml::Attribute,
        declared: Declared,
        text: &str,
        complaint: &str,
    ) {
        self.report(rule, attribute, || {
            let found = match attribute.value.text() {
                None => quoted(text),
                Some("") => "an empty string".to_owned(),
                Some(string) => format!("the string {}", quoted(string)),
            };
            format!("`android:{}` is {found}, {complaint}", declared.name)
        });
    }
}

/// Whether a lookup by name gives decimal digits, or nothing.
fn is_decimal_by_name(attribute: &axml::Attribute) -> bool {
    match &attribute.raw {
        Some(raw) => raw.is_empty() || raw.parse::<i32>().is_ok(),
        None => matches!(attribute.value, Value::Data(kind::DECIMAL | kind::NULL, _)),
    }
}

/// What `getBoolean` makes of a resolved value that is a string or a number with a fraction.
fn converted_boolean(value: &Value) -> Option<bool> {
    match value {
        Value::Data(kind::FLOAT..=kind::FRACTION, _) => Some(false),
        _ => value
            .text()
            .filter(|it| !it.is_empty())
            .map(lookup::converted_boolean),
    }
}
