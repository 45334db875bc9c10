use crate::{Example, Frame};

const ROOT: Frame = Frame {
    format: "tizen",
    edition: "current",
    text: r#"<manifest xmlns="http://tizen.org/ns/packages" api-version="6.0" package="org.example.notes" version="1.0.0" {}
    <ui-application appid="org.example.notes" exec="notes" type="capp"/>
</manifest>
"#,
};

pub const APPLICATION: Frame = Frame {
    text: r#"<manifest xmlns="http://tizen.org/ns/packages" api-version="6.0" package="org.example.notes" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp">
        {}
    </ui-application>
</manifest>
"#,
    ..ROOT
};

const START_TAG: Frame = Frame {
    text: r#"<manifest xmlns="http://tizen.org/ns/packages" api-version="6.0" package="org.example.notes" version="1.0.0">
    <ui-application exec="notes" {}/>
</manifest>
"#,
    ..ROOT
};

const FILE: Frame = Frame {
    text: r#"<{} api-version="6.0" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp"/>
</manifest>
"#,
    ..ROOT
};

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("tizen/root-element", FILE, r#"⟦Manifest→manifest⟧ xmlns="http://tizen.org/ns/packages" package="a.b""#),
    ("tizen/namespace", FILE, r#"manifest⟦→ xmlns="http://tizen.org/ns/packages"⟧ package="a.b""#),
    ("tizen/namespace", FILE, r#"manifest xmlns="http://tizen.org/ns/packages⟦/→⟧" package="a.b""#),
    ("tizen/namespace", FILE, r#"manifest package="a.b" ⟦Xmlns→xmlns⟧="http://tizen.org/ns/packages""#),
    ("tizen/package-syntax", FILE, r#"manifest xmlns="http://tizen.org/ns/packages" package="a.b⟦ →⟧""#),
    ("tizen/unknown-element", APPLICATION, "<⟦Label→label⟧>Notes</⟦Label→label⟧>"),
    ("tizen/unknown-attribute", START_TAG, r#"appid="a.b" type="capp" ⟦noDisplay→nodisplay⟧="true""#),
    ("tizen/unknown-attribute", APPLICATION, r#"<label ⟦→xml:⟧lang="de-de">Notizen</label>"#),
    ("tizen/missing-attribute", START_TAG, r#"⟦appId→appid⟧="a.b" type="capp""#),
    ("tizen/unexpected-text", ROOT, ">\n⟦\u{a0}→ ⟧"),
    ("tizen/space-in-empty-element", ROOT, "><profile name=\"mobile\">⟦\n    →⟧</profile>"),
    ("tizen/padded-text", ROOT, "><privileges><privilege>⟦\n  →⟧http://tizen.org/privilege/internet⟦\n→⟧</privilege></privileges>"),
    ("tizen/boolean", START_TAG, r#"appid="a.b" type="capp" multiple="⟦False→false⟧""#),
    ("tizen/language-syntax", APPLICATION, r#"<label xml:lang="⟦de_DE→de-de⟧">Notizen</label>"#),
    ("tizen/install-location", ROOT, r#"install-location="⟦Auto→auto⟧">"#),
    ("tizen/package-type", ROOT, r#"type="⟦TPK→tpk⟧">"#),
    ("tizen/profile-name", ROOT, r#"><profile name="⟦TV→tv⟧"/>"#),
    ("tizen/platform-prefix", ROOT, "><privileges><privilege>⟦https→http⟧://tizen.org/privilege/internet</privilege></privileges>"),
    ("tizen/privilege-typo", ROOT, "><privileges><privilege>http://tizen.org/privilege/⟦Internet→internet⟧</privilege></privileges>"),
    ("tizen/feature-name", ROOT, r#"><feature name="⟦ →⟧http://tizen.org/feature/camera">true</feature>"#),
    ("tizen/feature-typo", ROOT, r#"><feature name="http://tizen.org/feature/location.⟦GPS→gps⟧">true</feature>"#),
    ("tizen/feature-value", ROOT, r#"><feature name="http://tizen.org/feature/camera">⟦True→true⟧</feature>"#),
    ("tizen/dependency-type", ROOT, r#"><dependencies><dependency type="⟦Wants→wants⟧">org.example.base</dependency></dependencies>"#),
    ("tizen/appid-syntax", START_TAG, r#"appid="⟦ →⟧a.b" type="capp""#),
    ("tizen/application-type", START_TAG, r#"appid="a.b" type="⟦DotNet→dotnet⟧""#),
    ("tizen/launch-mode", START_TAG, r#"appid="a.b" type="capp" launch_mode="⟦Single→single⟧""#),
    ("tizen/hw-acceleration", START_TAG, r#"appid="a.b" type="capp" hw-acceleration="⟦ON→on⟧""#),
    ("tizen/background-category", APPLICATION, r#"<background-category value="⟦Media→media⟧"/>"#),
    ("tizen/dpi", APPLICATION, r#"<icon dpi="⟦HDPI→hdpi⟧">notes.png</icon>"#),
    ("tizen/splash-screen-type", APPLICATION,
        r#"<splash-screens><splash-screen src="a.png" type="⟦IMG→img⟧" orientation="portrait"/></splash-screens>"#),
    ("tizen/splash-screen-orientation", APPLICATION,
        r#"<splash-screens><splash-screen src="a.png" type="img" orientation="⟦Portrait→portrait⟧"/></splash-screens>"#),
];

#[test]
fn no_country_is_guessed() {
    APPLICATION.leaves(
        "tizen/language-syntax",
        r#"<label xml:lang="de">Notizen</label>"#,
    );
}
