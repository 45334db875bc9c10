//! Advice on the permissions that an app requests.

use super::report;
use super::rules::*;
use crate::diagnostic::{Findings, Message};
use crate::formats::android::checks::components::components;
use crate::formats::android::checks::filters::{filters, has, named};
use crate::formats::android::checks::permissions::requests;
use crate::formats::android::checks::{NAME, number};
use crate::formats::android::project::supplied;
use crate::schema::xml::View;

/// Each request for a platform permission, with its name after `android.permission.`.
fn of_platform(manifest: View<'_>) -> impl Iterator<Item = (View<'_>, &str)> {
    requests(manifest)
        .filter_map(|(it, name)| Some((it, name.strip_prefix("android.permission.")?)))
}

pub fn check(manifest: View, findings: &mut Findings) {
    store_permissions(manifest, findings);
    implied_features(manifest, findings);
    boot_permission(manifest, findings);
    internet_permission(manifest, findings);
    bluetooth_permissions(manifest, findings);
}

/// The apps to which Google Play limits a permission.
fn allowed_for(permission: &str) -> Option<&'static str> {
    Some(match permission {
        "REQUEST_INSTALL_PACKAGES" => "apps whose purpose includes installing packages",
        "READ_SMS" | "SEND_SMS" | "WRITE_SMS" | "RECEIVE_SMS" | "RECEIVE_MMS"
        | "RECEIVE_WAP_PUSH" => "the default messaging app, and a few exceptions",
        "READ_CALL_LOG" | "WRITE_CALL_LOG" | "PROCESS_OUTGOING_CALLS" => {
            "the default phone app, and a few exceptions"
        }
        "ACCESS_BACKGROUND_LOCATION" => "apps whose purpose needs the location in the background",
        "USE_EXACT_ALARM" => "alarm clocks, timers and calendars",
        "USE_FULL_SCREEN_INTENT" => "alarm clocks and apps for calls, unless it asks the user",
        "READ_MEDIA_IMAGES" | "READ_MEDIA_VIDEO" => "apps for which the photo picker is not enough",
        "REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" => "apps that cannot work under Doze",
        _ => return None,
    })
}

fn store_permissions(manifest: View, findings: &mut Findings) {
    for (request, name) in of_platform(manifest) {
        if let Some(apps) = allowed_for(name) {
            let message = Message::new(format!("Google Play allows `{name}` only for {apps}"))
                .help("if the app is for Google Play and needs it, be ready to say why there");
            report(findings, &STORE_PERMISSION, request, NAME, message);
        }
    }
}

/// The feature that `permission` implies. Hardware that nearly every device has, such as for
/// location and Wi-Fi, is left out.
fn implied_by(permission: &str) -> Option<&'static str> {
    Some(match permission {
        "CAMERA" => "android.hardware.camera",
        "RECORD_AUDIO" => "android.hardware.microphone",
        "CALL_PHONE"
        | "CALL_PRIVILEGED"
        | "MODIFY_PHONE_STATE"
        | "PROCESS_OUTGOING_CALLS"
        | "READ_SMS"
        | "RECEIVE_SMS"
        | "RECEIVE_MMS"
        | "RECEIVE_WAP_PUSH"
        | "SEND_SMS"
        | "WRITE_APN_SETTINGS"
        | "WRITE_SMS" => "android.hardware.telephony",
        _ => return None,
    })
}

fn implied_features(manifest: View, findings: &mut Findings) {
    let mut seen = Vec::new();
    for (request, name) in of_platform(manifest) {
        let Some(feature) = implied_by(name).filter(|it| !seen.contains(it)) else {
            continue;
        };
        seen.push(feature);
        if !has(manifest, "uses-feature", feature)
            && !supplied::declared(manifest, "uses-feature", feature, "name")
        {
            let message = Message::new(format!(
                "`{name}` makes Google Play hide the app from devices without `{feature}`"
            ))
            .help("add a `<uses-feature>` for it, with `android:required=\"false\"` if it is optional");
            report(findings, &IMPLIED_FEATURE, request, NAME, message);
        }
    }
}

fn boot_permission(manifest: View, findings: &mut Findings) {
    if of_platform(manifest).any(|(_, name)| name == "RECEIVE_BOOT_COMPLETED")
        || supplied::permission(manifest, "android.permission.RECEIVE_BOOT_COMPLETED")
    {
        return;
    }
    for filter in components(manifest, &["receiver"]).flat_map(filters) {
        if let Some(action) = named(filter, "action", "android.intent.action.BOOT_COMPLETED") {
            let message = Message::new(
                "`BOOT_COMPLETED` reaches only an app that requests its permission",
            )
            .help("request `android.permission.RECEIVE_BOOT_COMPLETED`, unless a library does");
            report(findings, &MISSING_PERMISSION, action, NAME, message);
        }
    }
}

fn internet_permission(manifest: View, findings: &mut Findings) {
    if let Some(show_request) = supplied::only_in_debug(manifest, "android.permission.INTERNET") {
        findings.report(&DEBUG_ONLY_INTERNET, manifest.span(), || {
            let message = Message::new(
                "only the debug build requests `INTERNET`, so the release has no network",
            );
            show_request(
                message.help("request it here too, unless the app works offline or a library does"),
            )
        });
    }
}

fn bluetooth_permissions(manifest: View, findings: &mut Findings) {
    const FIRST: u32 = 31;
    const LATER: [&str; 3] = ["BLUETOOTH_CONNECT", "BLUETOOTH_SCAN", "BLUETOOTH_ADVERTISE"];
    if manifest.target < Some(FIRST) || of_platform(manifest).any(|it| LATER.contains(&it.1)) {
        return;
    }
    if LATER
        .iter()
        .any(|it| supplied::permission(manifest, &format!("android.permission.{it}")))
    {
        return;
    }
    for (request, _) in of_platform(manifest).filter(|it| it.1 == "BLUETOOTH") {
        if number(request, "android:maxSdkVersion").is_none_or(|last| last >= FIRST.into()) {
            let message = Message::new("`BLUETOOTH` gives nothing from API 31 on").help(
                "also request `BLUETOOTH_CONNECT` or `BLUETOOTH_SCAN`, unless a library does",
            );
            report(findings, &MISSING_PERMISSION, request, NAME, message);
        }
    }
}
