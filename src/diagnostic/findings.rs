//! Findings and their messages, and the collector that they are reported to.

use std::sync::Arc;

use super::{Change, Level, MAX_FIX_EDITS, Rule, Span, Suppressions, TextEdit};

/// Beyond this many findings of one level in a file, only the first of each rule is kept.
const MAX_FINDINGS: usize = 1000;

/// What is wrong, in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// What was found and what is allowed: lower case, with no full stop.
    pub text: String,
    /// How to fix it, when the message does not make that plain.
    pub help: Option<String>,
    /// Other places that are involved.
    pub related: Vec<RelatedSpan>,
    /// The offending byte, where the file is not text.
    pub offset: Option<u64>,
    /// The one certain fix, if there is one. It counts only under a rule that has a `fix`.
    pub fix: Vec<Change>,
}

/// A further place of a finding, such as the first of two duplicates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RelatedSpan {
    /// `None` for the manifest itself.
    pub file: Option<Arc<OtherFile>>,
    pub span: Span,
    /// What is there, as in "first given here".
    pub label: String,
}

/// A file around the manifest that a finding points into.
#[derive(Debug, PartialEq, Eq)]
pub struct OtherFile {
    /// Relative to the manifest's folder.
    pub path: String,
    pub text: String,
}

impl Message {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            help: None,
            related: Vec::new(),
            offset: None,
            fix: Vec::new(),
        }
    }

    pub fn at_byte(mut self, offset: u64) -> Self {
        self.offset = Some(offset);
        self
    }

    /// Adds a further place in the manifest.
    pub fn also_at(self, span: Span, label: impl Into<String>) -> Self {
        self.also_in(None, span, label)
    }

    /// Adds a further place, which may be in another file.
    pub fn also_in(
        mut self,
        file: Option<Arc<OtherFile>>,
        span: Span,
        label: impl Into<String>,
    ) -> Self {
        let label = label.into();
        self.related.push(RelatedSpan { file, span, label });
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn fix(mut self, changes: impl IntoIterator<Item = Change>) -> Self {
        self.set_fix(changes);
        self
    }

    pub fn set_fix(&mut self, changes: impl IntoIterator<Item = Change>) {
        self.fix = changes.into_iter().take(MAX_FIX_EDITS + 1).collect();
        if self.fix.len() > MAX_FIX_EDITS {
            self.fix = Vec::new();
        }
    }

    /// Suggests the candidate that `found` is most likely a typo of, if there is one.
    pub fn suggest<'c>(self, found: &str, candidates: impl IntoIterator<Item = &'c str>) -> Self {
        match super::nearest(found, candidates) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

impl From<String> for Message {
    fn from(message: String) -> Self {
        Self::new(message)
    }
}

impl From<&str> for Message {
    fn from(message: &str) -> Self {
        Self::new(message)
    }
}

/// One place where a file breaks a rule.
#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: &'static Rule,
    pub level: Level,
    pub span: Span,
    pub message: Message,
    /// The edits of the fix, once it has been tried.
    pub edits: Vec<TextEdit>,
}

/// Collects the findings of one file.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Decides the levels. Until it is set, only the rules of every edition apply.
    pub edition: &'static str,
    pub ignored: Vec<&'static Rule>,
    pub suppressions: Suppressions,
    pub kept: Vec<Finding>,
    /// How many errors were reported, kept or not.
    pub errors: usize,
    /// How many warnings were reported, kept or not.
    pub warnings: usize,
    /// Spans that error recovery had to guess at, in order and without overlaps. Findings there are
    /// dropped.
    pub muted: Vec<Span>,
    /// How often each rule was reported, kept or not.
    pub counts: Vec<(&'static Rule, usize)>,
    /// The rules that would have a finding for a late enough target, where the target is unknown.
    /// `None` if they are not tracked.
    pub skipped: Option<Vec<&'static Rule>>,
}

impl Findings {
    /// Records that `rule` is broken at `span`, unless the rule is ignored or has no level in this
    /// edition. `message` runs only for a finding that is kept, so a flood of them stays cheap.
    #[cold]
    #[inline(never)]
    pub fn report<F: Into<Message>>(
        &mut self,
        rule: &'static Rule,
        span: Span,
        message: impl FnOnce() -> F,
    ) {
        if !self.is_muted(span)
            && !self.suppressions.cover(rule, span)
            && let Some(level) = self.admit(rule)
        {
            let message = message().into();
            self.kept.push(Finding {
                rule,
                level,
                span,
                message,
                edits: Vec::new(),
            });
        }
    }

    /// Whether a finding at `span` would only follow from a syntax error that is reported already.
    fn is_muted(&self, span: Span) -> bool {
        let next = self.muted.partition_point(|it| it.end <= span.start);
        self.muted
            .get(next)
            .is_some_and(|it| it.start <= span.start)
    }

    /// Counts a finding, and gives its level if it is to be kept.
    fn admit(&mut self, rule: &'static Rule) -> Option<Level> {
        let level = rule.level(self.edition)?;
        if self.ignored.contains(&rule) {
            return None;
        }
        let total = self.total(level);
        *total += 1;
        let has_room = *total <= MAX_FINDINGS;
        match self.counts.iter_mut().find(|it| it.0 == rule) {
            Some((_, count)) => {
                *count += 1;
                has_room.then_some(level)
            }
            None => {
                self.counts.push((rule, 1));
                Some(level)
            }
        }
    }

    fn total(&mut self, level: Level) -> &mut usize {
        match level {
            Level::Error => &mut self.errors,
            Level::Warning => &mut self.warnings,
        }
    }

    /// Leaves out the findings of `rules`: those so far, and those to come.
    pub fn ignore(&mut self, rules: &[&'static Rule]) {
        self.ignored = rules.to_vec();
        let dropped = self.counts.extract_if(.., |it| rules.contains(&it.0));
        for (rule, count) in Vec::from_iter(dropped) {
            if let Some(level) = rule.level(self.edition) {
                *self.total(level) -= count;
            }
        }
        self.kept.retain(|it| !rules.contains(&it.rule));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::rules::{MERGE_CONFLICT, TOO_DEEP};

    #[test]
    fn a_flood_of_one_rule_hides_no_other() {
        let mut findings = Findings::default();
        for rule in [&MERGE_CONFLICT; 1500].into_iter().chain([&TOO_DEEP; 2]) {
            findings.report(rule, Span::default(), || "a mistake");
        }
        assert_eq!((findings.errors, findings.kept.len()), (1502, 1001));
        assert_eq!(findings.kept[1000].rule, &TOO_DEEP);
    }
}
