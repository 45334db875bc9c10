use std::path::PathBuf;

use super::{Result, Status, console};
use crate::report::runs;
use crate::suite::run::Run;

#[derive(clap::Args)]
#[command(after_help = "\
With two results, the text lists what was fixed and what broke, and the exit status is 1 if anything broke.

Examples:
  appmanifest report before.json after.json
  appmanifest report aapt.json aapt2.json mine.json --output html > scores.html")]
pub struct Args {
    /// The results, the older first
    #[arg(value_name = "RESULT.json", required = true)]
    results: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    Text,
    Html,
}

pub fn run(args: Args) -> Result {
    let results = args.results.iter().map(|path| Ok(Run::read(path)?));
    let results = results.collect::<Result<Vec<Run>>>()?;
    let (report, broke) = match (args.output, &results[..]) {
        (Form::Html, all) => (runs::html(all), false),
        (Form::Text, [one]) => (runs::text(one), false),
        (Form::Text, [before, after]) => {
            let changes = runs::Changes::between(before, after);
            (
                format!("{changes}\n{}", runs::scores(&results)),
                changes.any_broke(),
            )
        }
        (Form::Text, all) => (runs::scores(all), false),
    };
    console::print(report)?;
    Ok(if broke {
        Status::Failure
    } else {
        Status::Success
    })
}
