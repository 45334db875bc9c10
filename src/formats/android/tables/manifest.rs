//! `<manifest>`.

use super::application::application;
use super::component::meta_data;
use super::{
    api_37, booleans, each, examples, ignored, installable, integers, intent, needed, permission,
    requirements, shown, system, unasked_by_device,
};
use crate::formats::android::checks::{self, components, duplicates, permissions};
use crate::formats::android::merger::Markers;
use crate::formats::android::rules::*;
use crate::formats::android::values::installable::{attribution_tag, former_attribution_tag};
use crate::formats::android::values::literal::TRUE;
use crate::formats::android::values::reference::ANY_BOOLEAN;
use crate::formats::android::values::*;
use crate::schema::value::{self, Words};
use crate::schema::xml::constraint::{Constraint, all, any, forbid, is, present, require, unique};
use crate::schema::xml::{ElementDecl, Unknown, UnknownPolicy, View, attribute, element};

/// The children that the 2010 page names besides `<application>` and `<uses-sdk>`.
const LISTED_IN_2010: Words = &[
    "instrumentation",
    "permission",
    "permission-group",
    "permission-tree",
    "uses-configuration",
    "uses-permission",
];

pub fn manifest(edition: &str) -> ElementDecl {
    let locations = keywords::INSTALL_LOCATIONS;
    let install_location = keyword_under(locations, &INSTALL_LOCATION)
        .but_in(ORIGINAL, value::one_of(locations, &INSTALL_LOCATION));
    let manifest = element("manifest")
        .attributes([
            needed("package", package())
                .usual()
                .but_in(ORIGINAL, |decl| decl.required(&MISSING_ATTRIBUTE)),
            attribute("android:sharedUserId", shared_user_id()),
            attribute("android:sharedUserLabel", shared_user_label()),
            attribute(
                "android:versionCode",
                version_code()
                    .within(1..=2_100_000_000, &VERSION_CODE_RANGE)
                    .usually_like(&usual::VERSION_CODES),
            )
            .usual(),
            attribute("android:versionName", version_name()).usual(),
            attribute("android:installLocation", install_location)
                .but_in(ORIGINAL, |decl| decl.default("internalOnly")),
        ])
        .constraint(
            require(
                present("@android:sharedUserId"),
                "`android:sharedUserLabel` means nothing without `android:sharedUserId`",
                &SHARED_USER_LABEL_UNUSED,
            )
            .when(present("@android:sharedUserLabel"))
            .at("@android:sharedUserLabel"),
        );
    if ORIGINAL.contains(&edition) {
        manifest.children(children().filter_map(as_of_2010))
    } else {
        installable::keep(with_cross_field_rules(with_later_attributes(manifest)))
            .children(children())
            .unknown_elements([api_37::elements()])
            .unknown_attributes([of_cordova()])
            .in_order(&ELEMENT_ORDER)
            // A device does not read the `<uses-sdk>` of a split, and bundletool writes it last.
            .in_any_order_if(|it| {
                it.element
                    .value("split")
                    .is_some_and(|name| !name.is_empty())
            })
    }
}

/// Cordova's template has this attribute on the root, where it does nothing.
fn of_cordova() -> UnknownPolicy {
    Unknown::Where(|name| name == "android:hardwareAccelerated", &[])
        .allowed()
        .valued(of_misplaced)
}

fn children() -> impl Iterator<Item = ElementDecl> {
    let mut others = permission::elements();
    others.extend(requirements::elements());
    others.extend([instrumentation(), intent::queries(), attribution()]);
    others.extend(system::elements());
    const MISPLACED: &str = "has no effect outside `<application>`";
    others.push(
        meta_data()
            .discouraged(MISPLACED, &IGNORED_ELEMENT)
            .but_in(COMPILED, |_| ignored("meta-data", MISPLACED).anywhere()),
    );
    let uses_sdk = requirements::uses_sdk()
        .at_most(1, &DUPLICATE_USES_SDK)
        .usual();
    let application = application().at_most(1, &DUPLICATE_APPLICATION).usual();
    [uses_sdk]
        .into_iter()
        .chain(others.into_iter().map(ElementDecl::anywhere))
        .chain([application])
}

/// A child of `<manifest>` as the 2010 page has it: named, but with its content undescribed.
fn as_of_2010(today: ElementDecl) -> Option<ElementDecl> {
    let mut decl = examples::as_in_2010(element(today.name).free());
    decl.max = today.max;
    match today.name {
        "application" => Some(decl.required(&MISSING_ELEMENT)),
        name if name == "uses-sdk" || LISTED_IN_2010.contains(&name) => Some(decl),
        "package" | "uses-permission-sdk-m" => None,
        _ => Some(decl.discouraged(
            "is not among the children that the 2010 page lists",
            &UNLISTED_ELEMENT,
        )),
    }
}

fn with_later_attributes(manifest: ElementDecl) -> ElementDecl {
    // aapt2 compares these two as they are written, so a reference is not hidden from the rule.
    let split_flag = literal_boolean()
        .or_placeholder()
        .or(ANY_BOOLEAN.usual_reference());
    let updatable = value::text()
        .such_as(&["true", "false"])
        .meaning(value::truth);
    let of_tools = [
        "platformBuildVersionCode",
        "platformBuildVersionName",
        "emergencyInstaller",
    ];
    manifest
        .attributes(each(
            version_code(),
            ["android:versionCodeMajor", "android:revisionCode"],
        ))
        .attributes(integers([
            "android:sharedUserMaxSdkVersion",
            "android:targetSandboxVersion",
        ]))
        .attributes([
            attribute("split", split_name()),
            // aapt2 turns `featureSplit` into `split`, and bundletool adds `configForSplit`.
            attribute("featureSplit", split_name()).only(TEXT),
            attribute("configForSplit", dotted_name()).only(COMPILED),
        ])
        .attributes(each(
            split_flag,
            ["android:isFeatureSplit", "android:isSplitRequired"],
        ))
        .attributes(booleans(["android:isolatedSplits"]))
        .attributes(each(
            split_types(),
            ["android:requiredSplitTypes", "android:splitTypes"],
        ))
        .attributes([attribute("coreApp", literal_boolean().or_placeholder())])
        // aapt2 overwrites these two, whatever they hold.
        .attributes([
            attribute(
                "android:compileSdkVersion",
                value::text().but_in(COMPILED, integer().usually(&["34", "36"])),
            ),
            attribute("android:compileSdkVersionCodename", value::text()),
        ])
        .attributes(each(value::text(), of_tools))
        .attributes([attribute("updatableSystem", updatable)])
}

fn with_cross_field_rules(manifest: ElementDecl) -> ElementDecl {
    super::mistakes::of_manifest(manifest)
        .constraint(
            require(
                any([present("application"), present("instrumentation")]),
                "{} has neither `<application>` nor `<instrumentation>`; from API 30 it needs one",
                &MISSING_ELEMENT,
            )
            .since_target(30),
        )
        .constraint(shared_user_deprecation())
        .constraint(split_flag(
            "@android:isFeatureSplit",
            "@featureSplit",
            "`android:isFeatureSplit` is not `true`, although `featureSplit` is set",
        ))
        .constraint(split_flag(
            "@android:isSplitRequired",
            "@android:requiredSplitTypes",
            "`android:isSplitRequired` is not `true`, although `android:requiredSplitTypes` is set",
        ))
        .constraint(
            forbid(
                all([present("@split"), present("@featureSplit")]),
                "`split` stands beside `featureSplit`, which aapt2 turns into a second `split`",
                &SPLIT_NAME,
            )
            .at("@split")
            .help("keep one of the two"),
        )
        .constraint(checks::sdk_order())
        .constraint(permissions::conflicting())
        .constraint(permissions::system())
        .constraint(permissions::restricted())
        .constraint(permissions::storage())
        .constraint(permissions::coarse_location())
        .constraint(permissions::service_type())
        .constraint(permissions::service_permissions())
        .constraint(components::duplicate_activity())
        .constraint(components::unprotected())
        .constraint(Markers)
        .but_in(SOURCE, |decl| {
            decl.constraint(components::alias_with_target())
                .constraint(duplicates::alike())
                .constraint(duplicates::differing())
        })
        .but_in(WHOLE, |decl| {
            decl.constraint(components::alias_after_target())
                .constraint(unique("uses-permission/@android:name", &DUPLICATE_ELEMENT))
                .constraint(unique("uses-feature/@android:name", &DUPLICATE_ELEMENT))
                .constraint(components::duplicate_component())
        })
}

fn shared_user_deprecation() -> impl Constraint {
    let is_empty = |manifest: View| manifest.value("android:sharedUserId") == Some("");
    let message = "`android:sharedUserId` is deprecated since API 29";
    require(
        present("@android:sharedUserMaxSdkVersion"),
        message,
        &SHARED_USER_DEPRECATED,
    )
    .when(present("@android:sharedUserId"))
    .at("@android:sharedUserId")
    .help("add `android:sharedUserMaxSdkVersion=\"32\"`, so that new installs do without it")
    .unless(is_empty)
}

fn split_flag(flag: &'static str, cause: &'static str, message: &'static str) -> impl Constraint {
    require(is(flag, TRUE), message, &SPLIT_FLAG)
        .when(all([present(cause), present(flag)]))
        .at(flag)
}

fn instrumentation() -> ElementDecl {
    shown("instrumentation")
        .attributes([
            needed("android:name", class_name().usually(usual::TEST_RUNNERS)),
            unasked_by_device(needed(
                "android:targetPackage",
                text()
                    .max_length(256, &VALUE_LENGTH)
                    .usually_like(&usual::PACKAGES),
            )),
        ])
        .attributes([attribute("android:targetProcesses", short_text())])
        .attributes(booleans([
            "android:handleProfiling",
            "android:functionalTest",
        ]))
        .children([meta_data()])
}

fn attribution() -> ElementDecl {
    element("attribution")
        .attributes([
            needed("android:tag", attribution_tag()),
            needed("android:label", resource(&reference::STRING)),
        ])
        .children([
            element("inherit-from").attributes([unasked_by_device(needed(
                "android:tag",
                former_attribution_tag(),
            ))]),
        ])
}
