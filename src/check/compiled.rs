//! Reads a compiled manifest. It is only turned into text when a finding needs a position.

use crate::diagnostic::{Findings, Span};
use crate::formats::Edition;
use crate::schema::{CompiledForm, References};
use crate::surroundings::Surroundings;
use crate::syntax::axml::{self, Resources};
use crate::syntax::xml::{self, Document};

pub struct Compiled<'a> {
    pub edition: Edition,
    form: &'static CompiledForm,
    /// The tree, as far as it could be read.
    pub root: Option<axml::Element>,
    pub resources: Box<dyn Resources + 'a>,
}

impl<'a> Compiled<'a> {
    /// `None` if `edition` is not compiled.
    pub fn read(
        bytes: &[u8],
        edition: Edition,
        surroundings: Surroundings<'a>,
        findings: &mut Findings,
    ) -> Option<Self> {
        let form = edition.compiled_form()?;
        findings.edition = edition.name();
        Some(Self {
            edition,
            form,
            root: axml::read(bytes, findings),
            resources: (form.resources)(surroundings, axml::protobuf::may_start(bytes)),
        })
    }

    pub fn decompile(
        &self,
        references: References,
        findings: &mut Findings,
    ) -> Option<Document<'_>> {
        Some((self.form.decompile)(
            self.root.as_ref()?,
            &*self.resources,
            references,
            findings,
        ))
    }
}

/// Returns the text that `print` would give, and makes the findings' spans point into it.
pub fn locate(document: &Document, findings: &mut Findings) -> String {
    if findings.kept.iter().all(|it| it.message.offset.is_some()) {
        return String::new();
    }
    let (text, mut places) = xml::write_located(document);
    // A finding on the file as a whole stays at its start.
    places.remove(&0);
    let locate = |span: &mut Span| *span = places.get(&span.start).copied().unwrap_or_default();
    for finding in &mut findings.kept {
        locate(&mut finding.span);
        let related = finding.message.related.iter_mut();
        related
            .filter(|it| it.file.is_none())
            .for_each(|it| locate(&mut it.span));
    }
    text
}
