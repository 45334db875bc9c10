//! Writes the protocol buffer of an app bundle.

use crate::syntax::axml::protobuf::PRIMITIVES;
use crate::syntax::axml::wire::Builder;
use crate::syntax::axml::{Attribute, Element, Layout, Node, Value, Variation, kind};

pub fn write(root: &Element, layout: &Layout) -> Vec<u8> {
    let mut bytes = Builder::default().message(1, element(root, layout)).0;
    if layout.has(Variation::CutProtobuf) {
        bytes.pop();
    }
    bytes
}

fn element(element: &Element, layout: &Layout) -> Builder {
    let mut message = Builder::default();
    for (prefix, namespace) in &element.bindings {
        message = message.message(1, Builder::default().text(1, prefix).text(2, namespace));
    }
    message = message.text(2, &element.namespace).text(3, &element.name);
    for it in &element.attributes {
        message = message.message(4, finished(attribute(it), layout));
    }
    for child in &element.children {
        let node = match child {
            Node::Element(child) => Builder::default().message(1, self::element(child, layout)),
            Node::Text(text) => Builder::default().bytes(2, text.as_bytes()),
        };
        message = message.message(5, finished(node, layout));
    }
    finished(message, layout)
}

fn finished(message: Builder, layout: &Layout) -> Builder {
    if layout.has(Variation::UnknownFields) {
        return message.number(90, 1).text(91, "unknown");
    }
    message
}

fn attribute(attribute: &Attribute) -> Builder {
    let mut message = Builder::default()
        .text(1, &attribute.namespace)
        .text(2, &attribute.name);
    if let Value::Source(text) | Value::String(text) = &attribute.value {
        message = message.text(3, text);
    }
    if attribute.id != 0 {
        message = message.number(5, attribute.id.into());
    }
    let new = Builder::default;
    let item = match attribute.value {
        Value::Source(_) => return message,
        Value::String(ref text) => new().message(2, new().text(1, text)),
        Value::Data(kind @ (kind::REFERENCE | kind::THEME_ATTRIBUTE), id) => {
            let reference = new()
                .number(1, (kind == kind::THEME_ATTRIBUTE).into())
                .number(2, id.into());
            new().message(
                1,
                reference.text(3, attribute.reference_name.as_deref().unwrap_or_default()),
            )
        }
        Value::Data(kind, data) => new().message(7, primitive(kind, data)),
    };
    message.message(6, item)
}

fn primitive(kind: u8, data: u32) -> Builder {
    let message = Builder::default();
    match PRIMITIVES.iter().find(|it| it.1 == kind) {
        Some(&(field, kind::FLOAT)) => message.float(field, data),
        // A negative `int32` takes all 64 bits.
        Some(&(field, kind::DECIMAL)) => message.number(field, i64::from(data as i32) as u64),
        Some(&(field, kind::BOOLEAN)) => message.number(field, (data != 0).into()),
        Some(&(field, _)) => message.number(field, data.into()),
        None => message.bytes(if data == 1 { 2 } else { 1 }, &[]),
    }
}
