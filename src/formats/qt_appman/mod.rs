//! Qt Application Manager: `info.yaml`, and the alias manifests beside it.

mod checks;
mod detect;
mod facts;
mod normal;
#[cfg(feature = "packages")]
mod package;
mod rules;
mod tables;
mod usual;
mod values;

use crate::schema::{Definition, Encodings, Grammar};

pub static DEFINITION: Definition = Definition {
    name: "qt-appman",
    title: "Qt Application Manager",
    file_name: detect::FILE_NAME,
    is_other_file_name: Some(detect::is_alias_file_name_in_any_case),
    shares_file_name: true,
    traces: &[
        "formatType",
        "formatVersion",
        detect::APPLICATION,
        detect::PACKAGE,
        // These identify a manifest that has lost its header.
        "aliasId:",
        "runtime: qml",
        "runtime: 'qml",
        "runtime: native",
        "runtime: 'native'",
    ],
    compiled_form: None,
    #[cfg(feature = "packages")]
    packaging: Some(&package::PACKAGING),
    editions: rules::EVERY,
    default_edition: "current",
    rules: rules::ALL,
    advice: None,
    project: None,
    encodings: Some(Encodings {
        allowed: &["UTF-8"],
        takes_aliases: true,
        rule: &rules::ENCODING,
    }),
    grammar: Grammar::Yaml {
        schema: tables::schema,
        choose_edition: detect::choose_edition,
        companion: detect::companion,
        facts: facts::facts,
    },
};
