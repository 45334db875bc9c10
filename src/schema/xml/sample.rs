//! Samples elements from their declarations. Cross-field rules are left to `Constraint::repair`.

use super::ElementDecl;
use crate::rng::Rng;
use crate::schema::Value;
use crate::syntax::xml::{Element, Name, Node};

/// The largest count limit that samples go up to.
const MAX_REPEATS: usize = 12;

/// How often real files have an attribute or element that no rule requires.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Frequency {
    #[default]
    Occasional,
    Usual,
    Customary,
}

/// How much of what is optional a sample has.
#[derive(Clone, Copy, PartialEq)]
pub enum Density {
    /// Nothing optional, and no reference or placeholder as a value.
    Minimal,
    /// The usual parts and hardly any others, as in real files.
    Typical,
    /// The usual parts, and a few others in each element.
    Sparse,
    /// The usual parts, and about half of the others.
    Rich,
}

impl Density {
    /// The density of a whole manifest. It is `Minimal` if `rng` has no bytes.
    pub fn random(rng: &mut Rng) -> Self {
        match rng.below(16) {
            0 => Self::Minimal,
            1..=9 => Self::Typical,
            10..=13 => Self::Sparse,
            _ => Self::Rich,
        }
    }

    /// Whether to include one of `decls` optional parts.
    fn includes(self, frequency: Frequency, decls: usize, rng: &mut Rng) -> bool {
        match (self, frequency) {
            (_, Frequency::Customary) => true,
            (Self::Minimal, _) => false,
            // False once the random bytes have run out, so that generation ends.
            (_, Frequency::Usual) => rng.below(32) > 0,
            (Self::Typical, _) => rng.one_in(8.max(decls * 2)),
            (Self::Sparse, _) => rng.one_in(2.max(decls / 4)),
            (Self::Rich, _) => rng.one_in(2),
        }
    }

    fn text(self, value: &Value, rng: &mut Rng) -> String {
        if self == Self::Minimal {
            return value.plain_sample(rng);
        }
        value.sample(rng)
    }
}

impl ElementDecl {
    pub fn element_name(&self) -> Name<'static> {
        Name::new(self.name, self.namespace.unwrap_or_default())
    }

    pub fn sample(&self, density: Density, rng: &mut Rng) -> Element<'static> {
        let mut element = Element::new(self.element_name());
        let decls = self.attributes.len();
        for decl in &self.attributes {
            if decl.required.is_some() || density.includes(decl.frequency, decls, rng) {
                let text = density.text(&decl.value, rng);
                element.attributes.push(decl.with_text(text));
            }
        }
        element.children.extend(self.sample_children(density, rng));
        if self.order_rule.is_none() && rng.one_in(4) {
            rng.shuffle(&mut element.children);
        }
        // Text that is merely tolerated is rare in real files.
        if let Some(value) = &self.text
            && (!self.has_free_text || (density == Density::Rich && rng.one_in(8)))
        {
            let text = Some(density.text(value, rng)).filter(|text| !text.is_empty());
            element.children.splice(..0, text.map(Node::text));
        }
        element
    }

    /// The children, in the order of their declarations. Examples and usual ones are drawn first,
    /// before the random bytes can run out.
    fn sample_children(&self, density: Density, rng: &mut Rng) -> Vec<Node<'static>> {
        let mut children = Vec::new();
        if !self.examples.is_empty() && density.includes(Frequency::Usual, 1, rng) {
            for example in &self.examples {
                let place = self.children.iter().position(|it| it.name == example.name);
                let place = place.unwrap_or(self.children.len());
                for _ in 0..self.count_of(example, density, rng) {
                    children.push((place, example.sample(density, rng)));
                }
            }
        }
        let decls = || self.children.iter().enumerate();
        let usual = decls().filter(|(_, decl)| decl.frequency != Frequency::Occasional);
        let others = decls().filter(|(_, decl)| decl.frequency == Frequency::Occasional);
        let examples = children.len();
        for (place, decl) in usual.chain(others) {
            let present = children[..examples].iter().filter(|it| it.0 == place);
            for _ in present.count()..self.count_of(decl, density, rng) {
                children.push((place, decl.sample(density, rng)));
            }
        }
        children.sort_by_key(|&(place, _)| place);
        let elements = children.into_iter();
        elements.map(|(_, it)| Node::Element(it)).collect()
    }

    fn count_of(&self, decl: &ElementDecl, density: Density, rng: &mut Rng) -> usize {
        let decls = self.children.len();
        if decl.discouraged.is_some() || !density.includes(decl.frequency, decls, rng) {
            return decl.min.map_or(0, |min| min.count);
        }
        match decl.max.map(|max| max.count) {
            _ if decl.frequency == Frequency::Customary => 1,
            Some(max) if max <= 1 || (max <= MAX_REPEATS && rng.one_in(8)) => max,
            max => rng.pick([1, 1, 1, 2, 2, 3]).min(max.unwrap_or(usize::MAX)),
        }
    }
}
