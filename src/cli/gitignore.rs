//! The patterns of a `.gitignore`, as git reads them.
//!
//! Glob crates read another language: they expand braces, and refuse lines that git takes.

/// The patterns of one file, in order.
pub struct Gitignore(Vec<Pattern>);

struct Pattern {
    segments: Vec<Segment>,
    is_negated: bool,
    is_for_folders: bool,
}

/// The part between two slashes. `**` is the wildcard.
type Segment = Item<Vec<Item<Bytes>>>;

enum Item<T> {
    /// Any number of names, or of bytes in a name.
    Wildcard,
    One(T),
}

enum Bytes {
    Exactly(u8),
    Among(Box<[bool; 256]>),
}

impl Gitignore {
    pub fn parse(text: &[u8]) -> Self {
        let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
        let lines = text.split(|&byte| byte == b'\n');
        Self(lines.filter_map(Pattern::parse).collect())
    }

    /// False for a comment, and for a line that can match nothing.
    pub fn is_pattern(line: &[u8]) -> bool {
        Pattern::parse(line).is_some()
    }

    /// Whether the last matching pattern hides a path, given as its names below this file's folder.
    pub fn hides(&self, path: &[&[u8]], is_folder: bool) -> Option<bool> {
        let last = self.0.iter().rfind(|it| it.matches(path, is_folder))?;
        Some(!last.is_negated)
    }
}

impl Pattern {
    /// `None` for a comment, and for a line that can match nothing.
    fn parse(line: &[u8]) -> Option<Self> {
        let line = without_final_spaces(line.strip_suffix(b"\r").unwrap_or(line));
        if line.is_empty() || line.starts_with(b"#") {
            return None;
        }
        let is_negated = line.starts_with(b"!");
        let line = line.strip_prefix(b"!").unwrap_or(line);
        let is_for_folders = line.ends_with(b"/");
        let line = line.strip_suffix(b"/").unwrap_or(line);
        let mut segments = segments(line.strip_prefix(b"/").unwrap_or(line))?;
        // A final `**` needs at least one name: `a/**` does not match `a`.
        if matches!(segments.last(), Some(Item::Wildcard)) {
            segments.push(Item::One(vec![Item::Wildcard]));
        }
        if !line.contains(&b'/') {
            segments.insert(0, Item::Wildcard);
        }
        Some(Self {
            segments,
            is_negated,
            is_for_folders,
        })
    }

    fn matches(&self, path: &[&[u8]], is_folder: bool) -> bool {
        let is_byte = |bytes: &Bytes, &byte: &u8| match bytes {
            Bytes::Exactly(wanted) => *wanted == byte,
            Bytes::Among(set) => set[usize::from(byte)],
        };
        (is_folder || !self.is_for_folders)
            && glob(&self.segments, path, |items, name| {
                glob(items, name, is_byte)
            })
    }
}

fn without_final_spaces(line: &[u8]) -> &[u8] {
    let kept = line.iter().rposition(|&it| it != b' ');
    let kept = kept.map_or(0, |last| last + 1);
    let backslashes = line[..kept].iter().rev().take_while(|&&it| it == b'\\');
    &line[..line.len().min(kept + backslashes.count() % 2)]
}

fn segments(mut rest: &[u8]) -> Option<Vec<Segment>> {
    let mut names = vec![Vec::new()];
    while let Some(&byte) = rest.split_off_first() {
        let item = match byte {
            b'*' => Item::Wildcard,
            b'?' => Item::One(Bytes::Among(Box::new([true; 256]))),
            b'[' => Item::One(class(&mut rest)?),
            _ => Item::One(Bytes::Exactly(unescaped(byte, &mut rest)?)),
        };
        match item {
            Item::One(Bytes::Exactly(b'/')) => names.push(Vec::new()),
            _ => names.last_mut()?.push(item),
        }
    }
    let segment = |items: Vec<Item<Bytes>>| {
        if items.len() > 1 && items.iter().all(|it| matches!(it, Item::Wildcard)) {
            return Item::Wildcard;
        }
        Item::One(items)
    };
    Some(names.into_iter().map(segment).collect())
}

fn unescaped(byte: u8, rest: &mut &[u8]) -> Option<u8> {
    match byte {
        b'\\' => rest.split_off_first().copied(),
        _ => Some(byte),
    }
}

/// Reads a class, from after its `[` to after its `]`.
fn class(rest: &mut &[u8]) -> Option<Bytes> {
    let is_negated = matches!(rest.first(), Some(b'!' | b'^'));
    *rest = &rest[usize::from(is_negated)..];
    let mut set = Box::new([is_negated; 256]);
    loop {
        let members: Vec<u8> = if let Some((name, after)) = class_name(rest) {
            *rest = after;
            let is_member = named_class(name)?;
            (0..=u8::MAX).filter(is_member).collect()
        } else {
            let low = unescaped(*rest.split_off_first()?, rest)?;
            let mut high = low;
            if let [b'-', end, after @ ..] = *rest
                && *end != b']'
            {
                *rest = after;
                high = unescaped(*end, rest)?;
            }
            (low..=high.max(low)).collect()
        };
        for member in members {
            set[usize::from(member)] = !is_negated;
        }
        if let Some(after) = rest.strip_prefix(b"]") {
            *rest = after;
            return Some(Bytes::Among(set));
        }
    }
}

/// The name in a leading `[:name:]`, and what follows it.
fn class_name(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let text = text.strip_prefix(b"[:")?;
    let end = text.iter().position(|&byte| byte == b']')?;
    Some((text[..end].strip_suffix(b":")?, &text[end + 1..]))
}

fn named_class(name: &[u8]) -> Option<fn(&u8) -> bool> {
    Some(match name {
        b"alnum" => u8::is_ascii_alphanumeric,
        b"alpha" => u8::is_ascii_alphabetic,
        b"blank" => |byte| b" \t".contains(byte),
        b"cntrl" => u8::is_ascii_control,
        b"digit" => u8::is_ascii_digit,
        b"graph" => u8::is_ascii_graphic,
        b"lower" => u8::is_ascii_lowercase,
        b"print" => |byte| (b' '..=b'~').contains(byte),
        b"punct" => u8::is_ascii_punctuation,
        b"space" => |byte| b" \t\n\r".contains(byte),
        b"upper" => u8::is_ascii_uppercase,
        b"xdigit" => u8::is_ascii_hexdigit,
        _ => return None,
    })
}

/// Only the last wildcard is ever retried, so no pattern takes more than quadratic time.
fn glob<P, T>(pattern: &[Item<P>], text: &[T], fits: impl Fn(&P, &T) -> bool) -> bool {
    let (mut item, mut place, mut retry) = (0, 0, None);
    while place < text.len() {
        match (pattern.get(item), retry) {
            (Some(Item::Wildcard), _) => {
                item += 1;
                retry = Some((item, place));
            }
            (Some(Item::One(one)), _) if fits(one, &text[place]) => {
                (item, place) = (item + 1, place + 1);
            }
            (_, Some((after_wildcard, from))) => {
                (item, place) = (after_wildcard, from + 1);
                retry = Some((item, place));
            }
            (_, None) => return false,
        }
    }
    pattern[item..]
        .iter()
        .all(|it| matches!(it, Item::Wildcard))
}
