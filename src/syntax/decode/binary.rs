//! Recognises files that are not text.

use crate::diagnostic::Message;

const ZIP: &str = "a zip archive, such as an APK, AAB, TPK or XAP package";

/// The offset and the bytes of a signature, and what it marks.
const ARCHIVES: &[(usize, &[u8], &str)] = &[
    (0, b"PK\x03\x04", ZIP),
    (0, b"PK\x05\x06", ZIP),
    (0, b"\x1f\x8b", "a gzip archive"),
    (0, b"\xfd7zXZ\0", "an xz archive"),
    (0, b"\x28\xb5\x2f\xfd", "a Zstandard archive"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive"),
    (0, b"Rar!\x1a\x07", "a RAR archive"),
    (0, b"BZh91AY&SY", "a bzip2 archive"),
    (257, b"ustar\0", "a tar archive"),
    (257, b"ustar  \0", "a tar archive"),
];

/// How many bytes decide whether a file is binary.
const SAMPLE: usize = 256;

/// Names the kind of an archive.
pub fn archive(bytes: &[u8]) -> Option<Message> {
    let (_, _, what) = ARCHIVES.iter().find(|(offset, signature, _)| {
        let rest = bytes.get(*offset..).unwrap_or_default();
        rest.first() == signature.first() && rest.starts_with(signature)
    })?;
    let message = Message::new(format!("the file is {what}, not a manifest in text form"));
    Some(message.help("unpack it, and check the manifest inside"))
}

/// Whether the file starts with too many control characters to be text with one bad character in
/// it.
pub fn looks_binary(bytes: &[u8]) -> bool {
    if bytes.starts_with(b"<") {
        return false;
    }
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_control = |byte: &&u8| **byte < b' ' && !byte.is_ascii_whitespace();
    let controls = sample.iter().filter(is_control).count();
    controls > 1 && controls * 20 > sample.len()
}
