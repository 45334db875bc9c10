//! `generate`, `export`, and the folder that they write to.

use appmanifest::{Format, generate, suite};
use serde_json::json;

use crate::sandbox::*;

const ONE: &str = "generate --format android --seed 1 --count 1 --out out";
const ITS_FILE: &str = "out/android/source/pass-1/AndroidManifest.xml";

fn listed(sandbox: &Sandbox, key: &str) -> Vec<String> {
    column(&sandbox.json("out/index.json")["cases"], key)
}

#[test]
fn each_case_has_its_own_seed() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("generate --format tizen --edition 5.5 --seed 7 --count 40 --out out");
    assert_eq!(run.exits(0).complains("wrote 40 manifests").stdout, "");
    let paths = listed(&sandbox, "path");
    assert_eq!(paths.len(), 40);
    for (seed, path) in (7..).zip(paths) {
        assert_eq!(path, format!("tizen/5.5/pass-{seed}/tizen-manifest.xml"));
        let manifest = generate::valid(
            Format::Tizen.edition("5.5").unwrap(),
            &generate::entropy(seed),
        );
        assert_eq!(sandbox.read(&format!("out/{path}")), manifest.file.bytes);
    }
}

#[test]
fn runs_add_up_in_one_index_that_test_replays() {
    let sandbox = Sandbox::new();
    for format in Format::ALL {
        for mutate in ["", " --mutate", " --mutate"] {
            sandbox
                .run(&format!(
                    "generate --format {format} --seed 1 --count 10 --out out{mutate}"
                ))
                .exits(0);
        }
    }
    let expected = listed(&sandbox, "expected");
    assert_eq!(expected.len(), Format::ALL.len() * 20);
    assert_eq!(
        expected.iter().filter(|&it| it == "pass").count(),
        expected.len() / 2
    );
    sandbox.run("test --suite out").exits(0);
}

#[test]
fn a_mutant_comes_with_its_companion() {
    let sandbox = Sandbox::new();
    sandbox.run("generate --format qt-appman --edition 5.11 --seed 1 --count 1 --out out --mutate qt-appman/alias-base").exits(0);
    assert!(listed(&sandbox, "companion")[0].ends_with("/info.yaml"));
    let path = listed(&sandbox, "path").remove(0);
    sandbox
        .run(&format!("check out/{path}"))
        .exits(1)
        .prints("qt-appman/alias-base");
}

#[test]
fn a_manifest_of_ones_own_is_mutated() {
    let sandbox = Sandbox::with(&[("own.xml", VALID), ("broken.xml", INVALID)]);
    sandbox
        .run(&format!("{ONE} --from broken.xml"))
        .exits(1)
        .complains("--> broken.xml:2:");
    sandbox
        .run(&format!(
            "{ONE} --from own.xml --mutate android/version-code"
        ))
        .exits(0);
    let path = listed(&sandbox, "path").remove(0);
    let run = sandbox.run(&format!("print out/{path}"));
    run.prints("com.example.app");
    sandbox
        .run("check out")
        .exits(1)
        .prints("android/version-code");
}

#[test]
fn a_request_that_cannot_be_met_leaves_nothing_behind() {
    let sandbox = Sandbox::new();
    sandbox
        .run(&format!("{ONE} --mutate tizen/package-syntax"))
        .exits(2)
        .complains("does not apply");
    let run = sandbox.run(&format!(
        "generate --format alp --seed {} --count 2 --out out",
        u64::MAX
    ));
    run.exits(2).complains("last seed");
    assert!(!sandbox.path("out").exists());
}

#[test]
fn no_file_of_somebody_else_is_overwritten() {
    for file in [
        (ITS_FILE, "mine"),
        ("out/index.json", "mine"),
        ("out/index.json", r#"{"version":1,"cases":[]}"#),
    ] {
        let sandbox = Sandbox::with(&[file]);
        sandbox.run(ONE).exits(2).complains("did not write");
        assert_eq!(sandbox.read(file.0), file.1.as_bytes());
    }
    let sandbox = Sandbox::with(&[("LICENSE-MIT", "mine")]);
    sandbox.run("export .").exits(2).complains("did not write");
    assert_eq!(sandbox.read("LICENSE-MIT"), b"mine");
    assert!(!sandbox.path("index.json").exists());
}

#[test]
fn its_own_file_is_replaced_only_while_it_is_unchanged() {
    let sandbox = Sandbox::with(&[
        ("a.xml", VALID),
        ("b.xml", &VALID.replace("example", "other")),
    ]);
    let from = |file| {
        sandbox.run(&format!(
            "{ONE} --mutate android/version-code --from {file}"
        ))
    };
    from("a.xml").exits(0);
    from("b.xml").exits(0);
    let path = format!("out/{}", listed(&sandbox, "path").concat());
    sandbox
        .run(&format!("print {path}"))
        .prints("com.other.app");
    sandbox.write(&path, "edited");
    from("a.xml").exits(2).complains("has been changed");
    assert_eq!(sandbox.read(&path), b"edited");
}

#[test]
#[cfg(unix)]
fn nothing_is_written_through_a_link() {
    for path in [ITS_FILE, "out/index.json"] {
        let sandbox = Sandbox::new();
        std::fs::create_dir_all(sandbox.path(path).parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(sandbox.path("target"), sandbox.path(path)).unwrap();
        sandbox.run(ONE).exits(2);
        assert!(!sandbox.path("target").exists());
    }
}

#[test]
fn appmanifest_is_held_to_the_stored_facts_where_there_are_any() {
    let sandbox = Sandbox::new();
    sandbox.run(ONE).exits(0);
    let mut index = sandbox.json("out/index.json");
    let read = sandbox
        .run(&format!("facts {ITS_FILE} --output json"))
        .json();
    assert_eq!(index["cases"][0]["facts"], read["files"][0]["facts"]);

    index["cases"][0]["facts"]["id"] = json!("org.example.other");
    std::fs::write(sandbox.path("out/index.json"), index.to_string()).unwrap();
    sandbox
        .run("test --suite out")
        .exits(1)
        .prints("org.example.other");

    index["cases"][0].as_object_mut().unwrap().remove("facts");
    std::fs::write(sandbox.path("out/index.json"), index.to_string()).unwrap();
    sandbox.run("test --suite out").exits(0);
}

#[test]
fn export_leaves_out_the_bulky_cases_when_asked_to() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("export out --no-bulky");
    run.exits(0)
        .complains("bulky cases on limits, which would take");
    let ids = listed(&sandbox, "id");
    assert!(ids.iter().any(|id| id == "input/too-deep/pass-256"));
    assert!(!ids.iter().any(|id| id.starts_with("input/too-large/")));
}

#[test]
fn export_writes_the_whole_suite() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("export out");
    run.exits(0).complains("MB; `--no-bulky` leaves them out");
    let exported = suite::load(sandbox.path("out")).unwrap();
    let loose = || {
        suite::all_cases().filter(|case| {
            !case.is_package() && !case.is_project() && !case.id.starts_with("advice/")
        })
    };
    assert_eq!(exported.len(), loose().count());
    let facts = |it: suite::Case| {
        (
            it.bytes().into_owned(),
            it.id,
            it.edition,
            it.expected,
            it.binding,
            it.rule,
            it.why,
            it.file_name,
            it.companion,
            it.diagnostics,
            it.normal,
        )
    };
    for (exported, built_in) in exported.into_iter().zip(loose()) {
        let id = built_in.id.clone();
        assert_eq!(
            exported.facts.is_some(),
            built_in.expected != generate::Expected::Fail,
            "{id}"
        );
        assert!(facts(exported) == facts(built_in), "{id}");
    }

    let index = sandbox.json("out/index.json");
    crate::schemas::assert_valid("index", [index.clone()]);
    let cases = index["cases"].as_array().unwrap().iter();
    let normal_forms = cases.filter_map(|case| case["normal_form"].as_str());
    assert!(
        normal_forms
            .clone()
            .all(|it| sandbox.read(&format!("out/{it}")).len() <= 1 << 20)
    );
    crate::schemas::assert_valid(
        "normal-form",
        normal_forms.map(|it| sandbox.json(&format!("out/{it}"))),
    );
    assert_eq!(sandbox.json("out/rules.json")["version"], json!(1));
    assert_eq!(
        sandbox.read("out/VERSION"),
        concat!(env!("CARGO_PKG_VERSION"), "\n").as_bytes()
    );
    for file in ["LICENSE-MIT", "LICENSE-APACHE", "schemas/check.schema.json"] {
        assert_eq!(
            sandbox.read(&format!("out/{file}")),
            std::fs::read(file).unwrap()
        );
    }
}
