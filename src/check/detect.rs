//! Detects the format and the edition from the file name and the content together.

use super::{Options, Tree};
use crate::diagnostic::Message;
use crate::formats::{Edition, Format, Tables};
use crate::schema::{CompiledForm, Grammar};
use crate::surroundings::Surroundings;
use crate::syntax::axml;
use crate::syntax::decode::Source;

/// The compiled edition that the content has, whatever format is expected.
fn compiled_edition(bytes: &[u8]) -> Option<Edition> {
    let mut formats = Format::ALL.iter();
    let has_it = |form: &CompiledForm| axml::is_compiled(bytes, form.root);
    let format = formats.find(|it| it.definition().compiled_form.is_some_and(has_it))?;
    format.editions().find(|it| it.is_compiled())
}

/// The compiled edition in which the file is to be read, if any. Content that is compiled where
/// the options ask for something else is an error.
pub fn compiled(bytes: &[u8], options: &Options) -> Result<Option<Edition>, Message> {
    let expected = options.expected_format();
    let by_name = || {
        expected?
            .editions()
            .find(|it| Some(it.name()) == options.edition_name)
    };
    let named = options.edition.or_else(by_name);
    if named.is_some_and(Edition::is_compiled) {
        return Ok(named);
    }
    let Some(found) = compiled_edition(bytes) else {
        return Ok(None);
    };
    let is_in_doubt =
        |format: Format| options.format.is_none() && format.definition().shares_file_name;
    if named.is_none() && expected.is_none_or(|it| it == found.format() || is_in_doubt(it)) {
        return Ok(Some(found));
    }
    let (title, format) = (found.format().title(), found.format());
    let message = Message::new(format!(
        "the file is compiled {title} XML, not a manifest in text form"
    ));
    Err(message.help(format!(
        "check it with `--format {format} --edition {}`",
        found.name()
    )))
}

/// `tree` is `None` for a file that cannot be parsed.
pub fn edition(options: &Options, source: &Source, tree: Option<&Tree>) -> Option<Edition> {
    if options.edition.is_some() {
        return options.edition;
    }
    let Some(format) = format(options, source, tree) else {
        return options
            .edition_name
            .and_then(|name| Edition::named(name).ok())
            .filter(|it| !it.is_compiled());
    };
    if let Some(edition) = format
        .editions()
        .find(|it| Some(it.name()) == options.edition_name && !it.is_compiled())
    {
        return Some(edition);
    }
    let name = match (&format.definition().grammar, tree) {
        (
            Grammar::Xml {
                choose_edition: Some(choose),
                ..
            },
            Some(Tree::Xml(document)),
        ) => choose(&document.root),
        (Grammar::Yaml { choose_edition, .. }, Some(Tree::Yaml(documents))) => {
            choose_edition(documents, options.file_name.as_deref())
        }
        _ => return Some(format.default_edition()),
    };
    Some(Edition::new(format, name))
}

/// A file name that only one format uses decides. Otherwise the content comes first.
fn format(options: &Options, source: &Source, tree: Option<&Tree>) -> Option<Format> {
    let expected = options.expected_format();
    if options.format.is_some() || expected.is_some_and(|it| !it.definition().shares_file_name) {
        return expected;
    }
    let formats = Format::ALL.iter().copied();
    let mut recognised = formats.filter(|&format| recognises(format, source, tree));
    match (recognised.next(), recognised.next()) {
        (Some(only), None) => Some(only),
        _ => expected,
    }
}

fn recognises(format: Format, source: &Source, tree: Option<&Tree>) -> bool {
    let definition = format.definition();
    match (&definition.grammar, tree) {
        (Grammar::Xml { recognises, .. }, Some(Tree::Xml(document))) => recognises(&document.root),
        _ => definition.syntax() == source.syntax && definition.has_trace_in(&source.text),
    }
}

/// Whether a file that was taken for `edition` by its name alone plainly belongs to another tool.
/// A file that is merely broken never does.
pub fn belongs_elsewhere(edition: Edition, source: &Source, tree: Option<&Tree>) -> bool {
    let format = edition.format();
    let text = &source.text;
    match edition.tables() {
        Tables::Xml(schema) => {
            let root = match tree {
                Some(Tree::Xml(document)) => Some(schema.view(&document.root, None)),
                _ => None,
            };
            schema.is_foreign.is_some_and(|it| it(root, text))
        }
        Tables::Yaml(_) => {
            format.definition().shares_file_name
                && !recognises(format, source, tree)
                && !text.trim().is_empty()
                && !text.contains('\0')
        }
    }
}

/// Whether a build wrote the file, so that the rules on a source manifest are not meant for it.
pub fn is_build_output(edition: Edition, surroundings: Surroundings) -> bool {
    let rules = edition.format().definition().project.as_ref();
    let rules = rules.filter(|it| it.apply_in(edition.name()));
    rules
        .zip(surroundings.location)
        .is_some_and(|(rules, location)| (rules.is_output)(&location.path))
}
