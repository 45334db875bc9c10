//! Each target that takes raw bytes runs on its seeds, on damaged seeds, and on the inputs that
//! once made a target fail.

use std::{fs, panic};

use super::*;
use crate::rng::{Rng, seeded_bytes};
use crate::syntax::decode::Syntax;

type Target = fn(&[u8]);

const XML: &[Target] = &[raw::xml, xml::round_trip, xml::second_opinion];
const YAML: &[Target] = &[raw::yaml, yaml::round_trip, yaml::second_opinion];
const ARCHIVE: &[Target] = &[package::archive];
const PROJECT: &[Target] = &[project::build_files];
const ENTROPY: &[Target] = &[generated::valid, generated::mutated];

fn run(targets: &[Target], name: &str, data: &[u8]) {
    for target in targets {
        let holds = panic::catch_unwind(|| target(data)).is_ok();
        assert!(holds, "{name}: b\"{}\"", data.escape_ascii());
    }
}

/// Returns the number of inputs.
fn replay(folder: &str, targets: &[Target]) -> usize {
    let entries = fs::read_dir(folder).into_iter().flatten();
    let paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    for path in &paths {
        run(targets, path.to_str().unwrap(), &fs::read(path).unwrap());
    }
    paths.len()
}

fn damage(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let start = rng.below(bytes.len());
    let part = start..bytes.len().min(start + 1 + rng.below(12));
    let replacement = match rng.below(3) {
        0 => Vec::new(),
        1 => vec![rng.below(256) as u8],
        _ => bytes[rng.below(bytes.len())..]
            .iter()
            .copied()
            .take(8)
            .collect(),
    };
    bytes.splice(part, replacement);
}

fn run_on_cases(syntax: Syntax, targets: &[Target], step: usize) {
    for (seed, mut bytes) in (0..).zip(inputs::seeds(syntax)).step_by(step) {
        run(targets, "a case", &bytes);
        damage(&mut bytes, &mut Rng::new(&seeded_bytes(seed, 16)));
        run(targets, "a damaged case", &bytes);
    }
}

#[test]
fn xml_targets_hold_on_whole_and_damaged_cases() {
    run_on_cases(Syntax::Xml, XML, 3);
}

#[test]
fn yaml_targets_hold_on_whole_and_damaged_cases() {
    run_on_cases(Syntax::Yaml, YAML, 1);
}

#[test]
fn the_archive_target_holds_on_whole_and_damaged_packages() {
    for (seed, whole) in (0..).zip(package::seeds()) {
        run(ARCHIVE, "a package", &whole);
        let entropy = seeded_bytes(seed, 256);
        let mut rng = Rng::new(&entropy);
        for round in 0..12 {
            let mut bytes = whole.clone();
            if round == 0 {
                damage(&mut bytes, &mut rng);
            } else {
                // Overwrite in place: most errors are in sizes and offsets, which insertions would
                // mask.
                bytes[rng.below(whole.len())] = rng.pick([0, 1, 0x7f, 0x80, 0xff]);
            }
            run(ARCHIVE, "a damaged package", &bytes);
        }
    }
}

#[test]
fn the_project_target_holds_on_whole_and_damaged_projects() {
    let seeds = project::seeds();
    assert!(seeds.len() > 20);
    for (seed, whole) in (0..).zip(seeds) {
        assert!(project::report(&whole).is_some());
        let entropy = seeded_bytes(seed, 512);
        let mut rng = Rng::new(&entropy);
        for _ in 0..20 {
            let mut bytes = whole.clone();
            (0..2).for_each(|_| damage(&mut bytes, &mut rng));
            run(PROJECT, "a damaged project", &bytes);
        }
    }
}

#[test]
fn targets_hold_on_their_seeds() {
    assert!(replay("corpus/seeds/xml", XML) > 0);
    assert!(replay("corpus/seeds/yaml", YAML) > 0);
}

#[test]
fn no_fixed_fault_comes_back() {
    let folders = [
        ("xml", XML),
        ("yaml", YAML),
        ("archive", ARCHIVE),
        ("project", PROJECT),
        ("entropy", ENTROPY),
    ];
    let replayed =
        folders.map(|(name, targets)| replay(&format!("corpus/regressions/{name}"), targets));
    assert!(replayed.iter().sum::<usize>() > 0);
}

#[test]
fn dictionaries_hold_markup_and_the_words_of_the_tables() {
    let files = inputs::files();
    let (_, dictionary) = files.iter().find(|(path, _)| path == "xml.dict").unwrap();
    let lines: Vec<_> = str::from_utf8(dictionary).unwrap().lines().collect();
    for line in [
        r#"" xmlns=\x22""#,
        r#""android:installLocation""#,
        r#""preferExternal""#,
    ] {
        assert!(lines.contains(&line), "{line}");
    }
}
