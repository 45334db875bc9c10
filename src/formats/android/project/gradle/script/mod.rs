//! Parses the syntax that Groovy, Kotlin and Java share, as far as build scripts use it.

mod declaration;
mod expression;
mod lexer;
mod statement;

use std::sync::Arc;

use crate::diagnostic::Span;
use crate::surroundings::{Repository, TextFile};
use lexer::{Kind, Token};

const MAX_DEPTH: usize = 100;
/// The longest name or value that is evaluated. It bounds the work of each step.
pub const MAX_TEXT: usize = 1000;

/// The index of a node in its script. With no pointers, a deep tree is dropped without recursion.
pub type Id = usize;

pub struct Script {
    pub file: Arc<TextFile>,
    pub nodes: Vec<(Node, Span)>,
    pub body: Vec<Id>,
    pub is_kotlin: bool,
}

pub enum Node {
    /// Syntax that is not understood. Its parts may or may not run.
    Opaque(Vec<Id>),
    /// A string or a number.
    Literal(Arc<str>),
    Template(Vec<Id>),
    Name(String),
    Member {
        of: Id,
        name: String,
        is_safe: bool,
    },
    Index(Id, Id),
    /// A trailing block is the last argument.
    Call {
        callee: Id,
        type_name: Option<String>,
        arguments: Vec<Argument>,
    },
    /// A list or a map.
    Collection(Vec<Argument>),
    Lambda {
        parameters: Vec<Parameter>,
        body: Vec<Id>,
    },
    Not(Id),
    Binary(&'static str, Id, Id),
    /// `is` and `instanceof`, with the type.
    Is(String),
    If {
        condition: Id,
        then: Vec<Id>,
        otherwise: Vec<Id>,
    },
    Try {
        body: Vec<Id>,
        handlers: Vec<Id>,
    },
    Return(Option<Id>),
    Assign(Id, Id),
    Variable(String, Option<Id>),
    /// `val name by delegate`
    Delegated(String, Id),
    /// The name, and a lambda.
    Function(String, Id),
    Class(String, Vec<Id>),
}

pub struct Argument {
    pub name: Option<String>,
    pub value: Id,
}

pub struct Parameter {
    pub name: String,
    pub default: Option<Id>,
}

impl Script {
    /// `None` for a file that is missing, is no text, or has brackets that do not match.
    pub fn at(repository: &Repository, path: &str) -> Option<Arc<Self>> {
        let parse = || Self::parse(repository.text(path)?).map(Arc::new);
        Option::clone(&repository.once(path, parse))
    }

    fn parse(file: Arc<TextFile>) -> Option<Self> {
        let is_kotlin = file.path.ends_with(".kt") || file.path.ends_with(".kts");
        let tokens = lexer::tokens(&file.text, is_kotlin)?;
        let mut parser = Parser {
            text: &file.text,
            end: tokens.len(),
            // Node 0 replaces whatever is nested too deeply.
            nodes: vec![(Node::Opaque(Vec::new()), Span::default())],
            tokens,
            at: 0,
            depth: 0,
            is_too_deep: false,
            is_kotlin,
        };
        let body = parser.statements();
        let Parser {
            nodes, is_too_deep, ..
        } = parser;
        (!is_too_deep).then_some(Self {
            file,
            nodes,
            body,
            is_kotlin,
        })
    }

    pub fn node(&self, id: Id) -> &Node {
        &self.nodes[id].0
    }
}

/// The parser never fails: unknown syntax becomes `Node::Opaque`.
struct Parser<'t> {
    text: &'t str,
    tokens: Vec<Token>,
    nodes: Vec<(Node, Span)>,
    at: usize,
    /// The closing bracket of the group that is being read.
    end: usize,
    depth: usize,
    is_too_deep: bool,
    is_kotlin: bool,
}

impl<'t> Parser<'t> {
    fn token(&self, ahead: usize) -> Option<Token> {
        self.tokens[..self.end].get(self.at + ahead).copied()
    }

    /// The text of a word or a sign. It is empty for any other token.
    fn peek(&self, ahead: usize) -> &'t str {
        match self.token(ahead) {
            Some(Token {
                kind: Kind::Word | Kind::Sign,
                span,
                ..
            }) => &self.text[span.range()],
            _ => "",
        }
    }

    fn is_word(&self, ahead: usize) -> bool {
        self.token(ahead).is_some_and(|it| it.kind == Kind::Word)
    }

    fn is_on_line(&self, ahead: usize) -> bool {
        self.token(ahead).is_some_and(|it| !it.starts_line) && self.peek(ahead) != ";"
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek(0) == text;
        self.at += usize::from(is_next);
        is_next
    }

    /// Skips one token, or a whole bracketed group.
    fn skip(&mut self) {
        if let Some(token) = self.token(0) {
            self.at = token.last + 1;
        }
    }

    fn word(&mut self) -> String {
        let word = self.peek(0).to_owned();
        self.skip();
        word
    }

    /// Adds a node that reaches from the token `first` to the last one read.
    fn add(&mut self, first: usize, node: Node) -> Id {
        let span_of = |index: usize| self.tokens.get(index).map(|it| it.span).unwrap_or_default();
        let start = span_of(first).start;
        let end = span_of(self.at.saturating_sub(1)).end.max(start);
        self.nodes.push((node, Span { start, end }));
        self.nodes.len() - 1
    }

    /// Reads the inside of the group that opens at the next token.
    fn group<T: Default>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let Some(Token { last, .. }) = self.token(0).filter(|it| it.last > self.at) else {
            return T::default();
        };
        let outer_end = std::mem::replace(&mut self.end, last);
        self.at += 1;
        let inside = self.nested(read);
        (self.at, self.end) = (last + 1, outer_end);
        inside
    }

    fn nested<T: Default>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        if self.depth == MAX_DEPTH {
            (self.is_too_deep, self.at) = (true, self.end);
            return T::default();
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }
}
