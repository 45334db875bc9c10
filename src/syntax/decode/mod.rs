//! Bytes to text.

mod binary;
mod conflict;
mod encoding;
mod sniff;
mod splice;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub use encoding::Encoding;
pub use sniff::Units;
pub use splice::splice;

use super::limits::MAX_BYTES;
use super::rules::{
    BINARY, EMPTY, ENCODING_MISMATCH, INVALID_BYTES, MERGE_CONFLICT, TOO_LARGE,
    UNSUPPORTED_ENCODING,
};
use crate::diagnostic::{Change, Findings, Message, Rule, Span, quoted};

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// The language that a manifest is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Xml,
    Yaml,
}

/// A manifest as text, without its byte-order mark. Spans point into `text`.
#[derive(Debug)]
pub struct Source<'a> {
    pub text: Cow<'a, str>,
    pub syntax: Syntax,
    /// The upper-case name of the encoding: `UTF-8`, `UTF-16`, `ISO-8859-1`, `US-ASCII`,
    /// `WINDOWS-1252` and so on.
    pub encoding: &'static str,
    /// Where the XML declaration names the encoding.
    pub label: Option<Span>,
    /// False after an `input/…` finding. `text` is then only good for showing that finding.
    pub readable: bool,
}

impl Source<'_> {
    pub fn unreadable(syntax: Option<Syntax>) -> Self {
        Self {
            text: Cow::Borrowed(""),
            syntax: syntax.unwrap_or(Syntax::Xml),
            encoding: Encoding::Utf8.name(),
            label: None,
            readable: false,
        }
    }

    /// The declared name of the encoding, if it is only an alias such as `utf8` or `latin1`.
    pub fn alias(&self) -> Option<&str> {
        let label = &self.text[self.label?.range()];
        let names = [self.encoding, "UTF-16LE", "UTF-16BE"];
        (!names.iter().any(|it| it.eq_ignore_ascii_case(label))).then_some(label)
    }
}

/// Why a file cannot be read as text.
struct Refusal(&'static Rule, Span, Box<Message>);

/// Decodes by byte-order mark and declaration. Without a `syntax`, the text decides it.
pub fn decode<'a>(bytes: &'a [u8], syntax: Option<Syntax>, findings: &mut Findings) -> Source<'a> {
    let mut source = Source::unreadable(syntax);
    if let Err(Refusal(rule, span, message)) = fill(&mut source, bytes, syntax) {
        findings.report(rule, span, || *message);
        return source;
    }
    source.readable = true;
    for marker in conflict::markers(&source.text, source.syntax) {
        source.readable = false;
        findings.report(&MERGE_CONFLICT, marker, || {
            Message::new("the file holds an unresolved merge conflict")
                .help("keep one side, and delete the `<<<<<<<`, `=======` and `>>>>>>>` lines")
        });
    }
    source
}

/// Fills in as much of `source` as can be known before the file is refused.
fn fill<'a>(
    source: &mut Source<'a>,
    bytes: &'a [u8],
    syntax: Option<Syntax>,
) -> Result<(), Refusal> {
    let (units, body) = Units::detect(bytes);
    let marked = body.len() < bytes.len();
    check_is_text(bytes, units)?;

    let (text, mut invalid) = units.encoding().decode(body);
    source.syntax = syntax.unwrap_or_else(|| sniff::syntax(&text));
    source.text = text;
    let label = match source.syntax {
        Syntax::Xml => sniff::encoding_label(&source.text),
        Syntax::Yaml => None,
    };
    let encoding = choose_encoding(units, marked, label, source.syntax)?;
    source.encoding = encoding.name();
    source.label = label.map(|(_, span)| span);
    if encoding != units.encoding() {
        // One text at a time, since each may be three times the size of the file.
        source.text = Cow::Borrowed("");
        (source.text, invalid) = encoding.decode(body);
        source.label = sniff::encoding_label(&source.text).map(|(_, span)| span);
    }

    if let Some(offset) = invalid {
        let span = Span::new(offset, source.text.ceil_char_boundary(offset + 1));
        let message = invalid_bytes(body, offset, encoding, source.syntax);
        return Err(Refusal(&INVALID_BYTES, span, Box::new(message)));
    }
    if source.text.trim_ascii_start().is_empty() {
        let message = Message::new(match body {
            [] => "the file is empty",
            _ => "the file holds nothing but white space",
        });
        let message = message.help("restore the manifest, or delete the file");
        return Err(Refusal(&EMPTY, Span::default(), Box::new(message)));
    }
    Ok(())
}

/// Refuses what is not worth decoding.
fn check_is_text(bytes: &[u8], units: Units) -> Result<(), Refusal> {
    let refuse = |rule, message| Err(Refusal(rule, Span::default(), Box::new(message)));
    // Before the size, which most archives exceed.
    if units == Units::Bytes
        && let Some(message) = binary::archive(bytes)
    {
        return refuse(&BINARY, message);
    }
    if bytes.len() > MAX_BYTES {
        let message = format!("the file is larger than {} MiB", MAX_BYTES >> 20);
        let help = "check that this is the manifest; real ones take a few kilobytes";
        return refuse(&TOO_LARGE, Message::new(message).help(help));
    }
    if let Some(name) = sniff::unsupported_encoding(bytes) {
        let message = format!("the file is saved as {name}, which is not supported");
        return refuse(
            &UNSUPPORTED_ENCODING,
            Message::new(message).help(SAVE_AS_UTF8),
        );
    }
    if units == Units::Bytes && binary::looks_binary(bytes) {
        let message = Message::new("the file holds binary data, not text");
        let help = "check that this is the manifest, and that it is not damaged or encrypted";
        return refuse(&BINARY, message.help(help));
    }
    Ok(())
}

/// The one encoding that the first bytes and the declaration agree on.
fn choose_encoding(
    units: Units,
    marked: bool,
    label: Option<(&str, Span)>,
    syntax: Syntax,
) -> Result<Encoding, Refusal> {
    let apparent = units.encoding();
    let Some((label, span)) = label else {
        if marked || units == Units::Bytes {
            return Ok(apparent);
        }
        let message = Message::new(match syntax {
            Syntax::Xml => {
                "the file is saved as UTF-16, but no byte-order mark or declaration says so"
            }
            Syntax::Yaml => "the file is saved as UTF-16, but has no byte-order mark to say so",
        });
        let message = message.help("save the file as UTF-8, or as UTF-16 with a byte-order mark");
        return Err(Refusal(
            &ENCODING_MISMATCH,
            Span::default(),
            Box::new(message),
        ));
    };
    let Some(declared) = Encoding::for_label(label) else {
        let message = format!("the encoding {} is not supported", quoted(label));
        let message = Message::new(message).help("save the file as UTF-8 and declare `utf-8`");
        return Err(Refusal(&UNSUPPORTED_ENCODING, span, Box::new(message)));
    };

    let either_order = units != Units::Bytes && label.eq_ignore_ascii_case("utf-16");
    if declared == apparent || either_order {
        return Ok(apparent);
    }
    let (actual, help) = match units {
        Units::Bytes if marked => (
            "starts with the byte-order mark of UTF-8",
            "declare `utf-8`",
        ),
        Units::Bytes if !declared.is_utf16() => return Ok(declared),
        Units::Bytes => ("is not saved as UTF-16", "declare `utf-8`"),
        Units::LittleEndian => ("is saved as little-endian UTF-16", UTF16_HELP),
        Units::BigEndian => ("is saved as big-endian UTF-16", UTF16_HELP),
    };
    let message = format!("the file declares {}, but {actual}", quoted(label));
    let true_label = if apparent.is_utf16() {
        "utf-16"
    } else {
        "utf-8"
    };
    let message = Message::new(message)
        .help(help)
        .fix([Change::edit(span, true_label)]);
    Err(Refusal(&ENCODING_MISMATCH, span, Box::new(message)))
}

const UTF16_HELP: &str = "save the file as UTF-8 and declare `utf-8`, or declare `utf-16`";

/// Explains the bad bytes at `offset` of the decoded text.
fn invalid_bytes(body: &[u8], offset: usize, encoding: Encoding, syntax: Syntax) -> Message {
    let name = encoding.name();
    if encoding != Encoding::Utf8 {
        let message = Message::new(format!("these bytes are not valid {name}"));
        return match str::from_utf8(body) {
            Ok(_) if !encoding.is_utf16() => message.help("the file is UTF-8; declare `utf-8`"),
            _ => message.help("type the character again, and save the file as UTF-8"),
        };
    }
    // Up to the first bad byte, UTF-8 has the same offsets as its text.
    let byte = &body[offset..=offset];
    let message = Message::new(format!(
        "the byte 0x{:02X} is not valid UTF-8 here",
        byte[0]
    ));
    let (guess, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(byte);
    let help = match syntax {
        Syntax::Xml => "save the file as UTF-8, and declare no other encoding",
        Syntax::Yaml => SAVE_AS_UTF8,
    };
    message.help(format!(
        "the file may be saved as Windows-1252, where that byte is {}; {help}",
        quoted(&guess)
    ))
}
