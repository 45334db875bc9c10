//! What the conformance cases cannot say about Qt manifests: which edition a file gets, and what
//! becomes of one that is given to the mutator.

use std::collections::BTreeSet;

use appmanifest::generate::{self, Error, Expected};
use appmanifest::{Format, Options, check, parse, suite};

fn manifest(kind: &str, data: &str) -> Vec<u8> {
    format!("formatVersion: 1\nformatType: {kind}\n---\n{data}\n").into_bytes()
}

#[test]
fn an_alias_or_a_removed_key_chooses_the_founding_edition() {
    let table = [
        ("info.yaml", "am-application", "id: a", "current"),
        ("info.yaml", "am-application", "preload: true", "5.11"),
        ("info.yaml", "am-application", "importance: 1", "5.11"),
        (
            "info.yaml",
            "am-application",
            "backgroundMode: auto",
            "5.11",
        ),
        (
            "info.yaml",
            "am-application",
            "environmentVariables: {}",
            "current",
        ),
        ("info.yaml", "am-package", "preload: true", "current"),
        ("info-big.yaml", "am-package", "id: a", "current"),
        ("draft.yaml", "am-application-alias", "icon: a", "5.11"),
        ("draft.yaml", "am-alias", "aliasId: a@b", "5.11"),
        ("Info-AM.yaml", "am-alias", "icon: a", "5.11"),
    ];
    for (name, kind, data, expected) in table {
        let report = check(&manifest(kind, data), &Options::new().file_name(name)).unwrap();
        assert_eq!(
            report.edition.unwrap().name(),
            expected,
            "{name}: {kind}, {data}"
        );
    }
}

#[test]
fn a_misspelt_key_is_one_finding_unless_unknown_keys_are_ignored() {
    let bytes = manifest("am-application", "id: a\nicon: a\ncode: a\nruntme: native");
    let rules = |options: &Options| -> Vec<_> {
        let report = check(&bytes, options).unwrap();
        report.diagnostics.iter().map(|it| it.rule.id()).collect()
    };
    let unknown_key = appmanifest::rule("qt-appman/unknown-key").unwrap();
    assert_eq!(rules(&Options::new()), [unknown_key.id()]);
    assert_eq!(
        rules(&Options::new().ignore(unknown_key)),
        ["qt-appman/missing-key"]
    );
}

#[test]
fn inheritance_cannot_blow_up_the_normal_form() {
    let intents: String = (0..200).map(|n| format!("- id: i{n}\n")).collect();
    let name = "x".repeat(100_000);
    let data = format!(
        "id: a\nicon: a\nname: {{en: {name}}}\ncode: a\nruntime: native\nintents:\n{intents}"
    );
    let normal = parse(&manifest("am-application", &data), &Options::new()).unwrap();
    let intent = &normal["manifest"]["intents"][0];
    assert_eq!(intent["icon"], "a");
    assert_eq!(intent.get("name"), None);
}

/// The cases were not made by the generator, so they stand for manifests of a user's own.
#[test]
fn mutants_of_the_passing_cases_break_only_their_rule_and_reach_every_one() {
    for edition in Format::QtAppman.editions() {
        let is_own = |id: &str| id.starts_with("qt-appman/") && id != "qt-appman/file-size";
        let rules: Vec<_> = edition.rules().filter(|it| is_own(it.id())).collect();
        let mut unreached: BTreeSet<_> = rules.iter().map(|rule| rule.id()).collect();
        let cases = suite::cases().filter(|it| it.edition == edition && is_own(it.id.as_str()));
        let cases = cases.filter(|it| it.expected == Expected::Pass && it.bytes().len() < 10_000);
        // Each case gets the same seeds, so that adding one does not change the others' mutants.
        let seeds = [0, 1, 2, 40];
        for (seed, case) in cases.flat_map(|case| seeds.map(|seed| (seed, case.clone()))) {
            let entropy = generate::entropy(seed);
            for &rule in &rules {
                let mutant = generate::mutate(&case.bytes(), &case.options(), Some(rule), &entropy);
                if matches!(mutant, Err(Error::NoPlace(_))) {
                    continue;
                }
                let mutant = mutant.unwrap();
                let report = check(&mutant.file.bytes, &mutant.options()).unwrap();
                let found: BTreeSet<_> = report.diagnostics.iter().map(|it| it.rule.id()).collect();
                assert_eq!(found, [rule.id()].into(), "{}: {:?}", case.id, mutant.file);
                unreached.remove(rule.id());
            }
        }
        assert!(unreached.is_empty(), "{edition}: {unreached:?}");
    }
}

#[test]
fn a_key_is_the_same_with_a_byte_order_mark() {
    let data = "id: a\nicon: a\ncode: a\n\"\\uFEFFcode\": b\nruntime: native";
    let report = check(&manifest("am-application", data), &Options::new()).unwrap();
    let found: Vec<_> = report.diagnostics.iter().map(|it| it.rule.id()).collect();
    assert_eq!(found, ["yaml/duplicate-key"]);
}

#[test]
fn writing_keeps_comments() {
    let bytes = manifest("am-application # header", "# the id\nid:   a   # short");
    let written = appmanifest::write(&bytes, &Options::new()).unwrap();
    let expected = manifest("am-application # header", "# the id\nid: a # short");
    assert_eq!(written, expected);
}

/// Release 6.9 takes `%YAML 1.2`, but not that version's octal numbers, and drops such an intent.
#[test]
fn generated_manifests_have_no_later_octal_and_no_intent_above_the_id() {
    let edition = Format::QtAppman.edition("current").unwrap();
    for seed in 0..500 {
        let manifest = generate::valid(edition, &generate::entropy(seed));
        let written = appmanifest::write(&manifest.file.bytes, &manifest.options()).unwrap();
        let text = String::from_utf8(written).unwrap();
        assert!(!text.contains(": 0o") && !text.contains("- 0o"), "{text}");
        if let (true, Some(intents)) = (text.contains("am-application"), text.find("\nintents:\n"))
        {
            assert!(text[..intents].contains("\nid:"), "{text}");
        }
    }
}

#[test]
fn a_mutant_gets_its_alias_although_the_file_has_an_anchor() {
    let data = "id: a\nicon: a.png\ncode: a.qml\nruntime: qml\n\
        name: { en: Radio, de: &repeated Funk, fr: Radio }";
    let options = Options::new().edition(Format::QtAppman.edition("current").unwrap());
    let (bytes, rule) = (
        manifest("am-application", data),
        appmanifest::rule("qt-appman/yaml-alias").unwrap(),
    );
    let mutant = generate::mutate(&bytes, &options, Some(rule), &[]).unwrap();
    let report = check(&mutant.file.bytes, &options).unwrap();
    let found: Vec<_> = report.diagnostics.iter().map(|it| it.rule).collect();
    assert_eq!(found, [rule]);
}
