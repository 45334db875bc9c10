//! Rules on the permissions that an app declares for itself. All apply to `<manifest>`.

use super::components::components;
use super::{NAME, add, kept};
use crate::diagnostic::{Message, near_miss, quoted};
use crate::formats::android::platform::PERMISSIONS;
use crate::formats::android::rules::*;
use crate::schema::xml::View;
use crate::schema::xml::constraint::{Hit, Search};

/// Beyond this, comparing each use with each declaration could take long.
const MAX_COMPARED: usize = 64;

pub fn reserved() -> Search {
    fn find<'t>(manifest: View<'t>) -> Vec<Hit<'t>> {
        let hit = |permission: View<'t>| {
            let name = permission.value(NAME)?;
            let breaks_rule = name.starts_with("android.permission.")
                && PERMISSIONS.contains(name)
                && manifest.value("package") != Some("android");
            breaks_rule.then(|| {
                let message = Message::new(format!(
                    "{} is the platform's, so declaring it does nothing",
                    quoted(name)
                ));
                Hit::at(
                    permission,
                    NAME,
                    message.help("to request it, write `<uses-permission>`"),
                )
            })
        };
        kept(manifest, &["permission"]).filter_map(hit).collect()
    }
    Search::new(&RESERVED_PERMISSION, find, |manifest, rng| {
        if manifest.view().value("package") == Some("android") {
            manifest.set("package", "com.example.app");
        }
        let name = rng.pick(["android.permission.CAMERA", "android.permission.INTERNET"]);
        add(manifest, "permission", &[(NAME, name)], rng).map(drop)
    })
}

pub fn own_typo() -> Search {
    fn find<'t>(manifest: View<'t>) -> Vec<Hit<'t>> {
        let declared =
            Vec::from_iter(kept(manifest, &["permission"]).filter_map(|it| it.value(NAME)));
        if declared.is_empty() || declared.len() > MAX_COMPARED {
            return Vec::new();
        }
        let requests = kept(manifest, &["uses-permission"]).map(|it| (it, NAME));
        let guards = components(manifest, &["activity", "service", "receiver", "provider"])
            .map(|it| (it, "android:permission"));
        let hit = |(element, attribute): (View<'t>, &'static str)| {
            let name = element
                .value(attribute)
                .filter(|it| !it.starts_with("android.") && it.len() <= 256)?;
            let meant = near_miss(name, declared.iter().copied())?;
            let message = Message::new(format!("{} is not declared in this file", quoted(name)));
            Some(Hit::at(
                element,
                attribute,
                message.help(format!("did you mean {}?", quoted(meant))),
            ))
        };
        requests.chain(guards).filter_map(hit).collect()
    }
    Search::new(&OWN_PERMISSION_TYPO, find, |manifest, rng| {
        add(
            manifest,
            "permission",
            &[(NAME, "org.example.READ_NOTES")],
            rng,
        )?;
        add(
            manifest,
            "uses-permission",
            &[(NAME, "org.example.READ_NOTE")],
            rng,
        )
        .map(drop)
    })
}
