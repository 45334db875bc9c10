//! The five kinds of application, with widget classes and components.

use super::parts::{self, icon, label, unvalidated};
use crate::formats::tizen::checks::{no_effect_image_beside_splash_screen, one_main_component};
use crate::formats::tizen::rules::*;
use crate::formats::tizen::values::{
    self, ORIGINAL_COMPONENT_TYPES, ORIGINAL_TYPES, application_type, filled, flag, schema_flag,
};
use crate::schema::value::{Value, Words, text};
use crate::schema::xml::constraint::{present, require, unique};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};

pub const NAMES: [&str; 5] = [
    "ui-application",
    "service-application",
    "watch-application",
    "widget-application",
    "component-based-application",
];

fn application(name: &'static str, id: Value) -> ElementDecl {
    parts::without_repeats(element(name))
        .examples(parts::default_label_and_icon())
        .attributes([
            attribute("appid", id).required(&MISSING_ATTRIBUTE),
            attribute("exec", values::executable()).required(&MISSING_ATTRIBUTE),
            attribute("api-version", values::api_version()).only(CURRENT),
        ])
}

fn required_type(original: Words) -> AttributeDecl {
    attribute("type", application_type(original)).required(&MISSING_ATTRIBUTE)
}

fn later_type() -> AttributeDecl {
    attribute("type", application_type(ORIGINAL_TYPES)).only(CURRENT)
}

fn launch_mode() -> AttributeDecl {
    attribute("launch_mode", values::launch_mode())
}

fn setup_appid() -> AttributeDecl {
    attribute("setup-appid", values::free_id())
}

fn flags(names: Words) -> impl Iterator<Item = AttributeDecl> {
    names.iter().map(|name| attribute(name, flag()))
}

/// Attributes of one type that only the edition `current` has.
fn later(names: Words, value: fn() -> Value) -> impl Iterator<Item = AttributeDecl> {
    let names = names.iter();
    names.map(move |name| attribute(name, value()).only(CURRENT))
}

pub fn ui() -> ElementDecl {
    let later_flags = &[
        "splash-screen-display",
        "process-pool",
        "submode",
        "indicatordisplay",
    ];
    let schema_flags = &[
        "mainapp",
        "enabled",
        "ui-gadget",
        "auto-restart",
        "on-boot",
        "multi-instance",
        "launchcondition",
    ];
    let texts = &[
        "submode-mainid",
        "multi-instance-mainid",
        "effectimage-type",
        "screen-reader",
        "recentimage",
        "guestmode-visibility",
        "permission-type",
        "component-type",
        "extraid",
    ];
    let categories = || values::schema_name(text().such_as(&["tools"]));
    application("ui-application", values::application_id())
        .attributes([
            required_type(ORIGINAL_TYPES),
            attribute("hw-acceleration", values::hw_acceleration()),
            launch_mode().default("single"),
        ])
        .attributes([
            attribute("multiple", flag().usually(&["false"])).usual(),
            attribute("nodisplay", flag().usually(&["false"])).usual(),
            attribute("taskmanage", flag().usually(&["true"])).usual(),
        ])
        .attributes(later(later_flags, flag))
        .attributes(later(schema_flags, schema_flag))
        .attributes(later(texts, text))
        .attributes(later(
            &["portrait-effectimage", "landscape-effectimage"],
            values::image_file,
        ))
        .attributes(later(&["categories"], categories))
        .children([label(&MISSING_TEXT), icon(&EMPTY_TEXT)])
        .children(parts::declarations())
        .children([parts::splash_screens(), parts::image().only(CURRENT)])
        .in_order(&ELEMENT_ORDER)
        .examples([parts::app_control("app-control").customary()])
        .constraint(no_effect_image_beside_splash_screen())
}

pub fn service() -> ElementDecl {
    application("service-application", values::other_application_id())
        .attributes([
            required_type(ORIGINAL_TYPES),
            attribute("auto-restart", values::autostart_flag()).default("false"),
            attribute("on-boot", values::autostart_flag()).default("false"),
        ])
        .attributes(flags(&["multiple", "taskmanage"]))
        .attributes(later(&["splash-screen-display", "process-pool"], flag))
        .attributes(later(&["nodisplay"], schema_flag))
        .attributes(later(&["permission-type", "component-type"], text))
        .children([label(&MISSING_TEXT), icon(&EMPTY_TEXT)])
        .children(parts::declarations())
        .in_order(&ELEMENT_ORDER)
}

pub fn watch() -> ElementDecl {
    application("watch-application", values::other_application_id())
        .attributes([
            attribute("ambient-support", flag()),
            setup_appid(),
            later_type(),
        ])
        .attributes(later(&["splash-screen-display"], flag))
        .children(label_and_icon())
        .children([
            parts::metadata().only(CURRENT),
            parts::category().only(CURRENT),
            parts::splash_screens().only(CURRENT),
            parts::background_category().only(CURRENT),
            parts::image().only(CURRENT),
        ])
}

fn label_and_icon() -> [ElementDecl; 2] {
    [label(&EMPTY_TEXT), icon(&EMPTY_TEXT)].map(|it| it.required(&MISSING_ELEMENT))
}

pub fn widget() -> ElementDecl {
    let class =
        unvalidated("widget-class").attributes([
            attribute("classid", values::component_id()).required(&MISSING_ATTRIBUTE)
        ]);
    let registered_size = || {
        let message = "{} lacks the attribute `preview`";
        let has_preview = require(present("@preview"), message, &MISSING_PREVIEW)
            .help("name an image: without one, the installer of 2016 does not register the widget");
        support_size().constraint(has_preview)
    };
    let widget = application("widget-application", values::other_application_id());
    as_widget(widget, values::update_period(), registered_size())
        .attributes([
            attribute("main", flag().but_in(CURRENT, schema_flag())),
            max_instance(),
            later_type(),
            launch_mode().only(CURRENT),
            attribute("preview", values::image_file()).only(CURRENT),
        ])
        // Real widgets have the first spelling, and the installer reads the second.
        .attributes(later(
            &["hw-acceleration", "hwacceleration"],
            values::hw_acceleration,
        ))
        .attributes(later(&["multiple", "nodisplay", "taskmanage"], flag))
        .children([
            as_widget(class, values::class_update_period(), registered_size()),
            parts::metadata().only(CURRENT),
            parts::category().only(CURRENT),
            parts::image().only(CURRENT),
        ])
        .constraint(unique("widget-class/@classid", &DUPLICATE_CLASSID))
}

fn max_instance() -> AttributeDecl {
    attribute("max-instance", values::whole_number())
}

fn support_size() -> ElementDecl {
    element("support-size")
        .attributes([
            attribute("preview", values::preview()).customary(),
            attribute("frame", text().such_as(&["true", "false"])).only(CURRENT),
        ])
        .text(values::size())
        .but_in(ORIGINAL, |it| it.at_most(1, &TOO_MANY_ELEMENTS))
}

/// Adds what a widget application, a widget class and a widget component have in common.
fn as_widget(decl: ElementDecl, period: Value, size: ElementDecl) -> ElementDecl {
    let children = [label(&MISSING_TEXT), icon(&MISSING_TEXT), size];
    decl.attributes([attribute("update-period", period), setup_appid()])
        .children(children.map(|it| it.required(&MISSING_ELEMENT)))
}

pub fn component_based() -> ElementDecl {
    let frame = component("frame-component")
        .attributes([launch_mode().default("single")])
        .attributes(flags(&["icon-display", "taskmanage"]))
        .children(label_and_icon());
    let service = component("service-component")
        .attributes([launch_mode().only(CURRENT)])
        .attributes(later(&["icon-display", "taskmanage"], flag))
        .children([
            label(&EMPTY_TEXT).required(&MISSING_ELEMENT),
            icon(&EMPTY_TEXT).but_in(ORIGINAL, |it| it.required(&MISSING_ELEMENT)),
        ]);
    let widget = as_widget(
        component("widget-component"),
        values::update_period(),
        support_size(),
    )
    .attributes([max_instance()]);
    let has_component = require(
        present("frame-component|service-component|widget-component"),
        "{} holds no component; expected a `<frame-component>` or a `<service-component>`",
        &MISSING_COMPONENT,
    );
    application("component-based-application", values::application_id())
        .attributes([required_type(ORIGINAL_COMPONENT_TYPES)])
        .attributes(later(&["multiple", "nodisplay", "taskmanage"], flag))
        .children([label(&EMPTY_TEXT), icon(&EMPTY_TEXT)])
        .children(parts::declarations())
        .children([
            parts::splash_screens(),
            frame,
            service,
            widget.only(CURRENT),
        ])
        .in_order(&ELEMENT_ORDER)
        .constraint(has_component)
        .constraint(one_main_component())
}

fn component(name: &'static str) -> ElementDecl {
    unvalidated(name).attributes([
        attribute("id", values::component_id()).required(&MISSING_ATTRIBUTE),
        attribute("main", flag()),
    ])
}

/// Only the installer's schema knows this kind, so it does not count as an application.
pub fn ime() -> ElementDecl {
    let message = "{} holds neither a `<label>` nor an `<icon>`";
    let has_label_or_icon = require(present("label|icon"), message, &MISSING_ELEMENT)
        .help("add one, or the installer of 2016 refuses the package");
    element("ime-application")
        .attributes([
            attribute("appid", values::required_id()).required(&MISSING_ATTRIBUTE),
            attribute("exec", values::schema_name(filled().such_as(&["keyboard"])))
                .required(&MISSING_ATTRIBUTE),
            required_type(ORIGINAL_TYPES),
        ])
        .attributes(later(&["multiple", "nodisplay"], schema_flag))
        .children([label(&EMPTY_TEXT), icon(&EMPTY_TEXT)])
        .constraint(has_label_or_icon)
}
