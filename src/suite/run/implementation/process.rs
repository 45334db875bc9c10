//! A child process whose descendants are killed along with it.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use wait_timeout::ChildExt;

/// Dropping it kills the process and, on Unix, everything that the process started.
pub struct Process(pub Child);

impl Process {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        group::spawn(command).map(Self)
    }

    /// Waits up to `patience`, and then kills the process. `None` if it did not exit by itself.
    pub fn finish(mut self, patience: Duration) -> io::Result<Option<ExitStatus>> {
        self.0.wait_timeout(patience)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        group::end(&self.0);
        // Both fail only for a process that is already gone.
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub use group::clean_up_on_interrupt;

/// Each child leads a process group. The terminal's Ctrl-C does not reach it, and is forwarded.
#[cfg(unix)]
mod group {
    use std::os::unix::process::CommandExt;
    use std::path::PathBuf;
    use std::process::{Child, Command};
    use std::sync::{Mutex, MutexGuard, PoisonError};
    use std::{fs, io, thread};

    use rustix::process::{Pid, Signal, kill_process_group};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    fn running() -> MutexGuard<'static, Vec<Pid>> {
        static RUNNING: Mutex<Vec<Pid>> = Mutex::new(Vec::new());
        RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn spawn(command: &mut Command) -> io::Result<Child> {
        let mut running = running();
        let child = command.process_group(0).spawn()?;
        running.push(Pid::from_child(&child));
        Ok(child)
    }

    pub fn end(child: &Child) {
        let (mut running, leader) = (running(), Pid::from_child(child));
        kill(leader);
        running.retain(|&other| other != leader);
    }

    /// From now on, a signal that ends this process first ends every child and removes `scratch`.
    pub fn clean_up_on_interrupt(scratch: PathBuf) -> io::Result<()> {
        let mut signals = Signals::new([SIGINT, SIGQUIT, SIGTERM])?;
        if !ignores_hang_up() {
            signals.add_signal(SIGHUP)?;
        }
        thread::spawn(move || {
            for signal in &mut signals {
                // The lock is held to the end, so that no other child can start.
                let running = running();
                running.iter().copied().for_each(kill);
                // Another thread may still be writing its last case there.
                let _ = (0..3).find(|_| fs::remove_dir_all(&scratch).is_ok());
                let _ = emulate_default_handler(signal);
            }
        });
        Ok(())
    }

    /// Whether SIGHUP is ignored, as under `nohup`, which a handler would defeat. No safe call
    /// tells, so this asks a child, which inherits the setting.
    fn ignores_hang_up() -> bool {
        let probe = Command::new("/bin/sh")
            .args(["-c", "kill -HUP $$"])
            .output();
        probe.is_ok_and(|probe| probe.status.success())
    }

    fn kill(leader: Pid) {
        // It fails when the group is already empty.
        let _ = kill_process_group(leader, Signal::KILL);
    }
}

/// Elsewhere there are no groups, and Ctrl-C reaches every process of the console by itself.
#[cfg(not(unix))]
mod group {
    use std::io;
    use std::path::PathBuf;
    use std::process::{Child, Command};

    pub fn spawn(command: &mut Command) -> io::Result<Child> {
        command.spawn()
    }

    pub fn end(_: &Child) {}

    pub fn clean_up_on_interrupt(_: PathBuf) -> io::Result<()> {
        Ok(())
    }
}
