//! The element tree, in the order of the vendor's guide.

mod applications;
mod package;
mod parts;

pub use applications::NAMES as APPLICATIONS;

use super::checks::WearableSizes;
use super::rules::*;
use super::values::{self, filled, schema_flag};
use crate::diagnostic::Rule;
use crate::schema::value::{Pattern, Words, text};
use crate::schema::xml::constraint::{
    Constraint, Requirement, any, customary, forbid, is_like, not, present, require, unique,
};
use crate::schema::xml::{
    AttributeDecl, ElementDecl, Schema, Unknown, UnknownPolicies, attribute, element,
};

pub const NAMESPACE_NAME: &str = "http://tizen.org/ns/packages";

const APPIDS: &str = "ui-application|service-application|watch-application|widget-application\
                      |component-based-application/@appid";
const COMPONENT_IDS: &str =
    "component-based-application/frame-component|service-component|widget-component/@id";
const BACKGROUND_CATEGORIES: &str = "ui-application|service-application|watch-application\
                                     |component-based-application/background-category";

static BEFORE_2_4: Pattern = Pattern::samples(r"(2\.[0-3]|[01]\.[0-9]+)(\.[0-9]+)?");

/// The elements that have a type in the schema of 2016, which checks them wherever they occur.
#[rustfmt::skip]
const TYPED_ELEMENTS: Words = &[
    "manifest", "author", "description", "compatibility", "profile", "ui-application", "service-application",
    "watch-application", "widget-application", "ime-application", "privileges", "label", "icon", "image",
    "app-control", "application-service", "operation", "uri", "mime", "subapp", "category", "metadata",
    "permission", "datacontrol", "background-category", "splash-screens", "splash-screen",
];

pub fn schema(_edition: &str) -> Schema {
    let note = "the installer of 2016 checks it even here, and refuses the package if it is faulty";
    let policies = |typed, rule| {
        UnknownPolicies::from_iter([
            Unknown::Listed(typed).breaks(rule).note(note),
            Unknown::Any.breaks(rule),
        ])
    };
    Schema {
        namespace_rule: Some(&NAMESPACE),
        // The reader of 2016 fails on any CDATA section.
        avoids_cdata: true,
        text_rule: Some(&UNEXPECTED_TEXT),
        unknown_elements: policies(TYPED_ELEMENTS, &UNKNOWN_ELEMENT),
        unknown_attributes: policies(&["xml:lang"], &UNKNOWN_ATTRIBUTE),
        ..Schema::new(manifest(), &ROOT_ELEMENT)
    }
}

fn manifest() -> ElementDecl {
    element("manifest")
        .namespace(NAMESPACE_NAME)
        .attributes([
            attribute("api-version", values::package_api_version())
                .but_in(ORIGINAL, |it| it.required(&MISSING_ATTRIBUTE)),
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
            applications::ui().usual(),
            applications::service(),
            applications::watch().at_most(1, &TOO_MANY_ELEMENTS),
            applications::widget().but_in(ORIGINAL, |it| it.at_most(1, &TOO_MANY_ELEMENTS)),
            applications::component_based(),
            package::shortcut_list().at_most(1, &TOO_MANY_ELEMENTS),
            package::account().at_most(1, &TOO_MANY_ELEMENTS),
            package::privileges().usual().at_most(1, &TOO_MANY_ELEMENTS),
            package::feature().usual(),
            package::dependencies().at_most(1, &REPEATED_ELEMENT),
        ])
        .children(later_children().map(|it| it.only(CURRENT)))
        .examples([package::profile().customary()])
        .in_order(&ELEMENT_ORDER)
        .but_in(ORIGINAL, with_an_application)
        .but_in(CURRENT, with_resource_packages)
        .constraint(unique(APPIDS, &DUPLICATE_APPID))
        .constraint(unique(COMPONENT_IDS, &DUPLICATE_COMPONENT_ID))
        .constraint(background_categories_are_supported())
        .constraint(WearableSizes::new())
}

fn later_attributes() -> impl Iterator<Item = AttributeDecl> {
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
        .chain([attribute("size", values::package_size())])
}

fn later_children() -> impl Iterator<Item = ElementDecl> {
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
    // Plug-ins read most of these, by grammars of their own. No grammar of `light-user` is known.
    let for_plug_ins = [
        "ime",
        "notifications",
        "font",
        "watchface",
        "widget",
        "livebox",
        "dynamicbox",
        "light-user",
    ];
    (described.into_iter()).chain(for_plug_ins.map(|name| element(name).free()))
}

/// The guide makes every child optional, but the installer refuses a package without applications.
fn with_an_application(manifest: ElementDecl) -> ElementDecl {
    manifest.constraint(customary(holds_an_application(&MISSING_ELEMENT)))
}

fn holds_an_application(rule: &'static Rule) -> Requirement {
    require(
        any(applications::NAMES.map(present)),
        "{} holds no application",
        rule,
    )
}

/// A package holds either resources, or applications for some API version.
fn with_resource_packages(manifest: ElementDecl) -> ElementDecl {
    let needs = |path, message| require(present(path), message, &MISSING_ATTRIBUTE);
    let holds_no_resources = || not(any([present("@res-type"), present("@res-version")]));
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
            holds_an_application(&MISSING_APPLICATION)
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
