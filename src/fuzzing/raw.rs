//! Any bytes are read, checked in every edition and reported without a panic.

use std::path::Path;
use std::sync::LazyLock;

use crate::check::{Decoded, Options, Report, parse};
use crate::formats::Edition;
use crate::report::check::Output;
use crate::suite;
use crate::syntax::decode::Syntax;

/// Takes `data` for a manifest of each XML format.
pub fn xml(data: &[u8]) {
    static WAYS: LazyLock<Vec<Options>> = LazyLock::new(|| ways_to_read(Syntax::Xml));
    survives(data, &WAYS);
}

/// Takes `data` for a manifest of each YAML format.
pub fn yaml(data: &[u8]) {
    static WAYS: LazyLock<Vec<Options>> = LazyLock::new(|| ways_to_read(Syntax::Yaml));
    survives(data, &WAYS);
}

/// By detection, in each edition, and as a file that is checked against another.
fn ways_to_read(syntax: Syntax) -> Vec<Options> {
    let has_syntax = |edition: Edition| edition.syntax() == syntax && !edition.is_compiled();
    let editions = Edition::all().filter(|&edition| has_syntax(edition));
    let in_a_pair = suite::cases().find(|it| has_syntax(it.edition) && it.companion.is_some());
    let mut ways = vec![Options::new().target_sdk(u32::MAX)];
    ways.extend(editions.map(|edition| Options::new().edition(edition)));
    ways.extend(in_a_pair.map(|case| case.options()));
    ways
}

fn survives(data: &[u8], ways: &[Options]) {
    for (index, options) in ways.iter().enumerate() {
        let Some(report) = checked(data, options) else {
            continue;
        };
        if report.is_valid() {
            parse(data, options).expect("a valid manifest has a normal form");
        }
        if options.companion.is_some() {
            checked(data, &options.clone().companion(data));
        }
        // Rendering costs far more than checking, so the ways take turns at it.
        if index == data.len() % ways.len() {
            renders(&report);
        }
    }
}

/// `None` for a file of no known format.
fn checked(data: &[u8], options: &Options) -> Option<Report> {
    let decoded = Decoded::alone(data, options);
    let reading = decoded.read().check().ok()?;
    for finding in reading
        .findings
        .kept
        .iter()
        .filter(|_| decoded.compiled.is_none())
    {
        let spanned = decoded.source.text.get(finding.span.range());
        assert!(spanned.is_some(), "outside the input: {finding:?}");
    }
    Some(reading.into_report())
}

pub(super) fn renders(report: &Report) {
    let render = |output: Output| output.render(Path::new("manifest"), report);
    for output in [Output::Text { colour: false }, Output::Github] {
        let raw = render(output)
            .chars()
            .find(|&c| c.is_control() && c != '\n');
        assert_eq!(raw, None, "reaches the terminal in {output:?}");
    }
    for output in [Output::Json, Output::Sarif] {
        serde_json::from_str::<serde::de::IgnoredAny>(&render(output)).expect("the output is JSON");
    }
}
