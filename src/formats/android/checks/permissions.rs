//! Rules on the permissions that an app declares and requests. All apply to `<manifest>`.

use std::cell::LazyCell;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::components::components;
use super::{NAME, add, kept, number};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::frameworks::{self, PERMISSION_FOR_MAUI};
use crate::formats::android::platform::PERMISSIONS;
use crate::formats::android::project::supplied;
use crate::formats::android::rules::*;
use crate::formats::android::values::Protection;
use crate::formats::android::values::literal::constant_name;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const REQUESTS: Words = &[
    "uses-permission",
    "uses-permission-sdk-23",
    "uses-permission-sdk-m",
];
const FINE_LOCATION: &str = "android.permission.ACCESS_FINE_LOCATION";
const COARSE: &str = "android.permission.ACCESS_COARSE_LOCATION";
const FOREGROUND_SERVICE: &str = "android.permission.FOREGROUND_SERVICE";
const SERVICE_TYPE: &str = "android:foregroundServiceType";
const LAST_LEVEL: &str = "android:maxSdkVersion";

/// Each request, with the name of its permission.
pub fn requests(manifest: View<'_>) -> impl Iterator<Item = (View<'_>, &str)> {
    kept(manifest, REQUESTS).filter_map(|request| Some((request, request.value(NAME)?)))
}

/// The requests for which `breaks_rule` holds. `complaint` follows the permission's name.
fn hits<'t>(
    manifest: View<'t>,
    breaks_rule: impl Fn(View, &str) -> bool,
    complaint: &str,
    help: &str,
) -> Vec<Hit<'t>> {
    let hit = |request: View<'t>| {
        let name = &request.attribute(NAME)?.value.text;
        // `breaks_rule` is seldom true, so it is tested first.
        (breaks_rule(request, name) && !request.is_partial() && request.value(NAME).is_some()).then(
            || {
                let message = Message::new(format!("{} {complaint}", quoted(name)));
                Hit::at(request, NAME, message.help(help))
            },
        )
    };
    manifest.children_among(REQUESTS).filter_map(hit).collect()
}

fn withdraw(manifest: &mut Editor, permission: &str) {
    manifest.retain_children(|child| {
        !REQUESTS.contains(&child.decl.name) || child.view().value(NAME) != Some(permission)
    });
}

/// Replaces any requests for `permission` with one plain request.
fn request(manifest: &mut Editor, permission: &str, rng: &mut Rng) -> Option<()> {
    withdraw(manifest, permission);
    add(manifest, "uses-permission", &[(NAME, permission)], rng).map(drop)
}

pub fn system() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let breaks_rule = |request: View, name: &str| {
            let is_out_of_reach = match PERMISSIONS.get(name) {
                Some("development") => request.project.is_none(),
                note => note == Some("system"),
            };
            is_out_of_reach && name != PERMISSION_FOR_MAUI
        };
        let help = "remove the request, unless the app is part of a system image";
        hits(
            manifest,
            breaks_rule,
            "is granted only to system apps",
            help,
        )
    }
    Search::new(&SYSTEM_PERMISSION, find, |manifest, rng| {
        request(
            manifest,
            rng.pick([
                "android.permission.REBOOT",
                "android.permission.INSTALL_PACKAGES",
            ]),
            rng,
        )
    })
}

pub fn restricted() -> Search {
    const ALL_PACKAGES: &str = "android.permission.QUERY_ALL_PACKAGES";
    const ALL_FILES: &str = "android.permission.MANAGE_EXTERNAL_STORAGE";
    fn find(manifest: View) -> Vec<Hit> {
        let breaks_rule = |_: View, name: &str| matches!(name, ALL_PACKAGES | ALL_FILES);
        let help = "use `<queries>` to see other apps, and the system's pickers to open files";
        hits(
            manifest,
            breaks_rule,
            "is allowed on Google Play only for a few kinds of app",
            help,
        )
    }
    Search::new(&RESTRICTED_PERMISSION, find, |manifest, rng| {
        request(manifest, rng.pick([ALL_PACKAGES, ALL_FILES]), rng)
    })
}

pub fn storage() -> Search {
    const OLD: [&str; 2] = [
        "android.permission.READ_EXTERNAL_STORAGE",
        "android.permission.WRITE_EXTERNAL_STORAGE",
    ];
    fn find(manifest: View) -> Vec<Hit> {
        let is_expo = LazyCell::new(|| frameworks::is_expo(manifest));
        let breaks_rule = |request: View, name: &str| {
            OLD.contains(&name) && request.attribute(LAST_LEVEL).is_none() && !*is_expo
        };
        hits(
            manifest,
            breaks_rule,
            "gives nothing from API 33 on",
            "add `android:maxSdkVersion=\"32\"`",
        )
    }
    Search::new(&STORAGE_PERMISSION, find, |manifest, rng| {
        request(manifest, rng.pick(OLD), rng)
    })
    .since_target(33)
}

pub fn coarse_location() -> Search {
    const FIRST: u32 = 31;
    fn find(manifest: View) -> Vec<Hit> {
        let has_coarse = LazyCell::new(|| {
            requests(manifest).any(|(_, name)| name == COARSE)
                || supplied::permission(manifest, COARSE)
        });
        let breaks_rule = |request: View, name: &str| {
            let ends_earlier =
                || number(request, LAST_LEVEL).is_some_and(|last| last < FIRST.into());
            name == FINE_LOCATION && !*has_coarse && !ends_earlier()
        };
        hits(
            manifest,
            breaks_rule,
            "is requested without the coarse location",
            "also request `android.permission.ACCESS_COARSE_LOCATION`",
        )
    }
    let inject = |manifest: &mut Editor, rng: &mut Rng| {
        withdraw(manifest, COARSE);
        request(manifest, FINE_LOCATION, rng)
    };
    Search::new(&COARSE_LOCATION, find, inject).since_target(FIRST)
}

pub fn service_type() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let services = || components(manifest, &["service"]);
        let none_is_typed = LazyCell::new(|| {
            services().next().is_some() && services().all(|it| it.attribute(SERVICE_TYPE).is_none())
        });
        let breaks_rule = |request: View, name: &str| {
            let ends_earlier = || number(request, LAST_LEVEL).is_some_and(|last| last < 34);
            name == FOREGROUND_SERVICE
                && *none_is_typed
                && !ends_earlier()
                && !supplied::typed_service(manifest, services())
        };
        let help = "from API 34, add `android:foregroundServiceType` to each foreground service";
        hits(
            manifest,
            breaks_rule,
            "is requested, but no service has a type",
            help,
        )
    }
    let inject = |manifest: &mut Editor, rng: &mut Rng| {
        for mut application in manifest.children("application") {
            application
                .children("service")
                .for_each(|mut service| service.remove(SERVICE_TYPE));
        }
        add(
            &mut manifest.ensure("application", rng)?,
            "service",
            &[(NAME, ".UntypedService")],
            rng,
        )?;
        request(manifest, FOREGROUND_SERVICE, rng)
    };
    Search::new(&FOREGROUND_SERVICE_TYPE, find, inject).since_target(34)
}

pub fn service_permissions() -> Search {
    fn find(manifest: View) -> Vec<Hit> {
        let hit = |(service, permission): (_, String)| {
            let message = Message::new(format!(
                "the service needs `{permission}`, which is not requested"
            ));
            Hit::at(
                service,
                SERVICE_TYPE,
                message.help("add a `<uses-permission>` for it"),
            )
        };
        missing_for_services(manifest)
            .into_iter()
            .map(hit)
            .collect()
    }
    let inject = |manifest: &mut Editor, rng: &mut Rng| {
        withdraw(manifest, FOREGROUND_SERVICE);
        let attributes = [
            (NAME, ".UnpermittedService"),
            (SERVICE_TYPE, "shortService"),
        ];
        add(
            &mut manifest.ensure("application", rng)?,
            "service",
            &attributes,
            rng,
        )
        .map(drop)
    };
    let repair = |manifest: &mut Editor, rng: &mut Rng| {
        while let Some((_, permission)) = missing_for_services(manifest.view()).pop()
            && request(manifest, &permission, rng).is_some()
        {}
    };
    Search::new(&FOREGROUND_SERVICE_PERMISSION, find, inject)
        .repaired_by(repair)
        .since_target(34)
}

/// Each foreground service that lacks a permission, with the first that it lacks.
fn missing_for_services<'t>(manifest: View<'t>) -> Vec<(View<'t>, String)> {
    let requested = LazyCell::new(|| HashSet::<&str>::from_iter(requests(manifest).map(|it| it.1)));
    let missing = |service: View<'t>| {
        let types = service
            .value(SERVICE_TYPE)
            .filter(|it| !it.trim_ascii().is_empty())?;
        let types = types
            .split('|')
            .map(str::trim_ascii)
            .filter(|&it| it != "shortService");
        let mut needed = types
            .map(|it| {
                format!(
                    "{FOREGROUND_SERVICE}_{}",
                    String::from_iter(constant_name(it))
                )
            })
            .chain([FOREGROUND_SERVICE.to_owned()]);
        let is_granted = |name: &str| {
            requested.contains(name)
                || supplied::permission(manifest, name)
                || (name == FOREGROUND_SERVICE && supplied::foreground_permission(service))
        };
        Some((service, needed.find(|it| !is_granted(it))?))
    };
    components(manifest, &["service"])
        .filter_map(missing)
        .collect()
}

pub fn conflicting() -> Search {
    const LEVEL: &str = "android:protectionLevel";
    fn find<'t>(manifest: View<'t>) -> Vec<Hit<'t>> {
        let mut first = HashMap::new();
        let hit = |permission: View<'t>| {
            let or_empty = |name| {
                permission
                    .attribute(name)
                    .map_or(Some(""), |_| permission.value(name))
            };
            let terms = (
                Protection::of(or_empty(LEVEL)?),
                or_empty("android:permissionGroup")?,
            );
            let name = permission.value(NAME)?;
            let message = || {
                format!(
                    "{} is declared again, with another level or group",
                    quoted(name)
                )
            };
            (*first.entry(name).or_insert(terms) != terms)
                .then(|| Hit::at(permission, NAME, message().into()))
        };
        kept(manifest, &["permission"]).filter_map(hit).collect()
    }
    Search::new(&CONFLICTING_PERMISSION, find, |manifest, rng| {
        for level in ["normal", "signature"] {
            add(
                manifest,
                "permission",
                &[(NAME, "org.example.DECLARED_TWICE"), (LEVEL, level)],
                rng,
            )?;
        }
        Some(())
    })
}
