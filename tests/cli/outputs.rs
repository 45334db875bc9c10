//! The four forms of findings.

use serde_json::json;

use crate::sandbox::*;

fn message(sandbox: &Sandbox) -> String {
    let report = sandbox.run("check --output json").json();
    column(&report["files"][0]["diagnostics"], "message").remove(0)
}

#[test]
fn text_marks_the_span_in_its_line() {
    let sandbox = Sandbox::with(&[(ANDROID, SUSPECT)]);
    let message = message(&sandbox);
    let (message, help) = message.split_once("; ").unwrap();
    let expected = format!(
        r#"warning[android/debuggable]: {message}
 --> AndroidManifest.xml:2:18
  |
2 |     <application android:debuggable="true"/>
  |                  ^^^^^^^^^^^^^^^^^^
  |
  = help: {help}
  = note: checked as android source

checked 1 file (android source): valid, 1 warning
"#
    );
    assert_eq!(sandbox.run("check").stdout, expected);
}

#[test]
fn every_line_end_gives_the_same_text() {
    let text = |end| {
        Sandbox::with(&[(ANDROID, &INVALID.replace('\n', end))])
            .run("check")
            .stdout
    };
    assert_eq!(text("\r\n"), text("\n"));
    assert_eq!(text("\r"), text("\n"));
}

#[test]
fn colour_needs_a_terminal_or_a_request() {
    let sandbox = Sandbox::with(&[(ANDROID, INVALID)]);
    let has_colour = |variables: &[&str]| {
        let mut command = sandbox.command("check");
        command.envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn json_gives_both_ends_of_the_span() {
    let sandbox = Sandbox::with(&[(ANDROID, SUSPECT)]);
    let expected = json!({"version": 1, "files": [{
        "path": ANDROID, "format": "android", "edition": "source", "valid": true, "omitted": 0,
        "diagnostics": [{
            "rule": "android/debuggable", "level": "warning", "message": message(&sandbox),
            "line": 2, "column": 18, "end_line": 2, "end_column": 36,
        }],
    }]});
    assert_eq!(sandbox.run("check --output json").json(), expected);
}

#[test]
fn sarif_describes_the_rules_that_were_broken() {
    let sandbox = Sandbox::with(&[
        ("a #/AndroidManifest.xml", SUSPECT),
        ("b/AndroidManifest.xml", VALID),
        ("c/AndroidManifest.xml", INVALID),
    ]);
    let log = sandbox.run("check . absent --output sarif").exits(2).json();
    let run = &log["runs"][0];
    let broken = ["android/debuggable", "android/version-code"];
    assert_eq!(column(&run["results"], "ruleId"), broken);
    assert_eq!(column(&run["results"], "level"), ["warning", "error"]);
    let location = json!({
        "artifactLocation": {"uri": "a%20%23/AndroidManifest.xml"},
        "region": {"startLine": 2, "startColumn": 18, "endLine": 2, "endColumn": 36},
    });
    assert_eq!(
        run["results"][0]["locations"][0]["physicalLocation"],
        location
    );
    let rules = &run["tool"]["driver"]["rules"];
    assert_eq!(column(rules, "id"), broken);
    let help = rules[0]["help"]["text"].as_str().unwrap();
    assert!(help.starts_with(&appmanifest::rule(broken[0]).unwrap().explanation()));
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn a_document_without_findings_is_whole() {
    let log = Sandbox::with(&[(ANDROID, VALID)])
        .run("check --output sarif")
        .exits(0)
        .json();
    assert_eq!(log["runs"][0]["results"], json!([]));
    let report = Sandbox::new().run("check --output json").exits(2).json();
    assert_eq!(report, json!({"version": 1, "files": []}));
}

#[test]
fn github_gets_one_command_for_each_finding() {
    let sandbox = Sandbox::with(&[("a,100%/AndroidManifest.xml", SUSPECT)]);
    let expected = format!(
        "::warning file=a%2C100%25/AndroidManifest.xml,line=2,endLine=2,col=18,endColumn=36,\
        title=android/debuggable::{}\nchecked 1 file (android source): valid, 1 warning\n",
        message(&sandbox)
    );
    assert_eq!(
        sandbox.run("check --output github").exits(0).stdout,
        expected
    );
}

#[test]
fn sarif_doubles_braces_in_messages_and_rules() {
    let sandbox = Sandbox::with(&[
        (ANDROID, &INVALID.replace("1.5", "{0}")),
        ("WMAppManifest.xml", &windows_phone_with_bad_consumer()),
    ]);
    let log = sandbox.run("check --output sarif").exits(1).json();
    let run = &log["runs"][0];
    let message = run["results"][0]["message"]["text"].as_str().unwrap();
    assert!(message.contains("`{{0}}`"), "{message}");
    let rules = run["tool"]["driver"]["rules"].to_string();
    assert!(rules.contains("`{{5B04B775-") && !rules.contains("`{5B04B775-"));
}

fn windows_phone_with_bad_consumer() -> String {
    let folder = std::fs::read_dir("conformance/windows-phone/search-consumer").unwrap();
    let paths = folder.map(|entry| entry.unwrap().path());
    let failing = paths.filter(|it| it.to_string_lossy().contains("fail-"));
    std::fs::read_to_string(failing.min().unwrap()).unwrap()
}

#[test]
fn a_sarif_fingerprint_outlives_edits_above_its_line() {
    let fingerprint = |text: &str| {
        let sandbox = Sandbox::with(&[(ANDROID, text)]);
        let log = sandbox.run("check --output sarif").json();
        let hash = &log["runs"][0]["results"][0]["partialFingerprints"]["primaryLocationLineHash"];
        hash.as_str().unwrap().to_owned()
    };
    assert_eq!(
        fingerprint(INVALID),
        fingerprint(&format!("<!-- a -->\n{INVALID}"))
    );
    assert_ne!(
        fingerprint(INVALID),
        fingerprint(&INVALID.replace("1.5", "2.5"))
    );
}

/// An ALP manifest with so many errors and warnings.
fn with_findings(errors: usize, warnings: usize) -> String {
    let error = "<export><as>a</as></export>\n".repeat(errors);
    let warning = "<about a='1'><version>1</version></about>\n".repeat(warnings);
    format!("<manifest name='a.b'>\n{error}{warning}</manifest>")
}

#[test]
fn sarif_keeps_within_the_limit_of_github_and_keeps_the_errors() {
    let sandbox = Sandbox::with(&[("z/Manifest.xml", &with_findings(3, 0))]);
    for number in 0..25 {
        sandbox.write(&format!("{number}/Manifest.xml"), with_findings(0, 1000));
    }
    let log = sandbox.run("check --output sarif").exits(1).json();
    let levels = column(&log["runs"][0]["results"], "level");
    assert_eq!(levels.len(), 25_000);
    assert_eq!(levels[24_996..], ["warning", "error", "error", "error"]);
    let notices = &log["runs"][0]["invocations"][0]["toolExecutionNotifications"];
    assert!(
        notices.to_string().contains("3 results left out"),
        "{notices}"
    );
}

#[test]
fn a_finding_that_github_will_not_annotate_names_its_place() {
    let sandbox = Sandbox::with(&[
        ("a/Manifest.xml", &with_findings(9, 10)),
        ("b/Manifest.xml", &with_findings(2, 0)),
    ]);
    let run = sandbox.run("check --output github").exits(1);
    assert_eq!(run.stdout.matches("::error ").count(), 11);
    assert_eq!(run.stdout.matches("Manifest.xml:").count(), 1);
    run.prints("::b/Manifest.xml:3:2: alp/export-content: ")
        .prints("its log has 1 more finding\n");
}

#[test]
fn the_help_for_an_undeclared_prefix_gives_its_usual_address() {
    let help = |attribute: &str| {
        let text = VALID.replace("<application", &format!("<application {attribute}='a'"));
        message(&Sandbox::with(&[(ANDROID, &text)]))
    };
    assert!(help("tools:node").contains(r#"`xmlns:tools="http://schemas.android.com/tools"`"#));
    assert!(help("own:node").contains(r#"`xmlns:own="…"`"#));
}
