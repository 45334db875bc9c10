use super::{Density, ElementRow, View};
use crate::dice::Dice;
use crate::syntax::xml::{Element, Node, Text};

/// An element that is being generated or mutated, together with its row.
///
/// An edit that names something without a row does nothing, so one constraint serves all editions.
pub struct Draft<'d, 'a> {
    pub element: &'d mut Element<'a>,
    pub row: &'d ElementRow,
    pub target: Option<u32>,
}

impl<'d, 'a> Draft<'d, 'a> {
    pub fn view(&self) -> View<'_> {
        View {
            element: self.element,
            row: self.row,
            target: self.target,
            project: None,
        }
    }

    /// Adds the attribute, or replaces its value.
    pub fn set(&mut self, name: &str, text: impl Into<String>) {
        let Some(row) = self.row.attribute(name) else {
            return;
        };
        match self
            .element
            .attributes
            .iter_mut()
            .find(|it| row.matches(it))
        {
            Some(attribute) => attribute.value = Text::new(text.into()),
            None => self.element.attributes.push(row.with_text(text.into())),
        }
    }

    /// Gives the attribute a valid value that cross-field rules can read.
    pub fn set_sample(&mut self, name: &str, dice: &mut Dice) {
        if let Some(row) = self.row.attribute(name) {
            self.set(name, row.value.plain_sample(dice));
        }
    }

    pub fn remove(&mut self, name: &str) {
        if let Some(row) = self.row.attribute(name) {
            self.element.attributes.retain(|it| !row.matches(it));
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

    /// The same draft for a shorter time, for the methods that use one up.
    pub fn reborrow(&mut self) -> Draft<'_, 'a> {
        Draft {
            element: self.element,
            row: self.row,
            target: self.target,
        }
    }

    /// The children that have a row.
    pub fn into_children(self) -> impl Iterator<Item = Draft<'d, 'a>> {
        let Self {
            element,
            row,
            target,
        } = self;
        let Element { name, children, .. } = element;
        children
            .iter_mut()
            .filter_map(Node::as_element_mut)
            .filter_map(move |element| {
                let row = row.row_of_child(name, element)?;
                Some(Draft {
                    element,
                    row,
                    target,
                })
            })
    }

    pub fn children(&mut self, name: &str) -> impl Iterator<Item = Draft<'_, 'a>> {
        self.reborrow()
            .into_children()
            .filter(move |child| child.row.name == name)
    }

    pub fn child(&mut self, name: &str) -> Option<Draft<'_, 'a>> {
        self.children(name).next()
    }

    /// Whether one more such child would leave the element free of findings.
    pub fn has_room_for(&self, name: &str) -> bool {
        self.row.child(name).is_some_and(|row| {
            let count = || self.view().children(name).count();
            row.discouraged.is_none() && row.max.is_none_or(|max| count() < max.count)
        })
    }

    /// Adds a child with only its required parts, in its proper place, if there is room for it.
    pub fn add(&mut self, name: &str, dice: &mut Dice) -> Option<Draft<'_, 'a>> {
        let row = self.row.child(name).filter(|_| self.has_room_for(name))?;
        self.insert(row, row.sample(Density::Minimal, dice))
    }

    /// The first such child, added if there is none.
    pub fn ensure(&mut self, name: &str, dice: &mut Dice) -> Option<Draft<'_, 'a>> {
        match self.view().child(name) {
            Some(_) => self.child(name),
            None => self.add(name, dice),
        }
    }

    /// Puts `element`, which `row` describes, as late as the order allows.
    pub fn insert(&mut self, row: &'d ElementRow, element: Element<'a>) -> Option<Draft<'_, 'a>> {
        let comes_later = |(_, child): &(_, View)| row.rank.is_some() && child.row.rank > row.rank;
        let later = self.view().placed_children().find(comes_later);
        let position = later.map_or(self.element.children.len(), |(position, _)| position);
        self.element
            .children
            .insert(position, Node::Element(element));
        Some(Draft {
            element: self.element.children[position].as_element_mut()?,
            row,
            target: self.target,
        })
    }

    /// Offers each child that has a row to `keep`, which may edit it, and removes those it refuses.
    pub fn retain_children(&mut self, mut keep: impl FnMut(&mut Draft) -> bool) {
        let (parent, target) = (self.row, self.target);
        let Element { name, children, .. } = self.element;
        children.retain_mut(|node| {
            let Some(element) = node.as_element_mut() else {
                return true;
            };
            let row = parent.row_of_child(name, element);
            row.is_none_or(|row| {
                keep(&mut Draft {
                    element,
                    row,
                    target,
                })
            })
        });
    }

    pub fn remove_children(&mut self, name: &str) {
        self.retain_children(|child| child.row.name != name);
    }
}
