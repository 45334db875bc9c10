//! Checks each element against its row.

use super::missing::Missing;
use super::{stray, target, text};
use crate::diagnostic::{Fault, Findings, quoted};
use crate::schema::Discouraged;
use crate::schema::xml::{AttributeRow, ElementRow, Part, Schema, View};
use crate::syntax::xml::{Attribute, Element, same};

pub fn check(schema: &Schema, root: View, findings: &mut Findings) {
    let counts = Vec::with_capacity(128);
    Walk {
        schema,
        findings,
        counts,
        is_newer: schema.is_newer(root),
    }
    .element(root, None);
}

struct Walk<'w> {
    schema: &'w Schema,
    findings: &'w mut Findings,
    /// How many children of each row the open elements have had, the innermost last.
    counts: Vec<usize>,
    is_newer: bool,
}

impl Walk<'_> {
    /// `excused` is a wrong namespace that has been reported on the parent, and is only inherited.
    fn element(&mut self, view: View, excused: Option<&str>) {
        let excused = self.namespace(view, excused);
        self.bindings(view.element);
        let is_whole = !view.is_partial();
        if !self.attributes(view, is_whole) {
            text::check(view, self.findings);
        }
        self.children(view, is_whole, excused);
        for constraint in view.row.constraints.iter().filter(|_| is_whole) {
            match constraint.first_target() {
                None => constraint.check(view, self.findings),
                Some(first) => target::check(&**constraint, first, view, self.findings),
            }
        }
    }

    /// Gives the element's namespace if it is a wrong one.
    fn namespace<'t>(&mut self, view: View<'t>, excused: Option<&str>) -> Option<&'t str> {
        let (rule, expected) = (self.schema.namespace_rule?, view.row.namespace?);
        let found = Some(&*view.element.name.namespace).filter(|found| !same(found, expected))?;
        if excused != Some(found) {
            self.findings.report(rule, view.span(), || {
                let describe = |namespace: &str| match namespace {
                    "" => "no namespace".to_owned(),
                    _ => format!("the namespace {}", quoted(namespace)),
                };
                let (name, found, wanted) = (view.row.name, describe(found), describe(expected));
                Fault::new(format!("`<{name}>` is in {found}; expected {wanted}"))
                    .help(format!("give it `xmlns=\"{expected}\"`"))
            });
        }
        Some(found)
    }

    fn bindings(&mut self, element: &Element) {
        for binding in &element.bindings {
            let known = self
                .schema
                .prefixes
                .iter()
                .find(|it| it.prefix == binding.prefix);
            if let Some(known) = known.filter(|it| it.namespace != binding.namespace.text)
                && let Some(rule) = known.rebound_rule
            {
                self.findings.report(rule, binding.namespace.span, || {
                    let found = quoted(&binding.namespace.text);
                    format!(
                        "`xmlns:{}` is {found}; expected `{}`",
                        known.prefix, known.namespace
                    )
                });
            }
        }
    }

    /// Says whether a finding covers the element's text too: a value that stands in the text
    /// instead of an attribute, or the reverse, is one mistake.
    fn attributes(&mut self, view: View, is_whole: bool) -> bool {
        let mut covers_text = false;
        let rows = view.row.required_attributes();
        let lacking = rows.filter(|row| is_whole && row.find_in(view.element).is_none());
        let lacking = lacking.filter_map(|row| Some((row.name, row.required?)));
        let mut missing = Missing::new(view, Part::Attribute, lacking);
        for attribute in &view.element.attributes {
            match view.row.row_of_attribute(&attribute.name) {
                Some(row) => self.attribute(row, attribute),
                None if missing.explains(self.schema, &attribute.name, self.findings) => {}
                None if !covers_text
                    && stray::is_text(self.schema, view, attribute, self.findings) =>
                {
                    covers_text = true;
                }
                None => {
                    stray::attribute(self.schema, view, attribute, self.is_newer, self.findings)
                }
            }
        }
        if !missing.is_empty() {
            covers_text |= missing.explains_text(self.findings);
            missing.report(self.findings);
        }
        covers_text
    }

    fn attribute(&mut self, row: &AttributeRow, attribute: &Attribute) {
        let (value, subject) = (&attribute.value, || format!("`{}`", row.name));
        row.value
            .check(&value.text, value.span, &subject, self.findings);
    }

    fn children(&mut self, view: View, is_whole: bool, excused: Option<&str>) {
        let rows = &view.row.children;
        if rows.is_empty() && view.element.children.is_empty() {
            return;
        }
        let first = self.counts.len();
        self.counts.resize(first + rows.len(), 0);
        let (mut latest, mut has_strays) = (None, false);
        for element in view.element.elements() {
            let Some(index) = view.row.index_of_child(&view.element.name, element) else {
                has_strays = true;
                continue;
            };
            let child = View {
                element,
                row: &rows[index],
                ..view
            };
            self.counts[first + index] += 1;
            self.surplus(view.row, child, self.counts[first + index]);
            self.order(view, child, &mut latest);
            if let Some(Discouraged { rule, reason }) = child.row.discouraged {
                let message = || format!("`<{}>` {reason}", child.row.name);
                self.findings.report(rule, child.span(), message);
            }
            self.element(child, excused);
        }
        let counts = &self.counts[first..];
        let lacking = view.row.required_children().filter_map(|(index, row)| {
            let min = row
                .min
                .filter(|min| is_whole && counts[index] < min.count)?;
            Some((row.name, min))
        });
        let mut missing = Missing::new(view, Part::Element, lacking);
        self.counts.truncate(first);
        if has_strays {
            let strays = view
                .element
                .elements()
                .filter(|it| view.enter(it).is_none());
            for Element { name, .. } in strays {
                if !missing.explains(self.schema, name, self.findings) {
                    stray::element(self.schema, view, name, self.findings);
                }
            }
        }
        if !missing.is_empty() {
            missing.report(self.findings);
        }
    }

    /// `count` includes `child`. Only the first one too many is reported.
    fn surplus(&mut self, parent: &ElementRow, child: View, count: usize) {
        if let Some(max) = child.row.max.filter(|max| count == max.count + 1) {
            self.findings.report(max.rule, child.span(), || {
                let (parent, name, max) = (parent.name, child.row.name, max.count);
                format!("`<{parent}>` has too many `<{name}>` elements; expected at most {max}")
            });
        }
    }

    /// `latest` is the row of the highest rank among the earlier siblings.
    fn order<'t>(&mut self, parent: View, child: View<'t>, latest: &mut Option<&'t ElementRow>) {
        let (Some(rule), Some(_)) = (parent.row.order_rule, child.row.rank) else {
            return;
        };
        match latest.filter(|latest| latest.rank > child.row.rank) {
            Some(_) if parent.has_free_order() => {}
            Some(earlier) => self.findings.report(rule, child.span(), || {
                format!(
                    "`<{}>` comes after `<{}>`; expected it before",
                    child.row.name, earlier.name
                )
            }),
            None => *latest = Some(child.row),
        }
    }
}
