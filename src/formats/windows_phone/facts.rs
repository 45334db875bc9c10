//! The facts of a Windows Phone manifest.

use crate::facts::{Component, Fact, Facts};
use crate::schema::xml::View;
use crate::syntax::xml::Element;

pub fn facts(deployment: View) -> Facts {
    let Some(app) = deployment.element.elements_named("App").next() else {
        return Facts::default();
    };
    let tasks = ["DefaultTask", "ExtendedTask"]
        .into_iter()
        .flat_map(|kind| names(app, "Tasks", kind).map(move |name| Component::new(kind, name)));
    Facts {
        id: app.value("ProductID").map(Fact::from),
        version_name: app.value("Version").map(Fact::from),
        label: app.value("Title").map(title),
        permissions: names(app, "Capabilities", "Capability").collect(),
        features: names(app, "Requirements", "Requirement").collect(),
        components: tasks.collect(),
        launchers: names(app, "Tasks", "DefaultTask").collect(),
        ..Facts::default()
    }
}

/// The `Name` of each `item` in the lists called `list`.
fn names(app: &Element, list: &'static str, item: &'static str) -> impl Iterator<Item = Fact> {
    let items = app
        .elements_named(list)
        .flat_map(move |it| it.elements_named(item));
    items.filter_map(|it| it.value("Name")).map(Fact::from)
}

/// A translated title names a string in a library, as in `@AppResLib.dll,-100`.
fn title(text: &str) -> Fact {
    let number = text.strip_prefix('@').and_then(|it| it.rsplit_once(",-"));
    match number.map(|(_, number)| number.parse::<u32>()) {
        Some(Ok(_)) => Fact::Reference(text.to_owned()),
        _ => text.into(),
    }
}
