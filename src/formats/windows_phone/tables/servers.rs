//! The Windows Runtime classes that an app's native components provide.

use super::{required, single};
use crate::formats::windows_phone::rules::*;
use crate::formats::windows_phone::values::{binary, class_name, guid, keyword, name};
use crate::schema::xml::{ElementDecl, attribute, element};

pub fn activatable_classes() -> ElementDecl {
    let instancing = keyword(&["multipleInstances", "singleInstance"]).trimmed();
    single("ActivatableClasses").children([
        server("InProcessServer").children([class()]),
        server("OutOfProcessServer")
            .attributes([required("ServerName", name().usually(&["Notes.Server"]))])
            .children([single("Instancing").text(instancing), class()]),
        server("ProxyStub")
            .attributes([required("ClassId", guid())])
            .children([element("Interface").attributes([
                required("Name", class_name()),
                required("InterfaceId", guid()),
            ])]),
    ])
}

fn server(kind: &'static str) -> ElementDecl {
    element(kind)
        .children([single("Path").text(binary()).required(&MISSING_ELEMENT)])
        .in_order(&ELEMENT_ORDER)
}

fn class() -> ElementDecl {
    element("ActivatableClass").attributes([
        required("ActivatableClassId", class_name()),
        attribute("ThreadingModel", keyword(&["both", "MTA", "STA"])),
    ])
}
