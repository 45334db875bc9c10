//! An input for granit-parser's scanner that alters the text, so that it accepts what libyaml does.
//!
//! This relies on which method the scanner calls where, so the crate's version is pinned.

use std::ops::Range;

use granit_parser::input::{SkipTabs, WhitespaceResult};
use granit_parser::{BorrowedInput, Input};

use crate::syntax::yaml::text::{
    BLANKS, BYTE_ORDER_MARK, FLOW_INDICATORS, is_break, is_first_on_line, is_name_char, is_white,
    line_end, skip_while, starts_line,
};

pub struct Lenient<'a> {
    text: &'a str,
    offset: usize,
    /// Where `look_ch` was last called, as it is at the start of each token.
    looked_at: usize,
    /// The latest anchor, alias, tag or directive, after its first character.
    word: Range<usize>,
    /// That first character.
    sigil: char,
    /// How many `[` and `{` are open.
    brackets: usize,
    /// Where the scanner was last given a space that the text does not have.
    padded_at: Option<usize>,
    /// Whether that space is yet to be skipped.
    is_padding: bool,
    /// The end of a block scalar's header, until the next `:`, `-` or `?` after that scalar.
    header_end: Option<usize>,
}

impl<'a> Lenient<'a> {
    pub fn new(text: &'a str, offset: usize) -> Self {
        Self {
            text,
            offset,
            looked_at: offset,
            word: offset..offset,
            sigil: ' ',
            brackets: 0,
            padded_at: None,
            is_padding: false,
            header_end: None,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        self.offset = skip_while(self.text, start, test);
        &self.text[start..self.offset]
    }

    fn at_token(&self) -> bool {
        self.offset == self.looked_at && self.offset >= self.word.end
    }

    fn at_directive(&self) -> bool {
        self.offset == self.looked_at && self.peek() == '%' && starts_line(self.text, self.offset)
    }

    /// libyaml lets a `|` or `>` start a line in the column of its key. The scanner would take it
    /// for the next key, so it gets an extra space before it.
    fn pad_block_scalar(&mut self, c: char) {
        if matches!(c, '|' | '>')
            && self.brackets == 0
            && self.header_end.is_none()
            && self.padded_at != Some(self.offset)
            && is_first_on_line(self.text, self.offset)
        {
            (self.padded_at, self.is_padding) = (Some(self.offset), true);
        }
    }

    /// Notes where libyaml ends the word that `first` starts, if it starts one.
    fn start_word(&mut self, first: char) {
        let (text, next) = (self.text, self.offset + 1);
        let end = match first {
            '&' | '*' => skip_while(text, next, is_name_char),
            '!' if text[next..].starts_with('<') => {
                skip_while(text, next, |c| !is_white(c) && c != '>')
            }
            '!' => skip_while(text, next, |c| {
                !is_white(c) && !FLOW_INDICATORS.contains(&c)
            }),
            '%' if self.at_directive() => line_end(text, next),
            _ => return,
        };
        (self.sigil, self.word) = (first, next..end);
    }
}

/// The scanner knows only ASCII line breaks, and takes NUL for the end.
fn shown(c: Option<char>) -> char {
    match c {
        Some(c) if !c.is_ascii() && is_break(c) => '\n',
        _ => c.unwrap_or('\0'),
    }
}

/// Whether the word of a plain scalar ends at the start of `rest`.
fn ends_plain(rest: &str, in_brackets: bool) -> bool {
    let ends_it = |c| is_white(c) || (in_brackets && FLOW_INDICATORS.contains(&c));
    let mut chars = rest.strip_prefix(':').unwrap_or(rest).chars();
    chars.next().is_none_or(ends_it)
}

impl Input for Lenient<'_> {
    fn peek(&self) -> char {
        shown(self.rest().chars().next())
    }

    fn peek_nth(&self, n: usize) -> char {
        let c = shown(self.rest().chars().nth(n));
        match self.peek() {
            // Only CR and LF make one break together.
            '\r' if n == 1 && !self.rest().starts_with("\r\n") => ' ',
            // `[-]` is a list of one string.
            '-' if n == 1 && FLOW_INDICATORS.contains(&c) => '_',
            // In brackets, these need no space after them: `{?a}`, `{"a" :b}`.
            '?' | ':' if n == 1 && self.brackets > 0 => ' ',
            _ => c,
        }
    }

    /// The scanner uses this between tokens, and in anchors, tags and directives.
    fn look_ch(&mut self) -> char {
        let c = self.peek();
        self.looked_at = self.offset;
        let (sigil, word) = (self.sigil, self.word.clone());
        if self.at_token() {
            self.start_word(c);
            self.pad_block_scalar(c);
        }
        match (sigil, c) {
            _ if self.is_padding && self.padded_at == Some(self.offset) => ' ',
            // `tokens` checks the tabs.
            (_, '\t') => ' ',
            (_, BYTE_ORDER_MARK) if starts_line(self.text, self.offset) => ' ',
            // A name ends before these: `*a: b`.
            ('&' | '*', ':' | '?') if self.offset == word.end => ',',
            // A tag may hold a further `!`, and the prefix of `%TAG` may start with a bracket.
            ('!', '!') if word.contains(&self.offset) => '_',
            ('%', '[' | ']' | ',') if word.contains(&self.offset) => '!',
            _ => c,
        }
    }

    fn next_can_be_plain_scalar(&self, in_brackets: bool) -> bool {
        // A directive may follow a plain scalar that a comment has ended.
        !ends_plain(self.rest(), in_brackets) && !self.at_directive()
    }

    /// A directive ends a block scalar that has no text, just as `---` does.
    fn next_is_document_start(&self) -> bool {
        match self.rest().strip_prefix("---") {
            Some(rest) => rest.chars().next().is_none_or(is_white),
            None => self.peek() == '%',
        }
    }

    fn skip_plain_scalar_chunk(&mut self, _: usize, in_brackets: bool) -> (bool, usize) {
        let mut count = 0;
        for c in self.rest().chars() {
            if !c.is_ascii_alphanumeric() && ends_plain(self.rest(), in_brackets) {
                break;
            }
            self.offset += c.len_utf8();
            count += 1;
        }
        (true, count)
    }

    /// Always claims a space, because libyaml needs none before a comment: `'x'#comment`.
    fn skip_ws_to_eol_blanks(&mut self, _: SkipTabs) -> (usize, WhitespaceResult) {
        let blanks = self.take_while(|c| BLANKS.contains(&c));
        (blanks.len(), WhitespaceResult::new(false, true))
    }

    fn skip_while_non_breakz(&mut self) -> usize {
        self.take_while(|c| !is_break(c)).chars().count()
    }

    fn fetch_block_scalar_line(&mut self, out: &mut String) -> usize {
        let line = self.take_while(|c| !is_break(c));
        out.push_str(line);
        line.chars().count()
    }

    fn take_quoted_scalar_chunk(&mut self, _: bool) -> (&str, usize) {
        let rest = self.rest();
        let end = rest.find(|c| is_white(c) || matches!(c, '"' | '\'' | '\\'));
        let chunk = &rest[..end.unwrap_or(rest.len())];
        self.offset += chunk.len();
        (chunk, chunk.chars().count())
    }

    fn skip(&mut self) {
        if std::mem::take(&mut self.is_padding) && self.padded_at == Some(self.offset) {
            return;
        }
        let c = self.rest().chars().next();
        match c {
            Some('[' | '{') if self.at_token() => self.brackets += 1,
            Some(']' | '}') if self.at_token() => self.brackets = self.brackets.saturating_sub(1),
            Some('|' | '>') if self.at_token() && self.header_end.is_none() => {
                self.header_end = Some(line_end(self.text, self.offset));
            }
            Some(':' | '-' | '?') if self.header_end.is_some_and(|end| self.offset > end) => {
                self.header_end = None;
            }
            _ => {}
        }
        self.offset += c.map_or(0, char::len_utf8);
    }

    fn skip_n(&mut self, count: usize) {
        (0..count).for_each(|_| self.skip());
    }

    fn raw_read_ch(&mut self) -> char {
        let c = self.peek();
        self.skip();
        c
    }

    fn raw_read_non_breakz_ch(&mut self) -> Option<char> {
        (!self.next_is_breakz()).then(|| self.raw_read_ch())
    }

    fn byte_offset(&self) -> Option<usize> {
        Some(self.offset)
    }

    fn slice_bytes(&self, start: usize, end: usize) -> Option<&str> {
        self.slice_borrowed(start, end)
    }

    // The whole text is in memory, so this reports a buffer that is always full.
    fn lookahead(&mut self, _: usize) {}

    fn buflen(&self) -> usize {
        self.bufmaxlen()
    }

    fn bufmaxlen(&self) -> usize {
        128
    }
}

impl<'a> BorrowedInput<'a> for Lenient<'a> {
    fn slice_borrowed(&self, start: usize, end: usize) -> Option<&'a str> {
        self.text.get(start..end)
    }
}
