//! Results, rendered for people and programs.
#![cfg(any(test, feature = "cli", feature = "fuzzing"))]

pub mod check;
mod escape;
#[cfg(feature = "cli")]
pub mod runs;

pub use escape::{json_safe, one_line, terminal_safe};

/// "1 file" or "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
