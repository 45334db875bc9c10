//! A reader with one injected bug gives a few tiny files, and a correct one gives none.

use std::fs;

use crate::{APPMANIFEST, Bench, Done};

const TEXT: (&str, &str) = ("merged", include_str!("readers/text.py"));
const COMPILED: (&str, &str) = ("compiled", include_str!("readers/compiled.py"));

fn difftest(bench: &Bench, (edition, reader): (&str, &str), bugs: &str) -> Done {
    bench.write("reader.py", reader);
    let words = format!("difftest --edition {edition} --seed 1 --count 500 --out out");
    let words = format!("{words} --reader --long-lived --timeout 60");
    bench.run(&words, &["--impl", &format!("python3 reader.py {bugs}")])
}

/// The text of each shrunk manifest, and its note.
fn findings(bench: &Bench) -> Vec<(String, String)> {
    let finding = |case: &serde_json::Value| {
        let [id, path] = ["id", "path"].map(|key| format!("out/{}", case[key].as_str().unwrap()));
        let text = match case["edition"].as_str() {
            Some("compiled") => bench.run("print", &[&path]).exits(0).stdout,
            _ => bench.read(&path),
        };
        (text, bench.read(&format!("{id}/note.md")))
    };
    let index = bench.json("out/index.json");
    index["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(finding)
        .collect()
}

/// Each note must have `sign`, and a command that fails with the bug and passes without it.
#[track_caller]
fn assert_found(reader: (&str, &str), bug: &str, sign: &str) -> Vec<(String, String)> {
    let bench = Bench::new();
    difftest(&bench, reader, bug).exits(1);
    let findings = findings(&bench);
    assert!((1..=3).contains(&findings.len()), "{findings:#?}");
    for (text, note) in &findings {
        assert!(text.lines().count() < 10 && text.len() < 400, "{text}");
        assert!(note.contains(sign), "{note}");
        let replay = note
            .lines()
            .find_map(|it| it.strip_prefix("appmanifest test"))
            .unwrap();
        for (bug_now, status) in [(bug, 1), ("", 0)] {
            let script = format!(
                "'{APPMANIFEST}' test{}",
                replay.replace(&format!(" {bug}'"), &format!(" {bug_now}'"))
            );
            let mut shell = std::process::Command::new("sh");
            let output = shell
                .args(["-c", &script])
                .current_dir(bench.path(""))
                .output();
            Done::from(output.unwrap()).exits(status);
        }
    }
    findings
}

#[test]
fn a_correct_reader_gets_no_finding() {
    for reader in [TEXT, COMPILED] {
        let done = difftest(&Bench::new(), reader, "");
        done.exits(0)
            .says("500 agreed")
            .says("values compared in 4");
    }
}

#[test]
fn hexadecimal_numbers() {
    assert_found(TEXT, "hex", "\"0x");
}

#[test]
fn character_references() {
    assert_found(TEXT, "character-reference", "&#");
}

#[test]
fn a_lost_permission() {
    assert_found(TEXT, "lost-permission", "<uses-permission-sdk-");
}

#[test]
fn a_relative_class_name() {
    assert_found(TEXT, "relative-name", "-components: ");
}

#[test]
fn lengths_in_utf_8() {
    let findings = assert_found(
        COMPILED,
        "utf-8-length",
        "Source: Android, ResourceTypes.cpp.",
    );
    let says = |text| findings.iter().any(|it| it.1.contains(text));
    assert!(says("- `utf-8`: ") && says("Ordinary build tools write this layout."));
}

#[test]
fn one_bug_does_not_hide_another() {
    let bench = Bench::new();
    difftest(&bench, TEXT, "hex lost-permission relative-name").exits(1);
    let findings = findings(&bench);
    for sign in ["\"0x", "-permissions: ", "-components: "] {
        assert!(
            findings.iter().any(|it| it.1.contains(sign)),
            "{findings:#?}"
        );
    }
    assert_eq!(findings.len(), 3, "{findings:#?}");
}

#[test]
fn what_needs_many_elements_still_takes_few_lines() {
    let (bench, script) = (Bench::new(), r#"echo '{"facts": {"launchers": []}}'"#);
    bench.write("impl.sh", script);
    let words = "difftest --reader --edition merged --seed 1 --count 20 --out out";
    bench.run(words, &["--impl", "sh impl.sh"]).exits(1);
    let [(text, _)] = &findings(&bench)[..] else {
        panic!("expected one file");
    };
    assert!(
        text.contains("LAUNCHER") && text.lines().count() < 10,
        "{text}"
    );
}

#[test]
fn the_guide_shows_its_adapters_word_for_word() {
    let guide = fs::read_to_string("docs/testing-parsers.md").unwrap();
    for (language, name) in [("python", "reader.py"), ("js", "reader.mjs")] {
        let code = fs::read_to_string(format!("scripts/adapters/examples/{name}")).unwrap();
        assert!(
            guide.contains(&format!("```{language}\n{code}```")),
            "{name}"
        );
    }
}
