//! Rules on widgets and their classes.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// The period is a count of seconds, with no unit. The installer's schema refuses a fraction or
    /// a negative number in either attribute of a `<widget-application>`. It does not cover a
    /// `<widget-class>`, whose period in edition `current` breaks only `tizen/update-period`.
    WHOLE_NUMBER {
        id: "tizen/whole-number",
        summary: "`update-period` and `max-instance` are whole numbers, 0 or more",
        source: "Configuring the Application Manifest, widget-application Element; pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The guide allows only multiples of 1800 seconds. 0 is valid: its examples use it. The
    /// installer takes any whole number, and on a widget class any text.
    UPDATE_PERIOD {
        id: "tizen/update-period",
        summary: "`update-period` is a multiple of 1800",
        source: "Configuring the Application Manifest, widget-application Element; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The installer's plug-in for widgets splits the text of `<support-size>` into a width and a
    /// height, as in `2x2`. When it cannot, the package installs, but its widgets are not
    /// registered.
    SIZE_SYNTAX {
        id: "tizen/size-syntax",
        summary: "a widget's size is two numbers around an `x`",
        source: "widget-service, widget_plugin_parser.c",
        error: CURRENT,
        not_binding: CURRENT,
    }

    /// The widget database of 2016 needs a preview for each size. Without one, the package
    /// installs, but the widget is not registered. The guide does not call the attribute mandatory,
    /// and later installers may do without it.
    MISSING_PREVIEW {
        id: "tizen/missing-preview",
        summary: "a widget's size has a `preview`",
        source: "widget-service, widget.sql",
        warning: CURRENT,
    }

    /// The guide asks for a relative path to the preview image. The installer takes an absolute one
    /// too.
    PREVIEW_PATH {
        id: "tizen/preview-path",
        summary: "`preview` is a relative path",
        source: "Configuring the Application Manifest, support-size Element; widget-service, widget_plugin_parser_db.c",
        error: ORIGINAL,
    }

    /// Edition `5.5` knows `2x2`, `4x1`, `4x2`, `4x3` and `4x4`. The platform also has `1x1`,
    /// `2x1`, `4x5` and `4x6`.
    SUPPORT_SIZE {
        id: "tizen/support-size",
        summary: "a widget's size is a known one",
        source: "Configuring the Application Manifest, support-size Element; widget-service, widget_service.h",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// All other sizes are for mobile devices only. The rule applies when the manifest has a
    /// profile and every profile is `wearable`.
    WEARABLE_SIZE {
        id: "tizen/wearable-size",
        summary: "a widget for wearables alone has the size `2x2`",
        source: "Configuring the Application Manifest, support-size Element",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The guide calls the id of a class unique. A class is registered under its id and that of its
    /// application, and the widget database holds each pair once. With a repeat, the package
    /// installs, but neither that class nor its widget is registered.
    DUPLICATE_CLASSID {
        id: "tizen/duplicate-classid",
        summary: "each class of a widget has its own `classid`",
        source: "Configuring the Application Manifest, widget-class Element; widget-service, widget.sql",
        error: EVERY,
    }
}
