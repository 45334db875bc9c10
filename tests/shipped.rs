//! The manifests in `samples/` and `corpus/` are what they say they are.

use std::fs;

use appmanifest::generate::Expected;
use appmanifest::{Edition, Format, Options, check, suite};

#[test]
fn each_format_has_a_sample_with_no_diagnostic() {
    for &format in Format::ALL {
        let bytes = fs::read(format!("samples/valid/{}", format.file_name())).unwrap();
        let report = check(&bytes, &Options::new()).unwrap();
        assert_eq!(report.edition.map(Edition::format), Some(format));
        assert_eq!(report.diagnostics, []);
    }
}

#[test]
fn each_manifest_of_the_corpus_breaks_the_rule_that_the_index_names() {
    for case in suite::load("corpus").unwrap() {
        let report = check(&case.bytes(), &case.options()).unwrap();
        let mut broken: Vec<_> = report.diagnostics.iter().map(|it| it.rule).collect();
        broken.dedup();
        assert_eq!(broken, Vec::from_iter(case.rule), "{}", case.id);
        assert_eq!(
            case.facts.is_some(),
            case.expected != Expected::Fail,
            "{}",
            case.id
        );
        assert_eq!(case.failure(), None);
    }
}

#[test]
fn the_files_that_other_parsers_misread_give_the_facts_that_a_device_finds() {
    let cases = suite::load("corpus/bugs").unwrap();
    let files = fs::read_dir("corpus/bugs").unwrap().count();
    assert_eq!(cases.len() + 1, files, "each file is in the index");
    for case in cases {
        assert!(case.facts.is_some(), "{}", case.id);
        assert_eq!(case.failure(), None, "{}", case.id);
    }
}

#[test]
fn the_corpus_has_50_valid_manifests_of_each_current_edition_and_invalid_ones() {
    let cases = suite::load("corpus").unwrap();
    for edition in Edition::all() {
        let all = Vec::from_iter(edition.format().editions());
        let is_superseded = all.len() > 1 && all[0] == edition;
        let valid = if is_superseded { 10 } else { 50 };
        for (expected, least) in [(Expected::Pass, valid), (Expected::Fail, 1)] {
            let own = cases
                .iter()
                .filter(|it| it.edition == edition && !it.is_package());
            let count = own.filter(|it| it.expected == expected).count();
            assert!(count >= least, "{edition} has {count} {expected}");
        }
    }
    assert!(cases.iter().any(|it| it.is_package()));
}
