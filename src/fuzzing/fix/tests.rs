use std::panic;

use super::*;
use crate::generate::{self, entropy};
use crate::rng::{Rng, seeded_bytes};
use crate::suite;

/// What people get wrong, and what they write in its place.
#[rustfmt::skip]
const MISTAKES: &[(&str, &str)] = &[
    ("android:", ""), ("xmlns:", "xml-ns."), ("=\"", "=“"), ("\" ", "” "), ("\" ", "\""), ("=\"", "=\" "),
    (" ", "\u{a0}"), ("  ", "\t"), ("&amp;", "&"), ("<?xml", "\n<?xml"), ("true", "tRUE"), (": ", ":"),
    ("'", "’"), ("'", ""), ("</", " </"),
];

fn count_fixes(bytes: &[u8], options: &Options) -> usize {
    let outcome = panic::catch_unwind(|| holds_with(bytes, options).unwrap_or(0));
    outcome.unwrap_or_else(|_| panic!("with {:?}: b\"{}\"", options.edition, bytes.escape_ascii()))
}

/// It works on bytes, and so leaves a file in another encoding than UTF-8 in that one.
fn add_mistake(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let (right, wrong) = MISTAKES[rng.below(MISTAKES.len())];
    let places = Vec::from_iter(memchr::memmem::find_iter(bytes, right));
    if rng.one_in(2)
        && let Some(&at) = rng.choose(&places)
    {
        bytes.splice(at..at + right.len(), wrong.bytes());
        return;
    }
    let start = rng.below(bytes.len());
    if let Some(letter) = bytes[start..].iter_mut().find(|it| it.is_ascii_lowercase()) {
        letter.make_ascii_uppercase();
    }
}

#[test]
fn fixing_holds_on_the_cases() {
    let cases = suite::cases().filter(|it| it.bytes().len() < 4096);
    let fixes: usize = cases
        .map(|it| count_fixes(&it.bytes(), &it.options()))
        .sum();
    assert!(fixes > 100, "{fixes}");
}

#[test]
fn fixing_holds_on_mutants_and_on_manifests_with_mistakes() {
    for edition in Edition::all().filter(|it| !it.is_compiled()) {
        let mut fixes = 0;
        for seed in 0..60 {
            let manifest = generate::mutant(edition, None, &entropy(seed)).unwrap();
            let (options, mut bytes) = (manifest.options(), manifest.file.bytes);
            if bytes.is_empty() || bytes.len() > 8192 {
                continue;
            }
            fixes += count_fixes(&bytes, &options);
            let entropy = seeded_bytes(seed, 64);
            let mut rng = Rng::new(&entropy);
            for _ in 0..3 {
                add_mistake(&mut bytes, &mut rng);
                fixes += count_fixes(&bytes, &options);
            }
        }
        assert!(fixes > 10, "{edition}: {fixes}");
    }
}
