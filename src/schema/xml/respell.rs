//! Fixes a name that is a known one but for its letter case or a missing prefix.

use super::{Part, Prefix, View};
use crate::diagnostic::{Change, Namespace, Respelling, in_other_case};
use crate::syntax::limits::MAX_FIXABLE_SIBLINGS;
use crate::syntax::xml::{Name, split_name};

impl View<'_> {
    /// The fix of `name`, which is that of an attribute or a child that the tables lack.
    pub fn respell(self, part: Part, name: &Name) -> Option<Change> {
        match part {
            Part::Element => self.respell_child(name),
            Part::Attribute => self.respell_attribute(name),
        }
    }

    fn respell_child(self, name: &Name) -> Option<Change> {
        let meant = in_other_case(name.local(), self.decl.names(Part::Element))?;
        let decl = self.decl.children.iter().find(|it| it.name == meant)?;
        // If the fix would make one element too many, the author must choose which to keep.
        let is_alike = |it: &&str| it.eq_ignore_ascii_case(meant);
        let alike = self
            .element
            .elements()
            .map(|it| it.name.local())
            .filter(is_alike);
        let is_crowded = self.element.children.len() > MAX_FIXABLE_SIBLINGS;
        if decl
            .max
            .is_some_and(|max| is_crowded || alike.count() > max.count)
        {
            return None;
        }
        name.with_local(meant).map(Change::ElementName)
    }

    fn respell_attribute(self, name: &Name) -> Option<Change> {
        let mut decls = self.decl.attributes.iter();
        let local = in_other_case(name.local(), decls.clone().map(|it| it.local))?;
        let decl = decls.find(|it| it.local == local)?;
        let prefix = decl.prefix.as_deref();
        let has_prefix = |name: &Name| prefix.is_some_and(|it| it.covers(name));
        let is_meant = |name: &Name| {
            name.local().eq_ignore_ascii_case(local)
                && (name.namespace.is_empty() || has_prefix(name))
        };
        let mut names = self.element.attributes.iter().map(|it| &it.name);
        if !is_meant(name)
            || names.len() > MAX_FIXABLE_SIBLINGS
            || names.clone().filter(|it| is_meant(it)).count() > 1
        {
            return None;
        }
        let Some(known) = prefix.filter(|_| !has_prefix(name)) else {
            return name.with_local(local).map(Change::Text);
        };
        let respelling = |new: String| Respelling::new(name.span, &name.qualified, new);

        Some(match names.find(|it| has_prefix(it)) {
            Some(sibling) => Change::Text(respelling(format!("{}:{local}", sibling.prefix()))),
            // That prefix needs no declaration.
            None if known.prefix == "xml" => Change::Text(respelling(decl.name.to_owned())),
            None => Change::AttributeName(respelling(local.to_owned()), known.into()),
        })
    }
}

/// The fix of `name` if it is one of `known` in another letter case. `written` is the name as the
/// tables would write it.
pub fn respell_among(known: &[&str], written: &str, name: &Name) -> Option<Change> {
    let meant = in_other_case(written, known.iter().copied())?;
    name.with_local(split_name(meant).1).map(Change::Text)
}

impl Name<'_> {
    /// The same name with another local part. `None` if it has that one.
    pub fn with_local(&self, local: &str) -> Option<Respelling> {
        let prefix = &self.qualified[..self.qualified.len() - self.local().len()];
        (local != self.local())
            .then(|| Respelling::new(self.span, &self.qualified, [prefix, local].concat()))
    }
}

impl From<&Prefix> for Namespace {
    fn from(known: &Prefix) -> Self {
        Self {
            prefix: known.prefix,
            name: known.namespace,
        }
    }
}
