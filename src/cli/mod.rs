//! The `appmanifest` command.

mod args;
mod batch;
mod check;
mod completions;
mod config;
mod console;
mod difftest;
mod explain;
mod export;
mod facts;
mod fix;
mod generate;
mod gitignore;
mod input;
mod ordered;
mod packages;
mod parse;
mod print;
mod report;
mod rules;
mod runner;
mod test;
mod walk;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// An error ends the command with its message and [`Status::Trouble`].
type Result<T = Status> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Success = 0,
    /// A file is invalid, or a case or comparison failed.
    Failure = 1,
    /// Wrong usage, a path that cannot be read, or no manifest found.
    Trouble = 2,
}

#[derive(Parser)]
#[command(
    version,
    about,
    after_help = "\
Examples:
  appmanifest check .
  appmanifest explain tizen/package-syntax

Exit status:
  0  all is well
  1  a file is invalid, or a case or comparison failed
  2  wrong usage, a path that cannot be read, or no manifest found"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

// Only the subcommand that runs has its arguments built, which shortens start-up.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Check manifests against the rules of their formats
    Check(check::Args),
    /// Print the id, version, label, permissions and components of manifests
    Facts(facts::Args),
    /// Print what a valid manifest means, as JSON
    Parse(parse::Args),
    /// Write a manifest back in canonical layout, to stdout
    Print(print::Args),
    /// List the rules, with their level in each edition
    Rules(rules::Args),
    /// Explain a rule, with its source and examples
    Explain(explain::Args),
    /// Write valid manifests, or manifests that break exactly one rule
    Generate(generate::Args),
    /// Write the conformance suite as plain files
    Export(export::Args),
    /// Print the script that completes this command in a shell
    Completions(completions::Args),
    /// Run the conformance suite on appmanifest, or on another implementation
    Test(test::Args),
    /// Feed generated manifests to an implementation, and shrink the disagreements
    Difftest(difftest::Args),
    /// Compare results of `test --output json`, as text or as one HTML page
    Report(report::Args),
}

/// Runs the command with the arguments of the process.
pub fn main() -> ExitCode {
    let outcome = match Cli::try_parse() {
        Ok(cli) => run(cli.command),
        Err(usage) => Ok(console::usage(&usage)),
    };
    let status = outcome.unwrap_or_else(|error| {
        console::error(error);
        Status::Trouble
    });
    ExitCode::from(status as u8)
}

fn run(command: Command) -> Result {
    match command {
        Command::Check(args) => check::run(args),
        Command::Facts(args) => facts::run(args),
        Command::Parse(args) => parse::run(args),
        Command::Print(args) => print::run(args),
        Command::Rules(args) => rules::run(args),
        Command::Explain(args) => explain::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Export(args) => export::run(args),
        Command::Completions(args) => completions::run(args),
        Command::Test(args) => test::run(args),
        Command::Difftest(args) => difftest::run(args),
        Command::Report(args) => report::run(args),
    }
}
