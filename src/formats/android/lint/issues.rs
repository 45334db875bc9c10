//! The issues of Android Lint that match our rules.
//!
//! What aapt2, the merger or a device refuses has no entry, because `tools:ignore` cannot stop
//! them.

use crate::diagnostic::Rule;
use crate::formats::android::advice::rules::*;
use crate::formats::android::project::rules::CLASS_PACKAGE;
use crate::formats::android::rules::*;
use crate::schema::value::Words;

pub struct Issue {
    pub id: &'static str,
    /// The other names that lint takes for it: its categories, and an earlier id.
    pub also: Words,
    pub rules: &'static [&'static Rule],
    pub reach: Reach,
}

/// Which of a rule's findings an issue covers.
#[derive(Clone, Copy)]
pub enum Reach {
    Any,
    /// Those on an element of this name.
    Element(&'static str),
    /// Those on the name of this `android:` attribute.
    Attribute(&'static str),
    /// Those on a request for one of these permissions of the platform.
    Permissions(Words),
    /// Those on a component that has a filter for this action.
    Action(&'static str),
    /// Any. Lint reports it on an element of this name, and we on its parent.
    ParentOf(&'static str),
    /// Any. Lint reports it on an element of this name, and we elsewhere in the file.
    FileOf(&'static str),
}

const CORRECTNESS: Words = &["Correctness"];
const CHROME_OS: Words = &["Correctness", "Chrome OS", "Correctness:Chrome OS"];
const SECURITY: Words = &["Security"];

const fn issue(id: &'static str, also: Words, rules: &'static [&'static Rule]) -> Issue {
    Issue {
        id,
        also,
        rules,
        reach: Reach::Any,
    }
}

/// A check of Play Policy Insights, which runs in lint.
const fn policy(id: &'static str, rules: &'static [&'static Rule], permissions: Words) -> Issue {
    issue(id, &[], rules).on(Reach::Permissions(permissions))
}

impl Issue {
    const fn on(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }
}

#[rustfmt::skip]
pub static ISSUES: &[Issue] = &[
    issue("AppLinkSplitToWebAndCustom", CORRECTNESS, &[&APP_LINK_SCHEME]),
    issue("AppLinkUrlError", &["Correctness", "GoogleAppIndexingUrlError"], &[
        &APP_LINK, &DATA_CASE, &INCOMPLETE_URI, &NOT_EXPORTED, &RELATIVE_PATH, &URI_PART,
    ]),
    issue("AppLinkWarning", CORRECTNESS, &[&UNVERIFIED_LINK]),
    issue("CoarseFineLocation", CORRECTNESS, &[&COARSE_LOCATION]),
    issue("CustomPermissionTypo", SECURITY, &[&OWN_PERMISSION_TYPO]),
    issue("DeviceAdmin", CORRECTNESS, &[&DEVICE_ADMIN]).on(Reach::ParentOf("meta-data")),
    issue("DuplicateActivity", CORRECTNESS, &[&DUPLICATE_ACTIVITY]),
    issue("DuplicateUsesFeature", CORRECTNESS, &[&DUPLICATE_ELEMENT]).on(Reach::Element("uses-feature")),
    issue("ExportedContentProvider", SECURITY, &[&UNPROTECTED_COMPONENT]).on(Reach::Element("provider")),
    issue("ExportedReceiver", SECURITY, &[&UNPROTECTED_COMPONENT]).on(Reach::Element("receiver")),
    issue("ExportedService", SECURITY, &[&UNPROTECTED_COMPONENT]).on(Reach::Element("service")),
    issue("ExtraText", CORRECTNESS, &[&UNEXPECTED_TEXT]),
    issue("ForegroundServicePermission", CORRECTNESS, &[&FOREGROUND_SERVICE_PERMISSION]),
    issue("ForegroundServiceType", CORRECTNESS, &[&FOREGROUND_SERVICE_TYPE]).on(Reach::FileOf("service")),
    issue("HardcodedDebugMode", SECURITY, &[&DEBUGGABLE]),
    issue("IntentFilterExportedReceiver", SECURITY, &[&IMPLICIT_EXPORT]),
    issue("InvalidPermission", SECURITY, &[&MISPLACED_ATTRIBUTE]).on(Reach::Attribute("permission")),
    issue("KnownPermissionError", SECURITY, &[&PERMISSION_WORD]),
    issue("ManifestOrder", CORRECTNESS, &[&ELEMENT_ORDER]),
    issue("MissingClass", CORRECTNESS, &[&CLASS_PACKAGE]),
    issue("MissingPrefix", CORRECTNESS, &[&MISSING_PREFIX]),
    issue("MultipleUsesSdk", CORRECTNESS, &[&DUPLICATE_USES_SDK]),
    issue("PermissionImpliesUnsupportedChromeOsHardware", CHROME_OS, &[&IMPLIED_FEATURE]),
    issue("PermissionImpliesUnsupportedHardware", CORRECTNESS, &[&IMPLIED_FEATURE]),
    issue("ProtectedPermissions", CORRECTNESS, &[&SYSTEM_PERMISSION]),
    issue("QueryAllPackagesPermission", &["Compliance"], &[&RESTRICTED_PERMISSION])
        .on(Reach::Permissions(&["QUERY_ALL_PACKAGES"])),
    issue("ReservedSystemPermission", SECURITY, &[&RESERVED_PERMISSION]),
    issue("ScopedStorage", CORRECTNESS, &[&RESTRICTED_PERMISSION, &STORAGE_PERMISSION])
        .on(Reach::Permissions(&["MANAGE_EXTERNAL_STORAGE", "READ_EXTERNAL_STORAGE", "WRITE_EXTERNAL_STORAGE"])),
    issue("SystemPermissionTypo", SECURITY, &[&PERMISSION_TYPO]),
    issue("TileProviderPermissions", SECURITY, &[&BIND_PERMISSION])
        .on(Reach::Action("androidx.wear.tiles.action.BIND_TILE_PROVIDER")),
    issue("UnnecessaryRequiredFeature", &["Usability"], &[&REQUIRED_FEATURE]),
    issue("UnsupportedChromeOsHardware", CHROME_OS, &[&REQUIRED_FEATURE]),
    issue("UnsupportedTvHardware", CORRECTNESS, &[&REQUIRED_FEATURE]),

    policy("AllFilesAccessPolicy", &[&RESTRICTED_PERMISSION], &["MANAGE_EXTERNAL_STORAGE"]),
    policy("BackgroundLocationPolicy", &[&STORE_PERMISSION], &["ACCESS_BACKGROUND_LOCATION"]),
    policy("ExactAlarmPolicy", &[&STORE_PERMISSION], &["USE_EXACT_ALARM"]),
    policy("FullScreenIntentPolicy", &[&STORE_PERMISSION], &["USE_FULL_SCREEN_INTENT"]),
    policy("PackageVisibilityPolicy", &[&RESTRICTED_PERMISSION], &["QUERY_ALL_PACKAGES"]),
    policy("PhotoAndVideoPolicy", &[&STORE_PERMISSION], &["READ_MEDIA_IMAGES", "READ_MEDIA_VIDEO"]),
    policy("RequestInstallPackagesPolicy", &[&STORE_PERMISSION], &["REQUEST_INSTALL_PACKAGES"]),
    policy("SmsAndCallLogPolicy", &[&STORE_PERMISSION], &[
        "PROCESS_OUTGOING_CALLS", "READ_CALL_LOG", "READ_SMS", "RECEIVE_MMS", "RECEIVE_SMS",
        "RECEIVE_WAP_PUSH", "SEND_SMS", "WRITE_CALL_LOG", "WRITE_SMS",
    ]),
];
