//! The rules on the file as a whole.

use crate::check::Options;
use crate::diagnostic::{Findings, Message, Span, quoted};
use crate::schema::yaml::{DATA, FileNames, Kind, Schema, View};
use crate::surroundings::Sibling;
use crate::syntax::yaml::{CORE_TAG_PREFIX, Document, Node, Version};

pub fn check_size(schema: &Schema, size: usize, findings: &mut Findings) {
    if size > schema.max_size {
        findings.report(schema.rules.file_size, Span::default(), || {
            let max = schema.max_size;
            format!("the file has {size} bytes; expected at most {max}")
        });
    }
}

/// Reports the features of YAML that the platform does not take.
pub fn check_notation(schema: &Schema, document: &Document, findings: &mut Findings) {
    if let Some((Version::V1_2, span)) = document.directive {
        findings.report(
            schema.rules.later_version,
            span,
            || "the directive asks for YAML 1.2; expected `%YAML 1.1` or no directive",
        );
    }
    check_aliases_and_tags(schema, &document.root, findings);
}

fn check_aliases_and_tags(schema: &Schema, node: &Node, findings: &mut Findings) {
    if let Some(name) = &node.marks.alias {
        return findings.report(schema.rules.alias, node.span, || {
            let alias = quoted(&format!("*{name}"));
            Message::new(format!("{alias} is a YAML alias, which is refused"))
                .help("write the value out")
        });
    }
    if let Some(tag) = &node.marks.tag {
        findings.report(schema.rules.tag, node.span, || {
            let tag = quoted(&tag.replace(CORE_TAG_PREFIX, "!!"));
            Message::new(format!("the tag {tag} may be ignored or refused"))
                .help("remove it; quotes make a string")
        });
    }
    for child in node.children() {
        check_aliases_and_tags(schema, child, findings);
    }
}

/// Checks the number of documents, and says whether there are both a header and data.
pub fn check_documents(schema: &Schema, documents: &[Document], findings: &mut Findings) -> bool {
    let rule = schema.rules.missing_document;
    match documents {
        [] => findings.report(rule, Span::default(), || {
            "the file holds no document; expected a header, a line of `---` and the manifest data"
        }),
        [only] => {
            let (span, message) = explain_lone_document(schema, only);
            findings.report(rule, span, || message);
        }
        [_, data] if schema.dialect(None).is_null(&data.root) => {
            findings.report(rule, data.start, || {
                "the second document is empty; expected the manifest data"
            });
        }
        _ => {
            if let Some(extra) = documents.get(DATA + 1) {
                findings.report(schema.rules.extra_document, extra.start, || {
                    "a third document starts here; expected only the header and the manifest data"
                });
            }
            return true;
        }
    }
    false
}

fn explain_lone_document(schema: &Schema, document: &Document) -> (Span, Message) {
    let is_of_header = |key: &&Node| {
        let decl = || schema.header.keys()?.decl(&key.as_scalar()?.text);
        decl().is_some()
    };
    let keys = || document.root.entries().iter().map(|entry| &entry.key);
    match (
        keys().find(is_of_header),
        keys().find(|key| !is_of_header(key)),
    ) {
        (Some(_), Some(of_data)) => (
            of_data.span,
            Message::new("the header and the manifest data are one document; expected two")
                .help("put a line of `---` between them"),
        ),
        (Some(of_header), None) => (
            of_header.span,
            Message::new("the file holds only a header")
                .help("add a line of `---` and the manifest data"),
        ),
        (None, of_data) => {
            let names = schema.header.keys().into_iter().flat_map(|it| it.names());
            let names = names.map(quoted).collect::<Vec<_>>().join(" and ");
            (
                of_data.map_or(document.start, |key| key.span),
                Message::new("the file has no header")
                    .help(format!("start it with {names}, then a line of `---`")),
            )
        }
    }
}

pub fn check_name(
    schema: &Schema,
    kind: &Kind,
    header: &Document,
    options: &Options,
    findings: &mut Findings,
) {
    let (Some(name), Some(node)) = (&options.file_name, header.root.get(schema.kind_key)) else {
        return;
    };
    let lower_case = name.to_lowercase();
    let includes = |names: &&FileNames| (names.includes)(&lower_case);
    if !includes(&kind.file_names) && schema.file_names.iter().any(includes) {
        findings.report(schema.rules.file_name, node.span, || {
            let (found, expected) = (quoted(name), kind.file_names.description);
            format!(
                "the file is named {found}, but `{}` belongs in {expected}",
                kind.name
            )
        });
    }
}

pub fn check_companion(kind: &Kind, data: View, other: Option<Sibling>, findings: &mut Findings) {
    if let (Some(companion), Some(other)) = (&kind.companion, other)
        && let Some(value) = data.get(companion.key)
        && let Some(text) = value.accepted_text()
        && let Some((found, _)) = text.split_once(companion.separator)
        && let Some((expected, file, span)) = companion.place_in(other)
        && expected != found
    {
        findings.report(companion.rule, value.node.span, || {
            Message::new(format!(
                "`{}` starts with {}; expected {}, the `{}` of the `{}` manifest beside it",
                companion.key,
                quoted(found),
                quoted(&expected),
                companion.its_key,
                companion.kind,
            ))
            .also_in(
                Some(file),
                span,
                format!("the `{}` is given here", companion.its_key),
            )
        });
    }
}
