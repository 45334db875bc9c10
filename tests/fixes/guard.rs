//! A fix is tried before it is offered or made.

use appmanifest::{Error, Options, check, fix, rule};

use crate::android::{ACTIVITY, APPLICATION, FILE, ROOT};

#[test]
fn a_fix_that_would_add_an_error_is_left_out_and_the_others_are_made() {
    ACTIVITY.leaves("android/missing-prefix", r#"enabled="maybe""#);
    let rules =
        ACTIVITY.fixes(r#"⟦→android:⟧label="Main" enabled="maybe" ⟦→android:⟧noHistory="true""#);
    assert_eq!(rules, ["android/missing-prefix"; 2]);
}

#[test]
fn no_warning_is_traded_for_another() {
    ROOT.leaves(
        "android/missing-prefix",
        r#"><application debuggable="true"/>"#,
    );
}

#[test]
fn a_fix_may_uncover_an_error_that_has_a_fix() {
    let rules = APPLICATION.fixes(
        r#"<⟦Activity→activity⟧ android:name=".A" android:⟦launchmode="SingleTop"→launchMode="singleTop"⟧/>"#,
    );
    assert_eq!(
        rules,
        [
            "android/unknown-element",
            "android/unknown-attribute",
            "android/keyword"
        ]
    );
}

#[test]
fn the_fix_of_a_syntax_error_may_reveal_other_errors() {
    let [before, after] = ACTIVITY.texts(r#"⟦Tools→tools⟧:node="merge" android:enabled="maybe""#);
    let rules = |text: &str| {
        let report = check(text.as_bytes(), &FILE.options()).unwrap();
        Vec::from_iter(report.diagnostics.iter().map(|it| it.rule.id()))
    };
    assert_eq!(rules(&before), ["xml/undeclared-prefix"]);
    assert_eq!(
        fix(before.as_bytes(), &FILE.options()).unwrap().bytes,
        after.as_bytes()
    );
    assert_eq!(rules(&after), ["android/boolean"]);
}

#[test]
fn an_ignored_rule_is_not_fixed() {
    let [before, after] = ACTIVITY.texts(r#"label="Main" android:enabled="⟦tRUE→true⟧""#);
    let options = FILE
        .options()
        .ignore(rule("android/missing-prefix").unwrap());
    assert_eq!(
        fix(before.as_bytes(), &options).unwrap().bytes,
        after.as_bytes()
    );
}

#[test]
fn an_ignored_syntax_error_is_not_fixed() {
    let options = FILE.options().ignore(rule("xml/nesting").unwrap());
    assert!(
        fix(b"<manifest></Manifest>", &options)
            .unwrap()
            .rules
            .is_empty()
    );
}

#[test]
fn a_silenced_rule_is_not_fixed() {
    let [before, after] = APPLICATION.texts(
        r#"<!-- appmanifest: ignore android/missing-prefix -->
        <activity android:name=".A" label="A"/>
        <activity android:name=".B" label="B" tools:ignore="MissingPrefix"/>
        <activity android:name=".C" ⟦→android:⟧label="C"/>"#,
    );
    let options = FILE.options().comments(true);
    assert_eq!(
        fix(before.as_bytes(), &options).unwrap().bytes,
        after.as_bytes()
    );
}

#[test]
fn more_findings_than_a_report_holds_are_all_fixed() {
    let part = |n| format!("<activity ⟦→android:⟧name=\".A{n}\"/>\n");
    assert_eq!(
        APPLICATION
            .fixes(&String::from_iter((0..1200).map(part)))
            .len(),
        1200
    );
}

#[test]
fn a_finding_carries_its_edits() {
    let text = "<manifest>\n<!-- é --><Application></Application></manifest>";
    let report = check(text.as_bytes(), &FILE.options()).unwrap();
    let edits = report.diagnostics[0].edits.iter();
    let edits =
        Vec::from_iter(edits.map(|it| (it.start.line, it.start.column, it.end.column, &*it.text)));
    assert_eq!(
        edits,
        [(2, 12, 23, "application"), (2, 26, 37, "application")]
    );
}

#[test]
fn the_file_of_another_tool_stays() {
    let text = b"\n<?xml version='1.0'?><manifest><project path='a'/></manifest>";
    let fixed = fix(text, &Options::new().file_name("Manifest.xml")).unwrap();
    assert_eq!(fixed.bytes, text);
    assert!(!fixed.report.is_valid());
}

#[test]
fn a_package_and_a_very_large_file_are_refused() {
    let large = format!("<manifest>{}</manifest>", " ".repeat(2 << 20));
    for bytes in [include_bytes!("../tables/sparse.apk"), large.as_bytes()] {
        assert!(matches!(
            fix(bytes, &Options::new()),
            Err(Error::Unfixable(_))
        ));
    }
}
