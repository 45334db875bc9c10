//! Any bytes are opened as a package, checked and reported without a panic.

use super::raw::renders;
use super::turn::Turn;
use crate::check::{Options, Package, check, parse, write};
use crate::formats::{Edition, Format};
use crate::generate::{self, entropy};
use crate::suite::{self, Case};

/// Reads `data` as a package of any format.
pub fn archive(data: &[u8]) {
    let options = Options::new();
    let Ok(package) = Package::from_bytes(data, &options) else {
        return;
    };
    let verdict = check(data, &options).map(|report| report.is_valid());
    assert_eq!(verdict.ok(), Some(package.is_valid()));
    if package.main().report.is_valid() {
        parse(data, &options).expect("a valid manifest has a normal form");
        write(data, &options).expect("a valid manifest can be printed");
    }
    let mut reports = package.members().iter().map(|it| &it.report);
    if let Some(report) = reports.find(|it| !it.diagnostics.is_empty()) {
        renders(report, &mut Turn::of(data));
    }
}

/// The editions that are written in packages.
fn editions() -> impl Iterator<Item = Edition> {
    let editions = Format::packaged().flat_map(|(format, _)| format.editions());
    editions.filter(|&it| it.format().package_edition().is_none_or(|only| only == it))
}

fn generated(edition: Edition, seed: u64) -> Option<Case> {
    // Little entropy makes a small manifest.
    let manifest = generate::valid(edition, &entropy(seed)[..64]);
    Case::generated(String::new(), manifest).packaged()
}

/// The cases on packages, and generated packages. A fuzzer gets further without compression, so a
/// gzip stream is given inflated too.
pub(super) fn seeds() -> Vec<Vec<u8>> {
    let generated = editions().flat_map(|it| (0..8).filter_map(move |seed| generated(it, seed)));
    let cases = suite::all_cases().filter(Case::is_package).chain(generated);
    let mut seeds = Vec::from_iter(cases.map(|case| case.bytes().into_owned()));
    let inflate = |gzip: &Vec<u8>| {
        let mut tar = Vec::new();
        let read = std::io::Read::read_to_end(&mut flate2::read::GzDecoder::new(&**gzip), &mut tar);
        read.ok().map(|_| tar)
    };
    seeds.extend(Vec::from_iter(seeds.iter().filter_map(inflate)));
    seeds.retain(|it| it.len() <= MAX_SEED_BYTES);
    seeds
}

/// `scripts/fuzz` lets this target's inputs grow to the same size.
const MAX_SEED_BYTES: usize = 8192;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::package::{breakable, mutant};

    fn assert_has_its_outcome(case: &Case) {
        let report = case.report();
        let mut broken = Vec::from_iter(report.diagnostics.iter().map(|it| it.rule.id()));
        broken.dedup();
        let intended = Vec::from_iter(case.rule.map(|rule| rule.id()));
        assert_eq!(
            broken, intended,
            "{} {}: {:?}",
            case.edition, case.id, report.diagnostics
        );
    }

    #[test]
    fn generated_packages_have_the_outcome_of_their_manifests() {
        for edition in editions() {
            let valid = (0..25).map(|seed| (seed, generate::valid(edition, &entropy(seed))));
            let mutants = (0..25).map(|seed| (seed, mutant(edition, None, seed).unwrap()));
            let packaged = valid.chain(mutants).filter_map(|(seed, manifest)| {
                Case::generated(format!("seed {seed}"), manifest).packaged_mutant(seed)
            });
            assert!(
                packaged.inspect(assert_has_its_outcome).count() > 25,
                "{edition}"
            );
        }
    }

    #[test]
    fn each_mutation_breaks_its_rule_and_no_other() {
        for edition in editions() {
            for rule in breakable(edition) {
                let packaged = (0..8).filter_map(|seed| {
                    let manifest = mutant(edition, Some(rule), seed).unwrap();
                    Case::generated(format!("seed {seed}"), manifest).packaged_mutant(seed)
                });
                let count = packaged.inspect(assert_has_its_outcome).count();
                assert!(count > 0, "{edition} {}", rule.id());
            }
        }
    }
}
