//! Declaring and requesting permissions.

use super::{LATER, LATER_AND_COMPILED};
use crate::diagnostic::rules;

rules! {
    /// A device ignores a request for a permission that does not exist, so a misspelt name shows
    /// only as a `SecurityException` later. We warn when a name is not the platform's, but is
    /// within two letters of one, or is one in another letter case or with the wrong prefix. A
    /// short name may be off by only one letter in four.
    PERMISSION_TYPO {
        id: "android/permission-typo",
        summary: "a permission is not a near miss of one of the platform's",
        fix: "corrects letter case, padding and curly quotes",
        source: "Android lint, SystemPermissionTypo",
        warning: LATER_AND_COMPILED,
    }

    /// Most permissions of the platform are granted only to apps that are part of the system. Any
    /// other app can request them, and will not get them. `BATTERY_STATS` is let through, because
    /// MAUI's battery API throws unless it is requested.
    ///
    /// A user can grant a few of them with `adb`, such as `READ_LOGS`. Within a project, those are
    /// taken to be meant.
    SYSTEM_PERMISSION {
        id: "android/system-permission",
        summary: "a requested permission is one that an ordinary app can get",
        source: "Android lint, ProtectedPermissions",
        warning: LATER,
    }

    /// Google Play allows `QUERY_ALL_PACKAGES` and `MANAGE_EXTERNAL_STORAGE` only for a few kinds
    /// of app. Most need only a `<queries>` element, or the media store and the system's file
    /// picker.
    ///
    /// In a Gradle project this is advice, and needs `--advice`.
    RESTRICTED_PERMISSION {
        id: "android/restricted-permission",
        summary: "the app does not ask to see all packages or all files",
        source: "Android lint, QueryAllPackagesPermission and ScopedStorage",
        warning: LATER,
    }

    /// An app that targets API 31 or later must request `ACCESS_COARSE_LOCATION` along with
    /// `ACCESS_FINE_LOCATION`, because the user may choose to grant only the coarse one.
    COARSE_LOCATION {
        id: "android/coarse-location",
        summary: "from API 31, fine location is requested together with coarse",
        source: "Android lint, CoarseFineLocation",
        warning: LATER_AND_COMPILED,
    }

    /// `READ_EXTERNAL_STORAGE` and `WRITE_EXTERNAL_STORAGE` give nothing to an app that targets API
    /// 33 or later, on a device of that version. Limit them with `android:maxSdkVersion`, and
    /// request the `READ_MEDIA_…` permissions for newer devices. Expo's template has both, so a
    /// manifest of Expo is not reported.
    STORAGE_PERMISSION {
        id: "android/storage-permission",
        summary: "from API 33, the old storage permissions have `android:maxSdkVersion`",
        source: "Android lint, ScopedStorage",
        warning: LATER,
    }

    /// A device refuses a package that declares one permission twice with different protection
    /// levels or groups.
    CONFLICTING_PERMISSION {
        id: "android/conflicting-permission",
        summary: "two declarations of a permission agree on its level and group",
        source: "frameworks/base, ParsedPermissionUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// A protection level is a base, such as `normal` or `signature`, and any number of flags.
    /// Apart from `appop`, `instant` and `runtime`, the flags need the base `signature` or
    /// `internal`. The device refuses `privileged` alone; write `signature|privileged`.
    PROTECTION_LEVEL {
        id: "android/protection-level",
        summary: "the flags of a protection level fit its base",
        source: "frameworks/base, ParsedPermissionUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// A permission tree claims all names below its own, so a device wants that name to have at
    /// least three parts, as in `com.example.project`.
    PERMISSION_TREE_NAME {
        id: "android/permission-tree-name",
        summary: "the name of a permission tree has at least three parts",
        source: "frameworks/base, ParsedPermissionUtils.java",
        error: LATER_AND_COMPILED,
    }
}
