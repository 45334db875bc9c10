//! SARIF 2.1.0.

use std::path::{self, Path};

use serde_json::{Value as Json, json};

use super::{Summary, fingerprint, message_in_package, omission, path_of, without_dot};
use crate::check::{Diagnostic, Position, Report};
use crate::diagnostic::{Level, Rule};
use crate::report::{counted, json_safe};

/// GitHub refuses a run with more results.
const MAX_RESULTS: usize = 25_000;

const OPENING: &str = concat!(
    r#"{"$schema":"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json","#,
    r#""version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","#,
    r#""newlineSequences":["\r\n","\n","\r"],"results":["#,
    "\n",
);

/// The results of a run. They are held until its end, because a late error displaces an early
/// warning.
#[derive(Default)]
pub struct Results {
    /// At most `MAX_RESULTS` of each level.
    kept: Vec<(Level, String)>,
    errors: usize,
    warnings: usize,
}

impl Results {
    pub fn add(&mut self, results: Vec<(Level, String)>) {
        for result in results {
            let count = match result.0 {
                Level::Error => &mut self.errors,
                Level::Warning => &mut self.warnings,
            };
            *count += 1;
            if *count <= MAX_RESULTS {
                self.kept.push(result);
            }
        }
    }

    /// The whole document.
    pub fn log(self, summary: &Summary) -> String {
        let mut room_for_warnings = MAX_RESULTS.saturating_sub(self.errors);
        let mut results = Vec::new();
        for (level, result) in self.kept {
            if level == Level::Error {
                results.push(result);
            } else if room_for_warnings > 0 {
                room_for_warnings -= 1;
                results.push(result);
            }
        }
        let left_out = self.errors + self.warnings - results.len();
        [OPENING, &results.join(",\n"), &closing(summary, left_out)].concat()
    }
}

pub fn results(path: &Path, report: &Report) -> Vec<(Level, String)> {
    let diagnostics = report.diagnostics.iter();
    let lines = diagnostics.clone().map(|it| it.start.line).collect();
    let fingerprints = fingerprint::of_lines(&report.text, &lines);
    let result = |diagnostic: &Diagnostic| {
        let mut result = result(path, report, diagnostic);
        if let Some(hash) = fingerprints.get(&diagnostic.start.line) {
            result["partialFingerprints"] = json!({"primaryLocationLineHash": hash});
        }
        (diagnostic.level, json_safe(&result.to_string()).into())
    };
    diagnostics.map(result).collect()
}

fn closing(summary: &Summary, left_out: usize) -> String {
    let tool = json!({"driver": {
        "name": env!("CARGO_PKG_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "rules": Vec::from_iter(summary.rules.values().copied().map(descriptor)),
    }});
    let notification = |level: &str, text: &str| json!({"level": level, "message": message(text)});
    let failures = summary.failures.iter().map(|it| notification("error", it));
    let cap = (left_out > 0).then(|| {
        let results = counted(left_out, "result");
        format!("{results} left out, warnings first: GitHub takes at most {MAX_RESULTS} in a run")
    });
    let omissions = omission(summary.omitted).into_iter().chain(cap);
    let omissions = omissions.map(|it| notification("warning", &it));
    let invocation = json!({
        "executionSuccessful": summary.failures.is_empty(),
        "toolExecutionNotifications": Vec::from_iter(failures.chain(omissions)),
    });
    json_safe(&format!(
        "\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}\n"
    ))
    .into()
}

fn result(path: &Path, report: &Report, diagnostic: &Diagnostic) -> Json {
    let locate = |path: &Path, start, end| match &report.member {
        Some(member) => location_in_package(path, member, start),
        None => location(path, start, end),
    };
    let mut place = locate(path, diagnostic.start, diagnostic.end);
    if let Some(offset) = diagnostic.offset {
        place["properties"]["offset"] = offset.into();
    }
    let mut result = json!({
        "ruleId": diagnostic.rule.id(),
        "level": diagnostic.level,
        "message": message(&message_in_package(report, diagnostic)),
        "locations": [place],
        "properties": {
            "format": report.edition.map(|it| it.format().name()),
            "edition": report.edition.map(|it| it.name()),
        },
    });
    let related = diagnostic.related.iter().enumerate().map(|(id, it)| {
        let mut place = locate(&path_of(it, path), it.start, it.end);
        (place["id"], place["message"]) = (id.into(), message(&it.message));
        place
    });
    if !diagnostic.related.is_empty() {
        result["relatedLocations"] = related.collect();
    }
    if !diagnostic.edits.is_empty() {
        result["fixes"] = json!([fix(path, diagnostic)]);
    }
    result
}

fn fix(path: &Path, diagnostic: &Diagnostic) -> Json {
    let replacements = diagnostic.edits.iter().map(|it| {
        json!({"deletedRegion": region(it.start, it.end), "insertedContent": {"text": it.text}})
    });
    json!({
        "description": message(diagnostic.rule.fix().unwrap_or_default()),
        "artifactChanges": [{
            "artifactLocation": {"uri": uri(path)},
            "replacements": Vec::from_iter(replacements),
        }],
    })
}

fn location(path: &Path, start: Position, end: Position) -> Json {
    json!({"physicalLocation": {
        "artifactLocation": {"uri": uri(path)},
        "region": region(start, end),
    }})
}

fn region(start: Position, end: Position) -> Json {
    json!({
        "startLine": start.line,
        "startColumn": start.column,
        "endLine": end.line,
        "endColumn": end.column,
    })
}

/// Code hosts show only files, so the place is the package's start, and the member is named beside
/// it.
fn location_in_package(path: &Path, member: &str, start: Position) -> Json {
    json!({
        "physicalLocation": {"artifactLocation": {"uri": uri(path)}, "region": {"startLine": 1}},
        "logicalLocations": [{"fullyQualifiedName": member, "kind": "resource"}],
        "properties": {"member": member, "line": start.line, "column": start.column},
    })
}

fn descriptor(rule: &Rule) -> Json {
    let explanation = literal(&rule.explanation());
    let help = format!("{explanation}\n\nSource: {}", literal(rule.source()));
    json!({
        "id": rule.id(),
        "shortDescription": {"text": literal(rule.summary())},
        "fullDescription": {"text": explanation},
        "help": {"text": help, "markdown": help},
    })
}

/// In a SARIF message, `[text](target)` is a link. A manifest must not be able to inject one.
fn message(text: &str) -> Json {
    let mut text = literal(text);
    if text.contains("](") {
        text = text
            .replace('\\', r"\\")
            .replace('[', r"\[")
            .replace(']', r"\]");
    }
    json!({"text": text})
}

/// A single brace starts a placeholder such as `{0}` (section 3.11.5).
fn literal(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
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
