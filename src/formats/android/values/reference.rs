//! References to resources, such as `@string/name`.

use std::sync::OnceLock;

use memchr::memchr;
use serde_json::{Value as Json, json};
use unicode_ident::is_xid_continue;

use crate::diagnostic::{Message, Rule, alternatives, in_other_case, nearest, quoted};
use crate::formats::android::platform::{ATTRIBUTES, RESOURCES};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::{self, Alternative, Pattern, Test, Words, instead};

#[rustfmt::skip]
const TYPES: Words = &[
    "anim", "animator", "array", "attr", "bool", "color", "configVarying", "dimen", "drawable",
    "font", "fraction", "id", "integer", "interpolator", "layout", "macro", "menu", "mipmap",
    "navigation", "plurals", "raw", "string", "style", "styleable", "transition", "xml",
];

/// The types of resource that can be files.
#[rustfmt::skip]
const FILE_TYPES: Words = &[
    "anim", "animator", "color", "drawable", "font", "interpolator", "layout", "menu", "mipmap",
    "navigation", "raw", "transition", "xml",
];

#[rustfmt::skip]
const EXTENSIONS: Words = &[
    "avif", "bmp", "gif", "ico", "jpeg", "jpg", "json", "otf", "png", "svg", "ttf", "txt", "webp",
    "xml",
];

/// The types of resource that an attribute may refer to.
pub struct Resource {
    /// Empty where the device converts whatever it finds.
    types: Words,
    may_be_null: bool,
    pub samples: Pattern,
    usual_reference: OnceLock<Alternative>,
}

const fn resource(types: Words, samples: &'static str) -> Resource {
    let samples = Pattern::samples(samples);
    Resource {
        types,
        may_be_null: true,
        samples,
        usual_reference: OnceLock::new(),
    }
}

pub static STRING: Resource = resource(&["string"], "@string/[a-z][a-z_]*|@android:string/ok");
pub static NON_NULL_STRING: Resource = Resource {
    types: &["string"],
    may_be_null: false,
    samples: Pattern::samples("@string/[a-z][a-z_]*"),
    usual_reference: OnceLock::new(),
};
pub static IMAGE: Resource = resource(
    &["drawable", "mipmap", "color"],
    "@(drawable|mipmap)/ic_[a-z]+",
);
pub static STYLE: Resource = resource(
    &["style"],
    r"@style/Theme\.[A-Z][a-z]+|@android:style/Theme",
);
pub static XML: Resource = resource(&["xml", "raw"], "@xml/[a-z]+|@null");
pub static XML_FILE: Resource = Resource {
    types: &["xml"],
    may_be_null: false,
    samples: Pattern::samples("@xml/[a-z]+"),
    usual_reference: OnceLock::new(),
};
pub static ANY_TEXT: Resource = resource(&[], "@string/[a-z]+");
pub static ANY_BOOLEAN: Resource = resource(&[], "@bool/[a-z]+");
pub static ANY_INTEGER: Resource = resource(&[], "@integer/[a-z]+");
pub static ANY_NUMBER: Resource = resource(&[], "@dimen/[a-z]+");
pub static ANY: Resource = resource(&[], "@array/[a-z]+");

impl Resource {
    /// The `reference` that most attributes take. It is built once.
    pub fn usual_reference(&'static self) -> Alternative {
        let build = || self.reference(&RESOURCE_TYPE);
        self.usual_reference.get_or_init(build).clone()
    }

    /// A reference in the place of a literal. One to another type of resource breaks `rule`.
    pub fn reference(&'static self, rule: &'static Rule) -> Alternative {
        let wrong_name = &["@string/two words", "@drawable/folder/file"];
        let mut value = value::text()
            .trimmed()
            .satisfying(
                has_possible_name,
                "no resource can have such a name",
                wrong_name,
                &RESOURCE_NAME,
            )
            .test(IsPublic);
        if !self.types.is_empty() {
            value = value.test(HasType {
                resource: self,
                rule,
            });
        }
        let example_type = self.types.first().unwrap_or(&"drawable");
        if FILE_TYPES.contains(example_type) {
            value = value.test(NoExtension { example_type });
        }
        let value = value.like(&self.samples).meaning(meaning);
        instead(is_reference, value)
    }
}

pub fn meaning(reference: &str) -> Option<Json> {
    Some(json!({ "reference": reference }))
}

pub struct Reference<'t> {
    /// Empty for the app's own.
    pub package: &'t str,
    pub resource_type: &'t str,
    pub name: &'t str,
    may_be_private: bool,
}

impl<'t> Reference<'t> {
    pub fn parse(text: &'t str) -> Option<Self> {
        let reference = match text.split_at_checked(1)? {
            ("?", rest) => Self {
                resource_type: "attr",
                ..Self::split(rest)?
            },
            ("@", rest) => match rest.strip_prefix('+') {
                Some(rest) => Self::split(rest).filter(|it| it.resource_type == "id")?,
                None => Self::split(rest)?,
            },
            _ => return None,
        };
        Some(reference).filter(|it| TYPES.contains(&it.resource_type) && !it.name.is_empty())
    }

    /// The package may come before the type or before the name.
    fn split(text: &'t str) -> Option<Self> {
        let before = |text: &'t str, separator| match text.bytes().position(|it| it == separator) {
            Some(0) => None,
            Some(at) => Some((&text[..at], &text[at + 1..])),
            None => Some(("", text)),
        };
        let (head, tail) = before(text.trim_start_matches('*'), b'/')?;
        let ((outer, resource_type), (inner, name)) = (before(head, b':')?, before(tail, b':')?);
        Some(Self {
            package: if outer.is_empty() { inner } else { outer },
            resource_type,
            name,
            may_be_private: text.starts_with('*'),
        })
    }
}

pub fn is_reference(text: &str) -> bool {
    let text = text.trim_ascii();
    matches!(text, "@null" | "@empty") || Reference::parse(text).is_some()
}

/// Whether a name from a resource table reads as a reference. Shrinkers give many resources one
/// name, or names that no source could have.
pub fn is_plain_reference(text: &str) -> bool {
    let is_plain = |it: Reference| {
        it.name.chars().all(is_name_char) && it.name != "0_resource_name_obfuscated"
    };
    let is_whole = text.split_once('/').is_some_and(|(head, name)| {
        !name.contains(':')
            && head
                .chars()
                .skip(1)
                .all(|c| c.is_ascii_alphabetic() || c == ':')
    });
    is_whole && Reference::parse(text).is_some_and(is_plain)
}

fn is_name_char(c: char) -> bool {
    is_xid_continue(c) || matches!(c, '.' | '-' | '$')
}

fn has_possible_name(text: &str) -> bool {
    let is_plain = |name: &str| name.chars().all(is_name_char);
    // A fast path: most references pass without being parsed.
    let after_slash = memchr(b'/', text.as_bytes()).map(|slash| &text[slash + 1..]);
    after_slash.is_some_and(is_plain) || Reference::parse(text).is_none_or(|it| is_plain(it.name))
}

/// The type of resource that `text`, which is not a valid reference, was most likely meant to refer
/// to.
fn type_meant(text: &str) -> Option<&'static str> {
    let body = text.trim_ascii().strip_prefix('@')?;
    let written = Reference::split(body.trim_start_matches('+'))?.resource_type;
    let mut types = TYPES.iter().copied();
    nearest(written, types.clone()).or_else(|| types.find(|&known| known == written))
}

fn with_help(message: Message, text: &str) -> Message {
    match type_meant(text) {
        Some(meant) => message.help(format!("a reference is written `@{meant}/name`")),
        None => message,
    }
}

/// The reference that `text` is but for the letter case of its type.
fn with_known_type(text: &str) -> Option<String> {
    let written = Reference::split(text.strip_prefix('@')?)?.resource_type;
    let meant = in_other_case(written, TYPES.iter().copied())?;
    Some(text.replacen(&format!("{written}/"), &format!("{meant}/"), 1))
}

/// Fails every literal, for an attribute that takes only references.
pub struct NoLiteral {
    pub resource: &'static Resource,
    pub rule: &'static Rule,
}

impl Test for NoLiteral {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, _: &str) -> bool {
        false
    }

    fn correct(&self, text: &str) -> Option<String> {
        with_known_type(text)
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let example = self.resource.types.first().unwrap_or(&"type");
        with_help(
            format!("{found}; expected a reference such as `@{example}/name`").into(),
            text,
        )
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(
            rng.pick(["name", "file.png", "@name", "@drawables/name", ""])
                .to_owned(),
        )
    }
}

/// Fails text that is a near miss of a reference.
pub struct NoTypo;

impl Test for NoTypo {
    fn rule(&self) -> &'static Rule {
        &REFERENCE_TYPO
    }

    fn passes(&self, text: &str) -> bool {
        type_meant(text).is_none()
    }

    fn correct(&self, text: &str) -> Option<String> {
        with_known_type(text)
    }

    fn message(&self, found: &str, text: &str) -> Message {
        with_help(
            format!("{found}, which is no reference and so is taken as text").into(),
            text,
        )
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(rng.pick(["@strings/a.b.c", "@String/a.b.c"]).to_owned())
    }
}

struct IsPublic;

impl Test for IsPublic {
    fn rule(&self) -> &'static Rule {
        &PLATFORM_RESOURCE
    }

    fn passes(&self, text: &str) -> bool {
        let in_a_package = memchr(b':', text.as_bytes()).and_then(|_| Reference::parse(text));
        let of_platform = in_a_package.filter(|it| it.package == "android" && !it.may_be_private);
        of_platform.is_none_or(|it| match it.resource_type {
            "attr" => ATTRIBUTES.contains(it.name),
            other => RESOURCES.contains(&format!("{other}/{}", it.name)),
        })
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let written = text.trim_start_matches("@android:");
        let help = match nearest(written, RESOURCES.iter()) {
            Some(meant) => format!("did you mean `@android:{meant}`?"),
            None => "leave out `android:` if it belongs to the app or to a library".to_owned(),
        };
        Message::new(format!(
            "{found}, but the platform has no such public resource"
        ))
        .help(help)
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(
            rng.pick(["@android:string/okay", "@android:style/Theme.AppCompat"])
                .to_owned(),
        )
    }
}

struct HasType {
    resource: &'static Resource,
    rule: &'static Rule,
}

impl Test for HasType {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    /// A macro may have any type.
    fn passes(&self, text: &str) -> bool {
        Reference::parse(text).map_or(self.resource.may_be_null, |it| {
            self.resource.types.contains(&it.resource_type) || it.resource_type == "macro"
        })
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let types = alternatives(self.resource.types.iter().copied());
        let message = Message::new(format!("{found}; expected a resource of the type {types}"));
        if text.starts_with('?') {
            message.help("`?` refers to an attribute of the theme; write `\\?` for text")
        } else {
            message
        }
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        Some(
            rng.pick([
                "@android:layout/list_content",
                "@android:integer/config_shortAnimTime",
            ])
            .to_owned(),
        )
    }
}

struct NoExtension {
    example_type: &'static str,
}

impl NoExtension {
    /// The reference without its extension, if it has one. A nine-patch image has two.
    fn stem(text: &str) -> Option<&str> {
        let (stem, extension) = text.rsplit_once('.')?;
        let is_extension = EXTENSIONS
            .iter()
            .any(|it| it.eq_ignore_ascii_case(extension));
        (is_extension && FILE_TYPES.contains(&Reference::parse(text)?.resource_type))
            .then(|| stem.strip_suffix(".9").unwrap_or(stem))
    }
}

impl Test for NoExtension {
    fn rule(&self) -> &'static Rule {
        &RESOURCE_EXTENSION
    }

    fn passes(&self, text: &str) -> bool {
        Self::stem(text).is_none()
    }

    fn correct(&self, text: &str) -> Option<String> {
        Self::stem(text).map(str::to_owned)
    }

    fn message(&self, found: &str, text: &str) -> Message {
        let meant = quoted(Self::stem(text).unwrap_or(text));
        Message::new(format!("{found}; expected no file extension")).help(format!("write {meant}"))
    }

    fn failing(&self, rng: &mut Rng) -> Option<String> {
        let extension = rng.choose(EXTENSIONS)?;
        Some(format!("@{}/sample.{extension}", self.example_type))
    }
}
