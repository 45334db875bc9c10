//! The verdict that a case requires of an implementation.

use std::fmt;

use super::Got;
use crate::generate::Expected;

/// No variant allows a crash or a hang.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum RequiredVerdict {
    Either,
    Accept,
    Reject,
}

impl RequiredVerdict {
    /// A reader does not validate: it must accept a `warn` case, and may accept a `fail` case.
    pub fn of(expected: Expected, binding: bool, is_reader: bool) -> Self {
        match expected {
            Expected::Pass => Self::Accept,
            Expected::Warn if is_reader => Self::Accept,
            Expected::Fail if binding && !is_reader => Self::Reject,
            Expected::Warn | Expected::Fail => Self::Either,
        }
    }

    pub fn is_met_by(self, got: Got) -> bool {
        match got {
            Got::Accepted => self != Self::Reject,
            Got::Rejected => self != Self::Accept,
            Got::Crashed | Got::TimedOut => false,
            Got::Skipped => true,
        }
    }
}

impl fmt::Display for RequiredVerdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Accept => "must be accepted",
            Self::Reject => "must be rejected",
            Self::Either => "may be accepted or rejected",
        })
    }
}
