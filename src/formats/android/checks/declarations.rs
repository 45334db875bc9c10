//! Rules on the permissions that an app declares for itself. All are for `<manifest>`.

use super::components::components;
use super::{NAME, add, kept};
use crate::diagnostic::{Fault, near_miss, quoted};
use crate::formats::android::merger::is_ignored;
use crate::formats::android::platform::PERMISSIONS;
use crate::formats::android::rules::*;
use crate::schema::xml::View;
use crate::schema::xml::constraint::{Offence, Search};

/// Beyond this, comparing each use with each declaration could take long.
const MAX_COMPARED: usize = 64;

pub fn reserved() -> Search {
    fn find<'t>(manifest: View<'t>) -> Vec<Offence<'t>> {
        let offence = |permission: View<'t>| {
            let name = permission.value(NAME)?;
            let is_at_fault = name.starts_with("android.permission.")
                && PERMISSIONS.contains(name)
                && manifest.value("package") != Some("android")
                && !is_ignored(permission, "ReservedSystemPermission");
            is_at_fault.then(|| {
                let fault = Fault::new(format!(
                    "{} is the platform's, so declaring it does nothing",
                    quoted(name)
                ));
                Offence::at(
                    permission,
                    NAME,
                    fault.help("to request it, write `<uses-permission>`"),
                )
            })
        };
        kept(manifest, &["permission"])
            .filter_map(offence)
            .collect()
    }
    Search::new(&RESERVED_PERMISSION, find, |manifest, dice| {
        if manifest.view().value("package") == Some("android") {
            manifest.set("package", "com.example.app");
        }
        let name = dice.pick(["android.permission.CAMERA", "android.permission.INTERNET"]);
        add(manifest, "permission", &[(NAME, name)], dice).map(drop)
    })
}

pub fn own_typo() -> Search {
    fn find<'t>(manifest: View<'t>) -> Vec<Offence<'t>> {
        let declared =
            Vec::from_iter(kept(manifest, &["permission"]).filter_map(|it| it.value(NAME)));
        if declared.is_empty() || declared.len() > MAX_COMPARED {
            return Vec::new();
        }
        let requests = kept(manifest, &["uses-permission"]).map(|it| (it, NAME));
        let guards = components(manifest, &["activity", "service", "receiver", "provider"])
            .map(|it| (it, "android:permission"));
        let offence = |(element, attribute): (View<'t>, &'static str)| {
            let name = element
                .value(attribute)
                .filter(|it| !it.starts_with("android.") && it.len() <= 256)?;
            let meant = near_miss(name, declared.iter().copied())?;
            let fault = Fault::new(format!("{} is not declared in this file", quoted(name)));
            Some(Offence::at(
                element,
                attribute,
                fault.help(format!("did you mean {}?", quoted(meant))),
            ))
        };
        requests.chain(guards).filter_map(offence).collect()
    }
    Search::new(&OWN_PERMISSION_TYPO, find, |manifest, dice| {
        add(
            manifest,
            "permission",
            &[(NAME, "org.example.READ_NOTES")],
            dice,
        )?;
        add(
            manifest,
            "uses-permission",
            &[(NAME, "org.example.READ_NOTE")],
            dice,
        )
        .map(drop)
    })
}
