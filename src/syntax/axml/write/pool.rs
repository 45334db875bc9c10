//! Writes a pool of strings.

use foldhash::HashMap;

use super::{set_u16, set_u32, spare, words, write_chunk};
use crate::syntax::axml::chunk::{NO_STRING, POOL};
use crate::syntax::axml::pool::{HEADER_BYTES, SORTED, STYLES_END, UTF8};
use crate::syntax::axml::{Element, Layout, Node, Variation as V};

/// What the variation `text` puts between elements.
pub const FILLER: &str = "text";

/// An offset far beyond the end of any pool that is written here.
const OUTSIDE: u32 = 0x7000_0000;

/// The strings of a document. A name with a resource id never shares its entry with the same text.
pub struct Strings<'t> {
    /// Those with an id come first, so that the resource map is short.
    entries: Vec<(u32, &'t str)>,
    indexes: HashMap<(u32, &'t str), u32>,
    /// The index of the string that an invalid layout damages.
    victim: u32,
}

impl<'t> Strings<'t> {
    pub fn of(root: &'t Element, layout: &Layout) -> Self {
        let mut strings = Self {
            entries: Vec::new(),
            indexes: HashMap::default(),
            victim: 0,
        };
        strings.collect(root);
        if layout.has(V::Text) {
            strings.add(0, FILLER);
        }
        if layout.has(V::Aapt) {
            strings.entries.sort_by_key(|&(id, _)| id == 0);
        } else {
            strings
                .entries
                .sort_by_key(|&(id, text)| (id == 0, id, text));
        }
        strings
            .indexes
            .extend(strings.entries.iter().copied().zip(0..));
        let mut values = root.attributes.iter().filter_map(|it| it.value.text());
        strings.victim = strings.index(0, values.next().unwrap_or(&root.name));
        strings
    }

    fn collect(&mut self, element: &'t Element) {
        let bindings = element
            .bindings
            .iter()
            .flat_map(|(prefix, namespace)| [prefix, namespace]);
        bindings.for_each(|text| self.add(0, text));
        self.add_name(&element.namespace, 0, &element.name);
        for attribute in &element.attributes {
            self.add_name(&attribute.namespace, attribute.id, &attribute.name);
            let texts = attribute
                .raw
                .as_deref()
                .into_iter()
                .chain(attribute.value.text());
            texts.for_each(|text| self.add(0, text));
        }
        for child in &element.children {
            match child {
                Node::Element(child) => self.collect(child),
                Node::Text(text) => self.add(0, text),
            }
        }
    }

    fn add_name(&mut self, namespace: &'t str, id: u32, name: &'t str) {
        if !namespace.is_empty() {
            self.add(0, namespace);
        }
        self.add(id, name);
    }

    fn add(&mut self, id: u32, text: &'t str) {
        if self.indexes.insert((id, text), 0).is_none() {
            self.entries.push((id, text));
        }
    }

    pub fn index(&self, id: u32, text: &str) -> u32 {
        self.indexes.get(&(id, text)).copied().unwrap_or(NO_STRING)
    }

    /// The index to write for a name or a value. `index-past-pool` makes it wrong for one string.
    pub fn index_to_write(&self, text: &str, layout: &Layout) -> u32 {
        match self.index(0, text) {
            index if index == self.victim && layout.has(V::IndexPastPool) => {
                self.entries.len() as u32
            }
            index => index,
        }
    }

    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.entries.iter().map(|it| it.0).take_while(|&id| id != 0)
    }

    pub fn write(&self, layout: &Layout) -> Vec<u8> {
        let texts = Vec::from_iter(self.entries.iter().map(|it| it.1));
        pool(&texts, Some(self.victim as usize), layout)
    }
}

pub fn write_pool(texts: &[&str], layout: &Layout) -> Vec<u8> {
    pool(texts, None, layout)
}

fn pool(texts: &[&str], victim: Option<usize>, layout: &Layout) -> Vec<u8> {
    let is_utf8 = [V::Utf8, V::StandardUtf8, V::WrongUnits]
        .into_iter()
        .any(|it| layout.has(it));
    let (mut offsets, mut strings) = (vec![0; texts.len()], Vec::new());
    let mut order = Vec::from_iter(0..texts.len());
    if layout.has(V::ReversedStrings) {
        order.reverse();
    }
    for index in order {
        let has_defect = |defect| victim == Some(index) && layout.has(defect);
        offsets[index] = if has_defect(V::OffsetPastPool) {
            OUTSIDE
        } else {
            strings.len() as u32
        };
        encode(texts[index], is_utf8, layout, has_defect, &mut strings);
    }
    offsets.extend(layout.has(V::UnusedBadString).then_some(OUTSIDE));
    strings.resize(strings.len().next_multiple_of(4), 0);
    strings.extend(spare(layout, V::UnterminatedPool, 4));

    let count = offsets.len() as u32;
    let styles = styles(layout);
    offsets.extend((!styles.is_empty()).then_some(0));
    let before_strings = [&words(offsets)[..], spare(layout, V::GapBeforeStrings, 8)].concat();
    let more_header = spare(layout, V::LongPoolHeader, 4);
    let start = (HEADER_BYTES + more_header.len() + before_strings.len()) as u32;
    let styles_start = if styles.is_empty() {
        0
    } else {
        start + strings.len() as u32
    };
    let mut flags = if is_utf8 { UTF8 } else { 0 };
    if layout.has(V::OddPoolFlags) {
        flags |= SORTED | 0x4000;
    }
    let header = words([
        count,
        (!styles.is_empty()).into(),
        flags,
        start,
        styles_start,
    ]);
    let mut chunk = write_chunk(
        POOL,
        &[&header[..], more_header].concat(),
        &[before_strings, strings, styles].concat(),
    );
    damage_header(&mut chunk, start as usize, layout);
    chunk
}

/// One span over the first character, named by the first string.
fn styles(layout: &Layout) -> Vec<u8> {
    let span = words([0, 0, 0]);
    if layout.has(V::UnclosedStyles) {
        [span, vec![0; 12]].concat()
    } else if layout.has(V::Style) || layout.has(V::EarlyStyles) {
        [span, STYLES_END.into()].concat()
    } else {
        Vec::new()
    }
}

fn damage_header(pool: &mut [u8], strings_start: usize, layout: &Layout) {
    let size = pool.len();
    for choice in &layout.0 {
        match choice.variation {
            V::TinyHeader => set_u16(pool, 2, 4),
            V::ShortPoolHeader => set_u16(pool, 2, HEADER_BYTES - 4),
            V::TooManyOffsets => set_u32(pool, 8, (size - HEADER_BYTES) / 4 + 1),
            V::LateStrings => set_u32(pool, 20, size - 2),
            V::EarlyStyles => set_u32(pool, 24, strings_start),
            V::StylesPastPool => set_u32(pool, 24, size + 4),
            _ => {}
        }
    }
}

/// Appends the lengths, the text and the zero.
fn encode(
    text: &str,
    is_utf8: bool,
    layout: &Layout,
    has_defect: impl Fn(V) -> bool,
    out: &mut Vec<u8>,
) {
    let always_long = layout.has(V::LongLengths);
    let units = text.encode_utf16().count();
    let end = if has_defect(V::UnterminatedString) {
        b'x'
    } else {
        0
    };
    if is_utf8 {
        let bytes = if layout.has(V::StandardUtf8) {
            text.into()
        } else {
            with_surrogates(text)
        };
        let length = if has_defect(V::LengthPastPool) {
            0x7fff
        } else {
            bytes.len()
        };
        for length in [units + usize::from(has_defect(V::WrongUnits)), length] {
            // Beyond 15 bits, the length wraps, as aapt has it.
            out.extend((always_long || length > 0x7f).then_some((length >> 8) as u8 | 0x80));
            out.push(length as u8);
        }
        out.extend(bytes);
        out.push(end);
    } else {
        let length = if has_defect(V::LengthPastPool) {
            OUTSIDE as usize
        } else {
            units
        };
        let high = (always_long || length > 0x7fff).then_some((length >> 16) as u16 | 0x8000);
        let units = high
            .into_iter()
            .chain([length as u16])
            .chain(text.encode_utf16())
            .chain([end.into()]);
        out.extend(units.flat_map(u16::to_le_bytes));
    }
    // Still end in zero, so as not to break `axml/pool-terminator` too.
    if end != 0 {
        out.extend([0, 0]);
    }
}

/// UTF-8, but with each half of a surrogate pair encoded on its own.
fn with_surrogates(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for unit in text.encode_utf16() {
        match char::from_u32(unit.into()) {
            Some(c) => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            None => bytes.extend([
                0xed,
                0x80 | (unit >> 6) as u8 & 0x3f,
                0x80 | unit as u8 & 0x3f,
            ]),
        }
    }
    bytes
}
