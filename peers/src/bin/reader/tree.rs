//! The facts in a tree, for the parsers that give only that.

use serde_json::{Value as Json, json};

const KINDS: [&str; 5] = [
    "activity",
    "activity-alias",
    "service",
    "receiver",
    "provider",
];
const REQUESTS: [&str; 3] = [
    "uses-permission",
    "uses-permission-sdk-23",
    "uses-permission-sdk-m",
];

pub struct Element {
    pub tag: String,
    /// Each name has the prefix that the manifest gave its namespace.
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Element>,
}

impl Element {
    pub fn facts(&self) -> Json {
        let package = self.attributes.iter().find(|it| it.0 == "package");
        let package = package.map(|it| it.1.as_str());
        let application = self.named(&["application"]).next();
        let sdk = self.named(&["uses-sdk"]).last();
        let names = |tags| Vec::from_iter(self.named(tags).filter_map(|it| it.value("name")));
        let (mut components, mut launchers) = (Vec::new(), Vec::new());
        for component in application.iter().flat_map(|it| it.named(&KINDS)) {
            let Some(name) = component.value("name").map(|it| full_name(package, it)) else {
                continue;
            };
            let (kind, exported) = (&component.tag, component.value("exported"));
            components.push(json!({"kind": kind, "name": name, "exported": exported}));
            let mut filters = component.named(&["intent-filter"]);
            if kind.starts_with("activity") && filters.any(Self::launches) {
                launchers.push(name);
            }
        }
        json!({
            "id": package,
            "version_name": self.value("versionName"),
            "version_code": number(self.value("versionCode")),
            "label": application.and_then(|it| it.value("label")),
            "min_sdk": number(sdk.and_then(|it| it.value("minSdkVersion"))),
            "target_sdk": number(sdk.and_then(|it| it.value("targetSdkVersion"))),
            "permissions": names(&REQUESTS),
            "features": names(&["uses-feature"]),
            "components": components,
            "launchers": launchers,
        })
    }

    fn named(&self, tags: &[&str]) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(|it| tags.contains(&&*it.tag))
    }

    /// Under any prefix, because these parsers do not tell which is Android's.
    fn value(&self, name: &str) -> Option<&str> {
        let named = self.attributes.iter();
        let named = named.filter(|it| it.0.rsplit(':').next() == Some(name));
        let likeliest = named.max_by_key(|it| (it.0.starts_with("android:"), &it.0));
        likeliest.map(|it| it.1.as_str())
    }

    fn launches(&self) -> bool {
        let has = |tag, name| self.named(&[tag]).any(|it| it.value("name") == Some(name));
        has("action", "android.intent.action.MAIN")
            && has("category", "android.intent.category.LAUNCHER")
    }
}

/// For the interfaces that give a class name as it was written.
pub fn full_name(package: Option<&str>, name: &str) -> String {
    let package = package.unwrap_or_default();
    match name.find('.') {
        Some(0) => format!("{package}{name}"),
        Some(_) => name.to_owned(),
        None => format!("{package}.{name}"),
    }
}

/// These parsers give every value as text, and a hexadecimal one as such.
pub fn number(text: Option<&str>) -> Json {
    let digits = text.and_then(|it| it.strip_prefix("0x"));
    let number = digits.and_then(|it| u64::from_str_radix(it, 16).ok());
    number.map_or(json!(text), Json::from)
}
