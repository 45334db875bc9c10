//! The vocabulary in which a format is described.
//!
//! Every part of it can do three things: check a manifest, produce a part that passes, and produce
//! a part that fails. That is what lets one table drive the checker, the generator and the mutator.

mod compiled;
mod definition;
mod host;
#[cfg(feature = "packages")]
pub mod packaging;
pub mod project;
pub mod value;
pub mod xml;
pub mod yaml;

pub use compiled::{Compilation, CompiledForm, PackageFiles, References};
pub use definition::{Advice, Definition, Encodings, Grammar};
pub use host::{Host, Label};
pub use value::Value;

use crate::diagnostic::Rule;

/// Names of editions of one format.
pub type Editions = &'static [&'static str];

/// A rule that an element or a key breaks merely by being present.
#[derive(Clone, Copy)]
pub struct Discouraged {
    pub rule: &'static Rule,
    /// The end of the message, after the name, as in "is deprecated".
    pub reason: &'static str,
}

/// Builds a declaration once, however often it is used. The clones share their values.
macro_rules! shared {
    ($type:ty = $decls:expr) => {{
        static DECLS: std::sync::LazyLock<$type> = std::sync::LazyLock::new(|| $decls);
        DECLS.clone()
    }};
}
pub(crate) use shared;

/// Whether a declaration exists in `edition`. `None` for `editions` means all of them.
fn exists_in(editions: Option<Editions>, edition: &str) -> bool {
    editions.is_none_or(|editions| editions.contains(&edition))
}
