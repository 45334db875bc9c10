use super::{BrokenRules, FUEL_BYTES, MAX_EXPANSION, TOO_MUCH_EXPANSION, broken_rules};
use crate::formats::{Edition, Format};
use crate::generate::{self, File, Manifest};

fn shrink(manifest: &Manifest, keeps: &mut dyn FnMut(&Manifest) -> bool) -> Manifest {
    super::shrink(manifest, BrokenRules::Stay, keeps)
}

fn android(text: &str) -> Manifest {
    Manifest {
        edition: Format::Android.edition("merged").unwrap(),
        file: File {
            name: Format::Android.file_name().to_owned(),
            bytes: text.into(),
        },
        companion: None,
        broken_rule: None,
        recipe: None,
    }
}

fn text(manifest: &Manifest) -> String {
    String::from_utf8_lossy(&manifest.file.bytes).into_owned()
}

const LARGE: &str = r#"<!-- A sample. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
  <uses-permission android:name="android.permission.INTERNET"/>
  <application android:label="Sample" android:allowBackup="false">
    <activity android:name=".Main" android:launchMode="singleTop"/>
    <service android:name=".Sync"/>
  </application>
</manifest>"#;

#[test]
fn only_what_is_asked_for_stays() {
    let shrunk = text(&shrink(&android(LARGE), &mut |it| {
        text(it).contains("singleTop")
    }));
    assert!(
        shrunk.contains(r#"android:launchMode="singleTop""#),
        "{shrunk}"
    );
    for gone in [
        "sample",
        "permission",
        "label",
        "allowBackup",
        "service",
        "Main",
        "example",
    ] {
        assert!(!shrunk.contains(gone), "{gone} in {shrunk}");
    }
}

#[test]
fn an_invalid_value_is_cut_down_to_its_bad_character() {
    let broken = android(&LARGE.replace("com.example.app", "com.1x.app"));
    let shrunk = text(&shrink(&broken, &mut |_| true));
    assert!(
        shrunk.contains("1a") && !shrunk.contains("com") && shrunk.lines().count() <= 5,
        "{shrunk}"
    );
}

#[test]
fn a_point_of_spelling_survives() {
    let spelt = android(&LARGE.replace(".Sync", ".&#83;ync"));
    let shrunk = text(&shrink(&spelt, &mut |it| text(it).contains("&#83;")));
    assert!(
        shrunk.contains("&#83;") && !shrunk.contains("activity"),
        "{shrunk}"
    );
}

#[test]
fn a_malformed_file_is_shrunk_as_text() {
    let malformed = android(&LARGE.replace("</application>", "</applicatio>"));
    let shrunk = shrink(&malformed, &mut |_| true);
    assert_eq!(broken_rules(&shrunk), broken_rules(&malformed));
    assert!(shrunk.file.bytes.len() < 120, "{}", text(&shrunk));
}

#[test]
fn every_candidate_breaks_the_same_rules() {
    for (seed, edition) in (0..).zip(Edition::all()) {
        // Few bytes make a small manifest, which is quick to shrink.
        let mutant = generate::mutant(edition, None, &generate::entropy(seed)[..64]).unwrap();
        let rules = broken_rules(&mutant);
        let mut last = mutant.clone();
        let shrunk = shrink(&mutant, &mut |candidate| {
            assert_eq!(broken_rules(candidate), rules, "{candidate:?}");
            last = candidate.clone();
            true
        });
        assert_eq!(shrunk, last);
        assert_eq!(shrink(&mutant, &mut |_| false), mutant);
    }
}

#[test]
fn expansion_counts_against_the_fuel() {
    let (entity, uses) = ("x".repeat(2000), "&e;".repeat(600));
    let bomb = android(&format!(
        "<!DOCTYPE a [<!ENTITY e '{entity}'>]><a>{uses}</a>"
    ));
    assert!(broken_rules(&bomb).contains(TOO_MUCH_EXPANSION.id()));
    let mut candidates = 0;
    shrink(&bomb, &mut |_| {
        candidates += 1;
        false
    });
    assert!(candidates <= FUEL_BYTES / MAX_EXPANSION, "{candidates}");
}
