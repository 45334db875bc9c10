//! The types of string values.

use super::rules::*;
use super::usual;
use crate::diagnostic::{Message, Rule, quoted};
use crate::rng::Rng;
use crate::schema::Value;
use crate::schema::value::{Pattern, Test, Words, matching, text};

pub const QML: &str = "qml";
pub const QML_IN_PROCESS: &str = "qml-inprocess";
pub const NATIVE: &str = "native";
pub const RUNTIMES: Words = &[QML, QML_IN_PROCESS, NATIVE];
pub const QML_RUNTIMES: Words = &[QML, QML_IN_PROCESS];

const MAX_ID_LENGTH: usize = 150;
const ID_PUNCTUATION: &str = "!#$%&'`^~_+-=.,;()[]{}";

/// Samples of an id. None starts with a dot, or ends in `+` or `-`.
macro_rules! id_samples {
    () => {
        r"([a-z]+(\.[a-z0-9]+)*|[a-zA-Z0-9!#$%\&'`^\~_+\-=,;()\[\]{}][a-zA-Z0-9!#$%\&'`^\~_+\-=.,;()\[\]{}]*[a-zA-Z0-9_.\]])"
    };
}

static IDS: Pattern = Pattern::samples(id_samples!());
static ALIAS_IDS: Pattern = Pattern::samples(concat!(id_samples!(), "@", id_samples!()));
static ICONS: Pattern = Pattern::samples(r"[a-zA-Zé漢][a-zA-Z0-9 #&'-]*\.(png|svg)");
static CODE: Pattern = Pattern::samples(r"(|bin/|qrc:///)[a-zA-ZЖ][a-z0-9 _-]*(\.qml||\.sh)");
static VERSIONS: Pattern = Pattern::samples(r"[0-9]{1,2}(\.[0-9]{1,2}){0,2}(-alpha[0-9])?");
static VARIABLES: Pattern = Pattern::samples(r"[A-Z][A-Z0-9_]*");
static DLT_IDS: Pattern = Pattern::samples(r"[A-Z][A-Z0-9]*");

static LANGUAGE_SHAPE: Pattern = Pattern::new(
    concat!(
        r"([a-z]{2,3}([_-][A-Z][a-z]{3})?([_-]([A-Z]{2}|[0-9]{3}))?|C|POSIX)",
        r"(\.[A-Za-z0-9_-]+)?(@[A-Za-z0-9]+)?"
    ),
    "a locale name such as `de` or `pt_BR`",
)
.wrong(&["german", "DE", "de_", "pt_br", "e", "default"]);

#[rustfmt::skip]
const LANGUAGES: Words = &[
    "de", "no", "ja", "fil", "pt_BR", "en-GB", "zh_Hant_TW", "es_419", "de_DE.UTF-8", "sr_RS@latin",
    "C",
];

static MIME_TYPE_SHAPE: Pattern = Pattern::new(
    r"[a-zA-Z0-9*][a-zA-Z0-9!#$\&^_.+-]*/[a-zA-Z0-9*][a-zA-Z0-9!#$\&^_.+*-]*",
    "a type and a subtype, such as `text/plain` or `x-scheme-handler/radio`",
)
.wrong(&["mp3", "radio://", "text/", "/plain", "text/plain/x"])
.never(" :");

static DURATIONS: Pattern =
    Pattern::samples(r"[1-9][0-9]{0,2}(\.[0-9]|_000)? ?(s|ms|us|min|h)|off|0s");

/// Text that is not for display, and so should have no typographic characters.
fn word() -> Value {
    with_plain_start(text())
}

/// A `word` that real files mostly take from `usual`.
pub fn word_like(usual: Words) -> Value {
    word().usually(usual)
}

fn with_plain_start(value: Value) -> Value {
    value.satisfying(
        |text| !text.starts_with(['“', '”', '‘', '’', '„', '\u{a0}']),
        "YAML takes that for part of the value",
        &["‘radio’", "“radio”", "\u{a0}radio"],
        &TYPOGRAPHIC_CHARACTER,
    )
}

pub fn id() -> Value {
    let unsafe_in_file_names = Characters {
        is_allowed: |c| matches!(c, ' '..='\x7f') && !r#"<>:"/\|?*"#.contains(c),
        wrong: "<>:\"/\\|?*\t\né漢",
        rule: &ID_CHARACTERS,
    };
    let unlisted = Characters {
        is_allowed: is_listed,
        wrong: " @\x7f",
        rule: &ID_UNLISTED_CHARACTER,
    };
    text()
        .not_empty(&EMPTY_VALUE)
        .test(unsafe_in_file_names)
        .satisfying(
            |id| id.contains(|c| c != ' '),
            "expected more than spaces",
            &[" ", "   "],
            &ID_CHARACTERS,
        )
        .test(unlisted)
        .satisfying(
            |id| !id.starts_with('.'),
            "expected no dot at its start",
            &[".radio", ".", ".."],
            &ID_LEADING_DOT,
        )
        .max_length(MAX_ID_LENGTH, &ID_LENGTH)
        .like(&IDS)
        .usually_like(&usual::IDS)
}

/// The id of a whole manifest, which its folder is named after.
pub fn folder_id() -> Value {
    id().satisfying(
        |id| !id.ends_with(['+', '-']),
        "a folder that ends in `+` or `-` is skipped at start-up",
        &["radio+", "com.example.radio-", "c++"],
        &ID_SUFFIX,
    )
}

pub fn alias_id() -> Value {
    let is_alias_id = |text: &str| {
        let is_part = |part: &str| !part.is_empty() && part.chars().all(is_listed);
        text.split_once('@')
            .is_some_and(|(base, tag)| is_part(base) && is_part(tag))
    };
    text()
        .satisfying(
            is_alias_id,
            "expected an application id, `@` and a tag, with only the characters of an id",
            &[
                "radio",
                "radio@",
                "@am",
                "a@b@c",
                "radio@am/fm",
                "a b@c",
                "",
            ],
            &ALIAS_ID,
        )
        .max_length(MAX_ID_LENGTH, &ID_LENGTH)
        .like(&ALIAS_IDS)
        .usually_like(&usual::ALIAS_IDS)
}

pub fn intent_id() -> Value {
    with_plain_start(text().not_empty(&EMPTY_VALUE)).usually(usual::INTENT_IDS)
}

pub fn icon() -> Value {
    word().like(&ICONS).usually(usual::ICONS)
}

/// The icon of a whole manifest.
pub fn main_icon() -> Value {
    icon().not_empty(&MISSING_ICON).satisfying(
        |icon| !icon.contains('/'),
        "expected the name of a file beside the manifest",
        &["images/icon.png", "/usr/share/icons/radio.png", "../a.png"],
        &ICON_PATH,
    )
}

pub fn code() -> Value {
    word()
        .not_empty(&EMPTY_VALUE)
        .like(&CODE)
        .usually(usual::CODE)
}

pub fn runtime() -> Value {
    let runtime = text().not_empty(&EMPTY_VALUE);
    runtime
        .one_of(RUNTIMES, &UNKNOWN_RUNTIME)
        .usually(usual::RUNTIMES)
}

pub fn version() -> Value {
    word().like(&VERSIONS).usually_like(&usual::VERSIONS)
}

pub fn language() -> Value {
    matching(&LANGUAGE_SHAPE, &LANGUAGE)
        .such_as(LANGUAGES)
        .usually(usual::LANGUAGES)
}

pub fn mime_type() -> Value {
    word()
        .matching(&MIME_TYPE_SHAPE, &MIME_TYPE)
        .usually(usual::MIME_TYPES)
}

/// The name of an environment variable.
pub fn variable() -> Value {
    word().like(&VARIABLES).usually(usual::VARIABLES)
}

pub fn dlt_id() -> Value {
    text().like(&DLT_IDS).max_length(4, &DLT_ID_LENGTH)
}

pub fn duration() -> Value {
    let duration = text().satisfying(
        is_duration,
        "expected `off`, or a number and one of the units `h`, `min`, `s`, `ms` and `us`",
        &["0", "5m", "ms", "1min30s", "Off", "1,5s", "2 S"],
        &WATCHDOG_DURATION,
    );
    duration.trimmed().like(&DURATIONS)
}

/// Qt drops every `_` before it reads the time, and takes any white space before the unit.
fn is_duration(text: &str) -> bool {
    let time = text.trim().replace('_', "");
    let unit = time.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == '-');
    let number = time[..time.len() - unit.len()].parse();
    text.trim() == "off"
        || (number.is_ok_and(f64::is_finite)
            && ["h", "min", "s", "ms", "us"].contains(&unit.trim()))
}

/// Whether the page lists `c` among the characters of an id.
fn is_listed(c: char) -> bool {
    c.is_ascii_alphanumeric() || ID_PUNCTUATION.contains(c)
}

/// A test on each character of an id, which names the first that fails.
struct Characters {
    is_allowed: fn(char) -> bool,
    wrong: &'static str,
    rule: &'static Rule,
}

impl Test for Characters {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        text.chars().all(self.is_allowed)
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let culprit = match text.matches(|c| !(self.is_allowed)(c)).next() {
            Some(" ") => "a space".to_owned(),
            culprit => quoted(culprit.unwrap_or(text)),
        };
        Message::new(format!("{found}; an id may not hold {culprit}")).help(format!(
            "use ASCII letters, digits and any of {ID_PUNCTUATION}"
        ))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let wrong: Vec<char> = self.wrong.chars().collect();
        let (start, end) = (IDS.sample(rng), IDS.sample(rng));
        Some(format!("{start}{}{end}", rng.choose(&wrong)?))
    }
}
