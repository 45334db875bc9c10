//! Versions of packages, resources and the platform.

use super::{filled, is_digits, usual};
use crate::formats::tizen::rules::*;
use crate::rng::Rng;
use crate::schema::value::{Pattern, Value, text};

/// The highest value of each part of a package's version.
const HIGHEST: [u16; 3] = [255, 255, 65535];

static ORIGINAL_API_VERSIONS: Pattern = Pattern::samples(r"([3-9]|10)(\.[0-9]){1,2}|2\.4|2\.3\.1");
static DOTTED_NUMBERS: Pattern = Pattern::samples(r"([3-9]|1[0-3])(\.[0-9]){0,3}|2\.4|2\.3\.1");

pub fn package_api_version() -> Value {
    let original = text().satisfying(
        |text| matches!(count_numbers(text), Some(2 | 3)),
        "expected two or three numbers joined by dots, such as `2.4` or `2.3.1`",
        &["7", "4.0.0.1", "5.5.", "v5.5", "5,5", ""],
        &API_VERSION,
    );
    let current = api_version().satisfying(
        |text| text.split('.').all(|part| part.parse::<i32>().is_ok()),
        "expected at most 2147483647 in each part, which is all that the installer of 2016 reads",
        &["2147483648", "5.4294967295"],
        &API_VERSION_RANGE,
    );
    original
        .like(&ORIGINAL_API_VERSIONS)
        .usually(&["2.3.1", "2.4", "3.0", "4.0", "5.0", "5.5"])
        .but_in(CURRENT, current)
}

pub fn api_version() -> Value {
    let version = text()
        .like(&DOTTED_NUMBERS)
        .usually(&["4", "5.5", "6", "6.5", "7.0", "8.0", "9.0"])
        .trimmed();
    version.satisfying(
        |text| count_numbers(text).is_some(),
        "expected a number, or numbers joined by dots, such as `7` or `6.5`",
        &["tizen40", "5.5.", ".5", "-5.5", "6,5", ""],
        &API_VERSION,
    )
}

pub fn resource_version() -> Value {
    const EXPECTED: &str = "expected three numbers joined by dots, such as `1.0.0`";
    filled()
        .satisfying(
            |text| text.contains(|c: char| c.is_ascii_digit()),
            EXPECTED,
            &["latest", "VERSION", "x.y.z"],
            &VERSION_NUMBER,
        )
        .satisfying(
            |text| count_numbers(text) == Some(3),
            EXPECTED,
            &[
                "1",
                "1.0",
                "1.0.0.0",
                "1.0.0-beta",
                "1..0",
                "1.0.٣",
                "v1.0.0",
                "-1.0.0",
            ],
            &VERSION_SYNTAX,
        )
        .sampled_by(sample_version)
        .usually_like(&usual::VERSIONS)
}

pub fn package_version() -> Value {
    resource_version().satisfying(
        is_within_range,
        "expected at most 255, 255 and 65535 in its three parts",
        &["256.0.0", "0.256.0", "0.0.65536", "4294967297.0.0"],
        &VERSION_RANGE,
    )
}

pub fn required_version() -> Value {
    text()
        .satisfying(
            |text| count_numbers(text).is_some(),
            "expected numbers joined by dots, such as `1.2.3`",
            &[">=1.2.3", "1.*", "latest", ""],
            &REQUIRED_VERSION,
        )
        .like(&DOTTED_NUMBERS)
}

/// How many dot-separated numbers `text` has. `None` if it has anything else.
fn count_numbers(text: &str) -> Option<usize> {
    text.split('.')
        .try_fold(0, |count, part| is_digits(part).then_some(count + 1))
}

fn is_within_range(version: &str) -> bool {
    let mut parts = version.split('.').zip(HIGHEST);
    parts.all(|(part, highest)| part.parse().is_ok_and(|number: u16| number <= highest))
}

fn sample_version(rng: &mut Rng) -> String {
    let parts = HIGHEST.map(|highest| match rng.below(8) {
        0..=3 => rng.below(10).to_string(),
        4 | 5 => highest.to_string(),
        6 => rng.between(0, highest.into()).to_string(),
        _ => format!("0{}", rng.below(100)),
    });
    parts.join(".")
}
