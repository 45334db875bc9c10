use std::ops::RangeInclusive;
use std::path::PathBuf;

use rayon::prelude::*;

use super::args::{RULE, Seeds, Selection};
use super::input::Input;
use super::{Result, Status, console};
use crate::check::Error::Invalid;
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::generate::{self, Error, Manifest};
use crate::report::counted;
use crate::suite::Case;
use crate::suite::index::Output;

/// So many manifests are made before they are written, which bounds the memory.
const BATCH: usize = 32;

/// Write valid manifests, or manifests that break exactly one rule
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
}

/// What each manifest is made of.
enum Recipe<'a> {
    Valid(Edition),
    Mutant(Edition, Option<&'static Rule>),
    MutantOf(&'a Input<'a>, Option<&'static Rule>),
}

pub fn run(args: Args) -> Result {
    let (edition, options) = (
        args.selection.edition_or_default()?,
        args.selection.options()?,
    );
    let own = args
        .from
        .as_deref()
        .map(|path| Input::read(path, options)?.with_companion())
        .transpose()?;
    let recipe = match (&own, args.mutate) {
        (Some(own), rule) => Recipe::MutantOf(own, rule.flatten()),
        (None, Some(rule)) => Recipe::Mutant(edition, rule),
        (None, None) => Recipe::Valid(edition),
    };
    let seeds = args.seeds.range()?;
    // A request that cannot be met should leave no folder behind.
    match (recipe.case(*seeds.start()), &own) {
        (Err(Error::Base(error @ Invalid(_))), Some(own)) => return own.refuse(error),
        (first, _) => first?,
    };
    let mut output = Output::open(&args.out)?;
    match write(&recipe, seeds, &mut output) {
        Ok(()) => console::listed(
            &counted(args.seeds.count as usize, "manifest"),
            &output.finish()?,
        ),
        Err(error) => return Err(output.abandon(error)),
    }
    Ok(Status::Success)
}

fn write(recipe: &Recipe, mut seeds: RangeInclusive<u64>, output: &mut Output) -> Result<()> {
    let progress = console::progress("generating", seeds.end() - seeds.start() + 1);
    while !seeds.is_empty() {
        let batch = Vec::from_iter(seeds.by_ref().take(BATCH));
        let cases: Vec<_> = batch
            .into_par_iter()
            .map(|seed| recipe.case(seed))
            .collect();
        for case in cases {
            output.add(&case?)?;
            progress.inc(1);
        }
    }
    Ok(())
}

impl Recipe<'_> {
    fn case(&self, seed: u64) -> std::result::Result<Case, Error> {
        let entropy = &generate::entropy(seed);
        let manifest = match *self {
            Self::Valid(edition) => generate::valid(edition, entropy),
            Self::Mutant(edition, rule) => generate::mutant(edition, rule, entropy)?,
            Self::MutantOf(own, rule) => generate::mutate(&own.bytes, &own.options, rule, entropy)?,
        };
        Ok(Case::generated(id(&manifest, seed), manifest))
    }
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
