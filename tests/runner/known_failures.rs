//! The list of known failures only shrinks.

use serde_json::json;

use crate::Bench;

const LISTED: &str = "--known-failures known.json";
const UPDATE: &str = "--known-failures known.json --update-known-failures";
const RIGHT: &str = r#"case $(cat "$1") in *good*) ;; *) exit 1 ;; esac"#;

fn listing(id: &str) -> Bench {
    let bench = Bench::new();
    let list = json!({ "version": 1, "failures": [{ "id": id, "reason": "Our own words." }] });
    bench.write("known.json", list.to_string());
    bench
}

#[test]
fn a_listed_failure_is_excused_and_no_other() {
    let bench = listing("bad");
    bench.test("exit 0", LISTED).exits(0);
    let done = bench
        .test("kill -KILL $$", LISTED)
        .exits(1)
        .says("FAIL good");
    assert!(!done.stdout.contains("FAIL bad"));
}

#[test]
fn an_entry_that_passes_or_is_gone_fails_the_run() {
    listing("bad")
        .test(RIGHT, LISTED)
        .exits(1)
        .says("STALE bad")
        .says("now passes");
    listing("gone")
        .test(RIGHT, LISTED)
        .exits(1)
        .says("STALE gone")
        .says("no longer exists");
}

#[test]
fn an_entry_that_is_not_run_is_left_alone() {
    let bench = listing("bad");
    bench.test(RIGHT, &format!("good {LISTED}")).exits(0);
    bench.test(RIGHT, &format!("good {UPDATE}")).exits(0);
    assert_eq!(bench.json("known.json")["failures"][0]["id"], "bad");
}

#[test]
fn updating_writes_the_failures_and_keeps_their_reasons() {
    let fresh = Bench::new();
    fresh.test("exit 0", LISTED).is_refused("known.json");
    fresh.test("exit 0", UPDATE).exits(0);
    fresh.test("exit 0", LISTED).exits(0);
    fresh.test(RIGHT, UPDATE).exits(0);
    assert_eq!(fresh.json("known.json")["failures"], json!([]));

    let bench = listing("bad");
    bench.test("exit 0", UPDATE).exits(0);
    assert_eq!(
        bench.json("known.json")["failures"][0]["reason"],
        "Our own words."
    );
}

#[test]
fn another_file_is_never_overwritten() {
    let bench = Bench::new();
    bench.write("known.json", "precious");
    bench.test("exit 0", UPDATE).is_refused("known.json");
    assert_eq!(bench.read("known.json"), "precious");
}

#[test]
fn a_listed_case_that_fails_in_another_way_is_a_new_failure() {
    const CRASHES: &str = r#"grep -q good "$1" || kill -KILL $$"#;
    let bench = Bench::new();
    bench.test("exit 0", UPDATE).exits(0);
    let done = bench.test(CRASHES, LISTED).exits(1).says("FAIL bad");
    done.says("a known failure, but as `accepted`, not as `crashed`");

    bench.test(CRASHES, UPDATE).exits(0);
    let entry = &bench.json("known.json")["failures"][0];
    assert_eq!(entry["got"], "crashed");
    assert_eq!(
        entry["reason"],
        "must be rejected, but the implementation crashed"
    );
}

#[test]
fn one_list_serves_several_suites() {
    let bench = Bench::new();
    let generate = "generate --format alp --seed 1 --count 2 --mutate xml/tag --out made";
    bench.run(generate, &[]).exits(0);
    let run = |cases, options| bench.run(&format!("test {cases} --impl true {options}"), &[]);
    let listed = || {
        bench.json("known.json")["failures"]
            .as_array()
            .unwrap()
            .clone()
    };

    let mut earlier = Vec::new();
    for cases in ["xml/cdata", "--suite made", "xml/comment", "--suite suite"] {
        run(cases, UPDATE).exits(0);
        run(cases, LISTED).exits(0);
        let now = listed();
        assert!(now.len() > earlier.len() && earlier.iter().all(|it| now.contains(it)));
        earlier = now;
    }
    let done = run("xml/cdata", UPDATE).exits(0);
    assert!(done.stderr.contains("kept 1 listed case"), "{done:?}");
    assert_eq!(listed(), earlier);
}

#[test]
fn an_update_drops_an_edition_that_a_built_in_case_has_left() {
    let bench = Bench::new();
    let id = "xml/nesting/fail-in-tizen";
    let entry = json!({ "id": id, "editions": ["5.5", "2.0"], "reason": "Ours." });
    bench.write(
        "known.json",
        json!({ "version": 1, "failures": [entry] }).to_string(),
    );
    let words = format!("test {id} --format tizen --edition 5.5 --impl true");
    bench
        .run(&format!("{words} {LISTED}"), &[])
        .exits(1)
        .says("no longer exists");
    bench.run(&format!("{words} {UPDATE}"), &[]).exits(0);
    assert_eq!(
        bench.json("known.json")["failures"][0]["editions"],
        json!(["5.5"])
    );
}

#[test]
fn a_command_that_never_worked_updates_nothing() {
    let bench = listing("bad");
    let before = bench.read("known.json");
    for script in ["sh no-such-adapter.sh", "kill -KILL $$", "exit 77"] {
        for filter in ["", "bad"] {
            let done = bench.test(script, &format!("{filter} {UPDATE}"));
            done.is_refused("never worked");
            assert_eq!(bench.read("known.json"), before);
        }
    }
    bench.test(RIGHT, &format!("bad {UPDATE}")).exits(0);
    assert_eq!(bench.json("known.json")["failures"], json!([]));
}
