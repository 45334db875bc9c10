//! Reads a build's data files: `.properties`, version catalogs and JSON.

use std::sync::Arc;

use foldhash::HashMap;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::diagnostic::Span;
use crate::surroundings::{Place, Repository, TextFile};

/// A string or a number, with the place where it is written.
#[derive(Clone)]
pub struct Text {
    pub text: Arc<str>,
    pub place: Option<Place>,
}

impl Text {
    pub fn new(text: impl Into<Arc<str>>) -> Self {
        Self {
            text: text.into(),
            place: None,
        }
    }

    /// `part` is a slice of the file's text.
    pub fn within(file: &Arc<TextFile>, part: &str) -> Self {
        Self {
            text: part.into(),
            place: Some(Place::of(file, part)),
        }
    }
}

pub type Table = HashMap<String, Text>;

/// A `.properties` file. It is `None` if it is there and cannot be read.
pub fn properties(repository: &Repository, path: &str) -> Option<Arc<Table>> {
    if !repository.has(path) {
        return Some(Arc::default());
    }
    let read = || {
        let file = repository.text(path)?;
        let (mut table, mut is_continued) = (Table::default(), false);
        for line in file.text.lines().map(str::trim_start) {
            if !is_continued && line.starts_with(['#', '!']) {
                continue;
            }
            if !is_continued && let Some(end) = line.find(['=', ':', ' ', '\t']) {
                let value = line[end..].trim_start();
                let value = value.strip_prefix(['=', ':']).unwrap_or(value).trim();
                table.insert(line[..end].to_owned(), Text::within(&file, value));
            }
            is_continued = line.ends_with('\\');
        }
        Some(Arc::new(table))
    };
    Option::clone(&repository.once(path, read))
}

/// Gradle takes `-`, `_` and `.` in the names of a catalog as the same.
pub fn accessor(name: &str) -> String {
    name.replace(['-', '_'], ".")
}

/// A version catalog, keyed by accessor. A plugin is `id:version`, a library `group:name:version`.
pub fn catalog(repository: &Repository, path: &str) -> Arc<Table> {
    struct Catalog(Arc<Table>);
    let read = || repository.text(path).and_then(|file| read_catalog(&file));
    repository
        .once(path, || Catalog(read().unwrap_or_default().into()))
        .0
        .clone()
}

fn read_catalog(file: &Arc<TextFile>) -> Option<Table> {
    let document = DeTable::parse(&file.text).ok()?.into_inner();
    let text = |value: &Spanned<DeValue>| {
        let span = Span::new(value.span().start, value.span().end);
        let place = Some(Place {
            file: file.clone(),
            span,
        });
        Some(Text {
            text: value.get_ref().as_str()?.into(),
            place,
        })
    };
    let field = |value: &Spanned<DeValue>, key: &str| text(value.get_ref().get(key)?);
    let plain = |it: &Spanned<DeValue>| {
        text(it)
            .or_else(|| field(it, "strictly"))
            .or_else(|| field(it, "require"))
    };
    let entries = |section: &str| {
        document
            .get(section)
            .and_then(|it| it.get_ref().as_table())
            .into_iter()
            .flatten()
    };
    let mut table = Table::default();
    for (name, value) in entries("versions") {
        table.extend(plain(value).map(|it| (format!("versions.{}", accessor(name.get_ref())), it)));
    }
    for (section, prefix) in [("plugins", "plugins."), ("libraries", "")] {
        for (name, value) in entries(section) {
            let version =
                value
                    .get_ref()
                    .get("version")
                    .and_then(|version| match field(version, "ref") {
                        Some(name) => table
                            .get(&format!("versions.{}", accessor(&name.text)))
                            .cloned(),
                        None => plain(version),
                    });
            let mut parts = Vec::from_iter(text(value));
            parts.extend(
                ["id", "module", "group", "name"]
                    .iter()
                    .filter_map(|key| field(value, key)),
            );
            parts.extend(version);
            let joined = Vec::from_iter(parts.iter().map(|it| &*it.text)).join(":");
            let entry = Text {
                text: joined.into(),
                place: parts.pop().and_then(|it| it.place),
            };
            table.insert(format!("{prefix}{}", accessor(name.get_ref())), entry);
        }
    }
    Some(table)
}

/// The strings and numbers of a JSON object.
pub fn json(repository: &Repository, path: &str) -> Arc<Table> {
    let read = || {
        let file = repository.text(path)?;
        let object: serde_json::Map<_, _> = serde_json::from_str(&file.text).ok()?;
        let mut table = Table::default();
        for (key, value) in object.into_iter().take(200) {
            let text = match value {
                serde_json::Value::String(text) => text,
                serde_json::Value::Number(number) => number.to_string(),
                _ => continue,
            };
            let found = file.text.matches(&format!("\"{key}\"")).next();
            let place = found.map(|it| Place::of(&file, it));
            table.insert(
                key,
                Text {
                    text: text.into(),
                    place,
                },
            );
        }
        Some(table)
    };
    repository.once(path, || read().unwrap_or_default())
}
