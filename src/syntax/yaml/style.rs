//! The choices that change how documents look, but not what they mean.

use crate::rng::{Rng, seeded_bytes};

use super::text::BYTE_ORDER_MARK;

/// Enough for every node of a real manifest. Later nodes are written as if canonical.
const CHOICE_BYTES: usize = 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Style {
    /// How many columns each level adds.
    pub(super) indent: usize,
    /// Whether a list under a key is indented.
    pub(super) indents_lists: bool,
    pub(super) marks_first_start: bool,
    pub(super) marks_ends: bool,
    pub(super) final_newline: bool,
    /// How often a collection is in brackets. This and the next two are in quarters.
    pub(super) flow: usize,
    /// How often a string is spelt in other than the plainest way.
    pub(super) quoting: usize,
    /// How often there are comments, blank lines, and breaks or blanks that are not needed.
    pub(super) clutter: usize,
    /// Decides which nodes those are.
    seed: u64,
    line_end: &'static str,
    encoding: Encoding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Utf8 { marked: bool },
    Utf16 { big_endian: bool },
}

impl Style {
    /// Block layout, two spaces a level, quotes only where needed, UTF-8 and LF.
    pub fn canonical() -> Self {
        Self::random(&mut Rng::new(&[]), &[])
    }

    /// Any style, in one of `encodings`, or in any if none is named.
    pub fn random(rng: &mut Rng, encodings: &[&str]) -> Self {
        let allows = |name| encodings.is_empty() || encodings.contains(&name);
        Self {
            indent: rng.pick([2, 2, 2, 2, 2, 2, 4, 4, 4, 1, 3, 8]),
            indents_lists: !rng.one_in(3),
            marks_first_start: rng.one_in(3),
            marks_ends: rng.one_in(6),
            final_newline: !rng.one_in(5),
            flow: rng.pick([0, 0, 0, 0, 1, 1, 1, 4]),
            quoting: rng.pick([0, 0, 0, 1, 1, 1, 2, 4]),
            clutter: rng.pick([0, 0, 0, 0, 0, 1, 1, 2]),
            seed: rng.between(0, u32::MAX.into()) as u64,
            line_end: match rng.below(16) {
                0..12 => "\n",
                15 => "\r",
                _ => "\r\n",
            },
            encoding: if allows("UTF-16") && (!allows("UTF-8") || rng.one_in(16)) {
                let big_endian = rng.one_in(2);
                Encoding::Utf16 { big_endian }
            } else {
                let marked = rng.one_in(8);
                Encoding::Utf8 { marked }
            },
        }
    }

    /// The same style in `UTF-16`, or for any other name in UTF-8, since YAML has no third.
    pub fn with_encoding(mut self, name: &str) -> Self {
        self.encoding = match (name == "UTF-16", self.encoding) {
            (true, Encoding::Utf8 { marked }) => Encoding::Utf16 { big_endian: marked },
            (false, Encoding::Utf16 { .. }) => Encoding::Utf8 { marked: false },
            (_, same) => same,
        };
        self
    }

    /// The bytes of `text`, whose lines end in LF, with this style's line ends and encoding.
    pub fn encode(&self, mut text: String) -> Vec<u8> {
        if self.line_end != "\n" {
            text = text.replace('\n', self.line_end);
        }
        if self.encoding != (Encoding::Utf8 { marked: false }) {
            text.insert(0, BYTE_ORDER_MARK);
        }
        let units = text.encode_utf16();
        match self.encoding {
            Encoding::Utf8 { .. } => text.into_bytes(),
            Encoding::Utf16 { big_endian: true } => units.flat_map(u16::to_be_bytes).collect(),
            Encoding::Utf16 { big_endian: false } => units.flat_map(u16::to_le_bytes).collect(),
        }
    }

    /// Bytes for the choices that are made node by node.
    pub(super) fn choices(&self) -> Vec<u8> {
        match self.flow + self.quoting + self.clutter {
            0 => Vec::new(),
            _ => seeded_bytes(self.seed, CHOICE_BYTES),
        }
    }
}
