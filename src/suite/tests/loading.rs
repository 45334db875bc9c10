//! A mistake in a folder of cases is named, with its file.

use std::fs;

use tempfile::TempDir;

use crate::suite::load;

const FOLDER: &str = "input/too-deep";
const COMMON: &str = "format: alp, editions: ['1'], why: Because.";
const BREAKS: &str = "diagnostics: [{ rule: input/too-deep, line: 1 }]";

fn suite(listing: &str, files: &[&str]) -> TempDir {
    let root = TempDir::new().unwrap();
    let contents = files.iter().map(|&name| (name, "<a>@FILL@</a>"));
    for (name, text) in contents.chain([("cases.yaml", listing)]) {
        let path = root.path().join(FOLDER).join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

#[track_caller]
fn assert_refused(listing: &str, files: &[&str], message: &str) {
    let root = suite(listing, files);
    let error = load(root.path()).unwrap_err().to_string();
    assert!(error.starts_with(root.path().to_str().unwrap()), "{error}");
    let error = error.replace(std::path::MAIN_SEPARATOR, "/");
    assert!(error.contains(message), "{error}");
}

#[test]
fn any_part_of_a_suite_gives_the_same_ids() {
    let listing = format!("pass-1.5: {{ {COMMON} }}\nfail-b: {{ {COMMON}, {BREAKS} }}");
    let root = suite(&listing, &["pass-1.5.xml", "fail-b.xml", ".DS_Store"]);
    let ids = |part: &str| -> Vec<String> {
        let cases = load(root.path().join(part)).unwrap();
        cases.into_iter().map(|case| case.id).collect()
    };
    let both = ["input/too-deep/fail-b", "input/too-deep/pass-1.5"];
    for part in [
        "",
        "input",
        "input/too-deep",
        "input/too-deep/../too-deep/.",
    ] {
        assert_eq!(ids(part), both);
    }
    assert_eq!(ids("input/too-deep/pass-1.5.xml"), both[1..]);
}

#[test]
fn a_case_fails_where_the_report_differs_from_its_part() {
    let failure = |report: &str| {
        let listing = format!("pass-a: {{ {COMMON}, report: {report} }}");
        let root = suite(&listing, &["pass-a.xml"]);
        let text = "<manifest name='a.b'><notes/></manifest>";
        fs::write(root.path().join(FOLDER).join("pass-a.xml"), text).unwrap();
        load(root.path()).unwrap()[0].failure()
    };
    assert_eq!(failure("{ member: null, diagnostics: [] }"), None);
    assert!(
        failure("{ member: a.xml }")
            .unwrap()
            .contains("expected report")
    );
}

#[test]
fn fill_replaces_its_mark() {
    let listing = format!("pass-a: {{ {COMMON}, fill: {{ text: '<b/>', times: 2 }} }}");
    let cases = load(suite(&listing, &["pass-a.xml"]).path()).unwrap();
    assert_eq!(&*cases[0].bytes(), b"<a><b/><b/></a>");
}

#[test]
fn a_case_binds_in_the_editions_that_it_does_not_except() {
    let common = format!("format: tizen, editions: ['5.5', current], why: Because., {BREAKS}");
    for (label, binding) in [
        ("", [true, true]),
        ("not_binding: ['5.5']", [false, true]),
        ("not_binding: all", [false, false]),
    ] {
        let listing = format!("fail-a: {{ {common}, {label} }}");
        let cases = load(suite(&listing, &["fail-a.xml"]).path()).unwrap();
        assert_eq!([cases[0].binding, cases[1].binding], binding);
    }
}

#[test]
fn a_wrong_entry_is_refused() {
    let breaks = |rule| format!("{COMMON}, diagnostics: [{{ rule: {rule}, line: 1 }}]");
    let with = |more| format!("{COMMON}, {more}");
    for (name, entry, message) in [
        (
            "pass-a",
            with("wy: x"),
            "cases.yaml: pass-a: unknown field `wy`",
        ),
        (
            "pass-a",
            COMMON.replace("'1'", "'2'"),
            "`2` is no edition of alp",
        ),
        ("pass-a", COMMON.replace("'1'", "'1', '1'"), "has `1` twice"),
        ("pass-a", COMMON.replace("'1'", ""), "`editions` is empty"),
        (
            "pass-a",
            COMMON.replace("format: alp,", ""),
            "`format` is missing",
        ),
        ("pass-a", with(BREAKS), "a `pass` case has no `diagnostics`"),
        ("pass-a", with("file: ../a.xml"), "expected a file's name"),
        (
            "pass-a",
            with("fill: { text: x, times: 9999999999 }"),
            "`fill` adds more",
        ),
        ("pass-a", with("not_binding: all"), "only a `fail` case has"),
        (
            "fail-a",
            with("not_binding: al"),
            "expected `all` or a list",
        ),
        ("fail-a", with("not_binding: [1]"), "editions in quotes"),
        ("fail-a", with("not_binding: ['2']"), "`editions` has not"),
        ("good-a", COMMON.to_owned(), "must start with `pass-`"),
        (
            "warn-a",
            with(BREAKS),
            "`input/too-deep` is no warning in alp 1",
        ),
        ("fail-a", COMMON.to_owned(), "must list its `diagnostics`"),
        (
            "fail-a",
            breaks("input/to-deep"),
            "did you mean `input/too-deep`?",
        ),
        (
            "fail-a",
            breaks("input/too-many-nodes"),
            "must not break `input/too-many-nodes`",
        ),
    ] {
        assert_refused(
            &format!("{name}: {{ {entry} }}"),
            &[&format!("{name}.xml")],
            message,
        );
    }
}

#[test]
fn files_and_entries_must_pair_up() {
    let listing = &format!("pass-a: {{ {COMMON} }}\n");
    assert_refused(listing, &[], "pass-a: no file or folder has this name");
    assert_refused(
        listing,
        &["pass-a.xml", "pass-b.xml"],
        "pass-b.xml: not listed",
    );
    assert_refused(
        listing,
        &["pass-a.xml", "pass-a.yaml"],
        "`pass-a.yaml` is neither",
    );
    assert_refused(
        listing,
        &["pass-a/other.xml"],
        "`pass-a/Manifest.xml` is missing",
    );
    assert_refused(
        listing,
        &["pass-a.xml", "../pass-b.xml"],
        "not in the folder of a rule",
    );
    assert_refused(
        listing,
        &["pass-a.xml", "../other/pass-b.xml"],
        "cases.yaml: the file is missing",
    );
    assert_refused(
        listing,
        &["pass-a.xml", "../other/cases.yaml"],
        "other/cases.yaml: ",
    );
    assert_refused(&listing.repeat(2), &["pass-a.xml"], "duplicate entry");
}
