//! Properties of the YAML reader and writer.

mod peer;
#[cfg(test)]
mod tests;

use crate::diagnostic::{Finding, Findings};
use crate::rng::{Rng, seeded_bytes};
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::limits::MAX_BYTES;
use crate::syntax::yaml::rules::DUPLICATE_KEY;
use crate::syntax::yaml::{Document, Style, are_equivalent, comments, read, reformat, write};

/// Whatever parses is written and read again to the same tree, in the canonical style and in one
/// that the input chooses. Writing it again gives the same bytes. Reformatting also keeps the
/// comments.
pub fn round_trip(data: &[u8]) {
    parse(data, |text, documents, findings| {
        // A file of nothing but comments would be written as an empty one.
        let Some(documents) = documents.filter(|it| !it.is_empty()) else {
            return;
        };
        let seed = data.iter().map(|&byte| u64::from(byte)).sum();
        let style = Style::random(&mut Rng::new(&seeded_bytes(seed, 32)), &[]);
        reads_back(documents, &Style::canonical());
        reads_back(documents, &style);
        if findings.is_empty() {
            keeps_comments(text, documents);
        }
    });
}

/// serde_yaml gives the same verdict and the same values, apart from the differences in [`peer`].
pub fn second_opinion(data: &[u8]) {
    parse(data, |text, documents, findings| match findings.first() {
        Some(_) => peer::compare_refusal(text, findings),
        None => peer::compare_documents(text, documents.expect("a refusal has a finding")),
    });
}

/// Returns whether the bytes are text at all. A repeated key is not an error here: libyaml leaves
/// that to its caller, and the writer keeps both.
fn parse(bytes: &[u8], then: impl FnOnce(&str, Option<&[Document]>, &[Finding])) -> bool {
    let mut findings = Findings {
        ignored: vec![&DUPLICATE_KEY],
        ..Findings::default()
    };
    let source = decode(bytes, Some(Syntax::Yaml), &mut findings);
    if source.readable {
        let documents = read(&source.text, &mut findings);
        then(&source.text, documents.as_deref(), &findings.kept);
    }
    source.readable
}

fn reads_back(documents: &[Document], style: &Style) {
    let written = write(documents, style);
    let is_text = parse(&written, |text, again, findings| {
        assert!(
            findings.is_empty(),
            "wrote {text:?}, which has {findings:?}"
        );
        let is_same = again.is_some_and(|it| are_equivalent(it, documents));
        assert!(is_same, "{documents:?} was written as {text:?}");
        let is_idempotent = write(again.unwrap_or_default(), style) == written;
        assert!(is_idempotent, "wrote {text:?}, and then otherwise");
    });
    // Deep indentation can make a small file a large one.
    assert!(
        is_text || written.len() > MAX_BYTES,
        "wrote {:?}",
        written.escape_ascii().to_string()
    );
}

fn keeps_comments(text: &str, documents: &[Document]) {
    let texts = |text| Vec::from_iter(comments(text).into_iter().map(|it| it.text));
    let written = reformat(text, documents);
    assert_eq!(texts(&written), texts(text), "wrote {written:?}");
    parse(written.as_bytes(), |text, again, findings| {
        assert!(
            findings.is_empty(),
            "wrote {text:?}, which has {findings:?}"
        );
        let is_same = again.is_some_and(|it| are_equivalent(it, documents));
        assert!(is_same, "{documents:?} was written as {text:?}");
        assert_eq!(reformat(text, again.unwrap_or_default()), text);
    });
}
