//! Compares a reading with that of serde_yaml, which wraps a port of libyaml.
//!
//! `docs/yaml.md` explains each difference that is let through.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;

use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::diagnostic::Finding;
use crate::syntax::rules::{TOO_DEEP, TOO_MANY_NODES, TOO_MUCH_EXPANSION};
use crate::syntax::yaml::{Document, Node, Resolved, Scalar, Value, Version};

/// How deep serde_yaml reads values.
const PEER_DEPTH: usize = 128;

pub fn compare_refusal(text: &str, findings: &[Finding]) {
    let limits = [&TOO_DEEP, &TOO_MANY_NODES, &TOO_MUCH_EXPANSION];
    let is_deliberate = |it: &Finding| limits.contains(&it.rule) || is_oddity(text, it);
    assert!(
        findings.iter().any(is_deliberate)
            || count_documents(text).is_err()
            || has_empty_key_in_list(text),
        "only serde_yaml accepts {text:?}: {findings:?}"
    );
}

pub fn compare_documents(text: &str, documents: &[Document]) {
    match count_documents(text) {
        // Where there is no document, serde_yaml makes one up.
        Ok(count) => assert_eq!(documents.len().max(1), count, "documents in {text:?}"),
        Err(_) if text.lines().any(may_hold_long_key) => return,
        Err(error) => panic!("only serde_yaml refuses {text:?}: {error}"),
    }
    // In a `>` scalar, libyaml folds lines differently at these two breaks.
    if !(text.contains('>') && text.contains(['\u{2028}', '\u{2029}'])) {
        compare_values(text, documents, Aspect::Text);
        compare_values(text, documents, Aspect::Type);
    }
}

/// Whether the finding is on something that only libyaml accepts: two layouts of a block scalar,
/// and a tag with an overlong escape.
fn is_oddity(text: &str, finding: &Finding) -> bool {
    let (found, message) = (&text[finding.span.range()], &finding.message.text);
    (found.starts_with('#') && message.contains("is indented less than the text"))
        || message.contains("escapes of this tag are not UTF-8")
        || (found == "\u{feff}" && text[..finding.span.range().start].contains(['|', '>']))
}

/// In `[?,]`, libyaml drops the token after the `?`, and so takes some broken lists.
fn has_empty_key_in_list(text: &str) -> bool {
    let after_bracket = text.split_once('[').unwrap_or_default().1;
    let ends_key = |rest: &str| {
        let rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        rest.starts_with([',', ':', ']', '#'])
    };
    after_bracket.split('?').skip(1).any(ends_key)
}

/// libyaml lets a key take 1024 characters, but its port counts bytes.
fn may_hold_long_key(line: &str) -> bool {
    !line.is_ascii() && line.rfind(':').is_some_and(|colon| colon > 1024)
}

fn count_documents(text: &str) -> Result<usize, serde_yaml::Error> {
    let mut documents = serde_yaml::Deserializer::from_str(text);
    documents.try_fold(0, |count, it| {
        IgnoredAny::deserialize(it).map(|_| count + 1)
    })
}

fn compare_values(text: &str, documents: &[Document], aspect: Aspect) {
    for (ours, theirs) in documents
        .iter()
        .zip(serde_yaml::Deserializer::from_str(text))
    {
        let expected = Expected {
            node: &ours.root,
            depth: 0,
            aspect,
            text,
            // After an anchor's name is used again, serde_yaml mixes up the anchors.
            aliases_left: &Cell::new(if reuses_anchor(&ours.root, &mut HashSet::new()) {
                0
            } else {
                // It also follows only 100 aliases for each event, and a document has at least one.
                100
            }),
        };
        if let Err(error) = expected.deserialize(theirs) {
            panic!("serde_yaml reads other values in {text:?}: {error}");
        }
    }
}

fn reuses_anchor<'n>(node: &'n Node, names: &mut HashSet<&'n str>) -> bool {
    node.marks
        .anchor
        .as_deref()
        .is_some_and(|it| !names.insert(it))
        || node.marks.alias.is_none() && node.children().any(|it| reuses_anchor(it, names))
}

/// serde_yaml gives a scalar's text or its type, but not both at once.
#[derive(Clone, Copy, PartialEq)]
enum Aspect {
    Text,
    Type,
}

/// Drives serde_yaml with our tree as the expectation, and fails where it reads something else.
#[derive(Clone, Copy)]
struct Expected<'e> {
    node: &'e Node<'e>,
    depth: usize,
    aspect: Aspect,
    text: &'e str,
    aliases_left: &'e Cell<usize>,
}

impl<'e> Expected<'e> {
    fn child(self, node: &'e Node) -> Self {
        let depth = self.depth + 1;
        Self {
            node,
            depth,
            ..self
        }
    }

    fn is_beyond_peer(self) -> bool {
        let is_alias = self.node.marks.alias.is_some();
        let left = self.aliases_left.get();
        self.aliases_left.set(left.saturating_sub(is_alias.into()));
        self.depth >= PEER_DEPTH || (is_alias && left == 0)
    }

    /// Qt ignores tags, and resolves a block scalar like a plain one.
    fn is_typed_alike(self) -> bool {
        let source = &self.text[self.node.span.range()];
        self.node.marks.tag.is_none() && !source.starts_with(['|', '>', '*'])
    }
}

impl<'de> DeserializeSeed<'de> for Expected<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, peer: D) -> Result<(), D::Error> {
        match &self.node.value {
            _ if self.is_beyond_peer() => IgnoredAny::deserialize(peer).map(drop),
            Value::List(_) => peer.deserialize_seq(self),
            Value::Map(_) => peer.deserialize_map(self),
            Value::Scalar(scalar) if self.aspect == Aspect::Type && self.is_typed_alike() => {
                let theirs = peer.deserialize_any(Typed)?;
                agree(means_the_same(scalar, theirs), scalar, theirs)
            }
            Value::Scalar(scalar) => {
                let theirs = String::deserialize(peer)?;
                agree(scalar.text == theirs, scalar, theirs)
            }
        }
    }
}

fn agree<E: Error>(holds: bool, ours: &Scalar, theirs: impl fmt::Debug) -> Result<(), E> {
    if holds {
        Ok(())
    } else {
        Err(E::custom(format!("{theirs:?} for {ours:?}")))
    }
}

/// serde_yaml follows YAML 1.2, but has its own idea of which texts are numbers.
fn means_the_same(scalar: &Scalar, theirs: Resolved) -> bool {
    use Resolved::{Float, Int, String};
    match (scalar.resolve(Version::V1_2), theirs) {
        (Float(ours), Float(theirs)) => ours == theirs || (ours.is_nan() && theirs.is_nan()),
        (Int(ours), Int(theirs)) => ours == theirs,
        (Int(_) | Float(_) | String, Int(_) | Float(_) | String) => true,
        (ours, theirs) => ours == theirs,
    }
}

/// serde_yaml itself refuses a collection whose end is not reached.
impl<'de> Visitor<'de> for Expected<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:?}", self.node)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut peer: A) -> Result<(), A::Error> {
        self.node.items().iter().try_for_each(|item| {
            let found = peer.next_element_seed(self.child(item))?;
            found.ok_or_else(|| A::Error::custom("too few items"))
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut peer: A) -> Result<(), A::Error> {
        self.node.entries().iter().try_for_each(|entry| {
            let found = peer.next_entry_seed(self.child(&entry.key), self.child(&entry.value))?;
            found
                .map(drop)
                .ok_or_else(|| A::Error::custom("too few keys"))
        })
    }
}

/// Gives the type and value that serde_yaml sees in a scalar.
struct Typed;

impl Visitor<'_> for Typed {
    type Value = Resolved;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a scalar")
    }

    fn visit_unit<E>(self) -> Result<Resolved, E> {
        Ok(Resolved::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Resolved, E> {
        Ok(Resolved::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Resolved, E> {
        Ok(Resolved::Int(value.into()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Resolved, E> {
        Ok(Resolved::Int(value.into()))
    }

    // Beyond 64 bits, Qt sees a float.
    fn visit_i128<E>(self, value: i128) -> Result<Resolved, E> {
        Ok(Resolved::Float(value as f64))
    }

    fn visit_u128<E>(self, value: u128) -> Result<Resolved, E> {
        Ok(Resolved::Float(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Resolved, E> {
        Ok(Resolved::Float(value))
    }

    fn visit_str<E>(self, _: &str) -> Result<Resolved, E> {
        Ok(Resolved::String)
    }
}
