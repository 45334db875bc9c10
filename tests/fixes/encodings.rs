//! The bytes outside the edits stay, in every encoding.

use appmanifest::fix;

use crate::android::FILE;

/// A manifest that declares `encoding`, with `word` in a comment before each of two mistakes.
fn manifest(encoding: &str, word: &[u8], element: &str) -> Vec<u8> {
    let text = format!(
        "<?xml version='1.0' encoding='{encoding}'?>\r\n<manifest><!-- @ --><{element}>\n<!-- @ --></{element}></manifest>"
    );
    Vec::from_iter(text.split('@').map(str::as_bytes)).join(word)
}

#[track_caller]
fn assert_fixes(before: &[u8], after: &[u8]) {
    let fixed = fix(before, &FILE.options()).unwrap().bytes;
    assert_eq!(
        fixed.escape_ascii().to_string(),
        after.escape_ascii().to_string()
    );
}

#[test]
fn a_legacy_encoding_keeps_its_bytes() {
    let words: [(_, &[u8]); _] = [
        ("ISO-8859-1", b"caf\xe9"),
        ("windows-1251", b"\xcf\xf0\xe8"),
        // Both are U+2252, and an encoder writes only the first.
        ("Shift_JIS", b"\x81\xe0\x87\x90"),
        ("GB18030", b"\xd6\xd0\x94\x39\xfc\x36"),
        // It stands for two code points.
        ("Big5", b"\x88\x62"),
        ("ISO-2022-JP", b"\x1b$B4A;z\x1b(J"),
    ];
    for (encoding, word) in words {
        let [before, after] = ["Application", "application"].map(|it| manifest(encoding, word, it));
        assert_fixes(&before, &after);
    }
}

#[test]
fn unicode_keeps_its_mark_and_its_byte_order() {
    let text = |encoding, element| {
        let bytes = manifest(encoding, "é𝄞".as_bytes(), element);
        format!("\u{feff}{}", str::from_utf8(&bytes).unwrap())
    };
    assert_fixes(
        text("utf-8", "Application").as_bytes(),
        text("utf-8", "application").as_bytes(),
    );
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let encode = |text: String| Vec::from_iter(text.encode_utf16().flat_map(unit));
        let after = encode(text("utf-16", "application"));
        assert_fixes(&encode(text("utf-16", "Application")), &after);
        assert_fixes(&encode(text("utf-8", "Application")), &after);
    }
}

#[test]
fn there_is_no_fix_where_the_bytes_cannot_be_kept() {
    // The edit would land between a Kanji and the shift back to ASCII.
    let shifted = b"<?xml version='1.0' encoding='ISO-2022-JP'?><manifest><application label='a'/>\
        <x:y xmlns:x='urn:x'>\x1b$B4A\x1b(B&</x:y></manifest>";
    let fixed = fix(shifted, &FILE.options()).unwrap().bytes;
    assert!(fixed.ends_with(b"\x1b$B4A\x1b(B&</x:y></manifest>"));
    // It is not UTF-16, but no more is it UTF-8.
    let unknown = manifest("utf-16", b"caf\xe9", "application");
    assert_fixes(&unknown, &unknown);
}
