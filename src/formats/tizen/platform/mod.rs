//! The names that the platform defines.

pub const PRIVILEGE_PREFIX: &str = "http://tizen.org/privilege/";

/// Each privilege without its prefix, and its level unless that is public.
pub fn privileges() -> impl Iterator<Item = (&'static str, &'static str)> {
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
