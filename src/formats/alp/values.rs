//! The kinds of value that attributes and keys have.

use super::rules::*;
use crate::diagnostic::Rule;
use crate::schema::Value;
use crate::schema::value::{Pattern, boolean, matching, one_of, text};

static BUNDLE_NAMES: Pattern = Pattern::samples(r"(com|org|bar)(\.[a-zé漢][a-z0-9_]*)+");
static REFERENCED_BUNDLES: Pattern = Pattern::samples(r"(bar:)?(com|org)(\.[a-z][a-z0-9_]*)+");
static IMAGE_NAMES: Pattern = Pattern::samples(r"[a-zé漢_]+(-bar|\.bar\.1)?");
static RESOURCES: Pattern = Pattern::samples(r"(/rsc/|\^t/)?[a-zé漢][a-z_&]*\.png");
static LIBRARIES: Pattern = Pattern::samples(r"(lib/|/)?lib[a-z_]+\.so");
static LINK_NAMES: Pattern = Pattern::samples(r"lib[a-z_]+\.so(\.[0-9])?");
static CLASSPATHS: Pattern = Pattern::samples(r"(lib/)?[a-z]+(\.jar|/)");
static EXTENSIONS: Pattern = Pattern::samples(r"[a-z0-9]+(\.gz)?");

static USUAL_BUNDLES: Pattern =
    Pattern::samples(r"(com|org)\.example\.(apps\.)?(memo|clock|recorder|codec)");
static USUAL_LIBRARIES: Pattern =
    Pattern::samples(r"(lib/)?lib(alp_)?(memo|wav|ogg|codec|sync)\.so");

static SEARCHPATH: Pattern = Pattern::new(r"(/rsc/|:|\^l|[^^])*", "`^l` as the only escape")
    .wrong(&["/rsc/^L/:/", "/rsc/^n/", "/rsc/^", "/^^l/"]);

static TEXTDOMAIN: Pattern = Pattern::new(r"(\^n|\^N|[^^])*", "`^n` and `^N` as the only escapes")
    .wrong(&["bar-^l", "memo^", "^^n"]);

static RELATIVE_PATH: Pattern = Pattern::new(
    r"([^/^][^^]*)?",
    "a path with no leading `/` and no `^` escape",
)
.wrong(&["/rsc", "/", "rsc/^l"]);

static ENVIRONMENT: Pattern = Pattern::new(
    r"([^=;]+=[^;]*;)*",
    "`variable=value;` for each variable, the last with its `;` too",
)
.wrong(&["lang=C", "DEBUG;", "=C;", "a=1;b=2", "a=1;;"]);

static MIMETYPE: Pattern = Pattern::new(
    r"[A-Za-z0-9][-A-Za-z0-9!#$&^_.+]*/[A-Za-z0-9][-A-Za-z0-9!#$&^_.+]*",
    "one type and subtype, such as `audio/x-wav`",
)
.wrong(&["audio", "audio/", "/wav", "audio/wav, audio/x-wav"])
.never(" /,");

/// Text that is more than white space.
fn filled(rule: &'static Rule) -> Value {
    text().trimmed().not_empty(rule)
}

pub fn bundle_name() -> Value {
    filled(&EMPTY_VALUE)
        .like(&BUNDLE_NAMES)
        .usually_like(&USUAL_BUNDLES)
        .satisfying(
            |name| !name.starts_with("bar:"),
            "expected it without `bar:`, which is implied",
            &["bar:com.example.memo"],
            &NAME_PREFIX,
        )
        .fixed_by(|name| name.strip_prefix("bar:").map(str::to_owned))
}

pub fn desired_filename() -> Value {
    text()
        .like(&IMAGE_NAMES)
        .usually(&["memo", "world_clock"])
        .satisfying(
            |name| !name.ends_with(".bar"),
            "expected it without `.bar`, which is appended",
            &["memo.bar"],
            &DESIRED_FILENAME,
        )
        .fixed_by(|name| name.strip_suffix(".bar").map(str::to_owned))
}

pub fn searchpath() -> Value {
    matching(&SEARCHPATH, &SEARCHPATH_ESCAPE).usually(&["/rsc/^l/:/", "/rsc/^l/:/rsc/:/"])
}

pub fn textdomain() -> Value {
    matching(&TEXTDOMAIN, &TEXTDOMAIN_ESCAPE).usually(&["bar-^n", "^N", "memo"])
}

pub fn bindtextdomain() -> Value {
    matching(&RELATIVE_PATH, &BINDTEXTDOMAIN).usually(&["rsc", "rsc/locale"])
}

pub fn label() -> Value {
    filled(&EMPTY_PROPERTY)
}

pub fn resource() -> Value {
    filled(&EMPTY_PROPERTY).like(&RESOURCES).usually(&[
        "icon.png",
        "icon_memo.png",
        "/rsc/logo.png",
    ])
}

pub fn switch() -> Value {
    boolean(&BOOLEAN).trimmed()
}

pub fn backgrounding() -> Value {
    let words = &["unsupported", "required", "supported", "preferred"];
    one_of(words, &BACKGROUNDING).trimmed()
}

pub fn jump_list() -> Value {
    one_of(&["always", "never"], &JUMP_LIST).trimmed()
}

pub fn find_version() -> Value {
    one_of(&["1.0"], &FIND_VERSION).trimmed()
}

pub fn environment() -> Value {
    static VARIABLES: Pattern = Pattern::samples(r"([A-Za-z_]+=[^;]*;)+");
    matching(&ENVIRONMENT, &DEFAULT_ENV)
        .fixed_by(|variables| Some(format!("{variables};")))
        .like(&VARIABLES)
        .usually(&["LANG=C;", "DEBUG=1;TZ=UTC;"])
        .trimmed()
}

pub fn extension() -> Value {
    filled(&EMPTY_VALUE)
        .like(&EXTENSIONS)
        .usually(&["wav", "ogg", "mp3", "jpg", "png", "3gp"])
        .satisfying(
            |extension| !extension.starts_with(['.', '*']),
            "expected the bare extension, such as `wav`",
            &[".wav", "*.wav"],
            &EXTENSION_SYNTAX,
        )
        .fixed_by(|extension| Some(extension.trim_start_matches(['.', '*']).to_owned()))
}

pub fn mimetype() -> Value {
    filled(&EMPTY_VALUE)
        .matching(&MIMETYPE, &MIMETYPE_SYNTAX)
        .usually(&[
            "audio/x-wav",
            "audio/ogg",
            "audio/mpeg",
            "image/jpeg",
            "image/png",
            "video/3gpp",
        ])
}

/// `empty_rule` is broken by a blank path.
pub fn library(empty_rule: &'static Rule) -> Value {
    filled(empty_rule)
        .like(&LIBRARIES)
        .usually_like(&USUAL_LIBRARIES)
}

pub fn link_name() -> Value {
    filled(&EMPTY_PROPERTY).like(&LINK_NAMES).usually(&[
        "libcodec.so.1",
        "libsync.so.3",
        "libshared.so",
    ])
}

pub fn classpath() -> Value {
    filled(&EMPTY_VALUE)
        .like(&CLASSPATHS)
        .usually(&["lib/memo.jar", "lib/util.jar", "classes/"])
}

pub fn referenced_bundle() -> Value {
    filled(&EMPTY_PROPERTY).like(&REFERENCED_BUNDLES).usually(&[
        "bar:com.example.codec",
        "bar:org.example.sync",
        "com.example.fonts",
    ])
}
