//! The facts of a manifest, for people.

use std::fmt::Write;
use std::path::Path;

use super::{message_with_help, place_of};
use crate::check::Report;
use crate::diagnostic::Level;
use crate::facts::{Component, Fact, Facts};
use crate::report::one_line;

/// A heading, and one line for each value that is there.
pub fn text(path: &Path, report: &Report, facts: &Facts) -> String {
    let edition = report
        .edition
        .map_or("unknown format".into(), |it| it.to_string());
    let verdict = if report.is_valid() {
        "valid"
    } else {
        "invalid"
    };
    let place = place_of(path, report.member.as_deref());
    let mut text = format!("{} ({edition}, {verdict})\n", one_line(&place));
    let mut rows = |mut key: &str, values: &mut dyn Iterator<Item = String>| {
        for value in values {
            let _ = writeln!(text, "  {key:13}{}", one_line(&value));
            key = "";
        }
    };
    let mut errors = report
        .diagnostics
        .iter()
        .filter(|it| it.level == Level::Error);
    let first = errors
        .next()
        .map(|it| format!("{}: {}", it.rule.id(), message_with_help(it)));
    rows("first error", &mut first.into_iter());
    for (key, values) in [
        ("id", facts.id.as_slice()),
        ("version name", facts.version_name.as_slice()),
        ("version code", facts.version_code.as_slice()),
        ("label", facts.label.as_slice()),
        ("min SDK", facts.min_sdk.as_slice()),
        ("target SDK", facts.target_sdk.as_slice()),
        ("permissions", &facts.permissions),
        ("features", &facts.features),
        ("launchers", &facts.launchers),
    ] {
        rows(key, &mut values.iter().map(shown));
    }
    rows("components", &mut facts.components.iter().map(component));
    text + "\n"
}

fn shown(fact: &Fact) -> String {
    match fact {
        Fact::Text(text) if text.is_empty() => "(empty)".into(),
        Fact::Text(text) => text.clone(),
        Fact::Number(number) => number.to_string(),
        Fact::Boolean(truth) => truth.to_string(),
        Fact::Reference(name) => format!("{name} (unresolved)"),
    }
}

fn component(component: &Component) -> String {
    let exported = match &component.exported {
        None => String::new(),
        Some(Fact::Boolean(true)) => " (exported)".into(),
        Some(Fact::Boolean(false)) => " (not exported)".into(),
        Some(other) => format!(", exported: {}", shown(other)),
    };
    format!("{} {}{exported}", component.kind, shown(&component.name))
}
