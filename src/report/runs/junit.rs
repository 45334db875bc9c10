//! One run as JUnit XML, which CI services read.

use std::time::Duration;

use quick_junit::{
    NonSuccessKind, Property, Report, SerializeError, TestCase, TestCaseStatus, TestSuite,
};

use super::score::{columns, sections};
use super::text::{details, stale_name, stale_summary};
use crate::report::terminal_safe;
use crate::suite::run::{Got, Outcome, Run, Scores, Stale};

pub fn junit(run: &Run) -> Result<String, SerializeError> {
    let mut report = Report::new(xml_safe(&run.implementation));
    report.set_time(run.cases.iter().map(|it| it.time).sum());
    for (name, outcomes) in sections(&columns(std::slice::from_ref(run))) {
        let mut suite = TestSuite::new(xml_safe(name));
        suite.set_time(outcomes.iter().flatten().map(|it| it.time).sum());
        suite.add_properties(scores(&outcomes[0]));
        suite.add_test_cases(outcomes.concat().into_iter().map(test_case));
        report.add_test_suite(suite);
    }
    if !run.stale_known_failures.is_empty() {
        let mut suite = TestSuite::new("known-failures");
        suite.set_time(Duration::ZERO);
        suite.add_test_cases(run.stale_known_failures.iter().map(stale_entry));
        report.add_test_suite(suite);
    }
    report.to_string()
}

/// The scores as properties, such as `android.merged.valid` with the value `160/169`.
fn scores(outcomes: &[&Outcome]) -> Vec<Property> {
    let mut properties = Vec::new();
    for it in Scores::by_edition(outcomes.iter().copied()) {
        for (score, share) in ["valid", "invalid", "values"]
            .into_iter()
            .zip(it.scores.all())
        {
            let name = xml_safe(&format!("{}.{}.{score}", it.format, it.edition));
            properties.push(Property::new(
                name,
                format!("{}/{}", share.passed, share.of),
            ));
        }
    }
    properties
}

/// A known failure counts as skipped, since JUnit has no word for it.
fn test_case(outcome: &Outcome) -> TestCase {
    let mut status = match outcome.got {
        _ if outcome.passed() => TestCaseStatus::success(),
        _ if !outcome.fails_the_run() => TestCaseStatus::skipped(),
        Got::Crashed | Got::TimedOut => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let message = match &outcome.known_failure {
        Some(reason) => format!("known failure: {reason}"),
        None => outcome.summary(),
    };
    status.set_message(xml_safe(&message));
    if !outcome.ok {
        status.set_description(xml_safe(&details(outcome)));
    }
    let mut case = TestCase::new(
        xml_safe(&format!("{} ({})", outcome.id, outcome.edition)),
        status,
    );
    case.set_classname(xml_safe(outcome.topic()));
    case.set_time(outcome.time);
    case
}

fn stale_entry(stale: &Stale) -> TestCase {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    status.set_message(stale_summary(stale));
    let mut case = TestCase::new(xml_safe(&stale_name(stale)), status);
    case.set_classname("known-failures")
        .set_time(Duration::ZERO);
    case
}

/// XML cannot hold most control characters, nor U+FFFE and U+FFFF.
fn xml_safe(text: &str) -> String {
    terminal_safe(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
