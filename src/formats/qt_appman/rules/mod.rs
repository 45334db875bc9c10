//! The `qt-appman/…` rules. Source files are those of the repository `qt/qtapplicationmanager`.

mod application;
mod file;
mod package;
mod structure;

pub use application::*;
pub use file::*;
pub use package::*;
pub use structure::*;

use crate::diagnostic::Rule;

pub static ALL: &[&[&Rule]] = &[file::ALL, structure::ALL, application::ALL, package::ALL];

pub const ORIGINAL: &[&str] = &["5.11"];
pub const CURRENT: &[&str] = &["current"];
pub const EVERY: &[&str] = &["5.11", "current"];
