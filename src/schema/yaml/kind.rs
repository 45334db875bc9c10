//! The kinds of manifest that a header can name, with their file names and companions.

use std::sync::Arc;

use super::{DATA, Shape};
use crate::diagnostic::{Findings, OtherFile, Rule, Span};
use crate::schema::Editions;
use crate::schema::value::Words;
use crate::surroundings::Sibling;
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::yaml::read;

/// One kind of manifest that a header can name.
pub struct Kind {
    pub name: &'static str,
    pub file_names: &'static FileNames,
    pub data: Shape,
    pub companion: Option<Companion>,
    pub is_rare: bool,
    pub(super) editions: Option<Editions>,
}

/// The names that a platform looks for a manifest under.
pub struct FileNames {
    /// Takes a name in lower case.
    pub includes: fn(&str) -> bool,
    /// Completes the message "belongs in …".
    pub description: &'static str,
    pub samples: Words,
}

/// Links a manifest to another in its folder: the text of `key`, up to `separator`, must equal that
/// of the other's `its_key`.
#[derive(Clone, Copy)]
pub struct Companion {
    /// The kind of the other manifest.
    pub kind: &'static str,
    pub its_key: &'static str,
    pub key: &'static str,
    pub separator: char,
    pub rule: &'static Rule,
}

pub fn kind(name: &'static str, file_names: &'static FileNames, data: Shape) -> Kind {
    Kind {
        name,
        file_names,
        data,
        companion: None,
        is_rare: false,
        editions: None,
    }
}

impl Kind {
    /// Limits the kind to `editions`. In others it is unknown.
    pub fn only(mut self, editions: Editions) -> Self {
        self.editions = Some(editions);
        self
    }

    /// Few real files are of this kind, and so are few generated ones.
    pub fn rare(mut self) -> Self {
        self.is_rare = true;
        self
    }

    pub fn beside(mut self, companion: Companion) -> Self {
        self.companion = Some(companion);
        self
    }
}

impl Companion {
    /// The text of `its_key` in the other manifest. That file's own errors are not reported.
    pub fn text_in(&self, bytes: &[u8]) -> Option<String> {
        self.find(&decode_quietly(bytes)?).map(|(text, _)| text)
    }

    /// Like `text_in`, with the place of that text.
    pub fn place_in(&self, other: Sibling) -> Option<(String, Arc<OtherFile>, Span)> {
        let (path, text) = (other.name, decode_quietly(&other.bytes)?);
        let (found, span) = self.find(&text)?;
        Some((found, OtherFile { path, text }.into(), span))
    }

    fn find(&self, text: &str) -> Option<(String, Span)> {
        let documents = read(text, &mut Findings::default())?;
        let node = documents.get(DATA)?.root.get(self.its_key)?;
        let text = node.as_scalar()?.unmarked().to_owned();
        (!text.is_empty()).then_some((text, node.span))
    }
}

fn decode_quietly(bytes: &[u8]) -> Option<String> {
    let source = decode(bytes, Some(Syntax::Yaml), &mut Findings::default());
    source.readable.then(|| source.text.into_owned())
}
