//! What an earlier release wrote opens whole, and can be added to without loss.

use std::process::Command;

use appmanifest::suite;
use serde_json::Value as Json;

use crate::Bench;

const CASES: &str = "xml/cdata xml/nesting/fail-in-tizen input/too-deep/fail-257-entities";
/// The cases of the list, in the formats that they had.
const LISTED: [&str; 2] = [
    "--format alp xml/cdata",
    "--format tizen xml/nesting/fail-in-tizen",
];
const LIST: &str = "old/known-failures.json";

fn with_old_files() -> Bench {
    let bench = Bench::new();
    let copy = Command::new("cp")
        .args(["-R", "tests/stored/0.1.0"])
        .arg(bench.path("old"))
        .status();
    assert!(copy.unwrap().success());
    bench
}

fn list(bench: &Bench, file: &str, key: &str) -> Vec<Json> {
    bench.json(file)[key].as_array().unwrap().clone()
}

#[test]
fn known_failures_excuse_what_they_did() {
    let reasons = LISTED.map(|cases| {
        let words = format!("test {cases} --impl true --known-failures {LIST} --output json");
        let cases = with_old_files().run(&words, &[]).exits(0).cases();
        Vec::from_iter(
            cases
                .iter()
                .filter_map(|it| it.get("known_failure").cloned()),
        )
    });
    assert_eq!(reasons[0].len(), 3);
    assert_eq!(reasons[1], ["Our reader closes elements by itself."; 2]);
}

#[test]
fn an_update_adds_to_known_failures_only_how_they_fail() {
    let bench = with_old_files();
    let mut expected = list(&bench, LIST, "failures");
    for cases in LISTED {
        let words = format!("test {cases} --impl true --update-known-failures");
        bench.run(&words, &["--known-failures", LIST]).exits(0);
    }
    // The first is of a case that was not run.
    for entry in &mut expected[1..] {
        entry["got"] = "accepted".into();
    }
    assert_eq!(list(&bench, LIST, "failures"), expected);
}

#[test]
fn a_result_is_shown_and_compared() {
    let bench = with_old_files();
    bench
        .run("report old/result.json", &[])
        .exits(0)
        .says("total       3      9       3       0      6        0");
    let mut page = bench
        .run("report old/result.json --output html", &[])
        .exits(0);
    for case in list(&bench, "old/result.json", "cases") {
        page = page.says(case["id"].as_str().unwrap().rsplit('/').next().unwrap());
    }
    page.says("Our reader closes elements by itself.");

    let new = bench.run(&format!("test {CASES} --output json"), &[]);
    bench.write("new.json", new.stdout);
    let done = bench.run("report old/result.json new.json", &[]).exits(0);
    done.says("6 fixed, 0 broke, 0 otherwise changed, 0 no longer run");
}

#[test]
fn folders_of_cases_load_run_and_grow() {
    for (folder, count) in [("old/generated", 4), ("old/export", 7)] {
        let (bench, index) = (with_old_files(), format!("{folder}/index.json"));
        let entries = list(&bench, &index, "cases");
        let cases = suite::load(bench.path(folder)).unwrap();
        assert_eq!((cases.len(), entries.len()), (count, count));
        for (case, entry) in cases.iter().zip(&entries) {
            let file = bench.read(&format!("{folder}/{}", entry["path"].as_str().unwrap()));
            assert_eq!(String::from_utf8_lossy(&case.bytes()), file);
            assert_eq!(entry["expected"], case.expected.to_string());
            assert_eq!(entry["why"], case.why);
            assert_eq!(entry.get("normal"), case.normal.as_ref());
            assert_eq!(entry.get("companion").is_some(), case.companion.is_some());
            assert_eq!(
                entry.get("diagnostics").is_some(),
                case.diagnostics.is_some()
            );
        }
        bench.run("test --suite", &[folder]).exits(0);

        let checksums = bench.json(&index)["checksums"].clone();
        let generate = "generate --format alp --seed 9 --count 1 --out";
        bench.run(generate, &[folder]).exits(0);
        assert_eq!(list(&bench, &index, "cases")[..count], entries);
        let after = bench.json(&index);
        for (path, checksum) in checksums.as_object().unwrap() {
            assert_eq!(&after["checksums"][path], checksum);
        }
        // It still knows these files for its own.
        let again = "generate --format alp --seed 1 --count 2 --out";
        bench.run(again, &[folder]).exits(0);
    }
}
