//! A syntax case is carried into the other XML formats.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::suite::{Case, Error, load};

const FRAME: &str =
    "<manifest name=\"a.b\">\n  <notes>\n    <text>Caf&#233;</text>\n  </notes>\n</manifest>\n";

fn load_shared(shared: &str, file: &[u8]) -> Result<Vec<Case>, Error> {
    let root = TempDir::new().unwrap();
    let folder = root.path().join("xml/reference");
    let entry = format!("pass-a: {{ format: alp, editions: ['1'], why: So., shared: {shared} }}");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("cases.yaml"), entry).unwrap();
    fs::write(folder.join("pass-a.xml"), file).unwrap();
    load(root.path())
}

fn editions(shared: &str) -> Vec<&'static str> {
    let cases = load_shared(shared, FRAME.as_bytes()).unwrap();
    cases.iter().map(|it| it.edition.name()).collect()
}

#[test]
fn the_text_becomes_the_label_in_any_encoding_and_with_any_line_end() {
    let marked = format!("\u{feff}{FRAME}");
    let files = [
        FRAME.as_bytes().to_vec(),
        FRAME.replace('\n', "\r\n").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for file in files {
        let cases = load_shared("{ part: label, reads: Café }", &file).unwrap();
        assert_eq!(cases[0].bytes(), file);
        assert_eq!(cases.len(), 9);
        for case in &cases[1..] {
            assert_eq!(case.id, "xml/reference/pass-a");
            assert_eq!(case.bytes().contains(&0), file.contains(&0));
            assert_eq!(case.bytes().contains(&b'\r'), file.contains(&b'\r'));
            assert_eq!(case.facts, Some(json!({ "label": "Café" })));
            assert_eq!(case.failure(), None);
        }
    }
}

#[test]
fn appmanifest_is_held_to_what_the_part_reads_as() {
    let cases = load_shared("{ part: label, reads: Cafe }", FRAME.as_bytes()).unwrap();
    assert!(
        cases[1]
            .failure()
            .unwrap()
            .contains("+  \"label\": \"Café\"")
    );
    assert_eq!(cases[1].expected_facts().unwrap()["label"], "Cafe");
}

#[test]
fn a_case_runs_only_where_its_outcome_holds() {
    let some = editions("{ part: text, except: [windows-phone, merged] }");
    assert_eq!(some, ["1", "2010", "source", "5.5", "current"]);
    let with_free_content = editions("{ part: markup }");
    assert_eq!(
        with_free_content,
        ["1", "2010", "source", "merged", "current"]
    );
}

#[test]
fn a_mistake_is_named() {
    for (shared, file, message) in [
        ("{ part: label, except: [marged] }", FRAME, "`marged`"),
        ("{ part: label }", "<other/>", "lacks the part"),
    ] {
        let error = load_shared(shared, file.as_bytes()).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}
