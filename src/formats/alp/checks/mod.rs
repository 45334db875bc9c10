//! The cross-field rules that the tables cannot state.

mod exports;
mod ignored;
mod order;

pub use exports::distinct_exports;
pub use ignored::{is_ignored, is_ignored_file_type, no_ignored_properties};
pub use order::{ComesFirst, FileTypeFollows};
