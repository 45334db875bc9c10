//! `Manifest.xml` of the ACCESS Linux Platform.

mod checks;
mod detect;
mod facts;
mod normal;
mod rules;
mod tables;
mod values;

use crate::schema::{Definition, Grammar};

pub static DEFINITION: Definition = Definition {
    name: "alp",
    title: "ACCESS Linux Platform",
    file_name: "Manifest.xml",
    is_other_file_name: None,
    shares_file_name: true,
    traces: &["<manifest name="],
    compiled_form: None,
    #[cfg(feature = "packages")]
    packaging: None,
    editions: rules::ORIGINAL,
    default_edition: "1",
    rules: &[rules::ALL],
    advice: None,
    project: None,
    encodings: None,
    grammar: Grammar::Xml {
        schema: tables::schema,
        recognises: detect::recognises,
        choose_edition: None,
        facts: facts::facts,
        host: None,
    },
};
