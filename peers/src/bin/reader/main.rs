//! The parsers from crates.io as long-lived readers of APKs: `reader NAME FILE-FOR-REPLIES`.

mod tree;

use std::error::Error;
use std::io::{self, Read, Write};
use std::{env, fs};

use serde_json::{Value as Json, json};

use tree::{Element, full_name, number};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let [_, name, replies] = &Vec::from_iter(env::args())[..] else {
        return Err("expected a parser's name, and a file for the replies".into());
    };
    let read = match name.as_str() {
        "apk-info" => apk_info,
        "axmldecoder" => axmldecoder,
        "rusty-axml" => rusty_axml,
        _ => return Err(format!("there is no adapter for {name}").into()),
    };
    let mut replies = fs::File::options().append(true).open(replies)?;
    for line in io::stdin().lines() {
        let request: Json = serde_json::from_str(&line?)?;
        let id = &request["id"];
        let reply = match read(request["path"].as_str().ok_or("a request has no path")?) {
            Ok(facts) => json!({"id": id, "got": "accepted", "facts": facts}),
            Err(error) => json!({"id": id, "got": "rejected", "message": error.to_string()}),
        };
        replies.write_all(format!("{reply}\n").as_bytes())?;
    }
    Ok(())
}

fn apk_info(path: &str) -> Result<Json> {
    let apk = apk_info::Apk::new(path)?;
    let package = apk.get_package_name();
    let full = |name: &str| full_name(package.as_deref(), name);
    let mut components = Vec::new();
    let mut add = |kind: &str, name: Option<&str>, exported: Option<&str>| {
        let component = |name| json!({"kind": kind, "name": full(name), "exported": exported});
        components.extend(name.map(component));
    };
    (apk.get_activities()).for_each(|it| add("activity", it.name, it.exported));
    (apk.get_activity_aliases()).for_each(|it| add("activity-alias", it.name, it.exported));
    (apk.get_services()).for_each(|it| add("service", it.name, it.exported));
    (apk.get_receivers()).for_each(|it| add("receiver", it.name, it.exported));
    (apk.get_providers()).for_each(|it| add("provider", it.name, it.exported));
    // `get_target_sdk_version` gives a default where the manifest has none.
    let target_sdk = apk.get_attribute_value("uses-sdk", "targetSdkVersion");
    let mut facts = json!({
        "id": package,
        "version_name": apk.get_version_name(),
        "version_code": number(apk.get_version_code().as_deref()),
        "label": apk.get_application_label(),
        "min_sdk": number(apk.get_min_sdk_version().as_deref()),
        "target_sdk": number(target_sdk.as_deref()),
        "permissions": Vec::from_iter(apk.get_permissions().chain(apk.get_permissions_sdk23())),
        "features": Vec::from_iter(apk.get_features()),
        "components": components,
    });
    // Its main activities leave out what is disabled and take in `INFO`, which is fair.
    let xml = apk.get_xml_string();
    if !xml.contains(r#"enabled="false""#) && !xml.contains("android.intent.category.INFO") {
        facts["launchers"] = apk.get_main_activities().map(full).collect();
    }
    Ok(facts)
}

fn axmldecoder(path: &str) -> Result<Json> {
    fn convert(node: &axmldecoder::Node) -> Option<Element> {
        let axmldecoder::Node::Element(element) = node else {
            return None;
        };
        let spell = |text: &str| {
            let reference = text.strip_prefix("ResourceValueType::Reference/");
            let theme = text.strip_prefix("ResourceValueType::Attribute/");
            let mark = if reference.is_some() { '@' } else { '?' };
            let id = reference.or(theme).and_then(|it| it.parse::<u32>().ok());
            id.map_or(text.to_owned(), |id| format!("{mark}0x{id:08x}"))
        };
        let attributes = element.get_attributes().iter();
        Some(Element {
            tag: element.get_tag().to_owned(),
            attributes: attributes.map(|it| (it.0.clone(), spell(it.1))).collect(),
            children: element.get_children().iter().filter_map(convert).collect(),
        })
    }
    // It takes only the manifest.
    let (mut apk, mut manifest) = (zip::ZipArchive::new(fs::File::open(path)?)?, Vec::new());
    (apk.by_name("AndroidManifest.xml")?).read_to_end(&mut manifest)?;
    let document = axmldecoder::parse(&manifest)?;
    let root = document.get_root().as_ref().and_then(convert);
    Ok(root.ok_or("there is no root")?.facts())
}

fn rusty_axml(path: &str) -> Result<Json> {
    fn convert(node: &rusty_axml::parser::XmlNode) -> Element {
        // It writes a reference as `0x7f010000`, and an integer as `(type 0x10) 0x1c`.
        let spell = |text: &str| {
            let (kind, digits) = text.rsplit_once("0x")?;
            let data = u32::from_str_radix(digits, 16).ok()?;
            match kind {
                "" if data == 0 || digits.len() > 6 => Some(format!("@0x{data:08x}")),
                "(type 0x10) " | "(type 0x11) " => Some(data.cast_signed().to_string()),
                _ => None,
            }
        };
        let element = node.borrow();
        let attributes = element.attributes().iter();
        Element {
            tag: element.element_type().to_owned(),
            attributes: attributes
                .map(|(name, text)| (name.clone(), spell(text).unwrap_or(text.clone())))
                .collect(),
            children: element.children().iter().map(convert).collect(),
        }
    }
    Ok(convert(rusty_axml::parse_from_apk(path)?.root()).facts())
}
