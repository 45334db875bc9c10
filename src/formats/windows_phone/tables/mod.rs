//! The element tree. That of 7.1 follows the vendor's page, and that of 8.x follows real files.

mod app;
mod extensions;
mod servers;
mod tiles;

pub use tiles::TEMPLATES;

use super::checks::newer_features;
use super::platform::Platform;
use super::rules::*;
use super::{normal, values};
use crate::schema::Value;
use crate::schema::value::one_of;
use crate::schema::xml::constraint::unique;
use crate::schema::xml::{
    AttributeDecl, ElementDecl, Schema, Unknown, UnknownPolicies, attribute, element,
};

pub fn schema(edition: &str) -> Schema {
    Schema {
        namespace_rule: Some(&NAMESPACE),
        text_rule: Some(&UNEXPECTED_TEXT),
        leading_comment_rule: Some(&LEADING_COMMENT),
        unknown_elements: UnknownPolicies::from_iter([
            Unknown::OtherCase.breaks(&UNKNOWN_ELEMENT),
            Unknown::Elsewhere.breaks(&UNKNOWN_ELEMENT),
            Unknown::Any.breaks(&UNKNOWN_ELEMENT),
        ]),
        unknown_attributes: UnknownPolicies::from_iter([
            Unknown::OtherCase.breaks(&UNKNOWN_ATTRIBUTE),
            Unknown::Any.breaks(&UNKNOWN_ATTRIBUTE),
        ]),
        extend_normal_form: Some(normal::route_extensions),
        ..Schema::new(deployment(Platform::of(edition)), &ROOT_ELEMENT)
    }
}

fn deployment(platform: &Platform) -> ElementDecl {
    let version = one_of(platform.versions, &PLATFORM_VERSION);
    let code = || [required("code", values::language())];
    let children = [
        single("DefaultLanguage")
            .attributes(code())
            .required(&EXPECTED_ELEMENT)
            .only(EIGHT),
        single("Languages")
            .children([element("Language").attributes(code()).usual()])
            .constraint(unique("Language/@code", &DUPLICATE_ENTRY).in_any_case())
            .only(EIGHT),
        list(
            "AppExtra",
            "Extra/@Name",
            values::keyword(&["Tiles", "SDOptOut"]),
        )
        .attributes([attribute("AppPlatformVersion", values::keyword(&["8.0"]))]),
        app::app(platform).required(&MISSING_ELEMENT),
    ];
    element("Deployment")
        .namespace(platform.namespace)
        .attributes([required("AppPlatformVersion", version)])
        .children(children.map(|child| child.namespace("")))
        .in_order(&ELEMENT_ORDER)
        .constraint(newer_features())
}

fn required(name: &'static str, value: Value) -> AttributeDecl {
    attribute(name, value).required(&MISSING_ATTRIBUTE)
}

/// An element that occurs once at most.
fn single(name: &'static str) -> ElementDecl {
    element(name).at_most(1, &TOO_MANY_ELEMENTS)
}

/// A section of entries that differ in their one attribute, which `path` names as `Entry/@Name`.
fn list(section: &'static str, path: &'static str, value: Value) -> ElementDecl {
    let (entry, name) = path.split_once("/@").unwrap_or_default();
    single(section)
        .children([element(entry).attributes([required(name, value)]).usual()])
        .constraint(unique(path, &DUPLICATE_ENTRY))
}

/// An element that holds the path of an image.
fn image(name: &'static str) -> ElementDecl {
    single(name).text(values::image()).attributes([
        attribute("IsRelative", values::boolean().usually(&["true"])).usual(),
        attribute("IsResource", values::boolean().usually(&["false"])).usual(),
    ])
}
