//! The defaults of the normal form that depend on other keys.

use serde_json::{Map, Value as Json, json};

use super::values::{QML, QML_RUNTIMES};
use crate::syntax::limits::MAX_BYTES;

type Object = Map<String, Json>;

const INHERITED: [&str; 4] = ["icon", "name", "description", "categories"];

pub fn complete(manifest: &mut Object) {
    complete_program(manifest);
    let inherited = inheritance(manifest);
    let only_application = match manifest.get("applications") {
        Some(applications) => applications[0].get("id").cloned(),
        None => manifest.get("id").cloned(),
    };
    for application in items(manifest, "applications") {
        inherit(application, &inherited);
        complete_program(application);
    }
    for intent in items(manifest, "intents") {
        inherit(intent, &inherited);
        let handler = intent.entry("handlingApplicationId");
        handler.or_insert_with(|| only_application.clone().into());
    }
}

/// The values that items inherit. Each item gets a copy, so a value is left out if its copies would
/// exceed the size limit.
fn inheritance(manifest: &mut Object) -> Vec<(&'static str, Json)> {
    let heirs = items(manifest, "applications").count() + items(manifest, "intents").count();
    let values = INHERITED.map(|key| Some((key, manifest.get(key)?.clone())));
    let fits = |(_, value): &(_, Json)| value.to_string().len().saturating_mul(heirs) <= MAX_BYTES;
    values.into_iter().flatten().filter(fits).collect()
}

fn items<'m>(manifest: &'m mut Object, key: &str) -> impl Iterator<Item = &'m mut Object> {
    let list = manifest.get_mut(key).and_then(Json::as_array_mut);
    list.into_iter().flatten().filter_map(Json::as_object_mut)
}

/// Qt treats an empty value as absent.
fn inherit(item: &mut Object, inherited: &[(&str, Json)]) {
    let is_empty = |own: &Json| [json!(""), json!([]), json!({})].contains(own);
    for (key, value) in inherited {
        if item.get(*key).is_none_or(is_empty) {
            item.insert((*key).to_owned(), value.clone());
        }
    }
}

fn complete_program(application: &mut Object) {
    let Some(runtime) = application.get("runtime").and_then(Json::as_str) else {
        return;
    };
    let (launches_quickly, is_qml) = (runtime == QML, QML_RUNTIMES.contains(&runtime));
    let interface = application.entry("supportsApplicationInterface");
    interface.or_insert(launches_quickly.into());
    if is_qml
        && let Json::Object(parameters) =
            application.entry("runtimeParameters").or_insert(json!({}))
    {
        parameters.entry("loadDummyData").or_insert(false.into());
    }
}
