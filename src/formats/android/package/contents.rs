//! Checks that an APK has the code and the icon that its manifest names.

use super::CODE;
use crate::diagnostic::{Message, quoted};
use crate::package::rules::MISSING_FILE;
use crate::package::{Archive, Error, Result};
use crate::schema::packaging::Packed;
use crate::syntax::axml::{Element, Node, Value};

const HAS_CODE: u32 = 0x0101_000c;
const ICON: u32 = 0x0101_0002;
/// The end of the signing block, which comes just before the zip directory.
const SIGNING_BLOCK: &[u8] = b"APK Sig Block 42";

/// Takes the valid manifest of a whole app or of a base APK.
pub fn check(archive: &Archive, manifest: &Packed) -> Result<()> {
    let Some((root, resources)) = manifest.compiled else {
        return Ok(());
    };
    let Some(application) = application(root) else {
        return Ok(());
    };
    let has_code =
        value(application, HAS_CODE).is_none_or(|it| it.integer().is_some_and(|it| it != 0));
    // An unsigned APK may lack code: a build packs the resources, adds the code, and then signs.
    if has_code && !archive.has(CODE) && is_signed(archive)? {
        let message = Message::new(format!("the code `{CODE}` is not in the package"))
            .help("an app without code needs `android:hasCode=\"false\"`");
        return Err(Error::broken(&MISSING_FILE, message));
    }
    let Some(icon) = value(application, ICON).and_then(Value::reference) else {
        return Ok(());
    };
    // A device looks for a file in the same APK as the table that names it.
    let missing = resources
        .texts(icon)
        .into_iter()
        .find(|path| !archive.has(path));
    let is_image = |name: &String| name.starts_with("drawable/") || name.starts_with("mipmap/");
    if let Some(path) = missing
        && resources.name(icon).is_some_and(|name| is_image(&name))
    {
        let message = format!("the icon {} is not in the package", quoted(&path));
        return Err(Error::broken(&MISSING_FILE, message));
    }
    Ok(())
}

fn application(manifest: &Element) -> Option<&Element> {
    manifest.children.iter().find_map(|node| match node {
        Node::Element(element) if &*element.name == "application" => Some(element),
        _ => None,
    })
}

fn value(element: &Element, id: u32) -> Option<&Value> {
    Some(&element.attributes.iter().find(|it| it.id == id)?.value)
}

fn is_signed(archive: &Archive) -> Result<bool> {
    let is_signature = |name: &str| name.starts_with("META-INF/") && name.ends_with(".SF");
    Ok(archive.files().any(|(_, name)| is_signature(&name))
        || archive.precedes_directory(SIGNING_BLOCK)?)
}
