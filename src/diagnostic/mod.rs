//! Rules, and the findings that report where a file breaks them.

mod change;
mod findings;
mod near_miss;
mod rule;
mod span;
mod suppressions;
mod wording;

pub use change::{
    Change, MAX_FIX_EDITS, Namespace, Respelling, TextEdit, bare, in_other_case, is_same_address,
};
pub use findings::{Finding, Findings, Message, OtherFile, RelatedSpan};
pub use near_miss::{MAX_EDITS, near_miss};
pub(crate) use rule::rules;
pub use rule::{EVERY_EDITION, Level, Rule};
pub use span::Span;
pub use suppressions::{Suppression, Suppressions};
pub use wording::{CURLY_QUOTES, alternatives, edit_distance, nearest, quoted};
