//! Reuses an XML syntax case in the other XML formats, by moving it into each one's [`Host`].
//!
//! Such a case has the frame below, in any encoding. Whatever is outside the root is kept as it is.
//!
//! ```text
//! <manifest name="…">
//!   <notes>
//!     <text>…</text>
//!   </notes>
//! </manifest>
//! ```

use std::ops::Range;

use serde::Deserialize;
use serde_json::json;

use super::Case;
use super::listing::Result;
use crate::formats::{Edition, Format};
use crate::generate::Expected;
use crate::schema::{Grammar, Host, Label};

const ROOT_START: &str = "<manifest name=\"";
const BODY: [&str; 2] = ["<notes>\n    ", "\n  </notes>"];
const TEXT: [&str; 2] = ["<text>", "</text>"];

/// The key `shared` of `cases.yaml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shared {
    part: Part,
    /// The value that a reader should get from the part.
    reads: Option<String>,
    /// Formats and editions in which the outcome does not hold.
    #[serde(default)]
    except: Vec<String>,
}

/// What is taken from the frame.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Part {
    /// The content of `<text>`, where it means the same in an attribute.
    Label,
    /// The content of `<text>`.
    Text,
    /// The value of the first attribute after the root's `name`, if there is one.
    Attribute,
    /// The content of `<notes>`.
    Markup,
    /// The file has no root, and stays as it is.
    File,
}

impl Shared {
    /// The editions that a case of format `own` is carried into.
    pub fn editions(&self, own: Format, expected: Expected) -> Result<Vec<(Edition, Host)>> {
        let others = Edition::all().filter(|it| it.format() != own && !it.is_compiled());
        let mut hosts = Vec::from_iter(others.filter_map(|it| Some((it, host(it)?))));
        for name in &self.except {
            let before = hosts.len();
            hosts.retain(|(it, _)| it.name() != name && it.format().name() != name);
            if hosts.len() == before {
                return Err(
                    format!("`except` has `{name}`, which the case is not shared with").into(),
                );
            }
        }
        if self.part == Part::Markup && expected != Expected::Fail {
            hosts.retain(|(_, host)| host.takes_any_markup);
        }
        Ok(hosts)
    }

    /// Moves the content of `case` from the frame into `host`. `case` already has the host's
    /// edition.
    pub fn carry(&self, case: Case, host: &Host) -> Result<Case> {
        let (part, is_label) = match (self.part, host.label) {
            (Part::Label | Part::Text, Label::Text) => (Part::Text, true),
            (Part::Label | Part::Attribute, Label::Attribute) => (self.part, true),
            (part, _) => (part, false),
        };
        let mut carried = Case {
            file_name: case.edition.format().file_name().to_owned(),
            normal: None,
            facts: (self.reads.as_ref().filter(|_| is_label)).map(|it| json!({ "label": it })),
            detected: Default::default(),
            details: None,
            ..case
        };
        // The format may report the unknown names too.
        if part == Part::Markup && !host.takes_any_markup {
            carried.diagnostics = None;
        }
        if part != Part::File {
            let bytes = Frame::find(&carried.stored).and_then(|frame| frame.fill(host, part));
            carried.stored = bytes
                .ok_or("the file lacks the part that `shared` names")?
                .into();
        }
        Ok(carried)
    }
}

fn host(edition: Edition) -> Option<Host> {
    match edition.format().definition().grammar {
        Grammar::Xml { host, .. } => Some(host?(edition.name())),
        Grammar::Yaml { .. } => None,
    }
}

/// A file in the frame. It is never decoded, since many cases are about bytes that cannot be.
struct Frame<'b> {
    bytes: &'b [u8],
    /// How many bytes an ASCII character takes, and which of them is not zero.
    width: usize,
    low_byte: usize,
    line_end: &'static str,
}

impl<'b> Frame<'b> {
    fn find(bytes: &'b [u8]) -> Option<Self> {
        let spellings = [(1, 0), (2, 0), (2, 1), (4, 0), (4, 3)];
        let mut frames = spellings.into_iter().map(|(width, low_byte)| Self {
            bytes,
            width,
            low_byte,
            line_end: "\n",
        });
        let mut frame = frames.find(|it| it.search(bytes, ROOT_START).is_some())?;
        let ends_notes = |end: &&str| {
            let tag = frame.search(bytes, &format!("<notes>{end}"));
            tag.is_some()
        };
        frame.line_end = ["\r\n", "\r"].into_iter().find(ends_notes).unwrap_or("\n");
        Some(frame)
    }

    /// The file with the frame's root replaced by that of `host`, and `part` moved into it.
    fn fill(&self, host: &Host, part: Part) -> Option<Vec<u8>> {
        let (prolog, rest) = self.split(self.bytes, ROOT_START)?;
        let (_, after_name) = self.split(rest, "\"")?;
        let (element, attribute) = host.attribute;
        let root_end = format!("</{}>", host.root);

        let prolog = self.replace(
            prolog,
            "DOCTYPE manifest",
            &format!("DOCTYPE {}", host.root),
        );
        let mut file = self.replace(
            &prolog,
            "ATTLIST manifest searchpath",
            &format!("ATTLIST {element} {attribute}"),
        );
        file.extend(self.encode(&format!("<{} {}>", host.root, host.root_attributes)));
        if let Some(epilog) = after_name.strip_prefix(&*self.encode("/>")) {
            let content = self.content(host, part, &self.encode("Notes"))?;
            file.extend(self.replace(&content, "\n", ""));
            file.extend(self.encode(&root_end));
            return Some([&file, epilog].concat());
        }
        let (before, rest) = self.split(self.split(after_name, ">")?.1, BODY[0])?;
        let (body, after) = self.split(rest, BODY[1])?;
        let taken = match part {
            Part::Markup | Part::File => Some(body),
            Part::Label | Part::Text => {
                let text = body.strip_prefix(&*self.encode(TEXT[0]))?;
                Some(text.strip_suffix(&*self.encode(TEXT[1]))?)
            }
            Part::Attribute => {
                let value = self.split(after_name, "=\"");
                value.and_then(|(_, it)| Some(self.split(it, "\"")?.0))
            }
        };
        file.extend(before);
        file.extend(match taken {
            Some(taken) => self.content(host, part, taken)?,
            None => self.encode(&host.value.replace("{}", "")),
        });
        file.extend(self.replace(after, "</manifest>", &root_end));
        Some(file)
    }

    /// The content of the root of `host`, around what was `taken` from the frame.
    fn content(&self, host: &Host, part: Part, taken: &[u8]) -> Option<Vec<u8>> {
        let template = match part {
            Part::Text => &host.text,
            Part::Markup | Part::File => &host.markup,
            Part::Label | Part::Attribute => &host
                .value
                .replace("{}", &format!("{}=\"{{}}\"", host.attribute.1)),
        };
        let (before, after) = template.split_once("{}")?;
        Some([&self.encode(before), taken, &self.encode(after)].concat())
    }

    fn encode(&self, ascii: &str) -> Vec<u8> {
        let narrow = ascii.replace('\n', self.line_end).into_bytes();
        if self.width == 1 {
            return narrow;
        }
        let mut wide = vec![0; narrow.len() * self.width];
        for (unit, byte) in wide.chunks_mut(self.width).zip(narrow) {
            unit[self.low_byte] = byte;
        }
        wide
    }

    fn search(&self, bytes: &[u8], ascii: &str) -> Option<Range<usize>> {
        let wanted = self.encode(ascii);
        let mut starts = (0..bytes.len()).step_by(self.width);
        let start =
            starts.find(|&at| bytes[at] == wanted[0] && bytes[at..].starts_with(&wanted))?;
        Some(start..start + wanted.len())
    }

    /// What comes before and after the first `ascii`.
    fn split<'s>(&self, bytes: &'s [u8], ascii: &str) -> Option<(&'s [u8], &'s [u8])> {
        let found = self.search(bytes, ascii)?;
        Some((&bytes[..found.start], &bytes[found.end..]))
    }

    fn replace(&self, mut bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
        let mut replaced = Vec::new();
        while let Some((before, after)) = self.split(bytes, old) {
            replaced.extend(before);
            replaced.extend(self.encode(new));
            bytes = after;
        }
        replaced.extend(bytes);
        replaced
    }
}
