//! Chooses the fixes that can be made together and leave the file no worse, by trying them.

use super::snapshot::{Fix, Snapshot, in_order};
use crate::check::{Decoded, Reading};
use crate::diagnostic::{Level, Rule, TextEdit};

/// A round has as many trials as read `TRIAL_BYTES`, within these bounds. That keeps a file with
/// many failing fixes quick to check.
const MIN_TRIALS: usize = 12;
const MAX_TRIALS: usize = 128;
const TRIAL_BYTES: usize = 2 << 20;
/// How often a fix may uncover a mistake whose own fix uncovers another.
const MAX_FOLLOW_UPS: usize = 8;

/// The result of applying some fixes to a file.
pub struct Step {
    pub snapshot: Snapshot,
    /// The rule of each finding that they fix.
    pub rules: Vec<&'static Rule>,
    /// Their own edits, and then those of each round of follow-ups.
    pub edits: Vec<Vec<TextEdit>>,
}

/// The fixes that pass, and their result. `None` if none does.
pub fn plan(reading: &Reading) -> Option<(Vec<Fix>, Step)> {
    let start = Snapshot::of(reading)?;
    let mut search = Search {
        original: reading.decoded,
        start: &start,
        accepted: Vec::new(),
        best: None,
        trials_left: (TRIAL_BYTES / start.bytes.len().max(1)).clamp(MIN_TRIALS, MAX_TRIALS),
    };
    for kind in [Kind::Syntax, Kind::Error, Kind::Warning] {
        let fixes = start.fixes.iter().filter(|it| Kind::of(it) == kind);
        search.admit(&Vec::from_iter(fixes), kind);
    }
    let accepted = search.accepted.into_iter().cloned().collect();
    Some((accepted, search.best?))
}

/// The kind of finding that a fix is for. The more severe that is, the more the fix may uncover.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Syntax,
    Error,
    Warning,
}

impl Kind {
    fn of(fix: &Fix) -> Self {
        match fix.level {
            _ if fix.rule.is_on_syntax() => Self::Syntax,
            Level::Error => Self::Error,
            Level::Warning => Self::Warning,
        }
    }
}

struct Search<'s> {
    original: &'s Decoded<'s>,
    start: &'s Snapshot,
    accepted: Vec<&'s Fix>,
    /// The result of the accepted fixes.
    best: Option<Step>,
    trials_left: usize,
}

impl<'s> Search<'s> {
    /// Tries all at once, which nearly always passes, and else each half.
    fn admit(&mut self, fixes: &[&'s Fix], kind: Kind) {
        if fixes.is_empty() || self.trials_left == 0 {
            return;
        }
        if let Some(step) = self.try_out(fixes, kind) {
            self.accepted.extend(fixes);
            self.best = Some(step);
        } else if fixes.len() > 1 {
            let (first, second) = fixes.split_at(fixes.len() / 2);
            self.admit(first, kind);
            self.admit(second, kind);
        }
    }

    /// The result of `fixes` and the accepted ones, unless it is worse than without `fixes`.
    fn try_out(&mut self, fixes: &[&'s Fix], kind: Kind) -> Option<Step> {
        let all = Vec::from_iter(self.accepted.iter().chain(fixes).copied());
        let edits = edits_of(&all)?;
        let mut step = Step {
            snapshot: self.check(self.start, &edits)?,
            rules: all.iter().map(|it| it.rule).collect(),
            edits: vec![edits],
        };
        for _ in 0..=MAX_FOLLOW_UPS {
            let before = self.best.as_ref().map_or(self.start, |it| &it.snapshot);
            if before.has_tree && !step.snapshot.has_tree {
                return None;
            }
            let added = added_rules(before, fixes, &step.snapshot, kind);
            if kind == Kind::Syntax && self.start.is_partly_unread {
                return (!breaks_an_edited_line(&step, &added)).then_some(step);
            }
            if added.is_empty() {
                return Some(step);
            }
            // `Name="TRUE"` is two mistakes, and the second shows only after the first is fixed.
            let follow_ups = step
                .snapshot
                .fixes
                .iter()
                .filter(|it| added.contains(&it.rule));
            let follow_ups = Vec::from_iter(follow_ups);
            let edits = edits_of(&follow_ups).filter(|it| !it.is_empty())?;
            step.rules.extend(follow_ups.iter().map(|it| it.rule));
            step.snapshot = self.check(&step.snapshot, &edits)?;
            step.edits.push(edits);
        }
        None
    }

    fn check(&mut self, snapshot: &Snapshot, edits: &[TextEdit]) -> Option<Snapshot> {
        self.trials_left = self.trials_left.checked_sub(1)?;
        snapshot.edited(edits, self.original)
    }
}

fn edits_of(fixes: &[&Fix]) -> Option<Vec<TextEdit>> {
    in_order(fixes.iter().flat_map(|it| it.edits.clone()).collect())
}

/// The rules that have more findings in `after` than `fixes` should have left of those `before`.
/// Warnings count only against the fix of a warning.
fn added_rules(
    before: &Snapshot,
    fixes: &[&Fix],
    after: &Snapshot,
    kind: Kind,
) -> Vec<&'static Rule> {
    let is_added = |&&(rule, level, count): &&(&Rule, Level, usize)| {
        let removed = fixes.iter().filter(|it| it.rule == rule).count();
        (level == Level::Error || kind == Kind::Warning)
            && count > before.count(rule, level).saturating_sub(removed)
    };
    after
        .counts
        .iter()
        .filter(is_added)
        .map(|it| it.0)
        .collect()
}

/// Where the reader had given up, a new error may have been there all along. It is blamed on the
/// fix only if it is a syntax error on an edited line, and has no fix.
fn breaks_an_edited_line(step: &Step, added: &[&Rule]) -> bool {
    let (mut inserted, mut deleted) = (0, 0);
    let edited = Vec::from_iter(step.edits[0].iter().map(|edit| {
        let start = edit.start + inserted - deleted;
        inserted += edit.text.len();
        deleted += edit.end - edit.start;
        start
    }));
    let mut errors = step
        .snapshot
        .lasting_errors
        .iter()
        .filter(|it| added.contains(&it.0));
    errors.any(|&(_, offset)| {
        let line = step.snapshot.line_at(offset);
        let next = edited.partition_point(|&start| start < line.start);
        edited.get(next).is_some_and(|&start| start <= line.end)
    })
}
