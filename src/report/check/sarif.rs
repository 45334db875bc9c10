//! SARIF 2.1.0. The results come first, because only then is it known which rules to describe.

use std::path::{self, Path};

use serde_json::{Value as Json, json};

use super::{Summary, message_with_help, omission, without_dot};
use crate::check::{Diagnostic, Report};
use crate::diagnostic::Rule;
use crate::report::json_safe;

pub const OPENING: &str = concat!(
    r#"{"$schema":"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json","#,
    r#""version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","#,
    r#""newlineSequences":["\r\n","\n","\r"],"results":["#,
    "\n",
);

pub fn results(path: &Path, report: &Report) -> String {
    let results = report
        .diagnostics
        .iter()
        .map(|it| result(path, report, it).to_string());
    json_safe(&Vec::from_iter(results).join(",\n")).into()
}

pub fn closing(summary: &Summary) -> String {
    let tool = json!({"driver": {
        "name": env!("CARGO_PKG_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "rules": Vec::from_iter(summary.rules.values().copied().map(descriptor)),
    }});
    let notification = |level: &str, text: &str| json!({"level": level, "message": message(text)});
    let failures = summary.failures.iter().map(|it| notification("error", it));
    let omission = omission(summary.omitted).map(|it| notification("warning", &it));
    let invocation = json!({
        "executionSuccessful": summary.failures.is_empty(),
        "toolExecutionNotifications": Vec::from_iter(failures.chain(omission)),
    });
    json_safe(&format!(
        "\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}\n"
    ))
    .into()
}

fn result(path: &Path, report: &Report, diagnostic: &Diagnostic) -> Json {
    let Diagnostic { start, end, .. } = diagnostic;
    json!({
        "ruleId": diagnostic.rule.id(),
        "level": diagnostic.level,
        "message": message(&message_with_help(diagnostic)),
        "locations": [{"physicalLocation": {
            "artifactLocation": {"uri": uri(path)},
            "region": {
                "startLine": start.line,
                "startColumn": start.column,
                "endLine": end.line,
                "endColumn": end.column,
            },
        }}],
        "properties": {
            "format": report.edition.map(|it| it.format().name()),
            "edition": report.edition.map(|it| it.name()),
        },
    })
}

fn descriptor(rule: &Rule) -> Json {
    let explanation = rule.explanation();
    let help = format!("{explanation}\n\nSource: {}", rule.source());
    json!({
        "id": rule.id(),
        "shortDescription": {"text": rule.summary()},
        "fullDescription": {"text": explanation},
        "help": {"text": help, "markdown": help},
    })
}

/// In a SARIF message, `[text](target)` is a link. A manifest must not be able to plant one.
fn message(text: &str) -> Json {
    match text.contains("](") {
        true => json!({"text": text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]")}),
        false => json!({"text": text}),
    }
}

fn uri(path: &Path) -> String {
    let bytes = without_dot(path).as_os_str().as_encoded_bytes();
    let mut uri = String::from(match (path.is_absolute(), bytes.starts_with(b"/")) {
        (true, true) => "file://",
        (true, false) => "file:///",
        (false, _) => "",
    });
    for &byte in bytes {
        match char::from(byte) {
            c if c.is_ascii_alphanumeric() || "-._~".contains(c) => uri.push(c),
            c if path::is_separator(c) => uri.push('/'),
            ':' if path.is_absolute() => uri.push(':'),
            _ => uri += &format!("%{byte:02X}"),
        }
    }
    uri
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(unix)]
    fn a_path_becomes_a_uri_reference() {
        assert_eq!(
            uri(Path::new("./a:b/é #%.xml")),
            "a%3Ab/%C3%A9%20%23%25.xml"
        );
        assert_eq!(uri(Path::new("/a/b.xml")), "file:///a/b.xml");
    }

    #[test]
    fn a_message_holds_no_link() {
        assert_eq!(message(r"`\[a](b)`")["text"], r"`\\\[a\](b)`");
        assert_eq!(message("`[a]`")["text"], "`[a]`");
    }
}
