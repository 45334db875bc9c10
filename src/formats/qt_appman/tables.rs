//! The keys of the header and of each type of manifest.

use super::checks::{DistinctIntents, HandlerNamed, ParametersApply, QmlCode};
use super::detect::{ALIAS, APPLICATION, FILE_NAME, PACKAGE, is_alias_file_name};
use super::rules::{self, *};
use super::{normal, usual, values};
use crate::schema::Value;
use crate::schema::value::{Words, one_of, text};
use crate::schema::yaml::constraint::{precedes, reference, together, unique};
use crate::schema::yaml::{
    Companion, FileNames, KeyDecl, Rules, Schema, Shape, UnknownKeys, anything, boolean, free_map,
    integer, key, kind, list, map, number, string, verbatim,
};

static MAIN_FILE: FileNames = FileNames {
    includes: |name| name == FILE_NAME,
    description: "`info.yaml`",
    samples: &[FILE_NAME],
};

static ALIAS_FILES: FileNames = FileNames {
    includes: is_alias_file_name,
    description: "`info-<name>.yaml`",
    samples: &["info-am.yaml", "info-2.yaml", "info-medium-wave.yaml"],
};

static FILE_NAMES: [&FileNames; 2] = [&MAIN_FILE, &ALIAS_FILES];

pub fn schema(edition: &'static str) -> Schema {
    let base_application = Companion {
        kind: APPLICATION,
        its_key: "id",
        key: "aliasId",
        separator: '@',
        rule: &ALIAS_BASE,
    };
    Schema {
        header: header(match edition {
            "5.11" => &[APPLICATION, ALIAS],
            _ => &[APPLICATION, PACKAGE],
        }),
        kind_key: "formatType",
        kinds: vec![
            kind(APPLICATION, &MAIN_FILE, application()),
            (kind(ALIAS, &ALIAS_FILES, alias())
                .beside(base_application)
                .rare())
            .only(ORIGINAL),
            kind(PACKAGE, &MAIN_FILE, package()).only(CURRENT),
        ],
        file_names: &FILE_NAMES,
        max_size: 1024 * 1024,
        converts_strings: ORIGINAL.contains(&edition),
        rules: Rules {
            missing_document: &MISSING_DOCUMENT,
            extra_document: &EXTRA_DOCUMENT,
            file_name: &rules::FILE_NAME,
            file_size: &FILE_SIZE,
            later_version: &YAML_VERSION,
            old_libyaml: &OLD_LIBYAML,
            alias: &YAML_ALIAS,
            tag: &YAML_TAG,
            value_type: &VALUE_TYPE,
            unquoted_string: &UNQUOTED_STRING,
            non_string_key: &NON_STRING_KEY,
            ambiguous_scalar: &AMBIGUOUS_SCALAR,
        },
        complete_normal_form: normal::complete,
        edition,
    }
}

fn header(types: Words) -> Shape {
    let version = integer(&FORMAT_VERSION).within(1..=1, &FORMAT_VERSION);
    map(
        [
            key("formatVersion", version).required(&MISSING_KEY),
            key("formatType", string(one_of(types, &FORMAT_TYPE))).required(&MISSING_KEY),
        ],
        UnknownKeys::breaking(&UNKNOWN_HEADER_KEY),
    )
}

/// `am-application`: one application that is its own package.
fn application() -> Shape {
    let removed = |name, shape| {
        let reason = "is deprecated; use `applicationProperties`";
        key(name, shape)
            .discouraged(reason, &DEPRECATED_KEY)
            .only(ORIGINAL)
    };
    let modes = &["never", "voip", "audio", "location", "auto"];
    let handled_by = key("handledBy", string(text())).discouraged(
        "is refused whatever its value; the one application handles every intent",
        &HANDLED_BY,
    );
    program(
        [
            key("id", string(values::folder_id())).required(&MISSING_KEY),
            key("icon", string(values::main_icon())).required(&MISSING_ICON),
            key("name", name())
                .required_in(ORIGINAL, &MISSING_KEY)
                .usual(),
        ],
        [
            key("categories", words(usual::CATEGORIES)),
            key("version", string(values::version())),
            document_url(),
            key("mimeTypes", strings(values::mime_type())),
            key("intents", intents(handled_by)).only(CURRENT),
            key("environmentVariables", environment()).discouraged(
                "is deprecated here; move it into `runtimeParameters`",
                &DEPRECATED_KEY,
            ),
            removed("preload", boolean(&BOOLEAN)),
            removed("importance", number(&NUMBER)),
            removed("backgroundMode", string(one_of(modes, &BACKGROUND_MODE))),
        ],
    )
    .constraint(precedes("id", "intents", &INTENTS_ORDER))
    .constraint(DistinctIntents)
}

/// `am-application-alias`: another way to start the application beside it.
fn alias() -> Shape {
    fields([
        key("aliasId", string(values::alias_id())).required(&MISSING_KEY),
        key("icon", string(values::main_icon())).required(&MISSING_ICON),
        key("name", name()).required(&MISSING_KEY),
        document_url(),
    ])
}

/// `am-package`: applications, and the intents that they handle.
fn package() -> Shape {
    let id = key("id", string(values::id())).required(&MISSING_KEY);
    let application = program(
        [id].into_iter().chain(appearance()),
        [key("watchdog", watchdog())],
    );
    let applications = list(application)
        .not_empty(&NO_APPLICATIONS)
        .constraint(unique("id", &DUPLICATE_APPLICATION));
    let handler = key("handlingApplicationId", string(text()));
    fields([
        key("id", string(values::folder_id())).required(&MISSING_KEY),
        key("icon", string(values::main_icon())).required(&MISSING_ICON),
        key("name", name()).usual(),
        key("description", map([], translations(usual::DESCRIPTIONS))),
        key("categories", words(usual::CATEGORIES)),
        key("version", string(values::version())).usual(),
        key("applications", applications).required(&MISSING_KEY),
        key("intents", intents(handler)),
    ])
    .constraint(precedes("applications", "intents", &INTENTS_ORDER))
    .constraint(HandlerNamed)
    .constraint(DistinctIntents)
    .constraint(reference(
        ["intents", "handlingApplicationId"],
        ["applications", "id"],
        &UNKNOWN_HANDLER,
    ))
}

/// The keys that say how an application runs, between those that only one type of manifest has.
fn program(
    before: impl IntoIterator<Item = KeyDecl>,
    after: impl IntoIterator<Item = KeyDecl>,
) -> Shape {
    let dlt = fields([
        key("id", string(values::dlt_id())),
        key("description", string(text())),
    ]);
    let properties = map(
        ["private", "protected"].map(|access| key(access, free_map(usual::PROPERTIES).or_null())),
        UnknownKeys::breaking(&IGNORED_PROPERTY),
    );
    let shared = [
        key("code", string(values::code())).required(&MISSING_KEY),
        key("runtime", string(values::runtime())).required(&MISSING_KEY),
        key("runtimeParameters", runtime_parameters()),
        key("supportsApplicationInterface", boolean(&BOOLEAN)),
        key("capabilities", words(usual::CAPABILITIES)).usual(),
        key("opengl", opengl()),
        key("applicationProperties", properties),
        key("logging", fields([key("dlt", dlt)])).only(CURRENT),
    ];
    fields(before.into_iter().chain(shared).chain(after))
        .constraint(QmlCode)
        .constraint(ParametersApply)
}

fn runtime_parameters() -> Shape {
    map(
        [
            key("importPaths", words(usual::FOLDERS)),
            key("arguments", words(usual::ARGUMENTS)),
            key("environmentVariables", environment().or_null()),
            key("loadDummyData", boolean(&BOOLEAN)).discouraged_in(
                CURRENT,
                "is deprecated",
                &DEPRECATED_KEY,
            ),
            key("pluginPaths", words(usual::FOLDERS)).only(CURRENT),
            key("resources", words(usual::RESOURCES)).only(CURRENT),
            document_url().only(CURRENT),
            // The vendor's page has it in an example, but no runtime reads it from a manifest.
            key("quitTime", anything().usually(&["100", "250", "1000"])).only(CURRENT),
        ],
        UnknownKeys::breaking(&UNKNOWN_RUNTIME_PARAMETER),
    )
    .unread()
}

/// Null removes a variable.
fn environment() -> Shape {
    let value = string(values::word_like(&["1", "en_US", "/media"])).or_null();
    map([], UnknownKeys::allowed(values::variable(), value)).unread()
}

fn opengl() -> Shape {
    let version = |lowest| integer(&NUMBER).within(lowest..=i32::MAX.into(), &OPENGL_VERSION);
    let profile = one_of(&["core", "compatibility"], &OPENGL_PROFILE);
    fields([
        key("desktopProfile", string(profile)),
        key("esMajorVersion", version(2).usually(&["2", "3", "3"])),
        key("esMinorVersion", version(0).usually(&["0"])),
    ])
    .constraint(together(
        ["esMajorVersion", "esMinorVersion"],
        &OPENGL_VERSION_PAIR,
    ))
}

fn watchdog() -> Shape {
    let time = |name| key(name, verbatim(values::duration()));
    let times = || fields(["checkInterval", "warnTimeout", "killTimeout"].map(time));
    fields(["eventloop", "quickwindow"].map(|watched| key(watched, times())))
}

fn intents(handler: KeyDecl) -> Shape {
    let visibility = one_of(&["public", "private"], &INTENT_VISIBILITY);
    let own = [
        key("id", string(values::intent_id())).required(&MISSING_KEY),
        handler,
        key("visibility", string(visibility)).default("public"),
        key("requiredCapabilities", words(usual::CAPABILITIES)),
        key("parameterMatch", free_map(usual::PROPERTIES)),
        key("handleOnlyWhenRunning", boolean(&BOOLEAN)).default("false"),
    ];
    list(fields(own.into_iter().chain(appearance())))
}

/// What an application or an intent takes from its package, unless it has its own.
fn appearance() -> [KeyDecl; 4] {
    [
        key("icon", string(values::icon())),
        key("name", name()),
        key("description", map([], translations(usual::DESCRIPTIONS))),
        key("categories", words(usual::CATEGORIES)),
    ]
}

fn name() -> Shape {
    let english = key("en", string(text().usually(usual::NAMES))).required(&ENGLISH_NAME);
    map([english], translations(usual::NAMES)).not_empty(&EMPTY_NAME)
}

fn translations(usual: Words) -> UnknownKeys {
    UnknownKeys::allowed(values::language(), string(text().usually(usual)))
        .strings(&NON_STRING_LANGUAGE)
}

fn document_url() -> KeyDecl {
    key("documentUrl", string(values::word_like(usual::URLS)))
}

fn words(usual: Words) -> Shape {
    strings(values::word_like(usual))
}

fn strings(value: Value) -> Shape {
    list(string(value)).or_lone(&SINGLE_STRING)
}

/// A map that has no other keys.
fn fields(decls: impl IntoIterator<Item = KeyDecl>) -> Shape {
    map(decls, UnknownKeys::breaking(&UNKNOWN_KEY))
}
