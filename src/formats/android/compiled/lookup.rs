//! How a device fetches each attribute, as the package parser of Android 14 has it.

use crate::formats::android::platform::Declared;

/// How a device looks up an attribute in the Android namespace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Id,
    /// By namespace and name.
    Name,
    /// By name in the installer's first pass, and by id in the second.
    Both,
}

/// The getter that a device calls, which decides what happens to a value of another type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Getter {
    /// `getInteger` fails on anything but an integer.
    Integer,
    /// `getInt` parses other values, and fails where it cannot.
    ConvertedInteger,
    /// `getBoolean` takes any integer, and a few strings.
    Boolean,
    /// A decimal integer is an API level. Any string is a code name, and so, to the installer's
    /// first pass, is the text of any other value.
    SdkVersion,
    /// `getNonResourceString` gives nothing for anything but a string.
    LiteralText,
    /// `getResourceId` gives nothing for anything but a reference.
    Resource,
    /// A lookup by name, which gives the number of a reference as text.
    Unresolved,
    /// Any value will do, or the attribute is not read.
    Any,
}

pub fn key(element: &str, attribute: &str) -> Key {
    match (element, attribute) {
        ("action" | "category", "name")
        | (
            "manifest",
            "isFeatureSplit" | "isSplitRequired" | "requiredSplitTypes" | "splitTypes",
        )
        | ("application", "rollbackDataPolicy" | "use32bitAbi")
        | ("uses-split", "name")
        | ("package-verifier", "name" | "publicKey") => Key::Name,
        (
            "manifest",
            "versionCode" | "versionCodeMajor" | "revisionCode" | "installLocation"
            | "isolatedSplits",
        )
        | ("uses-sdk", "minSdkVersion" | "targetSdkVersion")
        | (
            "application",
            "debuggable" | "multiArch" | "extractNativeLibs" | "useEmbeddedDex" | "permission",
        )
        | ("profileable", "shell")
        | (
            "overlay",
            "targetPackage"
            | "isStatic"
            | "priority"
            | "requiredSystemPropertyName"
            | "requiredSystemPropertyValue",
        ) => Key::Both,
        _ => Key::Id,
    }
}

/// Whether a device refuses the package when its lookup by name finds nothing.
pub fn needs_name(element: &str) -> bool {
    matches!(element, "action" | "category" | "uses-split")
}

#[rustfmt::skip]
pub fn getter(element: &str, attribute: Declared) -> Getter {
    match (element, attribute.name) {
        ("manifest", "versionCode" | "versionCodeMajor" | "revisionCode" | "installLocation"
            | "compileSdkVersion" | "sharedUserMaxSdkVersion" | "targetSandboxVersion")
        | ("activity", "persistableMode") => Getter::Integer,

        ("activity", "colorMode" | "configChanges" | "documentLaunchMode" | "launchMode"
            | "lockTaskMode" | "maxRecents" | "recreateOnConfigChanges" | "rotationAnimation"
            | "screenOrientation" | "uiOptions" | "windowSoftInputMode")
        | ("application", "appCategory" | "autoRevokePermissions" | "uiOptions")
        | ("application" | "process", "gwpAsanMode" | "memtagMode")
        | ("intent-filter", "order" | "priority")
        | ("layout", "gravity")
        | ("overlay" | "permission-group", "priority")
        | ("permission", "maxSdkVersion" | "permissionFlags" | "protectionLevel")
        | ("provider", "initOrder")
        | ("service", "foregroundServiceType")
        | ("extension-sdk", "minExtensionVersion" | "sdkVersion")
        | ("sdk-library" | "uses-sdk-library" | "static-library", "versionMajor")
        | ("static-library" | "uses-static-library" | "uses-feature", "version")
        | ("supports-screens", "anyDensity" | "resizeable" | "smallScreens" | "normalScreens"
            | "largeScreens" | "xlargeScreens" | "requiresSmallestWidthDp"
            | "compatibleWidthLimitDp" | "largestWidthLimitDp")
        | ("uses-configuration", "reqKeyboardType" | "reqNavigation" | "reqTouchScreen")
        | ("uses-feature", "glEsVersion")
        | ("apex-system-service", "initOrder")
        | ("permission-group", "permissionGroupFlags")
        | ("uses-permission" | "uses-permission-sdk-23" | "uses-permission-sdk-m",
            "usesPermissionFlags") => Getter::ConvertedInteger,

        ("uses-sdk", "minSdkVersion" | "targetSdkVersion") => Getter::SdkVersion,

        ("uses-permission" | "uses-permission-sdk-23" | "uses-permission-sdk-m"
            | "uses-feature" | "uses-library"
            | "uses-native-library" | "library" | "static-library" | "sdk-library"
            | "uses-static-library" | "uses-sdk-library" | "protected-broadcast" | "key-set"
            | "upgrade-key-set" | "public-key", "name")
        | ("additional-certificate" | "uses-static-library" | "uses-sdk-library", "certDigest")
        | ("application", "appComponentFactory" | "persistentWhenFeatureAvailable")
        | ("public-key", "value")
        | ("instrumentation", "targetPackage" | "targetProcesses")
        | ("permission", "backgroundPermission" | "permissionGroup") => Getter::LiteralText,

        ("action" | "category", "name") => Getter::Unresolved,
        ("attribution", "label") => Getter::Resource,
        _ if attribute.types == "boolean" => Getter::Boolean,
        _ if attribute.types == "reference" => Getter::Resource,
        _ => Getter::Any,
    }
}

/// How `XmlUtils.convertValueToInt` reads a string: a leading zero means octal.
pub fn converted_integer(text: &str) -> Option<u32> {
    let (is_negative, digits) = text
        .strip_prefix('-')
        .map_or((false, text), |it| (true, it));
    let hexadecimal = ["0x", "0X", "#"]
        .into_iter()
        .find_map(|it| digits.strip_prefix(it));
    let radix = if digits.starts_with('0') { 8 } else { 10 };
    let number = match hexadecimal {
        Some(digits) => i32::from_str_radix(digits, 16),
        None => i32::from_str_radix(digits, radix),
    };
    let number = number.ok()?;
    Some(
        if is_negative {
            number.wrapping_neg()
        } else {
            number
        }
        .cast_unsigned(),
    )
}

/// How `XmlUtils.convertValueToBoolean` reads a string.
pub fn converted_boolean(text: &str) -> bool {
    matches!(text, "1" | "true" | "TRUE")
}
