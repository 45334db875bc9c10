//! YAML as Qt's libyaml takes it.
//!
//! Reading goes from `scanner` through `tokens` and `parse` to a tree, which `aliases` completes.

mod aliases;
mod budget;
mod comments;
mod duplicates;
mod edits;
mod equivalence;
mod escapes;
mod fixes;
mod mistakes;
mod old_libyaml;
mod parse;
mod resolve;
pub mod rules;
mod scanner;
mod separators;
mod spelling;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod tokens;
mod tree;
mod write;

pub use comments::comments;
pub use edits::edits;
#[cfg(any(test, feature = "cli", feature = "fuzzing"))]
pub use equivalence::are_equivalent;
pub use old_libyaml::check_for_old_libyaml;
pub use resolve::Resolved;
pub use style::Style;
pub use tree::{CORE_TAG_PREFIX, Document, Entry, Node, Scalar, Value, Version};
pub use write::{reformat, write, write_text};

use crate::diagnostic::{Change, Findings, Message, Rule, Span, TextEdit};
use budget::Budget;

/// Reads the documents of a file. Returns `None` after an error that leaves their meaning unclear.
pub fn read<'a>(text: &'a str, findings: &mut Findings) -> Option<Vec<Document<'a>>> {
    match read_documents(text, findings) {
        Ok(documents) => Some(documents),
        Err(refusal) => {
            let Refusal {
                rule,
                span,
                message,
            } = mistakes::explain(text, refusal);
            findings.report(rule, span, || *message);
            None
        }
    }
}

fn read_documents<'a>(text: &'a str, findings: &mut Findings) -> Reading<Vec<Document<'a>>> {
    text::check_characters(text)?;
    let mut budget = Budget::default();
    let mut documents = parse::documents(text, &mut budget, findings)?;
    for document in &mut documents {
        aliases::expand(&mut document.root, &mut budget)?;
        duplicates::report(&document.root, findings);
    }
    Ok(documents)
}

/// An error that ends reading.
#[derive(Debug)]
struct Refusal {
    rule: &'static Rule,
    span: Span,
    /// Boxed, since each level of nesting keeps many results on the stack.
    message: Box<Message>,
}

type Reading<T> = Result<T, Refusal>;

impl Refusal {
    fn new(rule: &'static Rule, span: Span, message: impl Into<Message>) -> Self {
        let message = Box::new(message.into());
        Self {
            rule,
            span,
            message,
        }
    }

    fn fix(mut self, edits: impl IntoIterator<Item = TextEdit>) -> Self {
        self.message.set_fix(edits.into_iter().map(Change::Edit));
        self
    }

    fn syntax(span: Span, message: impl Into<String>, help: &str) -> Self {
        Self::new(&rules::SYNTAX, span, Message::new(message).help(help))
    }
}
