use crate::{Example, Frame};

const PACKAGE: Frame = Frame {
    format: "qt-appman",
    edition: "current",
    text: "formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: radio.png
name:
  en: Radio
applications:
  - id: com.example.radio.app
    code: main.qml
    runtime: qml
intents:
  - id: tune
    visibility: public
",
};

const APPLICATION: Frame = Frame {
    edition: "5.11",
    text: "formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: radio.png
code: radio.qml
runtime: qml
name:
  en: Radio
{}
",
    ..PACKAGE
};

const CURRENT: Frame = APPLICATION.edition("current");

const DATA: Frame = Frame {
    text: "formatVersion: 1\nformatType: am-package\n---\nid: a.b\nicon: a.png\n{}\n",
    ..PACKAGE
};

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("yaml/tab", APPLICATION, "⟦\t→  ⟧de: Rundfunk"),
    ("yaml/tab", DATA, "applications:\n⟦\t→  ⟧- id: a.b.c\n⟦\t\t→    ⟧code: a.qml\n⟦\t\t→    ⟧runtime: qml"),
    ("yaml/syntax", APPLICATION, "version: '1.0⟦’→'⟧"),
    ("yaml/syntax", APPLICATION, "  de: ⟦“→\"⟧Radio: live⟦”→\"⟧"),
    ("yaml/syntax", PACKAGE, "icon:⟦\u{a0}→ ⟧radio.png"),
    ("yaml/syntax", PACKAGE, "icon:⟦→ ⟧radio.png"),
    ("yaml/syntax", PACKAGE.whole(), "⟦```yaml\n→⟧formatVersion: 1\nformatType: am-application\n---\n\
        {id: a.b, icon: a.png, name: {en: A}, code: a.qml, runtime: qml}\n⟦```\n→⟧"),
    ("yaml/directive", PACKAGE.whole(), "%⟦yaml→YAML⟧ 1.1\n---\nformatVersion: 1\nformatType: am-application\n---\n\
        {id: a.b, icon: a.png, name: {en: A}, code: a.qml, runtime: qml}\n"),
    ("qt-appman/format-version", PACKAGE, "formatVersion: ⟦'1'→1⟧"),
    ("qt-appman/format-type", PACKAGE, "⟦AM-Package→am-package⟧"),
    ("qt-appman/unknown-header-key", PACKAGE, "⟦formatversion→formatVersion⟧"),
    ("qt-appman/old-libyaml", APPLICATION, r#"documentUrl: "file:⟦\/\/→//⟧a\\/b""#),
    ("qt-appman/unknown-key", PACKAGE, "⟦Icon→icon⟧:"),
    ("qt-appman/unknown-key", APPLICATION, "\"⟦documentURL→documentUrl⟧\": a.txt"),
    ("qt-appman/unknown-key", APPLICATION, "⟦\u{a0}\u{a0}→  ⟧de: Rundfunk\n⟦\u{a0} →  ⟧fr: Radio"),
    ("qt-appman/non-string-key", CURRENT, "applicationProperties:\n  private: {⟦1→'1'⟧: one}"),
    ("qt-appman/boolean", CURRENT, "supportsApplicationInterface: ⟦tRue→true⟧"),
    ("qt-appman/boolean", CURRENT, "supportsApplicationInterface: ⟦\"false\"→false⟧"),
    ("qt-appman/number", CURRENT, "opengl: {esMajorVersion: ⟦'3'→3⟧, esMinorVersion: 0}"),
    ("qt-appman/unquoted-string", APPLICATION, "version: ⟦1.10→'1.10'⟧ # not 1.1"),
    ("qt-appman/single-string", APPLICATION, "categories: ⟦media→[media]⟧"),
    ("qt-appman/ambiguous-scalar", CURRENT, "supportsApplicationInterface: ⟦yes→true⟧"),
    ("qt-appman/typographic-character", PACKAGE, "code: ⟦\u{a0}→⟧main.qml"),
    ("qt-appman/typographic-character", APPLICATION, "version: ⟦‘1.10’→'1.10'⟧"),
    ("qt-appman/id-characters", DATA, "applications: [{id: ⟦“a.b.c”→\"a.b.c\"⟧, code: a.qml, runtime: qml}]"),
    ("qt-appman/id-unlisted-character", DATA, "applications: [{id: 'a.b.c⟦ →⟧', code: a.qml, runtime: qml}]"),
    ("qt-appman/non-string-language", APPLICATION, "  ⟦no→'no'⟧: Radio"),
    ("qt-appman/unknown-runtime", PACKAGE, "runtime: ⟦QML→qml⟧"),
    ("qt-appman/unknown-runtime-parameter", CURRENT, "runtimeParameters: {⟦importpaths→importPaths⟧: [imports]}"),
    ("qt-appman/background-mode", APPLICATION, "backgroundMode: ⟦Audio→audio⟧"),
    ("qt-appman/opengl-profile", APPLICATION, "opengl: {desktopProfile: '⟦Core→core⟧'}"),
    ("qt-appman/intent-visibility", PACKAGE, "⟦Public→public⟧"),
];

#[test]
fn a_scalar_with_two_meanings_stays() {
    APPLICATION.leaves("qt-appman/unquoted-string", "version: ~");
    APPLICATION.leaves("qt-appman/single-string", "categories: media, radio");
    CURRENT.leaves(
        "qt-appman/ambiguous-scalar",
        "applicationProperties: {private: {mute: no}}",
    );
    CURRENT.leaves(
        "qt-appman/ambiguous-scalar",
        "opengl: {esMajorVersion: 3, esMinorVersion: 010}",
    );
}

#[test]
fn a_tab_of_unknown_width_stays() {
    CURRENT.leaves(
        "yaml/tab",
        "applicationProperties:\n  private:\n    a: b\n\tprotected: {}",
    );
}

#[test]
fn an_escape_and_an_alias_stay() {
    APPLICATION.leaves("qt-appman/background-mode", r#"backgroundMode: "\x41udio""#);
    APPLICATION.leaves(
        "qt-appman/background-mode",
        "  de: &a Audio\nbackgroundMode: *a",
    );
}

#[test]
fn no_fix_makes_a_duplicate_key() {
    APPLICATION.leaves("qt-appman/unknown-key", "Icon: other.png");
    APPLICATION.leaves("qt-appman/unknown-key", "Version: one\nVERSION: two");
}

#[test]
fn no_syntax_error_is_traded_for_another() {
    APPLICATION.leaves("yaml/tab", "version: 'one'\n\tcategories: [media]");
}
