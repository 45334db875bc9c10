use std::fs;

use serde_json::json;

use super::*;
use crate::rng::seeded_bytes;

/// Overwrites bytes in place: most errors are in sizes and offsets, which insertions would mask.
fn damaged(whole: &[u8], seed: u64) -> Vec<u8> {
    let (mut bytes, entropy) = (whole.to_vec(), seeded_bytes(seed, 16));
    let mut rng = Rng::new(&entropy);
    if let Some(byte) = bytes.get_mut(rng.below(whole.len())) {
        *byte = rng.pick([0, 1, 3, 0x12, b'-', b'@', 0x7f, 0x80, 0xff]);
    }
    bytes
}

#[test]
fn reading_holds_on_whole_and_damaged_cases() {
    for (seed, whole) in (0..).zip(manifests()).step_by(2) {
        read(&whole);
        (0..3).for_each(|round| read(&damaged(&whole, 3 * seed + round)));
    }
}

/// The manifest once for each of its typed values, with that one replaced.
fn retyped(source: &str, kind: u8, data: u32) -> Vec<Vec<u8>> {
    let recipe = Recipe {
        source: source.into(),
        layout: Layout::default(),
    };
    let whole = recipe.bytes(edition()).unwrap();
    let starts_value =
        |at: &usize| matches!(whole[*at..], [8, 0, 0, 1..=0x1f, ..]) && at.is_multiple_of(4);
    let replace = |at| {
        let mut bytes = whole.clone();
        bytes[at + 3] = kind;
        bytes[at + 4..at + 8].copy_from_slice(&data.to_le_bytes());
        bytes
    };
    (0..whole.len()).filter(starts_value).map(replace).collect()
}

#[test]
fn reading_holds_on_every_type_in_each_fact() {
    let source = r#"<manifest xmlns:a="http://schemas.android.com/apk/res/android" package="a.b" a:versionCode="1" a:versionName="x">
        <uses-sdk a:minSdkVersion="21" a:targetSdkVersion="30"/>
        <uses-permission a:name="a.P"/><uses-feature a:name="a.f"/>
        <application a:label="L"><activity a:name=".Main" a:exported="true"><intent-filter>
            <action a:name="android.intent.action.MAIN"/><category a:name="android.intent.category.LAUNCHER"/>
        </intent-filter></activity></application>
    </manifest>"#;
    for kind in (0..=9).chain(0x10..=0x13).chain(0x1c..=0x20) {
        for data in [0, 1, 0x3f80_0000, 0x7f01_0000, u32::MAX] {
            let variants = retyped(source, kind, data);
            assert_eq!(variants.len(), 12);
            variants.iter().for_each(|it| read(it));
        }
    }
}

#[test]
fn a_boolean_is_false_as_a_float_and_absent_in_an_unknown_type() {
    let source = r#"<manifest xmlns:a="http://schemas.android.com/apk/res/android" package="a.b">
        <application><service a:name=".S" a:exported="true"/></application>
    </manifest>"#;
    for (kind, expected) in [(4, json!(false)), (5, json!(false)), (9, json!(null))] {
        let bytes = retyped(source, kind, 1_f32.to_bits()).pop().unwrap();
        let (facts, report) = facts(&bytes, &Options::new()).unwrap();
        assert_eq!(json!(facts.components[0].exported), expected);
        let rules = Vec::from_iter(report.diagnostics.iter().map(|it| it.rule.id()));
        assert_eq!(rules, ["axml/lost-value"]);
    }
}

#[test]
fn a_damaged_table_does_no_harm() {
    for whole in tables() {
        (0..200).for_each(|seed| table(&damaged(&whole, seed)));
        (0..whole.len())
            .step_by(7)
            .for_each(|length| table(&whole[..length]));
    }
}

#[test]
fn a_table_in_either_form_gives_values_through_other_references() {
    let layouts = [Layout::default(), Layout::from_iter([Variation::Protobuf])];
    let expected = [
        json!(["Text of name", "Text of version", 1]),
        json!(["Notes", "Notes", 12]),
    ];
    for ((layout, table), expected) in layouts.into_iter().zip(tables()).zip(expected) {
        let bytes = Recipe {
            layout,
            ..referring_manifest()
        }
        .bytes(edition())
        .unwrap();
        let (options, files) = (Options::new(), Everywhere(&table));
        let facts = Decoded::new(&bytes, &options, Surroundings::new(&files, ""))
            .read()
            .facts();
        assert_eq!(
            json!([facts.label, facts.version_name, facts.version_code]),
            expected
        );
    }
}

#[test]
fn no_fixed_fault_comes_back() {
    for (folder, target) in [("axml", read as fn(&[u8])), ("table", table)] {
        for entry in fs::read_dir(format!("corpus/regressions/{folder}"))
            .into_iter()
            .flatten()
        {
            target(&fs::read(entry.unwrap().path()).unwrap());
        }
    }
}

#[test]
fn generated_layouts_are_mostly_usual_and_reach_every_legal_variation() {
    let layouts = (0..2000).map(|seed| Layout::random(&mut Rng::new(&seeded_bytes(seed, 32))));
    let layouts = Vec::from_iter(layouts);
    let usual = layouts
        .iter()
        .filter(|it| it.0.iter().all(|it| it.variation.is_usual()));
    assert!((1400..1600).contains(&usual.count()));
    for variation in Variation::rare() {
        assert!(layouts.iter().any(|it| it.has(variation)), "{variation:?}");
    }
}

#[test]
fn each_variation_has_a_case_whose_bytes_it_changes() {
    let cases = suite::all_cases().filter(|it| it.id.starts_with("axml/"));
    let recipes = Vec::from_iter(cases.filter_map(|it| it.recipe()));
    for &variation in Variation::ALL {
        let matters = |recipe: &Recipe| {
            let mut without = recipe.clone();
            without.layout.0.retain(|it| it.variation != variation);
            recipe.layout.has(variation) && without.bytes(edition()) != recipe.bytes(edition())
        };
        assert!(recipes.iter().any(matters), "{variation:?}");
    }
}
