//! Rules on the `<data>` of an intent filter or of a queried intent.

use super::{NAME, add, kept};
use crate::diagnostic::{Fault, quoted};
use crate::dice::Dice;
use crate::formats::android::rules::*;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Offence, Search};
use crate::schema::xml::{Draft, View};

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

pub(super) fn relative_paths(data: View) -> impl Iterator<Item = Offence> {
    ROOTED_PATHS.into_iter().filter_map(move |(name, starts)| {
        let path = data.value(name)?;
        let fault = || {
            format!(
                "`{name}` is {}; expected it to start with `/`",
                quoted(path)
            )
        };
        let is_relative = !(path.is_empty() || path.starts_with(starts) || path.starts_with('@'));
        is_relative.then(|| Offence::at(data, name, fault().into()))
    })
}

pub fn deep_link_path() -> Search {
    fn find(filter: View) -> Vec<Offence> {
        let offences: Vec<_> = data(filter).take(1).flat_map(relative_paths).collect();
        if offences.is_empty() || is_deep_link(filter) {
            offences
        } else {
            Vec::new()
        }
    }
    Search::new(&DEEP_LINK_PATH, find, |filter, dice| {
        filter.remove_children("data");
        add(filter, "action", &[(NAME, VIEW)], dice)?;
        add(filter, "category", &[(NAME, BROWSABLE)], dice)?;
        plant_relative_path(filter, dice)
    })
}

pub fn relative_path() -> Search {
    fn find(filter: View) -> Vec<Offence> {
        // Without a host the path is ignored, which is a finding of its own.
        if lacks(filter, HOST) {
            return Vec::new();
        }
        data(filter)
            .skip(is_deep_link(filter).into())
            .flat_map(relative_paths)
            .collect()
    }
    Search::new(&RELATIVE_PATH, find, |filter, dice| {
        add(filter, "data", &WEB, dice)?;
        plant_relative_path(filter, dice)
    })
}

fn plant_relative_path(filter: &mut Draft, dice: &mut Dice) -> Option<()> {
    let (path, _) = dice.pick(ROOTED_PATHS);
    add(filter, "data", &[WEB[0], WEB[1], (path, "items")], dice).map(drop)
}

pub fn incomplete_uri() -> Search {
    const PATHS: Words = &[
        "android:path",
        "android:pathPrefix",
        "android:pathPattern",
        "android:pathAdvancedPattern",
        "android:pathSuffix",
    ];
    fn find<'t>(filter: View<'t>) -> Vec<Offence<'t>> {
        let (lacks_scheme, lacks_host) = (lacks(filter, SCHEME), lacks(filter, HOST));
        let offence = |data: View<'t>| {
            let has = |name: &str| data.attribute(name).is_some();
            let (name, reason) = match PATHS.iter().find(|path| lacks_host && has(path)) {
                Some(&path) => (path, "the filter has no `android:host`"),
                None if lacks_scheme && has(HOST) => (HOST, "the filter has no `android:scheme`"),
                None if has(PORT) && !has(HOST) => (PORT, "its element has no `android:host`"),
                None => return None,
            };
            Some(Offence::at(
                data,
                name,
                format!("`{name}` is ignored, because {reason}").into(),
            ))
        };
        data(filter).filter_map(offence).collect()
    }
    let plant = |filter: &mut Draft, dice: &mut Dice| {
        filter.remove_children("data");
        add(
            filter,
            "data",
            &[dice.pick([WEB[1], (PORT, "8443"), (PATHS[0], "/items")])],
            dice,
        )
        .map(drop)
    };
    let cure = |filter: &mut Draft, dice: &mut Dice| {
        for mut data in filter.children("data") {
            WEB.iter().for_each(|(name, _)| data.set_sample(name, dice));
        }
    };
    Search::new(&INCOMPLETE_URI, find, plant).cured_by(cure)
}

/// A queried intent has at most one action, scheme, host and type.
pub fn single_intent() -> Search {
    fn find(intent: View) -> Vec<Offence> {
        let parts = [
            ("action", NAME, "action"),
            ("data", SCHEME, "scheme"),
            ("data", HOST, "host"),
            ("data", MIME, "MIME type"),
        ];
        let mut offences = Vec::new();
        for (kind, name, noun) in parts {
            let kinds = [kind];
            let mut values = kept(intent, &kinds).filter_map(|it| Some((it, it.value(name)?)));
            let first = values.next().map(|(_, text)| text);
            // The device drops a repeated value, unless it is a host.
            let others = values.filter(|&(_, text)| name == HOST || Some(text) != first);
            offences.extend(others.map(|(element, text)| {
                let fault = Fault::new(format!(
                    "{} is a second {noun}; expected at most one",
                    quoted(text)
                ));
                Offence::at(
                    element,
                    name,
                    fault.help("give it an `<intent>` of its own"),
                )
            }));
        }
        offences
    }
    Search::new(&QUERY_INTENT, find, |intent, dice| {
        let (kind, name) = dice.pick([("action", NAME), ("data", SCHEME), ("data", HOST)]);
        for text in ["one.example", "two.example"] {
            add(intent, kind, &[(name, text)], dice)?;
        }
        Some(())
    })
}
