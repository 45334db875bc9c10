//! The types of attribute values.

use super::{EVERY, LATER, LATER_AND_COMPILED, MERGED};
use crate::diagnostic::rules;

rules! {
    /// A boolean is `true` or `false`. aapt2 also takes `True`, `TRUE`, `False` and `FALSE`, and
    /// white space around the word, but not `1`, `yes` or an empty value. As with most types, a
    /// resource reference may stand in its place.
    BOOLEAN {
        id: "android/boolean",
        summary: "a boolean is `true` or `false`",
        fix: "corrects letter case, padding and curly quotes",
        source: "aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// An integer is decimal, from -2147483648 to 2147483647, or hexadecimal up to `0xffffffff`. It
    /// has no plus sign and no capital `X`. Leading zeros do not make it octal.
    INTEGER {
        id: "android/integer",
        summary: "an integer is decimal or hexadecimal and fits 32 bits",
        source: "aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// An aspect ratio is one number with a decimal point, such as `2.4`. It has no comma, colon or
    /// suffix.
    FLOAT {
        id: "android/float",
        summary: "a floating-point value is a plain number",
        source: "aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// A dimension is a number with `dp`, `dip`, `sp`, `px`, `pt`, `in` or `mm` directly after it.
    /// The default size of a window may also be a fraction, with `%` or `%p`.
    DIMENSION {
        id: "android/dimension",
        summary: "a dimension is a number and a unit",
        fix: "corrects letter case, padding and curly quotes",
        source: "aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// An attribute such as `android:launchMode` takes one word from its own list, in the same
    /// letter case. The number that the word compiles to is not accepted in its place. aapt2
    /// enforces every list but that of `android:requireContentUriPermissionFromCaller`.
    KEYWORD {
        id: "android/keyword",
        summary: "a keyword is one that its attribute lists",
        fix: "corrects letter case, padding and curly quotes",
        source: "frameworks/base, attrs_manifest.xml",
        error: LATER,
        not_binding: LATER,
    }

    /// An attribute such as `android:configChanges` takes words from its own list, joined by `|`.
    /// White space around a word is fine; a comma, or a `|` with nothing on one side, is not.
    /// `android:configChanges` may also be `allKnown`, alone.
    FLAGS {
        id: "android/flags",
        summary: "flags are words that their attribute lists, joined by `|`",
        fix: "corrects letter case, padding and curly quotes",
        source: "frameworks/base, attrs_manifest.xml; aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// Icons, themes, descriptions and XML configurations live in resources, so their attributes
    /// take only a reference: `@type/name`, `@package:type/name` or `@null`. aapt2 opens the file
    /// that `android:localeConfig` refers to, so that one must be of the type `xml`, and not null.
    REFERENCE {
        id: "android/reference",
        summary: "an attribute that takes only a resource has a reference",
        fix: "corrects the letter case of the reference's type",
        source: "frameworks/base, attrs_manifest.xml; aapt2, ResourceUtils.cpp",
        error: LATER,
    }

    /// The name of a resource consists of letters, digits, `_`, `.` and `-`. A reference to any
    /// other name cannot resolve. Note that text which starts with `?` is a reference to a theme
    /// attribute: write `\?` for a question mark.
    RESOURCE_NAME {
        id: "android/resource-name",
        summary: "a reference has a name that a resource can have",
        source: "aapt2, text/Unicode.cpp",
        error: LATER,
    }

    /// A resource that is a file is named after it, without the extension: `res/drawable/icon.png`
    /// is `@drawable/icon`. aapt2 finds no `@drawable/icon.png`, unless a file in `res/values/`
    /// declares that very name.
    RESOURCE_EXTENSION {
        id: "android/resource-extension",
        summary: "a reference to a file leaves out its extension",
        fix: "removes the extension",
        source: "aapt2, cmd/Compile.cpp",
        warning: LATER,
    }

    /// A reference that starts with `@android:` must name a public resource of the platform, or
    /// aapt2 refuses it. We know the names up to API 37.
    PLATFORM_RESOURCE {
        id: "android/platform-resource",
        summary: "an `@android:` reference names a public resource of the platform",
        source: "aapt2, link/ReferenceLinker.cpp",
        error: LATER,
    }

    /// aapt2 does not look at what a reference points to. A label or version name that is no
    /// string, an icon that is no image, or a theme that is no style fails when it is first used.
    RESOURCE_TYPE {
        id: "android/resource-type",
        summary: "a reference points to the type of resource that its attribute needs",
        source: "<manifest> page (2010), android:versionName; frameworks/base, attrs_manifest.xml",
        warning: EVERY,
    }

    /// Where text is allowed, aapt2 takes a reference that it cannot parse as text. With
    /// `android:label="@strings/name"`, those very characters become the name of the app. If they
    /// are meant, start the value with `\@`.
    REFERENCE_TYPO {
        id: "android/reference-typo",
        summary: "text does not look like a misspelt reference",
        fix: "corrects the letter case of the reference's type",
        source: "aapt2, ResourceUtils.cpp",
        warning: LATER,
    }

    /// In text, a backslash escapes the next character, and aapt2 removes it. So the pattern
    /// `.*\.pdf` reaches the device as `.*.pdf`, where the dot matches anything. Write `\\` for a
    /// backslash. A `\u` without four hexadecimal digits cuts the value short.
    BACKSLASH {
        id: "android/backslash",
        summary: "a backslash in text starts an escape",
        source: "aapt2, ResourceUtils.cpp; frameworks/base, attrs_manifest.xml, pathPattern",
        warning: LATER,
    }

    /// The name of an action, a category, a feature, a library, a permission or a piece of metadata
    /// cannot be empty, nor can the authorities of a provider. Only the merger minds the empty name
    /// of a requested permission.
    ///
    /// In a compiled manifest, only what a device refuses counts: empty authorities or certificate
    /// digests, the empty name of a class, a declared permission, a required feature or a queried
    /// package, and from target 30 that of an action or a category.
    EMPTY_VALUE {
        id: "android/empty-value",
        summary: "a name is not empty",
        source: "aapt2, link/ManifestFixer.cpp; manifest merger, PreValidator.java; \
                 frameworks/base, ParsedProviderUtils.java",
        error: LATER_AND_COMPILED,
        not_binding: MERGED,
    }

    /// A device refuses a package with a value over these lengths, in characters:
    ///
    /// - 50 for the tag of an attribution;
    /// - 255 for a MIME type;
    /// - 256 for a scheme, a host, a permission group or a target package;
    /// - 512 for a requested permission;
    /// - 1,024 for the version name, and for the name of a class, process, permission or the like;
    /// - 4,000 for a path.
    ///
    /// A character beyond U+FFFF, such as an emoji, counts as two.
    VALUE_LENGTH {
        id: "android/value-length",
        summary: "a value is no longer than a device takes",
        source: "frameworks/base, content/res/Element.java, ParsingPackageUtils.java and \
                 ParsedAttributionUtils.java",
        error: LATER_AND_COMPILED,
    }

    /// A class name is Java identifiers joined by dots. One that starts with a dot, or has none, is
    /// relative to the package. A nested class follows a `$`. The `android:name` of a component
    /// cannot be a resource reference. aapt2 checks only `android:name`; we hold other attributes
    /// that name a class, such as `android:backupAgent`, to the same syntax.
    CLASS_NAME {
        id: "android/class-name",
        summary: "a class is named as in Java",
        fix: "removes padding and curly quotes",
        source: "aapt2, link/ManifestFixer.cpp",
        error: LATER,
        not_binding: LATER,
    }

    /// The name of a split, of a queried package, and of a static or SDK library is one or more
    /// Java identifiers joined by dots. It cannot hold a hyphen or a wildcard, or be a resource
    /// reference.
    ///
    /// A device wants each part of a split's name to start with an ASCII letter, and to go on with
    /// such letters, digits and underscores. In a compiled manifest only that is asked, of `split`,
    /// the split types and `android:requiredDisplayCategory`.
    DOTTED_NAME {
        id: "android/dotted-name",
        summary: "a split, a queried package or a static library is named like a Java package",
        source: "aapt2, link/ManifestFixer.cpp; frameworks/base, ApkLiteParseUtils.java",
        error: LATER_AND_COMPILED,
    }
}
