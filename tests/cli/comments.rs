//! The comment `appmanifest: ignore RULE`, and Android Lint's own markup.

use appmanifest::suite::{self, Case};
use appmanifest::{Error, Options, check};

use crate::sandbox::*;

const BOOLEAN: &str = "<!-- appmanifest: ignore android/boolean -->";

/// The lines of the findings in a file.
fn lines(name: &str, text: &str) -> Vec<usize> {
    let options = Options::new().file_name(name).comments(true);
    let report = check(text.as_bytes(), &options).unwrap();
    assert_eq!(report.omitted, 0);
    report.diagnostics.iter().map(|it| it.start.line).collect()
}

/// `text` with `comment` at the start of its line `number`.
fn before_line(text: &str, number: usize, comment: &str) -> String {
    let mut lines = Vec::from_iter(text.lines().map(str::to_owned));
    lines[number - 1].insert_str(0, comment);
    lines.join("\n")
}

fn android(body: &str) -> String {
    format!(
        "<manifest xmlns:android='http://schemas.android.com/apk/res/android'>{body}</manifest>"
    )
}

#[test]
fn an_xml_comment_covers_the_next_element_and_what_is_inside_it() {
    let text = android(
        "
        <application
                android:enabled='2'>
            <activity android:name='.A' android:enabled='3'>
            </activity>
            <activity android:name='.B' android:enabled='4'/>
        </application>
        <uses-feature android:name='a' android:required='5'/>
        ",
    );
    for (line, left) in [
        (1, &[][..]),
        (2, &[8]),
        (4, &[3, 6, 8]),
        (5, &[3, 4, 6, 8]),
        (6, &[3, 4, 8]),
        (7, &[3, 4, 6, 8]),
        (8, &[3, 4, 6]),
    ] {
        let text = before_line(&text, line, BOOLEAN);
        assert_eq!(lines(ANDROID, &text), left, "{text}");
    }
}

#[test]
fn a_comment_silences_only_the_rules_that_it_names() {
    let with = |comments: &str| {
        let element = "<application android:enabled='2'\nandroid:debuggable='true'/>\ntext";
        lines(ANDROID, &android(&format!("{comments}{element}")))
    };
    assert_eq!(with(BOOLEAN), [2, 3]);
    let debuggable = "<!-- appmanifest: ignore android/debuggable: for tests -->";
    assert_eq!(with(&format!("{BOOLEAN}<!-- why -->{debuggable}")), [3]);
    let list = "<!--appmanifest: ignore android/debuggable, android/unexpected-text (why)-->";
    assert_eq!(with(list), [1, 3]);
}

const PACKAGE: &str = "formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: radio.png
name: {en: Radio}
first:
applications:
- second: 1
  third: [1,
    2]
  id: a
  code: a.qml
  runtime: qml
- {id: b, code: b.qml, runtime: qml, fourth: 1}
fifth: |
  # appmanifest: ignore qt-appman/unknown-key
sixth: 1
";
const UNKNOWN_KEY: &str = "# appmanifest: ignore qt-appman/unknown-key";
const UNKNOWN_KEYS: [usize; 6] = [7, 9, 10, 15, 16, 18];

/// Those of `UNKNOWN_KEYS` that have no finding in `text`, which has a further line at `added`.
fn silenced(text: &str, added: usize) -> Vec<usize> {
    let found = lines("info.yaml", &text.replace('\n', "\r\n"));
    let is_silent = |&line: &usize| !found.contains(&(line + usize::from(line >= added)));
    UNKNOWN_KEYS.into_iter().filter(is_silent).collect()
}

#[test]
fn a_yaml_comment_covers_the_next_key_item_or_document() {
    assert_eq!(lines("info.yaml", PACKAGE), UNKNOWN_KEYS);
    for (line, expected) in [
        (1, &[][..]),
        (3, &UNKNOWN_KEYS),
        (4, &[]),
        (7, &[7]),
        (8, &[9, 10, 15]),
        (9, &[9, 10]),
        (10, &[10]),
        (12, &[]),
        (15, &[15]),
        (16, &[16]),
        (18, &[18]),
    ] {
        let text = before_line(PACKAGE, line, &format!("{UNKNOWN_KEY}\n"));
        assert_eq!(silenced(&text, line), expected, "{text}");
    }
}

#[test]
fn a_yaml_comment_at_the_end_of_a_line_covers_what_starts_there() {
    for (line, expected) in [
        (6, &[][..]),
        (7, &[7]),
        (8, &[9, 10, 15]),
        (9, &[9]),
        (10, &[10]),
        (14, &[]),
        (15, &[15]),
        (16, &[16]),
        (18, &[18]),
    ] {
        let mut lines = Vec::from_iter(PACKAGE.lines().map(str::to_owned));
        lines[line - 1] += &format!(" # why {UNKNOWN_KEY}");
        let text = lines.join("\n");
        assert_eq!(silenced(&text, usize::MAX), expected, "{text}");
    }
}

#[test]
fn a_finding_on_syntax_is_silenced_unless_it_stops_the_parser() {
    let twice = format!("{QT_APPLICATION}icon: other.png");
    assert_eq!(lines("info.yaml", &twice), [9]);
    let twice = twice + " # appmanifest: ignore yaml/duplicate-key";
    assert_eq!(lines("info.yaml", &twice), [0; 0]);
    let unclosed = android("<!-- appmanifest: ignore xml/nesting --><application>");
    assert_eq!(lines(ANDROID, &unclosed), [1]);
}

#[test]
fn silenced_findings_do_not_count_as_omitted() {
    let element = |n| format!("<uses-feature android:name='a{n}' android:required='2'/>");
    let flood = android(&String::from_iter((0..1500).map(element)));
    let sandbox = Sandbox::with(&[(ANDROID, &format!("{BOOLEAN}{flood}"))]);
    sandbox.run("check").exits(0).prints(": valid\n");
    let all = sandbox.run("check --no-comments");
    all.exits(1).prints("500 more findings");
}

#[test]
fn a_silenced_rule_is_not_said_to_need_the_target() {
    let request = "<uses-permission android:name='android.permission.ACCESS_FINE_LOCATION'/>";
    let comment = "<!-- appmanifest: ignore android/coarse-location -->";
    let sandbox = Sandbox::with(&[(ANDROID, &android(&format!("{comment}{request}")))]);
    assert!(!sandbox.run("check").stdout.contains("note:"));
    sandbox.run("check --no-comments").prints("note:");
}

#[test]
fn only_check_lets_a_manifest_excuse_itself() {
    let text = format!("<!-- appmanifest: ignore android/version-code -->{INVALID}");
    let sandbox = Sandbox::with(&[(ANDROID, &text)]);
    let report = sandbox.run("check --output json").exits(0).json();
    assert_eq!(report["files"][0]["valid"], true);
    sandbox.run("facts").exits(1);
    sandbox.run("parse AndroidManifest.xml").exits(1);
    assert!(!check(text.as_bytes(), &Options::new()).unwrap().is_valid());
    sandbox.write("appmanifest.toml", "no-comments = true");
    sandbox.run("check").exits(1);
    sandbox.run("check --comments").exits(0);
}

#[test]
fn an_unknown_rule_is_an_error_wherever_the_comment_stands() {
    let xml = format!("{VALID}<!--\r\n appmanifest: ignore android/debugable -->");
    let yaml = format!("{QT_APPLICATION}# appmanifest: ignore duplicate-key\n");
    let other = ("b/AndroidManifest.xml", VALID);
    let sandbox = Sandbox::with(&[(ANDROID, &xml), ("info.yaml", &yaml), other]);
    (sandbox.run("check").exits(2))
        .prints("checked 1 file")
        .complains("AndroidManifest.xml:6:22: `android/debugable` is no rule")
        .complains("did you mean `android/debuggable`?")
        .complains("info.yaml:9:23: ");
    sandbox.run("check --no-comments").exits(0);
    let error = check(xml.as_bytes(), &Options::new().comments(true));
    assert!(matches!(error, Err(Error::Comment { line: 6, .. })));
}

/// The suite has every kind of place that a finding can be in.
#[test]
fn a_comment_above_the_root_silences_each_rule_of_an_xml_format() {
    let mut silenced = 0;
    let is_xml = |case: &Case| case.file_name.ends_with(".xml") && !case.edition.is_compiled();
    for case in suite::cases().filter(is_xml) {
        let format = case.edition.format().name();
        let rule = case.rule.filter(|it| it.id().starts_with(format));
        let (Some(rule), Ok(text)) = (rule, String::from_utf8(case.bytes().into())) else {
            continue;
        };
        let (head, rest) = text.split_at(text.find("?>").map_or(0, |at| at + 2));
        let text = format!("{head}<!-- appmanifest: ignore {} -->{rest}", rule.id());
        let report = check(text.as_bytes(), &case.options().comments(true)).unwrap();
        let is_silent = report.diagnostics.iter().all(|it| it.rule != rule);
        assert!(is_silent, "{}", case.id);
        silenced += usize::from(case.diagnostics.is_some_and(|it| !it.is_empty()));
    }
    assert!(silenced > 500);
}

#[test]
fn explain_names_the_issues_of_lint() {
    let sandbox = Sandbox::new();
    let explanation = sandbox.run("explain android/unprotected-component");
    explanation.prints("`ExportedContentProvider`, `ExportedReceiver` or `ExportedService`");
    let without = sandbox.run("explain android/boolean");
    assert!(!without.stdout.contains("tools:ignore"));
}

#[test]
fn no_mutant_is_made_where_lint_is_told_to_ignore_its_rule() {
    let tools = "xmlns:tools='http://schemas.android.com/tools' tools:ignore='all' package";
    let sandbox = Sandbox::with(&[(ANDROID, &VALID.replace("package", tools))]);
    let generate = "generate --format android --seed 1 --out out --from AndroidManifest.xml";
    sandbox.run(&format!("{generate} --count 100")).exits(0);
    sandbox.run("test --suite out").exits(0);
    let refused = sandbox.run(&format!("{generate} --count 1 --mutate android/debuggable"));
    assert_ne!(refused.status, Some(0));
}
