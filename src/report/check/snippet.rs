//! Lays out one message with its place, as rustc does.
//!
//! A snippet here is always one line with one mark. A general crate such as `annotate-snippets`
//! takes longer to draw it than the checker takes for the whole file.

use std::fmt::{self, Display, Write};
use std::iter::repeat_n;

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthChar;

use super::excerpt::Excerpt;
use crate::check::Position;
use crate::report::one_line;

const BOLD: Style = Style::new().bold();
const MARGIN: Style = AnsiColor::BrightBlue.on_default().bold();
/// Terminals differ on where a tab ends, and the carets must stand under the mark.
const TAB: &str = "    ";
/// Some terminals join two characters at this one and some do not, so it is left out.
const JOINER: char = '\u{200d}';

#[derive(Clone, Copy)]
pub struct Heading(&'static str, Style);

pub const ERROR: Heading = Heading("error", AnsiColor::BrightRed.on_default().bold());
pub const WARNING: Heading = Heading("warning", AnsiColor::Yellow.on_default().bold());
pub const NOTE: Heading = Heading("note", AnsiColor::BrightGreen.on_default().bold());

/// Collects the output for one file. Every method adds whole lines, and escapes its arguments.
pub struct Snippets {
    pub text: String,
    colour: bool,
    /// The width of the line number in the current snippet. It is 0 without a source line.
    margin: usize,
}

impl Snippets {
    pub fn new(colour: bool) -> Self {
        Self {
            text: String::with_capacity(1024),
            colour,
            margin: 0,
        }
    }

    pub fn title(&mut self, Heading(word, style): Heading, id: Option<&str>, message: &str) {
        match id {
            Some(id) => self.styled(style, format_args!("{word}[{id}]")),
            None => self.styled(style, word),
        }
        self.styled(BOLD, format_args!(": {}", shown(message)));
        self.text.push('\n');
    }

    /// The title of a further place of a finding.
    pub fn subtitle(&mut self, message: &str) {
        self.styled(NOTE.1, NOTE.0);
        self.line(format_args!(": {}", shown(message)));
    }

    /// A place that has no source line to show.
    pub fn place(&mut self, place: &str) {
        self.margin = 0;
        self.styled(MARGIN, "--> ");
        self.line(shown(place));
    }

    /// The line of `source` on which the range starts, with carets under the range.
    pub fn source(&mut self, heading: Heading, path: &str, source: &str, range: [Position; 2]) {
        let [Position { line, column, .. }, _] = range;
        let Excerpt { text, mark } = Excerpt::new(source, range[0].offset..range[1].offset);
        self.margin = line.checked_ilog10().map_or(1, |it| it as usize + 1);
        self.spaces(self.margin);
        self.styled(MARGIN, "--> ");
        self.line(format_args!("{}:{line}:{column}", shown(path)));
        self.bar();
        self.text.push('\n');

        self.styled(MARGIN, line);
        self.text.push(' ');
        self.styled(MARGIN, '|');
        self.spaces(usize::from(!text.is_empty()));
        self.line(Shown(text.as_str().into()));

        self.bar();
        self.spaces(1 + width(&text[..mark.start]));
        self.styled(heading.1, "^".repeat(width(&text[mark]).max(1)));
        self.text.push('\n');
    }

    /// The lines such as `= help: …` that end a snippet.
    pub fn footers<'f>(&mut self, footers: impl IntoIterator<Item = (&'static str, &'f str)>) {
        for (index, (word, message)) in footers.into_iter().enumerate() {
            if index == 0 && self.margin > 0 {
                self.bar();
                self.text.push('\n');
            }
            self.spaces(self.margin + 1);
            self.styled(MARGIN, "= ");
            self.styled(BOLD, word);
            self.line(format_args!(": {}", shown(message)));
        }
    }

    fn bar(&mut self) {
        self.spaces(self.margin + 1);
        self.styled(MARGIN, '|');
    }

    fn spaces(&mut self, count: usize) {
        self.text.extend(repeat_n(' ', count));
    }

    fn line(&mut self, text: impl Display) {
        let _ = writeln!(self.text, "{text}");
    }

    fn styled(&mut self, style: Style, text: impl Display) {
        let _ = if self.colour {
            write!(self.text, "{style}{text}{style:#}")
        } else {
            write!(self.text, "{text}")
        };
    }
}

/// Text that is safe for a terminal already. It is written without tabs and joiners.
struct Shown<'t>(std::borrow::Cow<'t, str>);

fn shown(text: &str) -> Shown<'_> {
    Shown(one_line(text))
}

impl Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_ascii() && !self.0.contains('\t') {
            return f.write_str(&self.0);
        }
        f.write_str(&self.0.replace('\t', TAB).replace(JOINER, ""))
    }
}

/// The columns that `text` takes in a terminal.
fn width(text: &str) -> usize {
    let of_char = |c: char| match c {
        '\t' => TAB.len(),
        ' '..='~' => 1,
        _ => c.width().unwrap_or(1),
    };
    text.chars().map(of_char).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(source: &str, marked: &str) -> String {
        let start = source.rfind(marked).unwrap();
        let range = [start, start + marked.len()].map(|it| Position::of(it, source));
        let mut snippets = Snippets::new(false);
        snippets.source(ERROR, "a.xml", source, range);
        snippets.footers([("help", "two\nlines")]);
        snippets.text
    }

    #[test]
    fn the_carets_stand_under_the_mark_after_tabs_and_wide_characters() {
        let source = "\n".repeat(9) + "\t名e\u{301} 前x";
        let expected = "  --> a.xml:10:6
   |
10 |     名e\u{301} 前x
   |         ^^
   |
   = help: two\\nlines
";
        assert_eq!(drawn(&source, "前"), expected);
    }

    #[test]
    fn an_empty_mark_has_one_caret() {
        assert!(drawn("", "").starts_with(" --> a.xml:1:1\n  |\n1 |\n  | ^\n"));
    }
}
