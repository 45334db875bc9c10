//! Finds repeats of what the package database stores only once for an application.

use std::collections::HashSet;

use crate::diagnostic::{Message, quoted};
use crate::formats::tizen::rules::DUPLICATE_DECLARATION;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const DECLARATIONS: [&str; 4] = ["app-control", "category", "datacontrol", "metadata"];

/// Operations, URIs and MIME types multiply, so a small file can expand to billions of keys. Only
/// this many are compared, of one control and of one application.
const MAX_KEYS_OF_CONTROL: usize = 256;
const MAX_KEYS: usize = 1 << 16;

/// The values that tell declarations of one kind apart. An unused or absent one is empty.
type Key<'t> = [&'t str; 3];

pub fn no_repeated_declaration() -> Search {
    Search::new(&DUPLICATE_DECLARATION, find, repeat_one).prepared_by(|application, rng| {
        if let Some(mut declaration) = application.ensure(rng.pick(DECLARATIONS), rng) {
            declaration.ensure("operation", rng);
        }
    })
}

fn find(application: View) -> Vec<Hit> {
    let mut seen = HashSet::new();
    let mut hits = Vec::new();
    for declaration in application.children_among(&DECLARATIONS) {
        if seen.len() >= MAX_KEYS {
            break;
        }
        let name = declaration.decl.name;
        let mut keys = keys(declaration).unwrap_or_default();
        keys.retain(|&key| !seen.insert((name, key)));
        if let Some(repeated) = keys.first() {
            let parts = repeated.iter().filter(|part| !part.is_empty());
            let parts = Vec::from_iter(parts.map(|part| quoted(part))).join(", ");
            let message = Message::new(format!(
                "`<{name}>` declares {parts} again; expected it once"
            ))
            .help("remove the repeat, for which the installer of 2016 can refuse the package");
            hits.push(Hit::new(declaration, declaration.span(), message));
        }
    }
    hits
}

/// `None` where a value is missing or in error.
fn keys(declaration: View) -> Option<Vec<Key>> {
    let value = |name| declaration.value(name);
    let key = match declaration.decl.name {
        "app-control" => return keys_of_control(declaration),
        "category" => [value("name").filter(|it| !it.is_empty())?, "", ""],
        "datacontrol" => [value("providerid")?, value("access")?, value("type")?],
        _ => [value("key")?, value("value").unwrap_or_default(), ""],
    };
    Some(vec![key])
}

fn keys_of_control(control: View) -> Option<Vec<Key>> {
    let names = |child| -> Option<Vec<&str>> {
        control.children(child).map(|it| it.value("name")).collect()
    };
    let (operations, mut uris, mut types) = (names("operation")?, names("uri")?, names("mime")?);
    for list in [&mut uris, &mut types] {
        if list.is_empty() {
            list.push("");
        }
    }
    let pairs = operations
        .iter()
        .flat_map(|&operation| uris.iter().map(move |&uri| (operation, uri)));
    let keys =
        pairs.flat_map(|(operation, uri)| types.iter().map(move |&mime| [operation, uri, mime]));
    Some(keys.take(MAX_KEYS_OF_CONTROL).collect())
}

fn repeat_one(application: &mut Editor, rng: &mut Rng) -> Option<()> {
    let has_key = |it: &Editor| {
        DECLARATIONS.contains(&it.decl.name) && keys(it.view()).is_some_and(|keys| !keys.is_empty())
    };
    let declarations = Vec::from_iter(application.reborrow().into_children().filter(has_key));
    let original = rng.choose(&declarations)?;
    let (name, copy) = (original.decl.name, original.element.clone());
    application.insert(application.decl.child(name)?, copy)?;
    Some(())
}
