//! One manifest of a package, and the rules on the archive around it.

use std::cell::LazyCell;

use foldhash::HashSet;

use crate::check::{Decoded, Error, Member, Options, Reading, Tree};
use crate::diagnostic::{Findings, Message, Span, quoted};
use crate::formats::{Format, Tables};
use crate::package::rules::RESOURCE_TABLE;
use crate::package::{self, Archive};
use crate::schema::packaging::{Form, NamedFile, Packaging, Packed, Root};

/// The archive that a manifest is in.
pub struct Within<'m, 'a> {
    pub archive: &'m Archive<'a>,
    pub packaging: &'static Packaging,
    pub form: Form,
}

impl Within<'_, '_> {
    /// Adds the findings on the archive to those on its manifest.
    pub fn check(&self, reading: &mut Reading) -> Result<(), Error> {
        let mut findings = std::mem::take(&mut reading.findings);
        let compiled = reading.decoded.compiled.as_ref();
        let packed = Packed {
            form: self.form,
            edition: findings.edition,
            root: reading.root(),
            compiled: compiled.and_then(|it| Some((it.root.as_ref()?, &*it.resources))),
            is_valid: findings.errors == 0,
        };
        match ((self.packaging.check)(self.archive, &packed), packed.root) {
            (Err(error), _) => report(error, &mut findings)?,
            (Ok(()), Some(root)) if packed.is_valid => {
                self.check_named_files((self.packaging.named_files)(root), &mut findings);
            }
            (Ok(()), _) => {}
        }
        if let Some(damage) = compiled.and_then(|it| it.resources.damage()) {
            findings.report(&RESOURCE_TABLE, Span::default(), || {
                format!("the resource table cannot be read: {damage}")
            });
        }
        reading.findings = findings;
        Ok(())
    }

    fn check_named_files(&self, files: Vec<NamedFile>, findings: &mut Findings) {
        let fold = self.packaging.fold_path;
        let folded = LazyCell::new(|| {
            let names = self.archive.files();
            HashSet::from_iter(names.filter_map(|(_, name)| Some(fold?(&name))))
        });
        let exists = |path: &String| {
            self.archive.has(path) || fold.is_some_and(|fold| folded.contains(&fold(path)))
        };
        for file in files.iter().filter(|it| !it.paths.iter().any(exists)) {
            findings.report(file.rule, file.span, || {
                let (what, path) = (file.what, quoted(&file.paths[0]));
                Message::new(format!("{what} {path} is not in the package"))
            });
        }
    }
}

impl Reading<'_> {
    /// The root, in the form that a format's `Packaging` takes.
    pub fn root(&self) -> Option<Root<'_>> {
        match (self.edition?.tables(), self.tree.as_ref()?) {
            (Tables::Xml(schema), Tree::Xml(document)) => {
                Some(Root::Xml(schema.view(&document.root, None)))
            }
            (_, Tree::Yaml(documents)) => Some(Root::Yaml(documents)),
            _ => None,
        }
    }
}

/// Calls `visit` on a placeholder member, whose only finding is the `error` that prevents reading.
pub fn refused<T>(
    options: &Options,
    format: Option<Format>,
    name: Option<&str>,
    error: package::Error,
    visit: impl Fn(Member) -> Result<T, Error>,
) -> Result<T, Error> {
    let named = format.and_then(|it| it.edition(options.edition_name?).ok());
    let usual = format.map(|it| it.package_edition().unwrap_or(it.default_edition()));
    let edition = options.edition.or(named).or(usual);
    // No option can ignore this finding, since nothing else has been checked.
    let mut findings = Findings::default();
    report(error, &mut findings)?;
    let nothing = Options::new();
    let reading = Reading {
        project: None,
        decoded: &Decoded::alone(b"", &nothing),
        tree: None,
        edition,
        findings,
    };
    visit(Member {
        name,
        ..Member::loose(reading)
    })
}

fn report(error: package::Error, findings: &mut Findings) -> Result<(), Error> {
    match error {
        package::Error::Broken(rule, message) => {
            findings.report(rule, Span::default(), || *message)
        }
        package::Error::Io(error) => return Err(Error::io(error)),
    }
    Ok(())
}
