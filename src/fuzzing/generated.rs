//! Properties of the generator and the mutator, tested with the readers and the checker.

use super::turn::Turn;
use crate::check::{Reading, check};
use crate::formats::Edition;
use crate::generate::{self, Manifest};
use crate::rng::Rng;

/// A generated tree, written in any style, reads back to the same tree and has no diagnostic.
pub fn valid(data: &[u8]) {
    let (edition, entropy) = split(data);
    valid_in(edition, entropy);
}

/// The checker reports the rule that the mutator broke, and no other.
pub fn mutated(data: &[u8]) {
    let (edition, entropy) = split(data);
    mutated_in(edition, entropy);
}

/// The first byte chooses the edition.
fn split(data: &[u8]) -> (Edition, &[u8]) {
    let (first, entropy) = data.split_at(data.len().min(1));
    let editions = Vec::from_iter(Edition::all());
    (editions[Rng::new(first).below(editions.len())], entropy)
}

fn valid_in(edition: Edition, entropy: &[u8]) {
    let (tree, manifest) = generate::valid_with_tree(edition, entropy);
    has_intended_outcome(&manifest);
    if edition.is_compiled() {
        return super::compiled::reads_back(&manifest, &mut Turn::of(entropy));
    }
    Reading::of(&manifest.file.bytes, &manifest.options(), |reading| {
        assert!(
            reading
                .tree
                .as_ref()
                .is_some_and(|it| it.is_equivalent(&tree)),
            "reads back to another tree:\n{}",
            describe(&manifest)
        );
    });
}

fn mutated_in(edition: Edition, entropy: &[u8]) {
    match generate::mutant(edition, None, entropy) {
        Ok(mutant) => has_intended_outcome(&mutant),
        Err(error) => panic!("{edition}: {error}"),
    }
}

fn has_intended_outcome(manifest: &Manifest) {
    let report = check(&manifest.file.bytes, &manifest.options()).expect("the edition is given");
    let mut reported: Vec<&str> = report.diagnostics.iter().map(|it| it.rule.id()).collect();
    reported.dedup();
    let intended = Vec::from_iter(manifest.broken_rule.map(|rule| rule.id()));
    let findings = report.diagnostics.iter().take(10);
    let findings =
        findings.map(|it| format!("{}: {}: {}\n", it.start.line, it.rule.id(), it.message));
    assert!(
        reported == intended,
        "made to break {intended:?}, but the checker reports:\n{}{}",
        findings.collect::<String>(),
        describe(manifest),
    );
}

pub(super) fn describe(manifest: &Manifest) -> String {
    let syntax = manifest.edition.syntax();
    let (bytes, layout) = match &manifest.recipe {
        Some(recipe) => (&recipe.source, format!(", {:?}", recipe.layout)),
        None => (&manifest.file.bytes, String::new()),
    };
    let source = crate::syntax::decode::decode(bytes, Some(syntax), &mut Default::default());
    let shown = &source.text[..source.text.floor_char_boundary(8000)];
    format!(
        "in {}, {}{layout}:\n{shown}",
        manifest.edition, manifest.file.name
    )
}

#[cfg(test)]
mod tests;
