//! What the conformance cases cannot say about Tizen manifests: how findings are worded, and what
//! generated manifests leave out for the installer's sake.

use std::collections::HashSet;

use appmanifest::generate::{entropy, valid};
use appmanifest::{Format, Options, check};
use roxmltree::{Document, Node};

fn manifest(root: &str, application: &str, content: &str, sibling: &str) -> String {
    format!(
        r#"<manifest xmlns="http://tizen.org/ns/packages" package="a" version="1.0.0" {root}>
        <ui-application appid="a" exec="a" type="capp" {application}>{content}</ui-application>
        {sibling}</manifest>"#
    )
}

#[test]
fn what_only_the_installer_of_2016_refuses_is_a_warning_that_says_so() {
    let api = r#"api-version="3""#;
    let inside = |content: &str| manifest(api, "", content, "");
    let control = r#"<app-control><operation name="a:b"/></app-control>"#;
    let data = r#"<datacontrol providerid="http://a/p" access="ReadOnly" type="Sql"/>"#;
    let splash = r#"<splash-screens><splash-screen src="s.png" type="img" orientation="portrait"/></splash-screens>"#;
    let keyboard = r#"<ime-application appid="b" exec="b" type="capp"/>"#;
    let widget = r#"<widget-application appid="b" exec="b"><label>B</label><icon>b.png</icon>
        <support-size>2x2</support-size></widget-application>"#;
    let manifests = [
        inside(&control.repeat(2)),
        inside(&r#"<category name="a:b"/>"#.repeat(2)),
        inside(&data.repeat(2)),
        inside(&splash.repeat(2)),
        inside(r#"<splash-screens x="1"/>"#),
        inside("<profile/>"),
        manifest(api, r#"portrait-effectimage="e.png""#, splash, ""),
        manifest(api, r#"categories="a b""#, "", ""),
        manifest(api, r#"xml:lang="""#, "", ""),
        manifest(r#"api-version="3" size="1 MB""#, "", "", ""),
        manifest(r#"api-version="2147483648""#, "", "", ""),
        manifest(api, "", "", keyboard),
        manifest(api, "", "", widget),
    ];
    for text in manifests {
        let report = check(text.as_bytes(), &Options::new()).unwrap();
        let [finding] = &report.diagnostics[..] else {
            panic!("{text}: {:#?}", report.diagnostics);
        };
        let words = format!("{} {:?}", finding.message, finding.help);
        assert!(report.is_valid(), "{text}: {words}");
        assert!(words.contains("installer of 2016"), "{text}: {words}");
    }
}

#[test]
fn a_fault_that_only_loses_a_widget_is_not_explained_as_a_refusal() {
    for name in [
        "size-syntax",
        "duplicate-classid",
        "missing-attribute",
        "missing-text",
    ] {
        let rule = appmanifest::rule(&format!("tizen/{name}")).unwrap();
        let explanation = rule.explanation().replace('\n', " ");
        assert!(
            explanation.contains("the package installs"),
            "{explanation}"
        );
    }
}

#[test]
fn a_control_with_a_billion_combinations_is_checked() {
    let parts = |n| format!(r#"<operation name="a:{n}"/><uri name="{n}"/><mime name="a/{n}"/>"#);
    let control = format!(
        "<app-control>{}</app-control>",
        String::from_iter((0..1000).map(parts))
    );
    let text = manifest(r#"api-version="3""#, "", &control.repeat(2), "");
    let report = check(text.as_bytes(), &Options::new().format(Format::Tizen)).unwrap();
    let rules = Vec::from_iter(report.diagnostics.iter().map(|it| it.rule.id()));
    assert_eq!(rules, ["tizen/duplicate-declaration"]);
}

fn named<'a, 'i>(parent: Node<'a, 'i>, name: &str) -> Vec<Node<'a, 'i>> {
    Vec::from_iter(parent.descendants().filter(|it| it.has_tag_name(name)))
}

fn all_differ(elements: &[Node], attribute: &str) -> bool {
    let mut seen = HashSet::new();
    elements
        .iter()
        .all(|it| seen.insert(it.attribute(attribute)))
}

/// These give no finding, since an edition allows them.
#[test]
fn generated_manifests_leave_out_what_else_the_installer_of_2016_refuses() {
    for edition in Format::Tizen.editions() {
        let manifests = (0..300).map(|seed| valid(edition, &entropy(seed)).file.bytes);
        let texts = Vec::from_iter(manifests.filter_map(|it| String::from_utf8(it).ok()));
        assert!(texts.len() > 200, "most manifests are in UTF-8");
        for text in texts {
            assert!(!text.contains("<![CDATA["), "{text}");
            let document = Document::parse(&text).unwrap();
            let root = document.root_element();
            let children = root.children();
            let applications = Vec::from_iter(
                children.filter(|it| it.tag_name().name().ends_with("-application")),
            );
            assert!(
                !applications.is_empty() || root.has_attribute("res-type"),
                "{text}"
            );
            for application in applications {
                assert!(all_differ(&named(application, "metadata"), "key"), "{text}");
                assert!(
                    all_differ(&named(application, "splash-screen"), "orientation"),
                    "{text}"
                );
            }
            for shortcut in named(root, "shortcut") {
                assert_eq!(named(shortcut, "icon").len(), 1, "{text}");
            }
            for size in named(root, "support-size") {
                assert!(size.has_attribute("preview"), "{text}");
            }
        }
    }
}
