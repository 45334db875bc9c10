//! Text to tokens, with the brackets matched.

use super::MAX_TEXT;
use crate::diagnostic::Span;

const LONG_SIGNS: [&str; 21] = [
    "===", "!==", "==~", "?.", "?:", "==", "!=", "&&", "||", "->", "::", "+=", "-=", "*=", "/=",
    "<=", ">=", "=~", "++", "--", "..",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Word,
    Number,
    Sign,
    /// Opens or closes a string, which is a group of text, names and groups.
    Quote,
    Text,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub starts_line: bool,
    /// The index of the token that closes this one, or else its own.
    pub last: usize,
}

struct Lexer<'t> {
    text: &'t str,
    at: usize,
    tokens: Vec<Token>,
    /// The tokens that are open, each with what closes it.
    open: Vec<(usize, &'static str)>,
    starts_line: bool,
    is_kotlin: bool,
}

/// `None` if a bracket, a string or a comment is not closed.
pub fn tokens(text: &str, is_kotlin: bool) -> Option<Vec<Token>> {
    let (tokens, open) = (Vec::with_capacity(text.len() / 6), Vec::new());
    let mut lexer = Lexer {
        text,
        at: 0,
        tokens,
        open,
        starts_line: true,
        is_kotlin,
    };
    while lexer.at < text.len() {
        match lexer.open.last() {
            Some(&(index, quote)) if lexer.tokens[index].kind == Kind::Quote => {
                lexer.string(quote)?
            }
            _ => lexer.code()?,
        }
    }
    let is_too_long = |it: &Token| it.kind == Kind::Word && it.span.range().len() > MAX_TEXT;
    (lexer.open.is_empty() && !lexer.tokens.iter().any(is_too_long)).then_some(lexer.tokens)
}

fn length_of_word(text: &str) -> usize {
    text.find(|it: char| !it.is_alphanumeric() && it != '_')
        .unwrap_or(text.len())
}

impl Lexer<'_> {
    fn push(&mut self, kind: Kind, length: usize) {
        self.tokens.push(Token {
            kind,
            span: Span::new(self.at, self.at + length),
            starts_line: std::mem::take(&mut self.starts_line),
            last: self.tokens.len(),
        });
        self.at += length;
    }

    fn open(&mut self, kind: Kind, closer: &'static str) {
        self.open.push((self.tokens.len(), closer));
        self.push(kind, closer.len());
    }

    fn close(&mut self, kind: Kind, closer: &str) -> Option<()> {
        let (opener, _) = self.open.pop().filter(|it| it.1 == closer)?;
        self.tokens[opener].last = self.tokens.len();
        self.push(kind, closer.len());
        Some(())
    }

    fn code(&mut self) -> Option<()> {
        let rest = &self.text[self.at..];
        let first = rest.chars().next()?;
        match first {
            '\n' | '\r' => (self.at, self.starts_line) = (self.at + 1, true),
            _ if first.is_whitespace() || first == '\u{feff}' => self.at += first.len_utf8(),
            '\\' => self.at += rest.len() - rest[1..].trim_ascii_start().len(),
            '/' | '#' if rest.starts_with("//") || rest.starts_with("#!") => {
                self.at += rest.find(['\n', '\r']).unwrap_or(rest.len());
            }
            '/' if rest.starts_with("/*") => self.comment()?,
            '/' if self.expects_pattern() => self.open(Kind::Quote, "/"),
            '"' | '\'' => {
                let mut quotes = ["\"\"\"", "'''", "\"", "'"].into_iter();
                self.open(Kind::Quote, quotes.find(|it| rest.starts_with(it))?);
            }
            '`' => self.push(Kind::Word, rest[1..].find('`')? + 2),
            '(' => self.open(Kind::Sign, ")"),
            '[' => self.open(Kind::Sign, "]"),
            '{' => self.open(Kind::Sign, "}"),
            ')' | ']' | '}' => self.close(Kind::Sign, &rest[..1])?,
            '0'..='9' => {
                let mut length = length_of_word(rest);
                if let [b'.', b'0'..=b'9', ..] = rest.as_bytes()[length..] {
                    length += 1 + length_of_word(&rest[length + 1..]);
                }
                self.push(Kind::Number, length);
            }
            _ if first.is_alphanumeric() || first == '_' => {
                self.push(Kind::Word, length_of_word(rest))
            }
            _ => {
                let long = LONG_SIGNS.iter().find(|&it| rest.starts_with(it));
                self.push(Kind::Sign, long.map_or(first.len_utf8(), |it| it.len()));
            }
        }
        Some(())
    }

    /// Groovy reads `/…/` as a string wherever it cannot be a division.
    fn expects_pattern(&self) -> bool {
        let is_operator =
            |it: &Token| it.kind == Kind::Sign && !")]}".contains(&self.text[it.span.range()]);
        !self.is_kotlin && self.tokens.last().is_some_and(is_operator)
    }

    /// Only Kotlin's comments nest.
    fn comment(&mut self) -> Option<()> {
        let mut depth = 0;
        loop {
            match self.text.as_bytes().get(self.at..self.at + 2)? {
                b"/*" if depth == 0 || self.is_kotlin => {
                    (depth, self.at) = (depth + 1, self.at + 2)
                }
                b"*/" => (depth, self.at) = (depth - 1, self.at + 2),
                _ => self.at += 1,
            }
            if depth == 0 {
                return Some(());
            }
        }
    }

    /// Reads on to the end of the string, or to the next value inside it.
    fn string(&mut self, quote: &'static str) -> Option<()> {
        let rest = &self.text.as_bytes()[self.at..];
        let has_escapes = !(self.is_kotlin && quote.len() == 3);
        let mut length = 0;
        loop {
            match &rest[length..] {
                [] => return None,
                [b'\n', ..] if quote == "\"" || quote == "'" => return None,
                [b'\\', _, ..] if has_escapes => length += 2,
                [b'$', b'{' | b'_' | b'a'..=b'z' | b'A'..=b'Z', ..] if quote.starts_with('"') => {
                    break;
                }
                // A raw string may end in a quote of its own.
                [b'"', b'"', b'"', b'"', ..] if !has_escapes => length += 1,
                other if other.starts_with(quote.as_bytes()) => break,
                _ => length += 1,
            }
        }
        if length > 0 {
            self.push(Kind::Text, length);
        }
        if rest[length] != b'$' {
            return self.close(Kind::Quote, quote);
        }
        self.at += 1;
        if rest[length + 1] == b'{' {
            self.open(Kind::Sign, "}");
            return Some(());
        }
        self.push(Kind::Word, length_of_word(&self.text[self.at..]));
        while let (false, [b'.', b'a'..=b'z' | b'A'..=b'Z', ..]) =
            (self.is_kotlin, &self.text.as_bytes()[self.at..])
        {
            self.push(Kind::Sign, 1);
            self.push(Kind::Word, length_of_word(&self.text[self.at..]));
        }
        Some(())
    }
}
