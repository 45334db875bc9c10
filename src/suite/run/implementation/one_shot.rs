//! One process for each case, whose exit status is the verdict.

use std::fs::File;
use std::path::Path;
use std::process::Stdio;

use super::capture::{Capture, MAX_OUTPUT_BYTES, MAX_REPLY_BYTES};
use super::words::{fill, has_placeholder};
use super::{Error, Implementation, command, start};
use crate::suite::Case;
use crate::suite::run::answer::{Answer, Got};
use crate::suite::run::claims::Claims;

/// The exit status with which Automake and Meson tests, too, say that they do not apply.
const SKIPPED: i32 = 77;

pub fn ask(
    implementation: &Implementation,
    reject_codes: &[i32],
    case: &Case,
    path: &Path,
) -> Result<Answer, Error> {
    let Implementation { words, timeout, .. } = implementation;
    let stdin = if words.iter().any(|word| has_placeholder(word)) {
        Stdio::null()
    } else {
        File::open(path)?.into()
    };
    let filled = words.iter().map(|word| fill(word, &path.to_string_lossy()));
    let mut command = command(&Vec::from_iter(filled));
    command
        .env("APPMANIFEST_FORMAT", case.edition.format().name())
        .env("APPMANIFEST_EDITION", case.edition.name())
        .env("APPMANIFEST_FILE_NAME", &case.file_name)
        .env("APPMANIFEST_PATH", path);

    let (process, stdout, stderr) = start(command, stdin)?;
    let stdout = Capture::start(stdout, MAX_REPLY_BYTES);
    let stderr = Capture::start(stderr, MAX_OUTPUT_BYTES);
    let status = process.finish(*timeout)?;
    let (stdout, stderr) = (stdout.finish(), stderr.finish());

    let mut answer = match status {
        None => Answer::timed_out(*timeout),
        Some(status) => Answer::new(verdict(status.code(), reject_codes), status),
    };
    answer.claims = Claims::printed(&stdout.bytes);
    for printed in [stderr, stdout] {
        answer.add_output(&printed.bytes, printed.flooded);
    }
    Ok(answer)
}

/// `code` is `None` after a signal.
fn verdict(code: Option<i32>, reject_codes: &[i32]) -> Got {
    match code {
        Some(0) => Got::Accepted,
        Some(code) if reject_codes.contains(&code) => Got::Rejected,
        Some(SKIPPED) => Got::Skipped,
        // Windows reports a crash as a status with its top bit set.
        Some(1..) if reject_codes.is_empty() => Got::Rejected,
        _ => Got::Crashed,
    }
}
