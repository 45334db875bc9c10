//! How much of each limit a file has used.

use super::{Reading, Refusal};
use crate::diagnostic::{Message, Span};
use crate::syntax::limits::{MAX_DEPTH, MAX_EXPANSION, MAX_NODES, MAX_WRITTEN};
use crate::syntax::rules::{TOO_DEEP, TOO_MANY_NODES, TOO_MUCH_EXPANSION};

#[derive(Default)]
pub struct Budget {
    nodes: usize,
    written: usize,
    expansion: usize,
}

impl Budget {
    pub fn add_nodes(&mut self, count: usize, span: Span) -> Reading<()> {
        self.nodes += count;
        if self.nodes > MAX_NODES {
            let message = format!("the file has more than {MAX_NODES} keys and values");
            return Err(Refusal::new(&TOO_MANY_NODES, span, message));
        }
        Ok(())
    }

    pub fn add_written_node(&mut self, span: Span) -> Reading<()> {
        self.add_written(span)?;
        self.add_nodes(1, span)
    }

    /// A node, an anchor or a tag.
    pub fn add_written(&mut self, span: Span) -> Reading<()> {
        self.written += 1;
        if self.written > MAX_WRITTEN {
            let message = format!(
                "the file spells out more than {MAX_WRITTEN} keys, values, anchors and tags"
            );
            return Err(Refusal::new(&TOO_MANY_NODES, span, message));
        }
        Ok(())
    }

    pub fn add_expansion(&mut self, bytes: usize, span: Span) -> Reading<()> {
        self.expansion += bytes;
        if self.expansion > MAX_EXPANSION {
            let message = format!("aliases and tag handles add more than {MAX_EXPANSION} bytes");
            let message = Message::new(message).help("repeat less, or write the values out");
            return Err(Refusal::new(&TOO_MUCH_EXPANSION, span, message));
        }
        Ok(())
    }
}

pub fn check_depth(depth: usize, span: Span) -> Reading<()> {
    if depth > MAX_DEPTH {
        let message = format!("lists and maps are nested more than {MAX_DEPTH} deep");
        return Err(Refusal::new(&TOO_DEEP, span, message));
    }
    Ok(())
}
