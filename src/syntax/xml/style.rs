//! The choices of spelling that do not change what a document means.

use crate::rng::Rng;
use crate::syntax::decode::Encoding;

const USUAL_ENCODINGS: &[&str] = &["UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII", "WINDOWS-1252"];

/// How to spell a document.
#[derive(Clone, Debug)]
pub struct Style {
    encoding: Encoding,
    /// Whether UTF-8 starts with a byte-order mark. UTF-16 always does, and the others never.
    byte_order_mark: bool,
    declaration: Declaration,
    pub(super) quote: char,
    pub(super) equals: &'static str,
    pub(super) line_end: &'static str,
    pub(super) final_line_end: bool,
    /// `None` puts the whole document on one line.
    pub(super) indent: Option<&'static str>,
    /// A tag with more attributes than this has each on its own line.
    pub(super) attributes_on_one_line: usize,
    /// How an element without children ends. `None` gives it an end tag.
    pub(super) empty_tag_end: Option<&'static str>,
    pub(super) references: References,
    /// Writes every nth character of text as a reference, though it needs none.
    pub(super) reference_period: Option<usize>,
    pub(super) cdata: bool,
}

/// The form of the XML declaration. Each falls back to `Encoding` if a reader would need that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Declaration {
    Encoding,
    UpperCaseEncoding,
    Standalone,
    VersionOnly,
    Absent,
}

/// How a character is written when it must be escaped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum References {
    Named,
    Decimal,
    Hexadecimal,
}

impl Style {
    /// UTF-8 with a declaration, indented by four spaces.
    pub fn canonical() -> Self {
        Self::random(&mut Rng::new(&[]), &["UTF-8"])
    }

    /// Any style whose encoding is among `encodings`. An empty list allows all the usual ones.
    pub fn random(rng: &mut Rng, encodings: &[&str]) -> Self {
        use Declaration::{Absent, Standalone, UpperCaseEncoding, VersionOnly};
        // Most files vary only as editors do. The first of each set of options is canonical.
        let mut no_entropy = Rng::new(&[]);
        let is_odd = rng.one_in(3);
        let usual = Self {
            encoding: random_encoding(&mut no_entropy, encodings),
            byte_order_mark: rng.one_in(8),
            declaration: rng.pick([Declaration::Encoding, UpperCaseEncoding, Absent]),
            quote: '"',
            equals: "=",
            line_end: rng.pick(["\n", "\n", "\n", "\r\n"]),
            final_line_end: !rng.one_in(4),
            indent: rng.pick([Some("    "), Some("  "), Some("\t")]),
            attributes_on_one_line: rng.pick([2, 1, 0, usize::MAX]),
            empty_tag_end: rng.pick([Some(" />"), Some("/>")]),
            references: References::Named,
            reference_period: None,
            cdata: false,
        };
        if !is_odd {
            return usual;
        }
        Self {
            encoding: random_encoding(rng, encodings),
            declaration: rng.pick([usual.declaration, Standalone, VersionOnly]),
            quote: rng.pick(['"', '\'']),
            equals: rng.pick(["=", "=", " = "]),
            line_end: rng.pick(["\n", "\r\n", "\r"]),
            indent: rng.pick([usual.indent, Some(""), None]),
            empty_tag_end: rng.pick([usual.empty_tag_end, None]),
            references: rng.pick([
                References::Named,
                References::Decimal,
                References::Hexadecimal,
            ]),
            reference_period: rng.one_in(4).then(|| 1 + rng.below(40)),
            cdata: rng.one_in(3),
            ..usual
        }
    }

    /// The same style in the named encoding, or in UTF-8 if the name is unknown.
    ///
    /// A document is still written in UTF-8 when one of its names or comments needs it.
    pub fn with_encoding(self, name: &str) -> Self {
        let encoding = Encoding::for_label(name).unwrap_or(Encoding::Utf8);
        Self { encoding, ..self }
    }

    pub fn without_cdata(mut self) -> Self {
        self.cdata = false;
        self
    }

    pub(super) fn holds(&self, c: char) -> bool {
        self.encoding.holds(c)
    }

    /// Adds the declaration to `markup`, and encodes it.
    pub fn encode(&self, mut markup: String) -> Vec<u8> {
        let encoding = self.encoding_for(&markup);
        markup.insert_str(0, &self.declaration(encoding));
        if encoding.is_utf16() || (encoding == Encoding::Utf8 && self.byte_order_mark) {
            markup.insert(0, '\u{feff}');
        }
        encoding.encode(markup)
    }

    /// A name or a comment cannot hold a reference, so its characters may rule out the encoding.
    fn encoding_for(&self, markup: &str) -> Encoding {
        let fits = self.encoding.is_unicode()
            || markup.is_ascii()
            || markup.chars().all(|c| self.holds(c));
        if fits { self.encoding } else { Encoding::Utf8 }
    }

    fn declaration(&self, encoding: Encoding) -> String {
        let name = match self.declaration {
            Declaration::Absent if encoding.is_unicode() => return String::new(),
            Declaration::VersionOnly if encoding.is_unicode() => None,
            Declaration::UpperCaseEncoding => Some(encoding.name().to_owned()),
            _ => Some(encoding.name().to_ascii_lowercase()),
        };
        let standalone = (self.declaration == Declaration::Standalone).then_some("yes");
        let fields = [
            (" version", Some("1.0")),
            (" encoding", name.as_deref()),
            (" standalone", standalone),
        ];

        let mut text = String::with_capacity(80);
        text += "<?xml";
        for (key, value) in fields {
            if let Some(value) = value {
                text.extend([key, "="]);
                text.push(self.quote);
                text += value;
                text.push(self.quote);
            }
        }
        text + "?>" + self.indent.map_or("", |_| self.line_end)
    }
}

/// Mostly UTF-8, where that is allowed.
fn random_encoding(rng: &mut Rng, names: &[&str]) -> Encoding {
    let names = if names.is_empty() {
        USUAL_ENCODINGS
    } else {
        names
    };
    if names.contains(&"UTF-8") && !rng.one_in(2) {
        return Encoding::Utf8;
    }
    match rng.choose(names).and_then(|it| Encoding::for_label(it)) {
        Some(Encoding::Utf16Le) => rng.pick([Encoding::Utf16Le, Encoding::Utf16Be]),
        encoding => encoding.unwrap_or(Encoding::Utf8),
    }
}
