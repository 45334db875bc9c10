use std::io;
use std::mem::ManuallyDrop;
use std::path::Path;

use super::args::{Inputs, RULE};
use super::batch::Batch;
use super::{Result, console};
use crate::check::{Member, Options};
use crate::diagnostic::Rule;
use crate::disk::Projects;
use crate::report::check::Output;

/// Check manifests against the rules of their formats
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest check
  appmanifest check app.apk
  appmanifest check app/src/main/AndroidManifest.xml --target-sdk 34 --strict
  appmanifest check - --format tizen --edition 5.5 --output json < tizen-manifest.xml")]
pub struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// The API level that an Android app targets; it outranks the build and the manifest
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    target_sdk: Option<u32>,
    /// Judge each manifest on its own, without the build files around it
    #[arg(long)]
    no_project: bool,
    /// Also warn of what is wrong only for some apps: store policy, reach, certificates
    #[arg(long)]
    advice: bool,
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

pub fn run(args: Args) -> Result {
    let options = Options {
        target_sdk: args.target_sdk,
        advice: args.advice,
        ignored: args.ignore,
        ..args.inputs.selection.options()?
    };
    let output = match args.output {
        Form::Text => Output::Text {
            colour: console::has_colour(&io::stdout()),
        },
        Form::Json => Output::Json,
        Form::Sarif => Output::Sarif,
        Form::Github => Output::Github,
    };
    let batch = Batch {
        options,
        output,
        projects: (!args.no_project).then(Projects::new),
        packages: args.inputs.packages,
        skip_foreign: args.skip_foreign,
        strict: args.strict,
        section: |output: Output, path: &Path, member: Member| {
            Ok(output.section(path, &member.into_report()?))
        },
    };
    // The process ends next, and freeing what the projects remember would only delay that.
    ManuallyDrop::new(batch).run(&args.inputs.paths)
}
