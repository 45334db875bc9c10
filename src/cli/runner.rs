//! What `test` and `difftest` share: how to run an implementation.

use std::num::NonZeroUsize;
use std::time::Duration;

use rayon::ThreadPoolBuilder;

use super::Result;
use crate::suite::run::implementation::{Implementation, Protocol};

pub const ALL_SKIPPED: &str = "every case was skipped, so nothing was tested";
const DEFAULT_TIMEOUT: &str = "10";

#[derive(clap::Args)]
#[command(next_help_heading = "The implementation")]
pub struct Runner {
    /// The command, run without a shell; `{}` is the manifest, which otherwise comes on stdin.
    /// `{{}}` is a plain `{}`. Exit status 0 accepts, 77 skips and any other rejects
    #[arg(long = "impl", id = "impl", value_name = "CMD")]
    pub command: Option<String>,
    /// Test a parser that only extracts values: it must read each valid manifest and give the right
    /// `facts`, and only must not crash or hang on an invalid one
    #[arg(long, requires = "impl")]
    reader: bool,
    /// Only these exit statuses reject; any other counts as a crash
    #[arg(long, value_name = "N,N", value_delimiter = ',', requires = "impl", value_parser = clap::value_parser!(i32).range(1..))]
    reject_codes: Vec<i32>,
    /// Keep the command running, with a line of JSON for each request and reply
    #[arg(long, requires = "impl", conflicts_with = "reject_codes")]
    long_lived: bool,
    /// How long the command may take over one manifest
    #[arg(long, value_name = "SECONDS", default_value = DEFAULT_TIMEOUT, value_parser = seconds)]
    timeout: Duration,
    /// How many manifests are judged at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Runner {
    pub fn implementation(&self) -> Result<Option<Implementation>> {
        let protocol = if self.long_lived {
            Protocol::LongLived
        } else {
            Protocol::OneShot {
                reject_codes: self.reject_codes.clone(),
            }
        };
        let start = |command| Implementation::new(command, protocol, self.timeout, self.reader);
        Ok(self.command.as_deref().map(start).transpose()?)
    }

    /// The arguments that run the implementation in the same way again.
    pub fn arguments(&self) -> Vec<String> {
        let mut arguments = Vec::new();
        for (flag, is_set) in [("--reader", self.reader), ("--long-lived", self.long_lived)] {
            arguments.extend(is_set.then(|| flag.to_owned()));
        }
        if !self.reject_codes.is_empty() {
            let codes = Vec::from_iter(self.reject_codes.iter().map(i32::to_string));
            arguments.extend(["--reject-codes".to_owned(), codes.join(",")]);
        }
        let timeout = self.timeout.as_secs_f64().to_string();
        if timeout != DEFAULT_TIMEOUT {
            arguments.extend(["--timeout".to_owned(), timeout]);
        }
        arguments.extend([
            "--impl".to_owned(),
            self.command.clone().unwrap_or_default(),
        ]);
        arguments
    }

    /// Runs `work` with as many threads as there are to be jobs.
    pub fn in_parallel<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        let pool = ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, NonZeroUsize::get));
        pool.build()?.install(work)
    }
}

pub fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    const DAY: f64 = 24.0 * 60.0 * 60.0;
    let seconds = text.parse().ok().filter(|&it| it > 0.0 && it <= DAY);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number above 0 and up to 86400")
}
