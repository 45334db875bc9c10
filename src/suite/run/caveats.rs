//! Caveats on a run: what its verdicts alone would hide, such as crashes or values never compared.

use std::fmt;

use super::{Got, Outcome};

/// Counts of cases.
#[derive(Default)]
pub struct Caveats {
    cases: usize,
    crashed: usize,
    timed_out: usize,
    flooded: usize,
    rejected: usize,
    exceptions: usize,
    /// `None` where values are not asked for.
    compared: Option<usize>,
    unread: usize,
    /// The first in sort order, so that it does not depend on the order in which cases end.
    unread_example: Option<String>,
}

impl Caveats {
    pub fn of(outcome: &Outcome) -> Self {
        let example = |reason: &String| match &*outcome.id {
            "" => reason.clone(),
            id => format!("{id}: {reason}"),
        };
        Self {
            cases: 1,
            crashed: (outcome.got == Got::Crashed).into(),
            timed_out: (outcome.got == Got::TimedOut).into(),
            flooded: outcome.flooded.into(),
            rejected: (outcome.got == Got::Rejected).into(),
            // A reader may refuse in any way.
            exceptions: (outcome.exception && !outcome.reader).into(),
            compared: outcome.values_compared.map(usize::from),
            unread: outcome.unread_values.is_some().into(),
            unread_example: outcome.unread_values.as_ref().map(example),
        }
    }

    pub fn merge(self, other: Self) -> Self {
        let examples = self.unread_example.into_iter().chain(other.unread_example);
        Self {
            cases: self.cases + other.cases,
            crashed: self.crashed + other.crashed,
            timed_out: self.timed_out + other.timed_out,
            flooded: self.flooded + other.flooded,
            rejected: self.rejected + other.rejected,
            exceptions: self.exceptions + other.exceptions,
            compared: self
                .compared
                .into_iter()
                .chain(other.compared)
                .reduce(|a, b| a + b),
            unread: self.unread + other.unread,
            unread_example: examples.min(),
        }
    }
}

/// One line for each caveat.
impl fmt::Display for Caveats {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            cases,
            rejected,
            exceptions,
            unread,
            ..
        } = self;
        for (what, count) in [
            ("crashed", self.crashed),
            ("timed out", self.timed_out),
            ("flooded its output", self.flooded),
        ] {
            if count > 0 {
                writeln!(f, "the implementation {what} in {count} of {cases} cases")?;
            }
        }
        if *exceptions > 0 {
            writeln!(
                f,
                "{exceptions} of {rejected} rejections look like an uncaught exception"
            )?;
            writeln!(
                f,
                "  give a real rejection its own exit status, and name that in `--reject-codes`"
            )?;
        }
        if let Some(compared) = self.compared {
            let plural = if compared == 1 { "" } else { "s" };
            writeln!(f, "values compared in {compared} case{plural}")?;
        }
        if let Some(example) = &self.unread_example {
            writeln!(
                f,
                "output looks like values, but could not be read, in {unread} of {cases} cases"
            )?;
            writeln!(f, "  such as {example}")?;
        }
        Ok(())
    }
}
