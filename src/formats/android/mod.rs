//! Android's `AndroidManifest.xml`.

mod advice;
mod checks;
mod compiled;
mod detect;
mod facts;
mod frameworks;
mod host;
mod lint;
mod merger;
#[cfg(feature = "packages")]
mod package;
mod platform;
mod project;
mod rules;
mod tables;
mod values;

use crate::schema::{Advice, Definition, Encodings, Grammar};

pub static DEFINITION: Definition = Definition {
    name: "android",
    title: "Android",
    file_name: "AndroidManifest.xml",
    is_other_file_name: None,
    shares_file_name: false,
    traces: &["schemas.android.com", "xmlns:android", "android:name"],
    compiled_form: Some(&compiled::FORM),
    #[cfg(feature = "packages")]
    packaging: Some(&package::PACKAGING),
    editions: rules::EVERY,
    default_edition: "source",
    rules: rules::ALL,
    advice: Some(Advice {
        rules: advice::rules::ALL,
        check: advice::check,
    }),
    project: Some(project::RULES),
    encodings: Some(Encodings {
        allowed: &["UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII"],
        takes_aliases: false,
        rule: &rules::ENCODING,
    }),
    grammar: Grammar::Xml {
        schema: tables::schema,
        recognises: detect::recognises,
        choose_edition: None,
        facts: facts::facts,
        host: Some(host::host),
    },
};
