//! The children of `<manifest>` that are mostly for system packages.

use super::{booleans, each, ignored, integers, needed, texts, unasked_by_device};
use crate::formats::android::rules::*;
use crate::formats::android::values::reference::XML;
use crate::formats::android::values::*;
use crate::schema::xml::{ElementRow, attribute, element};

pub fn elements() -> Vec<ElementRow> {
    let with_name = |name| element(name).attributes(texts(["android:name"]));
    vec![
        overlay(),
        with_name("original-package"),
        with_name("adopt-permissions"),
        with_name("protected-broadcast"),
        with_name("package-verifier").attributes(texts(["android:publicKey"])),
        element("restrict-update").attributes(texts(["android:hash"])),
        element("install-constraints")
            .children([element("fingerprint-prefix")
                .attributes([attribute("android:value", look_typed())])]),
        element("key-sets").children([
            with_name("key-set")
                .children([with_name("public-key").attributes(texts(["android:value"]))]),
            with_name("upgrade-key-set"),
        ]),
        element("eat-comment"),
        // Here aapt2 takes it for a package within the package, which devices no longer read.
        ignored("package", "has no effect outside `<queries>`").attributes([unasked_by_device(
            attribute("package", package()).required(&MISSING_ATTRIBUTE),
        )]),
    ]
}

fn overlay() -> ElementRow {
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
        .attributes(integers(["android:priority"]))
        .attributes(booleans(["android:isStatic"]))
}
