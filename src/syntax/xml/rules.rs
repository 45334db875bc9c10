//! The `xml/…` rules: what makes a document well-formed.

use crate::diagnostic::{EVERY_EDITION, rules};

/// The editions that may let a namespace error through. ALP's page asks for XML and never
/// mentions them, and Tizen's installer reads with libxml2, which reports such an error and goes on.
const LAX_ON_NAMESPACES: &[&str] = &["1", "current"];

rules! {
    /// A document may not hold U+FFFE, U+FFFF, or a control character below U+0020 other than tab,
    /// line feed and carriage return. That goes for comments and CDATA sections too.
    CHARACTER {
        id: "xml/character",
        summary: "every character is one that XML allows",
        source: "XML 1.0, section 2.2",
        error: &[EVERY_EDITION],
        not_binding: &["current"],
    }

    /// The declaration is optional. Where there is one, nothing but a byte-order mark comes before
    /// it: no blank line and no comment. It holds `version`, then optionally `encoding` and
    /// `standalone`, in that order. Any version `1.x` is read as 1.0.
    DECLARATION {
        id: "xml/declaration",
        summary: "the XML declaration is well-formed and comes first",
        fix: "makes it come first, and corrects its quotes, spaces and letter case",
        source: "XML 1.0, section 2.8",
        error: &[EVERY_EDITION],
        not_binding: &["source", "merged"],
    }

    /// A document has exactly one element at the top. Only white space, comments and processing
    /// instructions may stand around it.
    ROOT {
        id: "xml/root",
        summary: "one root element holds all elements and text",
        fix: "removes invisible characters outside the root",
        source: "XML 1.0, section 2.1",
        error: &[EVERY_EDITION],
    }

    /// The name of an element or attribute starts with a letter or `_`, and goes on with those,
    /// digits, `-` and `.`. It may have one prefix, which is such a name too, and a colon.
    NAME {
        id: "xml/name",
        summary: "elements and attributes have valid names",
        source: "XML 1.0, section 2.3; Namespaces in XML 1.0, section 4",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }

    /// A tag is `<name attributes>`, `<name attributes/>` or `</name>`. Only spaces, tabs and line
    /// breaks separate its parts; a non-breaking space from a web page does not. A `<` that starts
    /// no tag is written `&lt;`.
    TAG {
        id: "xml/tag",
        summary: "tags are well-formed",
        fix: "replaces special spaces with plain ones",
        source: "XML 1.0, sections 2.4 and 3.1",
        error: &[EVERY_EDITION],
    }

    /// An attribute is a name, `=`, and a value between straight single or double quotes. White
    /// space comes before it. A `<` in the value is written `&lt;`.
    ATTRIBUTE {
        id: "xml/attribute",
        summary: "attributes are well-formed",
        fix: "straightens curly quotes, and adds missing quotes or a space",
        source: "XML 1.0, section 3.1",
        error: &[EVERY_EDITION],
    }

    /// An element has each attribute once, and declares each prefix once. Two attributes are also
    /// the same when their prefixes differ but stand for the same namespace.
    DUPLICATE_ATTRIBUTE {
        id: "xml/duplicate-attribute",
        summary: "no attribute is repeated",
        fix: "removes a repeat that has the same value",
        source: "XML 1.0, section 3.1; Namespaces in XML 1.0, section 6.3",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }

    /// Every start tag needs an end tag with the same name in the same letter case, and elements
    /// do not overlap. An element that starts in an entity ends in it.
    NESTING {
        id: "xml/nesting",
        summary: "start tags and end tags match",
        fix: "gives an end tag the letter case of its start tag",
        source: "XML 1.0, sections 3 and 4.3.2",
        error: &[EVERY_EDITION],
    }

    /// In text and in attribute values, `&` starts a reference: `&name;`, `&#233;` or `&#xE9;`. An
    /// ampersand itself is written `&amp;`, in a URL too. The number must be that of a character
    /// that XML allows.
    REFERENCE {
        id: "xml/reference",
        summary: "every `&` starts a well-formed reference",
        fix: "writes `&amp;` for a bare `&`, and `&#x` for `&#X`",
        source: "XML 1.0, section 4.1",
        error: &[EVERY_EDITION],
    }

    /// XML knows five entities: `amp`, `lt`, `gt`, `quot` and `apos`. Any other, such as HTML's
    /// `nbsp`, must be declared in the DOCTYPE, and may not refer to itself.
    ENTITY {
        id: "xml/entity",
        summary: "entities are declared and not recursive",
        fix: "writes a common entity of HTML by number, and `&AMP;` in lower case",
        source: "XML 1.0, sections 4.1 and 4.6",
        error: &[EVERY_EDITION],
    }

    /// appmanifest never opens a file or a URL that a document names. A DOCTYPE may name an
    /// external DTD or declare external entities, but a reference to such an entity, or to one that
    /// only the external DTD could declare, is refused, because its text is unknown.
    EXTERNAL_ENTITY {
        id: "xml/external-entity",
        summary: "nothing refers to an external entity",
        source: "XML 1.0, sections 4.4.3 and 5.1; refusing is appmanifest's ruling",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// A comment runs from `<!--` to `-->` and has no `--` inside. So comments do not nest, and
    /// none ends in `--->`.
    COMMENT {
        id: "xml/comment",
        summary: "comments are closed and hold no `--`",
        source: "XML 1.0, section 2.5",
        error: &[EVERY_EDITION],
    }

    /// A processing instruction is `<?target text?>`. Its target is a name without a colon, and is
    /// not `xml` in any letter case.
    INSTRUCTION {
        id: "xml/processing-instruction",
        summary: "processing instructions are well-formed",
        fix: "puts `<?XML` in lower case",
        source: "XML 1.0, section 2.6; Namespaces in XML 1.0, section 7",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }

    /// A CDATA section runs from `<![CDATA[` to `]]>`. Anywhere else in text, `]]>` is written
    /// `]]&gt;`.
    CDATA {
        id: "xml/cdata",
        summary: "CDATA sections are well-formed, and `]]>` only ends one",
        source: "XML 1.0, sections 2.4 and 2.7",
        error: &[EVERY_EDITION],
    }

    /// A document may have one DOCTYPE, before its root. The declarations in it must be
    /// well-formed, and a parameter entity may stand only between them. Entities and attribute
    /// defaults take effect, but the document is not validated against the DTD. Conditional
    /// sections are not supported.
    DOCTYPE {
        id: "xml/doctype",
        summary: "the DOCTYPE is well-formed and comes before the root",
        fix: "puts `<!doctype` in upper case",
        source: "XML 1.0, sections 2.8, 3.2, 3.3, 4.2 and 4.7",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }

    /// A prefix other than `xml` must be declared with `xmlns:prefix="…"`, on the element that uses
    /// it or on one around it.
    UNDECLARED_PREFIX {
        id: "xml/undeclared-prefix",
        summary: "every prefix is declared",
        fix: "declares a prefix of the format, or corrects a prefix's letter case",
        source: "Namespaces in XML 1.0, section 5",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }

    /// A prefix cannot be bound to an empty namespace. The prefix `xml` and
    /// `http://www.w3.org/XML/1998/namespace` belong to each other alone. Neither the prefix `xmlns`
    /// nor `http://www.w3.org/2000/xmlns/` may be declared.
    NAMESPACE_DECLARATION {
        id: "xml/namespace-declaration",
        summary: "a namespace declaration is not empty and binds nothing reserved",
        source: "Namespaces in XML 1.0, sections 3 and 5",
        error: &[EVERY_EDITION],
        not_binding: LAX_ON_NAMESPACES,
    }
}
