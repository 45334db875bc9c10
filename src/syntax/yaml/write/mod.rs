//! Writes documents as YAML.

mod scalars;

use std::collections::HashMap;
use std::iter;
use std::ops::Range;

use super::comments::{Comment, comments, ends_with_content};
use super::{Document, Entry, Node, Scalar, Style, Value, Version, spelling};
use crate::rng::Rng;

/// A key without `?` may take 1024 characters, and an escape takes up to ten for each byte.
const MAX_IMPLICIT_KEY_BYTES: usize = 100;

const COMMENTS: [&str; 5] = [
    "# a comment",
    "#",
    "#key: [value",
    "# it's \"quoted\", \\ & *starred*",
    "## --- größer als 三",
];

/// Writes `documents` so that they read back as equivalent trees.
pub fn write(documents: &[Document], style: &Style) -> Vec<u8> {
    style.encode(write_text(documents, style))
}

/// The text that [`write`] encodes. A scalar that `resolves` is written exactly as it is.
pub fn write_text(documents: &[Document], style: &Style) -> String {
    write_commented(documents, &[], style)
}

/// The `documents` that were read from `text`, in the canonical style and with its comments.
pub fn reformat(text: &str, documents: &[Document]) -> String {
    write_commented(documents, &comments(text), &Style::canonical())
}

fn write_commented(documents: &[Document], comments: &[Comment], style: &Style) -> String {
    let choices = style.choices();
    let mut writer = Writer {
        out: String::with_capacity(512),
        style,
        rng: Rng::new(&choices),
        anchors: HashMap::new(),
        comments,
        in_block_scalar: false,
    };
    for (index, document) in documents.iter().enumerate() {
        writer.document(document, index == 0);
    }
    writer.keep_comments(0, usize::MAX..usize::MAX);
    if !writer.out.is_empty() && (style.final_newline || writer.in_block_scalar) {
        writer.out.push('\n');
    }
    writer.out
}

/// What comes before a node in block layout.
#[derive(Clone, Copy, PartialEq)]
enum After {
    DocumentStart,
    /// A key and its `:`.
    Key,
    /// A `-`, a `?`, or a `:` that starts its line.
    Indicator,
}

struct Writer<'w> {
    out: String,
    style: &'w Style,
    rng: Rng<'w>,
    anchors: HashMap<&'w str, &'w Node<'w>>,
    /// The comments of the original file that are yet to be written.
    comments: &'w [Comment<'w>],
    /// A comment or a blank line would now become part of a scalar.
    in_block_scalar: bool,
}

impl<'w> Writer<'w> {
    fn document(&mut self, document: &'w Document, is_first: bool) {
        self.anchors.clear();
        if let Some((version, span)) = document.directive {
            self.keep_comments(0, span.range());
            if !is_first && !self.style.marks_ends {
                self.line(0, "...");
            }
            let directive = match version {
                Version::V1_1 => "%YAML 1.1",
                Version::V1_2 => "%YAML 1.2",
            };
            self.line(0, directive);
        }
        let is_bare = is_first && document.directive.is_none() && !is_left_out(&document.root);
        if !is_bare || self.style.marks_first_start {
            self.keep_comments(0, document.start.range());
            self.line(0, "---");
        }
        self.block(&document.root, 0, After::DocumentStart);
        if self.style.marks_ends {
            self.line(0, "...");
        }
    }

    /// Writes the comments that stood before the end of `next`, the source of the next line. One
    /// that trailed the previous line stays there, and the others get lines of their own.
    fn keep_comments(&mut self, column: usize, next: Range<usize>) {
        let count = self.comments.partition_point(|it| it.offset < next.end);
        let (due, later) = self.comments.split_at(count);
        self.comments = later;
        for (index, comment) in due.iter().enumerate() {
            let trails = index == 0 && comment.is_trailing && comment.offset < next.start;
            if trails && ends_with_content(&self.out) && !self.in_block_scalar {
                self.out.extend([" ", comment.text]);
            } else {
                self.line(column, comment.text);
            }
        }
    }

    /// True with a chance of `quarters` in four, and never once the random bytes have run out.
    fn chance(&mut self, quarters: usize) -> bool {
        quarters > 0 && self.rng.below(256).div_ceil(64) + quarters > 4
    }

    fn is_cluttered(&mut self) -> bool {
        self.chance(self.style.clutter) && self.rng.one_in(3)
    }

    fn pad(&mut self, columns: usize) {
        self.out.extend(iter::repeat_n(' ', columns));
    }

    /// Starts a new line with `text` at `column`.
    fn line(&mut self, column: usize, text: &str) {
        let may_clutter = !std::mem::take(&mut self.in_block_scalar);
        if !self.out.is_empty() {
            if may_clutter && self.is_cluttered() {
                self.out.extend([" ", self.rng.pick(COMMENTS)]);
            }
            self.out.push('\n');
        }
        if may_clutter && self.is_cluttered() {
            let comment_column = self.rng.pick([column, 0]);
            if self.rng.one_in(2) {
                self.pad(comment_column);
                self.out.push_str(self.rng.pick(COMMENTS));
            }
            self.out.push('\n');
        }
        self.pad(column);
        self.out.push_str(text);
    }

    /// Separates the next token from the last one.
    fn space(&mut self) {
        if self.out.ends_with(|c| !matches!(c, ' ' | '\n' | '[' | '{')) {
            self.out.push(' ');
        }
    }

    /// Writes the node as an alias, or else its anchor and tag. Returns whether its value must
    /// follow.
    fn head(&mut self, node: &'w Node) -> bool {
        // A tree that was changed after reading may have lost the anchor, or changed its value.
        let is_copy_of = |original: &&Node| {
            original.value.is_equivalent(&node.value) && original.marks.tag == node.marks.tag
        };
        let alias = node.marks.alias.as_deref();
        if let Some(name) = alias.filter(|name| self.anchors.get(name).is_some_and(is_copy_of)) {
            self.space();
            self.out.extend(["*", name]);
            return false;
        }
        if let Some(name) = &node.marks.anchor {
            self.anchors.insert(name, node);
            self.space();
            self.out.extend(["&", name]);
        }
        if let Some(tag) = &node.marks.tag {
            self.space();
            spelling::push_tag(&mut self.out, tag);
        }
        true
    }

    /// `parent` is the column of the collection that holds `node`.
    fn block(&mut self, node: &'w Node, parent: usize, after: After) {
        if !self.head(node) {
            return;
        }
        if let Value::Scalar(scalar) = &node.value {
            return self.block_scalar(scalar, parent);
        }
        if node.children().next().is_none() || (self.chance(self.style.flow) && fits_flow(node)) {
            if after == After::DocumentStart && !self.rng.one_in(4) {
                self.line(0, "");
            }
            return self.flow_value(node, parent);
        }
        let is_list = matches!(node.value, Value::List(_));
        let is_bare = node.marks.anchor.is_none() && node.marks.tag.is_none();
        let shares_line = after == After::Indicator && is_bare && !self.is_cluttered();
        let column = match after {
            After::DocumentStart => 0,
            After::Key if is_list && !self.style.indents_lists => parent,
            _ if shares_line => parent + 2,
            _ => parent + self.style.indent,
        };
        let start_part = |writer: &mut Self, index, first: &Node, value: &Node| {
            if index == 0 && shares_line {
                return writer.space();
            }
            writer.keep_comments(column, first_line(first, value));
            writer.line(column, "");
        };
        for (index, item) in node.items().iter().enumerate() {
            start_part(self, index, item, item);
            self.out.push('-');
            self.block(item, column, After::Indicator);
        }
        for (index, entry) in node.entries().iter().enumerate() {
            start_part(self, index, &entry.key, &entry.value);
            self.block_entry(entry, column);
        }
    }

    fn block_entry(&mut self, Entry { key, value }: &'w Entry, column: usize) {
        if is_short_scalar(key) && !(self.is_cluttered() && self.rng.one_in(8)) {
            self.implicit_key(key, false);
            self.block(value, column, After::Key);
        } else {
            self.out.push('?');
            self.block(key, column, After::Indicator);
            self.line(column, ":");
            self.block(value, column, After::Indicator);
        }
    }

    fn implicit_key(&mut self, key: &'w Node, in_brackets: bool) {
        if self.head(key)
            && let Some(scalar) = key.as_scalar()
        {
            self.key_scalar(scalar, in_brackets);
        }
        let colon = if self.is_cluttered() {
            self.rng.pick([" :", ":   "])
        } else {
            ":"
        };
        self.out.push_str(colon);
    }

    /// A value in brackets, or the brackets themselves.
    fn flow_value(&mut self, node: &'w Node, parent: usize) {
        let (open, close) = match &node.value {
            Value::Scalar(scalar) => return self.inline_scalar(scalar, true),
            Value::List(_) => ("[", "]"),
            Value::Map(_) => ("{", "}"),
        };
        self.space();
        self.out.push_str(open);
        let count = node.items().len() + node.entries().len();
        let is_tall = count > 0 && self.rng.one_in(3);
        let column = parent + if is_tall { self.style.indent } else { 0 };
        for index in 0..count {
            if is_tall {
                self.line(column, "");
            }
            let value = match node.entries().get(index) {
                Some(entry) => {
                    self.implicit_key(&entry.key, true);
                    &entry.value
                }
                None => &node.items()[index],
            };
            if self.head(value) {
                self.flow_value(value, column);
            }
            if index + 1 < count || self.is_cluttered() {
                self.out.push(',');
            }
        }
        if is_tall {
            self.line(parent, close)
        } else {
            self.out.push_str(close)
        }
    }
}

/// The source of what is written on the line that starts with `first` and leads to `value`.
fn first_line(first: &Node, value: &Node) -> Range<usize> {
    let start = first.span.range().start;
    match value.children().next() {
        Some(_) => start..start,
        None => start..value.span.range().end,
    }
}

/// Whether the node is the null that is written as nothing.
fn is_left_out(node: &Node) -> bool {
    node.as_scalar()
        .is_some_and(|it| it.resolves && it.text.is_empty())
}

fn is_short_scalar(node: &Node) -> bool {
    let names = [&node.marks.anchor, &node.marks.tag].into_iter().flatten();
    let names: usize = names.map(|name| name.len()).sum();
    let is_short = |scalar: &Scalar| scalar.text.len() + names <= MAX_IMPLICIT_KEY_BYTES;
    node.marks.alias.is_none() && !is_left_out(node) && node.as_scalar().is_some_and(is_short)
}

fn fits_flow(node: &Node) -> bool {
    !is_left_out(node)
        && node.entries().iter().all(|it| is_short_scalar(&it.key))
        && node.children().all(fits_flow)
}
