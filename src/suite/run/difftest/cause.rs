//! Tells causes apart by the rule, the outcome, the implementation's message, any stray character,
//! and the elements, attributes or keys that are left after shrinking.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

use super::{Difftest, Error};
use crate::check::check;
use crate::generate::Manifest;
use crate::generate::shrink::{self, Stray};
use crate::suite::Case;
use crate::suite::run::{Got, Outcome};

/// The most manifests that are shrunk for one rule and outcome.
const MAX_SHRUNK_MUTANTS: usize = 6;
/// The same for valid manifests, where no rule tells the causes apart.
const MAX_SHRUNK_VALID: usize = 40;
/// The most times that the implementation is run to shrink one manifest.
const MAX_RUNS: usize = 500;
/// How many of those a time-out counts for.
const TIME_OUT_RUNS: usize = 20;

/// One seed on which the two disagree. The manifest is made again if it is to be shrunk.
pub struct Disagreement {
    seed: u64,
    size: usize,
    traits: Traits,
}

/// Disagreements that seem to have the same reason.
pub struct Cause {
    /// The shrunk manifest.
    pub case: Case,
    pub outcome: Outcome,
    pub count: usize,
    traits: Traits,
    /// The messages before shrinking, which may differ from the one after.
    other_gists: BTreeSet<String>,
}

#[derive(PartialEq)]
struct Traits {
    rule: Option<&'static str>,
    got: Got,
    gist: String,
    stray: Option<Stray>,
    names: BTreeSet<String>,
}

impl Disagreement {
    pub(super) fn new(seed: u64, manifest: &Manifest, outcome: &Outcome) -> Self {
        Self {
            seed,
            size: manifest.file.bytes.len(),
            traits: Traits::of(manifest, outcome),
        }
    }

    pub(super) fn group(&self) -> (Option<&'static str>, Got) {
        (self.traits.rule, self.traits.got)
    }
}

/// Counts `disagreement` towards the most specific of `causes` that explains it, if any does.
pub fn attribute(disagreement: &Disagreement, causes: &mut [Cause]) -> bool {
    let fitting = causes
        .iter_mut()
        .filter(|cause| cause.explains(&disagreement.traits));
    let closest = fitting.max_by_key(|cause| cause.traits.names.len());
    closest.map(|cause| cause.count += 1).is_some()
}

/// The causes of disagreements that have one rule and one outcome.
pub fn find(
    test: &Difftest,
    mut group: Vec<Disagreement>,
    settled: &dyn Fn(),
) -> Result<Vec<Cause>, Error> {
    group.sort_by_key(|it| (it.size, it.seed));
    let (mut causes, mut shrunk) = (Vec::<Cause>::new(), 0);
    for disagreement in group {
        let limit = disagreement
            .traits
            .rule
            .map_or(MAX_SHRUNK_VALID, |_| MAX_SHRUNK_MUTANTS);
        match attribute(&disagreement, &mut causes) {
            true => {}
            false if shrunk == limit => causes[0].count += 1,
            false => {
                shrunk += 1;
                Cause::of(test, disagreement)?.add_to(&mut causes);
            }
        }
        settled();
    }
    Ok(causes)
}

impl Cause {
    fn of(test: &Difftest, disagreement: Disagreement) -> Result<Self, Error> {
        let Disagreement { seed, traits, .. } = disagreement;
        let (mut runs, mut kept, mut error) = (0, None, None);
        let manifest = shrink::shrink(&test.manifest(seed)?, &mut |candidate| {
            if runs >= MAX_RUNS || error.is_some() {
                return false;
            }
            let Some(case) = test.case(candidate, seed) else {
                return false;
            };
            let Ok(outcome) = test
                .implementation
                .test(&case)
                .map_err(|it| error = Some(it))
            else {
                return false;
            };
            runs += if outcome.got == Got::TimedOut {
                TIME_OUT_RUNS
            } else {
                1
            };
            let is_same = !outcome.ok && outcome.got == traits.got;
            is_same.then(|| kept = Some(outcome)).is_some()
        });
        error.map_or(Ok(()), Err)?;
        let mut case = test.case(&manifest, seed).expect("it has been handed over");
        let outcome = kept
            .map_or_else(|| test.implementation.test(&case), Ok)?
            .described(&case);
        case.id = id(&case, seed);
        Ok(Self {
            case,
            traits: Traits::of(&manifest, &outcome),
            outcome,
            count: 1,
            other_gists: [traits.gist].into(),
        })
    }

    fn add_to(self, causes: &mut Vec<Self>) {
        match causes.iter_mut().find(|cause| cause.traits == self.traits) {
            Some(same) => {
                same.count += 1;
                same.other_gists.extend(self.other_gists);
            }
            None => causes.push(self),
        }
    }

    fn explains(&self, other: &Traits) -> bool {
        let own = &self.traits;
        let is_breakdown = matches!(own.got, Got::Crashed | Got::TimedOut);
        own.got == other.got
            && (own.rule == other.rule || (own.rule.is_none() && is_breakdown))
            && (own.gist == other.gist || self.other_gists.contains(&other.gist))
            && own.stray == other.stray
            && own.names.is_subset(&other.names)
    }
}

impl Traits {
    fn of(manifest: &Manifest, outcome: &Outcome) -> Self {
        let mut names = shrink::names(manifest);
        let is_overlooked = outcome.got == Got::Accepted && outcome.diff.is_none();
        if is_overlooked {
            // Only the place of the fault matters, and nothing that was printed is about it.
            let report = check(&manifest.file.bytes, &manifest.options()).ok();
            let fault = report.and_then(|it| Some(it.diagnostics.first()?.start.offset));
            let before = names.into_iter().filter(|it| Some(it.0) <= fault);
            names = before.max_by_key(|it| it.0).into_iter().collect();
        }
        Self {
            rule: manifest.broken_rule.map(|rule| rule.id()),
            got: outcome.got,
            gist: if is_overlooked {
                String::new()
            } else {
                gist(outcome)
            },
            stray: is_overlooked.then(|| Stray::of(manifest)).flatten(),
            names: names.into_iter().map(|(_, name)| name).collect(),
        }
    }
}

/// Such as `android/merged/package-syntax/seed-17`, with the seed from before shrinking.
fn id(case: &Case, seed: u64) -> String {
    let (format, edition) = (case.edition.format(), case.edition.name());
    let rule = case.rule.and_then(|rule| rule.id().rsplit('/').next());
    let folder = if case.is_package() { "packages/" } else { "" };
    format!(
        "{folder}{format}/{edition}/{}/seed-{seed}",
        rule.unwrap_or("valid")
    )
}

/// How the process ended and what it said, without the numbers and quotations that vary.
fn gist(outcome: &Outcome) -> String {
    static VARYING: LazyLock<Regex> = LazyLock::new(|| {
        let pattern = r#"'[^']*'|"[^"]*"|`[^`]*`|[^ ]*[0-9[^\x00-\x7f]][^ ]*"#;
        Regex::new(pattern).expect("the pattern is fixed")
    });
    if outcome.diff.is_some() {
        return String::new();
    }
    let mut lines = outcome
        .output
        .lines()
        .filter(|line| !line.trim().is_empty());
    // A stack trace starts alike every time, and ends with the point.
    let ends = [lines.next(), lines.next_back()].map(Option::unwrap_or_default);
    format!(
        "{} {}",
        outcome.status,
        VARYING.replace_all(&ends.join("\n"), "")
    )
}
