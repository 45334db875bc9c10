//! `test` without `--impl`, and the choice of cases.

use std::collections::BTreeSet;
use std::fs;

use serde_json::json;

use crate::Bench;

const RULE: &str = "android/version-code";

fn assert_a_valid_file_is_noticed(bench: &Bench, suite: &str, path: &str) {
    let words = format!("test {RULE} --suite {suite}");
    bench.run(&words, &[]).exits(0);
    bench.write(path, r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b"><application/></manifest>"#);
    let done = bench.run(&words, &[]).exits(1);
    let done = done
        .says(&format!("FAIL {RULE}/fail-fraction"))
        .says("why: ");
    done.says("--- expected diagnostics")
        .says(&format!("error[{RULE}]"));
}

#[test]
fn a_valid_file_in_the_place_of_a_fail_case_gives_a_diff() {
    let bench = Bench::new();
    for entry in fs::read_dir(format!("conformance/{RULE}"))
        .unwrap()
        .map(Result::unwrap)
    {
        let name = format!("cases/{RULE}/{}", entry.file_name().display());
        bench.write(&name, fs::read(entry.path()).unwrap());
    }
    assert_a_valid_file_is_noticed(&bench, "cases", &format!("cases/{RULE}/fail-fraction.xml"));
}

/// The bulky cases would take most of the time. `export_writes_the_whole_suite` shows that they, and
/// all others, are exported unchanged.
#[test]
fn an_export_is_the_same_suite() {
    let bench = Bench::new();
    bench.run("export out --no-bulky", &[]).exits(0);
    let index = bench.json("out/index.json");
    let listed = index["cases"].as_array().unwrap();
    let ids = BTreeSet::from_iter(listed.iter().map(|it| it["id"].as_str().unwrap()));
    let [built_in, exported] = [Vec::from_iter(ids), vec!["--suite", "out"]].map(|choice| {
        let mut cases = bench.run("test --output json", &choice).cases();
        assert_eq!(cases.len(), listed.len());
        // A compiled case shows its source, which an export lacks, so that shows what `print` gives.
        for case in cases.iter_mut().filter(|it| it["edition"] == "compiled") {
            assert!(case["manifest"].take().is_string());
        }
        cases
    });
    built_in
        .iter()
        .zip(&exported)
        .for_each(|(a, b)| assert_eq!(a, b));

    let case = listed
        .iter()
        .find(|it| it["id"] == format!("{RULE}/fail-fraction"))
        .unwrap();
    assert_a_valid_file_is_noticed(
        &bench,
        "out",
        &format!("out/{}", case["path"].as_str().unwrap()),
    );
}

#[test]
fn a_run_ends_with_a_table_of_rules_and_cases() {
    let done = Bench::new().run("test --suite suite", &[]).exits(0);
    let table = "\
edition  valid accepted  invalid rejected  values right
alp 1        1/1 (100%)        1/1 (100%)          none

format  rules  cases  passed  failed  known  skipped
alp         0      2       2       0      0        0
total       0      2       2       0      0        0
";
    assert_eq!(done.stdout, table);
}

#[test]
fn cases_are_chosen_by_format_edition_rule_and_name() {
    let bench = Bench::new();
    let chosen = |words| {
        bench
            .run(&format!("test --output json {words}"), &[])
            .cases()
    };
    assert!(
        chosen("--format alp")
            .iter()
            .all(|it| it["format"] == "alp")
    );
    assert!(
        chosen("--format tizen --edition 5.5")
            .iter()
            .all(|it| it["edition"] == "5.5")
    );
    // `android/version-code-range` starts alike, but is another rule.
    assert!(chosen(RULE).iter().all(|it| it["rule"] == RULE));
    assert!(chosen("/warn-").iter().all(|it| it["expected"] == "warn"));
    assert_eq!(
        chosen("android/version-code/fail-fraction --format android --edition merged").len(),
        1
    );
    bench
        .run("test android/verson-code", &[])
        .is_refused("did you mean `android/version-code`?");
    bench
        .run("test tizen/ --format alp", &[])
        .is_refused("no case of alp matches `tizen/`");
}

#[test]
fn a_broken_index_is_refused_by_name() {
    for (field, value, message) in [
        ("path", json!("../impl.sh"), "outside"),
        ("path", json!("/etc"), "outside"),
        ("path", json!("gone/Manifest.xml"), "gone/Manifest.xml"),
        ("edition", json!("9"), "`9` is no edition of alp"),
        ("rule", json!("alp/no-such"), "alp/no-such"),
        ("expected", json!("maybe"), "maybe"),
        ("id", json!("bad"), "listed twice"),
    ] {
        let bench = Bench::new();
        let mut index = bench.json("suite/index.json");
        index["cases"][0][field] = value;
        bench.write("suite/index.json", index.to_string());
        bench.run("test --suite suite", &[]).is_refused(message);
    }
    let bench = Bench::new();
    bench
        .run("test --suite suite/good", &[])
        .is_refused("no cases here");
    bench.write("suite/index.json", r#"{"version": 2}"#);
    bench
        .run("test --suite suite", &[])
        .is_refused("version 2; expected 1");
}
