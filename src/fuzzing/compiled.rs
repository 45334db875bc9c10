//! Properties of compiled XML and of resource tables.

use std::borrow::Cow;
use std::fmt::Debug;
use std::io;
use std::sync::LazyLock;

use serde_json::Value as Json;

use super::generated::describe;
use super::raw::renders;
use super::turn::Turn;
use crate::check::{Decoded, Options, Reading, Tree, check, facts, parse, write};
use crate::facts::Facts;
use crate::formats::Edition;
use crate::generate::{self, Manifest, Recipe};
use crate::rng::Rng;
use crate::schema::PackageFiles;
use crate::suite;
use crate::surroundings::{Files, Surroundings};
use crate::syntax::axml::wire::Builder;
use crate::syntax::axml::{Layout, Variation};

fn edition() -> Edition {
    Edition::all()
        .find(|it| it.is_compiled())
        .expect("one edition is compiled")
}

/// Seeds for `read`: the cases, and every tenth once more as a protocol buffer.
pub(super) fn manifests() -> Vec<Vec<u8>> {
    let cases = suite::all_cases()
        .filter(|it| it.edition.is_compiled())
        .filter_map(|it| it.recipe());
    let mut recipes = Vec::from_iter(cases.filter(|it| it.source.len() < 4096));
    let as_protobuf = |it: &Recipe| Recipe {
        layout: Layout::from_iter([Variation::Protobuf]),
        ..it.clone()
    };
    recipes.extend(Vec::from_iter(recipes.iter().step_by(10).map(as_protobuf)));
    recipes
        .iter()
        .filter_map(|it| it.bytes(edition()))
        .collect()
}

/// Seeds for `table`: one in each form, with what `referring_manifest` asks for.
pub(super) fn tables() -> Vec<Vec<u8>> {
    let mut files = referring_manifest().files(edition()).unwrap_or_default();
    let binary = files.swap_remove(0).1;
    let new = Builder::default;
    let named = |id, name| new().message(1, new().number(1, id)).text(2, name);
    let entry = |id, name, item| {
        let value = new().message(2, new().message(4, item));
        named(id, name).message(6, value.message(1, new()))
    };
    let strings = named(4, "string")
        .message(
            3,
            entry(0, "name", new().message(2, new().text(1, "Notes"))),
        )
        .message(
            3,
            entry(1, "version", new().message(1, new().number(2, 0x7f04_0000))),
        );
    let integers =
        named(3, "integer").message(3, entry(0, "code", new().message(7, new().number(6, 12))));
    let package = named(0x7f, "a.b").message(3, integers).message(3, strings);
    vec![binary, new().message(2, package).0]
}

/// Any bytes are read as binary XML or as a protocol buffer, checked and reported without a panic.
/// What can be printed is well-formed, and compiles to a file that prints alike.
pub fn read(data: &[u8]) {
    let options = Options::new().edition(edition());
    let (first, report) = facts(data, &options).expect("the edition is given");
    let mut turn = Turn::of(data);
    // Rendering costs far more than checking.
    if turn.below(2) == 0 {
        renders(&report, &mut turn);
    }
    if report.is_valid() {
        parse(data, &options).expect("a valid manifest has a normal form");
    }
    let Ok(printed) = write(data, &options) else {
        assert!(!report.is_valid(), "a valid manifest cannot be printed");
        return;
    };
    let shown = String::from_utf8_lossy(&printed).into_owned();
    for diagnostic in report.diagnostics.iter().filter(|it| it.offset.is_none()) {
        assert!(
            shown
                .get(diagnostic.start.offset..diagnostic.end.offset)
                .is_some()
                && *report.text == shown,
            "{diagnostic:?} is not in:\n{shown}"
        );
    }
    let layout = Layout::random(&mut Rng::new(data));
    let again = Recipe {
        source: printed,
        layout,
    }
    .bytes(edition());
    let Some(again) = again else {
        // Only the printed text can exceed our limits, by repeating a namespace for each name.
        assert!(shown.len() > 64 * 1024, "not well-formed:\n{shown}");
        return;
    };
    let (second, _) = facts(&again, &options).expect("the edition is given");
    let [first, second] = [first, second].map(comparable_facts);
    assert_eq!(first, second, "other facts once this is compiled:\n{shown}");
}

/// The facts without references: with no table, the compiler picks its own resource ids.
fn comparable_facts(facts: Facts) -> Json {
    fn blank_references(json: &mut Json) {
        match json {
            Json::Object(keys) if keys.contains_key("reference") => keys.clear(),
            Json::Object(keys) => keys.values_mut().for_each(blank_references),
            Json::Array(items) => {
                items.iter_mut().for_each(blank_references);
                items.sort_by_key(Json::to_string);
                items.dedup();
            }
            _ => {}
        }
    }
    let mut json = serde_json::to_value(facts).expect("facts are JSON");
    blank_references(&mut json);
    json
}

/// Any bytes serve as the resource table of a manifest, in either form, without a panic.
pub fn table(data: &[u8]) {
    static MANIFESTS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
        [Layout::default(), Layout::from_iter([Variation::Protobuf])].map(|layout| {
            Recipe {
                layout,
                ..referring_manifest()
            }
            .bytes(edition())
            .expect("the source is well-formed")
        })
    });
    let options = Options::new().edition(edition());
    let files = Everywhere(data);
    for manifest in &*MANIFESTS {
        let decoded = Decoded::new(manifest, &options, Surroundings::new(&files, ""));
        let reading = decoded.read().check().expect("the edition is given");
        reading.facts();
        let printed = decoded
            .read()
            .into_text()
            .expect("a table cannot damage the manifest");
        write(&printed, &Options::new()).expect("names from a table leave the text well-formed");
    }
}

/// A manifest whose references reach the first entries of the first types.
fn referring_manifest() -> Recipe {
    let source = br#"<manifest xmlns:a="http://schemas.android.com/apk/res/android" package="a.b" a:versionCode="@integer/code" a:versionName="@string/version">
        <application a:label="@string/name" a:icon="@drawable/icon" a:theme="@style/Theme">
            <activity a:name=".Main" a:exported="@bool/open"/>
        </application>
    </manifest>"#;
    Recipe {
        source: source.to_vec(),
        layout: Layout::default(),
    }
}

/// Files in which every path has the same content.
struct Everywhere<'b>(&'b [u8]);

impl Files for Everywhere<'_> {
    fn list(&self, _: &str) -> Vec<String> {
        Vec::new()
    }

    fn read(&self, _: &str, _: usize) -> io::Result<Cow<'_, [u8]>> {
        Ok(self.0.into())
    }
}

/// The files that a recipe puts in a package.
struct Listed(PackageFiles);

impl Files for Listed {
    fn list(&self, _: &str) -> Vec<String> {
        Vec::new()
    }

    fn read(&self, path: &str, _: usize) -> io::Result<Cow<'_, [u8]>> {
        let found = self.0.iter().find(|it| it.0 == path);
        Ok(found.ok_or(io::ErrorKind::NotFound)?.1.as_slice().into())
    }
}

/// A generated text means the same once it is compiled, in any legal layout, and read back.
pub fn keeps_meaning(data: &[u8]) {
    reads_back(&generate::valid(edition(), data), &mut Turn::of(data));
}

pub(super) fn reads_back(manifest: &Manifest, turn: &mut Turn) {
    for check in turn.among(&[is_valid, keeps_facts, keeps_values]) {
        check(manifest);
    }
}

fn is_valid(manifest: &Manifest) {
    let report = check(&manifest.file.bytes, &manifest.options());
    assert!(
        report.is_ok_and(|it| it.is_valid()),
        "{}",
        describe(manifest)
    );
}

/// The text editions read both texts, with no part of the compiler between them.
fn keeps_facts(manifest: &Manifest) {
    let as_text = Options::new().format(edition().format());
    assert_same(manifest, |text| {
        Reading::of(text, &as_text, |it| it.facts())
    });
}

/// Two texts that aapt2 would give the same ids, types and values mean the same.
fn keeps_values(manifest: &Manifest) {
    assert_same(manifest, |text| {
        let plain = Recipe {
            source: text.to_vec(),
            layout: Layout::default(),
        };
        let bytes = plain.bytes(edition()).expect("it is well-formed");
        Reading::of(&bytes, &manifest.options(), |it| {
            it.tree.as_ref().map(attributes)
        })
    });
}

/// The text that `manifest` was compiled from, and what `print` gives for it, have one `meaning`.
fn assert_same<T: PartialEq + Debug>(manifest: &Manifest, meaning: impl Fn(&[u8]) -> T) {
    let recipe = manifest
        .recipe
        .as_ref()
        .expect("a valid manifest has a recipe");
    let files = recipe.files(edition()).unwrap_or_default();
    let (options, files) = (manifest.options(), Listed(files));
    let decoded = Decoded::new(
        &manifest.file.bytes,
        &options,
        Surroundings::new(&files, ""),
    );
    let printed = decoded
        .read()
        .into_text()
        .expect("a valid manifest can be printed");
    assert_eq!(
        meaning(&recipe.source),
        meaning(&printed),
        "{}\nreads back as:\n{}",
        describe(manifest),
        String::from_utf8_lossy(&printed)
    );
}

/// Each element and attribute in order, with integers in one spelling.
fn attributes(tree: &Tree) -> Vec<String> {
    fn collect(element: &crate::syntax::xml::Element, lines: &mut Vec<String>) {
        lines.push(element.name.local().to_owned());
        for attribute in &element.attributes {
            let text = &*attribute.value.text;
            let number = text
                .strip_prefix("0x")
                .and_then(|it| u32::from_str_radix(it, 16).ok());
            let text = number.map_or(text.to_owned(), |it| it.cast_signed().to_string());
            lines.push(format!(
                "{{{}}}{}={text}",
                attribute.name.namespace,
                attribute.name.local()
            ));
        }
        element.elements().for_each(|child| collect(child, lines));
        lines.push("/".to_owned());
    }
    let mut lines = Vec::new();
    if let Tree::Xml(document) = tree {
        collect(&document.root, &mut lines);
    }
    lines
}

#[cfg(test)]
mod tests;
