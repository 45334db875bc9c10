//! The application, its components and their metadata.

use super::{COMPILED, LATER, LATER_AND_COMPILED, SOURCE, WHOLE};
use crate::diagnostic::rules;

rules! {
    /// An app that targets API 31 or later must say whether other apps may start each activity,
    /// alias, service and receiver that has an intent filter. aapt2 builds the package without it,
    /// and the device refuses to install it.
    ///
    /// The target comes from `--target-sdk`, the build or `<uses-sdk>`. Where it is unknown, the
    /// summary says that this check was skipped.
    MISSING_EXPORTED {
        id: "android/missing-exported",
        summary: "from API 31, a component with an intent filter has `android:exported`",
        fix: "adds the prefix to an attribute that lacks it, and never chooses a value",
        source: "frameworks/base, ParsedActivityUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// Any app can use an exported service, receiver or provider that asks for no permission. Name
    /// one on the component or on `<application>`, or set `android:exported="false"`.
    ///
    /// A component that filters for an action of the platform or of Google's libraries has to be
    /// open to them, and is not reported.
    ///
    /// In a Gradle project this is advice, and needs `--advice`.
    UNPROTECTED_COMPONENT {
        id: "android/unprotected-component",
        summary: "an exported service, receiver or provider asks for a permission",
        source: "Android lint, ExportedService, ExportedReceiver and ExportedContentProvider",
        warning: LATER,
    }

    /// Two declarations of one activity are not combined, and lint stops a release build that has
    /// them. `.Main`, `Main` and the full name all mean the same class. A device installs the
    /// package, so in a compiled manifest this is a warning.
    DUPLICATE_ACTIVITY {
        id: "android/duplicate-activity",
        summary: "an activity is declared once",
        source: "Android lint, DuplicateActivity",
        error: LATER,
        warning: COMPILED,
        not_binding: LATER,
    }

    /// The `android:targetActivity` of an alias must name an activity or alias that is declared
    /// before it, or the device refuses the package.
    ///
    /// In a source manifest the order is free, because the merger moves an alias behind its target,
    /// and a missing target is a warning, because another file may declare it.
    ALIAS_TARGET {
        id: "android/alias-target",
        summary: "an alias points to a declared activity",
        source: "frameworks/base, ParsedActivityUtils.java; manifest merger, PostValidator.java",
        error: WHOLE,
        warning: SOURCE,
    }

    /// A device refuses a provider without `android:authorities`. In a source manifest this is a
    /// warning, because another file may supply them.
    PROVIDER_AUTHORITIES {
        id: "android/provider-authorities",
        summary: "a provider has `android:authorities`",
        fix: "adds the prefix to an attribute that lacks it, and never chooses a value",
        source: "frameworks/base, ParsedProviderUtils.java",
        error: WHOLE,
        warning: SOURCE,
    }

    /// A process or a task affinity is `:name`, private to the app, or a name with a dot in it, or
    /// `system`, or empty. Each part starts with an ASCII letter and goes on with letters, digits
    /// and underscores. The device refuses anything else, such as `remote` or `:my-process`.
    PROCESS_NAME {
        id: "android/process-name",
        summary: "a process or task affinity is `:name` or a dotted name",
        fix: "removes padding and curly quotes",
        source: "frameworks/base, ComponentParseUtils.java and FrameworkParsingPackageUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// A device refuses `<meta-data>` or `<property>` that has neither `android:value` nor
    /// `android:resource`. In a source manifest this is a warning, because another file may supply
    /// one.
    MISSING_VALUE {
        id: "android/missing-value",
        summary: "`<meta-data>` and `<property>` have a value or a resource",
        fix: "adds the prefix to an attribute that lacks it, and never chooses a value",
        source: "frameworks/base, ParsingPackageUtils.java; aapt2, link/ManifestFixer.cpp",
        error: WHOLE,
        warning: SOURCE,
    }

    /// Unlike `<meta-data>`, a `<property>` cannot have both `android:value` and
    /// `android:resource`.
    PROPERTY_VALUE {
        id: "android/property-value",
        summary: "`<property>` does not have both a value and a resource",
        source: "aapt2, link/ManifestFixer.cpp",
        error: LATER,
    }

    /// aapt2 gives `android:value` the type that it looks like. `0042` becomes the integer 42,
    /// `1.10` the float 1.1, and an id too long for 32 bits a float, unless a recent aapt2 notices
    /// that digits would be lost. `Bundle.getString` then returns null.
    ///
    /// We warn where the number no longer reads as it was written. To keep text, put it in a string
    /// resource.
    NUMERIC_TEXT {
        id: "android/numeric-text",
        summary: "`android:value` does not change by being compiled to a number",
        source: "aapt2, ResourceUtils.cpp",
        warning: LATER,
    }

    /// A `<uses-feature>` asks either for a feature, with `android:name`, or for a version of
    /// OpenGL ES, with `android:glEsVersion`. Use two elements to ask for both. A device takes the
    /// name and ignores the version, so in a compiled manifest this is a warning.
    FEATURE_KIND {
        id: "android/feature-kind",
        summary: "`<uses-feature>` has either a name or an OpenGL ES version",
        source: "aapt2, link/ManifestFixer.cpp",
        error: LATER,
        warning: COMPILED,
    }

    /// `android:debuggable="true"` lets anyone with the device read the app's data and run code as
    /// the app. Leave it to the build, which sets it for debug variants only.
    DEBUGGABLE {
        id: "android/debuggable",
        summary: "the manifest does not make the app debuggable",
        source: "Android lint, HardcodedDebugMode",
        warning: LATER,
    }

    /// In an app that targets API 34 or later, `startForeground` throws for a service without
    /// `android:foregroundServiceType`. A manifest does not say which services run in the
    /// foreground, so we warn when the app requests `FOREGROUND_SERVICE` and none of its services
    /// has a type.
    FOREGROUND_SERVICE_TYPE {
        id: "android/foreground-service-type",
        summary: "from API 34, a foreground service has a type",
        source: "Android lint, ForegroundServiceType",
        warning: LATER_AND_COMPILED,
    }

    /// In an app that targets API 34 or later, a foreground service needs the permission
    /// `FOREGROUND_SERVICE` and one for each of its types, such as `FOREGROUND_SERVICE_DATA_SYNC`
    /// for `dataSync`. Only `shortService` has none of its own. The package installs without them,
    /// and `startForeground` throws.
    FOREGROUND_SERVICE_PERMISSION {
        id: "android/foreground-service-permission",
        summary: "from API 34, the app requests the permissions of its foreground service types",
        source: "Android lint, ForegroundServicePermission",
        warning: LATER_AND_COMPILED,
    }
}
