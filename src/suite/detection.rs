//! Checks which format and edition appmanifest detects for a case when it is told neither.

use serde::Deserialize;

use super::{Case, diff};
use crate::check::{Options, check};

/// The expected detection. Each field is a format and an edition, `unknown`, or `skipped` for
/// another tool's file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Detected {
    /// From the content alone.
    unnamed: Option<String>,
    /// From the content and the name of the file.
    named: Option<String>,
}

impl Case {
    pub(super) fn detection_diff(&self) -> Option<String> {
        let named = Options::new().file_name(&self.file_name);
        let trials = [
            (
                "detection without the name",
                &self.detected.unnamed,
                Options::new(),
            ),
            ("detection with the name", &self.detected.named, named),
        ];
        trials.into_iter().find_map(|(subject, expected, options)| {
            let expected = format!("{}\n", expected.as_ref()?);
            diff::lines(subject, &expected, &(self.detect(&options) + "\n"))
        })
    }

    fn detect(&self, options: &Options) -> String {
        let report = check(&self.bytes(), options).ok();
        match report.and_then(|it| Some((it.edition?, it.belongs_elsewhere))) {
            Some((_, true)) => "skipped".to_owned(),
            Some((edition, false)) => edition.to_string(),
            None => "unknown".to_owned(),
        }
    }
}
