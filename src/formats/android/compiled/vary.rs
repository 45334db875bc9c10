//! Applies the layout variations on attributes, which depend on how a device looks each one up.

use super::lookup::{self, Getter, Key};
use crate::formats::android::platform::Declared;
use crate::rng::Rng;
use crate::schema::xml::Editor;
use crate::syntax::axml::{Attribute, Choice, Element, Layout, Value, Variation as V, kind};

/// An app resource id that no table written here contains.
const SOME_RESOURCE: u32 = 0x7f7f_0000;

pub fn apply(root: &mut Element, layout: &Layout) {
    for choice in &layout.0 {
        root.visit_mut(&mut |element| apply_to(element, choice));
    }
}

fn apply_to(element: &mut Element, choice: &Choice) {
    let Element {
        name, attributes, ..
    } = element;
    let is_chosen = |attribute: &Attribute| {
        let chosen = choice.attribute.as_deref();
        chosen.is_none_or(|it| it.split_once('@') == Some((name, &attribute.name)))
    };
    let first = attributes.iter().position(is_chosen);
    match (choice.variation, first) {
        (V::NamesFirst, _) => attributes.sort_by_key(|it| it.id != 0),
        (V::Swapped, Some(index)) if index + 1 < attributes.len() => {
            attributes.swap(index, index + 1)
        }
        (V::Twice, Some(index)) => {
            let value = Value::String("second".into());
            let again = Attribute {
                raw: None,
                value,
                ..attributes[index].clone()
            };
            attributes.insert(index + 1, again);
        }
        (variation, _) => {
            let chosen = attributes.iter_mut().filter(|it| is_chosen(it));
            chosen.for_each(|attribute| vary(name, attribute, variation));
        }
    }
}

fn vary(element: &str, attribute: &mut Attribute, variation: V) {
    let declared = Declared::with_id(attribute.id);
    let is_by_id = declared.is_some_and(|it| lookup::key(element, it.name) == Key::Id);
    let getter = declared.map(|it| lookup::getter(element, it));
    let set = |attribute: &mut Attribute, value| (attribute.value, attribute.raw) = (value, None);
    match (variation, &attribute.value) {
        (V::NoRawText, _) => attribute.raw = None,
        (V::BlankNames, _) if is_by_id => attribute.name = "".into(),
        (V::MisleadingNames, _) if is_by_id => {
            attribute.name = if *attribute.name == *"label" {
                "icon"
            } else {
                "label"
            }
            .into();
        }
        (V::TrueAsOne, &Value::Data(kind::BOOLEAN, 1..)) => {
            attribute.value = Value::Data(kind::BOOLEAN, 1)
        }
        (V::Strings, &Value::Data(kind::BOOLEAN, data))
            if is_by_id && getter == Some(Getter::Boolean) =>
        {
            set(attribute, Value::String((data != 0).to_string().into()));
        }
        // The device's conversion cannot read `i32::MIN`.
        (V::Strings, &Value::Data(kind::DECIMAL | kind::HEXADECIMAL, data))
            if is_by_id
                && getter == Some(Getter::ConvertedInteger)
                && data.cast_signed() != i32::MIN =>
        {
            set(
                attribute,
                Value::String(data.cast_signed().to_string().into()),
            );
        }
        (V::Numbers, Value::String(text))
            if declared.is_some_and(|it| matches!(it.name, "versionName" | "port")) =>
        {
            if let Some(number) = text
                .parse::<i32>()
                .ok()
                .filter(|it| it.to_string() == **text)
            {
                set(
                    attribute,
                    Value::Data(kind::DECIMAL, number.cast_unsigned()),
                );
            }
        }
        (V::NoId, _) => attribute.id = 0,
        (V::OtherRawText, _) => attribute.raw = Some("other".into()),
        (V::BlankName | V::BlankRequiredName, _) => attribute.name = "".into(),
        (V::NoNamespace, _) => attribute.namespace = "".into(),
        (V::NeedlessString, &Value::Data(_, data)) => {
            set(attribute, Value::String(data.to_string().into()))
        }
        (V::NeedlessReference, _) => set(attribute, Value::Data(kind::REFERENCE, SOME_RESOURCE)),
        _ => {}
    }
}

/// Gives the manifest an attribute on which `variation` breaks its rule and no other.
/// `None` if it cannot be done.
pub fn prepare(variation: V, manifest: &mut Editor, rng: &mut Rng) -> Option<Choice> {
    let attribute = match variation {
        V::NoId | V::Twice | V::OtherRawText => {
            manifest.set("android:versionName", "1.0");
            "manifest@versionName"
        }
        V::Swapped | V::BlankName | V::NoNamespace | V::NeedlessString => {
            manifest.set("android:versionCode", "1");
            manifest.set("android:versionName", "1.0");
            "manifest@versionCode"
        }
        V::BlankRequiredName => {
            let mut queries = manifest.add("queries", rng)?;
            let mut intent = queries.add("intent", rng)?;
            intent
                .add("action", rng)?
                .set("android:name", "com.example.SHOW");
            "action@name"
        }
        V::NeedlessReference => {
            manifest
                .add("protected-broadcast", rng)?
                .set("android:name", "com.example.SENT");
            "protected-broadcast@name"
        }
        // Without the map, every required name would be lost too.
        V::NoMap => return None,
        _ => return Some(variation.into()),
    };
    Some(Choice {
        variation,
        attribute: Some(attribute.to_owned()),
    })
}
