//! Finds where an implementation and appmanifest disagree, with generated manifests.

mod cause;
mod signature;

use std::collections::BTreeMap;
use std::fmt;

use rayon::prelude::*;

pub use cause::Cause;

use super::implementation::{self, Implementation};
use super::{Caveats, Got};
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::generate::{self, Manifest};
use crate::suite::Case;
use cause::Disagreement;

/// There are many more ways to break a manifest than to get it right.
const VALID_ONCE_IN: u64 = 4;
/// For a reader, mutants are rare: an invalid manifest tests little of it.
const READER_MUTANT_ONCE_IN: u64 = 5;
const MAX_KEPT_IN_GROUP: usize = 2000;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Implementation(#[from] implementation::Error),
    #[error(transparent)]
    Generate(#[from] generate::Error),
}

pub struct Difftest<'a> {
    pub implementation: &'a Implementation,
    pub edition: Edition,
    /// The one rule to break. Without it, valid manifests are mixed with mutants of every rule.
    pub rule: Option<&'static Rule>,
    /// Whether each manifest is handed over in its package.
    pub packages: bool,
}

/// The counts and disagreements for a range of seeds.
#[derive(Default)]
pub struct Tally {
    agreed: usize,
    disagreed: usize,
    skipped: usize,
    /// The manifests that no package can hold.
    pub left_out: usize,
    pub disagreements: Vec<Disagreement>,
    pub caveats: Caveats,
}

impl Tally {
    pub fn merge(mut self, other: Self) -> Self {
        self.agreed += other.agreed;
        self.disagreed += other.disagreed;
        self.skipped += other.skipped;
        self.left_out += other.left_out;
        self.disagreements.extend(other.disagreements);
        self.caveats = self.caveats.merge(other.caveats);
        self
    }

    pub fn is_all_skipped(&self) -> bool {
        self.agreed == 0 && self.disagreed == 0
    }

    pub fn seeds(&self) -> usize {
        self.agreed + self.disagreed + self.skipped + self.left_out
    }

    /// Keeps only the first disagreements of each group, to bound the memory of a long run.
    pub fn thin_out(&mut self) {
        let mut counts = BTreeMap::<_, usize>::new();
        self.disagreements.sort_by_key(|it| it.seed);
        self.disagreements.retain(|it| {
            let count = counts.entry(it.group()).or_default();
            *count += 1;
            *count <= MAX_KEPT_IN_GROUP
        });
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (agreed, disagreed, skipped) = (self.agreed, self.disagreed, self.skipped);
        write!(
            f,
            "{agreed} agreed, {disagreed} disagreed, {skipped} skipped"
        )
    }
}

impl Difftest<'_> {
    /// The manifest depends on the seed alone, so ranges of seeds can run independently.
    pub fn try_seed(&self, seed: u64) -> Result<Tally, Error> {
        let manifest = self.manifest(seed)?;
        let Some(case) = self.case(&manifest, seed) else {
            return Ok(Tally {
                left_out: 1,
                ..Tally::default()
            });
        };
        let outcome = self.implementation.test(&case)?;
        let mut tally = Tally {
            caveats: Caveats::of(&outcome),
            ..Tally::default()
        };
        match outcome.got {
            Got::Skipped => tally.skipped = 1,
            _ if outcome.ok => tally.agreed = 1,
            _ => {
                tally.disagreed = 1;
                tally.disagreements = Disagreement::all(seed, &manifest, &outcome);
            }
        }
        Ok(tally)
    }

    /// Sorts `disagreements` by cause, with a shrunk manifest for each. `on_progress` is called
    /// once for each disagreement.
    pub fn causes(
        &self,
        disagreements: Vec<Disagreement>,
        on_progress: &(dyn Fn() + Sync),
    ) -> Result<Vec<Cause>, Error> {
        let mut groups = BTreeMap::<_, Vec<Disagreement>>::new();
        for disagreement in disagreements {
            groups
                .entry(disagreement.group())
                .or_default()
                .push(disagreement);
        }
        // Valid manifests go first, because a bug that shows in one also shows in many mutants.
        let (valid, mutated): (Vec<_>, Vec<_>) =
            groups.into_iter().partition(|it| it.0.0.is_none());
        let mut causes = Vec::new();
        for groups in [valid, mutated] {
            let found = groups
                .into_par_iter()
                .map(|(_, group)| cause::find(self, group, &causes, on_progress));
            for cause in found.collect::<Result<Vec<_>, _>>()?.into_iter().flatten() {
                cause.add_to(&mut causes);
            }
        }
        Ok(causes)
    }

    fn manifest(&self, seed: u64) -> Result<Manifest, generate::Error> {
        let entropy = generate::entropy(seed);
        let is_valid = if self.implementation.is_reader {
            !seed.is_multiple_of(READER_MUTANT_ONCE_IN)
        } else {
            seed.is_multiple_of(VALID_ONCE_IN)
        };
        match self.rule {
            None if is_valid => Ok(generate::valid(self.edition, &entropy)),
            rule if self.packages => generate::package::mutant(self.edition, rule, seed),
            rule => generate::mutant(self.edition, rule, &entropy),
        }
    }

    /// The case to run for `manifest`, which came from `seed` and may have been shrunk since.
    fn case(&self, manifest: &Manifest, seed: u64) -> Option<Case> {
        let case = Case::generated(String::new(), manifest.clone());
        if self.packages {
            return case.packaged_mutant(seed);
        }
        Some(case)
    }
}
