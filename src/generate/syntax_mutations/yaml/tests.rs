use super::*;
use crate::diagnostic::Findings;
use crate::rng::seeded_bytes;
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::yaml::read;

const BASES: [&str; 2] = [
    "a: 1\nb: c\n---\nid: x\nname: {en: 'A: b', de: \"\\t\"}\nlist: [one, [two], {k: ~}]\n",
    "%YAML 1.2\n---\na: &base [b]\nc: *base\n---\ntext: |\n  one\n  - two\nnone:\nk: !!str v\n",
];

#[test]
fn each_mutant_breaks_its_rule_and_no_other() {
    for (rule, _) in MUTATIONS {
        let seeds = match rule.id() {
            limit if limit.starts_with("input/") => 20,
            _ => 150,
        };
        for seed in 0..seeds {
            let documents = read(BASES[seed % 2], &mut Findings::default()).unwrap();
            // Without entropy, the nodes come from aliases, which are quick to count.
            let length = if rule == &TOO_MANY_NODES { 0 } else { 64 };
            let entropy = seeded_bytes(seed as u64, length);
            let rng = &mut Rng::new(&entropy);
            let style = Style::random(rng, &[]);
            let bytes = break_rule(rule, &documents, &style, rng).unwrap();

            let mut findings = Findings::default();
            let source = decode(&bytes, Some(Syntax::Yaml), &mut findings);
            read(&source.text, &mut findings);
            let found = Vec::from_iter(findings.kept.iter().map(|it| it.rule.id()));
            assert_eq!(found, [rule.id()], "{:.2000}", source.text);
        }
    }
}
