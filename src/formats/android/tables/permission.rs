//! Declaring and requesting permissions.

use super::component::meta_data;
use super::{api_37, description, each, integers, named, shown, texts, unasked_by_device};
use crate::formats::android::rules::*;
use crate::formats::android::values::installable::filled;
use crate::formats::android::values::*;
use crate::schema::xml::{ElementDecl, attribute, element};

pub fn elements() -> Vec<ElementDecl> {
    let features = ["required-feature", "required-not-feature"];
    vec![
        request("uses-permission")
            .usual()
            .children(features.map(|it| element(it).attributes([named(filled(name()))]))),
        request("uses-permission-sdk-23"),
        // Its name in the Android 6 preview. A device still reads it, but aapt2 does not.
        request("uses-permission-sdk-m").only(COMPILED),
        shown("permission")
            .attributes([
                named(filled(name()).usually(usual::OWN_PERMISSIONS)),
                description(),
                attribute(
                    "android:permissionGroup",
                    text().max_length(256, &VALUE_LENGTH),
                ),
                attribute("android:protectionLevel", protection_level()),
                attribute("android:permissionFlags", flags(keywords::PERMISSION_FLAGS)),
            ])
            .attributes(texts([
                "android:backgroundPermission",
                "android:knownCerts",
            ]))
            .attributes(integers(["android:maxSdkVersion"]))
            .children([meta_data()]),
        shown("permission-group")
            .attributes([named(filled(name())), description()])
            .attributes(each(
                flags(&["personalInfo"]),
                ["android:permissionGroupFlags"],
            ))
            .attributes(integers(["android:priority"]))
            .children([meta_data().only(COMPILED)]),
        shown("permission-tree")
            .attributes([named(filled(name()).satisfying(
                is_tree_name,
                "expected three or more parts, joined by dots",
                &["com.example"],
                &PERMISSION_TREE_NAME,
            ))])
            .children([meta_data().only(COMPILED)]),
    ]
}

fn request(name: &'static str) -> ElementDecl {
    element(name)
        .attributes([
            unasked_by_device(named(permission_name().max_length(512, &VALUE_LENGTH))),
            attribute("android:minSdkVersion", sdk_limit()),
            attribute("android:maxSdkVersion", integer()),
            attribute(
                "android:usesPermissionFlags",
                api_37::with_request_flags(flags(&["neverForLocation"])),
            ),
        ])
        .attributes(texts([
            "android:requiredFeature",
            "android:requiredNotFeature",
        ]))
}

/// A tree needs three parts. A relative name gets two or more from the package.
fn is_tree_name(text: &str) -> bool {
    text.starts_with('.') || text.matches('.').count() != 1
}
