//! Compiled manifests, as loose files.

use appmanifest::suite;
use serde_json::json;

use crate::sandbox::Sandbox;

/// A sandbox in which the compiled form of a case is called `name`.
fn with_case(id: &str, name: &str) -> Sandbox {
    let mut cases = suite::all_cases().filter(|it| it.edition.is_compiled());
    let sandbox = Sandbox::new();
    sandbox.write(name, cases.find(|it| it.id == id).unwrap().bytes());
    sandbox
}

#[test]
fn content_chooses_the_edition_under_any_name() {
    for id in ["axml/too-short/pass-plain", "axml/protobuf/pass-plain"] {
        let sandbox = with_case(id, "some.bin");
        sandbox
            .run("check some.bin")
            .exits(0)
            .prints("(android compiled): valid");
        sandbox
            .run("print some.bin")
            .prints(r#"<application android:label="Notes" android:allowBackup="true" />"#);
        sandbox
            .run("check some.bin --format android --edition merged")
            .exits(1)
            .prints("--edition compiled");
    }
}

#[test]
fn text_is_no_compiled_manifest() {
    for text in ["<manifest/>", "\n<manifest/>"] {
        Sandbox::with(&[("AndroidManifest.xml", text)])
            .run("check AndroidManifest.xml --edition compiled")
            .exits(1)
            .prints("the file is text, not compiled XML");
    }
}

#[test]
fn a_fault_of_layout_has_an_offset() {
    let sandbox = with_case("axml/truncated/fail-cut-short", "AndroidManifest.xml");
    sandbox
        .run("check")
        .exits(1)
        .prints("AndroidManifest.xml, at byte 4");
    let found = &sandbox.run("check --output json").json()["files"][0]["diagnostics"][0];
    assert_eq!(
        json!([found["line"], found["column"], found["offset"]]),
        json!([1, 1, 4])
    );
    sandbox.run("check --ignore axml/truncated").exits(1);
    sandbox
        .run("print AndroidManifest.xml")
        .exits(1)
        .complains("cut short");
}

#[test]
fn a_finding_has_its_place_in_the_printed_text() {
    let sandbox = Sandbox::new();
    sandbox
        .run("generate --edition compiled --seed 1 --count 1 --out a --mutate android/mime-type")
        .exits(0);
    let report = sandbox.run("check a --output json").exits(1).json();
    let (path, found) = (
        &report["files"][0]["path"],
        &report["files"][0]["diagnostics"][0],
    );
    let printed = sandbox
        .run(&format!("print {}", path.as_str().unwrap()))
        .stdout;
    let [line, column] = ["line", "column"].map(|it| found[it].as_u64().unwrap() as usize - 1);
    let before = String::from_iter(printed.lines().nth(line).unwrap().chars().take(column));
    assert!(before.ends_with("android:mimeType=\""), "{before}");
}

#[test]
fn print_keeps_what_a_device_loses_in_a_comment() {
    with_case("axml/attribute-order/warn-swapped", "a")
        .run("print a")
        .prints(r#"<!-- android:label="Notes" follows an attribute with a larger id -->"#);
}

#[test]
fn a_damaged_file_has_the_facts_that_come_before_the_damage() {
    let mut cases = suite::all_cases();
    let case = cases
        .find(|it| it.id == "axml/node-body/fail-start")
        .unwrap();
    let (facts, report) = appmanifest::facts(&case.bytes(), &case.options()).unwrap();
    assert_eq!(
        json!([facts.id, facts.version_code, facts.label]),
        json!(["com.example.app", 7, null])
    );
    assert_eq!(report.diagnostics.len(), 1);
}

#[test]
#[cfg(unix)]
fn a_parser_gets_compiled_cases_only_where_they_are_named() {
    let editions = |arguments: &str| {
        let run = Sandbox::new()
            .run(&format!("test {arguments} --impl true --output json"))
            .json();
        let mut editions = crate::sandbox::column(&run["cases"], "edition");
        editions.sort();
        editions.dedup();
        editions
    };
    assert_eq!(editions("android/mime-type"), ["merged", "source"]);
    assert_eq!(
        editions("android/mime-type --edition compiled"),
        ["compiled"]
    );
    assert_eq!(editions("axml/truncated"), ["compiled"]);
    assert!(suite::cases().all(|it| !it.edition.is_compiled()));
}

#[test]
fn the_resource_map_is_written_even_if_it_is_empty_as_aapt2_does() {
    let after_pool = |bytes: &[u8]| {
        let size = u32::from_le_bytes(bytes[12..16].try_into().unwrap());
        bytes[8 + size as usize..][..8].to_vec()
    };
    let id = "android/package-syntax/pass-two-letters";
    let case = suite::all_cases().find(|it| it.id == id && it.edition.is_compiled());
    let empty_map = [0x80, 1, 8, 0, 8, 0, 0, 0];
    assert_eq!(after_pool(&case.unwrap().bytes()), empty_map);
}
