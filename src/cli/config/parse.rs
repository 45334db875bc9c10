//! The keys of `appmanifest.toml`. `schemas/config.schema.json` describes them for editors.

use clap::ValueEnum;
use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};

use super::{Config, Settings};
use crate::cli::args::known_edition;
use crate::cli::check::Form;
use crate::cli::gitignore::Gitignore;
use crate::diagnostic::quoted;
use crate::formats::{self, UnknownName};

/// An error is a byte offset and a message.
type Parsed<T> = Result<T, (usize, String)>;

/// The keys that hold for a whole run.
const RUN_KEYS: &[&str] = &[
    "exclude",
    "force-exclude",
    "output",
    "overrides",
    "packages",
    "skip-foreign",
];

/// The keys that an override may have too.
const FILE_KEYS: &[&str] = &[
    "advice",
    "edition",
    "format",
    "ignore",
    "no-comments",
    "no-project",
    "strict",
    "target-sdk",
];

/// A value, with its key.
#[derive(Clone, Copy)]
struct Field<'t> {
    key: &'t Spanned<DeString<'t>>,
    value: &'t Spanned<DeValue<'t>>,
    /// Whether it is one item of the key's list.
    is_item: bool,
}

pub fn config(text: &str) -> Parsed<Config> {
    let table = DeTable::parse(text).map_err(|error| {
        let offset = error.span().map_or(0, |it| it.start);
        (offset, error.message().to_owned())
    })?;
    let table = table.get_ref();
    let mut config = Config {
        settings: settings(table, RUN_KEYS)?,
        ..Config::default()
    };
    for field in fields(table) {
        match field.name() {
            "exclude" => config.exclude = Some(field.patterns()?),
            "force-exclude" => config.force_exclude = Some(field.boolean()?),
            "output" => config.output = Some(field.named(output)?),
            "overrides" => config.overrides = field.list(by_path)?,
            "packages" => config.packages = Some(field.boolean()?),
            "skip-foreign" => config.skip_foreign = Some(field.boolean()?),
            _ => {}
        }
    }
    Ok(config)
}

/// One `[[overrides]]`.
fn by_path(item: Field) -> Parsed<(Gitignore, Settings)> {
    let table = item.value.get_ref().as_table();
    let table = table.ok_or_else(|| item.expected("a table"))?;
    let settings = settings(table, &["paths"])?;
    let paths = fields(table).find(|it| it.name() == "paths");
    let paths = paths.ok_or_else(|| item.error("this override lacks `paths`"))?;
    Ok((paths.patterns()?, settings))
}

/// Reads the `FILE_KEYS` of a table, and refuses any key that is not among those or `other_keys`.
fn settings(table: &DeTable, other_keys: &[&str]) -> Parsed<Settings> {
    let mut settings = Settings::default();
    for field in fields(table) {
        match field.name() {
            "advice" => settings.advice = Some(field.boolean()?),
            "edition" => settings.edition = Some(field.named(known_edition)?),
            "format" => settings.format = Some(field.named(str::parse)?),
            "ignore" => settings.ignore = field.list(|it| it.named(formats::rule))?,
            "no-comments" => settings.comments = Some(!field.boolean()?),
            "no-project" => settings.project = Some(!field.boolean()?),
            "strict" => settings.strict = Some(field.boolean()?),
            "target-sdk" => settings.target_sdk = Some(field.api_level()?),
            name if other_keys.contains(&name) => {}
            name => return Err((field.key.span().start, unknown_key(name, other_keys))),
        }
    }
    let edition = fields(table).find(|it| it.name() == "edition");
    if let (Some(format), Some(edition)) = (settings.format, edition) {
        edition.named(|name| format.edition(name))?;
    }
    Ok(settings)
}

fn unknown_key(name: &str, other_keys: &[&str]) -> String {
    if RUN_KEYS.contains(&name) {
        return format!(
            "`{name}` holds for the whole run; move it above the first `[[overrides]]`"
        );
    }
    let known = FILE_KEYS.iter().chain(other_keys).copied();
    UnknownName::new("key", name, known).to_string()
}

fn output(name: &str) -> Result<Form, UnknownName> {
    Form::from_str(name, false).map_err(|_| {
        let forms = Form::value_variants().iter();
        let forms = Vec::from_iter(forms.filter_map(Form::to_possible_value));
        UnknownName::new("form of output", name, forms.iter().map(|it| it.get_name()))
    })
}

/// In the order of the file, so that its first mistake is the one reported.
fn fields<'t>(table: &'t DeTable<'t>) -> impl Iterator<Item = Field<'t>> {
    let mut fields = Vec::from_iter(table.iter().map(|(key, value)| Field {
        key,
        value,
        is_item: false,
    }));
    fields.sort_by_key(|it| it.key.span().start);
    fields.into_iter()
}

impl<'t> Field<'t> {
    fn name(self) -> &'t str {
        self.key.get_ref()
    }

    fn error(self, message: impl ToString) -> (usize, String) {
        (self.value.span().start, message.to_string())
    }

    fn expected(self, what: &str) -> (usize, String) {
        let found = match self.value.get_ref() {
            DeValue::String(text) if text.is_empty() => "an empty string".to_owned(),
            DeValue::String(text) => format!("the string {}", quoted(text)),
            DeValue::Integer(number) => format!("the number {number}"),
            DeValue::Float(number) => format!("the number {number}"),
            DeValue::Array(_) => "a list".to_owned(),
            other => format!("a {}", other.type_str()),
        };
        let item = if self.is_item { "an item of " } else { "" };
        self.error(format!(
            "{item}`{}` is {found}; expected {what}",
            self.name()
        ))
    }

    fn boolean(self) -> Parsed<bool> {
        let value = self.value.get_ref().as_bool();
        value.ok_or_else(|| self.expected("`true` or `false`"))
    }

    fn api_level(self) -> Parsed<u32> {
        let number = self.value.get_ref().as_integer();
        let level = number.and_then(|it| u32::from_str_radix(it.as_str(), it.radix()).ok());
        let level = level.filter(|&it| it > 0);
        level.ok_or_else(|| self.expected("an API level, such as 34"))
    }

    fn string(self) -> Parsed<&'t str> {
        let value = self.value.get_ref().as_str();
        value.ok_or_else(|| self.expected("a string in quotes"))
    }

    fn named<T>(self, find: impl Fn(&str) -> Result<T, UnknownName>) -> Parsed<T> {
        find(self.string()?).map_err(|error| self.error(error))
    }

    fn list<T>(self, read: impl Fn(Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let what = match self.name() {
            "overrides" => "`[[overrides]]`, in double brackets",
            _ => "a list in brackets",
        };
        let items = self.value.get_ref().as_array();
        let items = items.ok_or_else(|| self.expected(what))?.iter();
        let item = |value| Self {
            value,
            is_item: true,
            ..self
        };
        items.map(item).map(read).collect()
    }

    fn patterns(self) -> Parsed<Gitignore> {
        let lines = self.list(Self::pattern)?;
        Ok(Gitignore::parse(lines.join("\n").as_bytes()))
    }

    /// A line of a `.gitignore`. What git would silently never match is an error here.
    fn pattern(self) -> Parsed<String> {
        let text = self.string()?;
        let (negation, path) = text.split_at(usize::from(text.starts_with('!')));
        let line = match path.strip_prefix("./") {
            _ if matches!(path, "." | "./") => format!("{negation}/*"),
            Some(inner) => format!("{negation}/{inner}"),
            None => text.to_owned(),
        };
        let mut escaped = text.split('\\').skip(1);
        let help = if escaped.any(|it| it.starts_with(char::is_alphanumeric)) {
            "separate folders with `/`"
        } else if text.contains('{') && text.contains(',') {
            "braces are not expanded, so write one pattern for each name"
        } else if text.contains(['\n', '\r']) || !Gitignore::is_pattern(line.as_bytes()) {
            "write it like a line of a `.gitignore`"
        } else {
            return Ok(line);
        };
        Err(self.error(format!("{} is no pattern; {help}", quoted(text))))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use serde_json::Value as Json;

    use super::*;
    use crate::formats::{Edition, Format};

    #[test]
    fn the_json_schema_has_the_same_keys_and_names() {
        let schema = include_str!("../../../schemas/config.schema.json");
        let schema: Json = serde_json::from_str(schema).unwrap();
        let words = |pointer: &str| -> BTreeSet<&str> {
            match schema.pointer(pointer).unwrap() {
                Json::Array(items) => items.iter().flat_map(Json::as_str).collect(),
                keys => keys.as_object().unwrap().keys().map(|it| &**it).collect(),
            }
        };
        let with = |others: &[&'static str]| BTreeSet::from_iter([FILE_KEYS, others].concat());
        assert_eq!(words("/properties"), with(RUN_KEYS));
        assert_eq!(
            words("/properties/overrides/items/properties"),
            with(&["paths"])
        );
        let formats = Format::ALL.iter().map(|it| it.name());
        assert_eq!(words("/properties/format/enum"), formats.collect());
        let editions = Edition::all().map(Edition::name);
        assert_eq!(words("/properties/edition/enum"), editions.collect());
    }
}
