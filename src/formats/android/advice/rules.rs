//! Android's `advice/…` rules.

use crate::diagnostic::rules;
use crate::formats::android::rules::{LATER_AND_COMPILED, SOURCE};

rules! {
    /// Google Play allows some permissions only for a few kinds of app, or after a declaration in
    /// its console, and rejects other apps that request them. They include installing packages,
    /// reading messages and the call log, the location in the background, exact alarms, and all
    /// photos and videos. Outside Google Play they do no harm.
    ///
    /// `QUERY_ALL_PACKAGES` and `MANAGE_EXTERNAL_STORAGE` have a rule that is on by default,
    /// `android/restricted-permission`.
    STORE_PERMISSION {
        id: "advice/store-permission",
        summary: "a requested permission is not one that Google Play restricts",
        source: "Google Play policy, Permissions and APIs that Access Sensitive Information",
        warning: LATER_AND_COMPILED,
    }

    /// Google Play takes a request for the camera, the microphone or a telephone's functions to
    /// mean that the app needs that hardware, and hides the app from devices without it. A
    /// `<uses-feature>` says whether it does: with `android:required="false"` if it does not.
    IMPLIED_FEATURE {
        id: "advice/implied-feature",
        summary: "the hardware that a permission implies is declared as required or not",
        source: "<uses-feature> page; Android lint, PermissionImpliesUnsupportedChromeOsHardware",
        warning: LATER_AND_COMPILED,
    }

    /// A `<uses-feature>` is required unless it says otherwise, and Google Play hides the app from
    /// devices that lack it. Many tablets, televisions and laptops have no telephony, GPS, NFC,
    /// flash or autofocus. Write `android:required` to say which is meant.
    REQUIRED_FEATURE {
        id: "advice/required-feature",
        summary: "hardware that many devices lack is not required by default",
        source: "<uses-feature> page; Android lint, UnsupportedChromeOsHardware",
        warning: LATER_AND_COMPILED,
    }

    /// From Android 12, a web link opens in the browser unless its filter has
    /// `android:autoVerify="true"` and the site vouches for the app. For a site that is not yours,
    /// write `android:autoVerify="false"`. On a launcher's filter the attribute verifies nothing.
    UNVERIFIED_LINK {
        id: "advice/unverified-link",
        summary: "a filter for web links has `android:autoVerify`",
        source: "Android lint, AppLinkWarning",
        warning: LATER_AND_COMPILED,
    }

    /// Some declarations do nothing without a permission: a receiver hears `BOOT_COMPLETED` only
    /// with `RECEIVE_BOOT_COMPLETED`, and an app that targets API 31 or later needs
    /// `BLUETOOTH_CONNECT`, `BLUETOOTH_SCAN` or `BLUETOOTH_ADVERTISE` where `BLUETOOTH` was enough.
    /// A library may request them for the app.
    MISSING_PERMISSION {
        id: "advice/missing-permission",
        summary: "the app requests the permissions that its other declarations need",
        source: "frameworks/base, Intent.java; Android developer guide, Bluetooth permissions",
        warning: LATER_AND_COMPILED,
    }

    /// An app that targets API 31 or later cannot be built or installed with a component that has
    /// an intent filter and no `android:exported`. Where the target is known,
    /// `android/missing-exported` decides. This is the hint for where it is not.
    IMPLICIT_EXPORT {
        id: "advice/implicit-export",
        summary: "where the target is unknown, a component with a filter has `android:exported`",
        source: "Android lint, IntentFilterExportedReceiver",
        warning: SOURCE,
    }

    /// The classes in `android.support` are gone from a project that uses AndroidX, and Jetifier
    /// rewrites only the manifests of prebuilt libraries. The app then fails with
    /// `ClassNotFoundException`, or the merger stops at two component factories.
    SUPPORT_LIBRARY {
        id: "advice/support-library",
        summary: "a class is not one of the old Support Library",
        source: "Android developer guide, Migrate to AndroidX",
        warning: SOURCE,
    }

    /// Google Play hides an app from every device above `android:maxSdkVersion` in `<uses-sdk>`,
    /// and from every screen that `<compatible-screens>` does not list, which includes those that
    /// are yet to come.
    DEVICE_LIMIT {
        id: "advice/device-limit",
        summary: "the app does not shut out later versions and screens",
        source: "<uses-sdk> page; <compatible-screens> page",
        warning: LATER_AND_COMPILED,
    }

    /// Flutter's template requests `INTERNET` in the `debug` manifest alone, for its own tools. An
    /// app that uses the network then works until its release build, where every request fails. An
    /// app that works offline has the same files, and a library may request the permission too.
    DEBUG_ONLY_INTERNET {
        id: "advice/debug-only-internet",
        summary: "`INTERNET` is not requested by the debug build alone",
        source: "Flutter documentation, Build and release an Android app, Review the app manifest",
        warning: SOURCE,
    }
}
