//! Tests that generated manifests look like apps: most have what a parser looks for.

use regex::Regex;

use crate::check::Tree;
use crate::formats::Format;
use crate::generate::{entropy, valid_with_tree};
use crate::syntax::{xml, yaml};

/// A format, a minimum share of its manifests in percent, and a regular expression. In every
/// edition, that share must match it, in the text that `print` gives.
#[rustfmt::skip]
const SHARES: &[(Format, usize, &str)] = &[
    (Format::Android, 70, r"<activity[ \n]"),
    (Format::Android, 70, r#"<category[^>]*"android\.intent\.category\.LAUNCHER""#),
    (Format::Android, 60, r#"<application[^>]*:icon="@(mipmap|drawable)/"#),
    (Format::Android, 60, r#"<application[^>]*:label=""#),
    (Format::Android, 60, r#"<uses-permission[^>]*:name="android\.permission\."#),
    (Format::Android, 60, r#"<activity[^>]*:name="[a-z.]*[A-Za-z]+Activity""#),
    (Format::Android, 60, r#":minSdkVersion="[0-9]{1,2}""#),
    (Format::Android, 60, r#":versionName="[0-9]+\.[0-9]"#),
    (Format::Android, 50, r#":mimeType="(text|image|audio|video|application)/"#),
    (Format::Alp, 70, r"<application>"),
    (Format::Alp, 70, r"<icon>[^<]+\.png</icon>"),
    (Format::Alp, 70, r#"<manifest[^>]* name="(com|org)\.example\."#),
    (Format::Alp, 50, r"<(settings|statusslip|driver)>"),
    (Format::Alp, 15, r"<mimetype>(audio|image|video)/"),
    (Format::WindowsPhone, 70, r#"<DefaultTask[^>]* Name="_default""#),
    (Format::WindowsPhone, 70, r#"<DefaultTask[^>]* NavigationPage="[A-Za-z/]+\.xaml""#),
    (Format::WindowsPhone, 70, r"<IconPath[^>]*>[^<]+\.(png|jpg)<"),
    (Format::WindowsPhone, 70, r"ImageURI[^>]*>[^<]+\.(png|jpg)<"),
    (Format::WindowsPhone, 70, r#"<Capability Name="ID_CAP_"#),
    (Format::QtAppman, 70, r"(?m)^[ -]*runtime: (qml|qml-inprocess|native)$"),
    (Format::QtAppman, 30, r"(?m)^[ -]*code: [Mm]ain\.qml$"),
    (Format::QtAppman, 70, r"(?m)^icon: [a-z-]+\.(png|svg)$"),
    (Format::QtAppman, 60, r"(?m)^(id|aliasId): [a-z]+\.[a-z]+\.[a-z@]+$"),
    (Format::QtAppman, 40, r"- (camera|location|network)Access"),
    (Format::QtAppman, 8, r"(audio|video|image|text|x-scheme-handler)/[a-z]"),
    (Format::QtAppman, 80, r"(?m)^formatVersion: 1$"),
    (Format::Tizen, 70, r"<(m:)?ui-application[ \n]"),
    (Format::Tizen, 70, r"icon>[a-z_]+\.png<"),
    (Format::Tizen, 40, r"/privilege/(internet|network|mediastorage|externalstorage|appmanager|camera|location|alarm|account|contact)"),
    (Format::Tizen, 60, r#"feature name="http://tizen\.org/feature/(screen|network|sensor|location|camera)"#),
    (Format::Tizen, 60, r"/appcontrol/operation/(view|pick|edit|share|compose|dial)"),
    (Format::Tizen, 60, r#"mime name="(text|image|audio|video|application)/"#),
];

#[test]
fn most_manifests_have_what_real_ones_have() {
    let mut formats = Vec::from_iter(SHARES.iter().map(|it| it.0));
    formats.dedup();
    let mut shortfalls = Vec::new();
    for edition in formats.into_iter().flat_map(Format::editions) {
        let print = |seed| printed(&valid_with_tree(edition, &entropy(seed)).0);
        let texts = Vec::from_iter((0..1000).map(print));
        for (_, least, wanted) in SHARES.iter().filter(|it| it.0 == edition.format()) {
            let regex = Regex::new(wanted).unwrap();
            let share = texts.iter().filter(|text| regex.is_match(text)).count() / 10;
            println!("{edition}: {share}% have {wanted}");
            if share < *least {
                shortfalls.push(format!("{edition}: only {share}% have {wanted}"));
            }
        }
    }
    assert!(shortfalls.is_empty(), "{shortfalls:#?}");
}

fn printed(tree: &Tree) -> String {
    let bytes = match tree {
        Tree::Xml(document) => xml::write(document, &xml::Style::canonical()),
        Tree::Yaml(documents) => yaml::write(documents, &yaml::Style::canonical()),
    };
    String::from_utf8(bytes).unwrap()
}
