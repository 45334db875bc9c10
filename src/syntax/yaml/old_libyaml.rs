//! What libyaml 0.1.7 refuses in a file that 0.2.5 reads.

use std::collections::HashSet;

use super::scanner::Kind;
use super::tokens::{Token, tokens};
use crate::diagnostic::{Change, Findings, Message, Rule, Span, quoted};

/// Reports each such place in `text` under `rule`.
pub fn check_for_old_libyaml(text: &str, rule: &'static Rule, findings: &mut Findings) {
    let mut brackets = 0_usize;
    let mut anchors = HashSet::new();
    for Token { kind, span } in tokens(text) {
        let source = &text[span.range()];
        match kind {
            Kind::OpenList | Kind::OpenMap => brackets += 1,
            Kind::CloseList | Kind::CloseMap => brackets = brackets.saturating_sub(1),
            Kind::DocumentStart => anchors = HashSet::new(),
            Kind::Plain(_) if brackets > 0 && source.contains([':', '?']) => {
                findings.report(rule, span, || {
                    let found = quoted(source);
                    Message::new(format!("{found} has a `:` or `?` inside brackets"))
                        .help("put text in quotes, and a space after the colon of a key")
                });
            }
            Kind::Quoted(_) if source.starts_with('"') => {
                let escapes = || slash_escapes(source).map(|index| span.range().start + index);
                if let Some(start) = escapes().next() {
                    findings.report(rule, Span::new(start, start + 2), || {
                        Message::new("`\\/` is not an escape in YAML 1.1")
                            .help("write `/`")
                            .fix(escapes().map(|at| Change::edit(Span::new(at, at + 2), "/")))
                    });
                }
            }
            Kind::Anchor(_) if !anchors.insert(source) => findings.report(rule, span, || {
                let found = quoted(source);
                Message::new(format!("{found} is already an anchor of this document"))
                    .help("give each anchor its own name")
            }),
            _ => {}
        }
    }
}

/// The index of each `\/` whose backslash is not itself escaped.
fn slash_escapes(source: &str) -> impl Iterator<Item = usize> {
    let mut chars = source.char_indices();
    std::iter::from_fn(move || {
        while let Some((index, c)) = chars.next() {
            if c == '\\' && chars.next()?.1 == '/' {
                return Some(index);
            }
        }
        None
    })
}
