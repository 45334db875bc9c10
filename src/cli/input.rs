//! Reads one manifest from a file or from stdin.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::folder::Folder;
use super::{Result, Status, console};
use crate::check::{Decoded, Error, Options};
use crate::report::check::Output;
use crate::surroundings::Surroundings;
use crate::syntax::limits::MAX_BYTES;

/// Most manifests fit, and are then read in one go.
const USUAL_BYTES: usize = 16 * 1024;

/// A manifest, with all that its place tells about it.
pub struct Input<'p> {
    /// As it is shown in findings.
    pub path: &'p Path,
    pub bytes: Vec<u8>,
    pub options: Options,
    /// `None` for stdin.
    folder: Option<Folder<'p>>,
}

impl<'p> Input<'p> {
    pub fn read(path: &'p Path, mut options: Options) -> Result<Self> {
        if is_stdin(path) {
            let path = Path::new("<stdin>");
            let bytes = read_capped(io::stdin()).map_err(|error| unreadable(path, error))?;
            return Ok(Self {
                path,
                bytes,
                options,
                folder: None,
            });
        }
        let bytes = read_file(path)?;
        options.file_name = path.file_name().map(|name| name.to_string_lossy().into());
        Ok(Self {
            path,
            bytes,
            options,
            folder: Some(Folder::of(path)),
        })
    }

    pub fn decode(&self) -> Decoded<'_> {
        match &self.folder {
            Some(folder) => Decoded::new(&self.bytes, &self.options, Surroundings::new(folder, "")),
            None => Decoded::alone(&self.bytes, &self.options),
        }
    }

    /// Puts the companion among the options, for the functions that take bytes alone.
    pub fn with_companion(mut self) -> Result<Self> {
        let companion = self
            .decode()
            .companion()
            .map(|it| it.map(|it| it.bytes.into_owned()));
        self.options.companion = companion.map_err(|error| self.explain(&error))?;
        Ok(self)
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
            _ => format!("{}: {error}; name it with `--format`", self.path.display()),
        }
    }
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn unreadable(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot read {}: {cause}", path.display())
}

fn read_file(path: &Path) -> Result<Vec<u8>> {
    let bytes = File::open(path).and_then(read_capped);
    Ok(bytes.map_err(|error| unreadable(path, error))?)
}

/// One byte past the limit is enough for the checker to see that the input is too large.
fn read_capped(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(USUAL_BYTES);
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
