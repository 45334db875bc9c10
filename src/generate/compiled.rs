//! Manifests in edition `compiled`: a tree of text, and a layout for its bytes.

use crate::diagnostic::{Findings, Rule};
use crate::formats::{Edition, Tables};
use crate::rng::Rng;
use crate::schema::{Compilation, PackageFiles};
use crate::syntax::axml::{self, Layout, Variation};
use crate::syntax::decode::{Syntax, decode};
use crate::syntax::limits::{MAX_BYTES, MAX_DEPTH, MAX_NODES};
use crate::syntax::rules::{EMPTY, TOO_DEEP, TOO_LARGE, TOO_MANY_NODES};
use crate::syntax::xml::{self, Document, Style, bind_namespaces};

/// What a compiled manifest is made from, in a form that a person can read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    /// The manifest as text.
    pub source: Vec<u8>,
    pub layout: Layout,
}

impl Recipe {
    pub fn new(document: &Document, layout: Layout) -> Self {
        Self {
            source: xml::write(document, &Style::canonical()),
            layout,
        }
    }

    /// `None` if the source is not well-formed, or the edition is not compiled.
    pub fn bytes(&self, edition: Edition) -> Option<Vec<u8>> {
        Some(axml::write(&self.compile(edition)?.root, &self.layout))
    }

    /// Like `bytes`, with the files that its references need: a resource table, and those it names.
    pub fn bytes_and_files(&self, edition: Edition) -> Option<(Vec<u8>, PackageFiles)> {
        let Compilation { root, files } = self.compile(edition)?;
        Some((axml::write(&root, &self.layout), files()))
    }

    /// The files of `bytes_and_files` alone.
    #[cfg(any(test, feature = "fuzzing"))]
    pub fn files(&self, edition: Edition) -> Option<PackageFiles> {
        Some((self.compile(edition)?.files)())
    }

    fn compile(&self, edition: Edition) -> Option<Compilation> {
        let findings = &mut Findings::default();
        let source = decode(&self.source, Some(Syntax::Xml), findings);
        let document = source
            .readable
            .then(|| xml::read(&source.text, findings))??;
        Some((edition.compiled_form()?.compile)(&document, &self.layout))
    }
}

/// The bytes of `document`, which is in the compiled `edition`.
pub fn write(edition: Edition, document: &Document, layout: &Layout) -> Vec<u8> {
    axml::write(&compile(edition, document, layout), layout)
}

fn compile(edition: Edition, document: &Document, layout: &Layout) -> axml::Element {
    let form = edition.compiled_form().expect("the caller has asked");
    (form.compile)(document, layout).root
}

/// The manifest and a layout with which it breaks `rule`, one of `axml/`.
pub fn break_layout<'a>(
    edition: Edition,
    document: &Document<'a>,
    rule: &Rule,
    rng: &mut Rng,
) -> Option<(Document<'a>, Layout)> {
    let (form, Tables::Xml(schema)) = (edition.compiled_form()?, edition.tables()) else {
        return None;
    };
    let mut variations = Vec::from_iter(
        Variation::ALL
            .iter()
            .copied()
            .filter(|it| it.breaks() == Some(rule)),
    );
    rng.shuffle(&mut variations);
    variations.into_iter().find_map(|variation| {
        let mut document = document.clone();
        let choice = (form.prepare)(variation, &mut schema.editor(&mut document.root), rng)?;
        bind_namespaces(&mut document.root);
        let mut layout = Layout::usual(rng);
        layout.0.push(choice);
        Some((document, layout))
    })
}

/// The bytes of a manifest that is empty, or exceeds one of our limits.
pub fn break_limit(edition: Edition, document: &Document, rule: &Rule) -> Option<Vec<u8>> {
    let mut layout = Layout::default();
    let mut root = compile(edition, document, &layout);
    if *rule == EMPTY {
        return Some(Vec::new());
    } else if *rule == TOO_LARGE {
        let mut bytes = axml::write(&root, &layout);
        bytes.resize(MAX_BYTES + 1, 0);
        return Some(bytes);
    } else if *rule == TOO_DEEP {
        let wrap = |children| {
            vec![axml::Node::Element(axml::Element {
                name: "a".into(),
                children,
                ..Default::default()
            })]
        };
        root.children
            .extend((0..MAX_DEPTH).fold(Vec::new(), |inner, _| wrap(inner)));
    } else if *rule == TOO_MANY_NODES {
        // This many nodes of binary XML would also exceed the size limit.
        layout.0.push(Variation::Protobuf.into());
        root.children
            .resize(MAX_NODES, axml::Node::Text("a".into()));
    } else {
        return None;
    }
    Some(axml::write(&root, &layout))
}

/// Each variation of a layout: its name, what it does, and whether it is usual, rare or invalid.
/// For the repository's own docs.
#[doc(hidden)]
pub fn variations() -> impl Iterator<Item = [String; 3]> {
    Variation::ALL.iter().map(|it| {
        let kind = match it.breaks() {
            Some(rule) => format!("`{}`", rule.id()),
            None if it.is_usual() => "usual".to_owned(),
            None => "rare".to_owned(),
        };
        [it.name().to_owned(), it.description().to_owned(), kind]
    })
}

/// The manifest that `source` compiles to, and then the files that its references need in a
/// package. `None` if it is not well-formed, or the edition is not compiled. For the repository's
/// own scripts.
#[doc(hidden)]
pub fn compile_text(edition: Edition, source: &[u8], as_protobuf: bool) -> Option<PackageFiles> {
    let recipe = Recipe {
        source: source.to_vec(),
        layout: Layout::from_iter(as_protobuf.then_some(Variation::Protobuf)),
    };
    let (bytes, files) = recipe.bytes_and_files(edition)?;
    let manifest = (edition.format().file_name().to_owned(), bytes);
    Some([vec![manifest], files].concat())
}
