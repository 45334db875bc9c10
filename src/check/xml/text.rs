//! Checks the text of an element.

use crate::diagnostic::{Change, Findings, Level, Message, quoted};
use crate::schema::xml::View;

#[inline]
pub fn check(view: View, findings: &mut Findings) {
    let name = view.decl.name;
    match (&view.decl.text, view.decl.text_rule) {
        (Some(value), _) if !view.is_partial() => {
            let subject = || format!("the text of `<{name}>`");
            value.check(&view.element.text(), view.text_span(), &subject, findings);
        }
        (None, Some(rule)) => {
            let mut texts = view.element.texts();
            if let Some(text) = texts.find(|it| !it.text.trim_ascii().is_empty()) {
                findings.report(rule, text.span, || {
                    unexpected_text(name, text.text.trim_ascii()).fix(plain_spaces(view))
                });
            }
        }
        _ => {}
    }
}

fn unexpected_text(element: &str, text: &str) -> Message {
    // Indentation that was pasted from a web page looks like no text at all.
    if text.starts_with('\u{a0}') && text.trim().is_empty() {
        let message = format!("`<{element}>` holds non-breaking spaces (U+00A0), which are text");
        return Message::new(message).help("replace them with ordinary spaces");
    }
    let text = quoted(text);
    format!("`<{element}>` holds the text {text}; expected none").into()
}

/// The fix for an element whose only text is indentation that has non-breaking spaces.
fn plain_spaces(view: View) -> Vec<Change> {
    let texts = || view.element.texts();
    if !texts().all(|it| it.text.trim().is_empty()) {
        return Vec::new();
    }
    texts().map(|it| Change::PlainSpaces(it.span)).collect()
}

/// The level of the finding that `check` would add, if any.
pub fn level(view: View, findings: &Findings) -> Option<Level> {
    let mut trial = Findings {
        edition: findings.edition,
        ignored: findings.ignored.clone(),
        ..Findings::default()
    };
    check(view, &mut trial);
    trial.kept.iter().map(|it| it.level).max()
}
