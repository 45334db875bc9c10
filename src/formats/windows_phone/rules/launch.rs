//! Rules on the ways to start an app: tasks, tiles, extensions and associations.

use super::{EIGHT, EIGHT_ONE, EVERY, SEVEN};
use crate::diagnostic::rules;

rules! {
    /// A Silverlight app starts at the `NavigationPage` of its default task, and a native app at
    /// its `ImagePath`. An XNA app needs neither.
    ENTRY_POINT {
        id: "windows-phone/entry-point",
        summary: "the default task says where the app starts",
        source: "published manifests",
        warning: EVERY,
    }

    /// `Specifier` is `AudioPlayerAgent`, `AudioStreamingAgent` or `ScheduledTaskAgent`. Windows
    /// Phone 8 adds agents for VoIP, and may have others.
    AGENT_SPECIFIER {
        id: "windows-phone/agent-specifier",
        summary: "an agent's `Specifier` names a kind of agent",
        source: "Application Manifest File for Windows Phone, The BACKGROUNDSERVICEAGENT Element",
        error: SEVEN,
        warning: EIGHT,
    }

    /// A tile's `TaskName`, and the `TaskID` of an extension or association, say which task to
    /// start. The page does not spell out that the task must exist; without it nothing can start.
    TASK_REFERENCE {
        id: "windows-phone/task-reference",
        summary: "a task that is referred to is declared",
        source: "inferred from Application Manifest File for Windows Phone, PRIMARYTOKEN and EXTENSION elements",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The tile's counter runs from 0, which hides it, to 99. We allow a blank, which real files
    /// have.
    TILE_COUNT {
        id: "windows-phone/tile-count",
        summary: "a tile's `Count` is from 0 to 99",
        source: "Application Manifest File for Windows Phone, The TEMPLATETYPE5 Element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// The primary tile is drawn by one template: `<TemplateFlip>`, `<TemplateIconic>` or
    /// `<TemplateCycle>`.
    TILE_TEMPLATE {
        id: "windows-phone/tile-template",
        summary: "the primary tile has exactly one template",
        source: "published manifests",
        error: EIGHT,
        not_binding: EIGHT,
    }

    /// `<HasLarge>` says whether the tile can be wide. Visual Studio writes `true` and `false` in
    /// either letter case, or leaves it blank.
    HAS_LARGE {
        id: "windows-phone/has-large",
        summary: "`HasLarge` is a boolean or blank",
        source: "published manifests",
        error: EIGHT,
        not_binding: EIGHT,
    }

    /// The page gives every search extension the `ConsumerID`
    /// `{5B04B775-356B-4AA0-AAF8-6491FFEA5661}`. We know a search extension by its name, which in
    /// real files starts with `Bing_`.
    SEARCH_CONSUMER {
        id: "windows-phone/search-consumer",
        summary: "a search extension has the `ConsumerID` of search",
        source: "Application Manifest File for Windows Phone, The EXTENSION Element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// Only the app that `ConsumerID` names can use an extension. The extensions for photos, the
    /// camera, the wallet and the lock screen each belong to one built-in app, and do nothing
    /// under another id.
    EXTENSION_CONSUMER {
        id: "windows-phone/extension-consumer",
        summary: "a known extension has the `ConsumerID` of the app that uses it",
        source: "published manifests",
        warning: EVERY,
    }

    /// The file is `Extras.xml` in a folder named `Extensions`. We accept a slash, a backslash or
    /// two backslashes between them, and any letter case, as Windows paths do.
    EXTRA_FILE {
        id: "windows-phone/extra-file",
        summary: "`ExtraFile` is `Extensions\\Extras.xml`",
        source: "Application Manifest File for Windows Phone, The EXTENSION Element",
        error: EVERY,
        not_binding: EIGHT,
    }

    /// A protocol's `Name` is a URI scheme without its colon: 2 to 39 lower-case letters, digits,
    /// hyphens, dots and plus signs, with no dot first. The book allows less, but published apps
    /// use more, so we take the rule of the Windows 8.1 package schema.
    PROTOCOL_NAME {
        id: "windows-phone/protocol-name",
        summary: "a protocol's name is 2 to 39 lower-case characters",
        fix: "puts it in lower case, without `://`",
        source: "Windows Phone 8 Unleashed, Registering for a Protocol Association",
        error: EIGHT,
    }

    /// An app can register at most 10 URI schemes.
    TOO_MANY_PROTOCOLS {
        id: "windows-phone/too-many-protocols",
        summary: "an app has at most 10 protocols",
        source: "Windows Phone 8 Unleashed, Registering for a Protocol Association",
        error: EIGHT,
    }

    /// `NavUriFragment` is fixed: `encodedLaunchUri=%s` for a protocol. For a file association,
    /// real files have only `fileToken=%s`.
    NAV_URI_FRAGMENT {
        id: "windows-phone/nav-uri-fragment",
        summary: "an association's `NavUriFragment` has its fixed value",
        source: "Windows Phone 8 Unleashed, Registering for a Protocol Association",
        error: EIGHT,
        not_binding: EIGHT_ONE,
    }

    /// A `<FileType>` holds one file name extension with its dot, such as `.gpx`.
    FILE_TYPE {
        id: "windows-phone/file-type",
        summary: "a file type is a dot and an extension",
        fix: "starts it with one dot",
        source: "published manifests",
        error: EIGHT,
        not_binding: EIGHT,
    }

    /// The phone keeps common types, such as `.txt`, `.png` and `.mp3`, for its built-in apps, and
    /// ignores another app's claim to them.
    RESERVED_FILE_TYPE {
        id: "windows-phone/reserved-file-type",
        summary: "a file type is not reserved for a built-in app",
        source: "Reserved file and URI associations for Windows Phone 8, Reserved file types",
        warning: EIGHT,
    }
}
