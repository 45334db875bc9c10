//! Rules on services and receivers that the system never calls. All apply to `<application>`.

use super::filters::{SCHEME, add_filter, data, filters, has};
use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::merger::is_amendment;
use crate::formats::android::project::supplied;
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const PERMISSION: &str = "android:permission";
const ADMIN_ENABLED: &str = "android.app.action.DEVICE_ADMIN_ENABLED";

/// Each action of a filter, with its name.
fn actions(filter: View<'_>) -> impl Iterator<Item = (View<'_>, &str)> {
    kept(filter, &["action"]).filter_map(|it| Some((it, &*it.attribute(NAME)?.value.text)))
}

/// The permission that a component must ask for before the system uses it for this action.
fn guard_for(action: &str) -> Option<&'static str> {
    Some(match action {
        "android.accessibilityservice.AccessibilityService" => {
            "android.permission.BIND_ACCESSIBILITY_SERVICE"
        }
        ADMIN_ENABLED => "android.permission.BIND_DEVICE_ADMIN",
        "android.net.VpnService" => "android.permission.BIND_VPN_SERVICE",
        "android.nfc.cardemulation.action.HOST_APDU_SERVICE" => {
            "android.permission.BIND_NFC_SERVICE"
        }
        "android.printservice.PrintService" => "android.permission.BIND_PRINT_SERVICE",
        "android.service.autofill.AutofillService" => "android.permission.BIND_AUTOFILL_SERVICE",
        "android.service.notification.NotificationListenerService" => {
            "android.permission.BIND_NOTIFICATION_LISTENER_SERVICE"
        }
        "android.service.quicksettings.action.QS_TILE" => {
            "android.permission.BIND_QUICK_SETTINGS_TILE"
        }
        "android.service.wallpaper.WallpaperService" => "android.permission.BIND_WALLPAPER",
        "android.telecom.CallScreeningService" => "android.permission.BIND_SCREENING_SERVICE",
        "android.telecom.InCallService" => "android.permission.BIND_INCALL_SERVICE",
        "android.view.InputMethod" => "android.permission.BIND_INPUT_METHOD",
        "androidx.wear.tiles.action.BIND_TILE_PROVIDER" => {
            "com.google.android.wearable.permission.BIND_TILE_PROVIDER"
        }
        _ => return None,
    })
}

pub fn bind_permission() -> Search {
    fn find<'t>(application: View<'t>) -> Vec<Hit<'t>> {
        let hit = |component: View<'t>| {
            let guard = filters(component)
                .flat_map(actions)
                .find_map(|it| guard_for(it.1))?;
            let holder = [component, application]
                .into_iter()
                .find(|it| it.attribute(PERMISSION).is_some());
            let is_guarded =
                holder.is_some_and(|it| it.value(PERMISSION).is_none_or(|it| it == guard));
            if is_guarded
                || is_amendment(component)
                || supplied::attribute(component, &["permission"])
            {
                return None;
            }
            let kind = component.decl.name;
            let message = Message::new(format!(
                "the system uses this {kind} only if it asks for `{guard}`"
            ))
            .help("give it that as its `android:permission`");
            Some(Hit::new(component, component.span(), message))
        };
        kept(application, &["service", "receiver"])
            .filter_map(hit)
            .collect()
    }
    Search::new(&BIND_PERMISSION, find, |application, rng| {
        application.remove(PERMISSION);
        let attributes = [(NAME, ".UnboundService"), ("android:exported", "true")];
        let mut service = add(application, "service", &attributes, rng)?;
        let action = rng.pick(["android.view.InputMethod", "android.net.VpnService"]);
        add_filter(&mut service, action, &[], &[], rng)
    })
}

pub fn device_admin() -> Search {
    const POLICIES: &str = "android.app.device_admin";
    fn find<'t>(application: View<'t>) -> Vec<Hit<'t>> {
        let breaks_rule = |&receiver: &View| {
            has(receiver, "meta-data", POLICIES)
                && !filters(receiver).any(|it| has(it, "action", ADMIN_ENABLED))
                && !is_amendment(receiver)
                && !supplied::attribute(receiver, &["name"])
        };
        let hit = |receiver: View<'t>| {
            let message = format!("the device admin has no filter for `{ADMIN_ENABLED}`");
            Hit::new(receiver, receiver.span(), message.into())
        };
        kept(application, &["receiver"])
            .filter(breaks_rule)
            .map(hit)
            .collect()
    }
    Search::new(&DEVICE_ADMIN, find, |application, rng| {
        let mut receiver = add(application, "receiver", &[(NAME, ".UnlistedAdmin")], rng)?;
        let attributes = [(NAME, POLICIES), ("android:resource", "@xml/policies")];
        add(&mut receiver, "meta-data", &attributes, rng).map(drop)
    })
}

/// Why a receiver in a manifest never gets this broadcast through this filter.
fn obstacle(filter: View, action: &str) -> Option<&'static str> {
    let has_scheme = || data(filter).any(|it| it.attribute(SCHEME).is_some());
    match action.strip_prefix("android.intent.action.")? {
        "BATTERY_CHANGED"
        | "CONFIGURATION_CHANGED"
        | "HEADSET_PLUG"
        | "SCREEN_OFF"
        | "SCREEN_ON"
        | "TIME_TICK" => Some("is sent only to receivers that are registered in code"),
        "PACKAGE_ADDED"
        | "PACKAGE_CHANGED"
        | "PACKAGE_DATA_CLEARED"
        | "PACKAGE_FULLY_REMOVED"
        | "PACKAGE_REMOVED"
        | "PACKAGE_REPLACED"
            if !has_scheme() =>
        {
            Some("matches only a filter with the scheme `package`")
        }
        "BOOT_COMPLETED" | "LOCKED_BOOT_COMPLETED" | "MY_PACKAGE_REPLACED" if has_scheme() => {
            Some("has no data, so it matches no filter with a scheme")
        }
        _ => None,
    }
}

pub fn undelivered_broadcast() -> Search {
    fn find(application: View) -> Vec<Hit> {
        let mut hits = Vec::new();
        for filter in kept(application, &["receiver"]).flat_map(filters) {
            for (action, name) in actions(filter) {
                if let Some(obstacle) = obstacle(filter, name) {
                    let message = format!("{} {obstacle}", quoted(name));
                    hits.push(Hit::at(action, NAME, message.into()));
                }
            }
        }
        hits
    }
    Search::new(
        &UNDELIVERED_BROADCAST,
        find,
        |application: &mut Editor, rng: &mut Rng| {
            let attributes = [(NAME, ".DeafReceiver"), ("android:exported", "true")];
            let mut receiver = add(application, "receiver", &attributes, rng)?;
            let action = rng.pick([
                "android.intent.action.SCREEN_ON",
                "android.intent.action.PACKAGE_ADDED",
            ]);
            add_filter(&mut receiver, action, &[], &[], rng)
        },
    )
}
