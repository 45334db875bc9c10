//! Rules on the package as a whole: its id, versions, author and what it asks of a device.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// A package id is made of ASCII letters, digits, dots, hyphens and underscores. The guide
    /// writes it as `org.tizen.<applicationName>`, but its own examples have other prefixes, so any
    /// prefix is valid.
    PACKAGE_SYNTAX {
        id: "tizen/package-syntax",
        summary: "`package` holds only letters, digits, `.`, `-` and `_`",
        fix: "removes padding and curly quotes",
        source: "Configuring the Application Manifest, manifest Element",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The guide wants a package id shorter than 50 characters. The installer takes longer ones.
    PACKAGE_LENGTH {
        id: "tizen/package-length",
        summary: "`package` has at most 49 characters",
        source: "Configuring the Application Manifest, manifest Element; manifest-parser, manifest_util.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// An id becomes the name of a file or folder on the device, so the installer refuses one with
    /// a slash.
    SLASH_IN_ID {
        id: "tizen/slash-in-id",
        summary: "a package or application id holds no `/`",
        source: "manifest-parser, manifest_util.cc",
        error: CURRENT,
        not_binding: CURRENT,
    }

    /// The guide limits only the package id and the ids of UI and component-based applications to
    /// 49 letters, digits, dots, hyphens and underscores. It sets no limit on the id of a service,
    /// watch or widget, or on the package that a dependency names, so there the same mistakes are
    /// only suspect.
    ID_CONVENTION {
        id: "tizen/id-convention",
        summary: "other ids follow the rules for a package id",
        source: "Configuring the Application Manifest, manifest Element",
        warning: EVERY,
    }

    /// `version` and the versions of resources are numbers. A text without a single digit is
    /// plainly none, and is often a placeholder that was not filled in. The installer takes it all
    /// the same.
    VERSION_NUMBER {
        id: "tizen/version-number",
        summary: "a version holds a number",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, package_handler.cc",
        error: CURRENT,
        not_binding: CURRENT,
    }

    /// `version` and the versions of resources are three numbers joined by dots, such as `1.0.0`.
    /// Leading zeros are valid. The installer takes other forms.
    VERSION_SYNTAX {
        id: "tizen/version-syntax",
        summary: "a version has the form `x.y.z`",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, package_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The first two numbers of `version` are at most 255, and the third is at most 65535.
    VERSION_RANGE {
        id: "tizen/version-range",
        summary: "`version` is at most `255.255.65535` in each part",
        source: "Configuring the Application Manifest, manifest Element",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// Edition `5.5` wants two or three numbers, such as `2.4` or `2.3.1`. The installer takes any
    /// count of them, and .NET projects write one, such as `7`.
    API_VERSION {
        id: "tizen/api-version",
        summary: "`api-version` is numbers joined by dots",
        source: "Configuring the Application Manifest, manifest Element; manifest-parser, version_number.cc",
        error: EVERY,
        not_binding: CURRENT,
    }

    /// The installer of 2016 reads each part of the root's `api-version` into 31 bits, and refuses
    /// 2147483648. No device has such a version.
    API_VERSION_RANGE {
        id: "tizen/api-version-range",
        summary: "each part of `api-version` is at most 2147483647",
        source: "manifest-parser, version_number.cc",
        warning: CURRENT,
    }

    /// Edition `5.5` knows only `auto`. The installer also takes `internal-only` and
    /// `prefer-external`, reads an empty value as `auto`, and refuses all else.
    INSTALL_LOCATION {
        id: "tizen/install-location",
        summary: "`install-location` is a known location",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, package_handler.cc",
        error: EVERY,
    }

    /// Edition `5.5` knows only `tpk`. The installer also takes `wgt` and `rpm`, and reads an empty
    /// value as none. Resource packages brought `rpk`.
    PACKAGE_TYPE {
        id: "tizen/package-type",
        summary: "`type` on the root is a known kind of package",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, package_handler.cc",
        error: EVERY,
    }

    /// The installer refuses a package without a UI, service, watch or widget application. Later
    /// guides add two kinds of package that need none of these: one with a component-based
    /// application, and a resource package, which has `res-type` on its root.
    MISSING_APPLICATION {
        id: "tizen/missing-application",
        summary: "a package holds an application or resources",
        source: "app-installers, step_parse_manifest.cc; Component Based Applications",
        error: CURRENT,
    }

    /// The guide asks for a valid address and gives no grammar, so this rule wants only a name, one
    /// `@` and a domain with a dot. An empty value counts as none.
    AUTHOR_EMAIL {
        id: "tizen/author-email",
        summary: "the author's `email` is an address",
        source: "Configuring the Application Manifest, author Element",
        warning: EVERY,
    }

    /// The guide asks for a valid web site and gives no grammar, so this rule wants only a host,
    /// with or without a scheme and a path, and no spaces. An empty value counts as none.
    AUTHOR_HREF {
        id: "tizen/author-href",
        summary: "the author's `href` is a web site",
        source: "Configuring the Application Manifest, author Element",
        warning: EVERY,
    }

    /// Edition `5.5` knows `mobile` and `wearable`. Later guides and published applications also
    /// have `common`, `tizen`, `tv`, `tv-samsung`, `iot-headed`, `iot-headless` and `tizeniot`. The
    /// installer takes any name.
    PROFILE_NAME {
        id: "tizen/profile-name",
        summary: "a profile is a known kind of device",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, profile Element; tpk-manifest-handlers, profile_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The text of `<privilege>` is a whole URI, such as `http://tizen.org/privilege/internet`.
    /// Device makers and applications define privileges of their own, so any host is valid.
    PRIVILEGE_NAME {
        id: "tizen/privilege-name",
        summary: "a privilege is a URI",
        source: "Configuring the Application Manifest, privilege Element",
        error: EVERY,
        not_binding: CURRENT,
    }

    /// The name of a privilege is mandatory, and is the text of the element. The installer skips a
    /// `<privilege>` without text, so nothing is granted.
    EMPTY_PRIVILEGE {
        id: "tizen/empty-privilege",
        summary: "a privilege has a name",
        source: "Configuring the Application Manifest, privilege Element; tpk-manifest-handlers, privileges_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The guide's privileges all start with `http://tizen.org/privilege/`, and its features with
    /// `http://tizen.org/feature/`. A name that just misses this, with `https`, `www.` or
    /// `privileges`, is most likely a typo.
    PLATFORM_PREFIX {
        id: "tizen/platform-prefix",
        summary: "a privilege or feature of the platform starts as the platform spells it",
        fix: "corrects `https`, `www.` and the letter case of the host",
        source: "Configuring the Application Manifest, privilege Element and feature Element",
        warning: EVERY,
    }

    /// The installer keeps the privileges as a set, so a second request adds nothing. It may be a
    /// copied line that was meant to be changed.
    DUPLICATE_PRIVILEGE {
        id: "tizen/duplicate-privilege",
        summary: "a privilege is asked for once",
        source: "app-installers, step_parse_manifest.cc",
        warning: EVERY,
    }

    /// The key of a feature, such as `http://tizen.org/feature/camera`, is mandatory and goes into
    /// `name`, not into the text. The store filters by it. The installer skips a feature without
    /// one.
    FEATURE_NAME {
        id: "tizen/feature-name",
        summary: "a feature has a `name`, which is a URI",
        fix: "removes padding and curly quotes",
        source: "Configuring the Application Manifest, feature Element; tpk-manifest-handlers, feature_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// `true` is the only documented value. Edition `current` also takes no text at all, which is
    /// what project templates write.
    FEATURE_VALUE {
        id: "tizen/feature-value",
        summary: "the text of a feature is `true`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, feature Element",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// With `requires`, the other package must be installed first. With `wants`, it may be absent.
    DEPENDENCY_TYPE {
        id: "tizen/dependency-type",
        summary: "a dependency is `requires` or `wants`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, dependency Element",
        error: EVERY,
        not_binding: CURRENT,
    }

    /// The guide gives the version of a dependency no grammar. Its example is `1.2.3`, and it
    /// documents no ranges or operators.
    REQUIRED_VERSION {
        id: "tizen/required-version",
        summary: "`required-version` is numbers joined by dots",
        source: "Configuring the Application Manifest, dependency Element",
        warning: EVERY,
    }

    /// The guide wants one or more shortcuts in the list, and then calls a shortcut optional, so an
    /// empty list is only suspect. Today's templates write one.
    EMPTY_SHORTCUT_LIST {
        id: "tizen/empty-shortcut-list",
        summary: "a shortcut list holds a shortcut",
        source: "Configuring the Application Manifest, shortcut-list Element",
        warning: ORIGINAL,
    }

    /// The device shows the icon in its account settings, and the installer refuses a provider
    /// without one.
    ACCOUNT_ICON {
        id: "tizen/account-icon",
        summary: "an account provider has an icon",
        source: "Configuring the Application Manifest, account-provider Element; tpk-manifest-handlers, account_handler.cc",
        error: EVERY,
    }

    /// `section` says which of the two sizes an icon has. The installer refuses an account icon
    /// with any other section, or with none.
    ACCOUNT_ICON_SECTION {
        id: "tizen/account-icon-section",
        summary: "an account provider's icon is in the section `account` or `account-small`",
        source: "Configuring the Application Manifest, account-provider Element; tpk-manifest-handlers, account_handler.cc",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// The guide gives a capability this form, as in
    /// `http://tizen.org/account/capability/calendar`. The installer takes any text.
    ACCOUNT_CAPABILITY {
        id: "tizen/account-capability",
        summary: "a capability has the form `http://VENDOR/account/capability/NAME`",
        source: "Configuring the Application Manifest, capability Element; tpk-manifest-handlers, account_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// A misspelt privilege grants nothing, and the installer of 2016 refuses a privilege that it
    /// does not know. We warn when a name is within two letters of the platform's, or has the
    /// prefix of features. A name that is merely unknown passes, since products add their own.
    PRIVILEGE_TYPO {
        id: "tizen/privilege-typo",
        summary: "a privilege is not a near miss of one of the platform's",
        fix: "corrects letter case, padding and curly quotes",
        source: "Tizen guide, Security and API Privileges; privilege-checker",
        warning: EVERY,
    }

    /// The store offers a package only to devices that have all its features, and no device has a
    /// misspelt one. We warn when a name is within two letters of the platform's, or has the prefix
    /// of privileges. A name that is merely unknown passes.
    FEATURE_TYPO {
        id: "tizen/feature-typo",
        summary: "a feature is not a near miss of one of the platform's",
        fix: "corrects letter case, padding and curly quotes",
        source: "Tizen guide, Application Filtering",
        warning: EVERY,
    }
}
