//! Checks YAML documents against a schema.

mod file;
mod fixes;
mod normal;
mod place;
mod unknown;
mod walk;

pub use normal::normal_form;

use super::Options;
use crate::diagnostic::Findings;
use crate::schema::yaml::{DATA, HEADER, Schema};
use crate::surroundings::Sibling;
use crate::syntax::yaml::{Document, check_for_old_libyaml};
use place::Place;

/// `size` is the file's, in bytes.
pub fn check(
    schema: &Schema,
    text: &str,
    documents: &[Document],
    size: usize,
    options: &Options,
    companion: Option<Sibling>,
    findings: &mut Findings,
) {
    file::check_size(schema, size, findings);
    if schema.applies(schema.rules.old_libyaml) {
        check_for_old_libyaml(text, schema.rules.old_libyaml, findings);
    }
    for document in documents.iter().take(DATA + 1) {
        file::check_notation(schema, document, findings);
    }
    if !file::check_documents(schema, documents, findings) {
        return;
    }
    if let Some(header) = schema.view(documents, HEADER) {
        walk::check(schema, header, Place::Header, findings);
    }
    // Data of an unknown kind has no tables to check it against.
    if let (Some(kind), Some(data)) = (schema.kind_of(documents), schema.view(documents, DATA)) {
        walk::check(schema, data, Place::Data(kind.name), findings);
        file::check_name(schema, kind, &documents[HEADER], options, findings);
        file::check_companion(kind, data, companion, findings);
    }
}
