//! Second-level elements without keys, which the platform ignores and accepts.

use crate::diagnostic::Message;
use crate::formats::alp::rules::IGNORED_PROPERTY;
use crate::formats::alp::tables::FILE_TYPES;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

pub fn is_ignored(property: View) -> bool {
    property.element.elements().next().is_none()
}

pub fn is_ignored_file_type(view: View) -> bool {
    is_ignored(view) && FILE_TYPES.contains(&view.decl.name)
}

/// Exports and file types have keys. The other properties have warnings for the keys they lack.
pub fn no_ignored_properties() -> Search {
    Search::new(&IGNORED_PROPERTY, find, add_empty_file_type)
}

fn find<'t>(manifest: View<'t>) -> Vec<Hit<'t>> {
    let exports = manifest.children("export");
    let properties = exports.chain(manifest.children_among(&FILE_TYPES));
    let hit = |property: View<'t>| {
        let name = property.decl.name;
        let message = Message::new(format!("`<{name}>` has no keys, so it is ignored"));
        Hit::new(
            property,
            property.span(),
            message.help("fill it in, or remove it"),
        )
    };
    properties.filter(|&it| is_ignored(it)).map(hit).collect()
}

fn add_empty_file_type(manifest: &mut Editor, rng: &mut Rng) -> Option<()> {
    let file_type = manifest.add(rng.pick(FILE_TYPES), rng)?;
    file_type.element.children.clear();
    Some(())
}
