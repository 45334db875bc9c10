//! Tizen's `tizen-manifest.xml`.

mod advice;
mod checks;
mod detect;
mod facts;
mod host;
#[cfg(feature = "packages")]
mod package;
mod platform;
mod project;
mod rules;
mod tables;
mod values;

use crate::schema::{Advice, Definition, Grammar};

pub static DEFINITION: Definition = Definition {
    name: "tizen",
    title: "Tizen",
    file_name: "tizen-manifest.xml",
    is_other_file_name: None,
    shares_file_name: false,
    traces: &[tables::NAMESPACE_NAME],
    compiled_form: None,
    #[cfg(feature = "packages")]
    packaging: Some(&package::PACKAGING),
    editions: rules::EVERY,
    default_edition: "current",
    rules: rules::ALL,
    advice: Some(Advice {
        rules: advice::rules::ALL,
        check: advice::check,
    }),
    project: Some(project::RULES),
    encodings: None,
    grammar: Grammar::Xml {
        schema: tables::schema,
        recognises: detect::recognises,
        choose_edition: None,
        facts: facts::facts,
        host: Some(host::host),
    },
};
