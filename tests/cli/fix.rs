//! `check --fix` and `--diff`, and the fixes in the output of `check`.

use std::process::Command;

use serde_json::json;

use crate::sandbox::*;
use crate::schemas::assert_valid;

const WRONG: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <!-- Café --><application label="Notes" android:allowBackup="tRUE"/>
</manifest>"#;

const RIGHT: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <!-- Café --><application android:label="Notes" android:allowBackup="true"/>
</manifest>"#;

/// The text in UTF-8, with CRLF and a byte-order mark, in UTF-16 and in ISO-8859-1.
fn spellings(text: &str) -> [Vec<u8>; 4] {
    let windows = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
    let latin = format!("<?xml version='1.0' encoding='ISO-8859-1'?>\n{text}");
    [
        text.into(),
        windows.clone().into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        latin.chars().map(|c| c as u8).collect(),
    ]
}

#[test]
fn check_marks_and_counts_what_can_be_fixed_and_writes_nothing() {
    let sandbox = Sandbox::with(&[(ANDROID, WRONG), ("a/AndroidManifest.xml", INVALID)]);
    let run = sandbox.run("check").exits(1);
    assert_eq!(
        run.stdout.matches("`--fix` fixes this").count(),
        2,
        "{}",
        run.stdout
    );
    run.prints("2 errors, 1 warning; `--fix` fixes 2 findings");
    assert_eq!(sandbox.read(ANDROID), WRONG.as_bytes());
}

#[test]
fn the_findings_and_the_status_are_those_of_the_fixed_files() {
    let sandbox = Sandbox::with(&[(ANDROID, WRONG)]);
    let run = sandbox.run("check --fix --strict").exits(0);
    assert_eq!(
        run.stdout,
        "checked 1 file (android source): valid; fixed 2 findings in 1 file\n"
    );
    assert_eq!(sandbox.read(ANDROID), RIGHT.as_bytes());
    assert!(!sandbox.run("check --fix").exits(0).stdout.contains("fixed"));

    sandbox.write(ANDROID, format!("\n\n<?xml version='1.0'?>\n{INVALID}"));
    let run = sandbox.run("check --fix --output json").exits(1);
    let file = &run.complains("fixed 1 finding in 1 file").json()["files"][0];
    assert_eq!(
        column(&file["diagnostics"], "rule"),
        ["android/version-code"]
    );
    assert_eq!(file["diagnostics"][0]["line"], 3);
}

#[test]
fn the_encoding_and_the_line_ends_stay() {
    let sandbox = Sandbox::new();
    for (wrong, right) in spellings(WRONG).into_iter().zip(spellings(RIGHT)) {
        sandbox.write(ANDROID, wrong);
        sandbox.run("check --fix").exits(0);
        assert_eq!(sandbox.read(ANDROID), right);
    }
}

#[test]
fn what_is_ignored_or_foreign_stays() {
    let foreign = "title: a\nitems:\n\t- b\n";
    let sandbox = Sandbox::with(&[(ANDROID, WRONG), ("info.yaml", foreign)]);
    sandbox.write("appmanifest.toml", "ignore = ['android/missing-prefix']");
    sandbox.run("check --fix").exits(0);
    sandbox.run("check --fix --format qt-appman").exits(2);
    assert_eq!(
        sandbox.read(ANDROID),
        WRONG.replace("tRUE", "true").as_bytes()
    );
    assert_eq!(sandbox.read("info.yaml"), foreign.as_bytes());
}

#[test]
fn a_fix_is_tried_with_the_target_of_the_project() {
    let text = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
        <activity android:name=".A"><Intent-filter><action android:name="a.B"/></Intent-filter></activity>
    </application></manifest>"#;
    let path = "app/src/main/AndroidManifest.xml";
    let build = |target| {
        format!(
            "plugins {{ id 'com.android.application' }}\nandroid {{ defaultConfig {{ targetSdk {target} }} }}"
        )
    };
    // From API 31, the filter would make `android:exported` necessary.
    for (target, expected) in [
        (31, text.to_owned()),
        (30, text.replace("Intent", "intent")),
    ] {
        let sandbox = Sandbox::with(&[(path, text), ("app/build.gradle", &build(target))]);
        sandbox.run("check --fix");
        assert_eq!(sandbox.read(path), expected.as_bytes(), "{target}");
    }
}

#[test]
fn stdin_is_fixed_onto_stdout() {
    let sandbox = Sandbox::new();
    let run = sandbox.run_with_stdin("check --fix -", WRONG).exits(0);
    assert_eq!(run.complains("fixed 2 findings").stdout, RIGHT);
    let run = sandbox.run_with_stdin("check --fix -", INVALID).exits(1);
    assert_eq!(run.complains("error[android/version-code]").stdout, INVALID);
    sandbox
        .run("check --fix - .")
        .exits(2)
        .complains("only path");
}

#[test]
fn a_package_and_a_compiled_manifest_are_checked_but_not_fixed() {
    let (sandbox, apk) = (Sandbox::new(), include_bytes!("../tables/sparse.apk"));
    sandbox.write("app.apk", apk);
    sandbox
        .run("generate --format android --edition compiled --seed 1 --count 1 --out out")
        .exits(0);
    sandbox
        .run("check --fix app.apk out")
        .complains("app.apk: a package is not fixed")
        .complains("a compiled manifest is not fixed")
        .prints("checked 2 files");
    assert_eq!(sandbox.read("app.apk"), apk);
}

#[test]
fn diff_writes_nothing_and_fails_if_there_is_something_to_fix() {
    let sandbox = Sandbox::with(&[(ANDROID, WRONG), ("a.xml", INVALID)]);
    sandbox
        .run("check --diff")
        .exits(1)
        .prints("--- ./AndroidManifest.xml\n+++ ./AndroidManifest.xml\n@@ -1,3 +1,3 @@\n")
        .complains("would fix 2 findings in 1 file");
    assert_eq!(sandbox.read(ANDROID), WRONG.as_bytes());
    assert_eq!(sandbox.run("check --diff a.xml").exits(0).stdout, "");
    sandbox.run("check --diff absent").exits(2);
    sandbox
        .run("check --diff --format tizen")
        .exits(2)
        .complains("no manifest found");
    sandbox.run("check --diff --fix").exits(2);
}

#[test]
fn git_applies_the_diff() {
    let sandbox = Sandbox::new();
    let path = |index| format!("a é/{index}/{ANDROID}");
    for (index, wrong) in spellings(WRONG).iter().enumerate() {
        sandbox.write(&path(index), wrong);
    }
    sandbox.write(
        "patch",
        sandbox.command("check --diff").output().unwrap().stdout,
    );
    let mut git = Command::new("git");
    git.args(["-c", "core.autocrlf=false", "apply", "patch"])
        .current_dir(sandbox.path(""));
    Run::from(git.output().unwrap()).exits(0);
    for (index, right) in spellings(RIGHT).into_iter().enumerate() {
        assert_eq!(sandbox.read(&path(index)), right);
    }
}

#[test]
fn json_and_sarif_carry_the_edits() {
    let sandbox = Sandbox::with(&[(ANDROID, WRONG)]);
    let document = sandbox.run("check --output json").json();
    assert_eq!(
        document["files"][0]["diagnostics"][0]["edits"],
        json!([{"line": 2, "column": 31, "end_line": 2, "end_column": 31, "text": "android:"}])
    );
    assert_valid("check", [document]);
    let log = sandbox.run("check --output sarif").json();
    assert_eq!(
        log["runs"][0]["results"][1]["fixes"][0]["artifactChanges"],
        json!([{
            "artifactLocation": {"uri": ANDROID},
            "replacements": [{
                "deletedRegion": {"startLine": 2, "startColumn": 66, "endLine": 2, "endColumn": 70},
                "insertedContent": {"text": "true"},
            }],
        }])
    );
}

#[test]
fn rules_and_explain_say_what_is_fixed() {
    let sandbox = Sandbox::new();
    sandbox
        .run("explain android/missing-prefix")
        .prints("Fix: `check --fix` adds the prefix");
    let text = sandbox.run("rules --format android").stdout;
    let has_fix = |id| {
        text.lines()
            .any(|it| it.starts_with(id) && it.contains(" yes "))
    };
    assert!(has_fix("android/missing-prefix ") && !has_fix("android/debuggable "));
    let rules = sandbox.run("rules --output json").json();
    let fixable = rules["rules"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|it| it["fix"].is_string());
    assert_eq!(
        fixable.count(),
        appmanifest::rules().filter_map(|it| it.fix()).count()
    );
}

#[test]
fn every_name_of_a_file_sees_its_fix() {
    let sandbox = Sandbox::with(&[(ANDROID, WRONG)]);
    std::fs::hard_link(sandbox.path(ANDROID), sandbox.path("other")).unwrap();
    sandbox.run("check --fix").exits(0);
    assert_eq!(sandbox.read(ANDROID), RIGHT.as_bytes());
    assert_eq!(sandbox.read("other"), RIGHT.as_bytes());
}

#[cfg(unix)]
mod unix {
    use std::fs;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

    use super::*;

    #[test]
    fn the_mode_and_the_links_stay() {
        let sandbox = Sandbox::with(&[("real", WRONG), ("one", WRONG)]);
        symlink("real", sandbox.path(ANDROID)).unwrap();
        fs::hard_link(sandbox.path("one"), sandbox.path("two")).unwrap();
        for name in ["real", "one"] {
            fs::set_permissions(sandbox.path(name), PermissionsExt::from_mode(0o751)).unwrap();
        }
        let run = sandbox.run("check --diff . real").prints("+++ ./real\n");
        run.complains("2 findings in 1 file");
        sandbox
            .run("check --fix . one two")
            .exits(0)
            .prints("fixed 4 findings in 2 files");

        assert!(sandbox.path(ANDROID).is_symlink());
        for (name, links) in [("real", 1), ("one", 2), ("two", 2)] {
            let metadata = sandbox.path(name).metadata().unwrap();
            assert_eq!((metadata.mode() & 0o777, metadata.nlink()), (0o751, links));
            assert_eq!(sandbox.read(name), RIGHT.as_bytes());
        }
        assert_eq!(sandbox.path("").read_dir().unwrap().count(), 4);
    }

    #[test]
    fn a_file_with_nothing_to_fix_is_not_written() {
        let sandbox = Sandbox::with(&[(ANDROID, INVALID)]);
        let inode = || sandbox.path(ANDROID).metadata().unwrap().ino();
        let earlier = inode();
        sandbox.run("check --fix").exits(1);
        assert_eq!(inode(), earlier);
    }

    #[test]
    fn a_read_only_file_is_trouble_and_the_others_are_fixed() {
        let sandbox = Sandbox::with(&[("a.xml", WRONG), ("b.xml", WRONG)]);
        fs::set_permissions(sandbox.path("a.xml"), PermissionsExt::from_mode(0o444)).unwrap();
        let run = sandbox.run("check --fix a.xml b.xml").exits(2);
        run.complains("cannot fix a.xml: the file is read-only");
        assert_eq!(sandbox.read("a.xml"), WRONG.as_bytes());
        assert_eq!(sandbox.read("b.xml"), RIGHT.as_bytes());
        sandbox
            .run("check --fix /dev/null")
            .exits(2)
            .complains("no regular file");
    }
}
