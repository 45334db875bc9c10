//! The names of packages, classes and processes.
//!
//! Nearly every file has these, so functions test them: a pattern would take longer to compile than
//! the file takes to check.

use unicode_ident::{is_xid_continue, is_xid_start};

use super::installable::filled;
use super::reference::ANY_TEXT;
use super::text::MAX_NAME;
use super::{Substitutes, exception, or_empty, placeholder, text, usual};
use crate::diagnostic::Rule;
use crate::formats::android::rules::*;
use crate::schema::value::{self, Pattern, Value};

#[rustfmt::skip]
fn is_java_keyword(word: &str) -> bool {
    matches!(
        word,
        "abstract" | "assert" | "boolean" | "break" | "byte" | "case" | "catch" | "char" | "class"
            | "const" | "continue" | "default" | "do" | "double" | "else" | "enum" | "extends"
            | "false" | "final" | "finally" | "float" | "for" | "goto" | "if" | "implements"
            | "import" | "instanceof" | "int" | "interface" | "long" | "native" | "new" | "null"
            | "package" | "private" | "protected" | "public" | "return" | "short" | "static"
            | "strictfp" | "super" | "switch" | "synchronized" | "this" | "throw" | "throws"
            | "transient" | "true" | "try" | "void" | "volatile" | "while"
    )
}

/// No Java keyword starts with one of these letters.
static PACKAGES: Pattern = Pattern::samples(r"(com|org|x)(\.[hjkmoquxyzA-Z][a-zA-Z0-9_]*)+");

pub fn package() -> Value {
    let has_no_keyword = |text: &str| !text.split(['.']).any(is_java_keyword);
    let complaint = "one of its parts is a reserved word of Java";
    package_like(&PACKAGE_SYNTAX)
        .satisfying(
            has_no_keyword,
            complaint,
            &["com.example.new", "int.example"],
            &PACKAGE_KEYWORD,
        )
        .or(exception(|text| text == "android", &["android"]))
        .or_placeholder()
}

pub fn shared_user_id() -> Value {
    or_empty(package_like(&SHARED_USER_ID)).or_reference(&ANY_TEXT)
}

fn package_like(rule: &'static Rule) -> Value {
    let wrong = &[
        "com.my-app",
        "com.1x.app",
        "org.example.3d",
        "com._x",
        "com.é",
    ];
    value::text()
        .satisfying(has_words, WORDS, wrong, rule)
        .satisfying(
            |text| !text.split(['.']).any(str::is_empty),
            WORDS,
            &["com..x", "com.x."],
            rule,
        )
        .only_in(TEXT)
        .satisfying(
            |text| text.contains('.') && !matches!(text, "." | ".."),
            "expected two or more parts, joined by dots",
            &["app"],
            rule,
        )
        .max_length(223, &PACKAGE_LENGTH)
        .like(&PACKAGES)
        .usually_like(&usual::PACKAGES)
}

fn is_word(part: &str) -> bool {
    part.starts_with(|c: char| c.is_ascii_alphabetic())
        && part
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

pub fn process_name() -> Value {
    static NAMES: Pattern = Pattern::samples(r":[a-z][a-z0-9_]*|com\.example\.[a-z]+");
    let complaint = "expected `:name` or a name with a dot, of ASCII letters, digits and `_`";
    let wrong = &["remote", ":", ":my-process", ":2nd", "com.example:remote"];
    let value = value::text().satisfying(is_process_name, complaint, wrong, &PROCESS_NAME);
    value
        .max_length(MAX_NAME, &VALUE_LENGTH)
        .like(&NAMES)
        .usually(&[":remote", ":sync"])
        .or_reference(&ANY_TEXT)
}

/// Unlike aapt2, the device does not mind an empty part.
fn has_words(name: &str) -> bool {
    name.split('.').all(|part| part.is_empty() || is_word(part))
}

fn is_process_name(text: &str) -> bool {
    match text.strip_prefix(':') {
        Some(private) => !private.is_empty() && has_words(private),
        None => matches!(text, "" | "system") || (text.contains('.') && has_words(text)),
    }
}

/// A class that aapt2 checks, and which therefore cannot come from a resource.
pub fn class_name() -> Value {
    filled(literal_class_name()).or_placeholder()
}

/// A class that only the device looks at.
pub fn class_name_or_reference() -> Value {
    literal_class_name().or_reference(&ANY_TEXT)
}

fn literal_class_name() -> Value {
    static CLASSES: Pattern =
        Pattern::samples(r"(\.|\.ui\.|org\.example\.|)[A-ZÉЖ漢][a-z0-9_é]*(\$Inner)?");
    let is_class = |text: &str| is_dotted(text.strip_prefix('.').unwrap_or(text));
    let complaint = "expected the name of a class, such as `.MainActivity`";
    let wrong = &[
        "com.my-app.Main",
        ".3dView",
        ".Main.",
        "..Main",
        ".Main Screen",
        "a.b/.Main",
    ];
    let value = value::text().satisfying(is_class, complaint, wrong, &CLASS_NAME);
    value.max_length(MAX_NAME, &VALUE_LENGTH).like(&CLASSES)
}

pub fn dotted_name() -> Value {
    literal_dotted_name().or_placeholder()
}

fn literal_dotted_name() -> Value {
    let complaint = "expected Java identifiers joined by dots";
    let wrong = &["com.example.*", "my-module", ".relative", ""];
    value::text()
        .satisfying(is_dotted, complaint, wrong, &DOTTED_NAME)
        .only_in(TEXT)
        .like(&PACKAGES)
        .usually_like(&usual::PACKAGES)
}

const WORDS: &str =
    "expected parts that start with a letter and hold only ASCII letters, digits and `_`";

/// A device looks this attribute up by name, and so does not resolve a reference in it.
pub fn split_name() -> Value {
    literal_dotted_name()
        .satisfying(has_words, WORDS, &["_maps", "config.é"], &DOTTED_NAME)
        .or(placeholder())
}

pub fn display_category() -> Value {
    text()
        .satisfying(has_words, WORDS, &["rear-seat", "2nd"], &DOTTED_NAME)
        .only_in(COMPILED)
        .such_as(&["car", "rear_seat", "com.example.tv"])
        .sampled_plainly()
}

/// Names joined by commas.
pub fn split_types() -> Value {
    // Java drops the empty parts at the end of what it splits.
    let are_names = |text: &str| {
        let names = text.trim_ascii().trim_end_matches(',');
        let is_name = |name: &str| !matches!(name, "" | "." | "..") && has_words(name);
        names.is_empty() || names.split(',').map(str::trim_ascii).all(is_name)
    };
    text()
        .satisfying(
            are_names,
            WORDS,
            &["base-abi", "abi,,density"],
            &DOTTED_NAME,
        )
        .only_in(COMPILED)
        .such_as(&["base__abi", "base__abi,base__density", "language"])
        .sampled_plainly()
}

fn is_dotted(text: &str) -> bool {
    let mut is_first = true;
    let fits = |c| {
        if std::mem::replace(&mut is_first, c == '.') {
            is_xid_start(c) || matches!(c, '_' | '$')
        } else {
            is_xid_continue(c) || matches!(c, '.' | '$')
        }
    };
    text.chars().all(fits) && !is_first
}
