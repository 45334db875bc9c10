//! Detects the kind and the edition of a manifest.

use super::rules::{CURRENT, ORIGINAL};
use crate::schema::yaml::HEADER;
use crate::syntax::yaml::{Document, Scalar};

pub const FILE_NAME: &str = "info.yaml";

pub const APPLICATION: &str = "am-application";
pub const ALIAS: &str = "am-application-alias";
pub const PACKAGE: &str = "am-package";

pub fn is_alias_file_name(name: &str) -> bool {
    name.starts_with("info-") && name.ends_with(".yaml")
}

pub fn is_alias_file_name_in_any_case(name: &str) -> bool {
    name.starts_with(['i', 'I']) && is_alias_file_name(&name.to_lowercase())
}

/// The file that an alias is checked against.
pub fn companion(file_name: &str) -> Option<&'static str> {
    is_alias_file_name_in_any_case(file_name).then_some(FILE_NAME)
}

/// Chooses 5.11 for an alias, and for an application with a key that later releases refuse.
pub fn choose_edition(documents: &[Document], file_name: Option<&str>) -> &'static str {
    let header = documents.get(HEADER);
    let kind = header.and_then(|it| it.root.get("formatType")?.as_scalar());
    let has = |key: &str| documents.iter().any(|it| it.root.get(key).is_some());
    let has_removed_key = || {
        ["preload", "importance", "backgroundMode"]
            .into_iter()
            .any(has)
    };
    let is_old = match kind.map(Scalar::unmarked) {
        Some(ALIAS) => true,
        Some(PACKAGE) => false,
        Some(APPLICATION) => has_removed_key(),
        _ => has("aliasId") || has_removed_key() || file_name.and_then(companion).is_some(),
    };
    if is_old { ORIGINAL[0] } else { CURRENT[0] }
}
