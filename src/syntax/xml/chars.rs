//! The classes of characters in XML 1.0, sections 2.2 and 2.3.

/// The first UTF-8 byte of U+FFFE and U+FFFF, and of some characters that are allowed.
pub const NONCHARACTER_LEAD: u8 = 0xef;

/// How many bytes at the start pass `test`. A test without branches runs on 16 bytes at once.
#[inline(always)]
pub fn run_length(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let (chunks, rest) = bytes.as_chunks::<16>();
    let mut length = 0;
    for chunk in chunks {
        let mut failures = [0; 16];
        for (failure, &byte) in failures.iter_mut().zip(chunk) {
            *failure = if test(byte) { 0 } else { u8::MAX };
        }
        let failures = u128::from_le_bytes(failures);
        if failures != 0 {
            return length + (failures.trailing_zeros() / u8::BITS) as usize;
        }
        length += chunk.len();
    }
    length + rest.iter().take_while(|&&byte| test(byte)).count()
}

#[inline(always)]
pub fn is_space(byte: u8) -> bool {
    (byte == b' ') | (byte == b'\t') | (byte == b'\n') | (byte == b'\r')
}

/// The characters of a name in ASCII, but for the colon.
#[inline(always)]
pub fn is_ascii_name(byte: u8) -> bool {
    let is_letter = (byte | 0x20).wrapping_sub(b'a') < 26;
    let is_digit = byte.wrapping_sub(b'0') < 10;
    is_letter | is_digit | (byte == b'_') | (byte == b'-') | (byte == b'.')
}

/// Whether a byte needs no decoding or checking between double quotes.
#[inline(always)]
pub fn is_plain_value(byte: u8) -> bool {
    (byte >= b' ') & (byte != b'"') & (byte != b'&') & (byte != b'<') & (byte != NONCHARACTER_LEAD)
}

pub fn is_blank(text: &str) -> bool {
    text.bytes().all(is_space)
}

pub fn is_char(c: char) -> bool {
    !matches!(c, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

#[rustfmt::skip]
pub fn is_name_start(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '_' || c == ':';
    }
    matches!(
        c as u32,
        0xc0..=0xd6 | 0xd8..=0xf6 | 0xf8..=0x2ff | 0x370..=0x37d | 0x37f..=0x1fff | 0x200c..=0x200d
            | 0x2070..=0x218f | 0x2c00..=0x2fef | 0x3001..=0xd7ff | 0xf900..=0xfdcf
            | 0xfdf0..=0xfffd | 0x10000..=0xeffff
    )
}

pub fn is_name_char(c: char) -> bool {
    is_name_start(c)
        || matches!(
            c,
            '0'..='9' | '-' | '.' | '\u{b7}' | '\u{300}'..='\u{36f}' | '\u{203f}' | '\u{2040}'
        )
}

/// How many bytes at the start of `text` are characters of a name.
#[inline]
pub fn name_length(text: &str) -> usize {
    let length = run_length(text.as_bytes(), is_ascii_name);
    match text.as_bytes().get(length) {
        Some(b':' | 0x80..) => text.find(|c| !is_name_char(c)).unwrap_or(text.len()),
        _ => length,
    }
}

/// Whether Namespaces in XML allows a name: it has no colon, or one between two names.
pub fn is_qualified_name(name: &str) -> bool {
    name.split_once(':').is_none_or(|(prefix, local)| {
        !prefix.is_empty() && local.starts_with(is_name_start) && !local.contains(':')
    })
}

/// Whether any byte passes `test`. It does not stop early, so that the compiler can vectorise it.
#[inline]
pub fn any_byte(text: &str, test: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(false, |found, byte| found | test(byte))
}
