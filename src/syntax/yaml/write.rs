//! Documents to bytes.

use std::collections::HashMap;
use std::iter;

use super::{Document, Entry, Node, Scalar, Style, Value, Version, spelling};
use crate::dice::Dice;

/// A key without `?` may take 1024 characters, and an escape takes up to ten for each byte.
const MAX_IMPLICIT_KEY_BYTES: usize = 100;

const COMMENTS: [&str; 5] = [
    "# a comment",
    "#",
    "#key: [value",
    "# it's \"quoted\", \\ & *starred*",
    "## --- größer als 三",
];

/// Writes `documents` so that they read back equal.
pub fn write(documents: &[Document], style: &Style) -> Vec<u8> {
    style.encode(write_text(documents, style))
}

/// The text that [`write`] encodes. A scalar that `resolves` is written exactly as it is.
pub fn write_text(documents: &[Document], style: &Style) -> String {
    let choices = style.choices();
    let mut writer = Writer {
        out: String::with_capacity(512),
        style,
        dice: Dice::new(&choices),
        anchors: HashMap::new(),
        in_block_scalar: false,
    };
    for (index, document) in documents.iter().enumerate() {
        writer.document(document, index == 0);
    }
    if !documents.is_empty() && (style.final_newline || writer.in_block_scalar) {
        writer.out.push('\n');
    }
    writer.out
}

/// What stands before a node in block layout.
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
    dice: Dice<'w>,
    anchors: HashMap<&'w str, &'w Node<'w>>,
    /// A comment or a blank line would now become part of a scalar.
    in_block_scalar: bool,
}

impl<'w> Writer<'w> {
    fn document(&mut self, document: &'w Document, is_first: bool) {
        self.anchors.clear();
        if let Some((version, _)) = document.directive {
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
            self.line(0, "---");
        }
        self.block(&document.root, 0, After::DocumentStart);
        if self.style.marks_ends {
            self.line(0, "...");
        }
    }

    /// True in `quarters` of four cases, and never once the dice have run out.
    fn chance(&mut self, quarters: usize) -> bool {
        quarters > 0 && self.dice.below(256).div_ceil(64) + quarters > 4
    }

    fn is_cluttered(&mut self) -> bool {
        self.chance(self.style.clutter) && self.dice.one_in(3)
    }

    fn pad(&mut self, columns: usize) {
        self.out.extend(iter::repeat_n(' ', columns));
    }

    /// Starts a new line with `text` at `column`.
    fn line(&mut self, column: usize, text: &str) {
        let may_clutter = !std::mem::take(&mut self.in_block_scalar);
        if !self.out.is_empty() {
            if may_clutter && self.is_cluttered() {
                self.out.extend([" ", self.dice.pick(COMMENTS)]);
            }
            self.out.push('\n');
        }
        if may_clutter && self.is_cluttered() {
            let comment_column = self.dice.pick([column, 0]);
            if self.dice.one_in(2) {
                self.pad(comment_column);
                self.out.push_str(self.dice.pick(COMMENTS));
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

    /// Writes the node as an alias, or else its anchor and tag. Gives whether its value is due.
    fn head(&mut self, node: &'w Node) -> bool {
        // A tree that was changed after reading may have lost the anchor, or changed its value.
        let is_copy_of =
            |original: &&Node| original.value == node.value && original.marks.tag == node.marks.tag;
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
            if after == After::DocumentStart && !self.dice.one_in(4) {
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
        let start_part = |writer: &mut Self, index| match index == 0 && shares_line {
            true => writer.space(),
            false => writer.line(column, ""),
        };
        for (index, item) in node.items().iter().enumerate() {
            start_part(self, index);
            self.out.push('-');
            self.block(item, column, After::Indicator);
        }
        for (index, entry) in node.entries().iter().enumerate() {
            start_part(self, index);
            self.block_entry(entry, column);
        }
    }

    fn block_entry(&mut self, Entry { key, value }: &'w Entry, column: usize) {
        if is_short_scalar(key) && !(self.is_cluttered() && self.dice.one_in(8)) {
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
            self.inline_scalar(scalar, in_brackets);
        }
        let colon = match self.is_cluttered() {
            true => self.dice.pick([" :", ":   "]),
            false => ":",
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
        let is_tall = count > 0 && self.dice.one_in(3);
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
        match is_tall {
            true => self.line(parent, close),
            false => self.out.push_str(close),
        }
    }

    /// A scalar outside brackets, where it may take several lines.
    fn block_scalar(&mut self, scalar: &Scalar, parent: usize) {
        let text = scalar.text.as_ref();
        let is_varied = self.chance(self.style.quoting) && self.dice.one_in(6);
        if !scalar.resolves && text.contains('\n') != is_varied && spelling::can_be_block(text) {
            return self.indented_text(text, parent);
        }
        let start = self.out.len();
        self.inline_scalar(scalar, false);
        if !scalar.resolves && self.is_cluttered() {
            self.fold(start, parent + self.style.indent);
        }
    }

    /// Breaks what was written since `start` at a space, if it has one that will do.
    fn fold(&mut self, start: usize, column: usize) {
        if let Some(point) = spelling::fold_point(&self.out[start..]) {
            let rest = self.out.split_off(start + point);
            self.out.push('\n');
            self.pad(column);
            self.out.push_str(&rest[1..]);
        }
    }

    fn indented_text(&mut self, text: &str, parent: usize) {
        let column = parent + self.style.indent;
        let body = text.strip_suffix('\n').unwrap_or(text);
        let is_folded = !body.contains('\n') && !body.starts_with(' ') && self.dice.one_in(2);
        self.space();
        self.out.push(if is_folded { '>' } else { '|' });
        if text.starts_with([' ', '\n']) || self.is_cluttered() {
            self.out.push_str(&self.style.indent.to_string());
        }
        if body.len() == text.len() {
            self.out.push('-');
        } else if body.ends_with('\n') {
            self.out.push('+');
        }
        for line in body.split('\n') {
            self.out.push('\n');
            self.pad(if line.is_empty() { 0 } else { column });
            self.out.push_str(line);
        }
        if is_folded {
            self.fold(self.out.len() - body.len(), column);
        }
        self.in_block_scalar = true;
    }

    fn inline_scalar(&mut self, scalar: &Scalar, in_brackets: bool) {
        let text = scalar.text.as_ref();
        if scalar.resolves && text.is_empty() {
            return;
        }
        self.space();
        let is_varied = self.chance(self.style.quoting);
        if scalar.resolves || (!is_varied && spelling::can_be_plain(text, in_brackets)) {
            self.out.push_str(text);
        } else if !(is_varied && self.dice.one_in(2)) && spelling::can_be_single_quoted(text) {
            spelling::push_single_quoted(&mut self.out, text);
        } else {
            spelling::push_double_quoted(&mut self.out, text, &mut self.dice);
        }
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
