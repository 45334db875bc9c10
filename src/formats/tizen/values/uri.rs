//! Privileges, features, operations and other addresses.

use super::{filled, unpadded, usual};
use crate::diagnostic::{Rule, is_same_address, nearest};
use crate::formats::tizen::platform;
use crate::formats::tizen::rules::*;
use crate::schema::value::{Pattern, Value, text};

static PROVIDED_PRIVILEGES: Pattern =
    Pattern::samples(r"http://org\.example\.notes/appdefined/[a-z]+(\.read|\.write)?");
static FEATURES: Pattern = Pattern::samples(r"http://tizen\.org/feature/vendor(\.[a-z]+)+");
static OPERATIONS: Pattern = Pattern::samples(
    r"(http://tizen\.org/appcontrol/operation/|app:|https://例\.example/\?a&)[a-z_]+",
);
static CAPABILITIES: Pattern =
    Pattern::samples(r"http://(tizen\.org|example\.com)/account/capability/[a-z]+");
static EMAILS: Pattern = Pattern::samples(r"[a-z]+([.+'][a-z0-9]+)?@([a-z]+\.)?example\.org");
static WEB_SITES: Pattern =
    Pattern::samples(r"(https?://)?(www\.)?example\.org(:8443)?(/[a-zé~]*(\?a=1&b=2)?)?");

pub fn privilege() -> Value {
    // The installer refuses a privilege that the device does not know, so none is made up.
    unpadded(
        privilege_name(&EMPTY_PRIVILEGE)
            .spelt_right(
                platform::privilege_meant,
                "is no privilege of the platform",
                &[
                    "http://tizen.org/privilege/internt",
                    "http://tizen.org/privilege/network_get",
                ],
                &PRIVILEGE_TYPO,
            )
            .such_as(usual::PRIVILEGES),
        &[
            " http://tizen.org/privilege/internet",
            "\n  http://tizen.org/privilege/camera\n",
        ],
    )
}

/// An app-defined privilege. The vendor's examples put it on a line of its own.
pub fn provided_privilege() -> Value {
    privilege_name(&EMPTY_VALUE)
        .like(&PROVIDED_PRIVILEGES)
        .trimmed()
}

/// `blank` is the rule that a missing name breaks.
fn privilege_name(blank: &'static Rule) -> Value {
    const EXPECTED: &str = "expected one URI, such as `http://tizen.org/privilege/internet`";
    text()
        .satisfying(|text| !is_blank(text), EXPECTED, &[""], blank)
        .satisfying(
            |text| is_blank(text) || is_uri(text.trim_ascii()),
            EXPECTED,
            &[
                "internet",
                "tizen.org/privilege/internet",
                "http://a/b http://a/c",
            ],
            &PRIVILEGE_NAME,
        )
        .satisfying(
            |text| !misspells(text.trim_ascii(), "http://tizen.org/privilege/"),
            "expected it to start with `http://tizen.org/privilege/`",
            &[
                "https://tizen.org/privilege/internet",
                "http://tizen.org/privileges/internet",
            ],
            &PLATFORM_PREFIX,
        )
        .fixed_by(on_platform_host)
}

pub fn feature_name() -> Value {
    text()
        .satisfying(
            is_uri,
            "expected a URI, such as `http://tizen.org/feature/camera`",
            &["camera", "tizen.org/feature/camera", ""],
            &FEATURE_NAME,
        )
        .satisfying(
            |text| !misspells(text, "http://tizen.org/feature/"),
            "expected it to start with `http://tizen.org/feature/`",
            &[
                "https://tizen.org/feature/camera",
                "http://www.tizen.org/feature/camera",
            ],
            &PLATFORM_PREFIX,
        )
        .fixed_by(on_platform_host)
        .spelt_right(
            platform::feature_meant,
            "is no feature of the platform",
            &[
                "http://tizen.org/feature/camra",
                "http://tizen.org/feature/location.GPS",
            ],
            &FEATURE_TYPO,
        )
        .like(&FEATURES)
        .usually(usual::FEATURES)
}

pub fn operation() -> Value {
    filled()
        .satisfying(
            |text| after_scheme(text).is_some(),
            "expected a URI, such as `http://tizen.org/appcontrol/operation/view`",
            &["view", "tizen.org/appcontrol/operation/view", "://view"],
            &OPERATION_NAME,
        )
        .like(&OPERATIONS)
        .usually(usual::OPERATIONS)
}

pub fn capability() -> Value {
    text()
        .satisfying(
            is_capability,
            "expected the form `http://VENDOR/account/capability/NAME`",
            &[
                "calendar",
                "http://tizen.org/capability/calendar",
                "http://tizen.org/account/capability/",
                "",
            ],
            &ACCOUNT_CAPABILITY,
        )
        .like(&CAPABILITIES)
        .usually(usual::CAPABILITIES)
        .trimmed()
}

pub fn email() -> Value {
    text()
        .satisfying(
            |text| text.is_empty() || is_email(text),
            "expected an address, such as `name@example.org`",
            &["ada.example.org", "ada@", "@example.org", "a@b@example.org"],
            &AUTHOR_EMAIL,
        )
        .like(&EMAILS)
}

pub fn web_site() -> Value {
    text()
        .satisfying(
            |text| text.is_empty() || is_web_site(text),
            "expected a web site, such as `https://example.org`",
            &["my home page", "http://", "/about"],
            &AUTHOR_HREF,
        )
        .like(&WEB_SITES)
}

/// Whether `uri` is on the platform's host, and starts with a near miss of `prefix`.
fn misspells(uri: &str, prefix: &str) -> bool {
    if uri.starts_with(prefix) {
        return false;
    }
    let written: String = uri
        .split_inclusive('/')
        .take(prefix.matches('/').count())
        .collect();
    written.to_lowercase().contains("tizen.org") && nearest(&written, [prefix]).is_some()
}

/// `uri` on the platform's host, if it has another spelling of that one.
fn on_platform_host(uri: &str) -> Option<String> {
    const HOST: &str = "http://tizen.org";
    let (host, path) = uri.split_at(uri.match_indices('/').nth(2)?.0);
    is_same_address(host, HOST).then(|| [HOST, path].concat())
}

fn is_blank(text: &str) -> bool {
    text.trim_ascii().is_empty()
}

fn is_one_word(text: &str) -> bool {
    let is_plain = text.bytes().all(|byte| byte.is_ascii_graphic());
    !text.is_empty() && (is_plain || !text.contains(char::is_whitespace))
}

/// What follows the scheme and its colon, as RFC 3986 defines them.
fn after_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once(':')?;
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.');
    let starts_with_letter = scheme.starts_with(|c: char| c.is_ascii_alphabetic());
    (starts_with_letter && scheme.bytes().all(is_allowed)).then_some(rest)
}

fn is_uri(text: &str) -> bool {
    after_scheme(text).is_some_and(is_one_word)
}

fn is_capability(text: &str) -> bool {
    text.strip_prefix("http://")
        .and_then(|rest| rest.split_once("/account/capability/"))
        .is_some_and(|(vendor, name)| is_one_word(vendor) && is_one_word(name))
}

fn is_email(text: &str) -> bool {
    text.split_once('@').is_some_and(|(name, domain)| {
        let is_label = |label: &str| is_one_word(label) && !label.contains('@');
        is_one_word(name) && domain.contains('.') && domain.split('.').all(is_label)
    })
}

fn is_web_site(text: &str) -> bool {
    let rest = after_scheme(text).and_then(|rest| rest.strip_prefix("//"));
    let starts_host = |c: char| c.is_alphanumeric() || c == '[';
    is_one_word(text) && rest.unwrap_or(text).starts_with(starts_host)
}
