//! The edits that make one node break a rule.

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema;
use crate::schema::yaml::constraint::Constraint;
use crate::schema::yaml::{Editor, Form, Keys, Literal, Sampler, Schema, Shape};
use crate::syntax::yaml::{Entry, Node, Resolved, Scalar};

/// Scalars that are not strings in one version of YAML, or in both.
const NON_STRINGS: [&str; 8] = ["1.10", "2048", "true", "no", "Off", "0x10", "~", "null"];

#[derive(Clone, Copy)]
pub enum Mutation<'s> {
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
    /// The same string under two keys, so that the second can become an alias.
    RepeatedValue,
    Constraint(&'s dyn Constraint),
}

impl Mutation<'_> {
    pub fn apply(
        self,
        schema: &Schema,
        rule: &Rule,
        editor: &mut Editor,
        rng: &mut Rng,
    ) -> Option<()> {
        let dialect = editor.dialect;
        *editor.node = match self {
            Self::Text(value) => Node::string(value.breaking(rule, rng)?),
            Self::Unquoted(value) => non_string(editor, rng, |scalar| {
                let is_null = dialect.resolve(scalar) == Resolved::Null;
                value.accepts(dialect.text(scalar)) && !(is_null && editor.shape.is_nullable)
            })?,
            Self::Bulk => {
                let (value, text) = (editor.shape.value()?, "x".repeat(schema.max_size));
                value.accepts(&text).then(|| Node::string(text))?
            }
            // A literal is written exactly as it is.
            Self::SlashEscape(value) if value.accepts("a/b") => Node::literal(r#""a\/b""#),
            Self::BareInBrackets(value) if value.accepts("qrc:/a") => {
                Node::literal(rng.pick(["[qrc:/imports]", "[one:two]", "[one, two?three]"]))
            }
            Self::SlashEscape(_) | Self::BareInBrackets(_) => return None,
            Self::Literal(literal) => literal.breaking(rule, dialect, rng)?,
            Self::Ambiguous => match &editor.shape.form {
                Form::Literal(literal) => literal.ambiguous_sample(rng),
                _ => Node::literal(rng.pick(["off", "Yes", "010", "44_100", "1e3"])),
            },
            Self::WrongType => of_wrong_type(editor, rng)?,
            Self::Empty if editor.shape.item().is_some() => Node::list([]),
            Self::Empty => Node::map([]),
            Self::Lone(item) => Sampler::minimal(dialect, rng).node(item),
            Self::MissingKey(name) => return remove_key(editor, name, rng),
            Self::AddedKey(name) => return editor.ensure(name, rng).map(drop),
            Self::UnknownKey(keys) => {
                let name = unknown_name(keys, rng)?;
                return add_key(editor, Node::string(name), rng);
            }
            Self::NonStringKey => {
                let key = non_string(editor, rng, |it| editor.node.get(&it.text).is_none())?;
                return add_key(editor, key, rng);
            }
            Self::KeyText(value) => {
                return add_key(editor, Node::string(value.breaking(rule, rng)?), rng);
            }
            Self::RepeatedValue => return add_repeated_value(editor, rng),
            Self::Constraint(constraint) => {
                return if constraint.violate(editor, rng) {
                    Some(())
                } else {
                    None
                };
            }
        };
        Some(())
    }
}

fn non_string(
    editor: &Editor,
    rng: &mut Rng,
    is_usable: impl Fn(&Scalar) -> bool,
) -> Option<Node<'static>> {
    let mut texts = NON_STRINGS.to_vec();
    texts.retain(|text| {
        let scalar = Scalar::unquoted(*text);
        editor.dialect.resolve(&scalar) != Resolved::String && is_usable(&scalar)
    });
    rng.choose(&texts).map(|&text| Node::literal(text))
}

/// A node of the wrong type. If it can, it wraps the right one, like a mistake in nesting.
fn of_wrong_type<'a>(editor: &Editor<'_, 'a>, rng: &mut Rng) -> Option<Node<'a>> {
    let in_list = || Node::list([editor.node.clone()]);
    let in_map = || {
        let (key, value) = (Node::string("value"), editor.node.clone());
        Node::map([Entry { key, value }])
    };
    let string = Node::string("sample");
    let ways = match &editor.shape.form {
        Form::Anything => Vec::new(),
        Form::String { .. } | Form::Literal(_) => vec![in_list(), in_map()],
        Form::List { lone_rule, .. } if lone_rule.is_some() => vec![in_map()],
        Form::List { .. } => vec![in_map(), string, Node::literal("")],
        Form::Map(_) => vec![in_list(), string, Node::literal("1")],
    };
    rng.choose(&ways).cloned()
}

/// A map that must not be empty gets another key instead.
fn remove_key(editor: &mut Editor, name: &str, rng: &mut Rng) -> Option<()> {
    if editor.shape.empty_rule.is_some() && editor.node.entries().len() < 2 {
        editor.add_other(rng)?;
    }
    editor.remove(name);
    if editor.node.entries().is_empty() && editor.shape.empty_rule.is_some() {
        return None;
    }
    Some(())
}

/// A typo, or a name that is made up. A key of another edition could make the file choose that one.
fn unknown_name(keys: &Keys, rng: &mut Rng) -> Option<String> {
    let mut names = vec![rng.pick(["author", "built-in", "x-extra"]).to_owned()];
    if let Some(decl) = rng.choose(&keys.decls) {
        names.extend([format!("{}s", decl.name), decl.name.to_uppercase()]);
    }
    names.retain(|name| keys.decl(name).is_none());
    rng.choose(&names).cloned()
}

/// Adds a key that has no declaration, with a valid value.
fn add_key<'a>(editor: &mut Editor<'_, 'a>, key: Node<'a>, rng: &mut Rng) -> Option<()> {
    if editor.node.get(&key.as_scalar()?.text).is_some() {
        return None;
    }
    let value = Sampler::minimal(editor.dialect, rng).node(&editor.shape.keys()?.others.shape);
    let entries = editor.entries()?;
    entries.insert(rng.below(entries.len() + 1), Entry { key, value });
    Some(())
}

fn add_repeated_value(editor: &mut Editor, rng: &mut Rng) -> Option<()> {
    let shape = &editor.shape.keys()?.others.shape;
    let text = match &shape.form {
        Form::Anything => schema::value::text().sample(rng),
        _ => shape.value()?.sample(rng),
    };
    for _ in 0..2 {
        let name = editor.add_other(rng)?;
        editor.set(&name, Node::string(text.clone()));
    }
    Some(())
}
