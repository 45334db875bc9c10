//! Windows Phone's `WMAppManifest.xml`.

mod checks;
mod detect;
mod facts;
mod host;
mod normal;
#[cfg(feature = "packages")]
mod package;
mod platform;
mod rules;
mod tables;
mod values;

use crate::schema::{Definition, Grammar};

pub static DEFINITION: Definition = Definition {
    name: "windows-phone",
    title: "Windows Phone",
    file_name: "WMAppManifest.xml",
    is_other_file_name: None,
    shares_file_name: false,
    traces: &["schemas.microsoft.com/windowsphone/", "AppPlatformVersion"],
    compiled_form: None,
    #[cfg(feature = "packages")]
    packaging: Some(&package::PACKAGING),
    editions: rules::EVERY,
    default_edition: "7.1",
    rules: rules::ALL,
    advice: None,
    project: None,
    encodings: None,
    grammar: Grammar::Xml {
        schema: tables::schema,
        recognises: detect::recognises,
        choose_edition: Some(detect::choose_edition),
        facts: facts::facts,
        host: Some(host::host),
    },
};
