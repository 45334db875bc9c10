//! Properties of the generator and the mutator, judged by the readers and the checker.

use arbitrary::Unstructured;

use crate::check::{Reading, check};
use crate::formats::Edition;
use crate::generate::{self, Manifest};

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
    let mut input = Unstructured::new(data);
    let edition = input
        .arbitrary()
        .expect("there are editions to choose from");
    (edition, input.take_rest())
}

fn valid_in(edition: Edition, entropy: &[u8]) {
    let (tree, manifest) = generate::valid_with_tree(edition, entropy);
    Reading::of(&manifest.file.bytes, &manifest.options(), |reading| {
        assert!(
            reading.tree.as_ref() == Some(&tree),
            "reads back to another tree:\n{}",
            describe(&manifest)
        );
    });
    has_intended_outcome(&manifest);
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

fn describe(manifest: &Manifest) -> String {
    let syntax = manifest.edition.syntax();
    let source =
        crate::syntax::decode::decode(&manifest.file.bytes, Some(syntax), &mut Default::default());
    let shown = &source.text[..source.text.floor_char_boundary(8000)];
    format!("in {}, {}:\n{shown}", manifest.edition, manifest.file.name)
}

#[cfg(test)]
mod likeness;
#[cfg(test)]
mod tests;
