//! The `yaml/…` rules.

use crate::diagnostic::{EVERY_EDITION, rules};

rules! {
    /// The file must be YAML that libyaml 0.2.5 reads, because Qt Application Manager loads
    /// manifests with that library. Keys of one map are indented alike, a colon is followed by a
    /// space, and quotes and brackets are closed. Text that holds `: ` or starts with one of
    /// YAML's indicators, such as `@`, `%` or `*`, needs quotes.
    SYNTAX {
        id: "yaml/syntax",
        summary: "the file is well-formed YAML",
        fix: "replaces curly quotes and special spaces, adds the space after a colon, and removes a Markdown fence",
        source: "libyaml 0.2.5, src/scanner.c and src/parser.c",
        error: &[EVERY_EDITION],
        not_binding: &["5.11"],
    }

    /// Only spaces indent. libyaml is stricter than YAML 1.2: it also refuses a tab after a `-` or
    /// `?`, and at the start of a blank line or a comment line. A tab may follow a key's colon or a
    /// value, and may stand inside text, `[ ]` and `{ }`.
    TAB {
        id: "yaml/tab",
        summary: "tabs do not indent",
        fix: "indents with spaces, where the width is certain",
        source: "YAML 1.1, Indentation Spaces and Separation Spaces; libyaml 0.2.5, \
                 src/scanner.c",
        error: &[EVERY_EDITION],
    }

    /// A YAML file holds no control character other than a tab or a line break, and neither U+FFFE
    /// nor U+FFFF, not even in a comment. Between double quotes, an escape such as `\x1B` stands
    /// for one.
    CHARACTER {
        id: "yaml/character",
        summary: "the file holds only printable characters",
        source: "YAML 1.1, Character Set; libyaml 0.2.5, src/reader.c",
        error: &[EVERY_EDITION],
    }

    /// Between double quotes, a backslash starts an escape: one of `0abtnvfre"/\N_LP`, a space, a
    /// tab or a line break, or `x`, `u` or `U` with 2, 4 or 8 hexadecimal digits that name a
    /// character. Unlike JSON, libyaml takes no surrogate pair. Between single quotes, a backslash
    /// is an ordinary character.
    ESCAPE {
        id: "yaml/escape",
        summary: "a backslash between double quotes starts a known escape",
        source: "YAML 1.1, Escape Sequences; libyaml 0.2.5, src/scanner.c",
        error: &[EVERY_EDITION],
        not_binding: &["5.11"],
    }

    /// A line that starts with `%` is a directive. A document may have one `%YAML 1.1` or
    /// `%YAML 1.2`, and one `%TAG` for each tag handle. The YAML specification asks a reader to
    /// pass over other directives and later minor versions, but libyaml refuses them.
    DIRECTIVE {
        id: "yaml/directive",
        summary: "a directive is `%YAML 1.1`, `%YAML 1.2` or `%TAG`, and is not repeated",
        fix: "corrects the letter case",
        source: "YAML 1.1, Directives; libyaml 0.2.5, src/scanner.c and src/parser.c",
        error: &[EVERY_EDITION],
        not_binding: &["5.11"],
    }

    /// A line of exactly three hyphens, `---`, starts a document. Only the first document may do
    /// without one, and only when it has no directive. A `...` ends a document but starts none.
    DOCUMENT_START {
        id: "yaml/document-start",
        summary: "`---` follows a directive and separates documents",
        source: "YAML 1.1, Document Boundary Markers; libyaml 0.2.5, src/parser.c",
        error: &[EVERY_EDITION],
    }

    /// The keys of a map differ from one another. They are compared as text, so quotes make no
    /// difference. Qt Application Manager refuses a repeated key since 5.14; before that, it
    /// warned and dropped the earlier value.
    DUPLICATE_KEY {
        id: "yaml/duplicate-key",
        summary: "a key occurs once in a map",
        source: "YAML 1.1, section 3.2.1.1; qtapplicationmanager, src/common-lib/qtyaml.cpp",
        error: &[EVERY_EDITION],
    }

    /// An alias, `*name`, repeats the node that an earlier `&name` in the same document marks.
    /// Text that starts with `*`, such as a file pattern, needs quotes.
    UNKNOWN_ALIAS {
        id: "yaml/unknown-alias",
        summary: "an alias names an earlier anchor",
        source: "YAML 1.1, section 3.2.2.2; libyaml 0.2.5, src/loader.c",
        error: &[EVERY_EDITION],
    }
}
