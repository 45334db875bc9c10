//! Runs the program under test.

mod capture;
mod long_lived;
mod one_shot;
mod process;
mod words;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{fs, io};

use tempfile::TempDir;

use super::Outcome;
use super::answer::Answer;
use crate::diagnostic::quoted;
use crate::suite::Case;
use long_lived::Server;
use process::Process;
use words::PLACEHOLDER;

/// Why an implementation cannot be run at all. Whatever it does once it runs is an [`Answer`].
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the command is empty")]
    Empty,
    #[error("the command ends inside quotes or after a backslash")]
    Unbalanced,
    #[error("a long-lived command takes no `{PLACEHOLDER}`; each request has the path")]
    Placeholder,
    #[error("cannot start {}: {}", quoted(.0), .1)]
    Start(String, io::Error),
    #[error("cannot hand a case to the command: {0}")]
    Io(#[from] io::Error),
}

/// How cases are handed to an implementation.
pub enum Protocol {
    /// One process for each case. Without `reject_codes`, any failing exit status rejects.
    OneShot { reject_codes: Vec<i32> },
    /// One line of JSON for each request and each reply.
    LongLived,
}

pub struct Implementation {
    words: Vec<String>,
    protocol: Protocol,
    timeout: Duration,
    /// Whether it is a reader: it only extracts values, and need not reject invalid manifests.
    pub is_reader: bool,
    /// The long-lived processes that are between requests.
    idle: Mutex<Vec<Server>>,
    /// Holds a folder for each case that is running.
    scratch: TempDir,
}

impl Implementation {
    /// `command` is split into words as a shell would, but is run without one.
    pub fn new(
        command: &str,
        protocol: Protocol,
        timeout: Duration,
        is_reader: bool,
    ) -> Result<Self, Error> {
        let words = words::split(command).ok_or(Error::Unbalanced)?;
        if words.is_empty() {
            return Err(Error::Empty);
        }
        if matches!(protocol, Protocol::LongLived) && words.iter().any(|word| word == PLACEHOLDER) {
            return Err(Error::Placeholder);
        }
        let scratch = TempDir::with_prefix("appmanifest-")?;
        process::clean_up_on_interrupt(scratch.path().to_owned())?;
        Ok(Self {
            words,
            protocol,
            timeout,
            is_reader,
            idle: Mutex::default(),
            scratch,
        })
    }

    pub fn test(&self, case: &Case) -> Result<Outcome, Error> {
        Ok(Outcome::of_answer(case, self.ask(case)?, self.is_reader))
    }

    fn ask(&self, case: &Case) -> Result<Answer, Error> {
        let folder = TempDir::with_prefix_in("", &self.scratch)?;
        let path = write_case(case, folder.path())?;
        let mut answer = match &self.protocol {
            Protocol::OneShot { reject_codes } => one_shot::ask(self, reject_codes, case, &path)?,
            Protocol::LongLived => {
                let idle = self.idle().pop();
                let server = idle.map_or_else(|| Server::start(self), Ok)?;
                let (answer, survivor) = server.ask(case, &path, self.timeout)?;
                self.idle().extend(survivor);
                answer
            }
        };
        // The folder's name is random, and would make two runs differ.
        answer.omit(&folder.path().join("").to_string_lossy());
        Ok(answer)
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Server>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Implementation {
    fn drop(&mut self) {
        self.idle().drain(..).for_each(Server::dismiss);
    }
}

fn write_case(case: &Case, folder: &Path) -> io::Result<PathBuf> {
    if let Some(companion) = &case.companion {
        fs::write(folder.join(&companion.name), &companion.bytes)?;
    }
    let path = folder.join(&case.file_name);
    fs::write(&path, case.bytes())?;
    Ok(path)
}

/// Gives the process with its stdout and stderr.
fn start(
    mut command: Command,
    stdin: Stdio,
) -> Result<(Process, io::PipeReader, io::PipeReader), Error> {
    let ((stdout, child_stdout), (stderr, child_stderr)) = (io::pipe()?, io::pipe()?);
    command
        .stdin(stdin)
        .stdout(child_stdout)
        .stderr(child_stderr);
    match Process::start(&mut command) {
        Ok(process) => Ok((process, stdout, stderr)),
        Err(error) => Err(Error::Start(
            command.get_program().to_string_lossy().into(),
            error,
        )),
    }
}

/// `words` is not empty.
fn command(words: &[String]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    command
}
