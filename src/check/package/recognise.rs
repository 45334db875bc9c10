//! Detects from its content whether a file is a package, and of which format.

use super::Options;
use crate::diagnostic::{Message, alternatives, quoted};
use crate::formats::Format;
use crate::package::limits::{MAX_MANIFESTS, Usage};
use crate::package::rules::{ENCRYPTED, NO_MANIFEST, TOO_MANY_ENTRIES};
use crate::package::{Archive, Container, Error, Result, Source};
use crate::schema::packaging::{Form, Location, Packaging};

pub enum Recognised<'a> {
    Package(Box<Found<'a>>),
    Refused(Refusal),
    /// It is to be read as a manifest. If it is an archive all the same, it breaks `input/binary`.
    Loose,
}

pub struct Found<'a> {
    pub format: Format,
    pub packaging: &'static Packaging,
    pub archive: Archive<'a>,
    /// At least one.
    pub locations: Vec<Location>,
}

/// Why a package gives no manifest.
pub struct Refusal {
    /// The format, if it can be determined.
    pub format: Option<Format>,
    pub error: Error,
    /// It is another kind of file that has a package's extension.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub is_other_kind: bool,
}

pub fn recognise<'a>(source: Source<'a>, options: &Options, usage: &Usage) -> Recognised<'a> {
    if options.has_manifest_name() {
        return Recognised::Loose;
    }
    let by_name = options
        .file_name
        .as_deref()
        .and_then(Format::of_package_name);
    let refused = |format: Option<Format>, error, is_other_kind| {
        let format = format.or(by_name);
        if options.format.is_some_and(|asked| Some(asked) != format) {
            return Recognised::Loose;
        }
        Recognised::Refused(Refusal {
            format,
            error,
            is_other_kind,
        })
    };
    if let Some((format, message)) = encrypted(&source) {
        return refused(Some(format), Error::broken(&ENCRYPTED, message), false);
    }
    let (container, archive) = match open(source, usage) {
        Ok(Some(opened)) => opened,
        Ok(None) => return Recognised::Loose,
        Err(error) => return refused(None, error, false),
    };
    let candidates = || Format::packaged().filter(|(_, it)| it.container == container);
    let located = candidates().map(|(format, it)| (format, it, (it.manifests)(&archive)));
    let mut with_manifests = located.filter(|it| !it.2.is_empty());
    let mut found = with_manifests.next();
    // A package may carry another platform's package as data.
    if found
        .as_ref()
        .is_some_and(|it| it.2[0].form == Form::Archive)
    {
        found = with_manifests.next().or(found);
    }
    let Some((format, packaging, locations)) = found else {
        let other_kind =
            candidates().find_map(|(format, it)| Some((format, (it.other_kind)(&archive)?)));
        let Some((format, kind)) = other_kind else {
            let likely = candidates()
                .map(|it| it.0)
                .filter(|&it| by_name.is_none_or(|name| name == it));
            let message = no_manifest(&archive, &Vec::from_iter(likely));
            return refused(None, Error::broken(&NO_MANIFEST, message), false);
        };
        let message = format!("the package has no `{}`; it is {kind}", format.file_name());
        return refused(Some(format), Error::broken(&NO_MANIFEST, message), true);
    };
    if options.format.is_some_and(|asked| asked != format) {
        return Recognised::Loose;
    }
    if let Err(error) = admit(&archive, &locations, usage) {
        return refused(Some(format), error, false);
    }
    Recognised::Package(Box::new(Found {
        format,
        packaging,
        archive,
        locations,
    }))
}

fn open<'a>(source: Source<'a>, usage: &Usage) -> Result<Option<(Container, Archive<'a>)>> {
    let Some(container) = Container::of(&source)? else {
        return Ok(None);
    };
    Ok(Some((container, Archive::open(source, container, usage)?)))
}

fn encrypted(source: &Source) -> Option<(Format, &'static str)> {
    Format::packaged().find_map(|(format, packaging)| {
        let (signature, message) = packaging.encrypted?;
        (*source.bytes_at(0, signature.len()).ok()? == *signature).then_some((format, message))
    })
}

/// Checks the limits that the list of entries alone can show to be exceeded, before any work is
/// done.
fn admit(archive: &Archive, locations: &[Location], usage: &Usage) -> Result<()> {
    if locations.len() > MAX_MANIFESTS {
        let message = format!("the package has more than {MAX_MANIFESTS} manifests");
        return Err(Error::broken(&TOO_MANY_ENTRIES, message));
    }
    for location in locations {
        let size = archive.entries()[location.position].size;
        if location.form == Form::Archive {
            usage.add_inflated(size)?;
        } else {
            usage.add_manifest(size)?;
        }
    }
    Ok(())
}

/// `formats` are those that the archive may be meant for.
pub fn no_manifest(archive: &Archive, formats: &[Format]) -> Message {
    let expected = || formats.iter().map(|it| it.file_name());
    let message = match formats {
        [] => Message::new("the archive has no manifest"),
        _ => Message::new(format!(
            "the archive has no {} at its root",
            alternatives(expected())
        )),
    };
    let is_near = |name: &str| {
        let last = name.rsplit(['/', '\\']).next().unwrap_or(name);
        expected().any(|it| it.eq_ignore_ascii_case(last))
    };
    match archive.files().find(|(_, name)| is_near(name)) {
        Some((_, name)) => message.help(format!("it has {}, which does not count", quoted(&name))),
        None => message,
    }
}
