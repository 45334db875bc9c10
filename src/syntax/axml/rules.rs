//! The `axml/…` rules, on the layout of compiled Android XML.

use crate::diagnostic::rules;

/// The edition in which a format's manifests are compiled.
pub const COMPILED: &[&str] = &["compiled"];

const TREE: &str = "frameworks/base, ResourceTypes.cpp, ResXMLTree::setTo";
const CHUNK: &str = "frameworks/base, ResourceTypes.cpp, validate_chunk";
const NODE: &str = "frameworks/base, ResourceTypes.cpp, nextNode and validateNode";
const POOL: &str = "frameworks/base, ResourceTypes.cpp, ResStringPool::setTo";
const STRING: &str = "frameworks/base, ResourceTypes.cpp, stringAt";
const BY_ID: &str = "frameworks/base, AttributeResolution.cpp, RetrieveAttributes";

rules! {
    /// A compiled file starts with a header of 8 bytes: its type, the size of the header and the
    /// size of the whole.
    TOO_SHORT {
        id: "axml/too-short",
        summary: "the file has room for its header",
        source: TREE,
        error: COMPILED,
    }

    /// Compiled XML has the type 3. Android 14 and earlier do not look at the type, and tools that
    /// hide a manifest from other readers set it to 0. Later sources refuse that, as aapt2 does.
    ///
    /// A manifest in text form is not compiled. aapt2 compiles it while it builds the package.
    FILE_TYPE {
        id: "axml/file-type",
        summary: "the file has the type of compiled XML",
        source: TREE,
        error: COMPILED,
    }

    /// The header gives the size of the file. A file with fewer bytes has been cut short. Bytes
    /// beyond that size are ignored.
    TRUNCATED {
        id: "axml/truncated",
        summary: "the file is as long as its header says",
        source: TREE,
        error: COMPILED,
    }

    /// The first chunk starts where the file's header ends. The header may be longer than the usual
    /// 8 bytes, but not longer than the file.
    FILE_HEADER {
        id: "axml/file-header",
        summary: "the file's header fits in the file",
        source: TREE,
        error: COMPILED,
    }

    /// Each chunk gives the size of its header, which is where its body starts. That is at least
    /// the 8 bytes that every header has, and at most the size of the chunk.
    CHUNK_HEADER {
        id: "axml/chunk-header",
        summary: "a chunk's header has from 8 bytes to the size of the chunk",
        source: CHUNK,
        error: COMPILED,
    }

    /// A device reads the numbers in a chunk in place, so both of its sizes are multiples of 4.
    /// Padding at the end of a chunk is fine.
    CHUNK_ALIGNMENT {
        id: "axml/chunk-alignment",
        summary: "the sizes of a chunk and its header are multiples of 4",
        source: CHUNK,
        error: COMPILED,
    }

    /// Each chunk starts where the one before ends, and the last one ends with the file.
    CHUNK_SIZE {
        id: "axml/chunk-size",
        summary: "a chunk ends within the file",
        source: CHUNK,
        error: COMPILED,
    }

    /// The names and texts of all nodes are in a pool, which comes before the first node. The
    /// resource map may stand before or after it. Of several pools, the last counts.
    MISSING_POOL {
        id: "axml/missing-pool",
        summary: "a string pool comes before the first node",
        source: TREE,
        error: COMPILED,
    }

    /// The nodes are the chunks of the types 0x100 to 0x17f. A device looks for the first one in
    /// all chunks but the last.
    MISSING_NODES {
        id: "axml/missing-nodes",
        summary: "the file has nodes",
        source: TREE,
        error: COMPILED,
    }

    /// A device skips a chunk of a type that it does not know. Once it has met a node, it holds
    /// each chunk to the header of a node, which has 16 bytes.
    UNKNOWN_CHUNK {
        id: "axml/unknown-chunk",
        summary: "an unknown chunk among the nodes has a header of 16 bytes or more",
        source: NODE,
        error: COMPILED,
    }

    /// The header of a pool has two counts, flags and two offsets. It may be longer than those 28
    /// bytes. Flags other than that for UTF-8 change nothing for a reader.
    POOL_HEADER {
        id: "axml/pool-header",
        summary: "the header of the string pool has 28 bytes or more",
        source: POOL,
        error: COMPILED,
    }

    /// An offset of 4 bytes for each string follows the header of the pool.
    POOL_OFFSETS {
        id: "axml/pool-offsets",
        summary: "the offsets of all strings fit in the pool",
        source: POOL,
        error: COMPILED,
    }

    /// The strings start more than 2 bytes before the end of the pool. There may be a gap before
    /// them, and they may be stored in any order.
    POOL_STRINGS_START {
        id: "axml/pool-strings-start",
        summary: "the strings start within the pool",
        source: POOL,
        error: COMPILED,
    }

    /// The last byte of the strings, or in UTF-16 the last two, are zero. So the pool is padded
    /// with zeros.
    POOL_TERMINATOR {
        id: "axml/pool-terminator",
        summary: "the strings of the pool end in a zero",
        source: POOL,
        error: COMPILED,
    }

    /// A manifest has no use for styles, but its pool may hold some. They follow the strings, and
    /// end in 12 bytes of 0xff. Sources later than Android 14 also refuse a start beyond the pool
    /// where there are no styles.
    POOL_STYLES {
        id: "axml/pool-styles",
        summary: "styles follow the strings, and are closed",
        source: POOL,
        error: COMPILED,
    }

    /// The name of an element, and the name and value of an attribute, are indexes into the pool.
    /// The pool has that many strings, and the offset of that one lies within it. A device fails
    /// when it asks for any other. A bad string that nothing uses does no harm.
    STRING_INDEX {
        id: "axml/string-index",
        summary: "a string that is used is in the pool",
        source: STRING,
        error: COMPILED,
    }

    /// A string starts with its length, in a short or a long form, and ends within the pool. The
    /// long form may be used for a short string too.
    STRING_LENGTH {
        id: "axml/string-length",
        summary: "a string that is used ends within the pool",
        source: STRING,
        error: COMPILED,
    }

    /// A zero follows each string, where its length says. The length of a UTF-8 string has only 15
    /// bits, so a device also tries each further 32,768 bytes.
    STRING_TERMINATOR {
        id: "axml/string-terminator",
        summary: "a zero follows a string that is used",
        source: "frameworks/base, ResourceTypes.cpp, stringAt and stringDecodeAt",
        error: COMPILED,
    }

    /// A UTF-8 string has two lengths: in UTF-16 units, and then in bytes. An emoji counts as two
    /// units, whether it takes 4 bytes or, as aapt2 writes it, 6. The platform's C++ reader refuses
    /// a wrong count of units. Its Java reader, which installs apps, does not look at it.
    STRING_UNITS {
        id: "axml/string-units",
        summary: "a UTF-8 string gives its true length in UTF-16 units",
        source: STRING,
        error: COMPILED,
        not_binding: COMPILED,
    }

    /// The header of a node also has a line number and a comment, which may hold anything. It may
    /// be longer than those 16 bytes.
    NODE_HEADER {
        id: "axml/node-header",
        summary: "the header of a node has 16 bytes or more",
        source: NODE,
        error: COMPILED,
    }

    /// After its header, the start of an element has at least 20 bytes, a text 12 and any other
    /// node 8. More are skipped.
    NODE_BODY {
        id: "axml/node-body",
        summary: "a node has room for its fields",
        source: NODE,
        error: COMPILED,
    }

    /// An element says where its attributes start, how far apart they are and how many it has.
    /// They end within its chunk. There may be other bytes before and after them.
    ATTRIBUTE_BOUNDS {
        id: "axml/attribute-bounds",
        summary: "the attributes of an element fit in its chunk",
        source: NODE,
        error: COMPILED,
    }

    /// An attribute takes 20 bytes, and the next may start later than that. Android 14 and earlier
    /// let attributes overlap. Later sources refuse that.
    ATTRIBUTE_STRIDE {
        id: "axml/attribute-stride",
        summary: "attributes are 20 bytes or more apart",
        source: NODE,
        error: COMPILED,
    }

    /// A device skips nodes up to the first element. It ignores text and namespace nodes, and does
    /// not need the name in an element's end, or the last ends at all.
    MISSING_ROOT {
        id: "axml/missing-root",
        summary: "the file has an element",
        source: "frameworks/base, ApkLiteParseUtils.java, parsePackageSplitNames",
        error: COMPILED,
    }

    /// The manifest of an app bundle is an `XmlNode` message in the wire format of protocol
    /// buffers, with its strings in UTF-8. Unknown fields are skipped.
    PROTOBUF {
        id: "axml/protobuf",
        summary: "the manifest of a bundle is a sound protocol buffer",
        source: "aapt2, Resources.proto; Protocol Buffers, Encoding",
        error: COMPILED,
    }

    /// A device finds nearly all attributes by the id that the resource map gives their name. The
    /// name itself may be blank or misleading. An attribute without its id is lost with no error.
    MISSING_ID {
        id: "axml/missing-id",
        summary: "an attribute of the platform has its id",
        source: BY_ID,
        warning: COMPILED,
    }

    /// A device walks the attributes of an element once, in step with its own sorted list of ids.
    /// An attribute that follows one with a larger id is lost with no error. Those without an id
    /// may stand anywhere.
    ATTRIBUTE_ORDER {
        id: "axml/attribute-order",
        summary: "attributes are sorted by id",
        source: BY_ID,
        warning: COMPILED,
    }

    /// Of two attributes with one id, or with one name and no id, a device reads the first.
    DUPLICATE_ATTRIBUTE {
        id: "axml/duplicate-attribute",
        summary: "an element has each attribute once",
        source: "frameworks/base, AttributeResolution.cpp; ResourceTypes.cpp, indexOfAttribute",
        warning: COMPILED,
    }

    /// An attribute holds a typed value, and may hold its raw text too. A lookup by id gets the
    /// typed string, and one by name the raw text. Where they differ, readers disagree on the value.
    RAW_TEXT {
        id: "axml/raw-text",
        summary: "the raw text of a string is the same as its value",
        source: "frameworks/base, XmlBlock.java, getAttributeValue",
        warning: COMPILED,
    }

    /// The installer's first pass finds a few attributes by namespace and name, not by id:
    /// `android:versionCode`, `android:minSdkVersion` and `android:debuggable` among them. Under
    /// another name, that pass takes the default in their place.
    ATTRIBUTE_NAME {
        id: "axml/attribute-name",
        summary: "an attribute that the installer finds by name has that name",
        source: "frameworks/base, ApkLiteParseUtils.java",
        warning: COMPILED,
    }

    /// A device finds the `android:name` of an `<action>` or a `<category>` only by namespace and
    /// name, and refuses a package in which it finds none.
    REQUIRED_NAME {
        id: "axml/required-name",
        summary: "the name of an action, a category or a used split is spelt `android:name`",
        source: "frameworks/base, ParsedIntentInfoUtils.java",
        error: COMPILED,
    }

    /// A device converts a value where it can: a number to text, and a string to a boolean. It
    /// fails on a string where it asks for an integer without conversion, as for
    /// `android:versionCode`, and on one that is no number where it converts. The installer takes
    /// any version in `<uses-sdk>` but a decimal integer for a code name.
    VALUE_TYPE {
        id: "axml/value-type",
        summary: "a value has a type that a device can read",
        source: "frameworks/base, TypedArray.java",
        error: COMPILED,
    }

    /// Some values are read without an error and then count as absent: a reference where a device
    /// takes only literal text, as in the name of a requested permission, and a literal where it
    /// takes only a reference, as in an icon. A string other than `true`, `TRUE` or `1` is false.
    LOST_VALUE {
        id: "axml/lost-value",
        summary: "a value has a type that a device makes use of",
        source: "frameworks/base, TypedArray.java and XmlUtils.java",
        warning: COMPILED,
    }
}
