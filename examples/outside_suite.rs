//! Runs the readers over an outside suite. `scripts/outside-suite` is the way to call it.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{env, fs, thread};

use appmanifest::{Format, Level, Options, Projects, fuzzing};

/// A case that takes longer than this hangs.
const PATIENCE: Duration = Duration::from_secs(20);
/// Holds each suite's list of deliberate differences: an id, a tab and the reason.
const LISTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/outside-suite.d");

type Outcome<T> = Result<T, Box<dyn Error>>;
type CaseOfRow = fn(&Path, &[&str]) -> Option<Case>;

struct Case {
    id: String,
    path: PathBuf,
    /// The line of the scores that the case counts in.
    group: String,
    expected: Expected,
    /// Whether a listed reason can excuse a difference.
    may_differ: bool,
}

#[derive(Clone, Copy)]
enum Expected {
    /// Read in the syntax of this format, the file is well-formed or not.
    Verdict(Format, bool),
    /// The file is detected as this format.
    Detected(Format),
    /// Within its project, the file gets this on the line.
    Finding(Finding, usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Finding {
    Error,
    Warning,
    Advice,
    Clean,
}

fn main() -> ExitCode {
    let outcome = match &*env::args_os().skip(1).collect::<Vec<_>>() {
        [folder] => run(folder.as_ref()),
        _ => Err("usage: scripts/outside-suite FOLDER".into()),
    };
    match outcome {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

/// Gives the number of failures.
fn run(folder: &Path) -> Outcome<usize> {
    let (suite, cases) = load(folder)?;
    let reasons = reasons(suite)?;
    let mut scores = BTreeMap::<&str, (usize, usize)>::new();
    let mut failures = 0;
    for case in &cases {
        let bytes = fs::read(&case.path).map_err(|it| format!("{}: {it}", case.path.display()))?;
        let result = guarded(case, bytes);
        let (right, all) = scores.entry(&case.group).or_default();
        *right += usize::from(result == Ok(None));
        *all += 1;

        let failure = match (result, reasons.get(&case.id).filter(|_| case.may_differ)) {
            (Ok(None), None) => continue,
            (Ok(Some(difference)), Some(reason)) => {
                println!("known  {}: {difference}. {reason}", case.id);
                continue;
            }
            (Ok(None), Some(_)) => "is listed as a difference, but agrees".to_owned(),
            (Ok(Some(difference)), None) => difference,
            (Err(breakdown), _) => breakdown.to_owned(),
        };
        println!("FAILED {}: {failure}", case.id);
        failures += 1;
    }
    for (group, (right, all)) in scores {
        println!("{suite}, {group}: {right} of {all}");
    }
    println!("{suite}: {} cases, {failures} failed", cases.len());
    Ok(failures)
}

/// Tells the suite by the heading of its table.
fn load(folder: &Path) -> Outcome<(&'static str, Vec<Case>)> {
    let table = fs::read_to_string(folder.join("EXPECTED.tsv"))
        .or_else(|_| fs::read_to_string(folder.join("SOURCES.tsv")))
        .map_err(|_| format!("{} has no EXPECTED.tsv or SOURCES.tsv", folder.display()))?;
    let rows: Vec<Vec<&str>> = table.lines().map(|it| it.split('\t').collect()).collect();
    let Some((heading, rows @ [_, ..])) = rows.split_first() else {
        return Err("the table lists no case".into());
    };
    let (suite, case): (_, CaseOfRow) = match heading[..] {
        ["file", "expected", "has_doctype", ..] => ("xmlconf", xml_case),
        ["id", "expected", ..] => ("yaml-test-suite", yaml_case),
        ["file", "kind", ..] => ("real-world", real_case),
        ["case", "verdict", "place", ..] => ("field", field_case),
        _ => return Err("the table is not that of a known suite".into()),
    };
    let case = |row: &Vec<_>| case(folder, row).ok_or_else(|| format!("cannot read {row:?}"));
    Ok((suite, rows.iter().map(case).collect::<Result<_, _>>()?))
}

fn xml_case(folder: &Path, row: &[&str]) -> Option<Case> {
    let &[file, verdict, has_doctype] = row.first_chunk()?;
    let has_doctype = has_doctype == "yes";
    let with = if has_doctype { "with" } else { "without" };
    Some(Case {
        id: file.trim_end_matches(".xml").to_owned(),
        path: folder.join(file),
        group: format!("{with} a DOCTYPE, {verdict}"),
        expected: Expected::Verdict(Format::Alp, verdict == "well-formed"),
        may_differ: has_doctype,
    })
}

fn yaml_case(folder: &Path, row: &[&str]) -> Option<Case> {
    let &[id, verdict] = row.first_chunk()?;
    Some(Case {
        id: id.to_owned(),
        path: folder.join(format!("{id}.yaml")),
        group: verdict.to_owned(),
        expected: Expected::Verdict(Format::QtAppman, verdict == "valid"),
        may_differ: true,
    })
}

/// A real file lies in a folder that is named for its format.
fn real_case(folder: &Path, row: &[&str]) -> Option<Case> {
    let file = *row.first()?;
    let format: Format = file.split('/').next()?.parse().ok()?;
    Some(Case {
        id: file.to_owned(),
        path: folder.join(file),
        group: format!("{format}, detected and written back"),
        expected: Expected::Detected(format),
        may_differ: true,
    })
}

/// A small project, with the place of what a developer tripped over.
fn field_case(folder: &Path, row: &[&str]) -> Option<Case> {
    let &[id, verdict, place] = row.first_chunk()?;
    let (file, line) = place.rsplit_once(':')?;
    let finding = match verdict {
        "error" => Finding::Error,
        "warning" => Finding::Warning,
        "advice" => Finding::Advice,
        "clean" => Finding::Clean,
        _ => return None,
    };
    Some(Case {
        id: id.to_owned(),
        path: folder.join(id).join(file),
        group: verdict.to_owned(),
        expected: Expected::Finding(finding, line.parse().ok()?),
        may_differ: false,
    })
}

/// Advice comes only when it is asked for, so such a file is clean by default.
fn finding_difference(path: &Path, expected: Finding, line: usize) -> Option<String> {
    let report = match Projects::new().check(path, &Options::new().advice(true)) {
        Ok(report) => report,
        Err(error) => return Some(error.to_string()),
    };
    let found = Vec::from_iter(report.diagnostics.iter().map(|it| match it.level {
        _ if it.rule.is_advice() => (Finding::Advice, it.start.line),
        Level::Error => (Finding::Error, it.start.line),
        Level::Warning => (Finding::Warning, it.start.line),
    }));
    let is_there = expected == Finding::Clean || found.contains(&(expected, line));
    let is_alone = found
        .iter()
        .all(|it| it.0 == expected || it.0 == Finding::Advice);
    (!is_there || !is_alone)
        .then(|| format!("expected {expected:?} on line {line}, found {found:?}"))
}

fn reasons(suite: &str) -> Outcome<BTreeMap<String, String>> {
    // A suite without a list has no deliberate difference.
    let list = fs::read_to_string(format!("{LISTS}/{suite}.tsv")).unwrap_or_default();
    let entry = |line: &str| match line.split_once('\t') {
        Some((id, reason)) if !reason.is_empty() => Ok((id.to_owned(), reason.to_owned())),
        _ => Err(format!("{suite}.tsv gives no reason in `{line}`").into()),
    };
    let is_entry = |line: &&str| !line.starts_with('#') && *line != "id\treason";
    list.lines().filter(is_entry).map(entry).collect()
}

/// Judges the case on a thread of its own, so as to outlive a panic or a hang.
fn guarded(case: &Case, bytes: Vec<u8>) -> Result<Option<String>, &'static str> {
    let (expected, path) = (case.expected, case.path.clone());
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(difference(expected, &path, &bytes)));
    receiver.recv_timeout(PATIENCE).map_err(|it| match it {
        RecvTimeoutError::Timeout => "hangs",
        RecvTimeoutError::Disconnected => "crashes, or does not survive the round trip",
    })
}

fn difference(expected: Expected, path: &Path, bytes: &[u8]) -> Option<String> {
    let format = match expected {
        Expected::Verdict(format, _) | Expected::Detected(format) => format,
        Expected::Finding(finding, line) => return finding_difference(path, finding, line),
    };
    let file_name = path.file_name().unwrap_or_default().to_string_lossy();
    if format.file_name().ends_with(".xml") {
        fuzzing::xml::round_trip(bytes)
    } else {
        fuzzing::yaml::round_trip(bytes)
    }
    let written = appmanifest::write(bytes, &Options::new().format(format));
    match (expected, written) {
        (Expected::Verdict(_, true), Ok(_)) | (Expected::Verdict(_, false), Err(_)) => None,
        (Expected::Verdict(_, false), Ok(_)) => Some("accepted".to_owned()),
        (_, Err(appmanifest::Error::Invalid(report))) => {
            let first = &report.diagnostics[0];
            Some(format!(
                "refused by {} ({})",
                first.rule.id(),
                first.message
            ))
        }
        (_, Err(error)) => Some(error.to_string()),
        (_, Ok(_)) => {
            let report = appmanifest::check(bytes, &Options::new().file_name(file_name));
            let detected = report.ok().and_then(|it| it.edition).map(|it| it.format());
            (detected != Some(format)).then(|| format!("detected as {detected:?}"))
        }
    }
}
