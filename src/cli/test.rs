use std::path::{Path, PathBuf};
use std::time::Instant;

use rayon::prelude::*;

use super::args::Selection;
use super::runner::{ALL_SKIPPED, Runner};
use super::{Result, Status, console, packages};
use crate::atomic;
use crate::formats::Edition;
use crate::generate::Expected;
use crate::report::{counted, runs, terminal_safe};
use crate::suite::run::implementation::Implementation;
use crate::suite::run::{Filter, Got, KnownFailures, MixedEditions, Outcome, Run};
use crate::suite::{Case, Suite};

/// How many valid manifests of an edition are tried before a command is taken not to work.
const PROBES: usize = 8;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest test tizen/package-syntax
  appmanifest test --format android --edition merged --impl 'my-parser {}'
  appmanifest test --reader --format android --packages --impl 'my-reader {}'
  appmanifest test --format alp --impl 'my-parser {}' --known-failures known.json --update-known-failures")]
pub struct Args {
    /// Run only these: the id of a rule or a case, or any part of a case's id
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Take the cases from a folder with an `index.json`, or one laid out like `conformance`
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// Run each case in its format's package, and the cases on packages
    #[arg(long)]
    packages: bool,
    /// The cases that are known to fail; one that passes now fails the run
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Make that file list what fails now
    #[arg(long, requires = "known_failures")]
    update_known_failures: bool,
    /// What reports call the implementation [default: its command]
    #[arg(long)]
    name: Option<String>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t = Form::Text)]
    output: Form,
    #[command(flatten)]
    runner: Runner,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    Text,
    Json,
    Junit,
}

pub fn run(args: Args) -> Result {
    let suite = match &args.suite {
        Some(folder) => Suite::read(folder)?,
        None => Suite::embedded(),
    };
    let filter = Filter {
        format: args.selection.format,
        edition: if args.packages {
            packages::edition(&args.selection)?
        } else {
            args.selection.edition()?
        },
        patterns: &args.filters,
    };
    let failures = filter.load_failures(&suite);
    if !failures.is_empty() {
        failures.into_iter().for_each(console::error);
        return Ok(Status::Trouble);
    }
    let mut cases = filter.select(&suite)?;
    if args.runner.command.is_some() {
        cases.retain(|it| it.is_portable());
        if cases.is_empty() {
            return Err(
                "the chosen cases are on advice or projects, which only appmanifest is held to"
                    .into(),
            );
        }
    }
    let wrapped;
    if args.packages {
        wrapped = packages::wrap(&cases, |_| false);
        cases = wrapped.iter().collect();
    } else if args.runner.command.is_some() {
        keep_what_was_asked_for(&mut cases, &suite);
    }
    if cases.is_empty() {
        return Err(nothing_left(args.packages).into());
    }
    let mut known = match &args.known_failures {
        Some(path) if path.exists() || !args.update_known_failures => {
            KnownFailures::read(path, &suite)?
        }
        _ => KnownFailures::default(),
    };

    let own_name = || concat!("appmanifest ", env!("CARGO_PKG_VERSION")).to_owned();
    let name = args.name.or(args.runner.command.clone());
    let implementation = args.runner.implementation()?;
    let test = |cases: &[&Case]| outcomes(cases, implementation.as_ref(), &args.runner);
    let mut run = Run::new(name.unwrap_or_else(own_name), test(&cases)?);
    if let Some(path) = args
        .known_failures
        .as_ref()
        .filter(|_| args.update_known_failures)
    {
        // With only invalid manifests, a broken command that rejects everything would look perfect.
        if implementation.is_some()
            && !accepts_any(&run.cases)
            && !accepts_any(&test(&Vec::from_iter(&probes(&cases, &suite)))?)
        {
            return Err(never_worked(path, &run).into());
        }
        update(path, &mut known, &run)?;
    }
    known.apply(&mut run);
    if implementation.is_some() {
        run.mixed_editions = MixedEditions::among(&run.cases);
    }

    match args.output {
        Form::Text => console::print(runs::text(&run))?,
        Form::Json => console::print_json(&run)?,
        Form::Junit => {
            console::print(runs::junit(&run)?)?;
            console::tell(terminal_safe(&runs::caveats(&run)));
        }
    }
    if run.is_all_skipped() {
        console::error(ALL_SKIPPED);
    }
    Ok(if run.is_success() {
        Status::Success
    } else {
        Status::Failure
    })
}

/// Drops binary cases unless the selection clearly asks for them, since most parsers read text.
fn keep_what_was_asked_for(cases: &mut Vec<&Case>, suite: &Suite) {
    // A folder of nothing but packages was written with `--packages`.
    if suite.is_embedded || !cases.iter().all(|it| it.is_package()) {
        cases.retain(|it| !it.is_package());
    }
    if cases
        .iter()
        .any(|it| !it.edition.is_compiled() && !it.is_package())
    {
        cases.retain(|it| !it.edition.is_compiled());
    }
}

fn nothing_left(packages: bool) -> &'static str {
    if packages {
        "no package can hold any of the chosen cases"
    } else {
        "the chosen cases are packages; add `--packages`"
    }
}

fn outcomes(
    cases: &[&Case],
    implementation: Option<&Implementation>,
    runner: &Runner,
) -> Result<Vec<Outcome>> {
    let progress = console::progress("testing", cases.len() as u64);
    let outcome = |case: &&Case| {
        let start = Instant::now();
        let mut outcome = match implementation {
            Some(implementation) => implementation.test(case)?.described(case),
            None => Outcome::of_reference(case),
        };
        outcome.time = start.elapsed();
        progress.inc(1);
        Ok(outcome)
    };
    runner.in_parallel(|| cases.par_iter().with_max_len(1).map(outcome).collect())
}

fn accepts_any(outcomes: &[Outcome]) -> bool {
    outcomes.iter().any(|it| it.got == Got::Accepted)
}

/// Some valid manifests in each edition of `chosen`, from the suite and from the built-in cases.
fn probes(chosen: &[&Case], suite: &Suite) -> Vec<Case> {
    let mut probes = Vec::new();
    let built_in = (!suite.is_embedded).then(Suite::embedded);
    for edition in Edition::all().filter(|&it| chosen.iter().any(|case| case.edition == it)) {
        let is_fit = |case: &&Case| {
            case.edition == edition && case.expected == Expected::Pass && case.is_portable()
        };
        for suite in built_in.iter().chain([suite]) {
            let valid = Vec::from_iter(suite.cases.iter().filter(is_fit));
            // Spread out, so that they are about different rules.
            let step = valid.len().div_ceil(PROBES).max(1);
            let valid = valid.into_iter().step_by(step);
            if chosen.iter().any(|case| case.is_package()) {
                probes.extend(valid.filter_map(Case::packaged));
            } else {
                probes.extend(valid.filter(|case| !case.is_package()).cloned());
            }
        }
    }
    probes
}

fn never_worked(path: &Path, run: &Run) -> String {
    let mut message = format!(
        "{} is not updated: the implementation accepts no valid manifest, so it never worked",
        path.display()
    );
    if let Some(first) = run.cases.first() {
        let last_line = first.output.trim_end().lines().next_back();
        let signs = [&*first.status, last_line.unwrap_or_default()];
        let signs = Vec::from_iter(signs.into_iter().filter(|it| !it.is_empty()));
        message += &format!("; {} got `{}`", first.id, first.got);
        if !signs.is_empty() {
            message += &format!(" ({})", signs.join("; "));
        }
    }
    message
}

fn update(path: &Path, known: &mut KnownFailures, run: &Run) -> Result<()> {
    let unknown = known.update(run);
    atomic::write(path, known.to_json().as_bytes())
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    if unknown > 0 {
        let cases = counted(unknown, "listed case");
        console::tell(format!("kept {cases} that this suite does not have\n"));
    }
    Ok(())
}
