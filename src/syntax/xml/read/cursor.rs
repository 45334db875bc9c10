//! Takes tokens off the front of a text.

use crate::syntax::xml::chars::{is_name_start, is_space, name_length, run_length};
use crate::syntax::xml::same;

#[derive(Clone, Copy)]
pub struct Cursor<'t> {
    pub rest: &'t str,
}

/// The text breaks the grammar where `at` starts.
pub struct Expected<'t> {
    pub at: &'t str,
    pub what: &'static str,
}

pub type Parse<'t, T = ()> = Result<T, Expected<'t>>;

impl<'t> Cursor<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { rest: text }
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.rest.bytes().next()
    }

    #[inline]
    pub fn take(&mut self, length: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// Takes `token` if it comes next.
    #[inline]
    pub fn eat(&mut self, token: &str) -> bool {
        let is_next = self
            .rest
            .get(..token.len())
            .is_some_and(|it| same(it, token));
        if is_next {
            self.take(token.len());
        }
        is_next
    }

    /// Takes all up to the next `byte`, or to the end.
    #[inline]
    pub fn until(&mut self, byte: u8) -> &'t str {
        self.take(memchr::memchr(byte, self.rest.as_bytes()).unwrap_or(self.rest.len()))
    }

    /// Takes white space, and says whether there was any.
    #[inline(always)]
    pub fn space(&mut self) -> bool {
        let is_spaced = self.peek().is_some_and(is_space);
        if is_spaced {
            self.take(run_length(self.rest.as_bytes(), is_space));
        }
        is_spaced
    }

    /// Takes the characters of a name, of which there may be none.
    #[inline]
    pub fn word(&mut self) -> &'t str {
        self.take(name_length(self.rest))
    }

    /// All that was taken since the cursor was `earlier`.
    #[inline]
    pub fn since(&self, earlier: Self) -> &'t str {
        &earlier.rest[..earlier.rest.len() - self.rest.len()]
    }

    pub fn expected<T>(&self, what: &'static str) -> Parse<'t, T> {
        Err(Expected {
            at: self.rest,
            what,
        })
    }

    /// Takes the token that `what` shows between backticks.
    pub fn expect(&mut self, what: &'static str) -> Parse<'t> {
        if self.eat(what.trim_matches('`')) {
            Ok(())
        } else {
            self.expected(what)
        }
    }

    pub fn expect_space(&mut self) -> Parse<'t> {
        if self.space() {
            Ok(())
        } else {
            self.expected("a space")
        }
    }

    /// Takes a name that passes `test`.
    pub fn name(&mut self, what: &'static str, test: fn(&str) -> bool) -> Parse<'t, &'t str> {
        let start = *self;
        let name = self.word();
        if name.starts_with(is_name_start) && test(name) {
            Ok(name)
        } else {
            start.expected(what)
        }
    }

    /// Takes a quoted literal, and returns it without its quotes.
    #[inline]
    pub fn quoted(&mut self) -> Parse<'t, &'t str> {
        let Some(quote @ (b'"' | b'\'')) = self.peek() else {
            return self.expected("a value in quotes");
        };
        let Some(length) = memchr::memchr(quote, &self.rest.as_bytes()[1..]) else {
            return self.expected("a value with a closing quote");
        };
        Ok(&self.take(length + 2)[1..=length])
    }
}
