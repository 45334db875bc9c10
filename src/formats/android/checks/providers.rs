//! Rules on content providers. All apply to `<application>`.

use foldhash::{HashMap, HashMapExt};

use super::filters::named;
use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::merger::is_amendment;
use crate::formats::android::project::supplied;
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const FILE_PROVIDERS: Words = &[
    "androidx.core.content.FileProvider",
    "android.support.v4.content.FileProvider",
];
const PATHS: &str = "android.support.FILE_PROVIDER_PATHS";
const AUTHORITIES: &str = "android:authorities";
const EXPORTED: &str = "android:exported";
const GRANTS: &str = "android:grantUriPermissions";

/// A subclass does not count, since it may give its paths in code.
pub fn is_file_provider(component: View) -> bool {
    component
        .attribute(NAME)
        .is_some_and(|it| FILE_PROVIDERS.contains(&&*it.value.text))
}

fn hit(provider: View) -> Option<Hit> {
    let is_true = |name| provider.value(name).map(|it| TRUE.contains(&it));
    let at = |name, message: &str, help: &str| {
        Some(Hit::at(provider, name, Message::new(message).help(help)))
    };
    if is_true(EXPORTED) == Some(true) {
        return at(
            EXPORTED,
            "a `FileProvider` refuses to start if it is exported",
            "set `android:exported` to `false`",
        );
    }
    let paths = named(provider, "meta-data", PATHS);
    // A variant's manifest may give only the authorities, and leave the rest to the main one.
    let is_whole = !is_amendment(provider)
        && provider.attribute(AUTHORITIES).is_some()
        && (paths.is_some()
            || [EXPORTED, GRANTS]
                .iter()
                .any(|it| provider.attribute(it).is_some()));
    let lacks_grants = is_whole
        && provider.attribute(GRANTS).is_none()
        && provider.child("grant-uri-permission").is_none();
    let has_only_value = |it: View| {
        it.attribute("android:value").is_some() && it.attribute("android:resource").is_none()
    };
    let is_granted_elsewhere = || {
        supplied::declared(
            provider,
            "provider",
            FILE_PROVIDERS[0],
            "grantUriPermissions",
        )
    };
    let has_no_paths = paths.map_or(is_whole, has_only_value);
    if has_no_paths && !supplied::declared(provider, "meta-data", PATHS, "resource") {
        let help = format!("give it a `<meta-data>` named `{PATHS}`, with an `android:resource`");
        at(NAME, "the `FileProvider` has no paths, so it throws", &help)
    } else if (lacks_grants && !is_granted_elsewhere()) || is_true(GRANTS) == Some(false) {
        at(
            NAME,
            "a `FileProvider` refuses to start unless it grants access",
            "set `android:grantUriPermissions` to `true`",
        )
    } else {
        None
    }
}

pub fn file_provider() -> Search {
    fn find(application: View) -> Vec<Hit> {
        let providers = kept(application, &["provider"]).filter(|&it| is_file_provider(it));
        providers.filter_map(hit).collect()
    }
    let inject = |application: &mut Editor, rng: &mut Rng| {
        application.retain_children(|it| !is_file_provider(it.view()));
        let attributes = [
            (NAME, FILE_PROVIDERS[0]),
            (AUTHORITIES, "org.example.pathless"),
            (GRANTS, "true"),
        ];
        add(application, "provider", &attributes, rng).map(drop)
    };
    Search::new(&FILE_PROVIDER, find, inject).repaired_by(|application, rng| {
        for mut provider in application.children("provider") {
            if is_file_provider(provider.view()) && hit(provider.view()).is_some() {
                provider.set(EXPORTED, "false");
                provider.set(GRANTS, "true");
                add(
                    &mut provider,
                    "meta-data",
                    &[(NAME, PATHS), ("android:resource", "@xml/file_paths")],
                    rng,
                );
            }
        }
    })
}

pub fn duplicate_authority() -> Search {
    fn find(application: View) -> Vec<Hit> {
        let (mut owners, mut hits) = (HashMap::new(), Vec::new());
        for provider in kept(application, &["provider"]) {
            // Compare as written: the same placeholder or reference means the same authority.
            let (Some(list), Some(class)) =
                (provider.attribute(AUTHORITIES), provider.attribute(NAME))
            else {
                continue;
            };
            let class = class.value.text.rsplit('.').next();
            for authority in list.value.text.split(';').filter(|it| !it.is_empty()) {
                let (owner, first) = *owners.entry(authority).or_insert((class, list.value.span));
                if owner != class {
                    let message = Message::new(format!(
                        "the authority {} belongs to another provider already",
                        quoted(authority)
                    ));
                    hits.push(Hit::at(
                        provider,
                        AUTHORITIES,
                        message.also_at(first, "first given here"),
                    ));
                    break;
                }
            }
        }
        hits
    }
    Search::new(&DUPLICATE_AUTHORITY, find, |application, rng| {
        for class in [".FirstOwner", ".SecondOwner"] {
            add(
                application,
                "provider",
                &[(NAME, class), (AUTHORITIES, "org.example.claimed")],
                rng,
            )?;
        }
        Some(())
    })
}
