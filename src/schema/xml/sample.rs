//! Elements that fit their rows. Cross-field rules are left to `Constraint::mend`.

use super::ElementRow;
use crate::dice::Dice;
use crate::schema::Value;
use crate::syntax::xml::{Element, Name, Node};

/// The largest count limit that samples go up to.
const MAX_REPEATS: usize = 12;

/// How much of what is optional a sample has.
#[derive(Clone, Copy, PartialEq)]
pub enum Density {
    /// Nothing optional, and no value that stands for something else.
    Minimal,
    /// A few optional parts in each element, as in real files.
    Sparse,
    /// About half of all optional parts.
    Rich,
}

impl Density {
    /// Whether to include one of `rows` optional parts.
    fn includes(self, rows: usize, dice: &mut Dice) -> bool {
        match self {
            Self::Minimal => false,
            Self::Sparse => dice.one_in(2.max(rows / 4)),
            Self::Rich => dice.one_in(2),
        }
    }

    fn text(self, value: &Value, dice: &mut Dice) -> String {
        match self {
            Self::Minimal => value.plain_sample(dice),
            Self::Sparse | Self::Rich => value.sample(dice),
        }
    }
}

impl ElementRow {
    pub fn element_name(&self) -> Name<'static> {
        Name::new(self.name, self.namespace.unwrap_or_default())
    }

    pub fn sample(&self, density: Density, dice: &mut Dice) -> Element<'static> {
        let mut element = Element::new(self.element_name());
        for row in &self.attributes {
            let is_due = row.required.is_some() || row.is_customary;
            if is_due || density.includes(self.attributes.len(), dice) {
                element
                    .attributes
                    .push(row.with_text(density.text(&row.value, dice)));
            }
        }
        for row in &self.children {
            for _ in 0..self.count_of(row, density, dice) {
                element
                    .children
                    .push(Node::Element(row.sample(density, dice)));
            }
        }
        if self.order_rule.is_none() && dice.one_in(2) {
            dice.shuffle(&mut element.children);
        }
        if let Some(value) = &self.text {
            let text = Some(density.text(value, dice)).filter(|text| !text.is_empty());
            element.children.splice(..0, text.map(Node::text));
        }
        element
    }

    fn count_of(&self, row: &ElementRow, density: Density, dice: &mut Dice) -> usize {
        let min = row.min.map_or(0, |min| min.count);
        // Most of a format hangs on its few large elements, so those come more often.
        let is_large = row.children.len() >= 6;
        let rows = if is_large { 1 } else { self.children.len() };
        if row.discouraged.is_some() || !density.includes(rows, dice) {
            return min;
        }
        match row.max.map(|max| max.count) {
            Some(max) if max <= 1 || (max <= MAX_REPEATS && dice.one_in(8)) => max,
            max => dice.pick([1, 1, 1, 2, 2, 3]).min(max.unwrap_or(usize::MAX)),
        }
    }
}
