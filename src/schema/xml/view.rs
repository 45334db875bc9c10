use std::borrow::Cow;

use super::children::Children;
use super::{AttributeDecl, ElementDecl};
use crate::diagnostic::Span;
use crate::schema::project::Project;
use crate::syntax::xml::{Attribute, Element, Name};

/// An element together with its declaration. Names are those of the tables, whatever the file's
/// prefixes.
#[derive(Clone, Copy)]
pub struct View<'t> {
    pub element: &'t Element<'t>,
    pub decl: &'t ElementDecl,
    /// The platform version that the manifest is made for, if it is known.
    pub target: Option<u32>,
    /// The project around the manifest, if one was found.
    pub project: Option<&'t dyn Project>,
}

impl<'t> View<'t> {
    /// The children that have a declaration.
    pub fn all_children(self) -> impl Iterator<Item = View<'t>> {
        self.element
            .elements()
            .filter_map(move |element| self.enter(element))
    }

    /// Like `all_children`, each with its position among the nodes.
    pub fn placed_children(self) -> impl DoubleEndedIterator<Item = (usize, View<'t>)> {
        let nodes = self.element.children.iter().enumerate();
        nodes.filter_map(move |(at, node)| Some((at, self.enter(node.as_element()?)?)))
    }

    /// The view of `element`, which is a child of this one, if it has a declaration.
    pub fn enter(self, element: &'t Element<'t>) -> Option<View<'t>> {
        let decl = self.decl.decl_of_child(&self.element.name, element)?;
        Some(View {
            element,
            decl,
            ..self
        })
    }

    /// The children that have one of `names`.
    #[inline]
    pub fn children_among(self, names: &[&str]) -> impl Iterator<Item = View<'t>> {
        Children::new(self, names)
    }

    #[inline]
    pub fn children(self, name: &str) -> impl Iterator<Item = View<'t>> {
        Children::new(self, [name])
    }

    pub fn child(self, name: &str) -> Option<View<'t>> {
        self.children(name).next()
    }

    /// The attribute as it is written.
    pub fn attribute(self, name: &str) -> Option<&'t Attribute<'t>> {
        self.decl.attribute(name)?.find_in(self.element)
    }

    /// The absent attribute that `name` would be if it had a prefix.
    pub fn meant_by(self, name: &Name) -> Option<&'t AttributeDecl> {
        let mut decls = self.decl.attributes.iter();
        decls.find(|decl| decl.local == name.qualified && decl.find_in(self.element).is_none())
    }

    /// An attribute's value or default, unless it is in error or refers to something outside the
    /// file.
    pub fn value(self, name: &str) -> Option<&'t str> {
        let decl = self.decl.attribute(name)?;
        match decl.find_in(self.element) {
            Some(attribute) => decl.value.known(&attribute.value.text),
            None => decl.default,
        }
    }

    /// The element's text, unless it is in error or refers to something outside the file.
    pub fn text(self) -> Option<Cow<'t, str>> {
        let value = self.decl.text.as_ref()?;
        match self.element.text() {
            Cow::Borrowed(text) => value.known(text).map(Cow::Borrowed),
            Cow::Owned(text) => value.known(&text).map(|text| text.to_owned().into()),
        }
    }

    /// The span of the name in the start tag.
    pub fn span(self) -> Span {
        self.element.name.span
    }

    /// The span of the text, or of the start tag if there is only white space.
    pub fn text_span(self) -> Span {
        let text = self
            .element
            .texts()
            .find(|it| !it.text.trim_ascii().is_empty());
        text.map_or(self.span(), |text| text.span)
    }

    /// Whether the element only amends one in another file.
    pub fn is_partial(self) -> bool {
        self.decl
            .is_partial
            .is_some_and(|is_partial| is_partial(self))
    }

    pub fn has_free_order(self) -> bool {
        self.decl.has_free_order.is_some_and(|holds| holds(self))
    }

    /// Whether a child with one of `names` is missing, which is already reported as an error.
    pub(super) fn lacks_required(self, names: &[&str]) -> bool {
        let decls = self.decl.required_children().map(|(_, decl)| decl);
        decls
            .filter(|decl| decl.min.is_some_and(|min| min.is_error()) && names.contains(&decl.name))
            .any(|decl| self.child(decl.name).is_none())
    }
}
