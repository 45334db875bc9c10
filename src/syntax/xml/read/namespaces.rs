//! Resolves the names of an element, and finds its repeated attributes.

use std::collections::HashSet;

use thin_vec::ThinVec;

use super::{Reader, Step, fixes};
use crate::diagnostic::{Change, Message, Respelling, Span, in_other_case, quoted};
use crate::syntax::limits::MAX_FIXABLE_SIBLINGS;
use crate::syntax::xml::rules::{
    DUPLICATE_ATTRIBUTE, NAME, NAMESPACE_DECLARATION, UNDECLARED_PREFIX,
};
use crate::syntax::xml::scope::{XML_NAMESPACE, XMLNS_NAMESPACE};
use crate::syntax::xml::{Attribute, Binding, Element, Name};

/// The bytes of a namespace beyond this count as expansion each time that it is used. Otherwise a
/// small file could make whatever compares or prints its names handle gigabytes.
const FREE_NAMESPACE_BYTES: usize = 256;

/// Up to this many attributes, comparing each pair beats hashing.
const FEW_ATTRIBUTES: usize = 24;

impl<'a> Reader<'a, '_> {
    /// Enters the element's bindings into the scope, and gives each name its namespace.
    pub(super) fn resolve_names(&mut self, element: &mut Element<'a>) -> Step {
        if !element.bindings.is_empty() {
            let mark = self.scope.mark();
            element.bindings.retain(|it| self.bind(it, mark));
            element.bindings.shrink_to_fit();
        }
        self.resolve(&mut element.name)?;
        for attribute in &mut element.attributes {
            // The default namespace does not apply to attributes.
            if !attribute.name.namespace.is_empty() {
                self.resolve(&mut attribute.name)?;
            }
        }
        if element.attributes.len() > 1 {
            self.remove_repeats(&mut element.attributes);
        }
        Ok(())
    }

    /// Returns false for a repeated binding.
    fn bind(&mut self, binding: &Binding<'a>, mark: usize) -> bool {
        let Binding { prefix, namespace } = binding;
        if self.scope.is_bound_since(prefix, mark) {
            self.report_at(&DUPLICATE_ATTRIBUTE, namespace.span, || {
                repeated(&binding.attribute_name())
            });
            if self.scope.namespace(prefix) == Some(&namespace.text) {
                self.propose(namespace.span, fixes::without_attribute);
            }
            return false;
        }
        if let Some(message) = binding_error(prefix, &namespace.text) {
            self.report_at(&NAMESPACE_DECLARATION, namespace.span, || message);
            self.is_sound = false;
        }
        self.scope.bind(prefix.clone(), namespace.text.clone());
        true
    }

    #[inline]
    fn resolve(&mut self, name: &mut Name<'a>) -> Step {
        let Some(namespace) = self.scope.namespace(&name.namespace) else {
            self.report_unresolved(name);
            return Ok(());
        };
        let cost = if namespace.is_borrowed() {
            namespace.len().saturating_sub(FREE_NAMESPACE_BYTES)
        } else {
            namespace.len()
        };
        name.namespace = namespace.clone();
        self.count_expansion(cost, name.span, "the namespaces that prefixes stand for")
    }

    #[cold]
    fn report_unresolved(&mut self, name: &Name) {
        // The name's namespace is unknown, so the tree cannot be trusted.
        self.is_sound = false;
        match name.prefix() {
            "xmlns" => {
                let message = || "an element cannot have the reserved prefix `xmlns`";
                self.report_at(&NAME, name.span, message);
            }
            prefix => self.report_undeclared(prefix, name.span),
        }
    }

    /// A typo is reported each time. A missing declaration is one mistake, however often the prefix
    /// is used.
    fn report_undeclared(&mut self, prefix: &str, span: Span) {
        self.errors += 1;
        if self.missing_prefixes.contains(prefix) {
            return;
        }
        self.findings.report(&UNDECLARED_PREFIX, span, || {
            let message = Message::new(format!("the prefix {} is not declared", quoted(prefix)));
            let message = message.suggest(prefix, self.scope.short_prefixes());
            if message.help.is_some() {
                let meant = in_other_case(prefix, self.scope.short_prefixes());
                let written = Span::new(span.range().start, span.range().start + prefix.len());
                return message
                    .fix(meant.map(|it| Change::Text(Respelling::new(written, prefix, it))));
            }
            self.missing_prefixes.insert(prefix.to_owned());
            let declaration = quoted(&format!("xmlns:{prefix}=\"…\""));
            message.help(format!("add {declaration} to the root element"))
        });
    }

    fn remove_repeats(&mut self, attributes: &mut ThinVec<Attribute<'a>>) {
        let repeats = repeats(attributes);
        if repeats.is_empty() {
            return;
        }
        for &index in &repeats {
            let name = &attributes[index].name;
            self.report_at(&DUPLICATE_ATTRIBUTE, name.span, || {
                repeated(&name.qualified)
            });
            self.propose(attributes[index].value.span, |source, span| {
                let is_copy = |it: &Attribute| {
                    is_same(&it.name, name) && source[it.value.span.range()] == source[span.range()]
                };
                let earlier = attributes[..index]
                    .iter()
                    .take(MAX_FIXABLE_SIBLINGS)
                    .find(|it| is_copy(it));
                earlier.and_then(|_| fixes::without_attribute(source, span))
            });
        }
        remove(attributes, &repeats);
    }
}

fn binding_error(prefix: &str, namespace: &str) -> Option<&'static str> {
    Some(match (prefix, namespace) {
        ("xml", XML_NAMESPACE) | ("", "") => return None,
        ("xml", _) => "the prefix `xml` can only stand for `http://www.w3.org/XML/1998/namespace`",
        ("xmlns", _) => "the prefix `xmlns` is reserved, and cannot be declared",
        (_, XML_NAMESPACE) => "this namespace is reserved for the prefix `xml`",
        (_, XMLNS_NAMESPACE) => "this namespace is reserved, and cannot be declared",
        (_, "") => "a prefix cannot stand for an empty namespace",
        _ => return None,
    })
}

fn repeated(name: &str) -> Message {
    let message = format!("the element already has the attribute {}", quoted(name));
    Message::new(message).help("keep only one of them")
}

/// The index of each attribute that has the namespace and local name of an earlier one.
fn repeats(attributes: &[Attribute]) -> Vec<usize> {
    let name = |index: usize| &attributes[index].name;
    let indices = 0..attributes.len();
    if attributes.len() <= FEW_ATTRIBUTES {
        let is_repeat = |&index: &usize| (0..index).any(|it| is_same(name(it), name(index)));
        return indices.filter(is_repeat).collect();
    }
    let mut seen = HashSet::with_capacity(attributes.len());
    let key = |index| (name(index).local(), &*name(index).namespace);
    indices.filter(|&index| !seen.insert(key(index))).collect()
}

#[inline]
fn is_same(one: &Name, other: &Name) -> bool {
    // The last byte tells most names apart.
    one.qualified.bytes().next_back() == other.qualified.bytes().next_back()
        && one.local() == other.local()
        && one.namespace == other.namespace
}

/// Removes the attributes at `indices`, which are in ascending order.
fn remove(attributes: &mut ThinVec<Attribute>, indices: &[usize]) {
    let mut indices = indices.iter().copied().peekable();
    let mut positions = 0..;
    attributes.retain(|_| (positions.next().and_then(|it| indices.next_if_eq(&it))).is_none());
}
