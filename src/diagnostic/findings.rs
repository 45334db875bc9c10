use super::{Level, Rule, Span};

/// Beyond so many findings of one level in a file, only the first of each rule is kept.
const MAX_FINDINGS: usize = 1000;

/// What is wrong, in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// What was found and what is allowed: lower case, with no full stop.
    pub message: String,
    /// The cure, when the message does not make it plain.
    pub help: Option<String>,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            help: None,
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Suggests the candidate that `found` is most likely a typo of, if there is one.
    pub fn suggest<'c>(self, found: &str, candidates: impl IntoIterator<Item = &'c str>) -> Self {
        match super::nearest(found, candidates) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self::new(message)
    }
}

impl From<&str> for Fault {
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
    pub fault: Fault,
}

/// Collects the findings of one file.
#[derive(Debug, Default)]
pub struct Findings {
    /// Decides the levels. Until it is set, only the rules of every edition apply.
    pub edition: &'static str,
    pub ignored: Vec<&'static Rule>,
    pub kept: Vec<Finding>,
    /// How many errors were reported, kept or not.
    pub errors: usize,
    /// How many warnings were reported, kept or not.
    pub warnings: usize,
    /// Text that a reader had to guess at, in order and without overlaps.
    pub muted: Vec<Span>,
    /// The rules that are among `kept`.
    pub kept_rules: Vec<&'static Rule>,
}

impl Findings {
    /// Records that `rule` is broken at `span`, unless the rule is ignored or has no level in this
    /// edition. `fault` runs only for a finding that is kept, so a flood of them stays cheap.
    #[cold]
    #[inline(never)]
    pub fn report<F: Into<Fault>>(
        &mut self,
        rule: &'static Rule,
        span: Span,
        fault: impl FnOnce() -> F,
    ) {
        if !self.is_muted(span)
            && let Some(level) = self.admit(rule)
        {
            let fault = fault().into();
            self.kept.push(Finding {
                rule,
                level,
                span,
                fault,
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
        let count = match level {
            Level::Error => &mut self.errors,
            Level::Warning => &mut self.warnings,
        };
        *count += 1;
        let is_first = !self.kept_rules.contains(&rule);
        self.kept_rules.extend(is_first.then_some(rule));
        (is_first || *count <= MAX_FINDINGS).then_some(level)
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
            findings.report(rule, Span::default(), || "a fault");
        }
        assert_eq!((findings.errors, findings.kept.len()), (1502, 1001));
        assert_eq!(findings.kept[1000].rule, &TOO_DEEP);
    }
}
