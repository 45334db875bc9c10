//! The children of `<manifest>` that are mostly for system packages.

use super::{booleans, each, ignored, needed, texts, unasked_by_device};
use crate::formats::android::rules::*;
use crate::formats::android::values::reference::XML;
use crate::formats::android::values::*;
use crate::schema::xml::{ElementDecl, attribute, element};

pub fn elements() -> Vec<ElementDecl> {
    let with_name = |name| element(name).attributes(texts(["android:name"]));
    vec![
        overlay(),
        with_name("original-package"),
        with_name("adopt-permissions"),
        with_name("protected-broadcast"),
        with_name("package-verifier").attributes(texts(["android:publicKey"])),
        element("restrict-update").attributes([attribute("android:hash", installable::digest())]),
        element("install-constraints").children([element("fingerprint-prefix")
            .attributes([attribute("android:value", look_typed()).customary()])
            .customary()]),
        key_sets(),
        element("eat-comment"),
        // Here aapt2 takes it for a package within the package, which devices no longer read.
        ignored("package", "has no effect outside `<queries>`").attributes([unasked_by_device(
            attribute("package", package()).required(&MISSING_ATTRIBUTE),
        )]),
    ]
}

fn key_sets() -> ElementDecl {
    let with_name = |kind, names| {
        element(kind)
            .attributes([attribute("android:name", installable::text_such_as(names)).customary()])
    };
    let key = with_name("public-key", &["release-key"]).attributes([attribute(
        "android:value",
        installable::public_key(),
    )
    .customary()]);
    element("key-sets").children([
        with_name("key-set", &["release"])
            .children([key.customary()])
            .customary(),
        with_name("upgrade-key-set", &["release"]),
    ])
}

fn overlay() -> ElementDecl {
    element("overlay")
        .attributes([
            needed(
                "android:targetPackage",
                text()
                    .max_length(256, &VALUE_LENGTH)
                    .usually_like(&usual::PACKAGES),
            ),
            attribute("android:resourcesMap", resource(&XML)),
        ])
        .attributes(each(
            short_text(),
            [
                "android:targetName",
                "android:category",
                "android:requiredSystemPropertyName",
            ],
        ))
        .attributes(texts(["android:requiredSystemPropertyValue"]))
        .attributes([attribute(
            "android:priority",
            installable::integer_such_as(&["1", "0", "9999"]),
        )])
        .attributes(booleans(["android:isStatic"]))
}
