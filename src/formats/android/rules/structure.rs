//! Which elements and attributes there are, and where they stand.

use super::{COMPILED, EVERY, LATER, LATER_AND_COMPILED, MERGED, ORIGINAL, TEXT, WHOLE};
use crate::diagnostic::rules;

rules! {
    /// The outermost element is `<manifest>`, in lower case. aapt2 also wants it in no namespace.
    ROOT_ELEMENT {
        id: "android/root-element",
        summary: "the root element is `<manifest>`",
        fix: "corrects the letter case",
        source: "<manifest> page (2010), description; aapt2, link/ManifestFixer.cpp",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// The 2010 page says that `xmlns:android` should always be
    /// `http://schemas.android.com/apk/res/android`. With any other address, even the same one with
    /// `https`, the device sees none of the attributes that have the prefix.
    ///
    /// Attributes are matched by address, so another prefix for the right address works too.
    NAMESPACE {
        id: "android/namespace",
        summary: "the prefix `android` is bound to the Android namespace",
        fix: "corrects letter case, `https`, `www.` and a final `/`",
        source: "<manifest> page (2010), xmlns:android; aapt2, link/XmlReferenceLinker.cpp",
        error: TEXT,
        not_binding: TEXT,
    }

    /// The 2010 page has `<manifest>` declare the Android namespace whether or not the file uses
    /// it. We accept any prefix for it. Today's tools do not ask for an unused declaration.
    MISSING_NAMESPACE {
        id: "android/missing-namespace",
        summary: "`<manifest>` declares the Android namespace",
        fix: "adds the declaration",
        source: "<manifest> page (2010), description",
        error: ORIGINAL,
    }

    /// aapt2 reads UTF-8, UTF-16, ISO-8859-1 and US-ASCII, and refuses a file in any other
    /// encoding. It also refuses other names for these, such as `utf8`, `latin1` and `ascii`.
    /// Gradle's manifest merger rewrites its input as UTF-8, so elsewhere this is a warning.
    ENCODING {
        id: "android/encoding",
        summary: "the encoding is UTF-8, UTF-16, ISO-8859-1 or US-ASCII",
        fix: "replaces another name of the encoding with its own",
        source: "aapt2, xml/XmlDom.cpp, which reads with Expat",
        error: MERGED,
        warning: &["2010", "source"],
    }

    /// Each element has a fixed set of children, and aapt2 refuses any other. The usual causes are
    /// a misspelling, and an element one level too high or too low, such as `<uses-permission>`
    /// inside `<application>`. Elements in another namespace, such as `<dist:module>`, are left
    /// alone. The 2010 page lists what `<manifest>` can contain, but does not forbid the rest.
    ///
    /// A device skips such an element, so in a compiled manifest this is a warning. It goes by the
    /// local name, whatever the namespace.
    UNKNOWN_ELEMENT {
        id: "android/unknown-element",
        summary: "an element is one that its parent may contain",
        fix: "corrects the letter case",
        source: "<manifest> page (2010), can contain; aapt2, link/ManifestFixer.cpp",
        error: TEXT,
        warning: COMPILED,
        not_binding: ORIGINAL,
    }

    /// The 2010 page lists eight children of `<manifest>`. It does not say that there are no
    /// others, and the platform of its day already read `<uses-feature>` and `<supports-screens>`.
    /// So a child that Android knows but the page leaves out is a warning.
    UNLISTED_ELEMENT {
        id: "android/unlisted-element",
        summary: "a child of `<manifest>` is on the page's list",
        source: "<manifest> page (2010), can contain",
        warning: ORIGINAL,
    }

    /// aapt2 lets a few elements stand where the device never looks for them. The common one is
    /// `<meta-data>` directly inside `<manifest>`: move it into `<application>` or a component.
    IGNORED_ELEMENT {
        id: "android/ignored-element",
        summary: "an element stands where the device reads it",
        source: "frameworks/base, ParsingPackageUtils.java",
        warning: LATER_AND_COMPILED,
    }

    /// The 2010 page requires `<application>`. A device asks for `<application>` or
    /// `<instrumentation>`, and refuses a package without either once it targets API 30 or later.
    /// A source manifest needs neither, because another file may bring it.
    MISSING_ELEMENT {
        id: "android/missing-element",
        summary: "`<manifest>` contains `<application>`",
        source: "<manifest> page (2010), must contain; frameworks/base, ParsingPackageUtils.java",
        error: &["2010", "merged", "compiled"],
    }

    /// The 2010 page asks for "an" `<application>`, which we read as exactly one. A device reads
    /// the first and skips the rest, so the components in a second one do not exist.
    DUPLICATE_APPLICATION {
        id: "android/duplicate-application",
        summary: "there is at most one `<application>`",
        source: "<manifest> page (2010), description; frameworks/base, ParsingPackageUtils.java",
        error: ORIGINAL,
        warning: LATER_AND_COMPILED,
        not_binding: ORIGINAL,
    }

    /// The attributes of several `<uses-sdk>` elements are not combined, and lint stops a release
    /// build that has more than one. Put all the versions on one element. The 2010 page gives no
    /// count. A device takes the last, so in a compiled manifest this is a warning.
    DUPLICATE_USES_SDK {
        id: "android/duplicate-uses-sdk",
        summary: "there is at most one `<uses-sdk>`",
        source: "Android lint, MultipleUsesSdk",
        error: LATER,
        warning: &["2010", "compiled"],
        not_binding: LATER,
    }

    /// A permission request, a feature, a service, a receiver, a provider or a piece of metadata is
    /// named once in its parent. A device keeps only one of the two. Gradle's manifest merger warns
    /// when they are alike and stops when they differ, which in a source manifest is
    /// `android/conflicting-duplicate`. Other build systems let both through.
    DUPLICATE_ELEMENT {
        id: "android/duplicate-element",
        summary: "two sibling elements of one kind do not share a name",
        source: "manifest merger, PreValidator.java",
        warning: LATER_AND_COMPILED,
    }

    /// A device refuses a package with more than 1,000 `<meta-data>` in the application or in one
    /// component, more than 1,000 `<uses-library>`, or more than 1,000 `<package>` in one
    /// `<queries>`.
    TOO_MANY_ELEMENTS {
        id: "android/too-many-elements",
        summary: "a parent has at most 1,000 `<meta-data>`, `<uses-library>` or `<package>`",
        source: "frameworks/base, content/res/Element.java",
        error: LATER_AND_COMPILED,
    }

    /// A device reads the manifest once from the top, and takes the defaults of `<application>`
    /// from the target SDK that it has seen by then. Put `<uses-sdk>` first. Gradle's manifest
    /// merger does so by itself, so the order of a source manifest is free.
    ELEMENT_ORDER {
        id: "android/element-order",
        summary: "`<uses-sdk>` comes before `<application>`",
        source: "Android lint, ManifestOrder; aapt2, link/ManifestFixer.cpp",
        warning: WHOLE,
    }

    /// No manifest element takes text. Text is ignored, and is most often an attribute that slipped
    /// behind the `>` of its tag.
    UNEXPECTED_TEXT {
        id: "android/unexpected-text",
        summary: "elements hold no text",
        fix: "replaces non-breaking spaces in indentation",
        source: "Android lint, ExtraText",
        warning: TEXT,
    }

    /// An attribute in the Android namespace must be a public attribute of the platform, in the
    /// same letter case. aapt2 refuses any other. The 2010 page lists attributes, but does not say
    /// that there are no others. For an app that is made for API 37 or later, see
    /// `android/newer-attribute`.
    UNKNOWN_ATTRIBUTE {
        id: "android/unknown-attribute",
        summary: "an `android:` attribute is one that the platform defines",
        fix: "corrects the letter case",
        source: "aapt2, link/XmlReferenceLinker.cpp",
        error: TEXT,
        not_binding: ORIGINAL,
    }

    /// Each version of Android adds attributes, and our tables are whole only up to API 36. So an
    /// unknown `android:` attribute is no error in an app that is made for a later version: by its
    /// target, by a code name in `<uses-sdk>`, or by `android:compileSdkVersion`. Check its
    /// spelling, since aapt2 refuses a name that the app's platform lacks.
    NEWER_ATTRIBUTE {
        id: "android/newer-attribute",
        summary: "an `android:` attribute of an app for a newer platform is a known one",
        fix: "corrects the letter case",
        source: "aapt2, link/XmlReferenceLinker.cpp",
        warning: LATER,
    }

    /// aapt2 takes any attribute of the platform on any element, but the device reads only those
    /// that belong there. `android:screenOrientation` on `<application>`, for example, does
    /// nothing. In the 2010 edition, this covers every attribute that the page does not list.
    MISPLACED_ATTRIBUTE {
        id: "android/misplaced-attribute",
        summary: "an `android:` attribute belongs to its element",
        source: "<manifest> page (2010), syntax; frameworks/base, attrs_manifest.xml",
        warning: EVERY,
    }

    /// aapt2 checks the value of a platform attribute even where the attribute does not belong.
    /// `android:orientation="portrait"` on an activity is the classic case: the attribute is for
    /// layouts and has no such value. The one for activities is `android:screenOrientation`.
    ///
    /// A few integers have a declared minimum, such as 0 for `android:maxLines`. aapt refuses a
    /// value below it, and aapt2 does not look.
    MISPLACED_ATTRIBUTE_VALUE {
        id: "android/misplaced-attribute-value",
        summary: "a misplaced `android:` attribute still has a value of its type",
        source: "aapt2, link/XmlReferenceLinker.cpp; frameworks/base, attrs.xml",
        error: LATER,
        not_binding: LATER,
    }

    /// Apart from `package` and a few others on `<manifest>`, every attribute has the `android:`
    /// prefix. One without it builds, and the device ignores it.
    MISSING_PREFIX {
        id: "android/missing-prefix",
        summary: "an attribute has a namespace prefix",
        fix: "adds the prefix",
        source: "Android lint, MissingPrefix",
        warning: EVERY,
    }

    /// `<manifest>` needs `package`, and most other elements need `android:name`.
    ///
    /// In a source manifest, Gradle supplies the package, and another file may supply any attribute
    /// except the name: the merger matches elements by it, and stops when it is missing. For that
    /// reason we also require the name of a `<uses-permission>`, which aapt2 does not. A compiled
    /// manifest needs only what a device refuses to do without.
    MISSING_ATTRIBUTE {
        id: "android/missing-attribute",
        summary: "an element has its required attributes",
        fix: "corrects the letter case or the missing prefix of an attribute that is there",
        source: "<manifest> page (2010), description; aapt2, link/ManifestFixer.cpp; \
                 manifest merger, PreValidator.java",
        error: EVERY,
        not_binding: MERGED,
    }
}
