use crate::android::{ACTIVITY, APPLICATION, FILE};
use crate::{Example, tizen};

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("input/encoding-mismatch", FILE, r#"<?xml version="1.0" encoding="⟦utf-16→utf-8⟧"?><!-- é --><manifest/>"#),
    ("xml/declaration", FILE, "⟦\n  →⟧<?xml version=\"1.0\"?>\n<manifest/>"),
    ("xml/declaration", FILE, "⟦→<?xml version=\"1.0\"?>\n⟧<!-- Licence -->\n⟦<?xml version=\"1.0\"?>\n→⟧<manifest/>"),
    ("xml/declaration", FILE, "<?xml version=⟦“1.0”→\"1.0\"⟧ encoding=⟦“utf-8”→\"utf-8\"⟧?><manifest/>"),
    ("xml/declaration", FILE, "<?xml ⟦Version→version⟧='1.0'⟦\u{a0}→ ⟧encoding='UTF-8' standalone='⟦No→no⟧'?><manifest/>"),
    ("xml/undeclared-prefix", FILE,
        "<manifest ⟦XMLNS→xmlns⟧:android='http://schemas.android.com/apk/res/android' android:versionCode='1'/>"),
    ("xml/processing-instruction", FILE, "<?⟦XML→xml⟧ version=\"1.0\"?><manifest/>"),
    ("xml/doctype", FILE, "<!⟦doctype→DOCTYPE⟧ manifest><manifest/>"),
    ("xml/root", FILE, "<manifest/>\n⟦\u{a0}\u{200b}→⟧"),
    ("xml/tag", ACTIVITY, "android:label='a'⟦\u{a0}\u{a0}→  ⟧android:enabled='true' ⟦\u{200b}→⟧"),
    ("xml/attribute", ACTIVITY, "android:label=⟦“→\"⟧It’s mine⟦”→\"⟧ android:enabled=⟦‘true’→\"true\"⟧"),
    ("xml/attribute", ACTIVITY, "android:label=\"Main⟦”→\"⟧ android:enabled=\"true⟦”→\"⟧"),
    ("xml/attribute", ACTIVITY, "android:enabled=⟦true→\"true\"⟧"),
    ("xml/attribute", ACTIVITY, "android:label='a'⟦→ ⟧android:enabled='true'"),
    ("xml/duplicate-attribute", ACTIVITY, "android:label='a'⟦\n android:label = \"a\"→⟧ android:enabled='true'"),
    ("xml/duplicate-attribute", FILE, "<manifest xmlns:t='urn:t'⟦ xmlns:t='urn:t'→⟧/>"),
    ("xml/nesting", APPLICATION, "<activity android:name='.A'></⟦Activity→activity⟧>"),
    ("xml/nesting", APPLICATION, "<⟦Activity→activity⟧ android:name='.A'></activity>"),
    ("xml/reference", ACTIVITY, "android:label='Q⟦&→&amp;⟧A ⟦&→&amp;⟧ more &#⟦X→x⟧E9;'"),
    ("xml/entity", ACTIVITY, "android:label='⟦&copy;→&#169;⟧ A ⟦&AMP;→&amp;⟧ B'"),
    ("xml/undeclared-prefix", FILE, r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"⟦→
    xmlns:tools="http://schemas.android.com/tools"⟧
    android:versionCode="1">
    <application tools:ignore="A" tools:targetApi="31"/>
</manifest>"#),
    ("xml/undeclared-prefix", FILE,
        "<!-- <a> --><manifest⟦→ xmlns:android='http://schemas.android.com/apk/res/android'⟧ android:versionCode='1'/>"),
    ("xml/undeclared-prefix", ACTIVITY, "⟦Android→android⟧:label='Main'"),
];

#[test]
fn an_error_with_two_fixes_stays() {
    ACTIVITY.leaves("xml/attribute", "android:label='a < b'");
    ACTIVITY.leaves("xml/attribute", "android:label=My notes");
    ACTIVITY.leaves("xml/reference", "android:label='A &amp B'");
    ACTIVITY.leaves("xml/reference", "android:label='&copy 2020'");
    ACTIVITY.leaves(
        "xml/duplicate-attribute",
        "android:label='a' android:label='b'",
    );
    ACTIVITY.leaves("xml/undeclared-prefix", "andriod:label='a'");
    ACTIVITY.leaves("xml/undeclared-prefix", "app:label='a'");
    APPLICATION.leaves("xml/nesting", "<activity android:name='.A'></service>");
    FILE.leaves("xml/declaration", "text<?xml version='1.0'?><manifest/>");
}

#[test]
fn a_value_that_is_spelt_with_a_reference_or_an_entity_stays() {
    ACTIVITY.leaves(
        "android/keyword",
        "android:screenOrientation='&#80;ortrait'",
    );
    let entity =
        |text| format!("<!DOCTYPE manifest [<!ENTITY e '{text}'>]><manifest>&e;</manifest>");
    FILE.leaves("android/unknown-element", &entity("<Application/>"));
    FILE.leaves("xml/attribute", &entity("<application a=b/>"));
}

#[test]
fn an_ampersand_and_cdata_are_kept() {
    tizen::APPLICATION.fixes("<icon>⟦ →⟧a&amp;b.png⟦ →⟧</icon>");
    tizen::APPLICATION.fixes("<icon><![CDATA[⟦ →⟧a&b.png]]></icon>");
    tizen::APPLICATION.leaves("tizen/padded-text", "<icon> <![CDATA[a.png]]></icon>");
    tizen::APPLICATION.leaves("tizen/padded-text", "<icon> <!-- new -->a.png</icon>");
}
