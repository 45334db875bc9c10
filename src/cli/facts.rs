use std::io;
use std::path::{Path, PathBuf};

use super::args::Selection;
use super::batch::Batch;
use super::{Result, console};
use crate::check::Member;
use crate::report::check::Output;

/// Print the id, version, label, permissions and components of manifests
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest facts app.apk
  appmanifest facts downloads --packages --output json")]
pub struct Args {
    /// Manifests, packages, folders to search for manifests, or `-` for stdin
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// Search folders for packages too
    #[arg(long)]
    packages: bool,
    /// The form of the facts
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    Text,
    Json,
}

pub fn run(args: Args) -> Result {
    let output = match args.output {
        Form::Text => Output::Text {
            colour: console::has_colour(&io::stdout()),
        },
        Form::Json => Output::Json,
    };
    let batch = Batch {
        options: args.selection.options()?,
        output,
        packages: args.packages,
        skip_foreign: false,
        strict: false,
        section: |output: Output, path: &Path, member: Member| {
            let (facts, report) = member.into_facts()?;
            Ok(output.section_of_facts(path, &report, &facts))
        },
    };
    batch.run(&args.paths)
}
