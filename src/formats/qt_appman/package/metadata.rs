//! The YAML in the header and the footers.

use super::{FOOTER, digest, rules, text};
use crate::diagnostic::{Findings, quoted};
use crate::package::{Archive, Entry, Error, Result};
use crate::syntax::yaml::{self, Document};

/// Real ones take some hundred bytes, and a few kilobytes with signatures.
const MAX_BYTES: usize = 1024 * 1024;

/// What the other checks need of the header.
pub struct Header {
    pub version: u32,
    /// The possible prefixes of the hashed data. Empty if they cannot be determined.
    pub digest_starts: Vec<Vec<u8>>,
}

/// The archive's entries must be in order. `id` is the manifest's id, if the manifest is valid.
pub fn read_header(archive: &Archive, is_old: bool, id: Option<&str>) -> Result<Header> {
    let entry = &archive.entries()[0];
    let broken = |message| Error::broken(&rules::HEADER, format!("the header {message}"));
    let source = read(archive, [entry])?;
    let (version, documents) = parse(&source, "am-package-header").map_err(broken)?;
    if is_old && version != 1 {
        return Err(broken("has version 2; release 5.11 reads only 1".into()));
    }
    let (data, key) = (&documents[1].root, id_key(version));
    let Some(listed) = text(data, key) else {
        return Err(broken(format!("lacks `{key}`")));
    };
    // Qt turns an unquoted id such as `1.10` into a number first, so only text is compared.
    let is_text = |key| {
        data.get(key)
            .and_then(|it| it.as_scalar())
            .is_some_and(|it| !it.resolves)
    };
    if let Some(id) = id.filter(|&id| id != listed && is_text(key)) {
        let (listed, id) = (quoted(listed), quoted(id));
        return Err(broken(format!(
            "has the id {listed}, but the manifest {id}"
        )));
    }
    let size = text(data, "diskSpaceUsed");
    if !size.is_some_and(|it| it.contains(|c| matches!(c, '1'..='9'))) {
        return Err(broken("lacks a `diskSpaceUsed` above 0".into()));
    }
    Ok(Header {
        version,
        digest_starts: digest::starts(data.get("extraSigned")),
    })
}

/// The digest that the footers list. They are read as one text, in which the last value wins.
pub fn listed_digest(archive: &Archive) -> Result<String> {
    let broken = |message| Error::broken(&rules::DIGEST, format!("the footer {message}"));
    let is_footer = |entry: &&Entry| archive.raw_name(entry).starts_with(FOOTER.as_bytes());
    let source = read(archive, archive.entries().iter().filter(is_footer))?;
    let (_, documents) = parse(&source, "am-package-footer").map_err(broken)?;
    let mut documents = documents[1..].iter().rev();
    let digest = documents.find_map(|it| text(&it.root, "digest"));
    Ok(digest
        .ok_or_else(|| broken("lacks `digest`".into()))?
        .into())
}

fn read<'e>(archive: &Archive, entries: impl IntoIterator<Item = &'e Entry>) -> Result<String> {
    let mut bytes = Vec::new();
    for entry in entries {
        if entry.size > (MAX_BYTES - bytes.len()) as u64 {
            let message = format!("{} takes more than 1 MiB", archive.quoted(entry));
            return Err(Error::broken(&crate::package::rules::TOO_LARGE, message));
        }
        bytes.extend(&*archive.read(entry, MAX_BYTES)?);
    }
    let text = String::from_utf8_lossy(&bytes);
    Ok(text.trim_start_matches('\u{feff}').into())
}

/// Returns the format version and the documents, of which there are at least two.
fn parse<'t>(source: &'t str, kind: &str) -> std::result::Result<(u32, Vec<Document<'t>>), String> {
    let documents = yaml::read(source, &mut Findings::default()).ok_or("is not valid YAML")?;
    let [first, _, ..] = &documents[..] else {
        return Err("does not have two YAML documents".into());
    };
    if text(&first.root, "formatType") != Some(kind) {
        return Err(format!("lacks `formatType: {kind}`"));
    }
    match text(&first.root, "formatVersion").and_then(|it| it.parse().ok()) {
        Some(version @ (1 | 2)) => Ok((version, documents)),
        _ => Err("lacks a `formatVersion` of 1 or 2".into()),
    }
}

fn id_key(version: u32) -> &'static str {
    if version == 1 {
        "applicationId"
    } else {
        "packageId"
    }
}

fn version(is_old: bool) -> u32 {
    if is_old { 1 } else { 2 }
}

pub fn header(is_old: bool, id: Option<&str>) -> String {
    let version = version(is_old);
    let escape = |c: char| match c {
        ' '..='~' if c != '"' && c != '\\' => c.to_string(),
        _ => format!("\\U{:08x}", u32::from(c)),
    };
    let id: String = id
        .unwrap_or("com.example.app")
        .chars()
        .map(escape)
        .collect();
    let data = format!("{}: \"{id}\"\ndiskSpaceUsed: 65536\n", id_key(version));
    format!("%YAML 1.1\n---\nformatType: am-package-header\nformatVersion: {version}\n---\n{data}")
}

pub fn footer(is_old: bool) -> String {
    let (version, data) = (version(is_old), format!("digest: '{}'\n", digest::MARK));
    format!("%YAML 1.1\n---\nformatType: am-package-footer\nformatVersion: {version}\n---\n{data}")
}
