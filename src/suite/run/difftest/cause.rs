//! Groups disagreements by cause, and shrinks one manifest for each.

use std::collections::BTreeSet;

use super::signature::{Signature, Symptom, other_encoding};
use super::{Difftest, Error};
use crate::generate::shrink::{self, BrokenRules};
use crate::generate::{self, Manifest};
use crate::suite::Case;
use crate::suite::run::{Got, Outcome};

/// The most manifests that are shrunk in one group of mutants.
const MAX_SHRUNK_MUTANTS: usize = 6;
/// The same for valid manifests, where no rule tells the causes apart.
const MAX_SHRUNK_VALID: usize = 40;
/// The most causes kept for a reader that rejects without a message. Only the elements left after
/// shrinking tell those apart.
const MAX_ALIKE: usize = 3;
/// The most times that the implementation is run to shrink one manifest, or to try other layouts
/// in one group.
const MAX_RUNS: usize = 500;
/// A time-out counts as this many runs.
const TIME_OUT_RUNS: usize = 20;

/// The key by which disagreements are grouped: the rule, the outcome and the fact that differs.
pub type Group = (Option<&'static str>, Got, Option<String>);

/// One symptom on one seed. The manifest is made again if it is to be shrunk.
pub struct Disagreement {
    pub seed: u64,
    size: usize,
    signature: Signature,
}

/// Disagreements that seem to have the same reason.
#[derive(Clone)]
pub struct Cause {
    /// The shrunk manifest.
    pub case: Case,
    pub outcome: Outcome,
    /// The manifest's encoding, unless it is plain UTF-8.
    pub encoding: Option<&'static str>,
    pub seeds: BTreeSet<u64>,
    /// The signature of each manifest that shrank to this cause, that of `case` first.
    signatures: Vec<Signature>,
}

impl Disagreement {
    pub(super) fn all(seed: u64, manifest: &Manifest, outcome: &Outcome) -> Vec<Self> {
        let of_symptom = |symptom| Self {
            seed,
            size: manifest.file.bytes.len(),
            signature: Signature::of(manifest, outcome, symptom),
        };
        Symptom::distinct(outcome)
            .into_iter()
            .map(of_symptom)
            .collect()
    }

    pub(super) fn group(&self) -> Group {
        let Signature { rule, symptom, .. } = &self.signature;
        (*rule, symptom.got, symptom.fact.clone())
    }
}

/// The `known` causes with the seeds of `group` that they explain, and then the new ones.
pub fn find(
    test: &Difftest,
    mut group: Vec<Disagreement>,
    known: &[Cause],
    on_progress: &dyn Fn(),
) -> Result<Vec<Cause>, Error> {
    group.sort_by_key(|it| (it.size, it.seed));
    let (mut causes, mut shrunk) = (known.to_vec(), Vec::new());
    let mut rerunner = Rerunner { test, runs: 0 };
    for disagreement in group {
        let limit = (disagreement.signature.rule).map_or(MAX_SHRUNK_VALID, |_| MAX_SHRUNK_MUTANTS);
        let index = match rerunner.explanation(&disagreement, &causes)? {
            Some(index) => index,
            None if shrunk.len() == limit => shrunk[0],
            None => *shrunk.push_mut(Cause::of(test, &disagreement)?.add_to(&mut causes)),
        };
        causes[index].seeds.insert(disagreement.seed);
        on_progress();
    }
    Ok(causes)
}

/// Runs the implementation on variants of a manifest, a limited number of times.
struct Rerunner<'t> {
    test: &'t Difftest<'t>,
    runs: usize,
}

impl Rerunner<'_> {
    fn is_spent(&self) -> bool {
        self.runs >= MAX_RUNS
    }

    /// The outcome of `variant`, if it shows the symptom of `original`.
    fn repeat(
        &mut self,
        original: &Disagreement,
        variant: &Manifest,
    ) -> Result<Option<Outcome>, Error> {
        let Some(case) = self.test.case(variant, original.seed) else {
            return Ok(None);
        };
        let outcome = self.test.implementation.test(&case)?;
        self.runs += if outcome.got == Got::TimedOut {
            TIME_OUT_RUNS
        } else {
            1
        };
        Ok(original
            .signature
            .symptom
            .again_in(&outcome)
            .and(Some(outcome)))
    }

    /// The index of the most specific cause that explains `disagreement`.
    fn explanation(
        &mut self,
        disagreement: &Disagreement,
        causes: &[Cause],
    ) -> Result<Option<usize>, Error> {
        let all = (0..)
            .zip(causes)
            .flat_map(|(index, cause)| cause.signatures.iter().map(move |it| (index, it)));
        let fitting = all.filter(|(_, signature)| signature.explains(&disagreement.signature));
        let Some((index, signature)) = fitting.max_by_key(|(_, signature)| signature.detail())
        else {
            return Ok(None);
        };
        if signature.layout.len() == disagreement.signature.layout.len() || self.is_spent() {
            return Ok(Some(index));
        }
        // Check with only the variations that the cause needs: another may be a separate cause.
        let manifest = self.test.manifest(disagreement.seed)?;
        let plainer = shrink::with_layout(manifest, |choice| signature.needs(choice));
        Ok(self.repeat(disagreement, &plainer)?.and(Some(index)))
    }
}

impl Cause {
    fn of(test: &Difftest, disagreement: &Disagreement) -> Result<Self, Error> {
        let (seed, before) = (disagreement.seed, &disagreement.signature.symptom);
        let broken = if before.needs_no_broken_rule(test.implementation.is_reader) {
            BrokenRules::MayGo
        } else {
            BrokenRules::Stay
        };
        let (mut rerunner, mut kept, mut error) = (Rerunner { test, runs: 0 }, None, None);
        let mut start = test.manifest(seed)?;
        if broken == BrokenRules::MayGo && start.broken_rule.is_some() {
            // Try the valid manifest that the mutant was made from.
            let valid = generate::valid(test.edition, &generate::entropy(seed));
            if rerunner.repeat(disagreement, &valid)?.is_some() {
                start = valid;
            }
        }
        let manifest = shrink::shrink(&start, broken, &mut |candidate| {
            if rerunner.is_spent() || error.is_some() {
                return false;
            }
            match rerunner.repeat(disagreement, candidate) {
                Ok(None) => return false,
                Ok(outcome) => kept = outcome,
                Err(it) => error = Some(it),
            }
            error.is_none()
        });
        error.map_or(Ok(()), Err)?;
        let mut case = test.case(&manifest, seed).expect("it has been handed over");
        let outcome = kept.map_or_else(|| test.implementation.test(&case), Ok)?;
        case.id = id(&case, seed, before);
        // The message before shrinking may differ from the one after.
        let symptoms = before
            .again_in(&outcome)
            .into_iter()
            .chain([before.clone()]);
        Ok(Self {
            signatures: symptoms
                .map(|it| Signature::of(&manifest, &outcome, it))
                .collect(),
            outcome: outcome.described(&case),
            case,
            encoding: other_encoding(&manifest),
            seeds: BTreeSet::new(),
        })
    }

    /// Merges this into an equal cause, or else appends it. Returns its index in `causes`.
    pub(super) fn add_to(mut self, causes: &mut Vec<Self>) -> usize {
        let is_same = |other: &Self| other.signatures[0].has_cause_of(&self.signatures[0]);
        let alike = (0..causes.len()).filter(|&at| {
            self.outcome.reader && causes[at].signatures[0].is_like(&self.signatures[0])
        });
        let last_alike = || alike.clone().nth(MAX_ALIKE - 1);
        let Some(index) = causes.iter().position(is_same).or_else(last_alike) else {
            causes.push(self);
            return causes.len() - 1;
        };
        let same = &mut causes[index];
        same.seeds.extend(self.seeds);
        self.signatures.retain(|it| !same.signatures.contains(it));
        same.signatures.extend(self.signatures);
        index
    }
}

/// Such as `android/merged/package-syntax/seed-17`, with the seed from before shrinking. The fact
/// that differs follows it.
fn id(case: &Case, seed: u64, symptom: &Symptom) -> String {
    let (format, edition) = (case.edition.format(), case.edition.name());
    let rule = case.rule.and_then(|rule| rule.id().rsplit('/').next());
    let folder = if case.is_package() { "packages/" } else { "" };
    let fact = symptom
        .fact
        .as_ref()
        .map(|it| format!("-{}", it.replace('_', "-")));
    format!(
        "{folder}{format}/{edition}/{}/seed-{seed}{}",
        rule.unwrap_or("valid"),
        fact.unwrap_or_default()
    )
}
