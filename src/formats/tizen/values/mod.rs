//! The types of the values in a Tizen manifest.
//!
//! Tests are plain functions, and patterns only give samples, so that no check waits for a regular
//! expression to compile.

mod language;
mod uri;
pub mod usual;
mod version;

pub use language::language;
pub use uri::{
    capability, email, feature_name, operation, privilege, provided_privilege, web_site,
};
pub use version::{
    api_version, package_api_version, package_version, required_version, resource_version,
};

use super::rules::*;
use crate::diagnostic::Rule;
use crate::schema::value::{
    Pattern, SIGNED, Value, Words, boolean, instead, integer, one_of, text, truth,
};

const MAX_ID_LENGTH: usize = 49;

pub const SIZES: Words = &[
    "2x2", "4x1", "4x2", "4x3", "4x4", "1x1", "2x1", "4x5", "4x6",
];
pub const ORIGINAL_SIZES: Words = SIZES.split_at(5).0;

const TYPES: Words = &[
    "capp",
    "c++app",
    "webapp",
    "dotnet",
    "dotnet-nui",
    "dotnet-inhouse",
    "jsapp",
];
pub const ORIGINAL_TYPES: Words = TYPES.split_at(3).0;
pub const ORIGINAL_COMPONENT_TYPES: Words = TYPES.split_at(4).0;

static IDS: Pattern =
    Pattern::samples(r"(org\.example\.|org\.tizen\.|[a-z]{2,3}\.)?[a-zA-Z0-9][a-zA-Z0-9._-]*");
/// These have no folder, since the installer refuses a native application's icon that has one.
static FILE_NAMES: Pattern =
    Pattern::samples(r"(Größe|設定|my file |a&b|it's|[A-Z0-9_])[a-z]*\.(png|PNG|jpeg)");
static EXECUTABLES: Pattern = Pattern::samples(r"(/usr/bin/|Größe|設定|my app |a&b)?[a-zA-Z0-9_]+");

pub fn filled() -> Value {
    text().not_empty(&EMPTY_VALUE)
}

/// An id that no rule limits.
pub fn free_id() -> Value {
    text().like(&IDS).usually_like(&usual::APPLICATION_IDS)
}

pub fn required_id() -> Value {
    filled().like(&IDS).usually_like(&usual::APPLICATION_IDS)
}

/// The id of a component or of a widget class.
pub fn component_id() -> Value {
    required_id().usually(usual::COMPONENT_IDS)
}

pub fn executable() -> Value {
    filled()
        .like(&EXECUTABLES)
        .usually_like(&usual::EXECUTABLES)
}

pub fn splash_screen_file() -> Value {
    filled()
        .like(&FILE_NAMES)
        .usually_like(&usual::SPLASH_SCREENS)
}

/// The name of an image that no rule limits.
pub fn image_file() -> Value {
    text().like(&FILE_NAMES).usually_like(&usual::ICONS)
}

pub fn package_id() -> Value {
    conventional(installed_id(), &PACKAGE_SYNTAX, &PACKAGE_LENGTH).usually_like(&usual::PACKAGE_IDS)
}

/// The id of a UI or component-based application.
pub fn application_id() -> Value {
    conventional(installed_id(), &APPID_SYNTAX, &APPID_LENGTH)
}

/// The id of any other application.
pub fn other_application_id() -> Value {
    conventional(installed_id(), &ID_CONVENTION, &ID_CONVENTION)
}

pub fn dependency_id() -> Value {
    conventional(required_id().trimmed(), &ID_CONVENTION, &ID_CONVENTION)
}

/// An id that becomes a file name on the device.
fn installed_id() -> Value {
    required_id().satisfying(
        |text| !text.contains('/'),
        "expected an id without `/`",
        &["org.example/notes", "../notes", "/", "notes/"],
        &SLASH_IN_ID,
    )
}

fn conventional(id: Value, syntax: &'static Rule, length: &'static Rule) -> Value {
    id.satisfying(
        |text| text.bytes().all(is_id_byte),
        "expected only ASCII letters, digits, `.`, `-` and `_`",
        &[
            "my notes",
            "org.example.café",
            "notes+",
            "org:notes",
            "a\\b",
        ],
        syntax,
    )
    .max_length(MAX_ID_LENGTH, length)
}

fn is_id_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'_')
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// XML Schema's `NCName`, with any character outside ASCII taken for a letter after the first.
fn is_name(text: &str) -> bool {
    let name = text.trim_ascii();
    name.starts_with(|c: char| c.is_alphabetic() || c == '_') && name.bytes().all(is_name_byte)
}

fn is_name_byte(byte: u8) -> bool {
    is_id_byte(byte) || !byte.is_ascii()
}

/// XML Schema's `NMTOKEN`.
fn is_name_token(text: &str) -> bool {
    let token = text.trim_ascii();
    !token.is_empty() && token.bytes().all(|byte| is_name_byte(byte) || byte == b':')
}

pub fn schema_name(value: Value) -> Value {
    value.satisfying(
        is_name,
        "expected one XML name, or the installer of 2016 refuses the package",
        &["two words", "bin/tools", "1st"],
        &SCHEMA_NAME,
    )
}

pub fn package_size() -> Value {
    let size = text().such_as(&["1024"]);
    size.satisfying(
        is_name_token,
        "expected one number or word, or the installer of 2016 refuses the package",
        &["1 MB", "1,024", ""],
        &SCHEMA_NAME,
    )
}

pub fn flag() -> Value {
    boolean(&BOOLEAN)
}

/// A flag that only the installer's schema looks at.
pub fn schema_flag() -> Value {
    one_of(&["true", "false", "1", "0"], &BOOLEAN)
        .trimmed()
        .meaning(truth)
}

pub fn indicator_flag() -> Value {
    flag().but_in(CURRENT, boolean(&INDICATOR_DISPLAY))
}

pub fn autostart_flag() -> Value {
    let reason = "not all devices support";
    flag().avoiding(&["true"], reason, &SERVICE_AUTOSTART)
}

/// A closed list, where the installer treats an empty value as absent.
fn one_of_or_empty(words: Words, rule: &'static Rule) -> Value {
    one_of(words, rule).or(instead(str::is_empty, text().such_as(&[""])))
}

pub fn install_location() -> Value {
    let current = &["auto", "internal-only", "prefer-external"];
    one_of(&["auto"], &INSTALL_LOCATION)
        .but_in(CURRENT, one_of_or_empty(current, &INSTALL_LOCATION))
}

pub fn package_type() -> Value {
    let current = &["tpk", "rpk", "wgt", "rpm"];
    one_of(&["tpk"], &PACKAGE_TYPE).but_in(CURRENT, one_of_or_empty(current, &PACKAGE_TYPE))
}

pub fn profile_name() -> Value {
    let current = &[
        "common",
        "tizen",
        "mobile",
        "wearable",
        "tv",
        "tv-samsung",
        "iot-headed",
        "iot-headless",
        "tizeniot",
    ];
    let current = one_of(current, &PROFILE_NAME).usually(&["common", "mobile", "wearable", "tv"]);
    one_of(&["mobile", "wearable"], &PROFILE_NAME).but_in(CURRENT, current)
}

pub fn feature_value() -> Value {
    let value = |words| one_of(words, &FEATURE_VALUE).trimmed().meaning(truth);
    value(&["true"]).but_in(CURRENT, value(&["true", ""]))
}

pub fn application_type(original: Words) -> Value {
    let value = |types, usual| filled().one_of(types, &APPLICATION_TYPE).usually(usual);
    value(original, &["capp"]).but_in(CURRENT, value(TYPES, &["capp", "dotnet"]))
}

pub fn launch_mode() -> Value {
    one_of(&["single", "group", "caller"], &LAUNCH_MODE)
}

pub fn hw_acceleration() -> Value {
    let current = &[
        "on",
        "off",
        "default",
        "use-GL",
        "not-use-GL",
        "use-system-setting",
    ];
    let value = |words| one_of(words, &HW_ACCELERATION);
    value(&["on", "off"]).but_in(CURRENT, value(current))
}

pub fn background_category() -> Value {
    let categories = &[
        "media",
        "download",
        "background-network",
        "location",
        "sensor",
        "iot-communication",
        "system",
    ];
    one_of(categories, &BACKGROUND_CATEGORY)
}

pub fn dpi() -> Value {
    one_of(&["ldpi", "mdpi", "hdpi", "xhdpi", "xxhdpi"], &DPI)
}

/// XML Schema's `nonNegativeInteger`.
pub fn whole_number() -> Value {
    integer(&SIGNED, &WHOLE_NUMBER)
        .within(0..=i64::MAX, &WHOLE_NUMBER)
        .trimmed()
}

pub fn update_period() -> Value {
    whole_number().multiple_of(1800, &UPDATE_PERIOD)
}

/// The installer's schema does not cover `<widget-class>`.
pub fn class_update_period() -> Value {
    let current = integer(&SIGNED, &UPDATE_PERIOD)
        .within(0..=i64::MAX, &UPDATE_PERIOD)
        .multiple_of(1800, &UPDATE_PERIOD);
    update_period().but_in(CURRENT, current.trimmed())
}

pub fn preview() -> Value {
    image_file().usually(&["preview.png"]).satisfying(
        |text| !text.starts_with('/'),
        "expected a relative path",
        &["/usr/share/preview.png", "/preview.png"],
        &PREVIEW_PATH,
    )
}

pub fn size() -> Value {
    let current = text()
        .satisfying(
            is_width_by_height,
            "expected a width, an `x` and a height, such as `2x2`",
            &["", "2", "2×2", "2x", "2*2", "large"],
            &SIZE_SYNTAX,
        )
        .satisfying(
            |text| SIZES.contains(&text),
            "expected `1x1`, `2x1`, `2x2`, or one of `4x1` to `4x6`",
            &["3x3", "2X2", "4x7", "2x4", "0x0"],
            &SUPPORT_SIZE,
        )
        .such_as(SIZES);
    one_of(ORIGINAL_SIZES, &SUPPORT_SIZE)
        .trimmed()
        .but_in(CURRENT, current.trimmed())
}

fn is_width_by_height(text: &str) -> bool {
    let is_number = |part: &str| is_digits(part.trim_ascii());
    text.split_once(['x', 'X'])
        .is_some_and(|(width, height)| is_number(width) && is_number(height))
}

/// `empty` is the rule that an empty text breaks.
pub fn icon_file(empty: &'static Rule) -> Value {
    unpadded(
        image_file().not_empty(empty),
        &[" icon.png", "icon.png ", "\n  icon.png\n"],
    )
}

fn unpadded(value: Value, padded: Words) -> Value {
    value.satisfying(
        |text| text.trim_ascii().len() == text.len(),
        "expected no white space around it, which would count as part of the name",
        padded,
        &PADDED_TEXT,
    )
}
