//! U+2028 and U+2029 in a scalar. They end a line, but libyaml keeps them in the value, where the
//! scanner sees only a line feed.

use std::borrow::Cow;

use super::scanner::{Kind, Scanner};
use super::text::{is_break, is_white, line_end, skip_while};

const SEPARATORS: [char; 2] = ['\u{2028}', '\u{2029}'];

pub fn occur_in(text: &str) -> bool {
    !text.is_ascii() && text.contains(SEPARATORS)
}

/// Corrects the text of a scalar that is written as `source`. A `>` scalar stays as it is.
pub fn restore(kind: &mut Kind, source: &str) {
    let (Kind::Plain(text) | Kind::Quoted(text) | Kind::Block(text)) = kind else {
        return;
    };
    if !occur_in(source) {
        return;
    }
    let restored = match source.as_bytes()[0] {
        b'>' => return,
        b'|' => literal(text, source),
        b'"' => double_quoted(source).unwrap_or_else(|| text.to_string()),
        b'\'' => fold(&source[1..source.len() - 1]).replace("''", "'"),
        _ => fold(source),
    };
    *text = Cow::Owned(restored);
}

/// The line breaks of `text`, each a separator or a line feed.
fn breaks(text: &str) -> impl Iterator<Item = char> {
    let all = text.char_indices().filter(|&(_, c)| is_break(c));
    all.filter(|&(index, _)| !text[index..].starts_with("\r\n"))
        .map(|(_, c)| if SEPARATORS.contains(&c) { c } else { '\n' })
}

/// What a run of white space between two words means.
fn fold_white(white: &str) -> String {
    let breaks: String = breaks(white).collect();
    match breaks.as_str() {
        "" => white.to_owned(),
        "\n" => " ".to_owned(),
        _ => breaks.strip_prefix('\n').unwrap_or(&breaks).to_owned(),
    }
}

fn fold(source: &str) -> String {
    let (mut text, mut offset) = (String::new(), 0);
    while offset < source.len() {
        let white = skip_while(source, offset, |c| !is_white(c));
        text += &source[offset..white];
        offset = skip_while(source, white, is_white);
        text += &fold_white(&source[white..offset]);
    }
    text
}

/// Spells the scalar on one line, with escapes for the breaks that stay, and scans that.
fn double_quoted(source: &str) -> Option<String> {
    let (mut line, mut offset) = (String::new(), 0);
    while let Some(c) = source[offset..].chars().next() {
        let start = offset;
        offset += c.len_utf8();
        if is_white(c) {
            offset = skip_while(source, start, is_white);
            line += &fold_white(&source[start..offset]);
        } else if c != '\\' {
            line.push(c);
        } else if source[offset..].starts_with(is_break) {
            offset = skip_while(source, offset, is_white);
            line.extend(breaks(&source[start..offset]).skip(1));
        } else {
            offset += source[offset..].chars().next()?.len_utf8();
            line += &source[start..offset];
        }
    }
    let line = line.replace('\n', "\\n");
    let line = line.replace('\u{2028}', "\\L").replace('\u{2029}', "\\P");
    match Scanner::new(&line, 0).next(0) {
        Ok((Kind::Quoted(text), _)) => Some(text.into_owned()),
        _ => None,
    }
}

/// Each line feed of a `|` scalar corresponds to the next break after its header.
fn literal(text: &str, source: &str) -> String {
    let mut written = breaks(&source[line_end(source, 0)..]).skip(1);
    let restore = |c| match c {
        '\n' => written.next().unwrap_or(c),
        _ => c,
    };
    text.chars().map(restore).collect()
}
