//! Every rule is declared in full.

use std::collections::BTreeSet;

use regex::Regex;

use super::assert_none;
use crate::diagnostic::{EVERY_EDITION, Rule};
use crate::formats::{Format, rules};

/// The folders that the id of `rule` may name, and the editions that its levels may name.
fn home(rule: &'static Rule) -> (Vec<&'static str>, &'static [&'static str]) {
    let mut formats = Format::ALL.iter().map(|format| format.definition());
    match formats.find(|it| it.rules.iter().any(|own| own.contains(&rule))) {
        Some(owner) => (vec![owner.name], owner.editions),
        None if Format::of_rule(rule).is_some() => (
            vec!["advice", "project"],
            Format::of_rule(rule).unwrap().definition().editions,
        ),
        None if rule.family() == "axml" => (vec!["axml"], crate::syntax::axml::rules::COMPILED),
        None => (vec!["xml", "yaml", "input", "package"], &[EVERY_EDITION]),
    }
}

#[test]
fn every_rule_has_a_summary_a_source_and_an_explanation() {
    assert_none(rules().flat_map(|rule| {
        let parts = [
            ("summary", rule.summary().to_owned()),
            ("source", rule.source().to_owned()),
            ("explanation", rule.explanation()),
        ];
        let empty = parts.into_iter().filter(|(_, text)| text.trim().is_empty());
        empty.map(|(part, _)| format!("{} has no {part}", rule.id()))
    }));
}

#[test]
fn every_id_is_its_folder_and_a_name_in_kebab_case() {
    let shape = Regex::new("^([a-z-]+)/[a-z0-9]+(-[a-z0-9]+)*$").unwrap();
    assert_none(rules().filter_map(|rule| {
        let (folders, _) = home(rule);
        let fits = shape
            .captures(rule.id())
            .is_some_and(|it| folders.contains(&&it[1]));
        (!fits).then(|| format!("{} is no kebab-case name in {folders:?}", rule.id()))
    }));
}

#[test]
fn no_id_is_used_twice() {
    let mut seen = BTreeSet::new();
    let repeats = rules().filter(|rule| !seen.insert(rule.id()));
    assert_none(repeats.map(|rule| format!("{} is declared twice", rule.id())));
}

#[test]
fn every_rule_has_one_level_in_editions_that_exist() {
    let mut complaints = Vec::new();
    for rule in rules() {
        let (_, editions) = home(rule);
        let (id, named) = (rule.id(), [rule.error_in, rule.warning_in].concat());
        if named.is_empty() {
            complaints.push(format!("{id} applies in no edition"));
        }
        for (index, name) in named.iter().enumerate() {
            if !editions.contains(name) {
                complaints.push(format!("{id} names the unknown edition `{name}`"));
            } else if named[..index].contains(name) {
                complaints.push(format!("{id} names the edition `{name}` twice"));
            }
        }
    }
    assert_none(complaints);
}
