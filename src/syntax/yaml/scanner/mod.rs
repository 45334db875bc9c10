//! Tokens from granit-parser, which no other module names.
//!
//! That crate follows YAML 1.2. Where libyaml is more lenient, [`Lenient`] makes it take the text
//! all the same. Where libyaml is stricter, `tokens` and `parse` have checks of their own.

mod lenient;

use std::borrow::Cow;

use granit_parser::{ErrorKind, Marker, ScalarStyle, ScanError, TokenType};

use self::lenient::Lenient;
use super::text::{BLANKS, line_end, line_start, skip_while, word_at};
use super::{Reading, Refusal, escapes, mistakes, rules};
use crate::diagnostic::{Message, Span, quoted};

#[derive(Debug, PartialEq)]
pub enum Kind<'a> {
    /// `%YAML`, with the major and minor version.
    Version(u32, u32),
    /// `%TAG`, with the handle and its prefix.
    Handle(Cow<'a, str>, Cow<'a, str>),
    UnknownDirective,
    DocumentStart,
    DocumentEnd,
    /// The start of a block list, with its column.
    BlockList(usize),
    /// The start of a block map, with its column.
    BlockMap(usize),
    BlockEnd,
    OpenList,
    CloseList,
    OpenMap,
    CloseMap,
    Comma,
    Dash,
    Question,
    /// Comes before a key that has no `?`.
    ImplicitKey,
    Colon,
    Alias(Cow<'a, str>),
    Anchor(Cow<'a, str>),
    /// The handle and the suffix. A verbatim tag has an empty handle.
    Tag(Cow<'a, str>, Cow<'a, str>),
    Plain(Cow<'a, str>),
    Quoted(Cow<'a, str>),
    /// A scalar that starts with `|` or `>`.
    Block(Cow<'a, str>),
    End,
}

pub struct Scanner<'a> {
    text: &'a str,
    inner: granit_parser::Scanner<'a, Lenient<'a>>,
    /// The last plain scalar, which an unexpected `:` is blamed on.
    last_plain: Span,
}

impl<'a> Scanner<'a> {
    /// Starts at `offset`, which is the start of a line.
    pub fn new(text: &'a str, offset: usize) -> Self {
        // The limits that apply are those of `Budget`.
        let options = granit_parser::options! {
            emit_comments: false,
            bom_inside_document_as_content: true,
            block_scalar_eof_without_line_feed: true,
            block_scalar_indent_at_least_one: true,
            flow_nesting_limit: usize::MAX,
            block_nesting_limit: usize::MAX,
            max_directive_bytes: usize::MAX,
        };
        let inner = granit_parser::Scanner::with_options(Lenient::new(text, offset), options);
        Self {
            text,
            inner,
            last_plain: Span::default(),
        }
    }

    /// The next token and its end. `start` is where the next written token starts.
    pub fn next(&mut self, start: usize) -> Reading<(Kind<'a>, usize)> {
        loop {
            let (span, token) = match self.inner.next() {
                Some(Ok(token)) => token.into_parts(),
                Some(Err(error)) => return Err(self.refusal(&error, start)),
                None => return Ok((Kind::End, start)),
            };
            let (end, written) = (offset(&span.end), !span.is_empty());
            return Ok(match token {
                TokenType::VersionDirective { major, minor, .. } => {
                    (Kind::Version(major, minor), end)
                }
                TokenType::TagDirective { handle, prefix, .. } => {
                    (Kind::Handle(handle, prefix), end)
                }
                TokenType::ReservedDirective { .. } => (Kind::UnknownDirective, end),
                TokenType::DocumentStart { .. } => (Kind::DocumentStart, end),
                TokenType::DocumentEnd { .. } => (Kind::DocumentEnd, end),
                TokenType::BlockSequenceStart { .. } => (Kind::BlockList(span.start.col()), start),
                TokenType::BlockMappingStart { .. } => (Kind::BlockMap(span.start.col()), start),
                TokenType::BlockEnd { .. } => (Kind::BlockEnd, start),
                TokenType::FlowSequenceStart { .. } => (Kind::OpenList, end),
                TokenType::FlowSequenceEnd { .. } => (Kind::CloseList, end),
                TokenType::FlowMappingStart { .. } if written => (Kind::OpenMap, end),
                TokenType::FlowMappingEnd { .. } if written => (Kind::CloseMap, end),
                TokenType::FlowEntry { .. } => (Kind::Comma, end),
                TokenType::BlockEntry { .. } => (Kind::Dash, start + 1),
                TokenType::Key { .. } if written => (Kind::Question, end),
                TokenType::Key { .. } => (Kind::ImplicitKey, start),
                TokenType::Value { .. } => (Kind::Colon, start + 1),
                TokenType::Alias { name, .. } => (Kind::Alias(name), end),
                TokenType::Anchor { name, .. } => (Kind::Anchor(name), end),
                TokenType::Tag { handle, suffix, .. } => (Kind::Tag(handle, suffix), end),
                TokenType::Scalar { style, value, .. } => {
                    let kind = scalar(style, value);
                    if matches!(kind, Kind::Plain(_)) {
                        self.last_plain = Span::new(start, end);
                    }
                    (kind, end)
                }
                // The ends of the stream, and the braces that `[a: b]` leaves out.
                _ => continue,
            });
        }
    }

    fn refusal(&self, error: &ScanError, start: usize) -> Refusal {
        use ErrorKind as E;
        let (text, at) = (self.text, offset(error.marker()));
        let reached = offset(&self.inner.mark());
        let line = line_start(text, reached);
        let indentation = &text[line..skip_while(text, line, |c| BLANKS.contains(&c))];

        match (error.kind(), indentation.find('\t')) {
            (
                E::TabInPlainScalar
                | E::TabAtBlockScalarStart
                | E::InvalidBlockScalarIndent
                | E::MappingValueNotAllowed,
                Some(tab),
            ) => return mistakes::indenting_tab(line + tab),
            (E::InvalidTrailingSingleQuotedScalar | E::InvalidTrailingDoubleQuotedScalar, _)
                if start < line && text[start..].starts_with(['"', '\'']) =>
            {
                return mistakes::unclosed_quote(text, start);
            }
            (E::UnclosedQuotedScalar | E::DocumentIndicatorInQuotedScalar, _) => {
                return mistakes::unclosed_quote(text, at);
            }
            (E::MappingValueNotAllowed, None) => {
                return mistakes::stray_colon(text, self.last_plain, at);
            }
            (E::InvalidTagUtf8, _) => {
                let message = "the `%` escapes of this tag are not UTF-8";
                return Refusal::syntax(word_at(text, at), message, mistakes::USE_QUOTES);
            }
            (E::SimpleKeyExpected, _) => return mistakes::missing_colon(text, at),
            _ => {}
        }
        if text[line..].starts_with('%') && (line == at || line == start) {
            let span = Span::new(line, line_end(text, line));
            return Refusal::new(&rules::DIRECTIVE, span, mistakes::directive(text, span));
        }
        if text[at..].starts_with('"')
            && let Err(refusal) = escapes::check(text, at)
        {
            return refusal;
        }
        let span = word_at(text, at);
        let message = describe(error.kind(), &quoted(&text[span.range()]));
        Refusal::new(&rules::SYNTAX, span, message)
    }
}

fn offset(marker: &Marker) -> usize {
    marker.byte_offset().unwrap_or_default()
}

fn scalar(style: ScalarStyle, value: Cow<'_, str>) -> Kind<'_> {
    match style {
        ScalarStyle::Plain { .. } => Kind::Plain(value),
        ScalarStyle::Literal { .. } | ScalarStyle::Folded { .. } => Kind::Block(value),
        _ => Kind::Quoted(value),
    }
}

fn describe(error: &ErrorKind, found: &str) -> Message {
    use ErrorKind as E;
    let (message, help) = match error {
        E::InvalidColonPlacement => return mistakes::key_over_lines(),
        E::UnclosedFlowCollection { open } => (
            format!("this `{open}` is never closed"),
            "add the closing bracket",
        ),
        E::MismatchedFlowCollectionEnd { open, close } => (
            format!("this `{open}` is closed by `{close}`"),
            "close `[` with `]`, and `{` with `}`",
        ),
        E::MisplacedFlowCollectionEnd => (
            format!("{found} closes nothing"),
            "remove the bracket, or put the text in quotes",
        ),
        E::BlockSequenceEntryNotAllowed | E::BlockEntryInFlowCollection => (
            "a list item cannot start here".to_owned(),
            "start each `-` on a line of its own, outside `[ ]` and `{ }`",
        ),
        E::InvalidTrailingSingleQuotedScalar | E::InvalidTrailingDoubleQuotedScalar => (
            format!("found {found} after a closing quote"),
            "inside quotes, a quote of the same kind is written `''` or `\\\"`",
        ),
        E::CommentInterceptedScalar => (
            "the value before this comment goes on after it".to_owned(),
            "indent the next line less if it is a key, or else move the comment",
        ),
        E::InvalidBlockScalarIndent => (
            format!("{found} is indented less than the text that `|` or `>` started"),
            "indent all lines of the text alike, and remove the spaces from blank lines",
        ),
        E::InvalidDocumentEnd => (
            format!("found {found} after `...`"),
            "`...` stands on a line of its own",
        ),
        _ => (
            format!("a value cannot start with {found}"),
            mistakes::USE_QUOTES,
        ),
    };
    Message::new(message).help(help)
}
