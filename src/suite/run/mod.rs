//! Runs an implementation on cases, and compares what it does with what they expect.

mod answer;
mod caveats;
mod claims;
pub mod difftest;
mod facts;
mod filter;
pub mod implementation;
mod known;
mod outcome;
mod required;
mod scores;

pub use answer::Got;
pub use caveats::Caveats;
pub use filter::Filter;
pub use known::KnownFailures;
pub use outcome::{About, Outcome, Run, Stale};
pub use required::RequiredVerdict;
pub use scores::{MixedEditions, Scores, Share};
