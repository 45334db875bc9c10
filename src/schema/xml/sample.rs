//! Elements that fit their rows. Cross-field rules are left to `Constraint::mend`.

use super::ElementRow;
use crate::dice::Dice;
use crate::schema::Value;
use crate::syntax::xml::{Element, Name, Node};

/// The largest count limit that samples go up to.
const MAX_REPEATS: usize = 12;

/// How often real files have an attribute or element that no rule asks for.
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
    /// Nothing optional, and no value that stands for something else.
    Minimal,
    /// The usual parts and hardly any others, as in real files.
    Typical,
    /// The usual parts, and a few others in each element.
    Sparse,
    /// The usual parts, and about half of the others.
    Rich,
}

impl Density {
    /// The density of a whole manifest. Without dice it is `Minimal`.
    pub fn random(dice: &mut Dice) -> Self {
        match dice.below(16) {
            0 => Self::Minimal,
            1..=9 => Self::Typical,
            10..=13 => Self::Sparse,
            _ => Self::Rich,
        }
    }

    /// Whether to include one of `rows` optional parts.
    fn includes(self, frequency: Frequency, rows: usize, dice: &mut Dice) -> bool {
        match (self, frequency) {
            (_, Frequency::Customary) => true,
            (Self::Minimal, _) => false,
            // Not once the dice have run out, so that generation ends.
            (_, Frequency::Usual) => dice.below(32) > 0,
            (Self::Typical, _) => dice.one_in(8.max(rows * 2)),
            (Self::Sparse, _) => dice.one_in(2.max(rows / 4)),
            (Self::Rich, _) => dice.one_in(2),
        }
    }

    fn text(self, value: &Value, dice: &mut Dice) -> String {
        if self == Self::Minimal {
            return value.plain_sample(dice);
        }
        value.sample(dice)
    }
}

impl ElementRow {
    pub fn element_name(&self) -> Name<'static> {
        Name::new(self.name, self.namespace.unwrap_or_default())
    }

    pub fn sample(&self, density: Density, dice: &mut Dice) -> Element<'static> {
        let mut element = Element::new(self.element_name());
        let rows = self.attributes.len();
        for row in &self.attributes {
            if row.required.is_some() || density.includes(row.frequency, rows, dice) {
                let text = density.text(&row.value, dice);
                element.attributes.push(row.with_text(text));
            }
        }
        element.children.extend(self.sample_children(density, dice));
        if self.order_rule.is_none() && dice.one_in(4) {
            dice.shuffle(&mut element.children);
        }
        // Text that is merely tolerated is rare in real files.
        if let Some(value) = &self.text
            && (!self.has_free_text || (density == Density::Rich && dice.one_in(8)))
        {
            let text = Some(density.text(value, dice)).filter(|text| !text.is_empty());
            element.children.splice(..0, text.map(Node::text));
        }
        element
    }

    /// In the order of their rows. Examples and usual children are drawn first, while dice last.
    fn sample_children(&self, density: Density, dice: &mut Dice) -> Vec<Node<'static>> {
        let mut children = Vec::new();
        if !self.examples.is_empty() && density.includes(Frequency::Usual, 1, dice) {
            for example in &self.examples {
                let place = self.children.iter().position(|it| it.name == example.name);
                let place = place.unwrap_or(self.children.len());
                for _ in 0..self.count_of(example, density, dice) {
                    children.push((place, example.sample(density, dice)));
                }
            }
        }
        let rows = || self.children.iter().enumerate();
        let usual = rows().filter(|(_, row)| row.frequency != Frequency::Occasional);
        let others = rows().filter(|(_, row)| row.frequency == Frequency::Occasional);
        let examples = children.len();
        for (place, row) in usual.chain(others) {
            let present = children[..examples].iter().filter(|it| it.0 == place);
            for _ in present.count()..self.count_of(row, density, dice) {
                children.push((place, row.sample(density, dice)));
            }
        }
        children.sort_by_key(|&(place, _)| place);
        let elements = children.into_iter();
        elements.map(|(_, it)| Node::Element(it)).collect()
    }

    fn count_of(&self, row: &ElementRow, density: Density, dice: &mut Dice) -> usize {
        let rows = self.children.len();
        if row.discouraged.is_some() || !density.includes(row.frequency, rows, dice) {
            return row.min.map_or(0, |min| min.count);
        }
        match row.max.map(|max| max.count) {
            _ if row.frequency == Frequency::Customary => 1,
            Some(max) if max <= 1 || (max <= MAX_REPEATS && dice.one_in(8)) => max,
            max => dice.pick([1, 1, 1, 2, 2, 3]).min(max.unwrap_or(usize::MAX)),
        }
    }
}
