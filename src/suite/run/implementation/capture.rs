//! Reads a child's output on a thread, so that neither process blocks the other.

use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;
use std::{mem, thread};

use crate::syntax::limits::MAX_BYTES;

/// More than this on one stream, for one case, is a flood.
pub const MAX_OUTPUT_BYTES: usize = 1024 * 1024;

/// The limit on a JSON reply. JSON cannot be truncated, so this has room for a large normal form.
pub const MAX_REPLY_BYTES: usize = 4 * MAX_BYTES;

/// How long a stream may stay open after its process has ended. Only a daemon keeps it so.
pub const LINGER: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Printed {
    /// The output, up to the capture's limit.
    pub bytes: Vec<u8>,
    pub flooded: bool,
}

/// A stream that a thread of its own is reading.
pub struct Capture {
    printed: Shared,
    closed: mpsc::Receiver<()>,
}

#[derive(Clone)]
struct Shared {
    printed: Arc<Mutex<Printed>>,
    max_bytes: usize,
}

impl Capture {
    /// Keeps the first `max_bytes`, and discards the rest.
    pub fn start(mut stream: impl Read + Send + 'static, max_bytes: usize) -> Self {
        let (open, closed) = mpsc::channel();
        let printed = Shared {
            printed: Arc::default(),
            max_bytes,
        };
        let mut sink = printed.clone();
        thread::spawn(move || {
            let _ = io::copy(&mut stream, &mut sink);
            drop(open);
        });
        Self { printed, closed }
    }

    /// What has arrived since the last call.
    pub fn take(&self) -> Printed {
        mem::take(&mut self.printed.lock())
    }

    /// All the rest, once the process has ended.
    pub fn finish(self) -> Printed {
        let _ = self.closed.recv_timeout(LINGER);
        self.take()
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Printed> {
        self.printed.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if Arc::strong_count(&self.printed) == 1 {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        let mut printed = self.lock();
        let room = self.max_bytes - printed.bytes.len();
        printed.flooded |= printed.bytes.len() + bytes.len() > MAX_OUTPUT_BYTES;
        printed
            .bytes
            .extend_from_slice(&bytes[..bytes.len().min(room)]);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
