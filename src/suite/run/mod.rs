//! Runs an implementation on cases, and compares what it does with what they expect.

mod answer;
mod claims;
pub mod difftest;
mod facts;
mod filter;
pub mod implementation;
mod known;
mod outcome;
mod remarks;
mod required;
mod scores;

pub use answer::Got;
pub use filter::Filter;
pub use known::KnownFailures;
pub use outcome::{About, Outcome, Run, Stale};
pub use remarks::Remarks;
pub use required::RequiredVerdict;
pub use scores::{MixedEditions, Scores, Share};
