//! Rules on the root, and on which elements and attributes stand where.

use super::{EIGHT, EVERY, SEVEN};
use crate::diagnostic::rules;

rules! {
    /// The outermost element is `<Deployment>`, spelt exactly so.
    ROOT_ELEMENT {
        id: "windows-phone/root-element",
        summary: "the root element is `Deployment`",
        fix: "corrects the letter case",
        source: "Application Manifest File for Windows Phone, DEPLOYMENT element",
        error: EVERY,
        not_binding: SEVEN,
    }

    /// In real files `<Deployment>` is in
    /// `http://schemas.microsoft.com/windowsphone/YEAR/deployment`, where the year is 2009 for 7.0
    /// and 7.1, 2012 for 8.0 and 2014 for 8.1. Everything inside it is in no namespace, which is
    /// why each of its children carries `xmlns=""`. The page gives the namespace of 2009 only as a
    /// default.
    NAMESPACE {
        id: "windows-phone/namespace",
        summary: "`Deployment` is in its version's namespace, and all else in none",
        fix: "declares it, or corrects letter case, `https`, `www.` and a final `/`",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The page gives `7.1` as a default, and lists no versions. Real files have `7.0` or `7.1` in
    /// edition 7.1, and the edition's own name in the later ones. Apps for Windows Phone 7.5 and
    /// 7.8 write `7.1`.
    PLATFORM_VERSION {
        id: "windows-phone/platform-version",
        summary: "`AppPlatformVersion` is a version of the edition",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// XML allows a comment before the root element, but packages have been refused for one. Move
    /// a licence header inside `<Deployment>`.
    LEADING_COMMENT {
        id: "windows-phone/leading-comment",
        summary: "no comment comes before `Deployment`",
        source: "apache/cordova-wp8, commits 6f535994 and 3314cdb4",
        warning: EVERY,
    }

    /// The page does not say what becomes of an element that it does not describe. We take the
    /// names of its example, not the capitals of its prose: `<App>`, `<ExtendedTask>`.
    /// `<AppExtra>`, which opts a 7.1 app in to later tiles, is legal beside `<App>` only. The 8.x
    /// grammar is inferred from real files, so a name that we do not know there may still be legal.
    UNKNOWN_ELEMENT {
        id: "windows-phone/unknown-element",
        summary: "each element is known in its place",
        fix: "corrects the letter case",
        source: "Application Manifest File for Windows Phone, example manifest; published manifests",
        error: SEVEN,
        warning: EIGHT,
        not_binding: SEVEN,
    }

    /// The page does not say what becomes of an attribute that it does not list. We take the names
    /// as they are spelt: `Name`, `ProductID`, and `code` on a language. The 8.x grammar is
    /// inferred from real files, so a name that we do not know there may still be legal.
    UNKNOWN_ATTRIBUTE {
        id: "windows-phone/unknown-attribute",
        summary: "each attribute is known on its element",
        fix: "corrects the letter case",
        source: "Application Manifest File for Windows Phone, attribute tables; published manifests",
        error: SEVEN,
        warning: EIGHT,
        not_binding: SEVEN,
    }

    /// Some attributes take one of a few words, such as `ActivationPolicy`, `ThreadingModel`, a
    /// logo's `Size` and the `Name` of an `<Extra>` or a `<FunctionalCapability>`. We know these
    /// lists from real files, so they may be incomplete.
    UNKNOWN_VALUE {
        id: "windows-phone/unknown-value",
        summary: "a keyword is one that real manifests use",
        source: "published manifests",
        warning: EVERY,
    }

    /// The page calls none of these required, and we take its "default values" for what a new
    /// project contains. We require those that real files have to identify a thing or make it run:
    /// `AppPlatformVersion`; the app's `ProductID`, `Title`, `RuntimeType` and `Version`; and
    /// whatever names a capability, task, agent, tile, extension, association or class.
    MISSING_ATTRIBUTE {
        id: "windows-phone/missing-attribute",
        summary: "each element has the attributes that identify it",
        fix: "corrects the letter case",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The page calls no element required, but without `<App>`, `<Tasks>` and a `<DefaultTask>`
    /// there is nothing to start. From 8.0 the Store asks for at least one screen resolution, and
    /// in real files a file association has at least one file type, and a server its `<Path>`.
    MISSING_ELEMENT {
        id: "windows-phone/missing-element",
        summary: "the elements that an app cannot do without are present",
        fix: "corrects the letter case",
        source: "published manifests; App submission requirements for Windows Phone",
        error: EVERY,
        not_binding: EVERY,
    }

    /// Every project template gives `<App>` a `Genre`, an `Author` and a `Description`, and from
    /// 8.0 a `PublisherID`. Nothing says that a package is refused without them.
    EXPECTED_ATTRIBUTE {
        id: "windows-phone/expected-attribute",
        summary: "`App` has the attributes that every template writes",
        source: "published manifests",
        warning: EVERY,
    }

    /// Every project template writes `<IconPath>`, `<Capabilities>`, and `<Tokens>` with a primary
    /// tile, and from 8.0 a `<DefaultLanguage>`. An `<ExtendedTask>` is there to hold agents.
    /// Nothing says that a package is refused without them.
    EXPECTED_ELEMENT {
        id: "windows-phone/expected-element",
        summary: "the elements that every template writes are present",
        source: "published manifests",
        warning: EVERY,
    }

    /// Real files have one app, with one of each section, one default task and one primary tile.
    /// The page sets no limit. To add an entry, put it in the section that is already there.
    TOO_MANY_ELEMENTS {
        id: "windows-phone/too-many-elements",
        summary: "a section or single setting occurs once",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// Keep the order in which Visual Studio writes the elements. In `<App>` it is `IconPath`,
    /// `Capabilities`, `Tasks`, `Tokens` and `Extensions`, and from 8.0 then `ActivatableClasses`,
    /// `ScreenResolutions`, and last `Requirements` and `FunctionalCapabilities`. The 7.1 page only
    /// shows an order; the page for 8 says that another one can break the build.
    ELEMENT_ORDER {
        id: "windows-phone/element-order",
        summary: "elements stand in the order that Visual Studio writes",
        source: "App manifest file for Windows Phone 8, introduction",
        error: EIGHT,
        warning: SEVEN,
        not_binding: EIGHT,
    }

    /// The page and real files write only paths, tile fields and file types as text. A capability,
    /// for one, is named by its `Name` attribute. No source says what becomes of other text.
    UNEXPECTED_TEXT {
        id: "windows-phone/unexpected-text",
        summary: "text stands only in an element that takes it",
        fix: "replaces non-breaking spaces in indentation",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The page's example leaves the names of a task and an extension blank, and an agent's `Name`,
    /// `Source` and `Type`. We take those for places to fill in, since a blank names nothing. An
    /// author, a publisher, an icon path and a tile's fields may be blank, as the XNA templates
    /// leave them.
    EMPTY_VALUE {
        id: "windows-phone/empty-value",
        summary: "a name is not blank",
        source: "published manifests",
        error: EVERY,
        not_binding: EVERY,
    }

    /// A capability, requirement, resolution, language, task or protocol is listed twice. The page
    /// does not forbid that, but the second entry adds nothing, and is often a copy that was meant
    /// to be edited.
    DUPLICATE_ENTRY {
        id: "windows-phone/duplicate-entry",
        summary: "no entry is listed twice",
        source: "our own check; no source forbids a repeated entry",
        warning: EVERY,
    }

    /// The page describes 7.1, and we read 7.0 by the same grammar. But background agents,
    /// extensions, requirements, `<AppExtra>`, and the capabilities for appointments, contacts and
    /// the cameras came with 7.1. Set `AppPlatformVersion` to `7.1` to use them.
    NEWER_FEATURE {
        id: "windows-phone/newer-feature",
        summary: "a 7.0 app uses nothing that came with 7.1",
        source: "published manifests",
        warning: SEVEN,
    }

    /// Windows Phone 8 split `ID_CAP_MEDIALIB` by kind of media, turned `ID_HW_FRONTCAMERA` into
    /// the requirement `ID_REQ_FRONTCAMERA`, and replaced `<TemplateType5>` with `<TemplateFlip>`.
    /// XNA apps stay on 7.1.
    OBSOLETE {
        id: "windows-phone/obsolete",
        summary: "an app for 8 uses nothing that ended with 7.1",
        source: "published manifests",
        warning: EIGHT,
    }
}
