//! The cross-field rules that the vocabulary has no word for.

mod intents;
mod runtime;

pub use intents::{DistinctIntents, HandlerNamed};
pub use runtime::{ParametersApply, QmlCode};
