//! Runs an implementation on cases, and compares what it does with what they expect.

mod answer;
mod claims;
pub mod difftest;
mod filter;
pub mod implementation;
mod known;
mod outcome;
mod remarks;

pub use answer::Got;
pub use filter::Filter;
pub use known::KnownFailures;
pub use outcome::{About, Outcome, Run, Stale};
pub use remarks::Remarks;
