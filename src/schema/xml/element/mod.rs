mod build;

use std::sync::Arc;

pub use build::element;

use super::constraint::Constraint;
use super::sample::Frequency;
use super::{AttributeRow, Bound, Schema, Strays, Unknown, Variants, View, apply_variants};
use crate::diagnostic::Rule;
use crate::schema::value::SharedValues;
use crate::schema::{Discouraged, Editions, Value, exists_in};
use crate::syntax::xml::{Element, Name, same};

/// What the tables say about an element in one place of the tree.
#[derive(Clone, Default)]
pub struct ElementRow {
    pub name: &'static str,
    /// The parent's, unless the row names its own.
    pub namespace: Option<&'static str>,
    pub attributes: Vec<AttributeRow>,
    pub children: Vec<ElementRow>,
    pub text: Option<Value>,
    /// The text that an absent element stands for.
    pub default: Option<&'static str>,
    /// Whether text is merely tolerated, and is no value of the element.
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
    /// The place among its siblings, for an element that has one.
    pub rank: Option<usize>,
    pub discouraged: Option<Discouraged>,
    pub constraints: Vec<Arc<dyn Constraint>>,
    pub stray_elements: Strays,
    pub stray_attributes: Strays,
    /// The attributes and children that only other editions have.
    pub in_other_editions: Vec<(&'static str, Editions)>,
    pub(super) frequency: Frequency,
    /// Rows of children that only the generator reads.
    pub(super) examples: Vec<ElementRow>,
    pub(super) is_partial: Option<fn(View) -> bool>,
    /// Indexes into `attributes` and `children`, which can be long.
    required_attributes: Vec<usize>,
    required_children: Vec<usize>,
    /// The names of `attributes` and `children` once more, close together for quick searches.
    attribute_names: Vec<&'static str>,
    child_names: Vec<&'static str>,
    /// Whether `stray_elements` has an entry for foreign ones.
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

impl ElementRow {
    pub(super) fn for_edition(
        mut self,
        edition: &str,
        schema: &Schema,
        outer_namespace: &'static str,
        shared: &mut SharedValues,
    ) -> Self {
        let variants = std::mem::take(&mut self.variants);
        let mut row = apply_variants(self, variants, edition);
        let applies = |rule: &&Rule| rule.level(edition).is_some();
        row.text = row.text.map(|value| value.for_edition(edition));
        row.text_rule = row
            .text_rule
            .filter(applies)
            .or(schema.text_rule.filter(applies));
        row.min = row.min.and_then(|it| it.for_edition(edition));
        row.max = row.max.and_then(|it| it.for_edition(edition));
        row.order_rule = row.order_rule.filter(applies);
        row.discouraged = row.discouraged.filter(|it| applies(&it.rule));
        row.constraints.retain(|it| applies(&it.rule()));
        row.is_partial = schema.is_partial;
        row.stray_elements = row.stray_elements.for_edition(edition);
        row.stray_elements.append(&schema.stray_elements);
        row.stray_attributes = row.stray_attributes.for_edition(edition);
        row.stray_attributes.append(&schema.stray_attributes);

        let mut keep = |name, editions: Option<Editions>| {
            let exists = exists_in(editions, edition);
            row.in_other_editions
                .extend(editions.filter(|_| !exists).map(|it| (name, it)));
            exists
        };
        row.attributes.retain(|it| keep(it.name, it.editions));
        row.children.retain(|it| keep(it.name, it.editions));

        let namespace = *row.namespace.get_or_insert(outer_namespace);
        let (attributes, children) = (row.attributes.into_iter(), row.children.into_iter());
        row.attributes = attributes
            .map(|it| it.for_edition(edition, schema, shared))
            .collect();
        row.children = children
            .map(|it| it.for_edition(edition, schema, namespace, shared))
            .collect();
        row.examples = (row.examples.into_iter())
            .filter(|it| exists_in(it.editions, edition))
            .map(|it| it.for_edition(edition, schema, namespace, shared))
            .collect();
        row.rank_children();
        row.provides_for_foreign = row
            .stray_elements
            .iter()
            .any(|it| matches!(it.kind, Unknown::Foreign));
        row.required_attributes = (0..row.attributes.len())
            .filter(|&index| row.attributes[index].required.is_some())
            .collect();
        row.required_children = (0..row.children.len())
            .filter(|&index| row.children[index].min.is_some())
            .collect();
        row.attribute_names = row.attributes.iter().map(|it| it.name).collect();
        row.child_names = row.children.iter().map(|it| it.name).collect();
        row
    }

    fn rank_children(&mut self) {
        let mut rank = 0;
        for child in &mut self.children {
            rank += usize::from(child.placement == Placement::AfterPrevious);
            let is_ranked = self.order_rule.is_some() && child.placement != Placement::Anywhere;
            child.rank = is_ranked.then_some(rank);
        }
    }

    /// The row of the attribute that the tables call `name`.
    pub fn attribute(&self, name: &str) -> Option<&AttributeRow> {
        Some(&self.attributes[position(&self.attribute_names, name)?])
    }

    /// The row of the child that the tables call `name`.
    pub fn child(&self, name: &str) -> Option<&ElementRow> {
        Some(&self.children[position(&self.child_names, name)?])
    }

    pub fn required_attributes(&self) -> impl Iterator<Item = &AttributeRow> {
        self.required_attributes
            .iter()
            .map(|&index| &self.attributes[index])
    }

    /// Each with its index in `children`.
    pub fn required_children(&self) -> impl Iterator<Item = (usize, &ElementRow)> {
        let indexes = self.required_children.iter();
        indexes.map(|&index| (index, &self.children[index]))
    }

    pub fn row_of_attribute(&self, name: &Name) -> Option<&AttributeRow> {
        let as_written = self
            .attribute(&name.qualified)
            .filter(|row| row.is_named_as_written(name));
        as_written.or_else(|| self.attributes.iter().find(|row| row.is_named(name)))
    }

    /// Which of `children` describes `child`, an element inside `parent`.
    ///
    /// A known name in the wrong namespace still has its row, so that the mistake costs one
    /// finding, unless foreign elements are provided for.
    pub fn index_of_child(&self, parent: &Name, child: &Element) -> Option<usize> {
        let position = |name: &str| position(&self.child_names, name);
        // Few elements have a prefix.
        let index = position(&child.name.qualified).or_else(|| position(child.name.local()))?;
        let is_foreign = self.provides_for_foreign
            && !child.name.namespace.is_empty()
            && self.children[index].namespace != Some(&child.name.namespace)
            && self.is_foreign(parent, &child.name);
        (!is_foreign).then_some(index)
    }

    pub fn row_of_child(&self, parent: &Name, child: &Element) -> Option<&ElementRow> {
        Some(&self.children[self.index_of_child(parent, child)?])
    }

    pub(super) fn is_foreign(&self, parent: &Name, child: &Name) -> bool {
        !child.namespace.is_empty()
            && child.namespace != parent.namespace
            && self.namespace != Some(&child.namespace)
    }

    /// This row and all rows inside it.
    pub fn descendants(&self) -> Box<dyn Iterator<Item = &ElementRow> + '_> {
        let inner = self.children.iter().flat_map(ElementRow::descendants);
        Box::new(std::iter::once(self).chain(inner))
    }
}

#[inline]
fn position(names: &[&str], name: &str) -> Option<usize> {
    names.iter().position(|known| same(known, name))
}
