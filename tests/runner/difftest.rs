//! Finding, grouping, shrinking and replaying disagreements.

use crate::{APPMANIFEST, Bench, Done};

const EDITION: &str = "--format android --edition merged";

/// The implementation is appmanifest, after `flaw` has had its say.
fn difftest(bench: &Bench, flaw: &str, options: &str) -> Done {
    bench.write(
        "impl.sh",
        format!("{flaw}\nexec '{APPMANIFEST}' check {EDITION} \"$@\""),
    );
    bench.run(
        &format!("difftest {EDITION} {options}"),
        &["--impl", "sh impl.sh {}"],
    )
}

const LAX: &str = r#"set -- "$1" --ignore android/package-syntax"#;
const LAX_SEEDS: &str = "--seed 0 --count 8 --mutate android/package-syntax";

#[test]
fn agreement_is_success() {
    let bench = Bench::new();
    difftest(&bench, "", "--seed 0 --count 20 --out out")
        .exits(0)
        .says("20 agreed");
    assert_eq!(bench.json("out/index.json")["cases"], serde_json::json!([]));
}

#[test]
fn an_overlooked_rule_gives_a_few_shrunk_cases_that_replay() {
    let bench = Bench::new();
    difftest(&bench, LAX, &format!("{LAX_SEEDS} --out out"))
        .exits(1)
        .says("8 disagreed");
    let cases = bench.json("out/index.json")["cases"]
        .as_array()
        .unwrap()
        .clone();
    assert!((1..=4).contains(&cases.len()), "{cases:?}");
    for case in cases {
        assert_eq!(case["rule"], "android/package-syntax");
        let shrunk = bench.read(&format!("out/{}", case["path"].as_str().unwrap()));
        assert!(shrunk.lines().count() <= 5, "{shrunk}");
    }

    let replay = bench.run("test --suite out", &["--impl", "sh impl.sh {}"]);
    replay.exits(1).says("must be rejected, but was accepted");
    bench.run("test --suite out", &[]).exits(0);
}

#[test]
fn a_crash_keeps_its_trigger() {
    let bench = Bench::new();
    let flaw = r#"case $(cat "$1") in *installLocation*) kill -KILL $$ ;; esac 2>/dev/null"#;
    difftest(&bench, flaw, "--seed 0 --count 24 --out out")
        .exits(1)
        .says("crashed");
    for case in bench.json("out/index.json")["cases"].as_array().unwrap() {
        let shrunk = bench.read(&format!("out/{}", case["path"].as_str().unwrap()));
        assert!(
            shrunk.contains("installLocation") && shrunk.len() < 250,
            "{shrunk}"
        );
    }
}

#[test]
fn the_number_of_jobs_changes_nothing() {
    let bench = Bench::new();
    let [one, four] = [1, 4].map(|jobs| {
        let done = difftest(
            &bench,
            LAX,
            &format!("{LAX_SEEDS} --jobs {jobs} --out out{jobs}"),
        );
        done.stdout.replace(&format!("out{jobs}"), "")
    });
    assert_eq!(one, four);
}

#[test]
fn a_folder_in_use_is_refused_before_anything_runs() {
    let bench = Bench::new();
    difftest(&bench, "touch ran", "--seed 0 --count 1 --out suite").is_refused("index.json");
    assert!(!bench.path("ran").exists());
}
