//! The values that people extract from a manifest, in one flat shape for all formats.

use serde::ser::{Serialize, SerializeMap, Serializer};

/// The values that readers of a manifest look for. What a format does not have is absent.
///
/// Lists are sorted and have no repeats.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Facts {
    /// The package, product or bundle.
    pub id: Option<Fact>,
    /// The version that users see.
    pub version_name: Option<Fact>,
    /// The version that the platform compares, a number.
    pub version_code: Option<Fact>,
    /// The name that users see.
    pub label: Option<Fact>,
    /// Android's lowest API level, as written: a number, or a code name as text.
    pub min_sdk: Option<Fact>,
    /// Android's target API level, as written: a number, or a code name as text.
    pub target_sdk: Option<Fact>,
    /// The permissions, privileges or capabilities that the app requests.
    pub permissions: Vec<Fact>,
    /// The features that the app asks of a device.
    pub features: Vec<Fact>,
    /// The activities, services, applications or tasks.
    pub components: Vec<Component>,
    /// The names of the components that a user starts from the home screen.
    pub launchers: Vec<Fact>,
}

/// One value of a manifest.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Fact {
    /// Text, with escapes resolved.
    Text(String),
    /// An integer.
    Number(i64),
    /// A boolean.
    Boolean(bool),
    /// A reference to a resource whose value is not available, such as `@string/name`.
    Reference(String),
}

/// A part of an app that the platform can start.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Component {
    /// The format's own word, such as `activity` or `ui-application`.
    pub kind: &'static str,
    /// Its id, or the full name of its class.
    pub name: Fact,
    /// Whether other apps may start it, if the manifest says so.
    pub exported: Option<Fact>,
    /// Whether the format has this notion at all. If not, JSON leaves out the key `exported`.
    has_exported: bool,
}

impl Facts {
    pub(crate) fn sorted(mut self) -> Self {
        fn tidy<T: Ord>(list: &mut Vec<T>) {
            list.sort_unstable();
            list.dedup();
        }
        tidy(&mut self.permissions);
        tidy(&mut self.features);
        tidy(&mut self.components);
        tidy(&mut self.launchers);
        self
    }
}

impl Fact {
    /// The text, if this is one.
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The number, if this is one.
    pub fn as_number(&self) -> Option<i64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }
}

impl From<&str> for Fact {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl Component {
    pub(crate) fn new(kind: &'static str, name: Fact) -> Self {
        Self {
            kind,
            name,
            exported: None,
            has_exported: false,
        }
    }

    pub(crate) fn exported(mut self, exported: Option<Fact>) -> Self {
        (self.exported, self.has_exported) = (exported, true);
        self
    }
}

impl Serialize for Fact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) => serializer.serialize_str(text),
            Self::Number(number) => serializer.serialize_i64(*number),
            Self::Boolean(truth) => serializer.serialize_bool(*truth),
            Self::Reference(name) => serializer.collect_map([("reference", name)]),
        }
    }
}

impl Serialize for Component {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", self.kind)?;
        map.serialize_entry("name", &self.name)?;
        if self.has_exported {
            map.serialize_entry("exported", &self.exported)?;
        }
        map.end()
    }
}
