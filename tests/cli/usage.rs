//! Help, wrong usage, completions and the pre-commit hook.

use appmanifest::Format;
use regex::Regex;

use crate::sandbox::*;

fn subcommands() -> Vec<String> {
    let help = Sandbox::new()
        .run("--help")
        .exits(0)
        .prints("Examples:")
        .stdout;
    let list = help.split("Commands:\n").nth(1).unwrap().lines();
    let names = list.map_while(|line| line.split_whitespace().next());
    let names = Vec::from_iter(names.filter(|&it| it != "help").map(str::to_owned));
    assert!(names.len() >= 10, "{help}");
    names
}

#[test]
fn every_help_has_an_example() {
    for name in subcommands() {
        let run = Sandbox::new().run(&format!("{name} --help")).exits(0);
        run.prints("\nExample")
            .prints(&format!("\n  appmanifest {name} "));
    }
}

#[test]
fn the_manual_names_every_subcommand() {
    let manual = std::fs::read_to_string("docs/commands.md").unwrap();
    for name in subcommands() {
        assert!(
            manual.contains(&format!("| `{name}")),
            "docs/commands.md lacks `{name}`"
        );
    }
}

#[test]
fn an_unknown_name_suggests_the_nearest() {
    for (arguments, nearest) in [
        ("check --format andriod", "android"),
        ("rules --format qt", "qt-appman"),
        ("check --format tizen --edition curent", "current"),
        ("check --ignore android/version-cod", "android/version-code"),
        ("explain version-code", "android/version-code"),
        (
            "generate --format android --edition merge --seed 1 --count 1 --out a",
            "merged",
        ),
    ] {
        let run = Sandbox::new().run(arguments).exits(2);
        run.complains(&format!("did you mean `{nearest}`?"));
    }
}

#[test]
fn an_edition_alone_holds_for_the_files_whose_format_has_it() {
    let sandbox = Sandbox::with(&[(ANDROID, VALID), ("info.yaml", QT_APPLICATION)]);
    let editions = |name| {
        let run = sandbox.run(&format!("check --edition {name} --output json"));
        column(&run.json()["files"], "edition")
    };
    assert_eq!(editions("merged"), ["merged", "current"]);
    assert_eq!(editions("5.11"), ["source", "5.11"]);
    assert_eq!(editions("current"), ["source", "current"]);
    let run = sandbox.run("parse AndroidManifest.xml --edition merged");
    assert_eq!(run.exits(0).json()["edition"], "merged");
    let run = sandbox.run_with_stdin("check - --edition merged", "<manifest/>");
    run.prints("android merged");
    let run = sandbox.run("check --edition merge").exits(2);
    run.complains("did you mean `merged`?");
}

#[test]
fn without_files_an_edition_must_tell_its_format() {
    let sandbox = Sandbox::new();
    let generate = |edition| sandbox.run(&format!("generate --seed 1 --count 1 --out a{edition}"));
    generate(" --edition 7.1").exits(0);
    assert!(sandbox.path("a/windows-phone/7.1").is_dir());
    generate(" --edition current")
        .exits(2)
        .complains("--format");
    generate("").exits(2).complains("--format");
}

#[test]
fn completions_know_formats_and_rules() {
    for shell in ["bash", "zsh", "fish"] {
        let run = Sandbox::new().run(&format!("completions {shell}")).exits(0);
        run.prints("windows-phone").prints("tizen/package-syntax");
    }
}

#[test]
fn the_hook_takes_the_files_that_a_walk_takes() {
    let hooks = std::fs::read(".pre-commit-hooks.yaml").unwrap();
    let hooks: serde_yaml::Value = serde_yaml::from_slice(&hooks).unwrap();
    let files = Regex::new(hooks[0]["files"].as_str().unwrap()).unwrap();
    let others = [
        "info-am.yaml",
        "INFO.YAML",
        "infos.yaml",
        "MyManifest.xml",
        "Manifest.xml.in",
    ];
    for name in Format::ALL.iter().map(|it| it.file_name()).chain(others) {
        let is_manifest = Format::of_file_name(name).is_some();
        assert_eq!(
            files.is_match(&format!("app/{name}")),
            is_manifest,
            "{name}"
        );
    }
    let arguments = hooks[0]["entry"]
        .as_str()
        .unwrap()
        .strip_prefix("appmanifest ")
        .unwrap();
    let sandbox = Sandbox::with(&[("info.yaml", FOREIGN_YAML), (ANDROID, INVALID)]);
    sandbox.run(&format!("{arguments} info.yaml")).exits(0);
    sandbox
        .run(&format!("{arguments} info.yaml {ANDROID}"))
        .exits(1);
}
