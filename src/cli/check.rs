use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::args::{RULE, Selection};
use super::input::{Input, is_stdin};
use super::{Result, Status, console, walk};
use crate::check::{Options, Reading};
use crate::diagnostic::{Rule, alternatives};
use crate::formats::Format;
use crate::report::check::{Document, Output, Section, without_dot};

/// So many files are checked before their findings are written, which bounds the memory.
const BATCH: usize = 256;

/// Check manifests against the rules of their formats
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest check
  appmanifest check app/src/main/AndroidManifest.xml --target-sdk 34 --strict
  appmanifest check - --format tizen --edition 5.5 --output json < tizen-manifest.xml")]
pub struct Args {
    /// Files, folders to search for manifests, or `-` for stdin
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// The API level that an Android app targets; it outranks the manifest's own
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    target_sdk: Option<u32>,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Leave out the findings of a rule; may be repeated
    #[arg(long, value_name = "RULE", value_parser = RULE, value_delimiter = ',', hide_possible_values = true)]
    ignore: Vec<&'static Rule>,
    /// Skip a named file too if it plainly belongs to another tool, as in a folder
    #[arg(long)]
    skip_foreign: bool,
    /// The form of the findings
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    Text,
    Json,
    Sarif,
    Github,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Named,
    Found,
}

enum Outcome {
    Checked(Section),
    OfAnotherTool,
    Folder,
    Failed(String),
}

struct Checker {
    options: Options,
    output: Output,
    skip_foreign: bool,
}

pub fn run(args: Args) -> Result {
    let options = Options {
        target_sdk: args.target_sdk,
        ignored: args.ignore,
        ..args.selection.options()?
    };
    let output = match args.output {
        Form::Text => Output::Text {
            colour: console::has_colour(&io::stdout()),
        },
        Form::Json => Output::Json,
        Form::Sarif => Output::Sarif,
        Form::Github => Output::Github,
    };
    let mut document = Document::new(output, console::stdout());
    let checker = Checker {
        options,
        output,
        skip_foreign: args.skip_foreign,
    };
    checker.check_all(
        &args.paths,
        Origin::Named,
        &mut HashSet::new(),
        &mut document,
    )?;
    let totals = document.summary();
    let skipped_on_request = args.skip_foreign && totals.skipped > 0;
    if totals.files() == 0 && totals.failures.is_empty() && !skipped_on_request {
        totals
            .failures
            .push(nothing_found(args.selection.format, totals.skipped));
    }
    let summary = document.finish()?;
    summary.failures.iter().for_each(console::error);
    Ok(if !summary.failures.is_empty() {
        Status::Trouble
    } else if summary.errors > 0 || (args.strict && summary.warnings > 0) {
        Status::Failure
    } else {
        Status::Success
    })
}

impl Checker {
    fn check_all(
        &self,
        paths: &[PathBuf],
        origin: Origin,
        seen: &mut HashSet<PathBuf>,
        document: &mut Document<impl Write>,
    ) -> io::Result<()> {
        // All named paths are claimed first, so that no walk gets to skip one of them.
        let paths = Vec::from_iter(
            paths
                .iter()
                .filter(|path| seen.insert(without_dot(path).into())),
        );
        for batch in paths.chunks(BATCH) {
            let outcomes = match batch {
                [only] => vec![self.check(only, origin)],
                _ => batch
                    .par_iter()
                    .map(|path| self.check(path, origin))
                    .collect(),
            };
            for (path, outcome) in batch.iter().zip(outcomes) {
                match outcome {
                    Outcome::Checked(section) => document.add(section)?,
                    Outcome::OfAnotherTool => document.summary().skipped += 1,
                    Outcome::Failed(message) => document.summary().failures.push(message),
                    Outcome::Folder => {
                        let (found, failures) = walk::manifests(path, self.options.format);
                        document.summary().failures.extend(failures);
                        self.check_all(&found, Origin::Found, seen, document)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn check(&self, path: &Path, origin: Origin) -> Outcome {
        let input = match Input::read(path, self.options.clone()) {
            Ok(input) => input,
            // Asking only now saves a system call for each file.
            Err(_) if !is_stdin(path) && path.is_dir() => return Outcome::Folder,
            Err(error) => return Outcome::Failed(error.to_string()),
        };
        let shown = if origin == Origin::Found {
            without_dot(path)
        } else {
            input.path
        };
        let may_skip = origin == Origin::Found || self.skip_foreign;
        let decoded = input.decode();
        match decoded.read().check().map(Reading::into_report) {
            Ok(report) if may_skip && report.belongs_elsewhere => Outcome::OfAnotherTool,
            Ok(report) => Outcome::Checked(self.output.section(shown, &report)),
            Err(error) => Outcome::Failed(input.explain(&error)),
        }
    }
}

fn nothing_found(format: Option<Format>, skipped: usize) -> String {
    if skipped > 0 {
        return "no manifest found; the files that are named like one belong to other tools".into();
    }
    let formats = format.as_ref().map_or(Format::ALL, std::slice::from_ref);
    let names = alternatives(formats.iter().map(|it| it.file_name()));
    format!("no manifest found; looked for {names}, except where a `.gitignore` says not to")
}
