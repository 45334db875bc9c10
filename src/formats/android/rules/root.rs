//! The attributes of `<manifest>` and `<uses-sdk>`.

use super::{EVERY, LATER, LATER_AND_COMPILED, ORIGINAL, TEXT};
use crate::diagnostic::rules;

rules! {
    /// A package name has two or more parts, joined by dots. Each part starts with a letter from
    /// `A` to `Z` in either case, and goes on with such letters, digits and underscores. It cannot
    /// be a resource reference.
    ///
    /// The 2010 page asks for a "full" name without counting parts; we follow aapt2 and the device,
    /// which want two. The platform's own package, `android`, is the one exception. Unlike aapt2, a
    /// device takes an empty part, so `com..x` passes in a compiled manifest.
    PACKAGE_SYNTAX {
        id: "android/package-syntax",
        summary: "`package` is a dotted name whose parts start with a letter",
        fix: "removes padding and curly quotes",
        source: "<manifest> page (2010), package; aapt2, link/ManifestFixer.cpp",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// A package name and a shared user id become file names on the device, which limits them to
    /// 223 characters. The 2010 page gives no limit.
    PACKAGE_LENGTH {
        id: "android/package-length",
        summary: "`package` and `android:sharedUserId` have at most 223 characters",
        source: "frameworks/base, FrameworkParsingPackageUtils.java",
        error: LATER_AND_COMPILED,
        warning: ORIGINAL,
    }

    /// The 2010 page asks for a Java package name, and no part of one is a word such as `new` or
    /// `native`. The device itself does not mind.
    PACKAGE_KEYWORD {
        id: "android/package-keyword",
        summary: "no part of `package` is a reserved word of Java",
        source: "<manifest> page (2010), package; Java Language Specification, keywords",
        warning: TEXT,
    }

    /// A shared user id is written like a package name, with at least one dot. An empty one counts
    /// as absent. The 2010 page allows any string, though no device does.
    SHARED_USER_ID {
        id: "android/shared-user-id",
        summary: "`android:sharedUserId` is written like a package name",
        source: "frameworks/base, ParsingPackageUtils.java",
        error: LATER_AND_COMPILED,
        warning: ORIGINAL,
    }

    /// Shared user ids are deprecated since API 29. An installed app cannot drop its id, so keep it
    /// and add `android:sharedUserMaxSdkVersion="32"`, which leaves it out of new installs.
    SHARED_USER_DEPRECATED {
        id: "android/shared-user-deprecated",
        summary: "`android:sharedUserId` is deprecated",
        source: "frameworks/base, attrs_manifest.xml, sharedUserId",
        warning: LATER,
    }

    /// The label of a shared user is a reference to a string resource, such as `@string/team`. It
    /// cannot be plain text or another type of resource. aapt2 refuses only plain text. `@null`
    /// refers to no string, which is an error in the 2010 edition.
    SHARED_USER_LABEL {
        id: "android/shared-user-label",
        summary: "`android:sharedUserLabel` refers to a string resource",
        source: "<manifest> page (2010), android:sharedUserLabel",
        error: TEXT,
        not_binding: LATER,
    }

    /// The label names a shared user id, and means nothing without one.
    SHARED_USER_LABEL_UNUSED {
        id: "android/shared-user-label-unused",
        summary: "`android:sharedUserLabel` comes with `android:sharedUserId`",
        source: "<manifest> page (2010), android:sharedUserLabel",
        warning: EVERY,
    }

    /// A version code is an integer, and so no resource reference. A version such as `1.2` belongs
    /// in `android:versionName`.
    ///
    /// The 2010 page gives no range and no notation, so we follow aapt2: 32 bits, decimal, where
    /// `010` is ten, or hexadecimal after `0x`, with no plus sign and no white space after it. The
    /// same holds for `android:versionCodeMajor` and `android:revisionCode`.
    VERSION_CODE {
        id: "android/version-code",
        summary: "`android:versionCode` is a literal integer",
        fix: "removes padding and curly quotes",
        source: "<manifest> page (2010), android:versionCode; aapt2, cmd/Util.cpp",
        error: TEXT,
        not_binding: ORIGINAL,
    }

    /// Google Play takes version codes from 1 to 2,100,000,000. A hexadecimal code from
    /// `0x80000000` up is negative.
    VERSION_CODE_RANGE {
        id: "android/version-code-range",
        summary: "`android:versionCode` is from 1 to 2,100,000,000",
        source: "Android developer guide, Version your app",
        warning: TEXT,
    }

    /// The install location is `auto`, `internalOnly` or `preferExternal`, in that letter case. The
    /// 2010 page allows nothing else; aapt2 also takes white space around the word, and a resource
    /// reference.
    INSTALL_LOCATION {
        id: "android/install-location",
        summary: "`android:installLocation` is one of three keywords",
        fix: "corrects letter case, padding and curly quotes",
        source: "<manifest> page (2010), android:installLocation; aapt2, ResourceUtils.cpp",
        error: TEXT,
    }

    /// `featureSplit` implies `android:isFeatureSplit="true"`, and `android:requiredSplitTypes`
    /// implies `android:isSplitRequired="true"`. aapt2 adds the flag when it is absent, and refuses
    /// any other value.
    SPLIT_FLAG {
        id: "android/split-flag",
        summary: "the flags of a split agree with its other attributes",
        source: "aapt2, link/ManifestFixer.cpp",
        error: LATER,
    }

    /// aapt2 renames `featureSplit` to `split`. If there is a `split` already, it writes the
    /// attribute twice, and the device reads only the first.
    SPLIT_NAME {
        id: "android/split-name",
        summary: "a split is named by `split` or by `featureSplit`, not by both",
        source: "aapt2, link/ManifestFixer.cpp; frameworks/base, ResourceTypes.cpp",
        warning: LATER,
    }

    /// An SDK version is an API level such as `34`, or the code name of a preview such as
    /// `Baklava`. aapt2 takes any text, and the device reads all that is not an integer as a code
    /// name, so a package with `android:minSdkVersion="4.4"` installs nowhere.
    SDK_VERSION {
        id: "android/sdk-version",
        summary: "an SDK version is an API level or a code name",
        source: "frameworks/base, FrameworkParsingPackageUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// An app cannot target a version that it does not run on. Neither `android:targetSdkVersion`
    /// nor `android:maxSdkVersion` should be below `android:minSdkVersion`.
    SDK_ORDER {
        id: "android/sdk-order",
        summary: "`android:minSdkVersion` is the lowest version in `<uses-sdk>`",
        source: "frameworks/base, attrs_manifest.xml, AndroidManifestUsesSdk",
        warning: LATER_AND_COMPILED,
    }
}
