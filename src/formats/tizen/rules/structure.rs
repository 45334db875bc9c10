//! Rules on which elements, attributes and text may stand where.

use super::{CURRENT, EVERY, ORIGINAL};
use crate::diagnostic::rules;

rules! {
    /// A Tizen manifest has one root, `<manifest>`. A file whose root is `<widget>` is a web
    /// application's `config.xml`, which is another format.
    ROOT_ELEMENT {
        id: "tizen/root-element",
        summary: "the root element is `manifest`",
        fix: "corrects the letter case",
        source: "Configuring the Application Manifest, manifest Element",
        error: EVERY,
    }

    /// Write `xmlns="http://tizen.org/ns/packages"` on the root. The guide shows the namespace only
    /// in an example, but the installer's schema refuses a manifest without it. Any prefix may
    /// stand for it.
    NAMESPACE {
        id: "tizen/namespace",
        summary: "elements are in the namespace `http://tizen.org/ns/packages`",
        fix: "declares it, or corrects letter case, `https`, `www.` and a final `/`",
        source: "pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The guide gives a hierarchy of elements. The installer skips most others without a word, so
    /// a misspelt or misplaced element has no effect on the device. The schema of 2016 still checks
    /// an element that it knows wherever it stands, so that installer refuses a misplaced
    /// `<profile/>` for its missing `name`.
    UNKNOWN_ELEMENT {
        id: "tizen/unknown-element",
        summary: "an element is one that its parent takes",
        fix: "corrects the letter case",
        source: "Configuring the Application Manifest, Manifest Element Hierarchy; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The guide lists the attributes of most elements. The installer skips others without a word,
    /// so a misspelt attribute has no effect on the device. Note that `launch_mode`, `extra_data`
    /// and `extra_key` have an underscore where other names have a hyphen.
    ///
    /// The installer of 2016 refuses any attribute on `<app-control>` and `<splash-screens>`, and a
    /// misplaced `xml:lang` that is not a name.
    UNKNOWN_ATTRIBUTE {
        id: "tizen/unknown-attribute",
        summary: "an attribute is one that its element takes",
        fix: "corrects the letter case, or adds `xml:` to `lang`",
        source: "Configuring the Application Manifest, Manifest Elements; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The installer's schema refuses a stray element inside `<privileges>` and `<datacontrol>`,
    /// and any element inside those that hold only text or nothing, such as `<label>`, `<icon>`,
    /// `<profile>` and `<metadata>`.
    UNEXPECTED_ELEMENT {
        id: "tizen/unexpected-element",
        summary: "an element with closed content holds no other elements",
        source: "pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// The installer's schema lets most elements carry attributes that it does not know. It refuses
    /// them on `<privileges>`.
    UNEXPECTED_ATTRIBUTE {
        id: "tizen/unexpected-attribute",
        summary: "`privileges` has no attributes",
        source: "pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: ORIGINAL,
    }

    /// The schema of 2016 types `categories` on a UI application and `exec` on an
    /// `<ime-application>` as XML names, and `size` on the root as a name token. That installer
    /// refuses a space or a mark such as `/` in them. Later installers may take them.
    SCHEMA_NAME {
        id: "tizen/schema-name",
        summary: "a value that the installer's schema types as a name is one",
        source: "pkgmgr-info, manifest.xsd.in",
        warning: CURRENT,
    }

    /// The root, the applications and most of their parts hold no text, and the installer's schema
    /// refuses any that it finds there. The usual cause is a stray `>` or a broken comment.
    UNEXPECTED_TEXT {
        id: "tizen/unexpected-text",
        summary: "an element that takes no text has none",
        fix: "replaces non-breaking spaces in indentation",
        source: "pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The guides give accounts, shortcuts, dependencies, components and widget classes only
    /// children, and `<background-category>` only an attribute. The installer's schema lets text
    /// pass there, and nothing reads it.
    IGNORED_TEXT {
        id: "tizen/ignored-text",
        summary: "a list or a part that the installer does not validate has no text",
        source: "Configuring the Application Manifest, Manifest Elements; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The installer's schema declares `<profile>`, `<metadata>`, `<operation>`, `<uri>`, `<mime>`,
    /// `<splash-screen>` and a few more as empty, and refuses even a space or a line break between
    /// their tags. Write them as `<profile name="common"/>`.
    SPACE_IN_EMPTY_ELEMENT {
        id: "tizen/space-in-empty-element",
        summary: "an empty element holds no white space",
        fix: "removes the white space",
        source: "pkgmgr-info, manifest.xsd.in",
        error: CURRENT,
    }

    /// The guide seldom says which attributes are required, so both editions require those without
    /// which the installer refuses a package: `package`, `version` and `api-version`; `appid` and
    /// `exec` on an application, and `type` unless it is a watch or a widget; and the attribute
    /// that gives a small element its meaning, such as `key` on `<metadata>`. Without `classid`,
    /// the package installs, but its widgets are not registered.
    ///
    /// The rest is taken from later guides, and no installer is known to refuse it: a component has
    /// an `id`, and a dependency a `type`. A resource package has both `res-type` and
    /// `res-version`, and needs no `api-version`.
    MISSING_ATTRIBUTE {
        id: "tizen/missing-attribute",
        summary: "a required attribute is present",
        fix: "corrects the letter case",
        source: "tpk-manifest-handlers, package_handler.cc and the application handlers; pkgmgr-info, manifest.xsd.in; widget-service, widget_plugin_parser.c",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The installer treats an empty id, executable, type, key or operation as a missing one, and
    /// refuses the package. An empty dependency or app-defined privilege names nothing and is an
    /// error too, though no installer is known to refuse it.
    EMPTY_VALUE {
        id: "tizen/empty-value",
        summary: "a required value is not empty",
        source: "tpk-manifest-handlers, application_handler.h",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The guide gives watch applications, widgets, components and shortcuts a label and an icon, a
    /// widget a size, and an account a provider with a label. The installer does without them.
    /// Edition `5.5` also wants a `<splash-screen>` in `<splash-screens>`, and an icon in a service
    /// component.
    ///
    /// The installer of 2016 refuses an `<ime-application>` that has neither a label nor an icon.
    MISSING_ELEMENT {
        id: "tizen/missing-element",
        summary: "a required child is present",
        source: "Configuring the Application Manifest, Manifest Elements; Using Additional Manifest Elements, splash-screens Element; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The installer refuses an empty `<label>` in a UI, service or widget application. With an
    /// empty `<icon>` in a widget, or an empty label or icon in a widget class, the package
    /// installs, but its widgets are not registered.
    MISSING_TEXT {
        id: "tizen/missing-text",
        summary: "the label of an application, and the icon of a widget, has text",
        source: "tpk-manifest-handlers, application_handler.h; widget-service, widget_plugin_parser.c",
        error: CURRENT,
        warning: ORIGINAL,
        not_binding: CURRENT,
    }

    /// An empty `<label>` or `<icon>` names nothing. Give it a text, or remove it.
    EMPTY_TEXT {
        id: "tizen/empty-text",
        summary: "a label or an icon has text",
        source: "Using Additional Manifest Elements, icon Element and label Element",
        warning: EVERY,
    }

    /// The installer takes the text of `<icon>` and `<privilege>` as it stands. With a space or a
    /// line break around it, it is the name of another file or privilege.
    PADDED_TEXT {
        id: "tizen/padded-text",
        summary: "an icon or a privilege has no white space around it",
        fix: "removes the white space",
        source: "manifest-parser, manifest_util.cc",
        warning: EVERY,
    }

    /// A manifest has at most one `<watch-application>`, `<shortcut-list>`, `<account>` and
    /// `<privileges>`. Edition `5.5` also allows only one `<widget-application>`, and one
    /// `<support-size>` in a widget. Today's installer takes several of those, but only one
    /// `<icon>` in a shortcut.
    ///
    /// The guide allows UI, service and component-based applications once in one place and any
    /// number of times in another. Any number is valid.
    TOO_MANY_ELEMENTS {
        id: "tizen/too-many-elements",
        summary: "an element that may occur once occurs once",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, privileges_handler.cc",
        error: EVERY,
    }

    /// A manifest has at most one `<author>`, `<dependencies>` and
    /// `<provides-appdefined-privileges>`. The installer reads only the first author, and is not
    /// known to refuse a repeat of the others.
    REPEATED_ELEMENT {
        id: "tizen/repeated-element",
        summary: "the author and each list of dependencies or provided privileges occurs once",
        source: "Configuring the Application Manifest, manifest Element; tpk-manifest-handlers, author_handler.cc",
        error: ORIGINAL,
        warning: CURRENT,
    }

    /// The guide fixes the order of the children of `<manifest>` and of UI, service and
    /// component-based applications: for one, `<label>` comes before `<icon>`. It states no order
    /// elsewhere. The installer takes any order, and today's templates do not keep to this one.
    ELEMENT_ORDER {
        id: "tizen/element-order",
        summary: "children come in the order that the guide gives",
        source: "Configuring the Application Manifest, manifest Element; pkgmgr-info, manifest.xsd.in",
        error: ORIGINAL,
    }

    /// The installer refuses `True`, `yes` and `1`. Edition `current` takes `1` and `0` on the few
    /// flags that only the installer's schema looks at, such as `mainapp` and a widget's `main`.
    BOOLEAN {
        id: "tizen/boolean",
        summary: "a flag is `true` or `false`",
        fix: "corrects letter case, padding and curly quotes",
        source: "Configuring the Application Manifest, ui-application Element; tpk-manifest-handlers, ui_application_handler.cc; pkgmgr-info, manifest.xsd.in",
        error: EVERY,
        not_binding: EVERY,
    }

    /// The installer's schema refuses an `xml:lang` that is empty, begins with a digit, or holds a
    /// space or a mark such as `/` or `:`. For the default language, leave the attribute out.
    LANGUAGE_NAME {
        id: "tizen/language-name",
        summary: "`xml:lang` is a name",
        source: "pkgmgr-info, xml.xsd.in",
        error: CURRENT,
    }

    /// A language is two lower-case letters, a hyphen, and two lower-case letters for the country.
    /// The guide defines the attribute for `<description>`, and its companion for `<label>` and
    /// `<icon>`.
    LANGUAGE_SYNTAX {
        id: "tizen/language-syntax",
        summary: "`xml:lang` has the form `en-us`",
        fix: "puts it in lower case, with a hyphen",
        source: "Configuring the Application Manifest, description Element; Using Additional Manifest Elements, label Element and icon Element",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }

    /// The language is a code of ISO 639-1, and the country one of ISO 3166-1. British English is
    /// `en-gb`, not `en-uk`, and Japanese is `ja-jp`, not `jp-jp`.
    LANGUAGE_CODE {
        id: "tizen/language-code",
        summary: "`xml:lang` names an ISO language and country",
        source: "Configuring the Application Manifest, description Element; Using Additional Manifest Elements, label Element and icon Element",
        error: ORIGINAL,
        warning: CURRENT,
        not_binding: ORIGINAL,
    }
}
