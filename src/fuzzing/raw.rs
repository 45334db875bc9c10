//! Any bytes are read, checked in every edition and reported without a panic.

use std::path::Path;
use std::sync::LazyLock;

use super::turn::Turn;
use crate::check::{Decoded, Options, Report, parse};
use crate::formats::Edition;
use crate::report::check::Output;
use crate::suite;
use crate::syntax::decode::Syntax;

/// Reads `data` as a manifest of each XML format.
pub fn xml(data: &[u8]) {
    static WAYS: LazyLock<Vec<Options>> = LazyLock::new(|| ways_to_read(Syntax::Xml));
    survives(data, &WAYS);
}

/// Reads `data` as a manifest of each YAML format.
pub fn yaml(data: &[u8]) {
    static WAYS: LazyLock<Vec<Options>> = LazyLock::new(|| ways_to_read(Syntax::Yaml));
    survives(data, &WAYS);
}

/// In each edition, and as a file that is checked against another.
fn ways_to_read(syntax: Syntax) -> Vec<Options> {
    let has_syntax = |edition: Edition| edition.syntax() == syntax && !edition.is_compiled();
    let editions = Edition::all().filter(|&edition| has_syntax(edition));
    let in_a_pair = suite::cases().find(|it| has_syntax(it.edition) && it.companion.is_some());
    let mut ways = Vec::from_iter(editions.map(|edition| Options::new().edition(edition)));
    ways.extend(in_a_pair.map(|case| case.options()));
    ways
}

/// Reads `data` by detection, and in the `ways` whose turn it is.
fn survives(data: &[u8], ways: &[Options]) {
    let mut turn = Turn::of(data);
    let by_detection = Options::new().target_sdk(u32::MAX);
    let ways = turn.among(ways);
    // Rendering costs far more than checking, so only one report is rendered.
    let rendered = turn.below(ways.len() + 1);
    for (index, options) in ways.iter().chain([&by_detection]).enumerate() {
        let Some(report) = checked(data, options) else {
            continue;
        };
        if report.is_valid() {
            parse(data, options).expect("a valid manifest has a normal form");
        }
        if options.companion.is_some() {
            checked(data, &options.clone().companion(data));
        }
        if index == rendered {
            renders(&report, &mut turn);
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

pub(super) fn renders(report: &Report, turn: &mut Turn) {
    let text = Output::Text { colour: false };
    for &output in turn.among(&[text, Output::Github, Output::Json, Output::Sarif]) {
        let rendered = output.render(Path::new("manifest"), report);
        if matches!(output, Output::Json | Output::Sarif) {
            serde_json::from_str::<serde::de::IgnoredAny>(&rendered).expect("the output is JSON");
        } else {
            let raw = rendered.chars().find(|&c| c.is_control() && c != '\n');
            assert_eq!(raw, None, "reaches the terminal in {output:?}");
        }
    }
}
