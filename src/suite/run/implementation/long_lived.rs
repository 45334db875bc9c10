//! One process for many cases, with a line of JSON for each request and each reply.

use std::io::{self, BufRead, BufReader, PipeReader, PipeWriter, Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use serde::Deserialize;
use serde_json::json;

use super::capture::{Capture, LINGER, MAX_OUTPUT_BYTES, MAX_REPLY_BYTES};
use super::process::Process;
use super::{Error, Implementation, command, start};
use crate::suite::Case;
use crate::suite::run::answer::{Answer, Got};
use crate::suite::run::claims::Claims;

pub struct Server {
    process: Process,
    requests: PipeWriter,
    replies: Receiver<Vec<u8>>,
    stderr: Capture,
}

#[derive(Deserialize)]
struct Reply {
    id: String,
    got: Got,
    message: Option<String>,
    #[serde(flatten)]
    claims: Claims,
}

impl Server {
    pub fn start(implementation: &Implementation) -> Result<Self, Error> {
        let (stdin, requests) = io::pipe()?;
        let (process, stdout, stderr) = start(command(&implementation.words), stdin.into())?;
        Ok(Self {
            process,
            requests,
            replies: lines(stdout),
            stderr: Capture::start(stderr, MAX_OUTPUT_BYTES),
        })
    }

    /// Sends one request. Returns the server too, if it can take another.
    pub fn ask(
        mut self,
        case: &Case,
        path: &Path,
        timeout: Duration,
    ) -> io::Result<(Answer, Option<Self>)> {
        // Use the random name of the case's folder: the case's id would give the verdict away.
        let id = path
            .iter()
            .nth_back(1)
            .unwrap_or_default()
            .to_string_lossy();
        let request = json!({
            "version": 1,
            "id": id,
            "path": path.to_string_lossy(),
            "format": case.edition.format().name(),
            "edition": case.edition.name(),
        });
        // If the process has exited, that shows below as the end of its replies.
        let _ = self.requests.write_all(format!("{request}\n").as_bytes());

        let mut answer = match self.replies.recv_timeout(timeout) {
            Ok(line) => match read_reply(&line, &id) {
                Ok(mut answer) => {
                    // Only the reply's `message` is kept: stderr cannot be matched to one request.
                    answer.flooded |= self.stderr.take().flooded;
                    return Ok((answer, Some(self)));
                }
                Err(problem) => {
                    let mut answer = Answer::new(Got::Crashed, format!("bad reply: {problem}"));
                    answer.add_output(&line, line.len() == MAX_REPLY_BYTES);
                    drop(self.process);
                    answer
                }
            },
            Err(silence) => {
                let patience = match silence {
                    RecvTimeoutError::Timeout => Duration::ZERO,
                    RecvTimeoutError::Disconnected => timeout,
                };
                match self.process.finish(patience)? {
                    Some(status) => Answer::new(Got::Crashed, format!("no reply; {status}")),
                    None => Answer::timed_out(timeout),
                }
            }
        };
        let stderr = self.stderr.finish();
        answer.add_output(&stderr.bytes, stderr.flooded);
        Ok((answer, None))
    }

    /// Closes its stdin, and gives it a moment to tidy up.
    pub fn dismiss(self) {
        drop(self.requests);
        let _ = self.process.finish(LINGER);
    }
}

fn read_reply(line: &[u8], id: &str) -> Result<Answer, String> {
    let reply: Reply = serde_json::from_slice(line).map_err(|error| error.to_string())?;
    if reply.id != id {
        return Err("its `id` is not the request's".to_owned());
    }
    let mut answer = Answer::new(reply.got, "");
    answer.claims = reply.claims;
    answer.add_output(reply.message.unwrap_or_default().as_bytes(), false);
    Ok(answer)
}

/// Reads at most one line ahead, so that a flood stays in the pipe.
fn lines(stream: PipeReader) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::sync_channel(0);
    thread::spawn(move || {
        let mut reader = BufReader::new(stream);
        loop {
            let (mut line, mut limited) = (Vec::new(), (&mut reader).take(MAX_REPLY_BYTES as u64));
            let read = limited.read_until(b'\n', &mut line);
            if !matches!(read, Ok(1..)) || sender.send(line).is_err() {
                return;
            }
        }
    });
    receiver
}
