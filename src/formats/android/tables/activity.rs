//! Activities and their aliases.

use super::component::{component, delivery, explicit_export, runtime};
use super::intent::filter;
use super::{api_37, booleans, each, integers, needed, texts};
use crate::formats::android::rules::*;
use crate::formats::android::values::reference::{ANY, STYLE};
use crate::formats::android::values::*;
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};

pub fn activity() -> ElementDecl {
    let nav_graph = element("nav-graph").attributes([attribute("android:value", resource(&ANY))]);
    startable("activity")
        .attributes(runtime().chain(delivery()))
        .attributes([
            attribute("android:theme", resource(&STYLE).usually(usual::THEMES)),
            attribute("android:taskAffinity", process_name()),
            attribute("android:launchMode", keyword(keywords::LAUNCH_MODES)),
            attribute(
                "android:documentLaunchMode",
                keyword(keywords::DOCUMENT_LAUNCH_MODES),
            ),
            attribute("android:screenOrientation", keyword(keywords::ORIENTATIONS)),
            attribute(
                "android:persistableMode",
                keyword(keywords::PERSISTABLE_MODES),
            ),
            attribute("android:lockTaskMode", keyword(keywords::LOCK_TASK_MODES)),
            attribute("android:colorMode", keyword(keywords::COLOR_MODES)),
            attribute(
                "android:requireContentUriPermissionFromCaller",
                keyword(keywords::URI_PERMISSIONS),
            ),
            attribute("android:configChanges", config_changes()),
            attribute(
                "android:recreateOnConfigChanges",
                api_37::with_recreating_changes(flags(keywords::RECREATING_CHANGES)),
            ),
            attribute(
                "android:windowSoftInputMode",
                flags(keywords::SOFT_INPUT_MODES),
            ),
            attribute("android:uiOptions", flags(keywords::UI_OPTIONS)),
            attribute(
                "android:rotationAnimation",
                flags(keywords::ROTATION_ANIMATIONS),
            ),
        ])
        .attributes(each(
            float(),
            ["android:maxAspectRatio", "android:minAspectRatio"],
        ))
        .attributes(integers(["android:maxRecents"]))
        .attributes(texts(["android:enableVrMode"]))
        .attributes([attribute(
            "android:requiredDisplayCategory",
            display_category(),
        )])
        .attributes(switches())
        .children([layout(), filter("preferred"), nav_graph.only(SOURCE)])
}

pub fn alias() -> ElementDecl {
    startable("activity-alias")
        .attributes([needed("android:targetActivity", class_name_or_reference())])
}

fn startable(kind: &'static str) -> ElementDecl {
    component(kind, class_name().usually_like(&usual::ACTIVITIES))
        .attributes([attribute(
            "android:parentActivityName",
            or_empty(class_name_or_reference()),
        )])
        .attributes(booleans(["android:allowUntrustedActivityEmbedding"]))
        .attributes([embedding_certificates()])
        .constraint(explicit_export("intent-filter/action"))
}

pub fn embedding_certificates() -> AttributeDecl {
    attribute(
        "android:knownActivityEmbeddingCerts",
        installable::filled(installable::digest()),
    )
}

fn switches() -> impl Iterator<Item = AttributeDecl> {
    booleans([
        "android:allowEmbedded",
        "android:allowTaskReparenting",
        "android:alwaysRetainTaskState",
        "android:autoRemoveFromRecents",
        "android:canDisplayOnRemoteDevices",
        "android:clearTaskOnLaunch",
        "android:enableOnBackInvokedCallback",
        "android:excludeFromRecents",
        "android:finishOnCloseSystemDialogs",
        "android:finishOnTaskLaunch",
        "android:forceQueryable",
        "android:hardwareAccelerated",
        "android:immersive",
        "android:inheritShowWhenLocked",
        "android:multiprocess",
        "android:noHistory",
        "android:playHomeTransitionSound",
        "android:preferMinimalPostProcessing",
        "android:relinquishTaskIdentity",
        "android:resizeableActivity",
        "android:resumeWhilePausing",
        "android:showForAllUsers",
        "android:showOnLockScreen",
        "android:showWhenLocked",
        "android:stateNotNeeded",
        "android:supportsPictureInPicture",
        "android:turnScreenOn",
    ])
}

fn layout() -> ElementDecl {
    element("layout")
        .attributes(each(
            dimension_or_fraction(),
            ["android:defaultWidth", "android:defaultHeight"],
        ))
        .attributes(each(dimension(), ["android:minWidth", "android:minHeight"]))
        .attributes([attribute("android:gravity", flags(keywords::GRAVITIES))])
        .attributes(texts(["android:windowLayoutAffinity"]))
}
