//! Finds the edits of the text that make a change to the tree.

use std::cell::OnceCell;

use quick_xml::events::Event;

use super::cursor::Cursor;
use crate::diagnostic::{Change, Namespace, Respelling, TextEdit};

const XMLNS: &str = "xmlns";

/// Works out the edits of one text.
pub struct EditFinder<'t> {
    text: &'t str,
    root: OnceCell<Option<RootTag<'t>>>,
}

/// The start tag of the root, as far as it is well-formed.
struct RootTag<'t> {
    /// Each prefix with its namespace.
    bindings: Vec<(&'t str, &'t str)>,
    /// The declarations that count for nothing, as `Xmlns`: the offset, the prefix and the
    /// namespace.
    misspelt: Vec<(usize, &'t str, &'t str)>,
    /// Where a further declaration goes: after the last one, or else after the name.
    end_of_bindings: usize,
    /// The white space before the last attribute, which may start a line.
    separator: &'t str,
    quote: char,
}

impl<'t> EditFinder<'t> {
    pub fn new(text: &'t str) -> Self {
        let root = OnceCell::new();
        Self { text, root }
    }

    /// `None` where the text is spelt in a way that an edit could not keep.
    pub fn edits(&self, change: &Change) -> Option<Vec<TextEdit>> {
        match change {
            Change::Text(respelling) => self.respell(respelling),
            Change::ElementName(name) => self.rename_element(name),
            Change::AttributeName(name, namespace) => self.add_prefix(name, *namespace),
            Change::Declaration(namespace) => Some(vec![self.root()?.declare(*namespace)?]),
            Change::PlainSpaces(span) => {
                let spaces = self.text.get(span.range())?.match_indices('\u{a0}');
                let starts = spaces.map(|(at, _)| span.range().start + at);
                Some(starts.map(|at| TextEdit::new(at..at + 2, " ")).collect())
            }
            _ => None,
        }
    }

    /// A text with a reference other than `&amp;` is left alone, since its author meant that
    /// character.
    fn respell(&self, Respelling { span, old, new }: &Respelling) -> Option<Vec<TextEdit>> {
        let (start, written) = (span.range().start, self.text.get(span.range())?);
        let escape = |text: &str| text.replace('&', "&amp;");
        let (old, new) = if reads_as(written, old) {
            (old.clone(), new.clone())
        } else {
            (escape(old), escape(new))
        };
        if !reads_as(written, &old) {
            return None;
        }
        let edits = TextEdit::between(0, &old, &new);
        // An edit across a line end would put the reader's space in its place.
        if written != old && edits.iter().any(|it| it.text.contains(char::is_whitespace)) {
            return None;
        }
        // The reader has made one character of each CRLF.
        let bytes = written.as_bytes();
        let places =
            Vec::from_iter((0..bytes.len()).filter(|&at| !bytes[..=at].ends_with(b"\r\n")));
        let place = |offset: usize| start + places.get(offset).unwrap_or(&bytes.len());
        let placed = edits
            .into_iter()
            .map(|it| TextEdit::new(place(it.start)..place(it.end), it.text));
        Some(placed.collect())
    }

    fn rename_element(&self, name: &Respelling) -> Option<Vec<TextEdit>> {
        let mut edits = self.respell(name)?;
        let start = name.span.range().start.checked_sub(1)?;
        let mut depth = 0_usize;
        for (offset, event) in events(self.text.get(start..)?) {
            match event {
                Event::Empty(_) if depth == 0 => return Some(edits),
                Event::Start(_) => depth += 1,
                Event::End(_) if depth == 1 => {
                    let at = start + offset + "</".len();
                    self.text.get(at..)?.strip_prefix(&name.old)?;
                    edits.extend(TextEdit::between(at, &name.old, &name.new));
                    return Some(edits);
                }
                Event::End(_) => depth = depth.checked_sub(1)?,
                _ => {}
            }
        }
        None
    }

    /// Takes the prefix that the root has for the namespace, or else declares the usual one.
    fn add_prefix(&self, name: &Respelling, namespace: Namespace) -> Option<Vec<TextEdit>> {
        let root = self.root()?;
        let mut prefixed = root.bindings.iter().filter(|it| !it.0.is_empty());
        let own = prefixed.find(|it| it.1 == namespace.name);
        let prefix = own.map_or(namespace.prefix, |it| it.0);
        let new = format!("{prefix}:{}", name.new);
        let mut edits = self.respell(&Respelling::new(name.span, &name.old, new))?;
        if own.is_none() {
            edits.extend(root.declare(namespace));
        }
        Some(edits)
    }

    fn root(&self) -> Option<&RootTag<'t>> {
        self.root.get_or_init(|| RootTag::find(self.text)).as_ref()
    }
}

impl<'t> RootTag<'t> {
    fn find(text: &'t str) -> Option<Self> {
        let is_tag = |event: &Event| matches!(event, Event::Start(_) | Event::Empty(_));
        let (start, _) = events(text).find(|(_, event)| is_tag(event))?;
        let mut cursor = Cursor::new(text.get(start..)?.strip_prefix('<')?);
        cursor.word();
        let mut tag = Self {
            bindings: Vec::new(),
            misspelt: Vec::new(),
            end_of_bindings: text.len() - cursor.rest.len(),
            separator: " ",
            quote: '"',
        };
        let mut end = tag.end_of_bindings;
        while let Some((separator, name, value)) = attribute(&mut cursor) {
            let start = end + separator.len();
            end = text.len() - cursor.rest.len();
            tag.quote = char::from(text.as_bytes()[end - 1]);
            tag.separator = separator;
            let (keyword, prefix) = name.split_once(':').unwrap_or((name, ""));
            if keyword == XMLNS {
                tag.bindings.push((prefix, value));
                tag.end_of_bindings = end;
            } else if keyword.eq_ignore_ascii_case(XMLNS) {
                tag.misspelt.push((start, prefix, value));
            }
        }
        Some(tag)
    }

    /// `None` if the prefix is taken.
    fn declare(&self, Namespace { prefix, name }: Namespace) -> Option<TextEdit> {
        if self.bindings.iter().any(|it| it.0 == prefix) {
            return None;
        }
        if let Some(&(at, _, value)) = self.misspelt.iter().find(|it| it.1 == prefix) {
            return (value == name).then(|| TextEdit::new(at..at + XMLNS.len(), XMLNS));
        }
        let colon = if prefix.is_empty() { "" } else { ":" };
        let separator = if self.bindings.is_empty() {
            " "
        } else {
            last_line(self.separator)
        };
        let (at, quote) = (self.end_of_bindings, self.quote);
        let text = format!("{separator}xmlns{colon}{prefix}={quote}{name}{quote}");
        Some(TextEdit::new(at..at, text))
    }
}

/// White space from its last line end on, or else one space.
fn last_line(space: &str) -> &str {
    match space.rfind(['\n', '\r']) {
        Some(at) if space[..=at].ends_with("\r\n") => &space[at - 1..],
        Some(at) => &space[at..],
        None => " ",
    }
}

/// Takes the white space, the name and the value of an attribute.
fn attribute<'t>(cursor: &mut Cursor<'t>) -> Option<(&'t str, &'t str, &'t str)> {
    let start = *cursor;
    cursor.space();
    let separator = cursor.since(start);
    let name = cursor.word();
    cursor.space();
    cursor.expect("`=`").ok()?;
    cursor.space();
    Some((separator, name, cursor.quoted().ok()?))
}

/// Each piece of `text` with its offset, up to the first that is broken.
fn events(text: &str) -> impl Iterator<Item = (usize, Event<'_>)> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    // quick-xml skips a byte-order mark without counting it.
    let skipped = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
    std::iter::from_fn(move || {
        let offset = skipped + reader.buffer_position() as usize;
        let event = reader.read_event().ok().filter(|it| *it != Event::Eof)?;
        Some((offset, event))
    })
}

/// Whether `written` is `text`, but for how the reader normalises white space.
fn reads_as(written: &str, text: &str) -> bool {
    let plain = |byte: u8| {
        if byte.is_ascii_whitespace() {
            b' '
        } else {
            byte
        }
    };
    let written = written.replace("\r\n", "\n");
    written.bytes().map(plain).eq(text.bytes().map(plain))
}
