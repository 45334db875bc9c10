//! The facts of a Tizen manifest.

use super::tables::APPLICATIONS;
use crate::facts::{Component, Fact, Facts};
use crate::schema::value::truth;
use crate::schema::xml::View;
use crate::syntax::xml::{Element, XML_NAMESPACE};

/// The kinds of application that have an icon on the home screen, unless they say `nodisplay`.
const DISPLAYED: [&str; 2] = ["ui-application", "component-based-application"];

pub fn facts(manifest: View) -> Facts {
    let root = manifest.element;
    let applications = root.elements().filter_map(|element| {
        let mut kinds = APPLICATIONS.into_iter().chain(["ime-application"]);
        Some((kinds.find(|&kind| kind == element.name.local())?, element))
    });
    let applications = Vec::from_iter(applications);
    let privileges = root
        .elements_named("privileges")
        .flat_map(Element::elements);
    let privileges =
        privileges.filter(|it| matches!(it.name.local(), "privilege" | "appdefined-privilege"));
    let features = root
        .elements_named("feature")
        .filter_map(|it| it.value("name"));
    let mut facts = Facts {
        id: root.value("package").map(Fact::from),
        version_name: root.value("version").map(Fact::from),
        label: applications.first().and_then(|(_, it)| label(it)),
        permissions: privileges.filter_map(name_in).collect(),
        features: features.map(Fact::from).collect(),
        ..Facts::default()
    };
    for (kind, application) in applications {
        let Some(id) = application.value("appid") else {
            continue;
        };
        facts.components.push(Component::new(kind, id.into()));
        let is_hidden = application
            .value("nodisplay")
            .and_then(|it| truth(it.trim_ascii()));
        if DISPLAYED.contains(&kind) && is_hidden != Some(true.into()) {
            facts.launchers.push(id.into());
        }
    }
    facts
}

/// The label without `xml:lang`, or else the first.
fn label(application: &Element) -> Option<Fact> {
    let labels = || application.elements_named("label");
    let general = labels().find(|it| it.attribute(XML_NAMESPACE, "lang").is_none());
    Some(Fact::from(&*general.or_else(|| labels().next())?.text()))
}

/// The installer keeps the white space around a name.
fn name_in(privilege: &Element) -> Option<Fact> {
    let text = privilege.text();
    (!text.trim_ascii().is_empty()).then(|| Fact::from(&*text))
}
