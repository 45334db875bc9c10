//! `check --fix` and `check --diff`.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::batch::{Batch, Found};
use super::input::{Checked, is_stdin};
use super::{Result, Status, console};
use crate::atomic;
use crate::check::{Error, Fixed};
use crate::disk::Projects;
use crate::report::check::{Document, FixCount, Output, unified_diff};
use crate::report::{one_line, terminal_safe};

/// The fix of one file can enable that of another in its project, but seldom twice.
const MAX_PASSES: usize = 8;

enum Attempt {
    Fixed {
        path: PathBuf,
        earlier: Vec<u8>,
        fixed: Box<Fixed>,
    },
    Unchanged,
    OfAnotherTool,
    /// Says why the file is never fixed.
    Refused(String),
    Failed(String),
}

/// Fixes the files, and then checks them as they are on the disk.
pub fn write(batch: &mut Batch, paths: &[PathBuf]) -> Result {
    if paths.iter().any(|it| is_stdin(it)) {
        return filter_stdin(batch, paths);
    }
    let is_stream = |path: &&PathBuf| {
        path.metadata()
            .is_ok_and(|it| !it.is_file() && !it.is_dir())
    };
    if let Some(path) = paths.iter().find(is_stream) {
        return Err(unwritable(path, "it is no regular file; give it as `-` on stdin").into());
    }
    let (mut count, mut written) = (FixCount::default(), BTreeSet::new());
    let mut failures = BTreeMap::new();
    for pass in 0..MAX_PASSES {
        let earlier_count = count.findings;
        let mut changes = Vec::new();
        batch.visit(paths, attempt, |attempt| {
            match attempt {
                Ok(Attempt::Fixed {
                    path,
                    earlier,
                    fixed,
                }) => {
                    changes.push((path, earlier, fixed.bytes, fixed.rules.len()));
                }
                Ok(Attempt::Refused(reason)) if pass == 0 => note(&reason),
                // The check reports what cannot be read.
                _ => {}
            }
            Ok(())
        })?;
        // Write only now, because the check of one manifest reads others of its project.
        for (path, earlier, bytes, findings) in changes {
            match replace(&path, &earlier, &bytes) {
                Ok(true) => {
                    count.findings += findings;
                    written.insert(path);
                }
                Ok(false) => {}
                Err(error) => _ = failures.insert(path, error),
            }
        }
        if count.findings == earlier_count {
            break;
        }
        // The cached projects hold the manifests as they were before fixing.
        batch.projects = Projects::new();
    }
    count.files = written.len();
    let status = batch.run(paths, count)?;
    if count.findings > 0 && matches!(batch.output, Output::Json | Output::Sarif) {
        console::tell(format!("fixed {count}\n"));
    }
    for (path, error) in &failures {
        console::error(unwritable(path, error));
    }
    Ok(if failures.is_empty() {
        status
    } else {
        Status::Trouble
    })
}

/// Writes nothing if the file has changed since it was read, as under another of its names.
fn replace(path: &Path, earlier: &[u8], bytes: &[u8]) -> io::Result<bool> {
    if fs::read(path)? != earlier {
        return Ok(false);
    }
    atomic::replace(path, earlier, bytes)?;
    Ok(true)
}

/// The fixed text goes to stdout, and so the findings go to stderr.
fn filter_stdin(batch: &Batch, paths: &[PathBuf]) -> Result {
    let [path] = paths else {
        return Err("with `--fix`, `-` must be the only path".into());
    };
    let Found {
        input, is_strict, ..
    } = batch.open_named(path)?;
    let (_, fixed) = input.fix().map_err(|error| input.explain(&error))?;
    console::print(&fixed.bytes)?;

    let output = match batch.output {
        Output::Text { .. } => Output::Text {
            colour: console::has_colour(&io::stderr()),
        },
        other => other,
    };
    let mut findings = Vec::new();
    let mut document = Document::new(output, &mut findings);
    document.add(output.section(input.path, &fixed.report))?;
    document.summary().fixed = FixCount {
        findings: fixed.rules.len(),
        files: 1,
    };
    let summary = document.finish()?;
    console::tell(String::from_utf8_lossy(&findings));
    Ok(
        if summary.errors > 0 || (is_strict && summary.warnings > 0) {
            Status::Failure
        } else {
            Status::Success
        },
    )
}

/// Prints a patch that would fix the files.
pub fn diff(batch: &Batch, paths: &[PathBuf]) -> Result {
    let (mut stdout, is_terminal) = (console::stdout(), io::stdout().is_terminal());
    let (mut count, mut shown) = (FixCount::default(), BTreeSet::new());
    let (mut files, mut skipped, mut failures) = (0, 0, Vec::new());
    batch.visit(paths, attempt, |attempt| {
        files += 1;
        match attempt {
            Ok(Attempt::Fixed {
                path,
                earlier,
                fixed,
            }) => {
                let target = target_of(path);
                let diff = unified_diff(&target, &earlier, &fixed.bytes);
                if !shown.insert(target) {
                    return Ok(());
                }
                count.findings += fixed.rules.len();
                count.files += 1;
                if is_terminal {
                    let text = String::from_utf8_lossy(&diff).replace("\r\n", "\n");
                    return stdout.write_all(terminal_safe(&text).as_bytes());
                }
                stdout.write_all(&diff)?;
            }
            Ok(Attempt::Unchanged) => {}
            Ok(Attempt::OfAnotherTool) => skipped += 1,
            Ok(Attempt::Refused(reason)) => note(&reason),
            Ok(Attempt::Failed(failure)) | Err(failure) => failures.push(failure),
        }
        Ok(())
    })?;
    stdout.flush()?;
    if files == skipped {
        failures.extend(batch.nothing_found(paths, skipped));
    }
    if count.findings > 0 {
        console::tell(format!("would fix {count}\n"));
    } else if failures.is_empty() {
        console::tell("nothing to fix\n");
    }
    failures.iter().for_each(console::error);
    Ok(if !failures.is_empty() {
        Status::Trouble
    } else if count.findings > 0 {
        Status::Failure
    } else {
        Status::Success
    })
}

/// The file that `path` leads to, from the current folder. `patch` and git follow no links.
fn target_of(path: PathBuf) -> PathBuf {
    let Ok(target) = path.canonicalize() else {
        return path;
    };
    let here = env::current_dir().and_then(fs::canonicalize);
    let relative = here
        .ok()
        .and_then(|here| Some(target.strip_prefix(here).ok()?.to_owned()));
    relative.unwrap_or(target)
}

fn attempt(found: Found) -> Attempt {
    try_to_fix(&found).unwrap_or_else(|error| match error {
        Error::Unfixable(_) => Attempt::Refused(found.input.explain(&error)),
        _ => Attempt::Failed(found.input.explain(&error)),
    })
}

fn try_to_fix(
    Found {
        input, may_skip, ..
    }: &Found,
) -> Checked<Attempt> {
    let belongs_elsewhere = || match input.package() {
        Some(package) => Ok(package.belongs_elsewhere()),
        None => input.loose(|member| Ok(member.into_report()?.belongs_elsewhere)),
    };
    if *may_skip && belongs_elsewhere()? {
        return Ok(Attempt::OfAnotherTool);
    }
    let (earlier, fixed) = input.fix()?;
    if fixed.rules.is_empty() {
        return Ok(Attempt::Unchanged);
    }
    Ok(Attempt::Fixed {
        path: input.path.to_owned(),
        earlier,
        fixed: Box::new(fixed),
    })
}

fn note(text: &str) {
    console::tell(format!("note: {}\n", one_line(text)));
}

fn unwritable(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot fix {}: {cause}", path.display())
}
