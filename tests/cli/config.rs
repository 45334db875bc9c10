//! `appmanifest.toml`.

use crate::sandbox::*;

const CONFIG: &str = "appmanifest.toml";

/// Gets `advice/store-permission` with advice, and `android/coarse-location` from target 31 on.
const PERMISSIONS: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="android.permission.READ_CALL_LOG"/>
    <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION"/>
</manifest>
"#;

/// A project with `manifest` in each of `folders`.
fn project(config: &str, folders: &[&str], manifest: &str) -> Sandbox {
    let sandbox = Sandbox::with(&[(CONFIG, config)]);
    for folder in folders {
        sandbox.write(&format!("{folder}/{ANDROID}"), manifest);
    }
    sandbox
}

fn run_in(sandbox: &Sandbox, folder: &str, arguments: &str) -> Run {
    let mut command = sandbox.command(arguments);
    let output = command.current_dir(sandbox.path(folder)).output();
    output.unwrap().into()
}

/// The rules of the findings, for each file.
fn rules(sandbox: &Sandbox, arguments: &str) -> Vec<String> {
    let report = sandbox.run(&format!("{arguments} --output json")).json();
    let files = report["files"].as_array().unwrap().iter();
    Vec::from_iter(files.map(|it| column(&it["diagnostics"], "rule").join(" ")))
}

fn folders(run: Run) -> Vec<String> {
    let folder = |path: &String| path.replace('\\', "/").replace("/AndroidManifest.xml", "");
    run.paths().iter().map(folder).collect()
}

#[test]
fn the_nearest_file_at_or_above_the_current_folder_counts() {
    let sandbox = project("strict = true", &["app/src", "lib/src"], SUSPECT);
    sandbox.write("lib/appmanifest.toml", "");
    sandbox.run("check").exits(1);
    run_in(&sandbox, "app/src", "check").exits(1);
    run_in(&sandbox, "lib/src", "check").exits(0);
    sandbox.run("check lib").exits(1);
}

#[test]
fn another_file_or_none_can_be_named() {
    let sandbox = project("not TOML", &["app"], SUSPECT);
    sandbox.write("ci.toml", "strict = true");
    sandbox.run("check --config ci.toml").exits(1);
    sandbox.run("check --no-config").exits(0);
    sandbox.run("facts").exits(0);
    let missing = sandbox.run("check --config no.toml");
    missing.exits(2).complains("cannot read no.toml");
    sandbox.run("check --config ci.toml --no-config").exits(2);
}

#[test]
fn flags_win_and_lists_add_up() {
    let sandbox = project("advice = true\ntarget-sdk = 0x1f", &["app"], PERMISSIONS);
    let (advice, location) = ("advice/store-permission", "android/coarse-location");
    assert_eq!(rules(&sandbox, "check"), [format!("{advice} {location}")]);
    assert_eq!(rules(&sandbox, "check --no-advice"), [location]);
    assert_eq!(rules(&sandbox, "check --target-sdk 30"), [advice]);

    let config = format!("strict = true\nadvice = true\ntarget-sdk = 31\nignore = ['{advice}']");
    sandbox.write(CONFIG, config);
    assert_eq!(rules(&sandbox, "check"), [location]);
    assert_eq!(rules(&sandbox, &format!("check --ignore {location}")), [""]);
    sandbox.run("check --strict --no-strict").exits(0);
    sandbox.run("check --no-strict --strict").exits(1);
}

#[test]
fn the_other_flags_have_keys_too() {
    let sandbox = project("output = 'github'", &["app"], SUSPECT);
    sandbox.run("check").prints("::warning");
    sandbox.run("check --output json").json();

    sandbox.write(CONFIG, "skip-foreign = true");
    sandbox.write("info.yaml", FOREIGN_YAML);
    sandbox.run("check info.yaml").exits(0);
    sandbox.run("check info.yaml --no-skip-foreign").exits(1);

    sandbox.write(CONFIG, "packages = true");
    sandbox.write("broken.apk", "PK\x03\x04");
    sandbox.run("check").exits(1);
    sandbox.run("check --no-packages").exits(0);

    sandbox.write(CONFIG, "no-project = true");
    sandbox.write("app/build.gradle", "apply plugin: 'com.android.library'");
    let has_project = |flags| {
        let report = sandbox.run(&format!("check --output json{flags}")).json();
        report["files"][0]["project"].is_object()
    };
    assert!(!has_project("") && has_project(" --project"));
}

#[test]
fn a_format_or_edition_of_the_file_gives_way_to_a_flag() {
    let sandbox = project("format = 'android'\nedition = 'merged'", &["app"], VALID);
    sandbox.write("info.yaml", QT_APPLICATION);
    for (flags, summary) in [
        ("", "1 file (android merged)"),
        (" --format android", "1 file (android merged)"),
        (" --edition 2010", "1 file (android 2010)"),
        (" --format qt-appman", "1 file (qt-appman current)"),
        (
            " --edition current",
            "(android source: 1, qt-appman current",
        ),
    ] {
        sandbox.run(&format!("check{flags}")).prints(summary);
    }
}

#[test]
fn overrides_apply_by_path_and_in_order() {
    let config = "
        advice = true
        [[overrides]]
        paths = ['a', 'b/**/*.xml']
        target-sdk = 31
        [[overrides]]
        paths = ['b']
        target-sdk = 30
        ignore = ['advice/store-permission']
    ";
    let sandbox = project(config, &["a/src", "b/src", "c"], PERMISSIONS);
    let (advice, location) = ("advice/store-permission", "android/coarse-location");
    let both = &format!("{advice} {location}");
    assert_eq!(rules(&sandbox, "check"), [both, "", advice]);
    assert_eq!(
        rules(&sandbox, &format!("check ./c/../a/src/{ANDROID}")),
        [&**both]
    );
    assert_eq!(rules(&sandbox, "check b --target-sdk 31"), [location]);
    run_in(&sandbox, "b/src", "check --strict").exits(0);
    run_in(&sandbox, "c", "check ../b --strict").exits(0);
    let absolute = sandbox.path("b");
    let output = sandbox.command("check --strict").arg(absolute).output();
    Run::from(output.unwrap()).exits(0);
}

#[test]
fn only_the_warnings_of_a_strict_path_fail() {
    let config = "strict = true\n[[overrides]]\npaths = ['debug']\nstrict = false";
    let sandbox = project(config, &["app/debug"], SUSPECT);
    sandbox.write(&format!("app/main/{ANDROID}"), VALID);
    sandbox.run("check").exits(0).prints("1 warning");
    sandbox.run("check --strict").exits(1);
    sandbox.write(&format!("app/main/{ANDROID}"), SUSPECT);
    sandbox.run("check").exits(1);
}

#[test]
fn a_walk_skips_what_is_excluded() {
    let all = ["app", "app/old", "app/top", "gen/a", "gen/kept", "top"];
    let config = "exclude = ['old/', './top', 'gen/*', '!gen/kept']";
    let sandbox = project(config, &all, VALID);
    let found = folders(sandbox.run("check --output json"));
    assert_eq!(found, ["app", "app/top", "gen/kept"]);
    let found = folders(run_in(&sandbox, "gen", "check --output json"));
    assert_eq!(found, ["kept"]);

    sandbox.write("ci/own.toml", "exclude = ['../app', 'gen', '.*']");
    let found = folders(sandbox.run("check --output json --config ci/own.toml"));
    assert_eq!(found, ["top"]);

    sandbox.write(CONFIG, "exclude = ['*.xml']");
    sandbox.run("check").exits(2).complains("`exclude`");
}

#[test]
fn a_named_path_is_excluded_only_on_request() {
    let sandbox = project("exclude = ['old']", &["old/app"], INVALID);
    for path in ["old", "old/app", "old/app/AndroidManifest.xml"] {
        sandbox.run(&format!("check {path}")).exits(1);
        let forced = sandbox.run(&format!("check --force-exclude {path} --output json"));
        assert!(forced.exits(0).paths().is_empty());
    }
    sandbox.write(CONFIG, "exclude = ['old', '-']\nforce-exclude = true");
    sandbox.run("check old").exits(0);
    sandbox.run("check old --no-force-exclude").exits(1);
    sandbox.run_with_stdin("check -", INVALID).exits(1);
}

#[test]
fn a_mistake_is_an_error_with_its_place() {
    let sandbox = project("", &["app"], VALID);
    for (config, place, message) in [
        ("stict = true", "1:1", "did you mean `strict`?"),
        (
            "\ntarget_sdk = 1\nb = 1",
            "2:1",
            "did you mean `target-sdk`?",
        ),
        ("[check]", "1:2", "`check` is no key; expected"),
        (
            "ignore = [\n  'android/debugable',\n]",
            "2:3",
            "`android/debuggable`?",
        ),
        ("ignore = 'android/debuggable'", "1:10", "expected a list"),
        (
            "ignore = [1]",
            "1:11",
            "an item of `ignore` is the number 1",
        ),
        ("strict = 'true'", "1:10", "expected `true` or `false`"),
        ("target-sdk = 0", "1:14", "expected an API level"),
        ("target-sdk = ''", "1:14", "is an empty string"),
        ("target-sdk = -1", "1:14", "expected an API level"),
        ("target-sdk = 4294967296", "1:14", "expected an API level"),
        ("format = 'tizn'", "1:10", "did you mean `tizen`?"),
        ("edition = 5.5", "1:11", "expected a string"),
        (
            "edition = '5.5'\nformat = 'alp'",
            "1:11",
            "no edition of alp",
        ),
        ("output = 'jsno'", "1:10", "did you mean `json`?"),
        ("exclude = ['é', 'a[b']", "1:17", "is no pattern"),
        ("exclude = ['']", "1:12", "is no pattern"),
        ("exclude = ['{a,b}']", "1:12", "braces"),
        (r"exclude = ['a\b']", "1:12", "separate folders with `/`"),
        ("[overrides]", "1:1", "double brackets"),
        ("[[overrides]]\nstrict = true", "1:1", "lacks `paths`"),
        ("[[overrides]]\npath = []", "2:1", "did you mean `paths`?"),
        (
            "[[overrides]]\nexclude = []",
            "2:1",
            "holds for the whole run",
        ),
        ("strict = true\nstrict = true", "2:1", "duplicate key"),
        ("\u{feff}strict = yes", "1:10", ""),
        (
            "\u{feff}strict = true\r\nadvise = true\r\n",
            "2:1",
            "`advice`?",
        ),
    ] {
        sandbox.write(CONFIG, config);
        let run = sandbox.run("check").exits(2).complains(message);
        let run = run.complains(&format!("error: {CONFIG}:{place}: "));
        assert_eq!(run.stdout, "");
    }
}

#[test]
fn a_file_that_cannot_be_read_is_an_error() {
    let sandbox = project("", &["app", "other/appmanifest.toml"], VALID);
    sandbox.write(CONFIG, b"\xff\xfes\0");
    sandbox.run("check").exits(2).complains("not in UTF-8");
    sandbox.write(CONFIG, "\n".repeat(2 << 20));
    sandbox.run("check").exits(2).complains("more than 1 MiB");
    sandbox.write(CONFIG, format!("ignore = {}", "[".repeat(100_000)));
    sandbox.run("check").exits(2);
    let folder = run_in(&sandbox, "other", "check");
    folder.exits(2).complains("not a regular file");
}

#[test]
fn the_example_in_the_manual_works() {
    let page = std::fs::read_to_string("docs/configuration.md").unwrap();
    let example = page.split("```toml").nth(1).unwrap().split("```").next();
    let sandbox = project(example.unwrap(), &["app/src/debug", "third_party"], SUSPECT);
    sandbox.run("check").exits(0);
    sandbox.run("check third_party").exits(1);
}
