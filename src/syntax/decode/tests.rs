use super::*;

/// The message and the help of the one finding on `bytes`.
fn complaint(bytes: &[u8]) -> String {
    let mut findings = Findings::default();
    assert!(!decode(bytes, None, &mut findings).readable);
    let [finding] = &findings.kept[..] else {
        panic!("{:?}", findings.kept);
    };
    let Message {
        text: message,
        help,
        ..
    } = &finding.message;
    format!("{message}; {}", help.as_ref().expect("it has help"))
}

fn declared(label: &str) -> String {
    format!("<?xml version='1.0' encoding='{label}'?><a/>")
}

#[test]
fn a_mistake_in_saving_gets_its_cause_and_its_help() {
    let utf16 = Encoding::Utf16Le.encode(format!("\u{feff}{}", declared("utf-8")));
    let tar = [&[b'a'; 257][..], b"ustar\0"].concat();
    let mistakes: [(&[u8], &str, &str); 6] = [
        (
            b"<a>caf\xe9</a>",
            "Windows-1252, where that byte is `é`",
            "save the file as UTF-8",
        ),
        (
            &utf16,
            "declares `utf-8`, but is saved as little-endian UTF-16",
            "declare `utf-16`",
        ),
        (b"PK\x03\x04", "APK", "unpack it"),
        (&tar, "tar archive", "unpack it"),
        (b"\x4c\x6f\xa7\x94", "EBCDIC", "save the file as UTF-8"),
        (b"<<<<<<< HEAD\r<a/>", "merge conflict", "keep one side"),
    ];
    for (bytes, cause, help) in mistakes {
        let said = complaint(bytes);
        assert!(said.contains(cause) && said.contains(help), "{said}");
    }
}

#[test]
fn an_archive_is_named_as_such_however_large() {
    let mut bytes = b"PK\x03\x04".to_vec();
    bytes.resize(MAX_BYTES + 1, 0);
    assert!(complaint(&bytes).contains("zip archive"));
}

#[test]
fn an_alias_is_told_from_the_name_of_an_encoding() {
    for (label, encoding, is_alias) in [
        ("Utf-8", "UTF-8", false),
        ("utf8", "UTF-8", true),
        ("iso-8859-1", "ISO-8859-1", false),
        ("latin1", "ISO-8859-1", true),
        ("ascii", "US-ASCII", true),
        ("cp1252", "WINDOWS-1252", true),
    ] {
        let text = declared(label);
        let source = decode(text.as_bytes(), None, &mut Findings::default());
        assert_eq!(source.encoding, encoding);
        assert_eq!(&source.text[source.label.unwrap().range()], label);
        assert_eq!(source.alias(), is_alias.then_some(label));
    }
}

#[test]
fn the_text_decides_the_syntax() {
    let syntax = |text: &str| decode(text.as_bytes(), None, &mut Findings::default()).syntax;
    assert_eq!(syntax("\u{feff}\n <a/>"), Syntax::Xml);
    assert_eq!(syntax("a: <b>"), Syntax::Yaml);
    assert_eq!(syntax("<<<<<<< HEAD\na: 1"), Syntax::Yaml);
}

#[test]
fn a_marker_in_a_quoted_scalar_is_text() {
    let is_readable = |text: &str| decode(text.as_bytes(), None, &mut Findings::default()).readable;
    assert!(is_readable("a: \"b\\\"\n<<<<<<< HEAD\n\"\n"));
    assert!(!is_readable("a: it's\n<<<<<<< HEAD\nb: it's\n"));
}
