//! Checks each element against its declaration.

use super::missing::Missing;
use super::{target, text, unknown};
use crate::diagnostic::{
    Change, Findings, Message, Namespace, Respelling, is_same_address, quoted,
};
use crate::schema::Discouraged;
use crate::schema::xml::{AttributeDecl, ElementDecl, Part, Schema, View};
use crate::syntax::xml::{Attribute, Binding, Element, same};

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
    /// How many children of each declaration the open elements have had, the innermost last.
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
        for constraint in view.decl.constraints.iter().filter(|_| is_whole) {
            match constraint.first_target() {
                None => constraint.check(view, self.findings),
                Some(first) => target::check(&**constraint, first, view, self.findings),
            }
        }
    }

    /// Checks the element's namespace, and returns it if it is wrong.
    fn namespace<'t>(&mut self, view: View<'t>, excused: Option<&str>) -> Option<&'t str> {
        let (rule, expected) = (self.schema.namespace_rule?, view.decl.namespace?);
        let found = Some(&*view.element.name.namespace).filter(|found| !same(found, expected))?;
        if excused != Some(found) {
            self.findings.report(rule, view.span(), || {
                let describe = |namespace: &str| match namespace {
                    "" => "no namespace".to_owned(),
                    _ => format!("the namespace {}", quoted(namespace)),
                };
                let (name, found, wanted) = (view.decl.name, describe(found), describe(expected));
                Message::new(format!("`<{name}>` is in {found}; expected {wanted}"))
                    .help(format!("give it `xmlns=\"{expected}\"`"))
                    .fix(namespace_fix(self.schema, view, expected))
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
                    Message::new(format!(
                        "`xmlns:{}` is {found}; expected `{}`",
                        known.prefix, known.namespace
                    ))
                    .fix(address_fix(binding, known.namespace))
                });
            }
        }
    }

    /// Checks the attributes, and says whether a finding covers the element's text too. A value
    /// given as text instead of an attribute, or the reverse, is one mistake.
    fn attributes(&mut self, view: View, is_whole: bool) -> bool {
        let mut covers_text = false;
        let decls = view.decl.required_attributes();
        let lacking = decls.filter(|decl| is_whole && decl.find_in(view.element).is_none());
        let lacking = lacking.filter_map(|decl| Some((decl.name, decl.required?)));
        let mut missing = Missing::new(view, Part::Attribute, lacking);
        for attribute in &view.element.attributes {
            match view.decl.decl_of_attribute(&attribute.name) {
                Some(decl) => self.attribute(decl, attribute),
                None if missing.explains(self.schema, &attribute.name, self.findings) => {}
                None if !covers_text
                    && unknown::is_text(self.schema, view, attribute, self.findings) =>
                {
                    covers_text = true;
                }
                None => {
                    unknown::attribute(self.schema, view, attribute, self.is_newer, self.findings)
                }
            }
        }
        if !missing.is_empty() {
            covers_text |= missing.explains_text(self.findings);
            missing.report(self.findings);
        }
        covers_text
    }

    fn attribute(&mut self, decl: &AttributeDecl, attribute: &Attribute) {
        let (value, subject) = (&attribute.value, || format!("`{}`", decl.name));
        decl.value
            .check(&value.text, value.span, &subject, self.findings);
    }

    fn children(&mut self, view: View, is_whole: bool, excused: Option<&str>) {
        let decls = &view.decl.children;
        if decls.is_empty() && view.element.children.is_empty() {
            return;
        }
        let first = self.counts.len();
        self.counts.resize(first + decls.len(), 0);
        let (mut latest, mut has_unknown) = (None, false);
        for element in view.element.elements() {
            let Some(index) = view.decl.index_of_child(&view.element.name, element) else {
                has_unknown = true;
                continue;
            };
            let child = View {
                element,
                decl: &decls[index],
                ..view
            };
            self.counts[first + index] += 1;
            self.surplus(view.decl, child, self.counts[first + index]);
            self.order(view, child, &mut latest);
            if let Some(Discouraged { rule, reason }) = child.decl.discouraged {
                let message = || format!("`<{}>` {reason}", child.decl.name);
                self.findings.report(rule, child.span(), message);
            }
            self.element(child, excused);
        }
        let counts = &self.counts[first..];
        let lacking = view.decl.required_children().filter_map(|(index, decl)| {
            let min = decl
                .min
                .filter(|min| is_whole && counts[index] < min.count)?;
            Some((decl.name, min))
        });
        let mut missing = Missing::new(view, Part::Element, lacking);
        self.counts.truncate(first);
        if has_unknown {
            let unknown_children = view
                .element
                .elements()
                .filter(|it| view.enter(it).is_none());
            for Element { name, .. } in unknown_children {
                if !missing.explains(self.schema, name, self.findings) {
                    unknown::element(self.schema, view, name, self.findings);
                }
            }
        }
        if !missing.is_empty() {
            missing.report(self.findings);
        }
    }

    /// `count` includes `child`. Only the first one too many is reported.
    fn surplus(&mut self, parent: &ElementDecl, child: View, count: usize) {
        if let Some(max) = child.decl.max.filter(|max| count == max.count + 1) {
            self.findings.report(max.rule, child.span(), || {
                let (parent, name, max) = (parent.name, child.decl.name, max.count);
                format!("`<{parent}>` has too many `<{name}>` elements; expected at most {max}")
            });
        }
    }

    /// `latest` is the declaration of the highest rank among the earlier siblings.
    fn order<'t>(&mut self, parent: View, child: View<'t>, latest: &mut Option<&'t ElementDecl>) {
        let (Some(rule), Some(_)) = (parent.decl.order_rule, child.decl.rank) else {
            return;
        };
        match latest.filter(|latest| latest.rank > child.decl.rank) {
            Some(_) if parent.has_free_order() => {}
            Some(earlier) => self.findings.report(rule, child.span(), || {
                format!(
                    "`<{}>` comes after `<{}>`; expected it before",
                    child.decl.name, earlier.name
                )
            }),
            None => *latest = Some(child.decl),
        }
    }
}

/// Gives the root the namespace that it lacks, or corrects the element's own declaration.
fn namespace_fix(schema: &Schema, view: View, expected: &'static str) -> Option<Change> {
    let name = &view.element.name;
    if name.namespace.is_empty() && std::ptr::eq(view.decl, &schema.root) {
        return Some(Change::Declaration(Namespace {
            prefix: "",
            name: expected,
        }));
    }
    let mut bindings = view.element.bindings.iter();
    address_fix(bindings.find(|it| it.prefix == name.prefix())?, expected)
}

fn address_fix(binding: &Binding, expected: &str) -> Option<Change> {
    let found = &binding.namespace;
    is_same_address(&found.text, expected)
        .then(|| Change::Text(Respelling::new(found.span, &found.text, expected)))
}
