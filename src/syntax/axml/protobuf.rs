//! Reads the XML of an app bundle: one `XmlNode` of aapt2's `Resources.proto`.

use super::rules::MISSING_ROOT;
use super::wire::{Field, Message};
use super::{Attribute, Budget, Damage, Element, Node, Value, kind};

/// The fields of a `Primitive` that hold 32 bits, each with the type of that value.
pub(super) const PRIMITIVES: [(u64, u8); 10] = [
    (3, kind::FLOAT),
    (6, kind::DECIMAL),
    (7, kind::HEXADECIMAL),
    (8, kind::BOOLEAN),
    (9, kind::COLOUR_ARGB8),
    (10, kind::COLOUR_RGB8),
    (11, kind::COLOUR_ARGB4),
    (12, kind::COLOUR_RGB4),
    (13, kind::DIMENSION),
    (14, kind::FRACTION),
];

/// Whether `bytes` could be a protocol buffer. That has no signature, and its first byte (the key
/// of the root element) is also a line feed.
pub fn may_start(bytes: &[u8]) -> bool {
    // 0x1a, the key of an element's name, is a character that XML does not allow.
    let is_text = || bytes.trim_ascii_start().starts_with(b"<") && !bytes.contains(&0x1a);
    bytes.starts_with(b"\n") && !is_text()
}

/// Whether the file is a node whose element is called `name`, even if it is cut short after that.
pub(super) fn has_root(bytes: &[u8], name: &str) -> bool {
    let element = bytes
        .starts_with(b"\n")
        .then(|| Message::new(bytes, 0).start_of_first());
    element
        .flatten()
        .and_then(|it| it.all(3).next())
        .is_some_and(|it| it.bytes() == name.as_bytes())
}

pub(super) fn read(bytes: &[u8]) -> Result<Element, Damage> {
    match node(Message::new(bytes, 0), 1, &mut Budget::default())? {
        Some(Node::Element(root)) => Ok(root),
        _ => Err(Damage::new(&MISSING_ROOT, 0, "the file has no element")),
    }
}

fn node(message: Message, depth: usize, budget: &mut Budget) -> Result<Option<Node>, Damage> {
    let mut node = None;
    for field in message {
        match field? {
            (1, Field::Bytes(fields)) => {
                node = Some(Node::Element(element(fields, depth, budget)?))
            }
            (2, Field::Bytes(text)) => {
                budget.node(text.offset, 0)?;
                node = Some(Node::Text(text.text()?.into()));
            }
            _ => {}
        }
    }
    Ok(node)
}

fn element(message: Message, depth: usize, budget: &mut Budget) -> Result<Element, Damage> {
    budget.node(message.offset, depth)?;
    let mut element = Element::default();
    for field in message {
        let (number, Field::Bytes(content)) = field? else {
            continue;
        };
        match number {
            1 => {
                budget.node(content.offset, 0)?;
                element
                    .bindings
                    .push((text_in(content, 1)?.into(), text_in(content, 2)?.into()));
            }
            2 => element.namespace = content.text()?.into(),
            3 => element.name = content.text()?.into(),
            4 => {
                budget.node(content.offset, 0)?;
                element.attributes.push(attribute(content)?);
            }
            5 => element.children.extend(node(content, depth + 1, budget)?),
            _ => {}
        }
    }
    // Attributes are sorted when a bundle is turned into APKs, so any order here is fine.
    element.attributes.sort_by_key(|it| (it.id == 0, it.id));
    Ok(element)
}

fn attribute(message: Message) -> Result<Attribute, Damage> {
    let compiled = message.all(6).last();
    let reference = compiled.and_then(|item| item.all(1).last());
    let name = reference.map(|it| text_in(it, 3)).transpose()?;
    Ok(Attribute {
        offset: message.offset,
        namespace: text_in(message, 1)?.into(),
        name: text_in(message, 2)?.into(),
        id: message.number(5) as u32,
        raw: None,
        value: match compiled.map(item).transpose()?.flatten() {
            Some(value) => value,
            None => Value::Source(text_in(message, 3)?.into()),
        },
        reference_name: name.filter(|it| !it.is_empty()).map(Into::into),
    })
}

/// The value in an `Item`, which resource tables have too.
pub fn item(message: Message) -> Result<Option<Value>, Damage> {
    let mut value = None;
    for field in message {
        value = match field? {
            (1, Field::Bytes(reference)) => {
                let is_of_theme = reference.number(1) == 1;
                let kind = if is_of_theme {
                    kind::THEME_ATTRIBUTE
                } else {
                    kind::REFERENCE
                };
                Some(Value::Data(kind, reference.number(2) as u32))
            }
            // A plain, raw or styled string, or the path of a file.
            (2..=5, Field::Bytes(text)) => Some(Value::String(text_in(text, 1)?.into())),
            (7, Field::Bytes(fields)) => primitive(fields)?,
            _ => value,
        };
    }
    Ok(value)
}

fn primitive(message: Message) -> Result<Option<Value>, Damage> {
    let mut value = None;
    for field in message {
        value = match field? {
            (1, _) => Some(Value::Data(kind::NULL, 0)),
            (2, _) => Some(Value::Data(kind::NULL, 1)),
            (8, Field::Number(1..)) => Some(Value::Data(kind::BOOLEAN, u32::MAX)),
            (number, Field::Number(data)) => {
                let kind = PRIMITIVES.iter().find(|it| it.0 == number);
                kind.map(|it| Value::Data(it.1, data as u32)).or(value)
            }
            _ => value,
        };
    }
    Ok(value)
}

/// The string in field `number`. Fails if any field of the message is malformed.
fn text_in<'a>(message: Message<'a>, number: u64) -> Result<&'a str, Damage> {
    let mut text = "";
    for field in message {
        if let (found, Field::Bytes(content)) = field?
            && found == number
        {
            text = content.text()?;
        }
    }
    Ok(text)
}
