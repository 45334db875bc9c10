//! The SHA-256 digest of a package's content.

use std::io::{BufRead, BufReader};

use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use super::metadata::{self, Header};
use super::{FOOTER, HEADER, rules};
use crate::diagnostic::{Message, quoted};
use crate::package::write::NewEntry;
use crate::package::{Archive, Error, Kind, Result};
use crate::syntax::yaml::{Node, Value};

/// The placeholder in a footer that `seal` replaces with the digest.
pub const MARK: &str = "@DIGEST@";

pub fn check(archive: &Archive, header: &Header) -> Result<()> {
    // Hash before reading the footer, which comes last, so that gzip is only read forwards.
    let digests = header
        .digest_starts
        .iter()
        .map(|start| of_archive(archive, start));
    let digests = digests.collect::<Result<Vec<_>>>()?;
    let listed = metadata::listed_digest(archive)?;
    let is_listed = digests.iter().any(|it| it.eq_ignore_ascii_case(&listed));
    let Some(actual) = digests.first().filter(|_| !is_listed) else {
        return Ok(());
    };
    let message = format!(
        "the digest is `{actual}`, but the footer has {}",
        quoted(&listed)
    );
    let message = Message::new(message).help("pack it again with `appman-packager`");
    Err(Error::broken(&rules::DIGEST, message))
}

fn of_archive(archive: &Archive, start: &[u8]) -> Result<String> {
    let mut digest = Sha256::new_with_prefix(start);
    for entry in archive.entries() {
        let name = archive.name(entry);
        if !is_content(&name) {
            continue;
        }
        let mut content = BufReader::new(archive.source(entry)?.reader());
        while let part @ [_, ..] = content.fill_buf()? {
            let count = part.len();
            digest.update(part);
            content.consume(count);
        }
        digest.update(description(&name, entry.kind == Kind::Folder, entry.size));
    }
    Ok(hex(digest))
}

/// Writes the digest into the footers. It leaves out `extraSigned`.
pub fn seal(entries: &mut [NewEntry]) {
    let mut digest = Sha256::new();
    for entry in entries.iter().filter(|it| is_content(&it.name)) {
        let size = entry.bytes.len() as u64;
        digest.update(&entry.bytes);
        digest.update(description(&entry.name, entry.is_folder(), size));
    }
    let digest = hex(digest);
    for footer in entries.iter_mut().filter(|it| it.name.starts_with(FOOTER)) {
        let text = String::from_utf8_lossy(&footer.bytes).replace(MARK, &digest);
        footer.bytes = text.into();
    }
}

fn is_content(name: &str) -> bool {
    name != HEADER && !name.starts_with(FOOTER)
}

/// The text that is hashed after an entry's content.
fn description(name: &str, is_folder: bool, size: u64) -> String {
    let name: String = name.nfc().collect();
    if is_folder {
        return format!("D/0/{}", name.strip_suffix('/').unwrap_or(&name));
    }
    format!("F/{size}/{name}")
}

fn hex(digest: Sha256) -> String {
    let bytes = digest.finalize();
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The bytes that `extraSigned` puts before the entries: a `QDataStream` of its `QVariant`. The
/// order of a map's keys in it depends on the version of Qt, so there is one for each order.
pub fn starts(extra_signed: Option<&Node>) -> Vec<Vec<u8>> {
    let Some(node) = extra_signed else {
        return vec![Vec::new()];
    };
    let in_order = |is_reversed| {
        let mut stream = Vec::new();
        write_variant(node, is_reversed, &mut stream).map(|()| stream)
    };
    let mut starts = Vec::from_iter([false, true].into_iter().filter_map(in_order));
    starts.dedup();
    starts
}

/// Serialises a `QVariant`. `None` for a value whose type in Qt is not certain.
fn write_variant(node: &Node, is_reversed: bool, stream: &mut Vec<u8>) -> Option<()> {
    // The number of the type, and a flag for null.
    let mut start = |kind: u8| stream.extend([0, 0, 0, kind, 0]);
    match &node.value {
        Value::Scalar(_) => {
            start(10);
            write_string(&units(node)?, stream);
        }
        Value::List(items) => {
            start(9);
            stream.extend((items.len() as u32).to_be_bytes());
            for item in items {
                write_variant(item, is_reversed, stream)?;
            }
        }
        Value::Map(entries) => {
            start(8);
            stream.extend((entries.len() as u32).to_be_bytes());
            let entries = entries.iter().map(|it| Some((units(&it.key)?, &it.value)));
            let mut entries = entries.collect::<Option<Vec<_>>>()?;
            entries.sort_by(|one, other| one.0.cmp(&other.0));
            if is_reversed {
                entries.reverse();
            }
            for (key, value) in entries {
                write_string(&key, stream);
                write_variant(value, is_reversed, stream)?;
            }
        }
    }
    Some(())
}

fn units(node: &Node) -> Option<Vec<u16>> {
    let scalar = node
        .as_scalar()
        .filter(|it| !it.resolves && !it.text.is_empty())?;
    Some(scalar.text.encode_utf16().collect())
}

fn write_string(units: &[u16], stream: &mut Vec<u8>) {
    stream.extend((2 * units.len() as u32).to_be_bytes());
    stream.extend(units.iter().flat_map(|unit| unit.to_be_bytes()));
}
