//! Every variant of the XML and input mutations, on documents of awkward shapes.

use super::{input, xml};
use crate::check::Tree;
use crate::diagnostic::{Findings, Rule};
use crate::rng::{Rng, seeded_bytes};
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::rules::{TOO_DEEP, TOO_MANY_NODES, TOO_MUCH_EXPANSION};
use crate::syntax::{self, xml::Style};

const DOCUMENTS: [&str; 4] = [
    "<é/>",
    "<a><a><a>text]]</a></a></a>",
    "<?p it's?><!-- \"--><a xmlns='urn:a' xmlns:p='urn:p' p:b='x y=\"z\"' c='' d=' 1' e='f'>\
     <p:g xmlns:q='urn:q' q:h='1.0' xml:lang='en'/>漢 &amp; <i/>'</a><!-- ]]> ?> --><?q?>",
    "<manifest name='com.example' version='1'>\n<item key='a' value='b'/>\n</manifest>",
];

fn seeds(rule: &Rule) -> std::ops::Range<u64> {
    if input::is_bulky(rule) {
        0..0
    } else if *rule == TOO_MUCH_EXPANSION {
        0..4
    } else {
        0..80
    }
}

fn assert_breaks_only(rule: &Rule, bytes: &[u8], syntax: Syntax) {
    let mut findings = Findings::default();
    let source = decode(bytes, Some(syntax), &mut findings);
    Tree::read(&source, &mut findings);
    let mut found: Vec<_> = findings.kept.iter().map(|it| it.rule.id()).collect();
    found.dedup();
    assert_eq!(found, [rule.id()], "{}", source.text);
}

#[test]
fn an_xml_mutant_breaks_only_its_rule() {
    for text in DOCUMENTS {
        let document = syntax::xml::read(text, &mut Findings::default()).unwrap();
        for rule in syntax::xml::rules::ALL.iter().chain(syntax::rules::ALL) {
            for seed in seeds(rule) {
                let bytes = seeded_bytes(seed, 64);
                let rng = &mut Rng::new(&bytes);
                let style = Style::random(rng, &[]);
                let mutant = xml::break_rule(rule, &document, &style, rng)
                    .or_else(|| input::break_xml(rule, &document, &style, rng));
                assert_breaks_only(rule, &mutant.unwrap(), Syntax::Xml);
            }
        }
    }
}

#[test]
fn a_mutant_of_yaml_bytes_breaks_only_its_rule() {
    let tree_limits = [&TOO_DEEP, &TOO_MANY_NODES, &TOO_MUCH_EXPANSION];
    for text in ["é: 1\n", "a: 1\n---\nb:\n  - c\n  - 'd\n    e'\n"] {
        for rule in syntax::rules::ALL {
            for seed in seeds(rule).filter(|_| !tree_limits.contains(rule)) {
                let bytes = seeded_bytes(seed, 64);
                let rng = &mut Rng::new(&bytes);
                let mutant = input::break_bytes(rule, text.into(), Syntax::Yaml, rng);
                assert_breaks_only(rule, &mutant.unwrap(), Syntax::Yaml);
            }
        }
    }
}
