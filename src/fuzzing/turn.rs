//! Lets a fuzzer's inputs take turns at the checks that are too slow to make in every run.

use std::slice;

/// Decides which checks one input gets.
pub struct Turn(usize);

impl Turn {
    /// From the length and the last byte, so that a seed stays an ordinary file and a mutation
    /// in place keeps the turn.
    pub fn of(data: &[u8]) -> Self {
        Self(data.len() + usize::from(data.last().copied().unwrap_or(0)))
    }

    /// A number below `bound`, independent of those that were drawn before.
    pub fn below(&mut self, bound: usize) -> usize {
        let drawn = self.0 % bound;
        self.0 /= bound;
        drawn
    }

    /// One of `checks` under a fuzzer. A test gets them all, so that a stored input misses none.
    pub fn among<'c, T>(&mut self, checks: &'c [T]) -> &'c [T] {
        let chosen = &checks[self.below(checks.len())];
        if cfg!(fuzzing) {
            slice::from_ref(chosen)
        } else {
            checks
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn inputs_reach_every_combination_of_choices() {
        let choices = (0..100).map(|length| {
            let mut turn = Turn::of(&vec![b'\n'; length]);
            [4, 2, 4].map(|bound| turn.below(bound))
        });
        assert_eq!(BTreeSet::from_iter(choices).len(), 32);
    }
}
