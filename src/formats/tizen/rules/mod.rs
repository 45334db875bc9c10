//! The `tizen/…` rules, by topic.

mod application;
mod package;
mod structure;
mod widget;

pub use application::*;
pub use package::*;
pub use structure::*;
pub use widget::*;

use crate::diagnostic::Rule;

pub static ALL: &[&[&Rule]] = &[structure::ALL, package::ALL, application::ALL, widget::ALL];

pub const ORIGINAL: &[&str] = &["5.5"];
pub const CURRENT: &[&str] = &["current"];
pub const EVERY: &[&str] = &["5.5", "current"];
