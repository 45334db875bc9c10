//! The `input/…` rules, on bytes, encodings and limits.

use crate::diagnostic::{EVERY_EDITION, rules};

rules! {
    /// A file that is empty, or holds only white space or a byte-order mark, is no manifest. An
    /// interrupted write or a shell redirection onto the file itself leaves such a file.
    EMPTY {
        id: "input/empty",
        summary: "the file is not empty",
        source: "XML 1.0, section 2.1; Qt Application Manager, Manifest Definition",
        error: &[EVERY_EDITION],
    }

    /// A file that is read as a manifest must be one. A package is opened instead, unless it is
    /// named like a manifest, or the format that was asked for is another than its own. Only zip,
    /// tar and gzip are opened. Compiled Android XML is read only in the edition `compiled`.
    BINARY {
        id: "input/binary",
        summary: "the file is text, not an archive or other binary data",
        source: "XML 1.0, section 2.2; YAML 1.1, section 4.1.1",
        error: &[EVERY_EDITION],
    }

    /// UTF-8 and UTF-16 are read in both syntaxes. XML may also declare ISO-8859-1, US-ASCII or a
    /// legacy encoding such as Windows-1252 or Shift_JIS, unless a rule of the format forbids it.
    /// UTF-32, UTF-7, EBCDIC and unknown names are refused.
    UNSUPPORTED_ENCODING {
        id: "input/unsupported-encoding",
        summary: "the encoding is one that can be read",
        source: "XML 1.0, section 4.3.3; YAML 1.1, section 4.1.2",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// The byte-order mark, the XML declaration and the bytes must agree on the encoding. UTF-16
    /// needs a byte-order mark or, in XML, a declaration that names it.
    ///
    /// Windows PowerShell's `>` saves UTF-16 under a declaration of `utf-8`, and .NET's
    /// `StringWriter` declares `utf-16` for text that is later saved as UTF-8.
    ENCODING_MISMATCH {
        id: "input/encoding-mismatch",
        summary: "the file is saved in the encoding that it announces",
        fix: "declares the encoding that the file is saved in",
        source: "XML 1.0, section 4.3.3 and appendix F; YAML 1.1, section 4.1.2",
        error: &[EVERY_EDITION],
        not_binding: &["source", "merged", "current"],
    }

    /// Every byte must be valid in the file's encoding, which is UTF-8 unless a byte-order mark or
    /// an XML declaration names another. The usual cause is an editor that saved a letter such as
    /// `é` in Windows-1252. Only the first bad byte is reported.
    INVALID_BYTES {
        id: "input/invalid-bytes",
        summary: "every byte is valid in the file's encoding",
        source: "XML 1.0, section 4.3.3; YAML 1.1, section 4.1.2",
        error: &[EVERY_EDITION],
    }

    /// A line that starts with `<<<<<<<` opens a merge conflict that nobody resolved. Inside an XML
    /// comment or CDATA section, or a quoted YAML scalar, such a line is ordinary text.
    MERGE_CONFLICT {
        id: "input/merge-conflict",
        summary: "the file holds no unresolved merge conflict",
        source: "git-merge(1), How conflicts are presented",
        error: &[EVERY_EDITION],
    }

    /// A file may take at most 16 MiB. Real manifests take a few kilobytes.
    TOO_LARGE {
        id: "input/too-large",
        summary: "a file takes at most 16 MiB",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// Elements or collections may stand at most 256 deep. No real manifest comes near that, and
    /// a reader without a bound can be made to overflow its stack.
    TOO_DEEP {
        id: "input/too-deep",
        summary: "nesting is at most 256 deep",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// A document may hold at most 1,000,000 nodes: elements, attributes, texts and comments, or
    /// YAML keys and values. The entities and attributes that a DOCTYPE declares count too. In
    /// YAML only 500,000 may be written out, anchors and tags included; the rest can come from
    /// aliases. This bounds the time and the memory that checking takes.
    TOO_MANY_NODES {
        id: "input/too-many-nodes",
        summary: "a document has at most 1,000,000 nodes",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// XML entities, attribute defaults and YAML aliases may add at most 1 MiB to a document.
    /// Nested ones grow exponentially, so a few lines could otherwise fill the memory.
    ///
    /// A prefix stands for its namespace in the same way. Each use counts what the namespace has
    /// beyond 256 bytes, or all of it when it is spelt with a reference.
    TOO_MUCH_EXPANSION {
        id: "input/too-much-expansion",
        summary: "entities and aliases expand to at most 1 MiB",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }
}
