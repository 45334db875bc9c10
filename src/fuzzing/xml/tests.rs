use std::fs;

use super::*;
use crate::fuzzing::inputs::seeds;

const INSERTIONS: &[&str] = &[
    "<",
    ">",
    "/",
    "&",
    ";",
    "\"",
    "'",
    "=",
    ":",
    "-",
    "?",
    "]]>",
    " ",
    "\r",
    "\t",
    "é",
    "<b>",
    "</b>",
    "<b/>",
    "<!---->",
    "<![CDATA[ ]]>",
    "<?p?>",
    "&#13;",
    "&#x20;",
    "&e;",
    " xmlns=''",
];

fn holds(data: &[u8]) {
    round_trip(data);
    second_opinion(data);
}

#[test]
fn the_properties_hold_on_the_cases_and_on_edits_of_them() {
    for (seed, mut data) in (0..).zip(seeds(Syntax::Xml)) {
        holds(&data);
        let bytes = seeded_bytes(seed, 32);
        let rng = &mut Rng::new(&bytes);
        for _ in 0..2 {
            let at = rng.below(data.len());
            let end = data.len().min(at + rng.below(2));
            data.splice(at..end, rng.choose(INSERTIONS).unwrap().bytes());
            holds(&data);
        }
    }
}

#[test]
fn the_properties_hold_on_the_regression_inputs() {
    let files = fs::read_dir("corpus/regressions/xml").unwrap();
    let files = files.map(|entry| fs::read(entry.unwrap().path()).unwrap());
    assert!(files.map(|data| holds(&data)).count() > 0);
}

#[test]
#[should_panic = "roxmltree reads other values"]
fn a_different_value_is_noticed() {
    parse(b"<a b='1'/>", |_, ours| peer::compare("<a b='2'/>", ours));
}

#[test]
#[should_panic = "only roxmltree refuses"]
fn a_wrong_acceptance_is_noticed() {
    parse(b"<a/>", |_, ours| peer::compare("<a>", ours));
}

#[test]
#[should_panic = "only we refuse"]
fn a_wrong_refusal_is_noticed() {
    parse(b"<a>", |_, ours| peer::compare("<a/>", ours));
}
