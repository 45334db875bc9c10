//! Finds the manifests in a package, and checks each one with the archive around it.

mod library;
mod member;
mod recognise;

use std::borrow::Cow;

pub use library::{Package, PackageMember};

use super::{Decoded, Error, Member, NESTED, Options};
use crate::diagnostic::quoted;
use crate::package::limits::Usage;
use crate::package::rules::{TOO_LARGE, TOO_MANY_ENTRIES};
use crate::package::{self, Archive, Container, Source};
use crate::schema::packaging::{Form, Location, Packaging};
use crate::surroundings::Surroundings;
use crate::syntax::limits::MAX_BYTES;
use member::Within;
use recognise::{Found, Recognised, Refusal};

/// A package whose list of entries has been read.
pub struct Opened<'o, 'a> {
    options: &'o Options,
    usage: Usage,
    content: Result<Found<'a>, Refusal>,
}

/// The archive that directly contains a manifest.
struct Holder<'p, 'a> {
    /// `None` for the package itself.
    nested: Option<Archive<'a>>,
    outer: &'p Archive<'a>,
    location: Location,
}

impl<'o, 'a> Opened<'o, 'a> {
    /// It is `None` for a file that is to be read as a manifest.
    pub fn open(source: Source<'a>, options: &'o Options) -> Option<Self> {
        let usage = Usage::default();
        let content = match recognise::recognise(source, options, &usage) {
            Recognised::Package(found) => Ok(*found),
            Recognised::Refused(refusal) => Err(refusal),
            Recognised::Loose => return None,
        };
        Some(Self {
            options,
            usage,
            content,
        })
    }

    pub fn of_bytes(bytes: &'a [u8], options: &'o Options) -> Option<Self> {
        // Most calls are for text, and should not pay for the allocation of a source.
        if options.has_manifest_name() {
            return None;
        }
        Self::open(Source::of_bytes(bytes), options)
    }

    /// Whether it has the extension of a package, but plainly is another kind of file.
    #[cfg(feature = "cli")]
    pub fn belongs_elsewhere(&self) -> bool {
        self.content.as_ref().is_err_and(|it| it.is_other_kind)
    }

    /// Calls `visit` on the main manifest.
    pub fn main<T>(self, visit: impl Fn(Member) -> Result<T, Error>) -> Result<T, Error> {
        let mut results = self.visit(1, visit)?;
        Ok(results
            .pop()
            .expect("a package has a member, if only a refusal"))
    }

    /// Calls `visit` on each manifest, the main one first.
    pub fn all<T>(self, visit: impl Fn(Member) -> Result<T, Error>) -> Result<Vec<T>, Error> {
        self.visit(usize::MAX, visit)
    }

    fn visit<T>(
        self,
        count: usize,
        visit: impl Fn(Member) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let found = match self.content {
            Ok(found) => found,
            Err(Refusal { format, error, .. }) => {
                return Ok(vec![member::refused(
                    self.options,
                    format,
                    None,
                    error,
                    &visit,
                )?]);
            }
        };
        let (mut results, mut main) = (Vec::new(), None::<Holder>);
        for (at, &location) in found.locations.iter().take(count).enumerate() {
            let mut name = found
                .archive
                .name(&found.archive.entries()[location.position]);
            let visited = found.holder(location, &self.usage).and_then(|holder| {
                if holder.nested.is_some() {
                    name = format!("{name}{NESTED}{}", holder.name()).into();
                }
                let bytes = holder.read(&self.usage)?;
                let options = found.options_of(&holder, self.options);
                let result = holder.visit(
                    &bytes,
                    &options,
                    &name,
                    main.as_ref(),
                    found.packaging,
                    &visit,
                );
                drop(bytes);
                if let Some(nested) = &holder.nested {
                    self.usage.add_tables(nested.inflated_bytes())?;
                }
                if at == 0 {
                    main = Some(holder);
                }
                Ok(result)
            });
            let is_past_limit = matches!(&visited, Err(package::Error::Broken(rule, _))
                if [&TOO_LARGE, &TOO_MANY_ENTRIES].contains(rule));
            let refuse = |error| {
                member::refused(self.options, Some(found.format), Some(&name), error, &visit)
            };
            results.push(visited.unwrap_or_else(refuse)?);
            if is_past_limit {
                break;
            }
        }
        Ok(results)
    }
}

impl<'a> Found<'a> {
    fn holder(&self, location: Location, usage: &Usage) -> package::Result<Holder<'_, 'a>> {
        let outer = &self.archive;
        if location.form != Form::Archive {
            return Ok(Holder {
                nested: None,
                outer,
                location,
            });
        }
        let entry = &outer.entries()[location.position];
        let archive = Archive::open(outer.source(entry)?, Container::Zip, usage)?;
        match (self.packaging.manifests)(&archive).first() {
            Some(&location) if location.form != Form::Archive => Ok(Holder {
                nested: Some(archive),
                outer,
                location,
            }),
            deeper => {
                let mut message = recognise::no_manifest(&archive, &[self.format]);
                if deeper.is_some() {
                    let name = quoted(&outer.name(entry));
                    message =
                        format!("{name} holds further archives; only two levels are opened").into();
                }
                Err(package::Error::broken(
                    &package::rules::NO_MANIFEST,
                    message,
                ))
            }
        }
    }

    fn options_of(&self, holder: &Holder, given: &Options) -> Options {
        let options = Options {
            companion: None,
            file_name: Some(self.format.file_name().to_owned()),
            ..given.clone()
        };
        match self.format.package_edition() {
            Some(edition) if holder.location.form != Form::Text => options.edition(edition),
            _ => options.format(self.format),
        }
    }
}

impl<'a> Holder<'_, 'a> {
    fn archive(&self) -> &Archive<'a> {
        self.nested.as_ref().unwrap_or(self.outer)
    }

    fn name(&self) -> Cow<'_, str> {
        let archive = self.archive();
        archive.name(&archive.entries()[self.location.position])
    }

    /// One byte past the limit is enough for the checker to see that a manifest is too large.
    fn read(&self, usage: &Usage) -> package::Result<Cow<'_, [u8]>> {
        let archive = self.archive();
        let entry = &archive.entries()[self.location.position];
        // Manifests directly in the package were already counted when it was opened.
        if self.nested.is_some() {
            usage.add_manifest(entry.size)?;
        }
        let bytes = archive.read(entry, MAX_BYTES + 1)?;
        if self.location.form != Form::Installed {
            archive.verify_checksum(entry, &bytes)?;
        }
        Ok(bytes)
    }

    fn visit<T>(
        &self,
        bytes: &[u8],
        options: &Options,
        name: &str,
        main: Option<&Self>,
        packaging: &'static Packaging,
        visit: impl Fn(Member) -> T,
    ) -> T {
        let (own_name, main) = (self.name(), main.map(|it| (it.archive(), it.name())));
        let base = main
            .as_ref()
            .map(|(archive, name)| Surroundings::new(*archive, name));
        let mut surroundings = Surroundings::new(self.archive(), &own_name);
        surroundings.base = base.as_ref();
        let within = Within {
            archive: self.archive(),
            packaging,
            form: self.location.form,
        };
        let decoded = Decoded::new(bytes, options, surroundings);
        visit(Member {
            reading: decoded.read(),
            name: Some(name),
            check_package: Some(&|reading| within.check(reading)),
        })
    }
}
