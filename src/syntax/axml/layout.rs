//! The ways in which one tree can be laid out in bytes, legal or not.

use std::fmt;
use std::str::FromStr;

use super::rules::*;
use crate::diagnostic::{Rule, nearest, quoted};
use crate::rng::Rng;

/// How a compiled file differs from what aapt2 writes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout(pub Vec<Choice>);

/// A variation. One that concerns attributes may be limited to one, as `element@attribute`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub variation: Variation,
    pub attribute: Option<String>,
}

/// Declares the variations. The doc comment is the description that users see.
macro_rules! variations {
    ($(#[doc = $doc:literal] $variant:ident $name:literal $(breaks $rule:ident)?,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Variation {
            $(#[doc = $doc] $variant,)+
        }

        impl Variation {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }

            pub fn description(self) -> &'static str {
                match self {
                    $(Self::$variant => $doc.trim_ascii_start(),)+
                }
            }

            /// The rule that it breaks. `None` for a legal variation.
            pub fn breaks(self) -> Option<&'static Rule> {
                match self {
                    $(Self::$variant => None$(.or(Some(&$rule)))?,)+
                }
            }
        }
    };
}

variations! {
    /// The strings are in UTF-8, as the Gradle plugin 3.0 wrote them.
    Utf8 "utf-8",
    /// The strings are in the order of their use, and a value without an id keeps its raw text, as aapt has it.
    Aapt "aapt",
    /// Each value keeps its raw text, as with `--keep-raw-values`.
    RawValues "raw-values",
    /// Each line number is 0, as bundletool writes them.
    NoLines "no-lines",
    /// The file is the protocol buffer of an app bundle.
    Protobuf "protobuf",
    /// Each message of the protocol buffer has a field that nobody knows.
    UnknownFields "unknown-fields",

    /// Bytes follow the size that the file gives.
    TrailingBytes "trailing-bytes",
    /// The file's header has 16 bytes.
    LongFileHeader "long-file-header",
    /// The resource map comes before the pool.
    MapFirst "map-first",
    /// Another pool comes before the one that counts.
    TwoPools "two-pools",
    /// An unknown chunk of 8 bytes, all of them header, comes before the nodes.
    UnknownChunkFirst "unknown-chunk-first",
    /// An unknown chunk with a header of 16 bytes follows the start of the root.
    UnknownNode "unknown-node",
    /// The pool's header has 32 bytes.
    LongPoolHeader "long-pool-header",
    /// There is a gap between the offsets and the strings.
    GapBeforeStrings "gap-before-strings",
    /// The strings are stored last to first.
    ReversedStrings "reversed-strings",
    /// The first string has a style.
    Style "style",
    /// The pool claims to be sorted, and has a flag that nobody knows.
    OddPoolFlags "odd-pool-flags",
    /// A string that nothing uses starts outside the pool.
    UnusedBadString "unused-bad-string",
    /// Each length is in the long form.
    LongLengths "long-lengths",
    /// The strings are in UTF-8, with 4 bytes for a character beyond U+FFFF where aapt2 writes 6.
    StandardUtf8 "standard-utf-8",
    /// Each node's header has 24 bytes.
    LongNodeHeaders "long-node-headers",
    /// Each node ends in 8 spare bytes.
    PaddedNodes "padded-nodes",
    /// There are 8 spare bytes before an element's attributes.
    GapBeforeAttributes "gap-before-attributes",
    /// Attributes are 24 bytes apart.
    WideAttributes "wide-attributes",
    /// The size of a value, its reserved byte, the line, the comment and the place of `id` hold nonsense.
    OddUnusedFields "odd-unused-fields",
    /// There are no namespace nodes.
    NoNamespaces "no-namespaces",
    /// The namespaces never end.
    UnclosedNamespaces "unclosed-namespaces",
    /// The ends of elements have no name.
    NamelessEnds "nameless-ends",
    /// The file stops before the ends that would close it.
    NoLastEnds "no-last-ends",
    /// There is text before the root, and at the start of each element.
    Text "text",
    /// No attribute has raw text.
    NoRawText "no-raw-text",
    /// Attributes without an id come first.
    NamesFirst "names-first",
    /// An attribute that is only found by id has a blank name.
    BlankNames "blank-names",
    /// An attribute that is only found by id has the name of another.
    MisleadingNames "misleading-names",
    /// A boolean is 1 for true, not all ones.
    TrueAsOne "true-as-one",
    /// A boolean or an integer that a device converts is a string.
    Strings "strings",
    /// Text that reads as a decimal number is one, where a device converts it.
    Numbers "numbers",

    /// The file ends after 6 bytes.
    SixBytes "six-bytes" breaks TOO_SHORT,
    /// The file has the type 0.
    TypeZero "type-zero" breaks FILE_TYPE,
    /// The last 8 bytes are cut off.
    CutShort "cut-short" breaks TRUNCATED,
    /// The file gives a size below that of its header.
    SizeBelowHeader "size-below-header" breaks FILE_HEADER,
    /// The pool gives the size of its header as 4.
    TinyHeader "tiny-header" breaks CHUNK_HEADER,
    /// The start of the last element has a header that is larger than itself.
    HeaderPastChunk "header-past-chunk" breaks CHUNK_HEADER,
    /// The start of the last element ends in 2 spare bytes.
    UnalignedSize "unaligned-size" breaks CHUNK_ALIGNMENT,
    /// The start of the last element gives the size of its header as 18.
    UnalignedHeader "unaligned-header" breaks CHUNK_ALIGNMENT,
    /// The start of the last element gives a size that ends beyond the file.
    ChunkPastFile "chunk-past-file" breaks CHUNK_SIZE,
    /// The pool comes after the nodes.
    PoolLast "pool-last" breaks MISSING_POOL,
    /// There are no nodes.
    NoNodes "no-nodes" breaks MISSING_NODES,
    /// An unknown chunk with a header of 8 bytes follows the start of the root.
    ShortUnknownNode "short-unknown-node" breaks UNKNOWN_CHUNK,
    /// The pool gives the size of its header as 24.
    ShortPoolHeader "short-pool-header" breaks POOL_HEADER,
    /// The pool claims one offset more than it has room for.
    TooManyOffsets "too-many-offsets" breaks POOL_OFFSETS,
    /// The strings start 2 bytes before the end of the pool.
    LateStrings "late-strings" breaks POOL_STRINGS_START,
    /// The strings are padded with letters.
    UnterminatedPool "unterminated-pool" breaks POOL_TERMINATOR,
    /// A style starts where the strings do.
    EarlyStyles "early-styles" breaks POOL_STYLES,
    /// The styles end in zeros.
    UnclosedStyles "unclosed-styles" breaks POOL_STYLES,
    /// There are no styles, and their start is beyond the pool.
    StylesPastPool "styles-past-pool" breaks POOL_STYLES,
    /// The index of the root's first string value is the number of strings.
    IndexPastPool "index-past-pool" breaks STRING_INDEX,
    /// The root's first string value starts outside the pool.
    OffsetPastPool "offset-past-pool" breaks STRING_INDEX,
    /// The root's first string value gives a length that leaves the pool.
    LengthPastPool "length-past-pool" breaks STRING_LENGTH,
    /// A letter follows the root's first string value.
    UnterminatedString "unterminated-string" breaks STRING_TERMINATOR,
    /// The strings are in UTF-8, and the root's first string value counts one unit too many.
    WrongUnits "wrong-units" breaks STRING_UNITS,
    /// The start of the last element gives the size of its header as 12.
    ShortNodeHeader "short-node-header" breaks NODE_HEADER,
    /// The start of the last element has 16 bytes after its header.
    ShortStart "short-start" breaks NODE_BODY,
    /// The first end of an element has 4 bytes after its header.
    ShortEnd "short-end" breaks NODE_BODY,
    /// A text node with 8 bytes after its header follows the start of the root.
    ShortText "short-text" breaks NODE_BODY,
    /// The last element claims one attribute more than it has.
    TooManyAttributes "too-many-attributes" breaks ATTRIBUTE_BOUNDS,
    /// The root gives the distance of its attributes as 16.
    NarrowAttributes "narrow-attributes" breaks ATTRIBUTE_STRIDE,
    /// There are namespace nodes, but no element.
    NoElements "no-elements" breaks MISSING_ROOT,
    /// The file is a protocol buffer without its last byte.
    CutProtobuf "cut-protobuf" breaks PROTOBUF,
    /// The attribute has no id.
    NoId "no-id" breaks MISSING_ID,
    /// There is no resource map.
    NoMap "no-map" breaks MISSING_ID,
    /// The attribute changes places with the next.
    Swapped "swapped" breaks ATTRIBUTE_ORDER,
    /// The attribute comes again, with another value.
    Twice "twice" breaks DUPLICATE_ATTRIBUTE,
    /// The raw text of the attribute is not its value.
    OtherRawText "other-raw-text" breaks RAW_TEXT,
    /// The attribute, which the installer finds by name, has a blank one.
    BlankName "blank-name" breaks ATTRIBUTE_NAME,
    /// The attribute, which the installer finds by name, is in no namespace.
    NoNamespace "no-namespace" breaks ATTRIBUTE_NAME,
    /// The attribute, which a device needs by name, has a blank one.
    BlankRequiredName "blank-required-name" breaks REQUIRED_NAME,
    /// The attribute is a string, where a device needs a number.
    NeedlessString "as-string" breaks VALUE_TYPE,
    /// The attribute is a reference, where a device takes only literal text.
    NeedlessReference "as-reference" breaks LOST_VALUE,
}

impl Variation {
    /// Whether ordinary build tools write it.
    pub fn is_usual(self) -> bool {
        matches!(
            self,
            Self::Utf8 | Self::Aapt | Self::RawValues | Self::NoLines | Self::Protobuf
        )
    }

    /// The source that defines how a device treats it.
    #[cfg(feature = "cli")]
    pub fn source(self) -> &'static str {
        match self {
            Self::Protobuf | Self::UnknownFields => "aapt2, Resources.proto",
            Self::TrueAsOne | Self::Strings | Self::Numbers => "Android, TypedArray.java",
            Self::BlankNames | Self::MisleadingNames | Self::NamesFirst | Self::NoRawText => {
                "Android, AttributeResolution.cpp"
            }
            _ => self
                .breaks()
                .map_or("Android, ResourceTypes.cpp", Rule::source),
        }
    }

    /// The variations that are legal in binary XML, but that no ordinary tool writes.
    pub fn rare() -> impl Iterator<Item = Self> {
        let legal = Self::ALL.iter().copied().filter(|it| it.breaks().is_none());
        legal.filter(|&it| !it.is_usual() && it != Self::UnknownFields)
    }
}

impl Layout {
    /// Binary XML as an ordinary tool writes it.
    pub fn usual(rng: &mut Rng) -> Self {
        let odds = [
            (Variation::Utf8, 5),
            (Variation::Aapt, 4),
            (Variation::RawValues, 12),
            (Variation::NoLines, 8),
        ];
        let chosen = odds.into_iter().filter(|&(_, odds)| rng.one_in(odds));
        chosen.map(|(variation, _)| variation).collect()
    }

    /// A random legal layout. One in four has variations that no ordinary tool writes.
    pub fn random(rng: &mut Rng) -> Self {
        let mut layout = Self::usual(rng);
        if rng.one_in(4) {
            let mut rare = Vec::from_iter(Variation::rare());
            for _ in 0..rng.pick([1, 1, 1, 2, 3, 6]) {
                layout
                    .0
                    .push(rare.swap_remove(rng.below(rare.len())).into());
            }
        }
        layout
    }

    pub fn has(&self, variation: Variation) -> bool {
        self.0.iter().any(|it| it.variation == variation)
    }

    pub fn is_protobuf(&self) -> bool {
        [
            Variation::Protobuf,
            Variation::UnknownFields,
            Variation::CutProtobuf,
        ]
        .into_iter()
        .any(|it| self.has(it))
    }
}

impl FromIterator<Variation> for Layout {
    fn from_iter<I: IntoIterator<Item = Variation>>(variations: I) -> Self {
        Self(variations.into_iter().map(Choice::from).collect())
    }
}

impl From<Variation> for Choice {
    fn from(variation: Variation) -> Self {
        Self {
            variation,
            attribute: None,
        }
    }
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, attribute) = text
            .split_once(' ')
            .map_or((text, None), |(name, rest)| (name, Some(rest.to_owned())));
        let variations = Variation::ALL.iter().copied();
        let variation = variations
            .clone()
            .find(|it| it.name() == name)
            .ok_or_else(|| {
                let advice = nearest(name, variations.map(Variation::name))
                    .map(|it| format!("; did you mean `{it}`?"));
                format!(
                    "{} is no variation of the layout{}",
                    quoted(name),
                    advice.unwrap_or_default()
                )
            })?;
        Ok(Self {
            variation,
            attribute,
        })
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.variation.name())?;
        self.attribute.iter().try_for_each(|it| write!(f, " {it}"))
    }
}
