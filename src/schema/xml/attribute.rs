use std::sync::Arc;

use super::sample::Frequency;
use super::{Bound, Prefix, Schema, Variants, apply_variants};
use crate::diagnostic::Rule;
use crate::schema::value::SharedValues;
use crate::schema::{Editions, Value};
use crate::syntax::xml::{Attribute, Element, Name, Text, has_local, same, split_name};

/// The declaration of one attribute of one element. Start-up builds over a thousand, so it is small.
#[derive(Clone)]
pub struct AttributeDecl {
    /// With the tables' prefix, as in `android:name`.
    pub name: &'static str,
    pub value: Arc<Value>,
    pub required: Option<Bound>,
    pub default: Option<&'static str>,
    pub(super) frequency: Frequency,
    pub(super) local: &'static str,
    pub(super) prefix: Option<Arc<Prefix>>,
    pub(super) editions: Option<Editions>,
    variants: Variants<Self>,
}

/// An optional attribute.
pub fn attribute(name: &'static str, value: impl Into<Arc<Value>>) -> AttributeDecl {
    AttributeDecl {
        name,
        value: value.into(),
        required: None,
        default: None,
        frequency: Frequency::Occasional,
        local: split_name(name).1,
        prefix: None,
        editions: None,
        variants: Variants::new(),
    }
}

impl AttributeDecl {
    /// Leaving the attribute out breaks `rule`.
    pub fn required(mut self, rule: &'static Rule) -> Self {
        self.required = Some(Bound::new(1, rule));
        self
    }

    /// Undoes `required`.
    pub fn optional(mut self) -> Self {
        self.required = None;
        self
    }

    /// No rule requires the attribute, but real parsers do, so generated elements always have it.
    pub fn customary(mut self) -> Self {
        self.frequency = Frequency::Customary;
        self
    }

    /// Most real files have the attribute, and so do most generated ones.
    pub fn usual(mut self) -> Self {
        self.frequency = Frequency::Usual;
        self
    }

    /// The value to assume when the attribute is absent.
    pub fn default(mut self, text: &'static str) -> Self {
        self.default = Some(text);
        self
    }

    /// Limits the attribute to `editions`. In others it is unknown.
    pub fn only(mut self, editions: Editions) -> Self {
        self.editions = Some(editions);
        self
    }

    /// Changes the declaration in `editions`.
    pub fn but_in(mut self, editions: Editions, change: fn(Self) -> Self) -> Self {
        self.variants.push((editions, change));
        self
    }

    pub(super) fn for_edition(
        mut self,
        edition: &str,
        schema: &Schema,
        shared: &mut SharedValues,
    ) -> Self {
        let variants = std::mem::take(&mut self.variants);
        let mut decl = apply_variants(self, variants, edition);
        shared.for_edition(&mut decl.value, edition);
        Self {
            required: decl.required.and_then(|it| it.for_edition(edition)),
            prefix: schema.prefix_of(decl.name).cloned(),
            ..decl
        }
    }

    #[inline(always)]
    pub(super) fn is_named(&self, name: &Name) -> bool {
        if same(&name.qualified, self.name) {
            self.is_named_as_written(name)
        } else {
            self.prefix
                .as_ref()
                .is_some_and(|it| has_local(name, self.local) && it.covers(name))
        }
    }

    /// `is_named` for a `name` spelt like the declaration's, which seldom needs a namespace check.
    #[inline]
    pub(super) fn is_named_as_written(&self, name: &Name) -> bool {
        self.prefix
            .as_ref()
            .is_none_or(|it| it.rebound_rule.is_some() || it.covers(name))
    }

    /// Whether leaving it out is an error.
    pub(super) fn is_indispensable(&self) -> bool {
        self.required.is_some_and(Bound::is_error)
    }

    pub fn matches(&self, attribute: &Attribute) -> bool {
        self.is_named(&attribute.name)
    }

    pub fn find_in<'e, 'a>(&self, element: &'e Element<'a>) -> Option<&'e Attribute<'a>> {
        element.attributes.iter().find(|it| self.matches(it))
    }

    /// The attribute with `text` as its value.
    pub fn with_text(&self, text: String) -> Attribute<'static> {
        let namespace = self.prefix.as_ref().map_or("", |prefix| prefix.namespace);
        Attribute {
            name: Name::new(self.name, namespace),
            value: Text::new(text),
        }
    }
}
