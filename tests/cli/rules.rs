//! `rules` and `explain`.

use appmanifest::Format;
use serde_json::json;

use crate::sandbox::*;

#[test]
fn every_rule_is_listed_in_both_forms() {
    let sandbox = Sandbox::new();
    let ids = Vec::from_iter(appmanifest::rules().map(|rule| rule.id()));
    assert_eq!(
        column(
            &sandbox.run("rules --output json").exits(0).json()["rules"],
            "id"
        ),
        ids
    );
    let text = sandbox.run("rules").exits(0).stdout;
    let first_words = text.lines().filter_map(|line| line.split(' ').next());
    assert_eq!(
        Vec::from_iter(first_words.filter(|it| it.contains('/'))),
        ids
    );
}

#[test]
fn a_format_has_its_own_rules_and_those_of_its_syntax_in_its_editions() {
    let rules = &Sandbox::new()
        .run("rules --format tizen --output json")
        .json()["rules"];
    let ids = column(rules, "id");
    let (on_packages, others): (Vec<_>, Vec<_>) = ids
        .iter()
        .filter(|id| !id.starts_with("advice/") && !id.starts_with("project/"))
        .partition(|id| id.starts_with("package/"));
    assert!(on_packages.iter().any(|&id| id == "package/missing-file"));
    assert!(!on_packages.iter().any(|&id| id == "package/digest"));
    assert_eq!(
        others,
        Vec::from_iter(Format::Tizen.rules().map(|rule| rule.id()))
    );
    let shared = ids.iter().position(|id| id == "input/too-deep").unwrap();
    assert_eq!(
        rules[shared]["levels"],
        json!({"5.5": "error", "current": "error"})
    );
}

#[test]
fn explain_gives_the_rule_and_an_example_of_each_side() {
    let rule = appmanifest::rule("android/version-code").unwrap();
    let run = Sandbox::new().run("explain android/version-code").exits(0);
    let run = run
        .prints(rule.summary())
        .prints(&rule.explanation())
        .prints(rule.source());
    let run = run.prints("Level: error in 2010, error in source");
    let (failing, passing) = run.stdout.split_once("This keeps to it").unwrap();
    assert!(failing.contains("error[android/version-code]"), "{failing}");
    assert!(passing.contains("android:versionCode="), "{passing}");
}

#[test]
fn an_example_on_a_limit_is_cut_short() {
    let run = Sandbox::new()
        .run("explain qt-appman/file-size")
        .exits(0)
        .prints("bytes in all)");
    assert!(run.stdout.len() < 4000, "{}", run.stdout);
}
