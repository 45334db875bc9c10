//! Rules on the app's identity, languages and needs.

use super::{EIGHT, EVERY, SEVEN};
use crate::diagnostic::rules;

rules! {
    /// The page does not spell its booleans, so we take those of XML Schema: `true`, `false`, `1`
    /// and `0`.
    BOOLEAN {
        id: "windows-phone/boolean",
        summary: "a boolean is `true`, `false`, `1` or `0`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Application Manifest File for Windows Phone, APP element",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The page makes `ProductID` and `ConsumerID` GUIDs, and gives no syntax. We take that of real
    /// files: 32 hexadecimal digits, of either case, in groups of 8, 4, 4, 4 and 12 with hyphens
    /// between them and braces around them.
    GUID {
        id: "windows-phone/guid",
        summary: "an id is a GUID",
        fix: "removes padding and curly quotes",
        source: "Application Manifest File for Windows Phone, APP and EXTENSION elements",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The page's example and every real file put braces around a GUID. One of its tables does
    /// not, so a bare GUID is only suspect.
    GUID_BRACES {
        id: "windows-phone/guid-braces",
        summary: "a GUID stands in braces",
        fix: "adds the braces",
        source: "Application Manifest File for Windows Phone, example manifest",
        warning: EVERY,
    }

    /// The page gives no syntax beyond its example, `1.0.0.0`. We take a .NET version: two to four
    /// whole numbers with dots between them.
    VERSION {
        id: "windows-phone/version",
        summary: "`Version` is two to four numbers",
        source: "published manifests; System.Version in .NET",
        error: EVERY,
        not_binding: EVERY,
    }

    /// Visual Studio always writes all four parts. A few published apps have fewer.
    SHORT_VERSION {
        id: "windows-phone/short-version",
        summary: "`Version` has all four parts",
        fix: "adds `.0` for each missing part",
        source: "published manifests",
        warning: EVERY,
    }

    /// `Title` is the app's name in the app list, and the Store wants one. It may be a reference
    /// to a localised string, such as `@AppResLib.dll,-100`.
    EMPTY_TITLE {
        id: "windows-phone/empty-title",
        summary: "the app's `Title` is not blank",
        source: "App submission requirements for Windows Phone",
        warning: EVERY,
    }

    /// The page gives `Silverlight` and `XNA` as defaults, and does not close the list. Real files
    /// have no other but `Modern Native`, for a C++ app from 8.0.
    RUNTIME_TYPE {
        id: "windows-phone/runtime-type",
        summary: "`RuntimeType` names one of the runtimes",
        fix: "corrects letter case, padding and curly quotes",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// `apps.normal` puts the app in the app list, and `apps.games` in the Games Hub. The page
    /// gives these as defaults and does not close the list, but real files have no other. Both
    /// occur in either letter case, so case does not matter.
    GENRE {
        id: "windows-phone/genre",
        summary: "`Genre` is `apps.normal` or `apps.games`",
        source: "published manifests",
        error: SEVEN,
        warning: EIGHT,
        not_binding: SEVEN,
    }

    /// The page writes `Apps.Game` once, and `Apps.Games` in the next breath. Real files have only
    /// the plural, so we take the singular for a misprint.
    GENRE_SINGULAR {
        id: "windows-phone/genre-singular",
        summary: "the genre of a game is `apps.games`",
        fix: "writes the plural",
        source: "Application Manifest File for Windows Phone, APP element",
        warning: EVERY,
    }

    /// The app draws with a colour depth of 16 or 32 bits.
    BITS_PER_PIXEL {
        id: "windows-phone/bits-per-pixel",
        summary: "`BitsPerPixel` is 16 or 32",
        source: "Application Manifest File for Windows Phone, APP element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// `1` shows the app in the Music + Videos Hub while it is being tested. The page gives no
    /// other value a meaning, but its type is an integer, so any one is legal.
    HUB_TYPE {
        id: "windows-phone/hub-type",
        summary: "`HubType` is an integer",
        source: "Application Manifest File for Windows Phone, APP element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// An app with `ID_CAP_PUSH_NOTIFICATION` must have a `Publisher`. It may be blank: the XNA
    /// templates write it so, and the Marketplace fills it in.
    PUSH_PUBLISHER {
        id: "windows-phone/push-publisher",
        summary: "an app that receives push notifications has a `Publisher`",
        source: "Application Manifest File for Windows Phone, APP element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// The 7.1 page lists the possible capabilities, in capitals. Windows Phone 8 has more, and we
    /// may not know them all.
    CAPABILITY {
        id: "windows-phone/capability",
        summary: "a capability is one that the platform has",
        fix: "corrects letter case, padding and curly quotes",
        source: "Application Manifest File for Windows Phone, The CAPABILITY Element",
        error: SEVEN,
        warning: EIGHT,
    }

    /// `ID_CAP_CAMERA` is for operators and manufacturers; other apps ask for `ID_CAP_ISV_CAMERA`.
    /// We treat alike three that the page leaves out but published samples use:
    /// `ID_CAP_INTEROPSERVICES`, `ID_CAP_NETWORKING_ADMIN` and `ID_CAP_RINGTONE_ADD`.
    RESTRICTED_CAPABILITY {
        id: "windows-phone/restricted-capability",
        summary: "a capability is open to every developer",
        source: "Application Manifest File for Windows Phone, The CAPABILITY Element",
        warning: EVERY,
    }

    /// 7.1 has one requirement, `ID_REQ_MEMORY_90`, which keeps the app off phones with 256 MB.
    /// Windows Phone 8 adds more memory, the cameras, NFC and sensors.
    REQUIREMENT {
        id: "windows-phone/requirement",
        summary: "a requirement is one that the platform has",
        fix: "corrects letter case, padding and curly quotes",
        source: "Application Manifest File for Windows Phone, The REQUIREMENT Element",
        error: SEVEN,
        warning: EIGHT,
    }

    /// In 7.1, `<Requirements>` should come straight after `<Capabilities>`. From 8.0 its place is
    /// after `<ScreenResolutions>`.
    REQUIREMENTS_PLACE {
        id: "windows-phone/requirements-place",
        summary: "`Requirements` directly follows `Capabilities`",
        source: "Application Manifest File for Windows Phone, REQUIREMENTS element",
        warning: SEVEN,
    }

    /// A `code` is a language tag, such as `en`, `en-US` or `zh-Hans`. Only its shape is checked.
    LANGUAGE_CODE {
        id: "windows-phone/language-code",
        summary: "a language's `code` is a language tag",
        fix: "replaces `_` with a hyphen",
        source: "published manifests; apache/cordova-wp8, commit 1d7c77b1",
        error: EIGHT,
        not_binding: EIGHT,
    }

    /// Many projects that began on 7.1 have a blank `code`, and so do some built packages. It names
    /// no language.
    EMPTY_LANGUAGE {
        id: "windows-phone/empty-language",
        summary: "a language's `code` is not blank",
        source: "published manifests",
        warning: EIGHT,
    }

    /// The resolutions are `ID_RESOLUTION_WVGA`, `ID_RESOLUTION_WXGA` and `ID_RESOLUTION_HD720P`.
    SCREEN_RESOLUTION {
        id: "windows-phone/screen-resolution",
        summary: "a screen resolution is one that the platform has",
        fix: "corrects letter case, padding and curly quotes",
        source: "published manifests",
        warning: EIGHT,
    }
}
