//! libyaml's grammar: tokens to documents, with each alias still empty.

mod nodes;

use std::borrow::Cow;
use std::collections::HashMap;
use std::mem;

use super::budget::Budget;
use super::scanner::Kind;
use super::text::{starts_line, word_at};
use super::tokens::{Token, Tokens};
use super::{Document, Reading, Refusal, Version, mistakes, rules};
use crate::diagnostic::{Findings, Message, Span, quoted};

struct Parser<'a, 'p> {
    text: &'a str,
    tokens: Tokens<'a>,
    next: Token<'a>,
    /// The end of the last written token that was taken.
    end: usize,
    /// The prefix of each tag handle that the current document declares.
    handles: HashMap<Cow<'a, str>, Cow<'a, str>>,
    /// How many collections are open.
    depth: usize,
    budget: &'p mut Budget,
    findings: &'p mut Findings,
}

pub fn documents<'a>(
    text: &'a str,
    budget: &mut Budget,
    findings: &mut Findings,
) -> Reading<Vec<Document<'a>>> {
    let mut tokens = Tokens::new(text);
    let mut parser = Parser {
        text,
        next: tokens.next(findings)?,
        tokens,
        end: 0,
        handles: HashMap::new(),
        depth: 0,
        budget,
        findings,
    };
    let mut documents = Vec::new();
    while parser.next.kind != Kind::End {
        documents.push(parser.document()?);
        parser.end_document()?;
    }
    Ok(documents)
}

impl<'a> Parser<'a, '_> {
    fn take(&mut self) -> Reading<Token<'a>> {
        let token = mem::replace(&mut self.next, self.tokens.next(self.findings)?);
        if !token.span.range().is_empty() {
            self.end = token.span.range().end;
        }
        Ok(token)
    }

    fn take_if(&mut self, kind: Kind) -> Reading<bool> {
        let matches = self.next.kind == kind;
        if matches {
            self.take()?;
        }
        Ok(matches)
    }

    fn offset(&self) -> usize {
        self.next.span.range().start
    }

    fn unexpected(&self, expected: &str, help: &str) -> Refusal {
        mistakes::unexpected(self.text, self.offset(), expected, help)
    }

    fn at_directive(&self) -> bool {
        matches!(
            self.next.kind,
            Kind::Version(..) | Kind::Handle(..) | Kind::UnknownDirective
        )
    }

    fn at_document_edge(&self) -> bool {
        let edges = [Kind::DocumentStart, Kind::DocumentEnd, Kind::End];
        edges.contains(&self.next.kind) || self.at_directive()
    }

    fn document(&mut self) -> Reading<Document<'a>> {
        let (directive, has_unknown) = self.directives()?;
        let start = match self.next.kind {
            Kind::DocumentStart => self.take()?.span,
            _ => {
                let start = word_at(self.text, self.offset());
                // An unknown directive is most likely a comment with the wrong sign.
                if (self.end > 0 || self.at_document_edge()) && !has_unknown {
                    let message = || mistakes::lost_marker(&self.text[start.range()]);
                    self.findings.report(&rules::DOCUMENT_START, start, message);
                }
                start
            }
        };
        let root = if self.at_document_edge() {
            self.empty()?
        } else {
            self.node()?
        };
        Ok(Document {
            directive,
            start,
            root,
        })
    }

    fn end_document(&mut self) -> Reading<()> {
        // A document in braces is whole, so what starts a line after it is the next one.
        let is_whole = self.text[..self.end].ends_with('}');
        if !(self.at_document_edge() || (is_whole && starts_line(self.text, self.offset()))) {
            let help = "indent all top-level keys alike, and separate documents with `---`";
            return Err(self.unexpected("the end of the document", help));
        }
        while self.take_if(Kind::DocumentEnd)? {}
        Ok(())
    }

    /// Returns the version, and whether there was an unknown directive.
    fn directives(&mut self) -> Reading<(Option<(Version, Span)>, bool)> {
        self.handles = HashMap::new();
        let (mut version, mut has_unknown) = (None, false);
        while self.at_directive() {
            let Token { kind, span } = self.take()?;
            self.budget.add_written_node(span)?;
            let source = &self.text[span.range()];
            let repeated = match kind {
                Kind::Version(1, 1) => version.replace((Version::V1_1, span)).is_some(),
                Kind::Version(1, 2) => version.replace((Version::V1_2, span)).is_some(),
                Kind::Handle(handle, prefix)
                    if handle.starts_with('!')
                        && source.split_whitespace().count() == 3
                        && !source.contains('#') =>
                {
                    self.budget.add_expansion(source.len(), span)?;
                    self.handles.insert(handle, prefix).is_some()
                }
                _ => {
                    let message = || mistakes::directive(self.text, span);
                    self.findings.report(&rules::DIRECTIVE, span, message);
                    has_unknown = true;
                    false
                }
            };
            if repeated {
                self.findings.report(&rules::DIRECTIVE, span, || {
                    Message::new(format!("{} repeats an earlier directive", quoted(source)))
                        .help("remove one of the two")
                });
            }
        }
        Ok((version, has_unknown))
    }
}
