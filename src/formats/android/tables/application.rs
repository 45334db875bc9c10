//! `<application>`, with the children that are not components.

use super::component::{self, with_metadata};
use super::{
    activity, booleans, description, each, examples, ignored, integers, label_and_icon, named,
    needed, other_icons, texts, unasked_by_device,
};
use crate::formats::android::rules::*;
use crate::formats::android::values::installable::{filled, library_version};
use crate::formats::android::values::literal::TRUE;
use crate::formats::android::values::reference::{ANY, STYLE, XML};
use crate::formats::android::values::*;
use crate::schema::value::Pattern;
use crate::schema::xml::constraint::{forbid, is};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};

pub fn application() -> ElementDecl {
    let debuggable = forbid(
        is("@android:debuggable", TRUE),
        "the app is debuggable in every build",
        &DEBUGGABLE,
    )
    .at("@android:debuggable")
    .help("remove the attribute; the build sets it for debug variants");
    let application = element("application")
        .attributes(label_and_icon().map(AttributeDecl::usual))
        .attributes(other_icons())
        .attributes([
            attribute("android:name", class_name().usually(usual::APPLICATIONS)),
            description(),
            attribute("android:theme", resource(&STYLE).usually(usual::THEMES)).usual(),
            attribute("android:permission", guarding_permission()),
            attribute("android:appComponentFactory", filled(name())),
            attribute("android:classLoader", installable::class_loader()),
            attribute("android:cantSaveState", boolean().sampled_plainly()),
            attribute("android:zygotePreloadName", class_name_or_reference()),
            activity::embedding_certificates(),
            // The platform declares no type for it.
            attribute(
                "android:use32bitAbi",
                look_typed().such_as(&["true", "false"]),
            ),
            attribute(
                "android:fullBackupContent",
                literal_boolean().or_reference(&XML),
            ),
            attribute("android:localeConfig", locale_config()),
            attribute("android:appCategory", keyword(keywords::APP_CATEGORIES)),
            attribute(
                "android:autoRevokePermissions",
                keyword(keywords::AUTO_REVOKE_MODES),
            ),
            attribute("android:pageSizeCompat", keyword(keywords::PAGE_SIZE_MODES)),
            attribute(
                "android:rollbackDataPolicy",
                keyword(keywords::ROLLBACK_POLICIES),
            ),
            attribute("android:uiOptions", flags(keywords::UI_OPTIONS)),
            attribute(
                "android:intentMatchingFlags",
                flags(keywords::INTENT_MATCHING_FLAGS),
            ),
        ])
        .attributes(each(
            process_name(),
            ["android:process", "android:taskAffinity"],
        ))
        .attributes(each(
            filled(class_name_or_reference()),
            ["android:backupAgent", "android:manageSpaceActivity"],
        ))
        .attributes(each(
            resource(&XML),
            [
                "android:dataExtractionRules",
                "android:networkSecurityConfig",
            ],
        ))
        .attributes(each(
            resource(&ANY),
            [
                "android:alternateLauncherIcons",
                "android:alternateLauncherLabels",
            ],
        ))
        .attributes(each(
            float(),
            ["android:maxAspectRatio", "android:minAspectRatio"],
        ))
        .attributes(texts(["android:persistentWhenFeatureAvailable"]))
        .attributes(each(
            short_text(),
            [
                "android:requiredAccountType",
                "android:restrictedAccountType",
            ],
        ))
        .attributes(switches())
        .attributes(runtime_options())
        .children([
            activity::activity().usual(),
            activity::alias(),
            component::service(),
            component::receiver(),
            component::provider(),
        ])
        .examples(examples::activities())
        .children(libraries())
        .children([
            element("profileable").attributes(booleans(["android:shell", "android:enabled"])),
            processes(),
            apex_system_service(),
        ])
        .constraint(debuggable);
    with_metadata(super::mistakes::of_application(application))
}

fn switches() -> impl Iterator<Item = AttributeDecl> {
    booleans([
        "android:allowAudioPlaybackCapture",
        "android:allowBackup",
        "android:allowClearUserData",
        "android:allowClearUserDataOnFailedRestore",
        "android:allowCrossUidActivitySwitchFromBelow",
        "android:allowNativeHeapPointerTagging",
        "android:allowTaskReparenting",
        "android:attributionsAreUserVisible",
        "android:backupInForeground",
        "android:crossProfile",
        "android:debuggable",
        "android:defaultToDeviceProtectedStorage",
        "android:directBootAware",
        "android:enableOnBackInvokedCallback",
        "android:enabled",
        "android:extractNativeLibs",
        "android:forceQueryable",
        "android:fullBackupOnly",
        "android:hardwareAccelerated",
        "android:hasCode",
        "android:hasFragileUserData",
        "android:isGame",
        "android:killAfterRestore",
        "android:largeHeap",
        "android:multiArch",
        "android:persistent",
        "android:preserveLegacyExternalStorage",
        "android:requestForegroundServiceExemption",
        "android:requestLegacyExternalStorage",
        "android:requestRawExternalStorageAccess",
        "android:requiredForAllUsers",
        "android:resetEnabledSettingsOnAppDataCleared",
        "android:resizeableActivity",
        "android:restoreAnyVersion",
        "android:restoreNeedsApplication",
        "android:supportsRtl",
        "android:testOnly",
        "android:usesCleartextTraffic",
        "android:usesNonSdkApi",
        "android:vmSafeMode",
    ])
}

/// The options that an application sets for all its processes, and a process for itself.
fn runtime_options() -> impl Iterator<Item = AttributeDecl> {
    booleans([
        "android:nativeHeapZeroInitialized",
        "android:useEmbeddedDex",
    ])
    .chain([
        attribute("android:gwpAsanMode", keyword(keywords::GWP_ASAN_MODES)),
        attribute("android:memtagMode", keyword(keywords::MEMTAG_MODES)),
    ])
}

fn libraries() -> [ElementDecl; 8] {
    let shared = |kind| {
        element(kind).attributes([unasked_by_device(named(name().usually(usual::LIBRARIES)))])
    };
    let dotted = |kind| element(kind).attributes([named(dotted_name())]);
    // At most one library of each kind is allowed. A single sample name plus `unique` ensures that.
    let declared = |kind| {
        let names = &["com.example.library"];
        element(kind).attributes([named(dotted_name().such_as(names).usually(names))])
    };
    let digest = || needed("android:certDigest", installable::digest());
    let certificate = |digest| element("additional-certificate").attributes([digest]);
    let signed = |kind| {
        dotted(kind).children([certificate(needed(
            "android:certDigest",
            filled(installable::digest()),
        ))])
    };
    [
        shared("uses-library")
            .attributes(booleans(["android:required"]))
            .at_most(1000, &TOO_MANY_ELEMENTS),
        shared("uses-native-library").attributes(booleans(["android:required"])),
        shared("library"),
        declared("static-library")
            .attributes([needed("android:version", library_version())])
            .attributes(integers(["android:versionMajor"])),
        declared("sdk-library").attributes([needed("android:versionMajor", library_version())]),
        signed("uses-static-library")
            .attributes([needed("android:version", library_version()), digest()]),
        signed("uses-sdk-library")
            .attributes([needed("android:versionMajor", library_version()), digest()])
            .attributes(booleans(["android:optional"])),
        element("uses-package")
            .attributes([unasked_by_device(named(dotted_name()))])
            .children([certificate(unasked_by_device(digest()))])
            .attributes(integers(["android:version", "android:versionMajor"]))
            .attributes(texts(["android:packageType", "android:certDigest"])),
    ]
}

fn processes() -> ElementDecl {
    static NAMES: Pattern = Pattern::samples(":[a-z]+");
    let permissions = ["deny-permission", "allow-permission"]
        .map(|kind| element(kind).attributes([attribute("android:name", permission_name())]));
    let process = element("process")
        .attributes([
            attribute(
                "android:process",
                process_name().like(&NAMES).sampled_plainly(),
            )
            .customary(),
            attribute("android:name", class_name_or_reference()),
        ])
        .attributes(runtime_options())
        .children(permissions.clone());
    element("processes")
        .children(permissions)
        .children([process])
}

fn apex_system_service() -> ElementDecl {
    const MISPLACED: &str = "has no effect in a system service";
    let of_components = ["intent-filter", "preferred", "meta-data"];
    // aapt2 asks for the value of a property even here.
    let property = component::property()
        .discouraged(MISPLACED, &IGNORED_ELEMENT)
        .but_in(COMPILED, |_| ignored("property", MISPLACED));
    element("apex-system-service")
        .attributes([
            named(class_name()),
            attribute("android:minSdkVersion", sdk_limit()),
        ])
        .attributes(integers(["android:maxSdkVersion", "android:initOrder"]))
        .attributes(texts(["android:path"]))
        .children(of_components.map(|name| ignored(name, MISPLACED)))
        .children([property])
}
