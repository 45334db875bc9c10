//! The `project/…` rules of Android.

use crate::diagnostic::rules;
use crate::formats::android::rules::SOURCE;

rules! {
    /// From version 8, Gradle's Android plugin takes the namespace only from the build. It ignores
    /// `package` in a source manifest with a warning, and stops if the build has no `namespace`.
    ///
    /// Qt, Godot and Cordova read or write the attribute themselves, and are not reported. Nor is a
    /// library whose script asks whether the plugin has `namespace`, since it serves older ones too.
    PACKAGE_ATTRIBUTE {
        id: "project/package-attribute",
        summary: "from version 8 of Gradle's Android plugin, a source manifest has no `package`",
        source: "Android Gradle plugin 8.0, release notes",
        warning: SOURCE,
    }

    /// From version 8, Gradle's Android plugin stops with "Incorrect package" when the main
    /// manifest has a `package` that is not the module's namespace.
    PACKAGE_MISMATCH {
        id: "project/package-mismatch",
        summary: "the `package` of the main manifest is not another than the namespace",
        source: "manifest merger of the Android Gradle plugin 8, its error \"Incorrect package\"",
        error: SOURCE,
    }

    /// An authority belongs to one app on a device. If a library fixes it, the second app with that
    /// library fails to install, with `INSTALL_FAILED_CONFLICTING_PROVIDER`.
    ///
    /// A module that is not published, and names an app of the same build that uses it, is a part of
    /// that app and is not reported.
    LIBRARY_AUTHORITY {
        id: "project/library-authority",
        summary: "a library's provider has an authority of the app that uses it",
        source: "Android developer guide, Manage manifest files, build variables",
        warning: SOURCE,
    }

    /// Two apps with different signatures cannot declare the same permission. If a library fixes the
    /// name, the second app with it fails to install, with `INSTALL_FAILED_DUPLICATE_PERMISSION`.
    ///
    /// A module that is not published, and names an app of the same build that uses it, is a part of
    /// that app and is not reported.
    LIBRARY_PERMISSION {
        id: "project/library-permission",
        summary: "a library's permission has a name of the app that uses it",
        source: "Android developer guide, `<permission>`",
        warning: SOURCE,
    }

    /// The merger stops when two manifests give one attribute of the same element different values,
    /// unless the one with the higher priority lists it in `tools:replace`.
    ///
    /// An app's main manifest is compared with those of the modules that it always depends on. The
    /// manifest of a flavour, of `debug` or of `release` is compared with the main one.
    MERGE_CONFLICT {
        id: "project/merge-conflict",
        summary: "an attribute that another manifest sets otherwise is listed in `tools:replace`",
        source: "Android developer guide, Manage manifest files, merge conflict heuristics",
        error: SOURCE,
    }

    /// The build does not look for the class of a component. If it is not where the manifest says,
    /// the app stops with `ClassNotFoundException` when the component is started. This is usual after
    /// a package was renamed, since a name like `.Main` starts from the namespace.
    ///
    /// It is reported only where the module has a class of that simple name in another package.
    CLASS_PACKAGE {
        id: "project/class-package",
        summary: "a component names the package that its class is in",
        source: "Android lint, MissingClass",
        warning: SOURCE,
    }
}
