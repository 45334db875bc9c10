//! Compiles a manifest to the ids, types and values that aapt2 gives it.

use super::table::Stubs;
use super::{parse, vary};
use crate::formats::android::merger::TOOLS;
use crate::formats::android::platform::{self, Declared, NAMESPACE_NAME};
use crate::formats::android::values::literal::unescape;
use crate::formats::android::values::reference::Reference;
use crate::schema::Compilation;
use crate::syntax::axml::{self, Layout, Value, Variation, kind};
use crate::syntax::xml::{self, Leaf, Node};

/// A value that aapt2 would refuse becomes a string, so that any document can be compiled.
pub fn compile(document: &xml::Document, layout: &Layout) -> Compilation {
    let mut names = Vec::new();
    own_references(&document.root, &mut names);
    let stubs = Stubs::new(document.root.value("package").unwrap_or_default(), names);
    let compiler = Compiler {
        stubs: &stubs,
        layout,
    };
    let mut root = compiler.element(&document.root);
    compiler.rename_feature_split(&mut root);
    vary::apply(&mut root, layout);
    Compilation {
        root,
        files: Box::new(move || stubs.files()),
    }
}

/// The type and name of each resource of the app that the manifest refers to.
fn own_references(element: &xml::Element, names: &mut Vec<(String, String)>) {
    let references = kept(element).filter_map(|it| Reference::parse(it.value.text.trim_ascii()));
    let own = references.filter(|it| it.package != "android");
    names.extend(own.map(|it| (it.resource_type.to_owned(), it.name.to_owned())));
    element
        .elements()
        .for_each(|child| own_references(child, names));
}

fn kept<'e, 'a>(element: &'e xml::Element<'a>) -> impl Iterator<Item = &'e xml::Attribute<'a>> {
    element
        .attributes
        .iter()
        .filter(|it| it.name.namespace != TOOLS)
}

struct Compiler<'c> {
    stubs: &'c Stubs,
    layout: &'c Layout,
}

impl Compiler<'_> {
    fn element(&self, element: &xml::Element) -> axml::Element {
        let mut attributes = Vec::from_iter(kept(element).map(|it| self.attribute(it)));
        attributes.sort_by(|one, other| order(one).cmp(&order(other)));
        let bindings = element
            .bindings
            .iter()
            .filter(|it| it.namespace.text != TOOLS);
        let children = element.children.iter().filter_map(|child| match child {
            Node::Element(child) => Some(axml::Node::Element(self.element(child))),
            Node::Leaf(Leaf::Text, text) if !text.text.trim_ascii().is_empty() => {
                Some(axml::Node::Text(with_short_margins(&text.text).into()))
            }
            Node::Leaf(..) => None,
        });
        axml::Element {
            namespace: (*element.name.namespace).into(),
            name: element.name.local().into(),
            bindings: bindings
                .map(|it| ((*it.prefix).into(), (*it.namespace.text).into()))
                .collect(),
            attributes,
            children: children.collect(),
        }
    }

    /// A device recognises a feature split by `split` and `android:isFeatureSplit`.
    fn rename_feature_split(&self, root: &mut axml::Element) {
        let mut attributes = root.attributes.iter_mut();
        let Some(split) =
            attributes.find(|it| it.namespace.is_empty() && *it.name == *"featureSplit")
        else {
            return;
        };
        split.name = "split".into();
        let flag = self.attribute(&xml::Attribute {
            name: xml::Name::new("android:isFeatureSplit", NAMESPACE_NAME),
            value: xml::Text::new("true"),
        });
        if root.attributes.iter().all(|it| it.id != flag.id) {
            root.attributes.push(flag);
        }
        root.attributes
            .sort_by(|one, other| order(one).cmp(&order(other)));
    }

    fn attribute(&self, attribute: &xml::Attribute) -> axml::Attribute {
        let (namespace, name, text) = (
            &*attribute.name.namespace,
            attribute.name.local(),
            &*attribute.value.text,
        );
        let declared = Declared::named(name).filter(|_| namespace == NAMESPACE_NAME);
        let reference = self.reference(text.trim_ascii());
        let reference_name = reference
            .as_ref()
            .and_then(|it| it.1.as_deref())
            .map(Into::into);
        // aapt2 refuses a package that looks like a number.
        let is_package = namespace.is_empty() && name == "package";
        let value = reference
            .map(|it| it.0)
            .or_else(|| parse::literal(text, declared).filter(|_| !is_package));
        let value = value.unwrap_or_else(|| {
            if self.layout.is_protobuf() {
                return Value::Source(text.into());
            }
            Value::String(if text.contains('\\') {
                unescape(text).text.into()
            } else {
                text.into()
            })
        });
        let id = declared.map_or(0, |it| it.id);
        let keeps_raw =
            self.layout.has(Variation::RawValues) || (id == 0 && self.layout.has(Variation::Aapt));
        let raw = match &value {
            Value::String(string) => Some(string.clone()),
            _ => keeps_raw.then(|| text.into()),
        };
        axml::Attribute {
            offset: 0,
            namespace: namespace.into(),
            name: name.into(),
            id,
            raw,
            value,
            reference_name,
        }
    }

    /// The value, and the name that it refers to.
    fn reference(&self, text: &str) -> Option<(Value, Option<String>)> {
        let kind = if text.starts_with('?') {
            kind::THEME_ATTRIBUTE
        } else {
            kind::REFERENCE
        };
        let unnamed = |kind, data| Some((Value::Data(kind, data), None));
        match text {
            "@null" => return unnamed(kind::REFERENCE, 0),
            "@empty" => return unnamed(kind::NULL, 1),
            _ => {}
        }
        // A numeric id, as in a decompiled manifest.
        if let Some(digits) = text.strip_prefix(['@', '?'])?.strip_prefix("0x") {
            return unnamed(kind, u32::from_str_radix(digits, 16).ok()?);
        }
        let Reference {
            package,
            resource_type,
            name,
            ..
        } = Reference::parse(text)?;
        let full_name = format!("{resource_type}/{name}");
        let id = match package {
            "android" => platform::resource_id(&full_name),
            _ => self.stubs.id(resource_type, name),
        };
        Some((Value::Data(kind, id?), Some(full_name)))
    }
}

/// White space at either end becomes one space.
fn with_short_margins(text: &str) -> String {
    let margin = |trimmed: &str| if trimmed.len() < text.len() { " " } else { "" };
    let (before, after) = (
        margin(text.trim_ascii_start()),
        margin(text.trim_ascii_end()),
    );
    [before, text.trim_ascii(), after].concat()
}

/// The sort key: by id, and then those without one by namespace and name.
fn order(attribute: &axml::Attribute) -> (bool, u32, &str, &str) {
    (
        attribute.id == 0,
        attribute.id,
        &attribute.namespace,
        &attribute.name,
    )
}
