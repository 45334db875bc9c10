//! Reads the JSON documents, each of which has a `version`.

use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::Error;

pub const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(expecting = "a JSON object with a `version`")]
struct Versioned {
    version: u32,
}

/// Looks at the version first, since another version may differ in anything else.
pub fn parse<T: DeserializeOwned>(path: &Path, json: &[u8]) -> Result<T, Error> {
    let at_path = |error: serde_json::Error| Error::new(path, error);
    match serde_json::from_slice(json).map_err(at_path)? {
        Versioned { version: VERSION } => serde_json::from_slice(json).map_err(at_path),
        Versioned { version } => Err(Error::new(
            path,
            format!("the file has version {version}; expected {VERSION}"),
        )),
    }
}

/// The file may be a pipe, as in `report old.json <(appmanifest test …)`.
#[cfg(feature = "cli")]
pub fn read<T: DeserializeOwned>(path: &Path) -> Result<T, Error> {
    use std::io::Read;

    const MAX_BYTES: u64 = 1 << 30;
    let mut json = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut json));
    read.map_err(|error| Error::new(path, error))?;
    parse(path, &json)
}

/// The default of a field that is written only when it is false.
pub fn yes() -> bool {
    true
}

pub fn is_true(value: &bool) -> bool {
    *value
}
