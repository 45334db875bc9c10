//! An XML comment applies to the next element of the same parent, and to everything inside it.

use super::Comment;
use crate::diagnostic::Span;
use crate::syntax::xml::extent::{self, Extent};
use crate::syntax::xml::{Document, Text};

/// In the order of the file.
pub fn comments<'t>(text: &'t str, document: &Document) -> Vec<Comment<'t>> {
    let mut found = Vec::new();
    let mut add = |comment: &Text, subject| {
        // Take the text from the source: the tree's has normalised line ends, and so other offsets.
        let range = comment.span.range();
        found.push(Comment {
            offset: range.start,
            text: text.get(range).unwrap_or_default(),
            subject,
        });
    };
    visit(Extent::of_root(document), &mut add);
    extent::comments(&document.epilog).for_each(|it| add(it, None));
    found
}

fn visit(extent: Extent, add: &mut impl FnMut(&Text, Option<Span>)) {
    extent.comments().for_each(|it| add(it, Some(extent.span)));
    extent.children().for_each(|child| visit(child, add));
    extent.final_comments().for_each(|it| add(it, None));
}
