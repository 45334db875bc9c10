//! One process for each case.

use std::fs::{self, File};
use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::{Bench, INVALID, VALID};

#[test]
fn true_fails_exactly_the_binding_fail_cases_and_false_the_pass_cases() {
    for (command, failing) in [("true {}", "fail"), ("false {}", "pass")] {
        let cases = Bench::new()
            .run("test --output json", &["--impl", command])
            .exits(1)
            .cases();
        assert_eq!(cases.len(), appmanifest::suite::cases().count());
        for case in cases {
            let is_allowed = case["expected"] != failing || case["binding"] == false;
            assert_eq!(case["ok"], is_allowed, "{case}");
        }
    }
}

#[test]
fn the_case_comes_under_its_real_name_or_on_stdin() {
    let bench = Bench::new();
    let script = r#"echo "$1" "$APPMANIFEST_FORMAT" "$APPMANIFEST_EDITION"; ls "${1%/*}"; cat"#;
    let output = "Manifest.xml alp 1\nManifest.xml\n";
    assert_eq!(
        bench.test(script, "--output json").column("output"),
        json!([output, output])
    );
    let piped = bench.run("test --suite suite --output json --impl cat", &[]);
    assert_eq!(piped.column("output"), json!([VALID, INVALID]));
}

#[test]
fn a_companion_lies_beside_its_case() {
    let command = r#"sh -c 'ls "${0%/*}"' {}"#;
    let done = Bench::new().run(
        "test qt-appman/alias-base/pass-same-id --output json",
        &["--impl", command],
    );
    assert_eq!(done.cases()[0]["output"], "info-am.yaml\ninfo.yaml\n");
}

#[test]
fn no_shell_reads_the_command() {
    let done = Bench::new().run(
        "test good --suite suite --output json",
        &["--impl", "echo '$HOME  *' ; $0"],
    );
    assert_eq!(done.column("output"), json!(["$HOME  * ; $0\n"]));
}

#[test]
fn the_exit_status_is_the_verdict() {
    for (script, options, got, ok) in [
        ("exit 3", "", "rejected", true),
        ("exit 3", "--reject-codes 1,3", "rejected", true),
        ("exit 2", "--reject-codes 1,3", "crashed", false),
        ("exit 77", "", "skipped", true),
        ("exit 77", "--reject-codes 77", "rejected", true),
        ("kill -KILL $$", "", "crashed", false),
        ("sleep 600", "--timeout 0.2", "timed-out", false),
    ] {
        let done = Bench::new()
            .test(script, &format!("bad --output json {options}"))
            .exits(i32::from(!ok || got == "skipped"));
        assert_eq!(
            (done.column("got"), done.column("ok")),
            (json!([got]), json!([ok])),
            "{script}"
        );
    }
}

#[test]
fn a_crash_a_hang_and_a_flood_are_each_named() {
    let bench = Bench::new();
    bench
        .test("kill -KILL $$", "")
        .says("SIGKILL")
        .says("crashed in 2 of 2 cases");
    bench
        .test("sleep 600", "--timeout 0.2")
        .says("timed out in 2 of 2 cases");
    for script in ["head -c 3000000 /dev/zero", "head -c 3000000 /dev/zero >&2"] {
        let done = bench
            .test(script, "")
            .says("flooded its output in 2 of 2 cases");
        assert!(done.stdout.len() < 10_000);
    }
}

/// The pipe ends only when every process that holds it has. Were one left, the test would hang.
fn with_a_child(script: &str, options: &str, meanwhile: impl FnOnce(u32)) {
    let bench = Bench::new();
    assert!(
        Command::new("mkfifo")
            .arg(bench.path("pipe"))
            .status()
            .unwrap()
            .success()
    );
    bench.write(
        "impl.sh",
        format!("exec 3>pipe; (sleep 100; echo survived >&3) & {script}"),
    );
    fs::create_dir(bench.path("tmp")).unwrap();
    let mut command = bench.command(
        &format!("test good --suite suite {options}"),
        &["--impl", "sh impl.sh"],
    );
    let mut runner = command
        .env("TMPDIR", bench.path("tmp"))
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let (mut pipe, mut heard) = (File::open(bench.path("pipe")).unwrap(), String::new());
    meanwhile(runner.id());
    pipe.read_to_string(&mut heard).unwrap();
    runner.wait().unwrap();
    assert_eq!(heard, "");
    assert_eq!(fs::read_dir(bench.path("tmp")).unwrap().count(), 0);
}

#[test]
fn children_end_with_a_command_that_times_out_or_exits() {
    with_a_child("wait", "--timeout 2", |_| {});
    with_a_child("exit 0", "", |_| {});
}

#[test]
fn children_end_when_the_run_is_interrupted() {
    // Tests that are themselves run under `nohup` cannot hang up on anything.
    let probe = Command::new("sh").args(["-c", "kill -HUP $$"]).status();
    let hang_up = (!probe.unwrap().success()).then_some("HUP");
    for signal in ["TERM"].into_iter().chain(hang_up) {
        with_a_child("wait", "--timeout 600", |id| {
            let kill = Command::new("sh")
                .args(["-c", &format!("kill -{signal} {id}")])
                .status();
            assert!(kill.unwrap().success());
        });
    }
}

#[test]
fn a_run_under_nohup_outlives_a_hang_up() {
    let bench = Bench::new();
    bench.write("impl.sh", "kill -HUP $PPID; sleep 1");
    let output = Command::new("nohup")
        .args([crate::APPMANIFEST, "test", "good", "--suite", "suite"])
        .args(["--impl", "sh impl.sh"])
        .current_dir(bench.path(""))
        .output();
    assert!(output.unwrap().status.success());
}

#[test]
fn doubled_braces_are_no_placeholder() {
    for (command, output) in [
        ("echo d={{}} {}", "d={} Manifest.xml\n".to_owned()),
        ("sh -c 'echo d={{}}; cat'", format!("d={{}}\n{VALID}")),
    ] {
        let done = Bench::new().run(
            "test good --suite suite --output json",
            &["--impl", command],
        );
        assert_eq!(done.column("output"), json!([output]));
    }
}

#[test]
fn a_command_that_cannot_start_is_wrong_usage() {
    for (command, message) in [
        ("./no-such-parser {}", "cannot start `./no-such-parser`"),
        (
            r"C:\tools\parser.exe {}",
            r"cannot start `C:\tools\parser.exe`",
        ),
        (" ", "the command is empty"),
        ("sh -c 'true", "inside quotes"),
    ] {
        Bench::new()
            .run("test --suite suite", &["--impl", command])
            .is_refused(message);
    }
}

#[test]
fn what_is_printed_as_json_is_compared() {
    let bench = Bench::new();
    let part = |name| {
        format!(r#"echo '{{"normal": {{"manifest": {{"attributes": {{"name": "{name}"}}}}}}}}'"#)
    };
    bench.test(&part("com.example.good"), "good").exits(0);
    let done = bench.test(&part("other"), "good").exits(1);
    done.says(r#"-      "name": "com.example.good""#)
        .says(r#"+      "name": "other""#);

    let rejects = |claims: &str| {
        bench.write("impl.sh", format!("echo '{claims}'; exit 1"));
        bench.run(
            "test android/version-code/fail-fraction",
            &["--impl", "sh impl.sh"],
        )
    };
    rejects(r#"{"rule": "android/version-code"}"#).exits(0);
    rejects("not JSON").exits(0);
    rejects(r#"{"line": 99}"#).exits(1).says("+line 99");
    rejects(r#"{"rule": "other"}"#)
        .exits(1)
        .says(r#"-rule "android/version-code""#);
}

#[test]
fn appmanifest_passes_as_an_outside_command() {
    let script =
        r#"exec "$0" parse "$1" --format $APPMANIFEST_FORMAT --edition $APPMANIFEST_EDITION"#;
    let command = format!("sh -c '{script}' '{}' {{}}", crate::APPMANIFEST);
    Bench::new()
        .run(
            "test android/version-code --reject-codes 1",
            &["--impl", &command],
        )
        .exits(0);
}
