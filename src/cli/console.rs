//! Results go to stdout; errors and progress go to stderr.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::AnsiColor;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{Result, Status};
use crate::report::{json_safe, one_line, terminal_safe};

const BUFFER_BYTES: usize = 64 * 1024;

/// Drops what is written after the reader has gone, so that a closed pipe changes no exit status.
struct Stdout(AutoStream<io::Stdout>);

/// Buffered: the caller must flush it.
pub fn stdout() -> impl Write {
    // The caller decides on colour, so that plain output need not be searched for styles.
    let stream = if has_colour(&io::stdout()) {
        AutoStream::always(io::stdout())
    } else {
        AutoStream::always_ansi(io::stdout())
    };
    BufWriter::with_capacity(BUFFER_BYTES, Stdout(stream))
}

/// True on a terminal, unless `NO_COLOR` is set.
pub fn has_colour(stream: &impl RawStream) -> bool {
    AutoStream::choice(stream) != ColorChoice::Never
}

/// Writes a whole result to stdout, as it is.
pub fn print(result: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = stdout();
    stdout.write_all(result.as_ref())?;
    Ok(stdout.flush()?)
}

pub fn print_json(result: &impl serde::Serialize) -> Result<()> {
    print(json_safe(&(serde_json::to_string_pretty(result)? + "\n")).as_bytes())
}

/// Writes to stderr. If that fails, there is nowhere left to say so.
pub fn tell(text: impl Display) {
    let _ = write!(anstream::stderr(), "{text}");
}

pub fn error(message: impl Display) {
    let style = AnsiColor::BrightRed.on_default().bold();
    tell(format!(
        "{style}error{style:#}: {}\n",
        one_line(&message.to_string())
    ));
}

/// A bar on stderr, if that is a terminal. It goes away when it is dropped.
pub fn progress(verb: &'static str, steps: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {human_pos}/{human_len}, {eta} left");
    ProgressBar::new(steps)
        .with_style(style.expect("the template is valid"))
        .with_message(verb)
        .with_finish(ProgressFinish::AndClear)
}

/// Says what was written to the folder of `index`.
pub fn listed(what: &str, index: &Path) {
    tell(format!(
        "wrote {what}, listed in {}\n",
        one_line(&index.to_string_lossy())
    ));
}

/// Shows the help, the version, or what is wrong with the arguments.
pub fn usage(usage: &clap::Error) -> Status {
    // A shell pattern can turn a file's name into a wrong argument, which the message repeats.
    let is_safe = |arg: &str| terminal_safe(arg) == arg;
    if !usage.use_stderr() || std::env::args_os().all(|arg| is_safe(&arg.to_string_lossy())) {
        let _ = usage.print();
    } else {
        tell(terminal_safe(&usage.to_string()));
    }
    if usage.use_stderr() {
        Status::Trouble
    } else {
        Status::Success
    }
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}

fn unless_closed<T>(result: io::Result<T>, when_closed: T) -> io::Result<T> {
    result.or_else(|error| match error.kind() {
        ErrorKind::BrokenPipe => Ok(when_closed),
        ErrorKind::Interrupted => Err(error),
        kind => Err(io::Error::new(
            kind,
            format!("cannot write to stdout: {error}"),
        )),
    })
}
