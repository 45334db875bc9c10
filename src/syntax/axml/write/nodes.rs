//! Writes the nodes of binary XML.

use super::pool::{FILLER, Strings};
use super::{UNKNOWN, set_u16, set_u32, spare, words, write_chunk};
use crate::syntax::axml::chunk::*;
use crate::syntax::axml::{Attribute, Element, Layout, Node, Value, Variation as V, kind};

/// What `odd-unused-fields` writes to the fields that no reader needs.
const NONSENSE: u32 = 0x7654_3210;

/// One chunk for each node.
pub fn write(root: &Element, strings: &Strings, layout: &Layout) -> Vec<Vec<u8>> {
    let mut writer = Writer {
        strings,
        layout,
        line: 1,
        chunks: Vec::new(),
    };
    if layout.has(V::NoElements) {
        writer.node(NAMESPACE_START, &words([0, 0]));
        writer.node(NAMESPACE_END, &words([0, 0]));
        return writer.chunks;
    }
    writer.filler();
    writer.element(root);
    let mut chunks = writer.chunks;
    let has_kind = |kind| move |chunk: &Vec<u8>| u16_at(chunk, 0) == Some(kind);
    let first_start = chunks.iter().position(has_kind(ELEMENT_START)).unwrap_or(0);
    let last_start = chunks
        .iter()
        .rposition(has_kind(ELEMENT_START))
        .unwrap_or(0);
    let first_end = chunks.iter().position(has_kind(ELEMENT_END)).unwrap_or(0);
    let node_header = words([1, NO_STRING]);
    let mut after_root = Vec::new();
    for choice in &layout.0 {
        let last = &mut chunks[last_start];
        let (size, header_size) = (
            last.len(),
            NODE_HEADER_BYTES + spare(layout, V::LongNodeHeaders, 8).len(),
        );
        match choice.variation {
            // A header's size has only 16 bits, so the chunk's is lowered instead.
            V::HeaderPastChunk => set_u32(last, 4, header_size - 4),
            V::UnalignedSize => resize(last, size + 2),
            V::UnalignedHeader => set_u16(last, 2, NODE_HEADER_BYTES + 2),
            V::ChunkPastFile => set_u32(last, 4, 0x7000_0000),
            V::ShortNodeHeader => set_u16(last, 2, NODE_HEADER_BYTES - 4),
            V::ShortStart => resize(last, header_size + ELEMENT_BYTES - 4),
            V::TooManyAttributes => {
                let count = size16_at(last, header_size + 12).unwrap_or(0);
                set_u16(last, header_size + 12, count + 1);
            }
            V::NarrowAttributes => set_u16(
                &mut chunks[first_start],
                header_size + 10,
                ATTRIBUTE_BYTES - 4,
            ),
            V::ShortEnd => resize(&mut chunks[first_end], header_size + 4),
            V::ShortText => after_root.push(write_chunk(TEXT, &node_header, &[0; 8])),
            V::UnknownNode => after_root.push(write_chunk(UNKNOWN, &node_header, &[0; 4])),
            V::ShortUnknownNode => after_root.push(write_chunk(UNKNOWN, &[], &[0; 12])),
            _ => {}
        }
    }
    if layout.has(V::NoLastEnds) {
        let is_end =
            |chunk: &mut Vec<u8>| matches!(u16_at(chunk, 0), Some(ELEMENT_END | NAMESPACE_END));
        // A device would not find a first node that is also the last chunk.
        while chunks.len() > 2 && chunks.pop_if(is_end).is_some() {}
    }
    chunks.splice(first_start + 1..first_start + 1, after_root);
    chunks
}

fn resize(chunk: &mut Vec<u8>, size: usize) {
    chunk.resize(size, 0);
    set_u32(chunk, 4, size);
}

struct Writer<'w> {
    strings: &'w Strings<'w>,
    layout: &'w Layout,
    line: u32,
    chunks: Vec<Vec<u8>>,
}

impl Writer<'_> {
    fn element(&mut self, element: &Element) {
        let (strings, layout) = (self.strings, self.layout);
        self.line += 1;
        let bindings = element
            .bindings
            .iter()
            .filter(|_| !layout.has(V::NoNamespaces));
        let bindings = bindings.map(|(prefix, namespace)| {
            words([strings.index(0, prefix), strings.index(0, namespace)])
        });
        let bindings = Vec::from_iter(bindings);
        bindings
            .iter()
            .for_each(|it| self.node(NAMESPACE_START, it));

        let name = words([
            self.namespace(&element.namespace),
            strings.index_to_write(&element.name, layout),
        ]);
        self.node(
            ELEMENT_START,
            &[name.clone(), self.attributes(&element.attributes)].concat(),
        );
        self.filler();
        for child in &element.children {
            match child {
                Node::Element(child) => self.element(child),
                Node::Text(text) => self.text(text),
            }
        }
        self.node(
            ELEMENT_END,
            if layout.has(V::NamelessEnds) {
                &[0xff; 8]
            } else {
                &name
            },
        );
        if !layout.has(V::UnclosedNamespaces) {
            bindings
                .iter()
                .rev()
                .for_each(|it| self.node(NAMESPACE_END, it));
        }
    }

    /// All of an element's start that follows its name.
    fn attributes(&self, attributes: &[Attribute]) -> Vec<u8> {
        let (gap, padding) = (
            spare(self.layout, V::GapBeforeAttributes, 8),
            spare(self.layout, V::WideAttributes, 4),
        );
        let place = |name: &str| {
            if self.layout.has(V::OddUnusedFields) {
                return NONSENSE as usize;
            }
            let is_named = |it: &Attribute| it.namespace.is_empty() && *it.name == *name;
            attributes
                .iter()
                .position(is_named)
                .map_or(0, |index| index + 1)
        };
        let fields = [
            ELEMENT_BYTES + gap.len(),
            ATTRIBUTE_BYTES + padding.len(),
            attributes.len(),
            place("id"),
            place("class"),
            place("style"),
        ];
        let mut bytes = Vec::from_iter(fields.into_iter().flat_map(|it| (it as u16).to_le_bytes()));
        bytes.extend(gap);
        for attribute in attributes {
            bytes.extend(
                self.attribute(attribute)
                    .into_iter()
                    .flat_map(u32::to_le_bytes),
            );
            bytes.extend(padding);
        }
        bytes
    }

    fn attribute(&self, attribute: &Attribute) -> [u32; 5] {
        let index = |text| self.strings.index_to_write(text, self.layout);
        let (kind, data) = match attribute.value {
            Value::Data(kind, data) => (kind, data),
            ref text => (kind::STRING, text.text().map_or(NO_STRING, index)),
        };
        // The value's size of 8, and a reserved byte.
        let unused = if self.layout.has(V::OddUnusedFields) {
            NONSENSE >> 8
        } else {
            8
        };
        [
            self.namespace(&attribute.namespace),
            self.strings.index(attribute.id, &attribute.name),
            attribute.raw.as_deref().map_or(NO_STRING, index),
            u32::from(kind) << 24 | unused,
            data,
        ]
    }

    fn namespace(&self, namespace: &str) -> u32 {
        match namespace {
            "" => NO_STRING,
            _ => self.strings.index(0, namespace),
        }
    }

    fn filler(&mut self) {
        if self.layout.has(V::Text) {
            self.text(FILLER);
        }
    }

    fn text(&mut self, text: &str) {
        self.node(TEXT, &words([self.strings.index(0, text), 0, 0]));
    }

    fn node(&mut self, kind: u16, body: &[u8]) {
        let mut header = if self.layout.has(V::OddUnusedFields) {
            words([NONSENSE; 2])
        } else {
            words([
                if self.layout.has(V::NoLines) {
                    0
                } else {
                    self.line
                },
                NO_STRING,
            ])
        };
        header.extend(spare(self.layout, V::LongNodeHeaders, 8));
        let body = [body, spare(self.layout, V::PaddedNodes, 8)].concat();
        self.chunks.push(write_chunk(kind, &header, &body));
    }
}
