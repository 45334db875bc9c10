//! The ways in which other apps start this one: extensions, URI schemes and file types.

use super::{required, single};
use crate::formats::windows_phone::checks::{BUILT_IN_CONSUMERS, SEARCH_CONSUMERS};
use crate::formats::windows_phone::rules::*;
use crate::formats::windows_phone::values::{self, name};
use crate::schema::Value;
use crate::schema::value::{Words, one_of, one_of_any_case, text};
use crate::schema::xml::constraint::unique;
use crate::schema::xml::{ElementDecl, attribute, element};

pub fn extensions() -> ElementDecl {
    single("Extensions")
        .children([
            extension().usual(),
            association(
                "Protocol",
                values::protocol_name(),
                &["encodedLaunchUri=%s"],
            )
            .at_most(10, &TOO_MANY_PROTOCOLS),
            file_type_association().anywhere(),
        ])
        .in_order(&ELEMENT_ORDER)
        .constraint(unique("Protocol/@Name", &DUPLICATE_ENTRY))
}

fn extension() -> ElementDecl {
    element("Extension")
        .attributes([
            required("ExtensionName", values::extension_name()),
            required("ConsumerID", values::guid()),
            attribute("TaskID", values::default_task()).usual(),
            attribute("ExtraFile", values::extra_file()),
        ])
        .constraint(SEARCH_CONSUMERS)
        .constraint(BUILT_IN_CONSUMERS)
}

fn file_type_association() -> ElementDecl {
    let size = one_of_any_case(&["small", "medium", "large"], &UNKNOWN_VALUE);
    let logo = element("Logo")
        .attributes([
            attribute("Size", size).usual(),
            attribute("IsRelative", values::boolean()),
        ])
        .text(values::image());
    let content_type = text().such_as(&["application/x-notes", "image/svg+xml"]);
    let file_type = element("FileType")
        .attributes([attribute("ContentType", content_type)])
        .text(values::file_type());
    association(
        "FileTypeAssociation",
        name().usually(&["notes", "tracks"]),
        &["fileToken=%s"],
    )
    .children([
        single("Logos").children([logo.usual()]),
        single("SupportedFileTypes")
            .children([file_type.required(&MISSING_ELEMENT)])
            .required(&MISSING_ELEMENT),
    ])
    .in_order(&ELEMENT_ORDER)
}

fn association(kind: &'static str, its_name: Value, fragment: Words) -> ElementDecl {
    element(kind)
        .attributes([
            required("Name", its_name),
            required("NavUriFragment", one_of(fragment, &NAV_URI_FRAGMENT)),
            required("TaskID", values::default_task()),
        ])
        .only(EIGHT)
}
