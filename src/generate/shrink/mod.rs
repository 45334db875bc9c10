//! Shrinks a manifest as far as possible while it still triggers the same behaviour.

mod bad_char;
mod lines;
mod parts;
#[cfg(test)]
mod tests;
mod text;
mod tree;

use std::collections::{BTreeSet, HashSet};

pub use bad_char::BadChar;
pub use parts::names;

use super::compiled::Recipe;
use super::manifest::{File, Manifest};
use crate::check::{Decoded, Options, Tree, check};
use crate::diagnostic::{Findings, Level};
use crate::syntax::axml::Choice;
use crate::syntax::decode::Syntax;
use crate::syntax::limits::MAX_EXPANSION;
use crate::syntax::rules::TOO_MUCH_EXPANSION;
use crate::syntax::xml;

/// The total size of the candidates that may be checked, so that shrinking a huge manifest ends.
const FUEL_BYTES: usize = 16 * 1024 * 1024;

/// Whether a shrunk manifest must still break the rules that the original breaks.
#[derive(Clone, Copy, PartialEq)]
pub enum BrokenRules {
    Stay,
    /// It breaks the same rules, or none.
    MayGo,
}

/// The smallest manifest found for which `keeps` holds, and in which the checker finds the same
/// rules broken. `keeps` is assumed to be slow: it sees only candidates that have passed the
/// checker.
pub fn shrink(
    manifest: &Manifest,
    broken: BrokenRules,
    keeps: &mut dyn FnMut(&Manifest) -> bool,
) -> Manifest {
    let mut shrinker = Shrinker {
        rules: broken_rules(manifest),
        source_errors: source_errors(manifest),
        broken,
        bad_char: None,
        best: manifest.clone(),
        keeps,
        refused: HashSet::new(),
        fuel: FUEL_BYTES,
    };
    shrinker.shrink_file();
    if manifest.edition.syntax() == Syntax::Xml {
        lines::join(&mut shrinker);
    }
    shrinker.shrink_companion();
    shrinker.best
}

/// A compiled manifest with only the variations of its layout for which `stays` holds.
pub fn with_layout(mut manifest: Manifest, stays: impl Fn(&Choice) -> bool) -> Manifest {
    if let Some(recipe) = &mut manifest.recipe {
        recipe.layout.0.retain(stays);
        manifest.file.bytes = recipe
            .bytes(manifest.edition)
            .unwrap_or(manifest.file.bytes);
    }
    manifest
}

struct Shrinker<'k> {
    best: Manifest,
    rules: BTreeSet<&'static str>,
    /// The errors in a compiled manifest's source. Shrinking adds none, so that a build tool could
    /// still have written it.
    source_errors: BTreeSet<&'static str>,
    broken: BrokenRules,
    /// The kind of bad character that must remain while texts are shortened.
    bad_char: Option<BadChar>,
    keeps: &'k mut dyn FnMut(&Manifest) -> bool,
    refused: HashSet<Vec<u8>>,
    fuel: usize,
}

impl Shrinker<'_> {
    /// Shrinks the tree, or the bytes if the behaviour depends on a spelling that rewriting loses.
    fn shrink_file(&mut self) {
        let start = self.best.clone();
        if let Some(recipe) = &start.recipe {
            return self.shrink_recipe(recipe);
        }
        let options = start.options();
        let decoded = Decoded::alone(&start.file.bytes, &options);
        if !decoded.read().tree.is_some_and(|it| tree::shrink(it, self)) {
            text::shrink(self);
        }
    }

    /// Drops the variations of the layout that make no difference, and shrinks the source.
    fn shrink_recipe(&mut self, recipe: &Recipe) {
        self.shrink_layout();
        let source = String::from_utf8_lossy(&recipe.source);
        if let Some(document) = xml::read(&source, &mut Findings::default()) {
            tree::shrink(Tree::Xml(document), self);
        }
        self.shrink_layout();
    }

    fn shrink_layout(&mut self) {
        let choices = self.best.recipe.as_ref().map_or(0, |it| it.layout.0.len());
        for index in (0..choices).rev() {
            if let Some(mut recipe) = self.best.recipe.clone() {
                recipe.layout.0.remove(index);
                self.offer_recipe(recipe);
            }
        }
    }

    fn shrink_companion(&mut self) {
        let Some(file) = self.best.companion.clone() else {
            return;
        };
        let companion = Manifest {
            edition: self.best.edition,
            file,
            companion: None,
            broken_rule: None,
            recipe: None,
        };
        let mut offer = |companion| {
            self.offer(Manifest {
                companion,
                ..self.best.clone()
            })
        };
        if !offer(None) {
            shrink(&companion, BrokenRules::Stay, &mut |it| {
                offer(Some(it.file.clone()))
            });
        }
    }

    /// Makes `bytes` the best so far, if they trigger the same behaviour. For a compiled manifest
    /// with a recipe, they are its source.
    fn offer_bytes(&mut self, bytes: Vec<u8>) -> bool {
        match self.best.recipe.as_ref().map(|it| it.layout.clone()) {
            Some(layout) => self.offer_recipe(Recipe {
                source: bytes,
                layout,
            }),
            None => self.offer_file(bytes, None),
        }
    }

    fn offer_recipe(&mut self, recipe: Recipe) -> bool {
        let bytes = recipe.bytes(self.best.edition);
        bytes.is_some_and(|bytes| self.offer_file(bytes, Some(recipe)))
    }

    fn offer_file(&mut self, bytes: Vec<u8>, recipe: Option<Recipe>) -> bool {
        // A small file that expands past the limit is as slow to check as a large one.
        let expands = self.rules.contains(TOO_MUCH_EXPANSION.id());
        let cost = bytes.len() + if expands { MAX_EXPANSION } else { 0 };
        self.fuel = self.fuel.saturating_sub(cost);
        if self.is_spent() || self.refused.contains(&bytes) {
            return false;
        }
        let name = self.best.file.name.clone();
        let candidate = Manifest {
            file: File {
                name,
                bytes: bytes.clone(),
            },
            companion: self.best.companion.clone(),
            recipe,
            ..self.best
        };
        let is_kept = self.offer(candidate);
        if !is_kept {
            self.refused.insert(bytes);
        }
        is_kept
    }

    fn offer(&mut self, mut candidate: Manifest) -> bool {
        let rules = broken_rules(&candidate);
        let became_valid =
            self.broken == BrokenRules::MayGo && rules.is_empty() && rules != self.rules;
        if became_valid {
            candidate.broken_rule = None;
        }
        let has_same_faults = || {
            rules == self.rules
                && (self.bad_char.is_none() || BadChar::of(&candidate) == self.bad_char)
        };
        let is_kept = (became_valid || has_same_faults())
            && source_errors(&candidate).is_subset(&self.source_errors)
            && (self.keeps)(&candidate);
        if is_kept {
            self.bad_char = self.bad_char.filter(|_| !became_valid);
            (self.best, self.rules) = (candidate, rules);
        }
        is_kept
    }

    fn is_spent(&self) -> bool {
        self.fuel == 0
    }
}

fn broken_rules(manifest: &Manifest) -> BTreeSet<&'static str> {
    let report = check(&manifest.file.bytes, &manifest.options()).expect("the edition is given");
    report.diagnostics.iter().map(|it| it.rule.id()).collect()
}

/// The errors of the text that a manifest is compiled from, in the edition of that text.
fn source_errors(manifest: &Manifest) -> BTreeSet<&'static str> {
    let text = manifest
        .recipe
        .as_ref()
        .zip(manifest.edition.compiled_from());
    let report =
        text.and_then(|(it, edition)| check(&it.source, &Options::new().edition(edition)).ok());
    let diagnostics = report.into_iter().flat_map(|it| it.diagnostics);
    diagnostics
        .filter(|it| it.level == Level::Error)
        .map(|it| it.rule.id())
        .collect()
}

/// The ranges to try removing from `length` items: all, then halves, and so on down to each one.
fn cuts(length: usize) -> impl Iterator<Item = std::ops::Range<usize>> {
    let halve = |&width: &usize| (width > 1).then(|| width.div_ceil(2));
    let widths = std::iter::successors((length > 0).then_some(length), halve);
    widths.flat_map(move |width| {
        (0..length)
            .step_by(width)
            .map(move |at| at..length.min(at + width))
    })
}
