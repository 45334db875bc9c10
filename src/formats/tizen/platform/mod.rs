//! The names that the platform defines.

use crate::diagnostic::near_miss;

const FEATURE_PREFIX: &str = "http://tizen.org/feature/";
const PRIVILEGE_PREFIX: &str = "http://tizen.org/privilege/";

/// Each privilege without its prefix, and its level unless that is public.
fn privileges() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = include_str!("privileges.txt").lines();
    lines.map(|line| line.split_once(' ').unwrap_or((line, "")))
}

/// The certificate that a privilege needs, if it is known to need more than a public one.
pub fn privilege_level(privilege: &str) -> Option<&'static str> {
    const OF_SAMSUNG: [&str; 5] = [
        "camera",
        "drminfo",
        "esplay",
        "network.dhcpoption60",
        "sso.partner",
    ];
    if let Some(name) = privilege.strip_prefix("http://developer.samsung.com/privilege/") {
        return OF_SAMSUNG.contains(&name).then_some("partner");
    }
    let name = privilege.strip_prefix(PRIVILEGE_PREFIX)?;
    let (_, level) = privileges().find(|it| it.0 == name)?;
    Some(level).filter(|it| !it.is_empty())
}

/// The platform's privilege that `written` is a near miss of.
pub fn privilege_meant(written: &str) -> Option<String> {
    let names = || privileges().map(|(name, _)| name);
    meant(
        written.trim_ascii(),
        PRIVILEGE_PREFIX,
        FEATURE_PREFIX,
        names,
    )
}

/// The platform's feature that `written` is a near miss of.
pub fn feature_meant(written: &str) -> Option<String> {
    let names = || include_str!("features.txt").lines();
    meant(written, FEATURE_PREFIX, PRIVILEGE_PREFIX, names)
}

/// A known name after the `other` prefix counts as a near miss too.
fn meant<I>(written: &str, prefix: &str, other: &str, names: impl Fn() -> I) -> Option<String>
where
    I: Iterator<Item = &'static str>,
{
    let name = match written.strip_prefix(prefix) {
        Some(name) if names().any(|it| it == name) => return None,
        Some(name) => near_miss(name, names())?,
        None => {
            let name = written.strip_prefix(other)?;
            names().find(|&it| it == name)?
        }
    };
    Some(format!("{prefix}{name}"))
}
