//! Workflow commands, which GitHub Actions shows as annotations.

use std::path::{MAIN_SEPARATOR, Path};

use super::{message_in_package, omission, without_dot};
use crate::check::{Diagnostic, Report};
use crate::diagnostic::Level;
use crate::report::{counted, one_line};

/// GitHub shows this many annotations of each level for one step. The others are only in its log.
const SHOWN: usize = 10;

/// One workflow command.
pub struct Annotation {
    /// `None` for a notice.
    level: Option<Level>,
    /// Everything before the message.
    head: String,
    place: String,
    message: String,
}

/// How many annotations a run has written.
#[derive(Default)]
pub struct Counts {
    errors: usize,
    warnings: usize,
    notices: usize,
}

impl Counts {
    /// Formats an annotation. One that only reaches the log starts with its place, since the log
    /// shows just the message.
    pub fn command(&mut self, annotation: Annotation) -> String {
        let Annotation {
            level,
            head,
            place,
            message,
        } = annotation;
        let count = match level {
            Some(Level::Error) => &mut self.errors,
            Some(Level::Warning) => &mut self.warnings,
            None => &mut self.notices,
        };
        *count += 1;
        if *count > SHOWN {
            return format!("{head}{}: {}", data(&place), data(&message));
        }
        format!("{head}{}", data(&message))
    }

    pub fn notice(&self) -> String {
        let hidden = self.errors.saturating_sub(SHOWN) + self.warnings.saturating_sub(SHOWN);
        if hidden == 0 {
            return String::new();
        }
        format!(
            "::notice::GitHub annotates only {SHOWN} errors and {SHOWN} warnings of a step; \
             its log has {}\n",
            counted(hidden, "more finding")
        )
    }
}

pub fn annotations(path: &Path, report: &Report) -> Vec<Annotation> {
    // GitHub knows a file by its path in git, which has `/` on Windows too.
    let file = without_dot(path).to_string_lossy();
    let file = file.replace(MAIN_SEPARATOR, "/");
    let annotations = report
        .diagnostics
        .iter()
        .map(|it| annotation(&file, report, it));
    let omission = omission(report.omitted).map(|message| Annotation {
        level: None,
        head: format!("::notice file={}::", property(&file)),
        place: file.clone(),
        message,
    });
    annotations.chain(omission).collect()
}

fn annotation(file: &str, report: &Report, diagnostic: &Diagnostic) -> Annotation {
    let Diagnostic {
        level, start, end, ..
    } = diagnostic;
    let lines = format!("line={},endLine={}", start.line, end.line);
    // GitHub takes columns only within one line.
    let columns = if start.line == end.line {
        format!(",col={},endColumn={}", start.column, end.column)
    } else {
        String::new()
    };
    let rule = diagnostic.rule.id();
    let (escaped, title) = (property(file), property(rule));
    // A package has no lines, so the message says where in it the finding is.
    let (region, place) = match report.member {
        Some(_) => (String::new(), format!("{file}: {rule}")),
        None => (
            format!("{lines}{columns},"),
            format!("{file}:{}:{}: {rule}", start.line, start.column),
        ),
    };
    Annotation {
        level: Some(*level),
        head: format!("::{level} file={escaped},{region}title={title}::"),
        place,
        message: message_in_package(report, diagnostic),
    }
}

fn data(text: &str) -> String {
    let text = text
        .replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    one_line(&text).into()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_can_end_a_property_or_start_a_command() {
        assert_eq!(data("1%0A\r\n::error::a,b"), "1%250A%0D%0A::error::a,b");
        assert_eq!(data("a\tb"), r"a\tb");
        assert_eq!(property("a,line=9::b\n"), "a%2Cline=9%3A%3Ab%0A");
    }
}
