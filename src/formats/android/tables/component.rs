//! What all components have, and the services, receivers and providers.

use super::intent::{intent_filter, paths};
use super::{booleans, description, each, ignored, integers, named, shown, texts};
use crate::formats::android::frameworks::is_unity_activity;
use crate::formats::android::merger::is_amendment;
use crate::formats::android::project::supplied;
use crate::formats::android::rules::*;
use crate::formats::android::values::reference::ANY;
use crate::formats::android::values::*;
use crate::schema::xml::constraint::{Constraint, all, any, forbid, present, require, unique};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};
use crate::schema::{Value, shared};

pub fn component(kind: &'static str, class: Value) -> ElementDecl {
    let common = shared!(
        [AttributeDecl; 3] = [
            description(),
            attribute("android:permission", guarding_permission()),
            attribute(
                "android:intentMatchingFlags",
                flags(keywords::INTENT_MATCHING_FLAGS),
            ),
        ]
    );
    let component = shown(kind)
        .attributes([named(class)])
        .attributes(common)
        .attributes(booleans(["android:enabled", "android:exported"]))
        .attributes(texts(["android:attributionTags"]))
        .children([intent_filter()])
        .children(
            (kind != "activity")
                .then(|| ignored("preferred", "has no effect outside `<activity>`")),
        );
    with_metadata(component)
}

/// The attributes of a component that runs its own code, which an alias does not.
pub fn runtime() -> impl Iterator<Item = AttributeDecl> {
    booleans(["android:directBootAware", "android:singleUser"])
        .chain([attribute("android:process", process_name())])
}

/// The attributes for splits, instant apps and multiple users. An alias has none of them.
pub fn delivery() -> impl Iterator<Item = AttributeDecl> {
    booleans(["android:visibleToInstantApps", "android:systemUserOnly"])
        .chain(texts(["android:splitName"]))
}

/// Requires `android:exported` where there is a `filter`. That is a path, because a device drops a
/// filter without an action, except from a service.
pub fn explicit_export(filter: &'static str) -> impl Constraint {
    let message = "{} has an intent filter but no `android:exported`, which it needs from API 31";
    require(present("@android:exported"), message, &MISSING_EXPORTED)
        .when(present(filter))
        .since_target(31)
        .help("set it to `true` if the launcher or other apps start it, and otherwise to `false`")
        .unless_in(SOURCE, |it| {
            is_amendment(it) || is_unity_activity(it) || supplied::attribute(it, &["exported"])
        })
}

pub fn service() -> ElementDecl {
    component("service", class_name().usually(usual::SERVICES))
        .attributes(runtime().chain(delivery()))
        .attributes([attribute(
            "android:foregroundServiceType",
            flags(keywords::FOREGROUND_SERVICE_TYPES),
        )])
        .attributes(booleans([
            "android:allowSharedIsolatedProcess",
            "android:externalService",
            "android:isolatedProcess",
            "android:stopWithTask",
            "android:useAppZygote",
        ]))
        .constraint(explicit_export("intent-filter"))
}

pub fn receiver() -> ElementDecl {
    component("receiver", class_name().usually(usual::RECEIVERS))
        .attributes(runtime().chain(delivery()))
        .constraint(explicit_export("intent-filter/action"))
}

pub fn provider() -> ElementDecl {
    let guards = || {
        each(
            guarding_permission(),
            ["android:readPermission", "android:writePermission"],
        )
    };
    let authorities = require(
        present("@android:authorities"),
        "{} lacks the attribute `android:authorities`",
        &PROVIDER_AUTHORITIES,
    );
    component("provider", class_name().usually(usual::PROVIDERS))
        .attributes(runtime().chain(delivery()).chain(guards()))
        .attributes([attribute("android:authorities", self::authorities()).usual()])
        .attributes(booleans([
            "android:forceUriPermissions",
            "android:grantUriPermissions",
            "android:multiprocess",
            "android:syncable",
        ]))
        .attributes(integers(["android:initOrder"]))
        .children([
            element("grant-uri-permission").attributes(paths()),
            element("path-permission")
                .attributes(paths().chain(guards()))
                .attributes([attribute("android:permission", guarding_permission())]),
        ])
        .constraint(authorities.unless_in(SOURCE, |it| {
            is_amendment(it) || supplied::attribute(it, &["authorities"])
        }))
}

pub fn with_metadata(parent: ElementDecl) -> ElementDecl {
    parent
        .children([
            meta_data().at_most(1000, &TOO_MANY_ELEMENTS),
            shared!(ElementDecl = property()),
        ])
        .but_in(WHOLE, |decl| {
            decl.constraint(unique("meta-data/@android:name", &DUPLICATE_ELEMENT))
        })
}

pub fn meta_data() -> ElementDecl {
    shared!(ElementDecl = name_and_value("meta-data"))
}

pub fn property() -> ElementDecl {
    let both = all([present("@android:value"), present("@android:resource")]);
    let message = "{} has both `android:value` and `android:resource`; expected one of them";
    name_and_value("property").constraint(forbid(both, message, &PROPERTY_VALUE))
}

fn name_and_value(kind: &'static str) -> ElementDecl {
    let either = any([present("@android:value"), present("@android:resource")]);
    let message = "{} has neither `android:value` nor `android:resource`";
    element(kind)
        .attributes([
            named(metadata_name()),
            attribute("android:value", look_typed()),
            attribute("android:resource", resource(&ANY)),
        ])
        .constraint(
            require(either, message, &MISSING_VALUE).unless_in(SOURCE, |it| {
                is_amendment(it) || supplied::attribute(it, &["value", "resource"])
            }),
        )
}

#[cfg(test)]
mod tests {
    use crate::{Options, check};

    #[test]
    fn a_demanded_attribute_without_its_prefix_is_one_finding() {
        let rules = |target: u32| {
            let text = format!(
                r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
                <uses-sdk android:targetSdkVersion="{target}"/>
                <application><activity android:name=".Main" exported="true">
                <intent-filter><action android:name="a.B"/></intent-filter>
                </activity></application></manifest>"#
            );
            let report = check(text.as_bytes(), &Options::new()).unwrap();
            Vec::from_iter(report.diagnostics.iter().map(|it| it.rule.id()))
        };
        assert_eq!(rules(30), ["android/missing-prefix"]);
        assert_eq!(rules(31), ["android/missing-exported"]);
    }

    /// No case can show this, because it breaks two rules.
    #[test]
    fn a_property_that_a_device_skips_still_needs_a_value_for_aapt2() {
        let manifest = br#"<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b"><application>
            <apex-system-service android:name=".A"><property android:name="a"/></apex-system-service>
        </application></manifest>"#;
        let merged = crate::Format::Android.edition("merged").unwrap();
        let report = check(manifest, &Options::new().edition(merged)).unwrap();
        assert!(
            report
                .diagnostics
                .iter()
                .any(|it| it.rule.id() == "android/missing-value")
        );
        assert!(!report.is_valid());
    }
}
