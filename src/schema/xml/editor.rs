use super::{Density, ElementDecl, View};
use crate::rng::Rng;
use crate::syntax::xml::{Element, Node, Text};

/// An element that is being generated or mutated, together with its declaration.
///
/// An edit that names an undeclared attribute or child does nothing, so one constraint serves all
/// editions.
pub struct Editor<'d, 'a> {
    pub element: &'d mut Element<'a>,
    pub decl: &'d ElementDecl,
    pub target: Option<u32>,
}

impl<'d, 'a> Editor<'d, 'a> {
    pub fn view(&self) -> View<'_> {
        View {
            element: self.element,
            decl: self.decl,
            target: self.target,
            project: None,
        }
    }

    /// Adds the attribute, or replaces its value.
    pub fn set(&mut self, name: &str, text: impl Into<String>) {
        let Some(decl) = self.decl.attribute(name) else {
            return;
        };
        match self
            .element
            .attributes
            .iter_mut()
            .find(|it| decl.matches(it))
        {
            Some(attribute) => attribute.value = Text::new(text.into()),
            None => self.element.attributes.push(decl.with_text(text.into())),
        }
    }

    /// Gives the attribute a valid value that cross-field rules can read.
    pub fn set_sample(&mut self, name: &str, rng: &mut Rng) {
        if let Some(decl) = self.decl.attribute(name) {
            self.set(name, decl.value.plain_sample(rng));
        }
    }

    pub fn remove(&mut self, name: &str) {
        if let Some(decl) = self.decl.attribute(name) {
            self.element.attributes.retain(|it| !decl.matches(it));
        }
    }

    pub fn set_text(&mut self, text: impl Into<String>) {
        let text = text.into();
        self.element
            .children
            .retain(|node| node.as_text().is_none());
        if !text.is_empty() {
            self.element.children.insert(0, Node::text(text));
        }
    }

    /// Borrows the editor, so that a method that takes it by value does not consume it.
    pub fn reborrow(&mut self) -> Editor<'_, 'a> {
        Editor {
            element: self.element,
            decl: self.decl,
            target: self.target,
        }
    }

    /// The children that have a declaration.
    pub fn into_children(self) -> impl Iterator<Item = Editor<'d, 'a>> {
        let Self {
            element,
            decl,
            target,
        } = self;
        let Element { name, children, .. } = element;
        children
            .iter_mut()
            .filter_map(Node::as_element_mut)
            .filter_map(move |element| {
                let decl = decl.decl_of_child(name, element)?;
                Some(Editor {
                    element,
                    decl,
                    target,
                })
            })
    }

    pub fn children(&mut self, name: &str) -> impl Iterator<Item = Editor<'_, 'a>> {
        self.reborrow()
            .into_children()
            .filter(move |child| child.decl.name == name)
    }

    pub fn child(&mut self, name: &str) -> Option<Editor<'_, 'a>> {
        self.children(name).next()
    }

    /// Whether one more such child would leave the element free of findings.
    pub fn has_room_for(&self, name: &str) -> bool {
        self.decl.child(name).is_some_and(|decl| {
            let count = || self.view().children(name).count();
            decl.discouraged.is_none() && decl.max.is_none_or(|max| count() < max.count)
        })
    }

    /// Adds a child with only its required parts, in its proper place, if there is room for it.
    pub fn add(&mut self, name: &str, rng: &mut Rng) -> Option<Editor<'_, 'a>> {
        let decl = self.decl.child(name).filter(|_| self.has_room_for(name))?;
        self.insert(decl, decl.sample(Density::Minimal, rng))
    }

    /// The first such child, added if there is none.
    pub fn ensure(&mut self, name: &str, rng: &mut Rng) -> Option<Editor<'_, 'a>> {
        match self.view().child(name) {
            Some(_) => self.child(name),
            None => self.add(name, rng),
        }
    }

    /// Inserts `element`, which `decl` describes, as late as the order allows.
    pub fn insert(
        &mut self,
        decl: &'d ElementDecl,
        element: Element<'a>,
    ) -> Option<Editor<'_, 'a>> {
        let comes_later =
            |(_, child): &(_, View)| decl.rank.is_some() && child.decl.rank > decl.rank;
        let later = self.view().placed_children().find(comes_later);
        let position = later.map_or(self.element.children.len(), |(position, _)| position);
        self.element
            .children
            .insert(position, Node::Element(element));
        Some(Editor {
            element: self.element.children[position].as_element_mut()?,
            decl,
            target: self.target,
        })
    }

    /// Calls `keep` on each declared child, which it may edit, and removes the child on `false`.
    pub fn retain_children(&mut self, mut keep: impl FnMut(&mut Editor) -> bool) {
        let (parent, target) = (self.decl, self.target);
        let Element { name, children, .. } = self.element;
        children.retain_mut(|node| {
            let Some(element) = node.as_element_mut() else {
                return true;
            };
            let decl = parent.decl_of_child(name, element);
            decl.is_none_or(|decl| {
                keep(&mut Editor {
                    element,
                    decl,
                    target,
                })
            })
        });
    }

    pub fn remove_children(&mut self, name: &str) {
        self.retain_children(|child| child.decl.name != name);
    }
}
