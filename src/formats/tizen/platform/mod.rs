//! The names that the platform defines.

use std::sync::LazyLock;

use foldhash::HashMap;

use crate::diagnostic::near_miss;

const FEATURE_PREFIX: &str = "http://tizen.org/feature/";
const PRIVILEGE_PREFIX: &str = "http://tizen.org/privilege/";

/// Each privilege, with its level unless that is public.
static PRIVILEGES: LazyLock<Names> = LazyLock::new(|| Names::new(include_str!("privileges.txt")));
static FEATURES: LazyLock<Names> = LazyLock::new(|| Names::new(include_str!("features.txt")));

/// A list with one name on each line, without its prefix, and an optional note after it.
struct Names {
    in_order: Vec<&'static str>,
    notes: HashMap<&'static str, &'static str>,
}

impl Names {
    fn new(lines: &'static str) -> Self {
        let entries = Vec::from_iter(
            lines
                .lines()
                .map(|line| line.split_once(' ').unwrap_or((line, ""))),
        );
        Self {
            in_order: entries.iter().map(|it| it.0).collect(),
            notes: entries.into_iter().collect(),
        }
    }

    /// The name that `written` is a near miss of. A known name with the `other` prefix counts too.
    fn meant(&self, written: &str, prefix: &str, other: &str) -> Option<String> {
        let name = match written.strip_prefix(prefix) {
            Some(name) if self.notes.contains_key(name) => return None,
            Some(name) => near_miss(name, self.in_order.iter().copied())?,
            None => written
                .strip_prefix(other)
                .filter(|it| self.notes.contains_key(it))?,
        };
        Some(format!("{prefix}{name}"))
    }
}

/// The platform's privilege that `written` is a near miss of.
pub fn privilege_meant(written: &str) -> Option<String> {
    PRIVILEGES.meant(written.trim_ascii(), PRIVILEGE_PREFIX, FEATURE_PREFIX)
}

/// The platform's feature that `written` is a near miss of.
pub fn feature_meant(written: &str) -> Option<String> {
    FEATURES.meant(written, FEATURE_PREFIX, PRIVILEGE_PREFIX)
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
    let level = PRIVILEGES
        .notes
        .get(privilege.strip_prefix(PRIVILEGE_PREFIX)?)?;
    Some(*level).filter(|it| !it.is_empty())
}
