//! The result of a run, as `test --output json` writes it and `report` reads it.

use std::collections::HashMap;
use std::ops::Not;
use std::path::Path;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::answer::{Answer, Got, excerpt};
use super::facts::Mismatch;
use super::scores::EditionScores;
use super::{Caveats, MixedEditions, RequiredVerdict, Scores};
use crate::generate::Expected;
use crate::suite::reference::in_full;
use crate::suite::versioned::{is_true, yes};
use crate::suite::{self, Case, Error, versioned};

/// How much of a manifest or a diff is kept in a result.
const MAX_KEPT_BYTES: usize = 8192;

#[derive(Serialize, Deserialize)]
pub struct Run {
    pub version: u32,
    pub implementation: String,
    /// `scores` and `editions` are computed from the cases, and so are not deserialised.
    #[serde(skip_deserializing)]
    pub scores: Scores,
    #[serde(skip_deserializing)]
    pub editions: Vec<EditionScores>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mixed_editions: Vec<MixedEditions>,
    pub cases: Vec<Outcome>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stale_known_failures: Vec<Stale>,
}

/// How one case went in one edition. Only the fields up to `ok` are required.
#[derive(Clone, Serialize, Deserialize)]
pub struct Outcome {
    pub id: String,
    pub edition: String,
    pub expected: Expected,
    pub got: Got,
    pub ok: bool,
    #[serde(default = "yes", skip_serializing_if = "is_true")]
    pub binding: bool,
    /// Whether the implementation was tested as a reader.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub reader: bool,
    /// The reason from the list of known failures, if the case fails and is on it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known_failure: Option<String>,
    /// How that list says that the case fails, if it now fails in another way.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub listed_as: Option<Got>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub status: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub output: String,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub flooded: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub diff: Option<String>,
    /// Serialised as the names of the facts alone, since `diff` has the values.
    #[serde(
        rename = "wrong_facts",
        skip_deserializing,
        skip_serializing_if = "Vec::is_empty"
    )]
    pub mismatches: Vec<Mismatch>,
    /// It was rejected, with what looks like the report of an uncaught exception.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub exception: bool,
    /// `None` for appmanifest itself in a case that lists no values.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub values_compared: Option<bool>,
    /// Why output that looks like values was not compared.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unread_values: Option<String>,
    /// Not stored, so that two runs give the same result.
    #[serde(skip)]
    pub time: Duration,
    #[serde(flatten)]
    pub about: About,
}

/// What a report shows of the case.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct About {
    pub format: String,
    pub rule: Option<String>,
    pub why: String,
    pub file_name: String,
    /// The lines that have a finding.
    pub lines: Vec<usize>,
    /// The start of the decoded text.
    pub manifest: String,
}

/// An entry that should be removed from the list of known failures.
#[derive(Serialize, Deserialize)]
pub struct Stale {
    pub id: String,
    pub edition: Option<String>,
    /// Whether the case passes now. Otherwise it no longer exists.
    pub passes: bool,
}

impl Run {
    pub fn new(implementation: String, cases: Vec<Outcome>) -> Self {
        Self {
            version: versioned::VERSION,
            implementation,
            scores: Scores::of(&cases),
            editions: Scores::by_edition(&cases),
            mixed_editions: Vec::new(),
            cases,
            stale_known_failures: Vec::new(),
        }
    }

    /// Reads a result. If it has only the required fields, the built-in cases supply the rest.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let mut run: Self = versioned::read(path)?;
        if run.cases.iter().any(|it| it.about.format.is_empty()) {
            let mut built_in = HashMap::<_, Vec<Case>>::new();
            for case in suite::all_cases() {
                built_in.entry(case.id.clone()).or_default().push(case);
            }
            for outcome in run.cases.iter_mut().filter(|it| it.about.format.is_empty()) {
                let cases = built_in.get(&outcome.id).map_or(&[][..], Vec::as_slice);
                let own = cases.iter().find(|it| it.edition.name() == outcome.edition);
                outcome.about = own.or(cases.first()).map(About::of).unwrap_or_default();
            }
        }
        (run.scores, run.editions) = (Scores::of(&run.cases), Scores::by_edition(&run.cases));
        Ok(run)
    }

    pub fn is_success(&self) -> bool {
        self.stale_known_failures.is_empty()
            && !self.cases.iter().any(Outcome::fails_the_run)
            && !self.is_all_skipped()
    }

    pub fn is_all_skipped(&self) -> bool {
        self.cases.iter().all(|it| it.got == Got::Skipped)
    }

    pub fn is_of_reader(&self) -> bool {
        self.cases.iter().any(|it| it.reader)
    }

    pub fn caveats(&self) -> Caveats {
        let each = self.cases.iter().map(Caveats::of);
        each.fold(Caveats::default(), Caveats::merge)
    }
}

impl Outcome {
    /// The outcome of appmanifest itself.
    pub fn of_reference(case: &Case) -> Self {
        let report = case.report();
        let got = if report.is_valid() {
            Got::Accepted
        } else {
            Got::Rejected
        };
        let mut answer = Answer::new(got, "");
        let diagnostics: String = report.diagnostics.iter().map(in_full).collect();
        answer.add_output(diagnostics.as_bytes(), false);
        // The diff checks the verdict, whether the case is binding or not.
        Self {
            values_compared: case.normal.as_ref().map(|_| true),
            ..Self::new(case, answer, case.diff(&report), false).described(case)
        }
    }

    /// Leaves `about` empty, because that is costly. [`described`](Self::described) fills it in.
    pub fn of_answer(case: &Case, answer: Answer, is_reader: bool) -> Self {
        let comparison = answer.compare(case, is_reader);
        Self {
            mismatches: comparison.mismatches,
            exception: answer.exception,
            values_compared: Some(comparison.values_compared),
            unread_values: comparison.unread_values,
            ..Self::new(case, answer, comparison.diff, is_reader)
        }
    }

    pub fn described(mut self, case: &Case) -> Self {
        self.about = About::of(case);
        self
    }

    fn new(case: &Case, answer: Answer, diff: Option<String>, reader: bool) -> Self {
        let required = RequiredVerdict::of(case.expected, case.binding, reader);
        Self {
            id: case.id.clone(),
            edition: case.edition.name().to_owned(),
            expected: case.expected,
            got: answer.got,
            ok: required.is_met_by(answer.got) && diff.is_none(),
            binding: case.binding,
            reader,
            known_failure: None,
            listed_as: None,
            status: answer.status,
            output: answer.output,
            flooded: answer.flooded,
            diff: diff.map(|diff| excerpt(&diff, MAX_KEPT_BYTES)),
            mismatches: Vec::new(),
            exception: false,
            values_compared: None,
            unread_values: None,
            time: Duration::ZERO,
            about: About::default(),
        }
    }

    /// Identifies an outcome within a run.
    pub fn key(&self) -> (&str, &str) {
        (&self.id, &self.edition)
    }

    /// The format and the edition.
    pub fn place(&self) -> (&str, &str) {
        (&self.about.format, &self.edition)
    }

    pub fn fails_the_run(&self) -> bool {
        !self.ok && self.known_failure.is_none()
    }

    /// A skipped case is `ok`, but is not passed.
    pub fn passed(&self) -> bool {
        self.ok && self.got != Got::Skipped
    }

    /// The rule that the case is about, or else the folder that it is in.
    pub fn topic(&self) -> &str {
        let folder = self
            .id
            .rsplit_once('/')
            .map_or(&*self.about.format, |it| it.0);
        self.about.rule.as_deref().unwrap_or(folder)
    }

    /// The format, or `xml`, `yaml` or `input` for a rule that no format owns.
    pub fn section(&self) -> &str {
        match (&self.about.rule, &*self.about.format) {
            (Some(_), _) | (None, "") => self.topic().split('/').next().unwrap_or_default(),
            (None, format) => format,
        }
    }

    pub fn required(&self) -> RequiredVerdict {
        RequiredVerdict::of(self.expected, self.binding, self.reader)
    }

    /// The outcome in one line, such as "must be rejected, but was accepted".
    pub fn summary(&self) -> String {
        self.summary_with(self.got)
    }

    /// What the summary would be after another answer.
    pub(super) fn summary_with(&self, got: Got) -> String {
        let required = self.required();
        let event = match got {
            Got::Crashed => "the implementation crashed".to_owned(),
            Got::TimedOut => "the implementation timed out".to_owned(),
            Got::Accepted | Got::Rejected | Got::Skipped => format!("was {got}"),
        };
        let flood = if self.flooded {
            "; it flooded its output"
        } else {
            ""
        };
        match (required.is_met_by(got), self.ok) {
            (false, _) => format!("{required}, but {event}{flood}"),
            (true, false) => format!("{event}, but the details differ{flood}"),
            (true, true) => format!("{required}, and {event}{flood}"),
        }
    }
}

impl About {
    fn of(case: &Case) -> Self {
        Self {
            format: case.edition.format().name().to_owned(),
            rule: case.rule.map(|rule| rule.id().to_owned()),
            why: case.why.clone(),
            file_name: case.file_name.clone(),
            lines: case
                .diagnostics_or_found()
                .iter()
                .map(|it| it.line)
                .collect(),
            manifest: excerpt(&case.start_of_text(8 * MAX_KEPT_BYTES), MAX_KEPT_BYTES),
        }
    }

    /// LF, CRLF and CR each end a line, as they do for diagnostics.
    pub fn manifest_lines(&self) -> Vec<&str> {
        self.manifest
            .lines()
            .flat_map(|line| line.split('\r'))
            .collect()
    }
}
