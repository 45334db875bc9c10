//! A run says what its verdicts might hide.

use serde_json::json;

use crate::Bench;

const VALUES: &str = r#"{"manifest": {"attributes": {"name": "com.example.good"}}}"#;
const UNREAD: &str = "looks like values, but could not be read, in 1 of 1 cases";

#[test]
fn the_cases_with_compared_values_are_counted() {
    for (printed, count) in [
        (VALUES, "1 case\n"),
        (r#"{"normal": {"manifest": {}}}"#, "0 cases"),
        ("All is well.", "0 cases"),
    ] {
        Bench::new()
            .test(&format!("echo '{printed}'"), "")
            .says(&format!("values compared in {count}"))
            .never_says("could not be read");
    }
}

#[test]
fn values_that_cannot_be_read_are_named() {
    for (printed, reason) in [
        (
            format!("Reading...\n{VALUES}"),
            "stdout is not one JSON object",
        ),
        (format!("[{VALUES}]"), "stdout is JSON, but no object"),
        (
            format!(r#"{{"normal_form": {VALUES}}}"#),
            "the JSON has `normal_form`, but no `normal`",
        ),
        (
            "{'name': 'com.example.good'}".to_owned(),
            "stdout is not one JSON object",
        ),
    ] {
        let bench = Bench::new();
        bench.write("printed", printed);
        let done = bench.test("cat printed", "good").exits(0);
        done.says(UNREAD).says(&format!("such as good: {reason}"));
    }
}

#[test]
fn a_flood_does_not_switch_the_comparison_off() {
    let bench = Bench::new();
    for (name, status) in [("good", 0), ("other", 1)] {
        bench.write(
            "printed",
            " ".repeat(1_200_000) + &VALUES.replace("good", name),
        );
        let done = bench.test("cat printed", "good").exits(status);
        done.says("values compared in 1 case");
    }
}

#[test]
fn rejections_that_look_like_an_exception_are_counted() {
    let bench = Bench::new();
    for trace in [
        "Traceback (most recent call last):\n  File \"<string>\", line 1, in <module>",
        "Exception in thread \"main\" java.lang.NullPointerException",
        "TypeError: x is undefined\n    at read (/app/reader.js:3:9)",
        "thread 'main' (71) panicked at src/main.rs:2:5:",
        "panic: index out of range\n\ngoroutine 1 [running]:",
    ] {
        bench.write("printed", "A line of the log.\n".repeat(500) + trace);
        let done = bench.test("cat printed >&2; exit 1", "bad").exits(0);
        done.says("1 of 1 rejections look like an uncaught exception");
    }
    bench
        .test(
            "printf 'error: no end tag\n  at Manifest.xml:1:9' >&2; exit 1",
            "bad",
        )
        .never_says("exception");
}

#[test]
fn a_run_in_which_every_case_is_skipped_fails() {
    let bench = Bench::new();
    let difftest = "difftest --format alp --seed 1 --count 3 --out out";
    for done in [
        bench.test("exit 77", ""),
        bench.run(difftest, &["--impl", "sh impl.sh"]),
    ] {
        assert!(done.exits(1).stderr.contains("every case was skipped"));
    }
    let done = bench.test(r#"grep -q good "$1" || exit 77"#, "--output json");
    assert_eq!(done.exits(0).column("got"), json!(["accepted", "skipped"]));
}

#[test]
fn difftest_makes_the_same_caveats() {
    let bench = Bench::new();
    bench.write("impl.sh", r#"echo '{"id": "x"}'"#);
    let words = "difftest --format alp --seed 0 --count 1 --out out";
    let done = bench.run(words, &["--impl", "sh impl.sh"]).exits(0);
    done.says("values compared in 0 cases").says(UNREAD);
}
