//! The vocabulary in which a format is described.
//!
//! Every word of it can do three things: judge a manifest, produce a part that passes, and produce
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

/// A rule that a declaration breaks by being there.
#[derive(Clone, Copy)]
pub struct Discouraged {
    pub rule: &'static Rule,
    /// Follows the name, as in "is deprecated".
    pub reason: &'static str,
}

/// Builds what stands in many places only once. The copies share their values.
macro_rules! shared {
    ($type:ty = $decls:expr) => {{
        static DECLS: std::sync::LazyLock<$type> = std::sync::LazyLock::new(|| $decls);
        DECLS.clone()
    }};
}
pub(crate) use shared;

/// Whether a declaration that is limited to `editions`, if to any, exists in `edition`.
fn exists_in(editions: Option<Editions>, edition: &str) -> bool {
    editions.is_none_or(|editions| editions.contains(&edition))
}
