//! The types of the values of attributes and elements.

mod lists;

pub use lists::{agent_specifier, capability, file_type, requirement, runtime_type};

use super::rules::*;
use crate::diagnostic::Rule;
use crate::schema::Value;
use crate::schema::value::{
    self, Pattern, SIGNED, Words, instead, integer, matching, one_of, one_of_any_case, text, truth,
};

macro_rules! bare_guid {
    () => {
        "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"
    };
}

static ANY_GUID: Pattern = Pattern::new(
    concat!(r"\{", bare_guid!(), r"\}|", bare_guid!()),
    "a GUID, such as `{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90}`",
)
.wrong(&[
    "",
    "{GUID}",
    "{$guid1$}",
    "{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f9}",
    "{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90",
    "{3f2a9c1e7b4d4e8a9c065d1b2a7e8f90}",
])
.never("g0- ");

static DOTTED_NUMBERS: Pattern = Pattern::new(
    r"[0-9]+(\.[0-9]+){1,3}",
    "two to four numbers with dots between them, such as `1.0.0.0`",
)
.wrong(&["", "1", "1.0.0.0.0", "1..0.0", "1.0.*", "v1.0.0.0"])
.never(",-b ");

/// A blank tag has a rule of its own.
static LANGUAGE_TAG: Pattern = Pattern::new(
    "([A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*)?",
    "a language tag, such as `en` or `en-US`",
)
.wrong(&["English", "en_US", "e", "en-", "en-US, de"]);

static EXTRAS_PATH: Pattern = Pattern::new(
    r"(?i-u:[/\\]?extensions(/|\\\\?)extras\.xml)",
    r"`Extensions\Extras.xml`",
)
.wrong(&["Extras.xml", r"Extensions\Extra.xml", r"Assets\Extras.xml"]);

static URI_SCHEME: Pattern = Pattern::new(
    "[a-z0-9+-][a-z0-9.+-]+",
    "two or more of `a-z`, `0-9`, `-`, `+` and `.`, with no dot first",
)
.wrong(&["", "n", ".notes", "notes:", "notes://", "myNotes"])
.never("A_: é");

const TITLES: Words = &[
    "Notes",
    "Weather",
    "PhoneApp1",
    "Bus Times",
    "@AppResLib.dll,-100",
];

/// Text that is more than white space.
fn filled(rule: &'static Rule) -> Value {
    let is_filled = |text: &str| !text.trim_ascii().is_empty();
    text().satisfying(
        is_filled,
        "expected more than white space",
        &["", " "],
        rule,
    )
}

/// The text of a tile's field may be left blank.
fn or_blank(value: Value) -> Value {
    value
        .trimmed()
        .or(instead(str::is_empty, text().such_as(&[""])))
}

pub fn name() -> Value {
    filled(&EMPTY_VALUE)
}

pub fn title() -> Value {
    filled(&EMPTY_TITLE).usually(TITLES)
}

pub fn company() -> Value {
    text().usually(&["Example", "Example Software", "Notes author"])
}

/// The name of the default task, or a reference to a task.
pub fn default_task() -> Value {
    name().usually(&["_default"])
}

/// One of a list that is known from real files only.
pub fn keyword(words: Words) -> Value {
    one_of(words, &UNKNOWN_VALUE)
}

pub fn boolean() -> Value {
    let digit = text().such_as(&["1", "0"]).meaning(truth);
    value::boolean(&BOOLEAN)
        .trimmed()
        .or(instead(|text| matches!(text, "1" | "0"), digit))
}

pub fn guid() -> Value {
    static BRACED: Pattern = Pattern::samples(concat!(r"\{", bare_guid!(), r"\}"));
    static LOWER_CASE: Pattern = Pattern::samples(r"\{[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}");
    matching(&ANY_GUID, &GUID)
        .like(&BRACED)
        .usually_like(&LOWER_CASE)
        .satisfying(
            |guid| guid.starts_with('{'),
            "expected it in braces",
            &["3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90"],
            &GUID_BRACES,
        )
        .fixed_by(|guid| Some(format!("{{{guid}}}")))
}

pub fn version() -> Value {
    static FOUR_PARTS: Pattern = Pattern::samples(r"[0-9]{1,2}(\.[0-9]{1,4}){3}");
    matching(&DOTTED_NUMBERS, &VERSION)
        .like(&FOUR_PARTS)
        .usually(&["1.0.0.0", "1.1.0.0", "2.3.1.0"])
        .satisfying(
            |version| version.split('.').count() == 4,
            "expected four parts, as in `1.0.0.0`",
            &["1.0", "1.10.2"],
            &SHORT_VERSION,
        )
        .fixed_by(|version| {
            Some(
                version.to_owned() + &".0".repeat(4_usize.checked_sub(version.split('.').count())?),
            )
        })
}

pub fn genre() -> Value {
    const SINGULAR: &str = "apps.game";
    const GENRES: [&str; 3] = ["apps.normal", "apps.games", SINGULAR];
    text()
        .such_as(&["apps.normal", "apps.games", "Apps.Normal", "Apps.Games"])
        .usually(&["apps.normal"])
        .satisfying(
            |genre| GENRES.iter().any(|it| it.eq_ignore_ascii_case(genre)),
            "expected `apps.normal` or `apps.games`",
            &["", "games", "apps.tools"],
            &GENRE,
        )
        .satisfying(
            |genre| !genre.eq_ignore_ascii_case(SINGULAR),
            "expected the plural, `apps.games`",
            &[SINGULAR, "Apps.Game"],
            &GENRE_SINGULAR,
        )
        .fixed_by(|genre| Some(genre.to_owned() + if genre.ends_with('E') { "S" } else { "s" }))
        .meaning(|genre| Some(genre.to_ascii_lowercase().into()))
}

pub fn bits_per_pixel() -> Value {
    one_of(&["16", "32"], &BITS_PER_PIXEL)
        .trimmed()
        .meaning(|bits| bits.parse::<u32>().ok().map(Into::into))
}

pub fn language() -> Value {
    static TAGS: Pattern = Pattern::samples("[a-z]{2,3}(-Latn|-Hans)?(-[A-Z]{2}|-419)?");
    matching(&LANGUAGE_TAG, &LANGUAGE_CODE)
        .fixed_by(|tag| Some(tag.replace('_', "-")))
        .like(&TAGS)
        .usually(&["en-US", "en", "de-DE", "fr", "ru-RU", "zh-Hans"])
        .satisfying(
            |tag| !tag.is_empty(),
            "expected a language tag, such as `en-US`",
            &[""],
            &EMPTY_LANGUAGE,
        )
}

pub fn page() -> Value {
    static PAGES: Pattern = Pattern::samples(r"(/|Views\\)?[A-ZЖ][a-z]+\.xaml(\?tab=[0-9]&new)?");
    text()
        .like(&PAGES)
        .usually(&["MainPage.xaml", "Views/MainPage.xaml", "/Pages/Start.xaml"])
}

pub fn image() -> Value {
    static IMAGES: Pattern = Pattern::samples(r"(Assets\\|Assets/)?[A-Z漢][a-z&]+\.(png|jpg)");
    or_blank(text().like(&IMAGES).usually(&[
        "ApplicationIcon.png",
        "Background.png",
        r"Assets\ApplicationIcon.png",
        r"Assets\Tiles\Medium.png",
        "Images/Tile.jpg",
    ]))
}

pub fn binary() -> Value {
    static BINARIES: Pattern = Pattern::samples(r"[A-Z][a-z]+\.(dll|exe)");
    name()
        .trimmed()
        .like(&BINARIES)
        .usually(&["Notes.dll", "Game.exe"])
}

pub fn class_name() -> Value {
    static CLASSES: Pattern = Pattern::samples(r"[A-Z][a-zé]+(\.[A-Z][a-z0-9_]+)+");
    name().like(&CLASSES).usually(&[
        "Notes.Agents.ScheduledAgent",
        "Player.AudioPlayer",
        "Native.Renderer",
    ])
}

pub fn tile_text() -> Value {
    or_blank(text().usually(TITLES))
}

pub fn tile_count() -> Value {
    or_blank(
        integer(&SIGNED, &TILE_COUNT)
            .within(0..=99, &TILE_COUNT)
            .usually(&["0"]),
    )
}

pub fn has_large() -> Value {
    let words = one_of_any_case(&["true", "false"], &HAS_LARGE);
    or_blank(
        words
            .such_as(&["True", "False", "true", "false"])
            .meaning(truth),
    )
}

pub fn extension_name() -> Value {
    static NAMES: Pattern = Pattern::samples(
        "Notes_[A-Z][a-z]+|Bing_(Products|Places)_[A-Z][a-z]+|Photos_Extra_(Hub|Share|Viewer)",
    );
    name().like(&NAMES).usually(&[
        "Photos_Extra_Hub",
        "Photos_Extra_Share",
        "Photos_Extra_Viewer",
        "Bing_Products_Books",
        "Bing_Movies",
    ])
}

pub fn extra_file() -> Value {
    matching(&EXTRAS_PATH, &EXTRA_FILE).such_as(&[
        r"Extensions\Extras.xml",
        r"Extensions\\Extras.xml",
        "Extensions/Extras.xml",
    ])
}

pub fn protocol_name() -> Value {
    matching(&URI_SCHEME, &PROTOCOL_NAME)
        .fixed_by(|name| Some(name.trim_end_matches([':', '/']).to_ascii_lowercase()))
        .max_length(39, &PROTOCOL_NAME)
        .usually(&["notes", "bus-times", "fb1234567890"])
}
