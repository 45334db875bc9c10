//! Findings that have further places.

use serde_json::json;

use crate::sandbox::Sandbox;

const TWICE: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
<uses-permission android:name="a.B"/>
<uses-permission android:name="a.C"/>
<uses-permission android:name="a.B"/>
</manifest>"#;

#[test]
fn a_duplicate_points_at_the_first_in_every_output() {
    let sandbox = Sandbox::with(&[("AndroidManifest.xml", TWICE)]);
    sandbox
        .run("check AndroidManifest.xml")
        .prints("AndroidManifest.xml:4:32")
        .prints("note: first given here\n --> AndroidManifest.xml:2:32");
    let report = sandbox
        .run("check AndroidManifest.xml --output json")
        .json();
    assert_eq!(
        report["files"][0]["diagnostics"][0]["related"],
        json!([{
            "path": "AndroidManifest.xml", "message": "first given here",
            "line": 2, "column": 32, "end_line": 2, "end_column": 35,
        }])
    );
    let log = sandbox
        .run("check AndroidManifest.xml --output sarif")
        .json();
    let place = &log["runs"][0]["results"][0]["relatedLocations"][0];
    assert_eq!(place["physicalLocation"]["region"]["startLine"], 2);
}

#[test]
fn an_alias_points_into_the_manifest_beside_it() {
    let header =
        |kind| format!("formatVersion: 1\nformatType: {kind}\n---\nicon: i.png\nname: {{en: A}}\n");
    let base = header("am-application") + "id: one\ncode: c\nruntime: qml\n";
    let alias = header("am-application-alias") + "aliasId: two@x\n";
    let sandbox = Sandbox::with(&[("app/Info.yaml", &base), ("app/info-x.yaml", &alias)]);
    // Where the file system ignores letter case, the usual spelling opens the file.
    let ignores_case = sandbox.path("app/info.yaml").exists();
    let name = if ignores_case { "info" } else { "Info" };
    sandbox
        .run("check app/info-x.yaml")
        .exits(1)
        .prints(&format!("{name}.yaml:6:5"))
        .prints("6 | id: one");
}
