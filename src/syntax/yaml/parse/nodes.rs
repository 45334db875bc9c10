//! The grammar of one node.

use std::mem;

use thin_vec::{ThinVec, thin_vec};

use super::Parser;
use crate::diagnostic::{Span, quoted};
use crate::syntax::Str;
use crate::syntax::yaml::budget::check_depth;
use crate::syntax::yaml::scanner::Kind;
use crate::syntax::yaml::text::{char_at, is_break, is_first_on_line};
use crate::syntax::yaml::tree::{CORE_TAG_PREFIX, LazyMarks};
use crate::syntax::yaml::{Entry, Node, Reading, Refusal, Scalar, Value, mistakes, rules};

impl<'a> Parser<'a, '_> {
    pub(super) fn node(&mut self) -> Reading<Node<'a>> {
        self.node_at(false)
    }

    /// The null for a node that is left out.
    pub(super) fn empty(&mut self) -> Reading<Node<'a>> {
        self.empty_from(self.end)
    }

    /// A key or value of a block map may be a list that is indented no further than the map.
    fn node_at(&mut self, in_block_map: bool) -> Reading<Node<'a>> {
        let start = self.offset();
        let marks = self.anchor_and_tag()?;
        let is_bare = marks.anchor.is_none() && marks.tag.is_none();
        let read = match self.next.kind {
            Kind::BlockList(_) => Self::block_list,
            Kind::Dash if in_block_map => Self::dashed_items,
            Kind::BlockMap(_) => Self::block_map,
            Kind::OpenList => Self::flow_list,
            Kind::OpenMap => Self::flow_map,
            _ if is_bare => return self.leaf(start, true),
            _ => return self.leaf(start, false).map(|node| Node { marks, ..node }),
        };
        self.collection(read).map(|node| Node { marks, ..node })
    }

    fn anchor_and_tag(&mut self) -> Reading<LazyMarks<'a>> {
        let mut marks = LazyMarks::default();
        loop {
            match &mut self.next.kind {
                Kind::Anchor(name) if marks.anchor.is_none() => {
                    marks.anchor = Some(mem::take(name).into());
                }
                Kind::Tag(handle, suffix) if marks.tag.is_none() => {
                    let (handle, suffix) = (mem::take(handle), mem::take(suffix));
                    marks.tag = Some(self.full_tag(&handle, &suffix)?);
                }
                _ => return Ok(marks),
            }
            let span = self.take()?.span;
            self.budget.add_written(span)?;
        }
    }

    fn leaf(&mut self, start: usize, is_bare: bool) -> Reading<Node<'a>> {
        let node = match &mut self.next.kind {
            Kind::Quoted(text) => Node::string(mem::take(text)),
            Kind::Plain(text) | Kind::Block(text) => {
                Node::new(Value::Scalar(Scalar::unquoted(mem::take(text))))
            }
            Kind::Alias(name) if is_bare => {
                let mut node = Node::literal("");
                node.marks.alias = Some(mem::take(name).into());
                node
            }
            _ if is_bare => return Err(self.unexpected("a value", mistakes::USE_QUOTES)),
            _ => return self.empty_from(start),
        };
        let span = self.take()?.span;
        self.budget.add_written_node(span)?;
        Ok(Node { span, ..node })
    }

    fn empty_from(&mut self, start: usize) -> Reading<Node<'a>> {
        let node = self.spanning(Node::literal(""), start);
        self.budget.add_written_node(node.span)?;
        Ok(node)
    }

    fn spanning(&self, node: Node<'a>, start: usize) -> Node<'a> {
        let span = Span::new(start, self.end.max(start));
        Node { span, ..node }
    }

    fn full_tag(&mut self, handle: &str, suffix: &str) -> Reading<Str<'a>> {
        let span = self.next.span;
        let prefix = match (self.handles.get(handle), handle) {
            (Some(declared), _) => {
                self.budget.add_expansion(declared.len(), span)?;
                declared
            }
            (None, "!!") => CORE_TAG_PREFIX,
            (None, local @ ("" | "!")) => local,
            (None, _) => {
                let message = format!("no `%TAG` declares the tag handle {}", quoted(handle));
                return Err(Refusal::syntax(span, message, mistakes::USE_QUOTES));
            }
        };
        Ok([prefix, suffix].concat().into())
    }

    fn collection(&mut self, read: fn(&mut Self) -> Reading<Value<'a>>) -> Reading<Node<'a>> {
        let start = self.offset();
        self.depth += 1;
        let opening = char_at(self.text, start);
        check_depth(self.depth, opening)?;
        self.budget.add_written_node(opening)?;
        let mut value = read(self)?;
        self.depth -= 1;
        // Spare capacity in a million small collections would take most of the memory.
        match &mut value {
            Value::List(items) => items.shrink_to_fit(),
            Value::Map(entries) => entries.shrink_to_fit(),
            Value::Scalar(_) => {}
        }
        Ok(self.spanning(Node::new(value), start))
    }

    /// The error for a token that does not belong to the open block list or map.
    fn out_of_block(&self, expected: &str) -> Refusal {
        if is_first_on_line(self.text, self.offset()) {
            self.unexpected(
                expected,
                "indent the keys of one map, and the items of one list, alike",
            )
        } else {
            self.unexpected(
                "the end of the line",
                "if the whole value is text, put it in quotes",
            )
        }
    }

    fn block_list(&mut self) -> Reading<Value<'a>> {
        self.take()?;
        let list = self.dashed_items()?;
        if self.take_if(Kind::BlockEnd)? {
            Ok(list)
        } else {
            Err(self.out_of_block("`-` and a list item"))
        }
    }

    fn dashed_items(&mut self) -> Reading<Value<'a>> {
        let mut items = room_for_one();
        while self.take_if(Kind::Dash)? {
            items.push(match self.next.kind {
                Kind::Dash => self.empty()?,
                _ => self.node_or_empty(false)?,
            });
        }
        Ok(Value::List(items))
    }

    fn block_map(&mut self) -> Reading<Value<'a>> {
        self.take()?;
        let mut entries = room_for_one();
        while !self.take_if(Kind::BlockEnd)? {
            if !self.at_key() {
                return Err(self.out_of_block("a key of the map above"));
            }
            entries.push(self.entry(true)?);
        }
        Ok(Value::Map(entries))
    }

    fn flow_list(&mut self) -> Reading<Value<'a>> {
        let items = self.bracketed(Kind::CloseList, "`,` or `]`", |parser| {
            if parser.at_key() {
                parser.collection(Self::lone_entry)
            } else {
                parser.node()
            }
        });
        items.map(Value::List)
    }

    /// The map of one entry in `[key: value]`. libyaml requires its key.
    fn lone_entry(&mut self) -> Reading<Value<'a>> {
        let entry = self.entry(false)?;
        if entry.key.span.range().is_empty() {
            let message = "expected a key after `?`";
            return Err(Refusal::syntax(
                entry.key.span,
                message,
                mistakes::USE_QUOTES,
            ));
        }
        Ok(Value::Map(thin_vec![entry]))
    }

    fn flow_map(&mut self) -> Reading<Value<'a>> {
        let entries = self.bracketed(Kind::CloseMap, "`,` or `}`", |parser| {
            if parser.at_key() {
                return parser.entry(false);
            }
            let (key, value) = (parser.node()?, parser.empty()?);
            Ok(Entry { key, value })
        });
        entries.map(Value::Map)
    }

    fn bracketed<T>(
        &mut self,
        close: Kind,
        expected: &str,
        read: fn(&mut Self) -> Reading<T>,
    ) -> Reading<ThinVec<T>> {
        self.take()?;
        let mut parts = room_for_one();
        while self.next.kind != close {
            parts.push(read(self)?);
            if !self.take_if(Kind::Comma)? && self.next.kind != close {
                let help = "put commas between the parts, and close the bracket";
                return Err(self.unexpected(expected, help));
            }
        }
        self.take()?;
        Ok(parts)
    }

    fn at_key(&self) -> bool {
        matches!(self.next.kind, Kind::Question | Kind::ImplicitKey)
    }

    fn entry(&mut self, in_block_map: bool) -> Reading<Entry<'a>> {
        let start = self.offset();
        let is_implicit = self.take()?.kind == Kind::ImplicitKey;
        let key = self.node_or_empty(in_block_map)?;
        if is_implicit && self.text[start..self.offset()].contains(is_break) {
            let message = mistakes::key_over_lines();
            return Err(Refusal::new(&rules::SYNTAX, self.next.span, message));
        }
        let value = if self.take_if(Kind::Colon)? {
            self.node_or_empty(in_block_map)?
        } else {
            self.empty()?
        };
        Ok(Entry { key, value })
    }

    fn node_or_empty(&mut self, in_block_map: bool) -> Reading<Node<'a>> {
        match self.next.kind {
            Kind::Question | Kind::ImplicitKey | Kind::Colon | Kind::BlockEnd => self.empty(),
            Kind::Comma | Kind::CloseList | Kind::CloseMap => self.empty(),
            _ => self.node_at(in_block_map),
        }
    }
}

/// The default capacity of four, once shrunk, leaves gaps that the allocator does not reuse.
fn room_for_one<T>() -> ThinVec<T> {
    ThinVec::with_capacity(1)
}
