//! What a device demands of the zip archive of an APK.

use super::rules::{DUPLICATE_ENTRY, ENTRY_NAME, EXTRA_BYTES, LOCAL_HEADER, TABLE_STORAGE};
use super::{MANIFEST, TABLE};
use crate::diagnostic::Message;
use crate::package::{Archive, Entry, Error, Result};
use crate::schema::packaging::{Form, Packed, Root, refuse};
use crate::schema::xml::View;

/// Android 11, from which the resource table must be mapped into memory.
const MAPPED_TABLE_LEVEL: u32 = 30;

pub fn check(archive: &Archive, manifest: &Packed) -> Result<()> {
    if manifest.form != Form::Installed {
        return Ok(());
    }
    check_archive(archive)?;
    let app = manifest.root.and_then(app);
    check_table(archive, app)?;
    if app.is_some() && manifest.is_valid {
        super::contents::check(archive, manifest)?;
    }
    Ok(())
}

fn check_archive(archive: &Archive) -> Result<()> {
    if archive.has_leading_bytes()? {
        let message = "the APK has other bytes before its first entry";
        return Err(Error::broken(&EXTRA_BYTES, message).at(0));
    }
    if let Some(offset) = archive.trailing_bytes() {
        let message = "the APK has other bytes after its end record";
        return Err(Error::broken(&EXTRA_BYTES, message).at(offset));
    }
    let mut entries = archive.entries().iter();
    if let Some(entry) = entries.find(|it| !is_valid_name(archive.raw_name(it))) {
        let message = format!("the name {} is not UTF-8 text", archive.quoted(entry));
        return refuse(&ENTRY_NAME, entry, message);
    }
    if let Some(entry) = archive.first_repeat() {
        let message = format!("the APK has {} twice", archive.quoted(entry));
        return refuse(&DUPLICATE_ENTRY, entry, message);
    }
    if let Some(entry) = archive.file(MANIFEST) {
        check_local_header(archive, entry)?;
    }
    Ok(())
}

fn check_table(archive: &Archive, app: Option<View>) -> Result<()> {
    let Some(table) = archive.file(TABLE) else {
        return Ok(());
    };
    let start = check_local_header(archive, table)?;
    let (state, help) = if table.is_deflated() {
        ("is compressed", "store it, then run `zipalign 4`")
    } else if start % 4 != 0 {
        ("is not aligned to 4 bytes", "run `zipalign 4`")
    } else {
        return Ok(());
    };
    match app.and_then(target) {
        Some(level @ MAPPED_TABLE_LEVEL..) => {
            let message = format!("`{TABLE}` {state}, but the app targets API {level}");
            refuse(&TABLE_STORAGE, table, Message::new(message).help(help))
        }
        _ => Ok(()),
    }
}

/// Returns the offset of the entry's content.
fn check_local_header(archive: &Archive, entry: &Entry) -> Result<u64> {
    let (start, difference) = archive.local_header(entry)?;
    let Some(difference) = difference else {
        return Ok(start);
    };
    let name = archive.quoted(entry);
    let message =
        format!("the local header of {name} differs from the directory: it has {difference}");
    refuse(&LOCAL_HEADER, entry, message)
}

/// The root of an app's manifest. `None` for a split, and for the platform's own resources, which
/// are never installed.
fn app(root: Root<'_>) -> Option<View<'_>> {
    let Root::Xml(root) = root else {
        return None;
    };
    let is_split = root.element.value("split").is_some_and(|it| !it.is_empty());
    (!is_split && root.element.value("package") != Some("android")).then_some(root)
}

fn target(root: View) -> Option<u32> {
    let sdk = root.children("uses-sdk").last()?;
    let level = |name| sdk.attribute(name);
    let target = level("android:targetSdkVersion").or_else(|| level("android:minSdkVersion"))?;
    target.value.text.parse().ok()
}

/// Whether a device takes `name` for UTF-8. It only counts continuation bytes, so surrogates and
/// overlong forms pass.
fn is_valid_name(name: &[u8]) -> bool {
    if name.is_ascii() {
        return !name.contains(&0);
    }
    let mut bytes = name.iter();
    while let Some(byte) = bytes.next() {
        let following = match byte.leading_ones() {
            0 if *byte != 0 => 0,
            length @ 2..=6 => length - 1,
            _ => return false,
        };
        if !(0..following).all(|_| bytes.next().is_some_and(|it| it.leading_ones() == 1)) {
            return false;
        }
    }
    true
}
