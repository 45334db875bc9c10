//! Intent filters and queries.

use super::{COMPILED, LATER, LATER_AND_COMPILED};
use crate::diagnostic::rules;

rules! {
    /// A device drops the intent filter of an activity or receiver when it has no `<action>`. On
    /// other components such a filter matches no intent that has an action.
    FILTER_ACTION {
        id: "android/filter-action",
        summary: "an intent filter has an action",
        source: "frameworks/base, ParsedActivityUtils.java",
        warning: LATER_AND_COMPILED,
    }

    /// In a filter with the action `VIEW` and the category `BROWSABLE`, `android:path` and
    /// `android:pathPrefix` start with `/`, and `android:pathPattern` with `/`, `.` or `*`. aapt2
    /// refuses anything else in the filter's first `<data>`, when that has a scheme. On a device
    /// the path only never matches, so in a compiled manifest this is a warning.
    DEEP_LINK_PATH {
        id: "android/deep-link-path",
        summary: "the path of a deep link starts with `/`",
        source: "aapt2, link/ManifestFixer.cpp",
        error: LATER,
        warning: COMPILED,
    }

    /// The path of a URI starts with `/`, so a filter's path that does not can never match. This is
    /// the warning for the places where aapt2 does not refuse it.
    RELATIVE_PATH {
        id: "android/relative-path",
        summary: "a path in an intent filter starts with `/`",
        source: "Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// The `<data>` elements of one filter add up. A host counts only if the filter has a scheme,
    /// and a path only if it has a host. A port counts only beside a host on the same element.
    /// Without them, the filter matches more than it seems to, or nothing.
    INCOMPLETE_URI {
        id: "android/incomplete-uri",
        summary: "a host comes with a scheme, and a port or path with a host",
        source: "frameworks/base, attrs_manifest.xml, AndroidManifestData; \
                 Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// Each attribute of `<data>` holds one part of a URI, without the punctuation around it. The
    /// scheme `https://` and the host `example.com/app` match nothing. A `*` in a host is a
    /// wildcard only at its start.
    URI_PART {
        id: "android/uri-part",
        summary: "a scheme or host holds no other part of a URI",
        fix: "removes `://` after a scheme, and `/` after a host",
        source: "Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// Android compares schemes and MIME types letter for letter, and browsers send them in lower
    /// case, so a filter with `HTTPS` or `Image/PNG` misses the intents that it is meant for. The
    /// documentation and lint ask the same of a host, although a device ignores its case.
    DATA_CASE {
        id: "android/data-case",
        summary: "a scheme, a host and a MIME type are in lower case",
        fix: "puts a host, a standard scheme or a standard type in lower case",
        source: "<data> page; Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// A port is a decimal number up to 2147483647. Beside a host, the device fails on any other
    /// text while it reads the package. It lets a sign through, and so does the edition `compiled`.
    PORT {
        id: "android/port",
        summary: "`android:port` is a number",
        source: "frameworks/base, IntentFilter.java, AuthorityEntry",
        error: LATER_AND_COMPILED,
    }

    /// A MIME type is a type, a slash and a subtype, as in `image/png`, `image/*` or `*/*`. The
    /// device refuses a package in which any of the three is missing.
    MIME_TYPE {
        id: "android/mime-type",
        summary: "`android:mimeType` is a type and a subtype",
        source: "frameworks/base, ParsedIntentInfoUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// `android:autoVerify="true"` makes a filter an App Link, but only if it has the action
    /// `VIEW`, the categories `BROWSABLE` and `DEFAULT`, the scheme `http` or `https`, and a host.
    /// On a launcher's filter it does no harm, and is left to `advice/unverified-link`.
    APP_LINK {
        id: "android/app-link",
        summary: "a filter with `android:autoVerify` is a complete web link",
        source: "Android lint, AppLinkUrlError",
        warning: LATER_AND_COMPILED,
    }

    /// An `<intent>` in `<queries>` stands for one intent. It needs an action, a scheme or a MIME
    /// type, and may have at most one action, one scheme, one host and one MIME type. The device
    /// refuses the package otherwise. Use one `<intent>` for each.
    QUERY_INTENT {
        id: "android/query-intent",
        summary: "an `<intent>` in `<queries>` describes exactly one intent",
        source: "frameworks/base, ParsingPackageUtils.java",
        error: LATER_AND_COMPILED,
    }
}
