//! The `advice/` checks, for what is a mistake only in some apps.

mod permissions;
pub mod rules;

use super::checks::components::components;
use super::checks::filters::{self, VERIFY, data, filters};
use super::checks::{NAME, kept};
use super::frameworks::is_unity_activity;
use super::merger::is_amendment;
use super::project::supplied;
use super::values::literal::TRUE;
use crate::diagnostic::{Findings, Message, Rule, quoted};
use crate::schema::xml::View;
use rules::*;

pub fn check(manifest: View, findings: &mut Findings) {
    permissions::check(manifest, findings);
    unverified_links(manifest, findings);
    implicit_exports(manifest, findings);
    support_library(manifest, findings);
    device_limits(manifest, findings);
    required_features(manifest, findings);
}

/// Points at the value of `attribute`, or at the start tag if there is none.
fn report(
    findings: &mut Findings,
    rule: &'static Rule,
    view: View,
    attribute: &str,
    message: Message,
) {
    let span = view
        .attribute(attribute)
        .map_or(view.span(), |it| it.value.span);
    findings.report(rule, span, || message);
}

fn unverified_links(manifest: View, findings: &mut Findings) {
    for filter in components(manifest, &["activity", "activity-alias"]).flat_map(filters) {
        let is_verified = filter.value(VERIFY).is_some_and(|it| TRUE.contains(&it));
        let message = if is_verified && filters::is_plain_launcher(filter) {
            Message::new("`android:autoVerify` verifies nothing on a launcher's filter")
                .help("it belongs on the filter that has the web link")
        } else if filter.attribute(VERIFY).is_none() && is_for_one_site(filter) {
            Message::new("the web link is not verified, so from Android 12 it opens in the browser")
                .help(
                    "add `android:autoVerify=\"true\"` if the site is yours, and else `\"false\"`",
                )
        } else {
            continue;
        };
        report(findings, &UNVERIFIED_LINK, filter, VERIFY, message);
    }
}

/// Whether the filter takes one site's links. A browser or a file viewer takes links from any site,
/// and cannot be verified.
fn is_for_one_site(filter: View) -> bool {
    let names_host = |it: View| {
        it.attribute("android:host")
            .is_some_and(|it| it.value.text != "*")
    };
    filters::is_link(filter)
        && filters::has_web_scheme(filter)
        && data(filter).any(names_host)
        && data(filter).all(|it| it.attribute("android:mimeType").is_none())
}

fn implicit_exports(manifest: View, findings: &mut Findings) {
    if manifest.target.is_some() {
        return;
    }
    for component in components(
        manifest,
        &["activity", "activity-alias", "service", "receiver"],
    ) {
        if component.attribute("android:exported").is_none()
            && filters(component).any(|it| it.child("action").is_some())
            && !is_amendment(component)
            && !is_unity_activity(component)
            && !supplied::attribute(component, &["exported"])
        {
            findings.report(&IMPLICIT_EXPORT, component.span(), || {
                let name = component.decl.name;
                Message::new(format!(
                    "`<{name}>` has an intent filter but no `android:exported`"
                ))
                .help("an app that targets API 31 or later needs it")
            });
        }
    }
}

fn support_library(manifest: View, findings: &mut Findings) {
    let of_application = kept(manifest, &["application"])
        .flat_map(|it| [(it, NAME), (it, "android:appComponentFactory")]);
    let others = components(manifest, &["activity", "service", "receiver", "provider"]);
    for (element, attribute) in of_application.chain(others.map(|it| (it, NAME))) {
        if let Some(class) = element.value(attribute)
            && class.starts_with("android.support.")
        {
            let message = Message::new(format!(
                "{} is a class of the Support Library",
                quoted(class)
            ))
            .help("if the project uses AndroidX, name the class in `androidx` that replaces it");
            report(findings, &SUPPORT_LIBRARY, element, attribute, message);
        }
    }
}

fn device_limits(manifest: View, findings: &mut Findings) {
    const LAST_LEVEL: &str = "android:maxSdkVersion";
    for sdk in kept(manifest, &["uses-sdk"]).filter(|it| it.attribute(LAST_LEVEL).is_some()) {
        let message =
            Message::new("`android:maxSdkVersion` hides the app from later versions of Android");
        report(findings, &DEVICE_LIMIT, sdk, LAST_LEVEL, message);
    }
    for screens in kept(manifest, &["compatible-screens"]) {
        findings.report(&DEVICE_LIMIT, screens.span(), || {
            Message::new(
                "`<compatible-screens>` hides the app from every screen that it does not list",
            )
            .help("`<supports-screens>` sets a least size and leaves the densities open")
        });
    }
}

fn required_features(manifest: View, findings: &mut Findings) {
    const OFTEN_ABSENT: [&str; 6] = [
        "camera.autofocus",
        "camera.flash",
        "fingerprint",
        "location.gps",
        "nfc",
        "telephony",
    ];
    for feature in kept(manifest, &["uses-feature"]) {
        if let Some(name) = feature.value(NAME)
            && name
                .strip_prefix("android.hardware.")
                .is_some_and(|it| OFTEN_ABSENT.contains(&it))
            && feature.attribute("android:required").is_none()
        {
            let message = Message::new(format!(
                "Google Play hides the app from devices without `{name}`"
            ))
            .help("add `android:required`, with `false` if the app can do without");
            report(findings, &REQUIRED_FEATURE, feature, NAME, message);
        }
    }
}
