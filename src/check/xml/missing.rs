//! Reports required attributes and children that an element lacks.

use super::text;
use super::unknown::{self, local};
use crate::diagnostic::{Findings, Message, nearest, quoted};
use crate::schema::xml::{Bound, Part, Schema, View};
use crate::syntax::xml::{Name, split_name};

/// The required names of one kind that an element lacks, and that have no finding yet.
pub struct Missing<'t> {
    parent: View<'t>,
    part: Part,
    names: Vec<(&'static str, Bound)>,
}

impl<'t> Missing<'t> {
    pub fn new(
        parent: View<'t>,
        part: Part,
        names: impl Iterator<Item = (&'static str, Bound)>,
    ) -> Self {
        let names = names.collect();
        Self {
            parent,
            part,
            names,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// Reports `unknown_name` as a misspelling of a missing name, if it is one, and says whether it
    /// did. The two are one mistake, so only the more severe of their rules is reported.
    #[cold]
    pub fn explains(
        &mut self,
        schema: &Schema,
        unknown_name: &Name,
        findings: &mut Findings,
    ) -> bool {
        let Some(index) = self.index_of_meant(schema, unknown_name) else {
            return false;
        };
        let rule =
            unknown::find(schema, self.parent, self.part, unknown_name).and_then(|it| it.rule);
        let (name, required) = self.names[index];
        let is_ignored = |rule| findings.ignored.contains(&rule);
        if is_ignored(required.rule) || rule.is_some_and(is_ignored) {
            return false;
        }
        self.names.remove(index);
        if rule.and_then(|it| it.level(schema.edition)) >= required.level {
            return false;
        }
        findings.report(required.rule, unknown_name.span, || {
            let found = quoted(&unknown_name.qualified);
            Message::new(format!("{}, but has {found}", self.message(name)))
                .help(format!("did you mean `{name}`?"))
                .fix(self.parent.respell(self.part, unknown_name))
        });
        true
    }

    /// Reports the element's invalid text as the value of the one attribute that it lacks, if it
    /// is, and says whether it did. A more severe problem in the text keeps its own finding.
    #[cold]
    pub fn explains_text(&mut self, findings: &mut Findings) -> bool {
        let [(name, required)] = self.names[..] else {
            return false;
        };
        let text = self.parent.element.text();
        let text = text.trim();
        let decl = self.parent.decl.attribute(name);
        let is_its_value = !text.is_empty() && decl.is_some_and(|it| it.value.accepts(text));
        let is_no_graver = || {
            let level = text::level(self.parent, findings);
            level.is_some() && level <= required.level
        };
        if !is_its_value || findings.ignored.contains(&required.rule) || !is_no_graver() {
            return false;
        }
        findings.report(required.rule, self.parent.span(), || {
            Message::new(format!(
                "{}, but has the text {}",
                self.message(name),
                quoted(text)
            ))
            .help(format!("move the text into `{name}=\"…\"`"))
        });
        self.names.clear();
        true
    }

    #[cold]
    pub fn report(self, findings: &mut Findings) {
        for &(name, required) in &self.names {
            findings.report(required.rule, self.parent.span(), || self.message(name));
        }
    }

    fn index_of_meant(&self, schema: &Schema, unknown_name: &Name) -> Option<usize> {
        self.names.first()?;
        let index_of = |meant: &str| {
            self.names
                .iter()
                .position(|&(name, _)| local(name) == meant)
        };
        // Only the prefix is missing or wrong.
        if let (Part::Attribute, Some(index)) = (self.part, index_of(unknown_name.local())) {
            return Some(index);
        }
        let written = schema.name_of(self.part, unknown_name);
        // A name that is valid in another place is not a misspelling.
        if schema.owners(self.part, &written).next().is_some() {
            return None;
        }
        let known = self.parent.decl.names(self.part);
        let alike = known.filter(|known| split_name(known).0 == split_name(&written).0);
        index_of(nearest(unknown_name.local(), alike.map(local))?)
    }

    fn message(&self, name: &str) -> String {
        let parent = self.parent.decl.name;
        match self.part {
            Part::Element => format!("`<{parent}>` lacks the element `<{name}>`"),
            Part::Attribute => format!("`<{parent}>` lacks the attribute `{name}`"),
        }
    }
}
