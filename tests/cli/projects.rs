//! A manifest within the project around it.

use serde_json::Value as Json;

use crate::sandbox::Sandbox;
use crate::schemas::assert_valid;

const MAIN: &str = "repo/app/src/main/AndroidManifest.xml";
const SCRIPT: &str = "repo/app/build.gradle";
const NOT_EXPORTED: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application><receiver android:name=".Alarm">
        <intent-filter><action android:name="org.example.RING"/></intent-filter>
    </receiver></application>
</manifest>"#;
const TARGET: &str =
    "apply plugin: 'com.android.application'\nandroid.defaultConfig.targetSdk = 34\n";

fn project(script: &str) -> Sandbox {
    Sandbox::with(&[
        (MAIN, NOT_EXPORTED),
        (SCRIPT, script),
        ("repo/settings.gradle", "include ':app'"),
    ])
}

fn target(sandbox: &Sandbox) -> Json {
    sandbox.run(&format!("check {MAIN} --output json")).json()["files"][0]["project"]["target_sdk"]
        .clone()
}

#[test]
fn the_target_of_the_build_counts_from_a_walk_a_name_and_the_hook() {
    let sandbox = project(TARGET);
    for arguments in [".", "repo/app/src", MAIN, &format!("--skip-foreign {MAIN}")] {
        let run = sandbox.run(&format!("check {arguments}"));
        run.exits(1)
            .prints("android/missing-exported")
            .prints("build.gradle:2:1");
    }
    let mut from_inside = sandbox.command("check AndroidManifest.xml");
    let output = from_inside
        .current_dir(sandbox.path("repo/app/src/main"))
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("../../build.gradle:2:1"));
}

#[test]
fn a_walk_skips_the_unfinished_manifest_that_gradle_writes_for_an_asset_pack() {
    let sandbox = project("");
    let text = r#"<manifest xmlns:d="http://schemas.android.com/apk/distribution" package="basePackage"><d:module/></manifest>"#;
    sandbox.write("repo/pack/build/AndroidManifest.xml", text);
    sandbox.run("check").exits(0).prints("skipped 1 file");
}

#[test]
fn flags_outrank_the_build() {
    let sandbox = project(TARGET);
    sandbox.run("check --target-sdk 30").exits(0);
    let run = sandbox.run("check --no-project --output json").exits(0);
    assert_eq!(run.json()["files"][0].get("project"), None);
}

#[test]
fn json_has_the_project_and_the_line_that_sets_the_target() {
    let document = project(TARGET).run("check --output json").json();
    let file = &document["files"][0];
    assert_eq!(file["project"]["kind"], "application");
    let related = &file["diagnostics"][0]["related"][0];
    assert_eq!(
        related["path"],
        SCRIPT.replace('/', std::path::MAIN_SEPARATOR_STR)
    );
    assert_eq!(related["line"], 2);
    assert_valid("check", [document]);
}

#[test]
fn the_summary_says_once_what_an_unknown_target_skipped() {
    let sandbox = project("android.defaultConfig.targetSdk = flutter.targetSdkVersion");
    sandbox.write("loose/AndroidManifest.xml", NOT_EXPORTED);
    let run = sandbox
        .run("check")
        .exits(0)
        .prints("of 2 files is unknown")
        .prints("android/missing-exported");
    assert_eq!(run.stdout.matches("--target-sdk").count(), 1);
    let ignoring = sandbox.run("check --ignore android/missing-exported");
    assert!(!ignoring.stdout.contains("--target-sdk"));
}

#[test]
fn a_script_reaches_as_far_as_the_repository_and_no_further() {
    let sandbox = project("apply from: '../../shared.gradle'");
    sandbox.write("shared.gradle", TARGET);
    // Without a repository, the build ends at its settings script.
    assert_eq!(target(&sandbox), Json::Null);
    sandbox.write(".git/HEAD", "");
    assert_eq!(target(&sandbox), 34);
    sandbox.write("repo/.git/HEAD", "");
    assert_eq!(target(&sandbox), Json::Null);
}

#[cfg(unix)]
#[test]
fn no_link_leads_out_of_the_repository() {
    for (link, script) in [
        ("linked.gradle", "linked.gradle"),
        ("linked", "linked/shared.gradle"),
    ] {
        for (folder, expected) in [("repo/inside", Json::from(34)), ("outside", Json::Null)] {
            let sandbox = project(&format!("apply from: '{script}'"));
            sandbox.write("repo/.git/HEAD", "");
            sandbox.write(&format!("{folder}/shared.gradle"), TARGET);
            let name = if link == script { "shared.gradle" } else { "" };
            std::os::unix::fs::symlink(
                sandbox.path(folder).join(name),
                sandbox.path("repo/app").join(link),
            )
            .unwrap();
            assert_eq!(target(&sandbox), expected, "{link} to {folder}");
        }
    }
}

#[cfg(unix)]
#[test]
fn a_pipe_in_the_place_of_a_script_does_not_hang_the_check() {
    let sandbox = project("apply from: 'pipe.gradle'");
    let made = std::process::Command::new("mkfifo")
        .arg(sandbox.path("repo/app/pipe.gradle"))
        .status();
    assert!(made.unwrap().success());
    assert_eq!(target(&sandbox), Json::Null);
}

#[test]
fn what_lint_has_shown_to_the_authors_is_only_advice() {
    let sandbox = project(TARGET);
    let manifest = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
        <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES"/>
        <uses-permission android:name="android.permission.READ_LOGS"/>
        <uses-permission android:name="android.permission.REBOOT"/>
        <application><service android:name=".Open" android:exported="true"/></application>
    </manifest>"#;
    sandbox.write(MAIN, manifest);
    let lines = |flags| {
        let report = sandbox.run(&format!("check --output json {flags}")).json();
        let found = report["files"][0]["diagnostics"].as_array().unwrap().iter();
        Vec::from_iter(found.map(|it| it["line"].as_u64().unwrap()))
    };
    assert_eq!(lines("."), [4]);
    assert_eq!(lines("--advice"), [2, 4, 5]);
    assert_eq!(lines("--no-project"), [2, 3, 4, 5]);
}

#[test]
fn a_walk_skips_what_the_build_wrote_unless_it_is_checked_as_merged() {
    let output = "repo/app/build/intermediates/merged_manifest/debug/AndroidManifest.xml";
    let debuggable = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b">
        <application android:debuggable="true"/></manifest>"#;
    let sandbox = Sandbox::with(&[(MAIN, "<manifest/>"), (output, debuggable)]);
    sandbox
        .run("check --strict")
        .exits(0)
        .prints("skipped 1 file");
    for arguments in [output, "repo/app/build --edition merged"] {
        sandbox
            .run(&format!("check {arguments}"))
            .prints("android/debuggable");
    }
}
