use crate::{Example, Frame};

const BUNDLE: Frame = Frame {
    format: "alp",
    edition: "1",
    text: "<manifest name=\"com.example.memo\">\n  {}\n</manifest>\n",
};

const APPLICATION: Frame = Frame {
    text: r#"<manifest name="com.example.memo">
  <application>
    <name>Memo</name>
    <icon>memo.png</icon>
    {}
  </application>
</manifest>
"#,
    ..BUNDLE
};

const FILE: Frame = BUNDLE.whole();

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("alp/root-element", FILE, r#"<⟦Manifest→manifest⟧ name="com.example.memo"/>"#),
    ("alp/missing-attribute", FILE, r#"<manifest ⟦Name→name⟧="com.example.memo"/>"#),
    ("alp/unknown-attribute", FILE, r#"<manifest name="com.example.memo" ⟦Version→version⟧="2"/>"#),
    ("alp/name-prefix", FILE, r#"<manifest name="⟦bar:→⟧com.example.memo"/>"#),
    ("alp/desired-filename", FILE, r#"<manifest name="com.example.memo" desired_filename="memo⟦.bar→⟧"/>"#),
    ("alp/letter-case", APPLICATION, "<⟦Hidden→hidden⟧>false</⟦Hidden→hidden⟧>"),
    ("alp/unexpected-text", APPLICATION, "⟦\u{a0}→ ⟧"),
    ("alp/boolean", APPLICATION, "<hidden>\n  ⟦FALSE→false⟧\n</hidden>"),
    ("alp/backgrounding", APPLICATION, "<backgrounding>⟦Supported→supported⟧</backgrounding>"),
    ("alp/jump-list", APPLICATION, "<jump-list>⟦Never→never⟧</jump-list>"),
    ("alp/default-env", APPLICATION, "<Default_env>LANG=C;TZ=UTC⟦→;⟧</Default_env>"),
    ("alp/extension-syntax", BUNDLE,
        "<extractor><library>libwav.so</library></extractor>
  <extractor_for><extension>⟦*.→⟧wav</extension><mimetype>audio/x-wav</mimetype></extractor_for>"),
];

#[test]
fn a_private_key_beside_the_documented_one_stays() {
    APPLICATION.leaves("alp/letter-case", "<Icon>other.png</Icon>");
}
