//! Seeded runs for every format. `APPMANIFEST_SEEDS` sets the seeds that each edition gets, as a
//! count or as a range such as `1000..2000`.

mod likeness;

use super::*;
use crate::formats::Format;
use crate::generate::entropy;

fn seeds() -> std::ops::Range<u64> {
    let Ok(seeds) = std::env::var("APPMANIFEST_SEEDS") else {
        return 0..200;
    };
    let (start, end) = seeds.split_once("..").unwrap_or(("0", &seeds));
    start.parse().unwrap()..end.parse().unwrap()
}

/// A fuzzer's inputs are short, so every fourth seed is cut off early.
fn bytes(seed: u64) -> Vec<u8> {
    let mut bytes = entropy(seed);
    if seed.is_multiple_of(4) {
        bytes.truncate(seed as usize / 4 % 300);
    }
    bytes
}

fn valid_manifests_have_no_diagnostic(edition: Edition) {
    seeds().for_each(|seed| valid_in(edition, &bytes(seed)));
    (0..=255)
        .step_by(15)
        .for_each(|byte| valid_in(edition, &[byte; 2000]));
}

fn mutants_break_only_their_rule(edition: Edition) {
    seeds().for_each(|seed| mutated_in(edition, &bytes(seed)));
    (0..=255)
        .step_by(15)
        .for_each(|byte| mutated_in(edition, &[byte; 2000]));
}

fn every_rule_is_reached(edition: Edition) {
    let mut unreached = Vec::new();
    for rule in edition.rules() {
        let is_bulky = generate::is_bulky(edition, rule);
        for seed in seeds().take(if is_bulky {
            1
        } else {
            4.max(seeds().count() / 100)
        }) {
            match generate::mutant(edition, Some(rule), &bytes(seed + 1)) {
                Ok(mutant) => has_intended_outcome(&mutant),
                Err(_) => unreached.push(rule.id()),
            }
        }
    }
    unreached.dedup();
    assert!(
        unreached.is_empty(),
        "{edition}: no mutant for {unreached:#?}"
    );
}

/// What is discouraged occurs only in mutants, which then have a warning.
fn every_term_is_generated(edition: Edition) {
    let mut missing = edition.tables().terms();
    assert!(!missing.is_empty());
    for seed in 0..20_000 {
        let manifest = match seed % 2 {
            0 => generate::valid(edition, &entropy(seed)),
            _ => generate::mutant(edition, None, &entropy(seed)).unwrap(),
        };
        if manifest.expected() != generate::Expected::Fail {
            let found = Reading::of(&manifest.file.bytes, &manifest.options(), |it| it.terms());
            missing.retain(|term| !found.contains(term));
        }
        if missing.is_empty() {
            return;
        }
    }
    panic!("{edition}: never generated: {missing:#?}");
}

fn valid_manifests_are_detected(edition: Edition) {
    for seed in seeds() {
        let manifest = generate::valid(edition, &bytes(seed));
        let options = crate::Options::new().file_name(&manifest.file.name);
        let detected = check(&manifest.file.bytes, &options).unwrap().edition;
        assert_eq!(detected.map(Edition::format), Some(edition.format()));
    }
}

macro_rules! for_each_format {
    ($tests:tt for $($module:ident: $format:ident),+) => {
        $(mod $module {
            for_each_format!($format $tests);
        })+
    };
    ($format:ident [$($test:ident),+]) => {
        $(#[test]
        fn $test() {
            super::Format::$format.editions().for_each(super::$test);
        })+
    };
}

for_each_format!([
    valid_manifests_have_no_diagnostic,
    mutants_break_only_their_rule,
    every_rule_is_reached,
    every_term_is_generated,
    valid_manifests_are_detected
] for android: Android, tizen: Tizen, windows_phone: WindowsPhone, qt_appman: QtAppman, alp: Alp);
