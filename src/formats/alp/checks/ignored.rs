//! Second-level elements without keys, which the platform ignores and accepts.

use crate::diagnostic::Fault;
use crate::dice::Dice;
use crate::formats::alp::rules::IGNORED_PROPERTY;
use crate::formats::alp::tables::FILE_TYPES;
use crate::schema::xml::constraint::{Offence, Search};
use crate::schema::xml::{Draft, View};

pub fn is_ignored(property: View) -> bool {
    property.element.elements().next().is_none()
}

pub fn is_ignored_file_type(view: View) -> bool {
    is_ignored(view) && FILE_TYPES.contains(&view.row.name)
}

/// Exports and file types have keys. The other properties have warnings for the keys they lack.
pub fn no_ignored_properties() -> Search {
    Search::new(&IGNORED_PROPERTY, find, add_empty_file_type)
}

fn find<'t>(manifest: View<'t>) -> Vec<Offence<'t>> {
    let exports = manifest.children("export");
    let properties = exports.chain(manifest.children_among(&FILE_TYPES));
    let offence = |property: View<'t>| {
        let name = property.row.name;
        let fault = Fault::new(format!("`<{name}>` has no keys, so it is ignored"));
        Offence::new(
            property,
            property.span(),
            fault.help("fill it in, or remove it"),
        )
    };
    properties
        .filter(|&it| is_ignored(it))
        .map(offence)
        .collect()
}

fn add_empty_file_type(manifest: &mut Draft, dice: &mut Dice) -> Option<()> {
    let file_type = manifest.add(dice.pick(FILE_TYPES), dice)?;
    file_type.element.children.clear();
    Some(())
}
