use std::ops::RangeInclusive;
use std::path::PathBuf;

use rayon::prelude::*;

use super::args::{RULE, Seeds, Selection};
use super::input::Input;
use super::{Result, Status, console, packages};
use crate::check::Error::Invalid;
use crate::check::Options;
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::generate::{self, Error, Manifest};
use crate::report::counted;
use crate::suite::Case;
use crate::suite::index::Output;

/// This many manifests are made before they are written, which bounds the memory.
const BATCH: usize = 32;

#[derive(clap::Args)]
#[command(mut_arg("format", |arg| arg.required_unless_present("edition")), after_help = "\
Examples:
  appmanifest generate --format tizen --seed 1 --count 100 --out valid
  appmanifest generate --format tizen --seed 1 --count 100 --out broken --mutate
  appmanifest generate --format android --seed 1 --count 10 --out mine --from AndroidManifest.xml")]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    seeds: Seeds,
    /// The folder for the manifests and their `index.json`
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Break this rule, or one at random, in each manifest
    #[arg(long, value_name = "RULE", value_parser = RULE, hide_possible_values = true)]
    mutate: Option<Option<&'static Rule>>,
    /// Mutate this valid manifest of your own; `-` is stdin
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// Write each manifest in its format's package
    #[arg(long)]
    packages: bool,
}

/// Which kind of manifest to generate.
enum Request {
    Valid(Edition),
    Mutant(Edition, Option<&'static Rule>),
    /// The rule may be one on the package.
    PackageMutant(Edition, Option<&'static Rule>),
    MutantOf(Vec<u8>, Options, Option<&'static Rule>),
}

pub fn run(args: Args) -> Result {
    let (edition, options) = (
        packages::edition_or_default(&args.selection, args.packages)?,
        args.selection.options()?,
    );
    let own = args
        .from
        .as_deref()
        .map(|path| Input::read(path, options))
        .transpose()?;
    let request = match (&own, args.mutate) {
        (Some(own), rule) => {
            let (bytes, options) = own.with_companion()?;
            Request::MutantOf(bytes, options, rule.flatten())
        }
        (None, Some(rule)) if args.packages => Request::PackageMutant(edition, rule),
        (None, Some(rule)) => Request::Mutant(edition, rule),
        (None, None) => Request::Valid(edition),
    };
    let seeds = args.seeds.range()?;
    packages::check_rule(args.mutate.flatten(), args.packages)?;
    // A request that cannot be met should leave no folder behind.
    match (request.case(*seeds.start()), &own) {
        (Err(Error::Base(error @ Invalid(_))), Some(own)) => return own.refuse(error),
        (first, _) => first?,
    };
    let mut output = Output::open(&args.out)?;
    match write(&request, args.packages, seeds, &mut output) {
        Ok(written) => {
            packages::tell_left_out(args.seeds.count as usize - written, "manifest");
            let noun = if args.packages { "package" } else { "manifest" };
            console::listed(&counted(written, noun), &output.finish()?);
        }
        Err(error) => return Err(output.abandon(error)),
    }
    Ok(Status::Success)
}

/// Returns the number of files written.
fn write(
    request: &Request,
    as_packages: bool,
    mut seeds: RangeInclusive<u64>,
    output: &mut Output,
) -> Result<usize> {
    let mut written = 0;
    let wrap = |case: Case, seed| {
        if as_packages {
            with_own_id(case).packaged_mutant(seed)
        } else {
            Some(case)
        }
    };
    let progress = console::progress("generating", seeds.end() - seeds.start() + 1);
    while !seeds.is_empty() {
        let batch = Vec::from_iter(seeds.by_ref().take(BATCH));
        let cases: Vec<_> = batch
            .into_par_iter()
            .map(|seed| request.case(seed).map(|case| wrap(case, seed)))
            .collect();
        for case in cases {
            if let Some(case) = case? {
                output.add(&case)?;
                written += 1;
            }
            progress.inc(1);
        }
    }
    Ok(written)
}

impl Request {
    fn case(&self, seed: u64) -> std::result::Result<Case, Error> {
        let entropy = &generate::entropy(seed);
        let manifest = match *self {
            Self::Valid(edition) => generate::valid(edition, entropy),
            Self::Mutant(edition, rule) => generate::mutant(edition, rule, entropy)?,
            Self::PackageMutant(edition, rule) => generate::package::mutant(edition, rule, seed)?,
            Self::MutantOf(ref bytes, ref options, rule) => {
                generate::mutate(bytes, options, rule, entropy)?
            }
        };
        Ok(Case::generated(id(&manifest, seed), manifest))
    }
}

/// Prefixes the id, since the folder may hold the same manifest unpackaged too.
fn with_own_id(mut case: Case) -> Case {
    case.id.insert_str(0, "packages/");
    case
}

/// Such as `tizen/current/pass-7` or `tizen/current/fail-7-package-syntax`.
fn id(manifest: &Manifest, seed: u64) -> String {
    let (format, edition) = (manifest.edition.format(), manifest.edition.name());
    let id = format!("{format}/{edition}/{}-{seed}", manifest.expected());
    let Some(rule) = manifest.broken_rule.map(Rule::id) else {
        return id;
    };
    let rule = rule.strip_prefix(&format!("{format}/")).unwrap_or(rule);
    format!("{id}-{}", rule.replace('/', "-"))
}
