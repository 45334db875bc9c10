//! The builder methods with which tables declare elements.

use std::sync::Arc;

use super::{ElementDecl, Frequency, Placement};
use crate::diagnostic::Rule;
use crate::schema::xml::View;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{AttributeDecl, Bound, Unknown, UnknownPolicy};
use crate::schema::{Discouraged, Editions, Value, value};

/// An element that may occur any number of times, and holds nothing.
pub fn element(name: &'static str) -> ElementDecl {
    ElementDecl {
        name,
        ..ElementDecl::default()
    }
}

impl ElementDecl {
    /// The namespace of this element and of those inside it; `""` for none.
    pub fn namespace(mut self, namespace: &'static str) -> Self {
        self.namespace = Some(namespace);
        self
    }

    pub fn attributes(mut self, decls: impl IntoIterator<Item = AttributeDecl>) -> Self {
        extend_tightly(&mut self.attributes, decls);
        self
    }

    pub fn children(mut self, decls: impl IntoIterator<Item = ElementDecl>) -> Self {
        extend_tightly(&mut self.children, decls);
        self
    }

    pub fn text(mut self, value: Value) -> Self {
        self.text = Some(value.into());
        self.has_free_text = false;
        self
    }

    /// The text to assume when the element is absent. The format decides how its normal form shows
    /// that.
    pub fn default_text(mut self, text: &'static str) -> Self {
        self.default = Some(text);
        self
    }

    /// Text breaks `rule` here, not the schema's rule on text.
    pub fn no_text(mut self, rule: &'static Rule) -> Self {
        self.text_rule = Some(rule);
        self
    }

    /// Attributes, children and text that have no declaration are all legal here.
    pub fn free(mut self) -> Self {
        self.has_free_text |= self.text.is_none();
        self.text.get_or_insert_with(|| value::text().into());
        self.unknown_elements([Unknown::Any.allowed()])
            .unknown_attributes([Unknown::Any.allowed()])
    }

    /// Leaving the element out breaks `rule`.
    pub fn required(mut self, rule: &'static Rule) -> Self {
        self.min = Some(Bound::new(1, rule));
        self
    }

    /// Most real files have one or more, and so do most generated ones.
    pub fn usual(mut self) -> Self {
        self.frequency = Frequency::Usual;
        self
    }

    /// Each generated parent has exactly one of these elements.
    pub fn customary(mut self) -> Self {
        self.frequency = Frequency::Customary;
        self
    }

    /// Children that most generated elements get, from declarations that the checker never sees: a
    /// combination that real files have, or content for an element that takes any. They must be
    /// valid here, and count towards the child of the same name.
    pub fn examples(mut self, decls: impl IntoIterator<Item = ElementDecl>) -> Self {
        extend_tightly(&mut self.examples, decls);
        self
    }

    pub fn at_most(mut self, count: usize, rule: &'static Rule) -> Self {
        self.max = Some(Bound::new(count, rule));
        self
    }

    /// The children must come in the order of their declarations.
    pub fn in_order(mut self, rule: &'static Rule) -> Self {
        self.order_rule = Some(rule);
        self
    }

    /// Under `in_order`, the children may stand in any order where this holds for the element.
    pub fn in_any_order_if(mut self, holds: fn(View) -> bool) -> Self {
        self.has_free_order = Some(holds);
        self
    }

    /// Under `in_order`, this element may be interleaved with those of the previous declaration.
    pub fn with_previous(mut self) -> Self {
        self.placement = Placement::WithPrevious;
        self
    }

    /// Under `in_order`, this element may stand anywhere.
    pub fn anywhere(mut self) -> Self {
        self.placement = Placement::Anywhere;
        self
    }

    /// Having the element breaks `rule`. `reason` follows its name, as in "is deprecated".
    pub fn discouraged(mut self, reason: &'static str, rule: &'static Rule) -> Self {
        self.discouraged = Some(Discouraged { rule, reason });
        self
    }

    /// Adds a cross-field rule. It belongs on the innermost element that holds all that it reads.
    pub fn constraint(mut self, constraint: impl Constraint + 'static) -> Self {
        self.constraints.push(Arc::new(constraint));
        self
    }

    /// Policies for undeclared children. They take precedence over the schema's.
    pub fn unknown_elements(mut self, policies: impl IntoIterator<Item = UnknownPolicy>) -> Self {
        self.unknown_elements
            .append(&policies.into_iter().collect());
        self
    }

    /// Policies for undeclared attributes. They take precedence over the schema's.
    pub fn unknown_attributes(mut self, policies: impl IntoIterator<Item = UnknownPolicy>) -> Self {
        self.unknown_attributes
            .append(&policies.into_iter().collect());
        self
    }

    /// Limits the element to `editions`. In others it is unknown.
    pub fn only(mut self, editions: Editions) -> Self {
        self.editions = Some(editions);
        self
    }

    /// Changes the declaration in `editions`.
    pub fn but_in(mut self, editions: Editions, change: fn(Self) -> Self) -> Self {
        self.variants.push((editions, change));
        self
    }
}

/// Extends without spare capacity: declarations are large, and it would slow start-up.
fn extend_tightly<Decl>(decls: &mut Vec<Decl>, more: impl IntoIterator<Item = Decl>) {
    let more = more.into_iter();
    decls.reserve_exact(more.size_hint().0);
    decls.extend(more);
}
