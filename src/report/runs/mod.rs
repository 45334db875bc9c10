//! Runs of the suite, rendered for people and programs.

mod comparison;
mod html;
mod junit;
mod note;
mod score;
mod text;

pub use comparison::{Changes, scores};
pub use html::html;
pub use junit::junit;
pub use note::note;
pub use text::{causes, caveats, text};
