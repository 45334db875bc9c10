//! What a fuzzer starts from: seeds and dictionaries.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::compiled;
use crate::formats::Edition;
use crate::generate::entropy;
use crate::suite;
use crate::syntax::decode::Syntax;

/// A fuzzer makes no progress on larger inputs.
const MAX_SEED_BYTES: usize = 4096;

#[rustfmt::skip]
const XML_MARKUP: &[&str] = &[
    "<?xml version=\"1.0\"?>", " encoding=\"utf-16\"", " encoding=\"iso-8859-1\"", " standalone=\"yes\"",
    "<!DOCTYPE a [", "]>", "<!ENTITY e \"", "<!ENTITY % p \"", "<!ATTLIST ", "<!ELEMENT ", " SYSTEM \"",
    "<![CDATA[", "]]>", "<!--", "-->", "<?pi ", "?>", "</", "/>", " xmlns=\"", " xmlns:a=\"", "xml:",
    "&amp;", "&lt;", "&quot;", "&e;", "%p;", "&#9;", "&#xD;", "&#x10FFFF;", "\r\n", "\u{feff}", "\u{a0}",
];

#[rustfmt::skip]
const YAML_MARKUP: &[&str] = &[
    "%YAML 1.1\n", "%YAML 1.2\n", "%TAG ! ", "---\n", "...\n", "- ", "? ", ": ", " #", "&a ", "*a", "<<: ",
    "!!str ", "!!int ", "!<a> ", "|+\n", ">-\n", "|2\n", "\\x41", "\\u00e9", "''", "~", "yes", "Off",
    "0x10", "0o17", "1.10", ".inf", "\r\n", "\t", "\u{feff}", "\u{85}", "\u{2028}", "\u{a0}",
];

/// Each input with its path in a folder: `xml/…`, `yaml/…`, `archive/…`, `project/…`,
/// `entropy/…` and `<syntax>.dict`.
pub fn files() -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for (name, seeds) in [
        ("axml", compiled::manifests()),
        ("table", compiled::tables()),
    ] {
        let seeds = seeds
            .into_iter()
            .filter(|it| it.len() <= MAX_SEED_BYTES)
            .enumerate();
        files.extend(seeds.map(|(index, bytes)| (format!("{name}/{index}"), bytes)));
    }
    for (name, syntax, markup) in [
        ("xml", Syntax::Xml, XML_MARKUP),
        ("yaml", Syntax::Yaml, YAML_MARKUP),
    ] {
        let seeds = seeds(syntax).into_iter().enumerate();
        files.extend(seeds.map(|(index, bytes)| (format!("{name}/{index}"), bytes)));
        files.push((format!("{name}.dict"), dictionary(syntax, markup).into()));
    }
    let packages = super::package::seeds().into_iter().enumerate();
    files.extend(packages.map(|(index, bytes)| (format!("archive/{index}"), bytes)));
    let projects = super::project::seeds().into_iter().enumerate();
    files.extend(projects.map(|(index, bytes)| (format!("project/{index}"), bytes)));
    files.extend((0..200).map(|seed| (format!("entropy/{seed}"), entropy(seed))));
    files
}

/// The conformance cases of the formats that are written in `syntax`.
pub(super) fn seeds(syntax: Syntax) -> BTreeSet<Vec<u8>> {
    let cases = suite::cases().filter(|case| case.edition.syntax() == syntax);
    let manifests = cases.map(|case| case.bytes().into_owned());
    manifests.filter(|it| it.len() <= MAX_SEED_BYTES).collect()
}

/// The markup, and each name and listed value of the tables, as libFuzzer and AFL read them.
fn dictionary(syntax: Syntax, markup: &[&str]) -> String {
    let editions = Edition::all().filter(|it| it.syntax() == syntax);
    let terms: BTreeSet<String> = editions.flat_map(|it| it.tables().terms()).collect();
    let mut words = BTreeSet::from_iter(markup.iter().copied());
    for term in &terms {
        let (names, value) = term.split_once('=').unwrap_or((term, ""));
        words.extend(names.split(['/', '@']).chain([value]));
    }
    // libFuzzer takes no empty word, and none of more than 64 bytes.
    words.retain(|word| (1..=64).contains(&word.len()));
    words.into_iter().map(dictionary_line).collect()
}

fn dictionary_line(word: &str) -> String {
    let mut line = String::from('"');
    for byte in word.bytes() {
        if matches!(byte, b' '..=b'~') && !matches!(byte, b'"' | b'\\') {
            line.push(byte.into());
        } else {
            write!(line, "\\x{byte:02x}").expect("a string takes any text");
        }
    }
    line + "\"\n"
}
