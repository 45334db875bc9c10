//! The declarations of elements, and how a parsed element is matched to one.

mod build;
mod names;

use std::sync::Arc;

pub use build::element;
use names::NameIndex;

use super::constraint::Constraint;
use super::sample::Frequency;
use super::{
    AttributeDecl, Bound, Schema, Unknown, UnknownPolicies, Variants, View, apply_variants,
};
use crate::diagnostic::Rule;
use crate::schema::value::SharedValues;
use crate::schema::{Discouraged, Editions, Value, exists_in};
use crate::syntax::xml::{Element, Name};

/// The declaration of an element in one place of the tree.
#[derive(Clone, Default)]
pub struct ElementDecl {
    pub name: &'static str,
    /// The parent's, unless the declaration names its own.
    pub namespace: Option<&'static str>,
    pub attributes: Vec<AttributeDecl>,
    pub children: Vec<ElementDecl>,
    pub text: Option<Box<Value>>,
    /// The text to assume when the element is absent.
    pub default: Option<&'static str>,
    /// Whether text is merely tolerated, and is not a value of the element.
    pub has_free_text: bool,
    /// Broken by any text, where `text` is `None`.
    pub text_rule: Option<&'static Rule>,
    /// Bounds on the count within one parent.
    pub min: Option<Bound>,
    pub max: Option<Bound>,
    /// Broken by children that are not in the order of their ranks.
    pub order_rule: Option<&'static Rule>,
    /// The elements for which `order_rule` does not hold.
    pub has_free_order: Option<fn(View) -> bool>,
    /// Its rank in the order of its siblings, unless it may stand anywhere.
    pub rank: Option<usize>,
    pub discouraged: Option<Discouraged>,
    pub constraints: Vec<Arc<dyn Constraint>>,
    pub unknown_elements: UnknownPolicies,
    pub unknown_attributes: UnknownPolicies,
    /// The attributes and children that only other editions have.
    pub in_other_editions: Vec<(&'static str, Editions)>,
    pub(super) frequency: Frequency,
    /// Declarations of children that only the generator reads.
    pub(super) examples: Vec<ElementDecl>,
    pub(super) is_partial: Option<fn(View) -> bool>,
    /// Indexes into `attributes` and `children`, which can be long.
    required_attributes: Vec<usize>,
    required_children: Vec<usize>,
    attribute_names: NameIndex,
    child_names: NameIndex,
    /// Whether `unknown_elements` has a policy for foreign elements.
    provides_for_foreign: bool,
    placement: Placement,
    editions: Option<Editions>,
    variants: Variants<Self>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Placement {
    #[default]
    AfterPrevious,
    WithPrevious,
    Anywhere,
}

impl ElementDecl {
    pub(super) fn for_edition(
        mut self,
        edition: &str,
        schema: &Schema,
        outer_namespace: &'static str,
        shared: &mut SharedValues,
    ) -> Self {
        let variants = std::mem::take(&mut self.variants);
        let mut decl = apply_variants(self, variants, edition);
        let applies = |rule: &&Rule| rule.level(edition).is_some();
        decl.text = decl.text.map(|value| value.for_edition(edition).into());
        decl.text_rule = decl
            .text_rule
            .filter(applies)
            .or(schema.text_rule.filter(applies));
        decl.min = decl.min.and_then(|it| it.for_edition(edition));
        decl.max = decl.max.and_then(|it| it.for_edition(edition));
        decl.order_rule = decl.order_rule.filter(applies);
        decl.discouraged = decl.discouraged.filter(|it| applies(&it.rule));
        decl.constraints.retain(|it| applies(&it.rule()));
        decl.is_partial = schema.is_partial;
        decl.unknown_elements = decl.unknown_elements.for_edition(edition);
        decl.unknown_elements.append(&schema.unknown_elements);
        decl.unknown_attributes = decl.unknown_attributes.for_edition(edition);
        decl.unknown_attributes.append(&schema.unknown_attributes);

        let mut keep = |name, editions: Option<Editions>| {
            let exists = exists_in(editions, edition);
            decl.in_other_editions
                .extend(editions.filter(|_| !exists).map(|it| (name, it)));
            exists
        };
        decl.attributes.retain(|it| keep(it.name, it.editions));
        decl.children.retain(|it| keep(it.name, it.editions));

        let namespace = *decl.namespace.get_or_insert(outer_namespace);
        let (attributes, children) = (decl.attributes.into_iter(), decl.children.into_iter());
        decl.attributes = attributes
            .map(|it| it.for_edition(edition, schema, shared))
            .collect();
        decl.children = children
            .map(|it| it.for_edition(edition, schema, namespace, shared))
            .collect();
        decl.examples = (decl.examples.into_iter())
            .filter(|it| exists_in(it.editions, edition))
            .map(|it| it.for_edition(edition, schema, namespace, shared))
            .collect();
        decl.rank_children();
        decl.provides_for_foreign = decl
            .unknown_elements
            .iter()
            .any(|it| matches!(it.kind, Unknown::Foreign));
        decl.required_attributes = (0..decl.attributes.len())
            .filter(|&index| decl.attributes[index].required.is_some())
            .collect();
        decl.required_children = (0..decl.children.len())
            .filter(|&index| decl.children[index].min.is_some())
            .collect();
        decl.attribute_names = NameIndex::new(decl.attributes.iter().map(|it| it.name));
        decl.child_names = NameIndex::new(decl.children.iter().map(|it| it.name));
        decl
    }

    fn rank_children(&mut self) {
        let mut rank = 0;
        for child in &mut self.children {
            rank += usize::from(child.placement == Placement::AfterPrevious);
            let is_ranked = self.order_rule.is_some() && child.placement != Placement::Anywhere;
            child.rank = is_ranked.then_some(rank);
        }
    }

    /// The declaration of the attribute that the tables call `name`.
    pub fn attribute(&self, name: &str) -> Option<&AttributeDecl> {
        Some(
            &self.attributes[self
                .attribute_names
                .get(name, &self.attributes, |it| it.name)?],
        )
    }

    /// The declaration of the child that the tables call `name`.
    pub fn child(&self, name: &str) -> Option<&ElementDecl> {
        Some(&self.children[self.child_names.get(name, &self.children, |it| it.name)?])
    }

    pub fn required_attributes(&self) -> impl Iterator<Item = &AttributeDecl> {
        self.required_attributes
            .iter()
            .map(|&index| &self.attributes[index])
    }

    /// Each with its index in `children`.
    pub fn required_children(&self) -> impl Iterator<Item = (usize, &ElementDecl)> {
        let indexes = self.required_children.iter();
        indexes.map(|&index| (index, &self.children[index]))
    }

    pub fn decl_of_attribute(&self, name: &Name) -> Option<&AttributeDecl> {
        let as_written = self
            .attribute(&name.qualified)
            .filter(|decl| decl.is_named_as_written(name));
        as_written.or_else(|| self.attributes.iter().find(|decl| decl.is_named(name)))
    }

    /// Which of `children` describes `child`, an element inside `parent`.
    ///
    /// A known name in the wrong namespace still matches, so that the mistake gives one finding,
    /// unless there is a policy for foreign elements.
    pub fn index_of_child(&self, parent: &Name, child: &Element) -> Option<usize> {
        let position = |name: &str| self.child_names.get(name, &self.children, |it| it.name);
        // Few elements have a prefix.
        let index = position(&child.name.qualified).or_else(|| position(child.name.local()))?;
        let is_foreign = self.provides_for_foreign
            && !child.name.namespace.is_empty()
            && self.children[index].namespace != Some(&child.name.namespace)
            && self.is_foreign(parent, &child.name);
        (!is_foreign).then_some(index)
    }

    pub fn decl_of_child(&self, parent: &Name, child: &Element) -> Option<&ElementDecl> {
        Some(&self.children[self.index_of_child(parent, child)?])
    }

    pub(super) fn is_foreign(&self, parent: &Name, child: &Name) -> bool {
        !child.namespace.is_empty()
            && child.namespace != parent.namespace
            && self.namespace != Some(&child.namespace)
    }

    /// This declaration and all declarations inside it.
    pub fn descendants(&self) -> Box<dyn Iterator<Item = &ElementDecl> + '_> {
        let inner = self.children.iter().flat_map(ElementDecl::descendants);
        Box::new(std::iter::once(self).chain(inner))
    }
}
