//! Booleans and numbers: the scalars that are written without quotes.

use std::ops::RangeInclusive;

use super::Dialect;
use crate::diagnostic::{Change, Findings, Message, Respelling, Rule, Span, bare, quoted};
use crate::rng::Rng;
use crate::schema::value::{Test, Words, explain};
use crate::syntax::yaml::{Node, Resolved, Scalar, Value, Version};

const BOOLEANS: Words = &[
    "true", "false", "True", "False", "TRUE", "FALSE", "yes", "no", "On", "OFF", "y", "N",
];
const FRACTIONS: Words = &["0.5", "1.0", "-2.25", ".5", "1.10", "6.02e+23", "1_0.5"];

#[derive(Clone, Copy)]
pub enum Type {
    Boolean,
    Integer,
    Number,
}

pub struct Literal {
    pub(super) of_type: Type,
    pub(super) rule: &'static Rule,
    pub(super) range: Option<(RangeInclusive<i64>, &'static Rule)>,
}

impl Type {
    fn includes(self, resolved: Resolved) -> bool {
        matches!(
            (self, resolved),
            (Self::Boolean, Resolved::Bool(_))
                | (Self::Integer | Self::Number, Resolved::Int(_))
                | (Self::Number, Resolved::Float(_))
        )
    }

    /// The one value of the type that `text` can mean, without quotes and in the right case.
    fn meant_by(self, text: &str) -> Option<String> {
        let scalar = Scalar::unquoted(bare(text).to_ascii_lowercase());
        match scalar.resolve(Version::V1_1) {
            resolved if !self.includes(resolved) => None,
            Resolved::Bool(truth) => Some(truth.to_string()),
            resolved => {
                (resolved == scalar.resolve(Version::V1_2)).then(|| scalar.text.to_string())
            }
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Boolean => "`true` or `false`",
            Self::Integer => "a whole number",
            Self::Number => "a number",
        }
    }

    /// A spelling that means the same to every release that reads `dialect`.
    pub(super) fn sample(self, dialect: Dialect, rng: &mut Rng) -> Node<'static> {
        let words = match self {
            Self::Boolean if rng.one_in(4) => BOOLEANS,
            Self::Boolean => &["true", "false"],
            Self::Number if rng.one_in(2) => FRACTIONS,
            Self::Integer | Self::Number => return spell(rng.between(0, 1000), dialect, rng),
        };
        let is_usable = |word: &&str| {
            let scalar = Scalar::unquoted(*word);
            self.includes(dialect.resolve(&scalar)) && !dialect.is_ambiguous(&scalar)
        };
        let usable: Vec<&str> = words.iter().copied().filter(is_usable).collect();
        Node::literal(*rng.choose(&usable).unwrap_or(&words[0]))
    }
}

impl Literal {
    /// Completes the message "expected …".
    pub fn description(&self) -> &'static str {
        self.of_type.description()
    }

    /// Reports what is wrong with `scalar`, and says whether it is valid.
    pub fn check(
        &self,
        scalar: &Scalar,
        dialect: Dialect,
        span: Span,
        subject: &dyn Fn() -> String,
        findings: &mut Findings,
    ) -> bool {
        let resolved = dialect.resolve(scalar);
        if !self.of_type.includes(resolved) {
            findings.report(self.rule, span, || {
                let (test, subject) = (self.type_test(dialect.version), subject());
                let message = if test.passes(&scalar.text) {
                    let (found, expected) = (quoted(&scalar.text), self.description());
                    Message::new(format!(
                        "{subject} is the string {found}; expected {expected} without quotes"
                    ))
                } else {
                    explain(&test, &subject, &scalar.text)
                };
                let meant = self.of_type.meant_by(&scalar.text);
                message
                    .fix(meant.map(|it| Change::Literal(Respelling::new(span, &scalar.text, it))))
            });
            return false;
        }
        let (Resolved::Int(number), Some((range, rule))) = (resolved, &self.range) else {
            return true;
        };
        let is_within = i64::try_from(number).is_ok_and(|it| range.contains(&it));
        if !is_within {
            findings.report(rule, span, || {
                let found = format!("{} is {}", subject(), quoted(&scalar.text));
                match (range.start(), range.end()) {
                    (min, max) if min == max => format!("{found}; expected {min}"),
                    (min, max) => format!("{found}; expected {min} to {max}"),
                }
            });
        }
        is_within
    }

    pub fn sample(&self, dialect: Dialect, rng: &mut Rng) -> Node<'static> {
        let Some((range, _)) = &self.range else {
            return self.of_type.sample(dialect, rng);
        };
        let (min, max) = (*range.start(), *range.end());
        let number = if rng.one_in(6) {
            max
        } else {
            rng.between(min, max.min(min + 3))
        };
        spell(number, dialect, rng)
    }

    /// A scalar that YAML 1.1 reads as a valid value, and YAML 1.2 as a string.
    pub fn ambiguous_sample(&self, rng: &mut Rng) -> Node<'static> {
        match (self.of_type, &self.range) {
            (Type::Boolean, _) => Node::literal(rng.pick(["yes", "no", "On", "OFF", "y"])),
            (_, Some((range, _))) => Node::literal(format!("0b{:b}", range.end())),
            (_, None) => Node::literal(rng.pick(["1_000", "0b101"])),
        }
    }

    pub fn can_break(&self, rule: &Rule) -> bool {
        self.rule == rule || self.range.as_ref().is_some_and(|it| it.1 == rule)
    }

    /// A scalar that breaks `rule` and no other.
    pub fn breaking(&self, rule: &Rule, dialect: Dialect, rng: &mut Rng) -> Option<Node<'static>> {
        let mut ways = Vec::new();
        if self.rule == rule {
            let wrong = self.type_test(dialect.version).failing(rng)?;
            ways.push(unquoted(wrong));
            let valid = self.sample(dialect, rng);
            ways.push(Node::string(valid.as_scalar()?.text.to_string()));
        }
        if let Some((range, _)) = self.range.as_ref().filter(|it| it.1 == rule) {
            let outside = [range.start().checked_sub(1), range.end().checked_add(1)];
            ways.extend(outside.iter().flatten().map(|&it| spell(it, dialect, rng)));
        }
        rng.choose(&ways).cloned()
    }

    fn type_test(&self, version: Version) -> HasType {
        HasType {
            of_type: self.of_type,
            version,
            rule: self.rule,
        }
    }
}

/// The node that `text` parses to without quotes.
pub fn unquoted(text: impl Into<String>) -> Node<'static> {
    Node::new(Value::Scalar(Scalar::unquoted(text.into())))
}

/// Spells an integer. Never with `0o`: some releases take `%YAML 1.2`, but still read numbers as
/// YAML 1.1 does.
fn spell(number: i64, dialect: Dialect, rng: &mut Rng) -> Node<'static> {
    let is_old = dialect.version == Version::V1_1;
    Node::literal(match rng.below(32) {
        _ if number < 0 => number.to_string(),
        6 => format!("+{number}"),
        7 => format!("0x{number:X}"),
        8 if is_old && !dialect.is_version_unknown => format!("0b{number:b}"),
        9 if is_old && !dialect.is_version_unknown => format!("0{number:o}"),
        _ => number.to_string(),
    })
}

/// Whether a text would be of the type if it had no quotes.
struct HasType {
    of_type: Type,
    version: Version,
    rule: &'static Rule,
}

impl HasType {
    fn holds_in(&self, version: Version, text: &str) -> bool {
        self.of_type
            .includes(Scalar::unquoted(text).resolve(version))
    }
}

impl Test for HasType {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        self.holds_in(self.version, text)
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let message = Message::new(format!("{found}; expected {}", self.of_type.description()));
        match self.of_type {
            _ if self.holds_in(Version::V1_1, text) => {
                message.help("YAML 1.2, which the directive asks for, does not have that spelling")
            }
            Type::Boolean => message.suggest(text, ["true", "false"]),
            Type::Integer | Type::Number => message,
        }
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let wrong = match self.of_type {
            Type::Boolean => rng.pick(["maybe", "1", "tRUE", "~"]),
            Type::Integer => rng.pick(["one", "1.5", "true", "~"]),
            Type::Number => rng.pick(["high", "1,5", "true", "~"]),
        };
        Some(wrong.to_owned())
    }
}
