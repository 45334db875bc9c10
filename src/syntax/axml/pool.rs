//! Reads a pool of strings, with the checks that a device makes.

use super::Damage;
use super::chunk::{Chunk, size_at, size16_at};
use super::rules::*;

pub const HEADER_BYTES: usize = 28;
pub const SORTED: u32 = 1;
pub const UTF8: u32 = 0x100;
/// The bytes that end the styles.
pub const STYLES_END: [u8; 12] = [0xff; 12];

/// The two lengths of a UTF-8 string have 15 bits, and aapt lets them wrap.
const WRAP: usize = 0x8000;

#[derive(Clone, Copy)]
pub struct Pool<'a> {
    offsets: &'a [u8],
    strings: &'a [u8],
    /// Where `strings` starts in the file.
    strings_offset: usize,
    is_utf8: bool,
}

/// A string that has been found in the pool, and not yet decoded.
pub struct Encoded<'a> {
    pub bytes: &'a [u8],
    offset: usize,
    /// The length in UTF-16 units that a UTF-8 string declares.
    units: Option<usize>,
}

impl<'a> Pool<'a> {
    pub fn new(chunk: Chunk<'a>) -> Result<Self, Damage> {
        let Chunk {
            bytes,
            header_size,
            offset,
            ..
        } = chunk;
        let damage = |rule, field, message: String| Err(Damage::new(rule, offset + field, message));
        if header_size < HEADER_BYTES {
            return damage(
                &POOL_HEADER,
                2,
                format!(
                    "the header of the string pool has {header_size} bytes; expected at least {HEADER_BYTES}"
                ),
            );
        }
        let [count, styles, flags, start, styles_start] =
            [8, 12, 16, 20, 24].map(|at| size_at(bytes, at).unwrap_or_default());
        let (size, is_utf8) = (bytes.len(), flags as u32 & UTF8 != 0);
        let Some(offsets) = chunk.body().get(..count.saturating_mul(4)) else {
            return damage(
                &POOL_OFFSETS,
                8,
                format!("the offsets of {count} strings do not fit in a pool of {size} bytes"),
            );
        };
        if count > 0 && start >= size - 2 {
            return damage(
                &POOL_STRINGS_START,
                20,
                format!("the strings start at byte {start} of a pool of {size} bytes"),
            );
        }
        let has_styles = styles > 0;
        if styles_start > size
            || (has_styles && (styles_start >= size - 2 || (count > 0 && styles_start <= start)))
        {
            return damage(
                &POOL_STYLES,
                24,
                format!(
                    "the styles start at byte {styles_start}; expected them after the strings at {start}, in a pool of {size} bytes"
                ),
            );
        }
        let styles_end = styles_start + (size - styles_start) / 4 * 4;
        if has_styles && !bytes[..styles_end].ends_with(&STYLES_END) {
            return damage(
                &POOL_STYLES,
                size - 4,
                "the styles do not end in 12 bytes of 0xff".into(),
            );
        }
        let end = if has_styles { styles_start } else { size };
        let unit = if is_utf8 { 1 } else { 2 };
        let strings = bytes.get(start..end).unwrap_or_default();
        let strings = &strings[..strings.len() / unit * unit];
        if count > 0 && !strings.ends_with(&[0, 0][..unit]) {
            return damage(
                &POOL_TERMINATOR,
                end - 1,
                "the strings of the pool do not end in a zero".into(),
            );
        }
        Ok(Self {
            offsets,
            strings,
            strings_offset: offset.saturating_add(start),
            is_utf8,
        })
    }

    /// The string at `index`. `used_at` is the offset of that index in the file, for errors.
    pub fn find(&self, index: u32, used_at: usize) -> Result<Encoded<'a>, Damage> {
        let Some(start) = size_at(self.offsets, (index as usize).saturating_mul(4)) else {
            let count = self.offsets.len() / 4;
            return Err(Damage::new(
                &STRING_INDEX,
                used_at,
                format!("string {index} is asked for, but the pool has only {count}"),
            ));
        };
        let unit = if self.is_utf8 { 1 } else { 2 };
        let start = start / unit * unit;
        let Some(rest) = self.strings.get(start..).filter(|rest| rest.len() > unit) else {
            return Err(Damage::new(
                &STRING_INDEX,
                used_at,
                format!("string {index} starts outside the pool"),
            ));
        };
        let offset = self.strings_offset + start;
        let too_long = || {
            Damage::new(
                &STRING_LENGTH,
                offset,
                format!("string {index} ends outside the pool"),
            )
        };
        let (units, length, rest) = if self.is_utf8 {
            let (units, rest) = utf8_length(rest).ok_or_else(too_long)?;
            let (length, rest) = utf8_length(rest).ok_or_else(too_long)?;
            (Some(units), length, rest)
        } else {
            let (units, rest) = utf16_length(rest).ok_or_else(too_long)?;
            (None, units.saturating_mul(2), rest)
        };
        if length >= rest.len() {
            return Err(too_long());
        }
        let tries = if self.is_utf8 { usize::MAX } else { 1 };
        let mut ends = (length..rest.len()).step_by(WRAP).take(tries);
        match ends.find(|&end| rest[end..].starts_with(&[0, 0][..unit])) {
            Some(end) => Ok(Encoded {
                bytes: &rest[..end],
                offset,
                units,
            }),
            None => Err(Damage::new(
                &STRING_TERMINATOR,
                offset,
                format!("string {index} is not followed by a zero"),
            )),
        }
    }
}

impl Encoded<'_> {
    /// Half of a surrogate pair becomes U+FFFD.
    pub fn text(&self) -> String {
        if self.units.is_none() {
            return from_utf16(self.bytes.as_chunks().0);
        }
        match str::from_utf8(self.bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => String::from_utf16_lossy(&units_of_utf8(self.bytes)),
        }
    }

    /// Like `text`, but fails if the declared length in UTF-16 units is wrong.
    pub fn decode(self) -> Result<String, Damage> {
        let text = self.text();
        let count = || {
            if text.is_ascii() {
                text.len()
            } else {
                text.encode_utf16().count()
            }
        };
        match self.units.map(|declared| (declared, count())) {
            Some((declared, units)) if units % WRAP != declared => {
                let message =
                    format!("a string of {units} UTF-16 units gives its length as {declared}");
                Err(Damage::new(&STRING_UNITS, self.offset, message))
            }
            _ => Ok(text),
        }
    }
}

fn from_utf16(units: &[[u8; 2]]) -> String {
    let all_bits = units
        .iter()
        .fold(0, |bits, &unit| bits | u16::from_le_bytes(unit));
    if all_bits < 0x80
        && let Ok(ascii) = String::from_utf8(units.iter().map(|unit| unit[0]).collect())
    {
        return ascii;
    }
    let chars = char::decode_utf16(units.iter().map(|&unit| u16::from_le_bytes(unit)));
    chars
        .map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Decodes by the first byte of each sequence, as a device does. aapt2 writes a character beyond
/// U+FFFF as two surrogates of three bytes each, which is not UTF-8.
fn units_of_utf8(mut bytes: &[u8]) -> Vec<u16> {
    let mut units = Vec::new();
    while let Some(&first) = bytes.first() {
        let length = match first {
            ..0xc0 => 1,
            0xc0..0xe0 => 2,
            0xe0..0xf0 => 3,
            0xf0.. => 4,
        };
        let (sequence, rest) = bytes.split_at(bytes.len().min(length));
        let lead = if length == 1 {
            first
        } else {
            first & (0x7f >> length)
        };
        let code = sequence[1..].iter().fold(u32::from(lead), |code, byte| {
            code << 6 | u32::from(byte & 0x3f)
        });
        match u16::try_from(code) {
            Ok(unit) => units.push(unit),
            Err(_) => {
                let c = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
                units.extend(c.encode_utf16(&mut [0; 2]).iter());
            }
        }
        bytes = rest;
    }
    units
}

/// Reads a length: one byte, or two if the top bit is set.
fn utf8_length(bytes: &[u8]) -> Option<(usize, &[u8])> {
    match *bytes {
        [short @ ..0x80, ref rest @ ..] => Some((short.into(), rest)),
        [high, low, ref rest @ ..] => Some((u16::from_be_bytes([high & 0x7f, low]).into(), rest)),
        _ => None,
    }
}

/// Reads a length: one unit, or two if the top bit is set.
fn utf16_length(bytes: &[u8]) -> Option<(usize, &[u8])> {
    match size16_at(bytes, 0)? {
        short @ ..0x8000 => Some((short, &bytes[2..])),
        high => Some(((high & 0x7fff) << 16 | size16_at(bytes, 2)?, &bytes[4..])),
    }
}
