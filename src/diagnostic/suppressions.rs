use super::{Rule, Span};

/// A span of a manifest in which the manifest itself turns a rule off.
pub type Suppression = (&'static Rule, Span);

/// All the suppressions of one manifest.
#[derive(Clone, Debug, Default)]
pub struct Suppressions(Vec<Suppression>);

impl Suppressions {
    /// Sorts and merges them, so that a look-up is one binary search.
    pub fn new(mut all: Vec<Suppression>) -> Self {
        all.sort_unstable_by_key(|(rule, span)| (rule.id, span.start));
        all.dedup_by(|(rule, later), (earlier_rule, earlier)| {
            let overlaps = rule == earlier_rule && later.start <= earlier.end;
            if overlaps {
                earlier.end = earlier.end.max(later.end);
            }
            overlaps
        });
        Self(all)
    }

    /// Whether `rule` is off anywhere.
    pub fn has(&self, rule: &Rule) -> bool {
        self.0.iter().any(|it| it.0 == rule)
    }

    /// Whether `rule` is off where `span` starts. A finding on the file as a whole, or on the
    /// archive around it, has the empty span at 0 and is never covered.
    pub fn cover(&self, rule: &Rule, span: Span) -> bool {
        let key = (rule.id, span.start);
        let after = self.0.partition_point(|it| (it.0.id, it.1.start) <= key);
        let last = self.0[..after].last();
        span.end > 0 && last.is_some_and(|it| it.0 == rule && span.start < it.1.end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::rules::{EMPTY, MERGE_CONFLICT, TOO_DEEP};

    #[test]
    fn a_rule_is_off_only_in_its_own_stretches() {
        let suppressions = Suppressions::new(vec![
            (&TOO_DEEP, Span::new(7, 9)),
            (&TOO_DEEP, Span::new(2, 3)),
            (&EMPTY, Span::new(4, 8)),
            (&TOO_DEEP, Span::new(0, 5)),
        ]);
        let covered = |rule| {
            let starts = (0..10).filter(|&at| suppressions.cover(rule, Span::new(at, at + 1)));
            Vec::from_iter(starts)
        };
        assert_eq!(covered(&TOO_DEEP), [0, 1, 2, 3, 4, 7, 8]);
        assert_eq!(covered(&EMPTY), [4, 5, 6, 7]);
        assert!(covered(&MERGE_CONFLICT).is_empty());
        assert!(!suppressions.cover(&TOO_DEEP, Span::default()));
    }
}
