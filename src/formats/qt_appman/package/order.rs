//! Checks which entries a package has, and in what order.

use foldhash::HashSet;

use super::rules::{FORBIDDEN_ENTRY, ORDER};
use super::{FILE_NAME, FOOTER, HEADER, OLD_ICON};
use crate::diagnostic::{Message, quoted};
use crate::package::rules::REQUIRED_ICON;
use crate::package::{Archive, Entry, Error, Kind, Result};
use crate::schema::packaging::refuse;
use crate::surroundings::resolve;

pub const MAX_ICON_BYTES: u64 = 256 * 1024;

/// What the extractor demands of each entry.
pub fn check_entries(archive: &Archive) -> Result<()> {
    let mut folders = HashSet::from_iter([String::new()]);
    let mut has_footer = false;
    for (at, entry) in archive.entries().iter().enumerate() {
        let name = archive.name(entry);
        let broken =
            |rule, message: &str| refuse(rule, entry, format!("{} {message}", quoted(&name)));
        let (is_header, is_footer) = (name == HEADER, name.starts_with(FOOTER));
        if entry.kind == Kind::Special {
            return broken(&FORBIDDEN_ENTRY, "is neither a file nor a folder");
        } else if name.starts_with("--") && !is_header && !is_footer {
            return broken(&FORBIDDEN_ENTRY, "starts with `--`, which is reserved");
        } else if at == 0 && !is_header {
            return broken(&ORDER, &format!("is the first entry; expected `{HEADER}`"));
        } else if at > 0 && is_header {
            return broken(&ORDER, "is there twice");
        } else if has_footer && !is_footer {
            return broken(&ORDER, "comes after a footer");
        }
        has_footer |= is_footer;
        let Some(path) = resolve("", &name) else {
            return broken(&FORBIDDEN_ENTRY, "leads out of the package");
        };
        if !folders.contains(path.rsplit_once('/').map_or("", |(folder, _)| folder)) {
            return broken(&ORDER, "has no entry for its folder before it");
        }
        if entry.kind == Kind::Folder && !path.is_empty() && !folders.insert(path) {
            return broken(&FORBIDDEN_ENTRY, "is there twice");
        }
    }
    if !has_footer {
        let message = Message::new(format!("the package does not end with a `{FOOTER}`"));
        return Err(Error::broken(&ORDER, message));
    }
    Ok(())
}

/// What the installer demands of the two entries after the header. `icon` is the manifest's.
pub fn check_start(
    archive: &Archive,
    icon: Option<&str>,
    is_old: bool,
    version: u32,
) -> Result<()> {
    let name_at = |at: usize| archive.entries().get(at).map(|it| archive.name(it));
    let is_at = |name: &str, places: &[usize]| {
        let mut names = places.iter().filter_map(|&at| name_at(at));
        names.any(|it| it == name)
    };
    // Only old releases wrote version 1, so such a package is meant for their installer.
    let fits_old = is_at(FILE_NAME, &[1, 2]) && is_at(OLD_ICON, &[1, 2]);
    let (icon, places): (_, [&[usize]; 2]) = if is_old || (version == 1 && fits_old) {
        (Some(OLD_ICON), [&[1, 2], &[1, 2]])
    } else {
        (icon, [&[1], &[2]])
    };
    let misplaced = |entry: &Entry, message: String| {
        let help = "put the header first, then `info.yaml`, then the icon";
        refuse(&ORDER, entry, Message::new(message).help(help))
    };
    if !is_at(FILE_NAME, places[0]) {
        let message = format!("`{FILE_NAME}` does not follow the header");
        return misplaced(&archive.entries()[1], message);
    }
    let Some(icon) = icon else {
        return Ok(());
    };
    let shown = quoted(icon);
    let Some(entry) = archive.file(icon) else {
        let message = format!("the package lacks the icon {shown}, which the installer needs");
        return Err(Error::broken(&REQUIRED_ICON, message));
    };
    if !is_at(icon, places[1]) {
        return misplaced(
            entry,
            format!("the icon {shown} does not follow `{FILE_NAME}`"),
        );
    }
    if entry.size > MAX_ICON_BYTES {
        let size = entry.size;
        let message = format!("the icon {shown} has {size} bytes; at most 256 KiB are allowed");
        return refuse(&REQUIRED_ICON, entry, message);
    }
    Ok(())
}
