//! Reads binary XML as a device does: by the sizes that the chunks give, whatever they hold.

use std::mem;

use foldhash::{HashMap, HashMapExt};

use super::chunk::{self, *};
use super::pool::Pool;
use super::rules::*;
use super::{Attribute, Budget, Damage, Element, Node, Text, Value, kind, protobuf};
use crate::diagnostic::Findings;
use crate::syntax::limits::MAX_BYTES;
use crate::syntax::rules::{EMPTY, TOO_LARGE};

/// Whether the file starts like binary XML, or like a protocol buffer with the root `root`.
pub fn is_compiled(bytes: &[u8], root: &str) -> bool {
    match bytes {
        [3, 0, ..] => true,
        // Tools that hide a manifest from other readers change the type, which old devices ignore.
        [_, _, 8, 0, _, _, _, _, 1, 0, 28, 0, ..] => true,
        _ => protobuf::has_root(bytes, root),
    }
}

/// The root element, as far as it can be read. Any finding means that a part is missing.
pub fn read(bytes: &[u8], findings: &mut Findings) -> Option<Element> {
    let read = if bytes.is_empty() {
        Err(Damage::new(&EMPTY, 0, "the file is empty"))
    } else if bytes.len() > MAX_BYTES {
        Err(Damage::new(
            &TOO_LARGE,
            0,
            format!("the file is larger than {} MiB", MAX_BYTES >> 20),
        ))
    } else if protobuf::may_start(bytes) {
        protobuf::read(bytes)
    } else {
        Reader::open(bytes).and_then(|reader| reader.read(findings))
    };
    read.map_err(|damage| damage.report(findings)).ok()
}

struct Reader<'a> {
    /// The file, cut to the size that its header gives.
    file: &'a [u8],
    first_node: usize,
    pool: Pool<'a>,
    ids: &'a [u8],
    strings: HashMap<u32, Result<Text, Damage>>,
    budget: Budget,
    /// The elements that have not ended, the innermost last.
    open: Vec<Element>,
    /// The namespaces declared for the next element.
    bindings: Vec<(Text, Text)>,
    root: Option<Element>,
}

impl<'a> Reader<'a> {
    /// Finds the pool, the map and the first node. Of several pools or maps, the last counts.
    fn open(bytes: &'a [u8]) -> Result<Self, Damage> {
        let (file, mut offset) = file_header(bytes)?;
        let (mut pool, mut ids) = (None, &[][..]);
        let no_node = |offset| {
            Damage::new(
                &MISSING_NODES,
                offset,
                "the file ends before its first node",
            )
        };
        loop {
            if file.len() - offset <= HEADER_BYTES {
                return Err(no_node(offset));
            }
            let chunk = Chunk::at(file, offset)?;
            // A device does not look at the last chunk until it has met a node.
            if chunk.end() == file.len() {
                return Err(no_node(offset));
            }
            match chunk.kind {
                POOL => pool = Some(chunk),
                RESOURCE_MAP => ids = chunk.body(),
                NAMESPACE_START..=LAST_NODE => break,
                _ => {}
            }
            offset = chunk.end();
        }
        let no_pool = || {
            Damage::new(
                &MISSING_POOL,
                offset,
                "no string pool comes before the first node",
            )
        };
        Ok(Self {
            file,
            first_node: offset,
            pool: Pool::new(pool.ok_or_else(no_pool)?)?,
            ids,
            strings: HashMap::with_capacity(64),
            budget: Budget::default(),
            open: Vec::new(),
            bindings: Vec::new(),
            root: None,
        })
    }

    fn read(mut self, findings: &mut Findings) -> Result<Element, Damage> {
        let walked = self.walk(findings);
        // A device only counts depth, so the last end nodes may be missing.
        while !self.open.is_empty() {
            self.end_element();
        }
        match (self.root, walked) {
            (Some(root), Ok(())) => Ok(root),
            (Some(root), Err(damage)) => {
                damage.report(findings);
                Ok(root)
            }
            (None, Err(damage)) => Err(damage),
            (None, Ok(())) => Err(Damage::new(
                &MISSING_ROOT,
                self.first_node,
                "the file has nodes, but no element",
            )),
        }
    }

    fn walk(&mut self, findings: &mut Findings) -> Result<(), Damage> {
        let mut offset = self.first_node;
        while offset < self.file.len() {
            let node = node_at(self.file, offset)?;
            offset = node.end();
            if self.root.is_some() {
                continue;
            }
            match node.kind {
                NAMESPACE_START => {
                    let binding = (
                        self.optional_string(node, 0)?,
                        self.optional_string(node, 4)?,
                    );
                    self.bindings.push(binding);
                }
                ELEMENT_START => self.start_element(node, findings)?,
                ELEMENT_END => self.end_element(),
                TEXT => {
                    let text = self.optional_string(node, 0)?;
                    if let Some(parent) = self.open.last_mut() {
                        parent.children.push(Node::Text(text));
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn start_element(&mut self, node: Chunk, findings: &mut Findings) -> Result<(), Damage> {
        self.budget.node(node.offset, self.open.len() + 1)?;
        let mut element = Element {
            namespace: self.optional_string(node, 0)?,
            name: self.string(node.body_offset() + 4)??,
            bindings: mem::take(&mut self.bindings),
            ..Element::default()
        };
        let (start, stride, count) = attribute_layout(node);
        element.attributes.reserve_exact(count);
        for offset in (0..count).map(|n| node.body_offset() + start + n * stride) {
            self.budget.node(offset, 0)?;
            match self.attribute(offset)? {
                Ok(attribute) => element.attributes.push(attribute),
                Err(damage) => damage.report(findings),
            }
        }
        self.open.push(element);
        Ok(())
    }

    fn end_element(&mut self) {
        match (self.open.pop(), self.open.last_mut()) {
            (Some(element), Some(parent)) => parent.children.push(Node::Element(element)),
            (root, _) => self.root = root,
        }
    }

    /// The outer error stops reading. The inner one loses only this attribute.
    fn attribute(&mut self, offset: usize) -> Result<Result<Attribute, Damage>, Damage> {
        let (name_index, raw_index) = (self.number(offset + 4), self.number(offset + 8));
        let namespace = self.string_or_blank(offset)?.unwrap_or_default();
        let (name, raw) = (
            self.string_or_blank(offset + 4)?,
            self.string_or_blank(offset + 8)?,
        );
        let value = match self.file[offset + 15] {
            kind::STRING => self.string(offset + 16)?.map(Value::String),
            kind => Ok(Value::Data(kind, self.number(offset + 16))),
        };
        let id = u32_at(self.ids, (name_index as usize).saturating_mul(4)).unwrap_or(0);
        Ok(name.and_then(|name| {
            Ok(Attribute {
                offset,
                namespace,
                name,
                id,
                raw: Some(raw?).filter(|_| raw_index != NO_STRING),
                value: value?,
                reference_name: None,
            })
        }))
    }

    /// A string that a device never asks for is blank if it cannot be read.
    fn optional_string(&mut self, node: Chunk, field: usize) -> Result<Text, Damage> {
        Ok(self
            .string_or_blank(node.body_offset() + field)?
            .unwrap_or_default())
    }

    fn string_or_blank(&mut self, offset: usize) -> Result<Result<Text, Damage>, Damage> {
        match self.number(offset) {
            NO_STRING => Ok(Ok(Text::default())),
            _ => self.string(offset),
        }
    }

    /// The string whose index is at `offset`. The outer error means that a limit is exceeded.
    fn string(&mut self, offset: usize) -> Result<Result<Text, Damage>, Damage> {
        let index = self.number(offset);
        if let Some(known) = self.strings.get(&index) {
            self.budget
                .text(offset, known.as_ref().map_or(0, |text| text.len()))?;
            return Ok(known.clone());
        }
        let encoded = self.pool.find(index, offset);
        self.budget
            .text(offset, encoded.as_ref().map_or(0, |it| it.bytes.len()))?;
        let text = encoded.and_then(|it| it.decode()).map(Text::from);
        self.strings.insert(index, text.clone());
        Ok(text)
    }

    /// Reads a field that `node_at` has already found to be within the file.
    fn number(&self, offset: usize) -> u32 {
        u32_at(self.file, offset).unwrap_or(NO_STRING)
    }
}

/// The file up to the size that it gives, and where its first chunk starts.
fn file_header(bytes: &[u8]) -> Result<(&[u8], usize), Damage> {
    let length = bytes.len();
    let (Some(kind), Some(header_size), Some(size)) =
        (u16_at(bytes, 0), size16_at(bytes, 2), size_at(bytes, 4))
    else {
        return Err(Damage::new(
            &TOO_SHORT,
            0,
            format!("the file has {length} bytes; its header alone takes {HEADER_BYTES}"),
        ));
    };
    if kind != XML_FILE {
        let message = match bytes.trim_ascii_start() {
            [b'<', ..] | [0xef, 0xbb, 0xbf, ..] => "the file is text, not compiled XML".to_owned(),
            _ => format!(
                "the file has the type {kind:#06x}; expected {XML_FILE:#06x}, for compiled XML"
            ),
        };
        return Err(Damage::new(&FILE_TYPE, 0, message));
    }
    let Some(file) = bytes.get(..size) else {
        return Err(Damage::new(
            &TRUNCATED,
            4,
            format!("the file is cut short: it gives its size as {size} bytes, but has {length}"),
        ));
    };
    if header_size > size {
        return Err(Damage::new(
            &FILE_HEADER,
            2,
            format!("the file's header has {header_size} bytes, but the whole file only {size}"),
        ));
    }
    Ok((file, header_size))
}

/// The node chunk at `offset`, checked to be large enough for its type.
fn node_at(file: &[u8], offset: usize) -> Result<Chunk<'_>, Damage> {
    let node = Chunk::at(file, offset)?;
    let name = || chunk::describe(node.kind);
    let needed = match node.kind {
        ELEMENT_START => ELEMENT_BYTES,
        TEXT => 12,
        NAMESPACE_START | NAMESPACE_END | ELEMENT_END => 8,
        _ => 0,
    };
    let (header_size, body_size) = (node.header_size, node.body().len());
    if header_size < NODE_HEADER_BYTES {
        let rule = if needed == 0 {
            &UNKNOWN_CHUNK
        } else {
            &NODE_HEADER
        };
        let message = format!(
            "the header of {} has {header_size} bytes; among the nodes it needs {NODE_HEADER_BYTES}",
            name()
        );
        return Err(Damage::new(rule, offset, message));
    }
    if body_size < needed {
        let message = format!(
            "{} has {body_size} bytes after its header; expected at least {needed}",
            name()
        );
        return Err(Damage::new(&NODE_BODY, offset, message));
    }
    if node.kind == ELEMENT_START {
        let (start, stride, count) = attribute_layout(node);
        let at = node.body_offset() + 8;
        if start + stride * count > body_size {
            let message = format!(
                "{count} attributes of {stride} bytes from byte {start} on do not fit in an element of {body_size} bytes"
            );
            return Err(Damage::new(&ATTRIBUTE_BOUNDS, at, message));
        }
        if count > 0 && stride < ATTRIBUTE_BYTES {
            let message =
                format!("attributes are {stride} bytes apart; each takes {ATTRIBUTE_BYTES}");
            return Err(Damage::new(&ATTRIBUTE_STRIDE, at + 2, message));
        }
    }
    Ok(node)
}

/// Where an element's attributes start in its body, how far apart they are, and how many.
fn attribute_layout(start: Chunk) -> (usize, usize, usize) {
    [8, 10, 12]
        .map(|at| size16_at(start.body(), at).unwrap_or_default())
        .into()
}
