//! Finds features of 7.1 in a manifest for 7.0, which has no tables of its own.

use crate::diagnostic::Message;
use crate::formats::windows_phone::rules::NEWER_FEATURE;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const VERSION: &str = "AppPlatformVersion";
const ELEMENTS: [&str; 4] = ["AppExtra", "Requirements", "ExtendedTask", "Extensions"];
const CAPABILITIES: [&str; 4] = [
    "ID_CAP_APPOINTMENTS",
    "ID_CAP_CONTACTS",
    "ID_CAP_ISV_CAMERA",
    "ID_HW_FRONTCAMERA",
];

/// A manifest for 7.0 has nothing that came with 7.1.
pub fn newer_features() -> Search {
    fn find(root: View) -> Vec<Hit> {
        match root.value(VERSION) {
            Some("7.0") => newer(root),
            _ => Vec::new(),
        }
    }
    let violate = |root: &mut Editor, _: &mut Rng| {
        root.set(VERSION, "7.0");
        if newer(root.view()).is_empty() {
            None
        } else {
            Some(())
        }
    };
    Search::new(&NEWER_FEATURE, find, violate)
        .prepared_by(|root, rng| {
            if newer(root.view()).is_empty()
                && let Some(mut app) = root.child("App")
            {
                app.add(rng.pick(["Extensions", "Requirements"]), rng);
            }
        })
        .repaired_by(|root, _| root.set(VERSION, "7.1"))
}

fn newer(view: View) -> Vec<Hit> {
    let message = |feature: &str| {
        Message::new(format!("`{feature}` came with 7.1, but the app is for 7.0"))
            .help("set `AppPlatformVersion` to `7.1`")
    };
    match view.decl.name {
        name if ELEMENTS.contains(&name) => {
            vec![Hit::new(view, view.span(), message(&format!("<{name}>")))]
        }
        "Capability" => {
            let name = view.value("Name").filter(|it| CAPABILITIES.contains(it));
            Vec::from_iter(name.map(|name| Hit::at(view, "Name", message(name))))
        }
        _ => view.all_children().flat_map(newer).collect(),
    }
}
