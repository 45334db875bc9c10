//! What an app asks of a device.

use super::{booleans, integers, named, needed};
use crate::formats::android::rules::*;
use crate::formats::android::values::*;
use crate::schema::xml::constraint::{exactly_one, present, require};
use crate::schema::xml::{ElementDecl, attribute, element};

pub fn uses_sdk() -> ElementDecl {
    let extension = [
        needed(
            "android:sdkVersion",
            installable::integer_such_as(&["30", "31", "33"]),
        ),
        needed(
            "android:minExtensionVersion",
            installable::integer_such_as(&["1", "0", "4"]),
        ),
    ];
    element("uses-sdk")
        .attributes([
            attribute(
                "android:minSdkVersion",
                sdk_version().usually(usual::MIN_SDK_LEVELS),
            )
            .usual(),
            attribute(
                "android:targetSdkVersion",
                sdk_version().usually(usual::TARGET_SDK_LEVELS),
            )
            .usual(),
        ])
        .attributes(integers(["android:maxSdkVersion"]))
        .children([element("extension-sdk").attributes(extension)])
}

pub fn elements() -> Vec<ElementDecl> {
    vec![
        uses_feature(),
        element("feature-group")
            .attributes([attribute("android:label", label())])
            .children([uses_feature()]),
        element("uses-configuration")
            .attributes([
                attribute("android:reqTouchScreen", keyword(keywords::TOUCH_SCREENS)),
                attribute("android:reqKeyboardType", keyword(keywords::KEYBOARDS)),
                attribute("android:reqNavigation", keyword(keywords::NAVIGATIONS)),
            ])
            .attributes(booleans([
                "android:reqHardKeyboard",
                "android:reqFiveWayNav",
            ])),
        element("supports-screens")
            .attributes(booleans([
                "android:smallScreens",
                "android:normalScreens",
                "android:largeScreens",
                "android:xlargeScreens",
                "android:resizeable",
                "android:anyDensity",
            ]))
            .attributes(integers([
                "android:requiresSmallestWidthDp",
                "android:compatibleWidthLimitDp",
                "android:largestWidthLimitDp",
            ])),
        element("compatible-screens").children([element("screen").attributes([
            attribute("android:screenSize", keyword(keywords::SCREEN_SIZES)),
            attribute("android:screenDensity", screen_density()),
        ])]),
        element("supports-gl-texture").attributes([attribute("android:name", name())]),
        element("uses-split").attributes([named(dotted_name())]),
    ]
}

fn uses_feature() -> ElementDecl {
    element("uses-feature")
        .attributes([attribute("android:name", feature_name())])
        .attributes(integers(["android:glEsVersion", "android:version"]))
        .attributes(booleans(["android:required"]))
        .constraint(require(
            exactly_one([present("@android:name"), present("@android:glEsVersion")]),
            "{} needs either `android:name` or `android:glEsVersion`, and not both",
            &FEATURE_KIND,
        ))
}
