//! The `android/…` rules, by topic.

mod components;
mod intents;
mod merger;
mod mistakes;
mod permissions;
mod root;
mod structure;
mod values;

pub use components::*;
pub use intents::*;
pub use merger::*;
pub use mistakes::*;
pub use permissions::*;
pub use root::*;
pub use structure::*;
pub use values::*;

use crate::diagnostic::Rule;
pub use crate::syntax::axml::rules::COMPILED;

pub static ALL: &[&[&Rule]] = &[
    structure::ALL,
    root::ALL,
    values::ALL,
    components::ALL,
    intents::ALL,
    permissions::ALL,
    mistakes::ALL,
    merger::ALL,
];

pub const ORIGINAL: &[&str] = &["2010"];
pub const SOURCE: &[&str] = &["source"];
pub const MERGED: &[&str] = &["merged"];
pub const LATER: &[&str] = &["source", "merged"];
pub const TEXT: &[&str] = &["2010", "source", "merged"];
/// The editions that leave nothing for another file to supply.
pub const WHOLE: &[&str] = &["merged", "compiled"];
pub const LATER_AND_COMPILED: &[&str] = &["source", "merged", "compiled"];
pub const EVERY: &[&str] = &["2010", "source", "merged", "compiled"];
