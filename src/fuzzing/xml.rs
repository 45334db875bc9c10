//! Properties of the XML reader and writer.

mod peer;
#[cfg(test)]
mod tests;

use crate::diagnostic::{Finding, Findings};
use crate::rng::{Rng, seeded_bytes};
use crate::syntax::decode::{Source, Syntax, decode};
use crate::syntax::rules::{TOO_LARGE, TOO_MUCH_EXPANSION};
use crate::syntax::xml::{Document, Style, read, write};

/// Whatever parses is written and read again to the same tree, in the canonical style and in one
/// that the input chooses. Writing it again gives the same bytes.
pub fn round_trip(data: &[u8]) {
    parse(data, |_, outcome| {
        let Ok(document) = outcome else {
            return;
        };
        let seed = data.iter().map(|&byte| u64::from(byte)).sum();
        let style = Style::random(&mut Rng::new(&seeded_bytes(seed, 32)), &[]);
        reads_back(document, &Style::canonical());
        reads_back(document, &style);
    });
}

/// roxmltree gives the same verdict and the same values, apart from the differences in [`peer`].
pub fn second_opinion(data: &[u8]) {
    parse(data, |source, outcome| {
        // roxmltree takes text, so it has no opinion on bytes.
        if source.readable {
            peer::compare(&source.text, outcome);
        }
    });
}

/// A well-formed document, or else its first error.
type Outcome<'a> = Result<&'a Document<'a>, &'a Finding>;

fn parse(bytes: &[u8], then: impl FnOnce(&Source, Outcome)) {
    let mut findings = Findings::default();
    let source = decode(bytes, Some(Syntax::Xml), &mut findings);
    let document = source.readable.then(|| read(&source.text, &mut findings));
    match (findings.kept.first(), document.flatten()) {
        (Some(finding), _) => then(&source, Err(finding)),
        (None, Some(document)) => then(&source, Ok(&document)),
        (None, None) => panic!("refused without a finding:\n{}", source.text),
    }
}

fn reads_back(document: &Document, style: &Style) {
    let written = write(document, style);
    parse(&written, |source, outcome| match outcome {
        Ok(again) => {
            assert!(
                again.is_equivalent(document),
                "{document:?} was written as:\n{}",
                source.text
            );
            let is_idempotent = write(again, style) == written;
            assert!(is_idempotent, "written differently:\n{}", source.text);
        }
        // Indentation and references can take a document past a limit that it was close to.
        Err(finding) if [&TOO_LARGE, &TOO_MUCH_EXPANSION].contains(&finding.rule) => {}
        Err(finding) => panic!("{}, written as:\n{}", finding.message.text, source.text),
    });
}
