//! Turns a compiled tree into the XML that means the same to a device.
//!
//! The id of an attribute wins over its name. An attribute that a device would not see is reported,
//! and kept only as a comment.

mod seen;
#[cfg(test)]
mod tests;
mod value;

use thin_vec::ThinVec;

use super::lookup::{self, Key};
use super::spell;
use crate::diagnostic::{Findings, Rule, Span, quoted};
use crate::formats::android::platform::{self, Declared, NAMESPACE_NAME};
use crate::schema::References;
use crate::syntax::Str;
use crate::syntax::axml::rules::*;
use crate::syntax::axml::{self, Damage, Resources, Value};
use crate::syntax::xml::{
    self, Binding, Leaf, Name, Node, Text, as_name, as_text, bind_namespaces,
};
use seen::{Loss, Seen, TWICE};

pub fn decompile<'a>(
    root: &'a axml::Element,
    resources: &dyn Resources,
    references: References,
    findings: &mut Findings,
) -> xml::Document<'a> {
    let mut decompiler = Decompiler {
        resources,
        references,
        findings,
        parts: 0,
        prefixes: Vec::new(),
        has_other_namespaces: false,
    };
    let mut prolog = ThinVec::new();
    let mut root = decompiler.element(root, &mut prolog);
    root.bindings.push(Binding {
        prefix: "android".into(),
        namespace: Text::new(NAMESPACE_NAME),
    });
    if decompiler.has_other_namespaces {
        bind_namespaces(&mut root);
    }
    xml::Document {
        prolog,
        root,
        ..xml::Document::default()
    }
}

struct Decompiler<'a, 'd> {
    resources: &'d dyn Resources,
    references: References,
    findings: &'d mut Findings,
    /// How many spans have been handed out.
    parts: usize,
    /// The first few prefixes that the file declares, each with its namespace.
    prefixes: Vec<&'a (axml::Text, axml::Text)>,
    has_other_namespaces: bool,
}

impl<'a> Decompiler<'a, '_> {
    /// Comments on the attributes that a device would not see are added to `before`.
    fn element(
        &mut self,
        element: &'a axml::Element,
        before: &mut ThinVec<Node<'a>>,
    ) -> xml::Element<'a> {
        let room = 16_usize.saturating_sub(self.prefixes.len());
        self.prefixes.extend(element.bindings.iter().take(room));
        let mut result = xml::Element::new(self.name(&element.namespace, as_name(&element.name)));
        result.attributes.reserve_exact(element.attributes.len());
        let mut seen = Seen::default();
        for attribute in &element.attributes {
            let (written, loss) = self.attribute(&element.name, attribute, &mut seen);
            match loss {
                None => result.attributes.push(written),
                Some(Loss(rule, reason)) => {
                    let name = &written.name.qualified;
                    self.report(rule, attribute, || {
                        format!(
                            "{} on {} {reason}, so a device does not see it",
                            quoted(name),
                            quoted(&element.name)
                        )
                    });
                    let comment = format!(" {name}=\"{}\" {reason} ", written.value.text);
                    before.push(Node::Leaf(
                        Leaf::Comment,
                        Text::new(comment.replace("--", "-\\u002d")),
                    ));
                }
            }
        }
        for child in &element.children {
            let node = match child {
                axml::Node::Element(child) => {
                    Node::Element(self.element(child, &mut result.children))
                }
                axml::Node::Text(text) if text.trim_ascii().is_empty() => continue,
                axml::Node::Text(text) => Node::Leaf(
                    Leaf::Text,
                    Text {
                        text: as_text(text),
                        span: self.span(),
                    },
                ),
            };
            result.children.push(node);
        }
        result
    }

    fn attribute(
        &mut self,
        element: &str,
        attribute: &'a axml::Attribute,
        seen: &mut Seen,
    ) -> (xml::Attribute<'a>, Option<Loss>) {
        let Some(declared) = identify(element, attribute) else {
            return self.other_attribute(attribute, seen);
        };
        let key = lookup::key(element, declared.name);
        let has_name = *attribute.name == *declared.name && *attribute.namespace == *NAMESPACE_NAME;
        let by_id = seen.admit_id(attribute.id);
        let loss = if key == Key::Name {
            seen.admit_name(NAMESPACE_NAME, declared.name)
        } else if !platform::is_of_platform(attribute.id) {
            Some(Loss(&MISSING_ID, "lacks its resource id"))
        } else if attribute.id == declared.id && declared.has_final_id() {
            by_id
        } else if declared.has_final_id() && seen.has(declared.id) {
            Some(TWICE)
        } else {
            // The id is that of a preview, or of a later platform.
            by_id.or_else(|| seen.admit_name(NAMESPACE_NAME, declared.name))
        };
        if key != Key::Id && !has_name && loss.is_none() {
            self.report_name(element, attribute, declared);
        }
        let (text, lost_value) = self.value(element, attribute, declared, key);
        let qualified = ["android:", declared.name].concat();
        let name = Name {
            span: self.span(),
            ..Name::new(qualified, NAMESPACE_NAME)
        };
        (
            xml::Attribute {
                name,
                value: Text {
                    text,
                    span: self.span(),
                },
            },
            loss.or(lost_value),
        )
    }

    /// An attribute that the platform does not declare, such as `package`. It is found by name.
    fn other_attribute(
        &mut self,
        attribute: &'a axml::Attribute,
        seen: &mut Seen,
    ) -> (xml::Attribute<'a>, Option<Loss>) {
        let is_of_platform = platform::is_of_platform(attribute.id);
        let namespace = if is_of_platform {
            NAMESPACE_NAME
        } else {
            &attribute.namespace
        };
        // The id is that of a later platform, so a name that belongs to another id is misleading.
        let is_misnamed = attribute.name.is_empty()
            || (is_of_platform && Declared::named(&attribute.name).is_some());
        let local = if is_misnamed {
            format!("attr_{:08x}", attribute.id).into()
        } else {
            as_name(&attribute.name)
        };
        // Nothing looks it up by id, but an id out of order can still hide other attributes.
        seen.admit_id(attribute.id);
        let loss = seen.admit_name(&xml::as_namespace(namespace), &local);
        self.check_raw_text(attribute);
        let text = match (&attribute.raw, &attribute.value) {
            (Some(raw), Value::String(_)) => spell::string(raw, None),
            // A lookup by name takes the raw text, whatever the typed value is.
            (Some(raw), _) if *attribute.name == *"package" => spell::string(raw, None),
            // A lookup by name resolves nothing, so escape this: it must not look like a reference.
            (_, Value::Data(_, id)) if *attribute.name == *"package" => format!("\\@{id}").into(),
            _ => self.spelt(attribute, None, false),
        };
        let name = self.name(namespace, local);
        (
            xml::Attribute {
                name,
                value: Text {
                    text,
                    span: self.span(),
                },
            },
            loss,
        )
    }

    fn report_name(&mut self, element: &str, attribute: &axml::Attribute, declared: Declared) {
        let (rule, effect) = if lookup::needs_name(element) {
            (&REQUIRED_NAME, "a device needs it by name")
        } else {
            (&ATTRIBUTE_NAME, "the installer looks for it by name")
        };
        self.report(rule, attribute, || {
            let found = match &*attribute.name {
                "" => "a blank name".to_owned(),
                name if name == declared.name => "another namespace".to_owned(),
                name => format!("the name {}", quoted(name)),
            };
            format!(
                "`android:{}` on {} has {found}, but {effect}",
                declared.name,
                quoted(element)
            )
        });
    }

    fn report(
        &mut self,
        rule: &'static Rule,
        attribute: &axml::Attribute,
        message: impl FnOnce() -> String,
    ) {
        Damage::report_lazily(rule, attribute.offset, message, self.findings);
    }

    fn name(&mut self, namespace: &'a str, local: Str<'a>) -> Name<'a> {
        let name = match namespace {
            "" => Name::new(local, ""),
            NAMESPACE_NAME => Name::new(format!("android:{local}"), namespace),
            _ => {
                self.has_other_namespaces = true;
                let declared = self.prefixes.iter().find(|it| *it.1 == *namespace);
                let prefix = declared
                    .map(|it| &*it.0)
                    .filter(|&it| it != "android" && !it.is_empty());
                Name::new(
                    format!("{}:{local}", as_name(prefix.unwrap_or("ns"))),
                    xml::as_namespace(namespace),
                )
            }
        };
        Name {
            span: self.span(),
            ..name
        }
    }

    /// There is no text yet, so a span is a serial number that the writer later turns into offsets.
    fn span(&mut self) -> Span {
        self.parts += 1;
        Span::new(self.parts, self.parts)
    }
}

/// The platform attribute that this one is, or is meant to be.
fn identify(element: &str, attribute: &axml::Attribute) -> Option<Declared> {
    let by_id = Declared::with_id(attribute.id);
    if by_id.is_some_and(|it| *it.name == *attribute.name) {
        return by_id;
    }
    if *attribute.namespace != *NAMESPACE_NAME {
        return by_id;
    }
    let by_name = Declared::named(&attribute.name);
    // A final id that is not known is that of a later platform, whatever the name says.
    let is_later = |it: &Declared| platform::is_final_attribute(attribute.id) && it.has_final_id();
    let found_by_name = by_name.filter(|it| lookup::key(element, it.name) == Key::Name);
    found_by_name
        .or(by_id)
        .or(by_name.filter(|it| !is_later(it)))
}
