//! The cross-field rules that the tables cannot state.

mod intents;
mod runtime;

pub use intents::{DistinctIntents, HandlerNamed};
pub use runtime::{ParametersApply, QmlCode};
