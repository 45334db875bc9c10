//! Keys, and the types of their values.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// The header needs `formatVersion` and `formatType`. An application needs `id`, `code` and
    /// `runtime`, and in 5.11 also `name`. An alias needs `aliasId` and `name`, a package `id` and
    /// `applications`, and an intent `id`. The pages do not mark `id` as required, but every
    /// loader insists on it.
    MISSING_KEY {
        id: "qt-appman/missing-key",
        summary: "required keys are present",
        source: "Manifest Definition (5.11), Basic Manifest and Alias Manifests; \
                 yamlpackagescanner.cpp",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// The pages say nothing of other keys, but every loader refuses a key that it does not know,
    /// and letter case counts. Keys of your own belong under `private` or `protected` in
    /// `applicationProperties`.
    UNKNOWN_KEY {
        id: "qt-appman/unknown-key",
        summary: "a key is one that its place allows",
        fix: "corrects letter case, padding and curly quotes, and indentation by non-breaking spaces",
        source: "yamlapplicationscanner.cpp (5.11); yamlpackagescanner.cpp",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// Release 5.11 deprecates `preload`, `importance` and `backgroundMode`, which 5.12 refuses,
    /// and `environmentVariables` outside `runtimeParameters`, which today's loader ignores.
    /// Today's page also deprecates the runtime parameter `loadDummyData`.
    DEPRECATED_KEY {
        id: "qt-appman/deprecated-key",
        summary: "a key is not deprecated",
        source: "Manifest Definition (5.11), Basic Manifest; Manifest Definition, runtime parameters",
        warning: EVERY,
    }

    /// Without quotes, a key such as `1`, `on` or `null` is not a string. Release 5.11 converts it,
    /// so that `on` becomes `true`; today's loader refuses it. Put the key in quotes.
    NON_STRING_KEY {
        id: "qt-appman/non-string-key",
        summary: "a key is a string",
        fix: "adds quotes, except around null",
        source: "qtyaml.cpp, YamlParser::parseMapKey",
        error: CURRENT,
        warning: ORIGINAL,
    }

    /// Each key takes a single value, a list or a map, as the page's table says. A key with nothing
    /// after it holds null, which is not a map: write `{}` or leave the key out. Only below
    /// `runtimeParameters` and `applicationProperties`, where Qt takes it for an empty map, is null
    /// allowed in a map's place.
    VALUE_TYPE {
        id: "qt-appman/value-type",
        summary: "a value is a scalar, a list or a map, as its key requires",
        source: "Manifest Definition (5.11), the column Type; qtyaml.cpp, YamlParser::parseFields",
        error: EVERY,
        not_binding: EVERY,
    }

    /// A boolean is `true` or `false`, without quotes. YAML 1.1 also has `yes`, `no`, `on`, `off`,
    /// `y` and `n`. Each may be in lower case, capitalised or in upper case.
    BOOLEAN {
        id: "qt-appman/boolean",
        summary: "a boolean is `true` or `false`, without quotes",
        fix: "removes quotes, and corrects the letter case",
        source: "Manifest Definition (5.11), the type bool; qtyaml.cpp, YamlParser::parseBool",
        error: EVERY,
        not_binding: EVERY,
    }

    /// `esMajorVersion` and `esMinorVersion` are integers, and `importance` is any number. In
    /// quotes, a number is a string.
    NUMBER {
        id: "qt-appman/number",
        summary: "a number is of the right kind, without quotes",
        fix: "removes the quotes",
        source: "Manifest Definition (5.11), the type real; Configuration, OpenGL Specification",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// Qt refuses an empty `id`, `code` or `runtime`. It drops a byte-order mark from the start of
    /// a value first. Release 5.11 also takes an unquoted `~` or `null` for empty, and cuts text at
    /// a NUL.
    EMPTY_VALUE {
        id: "qt-appman/empty-value",
        summary: "`id`, `code` and `runtime` are not empty",
        source: "application.cpp (5.11), Application::validate; packageinfo.cpp, \
                 PackageInfo::validate",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// Without quotes, `1.10`, `yes` and `~` are a number, a boolean and null. Release 5.11 turns
    /// such a value back into text, so that `1.10` becomes `1.1`. In `runtimeParameters`, every
    /// release hands the number or boolean to the runtime. Other YAML tools read one anywhere. Put
    /// the value in quotes.
    UNQUOTED_STRING {
        id: "qt-appman/unquoted-string",
        summary: "a string that looks like a number, a boolean or null is in quotes",
        fix: "adds quotes, except around null",
        source: "Manifest Definition (5.11), the type string; qtyaml.cpp",
        warning: EVERY,
    }

    /// The page asks for a list of strings, but the loader takes a lone string for a list of one.
    /// Today's examples make use of that, so only 5.11 warns. A key with nothing after it is an
    /// empty list in 5.11, and a list of one empty string today.
    SINGLE_STRING {
        id: "qt-appman/single-string",
        summary: "a list of strings is written as a list",
        fix: "puts a single word in brackets",
        source: "Manifest Definition (5.11), the type array<string>; utilities.h (5.11), \
                 variantToStringList",
        warning: ORIGINAL,
    }

    /// A file without a `%YAML` directive is read as YAML 1.1 before Qt 6.13, and as YAML 1.2 from
    /// then on. There, `yes`, `no`, `on` and `off` are strings, so a key that needs a boolean makes
    /// the file fail to load. Numbers such as `010`, `0b1` and `1_000` change their meaning too.
    /// Write `true`, `false` and plain decimals, or start the file with `%YAML 1.1` and `---`.
    AMBIGUOUS_SCALAR {
        id: "qt-appman/ambiguous-scalar",
        summary: "without a `%YAML` directive, a value means the same in YAML 1.1 and 1.2",
        fix: "respells it where a boolean or a number is due, and only one can be meant",
        source: "qtyaml.cpp (after 6.9), defaultVersion and YamlParser::parseKeyword",
        warning: CURRENT,
    }

    /// Word processors and web pages replace quotes with curly ones, and spaces with non-breaking
    /// ones. To YAML those are ordinary letters, so they become part of the file name, URL or
    /// capability. Display names and descriptions may start with anything.
    TYPOGRAPHIC_CHARACTER {
        id: "qt-appman/typographic-character",
        summary: "a value does not start with a curly quote or a non-breaking space",
        fix: "removes padding and curly quotes",
        source: "YAML 1.1, Indicator Characters and Miscellaneous Characters",
        warning: EVERY,
    }
}
