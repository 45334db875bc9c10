use serde_json::{Map, Value as Json, json};

use super::args::{FORMAT, Form};
use super::{Result, Status, console};
use crate::diagnostic::{EVERY_EDITION, Level, Rule};
use crate::formats::{self, Format};
use crate::syntax::axml::rules::COMPILED;

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest rules --format tizen --output json")]
pub struct Args {
    /// Only the rules that a file of this format can break
    #[arg(long, value_parser = FORMAT)]
    format: Option<Format>,
    /// The form of the list
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
}

pub fn run(args: Args) -> Result {
    match args.output {
        Form::Text => console::print(text(args.format))?,
        Form::Json => console::print_json(&json(args.format))?,
    }
    Ok(Status::Success)
}

pub fn json(format: Option<Format>) -> Json {
    let describe = |rule: &'static Rule| {
        let levels = editions(rule, format).into_iter();
        let levels = levels.filter_map(|name| Some((name.to_owned(), json!(rule.level(name)?))));
        let mut not_binding = editions(rule, format);
        not_binding.retain(|name| !rule.binding(name));
        not_binding.sort();
        not_binding.dedup();
        json!({
            "id": rule.id(),
            "summary": rule.summary(),
            "source": rule.source(),
            "levels": Map::from_iter(levels),
            "not_binding": not_binding,
            "fix": rule.fix(),
            "explanation": rule.explanation(),
        })
    };
    json!({"version": 1, "rules": Vec::from_iter(listed(format).into_iter().map(describe))})
}

fn listed(format: Option<Format>) -> Vec<&'static Rule> {
    format.map_or_else(
        || formats::rules().collect(),
        |it| {
            it.rules()
                .chain(it.package_rules())
                .chain(it.further_rules())
                .collect()
        },
    )
}

/// The editions in which a file can break `rule`, of `only` or else of all formats.
fn editions(rule: &Rule, only: Option<Format>) -> Vec<&'static str> {
    let formats = Format::ALL
        .iter()
        .filter(|&&it| only.is_none_or(|only| only == it));
    formats
        .flat_map(|it| it.editions())
        .filter(|it| {
            it.has(rule)
                || it.has_package_rule(rule)
                || it.format().further_rules().any(|it| it == rule)
        })
        .map(|it| it.name())
        .collect()
}

fn text(format: Option<Format>) -> String {
    let rules = listed(format);
    let group = |rule: &'static Rule| (rule.family(), Format::of_rule(rule));
    let tables = rules.chunk_by(|a, b| group(a) == group(b)).map(table);
    Vec::from_iter(tables).join("\n")
}

/// The rules of one family and format, with a column for each edition.
fn table(rules: &[&Rule]) -> String {
    let editions = match Format::of_rule(rules[0]) {
        Some(format) => format.editions().map(|it| it.name()).collect(),
        None if rules[0].level(EVERY_EDITION).is_none() => COMPILED.to_vec(),
        None => vec!["level"],
    };
    let width = rules
        .iter()
        .map(|it| it.id().len())
        .max()
        .unwrap_or_default();
    let row = |id: &str, cells: Vec<String>, fix: &str, summary: &str| {
        let cells = String::from_iter(cells.iter().map(|it| format!("{it:9}")));
        format!("{id:width$}  {cells}{fix:5}{summary}\n")
    };
    let cell = |level: Option<Level>| level.map_or("-".to_owned(), |it| it.to_string());
    let levels = |rule: &Rule| editions.iter().map(|it| cell(rule.level(it))).collect();
    let heading = row(
        "rule",
        editions.iter().map(|&it| it.into()).collect(),
        "fix",
        "summary",
    );
    heading
        + &String::from_iter(rules.iter().map(|it| {
            row(
                it.id(),
                levels(it),
                it.fix().map_or("-", |_| "yes"),
                it.summary(),
            )
        }))
}
