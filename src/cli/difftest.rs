use std::ops::RangeInclusive;
use std::path::PathBuf;

use rayon::prelude::*;

use super::args::{RULE, Seeds, Selection};
use super::runner::{ALL_SKIPPED, Runner};
use super::{Result, Status, console, packages};
use crate::diagnostic::Rule;
use crate::report::{counted, runs, terminal_safe};
use crate::suite::index::Output;
use crate::suite::run::difftest::{Cause, Difftest, Tally};

/// Feed generated manifests to an implementation, and shrink the disagreements
#[derive(clap::Args)]
#[command(
    mut_arg("format", |arg| arg.required_unless_present("edition")),
    mut_arg("impl", |arg| arg.required(true)),
    after_help = "\
Examples:
  appmanifest difftest --format tizen --impl 'my-parser {}' --seed 1 --count 1000 --out found
  appmanifest test --suite found --impl 'my-parser {}'"
)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    seeds: Seeds,
    /// The folder for a shrunk manifest of each cause, and their `index.json`
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Break this rule in every manifest [default: valid manifests, and mutants of every rule]
    #[arg(long, value_name = "RULE", value_parser = RULE, hide_possible_values = true)]
    mutate: Option<&'static Rule>,
    /// Hand over each manifest in its format's package
    #[arg(long)]
    packages: bool,
    #[command(flatten)]
    runner: Runner,
}

pub fn run(args: Args) -> Result {
    let test = Difftest {
        implementation: &args.runner.implementation()?.expect("it is required"),
        edition: packages::edition_or_default(&args.selection, args.packages)?,
        rule: args.mutate,
        packages: args.packages,
    };
    packages::check_rule(args.mutate, args.packages)?;
    let seeds = args.seeds.range()?;
    let mut output = Output::open(&args.out)?;
    let tally = args.runner.in_parallel(|| try_seeds(&test, seeds))?;
    let summary = format!(
        "{}{} of {}: {tally}",
        terminal_safe(&tally.remarks.to_string()),
        counted(args.seeds.count as usize, "manifest"),
        test.edition
    );
    packages::tell_left_out(tally.left_out, "manifest");
    let is_all_skipped = tally.is_all_skipped();

    let progress = console::progress("shrinking", tally.disagreements.len() as u64);
    let causes = args
        .runner
        .in_parallel(|| Ok(test.causes(tally.disagreements, &|| progress.inc(1))?))?;
    drop(progress);

    let write = |cause: &Cause| Ok(args.out.join(&output.add(&cause.case)?.path));
    let paths = match causes.iter().map(write).collect::<Result<Vec<_>>>() {
        Ok(paths) => paths,
        Err(error) => return Err(output.abandon(error)),
    };
    let index = output.finish()?;
    console::print(runs::causes(&causes, &paths) + &summary + "\n")?;
    console::listed(&counted(causes.len(), "shrunk manifest"), &index);
    if is_all_skipped {
        console::error(ALL_SKIPPED);
    }
    Ok(if causes.is_empty() && !is_all_skipped {
        Status::Success
    } else {
        Status::Failure
    })
}

fn try_seeds(test: &Difftest, seeds: RangeInclusive<u64>) -> Result<Tally> {
    let progress = console::progress("testing", seeds.end() - seeds.start() + 1);
    let tallies = seeds
        .par_bridge()
        .map(|seed| test.try_seed(seed).inspect(|_| progress.inc(1)));
    Ok(tallies.try_reduce(Tally::default, |a, b| Ok(a.merge(b)))?)
}
