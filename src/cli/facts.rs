use std::io;
use std::path::Path;

use super::args::{Form, Inputs};
use super::batch::Batch;
use super::config::Config;
use super::{Result, console};
use crate::check::Member;
use crate::disk::Projects;
use crate::report::check::Output;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest facts app.apk
  appmanifest facts downloads --packages --output json")]
pub struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// The form of the facts
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
}

pub fn run(args: Args) -> Result {
    let output = match args.output {
        Form::Text => Output::Text {
            colour: console::has_colour(&io::stdout()),
        },
        Form::Json => Output::Json,
    };
    let batch = Batch {
        config: Config::default(),
        flags: args.inputs.selection.settings()?,
        output,
        projects: Projects::new(),
        packages: args.inputs.packages,
        skip_foreign: false,
        force_exclude: false,
        section: |output: Output, path: &Path, member: Member| {
            let (facts, report) = member.into_facts()?;
            Ok(output.section_of_facts(path, &report, &facts))
        },
    };
    batch.run(&args.inputs.paths, Default::default())
}
