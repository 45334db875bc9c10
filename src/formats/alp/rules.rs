//! The `alp/…` rules.

use crate::diagnostic::rules;

pub const ORIGINAL: &[&str] = &["1"];

rules! {
    /// The outermost element is `<manifest>`, in lower case.
    ROOT_ELEMENT {
        id: "alp/root-element",
        summary: "the root element is `manifest`",
        fix: "corrects the letter case",
        source: "ALP manifest reference, The <manifest> Element",
        error: ORIGINAL,
    }

    /// `name` gives the bundle its name. It is the one attribute that a manifest must have.
    MISSING_ATTRIBUTE {
        id: "alp/missing-attribute",
        summary: "`manifest` has a `name`",
        fix: "corrects the letter case",
        source: "ALP manifest reference, The <manifest> Element",
        error: ORIGINAL,
    }

    /// `<extractor_for>`, `<supplemental_for>` and `<thumbnailer_for>` each describe one type of
    /// file, and need both its `<extension>` and its `<mimetype>`. One with no keys at all is only
    /// ignored.
    MISSING_ELEMENT {
        id: "alp/missing-element",
        summary: "a file type has an `extension` and a `mimetype`",
        source: "ALP manifest reference, The <extractor> Element",
        error: ORIGINAL,
    }

    /// A second-level element without third-level ones is ignored, and the bundle is accepted. So
    /// an empty `<export/>` exports nothing, and an empty `<extractor_for/>` declares no file type.
    IGNORED_PROPERTY {
        id: "alp/ignored-property",
        summary: "an export or a file type has keys",
        source: "ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// The reference says nothing of blank values. A blank one names nothing, so we count it as
    /// missing where it is required: the bundle's `name`, `<extension>`, `<mimetype>`, and an
    /// export's `<library>` and `<classpath>`.
    EMPTY_VALUE {
        id: "alp/empty-value",
        summary: "a required value is not blank",
        source: "inferred from the ALP manifest reference, what it calls required",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// A key that should name something, such as `<icon>`, `<entry>`, `<as>` or `<to>`, is blank.
    /// It is registered with an empty value. The reference does not say what becomes of that.
    EMPTY_PROPERTY {
        id: "alp/empty-property",
        summary: "a key that names something is not blank",
        source: "inferred from the ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// The reference gives `<manifest>` seven attributes and its other elements none: only
    /// third-level elements become properties. Elements that it does not describe may carry
    /// whatever attributes they like.
    UNKNOWN_ATTRIBUTE {
        id: "alp/unknown-attribute",
        summary: "a documented element has only documented attributes",
        fix: "corrects the letter case",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// Any element is legal, because a bundle may define its own properties. But names are
    /// case-sensitive, so `<Icon>` or `<default_env>` is a private key that the platform never
    /// reads, and most likely a typo for `<icon>` or `<Default_env>`.
    LETTER_CASE {
        id: "alp/letter-case",
        summary: "no name differs from a documented one by letter case alone",
        fix: "corrects the letter case",
        source: "ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// The reference does not say what a repeated key means. It looks a value up by property,
    /// number and key, so we expect that only one of the values can be reached. To export two
    /// libraries or describe two file types, repeat the second-level element instead. `<classpath>`
    /// may repeat, since an export adds one or more entries.
    TOO_MANY_ELEMENTS {
        id: "alp/too-many-elements",
        summary: "a documented key occurs once in its property",
        source: "inferred from the ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// Only third-level elements become bundle properties. An element inside a documented key is
    /// at the fourth level, and is ignored.
    NESTED_ELEMENT {
        id: "alp/nested-element",
        summary: "a documented key holds no elements",
        source: "ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// Text directly inside `<manifest>` or a documented second-level element belongs to no key,
    /// and is ignored. `<reference>bar:b</reference>` refers to nothing: it needs a `<to>`.
    UNEXPECTED_TEXT {
        id: "alp/unexpected-text",
        summary: "text stands only inside a key",
        fix: "replaces non-breaking spaces in indentation",
        source: "ALP manifest reference, Manifest File Structure",
        warning: ORIGINAL,
    }

    /// The reference shows `<optional/>` and `<register/>` empty, and gives their text no meaning.
    /// By its words, `<optional>false</optional>` makes a reference optional all the same.
    MARKER_VALUE {
        id: "alp/marker-value",
        summary: "`optional` and `register` are empty",
        source: "ALP manifest reference, The <notifications> and <reference> Elements",
        warning: ORIGINAL,
    }

    /// The scheme is implied: the bundle named `com.example.memo` is `bar:com.example.memo`.
    NAME_PREFIX {
        id: "alp/name-prefix",
        summary: "the bundle's name does not start with `bar:`",
        fix: "removes `bar:`",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// Among installed bundles of one name, the highest `version` wins, so it should be an
    /// integer. A version for people, such as `1.2`, belongs in `<about>`.
    BUNDLE_VERSION {
        id: "alp/bundle-version",
        summary: "the bundle's `version` is an integer",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// `.bar` is appended to `desired_filename`, so `memo.bar` would give `memo.bar.bar`.
    DESIRED_FILENAME {
        id: "alp/desired-filename",
        summary: "`desired_filename` does not end in `.bar`",
        fix: "removes `.bar`",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// `searchpath` is a list of path prefixes with colons between them. `^l` stands for the
    /// locale, and no other escape is defined there.
    SEARCHPATH_ESCAPE {
        id: "alp/searchpath-escape",
        summary: "the only escape in `searchpath` is `^l`",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// In `textdomain`, `^n` stands for the bundle's name and `^N` for that name with `bar:`
    /// before it. No other escape is defined there.
    TEXTDOMAIN_ESCAPE {
        id: "alp/textdomain-escape",
        summary: "the only escapes in `textdomain` are `^n` and `^N`",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// `bindtextdomain` names a directory from the base of the bundle, such as `rsc`. It has no
    /// leading slash, and no `^` escape is defined for it.
    BINDTEXTDOMAIN {
        id: "alp/bindtextdomain",
        summary: "`bindtextdomain` is a plain relative path",
        source: "ALP manifest reference, The <manifest> Element",
        warning: ORIGINAL,
    }

    /// `<hidden>` and `<transient>` are `true` or `false`, in lower case. The reference shows the
    /// same two words for `<enable-theme>` and `<prefpanel>`, and we hold those to them too.
    BOOLEAN {
        id: "alp/boolean",
        summary: "a boolean is `true` or `false`",
        fix: "corrects letter case, padding and curly quotes",
        source: "ALP manifest reference, The <application> Element",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// `<backgrounding>` says what becomes of the application when another one takes the screen.
    /// It is `unsupported` (the default), `required`, `supported` or `preferred`.
    BACKGROUNDING {
        id: "alp/backgrounding",
        summary: "`backgrounding` is one of its four values",
        fix: "corrects letter case, padding and curly quotes",
        source: "ALP manifest reference, The <application> Element",
        error: ORIGINAL,
    }

    /// `always` pins the application to the jump list and `never` keeps it out. The reference names
    /// no other value, and we take none. For the usual behaviour, leave the element out.
    JUMP_LIST {
        id: "alp/jump-list",
        summary: "`jump-list` is `always` or `never`",
        fix: "corrects letter case, padding and curly quotes",
        source: "ALP manifest reference, The <application> Element",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// A preference panel is never in the jump list, so `<jump-list>` does nothing for it.
    PANEL_JUMP_LIST {
        id: "alp/panel-jump-list",
        summary: "a preference panel has no `jump-list`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// `1.0` opens the application's data to the system-wide find. No other value is documented.
    FIND_VERSION {
        id: "alp/find-version",
        summary: "`FindVersion` is `1.0`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// Each variable is written `name=value;`, the last one with its semicolon too. The reference
    /// gives no way to put a semicolon in a value.
    DEFAULT_ENV {
        id: "alp/default-env",
        summary: "`Default_env` is a run of `variable=value;`",
        fix: "adds the last `;`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// The launcher shows `<name>` under the icon. Only a hidden application can do without it.
    APPLICATION_NAME {
        id: "alp/application-name",
        summary: "an application that is not hidden has a `name`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// Without an `<icon>`, the launcher leaves a blank space above the application's name.
    APPLICATION_ICON {
        id: "alp/application-icon",
        summary: "an application that is not hidden has an `icon`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// A preference panel should describe itself. An application's description is not used.
    PANEL_DESCRIPTION {
        id: "alp/panel-description",
        summary: "a preference panel has a `description`",
        source: "ALP manifest reference, The <application> Element",
        warning: ORIGINAL,
    }

    /// The reference gives an application its version through an `<about>` that follows
    /// `<application>`. It does not say that the other order is refused, so this is a warning.
    ABOUT_ORDER {
        id: "alp/about-order",
        summary: "`about` follows `application`",
        source: "ALP manifest reference, The <about> Element",
        warning: ORIGINAL,
    }

    /// `<notifications>` is a property of its own, beside `<application>`. Inside it, it is only
    /// an unknown key, and the application is not run when it is installed.
    NOTIFICATIONS_PLACE {
        id: "alp/notifications-place",
        summary: "`notifications` stands outside `application`",
        source: "ALP manifest reference, The <notifications> Element",
        warning: ORIGINAL,
    }

    /// The reference says that `<notifications>` should hold `<register/>`. That has the
    /// application run once when it is installed.
    NOTIFICATIONS_REGISTER {
        id: "alp/notifications-register",
        summary: "`notifications` holds `register`",
        source: "ALP manifest reference, The <notifications> Element",
        warning: ORIGINAL,
    }

    /// An extractor is a library, which the reference's sample names with `<library>`. A later
    /// sample writes `<extractorlib>`, so we accept that too. Our copy lacks the list of this
    /// element's keys.
    EXTRACTOR_LIBRARY {
        id: "alp/extractor-library",
        summary: "an extractor names its `library`",
        source: "ALP manifest reference, The <extractor> Element",
        warning: ORIGINAL,
    }

    /// At least one `<extractor_for>`, `<supplemental_for>` or `<thumbnailer_for>` must follow an
    /// `<extractor>`, to say which files it is called for. An empty `<extractor/>` is ignored, and
    /// needs none.
    EXTRACTOR_FILE_TYPES {
        id: "alp/extractor-file-types",
        summary: "an extractor is followed by a file type",
        source: "ALP manifest reference, The <extractor> Element",
        error: ORIGINAL,
    }

    /// One or more `<extractor_for>`, `<supplemental_for>` or `<thumbnailer_for>` must follow the
    /// `<extractor>`. We take that to mean that none stands before the first one. Elements without
    /// keys are ignored.
    EXTRACTOR_ORDER {
        id: "alp/extractor-order",
        summary: "an extractor comes before its file types",
        source: "ALP manifest reference, The <extractor> Element",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// A file type says when to call the bundle's extractor. In a bundle with no `<extractor>`
    /// there is nothing to call.
    MISSING_EXTRACTOR {
        id: "alp/missing-extractor",
        summary: "a bundle that declares file types has an `extractor`",
        source: "inferred from the ALP manifest reference, The <extractor> Element",
        warning: ORIGINAL,
    }

    /// An extractor should have one `<extractor_for>` for each MIME type. The same type may
    /// appear again in `<supplemental_for>` or `<thumbnailer_for>`.
    DUPLICATE_MIMETYPE {
        id: "alp/duplicate-mimetype",
        summary: "each MIME type has one `extractor_for`",
        source: "ALP manifest reference, The <extractor> Element",
        warning: ORIGINAL,
    }

    /// Every example gives the bare extension: `wav`, and not `.wav` or `*.wav`.
    EXTENSION_SYNTAX {
        id: "alp/extension-syntax",
        summary: "`extension` has no leading dot",
        fix: "removes the leading `.` or `*.`",
        source: "ALP manifest reference, examples in The <extractor> Element",
        warning: ORIGINAL,
    }

    /// A MIME type is a type and a subtype with a slash between them, such as `audio/x-wav`.
    MIMETYPE_SYNTAX {
        id: "alp/mimetype-syntax",
        summary: "`mimetype` is `type/subtype`",
        source: "RFC 6838, section 4.2",
        warning: ORIGINAL,
    }

    /// The reference requires `<library>` in order to export a library, and also lets an export add
    /// only class path entries. So we ask an export that has keys for a `<library>`, a
    /// `<classpath>`, or both.
    EXPORT_CONTENT {
        id: "alp/export-content",
        summary: "an export has a `library` or a `classpath`",
        source: "inferred from the ALP manifest reference, The <export> Element",
        error: ORIGINAL,
        not_binding: ORIGINAL,
    }

    /// `<as>` renames the exported library. It does nothing to a class path entry.
    EXPORT_RENAME {
        id: "alp/export-rename",
        summary: "`as` stands beside a `library`",
        source: "ALP manifest reference, The <export> Element",
        warning: ORIGINAL,
    }

    /// Each exported library becomes a link in one shared directory, named by `<as>` or else by the
    /// last segment of `<library>`. The reference does not say what becomes of two links with one
    /// name.
    DUPLICATE_EXPORT {
        id: "alp/duplicate-export",
        summary: "no two libraries are exported under one name",
        source: "inferred from the ALP manifest reference, The <export> Element",
        warning: ORIGINAL,
    }

    /// `<to>` names the bundle to open along with this one, with or without `bar:`. The reference
    /// does not call it required, but without it nothing is opened.
    REFERENCE_TARGET {
        id: "alp/reference-target",
        summary: "a reference has a `to`",
        source: "inferred from the ALP manifest reference, The <reference> Element",
        warning: ORIGINAL,
    }
}
