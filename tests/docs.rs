//! The rule tables in `docs/` come from the registry. `APPMANIFEST_UPDATE=1` rewrites them.

use std::fmt::Write;
use std::{env, fs};

use appmanifest::{Format, Rule};

const MARKER: &str = "<!-- generated from the rule registry -->\n";

fn table(folder: &str, editions: &[&str], up: &str) -> String {
    let in_folder = |rule: &&Rule| rule.id().split('/').next() == Some(folder);
    let headings: String = editions.iter().map(|it| format!(" {it} |")).collect();
    let mut table = format!(
        "\n| Rule |{headings} Fix | Summary |\n|---|{}---|---|\n",
        "---|".repeat(editions.len())
    );
    for rule in appmanifest::rules().filter(in_folder) {
        write!(table, "| [`{0}`]({up}conformance/{0}) |", rule.id()).unwrap();
        for edition in editions {
            let level = rule.level(edition).map(|level| level.to_string());
            write!(table, " {} |", level.unwrap_or_default()).unwrap();
        }
        write!(table, " {} |", rule.fix().map_or("", |_| "yes")).unwrap();
        writeln!(table, " {} |", rule.summary().replace('|', "\\|")).unwrap();
    }
    table
}

fn assert_ends_with(path: &str, generated: &str) {
    let page = fs::read_to_string(path).unwrap();
    let (prose, found) = page
        .split_once(MARKER)
        .unwrap_or_else(|| panic!("{path} lacks {MARKER}"));
    if env::var_os("APPMANIFEST_UPDATE").is_some() {
        fs::write(path, format!("{prose}{MARKER}{generated}")).unwrap();
    } else {
        assert!(
            found == generated,
            "{path} is stale: run `APPMANIFEST_UPDATE=1 cargo test --test docs`"
        );
    }
}

#[test]
fn each_format_page_lists_its_rules() {
    for format in Format::ALL {
        let editions: Vec<_> = format.editions().map(|it| it.name()).collect();
        assert_ends_with(
            &format!("docs/formats/{format}.md"),
            &table(format.name(), &editions, "../../"),
        );
    }
}

#[test]
fn the_page_on_projects_lists_its_rules() {
    let mut table = String::from("\n| Rule | Format | Level | Summary |\n|---|---|---|---|\n");
    for format in Format::ALL {
        for rule in format.project_rules() {
            let level = rule.level(format.default_edition().name()).unwrap();
            let (id, title, summary) = (rule.id(), format.title(), rule.summary());
            writeln!(
                table,
                "| [`{id}`](../conformance/{id}) | {title} | {level} | {summary} |"
            )
            .unwrap();
        }
    }
    assert_ends_with("docs/projects.md", &table);
}

#[test]
fn the_page_on_advice_lists_its_rules() {
    let mut table = String::from("\n| Rule | Format | Editions | Summary |\n|---|---|---|---|\n");
    for format in Format::ALL {
        for rule in format.advice_rules() {
            let names = format.editions().map(|it| it.name());
            let editions = Vec::from_iter(names.filter(|it| rule.level(it).is_some())).join(", ");
            let (id, title, summary) = (rule.id(), format.title(), rule.summary());
            writeln!(
                table,
                "| [`{id}`](../conformance/{id}) | {title} | {editions} | {summary} |"
            )
            .unwrap();
        }
    }
    assert_ends_with("docs/advice.md", &table);
}

#[test]
fn each_syntax_page_lists_its_rules() {
    let shared = |folder| table(folder, &["Level"], "../");
    assert_ends_with("docs/xml.md", &(shared("xml") + &shared("input")));
    assert_ends_with("docs/packages.md", &shared("package"));
    assert_ends_with("docs/yaml.md", &shared("yaml"));
}

#[test]
fn the_page_on_compiled_manifests_lists_its_variations_and_rules() {
    let mut variations = String::from(
        "\n| Variation | Effect | Kind, or the rule that it breaks |\n|---|---|---|\n",
    );
    for [name, effect, kind] in appmanifest::generate::variations() {
        writeln!(variations, "| `{name}` | {effect} | {kind} |").unwrap();
    }
    assert_ends_with(
        "docs/compiled.md",
        &(variations + &table("axml", &["compiled"], "../")),
    );
}
