//! What an implementation made of one case.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::check;
use crate::generate::Expected;
use crate::suite::{Case, ExpectedDiagnostic, diff};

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
    pub claims: Claims,
}

/// What an implementation chose to say besides its verdict. Anything of the wrong type is a
/// mismatch, and is shown as one.
#[derive(Default, Deserialize)]
pub struct Claims {
    rule: Option<Json>,
    line: Option<Json>,
    normal: Option<Json>,
}

impl Answer {
    pub fn new(got: Got, status: impl ToString) -> Self {
        Self {
            got,
            status: status.to_string(),
            output: String::new(),
            flooded: false,
            claims: Claims::default(),
        }
    }

    pub fn timed_out(timeout: Duration) -> Self {
        Self::new(Got::TimedOut, format!("no answer in {timeout:?}"))
    }

    pub fn add_output(&mut self, bytes: &[u8], flooded: bool) {
        self.flooded |= flooded;
        if !self.output.is_empty() && !self.output.ends_with('\n') && !bytes.is_empty() {
            self.output.push('\n');
        }
        self.output += &excerpt(&String::from_utf8_lossy(bytes), MAX_KEPT_BYTES);
    }

    /// Takes `text` out of the output.
    pub fn omit(&mut self, text: &str) {
        self.output = self.output.replace(text, "");
    }

    /// Where the claims depart from what appmanifest makes of `case`.
    pub fn diff(&self, case: &Case) -> Option<String> {
        match self.got {
            Got::Accepted => self.claims.normal_form_diff(case),
            Got::Rejected => self.claims.rejection_diff(case),
            Got::Crashed | Got::TimedOut | Got::Skipped => None,
        }
    }
}

impl Claims {
    /// Output that is not one JSON object claims nothing. A bare normal form claims itself.
    pub fn printed(stdout: &[u8]) -> Self {
        let Ok(object @ Json::Object(_)) = serde_json::from_slice(stdout) else {
            return Self::default();
        };
        if object.get("manifest").is_none() {
            return serde_json::from_value(object).unwrap_or_default();
        }
        Self {
            normal: Some(object),
            ..Self::default()
        }
    }

    fn normal_form_diff(&self, case: &Case) -> Option<String> {
        let part = self.normal.as_ref()?;
        let whole = check::parse(&case.bytes(), &case.options()).ok()?;
        diff::normal_forms(&diff::project(&whole, part), part)
    }

    /// An implementation may stop at any one of the faults.
    fn rejection_diff(&self, case: &Case) -> Option<String> {
        if self.rule.is_none() && self.line.is_none() {
            return None;
        }
        let show = |rule: Json, line: Json| {
            let rule = self.rule.as_ref().map(|_| format!("rule {rule}"));
            let line = self.line.as_ref().map(|_| format!("line {line}"));
            Vec::from_iter(rule.into_iter().chain(line)).join(", ") + "\n"
        };
        let claimed = show(self.rule.clone().into(), self.line.clone().into());
        let faults = case.faults().into_iter();
        let mut right: Vec<_> = faults
            .map(|it| show(it.rule.id().into(), it.line.into()))
            .collect();
        right.dedup();
        if right.is_empty() || right.contains(&claimed) {
            return None;
        }
        diff::lines("rejection", &right.concat(), &claimed)
    }
}

impl Case {
    /// Where the case does not list its diagnostics, appmanifest finds them.
    pub(super) fn faults(&self) -> Vec<ExpectedDiagnostic> {
        self.diagnostics.clone().unwrap_or_else(|| {
            let found = self.report().diagnostics;
            found.iter().map(ExpectedDiagnostic::of).collect()
        })
    }
}

/// The start of `text`, marked where it is cut.
pub fn excerpt(text: &str, max_bytes: usize) -> String {
    match text.len() > max_bytes {
        true => format!("{}…\n", &text[..text.floor_char_boundary(max_bytes)]),
        false => text.to_owned(),
    }
}

impl Got {
    pub fn satisfies(self, expected: Expected, binding: bool) -> bool {
        match self {
            Self::Accepted => expected != Expected::Fail || !binding,
            Self::Rejected => expected != Expected::Pass,
            Self::Crashed | Self::TimedOut => false,
            Self::Skipped => true,
        }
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
