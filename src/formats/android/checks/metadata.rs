//! Rules on the metadata that widely used libraries read. All apply to `<application>`.

use super::filters::{has, named};
use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const VALUE: &str = "android:value";
const ADMOB: &str = "com.google.android.gms.ads.APPLICATION_ID";

/// The keys that are read only from `<application>`.
pub const OF_APPLICATION: Words = &[
    ADMOB,
    "com.facebook.sdk.ApplicationId",
    "com.facebook.sdk.ClientToken",
    "com.google.android.geo.API_KEY",
    "com.google.android.gms.games.APP_ID",
    "com.google.android.maps.v2.API_KEY",
    "com.google.firebase.messaging.default_notification_channel_id",
    "com.google.firebase.messaging.default_notification_color",
    "com.google.firebase.messaging.default_notification_icon",
    "flutterEmbedding",
];

pub fn misplaced() -> Search {
    fn find<'t>(application: View<'t>) -> Vec<Hit<'t>> {
        let mut entries = Vec::new();
        for component in kept(
            application,
            &[
                "activity",
                "activity-alias",
                "service",
                "receiver",
                "provider",
            ],
        ) {
            for entry in kept(component, &["meta-data"]) {
                let key = entry.attribute(NAME).map_or("", |it| &it.value.text);
                if OF_APPLICATION.contains(&key) {
                    entries.push((entry, key));
                }
            }
        }
        if entries.is_empty() {
            return Vec::new();
        }
        // A second copy in a component does no harm.
        let in_place = Vec::from_iter(
            OF_APPLICATION
                .iter()
                .copied()
                .filter(|key| has(application, "meta-data", key)),
        );
        entries.retain(|(_, key)| !in_place.contains(key));
        let hit = |(entry, key): (View<'t>, &str)| {
            let message = Message::new(format!("{} is not read from a component", quoted(key)));
            Hit::at(
                entry,
                NAME,
                message.help("make it a child of `<application>`"),
            )
        };
        entries.into_iter().map(hit).collect()
    }
    Search::new(
        &MISPLACED_METADATA,
        find,
        |application: &mut Editor, rng: &mut Rng| {
            let mut activity = add(application, "activity", &[(NAME, ".KeyHolder")], rng)?;
            add(
                &mut activity,
                "meta-data",
                &[(NAME, "com.google.android.geo.API_KEY"), (VALUE, "key")],
                rng,
            )
            .map(drop)
        },
    )
}

pub fn admob_id() -> Search {
    fn hit(application: View) -> Option<Hit> {
        let entry = named(application, "meta-data", ADMOB)?;
        let id = entry
            .value(VALUE)
            .filter(|it| it.starts_with("ca-app-pub-") && it.contains('/'))?;
        let message = Message::new(format!(
            "{} is the id of an ad unit; expected that of the app",
            quoted(id)
        ));
        Some(Hit::at(
            entry,
            VALUE,
            message.help("an app's id has a `~` where this has a `/`"),
        ))
    }
    Search::new(
        &ADMOB_ID,
        |application| Vec::from_iter(hit(application)),
        |application, rng| {
            let attributes = [
                (NAME, ADMOB),
                (VALUE, "ca-app-pub-1234567890123456/1234567890"),
            ];
            add(application, "meta-data", &attributes, rng).map(drop)
        },
    )
}
