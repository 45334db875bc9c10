//! Gives the scanner's tokens exact spans, and refuses those that libyaml's scanner would.

use super::scanner::{Kind, Scanner};
use super::text::{
    BLANKS, BYTE_ORDER_MARK, FLOW_INDICATORS, char_at, is_break, is_name_char, is_white, line_end,
    skip_while, starts_line, word_at,
};
use super::{Reading, Refusal, escapes, mistakes, rules, separators};
use crate::diagnostic::{Findings, Message, Span, quoted};

/// A token that is not written, such as the end of a block, has an empty span at the next one.
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
}

pub struct Tokens<'a> {
    text: &'a str,
    scanner: Scanner<'a>,
    /// How far the text has been checked.
    offset: usize,
    /// The column of each open block collection.
    blocks: Vec<usize>,
    /// How many `[` and `{` are open.
    brackets: usize,
    /// Whether a block collection could start at `offset`, so that a tab would be indentation.
    indenting: bool,
    /// Whether the text has U+2028 or U+2029. Hardly any has.
    has_separators: bool,
}

/// A second pass over a text that has been read, and whose errors are therefore already reported.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let (mut tokens, mut known) = (Tokens::new(text), Findings::default());
    std::iter::from_fn(move || tokens.next(&mut known).ok()).take_while(|it| it.kind != Kind::End)
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            scanner: Scanner::new(text, 0),
            offset: 0,
            blocks: Vec::new(),
            brackets: 0,
            indenting: true,
            has_separators: separators::occur_in(text),
        }
    }

    pub fn next(&mut self, findings: &mut Findings) -> Reading<Token<'a>> {
        self.skip_gap(findings)?;
        let start = self.offset;
        let scanned = self.scanner.next(start);
        if matches!(scanned, Ok((Kind::Block(_), _)) | Err(_))
            && self.text[start..].starts_with(['|', '>'])
            && self.brackets == 0
        {
            self.check_block_indentation(start)?;
        }
        let (mut kind, end) = scanned?;
        if self.has_separators {
            separators::restore(&mut kind, &self.text[start..end]);
        }
        self.offset = end;
        let mut span = Span::new(start, end);
        match &kind {
            Kind::BlockList(column) | Kind::BlockMap(column) => self.blocks.push(*column),
            Kind::BlockEnd => drop(self.blocks.pop()),
            Kind::ImplicitKey | Kind::Colon | Kind::End => {}
            Kind::Dash | Kind::Question => self.indenting = true,
            Kind::Version(..) | Kind::Handle(..) | Kind::UnknownDirective => self.end_directive(),
            Kind::Plain(_) => self.end_plain(span, findings)?,
            Kind::Block(_) => span = self.end_block_scalar(span)?,
            other => {
                self.indenting = false;
                self.check_inline(other, span)?;
            }
        }
        Ok(Token { kind, span })
    }

    /// Moves over white space and comments.
    fn skip_gap(&mut self, findings: &mut Findings) -> Reading<()> {
        while let Some(c) = self.text[self.offset..].chars().next() {
            self.offset = match c {
                '\t' if self.indenting && self.brackets == 0 => {
                    self.report_tab(self.offset, findings)?
                }
                ' ' | '\t' => self.offset + 1,
                '#' => line_end(self.text, self.offset),
                BYTE_ORDER_MARK if starts_line(self.text, self.offset) => {
                    self.offset + c.len_utf8()
                }
                c if is_break(c) => {
                    self.indenting = true;
                    self.offset + c.len_utf8()
                }
                _ => break,
            };
        }
        Ok(())
    }

    /// Returns the end of the blanks. Reading goes on if the tab only precedes a comment or a line
    /// end.
    fn report_tab(&self, tab: usize, findings: &mut Findings) -> Reading<usize> {
        let end = skip_while(self.text, tab, |c| BLANKS.contains(&c));
        if self.text[end..].starts_with(|c| c != '#' && !is_break(c)) {
            return Err(mistakes::indenting_tab(tab));
        }
        findings.report(&rules::TAB, char_at(self.text, tab), || {
            Message::new(
                "found a tab where only spaces may stand, even before a comment or nothing",
            )
            .help("remove the tab, or replace it with spaces")
        });
        Ok(end)
    }

    /// A directive consumes its line break, so libyaml lets a tab start the next line.
    fn end_directive(&mut self) {
        let end = line_end(self.text, self.offset);
        self.offset = if self.text[end..].starts_with("\r\n") {
            end + 2
        } else {
            char_at(self.text, end).range().end
        };
        self.indenting = false;
        // The scanner lets no key follow a directive, which would hide a lost `---`.
        self.scanner = Scanner::new(self.text, self.offset);
    }

    /// A plain scalar consumes the white space after it. On its further lines, a tab may stand only
    /// to the right of the enclosing block's column, even inside brackets.
    fn end_plain(&mut self, span: Span, findings: &mut Findings) -> Reading<()> {
        let (text, start) = (self.text, span.range().start);
        let end = skip_while(text, self.offset, is_white);
        self.indenting = text[self.offset..end].contains(is_break);
        self.offset = end;

        for (index, line_break) in text[start..end].match_indices(is_break) {
            let line = start + index + line_break.len();
            let tab = skip_while(text, line, |c| c == ' ');
            let too_far_left = self
                .blocks
                .last()
                .is_some_and(|&column| tab <= line + column);
            if too_far_left && text[tab..].starts_with('\t') {
                self.report_tab(tab, findings)?;
            }
        }
        if self.brackets > 0 {
            self.check_plain_in_brackets(span)?;
        }
        Ok(())
    }

    fn check_plain_in_brackets(&self, span: Span) -> Reading<()> {
        let source = &self.text[span.range()];
        if source.contains(":?") {
            let message = format!("{} needs quotes inside brackets", quoted(source));
            return Err(Refusal::syntax(span, message, mistakes::USE_QUOTES));
        }
        let after_colon = self.text[self.offset..].strip_prefix(':');
        if after_colon.is_some_and(|rest| rest.starts_with(FLOW_INDICATORS)) {
            let message = format!("the `:` after {} lacks a space", quoted(source));
            let colon = char_at(self.text, self.offset);
            return Err(Refusal::syntax(colon, message, "write `key: value`"));
        }
        Ok(())
    }

    /// Unless the header at `start` has a digit, the first line of text sets the indentation. The
    /// scanner would count a tab or a byte-order mark in.
    fn check_block_indentation(&self, start: usize) -> Reading<()> {
        let text = self.text;
        let header = skip_while(text, start + 1, |c| c == '+' || c == '-');
        if text[header..].starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(());
        }
        let first = skip_while(text, line_end(text, start), |c| c == ' ' || is_break(c));
        match text[first..].chars().next() {
            Some('\t') => Err(mistakes::indenting_tab(first)),
            Some(c @ BYTE_ORDER_MARK) if starts_line(text, first) => {
                Err(mistakes::false_space(text, first, c))
            }
            _ => Ok(()),
        }
    }

    /// Returns the span without the white space at its end.
    fn end_block_scalar(&mut self, span: Span) -> Reading<Span> {
        let (text, start) = (self.text, span.range().start);
        self.indenting = true;
        // The scanner ends the text at a tab that is too far left, and would misread the rest.
        if text[self.offset..].starts_with('\t') {
            return Err(mistakes::indenting_tab(self.offset));
        }
        let length = text[span.range()].trim_end_matches(is_white).len();
        Ok(Span::new(start, start + length))
    }

    fn check_inline(&mut self, kind: &Kind, span: Span) -> Reading<()> {
        let source = &self.text[span.range()];
        let rest = &self.text[self.offset..];
        let what = match kind {
            Kind::OpenList | Kind::OpenMap => {
                self.brackets += 1;
                return Ok(());
            }
            Kind::CloseList | Kind::CloseMap => {
                self.brackets -= 1;
                return Ok(());
            }
            Kind::Quoted(_) if source.starts_with('"') => {
                return escapes::check(self.text, span.range().start);
            }
            Kind::Alias(name) | Kind::Anchor(name)
                if !name.chars().all(is_name_char)
                    || rest.starts_with(['[', '{', BYTE_ORDER_MARK]) =>
            {
                "an anchor or alias, whose name has only letters, digits, `-` and `_`"
            }
            Kind::Tag(..)
                if source.contains('#') || rest.starts_with([']', '}', BYTE_ORDER_MARK]) =>
            {
                "a tag, which has no `#` and ends at a space"
            }
            _ => return Ok(()),
        };
        let word = word_at(self.text, span.range().start);
        let message = format!("{} is not {what}", quoted(&self.text[word.range()]));
        Err(Refusal::syntax(word, message, mistakes::USE_QUOTES))
    }
}
