//! The edits that make one node break a rule.

use crate::diagnostic::Rule;
use crate::dice::Dice;
use crate::schema;
use crate::schema::yaml::constraint::Constraint;
use crate::schema::yaml::{Draft, Form, Keys, Literal, Sampler, Schema, Shape};
use crate::syntax::yaml::{Entry, Node, Resolved, Scalar};

/// Scalars that are no strings in one version of YAML, or in both.
const NON_STRINGS: [&str; 8] = ["1.10", "2048", "true", "no", "Off", "0x10", "~", "null"];

#[derive(Clone, Copy)]
pub enum Fault<'s> {
    /// A string whose text breaks the rule.
    Text(&'s schema::Value),
    /// A valid text that needs the quotes that it lacks.
    Unquoted(&'s schema::Value),
    /// A valid string that alone exceeds the size of a file.
    Bulk,
    /// A valid text with an escape that libyaml 0.1.7 lacks.
    SlashEscape(&'s schema::Value),
    /// A list in brackets whose item has the `:` or `?` that libyaml 0.1.7 refuses there.
    BareInBrackets(&'s schema::Value),
    Literal(&'s Literal),
    Ambiguous,
    WrongType,
    Empty,
    /// One item in the place of its list.
    Lone(&'s Shape),
    MissingKey(&'static str),
    AddedKey(&'static str),
    UnknownKey(&'s Keys),
    NonStringKey,
    /// A key whose text breaks the rule.
    KeyText(&'s schema::Value),
    /// The same string under two keys, for an alias to stand for.
    RepeatedValue,
    Constraint(&'s dyn Constraint),
}

impl Fault<'_> {
    pub fn apply(
        self,
        schema: &Schema,
        rule: &Rule,
        draft: &mut Draft,
        dice: &mut Dice,
    ) -> Option<()> {
        let dialect = draft.dialect;
        *draft.node = match self {
            Self::Text(value) => Node::string(value.breaking(rule, dice)?),
            Self::Unquoted(value) => non_string(draft, dice, |scalar| {
                let is_null = dialect.resolve(scalar) == Resolved::Null;
                value.accepts(dialect.text(scalar)) && !(is_null && draft.shape.is_nullable)
            })?,
            Self::Bulk => {
                let (value, text) = (draft.shape.value()?, "x".repeat(schema.max_size));
                value.accepts(&text).then(|| Node::string(text))?
            }
            // A literal is written exactly as it is.
            Self::SlashEscape(value) if value.accepts("a/b") => Node::literal(r#""a\/b""#),
            Self::BareInBrackets(value) if value.accepts("qrc:/a") => {
                Node::literal(dice.pick(["[qrc:/imports]", "[one:two]", "[one, two?three]"]))
            }
            Self::SlashEscape(_) | Self::BareInBrackets(_) => return None,
            Self::Literal(literal) => literal.breaking(rule, dialect, dice)?,
            Self::Ambiguous => match &draft.shape.form {
                Form::Literal(literal) => literal.ambiguous_sample(dice),
                _ => Node::literal(dice.pick(["off", "Yes", "010", "44_100", "1e3"])),
            },
            Self::WrongType => of_wrong_type(draft, dice)?,
            Self::Empty if draft.shape.item().is_some() => Node::list([]),
            Self::Empty => Node::map([]),
            Self::Lone(item) => Sampler::minimal(dialect, dice).node(item),
            Self::MissingKey(name) => return remove_key(draft, name, dice),
            Self::AddedKey(name) => return draft.ensure(name, dice).map(drop),
            Self::UnknownKey(keys) => {
                let name = unknown_name(keys, dice)?;
                return add_key(draft, Node::string(name), dice);
            }
            Self::NonStringKey => {
                let key = non_string(draft, dice, |it| draft.node.get(&it.text).is_none())?;
                return add_key(draft, key, dice);
            }
            Self::KeyText(value) => {
                return add_key(draft, Node::string(value.breaking(rule, dice)?), dice);
            }
            Self::RepeatedValue => return add_repeated_value(draft, dice),
            Self::Constraint(constraint) => return constraint.violate(draft, dice),
        };
        Some(())
    }
}

fn non_string(
    draft: &Draft,
    dice: &mut Dice,
    is_usable: impl Fn(&Scalar) -> bool,
) -> Option<Node<'static>> {
    let mut texts = NON_STRINGS.to_vec();
    texts.retain(|text| {
        let scalar = Scalar::unquoted(*text);
        draft.dialect.resolve(&scalar) != Resolved::String && is_usable(&scalar)
    });
    dice.choose(&texts).map(|&text| Node::literal(text))
}

/// Where it can, the wrong node holds the right one, as when a level of nesting is one too many.
fn of_wrong_type<'a>(draft: &Draft<'_, 'a>, dice: &mut Dice) -> Option<Node<'a>> {
    let in_list = || Node::list([draft.node.clone()]);
    let in_map = || {
        let (key, value) = (Node::string("value"), draft.node.clone());
        Node::map([Entry { key, value }])
    };
    let string = Node::string("sample");
    let ways = match &draft.shape.form {
        Form::Anything => Vec::new(),
        Form::String { .. } | Form::Literal(_) => vec![in_list(), in_map()],
        Form::List { lone_rule, .. } if lone_rule.is_some() => vec![in_map()],
        Form::List { .. } => vec![in_map(), string, Node::literal("")],
        Form::Map(_) => vec![in_list(), string, Node::literal("1")],
    };
    dice.choose(&ways).cloned()
}

/// A map that must not be empty gets another key instead.
fn remove_key(draft: &mut Draft, name: &str, dice: &mut Dice) -> Option<()> {
    if draft.shape.empty_rule.is_some() && draft.node.entries().len() < 2 {
        draft.add_other(dice)?;
    }
    draft.remove(name);
    (!draft.node.entries().is_empty() || draft.shape.empty_rule.is_none()).then_some(())
}

/// A typo, or a name that is made up. A key of another edition could make the file choose that one.
fn unknown_name(keys: &Keys, dice: &mut Dice) -> Option<String> {
    let mut names = vec![dice.pick(["author", "built-in", "x-extra"]).to_owned()];
    if let Some(row) = dice.choose(&keys.rows) {
        names.extend([format!("{}s", row.name), row.name.to_uppercase()]);
    }
    names.retain(|name| keys.row(name).is_none());
    dice.choose(&names).cloned()
}

/// Adds a key that has no row, with a valid value.
fn add_key<'a>(draft: &mut Draft<'_, 'a>, key: Node<'a>, dice: &mut Dice) -> Option<()> {
    if draft.node.get(&key.as_scalar()?.text).is_some() {
        return None;
    }
    let value = Sampler::minimal(draft.dialect, dice).node(&draft.shape.keys()?.others.shape);
    let entries = draft.entries()?;
    entries.insert(dice.below(entries.len() + 1), Entry { key, value });
    Some(())
}

fn add_repeated_value(draft: &mut Draft, dice: &mut Dice) -> Option<()> {
    let shape = &draft.shape.keys()?.others.shape;
    let text = match &shape.form {
        Form::Anything => schema::value::text().sample(dice),
        _ => shape.value()?.sample(dice),
    };
    for _ in 0..2 {
        let name = draft.add_other(dice)?;
        draft.set(&name, Node::string(text.clone()));
    }
    Some(())
}
