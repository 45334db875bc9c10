//! The documented properties and their keys. A bundle may add any of its own.

use super::checks::{
    ComesFirst, FileTypeFollows, distinct_exports, is_ignored, is_ignored_file_type,
    no_ignored_properties,
};
use super::rules::*;
use super::{detect, normal, values};
use crate::schema::Value;
use crate::schema::value::{DIGITS, integer, text};
use crate::schema::xml::constraint::{all, any, forbid, is, not, present, require, unique};
use crate::schema::xml::{ElementDecl, Schema, Unknown, UnknownPolicies, attribute, element};

/// The properties that say when to call an extractor.
pub const FILE_TYPES: [&str; 3] = ["extractor_for", "supplemental_for", "thumbnailer_for"];

const ANY_FILE_TYPE: &str = "extractor_for|supplemental_for|thumbnailer_for";

pub fn schema(_edition: &str) -> Schema {
    Schema {
        text_rule: Some(&UNEXPECTED_TEXT),
        unknown_elements: UnknownPolicies::from_iter([
            Unknown::Foreign.allowed(),
            Unknown::OtherCase.breaks(&LETTER_CASE),
            Unknown::Any.allowed(),
        ]),
        unknown_attributes: UnknownPolicies::from_iter([
            Unknown::Foreign.allowed(),
            Unknown::Any.breaks(&UNKNOWN_ATTRIBUTE),
        ]),
        is_partial: Some(is_ignored_file_type),
        is_foreign: Some(detect::is_foreign),
        extend_normal_form: Some(normal::add_properties),
        ..Schema::new(manifest(), &ROOT_ELEMENT)
    }
}

fn manifest() -> ElementDecl {
    element("manifest")
        .attributes([
            attribute("name", values::bundle_name()).required(&MISSING_ATTRIBUTE),
            attribute("version", integer(&DIGITS, &BUNDLE_VERSION))
                .default("0")
                .usual(),
            attribute("arch", text().usually(&["arm", "armel", "i386"])),
            attribute("desired_filename", values::desired_filename()),
            attribute("searchpath", values::searchpath()).default("/rsc/^l/:/"),
            attribute("textdomain", values::textdomain()).default("bar-^n"),
            attribute("bindtextdomain", values::bindtextdomain()).default("rsc"),
        ])
        .children([application(), about(), notifications(), extractor()])
        .children(FILE_TYPES.map(file_type))
        .children([export(), reference()])
        .examples([application().customary(), about().customary()])
        .examples(own_properties())
        .constraint(ComesFirst::new("application", &["about"], &ABOUT_ORDER))
        .constraint(
            require(
                present("extractor"),
                "{} declares a file type, but has no `<extractor>` to call for it",
                &MISSING_EXTRACTOR,
            )
            .when(present(ANY_FILE_TYPE))
            .at(ANY_FILE_TYPE),
        )
        .constraint(ComesFirst::new("extractor", &FILE_TYPES, &EXTRACTOR_ORDER))
        .constraint(FileTypeFollows)
        .constraint(unique("extractor_for/mimetype", &DUPLICATE_MIMETYPE))
        .constraint(distinct_exports())
        .constraint(no_ignored_properties())
}

/// What a bundle may define for itself. The reference's samples have keys like these.
fn own_properties() -> [ElementDecl; 3] {
    let key = |name, words| single_key(name).text(text().usually(words)).usual();
    [
        element("settings").usual().children([
            key(
                "key",
                &["font-size", "sort-order", "server", "sync-interval"],
            ),
            key("value", &["12", "by-date", "sync.example.com", "true"]),
            single_key("readonly"),
        ]),
        element("statusslip").children([
            key("library", &["libalp_clock.so", "libalp_battery.so"]),
            key("AlertIcon", &["attention.png", "/rsc/alert.png"]),
        ]),
        element("driver").children([key("name", &["Serial Driver", "Modem Driver"])]),
    ]
}

fn application() -> ElementDecl {
    let is_shown = || not(is("hidden", &["true"]));
    let is_panel = || is("prefpanel", &["true"]);
    element("application")
        .children([
            key(
                "name",
                values::label().usually(&["Memo", "Calculator", "Voice Recorder", "World Clock"]),
            )
            .usual(),
            key("icon", values::resource()).usual(),
            key("backgrounding", values::backgrounding()).default_text("unsupported"),
            key(
                "default-category",
                text().usually(&["Multimedia", "Games", "Utilities"]),
            )
            .default_text("unfiled"),
            key("Default_env", values::environment()),
            key(
                "description",
                text().usually(&["Takes notes", "Sets the date and time"]),
            ),
            key("enable-theme", values::switch()).default_text("true"),
            key(
                "entry",
                values::label().usually(&["memo_main", "panel_main"]),
            ),
            key("FindVersion", values::find_version()),
            key("hidden", values::switch()).default_text("false"),
            key("jump-list", values::jump_list()),
            key("prefpanel", values::switch()).default_text("false"),
            key("transient", values::switch()).default_text("false"),
            key(
                "vendor",
                text().usually(&["Example Inc.", "Example Software"]),
            ),
        ])
        .unknown_elements([Unknown::Listed(&["notifications"])
            .breaks(&NOTIFICATIONS_PLACE)
            .help("move it out, beside `<application>`")])
        .constraint(
            require(
                present("name"),
                "{} is not hidden, but has no `<name>` for the launcher to show",
                &APPLICATION_NAME,
            )
            .when(is_shown()),
        )
        .constraint(
            require(
                present("icon"),
                "{} is not hidden, but has no `<icon>` for the launcher to show",
                &APPLICATION_ICON,
            )
            .when(is_shown()),
        )
        .constraint(
            require(
                present("description"),
                "{} is a preference panel, but has no `<description>`",
                &PANEL_DESCRIPTION,
            )
            .when(is_panel()),
        )
        .constraint(
            forbid(
                present("jump-list"),
                "`<jump-list>` does nothing for a preference panel",
                &PANEL_JUMP_LIST,
            )
            .when(is_panel())
            .at("jump-list"),
        )
}

fn about() -> ElementDecl {
    element("about").children([
        key(
            "version",
            text().usually(&["0.1", "1.0", "1.2.3", "2.0 beta"]),
        )
        .usual(),
        key(
            "copyright",
            text().usually(&["Copyright (c) 2008 Example Inc."]),
        )
        .usual(),
        key("logo", values::resource()),
    ])
}

fn notifications() -> ElementDecl {
    element("notifications").children([marker("register").required(&NOTIFICATIONS_REGISTER)])
}

fn extractor() -> ElementDecl {
    element("extractor")
        .children([
            key("library", values::library(&EMPTY_PROPERTY)).usual(),
            key("extractorlib", values::library(&EMPTY_PROPERTY)),
        ])
        .constraint(require(
            present("library|extractorlib"),
            "{} lacks the element `<library>`",
            &EXTRACTOR_LIBRARY,
        ))
}

fn file_type(name: &'static str) -> ElementDecl {
    element(name).children([
        key("extension", values::extension()).required(&MISSING_ELEMENT),
        key("mimetype", values::mimetype()).required(&MISSING_ELEMENT),
    ])
}

fn export() -> ElementDecl {
    element("export")
        .children([
            key("library", values::library(&EMPTY_VALUE)).usual(),
            key("as", values::link_name()),
            repeatable_key("classpath").text(values::classpath()),
        ])
        .constraint(
            require(
                any([present("library"), present("classpath")]),
                "{} exports nothing; expected a `<library>` or a `<classpath>`",
                &EXPORT_CONTENT,
            )
            .unless(is_ignored)
            .prepared_by(|export, rng| {
                export.ensure("as", rng);
            }),
        )
        .constraint(
            require(
                present("library"),
                "`<as>` renames a library, but {} has no `<library>`",
                &EXPORT_RENAME,
            )
            .when(all([present("classpath"), present("as")]))
            .at("as"),
        )
}

fn reference() -> ElementDecl {
    element("reference").children([
        key("to", values::referenced_bundle()).required(&REFERENCE_TARGET),
        marker("optional"),
    ])
}

fn key(name: &'static str, value: Value) -> ElementDecl {
    single_key(name).text(value)
}

/// A key without a value: only its presence matters.
fn marker(name: &'static str) -> ElementDecl {
    single_key(name).no_text(&MARKER_VALUE)
}

fn single_key(name: &'static str) -> ElementDecl {
    repeatable_key(name).at_most(1, &TOO_MANY_ELEMENTS)
}

fn repeatable_key(name: &'static str) -> ElementDecl {
    element(name).unknown_elements([Unknown::Any
        .breaks(&NESTED_ELEMENT)
        .help("a key holds only text; the platform ignores elements at the fourth level")])
}
