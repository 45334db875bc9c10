//! The cases that an implementation is known to fail. The list may only shrink.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{Got, Outcome, Run, Stale};
use crate::formats::Format;
use crate::suite::folder::is_within;
use crate::suite::versioned::{self, VERSION};
use crate::suite::{Case, Error, Suite};

/// The id of a case, and an edition. The edition is `None` only if the case's editions are unknown.
type Key = (String, Option<String>);

#[derive(Default)]
pub struct KnownFailures {
    failures: BTreeMap<Key, Failure>,
    /// Entries whose case should be in the suite, but is not.
    gone: BTreeSet<Key>,
    /// Entries for a built-in case in an edition that it no longer runs in.
    retired: BTreeSet<Key>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Failure {
    got: Option<Got>,
    reason: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    version: u32,
    failures: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    id: String,
    /// Empty for every edition that the case runs in.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    editions: Vec<String>,
    /// How the case fails. Without it, the entry excuses any failure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    got: Option<Got>,
    reason: String,
}

impl KnownFailures {
    /// `suite` is unfiltered, so that a case which is not run is not taken for one that is gone.
    pub fn read(path: &Path, suite: &Suite) -> Result<Self, Error> {
        let document: Document = versioned::read(path)?;
        // The list may also name built-in cases, whichever suite runs now.
        let built_in = if suite.is_embedded {
            Vec::new()
        } else {
            Suite::embedded().cases
        };
        let existing = editions_by_id(suite.cases.iter().chain(&built_in));
        let mut known = Self::default();
        for Entry {
            id,
            editions,
            got,
            reason,
        } in document.failures
        {
            let existing = existing.get(&*id).cloned().unwrap_or_default();
            let mut editions = Vec::from_iter(editions.into_iter().map(Some));
            if editions.is_empty() {
                editions.extend(existing.iter().map(|&it| Some(it.to_owned())));
            }
            if editions.is_empty() {
                editions.push(None);
            }
            for edition in editions {
                let exists = edition.as_deref().is_some_and(|it| existing.contains(it));
                let key = (id.clone(), edition);
                if !exists && should_have(suite, &id) {
                    known.gone.insert(key.clone());
                    if suite.is_embedded && !existing.is_empty() {
                        known.retired.insert(key.clone());
                    }
                }
                let failure = Failure {
                    got,
                    reason: reason.clone(),
                };
                if known.failures.insert(key, failure).is_some() {
                    return Err(Error::new(path, format!("`{id}` is listed twice")));
                }
            }
        }
        Ok(known)
    }

    /// Marks the listed failures as known, and records the entries that are stale.
    pub fn apply(&self, run: &mut Run) {
        let stale = |(id, edition), passes| Stale {
            id,
            edition,
            passes,
        };
        for outcome in &mut run.cases {
            let Some(listed) = self.failures.get(&key(outcome)) else {
                continue;
            };
            if outcome.ok {
                // The entry is not stale if the case only passes because it is no longer binding.
                let is_let_off =
                    !outcome.binding && outcome.got == Got::Accepted && !outcome.reader;
                if outcome.passed() && !is_let_off {
                    run.stale_known_failures.push(stale(key(outcome), true));
                }
            } else if listed.got.is_none_or(|got| got == outcome.got) {
                outcome.known_failure = Some(listed.reason.clone());
            } else {
                outcome.listed_as = listed.got;
            }
        }
        let gone = self.gone.iter().map(|key| stale(key.clone(), false));
        run.stale_known_failures.extend(gone);
    }

    /// Updates the list to match `run`. Reasons are kept, and so are cases that were not run.
    ///
    /// Returns how many entries are kept although no known suite has their case.
    pub fn update(&mut self, run: &Run) -> usize {
        for outcome in &run.cases {
            if !outcome.ok {
                let earlier = self.failures.remove(&key(outcome));
                // Keep only an edited reason. A default one describes how the case used to fail.
                let edited = earlier.filter(|it| {
                    it.got
                        .is_none_or(|got| it.reason != outcome.summary_with(got))
                });
                let failure = Failure {
                    got: Some(outcome.got),
                    reason: edited.map_or_else(|| outcome.summary(), |it| it.reason),
                };
                self.failures.insert(key(outcome), failure);
            } else if outcome.passed() {
                self.failures.remove(&key(outcome));
            }
        }
        self.failures.retain(|key, _| !self.retired.contains(key));
        let gone = std::mem::take(&mut self.gone);
        gone.difference(&self.retired).count()
    }

    pub fn to_json(&self) -> String {
        let mut alike = BTreeMap::<_, Vec<String>>::new();
        for ((id, edition), failure) in &self.failures {
            let editions = alike.entry((id, edition.is_some(), failure)).or_default();
            editions.extend(edition.clone());
        }
        let failures = alike.into_iter().map(|((id, _, failure), editions)| Entry {
            id: id.clone(),
            editions,
            got: failure.got,
            reason: failure.reason.clone(),
        });
        let document = Document {
            version: VERSION,
            failures: failures.collect(),
        };
        format!("{:#}\n", serde_json::json!(document))
    }
}

fn key(outcome: &Outcome) -> Key {
    (outcome.id.clone(), Some(outcome.edition.clone()))
}

fn editions_by_id<'c>(
    cases: impl Iterator<Item = &'c Case>,
) -> HashMap<&'c str, BTreeSet<&'c str>> {
    let mut editions = HashMap::<_, BTreeSet<_>>::new();
    for case in cases {
        editions
            .entry(&*case.id)
            .or_default()
            .insert(case.edition.name());
    }
    editions
}

/// Whether a case with this id would be among the cases of `suite`, if it existed.
fn should_have(suite: &Suite, id: &str) -> bool {
    is_within(id, &suite.scope)
        && !suite
            .load_failures
            .iter()
            .any(|failure| is_within(id, &failure.id))
        && !is_generated(id)
}

/// The id of a generated case starts with a format and an edition. It may be in any folder.
fn is_generated(id: &str) -> bool {
    let mut editions = Format::ALL.iter().flat_map(|format| format.editions());
    editions.any(|it| is_within(id, &format!("{}/{}", it.format(), it.name())))
}
