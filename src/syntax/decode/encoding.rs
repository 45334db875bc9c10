//! The character encodings that are read and written.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The encodings that `encoding_rs` decodes for us.
#[rustfmt::skip]
const LEGACY_NAMES: &[&str] = &[
    "WINDOWS-874", "WINDOWS-1250", "WINDOWS-1251", "WINDOWS-1252", "WINDOWS-1253", "WINDOWS-1254",
    "WINDOWS-1255", "WINDOWS-1256", "WINDOWS-1257", "WINDOWS-1258", "ISO-8859-2", "ISO-8859-3",
    "ISO-8859-4", "ISO-8859-5", "ISO-8859-6", "ISO-8859-7", "ISO-8859-8", "ISO-8859-10",
    "ISO-8859-13", "ISO-8859-14", "ISO-8859-15", "ISO-8859-16", "KOI8-R", "KOI8-U", "IBM866",
    "MACINTOSH", "SHIFT_JIS", "EUC-JP", "ISO-2022-JP", "EUC-KR", "GBK", "GB18030", "BIG5",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Latin1,
    Ascii,
    Legacy(&'static str, &'static encoding_rs::Encoding),
}

impl Encoding {
    /// Whether `text` has the form of an encoding's name: production 81 of XML 1.0.
    pub fn is_label(text: &str) -> bool {
        let is_allowed = |it: u8| it.is_ascii_alphanumeric() || matches!(it, b'.' | b'_' | b'-');
        text.starts_with(|c: char| c.is_ascii_alphabetic()) && text.bytes().all(is_allowed)
    }

    /// Looks up a name or an alias, in any letter case.
    pub fn for_label(label: &str) -> Option<Self> {
        if label.eq_ignore_ascii_case("utf-8") {
            return Some(Self::Utf8);
        }
        let label = label.to_ascii_lowercase();
        let found = encoding_rs::Encoding::for_label(label.as_bytes())?;
        // Browsers read ISO-8859-1 and US-ASCII as Windows-1252, but XML does not.
        if found == WINDOWS_1252 && !label.ends_with("1252") {
            let is_ascii = label.ends_with("ascii") || label.starts_with("ansi");
            return Some(if is_ascii { Self::Ascii } else { Self::Latin1 });
        }
        let unicode = [
            (UTF_8, Self::Utf8),
            (UTF_16LE, Self::Utf16Le),
            (UTF_16BE, Self::Utf16Be),
        ];
        if let Some(&(_, encoding)) = unicode.iter().find(|(it, _)| *it == found) {
            return Some(encoding);
        }
        let mut names = LEGACY_NAMES.iter();
        let name = names.find(|name| name.eq_ignore_ascii_case(found.name()))?;
        Some(Self::Legacy(name, found))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le | Self::Utf16Be => "UTF-16",
            Self::Latin1 => "ISO-8859-1",
            Self::Ascii => "US-ASCII",
            Self::Legacy(name, _) => name,
        }
    }

    pub fn is_utf16(self) -> bool {
        matches!(self, Self::Utf16Le | Self::Utf16Be)
    }

    pub fn is_unicode(self) -> bool {
        self == Self::Utf8 || self.is_utf16()
    }

    /// The text, and the offset in it of the first character that replaces invalid bytes.
    pub fn decode(self, bytes: &[u8]) -> (Cow<'_, str>, Option<usize>) {
        match self {
            Self::Utf8 => decode_with(UTF_8, bytes),
            Self::Ascii => {
                let invalid = bytes.iter().position(|byte| !byte.is_ascii());
                (String::from_utf8_lossy(bytes), invalid)
            }
            Self::Latin1 => (encoding_rs::mem::decode_latin1(bytes), None),
            Self::Utf16Le => decode_with(UTF_16LE, bytes),
            Self::Utf16Be => decode_with(UTF_16BE, bytes),
            Self::Legacy(_, encoding) => decode_with(encoding, bytes),
        }
    }

    /// Whether `c` can be written so that every reader gets it back.
    pub fn holds(self, c: char) -> bool {
        match self {
            _ if c.is_ascii() => true,
            Self::Utf8 | Self::Utf16Le | Self::Utf16Be => true,
            Self::Latin1 => c <= '\u{ff}',
            Self::Ascii => false,
            // Readers disagree on the tables of multi-byte encodings, and on unassigned bytes.
            Self::Legacy(_, encoding) => {
                let (_, _, unmappable) = encoding.encode(c.encode_utf8(&mut [0; 4]));
                encoding.is_single_byte() && !c.is_control() && !unmappable
            }
        }
    }

    /// Encodes text whose every character the encoding [holds](Self::holds).
    pub fn encode(self, text: String) -> Vec<u8> {
        match self {
            Self::Utf8 | Self::Ascii => text.into_bytes(),
            Self::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Latin1 => encoding_rs::mem::encode_latin1_lossy(&text).into_owned(),
            Self::Legacy(_, encoding) => encoding.encode(&text).0.into_owned(),
        }
    }
}

fn decode_with<'a>(
    encoding: &'static encoding_rs::Encoding,
    bytes: &'a [u8],
) -> (Cow<'a, str>, Option<usize>) {
    let (text, had_errors) = encoding.decode_without_bom_handling(bytes);
    let invalid = had_errors.then(|| {
        // The text may hold real replacement characters too, so decode again up to the error.
        let mut valid = String::with_capacity(text.len() + 8);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut valid, true);
        // Fuzz targets are built without debug assertions.
        if cfg!(any(debug_assertions, fuzzing)) {
            assert!(matches!(result, DecoderResult::Malformed(..)));
        }
        valid.len()
    });
    (text, invalid)
}
