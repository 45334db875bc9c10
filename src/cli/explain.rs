use std::path::Path;

use similar::TextDiff;

use super::args::RULE;
use super::{Result, Status, console};
use crate::diagnostic::{EVERY_EDITION, Rule, alternatives};
use crate::formats::Format;
use crate::generate::Expected;
use crate::report::check::findings_as_text;
use crate::report::terminal_safe;
use crate::suite::{self, Case};
use crate::syntax::axml::rules::COMPILED;

/// How much of an example is shown. Only the cases on limits have more.
const MAX_BYTES: usize = 4096;

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest explain tizen/package-syntax")]
pub struct Args {
    /// The id of the rule, as in a finding or in `appmanifest rules`
    #[arg(value_parser = RULE, hide_possible_values = true)]
    rule: &'static Rule,
}

pub fn run(Args { rule }: Args) -> Result {
    let mut parts = vec![
        format!("{}: {}\n", rule.id(), rule.summary()),
        rule.explanation() + "\n",
        format!("Source: {}\nLevel: {}\n", rule.source(), levels(rule))
            + &rule
                .fix()
                .map_or(String::new(), |it| format!("Fix: `check --fix` {it}.\n"))
            + &not_binding(rule)
            + &linter_ids(rule).unwrap_or_default(),
    ];
    let cases = suite::all_cases().filter(|case| case.rule == Some(rule));
    let (passing, failing): (Vec<_>, _) = cases.partition(|case| case.expected == Expected::Pass);
    let failing = failing.iter().min_by_key(|case| {
        (
            !is_usual(case),
            case.project_files().len(),
            case.bytes().len(),
        )
    });
    if let Some(case) = failing {
        parts.push(example("This breaks the rule", case));
        parts.push(findings(case));
    }
    let counterpart = failing.and_then(|failing| most_alike(failing, &passing));
    parts.extend(counterpart.map(|case| example("This keeps to it", case)));
    console::print(&*terminal_safe(&parts.join("\n")))?;
    Ok(Status::Success)
}

fn levels(rule: &Rule) -> String {
    let level_in = |edition| {
        rule.level(edition)
            .map_or("off".to_owned(), |it| it.to_string())
    };
    let Some(format) = Format::of_rule(rule) else {
        let editions = rule
            .level(EVERY_EDITION)
            .map_or(COMPILED[0], |_| "every edition");
        return format!("{} in {editions}", level_in(COMPILED[0]));
    };
    let levels = format
        .editions()
        .map(|it| format!("{} in {}", level_in(it.name()), it.name()));
    let levels = Vec::from_iter(levels).join(", ");
    if rule.is_advice() {
        return format!("with `--advice`, {levels}");
    }
    levels
}

fn not_binding(rule: &Rule) -> String {
    let editions = match rule.not_binding_in {
        [] => return String::new(),
        [EVERY_EDITION] => "any edition".to_owned(),
        names => names.join(", "),
    };
    format!("Not binding in {editions}: another parser may accept some files that break it.\n")
}

/// The line on how the platform's own linter names the rule, if it has it.
fn linter_ids(rule: &Rule) -> Option<String> {
    let linter = Format::of_rule(rule)?.default_edition().linter()?;
    let ids = (linter.ids)(rule);
    if ids.is_empty() {
        return None;
    }
    let (name, attribute, ids) = (linter.name, linter.attribute, alternatives(ids));
    Some(format!("{name}: `{attribute}` silences it with {ids}.\n"))
}

fn is_usual(case: &Case) -> bool {
    case.edition == case.edition.format().default_edition()
}

/// The passing case that shows the fix best: of the same kind, and with the fewest other
/// differences.
fn most_alike<'c>(failing: &Case, passing: &'c [Case]) -> Option<&'c Case> {
    let broken = text(failing);
    passing.iter().max_by_key(|case| {
        let same_edition = case.edition == failing.edition;
        let same_files = case.companion.is_some() == failing.companion.is_some()
            && case.is_project() == failing.is_project();
        let likeness = TextDiff::from_words(&broken, text(case)).ratio();
        (same_edition, same_files, (likeness * 1000.0) as u32)
    })
}

fn findings(case: &Case) -> String {
    let in_project = case.project_files().first().map(|it| it.0);
    let path = Path::new(in_project.unwrap_or(&case.file_name));
    indented(&findings_as_text(path, &case.report(), false))
}

fn example(heading: &str, case: &Case) -> String {
    let mut example = format!(
        "{heading} in {}. {}\n\n{}",
        case.edition,
        case.why,
        indented(&text(case))
    );
    if let Some(companion) = &case.companion {
        let text = indented(&String::from_utf8_lossy(&companion.bytes));
        example += &format!("\nThe `{}` beside it:\n\n{text}", companion.name);
    }
    for (path, bytes) in case.project_files().into_iter().skip(1) {
        example += &format!(
            "\nWith `{path}`:\n\n{}",
            indented(&String::from_utf8_lossy(bytes))
        );
    }
    example
}

fn text(case: &Case) -> String {
    let (size, text) = (case.bytes().len(), |bytes| case.start_of_text(bytes));
    match text(MAX_BYTES) {
        // The size of a package says nothing about its manifest.
        whole if case.is_package() => whole,
        _ if size > MAX_BYTES => format!("{}… ({size} bytes in all)", text(MAX_BYTES / 16)),
        whole if whole.trim().is_empty() => format!("({size} bytes, and no text)"),
        whole => whole,
    }
}

fn indented(text: &str) -> String {
    let lines = text.trim_end().lines().flat_map(|line| line.split('\r'));
    lines
        .map(|line| format!("    {line}").trim_end_matches(' ').to_owned() + "\n")
        .collect()
}
