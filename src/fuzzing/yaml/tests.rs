use std::fs;

use super::*;
use crate::syntax::yaml::{Entry, Node};

const SAMPLES: [&str; 6] = [
    "%YAML 1.1\n---\na: 1\n---\nname:\n  en: 'It''s'\n  de: \"\\u00e4\\t\"\nlist:\n- no\n- 'no'\n-\n",
    "? [a, {b: c}]\n: &x !t |+\n  one\n\n   two\n\n*x : >-\n  folded\n  text\n...\n",
    "{\"a\": [1.10, ~, 0x10, a b], c: {d, ? e : f},\n g: [h: i]} # a comment\n",
    "%TAG !e! tag:e,1:\n--- !e!a\n- - a: b\n    c: d\n  - plain\n    on two lines\n- !!str &y 1\n- *y\n",
    "# a\na: # b\n|+ # c\n d\n\n# e\nf: [ # g\n \"h \\\n\n i\", # j\n 'k\n l'] # m\nn:\n- # o\n  p: q\n# r",
    "a: |-\n  | b\n  - c\n  | d\ne: 'f\n  | g'\nh: i\n  > j\nk:\n-\n|\n > l\n",
];

const PIECES: [&str; 36] = [
    "", "\n", "\n  ", " ", "\t", "\r", ": ", ":", "- ", "-", "? ", "?", "[", "]", "{", "}", ",",
    " #", "'", "\"", "\\", "&x ", "*x", "!", "|\n", ">2", "\n---\n", "\n...\n", "%", "1", "é",
    "\u{85}", "\u{a0}", "\u{2028}", "\u{feff}", "null",
];

fn edited_sample(rng: &mut Rng) -> String {
    let mut text = rng.pick(SAMPLES).to_owned();
    for _ in 0..rng.between(1, 3) {
        let start = text.floor_char_boundary(rng.below(text.len()));
        let end = text.floor_char_boundary(start + rng.pick([0, 0, 1, 3]));
        text.replace_range(start..end, rng.pick(PIECES));
    }
    text
}

#[test]
fn edited_samples_have_both_properties() {
    let mut accepted = 0;
    for seed in 0..2000 {
        let text = edited_sample(&mut Rng::new(&seeded_bytes(seed, 16)));
        round_trip(text.as_bytes());
        second_opinion(text.as_bytes());
        accepted += usize::from(read(&text, &mut Findings::default()).is_some());
    }
    assert!((400..1600).contains(&accepted), "{accepted} were read");
}

#[test]
fn regressions_have_both_properties() {
    for entry in fs::read_dir("corpus/regressions/yaml").unwrap() {
        let bytes = fs::read(entry.unwrap().path()).unwrap();
        round_trip(&bytes);
        second_opinion(&bytes);
    }
}

#[test]
fn every_style_reads_back() {
    let mut documents = Vec::new();
    for sample in SAMPLES {
        documents.extend(read(sample, &mut Findings::default()).unwrap());
    }
    for seed in 0..200 {
        let entropy = seeded_bytes(seed, 128);
        let rng = &mut Rng::new(&entropy);
        let mut string = || Node::string((0..3).map(|_| rng.pick(PIECES)).collect::<String>());
        let entries = (0..8).map(|_| Entry {
            key: string(),
            value: string(),
        });
        documents[0].root = Node::map(entries);
        reads_back(&documents, &Style::random(rng, &[]));
    }
}

#[test]
fn the_comparison_notices_another_tree() {
    let pairs = [
        ("a: b", "a: c"),
        ("a: b", "a: [b]"),
        ("[a]", "[a, b]"),
        ("[a, b]", "[a]"),
        ("true", "'true'"),
        ("'~'", "~"),
        ("a", "a\n--- b"),
        ("a", "[a"),
    ];
    for (ours, theirs) in pairs {
        let documents = read(ours, &mut Findings::default()).unwrap();
        let text = format!("{theirs:20}");
        let outcome = std::panic::catch_unwind(|| peer::compare_documents(&text, &documents));
        assert!(outcome.is_err(), "{ours} passed for {theirs}");
    }
}
