//! The elements that several kinds of application share.

use crate::diagnostic::Rule;
use crate::formats::tizen::checks::{NoSpace, no_empty_splash_screens, no_repeated_declaration};
use crate::formats::tizen::rules::*;
use crate::formats::tizen::values::{self, filled, flag, usual};
use crate::schema::value::text;
use crate::schema::xml::constraint::{customary, unique};
use crate::schema::xml::{AttributeDecl, ElementDecl, Unknown, attribute, element};

/// An element in which the installer's schema refuses unknown children.
pub fn closed(name: &'static str) -> ElementDecl {
    element(name).unknown_elements([Unknown::Any.breaks(&UNEXPECTED_ELEMENT)])
}

/// An element in which the installer's schema refuses all content.
pub fn empty(name: &'static str) -> ElementDecl {
    closed(name).constraint(NoSpace)
}

/// An element without text, into which the installer's schema does not look.
pub fn unvalidated(name: &'static str) -> ElementDecl {
    element(name).no_text(&IGNORED_TEXT)
}

/// An element on which the schema of 2016 allows no attribute. Later ones allow some.
fn without_attributes(name: &'static str) -> ElementDecl {
    let note = "the installer of 2016 refuses a package with any attribute here";
    element(name).unknown_attributes([Unknown::Any.breaks(&UNKNOWN_ATTRIBUTE).note(note)])
}

pub fn language() -> AttributeDecl {
    attribute("xml:lang", values::language())
}

/// `empty` is the rule that a label without text breaks.
pub fn label(empty: &'static Rule) -> ElementDecl {
    closed("label")
        .attributes([language()])
        .text(text().not_empty(empty).usually(usual::LABELS))
}

/// The label and the icon for all languages, which nearly every application has.
pub fn default_label_and_icon() -> [ElementDecl; 2] {
    let label = element("label").text(text().usually(usual::LABELS));
    [label, element("icon").text(values::image_file())].map(ElementDecl::customary)
}

/// `empty` is the rule that an icon without text breaks.
pub fn icon(empty: &'static Rule) -> ElementDecl {
    icon_with(attribute("section", text()).only(CURRENT), empty)
}

pub fn icon_with(section: AttributeDecl, empty: &'static Rule) -> ElementDecl {
    closed("icon")
        .attributes([
            language(),
            section,
            attribute("dpi", values::dpi()).only(CURRENT),
            attribute("resolution", text()).only(CURRENT),
        ])
        .text(values::icon_file(empty))
        .but_in(ORIGINAL, |it| {
            // No edition accepts an unknown density, so report that rather than the attribute.
            let dpi = Unknown::Listed(&["dpi"]).breaks(&UNKNOWN_ATTRIBUTE);
            it.unknown_attributes([dpi.valued(|_| values::dpi())])
        })
}

pub fn image() -> ElementDecl {
    closed("image")
        .attributes([language(), attribute("section", text())])
        .text(values::image_file())
}

pub fn privilege() -> ElementDecl {
    let web_form = Unknown::Listed(&["name"])
        .breaks(&UNKNOWN_ATTRIBUTE)
        .help("write the name between the tags; only a web application's `config.xml` has `name`");
    element("privilege")
        .text(values::privilege())
        .unknown_attributes([web_form])
}

pub fn metadata() -> ElementDecl {
    empty("metadata").attributes([
        attribute("key", filled().usually(usual::METADATA_KEYS)).required(&MISSING_ATTRIBUTE),
        attribute("value", text().usually(&["true", "false", "dark"])).usual(),
    ])
}

/// `name` is `app-control`, or its older name.
pub fn app_control(name: &'static str) -> ElementDecl {
    let named = |name, value| {
        empty(name).attributes([attribute("name", value).required(&MISSING_ATTRIBUTE)])
    };
    without_attributes(name).children([
        named("operation", values::operation())
            .required(&MISSING_OPERATION)
            .usual(),
        named("uri", text().usually(usual::URIS)),
        named("mime", text().usually(usual::MIME_TYPES)).usual(),
        named("subapp", text()).only(CURRENT),
        privilege().only(CURRENT),
    ])
}

fn datacontrol() -> ElementDecl {
    let required = |name, value| attribute(name, value).required(&MISSING_ATTRIBUTE);
    closed("datacontrol")
        .attributes([
            required("providerid", filled().usually(usual::PROVIDERS)),
            required(
                "access",
                filled().such_as(&["ReadOnly", "WriteOnly", "ReadWrite"]),
            ),
            required("type", filled().such_as(&["Sql", "Map"])),
            attribute("trusted", flag()).only(CURRENT),
        ])
        .children([privilege().only(CURRENT)])
}

pub fn background_category() -> ElementDecl {
    let value = attribute("value", values::background_category()).required(&MISSING_ATTRIBUTE);
    closed("background-category")
        .attributes([value])
        .no_text(&IGNORED_TEXT)
}

pub fn splash_screens() -> ElementDecl {
    let kind = filled().one_of(&["img", "edj"], &SPLASH_SCREEN_TYPE);
    let orientation = filled().one_of(&["portrait", "landscape"], &SPLASH_SCREEN_ORIENTATION);
    let splash_screen = empty("splash-screen")
        .attributes([
            attribute("src", values::splash_screen_file()).required(&MISSING_ATTRIBUTE),
            attribute("type", kind).required(&MISSING_ATTRIBUTE),
            attribute("dpi", values::dpi()),
            attribute("orientation", orientation).required(&MISSING_ATTRIBUTE),
            attribute("indicator-display", values::indicator_flag()),
            attribute("app-control-operation", text().usually(usual::OPERATIONS)),
            attribute("color-depth", text().such_as(&["24", "32"])).only(CURRENT),
        ])
        .but_in(ORIGINAL, |it| it.required(&MISSING_ELEMENT));
    without_attributes("splash-screens").children([splash_screen.usual()])
}

pub fn category() -> ElementDecl {
    element("category").attributes([
        attribute("name", text().usually(usual::CATEGORIES)).required(&MISSING_ATTRIBUTE)
    ])
}

fn res_control() -> ElementDecl {
    unvalidated("res-control").attributes([
        attribute("resource-type", filled()).required(&MISSING_ATTRIBUTE),
        attribute("min-res-version", values::resource_version()),
        attribute("max-res-version", values::resource_version()),
        attribute("auto-close", flag()).default("false"),
    ])
}

/// Adds the rules against repeating what the installer stores only once for an application.
pub fn without_repeats(application: ElementDecl) -> ElementDecl {
    let source = unique(
        "splash-screens/splash-screen/@src",
        &DUPLICATE_SPLASH_SCREEN,
    )
    .help("copy the file under another name: the installer of 2016 drops this splash screen");
    // The installer of 2016 refuses these two repeats, which later guides and applications have.
    let key = unique("metadata/@key", &DUPLICATE_DECLARATION);
    let orientation = unique(
        "splash-screens/splash-screen/@orientation",
        &DUPLICATE_SPLASH_SCREEN,
    );
    application
        .constraint(no_repeated_declaration())
        .constraint(source)
        .constraint(customary(key))
        .constraint(customary(orientation))
        .but_in(ORIGINAL, |it| it.constraint(no_empty_splash_screens()))
}

/// What UI, service and component-based applications hold after their labels and icons.
pub fn declarations() -> impl Iterator<Item = ElementDecl> {
    let original = [
        app_control("app-control").attributes([attribute("id", values::free_id()).only(CURRENT)]),
        metadata(),
        datacontrol(),
        background_category(),
    ];
    let later = [
        category(),
        res_control(),
        app_control("application-service"),
        empty("permission").attributes([attribute("type", text())]),
        element("eventsystem").free(),
        element("complication").free(),
    ];
    original.into_iter().chain(later.map(|it| it.only(CURRENT)))
}
