//! An implementation's answer to one case.

use std::fmt;
use std::sync::LazyLock;
use std::time::Duration;

use regex::bytes::Regex;
use serde::{Deserialize, Serialize};

use super::claims::{Claims, Comparison};
use crate::suite::{Case, ExpectedDiagnostic};

/// How much of each stream is kept in a result.
const MAX_KEPT_BYTES: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Got {
    Accepted,
    Rejected,
    Crashed,
    TimedOut,
    Skipped,
}

pub struct Answer {
    pub got: Got,
    /// How the process ended, in words.
    pub status: String,
    /// The start of what it printed.
    pub output: String,
    pub flooded: bool,
    /// It rejected, with what looks like the report of an uncaught exception.
    pub exception: bool,
    pub claims: Claims,
}

impl Answer {
    pub fn new(got: Got, status: impl ToString) -> Self {
        Self {
            got,
            status: status.to_string(),
            output: String::new(),
            flooded: false,
            exception: false,
            claims: Claims::default(),
        }
    }

    pub fn timed_out(timeout: Duration) -> Self {
        Self::new(Got::TimedOut, format!("no answer in {timeout:?}"))
    }

    pub fn add_output(&mut self, bytes: &[u8], flooded: bool) {
        self.flooded |= flooded;
        self.exception |= self.got == Got::Rejected && has_stack_trace(bytes);
        if !self.output.is_empty() && !self.output.ends_with('\n') && !bytes.is_empty() {
            self.output.push('\n');
        }
        let start = &bytes[..bytes.len().min(2 * MAX_KEPT_BYTES)];
        self.output += &excerpt(&String::from_utf8_lossy(start), MAX_KEPT_BYTES);
    }

    /// Takes `text` out of the output.
    pub fn omit(&mut self, text: &str) {
        self.output = self.output.replace(text, "");
    }

    /// Compares the claims with appmanifest's own result. A reader need not say why it rejects.
    pub fn compare(&self, case: &Case, is_reader: bool) -> Comparison {
        match self.got {
            Got::Accepted => self.claims.compare_values(case),
            Got::Rejected if !is_reader => Comparison {
                diff: self.claims.rejection_diff(case),
                ..Comparison::default()
            },
            _ => Comparison::default(),
        }
    }
}

/// Whether `output` has what a common runtime prints for an uncaught exception or a panic.
fn has_stack_trace(output: &[u8]) -> bool {
    static SIGNS: LazyLock<Regex> = LazyLock::new(|| {
        let signs = [
            r"Traceback \(most recent call last\)",       // Python
            r#"Exception in thread ""#,                   // Java
            r"^\s+at .*(\.[cm]?js|\.ts|node:.*):\d+:\d+", // Node
            r"^thread '.* panicked at ",                  // Rust
            r"^goroutine \d+ \[",                         // Go
            r"^Unhandled [Ee]xception",                   // .NET
            r":\d+:in [`']",                              // Ruby
            r"Fatal error: +Uncaught ",                   // PHP
            r"^terminate called ",                        // C++
            r"ERROR: \w+Sanitizer",
        ];
        Regex::new(&format!("(?m-u){}", signs.join("|"))).expect("the pattern is fixed")
    });
    SIGNS.is_match(output)
}

impl Case {
    /// The diagnostics that the case lists, or else those that appmanifest finds.
    pub(super) fn diagnostics_or_found(&self) -> Vec<ExpectedDiagnostic> {
        self.diagnostics.clone().unwrap_or_else(|| {
            let found = self.report().diagnostics;
            found.iter().map(ExpectedDiagnostic::of).collect()
        })
    }
}

/// The start of `text`, marked where it is cut.
pub fn excerpt(text: &str, max_bytes: usize) -> String {
    if text.len() > max_bytes {
        format!("{}…\n", &text[..text.floor_char_boundary(max_bytes)])
    } else {
        text.to_owned()
    }
}

impl fmt::Display for Got {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::Crashed => "crashed",
            Self::TimedOut => "timed-out",
            Self::Skipped => "skipped",
        })
    }
}
