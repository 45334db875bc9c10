//! Compiled Android XML: the binary form in an APK, and the protocol buffer of an app bundle.
//!
//! Both are read into one tree of typed values. What its ids and numbers mean is up to a format.

pub mod chunk;
mod layout;
pub mod pool;
pub mod protobuf;
mod read;
pub mod rules;
mod tree;
pub mod wire;
mod write;

pub use layout::{Choice, Layout, Variation};
pub use read::{is_compiled, read};
pub use tree::{Attribute, Element, Node, Resources, Text, Value, kind};
pub use write::{write, write_chunk, write_pool};

use super::limits::{MAX_BYTES, MAX_DEPTH, MAX_NODES};
use super::rules::{TOO_DEEP, TOO_LARGE, TOO_MANY_NODES};
use crate::diagnostic::{Findings, Message, Rule, Span};

/// An error in the binary structure of a compiled file.
#[derive(Clone, Debug)]
pub struct Damage {
    pub rule: &'static Rule,
    pub offset: usize,
    pub message: String,
}

impl Damage {
    #[cold]
    pub fn new(rule: &'static Rule, offset: usize, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            rule,
            offset,
            message,
        }
    }

    pub fn report(self, findings: &mut Findings) {
        Self::report_lazily(self.rule, self.offset, || self.message, findings);
    }

    /// Builds the message only if the finding is kept.
    pub fn report_lazily(
        rule: &'static Rule,
        offset: usize,
        message: impl FnOnce() -> String,
        findings: &mut Findings,
    ) {
        findings.report(rule, Span::default(), || {
            Message::new(message()).at_byte(offset as u64)
        });
    }
}

/// Applies the limits on text manifests to the content of a compiled file.
#[derive(Default)]
struct Budget {
    nodes: usize,
    text_bytes: usize,
}

impl Budget {
    fn node(&mut self, offset: usize, depth: usize) -> Result<(), Damage> {
        self.nodes += 1;
        if depth > MAX_DEPTH {
            let message = format!("elements stand more than {MAX_DEPTH} deep");
            return Err(Damage::new(&TOO_DEEP, offset, message));
        }
        if self.nodes > MAX_NODES {
            let message = format!("the file has more than {MAX_NODES} nodes");
            return Err(Damage::new(&TOO_MANY_NODES, offset, message));
        }
        Ok(())
    }

    /// A string counts each time that it is used.
    fn text(&mut self, offset: usize, bytes: usize) -> Result<(), Damage> {
        self.text_bytes += bytes;
        if self.text_bytes > MAX_BYTES {
            let message = format!(
                "the file stands for more than {} MiB of text",
                MAX_BYTES >> 20
            );
            return Err(Damage::new(&TOO_LARGE, offset, message));
        }
        Ok(())
    }
}
