//! Finds the `appmanifest: ignore RULE` comments, and the spans that they apply to.

mod directive;
mod xml;
mod yaml;

use std::sync::LazyLock;

use memchr::memmem::Finder;

use super::{Error, Position, Tree};
use crate::diagnostic::{Span, Suppression};

/// A comment, and the span that it applies to.
struct Comment<'t> {
    text: &'t str,
    /// Where it starts in the file.
    offset: usize,
    /// `None` if no element or key follows it.
    subject: Option<Span>,
}

/// The suppressions in a manifest's comments. The first comment with an unknown rule is an error.
pub fn suppressions(text: &str, tree: &Tree) -> Result<Vec<Suppression>, Error> {
    let mut found = Vec::new();
    static PREFIX: LazyLock<Finder> = LazyLock::new(|| Finder::new(directive::PREFIX));
    if PREFIX.find(text.as_bytes()).is_none() {
        return Ok(found);
    }
    let comments = match tree {
        Tree::Xml(document) => xml::comments(text, document),
        Tree::Yaml(documents) => yaml::comments(text, documents),
    };
    for comment in comments {
        let rules = directive::rules(comment.text).map_err(|(rest, message)| {
            let offset = comment.offset + comment.text.len() - rest.len();
            let Position { line, column, .. } = Position::of(offset, text);
            Error::Comment {
                member: None,
                line,
                column,
                message,
            }
        })?;
        if let Some(subject) = comment.subject {
            found.extend(rules.into_iter().map(|rule| (rule, subject)));
        }
    }
    Ok(found)
}
