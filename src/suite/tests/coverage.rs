//! The cases cover the rules and the vocabulary, without copies.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::assert_none;
use crate::check::Reading;
use crate::diagnostic::{EVERY_EDITION, Rule};
use crate::formats::{Edition, Format, rules};
use crate::generate::Expected;
use crate::suite::folder::is_within;
use crate::suite::{Case, Suite};
use crate::syntax::decode::Syntax;

/// From disk, where a file outside any rule's folder is an error too.
static SUITE: LazyLock<Suite> = LazyLock::new(|| Suite::read("conformance".as_ref()).unwrap());

macro_rules! tests {
    ($($module:ident: $folder:literal $(, $terms:ident)?;)+) => {
        const FOLDERS: &[&str] = &[$($folder),+];

        $(mod $module {
            #[test]
            fn every_file_is_a_listed_case() {
                super::every_file_is_a_listed_case($folder);
            }

            #[test]
            fn every_rule_has_cases_on_both_sides() {
                super::every_rule_has_cases_on_both_sides($folder);
            }

            #[test]
            fn rules_and_cases_agree_on_binding() {
                super::rules_and_cases_agree_on_binding($folder);
            }

            #[test]
            fn no_case_is_a_copy() {
                super::no_case_is_a_copy($folder);
            }

            $(#[test]
            fn $terms() {
                super::$terms($folder.parse().unwrap());
            })?
        })+
    };
}

tests! {
    android: "android", every_original_term_occurs;
    tizen: "tizen", every_original_term_occurs;
    windows_phone: "windows-phone", every_original_term_occurs;
    qt_appman: "qt-appman", every_original_term_occurs;
    alp: "alp", every_original_term_occurs;
    xml: "xml";
    yaml: "yaml";
    axml: "axml";
    input: "input";
    advice: "advice";
    project: "project";
    package: "package";
}

#[test]
fn every_folder_has_these_tests() {
    let ids = rules()
        .map(Rule::id)
        .chain(SUITE.load_failures.iter().map(|it| &*it.id));
    let others = ids.filter(|id| !FOLDERS.iter().any(|folder| is_within(id, folder)));
    assert_none(others.map(|id| format!("{id} is in none of {FOLDERS:?}")));
}

#[test]
fn the_embedded_cases_are_those_on_disk() {
    let essence = |case: &Case| (case.id.clone(), case.edition, case.stored.clone());
    let embedded: Vec<_> = crate::suite::all_cases()
        .map(|case| essence(&case))
        .collect();
    assert!(SUITE.cases.iter().map(essence).eq(embedded));
}

/// The harness of `tests/conformance.rs` only sees the projects with a file in their top folder.
#[test]
fn every_project_has_its_outcome() {
    let projects = SUITE.cases.iter().filter(|case| case.is_project());
    assert_none(projects.filter_map(Case::failure));
}

#[test]
fn every_listed_package_can_be_written() {
    let failure = |case: &Case| Some(format!("{}: {}", case.id, case.packaging_error()?));
    assert_none(SUITE.cases.iter().filter_map(failure));
}

#[test]
fn a_case_has_the_same_outcome_in_its_package() {
    // The cases on large limits are slow, and the command's tests have one.
    let small = SUITE.cases.iter().filter(|case| case.fill.is_none());
    let packaged = Vec::from_iter(small.filter_map(Case::packaged));
    assert!(packaged.len() > 1000);
    assert_none(packaged.iter().filter_map(Case::failure));
}

#[test]
fn each_xml_edition_runs_most_syntax_cases() {
    let is_on_syntax = |case: &&Case| ["xml", "input"].iter().any(|it| is_within(&case.id, it));
    let syntax_cases = |edition| {
        SUITE
            .cases
            .iter()
            .filter(is_on_syntax)
            .filter(move |it| it.edition == edition)
    };
    for edition in Edition::all().filter(|it| it.syntax() == Syntax::Xml && !it.is_compiled()) {
        let valid = syntax_cases(edition).filter(|it| it.expected == Expected::Pass);
        assert!(syntax_cases(edition).count() >= 160, "{edition}");
        assert!(valid.count() >= 35, "{edition}");
    }
}

fn every_file_is_a_listed_case(folder: &str) {
    let failures = SUITE
        .load_failures
        .iter()
        .filter(|it| is_within(&it.id, folder));
    assert_none(failures.map(|failure| failure.error.to_string()));
}

fn every_rule_has_cases_on_both_sides(folder: &str) {
    let editions: Vec<Edition> = folder
        .parse()
        .into_iter()
        .flat_map(Format::editions)
        .collect();
    let mut complaints = Vec::new();
    for rule in rules().filter(|rule| is_within(rule.id(), folder)) {
        let cases = SUITE.cases.iter().filter(|case| case.rule == Some(rule));
        let (keeping, breaking): (Vec<_>, Vec<_>) =
            cases.partition(|it| it.expected == Expected::Pass);
        let (id, applies) = (rule.id(), |edition: &Edition| {
            rule.level(edition.name()).is_some()
        });
        if !keeping.iter().any(|case| applies(&case.edition)) {
            complaints.push(format!(
                "{id} has no `pass` case in an edition where it applies"
            ));
        }
        if breaking.is_empty() {
            complaints.push(format!("{id} has no `fail` or `warn` case"));
            continue;
        }
        for edition in editions.iter().copied().filter(applies) {
            if !breaking.iter().any(|case| case.edition == edition) {
                complaints.push(format!("{id} has no `fail` or `warn` case in {edition}"));
            }
        }
    }
    assert_none(complaints);
}

/// A rule lists an edition as `not_binding` exactly if one of its `fail` cases is so there.
fn rules_and_cases_agree_on_binding(folder: &str) {
    let mut complaints = Vec::new();
    for rule in rules().filter(|rule| is_within(rule.id(), folder)) {
        let mut all_bind = BTreeMap::new();
        for case in &SUITE.cases {
            if case.rule == Some(rule) && case.expected == Expected::Fail {
                *all_bind.entry(case.edition.name()).or_insert(true) &= case.binding;
            }
        }
        let id = rule.id();
        if rule.not_binding_in == [EVERY_EDITION] {
            // The cases of a syntax rule also cover the formats in which it has none.
            if all_bind.values().all(|&it| it) {
                complaints.push(format!("{id} is `not_binding`, but no case is"));
            }
            continue;
        }
        for name in rule.not_binding_in {
            if !all_bind.contains_key(name) {
                complaints.push(format!(
                    "{id} is `not_binding` in {name}, but has no `fail` case"
                ));
            }
        }
        for (name, all_bind) in all_bind {
            if all_bind && !rule.binding(name) {
                complaints.push(format!("{id} is `not_binding` in {name}, but no case is"));
            } else if !all_bind && rule.binding(name) {
                complaints.push(format!(
                    "a case of {id} is `not_binding` in {name}, but the rule is not"
                ));
            }
        }
    }
    assert_none(complaints);
}

fn no_case_is_a_copy(folder: &str) {
    let mut seen = BTreeMap::new();
    let cases = SUITE
        .cases
        .iter()
        .filter(|case| is_within(&case.id, folder));
    assert_none(cases.filter_map(|case| {
        let companion = case.companion.as_ref().map(|file| &file.bytes);
        let files = (&case.file_name, case.bytes(), companion, &case.project);
        let earlier = seen.insert((case.rule.map(Rule::id), case.edition, files), &case.id)?;
        Some(format!(
            "{} is a copy of {earlier} in {}",
            case.id, case.edition
        ))
    }));
}

fn every_original_term_occurs(format: Format) {
    let edition = format.editions().next().unwrap();
    let mut missing = edition.tables().terms();
    assert!(!missing.is_empty(), "{edition} has no terms");
    // The cases on large limits are slow to read, and only repeat one part.
    for case in SUITE.cases.iter().filter(|it| it.fill.is_none()) {
        if case.edition == edition && case.expected != Expected::Fail {
            let found = Reading::of(&case.bytes(), &case.options(), |reading| reading.terms());
            missing.retain(|term| !found.contains(term));
        }
    }
    let complaint = |term| format!("{term} occurs in no `pass` or `warn` case of {edition}");
    assert_none(missing.into_iter().map(complaint));
}
