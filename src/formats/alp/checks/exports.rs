//! The names under which libraries are exported.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::diagnostic::{Message, quoted};
use crate::formats::alp::normal::library_file_name;
use crate::formats::alp::rules::DUPLICATE_EXPORT;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

/// No two exports create a link with the same name.
pub fn distinct_exports() -> Search {
    Search::new(&DUPLICATE_EXPORT, repeats, export_again).prepared_by(|manifest, rng| {
        if let Some(mut export) = manifest.ensure("export", rng) {
            export.ensure("library", rng);
        }
    })
}

/// The name of an export's link, and the key that gives it.
fn link(export: View<'_>) -> Option<(Cow<'_, str>, View<'_>)> {
    let library = export.child("library")?;
    let link = match export.child("as") {
        Some(rename) => (rename.text()?, rename),
        None => (library_file_name(export)?, library),
    };
    Some(link).filter(|(name, _)| !name.is_empty())
}

fn repeats<'t>(manifest: View<'t>) -> Vec<Hit<'t>> {
    let mut taken = HashSet::new();
    let repeat = |export: View<'t>| {
        let (name, key) = link(export)?;
        let name = quoted(&taken.replace(name)?);
        let message = Message::new(format!("a library is exported as {name} again"))
            .help("give each link a name of its own with `<as>`");
        Some(Hit::new(export, key.text_span(), message))
    };
    manifest.children("export").filter_map(repeat).collect()
}

fn export_again(manifest: &mut Editor, rng: &mut Rng) -> Option<()> {
    let name = manifest
        .view()
        .children("export")
        .find_map(link)?
        .0
        .into_owned();
    let mut export = manifest.add("export", rng)?;
    let mut library = export.add("library", rng)?;
    if name.contains('/') || rng.one_in(2) {
        export.add("as", rng)?.set_text(name)
    } else {
        library.set_text(format!("plugins/{name}"))
    }
    Some(())
}
