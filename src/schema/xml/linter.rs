use super::View;
use crate::diagnostic::{Rule, Suppression};
use crate::syntax::xml::Document;

/// The platform's own linter, whose markup turns our matching rules off too.
pub struct Linter {
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub name: &'static str,
    /// The attribute that lists the ids to leave out.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub attribute: &'static str,
    /// The linter's ids for what a rule checks.
    pub ids: fn(&Rule) -> Vec<&'static str>,
    /// Takes a document and the view of its root.
    pub suppressions: fn(&Document, View) -> Vec<Suppression>,
}
