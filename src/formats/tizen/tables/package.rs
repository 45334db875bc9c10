//! The children of the root other than applications.

use super::parts::{closed, empty, icon, icon_with, label, language, privilege, unvalidated};
use crate::formats::tizen::rules::*;
use crate::formats::tizen::values::{self, filled, flag};
use crate::schema::value::{one_of, text};
use crate::schema::xml::constraint::unique;
use crate::schema::xml::{ElementDecl, Unknown, attribute, element};

pub fn author() -> ElementDecl {
    closed("author")
        .attributes([
            attribute("email", values::email()),
            attribute("href", values::web_site()),
            language().only(CURRENT),
        ])
        .text(text())
}

pub fn description() -> ElementDecl {
    closed("description").attributes([language()]).text(text())
}

pub fn profile() -> ElementDecl {
    empty("profile")
        .attributes([attribute("name", values::profile_name()).required(&MISSING_ATTRIBUTE)])
}

pub fn shortcut_list() -> ElementDecl {
    let shortcut = unvalidated("shortcut")
        .attributes([
            attribute("appid", values::free_id()),
            attribute("extra_data", text()),
            attribute("extra_key", text()),
        ])
        .children([
            // The guide allows several, but the installer refuses a second one.
            icon(&EMPTY_TEXT)
                .customary()
                .required(&MISSING_ELEMENT)
                .but_in(CURRENT, |it| it.at_most(1, &TOO_MANY_ELEMENTS)),
            label(&EMPTY_TEXT).required(&MISSING_ELEMENT),
        ]);
    unvalidated("shortcut-list").children([shortcut.required(&EMPTY_SHORTCUT_LIST)])
}

pub fn account() -> ElementDecl {
    let sections = one_of(&["account", "account-small"], &ACCOUNT_ICON_SECTION);
    let section = attribute("section", sections).required(&ACCOUNT_ICON_SECTION);
    let provider = unvalidated("account-provider")
        .attributes([
            attribute("appid", values::required_id()).required(&MISSING_ATTRIBUTE),
            attribute("multiple-accounts-support", flag()).required(&MISSING_ATTRIBUTE),
            attribute("providerid", text()),
        ])
        .children([
            icon_with(section, &EMPTY_TEXT).required(&ACCOUNT_ICON),
            label(&EMPTY_TEXT).required(&MISSING_ELEMENT),
            element("capability").text(values::capability()),
        ]);
    unvalidated("account").children([provider.required(&MISSING_ELEMENT)])
}

pub fn privileges() -> ElementDecl {
    closed("privileges")
        .unknown_attributes([Unknown::Any.breaks(&UNEXPECTED_ATTRIBUTE)])
        .children([privilege().usual(), app_defined_privilege().only(CURRENT)])
        .constraint(unique("privilege", &DUPLICATE_PRIVILEGE))
}

pub fn provided_privileges() -> ElementDecl {
    unvalidated("provides-appdefined-privileges").children([app_defined_privilege()])
}

fn app_defined_privilege() -> ElementDecl {
    element("appdefined-privilege")
        .attributes([attribute("license", text())])
        .text(values::provided_privilege())
}

pub fn feature() -> ElementDecl {
    element("feature")
        .attributes([attribute("name", values::feature_name()).required(&FEATURE_NAME)])
        .text(values::feature_value())
}

pub fn dependencies() -> ElementDecl {
    let kind = one_of(&["requires", "wants"], &DEPENDENCY_TYPE);
    let dependency = element("dependency")
        .attributes([
            attribute("type", kind).required(&MISSING_ATTRIBUTE),
            attribute("required-version", values::required_version()),
        ])
        .text(values::dependency_id());
    unvalidated("dependencies").children([dependency])
}

/// Says which packages may use the resources of a resource package.
pub fn allowed_package() -> ElementDecl {
    let id = filled().such_as(&["*", "org.example.*", "org.example.notes"]);
    unvalidated("allowed-package")
        .attributes([attribute("id", id).required(&MISSING_ATTRIBUTE)])
        .children([unvalidated("required-privileges").children([privilege()])])
}

/// Turns on the root certificates that the package brings along.
pub fn trust_anchor() -> ElementDecl {
    unvalidated("trust-anchor").attributes([attribute("use-system-certs", flag())])
}

/// Samsung's extension for its televisions.
pub fn tv_info() -> ElementDecl {
    unvalidated("tv-info")
        .attributes([attribute("api-version", text())])
        .children([element("infolink").text(text())])
}
