//! Reads one manifest or package, from a file or from stdin.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::{Result, Status, console};
use crate::check::{Decoded, Error, Fixed, Member, NESTED, Opened, Options, fix_within};
use crate::disk::{Folder, Projects};
use crate::package::{Container, Source};
use crate::report::check::Output;
use crate::surroundings::Surroundings;
use crate::syntax::limits::MAX_BYTES;

/// Most manifests fit, and are then read in one go.
const USUAL_BYTES: usize = 16 * 1024;
/// A package from a pipe is held in memory, because a zip archive is read from its end.
const MAX_PIPED_BYTES: usize = 200 * 1024 * 1024;

/// A manifest or a package, with what its location says about it.
pub struct Input<'p> {
    /// As it is shown in findings.
    pub path: &'p Path,
    pub options: Options,
    source: Source<'static>,
    /// `None` for stdin.
    folder: Option<Folder<'p>>,
    /// If `None`, a manifest is checked without its project.
    pub projects: Option<&'p Projects>,
}

impl<'p> Input<'p> {
    pub fn read(mut path: &'p Path, mut options: Options) -> Result<Self> {
        let (source, folder) = if is_stdin(path) {
            path = Path::new("<stdin>");
            (read_stdin(), None)
        } else {
            options.file_name = path.file_name().map(|name| name.to_string_lossy().into());
            let source = File::open(path).and_then(|file| read_file(file, &options));
            (source, Some(Folder::of(path)))
        };
        Ok(Self {
            path,
            options,
            source: source.map_err(|error| unreadable(path, error))?,
            folder,
            projects: None,
        })
    }

    /// Opens it as a package. `None` for a manifest.
    pub fn package(&self) -> Option<Opened<'_, 'static>> {
        Opened::open(self.source.clone(), &self.options)
    }

    /// Calls `visit` on the manifest, or on the main one in a package.
    pub fn main<T>(&self, visit: impl Fn(Member) -> Checked<T>) -> Checked<T> {
        match self.package() {
            Some(package) => package.main(visit),
            None => self.loose(visit),
        }
    }

    /// Calls `visit` on the file, read as a manifest.
    pub fn loose<T>(&self, visit: impl Fn(Member) -> Checked<T>) -> Checked<T> {
        self.decode(|decoded| visit(Member::loose(decoded.read())))
    }

    /// The file's bytes, before and after fixing.
    pub fn fix(&self) -> Checked<(Vec<u8>, Fixed)> {
        if self.package().is_some() {
            return Err(Error::PACKAGE_IS_UNFIXABLE);
        }
        self.open(|bytes, surroundings| {
            Ok((
                bytes.to_vec(),
                fix_within(bytes, &self.options, surroundings)?,
            ))
        })
    }

    fn decode<T>(&self, then: impl FnOnce(Decoded) -> Checked<T>) -> Checked<T> {
        self.open(|bytes, surroundings| then(Decoded::new(bytes, &self.options, surroundings)))
    }

    fn open<T>(&self, then: impl FnOnce(&[u8], Surroundings) -> Checked<T>) -> Checked<T> {
        let bytes = self.bytes()?;
        let projects = self.projects.filter(|_| self.folder.is_some());
        let location = projects.and_then(|it| it.locate(self.path));
        let surroundings = match &self.folder {
            Some(folder) => Surroundings::new(folder, "").at(location.as_ref()),
            None => Surroundings::new(&self.options, ""),
        };
        then(&bytes, surroundings)
    }

    /// One byte past the limit is enough for the checker to see that the input is too large.
    fn bytes(&self) -> Checked<std::borrow::Cow<'_, [u8]>> {
        self.source.bytes_at(0, MAX_BYTES + 1).map_err(Error::io)
    }

    /// The manifest, with the companion among its options, for the functions that take bytes alone.
    pub fn with_companion(&self) -> Result<(Vec<u8>, Options)> {
        let read = self.decode(|decoded| {
            let mut options = self.options.clone();
            options.companion = decoded.companion()?.map(|it| it.bytes.into_owned());
            Ok((self.bytes()?.into_owned(), options))
        });
        Ok(read.map_err(|error| self.explain(&error))?)
    }

    /// Says why this manifest gave no result.
    pub fn refuse(&self, error: Error) -> Result {
        let Error::Invalid(report) = error else {
            return Err(self.explain(&error).into());
        };
        let colour = console::has_colour(&io::stderr());
        console::tell(Output::Text { colour }.render(self.path, &report));
        Ok(Status::Failure)
    }

    pub fn explain(&self, error: &Error) -> String {
        match error {
            Error::Unreadable { path, cause } => unreadable(&self.path.with_file_name(path), cause),
            Error::Comment {
                member: Some(member),
                ..
            } => format!("{}{NESTED}{member}:{error}", self.path.display()),
            Error::Comment { .. } => format!("{}:{error}", self.path.display()),
            Error::Unfixable(reason) => format!("{}: {reason}", self.path.display()),
            Error::Io(cause) => unreadable(self.path, cause),
            _ => format!("{}: {error}; name it with `--format`", self.path.display()),
        }
    }
}

pub type Checked<T> = std::result::Result<T, Error>;

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn unreadable(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot read {}: {cause}", path.display())
}

fn read_file(file: File, options: &Options) -> io::Result<Source<'static>> {
    // A file named like a manifest is never a package, which saves asking for its size.
    if options.has_manifest_name() {
        return Ok(Source::of_bytes(read_manifest(file)?));
    }
    match file.metadata()? {
        found if found.is_file() && found.len() > 0 => Source::of_file(file, found.len()),
        _ => read_pipe(file),
    }
}

fn read_stdin() -> io::Result<Source<'static>> {
    #[cfg(unix)]
    if let Ok(handle) = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned() {
        let mut file = File::from(handle);
        if io::Seek::stream_position(&mut file).is_ok_and(|position| position == 0) {
            return read_file(file, &Options::new());
        }
    }
    read_pipe(io::stdin())
}

fn read_pipe(mut pipe: impl Read) -> io::Result<Source<'static>> {
    let mut bytes = read_manifest(&mut pipe)?;
    if bytes.len() > MAX_BYTES && Container::starting_with(&bytes).is_some() {
        let room = MAX_PIPED_BYTES + 1 - bytes.len();
        // Reserving is cheap: only the part that is written to takes memory.
        bytes.reserve_exact(room);
        if pipe.take(room as u64).read_to_end(&mut bytes)? == room {
            let message = "a package from a pipe may take at most 200 MiB; name its file";
            return Err(io::Error::other(message));
        }
    }
    Ok(Source::of_bytes(bytes))
}

fn read_manifest(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(USUAL_BYTES);
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
