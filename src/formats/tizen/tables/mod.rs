//! The element tree, in the order of the vendor's guide.

mod applications;
mod package;
mod parts;

pub use applications::NAMES as APPLICATIONS;

use super::checks::WearableSizes;
use super::rules::*;
use super::values::{self, filled, schema_flag};
use crate::schema::value::{Pattern, text};
use crate::schema::xml::constraint::{
    Constraint, any, forbid, is_like, not, present, require, unique,
};
use crate::schema::xml::{AttributeRow, ElementRow, Schema, Strays, Unknown, attribute, element};

pub const NAMESPACE_NAME: &str = "http://tizen.org/ns/packages";

const APPIDS: &str = "ui-application|service-application|watch-application|widget-application\
                      |component-based-application/@appid";
const COMPONENT_IDS: &str =
    "component-based-application/frame-component|service-component|widget-component/@id";
const BACKGROUND_CATEGORIES: &str =
    "ui-application|service-application|component-based-application/background-category";

static BEFORE_2_4: Pattern = Pattern::samples(r"(2\.[0-3]|[01]\.[0-9]+)(\.[0-9]+)?");

pub fn schema(_edition: &str) -> Schema {
    Schema {
        namespace_rule: Some(&NAMESPACE),
        text_rule: Some(&UNEXPECTED_TEXT),
        stray_elements: Strays::from_iter([Unknown::Any.breaks(&UNKNOWN_ELEMENT)]),
        stray_attributes: Strays::from_iter([Unknown::Any.breaks(&UNKNOWN_ATTRIBUTE)]),
        ..Schema::new(manifest(), &ROOT_ELEMENT)
    }
}

fn manifest() -> ElementRow {
    element("manifest")
        .namespace(NAMESPACE_NAME)
        .attributes([
            attribute("api-version", values::api_version())
                .but_in(FOUNDING, |it| it.required(&MISSING_ATTRIBUTE)),
            attribute("install-location", values::install_location()),
            attribute("package", values::package_id()).required(&MISSING_ATTRIBUTE),
            attribute("type", values::package_type()),
            attribute("version", values::package_version()).required(&MISSING_ATTRIBUTE),
        ])
        .attributes(later_attributes().map(|it| it.only(CURRENT)))
        .children([
            package::author().at_most(1, &REPEATED_ELEMENT),
            package::description(),
            package::profile(),
            applications::ui(),
            applications::service(),
            applications::watch().at_most(1, &TOO_MANY_ELEMENTS),
            applications::widget().but_in(FOUNDING, |it| it.at_most(1, &TOO_MANY_ELEMENTS)),
            applications::component_based(),
            package::shortcut_list().at_most(1, &TOO_MANY_ELEMENTS),
            package::account().at_most(1, &TOO_MANY_ELEMENTS),
            package::privileges().at_most(1, &TOO_MANY_ELEMENTS),
            package::feature(),
            package::dependencies().at_most(1, &REPEATED_ELEMENT),
        ])
        .children(later_children().map(|it| it.only(CURRENT)))
        .in_order(&ELEMENT_ORDER)
        .but_in(CURRENT, with_resource_packages)
        .constraint(unique(APPIDS, &DUPLICATE_APPID))
        .constraint(unique(COMPONENT_IDS, &DUPLICATE_COMPONENT_ID))
        .constraint(background_categories_are_supported())
        .constraint(WearableSizes::new())
}

fn later_attributes() -> impl Iterator<Item = AttributeRow> {
    let resources = [
        attribute("res-type", filled()),
        attribute("res-version", values::resource_version()),
    ];
    let flags = [
        "appsetting",
        "nodisplay-setting",
        "support-disable",
        "preload",
        "mother-package",
    ];
    let texts = [
        "storeclient-id",
        "root_path",
        "csc_path",
        "url",
        "backend-installer",
        "support-mode",
        "support-reset",
    ];
    (resources.into_iter())
        .chain(flags.map(|name| attribute(name, schema_flag())))
        .chain(texts.map(|name| attribute(name, text())))
        .chain([attribute("size", text().such_as(&["1024"]))])
}

fn later_children() -> impl Iterator<Item = ElementRow> {
    let described = [
        package::provided_privileges().at_most(1, &REPEATED_ELEMENT),
        parts::label(&EMPTY_TEXT),
        parts::icon(&EMPTY_TEXT),
        parts::metadata(),
        package::allowed_package(),
        package::trust_anchor(),
        package::tv_info(),
        parts::empty("compatibility"),
        applications::ime(),
    ];
    // The installer hands these to plug-ins, which have grammars of their own.
    let for_plug_ins = [
        "ime",
        "notifications",
        "font",
        "watchface",
        "widget",
        "livebox",
        "dynamicbox",
    ];
    (described.into_iter()).chain(for_plug_ins.map(|name| element(name).free()))
}

/// A package holds either resources, or applications for some API version.
fn with_resource_packages(manifest: ElementRow) -> ElementRow {
    let needs = |path, message| require(present(path), message, &MISSING_ATTRIBUTE);
    let holds_no_resources = || not(any([present("@res-type"), present("@res-version")]));
    let application = any(applications::NAMES.map(present));
    manifest
        .constraint(
            needs("@api-version", "{} lacks the attribute `api-version`")
                .when(holds_no_resources()),
        )
        .constraint(
            needs("@res-version", "{} has `res-type` but lacks `res-version`")
                .when(present("@res-type")),
        )
        .constraint(
            needs("@res-type", "{} has `res-version` but lacks `res-type`")
                .when(present("@res-version")),
        )
        .constraint(
            require(application, "{} holds no application", &MISSING_APPLICATION)
                .when(holds_no_resources())
                .help("add a `<ui-application>` or another kind, or `res-type` for resources"),
        )
}

fn background_categories_are_supported() -> impl Constraint {
    let message = "`<background-category>` needs API version 2.4, but `api-version` is lower";
    let is_too_early = is_like("@api-version", &BEFORE_2_4);
    forbid(is_too_early, message, &BACKGROUND_CATEGORY_TOO_EARLY)
        .when(present(BACKGROUND_CATEGORIES))
        .at(BACKGROUND_CATEGORIES)
        .help("use `<metadata key=\"http://tizen.org/metadata/background-category/NAME\"/>`")
}
