//! What came after 5.11: packages, intents, logging and the watchdog.

use super::CURRENT;
use crate::diagnostic::rules;

rules! {
    /// Qt refuses a package whose list of `applications` is empty.
    NO_APPLICATIONS {
        id: "qt-appman/no-applications",
        summary: "a package has at least one application",
        source: "Manifest Definition, Package Manifest, applications",
        error: CURRENT,
    }

    /// No two applications of a package have the same id. An application may share its id with
    /// the package, and letter case counts.
    DUPLICATE_APPLICATION {
        id: "qt-appman/duplicate-application",
        summary: "the applications of a package have different ids",
        source: "Manifest Definition, Package Manifest, applications; yamlpackagescanner.cpp",
        error: CURRENT,
    }

    /// The loader takes a repeated id, but the intent server then drops an intent that has the id
    /// and the handler of an earlier one. Different applications may handle the same intent, and an
    /// earlier intent that has a `parameterMatch` is not in the way.
    DUPLICATE_INTENT {
        id: "qt-appman/duplicate-intent",
        summary: "no two intents have the same id and the same handler",
        source: "intentserver.cpp, IntentServer::addIntent",
        error: CURRENT,
    }

    /// Any application may request a `public` intent, which is the default. Only those of the same
    /// package may request a `private` one.
    INTENT_VISIBILITY {
        id: "qt-appman/intent-visibility",
        summary: "`visibility` is `public` or `private`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Manifest Definition, Package Manifest, intents, visibility",
        error: CURRENT,
    }

    /// `handlingApplicationId` is the id of an item of `applications` in the same file. The id of
    /// the package will not do.
    UNKNOWN_HANDLER {
        id: "qt-appman/unknown-handler",
        summary: "`handlingApplicationId` names an application of the package",
        source: "Manifest Definition, Package Manifest, intents, handlingApplicationId",
        error: CURRENT,
    }

    /// A lone application handles all the intents of its package. With two or more, each intent
    /// has to say which one handles it.
    MISSING_HANDLER {
        id: "qt-appman/missing-handler",
        summary: "with several applications, an intent has a `handlingApplicationId`",
        source: "Manifest Definition, Package Manifest, intents, handlingApplicationId",
        error: CURRENT,
    }

    /// The loader looks for the handler of an intent in what it has read so far. In a package it
    /// finds none for an intent above `applications`, and refuses the file. In an `am-application`,
    /// an intent above `id` gets an empty handler, and the intent server drops it. The page does
    /// not mention this order.
    INTENTS_ORDER {
        id: "qt-appman/intents-order",
        summary: "`intents` comes after `applications`, or else after `id`",
        source: "yamlpackagescanner.cpp; intentserver.cpp, IntentServer::addIntent",
        error: CURRENT,
    }

    /// In an `am-application` file, the loader knows the key `handledBy` but compares its value
    /// with an empty list of applications, so every value fails. The one application of the file
    /// handles all its intents: leave the key out.
    HANDLED_BY {
        id: "qt-appman/handled-by",
        summary: "an intent has no `handledBy`",
        source: "yamlpackagescanner.cpp",
        error: CURRENT,
    }

    /// An application id in Diagnostic Log and Trace has four characters. Qt drops the rest.
    DLT_ID_LENGTH {
        id: "qt-appman/dlt-id-length",
        summary: "the DLT id has at most 4 characters",
        source: "Manifest Definition, Package Manifest, logging/dlt/id",
        warning: CURRENT,
    }

    /// `checkInterval`, `warnTimeout` and `killTimeout` are `off`, or a number with one of the
    /// units `h`, `min`, `s`, `ms` and `us`, such as `1.5s`. Even 0 needs its unit.
    WATCHDOG_DURATION {
        id: "qt-appman/watchdog-duration",
        summary: "a watchdog time is a number with a unit, or `off`",
        source: "watchdogconfiguration.cpp; qtyaml.cpp, YamlParser::parseDurationAsUSec",
        error: CURRENT,
    }
}
