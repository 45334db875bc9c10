//! Parses XML text into a tree.
//!
//! quick-xml finds where each piece of markup ends, unless it is a plain tag. It checks little of
//! what is inside, so these modules do. A malformed piece is reported and left out, and reading
//! goes on while the structure is still clear.

mod attribute_lists;
mod attributes;
mod builder;
mod content;
mod cursor;
mod doctype;
mod dtd_grammar;
mod edits;
mod entities;
mod fixes;
mod misc;
mod names;
mod namespaces;
mod text;
mod wording;

use std::collections::BTreeSet;

pub use self::edits::EditFinder;

use self::builder::Builder;
use self::doctype::Dtd;
use super::scope::Scope;
use super::{Document, Text};
use crate::diagnostic::{Change, Findings, Message, Rule, Span};
use crate::syntax::Str;
use crate::syntax::limits::{MAX_EXPANSION, MAX_FIXABLE_BYTES, MAX_NODES};
use crate::syntax::rules::{TOO_MANY_NODES, TOO_MUCH_EXPANSION};

/// Reads a document and reports what is not well-formed. `None` comes only after a finding.
///
/// A tree may come after a finding too. It then lacks the malformed pieces, and `findings` drops
/// any further findings at their places.
pub fn read<'a>(text: &'a str, findings: &mut Findings) -> Option<Document<'a>> {
    let mut reader = Reader {
        source: text,
        findings,
        builder: Builder::new(),
        scope: Scope::default(),
        dtd: Dtd::default(),
        has_declaration: false,
        entity_depth: 0,
        outermost_reference: Span::default(),
        nodes: 0,
        expansion: 0,
        errors: 0,
        is_last_kept: false,
        damaged: Vec::new(),
        is_sound: true,
        missing_prefixes: BTreeSet::new(),
    };
    reader.content(text).ok()?;
    let document = reader.finish().filter(|_| reader.is_sound)?;
    reader.findings.muted = merged(reader.damaged);
    Some(document)
}

/// Sorts the spans, and merges those that overlap.
fn merged(mut spans: Vec<Span>) -> Vec<Span> {
    spans.sort_unstable_by_key(|it| it.start);
    spans.dedup_by(|later, earlier| {
        let overlaps = later.start < earlier.end;
        if overlaps {
            earlier.end = earlier.end.max(later.end);
        }
        overlaps
    });
    spans
}

/// Reading cannot go on. The cause is reported already.
struct Stop;

type Step<T = ()> = Result<T, Stop>;

/// The methods take slices of the source or of an entity's text alike, and tell them apart by
/// their addresses.
struct Reader<'a, 'f> {
    source: &'a str,
    findings: &'f mut Findings,
    builder: Builder<'a>,
    scope: Scope<'a>,
    dtd: Dtd<'a>,
    has_declaration: bool,
    entity_depth: usize,
    /// The reference in the source that is being expanded. Everything that it expands to gets this
    /// span.
    outermost_reference: Span,
    nodes: usize,
    expansion: usize,
    /// How many errors were reported. A piece is damaged if this grew while it was read.
    errors: usize,
    /// Whether the error that was reported last is among the findings that are kept.
    is_last_kept: bool,
    /// The places where the tree lacks something that the author meant.
    damaged: Vec<Span>,
    /// False when the tree as a whole would mislead, though the rest can still be read.
    is_sound: bool,
    /// Prefixes whose lack of a declaration is reported already.
    missing_prefixes: BTreeSet<String>,
}

impl<'a> Reader<'a, '_> {
    /// Where `piece` starts in the source, unless it is part of an entity's text.
    #[inline]
    fn offset(&self, piece: &str) -> Option<usize> {
        let offset = (piece.as_ptr().addr()).wrapping_sub(self.source.as_ptr().addr());
        (self.entity_depth == 0 && offset <= self.source.len()).then_some(offset)
    }

    #[inline]
    fn span(&self, piece: &str) -> Span {
        match self.offset(piece) {
            Some(start) => Span::new(start, start + piece.len()),
            None => self.outermost_reference,
        }
    }

    /// `piece` with the tree's lifetime: borrowed if it is in the source, and otherwise copied.
    #[inline]
    fn keep(&self, piece: &str) -> Str<'a> {
        let start = self.offset(piece);
        match start.and_then(|start| self.source.get(start..start + piece.len())) {
            Some(piece) => Str::borrowed(piece),
            None => Str::owned(piece.to_owned()),
        }
    }

    #[inline]
    fn keep_text(&self, piece: &str) -> Text<'a> {
        Text {
            text: self.keep(piece),
            span: self.span(piece),
        }
    }

    #[cold]
    fn report_at<F: Into<Message>>(
        &mut self,
        rule: &'static Rule,
        span: Span,
        message: impl FnOnce() -> F,
    ) -> Stop {
        self.errors += 1;
        let kept = self.findings.kept.len();
        self.findings.report(rule, span, message);
        self.is_last_kept = self.findings.kept.len() > kept;
        Stop
    }

    /// Gives the error that was reported last a fix, which `find` makes from the source and `span`.
    /// The text of an entity is never edited.
    #[cold]
    fn propose<I: IntoIterator<Item = Change>>(
        &mut self,
        span: Span,
        find: impl FnOnce(&str, Span) -> I,
    ) {
        if self.is_last_kept
            && self.entity_depth == 0
            && self.source.len() <= MAX_FIXABLE_BYTES
            && let Some(last) = self.findings.kept.last_mut()
        {
            last.message.set_fix(find(self.source, span));
        }
    }

    /// Like `propose`, for a fix that replaces `piece`.
    fn propose_text(&mut self, piece: &str, text: &str) {
        self.propose(self.span(piece), |_, span| [Change::edit(span, text)]);
    }

    /// Reports an error at `piece`. The caller returns the `Stop` if it cannot go on.
    #[cold]
    fn report<F: Into<Message>>(
        &mut self,
        rule: &'static Rule,
        piece: &str,
        message: impl FnOnce() -> F,
    ) -> Stop {
        self.report_at(rule, self.span(piece), message)
    }

    #[inline]
    fn count_nodes(&mut self, count: usize, span: Span) -> Step {
        self.nodes += count;
        if self.nodes <= MAX_NODES {
            return Ok(());
        }
        Err(self.report_at(&TOO_MANY_NODES, span, || {
            format!(
                "the document has more than {MAX_NODES} elements, attributes, texts and comments"
            )
        }))
    }

    /// Counts `bytes` of expansion at `span` against the limit. `means` names their cause in the
    /// message.
    #[inline]
    fn count_expansion(&mut self, bytes: usize, span: Span, means: &str) -> Step {
        self.expansion += bytes;
        if self.expansion <= MAX_EXPANSION {
            return Ok(());
        }
        Err(self.report_at(&TOO_MUCH_EXPANSION, span, || {
            let limit = MAX_EXPANSION >> 20;
            format!("{means} add more than {limit} MiB to the document")
        }))
    }
}
