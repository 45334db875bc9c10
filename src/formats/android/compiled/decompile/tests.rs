use super::*;
use crate::syntax::axml::kind;

/// A table in which every id has this value.
struct Constant(Value);

impl Resources for Constant {
    fn name(&self, _: u32) -> Option<String> {
        None
    }

    fn value(&self, _: u32) -> Option<Value> {
        Some(self.0.clone())
    }

    fn damage(&self) -> Option<&str> {
        None
    }
}

fn resolved(element: &str, attribute: axml::Attribute, in_table: Value) -> String {
    let root = axml::Element {
        name: element.into(),
        attributes: vec![attribute],
        ..axml::Element::default()
    };
    let (table, findings) = (Constant(in_table), &mut Findings::default());
    let document = decompile(&root, &table, References::Resolved, findings);
    document.root.attributes[0].value.text.to_string()
}

/// `TypedArray.getBoolean` passes any other value than an integer to
/// `XmlUtils.convertValueToBoolean`.
#[test]
fn a_boolean_is_converted_after_its_reference_is_resolved() {
    for (in_table, expected) in [
        (Value::String("TRUE".into()), "true"),
        (Value::String("1".into()), "true"),
        (Value::String("yes".into()), "false"),
        (Value::Data(kind::FLOAT, 1_f32.to_bits()), "false"),
        (Value::Data(kind::BOOLEAN, u32::MAX), "true"),
    ] {
        let exported = axml::Attribute {
            namespace: NAMESPACE_NAME.into(),
            name: "exported".into(),
            id: 0x0101_0010,
            value: Value::Data(kind::REFERENCE, 0x7f01_0000),
            ..axml::Attribute::default()
        };
        assert_eq!(resolved("activity", exported, in_table), expected);
    }
}

/// `XmlBlock.Parser.getAttributeValue` returns the raw string where there is one.
#[test]
fn the_raw_text_of_the_package_wins_over_a_typed_value() {
    let package = axml::Attribute {
        name: "package".into(),
        raw: Some("com.example.notes".into()),
        value: Value::Data(kind::DECIMAL, 7),
        ..axml::Attribute::default()
    };
    assert_eq!(
        resolved("manifest", package, Value::default()),
        "com.example.notes"
    );
}
