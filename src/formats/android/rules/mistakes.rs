//! What builds and installs, but does not work.

use super::{LATER, LATER_AND_COMPILED};
use crate::diagnostic::rules;

rules! {
    /// No device has a misspelt feature, so Google Play offers an app that requires one to nobody.
    /// If it is optional, it leaves the feature that was meant required.
    ///
    /// We warn when a name is within two letters of the platform's, is in a misspelt or wrong
    /// group, as `android.hardware.camera2.full` and `android.hardware.gps` are, or is a
    /// permission. A name that is merely unknown passes.
    FEATURE_TYPO {
        id: "android/feature-typo",
        summary: "a feature is not a near miss of one of the platform's",
        fix: "corrects letter case, padding and curly quotes",
        source: "frameworks/base, PackageManager.java; <uses-feature> page",
        warning: LATER_AND_COMPILED,
    }

    /// Actions and categories are compared letter for letter, so a misspelt one matches nothing. We
    /// warn when a name is within two letters of the platform's, has `action` for `category` or the
    /// reverse, or is the name of the constant, as in `android.intent.action.ACTION_VIEW`. A name
    /// that is merely unknown passes.
    INTENT_TYPO {
        id: "android/intent-typo",
        summary: "an action or a category is not a near miss of one of the platform's",
        fix: "corrects letter case, padding and curly quotes",
        source: "frameworks/base, Intent.java and IntentFilter.java",
        warning: LATER_AND_COMPILED,
    }

    /// A device verifies a filter only if all its schemes are `http` or `https`. With another one
    /// among them, the web links open in the browser. Give that scheme a filter of its own.
    APP_LINK_SCHEME {
        id: "android/app-link-scheme",
        summary: "a filter with `android:autoVerify` has only web schemes",
        source: "frameworks/base, IntentFilter.java, handlesWebUris; Android lint, \
                 AppLinkSplitToWebAndCustom",
        warning: LATER_AND_COMPILED,
    }

    /// The launcher and the browser are other apps, so they cannot start an activity that has
    /// `android:exported="false"`. The launcher then says that the app is not installed.
    NOT_EXPORTED {
        id: "android/not-exported",
        summary: "an activity for the launcher or for links is exported",
        source: "<activity> page, android:exported; Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// The launcher's intent has no data, so it does not match a filter with a scheme or a MIME
    /// type, and the app gets no icon. This happens when a deep link is added to the filter that
    /// has `MAIN` and `LAUNCHER`.
    LAUNCHER_DATA {
        id: "android/launcher-data",
        summary: "the launcher's filter asks for no data",
        source: "frameworks/base, IntentFilter.java, matchData",
        warning: LATER_AND_COMPILED,
    }

    /// An implicit intent starts only an activity whose filter has
    /// `android.intent.category.DEFAULT`. We warn where a filter with data is for `VIEW` and
    /// `BROWSABLE`, or for `SEND`, and has no category of another kind.
    DEFAULT_CATEGORY {
        id: "android/default-category",
        summary: "an activity's filter for links or shares has the category `DEFAULT`",
        source: "Android developer guide, Intents and intent filters",
        warning: LATER_AND_COMPILED,
    }

    /// The system uses an accessibility service, a keyboard, a notification listener, a tile, a
    /// wallpaper, a VPN, a device admin and their like only if `android:permission` names the right
    /// `BIND_…` permission. Requesting it with `<uses-permission>` does not help.
    BIND_PERMISSION {
        id: "android/bind-permission",
        summary: "a component that the system binds to asks for its permission",
        source: "frameworks/base, the reference of each service; Android lint, \
                 TileProviderPermissions",
        warning: LATER_AND_COMPILED,
    }

    /// The system finds device admins by the action `android.app.action.DEVICE_ADMIN_ENABLED`, so a
    /// receiver with the metadata `android.app.device_admin` needs a filter for it.
    DEVICE_ADMIN {
        id: "android/device-admin",
        summary: "a device admin has a filter for `DEVICE_ADMIN_ENABLED`",
        source: "Android lint, DeviceAdmin",
        warning: LATER_AND_COMPILED,
    }

    /// Some broadcasts never reach the filter that names them. Those on the screen, the battery's
    /// level, the configuration, the headset and the minute go only to receivers that are
    /// registered in code. Those on other packages need the scheme `package`. Those on the boot and
    /// on the app's own update have no data, and match no filter with a scheme.
    UNDELIVERED_BROADCAST {
        id: "android/undelivered-broadcast",
        summary: "a receiver's filter can match the broadcasts that it names",
        source: "frameworks/base, Intent.java and AudioManager.java",
        warning: LATER_AND_COMPILED,
    }

    /// `FileProvider` throws if it is exported, if it lacks `android:grantUriPermissions="true"`,
    /// or if it has no `<meta-data>` named `android.support.FILE_PROVIDER_PATHS` with an
    /// `android:resource`.
    ///
    /// A subclass is not judged. Nothing is missed in a declaration that has a merge marker or only
    /// the authorities, because it amends one in another file.
    FILE_PROVIDER {
        id: "android/file-provider",
        summary: "a `FileProvider` has paths, grants access and is not exported",
        source: "AndroidX, FileProvider.java",
        warning: LATER_AND_COMPILED,
    }

    /// An authority leads to one provider. A device gives it to the first that claims it, and the
    /// other cannot be reached by it.
    DUPLICATE_AUTHORITY {
        id: "android/duplicate-authority",
        summary: "two providers do not share an authority",
        source: "frameworks/base, ComponentResolver.java",
        warning: LATER_AND_COMPILED,
    }

    /// Google Maps, AdMob, Firebase Messaging, Facebook's SDK and Flutter read their keys from the
    /// `<meta-data>` of `<application>`. Inside an activity or another component, the key is not
    /// found, and some of them crash the app.
    MISPLACED_METADATA {
        id: "android/misplaced-metadata",
        summary: "a library's key stands in `<application>`",
        source: "the set-up guides of Google Maps, AdMob, Firebase, Facebook and Flutter",
        warning: LATER_AND_COMPILED,
    }

    /// A library looks its key up letter for letter, so with `com.google.android.geo.APIKEY` it
    /// finds none. We know the keys of Google Maps, AdMob, Play Games and Firebase Messaging.
    METADATA_TYPO {
        id: "android/metadata-typo",
        summary: "a key is not a near miss of one that Google's libraries read",
        fix: "corrects letter case, padding and curly quotes",
        source: "the set-up guides of Google Maps, AdMob and Firebase",
        warning: LATER_AND_COMPILED,
    }

    /// The id of an app in AdMob has a `~` before its last part, and that of an ad unit a `/`. With
    /// the wrong one, the SDK crashes the app at its start.
    ADMOB_ID {
        id: "android/admob-id",
        summary: "AdMob's application id is not that of an ad unit",
        source: "AdMob, Get started with the Google Mobile Ads SDK",
        warning: LATER_AND_COMPILED,
    }

    /// Flutter has removed its first Android embedding, whose classes were in `io.flutter.app`. Its
    /// tool refuses to build an app whose application is `io.flutter.app.FlutterApplication`.
    REMOVED_FLUTTER_CLASS {
        id: "android/removed-flutter-class",
        summary: "no class is one of Flutter's first embedding",
        source: "Flutter, Upgrading pre 1.12 Android projects",
        warning: LATER,
    }

    /// `android:name` on `<application>` names a subclass of `Application`, and no class is both
    /// that and an activity or another component. The app crashes with `ClassCastException`.
    APPLICATION_CLASS {
        id: "android/application-class",
        summary: "the application's class is not also a component's",
        source: "<application> page, android:name",
        warning: LATER_AND_COMPILED,
    }

    /// `<permission>` declares a new permission, and `<uses-permission>` requests one. Declaring
    /// one of the platform's does not request it, and the device keeps its own declaration.
    RESERVED_PERMISSION {
        id: "android/reserved-permission",
        summary: "a declared permission is not one of the platform's",
        source: "Android lint, ReservedSystemPermission",
        warning: LATER_AND_COMPILED,
    }

    /// A request for a permission that nobody declares gives nothing, and a component that asks for
    /// one is open to any app that declares it. We warn when a name is within two letters of one
    /// that the same file declares, unless it declares more than 64.
    OWN_PERMISSION_TYPO {
        id: "android/own-permission-typo",
        summary: "a permission is not a near miss of one that the file declares",
        source: "Android lint, CustomPermissionTypo",
        warning: LATER_AND_COMPILED,
    }

    /// `android:permission` holds the name of the permission that callers need. A word such as
    /// `true` is taken for a name, so callers are refused, and any app may declare a permission of
    /// that name.
    PERMISSION_WORD {
        id: "android/permission-word",
        summary: "`android:permission` names a permission, not a word such as `true`",
        source: "Android lint, KnownPermissionError",
        warning: LATER_AND_COMPILED,
    }
}
