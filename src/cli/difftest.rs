use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::builder::ArgPredicate;
use rayon::prelude::*;

use super::args::{RULE, Seeds, Selection};
use super::runner::{ALL_SKIPPED, Runner, seconds};
use super::{Result, Status, console, packages};
use crate::diagnostic::Rule;
use crate::report::{counted, runs, terminal_safe};
use crate::suite::index::Output;
use crate::suite::run::difftest::{Cause, Difftest, Tally};

/// The name of the note beside each shrunk manifest.
const NOTE: &str = "note.md";
/// The default `--count` for a run that `--seconds` limits.
const ENDLESS: &str = "1000000000000";
/// This many seeds of a timed run are tried before the disagreements are thinned out.
const BATCH: usize = 8192;

#[derive(clap::Args)]
#[command(
    mut_arg("format", |arg| arg.required_unless_present("edition")),
    mut_arg("impl", |arg| arg.required(true)),
    mut_arg("count", |arg| arg
        .required(false)
        .required_unless_present("seconds")
        .default_value_if("seconds", ArgPredicate::IsPresent, ENDLESS)),
    after_help = "\
Examples:
  appmanifest difftest --format tizen --impl 'my-parser {}' --seed 1 --count 1000 --out found
  appmanifest difftest --reader --format android --packages --impl 'my-reader {}' --seed 1 --seconds 60 --out found
  appmanifest test --suite found --impl 'my-parser {}'"
)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    seeds: Seeds,
    /// Try no further seed after this time; shrinking comes on top
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    seconds: Option<Duration>,
    /// The folder for a shrunk manifest and a note for each cause, and their `index.json`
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
    let tally = args
        .runner
        .in_parallel(|| try_seeds(&test, seeds, args.seconds))?;
    let summary = format!(
        "{}{} of {}: {tally}",
        terminal_safe(&tally.caveats.to_string()),
        counted(tally.seeds(), "manifest"),
        test.edition
    );
    packages::tell_left_out(tally.left_out, "manifest");
    let is_all_skipped = tally.is_all_skipped();

    let progress = console::progress("shrinking", tally.disagreements.len() as u64);
    let causes = args
        .runner
        .in_parallel(|| Ok(test.causes(tally.disagreements, &|| progress.inc(1))?))?;
    drop(progress);

    let write = |cause: &Cause| {
        let path = args.out.join(&output.add(&cause.case)?.path);
        let note = runs::note(cause, &replay(&args, cause)?);
        output.write(&format!("{}/{NOTE}", cause.case.id), note.as_bytes())?;
        Ok(path)
    };
    let paths = match causes.iter().map(write).collect::<Result<Vec<_>>>() {
        Ok(paths) => paths,
        Err(error) => return Err(output.abandon(error)),
    };
    let index = output.finish()?;
    console::print(runs::causes(&causes, &paths) + &summary + "\n")?;
    console::listed(&counted(causes.len(), "shrunk manifest"), &index);
    if !causes.is_empty() {
        console::tell(format!("each has a `{NOTE}` beside it, for a bug report\n"));
    }
    if is_all_skipped {
        console::error(ALL_SKIPPED);
    }
    Ok(if causes.is_empty() && !is_all_skipped {
        Status::Success
    } else {
        Status::Failure
    })
}

fn try_seeds(
    test: &Difftest,
    mut seeds: RangeInclusive<u64>,
    time: Option<Duration>,
) -> Result<Tally> {
    let Some(time) = time else {
        let progress = console::progress("testing", seeds.end() - seeds.start() + 1);
        return try_all(test, seeds, &|| progress.inc(1));
    };
    let (start, first) = (Instant::now(), *seeds.start());
    let progress = console::progress("seconds", time.as_secs());
    let tried = || progress.set_position(start.elapsed().as_secs());
    let mut tally = Tally::default();
    while tally.seeds() == 0 || (!seeds.is_empty() && start.elapsed() < time) {
        let batch = seeds.by_ref().take(BATCH);
        let batch = batch.take_while(|&seed| seed == first || start.elapsed() < time);
        tally = tally.merge(try_all(test, batch, &tried)?);
        tally.thin_out();
    }
    drop(progress);
    let last = first + (tally.seeds() as u64 - 1);
    console::tell(format!("tried the seeds {first} to {last}\n"));
    Ok(tally)
}

fn try_all(
    test: &Difftest,
    seeds: impl Iterator<Item = u64> + Send,
    tried: &(dyn Fn() + Sync),
) -> Result<Tally> {
    let tallies = seeds
        .fuse()
        .par_bridge()
        .map(|seed| test.try_seed(seed).inspect(|_| tried()));
    Ok(tallies.try_reduce(Tally::default, |a, b| Ok(a.merge(b)))?)
}

/// The command that runs the implementation on the manifest of `cause`.
fn replay(args: &Args, cause: &Cause) -> Result<String> {
    let (folder, runner) = (args.out.to_string_lossy(), args.runner.arguments());
    let words = ["appmanifest", "test", &cause.case.id, "--suite", &folder].into_iter();
    let words = words.chain(args.packages.then_some("--packages"));
    Ok(shlex::try_join(
        words.chain(runner.iter().map(String::as_str)),
    )?)
}
