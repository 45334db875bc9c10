//! The facts of each format.

use appmanifest::{Options, facts};
use serde_json::{Value as Json, json};

/// The facts that are not absent, and whether the manifest is valid.
fn read(name: &str, text: &str) -> (Json, bool) {
    let (facts, report) = facts(text.as_bytes(), &Options::new().file_name(name)).unwrap();
    let mut facts = serde_json::to_value(facts).unwrap();
    let keys = facts.as_object_mut().unwrap();
    assert_eq!(keys.len(), 10);
    keys.retain(|_, value| !value.is_null() && *value != json!([]));
    (facts, report.is_valid())
}

#[test]
fn android_gives_full_names_and_typed_values_even_when_invalid() {
    let manifest = r#"<manifest xmlns:a="http://schemas.android.com/apk/res/android"
        xmlns:tools="http://schemas.android.com/tools" package="org.x" a:versionCode="0x10" a:versionName="\@1.10">
      <uses-sdk a:minSdkVersion=" 21" a:targetSdkVersion="Baklava"/>
      <uses-permission a:name="p.B"/><uses-permission-sdk-23 a:name="p.A"/><uses-permission a:name="p.B"/>
      <uses-permission a:name="p.Removed" tools:node="remove"/>
      <uses-feature a:name="f.A"/><uses-feature a:glEsVersion="0x20000"/>
      <application a:label="@string/name" a:allowBackup="yes">
        <activity a:name=".Main" a:exported="True"><intent-filter>
          <action a:name="android.intent.action.MAIN"/><category a:name="android.intent.category.LAUNCHER"/>
        </intent-filter></activity>
        <activity a:name="Split">
          <intent-filter><action a:name="android.intent.action.MAIN"/></intent-filter>
          <intent-filter><category a:name="android.intent.category.LAUNCHER"/></intent-filter>
        </activity>
        <service a:name="other.Sync" a:exported="@bool/open"/>
      </application>
    </manifest>"#;
    let expected = json!({
        "id": "org.x", "version_name": "@1.10", "version_code": 16,
        "label": {"reference": "@string/name"}, "min_sdk": 21, "target_sdk": "Baklava",
        "permissions": ["p.A", "p.B"], "features": ["f.A"], "launchers": ["org.x.Main"],
        "components": [
            {"kind": "activity", "name": "org.x.Main", "exported": true},
            {"kind": "activity", "name": "org.x.Split", "exported": null},
            {"kind": "service", "name": "other.Sync", "exported": {"reference": "@bool/open"}},
        ],
    });
    assert_eq!(read("AndroidManifest.xml", manifest), (expected, false));
}

#[test]
fn tizen_takes_the_general_label_of_the_first_application() {
    let manifest = r#"<manifest xmlns="http://tizen.org/ns/packages" api-version="6.0" package="org.x" version="1.2.3">
      <ui-application appid="org.x.a" exec="a" type="capp">
        <label xml:lang="de-de">Notizen</label><label>Notes</label>
      </ui-application>
      <ui-application appid="org.x.b" exec="b" type="capp" nodisplay="true"/>
      <service-application appid="org.x.c" exec="c" type="capp"/>
      <privileges><privilege>http://tizen.org/privilege/internet</privilege></privileges>
      <feature name="http://tizen.org/feature/camera">true</feature>
    </manifest>"#;
    let expected = json!({
        "id": "org.x", "version_name": "1.2.3", "label": "Notes", "launchers": ["org.x.a"],
        "permissions": ["http://tizen.org/privilege/internet"],
        "features": ["http://tizen.org/feature/camera"],
        "components": [
            {"kind": "service-application", "name": "org.x.c"},
            {"kind": "ui-application", "name": "org.x.a"},
            {"kind": "ui-application", "name": "org.x.b"},
        ],
    });
    assert_eq!(read("tizen-manifest.xml", manifest), (expected, true));
}

#[test]
fn windows_phone_keeps_a_translated_title_as_a_reference() {
    let manifest = r#"<Deployment><App ProductID="{1}" Title="@AppResLib.dll,-100" Version="1.0.0.0">
      <Capabilities><Capability Name="ID_CAP_NETWORKING"/></Capabilities>
      <Tasks><DefaultTask Name="_default"/><ExtendedTask Name="Agent"/></Tasks>
      <Requirements><Requirement Name="ID_REQ_NFC"/></Requirements>
    </App></Deployment>"#;
    let expected = json!({
        "id": "{1}", "version_name": "1.0.0.0", "label": {"reference": "@AppResLib.dll,-100"},
        "permissions": ["ID_CAP_NETWORKING"], "features": ["ID_REQ_NFC"], "launchers": ["_default"],
        "components": [{"kind": "DefaultTask", "name": "_default"}, {"kind": "ExtendedTask", "name": "Agent"}],
    });
    assert_eq!(read("WMAppManifest.xml", manifest), (expected, false));
}

#[test]
fn qt_gathers_the_capabilities_of_all_applications() {
    let manifest = "formatVersion: 1\nformatType: am-package\n---\n\
        id: org.x\nversion: '1.10'\nname: {de: Notizen, en_US: Notes}\napplications:\n\
        - {id: b, code: b.qml, runtime: qml, capabilities: [net, camera]}\n\
        - {id: a, code: a.qml, runtime: qml, capabilities: net}\n";
    let expected = json!({
        "id": "org.x", "version_name": "1.10", "label": "Notes", "permissions": ["camera", "net"],
        "components": [{"kind": "application", "name": "a"}, {"kind": "application", "name": "b"}],
    });
    assert_eq!(read("info.yaml", manifest).0, expected);
}

#[test]
fn alp_has_the_version_of_the_bundle_and_that_of_the_application() {
    let manifest = r#"<manifest name="org.x" version="3">
      <application><name>Notes</name><icon>a.png</icon></application><about><version>0.1</version></about>
    </manifest>"#;
    let expected =
        json!({"id": "org.x", "version_name": "0.1", "version_code": 3, "label": "Notes"});
    assert_eq!(read("Manifest.xml", manifest), (expected, true));
}

#[test]
fn a_file_that_cannot_be_parsed_has_none() {
    assert_eq!(
        read("AndroidManifest.xml", "<manifest package="),
        (json!({}), false)
    );
}
