//! Input that is endless, huge or meant for the terminal, and output that nobody reads.

use std::io::{self, Read};

use crate::sandbox::*;

#[test]
fn endless_stdin_is_too_large() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command("check - --format android").spawn().unwrap();
    let mut plenty = io::repeat(b' ').take(1 << 30);
    let copied = io::copy(&mut plenty, &mut child.stdin.take().unwrap());
    assert_eq!(copied.unwrap_err().kind(), io::ErrorKind::BrokenPipe);
    Run::from(child.wait_with_output().unwrap())
        .exits(1)
        .prints("error[input/too-large]");
}

#[test]
fn findings_on_one_long_line_are_brief_and_keep_their_columns() {
    let padding = format!("<!--{}-->", "é".repeat(500));
    let elements = format!("{padding}<bogus/>").repeat(1200) + "<application/>";
    let manifest = VALID
        .replace("<application/>", &elements)
        .replace('\n', " ");
    let sandbox = Sandbox::with(&[(ANDROID, &manifest)]);
    let file = &sandbox.run("check --output json").json()["files"][0];
    assert_eq!(file["omitted"], 200);
    let column = file["diagnostics"][999]["column"].as_u64().unwrap();
    assert!(column > 500_000);
    let run = sandbox
        .run("check")
        .prints(&format!("AndroidManifest.xml:1:{column}\n"));
    assert!(run.stdout.len() < 1000 * 1000, "{} bytes", run.stdout.len());
    run.prints("note: 200 more findings not shown");
    for form in ["sarif", "github"] {
        let run = sandbox.run(&format!("check --output {form}"));
        run.prints("200 more findings not shown");
    }
}

#[test]
#[cfg(unix)]
fn control_characters_never_reach_the_terminal() {
    const CONTROLS: &str = "\u{1b}[2J\u{7f}\u{9b}\u{202e}\u{2066}\r";
    let in_value = VALID.replace("com.example.app", "a\u{9b}\u{202e}&#x2066;");
    let sandbox = Sandbox::with(&[
        (&format!("a{CONTROLS}\n::error::/{ANDROID}"), &in_value),
        ("b/AndroidManifest.xml", &INVALID.replace("1.5", CONTROLS)),
        (
            "valid.xml",
            &VALID.replace("package", "android:versionName='\u{9b}\u{202e}' package"),
        ),
    ]);
    let runs = ["text", "json", "sarif", "github"]
        .map(|form| format!("check . absent{CONTROLS} --output {form}"));
    let others = [
        "parse b/AndroidManifest.xml".into(),
        "parse valid.xml".into(),
        format!("check --{CONTROLS}"),
    ];
    for arguments in runs.iter().chain(&others) {
        let run = sandbox.run(arguments);
        let all = run.stdout + &run.stderr;
        assert!(all.contains("202e"), "{all}");
        assert!(
            !all.contains(['\u{1b}', '\r', '\u{7f}', '\u{9b}', '\u{202e}', '\u{2066}']),
            "{all:?}"
        );
        assert!(!all.contains("\n::error::"), "{all}");
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let sandbox = Sandbox::with(&[(ANDROID, INVALID), ("a.xml", VALID)]);
    let commands = [
        ("check", 1),
        ("check a.xml", 0),
        ("parse a.xml", 0),
        ("print a.xml", 0),
        ("rules", 0),
        ("completions bash", 0),
        ("--help", 0),
    ];
    for (arguments, status) in commands {
        let (_, closed) = io::pipe().unwrap();
        let run = Run::from(sandbox.command(arguments).stdout(closed).output().unwrap());
        assert_eq!(run.exits(status).stderr, "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_trouble() {
    let full = std::fs::File::options()
        .write(true)
        .open("/dev/full")
        .unwrap();
    let sandbox = Sandbox::with(&[(ANDROID, VALID)]);
    let run = Run::from(sandbox.command("check").stdout(full).output().unwrap());
    run.exits(2).complains("cannot write to stdout");
}
