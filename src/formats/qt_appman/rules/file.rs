//! The file as a whole: its documents, its header, its name, and the YAML that Qt refuses.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// A manifest is two YAML documents: a header with `formatVersion` and `formatType`, then a
    /// line that holds only `---`, then the manifest data. Without that line, the header and the
    /// data are one document, and Qt refuses the file.
    MISSING_DOCUMENT {
        id: "qt-appman/missing-document",
        summary: "a file has a header document and a manifest document",
        source: "Manifest Definition (5.11), introduction",
        error: EVERY,
    }

    /// Nothing may follow the manifest data. Even a last line of `---` starts a third, empty
    /// document. Release 5.11 refuses the file; today's loader stops after the second document,
    /// so whatever follows is lost.
    EXTRA_DOCUMENT {
        id: "qt-appman/extra-document",
        summary: "a file has no more than two documents",
        source: "Manifest Definition (5.11), introduction; yamlpackagescanner.cpp",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// There has only ever been one version of each type of manifest. The pages make it an int, so
    /// write it without quotes, although the loaders convert whatever they find.
    FORMAT_VERSION {
        id: "qt-appman/format-version",
        summary: "`formatVersion` is 1",
        fix: "removes the quotes",
        source: "Manifest Definition (5.11), Basic Manifest, formatVersion",
        error: EVERY,
        not_binding: CURRENT,
    }

    /// Every release reads `am-application`. Release 5.14 added `am-package` and dropped
    /// `am-application-alias`.
    FORMAT_TYPE {
        id: "qt-appman/format-type",
        summary: "`formatType` is a type of manifest that the edition reads",
        fix: "corrects letter case, padding and curly quotes",
        source: "Manifest Definition (5.11), Basic Manifest and Alias Manifests, formatType; \
                 yamlpackagescanner.cpp",
        error: EVERY,
    }

    /// The header holds `formatVersion` and `formatType`, in either order. Release 5.11 ignores
    /// any other key there; today's loader refuses it.
    UNKNOWN_HEADER_KEY {
        id: "qt-appman/unknown-header-key",
        summary: "the header has no keys but `formatVersion` and `formatType`",
        fix: "corrects letter case, padding and curly quotes",
        source: "qtyaml.cpp, YamlParser::parseHeader; utilities.cpp (5.11), checkYamlFormat",
        error: CURRENT,
        warning: ORIGINAL,
    }

    /// Release 5.11 reads `info.yaml` as an application and every `info-<name>.yaml` beside it as
    /// an alias, and refuses a file that holds the other kind. Today's loader never opens an
    /// `info-<name>.yaml`. A file with a name of neither form is taken to be a draft, and may hold
    /// either kind.
    FILE_NAME {
        id: "qt-appman/file-name",
        summary: "an alias is in `info-<name>.yaml`, and any other manifest in `info.yaml`",
        source: "Manifest Definition (5.11), introduction and Alias Manifests; main.cpp (5.11); \
                 packagedatabase.cpp",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// When it starts, the application manager refuses a manifest of more than 1,048,576 bytes.
    FILE_SIZE {
        id: "qt-appman/file-size",
        summary: "a file has at most 1 MiB",
        source: "configcache.cpp",
        error: CURRENT,
    }

    /// Today's loader reads only UTF-8, with or without a byte-order mark. Release 5.11 also read
    /// UTF-16.
    ENCODING {
        id: "qt-appman/encoding",
        summary: "a file is in UTF-8",
        source: "qtyaml.cpp, YamlParser::YamlParser",
        error: CURRENT,
    }

    /// The page names YAML 1.1, and the libyaml of release 5.11 refuses a directive with any other
    /// version. The `%YAML 1.1` line itself is optional.
    YAML_VERSION {
        id: "qt-appman/yaml-version",
        summary: "a `%YAML` directive names version 1.1",
        source: "Manifest Definition (5.11), introduction; libyaml 0.1.7, src/parser.c",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// Release 5.11 comes with libyaml 0.1.7, which refuses three things that later versions read:
    /// a `:` or `?` in unquoted text inside brackets, as in `[qrc:/imports]`; the escape `\/`; and
    /// an anchor name that a document uses twice. YAML 1.1 itself forbids only the escape.
    OLD_LIBYAML {
        id: "qt-appman/old-libyaml",
        summary: "a file has no spelling that libyaml 0.1.7 refuses",
        fix: "writes `/` for `\\/`",
        source: "libyaml 0.1.7, src/scanner.c and src/loader.c",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// Today's loader refuses every `*name` that refers to an anchor. Write the value out in each
    /// place. An `&anchor` that nothing refers to does no harm.
    YAML_ALIAS {
        id: "qt-appman/yaml-alias",
        summary: "a file has no YAML aliases",
        source: "qtyaml.cpp, YamlParser::nextEvent",
        error: CURRENT,
    }

    /// Up to 6.9, Qt ignores a tag such as `!!str`, so `!!str 1.10` is still a number to it. Newer
    /// releases obey YAML's own scalar tags in some places and refuse other tags there. A value is
    /// judged as if it had no tag. Use quotes to make a string.
    YAML_TAG {
        id: "qt-appman/yaml-tag",
        summary: "a file has no YAML tags",
        source: "qtyaml.cpp, YamlParser::parseScalar",
        warning: EVERY,
    }
}
