//! Rules on applications and components.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// The id of a UI or component-based application is made of ASCII letters, digits, dots,
    /// hyphens and underscores. It need not begin with the package id.
    APPID_SYNTAX {
        id: "tizen/appid-syntax",
        summary: "`appid` holds only letters, digits, `.`, `-` and `_`",
        fix: "removes padding and curly quotes",
        source: "Configuring the Application Manifest, ui-application Element",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The guide wants the id of a UI or component-based application shorter than 50 characters.
    /// The installer takes longer ones.
    APPID_LENGTH {
        id: "tizen/appid-length",
        summary: "`appid` has at most 49 characters",
        source: "Configuring the Application Manifest, ui-application Element; manifest-parser, manifest_util.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// An application is launched by its id, and the device's database holds each id once. No two
    /// applications may share one, even if they are of different kinds.
    DUPLICATE_APPID {
        id: "tizen/duplicate-appid",
        summary: "each application has its own `appid`",
        source: "Configuring the Application Manifest, ui-application Element; pkgmgr-info, pkgmgr_parser_db.c",
        error: EVERY,
    }

    /// Edition `5.5` knows `capp`, `c++app` and `webapp`, and `dotnet` for a component-based
    /// application. Later, the vendor's tools and samples also write `dotnet`, `dotnet-nui` and
    /// `dotnet-inhouse`, and its reference schema lists `jsapp`. The installer takes any name.
    APPLICATION_TYPE {
        id: "tizen/application-type",
        summary: "an application's `type` is a known runtime",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, ui-application Element; tpk-manifest-handlers, ui_application_handler.cc; pkgmgr-info, manifest.xsd.ref",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// `single`, the default, starts a main application, `group` starts a sub application, and
    /// `caller` lets the caller choose. The installer refuses any other value, and an empty one.
    LAUNCH_MODE {
        id: "tizen/launch-mode",
        summary: "`launch_mode` is `single`, `group` or `caller`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, ui-application Element; tpk-manifest-handlers, ui_application_handler.cc",
        error: EVERY,
        not_binding: CURRENT,
    }

    /// To follow the system setting, leave the attribute out: that is what the guide means by "not
    /// defined". The installer also understands `default`, `use-GL`, `not-use-GL` and
    /// `use-system-setting`, and refuses nothing.
    HW_ACCELERATION {
        id: "tizen/hw-acceleration",
        summary: "`hw-acceleration` is `on` or `off`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, ui-application Element; tpk-manifest-handlers, ui_application_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The guide says that wearable devices do not support these attributes, and that since Tizen
    /// 2.4 not all others do. Its own example still sets one, so `true` is only suspect.
    SERVICE_AUTOSTART {
        id: "tizen/service-autostart",
        summary: "a service does not rely on `on-boot` or `auto-restart`",
        source: "Configuring the Application Manifest, service-application Element",
        warning: ORIGINAL,
    }

    /// The installer refuses an operation whose name has no scheme. Write it in full, as in
    /// `http://tizen.org/appcontrol/operation/view`.
    OPERATION_NAME {
        id: "tizen/operation-name",
        summary: "an operation is a URI",
        source: "tpk-manifest-handlers, application_handler.h",
        error: CURRENT,
        warning: ORIGINAL,
        not_binding: CURRENT,
    }

    /// The installer registers the URIs and MIME types of an `<app-control>` once for each of its
    /// operations. Without an operation it registers nothing.
    MISSING_OPERATION {
        id: "tizen/missing-operation",
        summary: "an application control has an operation",
        source: "tpk-manifest-handlers, application_handler.h",
        warning: CURRENT,
    }

    /// The package database of 2016 holds each of these once for an application, and that installer
    /// refuses a package that repeats one: an operation with its URI and MIME type; a category; a
    /// data control with its provider, access and type; a metadata key. An `<app-control>` stands
    /// for every combination of its operations, URIs and MIME types, so a repeat inside one control
    /// counts too.
    ///
    /// A repeat adds nothing, but whether later installers refuse it is not known. Later guides
    /// repeat a metadata key with another value, so that is valid.
    DUPLICATE_DECLARATION {
        id: "tizen/duplicate-declaration",
        summary: "an application declares each control, category and pair of metadata once",
        source: "pkgmgr-info, pkgmgr_parser_db.c",
        warning: EVERY,
    }

    /// The categories are `media`, `download`, `background-network`, `location`, `sensor`,
    /// `iot-communication` and `system`. The installer does not refuse others, but they are not
    /// documented to have any effect.
    BACKGROUND_CATEGORY {
        id: "tizen/background-category",
        summary: "a background category is a known one",
        fix: "corrects letter case, padding and curly quotes",
        source: "app-installers, step_check_background_category.cc",
        warning: CURRENT,
    }

    /// A device older than Tizen 2.4 may refuse a package with this element. Raise `api-version`,
    /// or write `<metadata key="http://tizen.org/metadata/background-category/media"/>` instead.
    BACKGROUND_CATEGORY_TOO_EARLY {
        id: "tizen/background-category-too-early",
        summary: "`background-category` is used from API version 2.4 on",
        source: "Using Additional Manifest Elements, background-category Element",
        warning: EVERY,
    }

    /// `type` is `img` or `edj`, whatever the extension of the file. The installer takes any type
    /// that is not empty.
    SPLASH_SCREEN_TYPE {
        id: "tizen/splash-screen-type",
        summary: "a splash screen is `img` or `edj`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Using Additional Manifest Elements, splash-screen Element; tpk-manifest-handlers, application_handler.h",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// Each splash screen serves one orientation. For both, write two elements. The installer takes
    /// any orientation that is not empty.
    SPLASH_SCREEN_ORIENTATION {
        id: "tizen/splash-screen-orientation",
        summary: "a splash screen is `portrait` or `landscape`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Using Additional Manifest Elements, splash-screen Element; tpk-manifest-handlers, application_handler.h",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The attribute says whether the indicator area shows on a splash screen. The installer takes
    /// any text. In edition `5.5`, another value breaks `tizen/boolean`.
    INDICATOR_DISPLAY {
        id: "tizen/indicator-display",
        summary: "`indicator-display` is `true` or `false`",
        source: "Using Additional Manifest Elements, splash-screen Element; tpk-manifest-handlers, application_handler.h",
        warning: CURRENT,
    }

    /// The installer of 2016 keeps the first splash screen of an application with each `src`, and
    /// drops the others without a word, even if they are for another orientation or density. Copy
    /// the file under a second name.
    DUPLICATE_SPLASH_SCREEN {
        id: "tizen/duplicate-splash-screen",
        summary: "each splash screen of an application has its own `src`",
        source: "tpk-manifest-handlers, tpk_config_parser.cc",
        warning: EVERY,
    }

    /// The installer of 2016 stores `portrait-effectimage` and `landscape-effectimage` as splash
    /// screens. Its database holds one for each orientation, so it refuses an application that has
    /// both forms for one. Later installers may take them.
    EFFECT_IMAGE {
        id: "tizen/effect-image",
        summary: "an effect image and a splash screen do not serve the same orientation",
        source: "pkgmgr-info, pkgmgr_parser_db.c",
        warning: CURRENT,
    }

    /// The density of a splash screen or an icon is `ldpi`, `mdpi`, `hdpi`, `xhdpi` or `xxhdpi`.
    /// The installer takes any other, which then fits no device.
    DPI {
        id: "tizen/dpi",
        summary: "`dpi` is a known density",
        fix: "corrects letter case, padding and curly quotes",
        source: "Using Additional Manifest Elements, splash-screen Element; pkgmgr-info, pkgmgr_parser_db.c",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The guide calls both frame and service components mandatory in one place, and both optional
    /// in another. One component of any kind is enough.
    MISSING_COMPONENT {
        id: "tizen/missing-component",
        summary: "a component-based application has a component",
        source: "Configuring the Application Manifest, component-based-application Element",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The guide calls the id of each component unique. The guide to components adds that it is
    /// unique on the whole device, or the installation fails. So it is unique across all kinds of
    /// component and all applications.
    DUPLICATE_COMPONENT_ID {
        id: "tizen/duplicate-component-id",
        summary: "each component has its own `id`",
        source: "Configuring the Application Manifest, frame-component Element; Component Based Applications, Application Attributes",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// An application has one main component, which a launch request that names no component
    /// starts.
    SEVERAL_MAIN_COMPONENTS {
        id: "tizen/several-main-components",
        summary: "an application has one main component",
        source: "Component Based Applications, Application Attributes",
        warning: EVERY,
    }
}
