//! What only Gradle's manifest merger reads: `tools:` markup and placeholders.

use super::{SOURCE, WHOLE};
use crate::diagnostic::rules;

rules! {
    /// The merger fills in each `${name}`. One that is left in a merged manifest reaches the device
    /// as those very characters. Where that text breaks the type of its attribute, the rule for the
    /// type reports it instead.
    PLACEHOLDER {
        id: "android/placeholder",
        summary: "a merged manifest has no `${placeholder}` left",
        source: "Android developer guide, Manage manifest files, build variables",
        warning: WHOLE,
    }

    /// The merger fills in only `${name}`. An authority with `{applicationId}`, `$applicationId` or
    /// `$(applicationId)` keeps those characters, so the app's code does not find its provider.
    PLACEHOLDER_SYNTAX {
        id: "android/placeholder-syntax",
        summary: "the application id in an authority is written `${applicationId}`",
        fix: "writes `${applicationId}`",
        source: "manifest merger, PlaceholderHandler.java",
        warning: SOURCE,
    }

    /// The merger knows `tools:node`, `replace`, `remove`, `strict`, `selector` and
    /// `overrideLibrary`, and leaves `ignore` and `targetApi` to lint. Any other name does nothing
    /// at best, and some versions of the merger stop at it.
    TOOLS_ATTRIBUTE {
        id: "android/tools-attribute",
        summary: "a `tools:` attribute is one that applies to manifests",
        fix: "corrects the letter case",
        source: "manifest merger, XmlElement.java",
        warning: SOURCE,
    }

    /// `tools:node` is `merge`, `merge-only-attributes` (or `mergeOnlyAttributes`), `remove`,
    /// `removeAll`, `removeChildren`, `replace` or `strict`. The merger also takes a capital first
    /// letter and words joined by `_`, as in `Replace` and `remove_all`. It stops at anything else.
    TOOLS_NODE {
        id: "android/tools-node",
        summary: "`tools:node` names a merge rule",
        fix: "corrects letter case, padding and curly quotes",
        source: "manifest merger, XmlElement.java and NodeOperationType.java",
        error: SOURCE,
    }

    /// The merger stops at two siblings of one kind and name that differ in an attribute or a
    /// child. That holds for components, metadata, permissions and their requests, features and
    /// libraries.
    ///
    /// Values are compared as text, so a default that is written out is a difference. Comments,
    /// order and `tools:` markers are none, but a marker is no excuse either: it only applies to
    /// other files.
    CONFLICTING_DUPLICATE {
        id: "android/conflicting-duplicate",
        summary: "two sibling elements of one kind and name do not differ",
        source: "manifest merger, PreValidator.java, ManifestModel.java and XmlElement.java",
        error: SOURCE,
    }

    /// The merger stops when a marker contradicts its element:
    ///
    /// - `tools:replace` lists an attribute for which the element has no new value;
    /// - `tools:remove` lists an attribute that the element sets;
    /// - an element with `tools:node="removeAll"` has `android:` attributes.
    ///
    /// The lists are separated by commas, and a name without a prefix is an `android:` attribute.
    TOOLS_CONFLICT {
        id: "android/tools-conflict",
        summary: "a merge marker agrees with the attributes of its element",
        source: "manifest merger, PreValidator.java",
        error: SOURCE,
    }
}
