//! A YAML comment on a line of its own applies to the next key, item or document, and to everything
//! inside it. One at the end of a line applies to what starts on that line.

use std::ops::Range;

use super::{Comment, directive};
use crate::diagnostic::Span;
use crate::syntax::yaml::{self, Document, Node};

/// An entry of a map, or an item of a list.
struct Part<'t> {
    range: Range<usize>,
    value: &'t Node<'t>,
}

/// In the order of the file.
pub fn comments<'t>(text: &'t str, documents: &[Document]) -> Vec<Comment<'t>> {
    let mut found = Vec::new();
    for comment in yaml::comments(text) {
        // The directive may follow another comment, as in `# why # appmanifest: …`.
        let is_directive = |it: &&str| it.trim_start().starts_with(directive::PREFIX);
        let pieces = comment.text.match_indices('#');
        let mut pieces = pieces.map(|(at, _)| &comment.text[at + 1..]);
        let Some(piece) = pieces.find(is_directive) else {
            continue;
        };
        let subject = if comment.is_trailing {
            Some(on_line(text, documents, comment.offset))
        } else {
            following(text, documents, comment.offset)
        };
        found.push(Comment {
            text: piece,
            offset: comment.offset + comment.text.len() - piece.len(),
            subject: subject.map(|it| Span::new(it.start, it.end)),
        });
    }
    found
}

fn following(text: &str, documents: &[Document], offset: usize) -> Option<Range<usize>> {
    let index = documents.partition_point(|it| it.root.span.range().end <= offset);
    let Document { start, root, .. } = documents.get(index)?;
    let start = start.range();
    if offset < start.start && text.get(start) == Some("---") {
        return Some(offset..root.span.range().end + 1);
    }
    let (mut node, mut subject) = (root, None);
    while let Some(part) = first_part_after(node, offset) {
        let follows = offset < part.range.start;
        (node, subject) = (part.value, Some(part.range));
        if follows {
            break;
        }
    }
    subject
}

/// The line of the comment at `offset`, and the innermost part that holds the line's first word.
fn on_line(text: &str, documents: &[Document], offset: usize) -> Range<usize> {
    let line = text[..offset].rsplit(['\n', '\r']).next().unwrap_or("");
    let word = offset - line.trim_start_matches([' ', '\t', '-']).len();
    let index = documents.partition_point(|it| it.root.span.range().end <= word);
    let (mut node, mut holder) = (documents.get(index).map(|it| &it.root), word..offset);
    while let Some(part) = node.and_then(|it| first_part_after(it, word))
        && part.range.start <= word
    {
        (node, holder) = (Some(part.value), part.range);
    }
    holder.start.min(offset - line.len())..holder.end.max(offset + 1)
}

/// The first part of `node` that ends after `offset`.
fn first_part_after<'t>(node: &'t Node, offset: usize) -> Option<Part<'t>> {
    let has_ended = |it: &Node| it.span.range().end <= offset;
    let (items, entries) = (node.items(), node.entries());
    let (first, value) = match items.get(items.partition_point(has_ended)) {
        Some(item) => (item, item),
        None => {
            let entry = entries.get(entries.partition_point(|it| has_ended(&it.value)))?;
            (&entry.key, &entry.value)
        }
    };
    // A value that is left out has an empty span at the very end.
    let range = first.span.range().start..value.span.range().end + 1;
    Some(Part { range, value })
}
