//! Rules on the `<data>` of an intent filter or of a queried intent.

use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

pub const VIEW: &str = "android.intent.action.VIEW";
pub const BROWSABLE: &str = "android.intent.category.BROWSABLE";

const SCHEME: &str = "android:scheme";
const HOST: &str = "android:host";
const PORT: &str = "android:port";
const MIME: &str = "android:mimeType";
const WEB: [(&str, &str); 2] = [(SCHEME, "https"), (HOST, "example.com")];

/// The paths that are matched from their start, with the characters that they may start with.
const ROOTED_PATHS: [(&str, &[char]); 3] = [
    ("android:path", &['/']),
    ("android:pathPrefix", &['/']),
    ("android:pathPattern", &['/', '.', '*']),
];

fn data(filter: View) -> impl Iterator<Item = View> {
    kept(filter, &["data"])
}

fn lacks(filter: View, attribute: &str) -> bool {
    data(filter).all(|it| it.attribute(attribute).is_none())
}

/// Whether aapt2 takes the filter for a deep link, and so checks the paths of its first `<data>`.
fn is_deep_link(filter: View) -> bool {
    let has = |kind, name| kept(filter, &[kind]).any(|it| it.value(NAME) == Some(name));
    let scheme = data(filter)
        .next()
        .and_then(|first| first.attribute(SCHEME));
    scheme.is_some_and(|it| !it.value.text.is_empty())
        && has("action", VIEW)
        && has("category", BROWSABLE)
}

pub(super) fn relative_paths(data: View) -> impl Iterator<Item = Hit> {
    ROOTED_PATHS.into_iter().filter_map(move |(name, starts)| {
        let path = data.value(name)?;
        let message = || {
            format!(
                "`{name}` is {}; expected it to start with `/`",
                quoted(path)
            )
        };
        let is_relative = !(path.is_empty() || path.starts_with(starts) || path.starts_with('@'));
        is_relative.then(|| Hit::at(data, name, message().into()))
    })
}

pub fn deep_link_path() -> Search {
    fn find(filter: View) -> Vec<Hit> {
        let hits: Vec<_> = data(filter).take(1).flat_map(relative_paths).collect();
        if hits.is_empty() || is_deep_link(filter) {
            hits
        } else {
            Vec::new()
        }
    }
    Search::new(&DEEP_LINK_PATH, find, |filter, rng| {
        filter.remove_children("data");
        add(filter, "action", &[(NAME, VIEW)], rng)?;
        add(filter, "category", &[(NAME, BROWSABLE)], rng)?;
        inject_relative_path(filter, rng)
    })
}

pub fn relative_path() -> Search {
    fn find(filter: View) -> Vec<Hit> {
        // Without a host the path is ignored, which is a finding of its own.
        if lacks(filter, HOST) {
            return Vec::new();
        }
        data(filter)
            .skip(is_deep_link(filter).into())
            .flat_map(relative_paths)
            .collect()
    }
    Search::new(&RELATIVE_PATH, find, |filter, rng| {
        add(filter, "data", &WEB, rng)?;
        inject_relative_path(filter, rng)
    })
}

fn inject_relative_path(filter: &mut Editor, rng: &mut Rng) -> Option<()> {
    let (path, _) = rng.pick(ROOTED_PATHS);
    add(filter, "data", &[WEB[0], WEB[1], (path, "items")], rng).map(drop)
}

pub fn incomplete_uri() -> Search {
    const PATHS: Words = &[
        "android:path",
        "android:pathPrefix",
        "android:pathPattern",
        "android:pathAdvancedPattern",
        "android:pathSuffix",
    ];
    fn find<'t>(filter: View<'t>) -> Vec<Hit<'t>> {
        let (lacks_scheme, lacks_host) = (lacks(filter, SCHEME), lacks(filter, HOST));
        let hit = |data: View<'t>| {
            let has = |name: &str| data.attribute(name).is_some();
            let (name, reason) = match PATHS.iter().find(|path| lacks_host && has(path)) {
                Some(&path) => (path, "the filter has no `android:host`"),
                None if lacks_scheme && has(HOST) => (HOST, "the filter has no `android:scheme`"),
                None if has(PORT) && !has(HOST) => (PORT, "its element has no `android:host`"),
                None => return None,
            };
            Some(Hit::at(
                data,
                name,
                format!("`{name}` is ignored, because {reason}").into(),
            ))
        };
        data(filter).filter_map(hit).collect()
    }
    let inject = |filter: &mut Editor, rng: &mut Rng| {
        filter.remove_children("data");
        add(
            filter,
            "data",
            &[rng.pick([WEB[1], (PORT, "8443"), (PATHS[0], "/items")])],
            rng,
        )
        .map(drop)
    };
    let repair = |filter: &mut Editor, rng: &mut Rng| {
        for mut data in filter.children("data") {
            WEB.iter().for_each(|(name, _)| data.set_sample(name, rng));
        }
    };
    Search::new(&INCOMPLETE_URI, find, inject).repaired_by(repair)
}

/// A queried intent has at most one action, scheme, host and type.
pub fn single_intent() -> Search {
    fn find(intent: View) -> Vec<Hit> {
        let parts = [
            ("action", NAME, "action"),
            ("data", SCHEME, "scheme"),
            ("data", HOST, "host"),
            ("data", MIME, "MIME type"),
        ];
        let mut hits = Vec::new();
        for (kind, name, noun) in parts {
            let kinds = [kind];
            let mut values = kept(intent, &kinds).filter_map(|it| Some((it, it.value(name)?)));
            let first = values.next().map(|(_, text)| text);
            // The device drops a repeated value, unless it is a host.
            let others = values.filter(|&(_, text)| name == HOST || Some(text) != first);
            hits.extend(others.map(|(element, text)| {
                let message = Message::new(format!(
                    "{} is a second {noun}; expected at most one",
                    quoted(text)
                ));
                Hit::at(
                    element,
                    name,
                    message.help("give it an `<intent>` of its own"),
                )
            }));
        }
        hits
    }
    Search::new(&QUERY_INTENT, find, |intent, rng| {
        let (kind, name) = rng.pick([("action", NAME), ("data", SCHEME), ("data", HOST)]);
        for text in ["one.example", "two.example"] {
            add(intent, kind, &[(name, text)], rng)?;
        }
        Some(())
    })
}
