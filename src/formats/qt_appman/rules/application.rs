//! The fields of an application and of an alias.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// An id names a folder. It may hold ASCII letters, digits and any of
    /// ``!#$%&'`^~_+-=.,;()[]{}``. Every loader refuses `< > : " / \ | ? *`, control characters,
    /// anything outside ASCII, and an id of nothing but spaces.
    ID_CHARACTERS {
        id: "qt-appman/id-characters",
        summary: "an id has only characters that are safe in a file name",
        fix: "removes padding and curly quotes",
        source: "Manifest Definition (5.11), Basic Manifest, id; packageinfo.cpp, \
                 PackageInfo::isValidApplicationId",
        error: EVERY,
    }

    /// The page's list of characters leaves out the space, `@` and the delete character. Today's
    /// loader lets all three through. In 5.11, `@` marks an alias.
    ID_UNLISTED_CHARACTER {
        id: "qt-appman/id-unlisted-character",
        summary: "an id has no space, `@` or delete character",
        fix: "removes padding and curly quotes",
        source: "Manifest Definition (5.11), Basic Manifest, id",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The page limits the id of a package and of an application. The loader of 5.11 also holds the
    /// whole of an `aliasId` to the limit, with its `@` and its tag.
    ID_LENGTH {
        id: "qt-appman/id-length",
        summary: "an id has at most 150 characters",
        source: "Manifest Definition (5.11), Basic Manifest, id; application.cpp (5.11), \
                 Application::isValidApplicationId",
        error: EVERY,
    }

    /// An id that starts with a dot would name a hidden folder, or with `..` the parent folder.
    /// Releases after 6.9 refuse it.
    ID_LEADING_DOT {
        id: "qt-appman/id-leading-dot",
        summary: "an id does not start with a dot",
        source: "utilities.cpp (after 6.9), validateIdForFilesystemUsage",
        error: CURRENT,
    }

    /// A package lives in a folder that is named after its id. At start-up, Qt takes a folder that
    /// ends in `+` or `-` for something that the installer left behind, and skips it. An
    /// application inside a package has no folder, so its id may end in either.
    ID_SUFFIX {
        id: "qt-appman/id-suffix",
        summary: "the id of a manifest does not end in `+` or `-`",
        source: "main.cpp (5.11); packagedatabase.cpp",
        warning: EVERY,
    }

    /// An `aliasId` is the id of the base application, one `@`, and a tag. Both parts have only the
    /// characters that an id may have. The loader also refuses an empty part.
    ALIAS_ID {
        id: "qt-appman/alias-id",
        summary: "`aliasId` is an application id, `@` and a tag",
        source: "Manifest Definition (5.11), Alias Manifests, aliasId; \
                 yamlapplicationscanner.cpp (5.11)",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// The part of `aliasId` before the `@` is exactly the `id` in the `info.yaml` of the same
    /// folder. When there is no such file, or it has no id, nothing is compared.
    ALIAS_BASE {
        id: "qt-appman/alias-base",
        summary: "`aliasId` starts with the id of the application beside it",
        source: "Manifest Definition (5.11), Alias Manifests, aliasId",
        error: ORIGINAL,
    }

    /// The pages require an `icon`, and the loader of 5.11 refuses an empty one. Today's loader
    /// does without one for a built-in package, but the installer still refuses a package that has
    /// none.
    MISSING_ICON {
        id: "qt-appman/missing-icon",
        summary: "a manifest names an icon",
        source: "Manifest Definition (5.11), Basic Manifest, icon; application.cpp (5.11); \
                 installationtask.cpp",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// Keep the icon beside `info.yaml`, and give only its file name. The page of 5.11 allows a
    /// relative path, but release 5.12 refuses one, and today's page asks for a file name.
    ICON_PATH {
        id: "qt-appman/icon-path",
        summary: "`icon` is a file name, not a path",
        source: "Manifest Definition (5.11), Basic Manifest, icon; Manifest Definition, icon",
        warning: EVERY,
    }

    /// `name` maps at least one language to a display name. Today's loader shows the id when there
    /// is no name.
    EMPTY_NAME {
        id: "qt-appman/empty-name",
        summary: "`name` has at least one language",
        source: "Manifest Definition (5.11), Basic Manifest, name",
        error: ORIGINAL,
    }

    /// The page calls it good practice to give an English name, as a fallback for other languages.
    ENGLISH_NAME {
        id: "qt-appman/english-name",
        summary: "`name` has an entry for `en`",
        source: "Manifest Definition (5.11), Basic Manifest, name",
        warning: EVERY,
    }

    /// A language is a locale name as POSIX and `QLocale` write it:
    /// `language[_Script][_TERRITORY][.codeset][@modifier]`, such as `de`, `pt_BR` or `zh_Hant_TW`,
    /// or else `C` or `POSIX`. `QLocale` also takes `-` for `_`. Only the shape is checked. The
    /// pages demand it, but no loader checks it.
    LANGUAGE {
        id: "qt-appman/language",
        summary: "a language is a locale name",
        source: "Manifest Definition (5.11), Basic Manifest, name; QLocale::QLocale",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// In YAML 1.1 an unquoted `no` is the boolean false, not Norwegian. Release 5.11 files the
    /// name under `false`, and today's loader refuses the file. Write `'no'`.
    NON_STRING_LANGUAGE {
        id: "qt-appman/non-string-language",
        summary: "a language is a string",
        fix: "adds quotes, except around null",
        source: "Manifest Definition (5.11), Basic Manifest, name; qtyaml.cpp, \
                 YamlParser::parseMapKey",
        error: EVERY,
    }

    /// Qt comes with the runtimes `qml`, `qml-inprocess` and `native`. Runtimes are plugins, so a
    /// manifest with another one loads, but its application is skipped unless the system provides
    /// that runtime. The spelling `qml-in-process` in the page's table of parameters is a typo.
    UNKNOWN_RUNTIME {
        id: "qt-appman/unknown-runtime",
        summary: "`runtime` is `qml`, `qml-inprocess` or `native`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Manifest Definition (5.11), Basic Manifest, runtime; main.cpp (5.11)",
        warning: EVERY,
    }

    /// The QML runtimes load `code` as the main QML file. Only its name is known here, so a name
    /// that does not end in `.qml` is suspect rather than wrong. An executable needs
    /// `runtime: native`.
    QML_CODE {
        id: "qt-appman/qml-code",
        summary: "with a QML runtime, `code` names a QML file",
        source: "Manifest Definition (5.11), Basic Manifest, runtime",
        warning: EVERY,
    }

    /// The loader hands `runtimeParameters` to the runtime unread, and Qt's runtimes ignore a
    /// parameter that they do not know. `resources`, `pluginPaths` and `documentUrl` came after
    /// 5.11, as did the `quitTime` of the page's example.
    UNKNOWN_RUNTIME_PARAMETER {
        id: "qt-appman/unknown-runtime-parameter",
        summary: "a runtime parameter is a documented one",
        fix: "corrects letter case, padding and curly quotes",
        source: "Manifest Definition (5.11), Basic Manifest, the table of runtimeParameters; \
                 Manifest Definition, runtime parameters",
        warning: EVERY,
    }

    /// The pages give `arguments` to the `native` runtime, and `environmentVariables` to `native`
    /// and `qml`. They give `loadDummyData`, `importPaths`, `pluginPaths` and `resources` to the
    /// two QML runtimes.
    IGNORED_RUNTIME_PARAMETER {
        id: "qt-appman/ignored-runtime-parameter",
        summary: "a runtime parameter applies to the application's runtime",
        source: "Manifest Definition (5.11), Basic Manifest, the table of runtimeParameters; \
                 Manifest Definition, runtime parameters",
        warning: EVERY,
    }

    /// Qt passes on only the properties under `private` and `protected`, and ignores the rest.
    IGNORED_PROPERTY {
        id: "qt-appman/ignored-property",
        summary: "`applicationProperties` holds only `private` and `protected`",
        source: "Manifest Definition (5.11), Basic Manifest, applicationProperties",
        warning: EVERY,
    }

    /// A MIME type is a type and a subtype, such as `text/plain`. A URL scheme is written as
    /// `x-scheme-handler/<scheme>`. Anything else loads, but never matches.
    MIME_TYPE {
        id: "qt-appman/mime-type",
        summary: "an item of `mimeTypes` has the form `type/subtype`",
        source: "Manifest Definition (5.11), Basic Manifest, mimeTypes; applicationmanager.cpp, \
                 ApplicationManager::openUrl",
        warning: EVERY,
    }

    /// The page lists no values, but the loader refuses all except `never`, `voip`, `audio`,
    /// `location` and `auto`.
    BACKGROUND_MODE {
        id: "qt-appman/background-mode",
        summary: "`backgroundMode` is one of five modes",
        fix: "corrects letter case, padding and curly quotes",
        source: "yamlapplicationscanner.cpp (5.11)",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// The page on configuration names these two profiles of desktop OpenGL. No loader checks the
    /// value: Qt logs any other and carries on with the default profile.
    OPENGL_PROFILE {
        id: "qt-appman/opengl-profile",
        summary: "`desktopProfile` is `core` or `compatibility`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuration, OpenGL Specification; sharedmain.cpp",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The page on configuration lists no version of OpenGL ES below 2.0. Today's loader refuses a
    /// major version below 2, a minor version below 0, and a number that does not fit in 32 bits.
    OPENGL_VERSION {
        id: "qt-appman/opengl-version",
        summary: "`esMajorVersion` is at least 2, and `esMinorVersion` at least 0",
        source: "Configuration, OpenGL Specification; openglconfiguration.cpp",
        error: CURRENT,
        warning: ORIGINAL,
    }

    /// The page on configuration asks for both halves of the version or neither. Half a version
    /// loads, but Qt logs a warning and does not ask for it.
    OPENGL_VERSION_PAIR {
        id: "qt-appman/opengl-version-pair",
        summary: "`esMajorVersion` and `esMinorVersion` come together",
        source: "Configuration, OpenGL Specification; sharedmain.cpp",
        warning: EVERY,
    }
}
