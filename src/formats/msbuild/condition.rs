//! Decides the conditions that ask which platform a .NET project is built for.

/// A condition that cannot be decided.
pub const UNDECIDED: &str = "?";

const PLATFORMS: [&str; 7] = [
    "android",
    "ios",
    "maccatalyst",
    "macos",
    "tizen",
    "tvos",
    "windows",
];

/// Whether a condition in lower case holds for `platform`. `None` if that depends on more.
pub fn holds_for(condition: &str, platform: &str) -> Option<bool> {
    if condition.is_empty() {
        return Some(true);
    }
    let results = Vec::from_iter(tests(condition).map(|it| test_holds_for(it, platform)));
    // Brackets are not read, so a negated group is undecided, and mixed operators must agree.
    match (condition.contains(" and "), condition.contains(" or ")) {
        _ if condition.contains("!(") && results.len() > 1 => None,
        (true, false) if results.contains(&Some(false)) => Some(false),
        (false, true) if results.contains(&Some(true)) => Some(true),
        _ => results[0].filter(|_| results.iter().all(|&it| it == results[0])),
    }
}

/// The condition that holds where both do. Either may be empty.
pub fn both(outer: &str, inner: &str) -> String {
    if outer.is_empty() || inner.is_empty() {
        [outer, inner].concat()
    } else {
        format!("{outer} and {inner}")
    }
}

pub fn opposite(condition: &str) -> String {
    if tests(condition).count() == 1 {
        format!("!{condition}")
    } else {
        UNDECIDED.to_owned()
    }
}

fn tests(condition: &str) -> impl Iterator<Item = &str> {
    condition.split(" and ").flat_map(|it| it.split(" or "))
}

fn test_holds_for(test: &str, platform: &str) -> Option<bool> {
    let is_on_target =
        test.contains("targetframework") || test.contains("targetplatformidentifier");
    let named = PLATFORMS
        .iter()
        .find(|&it| is_on_target && test.contains(it))?;
    let is_negated = test.matches('!').count() % 2 == 1;
    Some((*named == platform) != is_negated)
}
