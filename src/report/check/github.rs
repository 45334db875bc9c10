//! Workflow commands, which GitHub Actions shows as annotations.

use std::path::Path;

use super::{message_with_help, omission, without_dot};
use crate::check::{Diagnostic, Report};
use crate::report::terminal_safe;

pub fn annotations(path: &Path, report: &Report) -> String {
    let file = property(&without_dot(path).to_string_lossy());
    let annotations = report.diagnostics.iter().map(|it| annotation(&file, it));
    let omission = omission(report.omitted).map(|text| format!("::notice file={file}::{text}\n"));
    annotations.chain(omission).collect()
}

fn annotation(file: &str, diagnostic: &Diagnostic) -> String {
    let Diagnostic {
        level, start, end, ..
    } = diagnostic;
    let lines = format!("line={},endLine={}", start.line, end.line);
    // GitHub takes columns only within one line.
    let columns = match start.line == end.line {
        true => format!(",col={},endColumn={}", start.column, end.column),
        false => String::new(),
    };
    let title = property(diagnostic.rule.id());
    let message = data(&message_with_help(diagnostic));
    format!("::{level} file={file},{lines}{columns},title={title}::{message}\n")
}

fn data(text: &str) -> String {
    let text = text
        .replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    terminal_safe(&text).into()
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
        assert_eq!(property("a,line=9::b\n"), "a%2Cline=9%3A%3Ab%0A");
    }
}
